@* The verdict with the true kernel.
This route ends in the same findings as the other two, and by the same rule the heaviest decides.
With the marks of~\see{marks}, it comes to this.
$$\vbox{\halign{#\hfil&&\quad#\hfil\cr
given&pass&fail&inconclusive\cr\tablerule
one matrix&every class is accurate&above the ceiling; a lone entry&between the two\cr
several&the best is, and none lags&a class stalls or lags&all are still falling\cr}}$$
That is for the entries; a pass also needs the right answer (\see{judging the answer}). A wrong
wavenumber or convention fails in any case, and so does any matrix that is above the ceiling. A user
may put an accuracy in place of our mark, and then a matrix that misses it fails; but every search
for a fault goes on as before. Matrices on different meshes have nothing to say about each other, and each mesh is judged
by itself.

@(true_kernel.h@>=
#ifndef SINGVER_TRUE_KERNEL_H
#define SINGVER_TRUE_KERNEL_H
#include "verdict/verdict.h"
judgment judge_true_kernel(job *work, const singver_level *given, size_t count,
                           const singver_equation *equation);
#endif

@ A matrix must be under the ceiling even if a better one follows. We never blame the solver
for an error that could be ours.

@c
#include "verdict/true_kernel.h"
#include "singular/statistics.h"
#include "verdict/answer.h"
#include "verdict/coverage.h"
#include "verdict/places.h"
#include "verdict/rising.h"
#include <string.h>
@;
static findings judge_ceiling(job *work, const examination *level)
{
    const accuracy_summary *brief = &level->entries.brief;
    findings found = {0};
    for (singver_class kind = SINGVER_CLASS_COUNT; kind-- > 0 && found.count == 0;) {
        if (brief->error[kind] - brief->reference_error > work->limit->ceiling) {
            note_class(work, &found, BEYOND_ANY_RULE, SINGVER_FAULT, level, kind, work->limit->ceiling);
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
    const double bound = accuracy > 0 ? accuracy : work->limit->accurate, error = worst_error(level);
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

@ Several classes may be at fault, and we keep the most distant of those that matter beside the
worst. The rest would only repeat it. If the far band is as bad in proportion, its errors are small
only because its entries are, and no rule for closer pairs can be to blame. If any range of far
entries is, no rule for triangles that touch can be.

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
        const double far = level->fit.far, any = level->entries.brief.answer[SINGVER_FAR];
        if (found.count > 0 && found.items->code != BY_DISTANT &&
            (far > fmin(work->limit->large, worst_error(level) / work->limit->gap) ||
             (found.items->code != BY_NEAR && any > worst_error(level) / work->limit->gap))) {
            found.count = 0;
        }
        if (found.count == 0 && far > work->limit->large) {
            NOTE(&found, UNRELATED, SINGVER_FAULT, 0, far);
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
usual comes first, since all that we say holds only without it. A matrix of a few entries can be made
to fit by its factor alone.

@c
static findings remark_on_form(job *work, const examination *level, const singver_equation *equation)
{
    const formulation *form = &level->entries.brief.form;
    const formulation own = form->is_conjugate ? in_other_time(*form) : *form;
    const scalar alpha = own.constants[0], beta = own.constants[1];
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
        NOTE(&found, CONVENTIONS, SINGVER_REMARK, 0, creal(alpha), cimag(alpha), creal(beta),
             cimag(beta), time, form->is_flux, form->is_rotated);
    }
    add_findings(work, &found, level->remarks);
    return found;
}

@ And what its error costs, unless that has been said, or why we do not know.

@c
static void remark_on_cost(job *work, const examination *level, findings *found)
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

@ The findings so far have had no level, and now get it. A level is {\it usable\/} if its errors
mean something: it has no defect, and is not wrong as a whole.

@c
static void add_on_level(job *work, findings *list, findings more, size_t level)
{
    for (size_t k = 0; k < more.count; k++) {
        add_finding(work, list, more.items[k])->level = level;
    }
}
@#
static bool is_usable(const examination *level)
{
    return level->is_compared && level->found.count == 0;
}

@ The answer is judged if the numbering is sure. Even so, a guess may have turned one of two distant
bodies end for end, which only the smallest entries would notice. So with a guess these findings
convict nobody. If the entries have already failed, a further doubt would be idle.

@c
static void add_answer(job *work, findings *found, answer_case asked, bool is_best)
{
    const examination *level = asked.level;
    const bool wants_doubts = is_best && heaviest(*found) < SINGVER_FAULT;
    findings more = is_usable(level) && level->is_numbering_sure ? judge_answer(work, asked)
                                                                 : @[(findings){0}@];
    if (more.count > 0 && level->is_numbering_guessed && wants_doubts) {
        NOTE(found, GUESS_IN_DOUBT, SINGVER_DOUBT, 0, 0);
    }
    for (finding *item = more.items; item < more.items + more.count; item++) {
        item->weight = level->is_numbering_guessed ? SINGVER_DOUBT : item->weight;
        if (item->weight == SINGVER_FAULT || wants_doubts) {
            add_finding(work, found, *item);
        }
    }
}

@ Every matrix has its own findings. One that is not the best of its mesh may be coarse, but it may
not have a fault. The best is compared with the |earlier| ones before it that have numbers to compare.
The {\it severity\/} is the size of the error on which a fault rests.

@c
typedef struct {
    findings found;
    double severity;
} level_findings;
@#
static level_findings judge_level(job *work, const examination *level, bool is_best, size_t earlier,
                                  const singver_equation *equation, suspect_list *suspects)
{
    const double tolerance = tolerance_of(equation);
    findings grounds = judge_ceiling(work, level), found = {0};
    if (is_best && is_usable(level) && grounds.count == 0) {
        grounds = earlier > 0 ? judge_rising(work, level - earlier, earlier + 1) : grounds;
        judge_best(work, level, earlier > 0, equation->accuracy, &grounds);
    }
    if (is_best || grounds.count + level->found.count > 0) {
        found = placed(work, level, grounds, equation->accuracy, suspects);
    }
    @<Find the |severity| of what is wrong with the entries@>@;
    add_answer(work, &found, @[(answer_case){level, earlier > 0 ? level - 1 : NULL, tolerance}@],
               is_best);
    if (is_best && is_usable(level) && heaviest(found) == SINGVER_REMARK) {
        add_findings(work, &found, judge_terms(work, level, equation));
    }
    if (!is_best && is_usable(level) && level->is_numbering_sure &&
        level->entries.cost.current > tolerance) {
        remark_on_cost(work, level, &found);
    }
    return @[(level_findings){found, severity}@];
}

@ A mistake in the whole shows best in the far band, where coarse rules add least to it. A fault that
only the answer shows is left with no severity, since the entries' faults name a place.

@<Find the |severity| of what is wrong with the entries@>=
const double severity = !level->is_compared ? INFINITY
    : level->found.count > 0 ? level->fit.far
    : heaviest(found) == SINGVER_FAULT ? worst_error(level) : 0;

@ Here are the matrices of one mesh, from |first| to |last|. One matrix given twice is one matrix.

@c
static void judge_mesh(job *work, const examination *levels, size_t first, size_t last,
                       const singver_equation *equation, level_findings *judged,
                       suspect_list *suspects)
{
    for (; last > first && is_usable(&levels[last]) && is_usable(&levels[last - 1]) &&
           is_same_matrix(work, &levels[last], &levels[last - 1]); last--) {
        NOTE(&judged[last].found, SAME_MATRIX, SINGVER_REMARK, 0, 0);
    }
    size_t start = last;
    while (start > first && is_usable(&levels[start - 1])) {
        start--;
    }
    singver_weight weight = SINGVER_REMARK;
    for (size_t k = first; k <= last; k++) {
        judged[k] = judge_level(work, &levels[k], k == last, k == last ? last - start : 0, equation,
                                &suspects[k]);
        weight = heaviest(judged[k].found) > weight ? heaviest(judged[k].found) : weight;
    }
    const examination *best = &levels[last];
    findings *found = &judged[last].found;
    @<Say how accurate the best matrix is, and what it was taken for@>@;
}

@ A pass leads with the accuracy. Conventions that were fitted to a matrix that is wrong as a whole
would only mislead.

@<Say how accurate the best matrix is, and what it was taken for@>=
if (best->is_compared) {
    add_findings(work, found, judge_junctions(work, best->entries.shape->mesh, 0));
    if (best->entries.brief.compared < 1) {
        NOTE(found, SAMPLED, SINGVER_REMARK, 0, best->entries.brief.compared);
    }
    const bool does_fit = best->is_numbering_sure && best->fit.far <= work->limit->large;
    if (is_usable(best) && (does_fit || weight == SINGVER_REMARK)) {
        add_findings(work, found, remark_on_form(work, best, equation));
        remark_on_cost(work, best, found);
    }
}
if (weight == SINGVER_REMARK && heaviest(*found) == SINGVER_REMARK) {
    findings lead = {0};
    note_class(work, &lead, ACCURATE, SINGVER_REMARK, best, best->entries.largest->kind,
               best->entries.brief.reference_error);
    add_findings(work, &lead, *found);
    *found = lead;
}

@ The worst fault leads. But one fault in several matrices is seen most clearly in the best of them,
which is the last; so an earlier one must be worse by a gap. Without a fault, the lead goes to the
last matrix that is accurate.

@c
static findings in_order(job *work, const level_findings *judged, size_t count)
{
    size_t lead = count - 1;
    while (lead > 0 && judged[lead].found.count == 1 && judged[lead].found.items->code == SAME_MATRIX) {
        lead--;
    }
    for (size_t k = lead; k-- > 0;) {
        lead = judged[k].severity > work->limit->gap * judged[lead].severity ? k : lead;
    }
    findings found = {0};
    add_on_level(work, &found, judged[lead].found, lead);
    for (size_t k = count; k-- > 0;) {
        if (k != lead) {
            add_on_level(work, &found, judged[k].found, k);
        }
    }
    return found;
}

@ Two files may hold one mesh to different numbers of digits.

@c
static bool is_same_mesh(const job *work, const singver_mesh *a, const singver_mesh *b)
{
    bool is_same =
        a->count.triangles == b->count.triangles && a->count.unknowns == b->count.unknowns;
    for (size_t side = 0; is_same && side < 3 * a->count.triangles; side++) {
        is_same = magnitude(minus(side_point(a, side, 0), side_point(b, side, 0))) <=
                  work->limit->accurate * side_length(a, side);
    }
    return is_same;
}

@ Folders may be named in any order, and a shell puts ``high'' before ``low''. So we sort them
ourselves, first by the entries that are apart, where a fault in a singular rule cannot mislead us.
If those are about equally good we go by the other classes in turn, and last by the far band.

@c
static bool is_less_accurate(const job *work, const examination *a, const examination *b)
{
    const double least = work->limit->six_digits;
    for (size_t k = 0; k <= SINGVER_CLASS_COUNT && a->is_compared && b->is_compared; k++) {
        const size_t kind = SINGVER_APART - smaller(k, SINGVER_APART);
        const double ratio = k == SINGVER_CLASS_COUNT ? a->fit.far / b->fit.far
            : fmax(a->entries.brief.error[kind], least) / fmax(b->entries.brief.error[kind], least);
        if (fmax(ratio, 1 / ratio) > work->limit->floor_margin) {
            return ratio > 1;
        }
    }
    return worst_error(a) > worst_error(b);
}

@ Each new level goes among those of its own mesh, or else after all of them.

@c
static void insert_level(const job *work, examination *levels, size_t count, examination level)
{
    size_t place = 0;
    while (place < count && !is_same_mesh(work, levels[place].given->mesh, level.given->mesh)) {
        place++;
    }
    while (place < count && is_same_mesh(work, levels[place].given->mesh, level.given->mesh) &&
           !is_less_accurate(work, &level, &levels[place])) {
        place++;
    }
    memmove(levels + place + 1, levels + place, (count - place) * sizeof *levels);
    levels[place] = level;
}

@ Of the measures that the other routes take, few apply.

@c
static singver_measures measures_of(job *work, const examination *level, const singver_level *given)
{
    const singver_matrix *a = level->given->matrix;
    const size_t position = (size_t)(level->given - given) + 1;
    singver_measures measures = {@[.name@] = level_name(work, given, position - 1),
        @[.position@] = position, @[.rows@] = a->rows, @[.n@] = a->columns,
        @[.h@] = mesh_size(level->given->mesh), @[.last_kept@] = NAN, @[.first_dropped@] = NAN,
        @[.smallest_fault@] = NAN, @[.triangle_error@] = level->entries.triangle_error,
        @[.triangle_count@] = level->is_compared ? level->given->mesh->count.triangles : 0};
    for (size_t metric = 0; metric < SINGVER_METRIC_COUNT; metric++) {
        measures.value[metric] = measures.order[metric] = NAN;
    }
    measures.value[SINGVER_ENTRY_ERROR] = level->is_compared ? level->entries.absolute : NAN;
    measures.precision = precision_name(work, level->data);
    return measures;
}

@ And this is the procedure.

@c
judgment judge_true_kernel(job *work, const singver_level *given, size_t count,
                           const singver_equation *equation)
{
    require_levels(work, given, count);
    examination *levels = NEW(work, examination, count);
    for (size_t k = 0; k < count; k++) {
        work->level = level_name(work, given, k);
        if (given[k].matrix == NULL || given[k].mesh == NULL) {
            job_fail(work, SINGVER_BAD_INPUT, "the %s is missing",
                     given[k].mesh ? "matrix A" : "mesh");
        }
        insert_level(work, levels, k, examine_matrix(work, &given[k], equation));
    }
    work->level = NULL;
    suspect_list *suspects = NEW(work, suspect_list, count);
    level_findings *found = NEW(work, level_findings, count);
    entry_survey *surveys = NEW(work, entry_survey, count);
    const ladder all = {count, NEW(work, measured_level, count), NAN, {0}, false, false};
    judgment judged = {all, NULL, surveys, {0}, suspects, SINGVER_PASS};
    for (size_t k = 0, first = 0; k < count; k++) {
        judged.all.levels[k].measures = measures_of(work, &levels[k], given);
        surveys[k] = levels[k].entries;
        surveys[k].brief.follows = k > first;
        if (k + 1 == count || !is_same_mesh(work, levels[k].given->mesh, levels[k + 1].given->mesh)) {
            judge_mesh(work, levels, first, k, equation, found, suspects);
            first = k + 1;
        }
    }
    judged.found = in_order(work, found, count);
    judged.outcome = outcome_of(judged.found);
    return judged;
}
