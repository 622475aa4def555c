/* The parts of the example assembler; rwg.c says what it is for. */
#ifndef RWG_H
#define RWG_H

#include <complex.h>
#include <math.h>
#include <stdbool.h>
#include <stddef.h>

typedef enum { NO_BUG, BUG_TOUCHING, BUG_DIVERGENCE, BUG_ENTRY, BUG_SINGULAR } bug_kind;

typedef struct {
    double complex alpha, beta;
    int degree; /* of the manufactured Green's function */
    double radius_squared;
    bool is_true_kernel;
    double complex wavenumber;
    int order; /* of the true kernel's quadrature */
    bug_kind bug;
} settings;

typedef struct {
    double x, y, z;
} vector;

static inline vector minus(vector a, vector b)
{
    return (vector){a.x - b.x, a.y - b.y, a.z - b.z};
}

static inline vector times(double factor, vector a)
{
    return (vector){factor * a.x, factor * a.y, factor * a.z};
}

static inline vector plus_times(vector a, double factor, vector b)
{
    return (vector){a.x + factor * b.x, a.y + factor * b.y, a.z + factor * b.z};
}

static inline double dot(vector a, vector b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline double norm(vector a)
{
    return sqrt(dot(a, a));
}

static inline vector cross(vector a, vector b)
{
    return (vector){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

/* Two barycentric coordinates and a weight.  The weights of a rule add up to 1. */
typedef struct {
    double s, t, weight;
} rule_point;

/* Radon's rule, exact to degree 5, for the manufactured Green's function. */
enum { POINTS = 7 };
static const rule_point rule[POINTS] = {
    {1.0 / 3, 1.0 / 3, 0.225},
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

static inline vector point_in(const triangle *owner, double s, double t)
{
    return plus_times(times(s, owner->corner[1]), t, owner->corner[2]);
}

static inline bool touch(const triangle *a, const triangle *b)
{
    for (int i = 0; i < 3; i++) {
        if (a->node[i] == b->node[0] || a->node[i] == b->node[1] || a->node[i] == b->node[2]) {
            return true;
        }
    }
    return false;
}

typedef struct {
    size_t triangle_count, unknown_count;
    triangle *triangles;
    long (*plus_minus)[2]; /* the tags of each unknown's triangles */
} surface;

/* The means of G and G x' over a trial triangle, seen from one point. */
typedef struct {
    double scalar;
    vector moment;
} potential;

static inline void add_source(potential *sum, double weighted_g, vector source)
{
    sum->scalar += weighted_g;
    sum->moment = plus_times(sum->moment, weighted_g, source);
}

/* The means of G, G x, G x' and G x.x' over a pair of triangles, with x and x' measured from
 * their origins.  All nine interactions of the pair follow from these. */
typedef struct {
    double g, g_both;
    vector g_test, g_trial;
} pair_means;

static inline void add_observer(pair_means *mean, double weight, vector x, potential seen)
{
    mean->g += weight * seen.scalar;
    mean->g_both += weight * dot(x, seen.moment);
    mean->g_test = plus_times(mean->g_test, weight * seen.scalar, x);
    mean->g_trial = plus_times(mean->g_trial, weight, seen.moment);
}

typedef struct {
    pair_means real, imag;
} complex_means;

typedef struct {
    int count;
    rule_point *point;
} triangle_rule;

typedef struct {
    triangle_rule plain, touching;
} gauss_rules;

gauss_rules make_rules(int order); /* the caller frees the points of both */
complex_means integrate_true(const settings *problem, const gauss_rules *rules,
                             const triangle *test, const triangle *trial);

surface read_mesh(const char *path);
void number_unknowns(surface *mesh);
double complex *assemble(const settings *problem, const surface *mesh); /* by rows */

_Noreturn void stop(const char *subject, const char *complaint);
void *allocate(size_t count, size_t size); /* zeroed; stops if there is no room */

#endif
