@* The verdict with the true kernel.
This route ends in the same findings as the other two, and by the same rule the heaviest decides.
With the marks of~\see{marks}, it comes to this.
$$\vbox{\halign{#\hfil&&\quad#\hfil\cr
given&pass&fail&inconclusive\cr\tablerule
one matrix&every class is accurate&above the ceiling; a lone entry&between the two\cr
several&the best is, and none lags&a class stalls or lags&all are still falling\cr
an accuracy&the best is within it&it is not&we cannot measure so finely\cr}}$$
A wrong wavenumber or convention fails in any case, and so does any matrix that is above the
ceiling. Matrices on different meshes have nothing to say about each other, and each mesh is judged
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
        if (brief->error[kind] - brief->reference_error > TRUE_CEILING) {
            note_class(work, &found, BEYOND_ANY_RULE, SINGVER_FAULT, level, kind, TRUE_CEILING);
        }
    }
    return found;
}

@ The best matrix of a mesh must also be accurate. Far entries are so small that they would be
accurate whatever they held, so we ask besides that no whole range of them be grossly wrong.

@c
static void judge_best(job *work, const examination *level, bool has_earlier, double accuracy,
                       findings *found)
{
    const accuracy_summary *brief = &level->entries.brief;
    const singver_class kind = level->entries.largest->kind;
    const double bound = accuracy > 0 ? accuracy : TRUE_ACCURATE, error = worst_error(level);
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
    for (size_t k = 0; k < RANGES && accuracy == 0 && heaviest(*found) == SINGVER_REMARK; k++) {
        const distance_range *range = &brief->ranges[SINGVER_APART][k];
        if (range->count >= level->given->matrix->rows && range->largest > TRUE_NEGLIGIBLE &&
            sqrt(range->errors) > work->limit->gross * sqrt(range->sizes)) {
            NOTE(found, FAR_ENTRIES_LOST, SINGVER_DOUBT, 0, range->largest, range_start(k));
        }
    }
}

@ Several classes may be at fault, and we keep the most distant of those that matter beside the
worst. The rest would only repeat it. If the far band is as bad in proportion, its errors are small
only because its entries are, and no rule for closer pairs can be to blame.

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
        const double far = level->fit.far;
        if (found.count > 0 && found.items->code != BY_DISTANT &&
            far > fmin(work->limit->large, worst_error(level) / work->limit->gap)) {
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
    } else if (worst_error(level) > fmax(accuracy, TRUE_ACCURATE)) {
        found = find_lone_entries(work, &level->entries, clear, suspects);
    }
    if (found.count > 0 && !level->is_numbering_sure) {
        found.count = suspects->count = 0;
        NOTE(&found, NO_NUMBERING, SINGVER_DOUBT, 0, 0);
    }
    return found.count > 0 ? found : grounds;
}

@ Whatever the outcome, the user should know what we took the matrix to be, and what its error
costs. One part of an equation may also be too small to be tested, as the current term is for a long
wave. A CFIE whose second part has vanished is no CFIE. And a matrix of a few entries can be made to
fit by its factor alone.

@c
static findings remark_on(job *work, const examination *level, const singver_equation *equation)
{
    const accuracy_summary *brief = &level->entries.brief;
    const formulation *form = &brief->form;
    const scalar alpha = form->is_conjugate ? conj(form->constants[0]) : form->constants[0];
    const scalar beta = form->is_conjugate ? conj(form->constants[1]) : form->constants[1];
    const size_t n = level->given->matrix->rows;
    findings found = level->remarks;
    if (!equation->has_constants && !is_enough(work, n, 1)) {
        NOTE(&found, TOO_FEW_TO_FIT, SINGVER_DOUBT, 0, (double)n);
    } else if (!equation->has_constants) {
        const double time = !level->fit.knows_time ? NAN : form->is_conjugate ? -1 : 1;
        NOTE(&found, CONVENTIONS, SINGVER_REMARK, 0, creal(alpha), cimag(alpha), creal(beta),
             cimag(beta), time, form->is_flux, form->is_rotated);
    }
    for (size_t part = 0; part < 2 && form->kind != SINGVER_MFIE; part++) {
        @<Remark on this part if it is lost in the error@>@;
    }
    NOTE(&found, form->is_rotated ? NOT_SOLVED_ROTATED : n > MOST_SOLVED ? NOT_SOLVED_LARGE
         : isnan(brief->cost.current) ? NOT_SOLVED_SINGULAR : COST, SINGVER_REMARK, 0,
         brief->cost.current, brief->cost.cross_section, MOST_SOLVED);
    return found;
}

@ We weigh a part on one entry of the diagonal, that nearest to the worst error there.

@<Remark on this part if it is lost in the error@>=
const size_t i = level->entries.worst[SINGVER_SELF].row;
formulation alone = *form;
alone.constants[1 - part] = 0;
const six_terms values = terms_of_entry(level->entries.shape, i, i, form->wavenumber, VALUE_ALONE,
                                        work->limit->hiding);
