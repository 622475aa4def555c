@* Pairs that are apart.
Nearly all pairs are far enough apart for the kernel to be smooth, and then nothing beats a Gauss
rule on each triangle. With points $x_p$ and $y_q$ and weights $w_p$ and~$w'_q$, a moment is
$$\sum_pw_p\,\lambda_a(x_p)\sum_qw'_q\,\mu_b(y_q)\,G(x_p,y_q),$$
and likewise with $\nabla G=(x-y)\,(ikR-1)\,G/R^2$. The inner sum is where the program spends its
time.
@^product rule@>

@(product.h@>=
#ifndef SINGVER_PRODUCT_H
#define SINGVER_PRODUCT_H
#include "helmholtz/body.h"
#include "helmholtz/close.h"
void apply_product(const singver_mesh *mesh, size_t s, size_t t, const triangle_rule *test,
                   const triangle_rule *trial, moment_request asked, pair_moments *result);
#endif

@ So that the processor can take several points at once, we keep each coordinate of the trial points
in an array of its own, and fill the last vector with points of weight zero. The GNU C library has
vector forms of the elementary functions. It offers them only to programs that give up exact
arithmetic, but we can ask for just these three.

@c
#include "helmholtz/product.h"
#include "singular/loops.h"
#include <gsl/gsl_math.h>
#if defined HAVE_LIBMVEC && !defined __clang__
__attribute__((simd("notinbranch"))) double sin(double), cos(double), exp(double);
#endif
@;
enum { AT_ONCE = 4, MOST_POINTS = MOST_POINTS_A_SIDE * MOST_POINTS_A_SIDE };
typedef struct {
    size_t count; /* a multiple of |AT_ONCE| */
    double y[3][MOST_POINTS];
    double weight[3][MOST_POINTS]; /* $w'_q\,\mu_b(y_q)$ */
} trial_points;

@ Here are the three sums of a complex function over those points.

@c
static inline void add_up(const trial_points *points, const double *real, const double *imaginary,
                          scalar sums[3])
{
    for (size_t b = 0; b < 3; b++) {
        double real_sum = 0, imaginary_sum = 0;
        _Pragma("omp simd simdlen(4) reduction(+ : real_sum, imaginary_sum)")@;
        for (size_t q = 0; q < points->count; q++) {
            real_sum += points->weight[b][q] * real[q];
            imaginary_sum += points->weight[b][q] * imaginary[q];
        }
        sums[b] = real_sum + I * imaginary_sum;
    }
}

@ The sine and the cosine are in different loops, or the compiler would join them in one call that
has no vector form.

@c
VECTORIZED static void sum_over_trial(const trial_points *points, vector3 x, moment_request asked,
                                      scalar sums[WITH_GRADIENT][3])
{
    const double k = creal(asked.wavenumber), loss = cimag(asked.wavenumber);
    const size_t count = points->count, lossy_count = loss != 0 ? count : 0;
    double r[MOST_POINTS], size[MOST_POINTS], real[MOST_POINTS], imaginary[MOST_POINTS];
    _Pragma("omp simd simdlen(4)")@;
    for (size_t q = 0; q < count; q++) {
        const double dx = x.x[0] - points->y[0][q], dy = x.x[1] - points->y[1][q],
                     dz = x.x[2] - points->y[2][q];
        r[q] = sqrt(dx * dx + dy * dy + dz * dz);
        size[q] = 1 / r[q];
        real[q] = cos(k * r[q]);
    }
    _Pragma("omp simd simdlen(4)")@;
    for (size_t q = 0; q < lossy_count; q++) {
        size[q] *= exp(-loss * r[q]);
    }
    _Pragma("omp simd simdlen(4)")@;
    for (size_t q = 0; q < count; q++) {
        imaginary[q] = size[q] * sin(k * r[q]);
        real[q] *= size[q];
    }
    add_up(points, real, imaginary, sums[0]);
    for (size_t part = 1; part < asked.parts; part++) {
        @<Sum one component of the gradient@>@;
    }
}

@ With $k=k'+ik''$, the factor $ikR-1$ is $ik'R-(1+k''R)$.

@<Sum one component of the gradient@>=
double real_slope[MOST_POINTS], imaginary_slope[MOST_POINTS];
_Pragma("omp simd simdlen(4)")@;
for (size_t q = 0; q < count; q++) {
    const double factor = (x.x[part - 1] - points->y[part - 1][q]) / (r[q] * r[q]);
    real_slope[q] = -factor * (k * r[q] * imaginary[q] + (1 + loss * r[q]) * real[q]);
    imaginary_slope[q] = factor * (k * r[q] * real[q] - (1 + loss * r[q]) * imaginary[q]);
}
add_up(points, real_slope, imaginary_slope, sums[part]);

@ Points are measured from a corner of the test triangle, for the sake of a body that is far from
the origin.

@c
static vector3 point_from(const singver_mesh *mesh, size_t t, const double *at, vector3 origin)
{
    vector3 x = {{0}};
    for (size_t c = 0; c < 3; c++) {
        x = along(x, at[c], minus(side_point(mesh, 3 * t + c, 0), origin));
    }
    return x;
}

@ And this is the outer sum.

@c
void apply_product(const singver_mesh *mesh, size_t s, size_t t, const triangle_rule *test,
                   const triangle_rule *trial, moment_request asked, pair_moments *result)
{
    const vector3 origin = side_point(mesh, 3 * s, 0);
    trial_points points;
    @<Lay out the trial points@>@;
    for (const rule_point *point = test->points; point < test->points + test->count; point++) {
        scalar sums[WITH_GRADIENT][3];
        sum_over_trial(&points, point_from(mesh, s, point->at, origin), asked, sums);
        for (size_t a = 0; a < 3; a++) {
            const double weight = point->weight * point->at[a] / (4 * M_PI);
            for (size_t part = 0; part < asked.parts; part++) {
                for (size_t b = 0; b < 3; b++) {
                    result->mean[part][a][b] += weight * sums[part][b];
                }
            }
        }
    }
}

@ The points of weight zero repeat the first, which is known to be at a safe distance.

@<Lay out the trial points@>=
points.count = (trial->count + AT_ONCE - 1) / AT_ONCE * AT_ONCE;
for (size_t q = 0; q < points.count; q++) {
    const rule_point *point = &trial->points[q < trial->count ? q : 0];
    const vector3 y = point_from(mesh, t, point->at, origin);
    for (size_t c = 0; c < 3; c++) {
        points.y[c][q] = y.x[c];
        points.weight[c][q] = q < trial->count ? point->weight * point->at[c] : 0;
    }
}
