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
findings judge_rising(job *work, const examination *levels, size_t count);
double unchanged_error(job *work, const examination *last);
double mesh_floor(job *work, const examination *level);
#endif

@ A finding about a class gives its error, its worst entry, and one number to compare with.

@c
#include "verdict/rising.h"
#include "singular/coordinates.h"
#include "singular/precision.h"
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

@ How far has an entry {\it moved\/} since the matrix before, as a fraction of its error? If the
worst of a class has moved by less than a tenth, and the class has not gained a gap, the solver has
{\it settled\/} on a wrong value. That is better evidence than two errors of like size, which two
sound rules may have by chance. If an entry has not moved at all, its rule was not changed.

@c
static double movement(job *work, const examination *before, const wrong_entry *entry)
{
    const singver_matrix *a = before->given->matrix;
    const size_t line = a->by_columns ? entry->column : entry->row;
    const scalar earlier =
        dense_get(operator_lines(work, a, &line, 1), a->by_columns ? entry->row : entry->column, 0);
    return cabs(entry->value - earlier) / (entry->error * entry->scale);
}
@#
static bool has_settled(job *work, const examination *last, singver_class kind)
{
    const wrong_entry *worst = &last->entries.worst[kind];
    return movement(work, last - 1, worst) < work->limit->large &&
           last[-1].entries.brief.error[kind] < work->limit->gap * worst->error;
}

@ Two matrices show nothing new if they differ by no more than storing them in single precision
would. For a long wave that may still be the whole answer, so its errors must be alike too.

@c
bool is_same_matrix(job *work, const examination *one, const examination *other)
{
    const double ratio = one->fit.far / other->fit.far;
    bool is_same = fmax(ratio, 1 / ratio) <= work->limit->floor_margin;
    for (singver_class kind = 0; kind < SINGVER_CLASS_COUNT; kind++) {
        const wrong_entry *worst = &one->entries.worst[kind];
        is_same &= !(movement(work, other, worst) * worst->error > work->limit->six_digits);
    }
    for (singver_answer kind = 0; kind < SINGVER_ANSWER_COUNT; kind++) {
        const double a = one->entries.brief.answer[kind], b = other->entries.brief.answer[kind];
        is_same &= !(fabs(a - b) > fmax(work->limit->hiding, work->limit->large * fmax(a, b)));
    }
    return is_same;
}

@ A class {\it lags\/} if its |error| is far above that of another, and it has fallen much less. One
that is still falling gets the benefit of a further gap, and is measured only against more distant
classes: sound rules fall at rates that differ twentyfold. One that has settled lags also if it is
far above the far band's misfit, or far above another class and clear of that misfit. So a fault in
all the near pairs lags, but an error that spoils every entry in proportion does not.
@^lag@>

@c
static bool lags(const job *work, const examination *first, const examination *last,
                 singver_class kind, double error, bool is_settled)
{
    const double *was = first->entries.brief.error, *is = last->entries.brief.error;
    const double gap = work->limit->gap, wide_gap = work->limit->wide_gap;
    const double fall = was[kind] / is[kind];
    const bool stands_out = is_settled && error > gap * last->fit.far;
    bool is_behind = is_settled && error > wide_gap * last->fit.far;
    for (singver_class other = 0; other < SINGVER_CLASS_COUNT; other++) {
        const bool is_outrun = was[other] / is[other] > gap * fall;
        is_behind |= fall < gap ? error > wide_gap * is[other] && (stands_out || is_outrun)
                                : error > gap * wide_gap * is[other] && is_outrun && other > kind;
    }
    return is_behind;
}

@ A fault that is only a few times the earlier error of quadrature lets its entries move too much to
have settled. Its class has then {\it stopped\/}: it has not halved, in a step that was long enough
for another to outrun it.

@c
static bool has_stopped(const job *work, const examination *last, singver_class kind)
{
    const double *was = last[-1].entries.brief.error, *is = last->entries.brief.error;
    const double fall = was[kind] / is[kind];
    bool is_outrun = false;
    for (singver_class other = 0; other < SINGVER_CLASS_COUNT; other++) {
        is_outrun |= was[other] / is[other] > work->limit->gap * fall;
    }
    return fall < work->limit->floor_margin && is_outrun;
}

@ Three kinds of sound solver lag all the same. Every rule is slow on hard pairs, so we look for the
largest error of the class in an entry that is not hard.

@c
static double easy_error(const job *work, const entry_survey *found, singver_class kind)
{
    for (const wrong_entry *entry = found->largest; entry < found->largest + found->count;
         entry++) {
        if (entry->kind == kind && !is_hard(work, found, entry)) {
            return entry->error;
        }
    }
    return 0;
}

@ The second is the commonest solver of all. If it subtracts the singularity and integrates that in
closed form, its outer integrand still behaves like $d\ln d$, or for the MFIE like $\ln d$, at the
distance $d$ from a side of the trial triangle. So Gauss's rules converge only like a power of their
order: most slowly across an edge, and much better at a vertex. A wrong table of edges can converge
just as slowly, but it leaves the other rules alone, and subtraction does not.

