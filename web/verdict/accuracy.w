@* The accuracy of each kind of entry.
A solver has one rule for a triangle with itself, one for a shared edge, one for a shared vertex,
and one or more for the rest. An entry is the sum over four pairs of triangles, and we give it the
{\it class\/} of the closest of them. So an error in the rule for edges shows in the classes
|SINGVER_SELF| and |SINGVER_EDGE|, and one in the rule for vertices in those and in
|SINGVER_VERTEX|. The {\it distance\/} of an entry is that between the centroids of its closest
pair, in units of the longest side of either.
\label{classes}
@^class of an entry@>

This chapter makes the one pass in which every entry is compared with the reference, and keeps what
the later ones will want. An |accuracy_summary| is the part that outlives the verdict.

@(accuracy.h@>=
#ifndef SINGVER_ACCURACY_H
#define SINGVER_ACCURACY_H
#include "helmholtz/reference.h"
#include "helmholtz/scattering.h"
enum { RANGES = 40, RANGES_AN_OCTAVE = 4, PAIRS_A_CLASS = 3, MOST_SOLVED = 2000 };
@<What is known of one entry, one range and one pair@>@;
typedef struct {
    formulation form;
    double error[SINGVER_CLASS_COUNT]; /* NaN if the class is empty */
    double reference_error;
    distance_range ranges[SINGVER_CLASS_COUNT][RANGES];
    size_t pair_count;
    wrong_pair pairs[PAIRS_A_CLASS * SINGVER_CLASS_COUNT];
    error_cost cost;
    bool follows; /* the level before is on the same mesh */
} accuracy_summary;
typedef struct {
    const body *shape;
    accuracy_summary brief;
    wrong_entry worst[SINGVER_CLASS_COUNT], farthest;
    double greatest_distance;
    double above, below; /* the largest errors on the two sides of the diagonal */
    double absolute; /* $\maxnorm{A-R}/\maxnorm R$ */
    double *triangle_error;
    double *line_error; /* the largest in each row, and then in each column */
    long *line_vote; /* in each, how many more of the entries that are apart are right than not */
    size_t count;
    wrong_entry *largest; /* worst first; no other error is more than |cut| */
    double cut;
} entry_survey;
closest_pair closest_pair_of(const body *shape, size_t i, size_t j);
double range_start(size_t range);
accuracy_summary empty_summary(formulation form);
entry_survey survey_entries(job *work, const body *shape, formulation form, double accuracy,
                      const singver_matrix *a);
bool is_hard(const entry_survey *found, const wrong_entry *entry);
#endif

@ Errors and sizes are on the scale of~\see{scale of an entry}.

@<What is known of one entry, one range and one pair@>=
typedef struct {
    size_t triangles[2];
    singver_class kind;
    double distance;
} closest_pair;
typedef struct {
    uint32_t row, column;
    singver_class kind;
    double error, size; /* $\abs{A_{ij}-R_{ij}}$ and $\abs{R_{ij}}$ */
    scalar value; /* $A_{ij}$ as it came */
    double scale;
} wrong_entry;
typedef struct {
    size_t count;
    double largest, errors, sizes; /* the last two are sums of squares */
} distance_range;
typedef struct {
    size_t triangles[2], row, column; /* as the user knows them */
    singver_class kind;
    double error, distance, clearance;
    double least_angle, largest_angle, tilt; /* in degrees; the last between the two planes */
    double size_ratio;
} wrong_pair;

@ Triangles at a distance of more than 2 cannot share a node, which spares us nearly all of that
test.

@c
#include "verdict/accuracy.h"
#include <gsl/gsl_math.h>
#include <stdlib.h>
@;
closest_pair closest_pair_of(const body *shape, size_t i, size_t j)
{
    closest_pair best = {{0, 0}, SINGVER_APART, INFINITY};
    for (size_t k = 0; k < 4; k++) {
        const size_t s = shape->mesh->sides[2 * i + k / 2] / 3,
            t = shape->mesh->sides[2 * j + k % 2] / 3;
        const facet *test = &shape->facets[s], *trial = &shape->facets[t];
        const double distance = magnitude(minus(test->centre, trial->centre)) /
                                (test->longest > trial->longest ? test->longest : trial->longest);
        const singver_class kind =
            distance > 2 ? SINGVER_APART : (singver_class)(3 - mesh_contact(shape->mesh, s, t));
        if (kind < best.kind || (kind == best.kind && distance < best.distance)) {
            best = @[(closest_pair){{s, t}, kind, distance}@];
        }
    }
    return best;
}

@ Distances are sorted into {\it ranges}, narrow at first and then growing in proportion.

@c
double range_start(size_t range)
{
    return exp2((double)range / RANGES_AN_OCTAVE) - 1;
}
@#
static size_t range_of(double distance)
{
    return (size_t)fmin(RANGES - 1, RANGES_AN_OCTAVE * log2(1 + distance));
}

@ We cannot keep $n^2$ errors, but the largest $24n$ are enough to hold all the entries that touch,
or twenty whole lines. The list has room for twice as many, and when it is full we drop the smaller
half.

@d LISTED_PER_UNKNOWN 24

@c
static int worst_first(const void *one, const void *other)
{
    const wrong_entry *a = one, *b = other;
    return a->error != b->error ? (a->error < b->error) - (a->error > b->error)
           : a->row != b->row ? (a->row > b->row) - (a->row < b->row)
           : (a->column > b->column) - (a->column < b->column);
}
@#
static void trim_list(entry_survey *found)
{
    const size_t kept = LISTED_PER_UNKNOWN * found->shape->mesh->count.unknowns;
    qsort(found->largest, found->count, sizeof *found->largest, worst_first);
    if (found->count > kept) {
        found->cut = found->largest[kept].error;
        found->count = kept;
    }
}

@ Each entry goes into every record that it may belong to.

@c
accuracy_summary empty_summary(formulation form)
{
    return @[(accuracy_summary){@[.form@] = form, @[.error@] = {NAN, NAN, NAN, NAN},
                       @[.reference_error@] = NAN, @[.cost@] = {NAN, NAN}}@];
}
@#
static void record_entry(const job *work, entry_survey *found, wrong_entry entry)
{
    const closest_pair pair = closest_pair_of(found->shape, entry.row, entry.column);
    distance_range *range = &found->brief.ranges[pair.kind][range_of(pair.distance)];
    entry.kind = pair.kind;
    *range = @[(distance_range){range->count + 1, fmax(range->largest, entry.error),
        range->errors + entry.error * entry.error, range->sizes + entry.size * entry.size}@];
    if (!(entry.error <= found->brief.error[pair.kind])) {
        found->brief.error[pair.kind] = entry.error;
        found->worst[pair.kind] = entry;
    }
    if (pair.distance >= found->greatest_distance) {
        found->greatest_distance = pair.distance;
        found->farthest = entry;
    }
    @<Record the error for its half, its lines and its triangles@>@;
    if (entry.error > found->cut || found->count == 0) {
        found->largest[found->count++] = entry;
    }
    if (found->count == 2 * found->shape->mesh->count.unknowns * LISTED_PER_UNKNOWN) {
        trim_list(found);
    }
}

@ On the diagonal, both triangles of the unknown are as close as can be. For the vote, an entry is
right if it is within a tenth of itself.

@<Record the error for its half, its lines and its triangles@>=
const singver_mesh *mesh = found->shape->mesh;
found->above = fmax(found->above, entry.row < entry.column ? entry.error : 0);
found->below = fmax(found->below, entry.row > entry.column ? entry.error : 0);
for (size_t k = 0; k < 2; k++) {
    const size_t line = k == 0 ? entry.row : mesh->count.unknowns + entry.column;
    const size_t t =
        entry.row != entry.column ? pair.triangles[k] : mesh->sides[2 * (size_t)entry.row + k] / 3;
    found->line_error[line] = fmax(found->line_error[line], entry.error);
    if (entry.kind == SINGVER_APART) {
        found->line_vote[line] += entry.error <= work->limit->large * entry.size ? 1 : -1;
    }
    found->triangle_error[t] = fmax(found->triangle_error[t], entry.error);
}

@ The reference is asked for the same lines as the solver's matrix, rows or columns as they may be,
a panel at a time. If the system is small enough to solve, we keep all of it.

@c
@<Describe the worst pairs@>@;
entry_survey survey_entries(job *work, const body *shape, formulation form, double accuracy,
                      const singver_matrix *a)
{
    const size_t n = a->rows;
    entry_survey found = {@[.shape@] = shape, @[.brief@] = empty_summary(form),
        @[.triangle_error@] = NEW(work, double, shape->mesh->count.triangles),
        @[.line_error@] = NEW(work, double, 2 * n), @[.line_vote@] = NEW(work, long, 2 * n),
        @[.largest@] = NEW(work, wrong_entry, 2 * n * LISTED_PER_UNKNOWN)};
    const size_t mark = job_mark(work);
    const reference_operator *exact = make_reference(work, shape, form, accuracy, a->by_columns);
    const bool is_solved = n <= MOST_SOLVED && !form.is_rotated;
    dense kept = {0};
    double largest = 0;
    for (panel block = {0}; operator_next(work, a, &block);) {
        kept = kept.data != NULL ? kept
            : dense_new(work, n, is_solved ? n : block.lines.columns, true);
        const dense right = dense_columns(kept, is_solved ? block.first : 0, block.lines.columns);
        job_require(work, matrix_copy_lines(&exact->matrix, block.first, right.columns, right.data,
                                            work->error));
        @<Compare the panel with the |right| one@>@;
    }
    found.absolute /= largest;
    found.brief.reference_error = exact->error;
    if (is_solved) {
        found.brief.cost = cost_of_error(work, shape, &form,
            a->by_columns ? kept : dense_turned(work, kept, TRANSPOSED), exact->error,
            dense_copy(work, operator_dense(work, a), true));
    }
    job_rewind(work, mark, NULL, 0);
    trim_list(&found);
    list_worst_pairs(&found);
    return found;
}

@ Each entry is divided by its scale before anything is squared.

@<Compare the panel with the |right| one@>=
for (uint32_t k = 0; k < right.columns; k++) {
    const uint32_t line = (uint32_t)block.first + k;
    for (uint32_t place = 0; place < n; place++) {
        const scalar value = dense_get(block.lines, place, k), wanted = dense_get(right, place, k);
        const double scale = exact->scale[line] * exact->scale[place];
        const wrong_entry entry = {a->by_columns ? place : line, a->by_columns ? line : place,
            SINGVER_APART, cabs(value - wanted) / scale, cabs(wanted) / scale, value, scale};
        found.absolute = fmax(found.absolute, entry.error * scale);
        largest = fmax(largest, entry.size * scale);
        record_entry(work, &found, entry);
    }
}

@ An author who is told of a large error will ask what is special about the place. So we describe
the closest pairs of the worst entries, each once.

@<Describe the worst pairs@>=
static double degrees_between(vector3 a, vector3 b)
{
    return atan2(magnitude(cross(a, b)), dot(a, b)) * 180 / M_PI;
}
@#
static wrong_pair described_pair(const body *shape, const wrong_entry *entry)
{
    const closest_pair pair = closest_pair_of(shape, entry->row, entry->column);
    const singver_mesh *mesh = shape->mesh;
    const size_t s = pair.triangles[0], t = pair.triangles[1];
    const double tilt = degrees_between(shape->facets[s].normal, shape->facets[t].normal);
    const double ratio = shape->facets[s].longest / shape->facets[t].longest;
    wrong_pair result = {{triangle_tag(mesh, s), triangle_tag(mesh, t)}, entry->row + 1,
        entry->column + 1, pair.kind, entry->error, pair.distance, pair_clearance(mesh, s, t),
        180, 0, fmin(tilt, 180 - tilt), fmax(ratio, 1 / ratio)};
    for (size_t k = 0; k < 6; k++) {
        const size_t side = 3 * pair.triangles[k / 3] + k % 3;
        const vector3 corner = side_point(mesh, side, 0);
        const double angle = degrees_between(minus(side_point(mesh, side, 1), corner),
                                             minus(side_point(mesh, side, 2), corner));
        result.least_angle = fmin(result.least_angle, angle);
        result.largest_angle = fmax(result.largest_angle, angle);
    }
    return result;
}

@ A pair and its mirror image count as one. The class that is to blame is seldom the one with the
largest errors, so no class may take all the places.

@<Describe the worst pairs@>=
static void list_worst_pairs(entry_survey *found)
{
    accuracy_summary *brief = &found->brief;
    size_t listed[SINGVER_CLASS_COUNT] = {0};
    for (const wrong_entry *entry = found->largest; entry < found->largest + found->count;
         entry++) {
        if (listed[entry->kind] < PAIRS_A_CLASS) {
            const wrong_pair pair = described_pair(found->shape, entry);
            bool is_new = true;
            for (size_t seen = 0; seen < 2 * brief->pair_count; seen++) {
                const size_t *tags = brief->pairs[seen / 2].triangles;
                is_new &= tags[seen % 2] != pair.triangles[0] ||
                          tags[1 - seen % 2] != pair.triangles[1];
            }
            if (is_new) {
                brief->pairs[brief->pair_count++] = pair;
                listed[entry->kind]++;
            }
        }
    }
}

@ An entry is {\it hard\/} if any of its four pairs is (\see{marks}).

@c
bool is_hard(const entry_survey *found, const wrong_entry *entry)
{
    const singver_mesh *mesh = found->shape->mesh;
    double least = INFINITY;
    for (size_t k = 0; k < 4; k++) {
        least = fmin(least, pair_clearance(mesh, mesh->sides[2 * (size_t)entry->row + k / 2] / 3,
                                           mesh->sides[2 * (size_t)entry->column + k % 2] / 3));
    }
    return least < HARD_CLEARANCE;
}
