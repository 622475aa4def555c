/* The example assembler's integrals of the true Green's function, by the textbook method.
 * Triangles that are far apart get a product of two quadrature rules.  For the others,
 *
 *     exp(ikR) / R  =  1 / R  +  (exp(ikR) - 1) / R
 *
 * and the first term is integrated over the trial triangle in closed form.  The second term is
 * bounded, so it is left to quadrature, as is the integral over the test triangle. */
#include "rwg.h"

#include <complex.h>
#include <math.h>
#include <stdbool.h>
#include <stddef.h>

static const double pi = 3.14159265358979323846;

/* ---- Quadrature ---- */

typedef struct {
    double x, weight;
} gauss_point;

/* Point i of the n-point Gauss rule on [0, 1]: a root of Legendre's P_n, by Newton's method. */
static gauss_point gauss(int n, int i)
{
    enum { NEWTON_STEPS = 6 }; /* the first guess has two digits, and each step doubles them */
    double x = cos(pi * (i + 0.75) / (n + 0.5)), slope = 0;
    for (int step = 0; step < NEWTON_STEPS; step++) {
        double value = x, previous = 1;
        for (int m = 2; m <= n; m++) {
            const double next = ((2 * m - 1) * x * value - (m - 1) * previous) / m;
            previous = value;
            value = next;
        }
        slope = n * (previous - x * value) / (1 - x * x);
        x -= value / slope;
    }
    return (gauss_point){(1 - x) / 2, 1 / ((1 - x * x) * slope * slope)};
}

/* The n x n rule on a square, with one side of the square collapsed to a corner. */
static triangle_rule collapsed_gauss(int n)
{
    const triangle_rule made = {n * n, allocate((size_t)n * (size_t)n, sizeof(rule_point))};
    for (int p = 0; p < made.count; p++) {
        const gauss_point u = gauss(n, p / n), v = gauss(n, p % n);
        made.point[p] = (rule_point){u.x * (1 - v.x), u.x * v.x, 2 * u.x * u.weight * v.weight};
    }
    return made;
}

/* A triangle's potential has an infinite slope along its sides, so a test triangle that touches
 * it needs more points. */
enum { TOUCHING_ORDER_FACTOR = 3 };

gauss_rules make_rules(int order)
{
    return (gauss_rules){collapsed_gauss(order), collapsed_gauss(TOUCHING_ORDER_FACTOR * order)};
}

/* ---- The closed form ---- */

/* An observer this close to the line of a side, in lengths of the side, is on it.  The side's
 * logarithm may then be infinite, but the factors in front of it vanish faster. */
static const double on_the_line = 1e-14;

/* The means of 1 / (4 pi R) and x' / (4 pi R) over a triangle, as sums over its sides.  The
 * formulas are those of Wilton et al. (1984) and Graglia (1993). */
static potential static_potential(const triangle *source, vector observer, bool slip)
{
    const vector across = cross(source->corner[1], source->corner[2]);
    const double area = norm(across) / 2;
    const vector normal = times(0.5 / area, across);
    const double height = dot(observer, normal);
    const vector foot = plus_times(observer, -height, normal);
    double scalar = 0;
    vector about_foot = {0};
    for (int i = 0; i < 3; i++) {
        const vector start = minus(source->corner[i], observer);
        const vector end = minus(source->corner[(i + 1) % 3], observer);
        const double length = norm(minus(end, start));
        const vector along = times(1 / length, minus(end, start)), outward = cross(along, normal);

        /* From the foot to the side's line; negative if the foot lies beyond it. */
        const double distance = slip ? fabs(dot(start, outward)) : dot(start, outward);
        const double s1 = dot(start, along), r1 = norm(start);
        const double s2 = dot(end, along), r2 = norm(end);
        const double r0 = hypot(distance, height);
        double logarithm = 0, angle = 0;
        if (r0 > on_the_line * length) {
            /* This is log((r2 + s2) / (r1 + s1)), whose sums would cancel where s < 0. */
            logarithm = asinh(s2 / r0) - asinh(s1 / r0);
            angle = atan2(distance * s2, r0 * r0 + fabs(height) * r2) -
                    atan2(distance * s1, r0 * r0 + fabs(height) * r1);
        }
        scalar += distance * logarithm - fabs(height) * angle;
        about_foot = plus_times(about_foot, (r0 * r0 * logarithm + s2 * r2 - s1 * r1) / 2, outward);
    }
    const double scale = 1 / (4 * pi * area);
    return (potential){scale * scalar, times(scale, plus_times(about_foot, scalar, foot))};
}

/* ---- A pair of triangles ---- */

static double complex green(double complex k, double r)
{
    return cexp(I * k * r) / (4 * pi * r);
}

/* Below this |kR| the remainder is taken at its limit, since quadrature points may coincide. */
static const double tiny_phase = 1e-8;

static double complex green_less_static(double complex k, double r)
{
    const bool at_limit = (fabs(creal(k)) + fabs(cimag(k))) * r <= tiny_phase;
    return (at_limit ? I * k : (cexp(I * k * r) - 1) / r) / (4 * pi);
}

static vector centroid(const triangle *t)
{
    return point_in(t, 1.0 / 3, 1.0 / 3);
}

static double radius(const triangle *t)
{
    const vector c = centroid(t);
    return fmax(norm(c), fmax(norm(minus(t->corner[1], c)), norm(minus(t->corner[2], c))));
}

/* Triangles are near if their centroids are within this many times the sum of their radii.
 * Any value above 1 takes in all that touch. */
static const double near_radii = 1.5;

complex_means integrate_true(const settings *problem, const gauss_rules *rules,
                             const triangle *test, const triangle *trial)
{
    const vector shift = minus(test->origin, trial->origin);
    const double separation = norm(minus(plus_times(shift, 1, centroid(test)), centroid(trial)));
    const bool is_near = separation < near_radii * (radius(test) + radius(trial));
    const bool touching = touch(test, trial);
    const bug_kind bug = touching ? problem->bug : NO_BUG;
    const triangle_rule outer = touching ? rules->touching : rules->plain, inner = rules->plain;
    complex_means mean = {0};
    for (const rule_point *p = outer.point; p < outer.point + outer.count; p++) {
        const vector x = point_in(test, p->s, p->t), observer = plus_times(shift, 1, x);
        potential real = {0}, imag = {0};
        if (is_near) {
            real = static_potential(trial, observer, bug == BUG_SINGULAR);
        }
        for (const rule_point *q = inner.point; q < inner.point + inner.count; q++) {
            const vector source = point_in(trial, q->s, q->t);
            const double r = norm(minus(observer, source));
            const double complex g =
                is_near ? green_less_static(problem->wavenumber, r) : green(problem->wavenumber, r);
            add_source(&real, q->weight * creal(g), source);
            add_source(&imag, q->weight * cimag(g), source);
        }
        if (bug == BUG_TOUCHING) {
            real.moment = times(real.scalar, point_in(trial, p->s, p->t));
            imag.moment = times(imag.scalar, point_in(trial, p->s, p->t));
        }
        add_observer(&mean.real, p->weight, x, real);
        add_observer(&mean.imag, p->weight, x, imag);
    }
    return mean;
}
