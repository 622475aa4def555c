@* Measuring the ladder.
This is the first stage of a verdict, and the only one that writes to a level. It leaves every
number that the findings will need, and judges none of them.

@(measure.h@>=
#ifndef SINGVER_MEASURE_H
#define SINGVER_MEASURE_H
#include "verdict/diagnosis.h"
const posed_problem *pose_levels(job *work, ladder *all, const singver_level *given,
                                 const singver_options *options);
const error_map *measure_levels(job *work, ladder *all, const posed_problem *posed);
#endif

@ All levels are posed before any is read, so that bad input is refused at once. The constructed
solution is built on the coarsest mesh if the others refine it, and otherwise on each mesh itself.

@c
#include "verdict/measure.h"
#include "singular/statistics.h"
#include "verdict/cut.h"
#include "verdict/metrics.h"
@;
const posed_problem *pose_levels(job *work, ladder *all, const singver_level *given,
                                 const singver_options *options)
{
    posed_problem *posed = options->problem == NULL ? NULL : NEW(work, posed_problem, all->count);
    const singver_mesh *coarse =
        posed == NULL ? NULL : given[all->levels->measures.position - 1].mesh;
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

@c
const error_map *measure_levels(job *work, ladder *all, const posed_problem *posed)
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
it stands two gaps above what the reference leaves, on a level that is large enough to be searched.
A triangle shows the worst of its unknowns, and an unknown the root mean square of its row or its
column.

@<Add the comparison to the level's measures@>=
singver_measures *measures = &level->measures;
const size_t n = measures->n;
const double gap = work->limit->gap,
    left = is_enough(work, n, SOME) || both->raw.size <= both->rounding ? both->adjusted.size : 1;
level->truncation_unit = level->norm / (measures->h * measures->h);
measures->value[SINGVER_TRUNCATION] *= level->truncation_unit;
level->floors[SINGVER_TRUNCATION] *= level->truncation_unit;
measures->value[SINGVER_ENTRY_ERROR] = both->raw.size;
measures->is_rounding[SINGVER_ENTRY_ERROR] =
    both->raw.size <= fmin(both->raw.floor, both->rounding + both->noise);
measures->smallest_fault =
    fmax(2 * gap * both->rounding + both->adjusted.size, fmin(2 * gap * gap * left,
    2 * (both->faint + both->noise + both->crudest)));
measures->triangle_count = posed[k].mesh->count.triangles;
double *colours = NEW(work, double, measures->triangle_count);
for (size_t j = 0; j < 2 * n; j++) {
    double *colour = &colours[posed[k].mesh->sides[j] / 3];
    *colour =
        fmax(*colour, fmax(maps[k].errors[j / 2], maps[k].errors[n + j / 2]) / sqrt((double)n));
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
