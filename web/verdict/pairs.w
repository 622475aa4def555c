@* Faults in the pairs of triangles.
The last hypotheses are about what happens between two triangles: how their four contributions are
put together, and what kernel joins them. Their repairs have no factored form, so they are tested on
the sample alone. To make up for that, each must do better by a wide gap than any pair of constants
can, and leave no more than the ceiling where we can tell; and none of them claims that the rest of
the matrix is right.

@(pairs.h@>=
#ifndef SINGVER_PAIRS_H
#define SINGVER_PAIRS_H
#include "verdict/repair.h"
bool blame_mixture(job *work, const error_map *map, repair *fix);
bool blame_kernel(job *work, const error_map *map, repair *fix);
#endif

@ A matrix is taken here as one long column, so that terms can stand side by side.

@c
#include "verdict/pairs.h"
#include "singular/statistics.h"
#include <string.h>
@;
static double leftover(job *work, dense terms, dense found)
{
    const dense x = damped_fit(work, terms, found, work->limit->nine_digits);
    return dense_largest(dense_sum(work, found, -1, dense_product(work, terms, AS_IS, x, AS_IS)));
}
@#
static dense contributions(job *work, const submatrix *sample, solver_model model)
{
    const dense terms = dense_new(work, sample->count * sample->count, 8, true);
    const scalar alpha = model.alpha, beta = model.beta;
    for (size_t t = 0; t < 8; t++) { /* four pairs of halves for the currents, then the charges */
        for (size_t k = 0; k < 4; k++) {
            model.sides[k / 2].lacks_half[k % 2] = (t >> k / 2 & 1U) != k % 2;
        }
        model.alpha = t < 4 ? alpha : 0;
        model.beta = t < 4 ? 0 : beta;
        memcpy(dense_columns(terms, t, 1).data,
               dense_copy(work, model_block(work, sample, &model), true).data,
               terms.rows * sizeof(scalar));
    }
    return terms;
}

@ In a {\it mixture\/} each of the four pairs of an entry is computed in one of two ways, and we do
not know which. So we try all sixteen sums, and take the nearest. If the second way is to leave the
pair out, its terms are empty; and an entry that lacks all four is simply missing.

@c
static double mixture_misfit(dense found, dense first, dense second)
{
    double worst = 0;
    for (size_t k = 0; k < found.rows; k++) {
        double nearest = INFINITY;
        for (size_t choice = 0; choice < (second.data == NULL ? 15 : 16); choice++) {
            scalar rest = dense_get(found, k, 0);
            for (size_t t = 0; t < 8; t++) {
                const dense way = (choice >> t % 4 & 1U) == 0 ? first : second;
                rest -= way.data == NULL ? 0 : dense_get(way, k, t);
            }
            nearest = fmin(nearest, fabs(creal(rest)) + fabs(cimag(rest)));
        }
        worst = fmax(worst, nearest);
    }
    return worst;
}

@ The contributions of the charges are $h^{-2}$ times as large as their sum. If one is overwritten,
or has the wrong sign, they fail to cancel, and the error grows as the mesh is refined.

They also fail to cancel in a sound code that gives far pairs the one-point rule and near pairs a
better one. Where an entry has pairs of both kinds, an error of relative size $h^2$ in one of them
is as large as the entry. That is no fault, but it could hide any, and so it will be a doubt.
@^cancellation@>

@c
bool blame_mixture(job *work, const error_map *map, repair *fix)
{
    const comparison *both = map->both;
    const dense found =
        {both->sample.count * both->sample.count, 1, true, both->sample.entries.data};
    const dense terms = contributions(work, &both->sample, both->reference), none = {0};
    const dense sums = dense_new(work, 8, 2, false);
    for (size_t t = 0; t < 8; t++) {
        dense_set(sums, t, t / 4, 1);
    }
    double left = INFINITY;
    if (fix->said.code == BY_CANCELLATION) {
        left = fmin(leftover(work, terms, found), mixture_misfit(found, terms, none));
    } else {
        @<Try mixtures of the exact rule and the one-point rule, on either side@>@;
    }
    fix->is_sampled = true;
    const double plain = leftover(work, dense_product(work, terms, AS_IS, sums, AS_IS), found);
    fix->left.size = fix->left.floor = fmin(both->adjusted.size, 1) * left / plain;
    return fix->gain * fmax(left, both->rounding * dense_largest(found)) < plain &&
           left <= (both->rounding + both->faint + both->noise + both->crudest) *
                       fmax(both->largest, dense_largest(found) / both->contribution);
}

@ Many codes test at the centroid whatever they do for the source.

@<Try mixtures of the exact rule and the one-point rule, on either side@>=
dense ways[4];
for (size_t k = 0; k < 4; k++) {
    solver_model model = both->perfect;
    model.sides[0].own_rule = k % 2 == 1 ? centroid_rule : model.sides[0].own_rule;
    model.sides[1].own_rule = k / 2 == 1 ? centroid_rule : model.sides[1].own_rule;
    ways[k] = contributions(work, &both->sample, model);
    for (size_t j = 0; j < k; j++) {
        left = fmin(left, mixture_misfit(found, ways[j], ways[k]));
    }
}

@*1 Another kernel. We do not know what a solver does about a kernel that is not smooth, but for
triangles well apart any rule will do. So we take the more distant half of the sample, and sum
directly over pairs of points. A |kernel_family| gives the values of several kernels at once, for
points measured from the centre in units of the mesh's diagonal.

@c
enum { MOST_KERNELS = 33 };
typedef size_t @[(*kernel_family)@](vector3 x, vector3 y, double number, double *values);
@#
static dense kernel_terms(job *work, const comparison *both, const size_t *pairs, size_t count,
                          kernel_family family, double number)
{
    const solver_model model = with_rule(
        both->perfect, triangle_rule_of_degree(work, 2 * both->perfect.monomials.degree + 1));
    vector3 centre, extent;
    mesh_bounds(model.mesh, &centre, &extent);
    double values[MOST_KERNELS];
    const size_t m = both->sample.count, kernels = family(extent, centre, number, values);
    const dense terms = dense_new(work, count, 2 * kernels, false); /* current, charge, \dots */
    for (size_t k = 0; k < count; k++) {
        point_source a[MOST_SOURCES], b[MOST_SOURCES];
        const size_t points =
            sources_of(&model, model.sides, both->sample.unknowns[pairs[k] % m], a);
        (void)sources_of(&model, model.sides, both->sample.unknowns[pairs[k] / m], b);
        for (size_t q = 0; q < points * points; q++) {
            @<Add what two points contribute to entry |k| of every term@>@;
        }
    }
    return terms;
}

@ The charges are scaled like the points, so that both kinds of term are of one size.

@<Add what two points contribute to entry |k| of every term@>=
const point_source *test = &a[q % points], *trial = &b[q / points];
const double size = magnitude(extent), products[2] = {dot(test->current, trial->current),
                                                      test->charge * trial->charge * size * size};
(void)family(times(1 / size, minus(test->x, centre)), times(1 / size, minus(trial->x, centre)),
             number, values);
for (size_t t = 0; t < 2 * kernels; t++) {
    terms.data[t * count + k] += products[t % 2] * values[t / 2];
}

@ The true kernel, in either convention, is a combination of $\sin kr/r$ and $\cos kr/r$, and the
second is the singular one. A mistake in the distance gives some other quadratic in the six
coordinates, or some other function of~$r$; the declared kernel heads that list.
@^Green's function@>

@c
static size_t waves(vector3 x, vector3 y, double k, double *values)
{
    const double r = magnitude(minus(x, y));
    values[0] = sin(k * r) / r;
    values[1] = cos(k * r) / r;
    return 2;
}
@#
static size_t smooth_kernels(vector3 x, vector3 y, double number, double *values)
{
    (void)number;
    const double z[] = {1, x.x[0], x.x[1], x.x[2], y.x[0], y.x[1], y.x[2]},
        r = magnitude(minus(x, y));
    size_t count = 0;
    for (size_t k = 0; k < 49; k++) {
        values[count] = z[k / 7] * z[k % 7];
        count += k / 7 <= k % 7;
    }
    for (int power = 1; power <= 6; power += 1 + (power == 1)) {
        values[count++] = pow(r, power);
    }
    return count;
}

@ A wrong kernel is the same in both terms of the form, and must have the declared constants. The
true kernel may come with any.

@c
bool blame_kernel(job *work, const error_map *map, repair *fix)
{
    const comparison *both = map->both;
    const size_t m = both->sample.count, count = m * (m - 1) / 4;
    @<Let |pairs| be the |count| most distant entries, and |found| their values@>@;
    @<Let |plain| be what the best constants leave of them@>@;
    vector3 centre, extent;
    mesh_bounds(both->posed.mesh, &centre, &extent);
    fix->is_sampled = true;
    if (!(plain > fix->gain * both->rounding * dense_largest(found))) {
        return false;
    }
    if (fix->said.code == BY_TRUE_KERNEL) {
        @<Search for a wavenumber, and return true if its singular part is needed@>@;
    }
    const dense terms = kernel_terms(work, both, pairs, count, smooth_kernels, 0),
                constants = dense_new(work, terms.columns, terms.columns / 2, true);
    for (size_t t = 0; t < terms.columns; t++) {
        dense_set(constants, t, t / 2,
                  t % 2 == 0 ? both->perfect.alpha : both->perfect.beta / dot(extent, extent));
    }
    return fix->gain * leftover(work, dense_product(work, terms, AS_IS, constants, AS_IS), found) <
        plain;
}

@ One side of the diagonal is enough.

@<Let |pairs| be the |count| most distant entries, and |found| their values@>=
double *distances = NEW(work, double, m * m);
for (size_t k = 0; k < m * m; k++) {
    distances[k] = k % m < k / m ? unknown_distance(both->posed.mesh, both->sample.unknowns[k % m],
                                                    both->sample.unknowns[k / m]) : 0;
}
const size_t *pairs = largest_indices(work, distances, m * m, count);
const dense found =
    dense_rows(work, @[(dense){m * m, 1, true, both->sample.entries.data}@], pairs, count);

@ We let each of the eight contributions have its own factor, which is more than constants can do.

@<Let |plain| be what the best constants leave of them@>=
const double plain = leftover(
    work, dense_rows(work, contributions(work, &both->sample, both->reference), pairs, count),
        found);

@ We step through $kD$ by ones, where $D$ is the diagonal, up to the most that the mesh could
resolve; and then twice more, in finer steps about the best. The true kernel changes every entry
grossly, which spares most matrices the search.

@<Search for a wavenumber, and return true if its singular part is needed@>=
double best = 0, least = INFINITY, smooth = INFINITY;
const int most = both->adjusted.size > work->limit->large
                     ? (int)fmin(magnitude(extent) / mesh_size(both->posed.mesh), SAMPLE_SIZE) : 0;
for (int round = 0; round < 3 && most > 0; round++) {
    const double middle = best, step = pow(5, -round);
    for (int k = round == 0 ? 0 : -4; k <= (round == 0 ? most : 4); k++) {
        const size_t mark = job_mark(work);
        const dense terms = kernel_terms(work, both, pairs, count, waves, middle + k * step);
        const double left = leftover(work, terms, found);
        best = left < least ? middle + k * step : best;
        smooth = left < least && best != 0 ? leftover(work, dense_columns(terms, 0, 2), found)
            : smooth;
        least = fmin(least, left);
        job_rewind(work, mark, NULL, 0);
    }
}
fix->said.numbers[0] = fabs(best) / magnitude(extent);
return fix->gain * least < fmin(plain, smooth) && distances[pairs[count - 1]] > 0;
