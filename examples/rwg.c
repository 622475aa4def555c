/* A small, conventional method-of-moments assembler: the kind of code that singver verifies.
 * It shares nothing with libsingver.  rwg-mesh.c reads the mesh and numbers the unknowns,
 * this file fills the matrix, rwg-singular.c integrates the true Green's function, and
 * rwg-main.c holds the options and the export.
 *
 *     A_mn = alpha <f_m, G f_n> + beta <div f_m, G div f_n>
 *
 * Two things were done to it for the sake of verification: green() returns the manufactured
 * Green's function, and the matrix and the basis table are written out.  Try
 *
 *     singver verify --alpha 1 --beta 1 --run 'examples/rwg {mesh} {dir}'
 *     singver verify --alpha 1 --beta 1 --run 'examples/rwg --bug {mesh} {dir}'
 *
 * With --wavenumber it is the solver as it would run in production, with G = exp(ikr) / (4 pi r).
 * Only then are the singular integrals used, so only then can --bug=singular be found.
 */
#include "rwg.h"

#include <complex.h>
#include <stdbool.h>
#include <stdlib.h>

/* The manufactured Green's function is a polynomial, so no pair of triangles is singular. */
static double green(const settings *problem, double distance_squared)
{
    const double g = 1 - distance_squared / problem->radius_squared;
    return problem->degree == 1 ? g : problem->degree == 2 ? g * g : g * g * g;
}

static pair_means integrate(const settings *problem, const triangle *test, const triangle *trial)
{
    const bool slip = problem->bug == BUG_TOUCHING && touch(test, trial);
    const vector shift = minus(test->origin, trial->origin);
    pair_means mean = {0};
    for (int p = 0; p < POINTS; p++) {
        const vector observer = plus_times(shift, 1, test->point[p]);
        potential seen = {0};
        for (int q = 0; q < POINTS; q++) {
            const vector r = minus(observer, trial->point[q]);
            const double g = green(problem, dot(r, r));
            add_source(&seen, rule[q].weight * g, trial->point[slip ? p : q]);
        }
        add_observer(&mean, rule[p].weight, test->point[p], seen);
    }
    return mean;
}

/* Adds the real (unit = 1) or imaginary (unit = i) part of G.  The areas in the functions cancel
 * those that turn means into integrals. */
static void add_pair(const settings *problem, const triangle *test, const triangle *trial,
                     double complex unit, pair_means mean, size_t n, double complex *matrix)
{
    const double complex alpha = unit * problem->alpha, beta = unit * problem->beta;
    const double divergence = problem->bug == BUG_DIVERGENCE ? 0.5 : 1;
    const double charges = divergence * divergence * mean.g;
    for (const half_function *f = test->half; f < test->half + test->half_count; f++) {
        for (const half_function *g = trial->half; g < trial->half + trial->half_count; g++) {
            const vector v = test->corner[f->free_corner], w = trial->corner[g->free_corner];
            const double currents =
                (mean.g_both - dot(v, mean.g_trial) - dot(w, mean.g_test) + dot(v, w) * mean.g) / 4;
            matrix[f->unknown * n + g->unknown] +=
                f->length * g->length * (alpha * currents + beta * charges);
        }
    }
}

double complex *assemble(const settings *problem, const surface *mesh)
{
    const size_t n = mesh->unknown_count;
    double complex *const matrix = allocate(n * n, sizeof *matrix);
    const gauss_rules rules =
        problem->is_true_kernel ? make_rules(problem->order) : (gauss_rules){0};
    const triangle *const end = mesh->triangles + mesh->triangle_count;
    for (const triangle *test = mesh->triangles; test < end; test++) {
        for (const triangle *trial = mesh->triangles; trial < end; trial++) {
            if (problem->is_true_kernel) {
                const complex_means mean = integrate_true(problem, &rules, test, trial);
                add_pair(problem, test, trial, 1, mean.real, n, matrix);
                add_pair(problem, test, trial, I, mean.imag, n, matrix);
            } else {
                add_pair(problem, test, trial, 1, integrate(problem, test, trial), n, matrix);
            }
        }
    }
    free(rules.plain.point);
    free(rules.touching.point);
    if (problem->bug == BUG_ENTRY && n > 1) {
        matrix[n] *= 1.01;
    }
    return matrix;
}
