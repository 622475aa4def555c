@* Far pairs, sixteen at a time.
A far pair needs only seven or twelve points on each triangle. The way of~\see{product rule} would
leave half the lanes empty, and then spend longer on turning the moments into terms than it had on
finding them. So we turn the loops inside out. A {\it batch\/} is one triangle with sixteen others
that need the same rules, one in each lane. All of the work is then done in lanes, from the corners
to the nine numbers that a pair gives to the matrix, and no sum ever runs across them.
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
    size_t own;
    bool is_trial; /* |own| is the trial triangle */
    const uint32_t *others;
    const double *multiples; /* by which to multiply each lane's result */
    scalar @[(*sides)@][3][LANE_COUNT]; /* the result, by the side of |own| and that of the other */
} batch;
void integrate_batch(const batch *task);
#endif

@ First we gather what we need of the triangles. The origin is the centroid of the one that is in
all the lanes.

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
static void put_facet(facet_lanes *all, size_t q, const facet *one, vector3 origin, bool has_normal)
{
    const vector3 centre = minus(one->centre, origin);
    _Pragma("GCC unroll 3")@;
    for (size_t c = 0; c < 3; c++) {
        to_lane(&all->corners[c], q, along(one->arms[c], 1, centre));
        all->lengths.x[c][q] = one->lengths[c];
    }
    if (has_normal) {
        to_lane(&all->normal, q, one->normal);
    }
}
@#
static void gather_facets(const batch *task, bool has_normal, facet_lanes both[2], in_lanes base)
{
    const facet own = task->shape->facets[task->own];
    EACH_LANE {
        put_facet(&both[task->is_trial], q, &own, own.centre, true);
    }
    for (size_t q = 0; q < LANE_COUNT; q++) {
        const facet *other = &task->shape->facets[task->others[q]];
        const vector3 apart = minus(other->centre, own.centre);
        put_facet(&both[!task->is_trial], q, other, own.centre, has_normal);
        base[q] = dot(apart, apart);
    }
    EACH_LANE {
        base[q] = sqrt(base[q]);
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

@ A rule gives three sums, with the weights $w_k\,\mu_b(y_k)$; we store them |stride| apart. The
first and the last term are taken by themselves, since a compiler that saw the sum being cleared or
copied would keep it in memory.

@c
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

@ We shall also want the vector from one corner to another.

@c
static vector3 between(const facet_lanes *triangle, size_t from, size_t to, size_t q)
{
    return minus(from_lane(&triangle->corners[to], q), from_lane(&triangle->corners[from], q));
}

@ Here is the double sum. It leaves the moments of~$G$, and the term with a gradient if there is
one; both lack the carrier, and the lengths of the sides.

@c
@<Test the magnetic field at one point@>@;
@<Multiply complex lanes@>@;
static void sum_batch(const batch *task)
{
    const scalar *w = task->weights->of;
    const bool has_gradient = w[TURNED_TERM] + w[CURL_TERM] != 0;
    const triangle_rule test = task->shape->rules[task->rule.order[0]];
    const triangle_rule trial = task->shape->rules[task->rule.order[1]];
    facet_lanes both[2];
    vector_lanes x, y[MOST_BATCH_POINTS];
    in_lanes base, r[MOST_BATCH_POINTS];
    complex_lanes values[MOST_BATCH_POINTS], slopes[MOST_BATCH_POINTS];
    complex_lanes inner[3 * MOST_BATCH_POINTS], moments[3][3], magnetic[3][3];
    const kernel_task kernel = {task->wavenumber, task->rule.terms, base, trial.count, y, &x, r,
                                values, has_gradient ? slopes : NULL};
    assert(test.count >= 2 && test.count <= MOST_BATCH_POINTS);
    assert(trial.count >= 2 && trial.count <= MOST_BATCH_POINTS);
    @<Place the trial points, and the first test point@>@;
    for (size_t p = 0; p < test.count; p++) {
        @<Find the inner sums for test point |p|@>@;
    }
    for (size_t b = 0; b < 3; b++) {
        apply_rule(&test, inner + b * test.count, moments[b], 1);
    }
    @<Combine the terms for each pair of sides@>@;
}
@#
FOR_EACH_PROCESSOR(sum_batch, batch)@;
@#
void integrate_batch(const batch *task)
{
    assert(task->weights->of[TURNED_TERM] == 0 || task->weights->of[CURL_TERM] == 0);
    sum_batch_on(task->shape->chosen, task);
}

@ The sums for the gradient are cleared only if they are wanted.

@<Place the trial points, and the first test point@>=
gather_facets(task, has_gradient, both, base);
for (size_t k = 0; k < trial.count; k++) {
    place_point(&both[1], &trial.points[k], &y[k]);
}
place_point(&both[0], test.points, &x);
start_kernel(&kernel);
if (has_gradient) {
    memset(magnetic, 0, sizeof magnetic);
}

@ This is where the program spends its time.

@<Find the inner sums for test point |p|@>=
place_point(&both[0], &test.points[(p + 1) % test.count], &x);
evaluate_kernel(task->shape->chosen, &kernel);
apply_rule(&trial, values, inner + p, test.count);
if (has_gradient) {
    complex_lanes sums[3];
    apply_rule(&trial, slopes, sums, 1);
    add_field(both, &test.points[p], sums, w[TURNED_TERM] != 0, magnetic);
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

@ What remains is the formula of~\see{six terms}. Each term has the factor $l_cl'_d$, and all but
the scalar one a quarter besides. The vectors from a corner are the triangle's sides, one way or the
other, so nine products of those serve for all.

@<Combine the terms for each pair of sides@>=
const complex_lanes carrier = find_carrier(task->shape->chosen, kernel.wavenumber, base);
complex_lanes total, scalar_term, vector_weight, gradient_weight;
in_lanes products[3][3]; /* $(v_{c+1}-v_c)\cdot(v'_{d+1}-v'_d)$ */
@<Find the sum of the moments, the products of the sides, and the weights@>@;
for (size_t cd = 0; cd < 9; cd++) {
    const size_t c = cd / 3, d = cd % 3;
    complex_lanes vector, sum;
    @<Find the vector term of sides |c| and |d|@>@;
    multiply_add(&sum, &vector_weight, &vector, &scalar_term);
    if (has_gradient) {
        multiply_add(&sum, &gradient_weight, &magnetic[c][d], &sum);
    }
    double *parts = (double *)(task->is_trial ? task->sides[d][c] : task->sides[c][d]);
    EACH_LANE {
        const double factor =
            task->multiples[q] * both[0].lengths.x[c][q] * both[1].lengths.x[d][q];
        parts[2 * q] = factor * sum.real[q];
        parts[2 * q + 1] = factor * sum.imaginary[q];
    }
}

@ The carrier goes into the weights.

@<Find the sum of the moments, the products of the sides, and the weights@>=
set_lanes(&total, 1, moments[0]);
for (size_t cd = 0; cd < 9; cd++) {
    const size_t c = cd / 3, d = cd % 3;
    add_lanes(&total, cd > 0, &moments[c][d]);
    EACH_LANE {
        products[c][d][q] =
            dot(between(&both[0], c, (c + 1) % 3, q), between(&both[1], d, (d + 1) % 3, q));
    }
}
scale_lanes(&vector_weight, w[VECTOR_TERM] / 4, &carrier);
scale_lanes(&gradient_weight, (w[TURNED_TERM] + w[CURL_TERM]) / 4, &carrier);
scale_lanes(&total, w[SCALAR_TERM], &total);
multiply_add(&scalar_term, &carrier, &total, NULL);

@ From $v_c$ to $v_{c+1}$ is side $c$ of that table, and to $v_{c+2}$ is side $c+2$ backward. Our
moments are stored with the trial corner first.

@<Find the vector term of sides |c| and |d|@>=
const size_t a[] = {(c + 1) % 3, (c + 2) % 3}, b[] = {(d + 1) % 3, (d + 2) % 3};
const complex_lanes *m[] =
    {&moments[b[0]][a[0]], &moments[b[1]][a[0]], &moments[b[0]][a[1]], &moments[b[1]][a[1]]};
EACH_LANE {
    const double p[] = {products[c][d][q], -products[c][b[1]][q], -products[a[1]][d][q],
                        products[a[1]][b[1]][q]};
    vector.real[q] =
        p[0] * m[0]->real[q] + p[1] * m[1]->real[q] + p[2] * m[2]->real[q] + p[3] * m[3]->real[q];
    vector.imaginary[q] = p[0] * m[0]->imaginary[q] + p[1] * m[1]->imaginary[q] +
                          p[2] * m[2]->imaginary[q] + p[3] * m[3]->imaginary[q];
}

@ We multiply complex numbers by hand, since \CEE/ would stop to look for infinities. A result may
take the place of the last operand.

@<Multiply complex lanes@>=
static void scale_lanes(complex_lanes *result, scalar factor, const complex_lanes *a)
{
    EACH_LANE {
        const double real = a->real[q], imaginary = a->imaginary[q];
        result->real[q] = creal(factor) * real - cimag(factor) * imaginary;
        result->imaginary[q] = creal(factor) * imaginary + cimag(factor) * real;
    }
}
@#
static void multiply_add(complex_lanes *result, const complex_lanes *a, const complex_lanes *b,
                         const complex_lanes *c)
{
    EACH_LANE {
        result->real[q] = a->real[q] * b->real[q] - a->imaginary[q] * b->imaginary[q] +
                          (c != NULL ? c->real[q] : 0);
        result->imaginary[q] = a->real[q] * b->imaginary[q] + a->imaginary[q] * b->real[q] +
                               (c != NULL ? c->imaginary[q] : 0);
    }
}
