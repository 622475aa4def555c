@* The solver's own vectors.
A solver may supply its own $b$, its own $u^n$, or both. They are compared with ours as the matrix
was, level by level.

@(vectors.h@>=
#ifndef SINGVER_VECTORS_H
#define SINGVER_VECTORS_H
#include "verdict/diagnosis.h"
findings judge_vectors(job *work, const ladder *all, const error_map *maps, suspect_list *suspects);
#endif

@ A local error is taken relative to its own entry. The ceiling for $b$ is again that of the
centroid and the corners, and a $b$ that is just what either rule gives is explained.

@c
#include "verdict/vectors.h"
#include "singular/statistics.h"
@;
static series vector_series(job *work, const ladder *all, const error_map *maps, bool is_rhs,
                            bool *is_everywhere)
{
    series errors = entry_series(work, all, maps, NULL);
    errors.metric = SINGVER_METRIC_COUNT;
    *is_everywhere = true;
    for (size_t k = 0; k < all->count; k++) {
        const comparison *both = maps[k].both;
        const linear_system *theirs = &all->levels[k].system, *ours = &both->posed.made.system;
        const dense found = is_rhs ? theirs->rhs : theirs->exact,
            right = is_rhs ? ours->rhs : ours->exact;
        const dense difference = dense_sum(work, found, -1, right);
        const bool is_dense =
            dense_largest(difference) <= work->limit->noise_spread * typical_size(work, difference);
        const double own =
            cabs(dense_get(right, dense_largest_at(difference), 0)) / dense_largest(right);
        double size = vector_error(work, found, right);
        const double floor =
            work->limit->gap * (work->limit->nine_digits + 2 * all->levels[k].vector_resolution) +
                             (is_dense ? fmin(size, both->faint) : 0);
        *is_everywhere = *is_everywhere && is_dense && size > floor;
        size /= is_dense || size <= floor ? 1 : fmax(own, work->limit->hiding);
        errors.at[k] = @[(bounded_error){size, floor, INFINITY, false}@];
        if (is_rhs && both->posed.has_rhs) {
            @<Compare $b$ with what the crudest rules give@>@;
        }
    }
    return errors;
}

@ The moments of the currents come first in the model's factor.

@<Compare $b$ with what the crudest rules give@>=
const dense source = both->posed.made.source;
double crudest = 0;
for (size_t t = 0; t < 2; t++) {
    const solver_model crude = with_rule(both->perfect, t == 0 ? centroid_rule : corner_rule);
    const dense moments = model_factors(work, &crude, NULL, right.rows).left;
    const dense rhs =
        dense_product(work, dense_columns(moments, 0, source.rows), AS_IS, source, AS_IS);
    crudest = fmax(crudest, vector_error(work, rhs, right) / (t == 0 ? 1 : 3));
    errors.at[k].is_explained |= size > floor && vector_error(work, found, rhs) <= floor;
}
errors.at[k].ceiling = floor + both->faint + work->limit->ceiling_margin * crudest;

@ If the solver supplies both, and its solution differs from ours everywhere, it has manufactured
its own, and the metrics must judge its~$b$.

@c
findings judge_vectors(job *work, const ladder *all, const error_map *maps, suspect_list *suspects)
{
    bool is_everywhere = false;
    const series rhs = vector_series(work, all, maps, true, &is_everywhere);
    const series exact = vector_series(work, all, maps, false, &is_everywhere);
    const size_t finest = all->count - 1;
    const bool has_rhs = maps[finest].both->posed.has_rhs;
    findings found = {0};
    const findings differences = judge_series(work, &exact);
    if (heaviest(differences) > SINGVER_REMARK ||
        (!all->has_orders && exact.at[finest].value > exact.at[finest].floor)) {
        const size_t k = differences.count > 0 ? differences.items->level : finest;
        NOTE(&found,
             !is_everywhere ? STRAY_SOLUTION : has_rhs ? OTHER_SOLUTION : SOLUTION_WITHOUT_RHS,
             is_everywhere && has_rhs ? SINGVER_REMARK : SINGVER_DOUBT, k, exact.at[k].value);
        if (is_everywhere) {
            return found;
        }
    }
    const findings trend = judge_series(work, &rhs);
    if (heaviest(trend) == SINGVER_FAULT || (trend.count > 0 && trend.items->code == APPEARS)) {
        @<Name the wrong entries of $b$@>@;
    }
    add_findings(work, &found, trend);
    return found;
}

@ There are no far pairs in~$b$, so an error may not even appear. A few entries stand out from the
rest, or else all are wrong.

@<Name the wrong entries of $b$@>=
const size_t k = trend.items->level;
const dense theirs = all->levels[k].system.rhs, ours = maps[k].both->posed.made.system.rhs;
const double largest = dense_largest(ours), negligible = rhs.at[k].floor * largest;
const outliers wrong = find_outliers(work, dense_new(work, ours.rows, 0, false),
                                     dense_sum(work, theirs, -1, ours), negligible);
finding *said = NOTE(&found, BY_RHS, SINGVER_FAULT, k, vector_error(work, theirs, ours));
for (size_t j = 0; j < wrong.count; j++) {
    add_index(&said->lines[0], wrong.places[j]);
    accuse(&suspects[k], SINGVER_WRONG_RHS, wrong.places[j] + 1, 0,
           relative_error(dense_get(theirs, wrong.places[j], 0), wrong.errors[j], negligible,
                          largest));
}
