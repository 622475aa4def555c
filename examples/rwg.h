/* The parts of the example assembler; rwg.c says what it is for. */
#ifndef RWG_H
#define RWG_H

#include <complex.h>
#include <stddef.h>

typedef enum { NO_BUG, BUG_TOUCHING, BUG_DIVERGENCE, BUG_ENTRY } bug_kind;

typedef struct {
    double complex alpha, beta;
    int degree;
    double radius_squared;
    bug_kind bug;
} settings;

typedef struct {
    double x, y, z;
} vector;

static inline vector minus(vector a, vector b)
{
    return (vector){a.x - b.x, a.y - b.y, a.z - b.z};
}

static inline vector plus_times(vector a, double factor, vector b)
{
    return (vector){a.x + factor * b.x, a.y + factor * b.y, a.z + factor * b.z};
}

static inline double dot(vector a, vector b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

/* Radon's rule, exact to degree 5: two barycentric coordinates and a weight. */
enum { POINTS = 7 };
static const struct {
    double s, t, weight;
} rule[POINTS] = {{1.0 / 3, 1.0 / 3, 0.225},
                  {0.10128650732345634, 0.10128650732345634, 0.12593918054482715},
                  {0.10128650732345634, 0.79742698535308732, 0.12593918054482715},
                  {0.79742698535308732, 0.10128650732345634, 0.12593918054482715},
                  {0.47014206410511509, 0.47014206410511509, 0.13239415278850618},
                  {0.47014206410511509, 0.05971587178976982, 0.13239415278850618},
                  {0.05971587178976982, 0.47014206410511509, 0.13239415278850618}};

/* An RWG function on one of its two triangles: length / (2 area) (x - the free corner). */
typedef struct {
    size_t unknown;
    int free_corner;
    double length; /* of the edge; negative on the minus triangle */
} half_function;

typedef struct {
    long tag;
    size_t node[3];
    vector origin;                   /* the first corner */
    vector corner[3], point[POINTS]; /* from the origin */
    int half_count;
    half_function half[6]; /* a side carries two at a junction */
} triangle;

typedef struct {
    size_t triangle_count, unknown_count;
    triangle *triangles;
    long (*plus_minus)[2]; /* the tags of each unknown's triangles */
} surface;

surface read_mesh(const char *path);
void number_unknowns(surface *mesh);
double complex *assemble(const settings *problem, const surface *mesh); /* by rows */

_Noreturn void stop(const char *subject, const char *complaint);
void *allocate(size_t count, size_t size); /* zeroed; stops if there is no room */

#endif
