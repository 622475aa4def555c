@* Comparing the entries.
This is the one pass in which a solver's entries meet the reference. There may be $10^8$ of them, and
the reference has cost only some seventy nanoseconds for each, so the bookkeeping must be quick and
must be shared among the threads. Yet its result may not depend on their number. Largest values and
counts come out the same in any order. Sums do not, and neither does the choice between equals; so each
line gets a record of its own, and those are merged in a fixed order.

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
static inline bool is_wild(scalar value) /* not a number, or too large to be squared */
{
    return !(creal(value) * creal(value) + cimag(value) * cimag(value) <= DBL_MAX);
}
#endif

@ Here is what a line yields, and what a thread gathers about the lines that cross its own.

@c
#include "verdict/survey.h"
#include "verdict/patches.h"
#include <string.h>
@;
typedef struct {
    distance_range ranges[SINGVER_CLASS_COUNT][RANGES];
    wrong_entry worst[SINGVER_CLASS_COUNT], farthest;
    double greatest_distance;
    double halves[2]; /* the largest errors before the diagonal and after it */
    double absolute, largest; /* of $\abs{A_{ij}-R_{ij}}$ and of $\abs{R_{ij}}$ */
    long vote;
    size_t wild; /* a place, from 1 */
} line_record;
typedef struct {
    double *place_error, *triangle_error;
    long *place_vote;
    closest_pair *nearest; /* for each triangle, the nearer of the present line's two */
    wrong_entry *candidates; /* for the list */
    size_t count;
    double cut; /* as this thread last saw it */
} thread_record;
typedef struct {
    const reference_operator *exact;
    const bool *is_wanted;
    double large;
    uint32_t line;
    dense values;
    const scalar *right;
} line_task;
@<Record one entry@>@;
@<Compare one line@>@;
@<Merge the records@>@;

@ A range begins where $(1+d)^4$ passes a power of two, so we can read its number off the exponent.

@<Record one entry@>=
static inline double larger(double a, double b)
{
    return a > b ? a : b;
}
@#
static inline size_t range_of(double distance)
{
    _Static_assert(RANGES_AN_OCTAVE == 4, "the power below is the fourth");
    const double square = (1 + distance) * (1 + distance), fourth = square * square;
    uint64_t bits = 0;
    memcpy(&bits, &fourth, sizeof bits);
    return smaller(RANGES - 1, (bits >> (DBL_MANT_DIG - 1U)) - (DBL_MAX_EXP - 1U));
}

@ Each entry goes into every record that it may belong to. For the vote, an entry is right if it is
within a tenth of itself.

@<Record one entry@>=
static inline void record_error(const line_task *task, uint32_t place, const closest_pair *pair,
                                double error, double size_squared, line_record *own,
                                thread_record *crossing)
{
    distance_range *range = &own->ranges[pair->kind][range_of(pair->distance)];
    const long vote = pair->kind != SINGVER_APART ? 0
                      : error * error <= task->large * task->large * size_squared ? 1 : -1;
    *range = @[(distance_range){range->count + 1, larger(range->largest, error),
                                range->errors + error * error, range->sizes + size_squared}@];
    if (place != task->line) {
        own->halves[place > task->line] = larger(own->halves[place > task->line], error);
    }
    own->vote += vote;
    crossing->place_vote[place] += vote;
    crossing->place_error[place] = larger(crossing->place_error[place], error);
    for (size_t k = 0; k < 2; k++) {
        if (error > crossing->triangle_error[pair->triangles[k]]) {
            crossing->triangle_error[pair->triangles[k]] = error;
        }
    }
}

@ Nearly all entries are far apart, and their closest pair is found from a table that we make once for
the line.

