@* Pairs that are apart.
Nearly all pairs are far enough apart for the kernel to be smooth, and then nothing beats a Gauss
rule on each triangle. The only question is how many points to take. We settle it beforehand, from a
bound on the error, and that bound also tells us when a pair is too close for this method.

@(distant.h@>=
#ifndef SINGVER_DISTANT_H
#define SINGVER_DISTANT_H
#include "helmholtz/body.h"
#include "helmholtz/close.h"
pair_moments moments_of_pair(const body *self, size_t s, size_t t, moment_request asked);
#endif

@ The rule with $n\times n$ points is exact up to degree $2n-1$. One degree goes to~$\lambda_a$, so
the error is at most twice that of the best polynomial of degree $2n-2$ for~$G$. Let the triangle lie
in a ball of radius~$r$, and the other triangle be at a distance~$D$ from its centre. The worst
direction is straight toward the other, and along that line the two factors of $G$ have the
Chebyshev coefficients
$${1\over D-rt}\colon\quad{2\rho^{-p}\over\sqrt{D^2-r^2}},\quad
\rho={D+\sqrt{D^2-r^2}\over r};\qquad\qquad
e^{ikrt}\colon\quad\hbox{about}\quad{2\,(\abs kr/2)^p\over p!}.$$
Those of their product are about $2E_p/\sqrt{D^2-r^2}$, where $E_p$ is the convolution
$\sum_j\rho^{j-p}(\abs kr/2)^j/j!$, which obeys $E_p=E_{p-1}/\rho+(\abs kr/2)^p/p!$. We take twice
the coefficient of degree $p=2n-1$ as the error. A gradient multiplies it by
$\abs k+(p+1)/\sqrt{D^2-r^2}$. The argument is for one dimension and so is not a proof; a test
compares it with the true errors of random pairs.
\label{order of a rule}
@^Chebyshev coefficient@>

@c
#include "helmholtz/distant.h"
#include <gsl/gsl_math.h>
@;
typedef struct {
    size_t n;
    error_pair error;
} rule_choice;
@#
static rule_choice choose_rule(double r, double distance, moment_request asked)
{
    rule_choice choice = {MOST_POINTS_A_SIDE, {INFINITY, INFINITY}};
    const double root = sqrt(distance * distance - r * r), rho = (distance + root) / r;
    const double k = cabs(asked.wavenumber);
    const double size = exp(-cimag(asked.wavenumber) * (distance - r)) / (M_PI * root);
    double coefficient = 1, wave = 1;
    for (size_t p = 1; distance > r && p < (size_t)2 * MOST_POINTS_A_SIDE; p++) {
        wave *= k * r / (2 * (double)p);
        coefficient = coefficient / rho + wave;
        const double error = size * coefficient;
        choice = @[(rule_choice){(p + 1) / 2, {error, error * (k + (double)(p + 1) / root)}}@];
        if (p % 2 == 1 && p > 1 && 2 * choice.error.value <= asked.tolerance.value &&
            2 * choice.error.gradient <= asked.tolerance.gradient) {
            break;
        }
    }
    return choice;
}

@ The gradient is $(x-y)\,(ikR-1)\,G/R^2$. For each point of the test triangle we sum over the trial
triangle first, so that most of the work is for three moments and not for nine.

@c
static void sum_over_trial(const triangle_rule *rule, const vector3 *points, vector3 x,
                           moment_request asked, scalar sums[WITH_GRADIENT][3])
{
    const double k = creal(asked.wavenumber), loss = cimag(asked.wavenumber);
    for (size_t q = 0; q < rule->count; q++) {
        const vector3 apart = minus(x, points[q]);
        const double r = magnitude(apart), *mu = rule->points[q].at;
        const double size = rule->points[q].weight / r * (loss != 0 ? exp(-loss * r) : 1);
        const double real = size * cos(k * r), imaginary = size * sin(k * r);
        const scalar g = CMPLX(real, imaginary);
        for (size_t b = 0; b < 3; b++) {
            sums[0][b] += mu[b] * g;
        }
        for (size_t part = 1; part < asked.parts; part++) {
            const scalar slope = (k * r * CMPLX(-imaginary, real) - (1 + loss * r) * g) / (r * r);
            for (size_t b = 0; b < 3; b++) {
                sums[part][b] += apart.x[part - 1] * mu[b] * slope;
            }
        }
    }
}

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

@ And this is the product of the two rules.

@c
static void apply_rules(const body *self, size_t s, size_t t, const rule_choice choice[2],
                        moment_request asked, pair_moments *result)
{
    const triangle_rule *test = &self->rules[choice[0].n], *trial = &self->rules[choice[1].n];
    const vector3 origin = side_point(self->mesh, 3 * s, 0);
    vector3 points[MOST_POINTS_A_SIDE * MOST_POINTS_A_SIDE];
    for (size_t q = 0; q < trial->count; q++) {
        points[q] = point_from(self->mesh, t, trial->points[q].at, origin);
    }
    for (const rule_point *point = test->points; point < test->points + test->count; point++) {
        scalar sums[WITH_GRADIENT][3] = {{0}};
        sum_over_trial(trial, points, point_from(self->mesh, s, point->at, origin), asked, sums);
        for (size_t part = 0; part < asked.parts; part++) {
            for (size_t a = 0; a < 3; a++) {
                for (size_t b = 0; b < 3; b++) {
                    result->mean[part][a][b] += point->weight * point->at[a] / (4 * M_PI) * sums[part][b];
                }
            }
        }
    }
}

@ Which method should a pair get? Up to about $8\times8$ points on each triangle the product is the
cheaper. Beyond that we prefer the closed forms, unless their rounding would be too large and the
product can do better. That is so when many points are needed because the wave is short, and not
because the triangles are close.

@d CHEAP_PRODUCT 64 /* for the product of the two values of $n$ */

@c
pair_moments moments_of_pair(const body *self, size_t s, size_t t, moment_request asked)
{
    const facet *test = &self->facets[s], *trial = &self->facets[t];
    const double distance = magnitude(minus(test->centre, trial->centre));
    const rule_choice choice[] = {choose_rule(test->radius, distance - trial->radius, asked),
                                  choose_rule(trial->radius, distance - test->radius, asked)};
    pair_moments result = {{{{0}}}, {choice[0].error.value + choice[1].error.value,
                                     choice[0].error.gradient + choice[1].error.gradient}};
    if (choice[0].n * choice[1].n > CHEAP_PRODUCT || choice[0].n == MOST_POINTS_A_SIDE ||
        choice[1].n == MOST_POINTS_A_SIDE) {
        const cone_list pair = cut_into_cones(self->mesh, s, t);
        const error_pair rounding = close_rounding(&pair, asked.wavenumber);
        if (pair.shared > 0 || rounding.value <= result.error.value ||
            (rounding.value <= asked.tolerance.value &&
             rounding.gradient <= asked.tolerance.gradient)) {
            return close_moments(self->panel, &pair, asked);
        }
    }
    apply_rules(self, s, t, choice, asked, &result);
    return result;
}
