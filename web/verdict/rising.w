@* Rising orders of quadrature.
Refining the mesh does not help here. A singular rule makes the same relative error on a small
triangle as on a large one, so its error has no order in~$h$. Nor can one matrix settle the matter,
since sound solvers err by up to $0.02$ and faulty ones by as little as $0.001$. What tells a coarse
rule from a fault is a second matrix on the same mesh, with more points: the one error falls and the
other stays.
\label{rising}
@^rising orders@>

This chapter is given the matrices of one mesh, the least accurate first, and says what each class
has done. The findings are about the last.

@(rising.h@>=
#ifndef SINGVER_RISING_H
#define SINGVER_RISING_H
#include "verdict/examination.h"
finding *note_class(job *work, findings *list, finding_code code, singver_weight weight,
                    const examination *level, singver_class kind, double earlier);
bool is_same_matrix(job *work, const examination *one, const examination *other);
findings judge_rising(job *work, const examination *levels, size_t count, double accuracy);
#endif

@ A finding about a class gives its error, its worst entry, and one number to compare with.

@c
#include "verdict/rising.h"
@;
finding *note_class(job *work, findings *list, finding_code code, singver_weight weight,
                    const examination *level, singver_class kind, double earlier)
{
    const wrong_entry *worst = &level->entries.worst[kind];
    finding *said =
        NOTE(list, code, weight, 0, worst->error, worst->row + 1, worst->column + 1, earlier);
    said->metric = kind;
    return said;
}

@ How far has the worst entry of a class {\it moved\/} since the matrix before, as a fraction of its
error? If by less than a tenth, the solver has {\it settled\/} on a wrong value. That is better
evidence than two errors of like size, which two sound rules may have by chance. If it has not moved
at all, its rule was not changed.

@c
static double movement(job *work, const examination *before, const examination *level,
                       singver_class kind)
{
    const singver_matrix *a = before->given->matrix;
    const wrong_entry *worst = &level->entries.worst[kind];
    const size_t line = a->by_columns ? worst->column : worst->row;
    const scalar earlier = dense_get(operator_lines(work, a, &line, 1),
                                     a->by_columns ? worst->row : worst->column, 0);
    return cabs(worst->value - earlier) / (worst->error * worst->scale);
}

@ Two matrices show nothing new if they differ by no more than storing them in single precision
would.

@c
bool is_same_matrix(job *work, const examination *one, const examination *other)
{
    bool is_same = fmax(one->fit.far / other->fit.far, other->fit.far / one->fit.far) <=
                   work->limit->floor_margin;
    for (singver_class kind = 0; kind < SINGVER_CLASS_COUNT; kind++) {
        const double error = one->entries.brief.error[kind];
        is_same &= !(movement(work, other, one, kind) * error > work->limit->six_digits);
    }
    return is_same;
}

@ A class {\it lags\/} if its |error| is far above that of another, and it has settled or has fallen
much less. For one that has settled, the far band's misfit counts as another class; so a fault in
all the near pairs lags too, but a mesh of few digits, which spoils every entry alike, does not. A
class that is still falling gets the benefit of a further gap, and is measured only against more
distant ones: sound rules fall at rates that differ twentyfold.
@^lag@>

@c
static bool lags(const job *work, const examination *first, const examination *last,
                 singver_class kind, double error, bool is_settled)
{
    const double *was = first->entries.brief.error, *is = last->entries.brief.error;
    const double gap = work->limit->gap, wide_gap = work->limit->wide_gap;
    const double fall = was[kind] / is[kind];
    bool is_behind = is_settled && error > wide_gap * last->fit.far;
    for (singver_class other = 0; other < SINGVER_CLASS_COUNT; other++) {
        const bool is_outrun = was[other] / is[other] > gap * fall;
        is_behind |= fall < gap ? error > wide_gap * is[other] && (is_settled || is_outrun)
                                : error > gap * wide_gap * is[other] && is_outrun && other > kind;
    }
    return is_behind;
}

@ Two kinds of sound solver lag all the same. Every rule is slow on hard pairs, so we look for the
largest error of the class in an entry that is not hard.

@c
static double easy_error(const entry_survey *found, singver_class kind)
{
    for (const wrong_entry *entry = found->largest; entry < found->largest + found->count;
         entry++) {
        if (entry->kind == kind && !is_hard(found, entry)) {
            return entry->error;
        }
    }
    return 0;
}

@ The other is the commonest solver of all. If it subtracts the singularity and integrates that in
closed form, its outer integrand still behaves like $d\ln d$ at the distance $d$ from a side of the
trial triangle. So for a triangle with itself and across an edge, Gauss's rules converge only like a
power of their order; at a vertex they do much better. A wrong table of edges can converge just as
slowly, but it leaves another mark. An entry of the class |SINGVER_SELF| has two pairs that share an
edge, and most of the class |SINGVER_EDGE| have one. So if those pairs alone are off, by~$\delta$,
the two classes err in the ratio~2. With subtraction a triangle's own three sides give it the error
$-3\delta$ as well, because the singularities of neighbours cancel. That makes the ratio 5 off the
diagonal, and 8 on it. We draw the line at~3.
@^singularity subtraction@>

@d SELF_ERRS_TOO 3

@c
static double mean_error(const entry_survey *found, singver_class kind)
{
    double squares = 0, count = 0;
    for (size_t k = 0; k < RANGES; k++) {
        squares += found->brief.ranges[kind][k].errors;
        count += (double)found->brief.ranges[kind][k].count;
    }
    return sqrt(squares / count);
}
@#
static bool is_like_subtraction(const job *work, const entry_survey *found)
{
    const double self = mean_error(found, SINGVER_SELF), edge = mean_error(found, SINGVER_EDGE);
    return self > SELF_ERRS_TOO * edge && self < work->limit->wide_gap * edge &&
           edge > work->limit->gap * mean_error(found, SINGVER_VERTEX);
}

@ Now for each class, the most distant first. Nothing counts that is negligible, or within the
accuracy that the user asks for, or within our own error. A class that has become far worse means
that the orders did not all rise, or that the higher ones have a fault of their own.

@c
findings judge_rising(job *work, const examination *levels, size_t count, double accuracy)
{
    const examination *last = &levels[count - 1];
    const double harmless = fmax(TRUE_NEGLIGIBLE, fmax(accuracy,
                                 work->limit->wide_gap * last->entries.brief.reference_error));
    findings found = {0};
    @<Find a class whose rule was not changed, if there is one@>@;
    for (singver_class kind = SINGVER_CLASS_COUNT; kind-- > 0;) {
        const double error = last->entries.brief.error[kind];
        const double earlier = last[-1].entries.brief.error[kind];
        if (!(error > harmless)) {
            continue;
        }
        const bool is_settled = movement(work, last - 1, last, kind) < work->limit->large;
        if (is_settled && error > TRUE_ACCURATE) {
            note_class(work, &found, STALLS, SINGVER_FAULT, last, kind, earlier);
        } else if (error >
                   work->limit->wide_gap * fmax(earlier, TRUE_NEGLIGIBLE / work->limit->gap)) {
            note_class(work, &found, RISES, SINGVER_DOUBT, last, kind, earlier);
        } else if (lags(work, levels, last, kind, error, is_settled)) {
            @<Excuse the lag, or call it a fault@>@;
        } else if (is_settled) {
            note_class(work, &found, LEVELS_OFF, SINGVER_REMARK, last, kind, earlier);
        }
    }
    if (is_in_doubt) {
        note_class(work, &found, NOT_RAISED, SINGVER_DOUBT, last, unchanged,
                   last[-1].entries.brief.error[unchanged]);
    }
    return found;
}

@ A user may have raised the order of only some rules. The others then lag without any fault, and so
do the classes that share their pairs.

@<Find a class whose rule was not changed, if there is one@>=
singver_class unchanged = 0;
bool is_in_doubt = false;
while (unchanged < SINGVER_CLASS_COUNT && !(last->entries.brief.error[unchanged] > harmless &&
       movement(work, last - 1, last, unchanged) <= work->limit->nine_digits)) {
    unchanged++;
}

@ An excuse holds only for an error that is still on its way down, and that of subtraction only once
it has come down by a gap.

@<Excuse the lag, or call it a fault@>=
const double easy = easy_error(&last->entries, kind);
if (unchanged < SINGVER_CLASS_COUNT) {
    is_in_doubt = true;
} else if (!is_settled && (easy <= harmless || !lags(work, levels, last, kind, easy, false))) {
    note_class(work, &found, SLOW_ON_HARD_PAIRS, SINGVER_REMARK, last, kind, earlier);
} else if (!is_settled && kind <= SINGVER_EDGE && is_like_subtraction(work, &last->entries)) {
    const bool has_fallen = levels->entries.brief.error[kind] > work->limit->gap * error;
    note_class(work, &found, SLOW_AS_SUBTRACTION, has_fallen ? SINGVER_REMARK : SINGVER_DOUBT, last,
               kind, earlier);
} else {
    note_class(work, &found, LAGS, SINGVER_FAULT, last, kind, earlier);
}
