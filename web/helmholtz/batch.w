@* Far pairs, sixteen at a time.
A far pair needs only seven or twelve points on each triangle. The way of~\see{product rule} would
leave half the lanes empty, and then spend longer on turning the moments into terms than it had on
finding them. So we turn the loops inside out. A {\it batch\/} is sixteen pairs that need the same
rules, one in each lane. All of the work is then done in lanes, from the corners to the nine numbers
that a pair gives to the matrix, and no sum ever runs across them.
\label{batches}
@^batch@>

@(batch.h@>=
#ifndef SINGVER_BATCH_H
#define SINGVER_BATCH_H
#include "helmholtz/terms.h"
enum { HIGHEST_BATCH_ORDER = 6 };
typedef struct {
    const body *shape;
    scalar wavenumber;
    const six_terms *weights; /* with at most one of {\it turned\/} and {\it curl} */
    product_rule rule;
    const uint32_t *triangles[2]; /* the test and the trial triangle of each lane */
    complex_lanes @[(*sides)@][3]; /* the result, by the sides of the two */
} batch;
void integrate_batch(const batch *task);
#endif

@ First we gather what we need of the triangles.

@c
#include "helmholtz/batch.h"
#include <assert.h>
#include <string.h>
@;
enum { MOST_BATCH_POINTS = HIGHEST_BATCH_ORDER * HIGHEST_BATCH_ORDER };
typedef struct {
    vector_lanes corners[3], lengths, normal;
} facet_lanes;
@#
static void gather_facets(const batch *task, facet_lanes both[2], in_lanes base)
{
    vector_lanes apart;
    for (size_t q = 0; q < LANE_COUNT; q++) {
        const facet *pair[] = {&task->shape->facets[task->triangles[0][q]],
                               &task->shape->facets[task->triangles[1][q]]};
        to_lane(&apart, q, minus(pair[0]->centre, pair[1]->centre));
        to_lane(&both[0].normal, q, pair[0]->normal);
        _Pragma("GCC unroll 6")@;
        for (size_t k = 0; k < 6; k++) {
            to_lane(&both[k / 3].corners[k % 3], q, pair[k / 3]->arms[k % 3]);
            both[k / 3].lengths.x[k % 3][q] = pair[k / 3]->lengths[k % 3];
        }
    }
    @<Move the test triangle to its place@>@;
}

@ As before, the origin is the centroid of the trial triangle.

@<Move the test triangle to its place@>=
EACH_LANE {
    base[q] = magnitude(from_lane(&apart, q));
}
for (size_t c = 0; c < 3; c++) {
    vector_lanes *corner = &both[0].corners[c];
    EACH_LANE {
        to_lane(corner, q, along(from_lane(corner, q), 1, from_lane(&apart, q)));
    }
}

@ The weights of a rule are now the same in every lane, and its points are not.

@c
static void place_point(const facet_lanes *triangle, const rule_point *point, vector_lanes *x)
{
    const vector_lanes *v = triangle->corners;
    EACH_LANE {
        const vector3 part =
            along(times(point->at[0], from_lane(&v[0], q)), point->at[1], from_lane(&v[1], q));
        to_lane(x, q, along(part, point->at[2], from_lane(&v[2], q)));
    }
}
@#
static void apply_rule(const triangle_rule *rule, const complex_lanes *values, complex_lanes *sums,
                       size_t stride)
{
    for (size_t b = 0; b < 3; b++) {
        complex_lanes sum;
        set_lanes(&sum, rule->points->weight * rule->points->at[b], values);
        for (size_t k = 1; k + 1 < rule->count; k++) {
            add_lanes(&sum, rule->points[k].weight * rule->points[k].at[b], &values[k]);
        }
        const rule_point *last = &rule->points[rule->count - 1];
        EACH_LANE {
            const double weight = last->weight * last->at[b];
            sums[b * stride].real[q] = sum.real[q] + weight * values[rule->count - 1].real[q];
            sums[b * stride].imaginary[q] =
                sum.imaginary[q] + weight * values[rule->count - 1].imaginary[q];
        }
    }
}

@ We shall also want the vector from one corner to another, and complex multiples.

@c
static vector3 between(const facet_lanes *triangle, size_t from, size_t to, size_t q)
{
    return minus(from_lane(&triangle->corners[to], q), from_lane(&triangle->corners[from], q));
}
@#
typedef struct {
    double real, imaginary;
} two_parts;
@#
static two_parts parts_in(const complex_lanes *all, size_t q)
{
    return @[(two_parts){all->real[q], all->imaginary[q]}@];
}
@#
static two_parts plus_product(two_parts sum, two_parts a, two_parts b)
{
    return @[(two_parts){sum.real + a.real * b.real - a.imaginary * b.imaginary,
                         sum.imaginary + a.real * b.imaginary + a.imaginary * b.real}@];
}

@ Here is the double sum. It leaves the moments of~$G$, and the term with a gradient if there is one;
both lack the carrier, and the lengths of the sides.

@c
@<Test the magnetic field at one point@>@;
static void sum_batch(const batch *task)
{
    const scalar *w = task->weights->of;
    const bool has_gradient = w[TURNED_TERM] + w[CURL_TERM] != 0;
    const triangle_rule *test = &task->shape->rules[task->rule.order[0]];
    const triangle_rule *trial = &task->shape->rules[task->rule.order[1]];
    facet_lanes both[2];
    vector_lanes x, y[MOST_BATCH_POINTS];
    in_lanes base, r[MOST_BATCH_POINTS];
    complex_lanes values[MOST_BATCH_POINTS], slopes[MOST_BATCH_POINTS];
    complex_lanes inner[3 * MOST_BATCH_POINTS], moments[3][3], magnetic[3][3];
    const kernel_task kernel = {task->wavenumber, task->rule.terms, base, trial->count, y, &x, r,
                                values, has_gradient ? slopes : NULL};
    @<Place the trial points, and the first test point@>@;
    for (size_t p = 0; p < test->count; p++) {
        @<Find the inner sums for test point |p|@>@;
    }
    for (size_t b = 0; b < 3; b++) {
        apply_rule(test, inner + b * test->count, moments[b], 1);
    }
    @<Combine the terms for each pair of sides@>@;
}
@#
FOR_EACH_PROCESSOR(sum_batch, batch)@;
@#
void integrate_batch(const batch *task)
{
    assert(task->rule.order[1] <= HIGHEST_BATCH_ORDER);
    assert(task->weights->of[TURNED_TERM] == 0 || task->weights->of[CURL_TERM] == 0);
    sum_batch_on(task->shape->chosen, task);
}

@ The sums for the gradient are cleared only if they are wanted.

@<Place the trial points, and the first test point@>=
gather_facets(task, both, base);
for (size_t k = 0; k < trial->count; k++) {
    place_point(&both[1], &trial->points[k], &y[k]);
}
place_point(&both[0], test->points, &x);
start_kernel(&kernel);
if (has_gradient) {
    memset(magnetic, 0, sizeof magnetic);
}

@ This is where the program spends its time.

@<Find the inner sums for test point |p|@>=
place_point(&both[0], &test->points[(p + 1) % test->count], &x);
evaluate_kernel(task->shape->chosen, &kernel);
apply_rule(trial, values, inner + p, test->count);
if (has_gradient) {
    complex_lanes sums[3];
    apply_rule(trial, slopes, sums, 1);
    add_field(both, &test->points[p], sums, w[TURNED_TERM] != 0, magnetic);
}

@ The gradient has three components, but we can do without them. The trial function of side~$d$ is a
multiple of $y-v'_d$, and
$$\nabla G\times(y-v'_d)=F\,(x-y)\times(y-v'_d)=(x-v'_d)\times F\,(y-v'_d).$$
The last factor is linear in~$y$. So if $S_b$ is the inner sum of $\mu_bF$, the field at~$x$ is
$(x-v'_d)\times\sum_bS_b\,(v'_b-v'_d)$. We test it with $x-v_c$, or for {\it turned\/} with
$(x-v_c)\times n$.

@<Test the magnetic field at one point@>=
static void add_field(const facet_lanes both[2], const rule_point *point,
                      const complex_lanes sums[3], bool is_turned, complex_lanes magnetic[3][3])
{
    vector_lanes x, tests[3];
    place_point(&both[0], point, &x);
    @<Evaluate the three test functions@>@;
    for (size_t k = 0; k < 6; k++) {
        const size_t d = k / 2, b = (d + 1 + k % 2) % 3;
        vector_lanes field;
        EACH_LANE {
            const vector3 arm = minus(from_lane(&x, q), from_lane(&both[1].corners[d], q));
            to_lane(&field, q, cross(arm, between(&both[1], d, b, q)));
        }
        for (size_t c = 0; c < 3; c++) {
            EACH_LANE {
                const double tested = dot(from_lane(&tests[c], q), from_lane(&field, q));
                magnetic[c][d].real[q] += tested * sums[b].real[q];
                magnetic[c][d].imaginary[q] += tested * sums[b].imaginary[q];
            }
        }
    }
}

@ They carry the weight of the point.

@<Evaluate the three test functions@>=
for (size_t c = 0; c < 3; c++) {
    EACH_LANE {
        const vector3 f =
            times(point->weight, minus(from_lane(&x, q), from_lane(&both[0].corners[c], q)));
        const vector3 turned = cross(f, from_lane(&both[0].normal, q));
        to_lane(&tests[c], q, along(times(!is_turned, f), is_turned, turned));
    }
}

@ What remains is the formula of~\see{six terms}. Each term has the factor $l_cl'_d$, and all but the
scalar one a quarter besides.

@<Combine the terms for each pair of sides@>=
const complex_lanes carrier = find_carrier(task->shape->chosen, kernel.wavenumber, base);
const scalar magnetic_weight = w[TURNED_TERM] + w[CURL_TERM];
const two_parts weights[] = {{creal(w[VECTOR_TERM]), cimag(w[VECTOR_TERM])},
    {creal(w[SCALAR_TERM]), cimag(w[SCALAR_TERM])}, {creal(magnetic_weight), cimag(magnetic_weight)}};
complex_lanes total;
set_lanes(&total, 4, moments[0]);
for (size_t k = 1; k < 9; k++) {
    add_lanes(&total, 4, &moments[k / 3][k % 3]);
}
for (size_t cd = 0; cd < 9; cd++) {
    const size_t c = cd / 3, d = cd % 3;
    const size_t a[] = {(c + 1) % 3, (c + 2) % 3}, b[] = {(d + 1) % 3, (d + 2) % 3};
    const complex_lanes *third = has_gradient ? &magnetic[c][d] : &total;
    EACH_LANE {
        @<Combine them for sides |c| and |d|@>@;
    }
}

@ Again each side has only two corners that count. We multiply complex numbers by hand, since C would
stop to look for infinities.

@<Combine them for sides |c| and |d|@>=
two_parts vector = {0, 0};
_Pragma("GCC unroll 4")@;
for (size_t k = 0; k < 4; k++) {
    const double product = dot(between(&both[0], c, a[k / 2], q), between(&both[1], d, b[k % 2], q));
    vector.real += product * moments[b[k % 2]][a[k / 2]].real[q];
    vector.imaginary += product * moments[b[k % 2]][a[k / 2]].imaginary[q];
}
two_parts sum = plus_product(@[(two_parts){0, 0}@], weights[0], vector);
sum = plus_product(sum, weights[1], parts_in(&total, q));
sum = plus_product(sum, weights[2], parts_in(third, q));
sum = plus_product(@[(two_parts){0, 0}@], parts_in(&carrier, q), sum);
const double factor = both[0].lengths.x[c][q] * both[1].lengths.x[d][q] / 4;
task->sides[c][d].real[q] = factor * sum.real;
task->sides[c][d].imaginary[q] = factor * sum.imaginary;