@<Compare one line@>=
static void find_nearest(const line_task *task, closest_pair *nearest)
{
    const body *shape = &task->exact->shape;
    const uint32_t *sides = shape->mesh->sides + 2 * (size_t)task->line;
    const facet own[] = {shape->facets[sides[0] / 3], shape->facets[sides[1] / 3]};
    for (size_t t = 0; t < shape->mesh->count.triangles; t++) {
        const facet *other = &shape->facets[t];
        const vector3 apart[] = {minus(own[0].centre, other->centre),
                                 minus(own[1].centre, other->centre)};
        const double squares[] = {dot(apart[0], apart[0]), dot(apart[1], apart[1])};
        const double units[] = {larger(own[0].longest, other->longest),
                                larger(own[1].longest, other->longest)};
        const double ratio = units[0] / units[1];
        const size_t k = squares[1] * ratio * ratio < squares[0];
        nearest[t] =
            @[(closest_pair){{sides[k] / 3, t}, SINGVER_APART, sqrt(squares[k]) / units[k]}@];
    }
}

@ On the diagonal, both triangles of the unknown are as close as can be.

@<Compare one line@>=
static closest_pair near_pair(const line_task *task, size_t place)
{
    const uint32_t *sides = task->exact->shape.mesh->sides + 2 * place;
    return place == task->line ? @[(closest_pair){{sides[0] / 3, sides[1] / 3}, SINGVER_SELF, 0}@]
        : task->exact->matrix.by_columns ? closest_pair_of(&task->exact->shape, place, task->line)
                                         : closest_pair_of(&task->exact->shape, task->line, place);
}
@#
static wrong_entry entry_at(const line_task *task, uint32_t place, singver_class kind, double error)
{
    const bool by_columns = task->exact->matrix.by_columns;
    const double scale = task->exact->scale[task->line] * task->exact->scale[place];
    const scalar right = task->right[place] / scale;
    return @[(wrong_entry){by_columns ? place : task->line, by_columns ? task->line : place, kind,
        error, sqrt(creal(right) * creal(right) + cimag(right) * cimag(right)),
        dense_get(task->values, place, 0), scale}@];
}

@ A wild entry ends the comparison, whether or not it is in the sample.

@<Compare one line@>=
static void compare_line(const line_task *task, line_record *own, thread_record *crossing)
{
    const uint32_t *sides = task->exact->shape.mesh->sides;
    uint32_t farthest = 0;
    closest_pair far_pair = {@[.distance@] = -1};
    double far_error = 0;
    *own = @[(line_record){@[.worst@] = {{@[.error@] = -1}, {@[.error@] = -1}, {@[.error@] = -1},
                                         {@[.error@] = -1}}}@];
    find_nearest(task, crossing->nearest);
    for (uint32_t place = 0; place < task->values.rows; place++) {
        const scalar value = dense_get(task->values, place, 0);
        if (is_wild(value)) {
            own->wild = place + 1;
            return;
        }
        if (task->is_wanted == NULL || task->is_wanted[place]) {
            @<Measure the error of this entry, and record it@>@;
        }
    }
    own->greatest_distance = far_pair.distance;
    own->farthest = entry_at(task, farthest, far_pair.kind, far_error);
}

@ An entry is divided by its scale before anything is squared. Even so the square may overflow, and
then we take more care.

@<Measure the error of this entry, and record it@>=
const double scale = task->exact->scale[task->line] * task->exact->scale[place], unit = 1 / scale;
const scalar right = unit * task->right[place], wrong = unit * (value - task->right[place]);
const double square = creal(wrong) * creal(wrong) + cimag(wrong) * cimag(wrong);
const double error = square <= DBL_MAX ? sqrt(square) : cabs(wrong);
const double size_squared = creal(right) * creal(right) + cimag(right) * cimag(right);
const closest_pair *plus = &crossing->nearest[sides[2 * (size_t)place] / 3],
    *other = &crossing->nearest[sides[2 * (size_t)place + 1] / 3];
closest_pair pair = *(other->distance < plus->distance ? other : plus);
if (pair.distance <= CANNOT_TOUCH) {
    pair = near_pair(task, place);
}
record_error(task, place, &pair, error, size_squared, own, crossing);
own->absolute = larger(own->absolute, error * scale);
own->largest = larger(own->largest, sqrt(size_squared) * scale);
@<Keep the entry itself if it may be wanted@>@;

