@* Findings without the mesh.
Here we know only $A$, $b$ and~$u^n$. The evidence is of two kinds. There are the five metrics, each
of which is a series. And there is what the matrix says about itself on any one level: an empty
line, an entry that the others contradict, an equation that stands out, a column unlike its row.
These name a place, so they come first in the list.

@(metrics.h@>=
#ifndef SINGVER_METRICS_H
#define SINGVER_METRICS_H
#include "verdict/trend.h"
series series_of(const job *work, const ladder *all, singver_metric metric);
findings judge_convergence(job *work, const ladder *all);
findings judge_demands(job *work, const ladder *all, const singver_options *options);
findings judge_structure(job *work, const ladder *all, const singver_options *options);
#endif

@ Coefficients that scale with the mesh, as fluxes do, would add an order of their own to both
primary errors. If the size of $u^n$ has an order, we take the errors relative to it.

No quadrature rule is known here, so the ceiling is crude: a residual that is gross beside $b$
itself. A truncation error of that size convicts only together with an order that leaps. Nor is the
method known, and we allow it twice the expected order and one more. A matrix that is hardly larger
than its rank has weak terms that magnify any error, so its discretization error may be anything.
@^ceiling@>

@c
#include "verdict/metrics.h"
#include "singular/statistics.h"
@;
static bool is_relative(const job *work, const ladder *all)
{
    const size_t k = all->count - 1;
    return k > 0 && fabs(order_between(all, k - 1, all->levels[k - 1].size, k,
                                       all->levels[k].size)) > work->limit->shortfall;
}
@#
series series_of(const job *work, const ladder *all, singver_metric metric)
{
    series errors = new_series(work, all, metric, 2 * all->order + 1);
    for (size_t k = 0; k < all->count; k++) {
        const measured_level *level = &all->levels[k];
        const double unit =
            metric <= SINGVER_DISCRETIZATION && is_relative(work, all) ? level->size : 1;
        const double value = level->size == 0 && metric <= SINGVER_RESIDUAL
                                 ? NAN : level->measures.value[metric] / unit;
        const double gross = work->limit->gross * dense_largest(level->system.rhs);
        const bool is_gross =
            metric == SINGVER_TRUNCATION
                ? !level->is_full && dense_largest(level->raw_truncation) > gross
            : metric == SINGVER_RESIDUAL && value > work->limit->hiding &&
                  level->measures.rank_is_clear && dense_largest(level->closest.residual) > gross;
        errors.at[k] =
            @[(bounded_error){value, level->floors[metric] / unit, is_gross ? 0 : INFINITY,
            metric == SINGVER_DISCRETIZATION && !level->is_full &&
                !is_enough(work, level->measures.n, level->measures.rank)}@];
    }
    return errors;
}

@ Of a level that was too large to factor we know only a lower bound on the discretization error,
which can convict but not acquit. The norm of a second derivative grows
like $h^{-2}$, and so at full rank the truncation error may well have two orders more.

@c
findings judge_convergence(job *work, const ladder *all)
{
    const size_t finest = all->count - 1;
    const measured_level *fine = &all->levels[finest];
    const double unit = is_relative(work, all) ? 1 : fine->size;
    findings found = {0};
    if (all->has_orders) {
        series errors = series_of(work, all, SINGVER_TRUNCATION);
        errors.usual += fine->is_full ? 2 : 0;
        found = judge_primary(work, &errors, unit * fine->truncation_unit);
    }
    if (fine->is_only_bounded) {
        const double bound = fine->measures.value[SINGVER_DISCRETIZATION];
        NOTE(&found, TOO_LARGE_TO_FACTOR,
             2 * bound > work->limit->large * fine->size ? SINGVER_FAULT : SINGVER_DOUBT, finest,
             bound, fine->size);
    } else if (all->has_orders) {
        const series errors = series_of(work, all, SINGVER_DISCRETIZATION);
        add_findings(work, &found, judge_primary(work, &errors, unit));
    }
    @<Judge the residual@>@;
    return found;
}

@ The residual depends on the cut, so where that is unclear it can only raise a doubt, unless it has
a spike.

@<Judge the residual@>=
const series errors = series_of(work, all, SINGVER_RESIDUAL);
const findings residual = judge_series(work, &errors);
for (size_t k = 0; k < residual.count; k++) {
    finding item = residual.items[k];
    const measured_level *level = &all->levels[item.level];
    if (item.weight == SINGVER_FAULT && !level->measures.rank_is_clear &&
        !level->suspects.has_spike) {
        item.weight = SINGVER_DOUBT;
    }
    add_finding(work, &found, item);
}

@ What the user has demanded is checked with a mesh as well as without.

@c
findings judge_demands(job *work, const ladder *all, const singver_options *options)
{
    const singver_measures *finest = &all->levels[all->count - 1].measures;
    findings found = {0};
    if (options->symmetry == SINGVER_SYMMETRIC && finest->rows != finest->n) {
        NOTE(&found, NOT_SQUARE, SINGVER_FAULT, all->count - 1, 0);
    } else if (options->symmetry == SINGVER_SYMMETRIC) {
        const series errors = series_of(work, all, SINGVER_ASYMMETRY);
        found = judge_series(work, &errors);
    }
    if (options->expect_rank > 0 && options->expect_rank != finest->rank) {
        NOTE(&found, WRONG_RANK, SINGVER_FAULT, all->count - 1, (double)finest->rank,
             (double)options->expect_rank);
    }
    return found;
}

@*1 What a matrix says of itself. Every level is asked.

@c
@<Compare a suspect's error with that on the levels beside it@>@;
findings judge_structure(job *work, const ladder *all, const singver_options *options)
{
    const size_t finest = all->count - 1;
    const measured_level *fine = &all->levels[finest];
    const thresholds *limit = work->limit;
    findings found = {0};
    for (size_t k = all->count; k-- > 0;) {
        const measured_level *level = &all->levels[k];
        const suspect_search *own = &level->suspects;
        @<Object to empty rows and columns@>@;
        if (k == finest || is_enough(work, level->measures.n, level->measures.rank)) {
            @<Object to an entry that the other rows contradict@>@;
            @<Object to a column that is unlike its row@>@;
        }
        @<Object to an equation that stands out@>@;
        @<Object to a constraint that fixes the wrong value@>@;
    }
    @<Judge what the rank leaves out, and a symmetry that comes and goes@>@;
    @<Doubt noise that is too large, or does not behave like noise@>@;
    return found;
}

@ An unknown that appears in no equation has been forgotten, and so has an equation without
unknowns. There is one innocent cause. A kernel may vanish at the boundary, but then it does so on
every level, and $b$ vanishes with it; and unless the method is nonsymmetric, rows and columns
vanish together.
@^empty line@>

@<Object to empty rows and columns@>=
for (size_t side = 0; side < 2; side++) {
    bool is_regular = side == 1 || !level->has_unmet_row;
    for (size_t j = 0; j < all->count; j++) {
        is_regular = is_regular && all->levels[j].empty[side].count > 0;
    }
    const bool is_meant = side == 0 || options->symmetry == SINGVER_NONSYMMETRIC ||
                          level->empty[0].count == level->empty[1].count;
    if (level->empty[side].count > 0 && !(is_regular && is_meant)) {
        NOTE(&found, side == 0 ? EMPTY_ROWS : EMPTY_COLUMNS,
             is_regular ? SINGVER_DOUBT : SINGVER_FAULT, k, (double)level->empty[side].count)
            ->lines[side] = level->empty[side];
    }
}

@ A local error is forgiven if it shrinks relative to what it is an error of. Its absolute size will
not do, for that may shrink merely because the place moves to where the entries are smaller. We take
the pair of levels that ends at~|k|, or for the coarsest the pair that begins there.

@<Compare a suspect's error with that on the levels beside it@>=
static const singver_suspect *local_suspect(const measured_level *level, bool is_entry)
{
    const suspect_search *own = &level->suspects;
    return is_entry ? (own->has_isolated_entry ? find_suspect(&own->list, SINGVER_WRONG_ENTRY, 0, 0)
                                               : NULL)
                    : (own->has_spike ? &own->spike : NULL);
}
@#
static double local_order(const ladder *all, size_t k, bool is_entry)
{
    k += k == 0;
    const singver_suspect *coarse = local_suspect(&all->levels[k - 1], is_entry),
                          *fine = all->has_orders ? local_suspect(&all->levels[k], is_entry) : NULL;
    return coarse == NULL || fine == NULL
               ? NAN
               : order_between(all, k - 1, coarse->relative_error, k, fine->relative_error);
}

@ Such an entry is a fault even if both errors converge, as they do for line/2b. A user who expects
the rank that it makes knows about it.

@<Object to an entry that the other rows contradict@>=
const singver_suspect *entry = local_suspect(level, true);
if (entry != NULL && (options->expect_rank != level->measures.rank ||
                      !level->measures.is_rounding[SINGVER_LEFT_OUT])) {
    const double order = local_order(all, k, true);
    const bool shrinks = order >= (1 - limit->order_slack) * all->order;
    NOTE(&found, shrinks ? SHRINKING_ENTRY : LONE_ENTRY, shrinks ? SINGVER_REMARK : SINGVER_FAULT,
         k, (double)entry->row, (double)entry->column, entry->relative_error, order);
}

@ At full rank the spike is in $\tau$, where dividing by the norm of a differential operator makes
any bounded error look like $O(h^2)$. But sound schemes have such spikes at interfaces, so there it
is only a doubt, and in the first and last two rows not even that.

@<Object to an equation that stands out@>=
const size_t row = own->spike.row;
if (k > 0 && local_order(all, k, false) < (1 - limit->shortfall) * all->order &&
    (k == finest || is_enough(work, level->measures.n, level->measures.rank)) &&
    !(level->is_full && (row <= 2 || row + 1 >= level->measures.rows))) {
    NOTE(&found, SPIKE, level->is_full || k < finest ? SINGVER_DOUBT : SINGVER_FAULT, k,
         (double)row, own->spike.relative_error);
}

@ A huge diagonal entry is taken for a penalty and set aside, and no relative measure sees it again.
But a true constraint agrees with the exact solution.
@^Dirichlet rows@>

@<Object to a constraint that fixes the wrong value@>=
const size_t fixed = dense_largest_at(level->constrained_error);
const double breach = dense_largest(level->constrained_error),
             right = cabs(dense_get(level->system.exact, fixed, 0));
if (breach > limit->gross * fmax(right, limit->hiding * level->size)) {
    NOTE(&found, BROKEN_CONSTRAINT,
         right > limit->large * level->size ? SINGVER_FAULT : SINGVER_DOUBT,
         k, (double)fixed + 1, breach);
}

@ We may not assume symmetry, for collocation has none. But a matrix whose asymmetry lies in a few
columns was surely meant to be symmetric, and we will not pass it unless told to. It fails if a
column also raises the rank, or is off by about its own size. On a line, though, a few columns at
the two ends are the end weights of a quadrature rule.
@^symmetry@>

@<Object to a column that is unlike its row@>=
const singver_suspect *column =
    own->lone_count == 0 ? NULL
                         : find_suspect(&own->list, SINGVER_WRONG_COLUMN, 0, own->lone_column);
const double dimension =
    -order_between(all, 0, (double)all->levels[0].measures.n, finest, (double)fine->measures.n);
const bool is_end_weight = rint(dimension) == 1 && own->lone_count > 1 && own->are_at_ends;
const series skew = series_of(work, all, SINGVER_ASYMMETRY);
if (column != NULL && options->symmetry != SINGVER_NONSYMMETRIC && !is_end_weight &&
    heaviest(judge_series(work, &skew)) > SINGVER_REMARK) {
    const bool is_plain = own->has_outlier_line || column->relative_error > 1 - limit->large ||
                          options->symmetry == SINGVER_SYMMETRIC;
    NOTE(&found, LONE_COLUMN, is_plain ? SINGVER_FAULT : SINGVER_DOUBT, k, (double)column->column,
         column->relative_error);
}

@ What the rank leaves out is test~(c) again, now with the strictness of a verdict. And whether or
not the method is symmetric, it cannot be so on some levels and grossly not on others.

@<Judge what the rank leaves out, and a symmetry that comes and goes@>=
if (!all->is_fading) {
    const series errors = series_of(work, all, SINGVER_LEFT_OUT);
    add_findings(work, &found, judge_series(work, &errors));
}
const series skew = series_of(work, all, SINGVER_ASYMMETRY);
const findings changes = judge_series(work, &skew);
if (options->symmetry == SINGVER_SYMMETRY_UNKNOWN && heaviest(changes) > SINGVER_REMARK) {
    const bool is_fitful = changes.items->code == TOO_FAST || changes.items->code == APPEARS;
    NOTE(&found, is_fitful ? FITFUL_SYMMETRY : NOT_SYMMETRIC,
         is_fitful ? SINGVER_DOUBT : SINGVER_REMARK, changes.items->level,
             changes.items->numbers[0]);
}

@ Rounding noise grows with $n$. An error of some size that stays as it is may be a fault that
happens to look like noise.
@^noise@>

@<Doubt noise that is too large, or does not behave like noise@>=
if (fine->found.kind == CUT_AT_NOISE) {
    const double noise = fine->found.model.left_out / fine->found.facts.largest;
    const analysis *coarser = all->has_orders ? &fine[-1].found : NULL;
    const bool is_steady =
        coarser != NULL && coarser->kind == CUT_AT_NOISE &&
        noise > limit->five_digits + 2 * limit->gap * fine->found.data.resolution &&
        order_between(all, finest - 1, coarser->model.left_out / coarser->facts.largest, finest,
                      noise) > -limit->shortfall;
    const bool is_large = fine->found.model.ceiling > limit->large * fine->found.facts.largest;
    NOTE(&found, is_steady ? STEADY_NOISE : is_large ? LARGE_NOISE : NOISE,
         is_steady || is_large ? SINGVER_DOUBT : SINGVER_REMARK, finest, noise);
}
