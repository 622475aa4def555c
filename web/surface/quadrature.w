@* Quadrature.
The kernel that we shall manufacture is a polynomial, so a Gauss rule with enough points makes every
entry of the matrix exact. GSL supplies the rules on an interval, and we build those on a triangle
from them. A point of a triangle is given by its barycentric coordinates, and the weights sum to~1.
@^quadrature@>

@(quadrature.h@>=
#ifndef SINGVER_QUADRATURE_H
#define SINGVER_QUADRATURE_H
#include "job.h"
typedef struct {
    double at[3], weight;
} rule_point;
typedef struct {
    size_t count;
    rule_point *points;
} triangle_rule;
void gauss_legendre(job *work, size_t count, double *at, double *weights);
triangle_rule triangle_rule_of_degree(job *work, int degree);
double integrate_unit_interval(job *work, double (*f)(double x, void *context), void *context);
#endif

@ The $k$-point Gauss--Jacobi rule integrates $(1-s)^a\,p(s)$ over $[0,1]$ exactly when $p$ has
degree below~$2k$. With $a=0$ it is the Gauss--Legendre rule.

@c
#include "surface/quadrature.h"
#include <gsl/gsl_integration.h>
#include <math.h>
#include <string.h>
@;
static void release_rule(void *rule)
{
    gsl_integration_fixed_free(rule);
}
@#
static const gsl_integration_fixed_workspace *gauss_jacobi(job *work, size_t count, double power)
{
    return job_adopt(
        work, gsl_integration_fixed_alloc(gsl_integration_fixed_jacobi, count, 0, 1, power, 0),
        release_rule);
}
@#
void gauss_legendre(job *work, size_t count, double *at, double *weights)
{
    const gsl_integration_fixed_workspace *rule = gauss_jacobi(work, count, 0);
    memcpy(at, rule->x, count * sizeof *at);
    memcpy(weights, rule->weights, count * sizeof *weights);
}

@ The map $(s,t)\mapsto\bigl(s,\,(1-s)t,\,(1-s)(1-t)\bigr)$ collapses the unit square onto the
triangle. It does not raise the degree of a polynomial in either variable, and its Jacobian,
$2(1-s)$ per unit of area, is just the weight of a Jacobi rule. So $k^2$ points are exact up to
degree~$2k-1$. These are Stroud's conical product rules~\cite{stroud}.

@c
triangle_rule triangle_rule_of_degree(job *work, int degree)
{
    const size_t k = (size_t)degree / 2 + 1;
    const gsl_integration_fixed_workspace *across = gauss_jacobi(work, k, 1);
    const gsl_integration_fixed_workspace *along = gauss_jacobi(work, k, 0);
    triangle_rule rule = {k * k, NULL};
    rule.points = job_allocate(work, rule.count, sizeof *rule.points);
    for (size_t q = 0; q < rule.count; q++) {
        const double s = across->x[q / k], t = along->x[q % k];
        rule.points[q].at[0] = s;
        rule.points[q].at[1] = (1 - s) * t;
        rule.points[q].at[2] = (1 - s) * (1 - t);
        rule.points[q].weight = 2 * across->weights[q / k] * along->weights[q % k];
    }
    return rule;
}

@ GSL's adaptive routine squares the values that it is given, and may never return if they overflow.
So it sees them through a filter, which notes a value that is too large and gives it 0 instead.

@c
typedef struct {
    gsl_function inner;
    bool is_too_large;
} filter;
@#
static double filtered(double x, void *context)
{
    filter *self = context;
    const double value = GSL_FN_EVAL(&self->inner, x);
    self->is_too_large = self->is_too_large || (isfinite(value) && isinf(value * value));
    return self->is_too_large ? 0 : value;
}

@ On the line a reader may type any solution, so its integral is found adaptively. GSL's doubly
adaptive routine~\cite{gonnet} copes with kinks, and returns its best estimate where the others
would call the error handler. We accept nothing that could disturb the errors being measured.
Those are of order $h^2$, which on the paper's finest line is $6\cdot10^{-8}$.

@d HARMLESS_ERROR 1e-10

@c
static void release_intervals(void *intervals)
{
    gsl_integration_cquad_workspace_free(intervals);
}
@#
double integrate_unit_interval(job *work, double (*f)(double x, void *context), void *context)
{
    gsl_integration_cquad_workspace *intervals =
        job_adopt(work, gsl_integration_cquad_workspace_alloc(400), release_intervals);
    filter values = {{f, context}, false};
    const gsl_function integrand = {filtered, &values};
    double integral = NAN, bound = NAN;
    size_t calls = 0;
    const int code =
        gsl_integration_cquad(&integrand, 0, 1, 0, 1e-14, intervals, &integral, &bound, &calls);
    if (values.is_too_large) {
        job_fail(work, SINGVER_BAD_INPUT, "the solution's square overflows; choose a smaller one");
    }
    const double size = fmax(fabs(integral), fmax(fabs(f(0.3, context)), fabs(f(0.7, context))));
    if (code != 0 || !(bound <= HARMLESS_ERROR * size)) {
        job_fail(work, SINGVER_BAD_INPUT,
                 "the solution cannot be integrated accurately over [0, 1]; choose a smoother one");
    }
    return integral;
}
