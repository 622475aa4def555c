@* Choosing a rule.
How many points should the product rule take? We settle that beforehand, from a bound on its error,
and the bound also tells us when a pair is too close for the method.

@(distant.h@>=
#ifndef SINGVER_DISTANT_H
#define SINGVER_DISTANT_H
#include "helmholtz/body.h"
#include "helmholtz/close.h"
pair_moments moments_of_pair(const body *self, size_t s, size_t t, moment_request asked);
#endif

@ The rule with $n\times n$ points is exact up to degree $2n-1$. One degree goes to~$\lambda_a$, so
the error is at most twice that of the best polynomial of degree $2n-2$ for~$G$. Let the triangle
lie in a ball of radius~$r$, and the other triangle be at a distance~$D$ from its centre. The worst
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
#include "helmholtz/product.h"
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

@ From afar a triangle may as well be its ball, which is quicker to measure.

@d AFAR 5 /* radii */

@c
static rule_choice rule_facing(const body *self, size_t own, size_t other, moment_request asked)
{
    const vector3 centre = self->facets[own].centre;
    const double radius = self->facets[other].radius;
    const double distance = magnitude(minus(centre, self->facets[other].centre));
    return choose_rule(self->facets[own].radius, distance > AFAR * radius ? distance - radius
                       : distance_to_triangle(self->mesh, other, centre), asked);
}

@ Which method should a pair get? Up to about $14\times14$ points on each triangle the product is
the cheaper. Beyond that we prefer the closed forms, unless their rounding would be too large and
the product can do better. That is so when many points are needed because the wave is short, and not
because the triangles are close.

@d CHEAP_PRODUCT 196 /* for the product of the two values of $n$ */

@c
pair_moments moments_of_pair(const body *self, size_t s, size_t t, moment_request asked)
{
    const rule_choice choice[] = {rule_facing(self, s, t, asked), rule_facing(self, t, s, asked)};
    pair_moments result = {{{{0}}}, {choice[0].error.value + choice[1].error.value,
                                     choice[0].error.gradient + choice[1].error.gradient}};
    if (choice[0].n * choice[1].n > CHEAP_PRODUCT || choice[0].n == MOST_POINTS_A_SIDE ||
        choice[1].n == MOST_POINTS_A_SIDE) {
        const cone_list pair = cut_into_cones(self->mesh, s, t);
        const error_pair rounding = close_rounding(&pair, asked.wavenumber);
        if (pair.shared > 0 || rounding.value <= result.error.value ||
            (rounding.value <= asked.tolerance.value &&
             rounding.gradient <= asked.tolerance.gradient)) {
            return close_moments(self->adaptive_rule, &pair, asked);
        }
    }
    apply_product(self->mesh, s, t, &self->rules[choice[0].n], &self->rules[choice[1].n], asked,
                  &result);
    return result;
}