@ That is seldom so, once the first few lines have raised the cut.

@<Keep the entry itself if it may be wanted@>=
if (error > own->worst[pair.kind].error) {
    own->worst[pair.kind] = entry_at(task, place, pair.kind, error);
}
if (error > crossing->cut) {
    crossing->candidates[crossing->count++] = entry_at(task, place, pair.kind, error);
}
if (pair.distance >= far_pair.distance) {
    far_pair = pair;
    farthest = place;
    far_error = error;
}

@ Lines are merged into the survey one after another. For the time being |absolute| is not divided by
anything.

@<Merge the records@>=
static void merge_line(entry_survey *found, const line_record *own, size_t line, bool by_columns)
{
    const size_t index = line + (by_columns ? found->shape->mesh->count.unknowns : 0);
    for (singver_class kind = 0; kind < SINGVER_CLASS_COUNT; kind++) {
        for (size_t k = 0; k < RANGES; k++) {
            distance_range *range = &found->brief.ranges[kind][k];
            const distance_range more = own->ranges[kind][k];
            *range = @[(distance_range){range->count + more.count,
                larger(range->largest, more.largest), range->errors + more.errors,
                range->sizes + more.sizes}@];
        }
        if (own->worst[kind].error >= 0 && !(own->worst[kind].error <= found->brief.error[kind])) {
            found->worst[kind] = own->worst[kind];
            found->brief.error[kind] = own->worst[kind].error;
        }
        found->line_error[index] = larger(found->line_error[index], own->worst[kind].error);
    }
    if (own->greatest_distance >= found->greatest_distance) {
        found->greatest_distance = own->greatest_distance;
        found->farthest = own->farthest;
    }
    found->above = larger(found->above, own->halves[!by_columns]);
    found->below = larger(found->below, own->halves[by_columns]);
    found->absolute = larger(found->absolute, own->absolute);
    found->line_vote[index] = own->vote;
}

@ The threads' records are merged at the end.

@<Merge the records@>=
static thread_record new_thread_record(job *work, singver_mesh_counts count)
{
    return @[(thread_record){NEW(work, double, count.unknowns), NEW(work, double, count.triangles),
        NEW(work, long, count.unknowns), NEW(work, closest_pair, count.triangles),
        NEW(work, wrong_entry, count.unknowns), 0, 0}@];
}
@#
static void merge_thread(entry_survey *found, const thread_record *crossing, bool by_columns)
{
    const singver_mesh_counts count = found->shape->mesh->count;
    for (size_t place = 0; place < count.unknowns; place++) {
        const size_t index = place + (by_columns ? 0 : count.unknowns);
        found->line_error[index] = larger(found->line_error[index], crossing->place_error[place]);
        found->line_vote[index] += crossing->place_vote[place];
    }
    for (size_t t = 0; t < count.triangles; t++) {
        found->triangle_error[t] = larger(found->triangle_error[t], crossing->triangle_error[t]);
    }
}

@ The solver's lines are read a {\it tile\/} at a time, few enough to be still in the cache when they
are compared.

@d TILE_ENTRIES (1U << 19U)

@c
typedef struct {
    entry_survey *found;
    patch_walk walk;
    dense tile;
    line_record *lines; /* of the tile */
    thread_record *threads;
    double *errors; /* for trimming the list */
    double largest; /* $\maxnorm R$ */
} survey_work;
@#
static void compare_tile(job *work, survey_work *pass, const singver_matrix *a, size_t first)
{
    const line_request *patch = &pass->walk.lines;
    const dense tile = dense_columns(pass->tile, 0, smaller(pass->tile.columns, patch->count - first));
    operator_read(work, a, patch->which + first, tile);
    _Pragma("omp parallel for schedule(dynamic)")@;
    for (size_t k = 0; k < tile.columns; k++) {
        thread_record *crossing = &pass->threads[thread_number()];
        const line_task task = {pass->walk.exact, patch->is_wanted, work->limit->large,
            (uint32_t)patch->which[first + k], dense_columns(tile, k, 1),
            patch->entries + (first + k) * tile.rows};
        compare_line(&task, &pass->lines[k], crossing);
        @<Hand in the thread's candidates for the list@>@;
    }
    @<Merge the lines of the tile, unless one is wild@>@;
}