In the MFIE, the class |SINGVER_VERTEX| stays far above the entries that are apart. In the EFIE the
mark is on |SINGVER_SELF|. An entry of that class has two pairs that share an edge, and most of the
class |SINGVER_EDGE| have one. So if those pairs alone are off, by~$\delta$, the two classes err in
the ratio~2. With subtraction a triangle's own three sides give it the error $-3\delta$ as well,
because the singularities of neighbours cancel. That makes the ratio 5 off the diagonal, and 8 on
it. We draw the line at~3. A ratio above a wide gap is too much to be excused, but the blame for it
lies with the class |SINGVER_SELF| alone.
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
static bool is_like_subtraction(const job *work, const entry_survey *found, singver_class kind)
{
    const double self = mean_error(found, SINGVER_SELF), edge = mean_error(found, SINGVER_EDGE);
    const double vertex = mean_error(found, SINGVER_VERTEX), wide_gap = work->limit->wide_gap;
    const bool has_gradient = found->brief.form.kind != SINGVER_EFIE;
    return edge > work->limit->gap * vertex && kind != SINGVER_APART &&
           (kind != SINGVER_SELF || self < wide_gap * edge) &&
           (self > SELF_ERRS_TOO * edge ||
            (has_gradient && vertex > wide_gap * mean_error(found, SINGVER_APART)));
}

@ The third has had the order of only some rules raised. Another class then lags without any fault,
and so do those that share its pairs. A cheap rule for far pairs is often left as it was; the worst
entry may mix it with a better one, so we look at the farthest too. Any good rule has nearly
converged there, so that entry counts as unchanged only if it has moved by no more than the rounding
of its terms.

@c
double unchanged_error(job *work, const examination *last)
{
    const entry_survey *found = &last->entries;
    const double none = work->limit->nine_digits;
    const double rounding = work->limit->gap * DBL_EPSILON / (1 + found->greatest_distance);
    double largest = movement(work, last - 1, &found->farthest) * found->farthest.error <= rounding
                         ? found->worst[found->farthest.kind].error : 0;
    for (singver_class kind = 0; kind < SINGVER_CLASS_COUNT; kind++) {
        if (movement(work, last - 1, &found->worst[kind]) <= none) {
            largest = fmax(largest, found->worst[kind].error);
        }
    }
    return largest;
}

@ If the mesh was saved with few digits, it is not quite the one that the solver used. On our scale
an entry changes by about as much as the shapes of its triangles.

@c
double mesh_floor(job *work, const examination *level)
{
    return work->limit->gap * shape_rounding(work, level->given->mesh);
}

@ Now for each class, the most distant first. Nothing counts that is negligible, or within our
own error. A class that has become far worse means
that the orders did not all rise, or that the higher ones have a fault of their own.

@c
findings judge_rising(job *work, const examination *levels, size_t count)
{
    const examination *last = &levels[count - 1];
    const double gap = work->limit->gap, wide_gap = work->limit->wide_gap;
    const double harmless =
        fmax(work->limit->negligible, wide_gap * last->entries.brief.reference_error);
    findings found = {0};
    for (singver_class kind = SINGVER_CLASS_COUNT; kind-- > 0;) {
        const double error = last->entries.brief.error[kind];
        const double earlier = last[-1].entries.brief.error[kind];
        if (error > harmless) {
            const bool is_settled = has_settled(work, last, kind);
            @<Say what the class has done@>@;
        }
    }
    return found;
}

@ Above the mark of accuracy, to settle is enough. Below it a class may settle or stop without
lagging, when all are spoilt alike; that is no one's fault if constants of five digits would do it.
And what the digits of the mesh could explain convicts nobody.

@<Say what the class has done@>=
const bool is_behind = lags(work, levels, last, kind, error, is_settled);
if ((is_settled || is_behind) && error <= mesh_floor(work, last)) {
    note_class(work, &found, COARSE_MESH_FILE, SINGVER_DOUBT, last, kind, earlier);
} else if (is_settled && error > work->limit->accurate) {
    note_class(work, &found, STALLS, SINGVER_FAULT, last, kind, earlier);
} else if (error > wide_gap * fmax(earlier, work->limit->negligible / gap)) {
    note_class(work, &found, RISES, SINGVER_DOUBT, last, kind, earlier);
} else if (is_behind) {
    @<Excuse the lag, or call it a fault@>@;
} else if (is_settled || has_stopped(work, last, kind)) {
    const bool is_innocent = error <= gap * work->limit->five_digits;
    note_class(work, &found, LEVELS_OFF, is_innocent ? SINGVER_REMARK : SINGVER_DOUBT, last, kind,
               earlier);
}

@ Slowness excuses only an error that is still on its way down. The slowest subtraction is of second
order, and falls a little less than fourfold when its order is doubled; it gets a pass once it has
done that. A solver may also subtract for self terms alone. That leaves no mark on other classes and
may just as well be a fault, so all that we can do is to withhold the verdict, while the worst entry
still falls as fast as that.

@d DOUBLED_ORDER_FALL 3

@<Excuse the lag, or call it a fault@>=
const double easy = easy_error(work, &last->entries, kind), unchanged = unchanged_error(work, last);
if (unchanged > harmless && wide_gap * unchanged > error) {
    note_class(work, &found, NOT_RAISED, SINGVER_DOUBT, last, kind, earlier);
} else if (!is_settled && (easy <= harmless || !lags(work, levels, last, kind, easy, false))) {
    note_class(work, &found, SLOW_ON_HARD_PAIRS, SINGVER_REMARK, last, kind, earlier);
} else if (!is_settled && is_like_subtraction(work, &last->entries, kind)) {
    const bool has_fallen = levels->entries.brief.error[kind] > DOUBLED_ORDER_FALL * error;
    note_class(work, &found, SLOW_AS_SUBTRACTION, has_fallen ? SINGVER_REMARK : SINGVER_DOUBT, last,
               kind, earlier);
} else if (kind == SINGVER_SELF &&
           movement(work, last - 1, &last->entries.worst[kind]) > DOUBLED_ORDER_FALL - 1) {
    note_class(work, &found, SLOW_AS_SUBTRACTION, SINGVER_DOUBT, last, kind, earlier);
} else {
    note_class(work, &found, earlier > work->limit->floor_margin * error ? LAGS_BUT_FALLS : LAGS,
               SINGVER_FAULT, last, kind, earlier);
}