const six_terms own = weights_of(&alone), all = weights_of(form);
const double portion = diagonal_size(&own, &values) / diagonal_size(&all, &values);
const double error = fmax(fmin(worst_error(level), TRUE_ACCURATE), brief->reference_error);
if (portion < work->limit->gap * error &&
    (form->constants[part] != 0 || !equation->has_constants)) {
    NOTE(&found, FAINT_PART, form->kind == SINGVER_CFIE && !equation->has_constants
         ? SINGVER_DOUBT : SINGVER_REMARK, 0, (double)part + 1, portion);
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

@ Here are the matrices of one mesh, from |first| to |last|. One matrix given twice is one matrix.
If the best has a fault, the others would only repeat it.

@c
static findings judge_mesh(job *work, const examination *levels, size_t first, size_t last,
                           const singver_equation *equation, suspect_list *suspects)
{
    findings found = {0};
    for (; last > first && is_usable(&levels[last]) && is_usable(&levels[last - 1]) &&
           is_same_matrix(work, &levels[last], &levels[last - 1]); last--) {
        NOTE(&found, SAME_MATRIX, SINGVER_REMARK, last, 0);
    }
    const examination *best = &levels[last];
    for (size_t k = last + 1; k-- > first && heaviest(found) < SINGVER_FAULT;) {
        findings grounds = judge_ceiling(work, &levels[k]);
        if (k == last && is_usable(best) && grounds.count == 0) {
            @<Gather the grounds against the best matrix@>@;
        }
        if (k == last || grounds.count + levels[k].found.count > 0) {
            add_on_level(work, &found,
                         placed(work, &levels[k], grounds, equation->accuracy, &suspects[k]), k);
        }
    }
    @<Say how accurate the best matrix is, and what it was taken for@>@;
    return found;
}

@ It is compared with those before it that have numbers to compare.

@<Gather the grounds against the best matrix@>=
size_t start = last;
while (start > first && is_usable(&levels[start - 1])) {
    start--;
}
if (start < last) {
    grounds = judge_rising(work, &levels[start], last + 1 - start, equation->accuracy);
}
judge_best(work, best, start < last, equation->accuracy, &grounds);

@ A pass leads with the accuracy. Conventions that were fitted to a matrix that is wrong as a whole
would only mislead.

@<Say how accurate the best matrix is, and what it was taken for@>=
if (best->is_compared) {
    findings notes = judge_junctions(work, best->entries.shape->mesh, 0);
    if (best->entries.brief.compared < 1) {
        NOTE(&notes, SAMPLED, SINGVER_REMARK, 0, best->entries.brief.compared);
    }
    const bool does_fit = best->is_numbering_sure && best->fit.far <= work->limit->large;
    if (is_usable(best) && (does_fit || heaviest(found) == SINGVER_REMARK)) {
        add_findings(work, &notes, remark_on(work, best, equation));
    }
    add_on_level(work, &found, notes, last);
}
if (heaviest(found) == SINGVER_REMARK) {
    findings lead = {0};
    note_class(work, &lead, ACCURATE, SINGVER_REMARK, best, best->entries.largest->kind,
               best->entries.brief.reference_error)->level = last;
    add_findings(work, &lead, found);
    found = lead;
}

@ Two files may hold one mesh to different numbers of digits.

@c
static bool is_same_mesh(const singver_mesh *a, const singver_mesh *b)
{
    bool is_same =
        a->count.triangles == b->count.triangles && a->count.unknowns == b->count.unknowns;
    for (size_t side = 0; is_same && side < 3 * a->count.triangles; side++) {
        is_same = magnitude(minus(side_point(a, side, 0), side_point(b, side, 0))) <=
                  TRUE_ACCURATE * side_length(a, side);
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
    while (place < count && !is_same_mesh(levels[place].given->mesh, level.given->mesh)) {
        place++;
    }
    while (place < count && is_same_mesh(levels[place].given->mesh, level.given->mesh) &&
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
    const size_t position = (size_t)(level->given - given) + 1, line = 0;
    singver_measures measures = {@[.name@] = level_name(work, given, position - 1),
        @[.position@] = position, @[.rows@] = a->rows, @[.n@] = a->columns,
        @[.h@] = mesh_size(level->given->mesh), @[.last_kept@] = NAN, @[.first_dropped@] = NAN,
        @[.smallest_fault@] = NAN, @[.triangle_error@] = level->entries.triangle_error,
        @[.triangle_count@] = level->is_compared ? level->given->mesh->count.triangles : 0};
    for (size_t metric = 0; metric < SINGVER_METRIC_COUNT; metric++) {
        measures.value[metric] = measures.order[metric] = NAN;
    }
    measures.value[SINGVER_ENTRY_ERROR] = level->is_compared ? level->entries.absolute : NAN;
    measures.precision = precision_name(work,
        precision_of(work, operator_lines(work, a, &line, 1), a->is_single, false));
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
    entry_survey *surveys = NEW(work, entry_survey, count);
    const ladder all = {count, NEW(work, measured_level, count), NAN, {0}, false, false};
    judgment judged = {all, NULL, surveys, {0}, suspects, SINGVER_PASS};
    for (size_t k = 0, first = 0; k < count; k++) {
        judged.all.levels[k].measures = measures_of(work, &levels[k], given);
        surveys[k] = levels[k].entries;
        surveys[k].brief.follows = k > first;
        if (k + 1 == count || !is_same_mesh(levels[k].given->mesh, levels[k + 1].given->mesh)) {
            add_findings(work, &judged.found,
                         judge_mesh(work, levels, first, k, equation, suspects));
            first = k + 1;
        }
    }
    judged.outcome = outcome_of(judged.found);
    return judged;
}
