@* The survey.
This is the one pass in which a solver's matrix meets the reference. The reference comes a patch of
lines at a time, the solver's matrix a few of those lines at a time, and each such {\it tile\/} is
compared strip by strip. So the memory grows only like~$n$.
@^tile@>

@(survey.h@>=
#ifndef SINGVER_SURVEY_H
#define SINGVER_SURVEY_H
#include "verdict/accuracy.h"
typedef struct {
    const singver_matrix *matrix;
    double accuracy; /* of the reference */
    bool is_sampled;
} survey_terms;
entry_survey survey_entries(job *work, const body *shape, formulation form, survey_terms asked);
#endif

@ A patch fills a hundred megabytes. A tile is small enough to be still in the cache when it is
compared.

@d PATCH_ENTRIES 6500000
@d TILE_ENTRIES (1U << 19U)

@c
#include "verdict/survey.h"
#include "verdict/patches.h"
#include "verdict/strips.h"
#include <gsl/gsl_statistics_double.h>
#include <string.h>
@;
typedef struct {
    entry_survey *found;
    const singver_matrix *matrix;
    patch_walk walk;
    dipole_table *dipoles;
    loop_products loops;
    dense buffer; /* for a tile */
    size_t strip_count;
    strip *strips;
    line_record *records; /* for each strip, and each line of the tile */
    double *errors; /* for trimming the list */
} survey_work;
@<Merge the records@>@;
static void compare_tile(job *work, const survey_work *pass, size_t first)
{
    const line_request *patch = &pass->walk.lines;
    const size_t n = pass->buffer.rows, count = smaller(pass->buffer.columns, patch->count - first);
    dense lines = dense_columns(pass->buffer, 0, count);
    operator_read(work, pass->matrix, patch->which + first, lines);
    lines = lines.is_complex ? lines : dense_copy(work, lines, true);
    _Pragma("omp parallel for schedule(dynamic)")@;
    for (size_t s = 0; s < pass->strip_count; s++) {
        for (size_t k = 0; k < count; k++) {
            @<Compare line |k| of the tile in strip |s|@>@;
        }
    }
    for (size_t k = 0; k < count * pass->strip_count && *pass->found->wild == 0; k++) {
        const size_t line = k / pass->strip_count, s = k % pass->strip_count;
        merge_line(pass, patch->which[first + line], &pass->records[s * count + line]);
    }
    job_release(work, pass->buffer.is_complex ? NULL : lines.data);
}

@ The threads take turns at the list.

@<Compare line |k| of the tile in strip |s|@>=
strip *part = &pass->strips[s];
compare_line(&@[(line_task){pass->walk.exact, pass->dipoles, &pass->loops, patch->is_wanted,
    work->limit->large, patch->which[first + k], (const scalar *)lines.data + k * n,
    patch->entries + (first + k) * n, part, &pass->records[s * count + k]}@]);
if (part->listed > 0) {
    _Pragma("omp critical(list_of_errors)")@;
    {
        while (part->listed > 0) {
            list_entry(pass->found, &part->list[--part->listed], pass->errors);
        }
        part->cut = pass->found->cut;
    }
}

@ An unknown has a row and a column. What we learn of either tells also of its two triangles.

@<Merge the records@>=
static void merge_unknown(entry_survey *found, size_t i, bool is_column, const line_record *record)
{
    const singver_mesh *mesh = found->shape->mesh;
    const size_t index = i + (is_column ? mesh->count.unknowns : 0);
    for (size_t half = 0; half < 2; half++) {
        double *of_triangle = &found->triangle_error[mesh->sides[2 * i + half] / 3];
        *of_triangle = fmax(*of_triangle, record->error[half]);
        found->line_error[index] = fmax(found->line_error[index], record->error[half]);
    }
    found->line_vote[index] += (long)record->vote;
}
@#
static void merge_line(const survey_work *pass, size_t line, const line_record *record)
{
    const bool by_columns = pass->matrix->by_columns;
    merge_unknown(pass->found, line, by_columns, record);
    add_radiating_sums(pass->dipoles, &record->radiating);
    add_probe_sums(&pass->loops, line, &record->on_loops);
    if (record->wild > 0) {
        pass->found->wild[by_columns] = line + 1;
        pass->found->wild[!by_columns] = record->wild;
    }
}

@ The strips are merged at the end, from first to last.

@<Merge the records@>=
static void merge_strip(entry_survey *found, const strip *part, bool by_columns)
{
    for (size_t k = 0; k < part->count; k++) {
        const line_record record = {@[.error@] = {part->error[0][k], part->error[1][k]},
                                    @[.vote@] = part->vote[k]};
        merge_unknown(found, part->first + k, !by_columns, &record);
    }
    for (singver_class kind = 0; kind < SINGVER_CLASS_COUNT; kind++) {
        @<Merge what the strip knows of this class@>@;
    }
    if (part->greatest_distance >= found->greatest_distance) {
        found->greatest_distance = part->greatest_distance;
        found->farthest = part->farthest;
    }
    found->above = fmax(found->above, part->halves[!by_columns]);
    found->below = fmax(found->below, part->halves[by_columns]);
    found->absolute = fmax(found->absolute, part->absolute);
}

@ For the time being |compared| is a count.

@<Merge what the strip knows of this class@>=
for (size_t k = 0; k < RANGES; k++) {
    distance_range *range = &found->brief.ranges[kind][k];
    const distance_range more = part->ranges[(size_t)kind * RANGES + k];
    *range = @[(distance_range){range->count + more.count, fmax(range->largest, more.largest),
        range->errors + more.errors, range->sizes + more.sizes, range->bounds + more.bounds}@];
    found->brief.compared += (double)more.count;
}
if (part->worst[kind].error >= 0 && !(part->worst[kind].error <= found->brief.error[kind])) {
    found->worst[kind] = part->worst[kind];
    found->brief.error[kind] = part->worst[kind].error;
}

@ The reference is asked for the same lines as the solver's matrix, rows or columns as they may be.

@c
entry_survey survey_entries(job *work, const body *shape, formulation form, survey_terms asked)
{
    const singver_matrix *a = asked.matrix;
    const size_t n = a->rows, listed = 2 * n * LISTED_PER_UNKNOWN;
    entry_survey found = {@[.shape@] = shape, @[.brief@] = empty_summary(form),
        @[.triangle_error@] = NEW(work, double, shape->mesh->count.triangles),
        @[.line_error@] = NEW(work, double, 2 * n), @[.line_vote@] = NEW(work, long, 2 * n)};
    const size_t mark = job_mark(work), width = smaller(n, 1 + TILE_ENTRIES / n);
    const size_t count = (n + STRIP - 1) / STRIP;
    reference_operator *exact = make_reference(work, shape, form, asked.accuracy, a->by_columns);
    const patch_walk walk = start_patches(work, exact, PATCH_ENTRIES, asked.is_sampled);
    dipole_table dipoles = make_dipoles(work, exact);
    survey_work pass = {&found, a, walk, &dipoles,
        start_products(work, exact, walk.order, walk.whole),
        dense_new(work, n, width, a->is_complex), count, NEW(work, strip, count),
        NEW(work, line_record, count * width), NEW(work, double, listed)};
    found.largest = NEW(work, wrong_entry, listed);
    @<Compare every patch@>@;
    @<Finish the survey@>@;
    @<Measure what decides the answer@>@;
    job_release(work, walk.lines.entries);
    const wrong_entry *list = found.largest;
    found.largest = memcpy(NEW(work, wrong_entry, found.count), list, found.count * sizeof *list);
    REWIND_BUT(work, mark, found.largest, found.cost.change.data, found.loops.trace.data);
    return found;
}

@ A wild entry ends it early.

@<Compare every patch@>=
for (size_t s = 0; s < count; s++) {
    start_strip(&pass.strips[s], shape, s * STRIP);
}
while (*found.wild == 0 && next_patch(work, &pass.walk)) {
    for (size_t first = 0; first < pass.walk.lines.count; first += width) {
        compare_tile(work, &pass, first);
    }
}

@ The strips now hand in their records.

@<Finish the survey@>=
double largest = 0;
found.brief.compared = 0;
for (size_t s = 0; s < count; s++) {
    merge_strip(&found, &pass.strips[s], a->by_columns);
    largest = fmax(largest, pass.strips[s].largest);
}
found.absolute /= largest;
found.brief.compared /= (double)(n * n);
found.brief.reference_error = exact->error;
found.least_scale = gsl_stats_min(exact->scale, 1, n);
finish_list(&found, pass.errors);

@ A system that is small enough to solve is one patch, so we have all of its reference.

@<Measure what decides the answer@>=
found.cost = @[(error_cost){NAN, NAN, NAN, NAN, {0}}@];
if (n <= MOST_SOLVED && walk.count == 1 && has_stable_solution(&form) && *found.wild == 0) {
    const dense lines = {n, n, true, (double *)walk.lines.entries};
    found.cost =
        cost_of_error(work, exact, a->by_columns ? lines : dense_turned(work, lines, TRANSPOSED),
                      dense_copy(work, operator_dense(work, a), true));
}
found.radiating = radiating_error(work, &dipoles);
found.loops = loop_error(work, &pass.loops);
double *answer = found.brief.answer;
answer[SINGVER_CURRENT] = found.cost.current;
answer[SINGVER_CROSS_SECTION] = found.cost.cross_section;
answer[SINGVER_RADIATING] = found.radiating.whole;
answer[SINGVER_LOOPS] = found.loops.error;
for (size_t range = 0; range < RANGES; range++) {
    answer[SINGVER_FAR] = fmax(answer[SINGVER_FAR], far_error(work, &found, range).error);
}
