/* A small, conventional method-of-moments assembler: the kind of code that singver verifies.
 * It shares nothing with libsingver.  rwg-mesh.c reads the mesh and numbers the unknowns,
 * this file fills the matrix, and rwg-main.c holds the options and the export.
 *
 *     A_mn = alpha <f_m, G f_n> + beta <div f_m, G div f_n>
 *
 * Two things were done to it for the sake of verification: green() returns the manufactured
 * Green's function, and the matrix and the basis table are written out.  Try
 *
 *     singver verify --alpha 1 --beta 1 --run 'examples/rwg {mesh} {dir}'
 *     singver verify --alpha 1 --beta 1 --run 'examples/rwg --bug {mesh} {dir}'
 */
#include "rwg.h"

#include <stdbool.h>

/* A production code would return exp(-ikr) / (4 pi r) here. */
static double green(const settings *problem, double distance_squared)
{
    const double g = 1 - distance_squared / problem->radius_squared;
    return problem->degree == 1 ? g : problem->degree == 2 ? g * g : g * g * g;
}

static bool touch(const triangle *a, const triangle *b)
{
    for (int i = 0; i < 3; i++) {
        if (a->node[i] == b->node[0] || a->node[i] == b->node[1] || a->node[i] == b->node[2]) {
            return true;
        }
    }
    return false;
}

/* The means of G, G x, G x' and G x.x' over a pair of triangles, with x and x' measured from
 * their origins.  All nine interactions of the pair follow from these. */
typedef struct {
    double g, g_both;
    vector g_test, g_trial;
} pair_means;

static pair_means integrate(const settings *problem, const triangle *test, const triangle *trial)
{
    const bool slip = problem->bug == BUG_TOUCHING && touch(test, trial);
    const vector shift = minus(test->origin, trial->origin);
    pair_means mean = {0};
    for (int p = 0; p < POINTS; p++) {
        const vector observer = plus_times(shift, 1, test->point[p]);
        double scalar_potential = 0;
        vector vector_potential = {0};
        for (int q = 0; q < POINTS; q++) {
            const vector r = minus(observer, trial->point[q]);
            const double g = rule[q].weight * green(problem, dot(r, r));
            scalar_potential += g;
            vector_potential = plus_times(vector_potential, g, trial->point[slip ? p : q]);
        }
        mean.g += rule[p].weight * scalar_potential;
        mean.g_both += rule[p].weight * dot(test->point[p], vector_potential);
        mean.g_test = plus_times(mean.g_test, rule[p].weight * scalar_potential, test->point[p]);
        mean.g_trial = plus_times(mean.g_trial, rule[p].weight, vector_potential);
    }
    return mean;
}

/* The areas in the functions cancel those that turn means into integrals. */
static void add_pair(const settings *problem, const triangle *test, const triangle *trial, size_t n,
                     double complex *matrix)
{
    const pair_means mean = integrate(problem, test, trial);
    const double divergence = problem->bug == BUG_DIVERGENCE ? 0.5 : 1;
    const double charges = divergence * divergence * mean.g;
    for (const half_function *f = test->half; f < test->half + test->half_count; f++) {
        for (const half_function *g = trial->half; g < trial->half + trial->half_count; g++) {
            const vector v = test->corner[f->free_corner], w = trial->corner[g->free_corner];
            const double currents =
                (mean.g_both - dot(v, mean.g_trial) - dot(w, mean.g_test) + dot(v, w) * mean.g) / 4;
            matrix[f->unknown * n + g->unknown] +=
                f->length * g->length * (problem->alpha * currents + problem->beta * charges);
        }
    }
}

double complex *assemble(const settings *problem, const surface *mesh)
{
    const size_t n = mesh->unknown_count;
    double complex *const matrix = allocate(n * n, sizeof *matrix);
    for (size_t test = 0; test < mesh->triangle_count; test++) {
        for (size_t trial = 0; trial < mesh->triangle_count; trial++) {
            add_pair(problem, &mesh->triangles[test], &mesh->triangles[trial], n, matrix);
        }
    }
    if (problem->bug == BUG_ENTRY && n > 1) {
        matrix[n] *= 1.01;
    }
    return matrix;
}
