@* Reading a trend.
An analyst who looks at a column of errors sees at once whether it is falling as it should. We must
put that glance into rules. A |series| is one error on every level, with two bounds beside each
value. Up to its {\it floor\/} it could be rounding. Above its {\it ceiling\/} it could be nothing
but a fault. What lies between is judged by its order, on every pair of levels.
\label{trend}
@^observed order@>
@^ceiling@>

@(trend.h@>=
#ifndef SINGVER_TREND_H
#define SINGVER_TREND_H
#include "verdict/ladder.h"
typedef struct {
    double value, floor, ceiling; /* the value is NaN if it was not measured */
    bool is_explained; /* its size is known to have an innocent cause */
} bounded_error;
typedef struct {
    const ladder *all;
    size_t metric;
    double lowest, usual, highest; /* an order beyond the outer two is a fault */
    bounded_error at[MOST_LEVELS];
} series;
series new_series(const job *work, const ladder *all, size_t metric, double highest);
double order_between(const ladder *all, size_t coarse, double before, size_t fine, double after);
double series_order(const series *errors, size_t level);
findings judge_series(job *work, const series *errors);
findings judge_primary(job *work, const series *errors, double unit);
#endif

@ Every finding about a series has the same numbers. An order that cannot be had is NaN, and all the
comparisons below are written so that it then raises no objection. Without the mesh, a handful of
unknowns may fail to resolve anything, and such a level is not convicted by itself.

@c
#include "verdict/trend.h"
#include "paper/order.h"
#include "singular/statistics.h"
@;
series new_series(const job *work, const ladder *all, size_t metric, double highest)
{
    return @[(series){all, metric, (1 - work->limit->shortfall) * all->order, all->order,
                    highest + work->limit->spare_orders, {{0, 0, 0, false}}}@];
}
@#
double order_between(const ladder *all, size_t coarse, double before, size_t fine, double after)
{
    return coarse > fine ? NAN
                         : observed_order(all->levels[coarse].measures.h, before,
                                          all->levels[fine].measures.h, after);
}
@#
double series_order(const series *errors, size_t level)
{
    return level == 0 || level >= errors->all->count
               ? NAN
               : order_between(errors->all, level - 1, errors->at[level - 1].value, level,
                               errors->at[level].value);
}
@#
static void note(job *work, findings *found, const series *errors, finding_code code,
                 singver_weight weight, size_t k)
{
    const bounded_error *here = &errors->at[k];
    if (errors->metric < SINGVER_ENTRY_ERROR && (code == TOO_FAST || code == ABOVE_CEILING) &&
        !is_enough(work, errors->all->levels[k].measures.n, SOME)) {
        weight = SINGVER_DOUBT;
    }
    NOTE(found, code, weight, k, here->value, series_order(errors, k + (code == TOO_FAST)),
         errors->all->order, here->floor, here->ceiling)->metric = errors->metric;
}

@ Most errors would be zero for a perfect solver, so whatever they show is quadrature error or a
fault. If a level is above its ceiling we know which, and the orders have nothing to add.

@c
@<Judge the pair of levels that ends at |k|@>@;
findings judge_series(job *work, const series *errors)
{
    const size_t finest = errors->all->count - 1;
    findings found = {0};
    for (size_t k = finest + 1; k-- > 0;) {
        if (errors->at[k].value > errors->at[k].ceiling) {
            note(work, &found, errors, ABOVE_CEILING, SINGVER_FAULT, k);
        }
    }
    for (size_t k = found.count == 0 && errors->all->has_orders ? finest : 0; k > 0; k--) {
        judge_pair(work, errors, k, &found);
    }
    if (found.count == 0 && errors->all->has_orders &&
        errors->at[finest].value > errors->at[finest].floor) {
        note(work, &found, errors, CONVERGES, SINGVER_REMARK, finest);
    }
    return found;
}

@ Rounding makes an order uncertain, and the solver has the benefit of that. It is too high only if
it stays so when the coarse error is lowered by its floor.
Then the coarse level has something that the fine one lacks, which no quadrature rule would do. The
reverse is allowed. A code with a cheaper rule for distant pairs is exact on a mesh that has none,
so an error may {\it appear}, provided that we then see it shrink.

@<Judge the pair of levels that ends at |k|@>=
static void judge_pair(job *work, const series *errors, size_t k, findings *found)
{
    const ladder *all = errors->all;
    const bounded_error coarse = errors->at[k - 1], fine = errors->at[k];
    const double order = series_order(errors, k), excess = coarse.value - coarse.floor;
    const double good = (1 - work->limit->loose_slack) * all->order, poor = errors->lowest;
    if (isnan(coarse.value + fine.value) || (coarse.is_explained && fine.is_explained)) {
        return;
    }
    if (order_between(all, k - 1, excess, k, fmax(fine.value, DBL_EPSILON)) > errors->highest) {
        note(work, found, errors, TOO_FAST, SINGVER_FAULT, k - 1);
    } else if (fine.value <= fine.floor) {
        @<Doubt an error that sank below the floor before it was seen to shrink@>@;
    } else if (!fine.is_explained) {
        @<Object if the fine error is too large beside the coarse one@>@;
    }
}

@ In single precision the floor rises to meet any error, and that explains nothing.

@<Doubt an error that sank below the floor before it was seen to shrink@>=
if (coarse.value > work->limit->floor_margin * coarse.floor && !coarse.is_explained &&
    order < good &&
    !(series_order(errors, k - 1) >= good)) {
    note(work, found, errors, OBSCURED, SINGVER_DOUBT, k - 1);
}

@ Only the finest pair can convict by a low order, since a coarser one may not yet be asymptotic;
and not even that if the level before was merely lucky, or if the error is close to its floor, which
is an estimate. An earlier level is cleared if it lies on the trend of the next. An error that
appears on the last level is a doubt if a ceiling bounds it.

@<Object if the fine error is too large beside the coarse one@>=
const bool is_last = k + 1 == all->count;
const double best = fmax(order, order_between(all, k - 1, excess, k, fine.value - fine.floor));
if (excess <= 0 && is_last && fine.value > work->limit->gap * coarse.value) {
    const bool is_plain = isinf(fine.ceiling) && fine.value > work->limit->wide_gap * fine.floor;
    note(work, found, errors, APPEARS, is_plain ? SINGVER_FAULT : SINGVER_DOUBT, k);
} else if (is_last ? best < good
           : excess > 0 && best < poor &&
                 !(series_order(errors, k + 1) <= (1 + work->limit->leap) * all->order)) {
    const bool is_short =
        is_last && best < poor && fine.value > work->limit->floor_margin * fine.floor &&
                          !((order + series_order(errors, k - 1)) / 2 >= good);
    note(work, found, errors, is_short ? FALLS_SHORT : UNSETTLED,
         is_short ? SINGVER_FAULT : SINGVER_DOUBT, k);
}

@*1 The paper's two errors. These are {\it primary\/}: they are not zero for a perfect solver, and a
fault must be told from an honest error whose size we do not know. So they are read more closely,
and the finest order, |last|, is read with the one |before| it. The |unit| is the size of the
solution.

@c
@<Read the last two orders@>@;
findings judge_primary(job *work, const series *errors, double unit)
{
    const size_t finest = errors->all->count - 1;
    const bounded_error fine = errors->at[finest];
    const thresholds *limit = work->limit;
    const double p = errors->all->order, last = series_order(errors, finest),
                 before = series_order(errors, finest - 1);
    findings found = {0};
    for (size_t k = finest; k > 0; k--) {
        @<Object if the error leaps down from level |k-1|@>@;
    }
    finding_code code = read_orders(limit, p, before, last, fine.value > limit->large * unit);
    @<Reconsider |code| if the error is near its floor@>@;
    const bool is_good = code == CONVERGES || code == AT_ROUNDING;
    if (found.count == 0 || code == FALLS_SHORT || code == APPEARS) {
        note(work, &found, errors, code,
             is_good ? SINGVER_REMARK : code == FALLS_SHORT || code == APPEARS ? SINGVER_FAULT
                                                                              : SINGVER_DOUBT,
             finest);
    }
    return found;
}

@ A method may be better than the user expects, but then it is so on more than one pair. A lone high
order means that the coarser level has an error of its own, or does not resolve the solution, or
that two errors happen to cancel on the finer. So it is a doubt, and early in a long ladder not even
that unless it is very high. It convicts if the level is above its ceiling, and the order is beyond
all reason or the level before was better.

@<Object if the error leaps down from level |k-1|@>=
const bounded_error coarse = errors->at[k - 1], next = errors->at[k];
const double high = errors->usual + limit->leap * p,
             order = order_between(errors->all, k - 1, coarse.value - coarse.floor, k,
                                   fmax(next.value, next.floor));
const bool has_company = series_order(errors, k - 1) > high ||
                         (k < finest && next.value > next.floor &&
                          series_order(errors, k + 1) > high);
if (!coarse.is_explained && !has_company &&
    order > (k + 1 < finest ? errors->usual + limit->spare_orders : high)) {
    const bool is_plain = coarse.value > coarse.ceiling &&
        (order > errors->highest - limit->spare_orders || series_order(errors, k - 1) < 0);
    note(work, &found, errors, TOO_FAST, is_plain ? SINGVER_FAULT : SINGVER_DOUBT, k - 1);
}

@ An order within the slack of $p$ is good unless it is a fluke: the one before must not have been
much lower, it must not be sliding down, and the error must be small. A low order fails if it is a
plateau or worse, if two pairs agree on it, or if the error is too large to be called
pre-asymptotic; but not if the pair before makes up for it.
@^plateau@>

@<Read the last two orders@>=
static finding_code read_orders(const thresholds *limit, double p, double before, double last,
                                bool is_large)
{
    const double slack = limit->order_slack * p, fair = (1 - limit->loose_slack) * p,
                 poor = (1 - limit->shortfall) * p;
    if (last >= p - slack) {
        const bool is_sliding = last < p - slack / 2 && before - last > slack / 2;
        return before < fair || is_sliding || is_large ? UNSETTLED : CONVERGES;
    }
    const bool is_flat = last <= limit->loose_slack * p || (is_large && last < poor);
    const bool has_settled =
        fabs(last - before) <= slack && last < (last - before <= slack / 2 ? fair : poor);
    return (is_flat || has_settled) && !((last + before) / 2 >= fair) ? FALLS_SHORT : UNSETTLED;
}

@ An error at its floor counts as exact, unless the floor is high enough to hide something, or the
error is falling steadily at a low order, which rounding does not do. Under a high floor we accept
only an error that is small and erratic. One that springs from nothing to far above the floor is a
fault.
@^rounding floor@>

@<Reconsider |code| if the error is near its floor@>=
const bool is_steady = fabs(last - before) <= limit->order_slack * p;
if (fine.value <= fine.floor && code != CONVERGES) {
    const bool is_hidden = fine.floor > limit->hiding * unit &&
                           (is_steady || isnan(before) || fine.value > limit->hiding * unit);
    const bool is_falling =
        is_steady && last > limit->loose_slack * p && fine.value > limit->nine_digits * unit;
    const bool was_short =
        errors->at[finest - 1].value > limit->gap * errors->at[finest - 1].floor &&
                           before < (1 - limit->shortfall) * p;
    code = is_hidden || is_falling || was_short ? OBSCURED : AT_ROUNDING;
} else if (errors->at[finest - 1].value <= errors->at[finest - 1].floor &&
           fine.value > limit->wide_gap * fine.floor) {
    code = APPEARS;
} else if (code == FALLS_SHORT && fine.value <= limit->floor_margin * fine.floor) {
    code = UNSETTLED;
}
