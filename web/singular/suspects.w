@* Wrong rows, columns and right-hand sides. A wrong entry raises the rank. A row that is merely too
large does not, and neither does a wrong entry of~$b$; what they do is make the system inconsistent,
so that the least-squares residual has a spike in their row. A column that is too large shows only
in the symmetry. Here we put the three kinds of evidence together.
@^residual@>

@(suspects.h@>=
#ifndef SINGVER_SUSPECTS_H
#define SINGVER_SUSPECTS_H
#include "singular/locate.h"
#include "singular/rank.h"
typedef struct {
    const analysis *found;
    approximation cut;
    dense rhs, truncation, residual;
    double negligible; /* in the residual */
    bool lacks_small_rank;
} evidence;
typedef struct {
    suspect_list list;
    bool has_isolated_entry; /* one that the other rows or columns contradict */
    bool has_outlier_line; /* a row or column that is in the span of no others */
    bool has_spike; /* in the residual */
    singver_suspect spike; /* the worst, relative to its entry of $b$ */
    size_t lone_column, lone_count; /* from 1, the worst of a few that spoil the symmetry */
    bool are_at_ends; /* all of those are among the first or the last four */
    double asymmetry;
} suspect_search;
suspect_search find_suspects(job *work, const evidence *all);
#endif

@ Entries are sought in the most complete model that we have, which may hold more terms than the
cut.

@c
#include "singular/suspects.h"
#include "singular/statistics.h"
#include "singular/symmetry.h"
@<Accuse a row or its right-hand side@>@;
suspect_search find_suspects(job *work, const evidence *all)
{
    const size_t mark = job_mark(work);
    const analysis *found = all->found;
    const singver_matrix *a = found->matrix;
    const approximation model =
        found->kind != NO_CUT && found->model.rank >= all->cut.rank ? found->model : all->cut;
    suspect_search result = {0};
    outliers spikes;
    @<Find the wrong entries, and the |spikes|@>@;
    @<Note the worst spike@>@;
    @<Measure the asymmetry |skew|@>@;
    for (size_t k = 0; k < spikes.count; k++) {
        if (find_suspect(&result.list, SINGVER_WRONG_ENTRY, spikes.places[k] + 1, 0) == NULL) {
            accuse_row(work, all, &skew, spikes.places[k], spikes.errors[k], &result.list);
        }
    }
    for (size_t k = 0; skew.is_confined && !all->lacks_small_rank && k < skew.count; k++) {
        @<Accuse the column of culprit |k| if nothing else explains it@>@;
    }
    job_rewind(work, mark, NULL, 0);
    return result;
}

@ A system without a small rank has no redundancy, and there the spikes are sought in $\tau$ itself.

@<Find the wrong entries, and the |spikes|@>=
if (all->lacks_small_rank) {
    spikes = find_outliers(work, dense_new(work, a->rows, 0, false), all->truncation,
                           all->negligible);
} else {
    locate_entries(work, model, found->facts.largest, &result.list);
    result.has_outlier_line = result.list.count > 0;
    result.has_isolated_entry =
        find_suspect(&result.list, SINGVER_WRONG_ENTRY, 0, 0) != NULL;
    spikes = find_outliers(work, dense_columns(all->cut.terms.left, 0, all->cut.rank),
                           all->residual, all->negligible);
}

@ The first to be found is the largest.

@<Note the worst spike@>=
result.has_spike = spikes.count > 0;
if (result.has_spike) {
    const double scale = dense_largest(all->rhs), zero = work->limit->six_digits * scale;
    result.spike =
        @[(singver_suspect){SINGVER_WRONG_ROW_OR_RHS, spikes.places[0] + 1, 0,
                                relative_error(dense_get(all->rhs, spikes.places[0], 0),
                                               -spikes.errors[0], zero, scale)}@];
}

@ The kept terms stand in for the matrix, so that this takes no pass.

@<Measure the asymmetry |skew|@>=
skewness skew = {0};
skew.size = NAN;
if (a->rows == a->columns && all->lacks_small_rank) {
    skew = measure_asymmetry(work, a, 2 * found->floor);
} else if (a->rows == a->columns) {
    skew = measure_asymmetry(
        work, operator_of_factors(work, factors_of_terms(work, all->cut.terms, all->cut.rank)),
        all->cut.ceiling);
}
result.asymmetry = skew.size;

@ A spike in row $i$ says that $(Au^n)_i$ and $b_i$ disagree, and only the symmetry can say which is
right. If the row differs from its column, it is the row, or a few of its entries. If the matrix is
symmetric it is $b_i$, unless the two have opposite signs, as they would if one basis function were
reversed. Without a small rank a wrong diagonal entry is also possible.

@<Accuse a row or its right-hand side@>=
static void accuse_row(job *work, const evidence *all, const skewness *skew, size_t i, scalar spike,
                       suspect_list *list)
{
    const scalar rhs = dense_get(all->rhs, i, 0);
    const double scale = dense_largest(all->rhs);
    const thresholds *limit = work->limit;
    for (size_t k = 0; skew->is_confined && skew->count > 0 && k < skew->rows.columns; k++) {
        const dense row = dense_columns(skew->rows, k, 1),
                    column = dense_columns(skew->columns, k, 1);
        const dense difference = dense_sum(work, row, -1, column);
        if (skew->culprits[k] == i && limit->wide_gap * dense_largest(difference) > skew->size &&
            k <= skew->count) {
            @<Accuse the row, or its one entry that differs from the column's@>@;
            return;
        }
    }
    const bool is_rhs = skew->is_confined && !all->lacks_small_rank &&
                        cabs(spike + 2 * rhs) > limit->large * cabs(spike);
    accuse(list, is_rhs ? SINGVER_WRONG_RHS : SINGVER_WRONG_ROW_OR_RHS, i + 1, 0,
           relative_error(rhs, -spike, limit->six_digits * scale, scale));
}

@ In a sparse matrix this is how a wrong entry gets its column.

@<Accuse the row, or its one entry that differs from the column's@>=
const size_t j = dense_largest_at(difference);
if (dense_norm(difference) < hypot(1, 1 / limit->gap) * dense_largest(difference)) {
    accuse(list, SINGVER_WRONG_ENTRY, i + 1, j + 1,
           relative_error(dense_get(row, j, 0), dense_get(difference, j, 0), 0,
                          all->found->facts.largest));
} else {
    accuse(list, SINGVER_WRONG_ROW, i + 1, 0,
           dense_norm(difference) / fmax(dense_norm(column), DBL_MIN));
}

@ A column is to blame if it differs from its row in many places, and the row has not been accused.

@<Accuse the column of culprit |k| if nothing else explains it@>=
const size_t j = skew.culprits[k] + 1;
const dense row = dense_columns(skew.rows, k, 1);
const dense difference = dense_sum(work, dense_columns(skew.columns, k, 1), -1, row);
if (work->limit->wide_gap * typical_size(work, difference) > dense_largest(difference) &&
    find_suspect(&result.list, SINGVER_WRONG_ROW, j, 0) == NULL) {
    if (dense_norm(row) > all->cut.ceiling) {
        accuse(&result.list, SINGVER_WRONG_COLUMN, 0, j,
               dense_norm(difference) / dense_norm(row));
    } else {
        accuse(&result.list, SINGVER_WRONG_ROW, j, 0, 1);
    }
    result.are_at_ends =
        (result.lone_count == 0 || result.are_at_ends) && (j <= 4 || j + 4 > a->columns);
    result.lone_column = result.lone_count++ == 0 ? j : result.lone_column;
}
