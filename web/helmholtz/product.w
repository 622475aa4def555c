@* Pairs that are apart.
Nearly all pairs are far enough apart for the kernel to be smooth, and then nothing beats a Gauss
rule on each triangle. With points $x_p$ and $y_q$ and weights $w_p$ and~$w'_q$, a moment is
$$\sum_pw_p\,\lambda_a(x_p)\sum_qw'_q\,\mu_b(y_q)\,G(x_p,y_q),$$
and likewise with $\nabla G$. This chapter follows the formula, for one pair, with a trial point in
each lane. That suits pairs that are near and need many points. The multitude of far ones get a
faster way in~\see{batches}.
\label{product rule}
@^product rule@>

@(product.h@>=
#ifndef SINGVER_PRODUCT_H
#define SINGVER_PRODUCT_H
#include "helmholtz/body.h"
#include "helmholtz/close.h"
#include "helmholtz/kernel.h"
typedef struct {
    size_t order[2]; /* on the test triangle and on the trial triangle */
    series_length terms;
} product_rule;
void apply_product(const body *self, size_t s, size_t t, product_rule rule, moment_request asked,
                   pair_moments *result);
#endif

@ Points are measured from the centroid of the trial triangle, for the sake of a body that is far
from the origin.

@c
#include "helmholtz/product.h"
#include <string.h>
@;
enum { MOST_SETS = (HIGHEST_ORDER * HIGHEST_ORDER + LANE_COUNT - 1) / LANE_COUNT };
typedef struct {
    const body *shape;
    const facet *test, *trial;
    product_rule rule;
    moment_request asked;
    pair_moments *result;
} product_task;
@<Sum over the trial points@>@;
static void sum_over_both(const product_task *task)
{
    const size_t parts = task->asked.parts;
    const triangle_rule *test = &task->shape->rules[task->rule.order[0]];
    const vector3 apart = minus(task->test->centre, task->trial->centre);
    vector_lanes x, y[MOST_SETS], weights[MOST_SETS]; /* the last holds $w'_q\,\mu_b(y_q)$ */
    in_lanes base, r[MOST_SETS];
    complex_lanes values[MOST_SETS], slopes[MOST_SETS], sums[WITH_GRADIENT][3][3];
    kernel_task kernel = {task->asked.wavenumber, task->rule.terms, base, 0, y, &x, r, values,
                          parts == WITH_GRADIENT ? slopes : NULL};
    memset(sums, 0, parts * sizeof *sums);
    @<Lay out the trial points@>@;
    spread_point(&x, along(apart, 1, from_centre(task->test, test->points->at)));
    start_kernel(&kernel);
    for (size_t p = 0; p < test->count; p++) {
        @<Add the part of test point |p| to the |sums|@>@;
    }
    @<Add up the lanes, and multiply by the carrier@>@;
}
@#
FOR_EACH_PROCESSOR(sum_over_both, product_task)@;
@#
void apply_product(const body *self, size_t s, size_t t, product_rule rule, moment_request asked,
                   pair_moments *result)
{
    const product_task task = {self, &self->facets[s], &self->facets[t], rule, asked, result};
    sum_over_both_on(self->chosen, &task);
}

@ The last lanes are filled with points of weight zero. They repeat the first, which is known to be
at a safe distance.

@<Lay out the trial points@>=
const triangle_rule *trial = &task->shape->rules[task->rule.order[1]];
kernel.count = (trial->count + LANE_COUNT - 1) / LANE_COUNT;
for (size_t k = 0; k < kernel.count * LANE_COUNT; k++) {
    const rule_point *point = &trial->points[k < trial->count ? k : 0];
    const vector3 mu = {{point->at[0], point->at[1], point->at[2]}};
    to_lane(&y[k / LANE_COUNT], k % LANE_COUNT, from_centre(task->trial, point->at));
    to_lane(&weights[k / LANE_COUNT], k % LANE_COUNT,
            times(k < trial->count ? point->weight : 0, mu));
}
EACH_LANE {
    base[q] = magnitude(apart);
}

@ Each lane keeps its own sums until the end.

@<Add the part of test point |p| to the |sums|@>=
const rule_point *point = &test->points[p], *next = &test->points[(p + 1) % test->count];
spread_point(&x, along(apart, 1, from_centre(task->test, next->at)));
evaluate_kernel(task->shape->chosen, &kernel);
add_moments(sums[0], point, values, weights, kernel.count);
for (size_t c = 0; c + 1 < parts; c++) {
    const double own = apart.x[c] + from_centre(task->test, point->at).x[c];
    for (size_t set = 0; set < kernel.count; set++) {
        EACH_LANE {
            values[set].real[q] = (own - y[set].x[c][q]) * slopes[set].real[q];
            values[set].imaginary[q] = (own - y[set].x[c][q]) * slopes[set].imaginary[q];
        }
    }
    add_moments(sums[1 + c], point, values, weights, kernel.count);
}

@ Here are the inner sum and one term of the outer, for any function.

@<Sum over the trial points@>=
static void spread_point(vector_lanes *all, vector3 x)
{
    EACH_LANE {
        to_lane(all, q, x);
    }
}
@#
static void add_moments(complex_lanes sums[3][3], const rule_point *point,
                        const complex_lanes *values, const vector_lanes *weights, size_t count)
{
    for (size_t b = 0; b < 3; b++) {
        complex_lanes inner;
        EACH_LANE {
            inner.real[q] = weights->x[b][q] * values->real[q];
            inner.imaginary[q] = weights->x[b][q] * values->imaginary[q];
        }
        for (size_t set = 1; set < count; set++) {
            EACH_LANE {
                inner.real[q] += weights[set].x[b][q] * values[set].real[q];
                inner.imaginary[q] += weights[set].x[b][q] * values[set].imaginary[q];
            }
        }
        for (size_t a = 0; a < 3; a++) {
            add_lanes(&sums[a][b], point->weight * point->at[a], &inner);
        }
    }
}

@ With the carrier as its weight, a sum over the lanes is the moment.

@<Add up the lanes, and multiply by the carrier@>=
const complex_lanes carrier = find_carrier(task->shape->chosen, kernel.wavenumber, kernel.base);
for (size_t k = 0; k < 9 * parts; k++) {
    const complex_lanes *sum = &sums[k / 9][k / 3 % 3][k % 3];
    task->result->mean[k / 9][k / 3 % 3][k % 3] =
        lane_product(sum->real, carrier.real) - lane_product(sum->imaginary, carrier.imaginary) +
        I * (lane_product(sum->real, carrier.imaginary) +
             lane_product(sum->imaginary, carrier.real));
}
