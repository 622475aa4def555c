@* The findings on one matrix.
Every matrix that we are given has its own findings, so that a fault in one cannot hide behind a
fault in another. The {\it best\/} matrix of a mesh must be accurate and give the right answer. The
others may be coarse, but they may not have a fault. A matrix is {\it usable\/} if its errors mean
something: it has no defect, and is not wrong as a whole.

@(grounds.h@>=
#ifndef SINGVER_GROUNDS_H
#define SINGVER_GROUNDS_H
#include "verdict/examination.h"
typedef struct {
    findings found; /* with no level as yet */
    double severity; /* the size of the error on which a fault rests */
} level_findings;
static inline bool is_usable(const examination *level)
{
    return level->is_compared && level->found.count == 0;
}
level_findings judge_level(job *work, const examination *level, const examination *best,
                           size_t earlier, const singver_equation *equation,
                           suspect_list *suspects);
findings remark_on_form(job *work, const examination *level, const singver_equation *equation);
void remark_on_cost(job *work, const examination *level, findings *found);
#endif

@ A matrix must be under the ceiling even if a better one follows. We never blame the solver
for an error that could be ours.

@c
#include "verdict/grounds.h"
#include "singular/statistics.h"
#include "verdict/answer.h"
#include "verdict/places.h"
#include "verdict/rising.h"
@;
static findings judge_ceiling(job *work, const examination *level)
{
    const accuracy_summary *brief = &level->entries.brief;
    const double ceiling = work->limit->ceiling;
    findings found = {0};
    for (singver_class kind = SINGVER_CLASS_COUNT; kind-- > 0 && found.count == 0;) {
        if (brief->error[kind] - brief->reference_error > ceiling) {
            note_class(work, &found, BEYOND_ANY_RULE, SINGVER_FAULT, level, kind, ceiling);
        }
    }
    return found;
}

@ The best matrix of a mesh must also be accurate.

@c
static void judge_best(job *work, const examination *level, bool has_earlier, double accuracy,
                       findings *found)
{
    const accuracy_summary *brief = &level->entries.brief;
    const singver_class kind = level->entries.largest->kind;
    const double bound = accuracy > 0 ? accuracy : work->limit->accurate;
    const double error = worst_error(level);
    const double excess = error - brief->reference_error - bound;
    const bool may_be_mesh = excess > 0 && excess <= mesh_floor(work, level);
    if (accuracy > 0 && excess > 0 && !may_be_mesh) {
        note_class(work, found, MISSES_ACCURACY, SINGVER_FAULT, level, kind, accuracy);
    }
    if (heaviest(*found) == SINGVER_FAULT) {
        return;
    }
    if (may_be_mesh) {
        note_class(work, found, COARSE_MESH_FILE, SINGVER_DOUBT, level, kind, NAN);
    } else if (error > bound) {
        note_class(work, found, excess <= 0 ? BEYOND_REFERENCE
                   : has_earlier ? STILL_FALLING : COARSE_OR_FAULTY, SINGVER_DOUBT, level, kind,
                   brief->reference_error);
    }
}

@ Far entries are small, and so is the radiating part of near ones. So beside the diagonal, a fault
that spoils every entry in proportion seems to lie in the near pairs, and one in the radiating part
seems to lie in the far ones. We believe a place only if the rest is a gap better on its own scale.

@c
static bool is_rest_right(const job *work, const examination *level, finding_code place)
{
    const part_error *radiating = &level->entries.radiating;
    const double gap = work->limit->gap, bad = worst_error(level) / gap;
    if (place == BY_DISTANT) {
        return !(radiating->near > fmax(work->limit->hiding, radiating->whole / gap));
    }
    return level->fit.far <= fmin(work->limit->large, bad) &&
           (place == BY_NEAR || !(level->entries.brief.answer[SINGVER_FAR] > bad));
}

@ Several classes may be at fault, and we keep the most distant of those that matter beside the
worst. The rest would only repeat it. If neither band fits, the matrix may not be ours at all.

@c
static findings diagnosed(job *work, const examination *level, findings grounds, double clear,
                          suspect_list *suspects)
{
    const finding *ground = grounds.items;
    while (ground->numbers[0] <= clear && ground + 1 < grounds.items + grounds.count &&
           ground[1].weight == SINGVER_FAULT) {
        ground++;
    }
    findings found = find_place(work, &level->entries, clear, suspects);
    if (found.count == 0) {
        found = blame_rule(work, &level->entries, clear, (singver_class)ground->metric);
        if (found.count > 0 && !is_rest_right(work, level, found.items->code)) {
            found.count = 0;
        }
        if (found.count == 0 && level->fit.far > work->limit->large &&
            level->fit.near > work->limit->accurate) {
            NOTE(&found, UNRELATED, SINGVER_FAULT, 0, level->fit.far);
        }
    }
    add_finding(work, &found, *ground);
    return found;
}

@ So the grounds for a fault are preceded by its place, if we can find one. Lone entries are grounds
in themselves, if they are not accurate. But if the unknowns were our own guess and may be wrong, it
is the guess that is in doubt.

@c
static findings placed(job *work, const examination *level, findings grounds, double accuracy,
                       suspect_list *suspects)
{
    if (level->found.count > 0) {
        return level->found;
    }
    const double clear = clear_level(work, &level->entries, accuracy);
    findings found = {0};
    if (heaviest(grounds) == SINGVER_FAULT && !is_seen_whole(&level->entries, clear)) {
        found = grounds;
    } else if (heaviest(grounds) == SINGVER_FAULT) {
        found = diagnosed(work, level, grounds, clear, suspects);
    } else if (worst_error(level) > work->limit->accurate) {
        found = find_lone_entries(work, &level->entries, clear, suspects);
    }
    if (found.count > 0 && !level->is_numbering_sure) {
        found.count = suspects->count = 0;
        NOTE(&found, NO_NUMBERING, SINGVER_DOUBT, 0, 0);
    }
    return found.count > 0 ? found : grounds;
}

@ Whatever the outcome, the user should know what we took the matrix to be. A factor that is not
usual comes first, since all that we say holds only without it. A matrix of a few entries can be
made to fit by its factor alone.

@c
findings remark_on_form(job *work, const examination *level, const singver_equation *equation)
{
    const formulation *form = &level->entries.brief.form;
    scalar own[2];
    own_constants(form, own);
    const size_t n = level->given->matrix->rows;
    findings found = {0};
    if (!equation->has_constants && !is_enough(work, n, 1)) {
        NOTE(&found, TOO_FEW_TO_FIT, SINGVER_DOUBT, 0, (double)n);
    } else if (!equation->has_constants || form->is_conjugate) {
        const stated_factor *factor = &level->entries.brief.factor;
        const scalar times = factor->multiple, size = creal(times) < 0 ? -times : times;
        if (!factor->is_usual) {
            NOTE(&found, UNUSUAL_FACTOR, SINGVER_REMARK, 0, creal(size), cimag(size));
        }
        const double time = !level->fit.knows_time ? NAN : form->is_conjugate ? -1 : 1;
        NOTE(&found, CONVENTIONS, SINGVER_REMARK, 0, creal(own[0]), cimag(own[0]), creal(own[1]),
             cimag(own[1]), time, form->is_flux, form->is_rotated);
    }
    add_findings(work, &found, level->remarks);
    return found;
}

@ And what its error costs, unless that has been said, or why we do not know.

@c
void remark_on_cost(job *work, const examination *level, findings *found)
{
    const error_cost *cost = &level->entries.cost;
    for (size_t k = 0; k < found->count; k++) {
        if (found->items[k].code == ANSWER_OFF) {
            return;
        }
    }
    NOTE(found, !has_stable_solution(&level->fit.form) ? NOT_SOLVED_ROTATED
         : level->given->matrix->rows > MOST_SOLVED ? NOT_SOLVED_LARGE
         : isnan(cost->current) ? NOT_SOLVED_SINGULAR : COST, SINGVER_REMARK, 0, cost->current,
         cost->cross_section, MOST_SOLVED);
}

@ A coarse matrix may give a wrong answer, even a far worse one than its entries suggest, if the
body resonates. But then the best matrix has its errors magnified as much. So an answer that is
wrong in a coarse matrix alone is a doubt if it is magnified a wide gap more; and so is a large bias
in what radiates.

@c
static double answer_error(const examination *level)
{
    return fmax(level->entries.cost.current, level->entries.loops.error);
}
@#
static bool is_worse_than_coarse(const job *work, const examination *level, const examination *best,
                                 double tolerance)
{
    const double magnified = fmax(1, answer_error(best) / worst_error(best));
    return answer_error(level) >
               fmax(tolerance, work->limit->wide_gap * magnified * worst_error(level)) ||
           level->entries.radiating.bias > work->limit->large;
}

@ The answer is judged if the numbering is sure. Even so, a guess may have turned one of two distant
bodies end for end, which only the smallest entries would notice. So with a guess these findings
convict nobody. If the entries have already failed, a further doubt would be idle.

@c
static void add_answer(job *work, findings *found, answer_case asked, bool wants_doubts)
{
    const bool is_guessed = asked.level->is_numbering_guessed;
    const findings more = judge_answer(work, asked);
    wants_doubts &= heaviest(*found) < SINGVER_FAULT;
    if (more.count > 0 && is_guessed && wants_doubts) {
        NOTE(found, GUESS_IN_DOUBT, SINGVER_DOUBT, 0, 0);
    }
    for (size_t k = 0; k < more.count; k++) {
        finding *item = &more.items[k];
        item->weight = is_guessed ? SINGVER_DOUBT : item->weight;
        if (item->weight == SINGVER_FAULT || wants_doubts) {
            add_finding(work, found, *item);
        }
    }
}

@ A fault is as severe as the error that it rests on. A mistake in the whole shows best in the far
band, where coarse rules add least to it.

@c
static double severity_of(const examination *level, findings found, bool are_entries_wrong)
{
    if (!is_usable(level)) {
        return level->is_compared ? level->fit.far : INFINITY;
    }
    double severity = are_entries_wrong ? worst_error(level) : 0;
    for (size_t k = 0; k < found.count && found.items[k].weight == SINGVER_FAULT; k++) {
        const finding *item = &found.items[k];
        if (item->code == RADIATING_OFF || item->code == FAR_OFF) {
            severity = fmax(severity, item->numbers[2]);
        }
    }
    return severity;
}

@ Here is the whole judgment. The best matrix is compared with the |earlier| usable ones that come
just before it.

@c
level_findings judge_level(job *work, const examination *level, const examination *best,
                           size_t earlier, const singver_equation *equation, suspect_list *suspects)
{
    const bool is_best = level == best;
    const double tolerance = tolerance_of(equation);
    findings grounds = judge_ceiling(work, level), found = {0};
    if (is_best && is_usable(level) && grounds.count == 0) {
        grounds = earlier > 0 ? judge_rising(work, level - earlier, earlier + 1) : grounds;
        judge_best(work, level, earlier > 0, equation->accuracy, &grounds);
    }
    if (is_best || grounds.count + level->found.count > 0) {
        found = placed(work, level, grounds, equation->accuracy, suspects);
    }
    const bool are_entries_wrong = heaviest(found) == SINGVER_FAULT;
    if (is_usable(level) && level->is_numbering_sure) {
        const answer_case asked = {level, earlier > 0 ? level - 1 : level, tolerance};
        add_answer(work, &found, asked,
                   is_best || is_worse_than_coarse(work, level, best, tolerance));
        if (!is_best && level->entries.cost.current > tolerance) {
            remark_on_cost(work, level, &found);
        }
    }
    if (is_best && is_usable(level) && heaviest(found) == SINGVER_REMARK) {
        add_findings(work, &found, judge_terms(work, level, equation));
    }
    return @[(level_findings){found, severity_of(level, found, are_entries_wrong)}@];
}