@ The threads take turns at the list.

@<Hand in the thread's candidates for the list@>=
_Pragma("omp critical(list_of_errors)")@;
{
    for (; crossing->count > 0; crossing->count--) {
        list_entry(pass->found, &crossing->candidates[crossing->count - 1], pass->errors);
    }
    crossing->cut = pass->found->cut;
}

@ The first wild entry is the one that we name.

@<Merge the lines of the tile, unless one is wild@>=
for (size_t k = 0; k < tile.columns && *pass->found->wild == 0; k++) {
    if (pass->lines[k].wild > 0) {
        pass->found->wild[a->by_columns] = patch->which[first + k] + 1;
        pass->found->wild[!a->by_columns] = pass->lines[k].wild;
    }
    merge_line(pass->found, &pass->lines[k], patch->which[first + k], a->by_columns);
    pass->largest = larger(pass->largest, pass->lines[k].largest);
}

@ The reference is asked for the same lines as the solver's matrix, rows or columns as they may be.

@c
entry_survey survey_entries(job *work, const body *shape, formulation form, survey_terms asked)
{
    const singver_matrix *a = asked.matrix;
    const size_t n = a->rows, listed = 2 * n * LISTED_PER_UNKNOWN;
    entry_survey found = {@[.shape@] = shape, @[.brief@] = empty_summary(form),
        @[.triangle_error@] = NEW(work, double, shape->mesh->count.triangles),
        @[.line_error@] = NEW(work, double, 2 * n), @[.line_vote@] = NEW(work, long, 2 * n),
        @[.largest@] = NEW(work, wrong_entry, listed)};
    const size_t mark = job_mark(work), width = smaller(n, 1 + TILE_ENTRIES / n);
    reference_operator *exact = make_reference(work, shape, form, asked.accuracy, a->by_columns);
    survey_work pass = {&found, start_patches(work, exact, asked.is_sampled),
        dense_new(work, n, width, a->is_complex), NEW(work, line_record, width),
        NEW(work, thread_record, thread_count()), NEW(work, double, listed), 0};
    @<Compare every patch@>@;
    if (*found.wild == 0) {
        @<Finish the survey@>@;
    }
    job_rewind(work, mark, NULL, 0);
    return found;
}

@ A thread needs about a hundred bytes for each unknown.

@<Compare every patch@>=
for (size_t k = 0; k < thread_count(); k++) {
    pass.threads[k] = new_thread_record(work, shape->mesh->count);
}
while (*found.wild == 0 && next_patch(work, &pass.walk)) {
    for (size_t first = 0; first < pass.walk.lines.count; first += width) {
        compare_tile(work, &pass, a, first);
    }
}
for (size_t k = 0; k < thread_count(); k++) {
    merge_thread(&found, &pass.threads[k], a->by_columns);
}

@ A system that is small enough to solve is one patch, so we have all of its reference.

@<Finish the survey@>=
found.absolute /= pass.largest;
found.brief.reference_error = exact->error;
found.brief.compared = 0;
for (size_t k = 0; k < (size_t)SINGVER_CLASS_COUNT * RANGES; k++) {
    found.brief.compared += (double)found.brief.ranges[k / RANGES][k % RANGES].count;
}
found.brief.compared /= (double)(n * n);
finish_list(&found, pass.errors);
if (n <= MOST_SOLVED && pass.walk.count == 1 && !form.is_rotated) {
    const dense lines = {n, n, true, (double *)pass.walk.lines.entries};
    found.brief.cost = cost_of_error(work, shape, &form,
        a->by_columns ? lines : dense_turned(work, lines, TRANSPOSED), exact->error,
        dense_copy(work, operator_dense(work, a), true));
}
