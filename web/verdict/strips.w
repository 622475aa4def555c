@* Comparing the entries.
There may be $10^8$ entries, and the reference has cost only some sixty nanoseconds for each. So the
bookkeeping must be quick too, and must be shared among the threads. Yet its result may not depend
on their number, as a sum would if each thread had its own. We therefore cut the matrix across its
lines into {\it strips\/} of a few hundred places. A strip keeps its own records, and it meets the
lines in a fixed order, whichever thread has charge of it. All that it knows of its places stays in
the cache meanwhile.
@^strip@>

@(strips.h@>=
#ifndef SINGVER_STRIPS_H
#define SINGVER_STRIPS_H
#include "verdict/circulation.h"
enum { STRIP = 256 };
typedef struct {
    double error[2]; /* the largest in which the plus, or the minus, triangle is the closer */
    double vote;
    size_t wild; /* a place, from 1, whose entry is not a number or is too large to be squared */
    radiating_sums radiating;
    probe_sums on_loops;
} line_record;
typedef struct {
    size_t first, count;
    double centre[2][3][STRIP], inverse_square[2][STRIP]; /* of each place's two triangles */
    double error[2][STRIP], vote[STRIP]; /* as for a line */
    distance_range ranges[SINGVER_CLASS_COUNT * RANGES];
    wrong_entry worst[SINGVER_CLASS_COUNT], farthest;
    double greatest_distance;
    double halves[2]; /* the largest errors before the diagonal and after it */
    double absolute, largest; /* of $\abs{A_{ij}-R_{ij}}$ and of $\abs{R_{ij}}$ */
    double cut; /* that of the list, when we last looked */
    size_t listed;
    wrong_entry list[STRIP]; /* the entries of the last line that are above the cut */
} strip;
typedef struct {
    const reference_operator *exact;
    const dipole_table *dipoles;
    const loop_products *loops;
    const bool *is_wanted; /* as for the reference */
    double large;
    size_t line;
    const scalar *values, *right; /* the whole of the solver's line, and of ours */
    strip *part;
    line_record *record;
} line_task;
void start_strip(strip *part, const body *shape, size_t first);
void compare_line(const line_task *task);
static inline bool is_wild(double real, double imaginary)
{
    return !(real * real + imaginary * imaginary <= DBL_MAX);
}
#endif

@ Distances will be measured in units of a triangle's longest side. An error of $-1$ means that a
class has not been met.

@c
#include "verdict/strips.h"
#include "singular/loops.h"
#include <string.h>
@;
void start_strip(strip *part, const body *shape, size_t first)
{
    part->first = first;
    part->count = smaller(STRIP, shape->mesh->count.unknowns - first);
    for (size_t half = 0; half < 2 * part->count; half++) {
        const facet *triangle = &shape->facets[shape->mesh->sides[2 * first + half] / 3];
        for (size_t c = 0; c < 3; c++) {
            part->centre[half % 2][c][half / 2] = triangle->centre.x[c];
        }
        part->inverse_square[half % 2][half / 2] = 1 / (triangle->longest * triangle->longest);
    }
    for (singver_class kind = 0; kind < SINGVER_CLASS_COUNT; kind++) {
        part->worst[kind].error = -1;
    }
}

@ A line is taken in steps. All but the last are made of arithmetic alone, so that vector
instructions can do them; for that, even a choice between two halves is held as a |double|.

@c
typedef struct {
    double distance[STRIP], own_half[STRIP], other_half[STRIP]; /* of the closest pair */
    double kind[STRIP]; /* its class; or |SINGVER_CLASS_COUNT| if the entry is not wanted */
    double error[STRIP], size[STRIP], bound[STRIP];
    double difference[2][STRIP], right[2][STRIP]; /* real and imaginary parts */
} measured_entries;
@<Find the closest pair of each entry@>@;
@<Measure the errors@>@;
@<Sort the errors into their ranges@>@;
static void compare_in_steps(const line_task *task)
{
    measured_entries all;
    if (find_distances(task, &all) <= CANNOT_TOUCH || task->is_wanted != NULL) {
        find_classes(task, &all);
    }
    measure_errors(task, &all);
    const entry_stretch entries = {task->line, task->part->first, task->part->count,
        {all.difference[0], all.difference[1]}, {all.right[0], all.right[1]}, all.distance};
    bound_entries(task->dipoles, &entries, all.bound, &task->record->radiating);
    multiply_stretch(task->loops, &entries, &task->record->on_loops);
    sort_errors(task, &all);
}
@#
FOR_EACH_PROCESSOR(compare_in_steps, line_task)@;
@#
void compare_line(const line_task *task)
{
    compare_in_steps_on(task->exact->shape.chosen, task);
}

@ This is |closest_pair_of| for entries that are apart. It returns the least distance.

@<Find the closest pair of each entry@>=
static inline double square_distance(const strip *part, size_t half, size_t k, const facet *own)
{
    const vector3 centre = {{part->centre[half][0][k], part->centre[half][1][k],
                             part->centre[half][2][k]}};
    const vector3 apart = minus(centre, own->centre);
    const double unit = 1 / (own->longest * own->longest), other = part->inverse_square[half][k];
    return dot(apart, apart) * (unit < other ? unit : other);
}
@#
static double find_distances(const line_task *task, measured_entries *all)
{
    const body *shape = &task->exact->shape;
    const facet plus = shape->facets[shape->mesh->sides[2 * task->line] / 3];
    const facet other = shape->facets[shape->mesh->sides[2 * task->line + 1] / 3];
    const strip *part = task->part;
    double least = INFINITY;
    _Pragma("omp simd reduction(min : least)")@;
    for (size_t k = 0; k < part->count; k++) {
        const double a = square_distance(part, 0, k, &plus), b = square_distance(part, 1, k, &plus);
        const double c = square_distance(part, 0, k, &other);
        const double d = square_distance(part, 1, k, &other);
        const double from_plus = b < a ? b : a, from_other = d < c ? d : c;
        const double distance = sqrt(from_other < from_plus ? from_other : from_plus);
        all->distance[k] = distance;
        all->own_half[k] = from_other < from_plus ? 1 : 0;
        all->other_half[k] = (from_other < from_plus ? d - c : b - a) < 0 ? 1 : 0;
        all->kind[k] = SINGVER_APART;
        least = distance < least ? distance : least;
    }
    return least;
}

@ The few that may touch are then put right. On the diagonal, both triangles of the unknown are as
close as can be, and we take one for the line and the other for the place.

@<Find the closest pair of each entry@>=
static void find_classes(const line_task *task, measured_entries *all)
{
    const uint32_t *sides = task->exact->shape.mesh->sides;
    for (size_t k = 0; k < task->part->count; k++) {
        const size_t place = task->part->first + k;
        if (task->is_wanted != NULL && !task->is_wanted[place]) {
            all->kind[k] = SINGVER_CLASS_COUNT;
        } else if (all->distance[k] <= CANNOT_TOUCH) {
            const closest_pair pair = closest_pair_of(&task->exact->shape, task->line, place);
            all->kind[k] = pair.kind;
            all->distance[k] = pair.distance;
            all->own_half[k] = pair.triangles[0] != sides[2 * task->line] / 3;
            all->other_half[k] = pair.triangles[1] != sides[2 * place] / 3 || place == task->line;
        }
    }
}

@ An entry is divided by its scale before anything is squared, and an error so large that it would
overflow even then is cut down. For the vote, an entry is right if it is within a tenth of itself.

@d HUGE_ERROR 1e150

@<Measure the errors@>=
static void measure_errors(const line_task *task, measured_entries *all)
{
    strip *part = task->part;
    const double *values = (const double *)(task->values + part->first);
    const double *right = (const double *)(task->right + part->first);
    const double *scales = task->exact->scale + part->first, own = task->exact->scale[task->line];
    double plus = 0, other = 0, votes = 0, absolute = 0, largest = 0, wild = 0;
    _Pragma("omp simd reduction(max : plus, other, absolute, largest) reduction(+ : votes, wild)")@;
    for (size_t k = 0; k < part->count; k++) {
        @<Find the |error|, the |size| and the |vote| of entry |k|@>@;
        plus = larger(plus, error * (1 - all->own_half[k]));
        other = larger(other, error * all->own_half[k]);
        part->error[0][k] = larger(part->error[0][k], error * (1 - all->other_half[k]));
        part->error[1][k] = larger(part->error[1][k], error * all->other_half[k]);
        votes += vote;
        part->vote[k] += vote;
        absolute = larger(absolute, error * scale);
        largest = larger(largest, size * scale);
        wild += is_wild(values[2 * k], values[2 * k + 1]) ? 1 : 0;
    }
    *task->record = @[(line_record){@[.error@] = {plus, other}, @[.vote@] = votes}@];
    part->absolute = larger(part->absolute, absolute);
    part->largest = larger(part->largest, largest);
    for (size_t k = part->count; wild > 0 && k-- > 0;) {
        task->record->wild =
            is_wild(values[2 * k], values[2 * k + 1]) ? part->first + k + 1 : task->record->wild;
    }
}

@ An entry that is not in the sample counts for nothing, unless it is wild.

@<Find the |error|, the |size| and the |vote| of entry |k|@>=
const double scale = own * scales[k], unit = (all->kind[k] < SINGVER_CLASS_COUNT ? 1 : 0) / scale;
const double real = all->right[0][k] = unit * right[2 * k];
const double imaginary = all->right[1][k] = unit * right[2 * k + 1];
const double real_error = all->difference[0][k] = unit * (values[2 * k] - right[2 * k]);
const double imaginary_error = all->difference[1][k] =
    unit * (values[2 * k + 1] - right[2 * k + 1]);
const double modulus = sqrt(real_error * real_error + imaginary_error * imaginary_error);
const double error = all->error[k] = modulus < HUGE_ERROR ? modulus : HUGE_ERROR;
const double size = all->size[k] = sqrt(real * real + imaginary * imaginary);
const double sign = error <= task->large * size ? 1 : -1;
const double vote = all->kind[k] == SINGVER_APART ? sign : 0;

@ A range begins where $(1+d)^4$ passes a power of two, so we can read its number off the exponent.

@<Sort the errors into their ranges@>=
static size_t range_of(double distance)
{
    _Static_assert(RANGES_AN_OCTAVE == 4, "the power below is the fourth");
    const double square = (1 + distance) * (1 + distance), fourth = square * square;
    uint64_t bits = 0;
    memcpy(&bits, &fourth, sizeof bits);
    return smaller(RANGES - 1, (bits >> (DBL_MANT_DIG - 1U)) - (DBL_MAX_EXP - 1U));
}
@#
static wrong_entry entry_at(const line_task *task, const measured_entries *all, size_t k)
{
    const uint32_t ends[] = {(uint32_t)task->line, (uint32_t)(task->part->first + k)};
    const bool by_columns = task->exact->matrix.by_columns;
    return @[(wrong_entry){ends[by_columns], ends[!by_columns], (singver_class)all->kind[k],
        all->error[k], all->size[k], task->values[ends[1]],
        task->exact->scale[ends[0]] * task->exact->scale[ends[1]]}@];
}

@ The last step goes entry by entry. After the first few lines, it is seldom that one sets a record
or is above the cut.

@<Sort the errors into their ranges@>=
static void sort_errors(const line_task *task, const measured_entries *all)
{
    strip *part = task->part;
    for (size_t k = 0; k < part->count; k++) {
        const size_t kind = (size_t)(int)all->kind[k], place = part->first + k;
        const double error = all->error[k], size = all->size[k];
        if (kind == SINGVER_CLASS_COUNT) {
            continue;
        }
        distance_range *range = &part->ranges[kind * RANGES + range_of(all->distance[k])];
        *range = @[(distance_range){range->count + 1, larger(range->largest, error),
            range->errors + error * error, range->sizes + size * size,
            range->bounds + all->bound[k] * all->bound[k]}@];
        if (error > part->halves[place > task->line] && place != task->line) {
            part->halves[place > task->line] = error;
        }
        @<Keep the entry itself if it may be wanted@>@;
    }
}

@ Among equals we keep the first.

@<Keep the entry itself if it may be wanted@>=
if (error > part->worst[kind].error) {
    part->worst[kind] = entry_at(task, all, k);
}
if (error > part->cut) {
    part->list[part->listed++] = entry_at(task, all, k);
}
if (all->distance[k] > part->greatest_distance || part->farthest.scale == 0) {
    part->greatest_distance = all->distance[k];
    part->farthest = entry_at(task, all, k);
}
