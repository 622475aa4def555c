@* The accuracy of each kind of entry.
A solver has one rule for a triangle with itself, one for a shared edge, one for a shared vertex,
and one or more for the rest. An entry is the sum over four pairs of triangles, and we give it the
{\it class\/} of the closest of them. So an error in the rule for edges shows in the classes
|SINGVER_SELF| and |SINGVER_EDGE|, and one in the rule for vertices in those and in
|SINGVER_VERTEX|. The {\it distance\/} of an entry is that between the centroids of its closest
pair, in units of the longest side of either.
\label{classes}
@^class of an entry@>

This chapter says what we keep of a comparison with the reference, and later ones make it. An
|accuracy_summary| is the part that outlives the verdict.

@(accuracy.h@>=
#ifndef SINGVER_ACCURACY_H
#define SINGVER_ACCURACY_H
#include "verdict/cost.h"
#include "verdict/factor.h"
enum { RANGES = 40, RANGES_AN_OCTAVE = 4, PAIRS_A_CLASS = 3 };
enum { LISTED_PER_UNKNOWN = 24, CANNOT_TOUCH = 2 };
@<What is known of one entry, one range and one pair@>@;
typedef struct {
    formulation form;
    stated_factor factor; /* its multiple is 0 unless one factor was fitted */
    double error[SINGVER_CLASS_COUNT]; /* NaN if the class is empty */
    double reference_error;
    distance_range ranges[SINGVER_CLASS_COUNT][RANGES];
    size_t pair_count;
    wrong_pair pairs[PAIRS_A_CLASS * SINGVER_CLASS_COUNT];
    double answer[SINGVER_ANSWER_COUNT]; /* the relative errors; NaN if not measured */
    double compared; /* the fraction of the entries */
    bool follows; /* the level before is on the same mesh */
} accuracy_summary;
typedef struct {
    const body *shape;
    accuracy_summary brief;
    error_cost cost;
    part_error radiating, loops;
    double least_scale;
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
    size_t wild[2]; /* the row and the column, from 1, of an entry that ended the survey; or 0 */
} entry_survey;
closest_pair closest_pair_of(const body *shape, size_t i, size_t j);
double range_start(size_t range);
accuracy_summary empty_summary(formulation form);
part_error unmeasured_part(void);
void list_entry(entry_survey *found, const wrong_entry *entry, double *errors);
void finish_list(entry_survey *found, double *errors);
bool is_hard(const job *work, const entry_survey *found, const wrong_entry *entry);
#endif

@ Errors and sizes are on the scale of~\see{scale of an entry}. The {\it parts\/} are those
of~\see{answer}.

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
    double largest, errors, sizes, bounds; /* the last three are sums of squares */
} distance_range;
typedef struct {
    double error, bound; /* over the part's own size; the second is what a rule could do */
    double size;
    dense trace; /* for the loops, a vector that is linear in the error */
    double whole, near, noise, bias; /* for the radiating part, */
    scalar phase; /* with the phase of the factor */
    size_t range; /* for the far entries */
} part_error;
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
#include <gsl/gsl_statistics_double.h>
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
            distance > CANNOT_TOUCH ? SINGVER_APART
                                    : (singver_class)(3 - mesh_contact(shape->mesh, s, t));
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
accuracy_summary empty_summary(formulation form)
{
    return @[(accuracy_summary){@[.form@] = form, @[.factor.is_usual@] = true,
        @[.error@] = {NAN, NAN, NAN, NAN},
        @[.reference_error@] = NAN, @[.answer@] = {NAN, NAN, NAN, NAN, NAN}, @[.compared@] = NAN}@];
}
@#
part_error unmeasured_part(void)
{
    return @[(part_error){@[.error@] = NAN, @[.bound@] = NAN, @[.size@] = NAN, @[.whole@] = NAN}@];
}

@ We cannot keep $n^2$ errors, but the largest $24n$ are enough to hold all the entries that touch,
or twenty whole lines. The list has room for twice as many, and when it is full we raise the |cut|
and drop the smaller half. Errors that are equal go or stay together, so the final list does not
depend on the order in which they came. The array |errors| is as long as the list, and is only for
scratch.

@c
static size_t kept_in_list(const entry_survey *found)
{
    return LISTED_PER_UNKNOWN * found->shape->mesh->count.unknowns;
}
@#
static void trim_list(entry_survey *found, double *errors)
{
    const size_t count = found->count;
    for (size_t k = 0; k < count; k++) {
        errors[k] = -found->largest[k].error;
    }
    found->cut = -gsl_stats_select(errors, 1, count, kept_in_list(found));
    found->count = 0;
    for (size_t k = 0; k < count; k++) {
        if (found->largest[k].error > found->cut) {
            found->largest[found->count++] = found->largest[k];
        }
    }
}
@#
void list_entry(entry_survey *found, const wrong_entry *entry, double *errors)
{
    if (entry->error > found->cut) {
        found->largest[found->count++] = *entry;
    }
    if (found->count == 2 * kept_in_list(found)) {
        trim_list(found, errors);
    }
}

@ At the end we sort it. It is empty if all the errors are alike, and then gets one of them.

@c
@<Describe the worst pairs@>@;
static int worst_first(const void *one, const void *other)
{
    const wrong_entry *a = one, *b = other;
    return a->error != b->error ? (a->error < b->error) - (a->error > b->error)
           : a->row != b->row ? (a->row > b->row) - (a->row < b->row)
           : (a->column > b->column) - (a->column < b->column);
}
@#
void finish_list(entry_survey *found, double *errors)
{
    if (found->count > kept_in_list(found)) {
        trim_list(found, errors);
    }
    for (singver_class kind = 0; kind < SINGVER_CLASS_COUNT && found->count == 0; kind++) {
        *found->largest = found->worst[kind];
        found->count = found->brief.error[kind] >= found->cut;
    }
    qsort(found->largest, found->count, sizeof *found->largest, worst_first);
    list_worst_pairs(found);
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
bool is_hard(const job *work, const entry_survey *found, const wrong_entry *entry)
{
    const singver_mesh *mesh = found->shape->mesh;
    double least = INFINITY;
    for (size_t k = 0; k < 4; k++) {
        least = fmin(least, pair_clearance(mesh, mesh->sides[2 * (size_t)entry->row + k / 2] / 3,
                                           mesh->sides[2 * (size_t)entry->column + k % 2] / 3));
    }
    return least < work->limit->hard_clearance;
}
