@* Judging the answer.
We have five measures of what decides the answer (\see{answer}), each relative to its own size. Here
is what they may be.
$$\vbox{\halign{#\hfil&&\qquad#\hfil\cr
&in a pass, at most&a fault in any matrix, above\cr\tablerule
current, cross-section&the user's tolerance&\cr
radiating part, far entries&the bound of~\see{smooth parts}, and the ceiling&
  that bound, and a tenth\cr
loops&a gap above the entries or the tolerance;&\cr
&\quad and the ceiling&\cr}}$$
If the system was not solved, the parts stand in for the current, and must be within the tolerance
too; and the loops within a quarter of it, since an ordinary antenna magnifies an error in the
current term about that much. Between the two columns lies a doubt. The last is empty where a sound
solver can err without limit: a sharp resonance magnifies any error in the current, and a solver
that mirrors half of its matrix gives a pair two values, which spoils the loops. But such errors
fall when the orders of quadrature rise. One that stays is a fault, in any of the five.
\label{judging the answer}
@^tolerance@>

Nobody is convicted of what rounding could have done. It still withholds the pass, since the
currents are then wrong all the same.

@(answer.h@>=
#ifndef SINGVER_ANSWER_H
#define SINGVER_ANSWER_H
#include "verdict/examination.h"
typedef struct {
    const examination *level;
    const examination *before; /* a matrix of lower orders on the same mesh, or else the same */
    double tolerance;
} answer_case;
findings judge_answer(job *work, answer_case asked);
findings judge_terms(job *work, const examination *level, const singver_equation *equation);
#endif

@ What can rounding do? An entry is the sum of four pairs' terms, which cancel. At the distance $d$
each is about $1/(1+d)$ of the diagonal, and its radiating part at most $kh$; that is the |cap|.
With a relative error $\epsilon$ in those, and an absolute one from the last place of a printed
number, the noise in a range is as follows.
@^rounding floor@>

@c
#include "verdict/answer.h"
#include "verdict/parts.h"
#include "verdict/patches.h"
#include "verdict/rising.h"
#include <stdlib.h>
@;
static double noise_in_range(const examination *level, singver_class kind, size_t range,
                             double epsilon, double cap)
{
    const entry_survey *found = &level->entries;
    return sqrt((double)found->brief.ranges[kind][range].count) *
           (epsilon * fmin(cap, 1 / (1 + range_start(range))) +
            level->last_place / pow(found->least_scale, 2));
}
@#
static double noise_in_matrix(const examination *level, double epsilon, double cap)
{
    double noise = 0;
    for (singver_class kind = 0; kind < SINGVER_CLASS_COUNT; kind++) {
        for (size_t range = 0; range < RANGES; range++) {
            noise = hypot(noise, noise_in_range(level, kind, range, epsilon, cap));
        }
    }
    return noise;
}

@ A loop feels the noise of one row. The radiating part is stored by itself if the factor is real or
imaginary; otherwise it shares the rounding of the diagonal, which has $n$ entries of size~1.

@c
static double rounding_of(const examination *level, singver_answer kind, const part_error *part,
                          double epsilon)
{
    const body *shape = level->entries.shape;
    const double root = sqrt((double)shape->mesh->count.unknowns);
    const double kh = cabs(level->fit.form.wavenumber) * shape->longest;
    const double shared = fabs(cimag(part->phase * part->phase)) * level->data.resolution * root;
    switch (kind) {
    case SINGVER_FAR:
        return noise_in_range(level, SINGVER_APART, part->range, epsilon, 1) / part->size;
    case SINGVER_LOOPS: return noise_in_matrix(level, epsilon, 1) / root / part->size;
    default: return (noise_in_matrix(level, epsilon, kh) + shared) / part->size + part->noise;
    }
}

@ An error {\it stays\/} if it has changed by less than a tenth since the matrix before. Noise has
the same size in both, so where we have kept a vector we compare that. It is a fault only if the
orders really rose: some class must have halved, and no rule that errs may be as it was.

@c
static bool have_orders_risen(job *work, answer_case asked)
{
    bool has_gained = false;
    for (singver_class kind = 0; kind < SINGVER_CLASS_COUNT; kind++) {
        has_gained |= asked.before->entries.brief.error[kind] >
                      work->limit->floor_margin * asked.level->entries.brief.error[kind];
    }
    return has_gained && unchanged_error(work, asked.level) <=
                             work->limit->wide_gap * asked.level->entries.brief.reference_error;
}
@#
static bool stays(job *work, answer_case asked, const part_error *is, const part_error *was)
{
    const double change = is->trace.rows > 0 && was->trace.rows > 0
        ? dense_norm(dense_sum(work, is->trace, -1, was->trace)) / dense_norm(is->trace)
        : fabs(was->error / is->error - 1);
    return is->error > asked.tolerance && change < work->limit->large &&
           have_orders_risen(work, asked);
}

@ A term that is lost is named with its share of the diagonal, and with the wavenumber that would
make the triangles a tenth of a wavelength long. There every term shows.

@d WAVES_ON_A_TRIANGLE 0.1

@c
static void note_lost_term(job *work, findings *found, const examination *level, lost_term term,
                           double portion)
{
    const body *shape = level->entries.shape;
    NOTE(found, FAINT_PART, SINGVER_DOUBT, 0, term, portion,
         WAVES_ON_A_TRIANGLE * largest_wavenumber(shape),
         shape->mesh->count.unknowns > MOST_SOLVED ? MOST_SOLVED : NAN);
}

@ Here is the judgment of one part. A matrix of doubles may have been computed in single precision,
or with tables of six digits, and leave no sign of it; so before we convict by a size alone, we
allow for that, and for the uncertainty of the factor. A mesh that was saved with few digits changes
the edges' lengths, and with them the loops, through no fault of the solver's.

One mistake often spoils several parts, and the advice is that of the first. So each finding has a
|rank|, which is usually its error.

@c
typedef struct {
    findings found;
    double rank;
} ranked_findings;
@#
static ranked_findings judge_part(job *work, answer_case asked, singver_answer kind, part_error is,
                                  part_error was)
{
    const thresholds *limit = work->limit;
    const examination *level = asked.level;
    const bool is_loops = kind == SINGVER_LOOPS;
    const double epsilon = limit->gap * level->data.resolution;
    const double ours = is_loops ? mesh_floor(work, level) / is.size : 0;
    const double rounding = rounding_of(level, kind, &is, epsilon);
    const double excused =
        is_loops ? rounding + ours
                 : rounding_of(level, kind, &is, fmax(epsilon, limit->gap * limit->six_digits));
    const double uncertainty = limit->gap * fmin(level->fit.near, level->fit.far);
    const bool is_beyond =
        !is_loops && is.error > fmax(is.bound, limit->large) + excused + uncertainty;
    const bool is_settled = is.error > excused && stays(work, asked, &is, &was);
    @<Find the |error| that counts, and what is |allowed| in a pass@>@;
    ranked_findings said = {{0}, 0};
    if (is_beyond || is_settled || error > allowed) {
        @<Say how the part is off@>@;
    }
    return said;
}

@ A part is held to the tolerance if it stands in for the current, which it need not where there is
no current to protect; and so is the bias of the radiating part. The nearest of the far entries
answer only to their bound. They are large enough to be seen beside the diagonal, and a solver that
changes to centroids there errs by a fifth. A rule errs on loops about as it does on the diagonal;
but we leave a gap above the tolerance for errors that do not come in pairs.

@<Find the |error| that counts, and what is |allowed| in a pass@>=
const bool stands_in = isnan(level->entries.cost.current) && has_stable_solution(&level->fit.form);
const bool is_biased = is.bias > asked.tolerance;
const double error = is_biased ? fmax(is.error, is.bias) : is.error;
double allowed = fmin(is.bound, limit->ceiling);
if (kind == SINGVER_FAR && range_start(is.range) < ALWAYS_COMPARED) {
    allowed = is.bound;
} else if (stands_in || is_biased) {
    allowed = fmin(limit->ceiling, asked.tolerance / (is_loops ? limit->gap : 1));
} else if (is_loops) {
    allowed = fmin(allowed, limit->gap * fmax(asked.tolerance, worst_error(level))) + ours;
} else {
    allowed = fmax(allowed, asked.tolerance);
}

@ A term that rounding has drowned comes first, and one that it only may have comes last. Otherwise,
of the numbers that could be the grounds, only those that are get a value. A finding on far entries
also gives their largest error beside the diagonal, and their distance. They contain the radiating
part, so that gets the benefit of a factor of two.

@<Say how the part is off@>=
const bool is_fault = is_beyond || is_settled, is_far = kind == SINGVER_FAR;
const distance_range *range = &level->entries.brief.ranges[SINGVER_APART][is.range];
if (!is_fault && !is_far && error <= (is_loops ? rounding : excused)) {
    note_lost_term(work, &said.found, level, is_loops ? CURRENT_TERM : RADIATING_TERM, NAN);
    said.rank = error <= rounding ? INFINITY : 0;
} else {
    NOTE(&said.found, is_far ? FAR_OFF : is_loops ? LOOPS_OFF : RADIATING_OFF,
         is_fault ? SINGVER_FAULT : SINGVER_DOUBT, 0, is_far ? range->largest : NAN,
         is_far ? range_start(is.range) : NAN, is_settled ? is.error : error,
         is_beyond ? is.bound : NAN, is_settled ? was.error : NAN, is_fault ? NAN : allowed);
    said.rank = is_far ? error / limit->floor_margin : error;
}

@ Of the ranges of far entries, we keep the one with the heaviest finding, and of those the worst.

@c
static ranked_findings judge_far(job *work, answer_case asked)
{
    ranked_findings kept = {{0}, 0};
    for (size_t range = 0; range < RANGES; range++) {
        const ranked_findings said =
            judge_part(work, asked, SINGVER_FAR, far_error(work, &asked.level->entries, range),
                       far_error(work, &asked.before->entries, range));
        const singver_weight weight = heaviest(said.found);
        if (weight > heaviest(kept.found) ||
            (weight == heaviest(kept.found) && said.found.count > 0 && said.rank > kept.rank)) {
            kept = said;
        }
    }
    return kept;
}

@ The current and the cross-section are judged together, after the parts that say where to look. The
condition number bounds what rounding, in the matrix or in the mesh, could do to them.

@c
static ranked_findings judge_cost(job *work, answer_case asked)
{
    const examination *level = asked.level;
    const error_cost *cost = &level->entries.cost, *earlier = &asked.before->entries.cost;
    const part_error is = {@[.error@] = answer_cost(cost), @[.trace@] = cost->change};
    const part_error was = {@[.error@] = answer_cost(earlier), @[.trace@] = earlier->change};
    ranked_findings said = {{0}, DBL_MIN};
    if (is.error > asked.tolerance) {
        const double noise = level->data.resolution + mesh_floor(work, level) +
                             level->last_place / pow(level->entries.least_scale, 2);
        const double rounding = cost->condition * noise;
        const bool is_fault = is.error > rounding && stays(work, asked, &is, &was);
        NOTE(&said.found, ANSWER_OFF, is_fault ? SINGVER_FAULT : SINGVER_DOUBT, 0, cost->current,
             cost->cross_section, is_fault ? earlier->current : NAN, asked.tolerance,
             is.error <= rounding ? noise : NAN);
    }
    return said;
}

@ A list keeps findings of one weight in the order of their arrival, so we add them by rank.

@c
static int highest_first(const void *one, const void *other)
{
    const ranked_findings *a = one, *b = other;
    return (a->rank < b->rank) - (a->rank > b->rank);
}
@#
findings judge_answer(job *work, answer_case asked)
{
    const entry_survey *is = &asked.level->entries, *was = &asked.before->entries;
    ranked_findings all[] = {
        judge_part(work, asked, SINGVER_RADIATING, is->radiating, was->radiating),
        judge_far(work, asked), judge_part(work, asked, SINGVER_LOOPS, is->loops, was->loops),
        judge_cost(work, asked)};
    const size_t count = sizeof all / sizeof *all;
    qsort(all, count, sizeof *all, highest_first);
    findings found = {0};
    for (size_t k = 0; k < count; k++) {
        add_findings(work, &found, all[k].found);
    }
    return found;
}

@*1 Terms that nothing tests. Even if all is well, a pass must not rest on an empty test. A measure
{\it tests\/} a term if the term's share in it is a gap above the error that we found there, for
then we should have seen the term go wrong by a quarter. The entries can do that, or the loops, or
for the current term the answer. A strip that is one cell wide has no loops; so if it is short
beside the wavelength, nothing tests its current term. And if such a mesh is too large to solve, the
entries must vouch for that term as closely as the loops would have to.
@^term that is lost@>

@c
static bool is_tested(const job *work, const examination *level, double tolerance,
                      const double shares[3])
{
    const entry_survey *found = &level->entries;
    const double gap = work->limit->gap, loops = found->loops.error, current = found->cost.current;
    const double error = fmax(worst_error(level), found->brief.reference_error);
    if (isnan(loops) && isnan(current)) {
        return gap * error <= tolerance * shares[0];
    }
    return gap * fmin(error, work->limit->accurate) <= shares[0] || gap * loops <= shares[1] ||
           gap * current <= shares[2];
}

@ We weigh a term on one entry of the diagonal, that nearest to the worst error there. An MFIE's two
terms are always of one size. A CFIE whose second part has vanished is no CFIE, unless the user has
declared it so.

@c
findings judge_terms(job *work, const examination *level, const singver_equation *equation)
{
    const formulation *form = &level->fit.form;
    const size_t i = level->entries.worst[SINGVER_SELF].row;
    const six_terms all = weights_of(form), values = terms_of_entry(level->entries.shape, i, i,
        form->wavenumber, VALUE_ALONE, work->limit->hiding);
    const lost_term last = form->kind == SINGVER_CFIE ? CURRENT_TERM : SECOND_PART;
    findings found = {0};
    for (lost_term term = FIRST_PART; term <= last && form->kind != SINGVER_MFIE; term++) {
        @<Let |own| be the weights of this term, and |shares| its shares in the three measures@>@;
        if (!is_tested(work, level, tolerance_of(equation), shares) && found.count == 0 &&
            (shares[0] > 0 || !equation->has_constants)) {
            note_lost_term(work, &found, level, term, shares[0]);
        }
    }
    return found;
}

@ The first part of an EFIE is its current term.

@<Let |own| be the weights of this term, and |shares| its shares in the three measures@>=
const bool is_current = term == CURRENT_TERM || (term == FIRST_PART && form->kind == SINGVER_EFIE);
formulation alone = *form;
alone.constants[term == FIRST_PART] = 0;
const six_terms own = is_current ? @[(six_terms){{all.of[VECTOR_TERM]}}@] : weights_of(&alone);
const double shares[] = {diagonal_size(&own, &values) / diagonal_size(&all, &values),
                         size_on_loops(own, &values) / size_on_loops(all, &values),
                         is_current ? level->entries.cost.inductive : 0};
