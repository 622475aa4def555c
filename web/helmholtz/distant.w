@* Choosing a rule.
How many points should the product rule take? We settle that beforehand, from a bound on its error,
and the bound also tells us when a pair is too close for the method.

@(distant.h@>=
#ifndef SINGVER_DISTANT_H
#define SINGVER_DISTANT_H
#include "helmholtz/product.h"
#define FIRST_DEFECT 1.8
#define SECOND_DEFECT 2.1
pair_moments moments_of_pair(const body *self, size_t s, size_t t, moment_request asked);
double least_distance(size_t order, series_length terms, double r, moment_request asked);
#endif

@ Let the triangle lie in a ball of radius~$r$, and the other triangle be at a distance~$D$ from its
centre. The kernel varies fastest straight toward the other, and along that line its two factors
have the Chebyshev coefficients
$${1\over D-rt}\colon\quad{2\rho^{-p}\over\sqrt{D^2-r^2}},\quad
\rho={D+\sqrt{D^2-r^2}\over r};\qquad\qquad
e^{ikrt}\colon\quad\hbox{about}\quad{2\,(\abs kr/2)^p\over p!}.$$
Those of their product are about $2E_p/\sqrt{D^2-r^2}$, where $E_p$ is the convolution
$\sum_j\rho^{j-p}(\abs kr/2)^j/j!$, which obeys $E_p=E_{p-1}/\rho+(\abs kr/2)^p/p!$.
\label{order of a rule}
@^Chebyshev coefficient@>

The rule of order $n$ is exact below the degree $p=2n$. What does it make of the terms beyond? Write
the points of the triangle as complex numbers $rz$, measured from the centre. By the addition
theorem for spherical waves, the part of $G$ that has degree~$p$ is a combination of the monomials
$z^a\bar z^{p-a}$, whose coefficients add up in modulus to no more than $2^pE_p/4\pi D$ when $D$ is
large. So we need the rule's {\it defect\/}: $2^p$ times its largest error on such a monomial, for
any shape of triangle. It is remarkably alike for all our rules, below $1.8/n$ for $p=2n$ and about
2 at most for $p=2n+1$. A test measures both. We keep these two terms, and take
$$e_0={1.8\,E_{2n}/n+2.1\,E_{2n+1}\over4\pi\sqrt{D^2-r^2}}$$
for the error in the mean of~$G$. That is a bound for far pairs. For near ones the terms that we
have dropped matter too, but $\rho$ allows for them; another test compares it with the true errors
of random pairs.
@^defect of a rule@>

@c
#include "helmholtz/distant.h"
#include <assert.h>
#include <gsl/gsl_math.h>
@;
typedef struct {
    size_t order;
    double r, root, size; /* $\sqrt{D^2-r^2}$, and the largest $\abs G$ with that for $R$ */
    double k, over_rho;
    double wave; /* $(\abs kr/2)^p/p!$ for $p=2n+1$ */
    double coefficient[3]; /* $E_{2n-1}$, $E_{2n}$, $E_{2n+1}$ */
} rule_bound;
@#
static void raise_order(rule_bound *bound)
{
    bound->coefficient[0] = bound->coefficient[2];
    for (size_t j = 1; j <= 2; j++) {
        bound->wave *= bound->k * bound->r / (double)(4 * bound->order + 2 + 2 * j);
        bound->coefficient[j] = bound->coefficient[j - 1] * bound->over_rho + bound->wave;
    }
    bound->order++;
}
@#
static rule_bound bound_for(size_t order, double r, double distance, scalar wavenumber)
{
    const double root = sqrt(distance * distance - r * r), over_rho = r / (distance + root);
    const double k = cabs(wavenumber), decay = exp(-cimag(wavenumber) * (distance - r));
    rule_bound bound = {0, r, root, decay / (4 * M_PI * root), k, over_rho, k * r / 2,
                        {0, 0, over_rho + k * r / 2}};
    while (bound.order < order) {
        raise_order(&bound);
    }
    return bound;
}

@ The scalar term needs no more than that mean. In the others a basis function takes up one degree,
and the mean of $zG$ has the larger error~$e_1$, with each $E_p$ replaced by $E_{p-1}/2$. The vector
from a corner is at most $r(1+\abs z)$ long, where $r$ is at most two thirds of the longest side,
and on the other triangle its mean is at most two thirds too. So, as moments are reckoned
in~\see{leverage}, those terms err by less than $(e_0+e_1)/2$. A gradient multiplies the error by
$\abs k+(p+1)/\sqrt{D^2-r^2}$.

@c
static error_pair rule_error(const rule_bound *bound, double scalar_part)
{
    if (isinf(bound->size)) {
        return @[(error_pair){INFINITY, INFINITY}@];
    }
    const double *e = bound->coefficient, n = (double)bound->order;
    const double plain = bound->size * (FIRST_DEFECT / n * e[1] + SECOND_DEFECT * e[2]);
    const double linear = bound->size * (FIRST_DEFECT / n * e[0] + SECOND_DEFECT * e[1]) / 2;
    return @[(error_pair){plain + (1 - scalar_part) * linear / 2,
                          (plain + linear) / 2 * (bound->k + (2 * n + 1) / bound->root)}@];
}

@ A series of $m$ terms for the wave errs by $\abs{k(R-R_0)}^m/m!$. If $r$ is the larger of the two
radii, $\abs{R-R_0}$ is at most $2r$, and its mean square at most $r^2/2$. So the mean error is at
most $(2\abs kr)^m/8m!$. We give that a tenth of the tolerance, and the two rules share the rest.

@d SERIES_PORTION 0.1
@d RULE_PORTION ((1 - SERIES_PORTION) / 2)

@c
static error_pair series_error(const rule_bound *bound, series_length terms)
{
    double error = terms == NO_SERIES ? 0 : bound->size / 8, factorial = 1;
    for (int p = 1; p <= (int)terms; p++) {
        error *= 2 * bound->k * bound->r;
        factorial *= p;
    }
    error /= factorial;
    return @[(error_pair){error, error * (bound->k + 1 / bound->root)}@];
}
@#
static bool is_within(error_pair error, double portion, error_pair tolerance)
{
    return error.value <= portion * tolerance.value &&
           error.gradient <= portion * tolerance.gradient;
}

@ We raise the order until it suffices. From afar a triangle may as well be its ball, which is
quicker to measure. If the other triangle reaches into our ball, there is no bound.

@d AFAR 5 /* radii */

@c
static rule_bound rule_facing(const body *self, size_t own, size_t other, moment_request asked)
{
    const vector3 centre = self->facets[own].centre;
    const double r = self->facets[own].radius, radius = self->facets[other].radius;
    const double apart = magnitude(minus(centre, self->facets[other].centre));
    const double distance =
        apart > AFAR * radius ? apart - radius : distance_to_triangle(self->mesh, other, centre);
    if (distance <= r) {
        return @[(rule_bound){@[.order@] = HIGHEST_ORDER, @[.size@] = INFINITY}@];
    }
    rule_bound bound = bound_for(LOWEST_ORDER, r, distance, asked.wavenumber);
    while (bound.order < HIGHEST_ORDER &&
           !is_within(rule_error(&bound, asked.scalar_part), RULE_PORTION, asked.tolerance)) {
        raise_order(&bound);
    }
    return bound;
}

@ Which method should a pair get, if it does not touch? Up to about order 14 on each triangle the
product is the cheaper. Beyond that we prefer the closed forms, unless their rounding would be too
large and the product can do better. That is so when many points are needed because the wave is
short, and not because the triangles are close.

@d CHEAP_PRODUCT 196 /* for the product of the two orders */

@c
static error_pair error_sum(error_pair a, error_pair b)
{
    return @[(error_pair){a.value + b.value, a.gradient + b.gradient}@];
}
@#
pair_moments moments_of_pair(const body *self, size_t s, size_t t, moment_request asked)
{
    if (mesh_contact(self->mesh, s, t) > 0) {
        const cone_list pair = cut_into_cones(self->mesh, s, t);
        return close_moments(self->adaptive_rule, &pair, asked);
    }
    const rule_bound bounds[] = {rule_facing(self, s, t, asked), rule_facing(self, t, s, asked)};
    product_rule rule = {{bounds[0].order, bounds[1].order}, NO_SERIES};
    pair_moments result = {{{{0}}}, error_sum(rule_error(&bounds[0], asked.scalar_part),
                                              rule_error(&bounds[1], asked.scalar_part))};
    if (rule.order[0] * rule.order[1] > CHEAP_PRODUCT || rule.order[0] == HIGHEST_ORDER ||
        rule.order[1] == HIGHEST_ORDER) {
        const cone_list pair = cut_into_cones(self->mesh, s, t);
        const error_pair rounding = close_rounding(&pair, asked.wavenumber);
        if (rounding.value <= result.error.value || is_within(rounding, 1, asked.tolerance)) {
            return close_moments(self->adaptive_rule, &pair, asked);
        }
    }
    @<Take the shortest series that will do@>@;
    apply_product(self, s, t, rule, asked, &result);
    return result;
}

@ Of two triangles with one radius we go by the nearer, so that it does not matter which is which.

@<Take the shortest series that will do@>=
static const series_length lengths[] = {SHORT_SERIES, LONG_SERIES, NO_SERIES};
const rule_bound *larger = &bounds[bounds[1].r != bounds[0].r ? bounds[1].r > bounds[0].r
                                                              : bounds[1].size > bounds[0].size];
size_t choice = 0;
while (lengths[choice] != NO_SERIES &&
       !is_within(series_error(larger, lengths[choice]), SERIES_PORTION, asked.tolerance)) {
    choice++;
}
rule.terms = lengths[choice];
result.error = error_sum(result.error, series_error(larger, rule.terms));

@ To go through all that for each of millions of pairs would take longer than to integrate them. So
we also answer the converse question: beyond what distance is a given order enough, with a given
series? The errors fall as the distance grows, and we find its logarithm by bisection, to within
a hundredth or so. No wave that grows may be asked about.

@d FARTHEST 1e6 /* radii */
@d BISECTIONS 11

@c
double least_distance(size_t order, series_length terms, double r, moment_request asked)
{
    assert(cimag(asked.wavenumber) >= 0);
    double low = r, high = FARTHEST * r, enough = INFINITY;
    for (int step = 0; step < BISECTIONS; step++) {
        const double middle = sqrt(low) * sqrt(high);
        const rule_bound bound = bound_for(order, r, middle, asked.wavenumber);
        if (is_within(rule_error(&bound, asked.scalar_part), RULE_PORTION, asked.tolerance) &&
            is_within(series_error(&bound, terms), SERIES_PORTION, asked.tolerance)) {
            enough = high = middle;
        } else {
            low = middle;
        }
    }
    return enough;
}
