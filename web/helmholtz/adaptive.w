@* Adaptive integration of many functions at once.
What the closed forms leave to be done is an integral over $[0,1]$ of a function that is analytic
but may have sharp peaks, as when a side passes close by a corner. GSL's adaptive routines take one
real function at a time. We have up to 72, which share all their work and all their peaks, so here
is a small routine for that.
\label{adaptive}
@^adaptive quadrature@>

An integrand is asked for all the points of a panel at once, one in each lane. With its values it
gives a bound on their error, since it may be an integral itself. The routine does the same. All
errors are sums of moduli over the whole vector.

@(adaptive.h@>=
#ifndef SINGVER_ADAPTIVE_H
#define SINGVER_ADAPTIVE_H
#include "helmholtz/lanes.h"
enum { PANEL_POINTS = LANE_COUNT, MOST_VALUES = 72 };
typedef struct {
    double at[PANEL_POINTS], weight[PANEL_POINTS];
    double null[2][PANEL_POINTS]; /* the weights of two rules that should give zero */
    processor chosen;
} panel_rule;
typedef struct {
    in_lanes of[MOST_VALUES], error;
} panel_values;
typedef struct {
    void @[(*values_at)@](const void *context, const in_lanes t, panel_values *values);
    const void *context;
    size_t count; /* of values */
    double rate; /* a $\rho$ at which its coefficients are known to fall; at least 1 */
} vector_function;
panel_rule make_panel_rule(job *work);
double integrate_adaptively(const panel_rule *rule, vector_function f, double tolerance,
                            double *sum);
#endif

@ On a panel we use Gauss's rule with 16 points. The same values also give the coefficients of the
Legendre polynomials $P_{14}$ and $P_{15}$ in the integrand. (We take two, because a symmetric
integrand has only one of them.) If the coefficients fall like $\rho^{-j}$, those are of size
$\rho^{-14}$, while the rule is exact up to degree~31 and errs by $\rho^{-32}$. So as an estimate of
the error they are gloomy, and the true error is usually their square. We do not guess at $\rho$
from the values, for a guess is fooled by a small rough part under a large smooth one, and a solver
would get the blame. But the caller may know it from the geometry. We then count on ten of the
eighteen further powers.
@^null rule@>

@d TRUSTED_POWERS 10

@c
#include "helmholtz/adaptive.h"
#include "surface/quadrature.h"
#include <assert.h>
#include <gsl/gsl_sf_legendre.h>
#include <math.h>
#include <string.h>
@;
panel_rule make_panel_rule(job *work)
{
    panel_rule rule = {@[.chosen@] = processor_in_use()};
    gauss_legendre(work, PANEL_POINTS, rule.at, rule.weight);
    for (size_t q = 0; q < PANEL_POINTS; q++) {
        for (int k = 0; k < 2; k++) {
            rule.null[k][q] =
                rule.weight[q] * gsl_sf_legendre_Pl(PANEL_POINTS - 1 - k, 2 * rule.at[q] - 1);
        }
    }
    return rule;
}

@ A panel has an error of its own, which bisection would reduce, and one that it inherits from the
integrand, which it would not.

@c
typedef struct {
    double start, width;
} interval;
typedef struct {
    double sum[MOST_VALUES], own, inherited;
} panel_result;
@#
static panel_result integrate_panel(const panel_rule *rule, vector_function f, interval span)
{
    in_lanes t;
    panel_values values;
    EACH_LANE {
        t[q] = span.start + span.width * rule->at[q];
    }
    f.values_at(f.context, t, &values);
    panel_result result = {{0}, 0, span.width * lane_product(rule->weight, values.error)};
    for (size_t k = 0; k < f.count; k++) {
        const double last = fabs(lane_product(rule->null[0], values.of[k]));
        const double other = fabs(lane_product(rule->null[1], values.of[k]));
        result.sum[k] = span.width * lane_product(rule->weight, values.of[k]);
        result.own += span.width * (last > other ? last : other);
    }
    result.own *= pow(f.rate, -TRUSTED_POWERS);
    return result;
}

@ We work from left to right, and keep the right halves of bisected panels on a stack. A panel may
spend its share of what is left of the tolerance. The share goes by width, but is never less than a
sixteenth, since the narrow panels at a peak are few. There is no point in going below the inherited
error. And the work is bounded whatever the integrand does: when the stack is full or the bisections
are used up we take what we have, and the error that we return says so.

@d LEAST_SHARE (1 / 16.0)

@c
enum { DEEPEST = 40, MOST_BISECTIONS = 200 };
@#
double integrate_adaptively(const panel_rule *rule, vector_function f, double tolerance,
                            double *sum)
{
    assert(f.count <= MOST_VALUES && f.rate >= 1);
    interval stack[DEEPEST] = {{0, 1}};
    double spent = 0, inherited = 0;
    memset(sum, 0, f.count * sizeof *sum);
    for (size_t depth = 1, bisections = 0; depth > 0;) {
        const interval span = stack[--depth];
        const panel_result piece = integrate_panel(rule, f, span);
        const double portion = fmax(span.width / (1 - span.start), LEAST_SHARE);
        if (piece.own > fmax(portion * fmax(tolerance - spent, LEAST_SHARE * tolerance),
                             piece.inherited) &&
            depth + 2 <= DEEPEST && bisections++ < MOST_BISECTIONS) {
            stack[depth++] = @[(interval){span.start + span.width / 2, span.width / 2}@];
            stack[depth++] = @[(interval){span.start, span.width / 2}@];
            continue;
        }
        for (size_t k = 0; k < f.count; k++) {
            sum[k] += piece.sum[k];
        }
        spent += piece.own;
        inherited += piece.inherited;
    }
    return spent + inherited;
}
