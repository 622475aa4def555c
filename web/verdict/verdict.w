@* The verdict.
Now we can put the stages together. The first measures, and is the only one that writes to a level.
The second derives findings from what was measured. The third is a line long.
@^verdict@>

@(verdict.h@>=
#ifndef SINGVER_VERDICT_H
#define SINGVER_VERDICT_H
#include "verdict/repair.h"
#include "verdict/ladder.h"
typedef struct {
    ladder all;
    const error_map *maps; /* |NULL| without a problem */
    findings found;
    const suspect_list *suspects; /* for each level */
    singver_outcome outcome;
} judgment;
findings judge_data(job *work, const measured_level *level, size_t k);
findings remark_on_solution(job *work, const measured_level *level);
judgment judge_ladder(job *work, const singver_level *given, size_t count,
                      const singver_options *options);
#endif

@ Here is the procedure. A defect in the data of any level ends the inquiry.

@c
#include "verdict/verdict.h"
#include "verdict/cut.h"
#include "verdict/entries.h"
#include "verdict/metrics.h"
@<Measure@>@;
@<Derive the findings@>@;
judgment judge_ladder(job *work, const singver_level *given, size_t count,
                      const singver_options *options)
{
    @<Refuse options that make no sense@>@;
    ladder all = arrange_ladder(work, given, count, options);
    const posed_problem *posed = pose_levels(work, &all, given, options);
    suspect_list *suspects = NEW(work, suspect_list, count);
    findings found = {0};
    for (size_t k = 0; k < count; k++) {
        work->level = all.levels[k].measures.name;
        open_level(work, &all.levels[k]);
        add_findings(work, &found, judge_data(work, &all.levels[k], k));
        suspects[k] = all.levels[k].suspects.list;
    }
    const error_map *maps = found.count > 0 ? NULL : measure(work, &all, posed);
    found = found.count > 0 ? found : derive(work, &all, maps, options, suspects);
    static const singver_outcome outcomes[] = {SINGVER_PASS, SINGVER_INCONCLUSIVE, SINGVER_FAIL};
    return @[(judgment){all, maps, found, suspects, outcomes[heaviest(found)]}@];
}

@ A verdict finds its own rank, since one that was dictated could hide a fault.

@<Refuse options that make no sense@>=
if (given == NULL || count == 0 || count > MOST_LEVELS) {
    job_fail(work, SINGVER_BAD_INPUT, "a ladder has from 1 to %d levels, not %zu", MOST_LEVELS,
             given == NULL ? 0 : count);
}
if (!(options->order >= 0 && isfinite(options->order)) || options->dimension < 0) {
    job_fail(work, SINGVER_BAD_INPUT, "the order and the dimension must be positive");
}
if (options->rank > 0 || options->tolerance != 0) {
    job_fail(work, SINGVER_BAD_INPUT,
             "a verdict finds the rank itself; use expect_rank to check it");
}

@ All levels are posed before any is read, so that bad input is refused at once. The constructed
solution is built on the coarsest mesh if the others refine it, and otherwise on each mesh itself.

@<Measure@>=
static const posed_problem *pose_levels(job *work, const ladder *all, const singver_level *given,
                                        const singver_options *options)
{
    posed_problem *posed = options->problem == NULL ? NULL : NEW(work, posed_problem, all->count);
    const singver_mesh *coarse = posed == NULL ? NULL : given[all->levels->measures.position - 1].mesh;
    for (size_t k = 0; k < all->count && coarse != NULL; k++) {
        coarse = given[k].mesh == coarse || find_parents(work, given[k].mesh, coarse) != NULL
                     ? coarse
                     : NULL;
    }
    for (size_t k = 0; k < all->count; k++) {
        measured_level *level = &all->levels[k];
        const singver_level *own = &given[level->measures.position - 1];
        work->level = level->measures.name;
        if (posed != NULL) {
            posed[k] = pose_problem(work, level, own, coarse, options);
        } else {
            level->system = given_system(work, own);
            note_precision(work, level, options->single_precision);
        }
    }
    return posed;
}

@ With a mesh we know the rank that the matrix should have, and have no need of a full
factorization.

@<Measure@>=
static const error_map *measure(job *work, ladder *all, const posed_problem *posed)
{
    measure_ladder(work, all, posed == NULL ? 0
        : rank_of_factors(work, *posed[all->count - 1].made.system.matrix->factored));
    error_map *maps = posed == NULL ? NULL : NEW(work, error_map, all->count);
    comparison *compared = NEW(work, comparison, all->count);
    for (size_t k = 0; k < all->count; k++) {
        work->level = all->levels[k].measures.name;
        if (posed == NULL) {
            find_empty_lines(work, &all->levels[k]);
        } else {
            compared[k] = compare_entries(work, &all->levels[k], posed[k]);
        }
    }
    for (size_t k = 0; k < all->count && posed != NULL; k++) {
        measured_level *level = &all->levels[k];
        comparison *both = &compared[k];
        work->level = level->measures.name;
        @<Offer the level the rules of the others@>@;
        maps[k] = map_errors(work, both);
        @<Add the comparison to the level's measures@>@;
    }
    work->level = NULL;
    @<Record the order of every metric on every level@>@;
    return maps;
}

@ A solver is likely to use the same rule on all of them.

@<Offer the level the rules of the others@>=
for (const comparison *other = compared; other < compared + all->count; other++) {
    if (both->adjusted.size > both->rounding && other != both && other->quadrature > 0) {
        adopt_rule(work, both, &other->reference, -1);
    }
}

@ The truncation error is now divided by~$h^2$, as in the paper. A wrong entry is sure to be seen if
it stands two gaps above what the reference leaves. A triangle shows the worst of its unknowns, and
an unknown the root mean square of its row or its column.

@<Add the comparison to the level's measures@>=
singver_measures *measures = &level->measures;
const size_t n = measures->n;
const double gap = work->limit->gap, left = both->adjusted.size;
level->truncation_unit = level->norm / (measures->h * measures->h);
measures->value[SINGVER_TRUNCATION] *= level->truncation_unit;
level->floors[SINGVER_TRUNCATION] *= level->truncation_unit;
measures->value[SINGVER_ENTRY_ERROR] = both->raw.size;
measures->is_rounding[SINGVER_ENTRY_ERROR] =
    both->raw.size <= fmin(both->raw.floor, both->rounding + both->noise);
measures->smallest_fault = fmax(2 * gap * both->rounding + left, fmin(2 * gap * gap * left,
    2 * (both->faint + both->noise + work->limit->ceiling_margin * both->one_point)));
measures->triangle_count = posed[k].mesh->count.triangles;
double *colours = NEW(work, double, measures->triangle_count);
for (size_t j = 0; j < 2 * n; j++) {
    double *colour = &colours[posed[k].mesh->sides[j] / 3];
    *colour = fmax(*colour, fmax(maps[k].errors[j / 2], maps[k].errors[n + j / 2]) / sqrt((double)n));
}
measures->triangle_error = colours;

@ An error that has the expected order is not called rounding, whatever its floor.

@<Record the order of every metric on every level@>=
for (size_t m = 0; m < SINGVER_METRIC_COUNT; m++) {
    const series errors = series_of(work, all, (singver_metric)m);
    for (size_t k = 0; k < all->count; k++) {
        singver_measures *measures = &all->levels[k].measures;
        measures->order[m] = series_order(&errors, k);
        measures->is_rounding[m] &=
            m > SINGVER_DISCRETIZATION ||
            !(fabs(measures->order[m] / all->order - 1) < work->limit->loose_slack) ||
            measures->value[m] < work->limit->nine_digits * all->levels[k].size;
    }
}

@ Two sets of findings concern one level alone, and \.{singver solve} has a use for them too. A rank
near $n$ is normal for a differential equation, but with a manufactured Green's function it is a
clue.

@<Derive the findings@>=
findings judge_data(job *work, const measured_level *level, size_t k)
{
    findings found = {0};
    if (level->defect != NO_DEFECT) {
        const dense vector = level->defect == BAD_RHS ? level->system.rhs : level->system.exact;
        NOTE(&found, (finding_code)(NAN_IN_MATRIX + level->defect - BAD_ENTRY), SINGVER_FAULT, k,
             (double)(level->defect == BAD_ENTRY ? level->found.broken_row : dense_largest_at(vector) + 1),
             (double)level->found.broken_column);
    }
    return found;
}
@#
static findings remark_on_cut(job *work, const measured_level *level, size_t k)
{
    const singver_measures *measures = &level->measures;
    findings found = {0};
    if (!measures->rank_is_clear) {
        NOTE(&found, UNCLEAR_RANK, SINGVER_REMARK, k, (double)measures->rank);
    }
    if (level->is_full && 2 * measures->rank > measures->n) {
        NOTE(&found, NO_SMALL_RANK, SINGVER_REMARK, k, (double)measures->rank, (double)measures->n);
    }
    return found;
}

@ A lone solution is easily misread without a word on how it was reached.

@<Derive the findings@>=
findings remark_on_solution(job *work, const measured_level *level)
{
    findings found = remark_on_cut(work, level, 0);
    if (level->found.kind == CUT_AT_NOISE && !level->is_full) {
        NOTE(&found, NOISE, SINGVER_REMARK, 0, level->found.model.left_out / level->found.facts.largest);
    }
    if (!level->measures.is_rounding[SINGVER_RESIDUAL]) {
        NOTE(&found, INCONSISTENT, SINGVER_REMARK, 0, 0);
    }
    return found;
}

@ A pass is worth only as much as the smallest fault that it rules out, so we state that.

@<Derive the findings@>=
static findings derive(job *work, const ladder *all, const error_map *maps,
                       const singver_options *options, suspect_list *suspects)
{
    const size_t finest = all->count - 1;
    const measured_level *fine = &all->levels[finest];
    findings found = {0};
    bool is_by_metrics = maps == NULL;
    if (maps == NULL) {
        found = judge_structure(work, all, options);
        add_findings(work, &found, judge_convergence(work, all));
        add_findings(work, &found, judge_demands(work, all, options));
    } else {
        @<Judge by the exact system@>@;
    }
    add_findings(work, &found, all->checks);
    if (fine->size == 0) {
        NOTE(&found, ZERO_SOLUTION, SINGVER_DOUBT, finest, 0);
    }
    if (heaviest(found) == SINGVER_REMARK) {
        NOTE(&found, fine->is_full ? RULES_OUT_IN_PART : RULES_OUT, SINGVER_REMARK, finest,
             fine->measures.smallest_fault);
    } else if (is_by_metrics) {
        @<Hand over the suspects that the levels found for themselves@>@;
        add_findings(work, &found, remark_on_cut(work, fine, finest));
    }
    return found;
}

@ When the matrix and the vectors have all been checked entry by entry, the solver is right, and a
metric that has not reached second order is telling us about the meshes. The metrics keep their vote
only if the solver has its own solution, or the user expects more than the method can give.

@<Judge by the exact system@>=
const diagnosis told = diagnose(work, all, maps);
found = judge_entries(work, all, maps, &told, suspects);
if (heaviest(found) < SINGVER_FAULT) {
    const findings vectors = judge_vectors(work, all, maps, suspects),
                   coverage = judge_coverage(work, all, maps), metrics = judge_convergence(work, all);
    is_by_metrics = all->order > 2 || (vectors.count > 0 && vectors.items->code == OTHER_SOLUTION);
    add_findings(work, &found, vectors);
    add_findings(work, &found, coverage);
    if (is_by_metrics || heaviest(metrics) == SINGVER_REMARK) {
        add_findings(work, &found, metrics);
    } else if (heaviest(found) == SINGVER_REMARK) {
        NOTE(&found, IRREGULAR_METRICS, SINGVER_REMARK, NO_LEVEL, 0);
    }
    if (maps[finest].both->rounding * work->limit->gap <= work->limit->large) {
        add_findings(work, &found, judge_demands(work, all, options));
    }
}

@ If the first finding names no place, the worst suspect of its level is put before it.

@<Hand over the suspects that the levels found for themselves@>=
for (size_t k = 0; k < all->count; k++) {
    suspects[k] = all->levels[k].suspects.list;
}
const finding first = *found.items;
if (first.weight == SINGVER_FAULT && first.code <= OBSCURED && suspects[first.level].count > 0) {
    const singver_suspect *worst = suspects[first.level].items;
    findings placed = {0};
    NOTE(&placed, SUSPECT, SINGVER_FAULT, first.level, worst->kind, (double)worst->row,
         (double)worst->column, worst->relative_error);
    add_findings(work, &placed, found);
    found = placed;
}
