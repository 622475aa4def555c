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
for a fault goes on as before. Matrices on different meshes have nothing to say about each other,
and each mesh is judged by itself.

@(true_kernel.h@>=
#ifndef SINGVER_TRUE_KERNEL_H
#define SINGVER_TRUE_KERNEL_H
#include "verdict/verdict.h"
judgment judge_true_kernel(job *work, const singver_level *given, size_t count,
                           const singver_equation *equation);
#endif

@ Here are the matrices of one mesh, from |first| to |last|. One matrix given twice is one matrix.

@c
#include "verdict/true_kernel.h"
#include "verdict/coverage.h"
#include "verdict/grounds.h"
#include "verdict/rising.h"
#include <string.h>
@;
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
    const examination *best = &levels[last];
    singver_weight weight = SINGVER_REMARK;
    for (size_t k = first; k <= last; k++) {
        judged[k] = judge_level(work, &levels[k], best, k == last ? last - start : 0, equation,
                                &suspects[k]);
        weight = heaviest(judged[k].found) > weight ? heaviest(judged[k].found) : weight;
    }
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

@ The findings so far have had no level, and now get it. The worst fault leads. But one fault in
several matrices is seen most clearly in the best of them, which is the last that was judged; so an
earlier one must be worse by a gap.

@c
static void add_on_level(job *work, findings *list, findings more, size_t level)
{
    for (size_t k = 0; k < more.count; k++) {
        add_finding(work, list, more.items[k])->level = level;
    }
}
@#
static findings in_order(job *work, const level_findings *judged, size_t count)
{
    size_t lead = count - 1;
    while (judged[lead].found.count == 1 && judged[lead].found.items->code == SAME_MATRIX) {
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
        if (k + 1 == count ||
            !is_same_mesh(work, levels[k].given->mesh, levels[k + 1].given->mesh)) {
            judge_mesh(work, levels, first, k, equation, found, suspects);
            first = k + 1;
        }
    }
    judged.found = in_order(work, found, count);
    judged.outcome = outcome_of(judged.found);
    return judged;
}
