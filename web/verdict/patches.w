@* The reference, a patch at a time.
At twelve thousand unknowns a matrix fills 2.4 gigabytes, so we hold only some lines of the
reference at once. Which? A solver may number its unknowns in any order, and adjacent lines may then
have no triangle in common, which makes them three times as dear (\see{reference lines}). But a file
gives up its lines in any order that we please. So we cut the {\it surface\/} into compact {\it
patches}, and take together the lines whose unknowns lie in one.
\label{patches}
@^patch@>

@(patches.h@>=
#ifndef SINGVER_PATCHES_H
#define SINGVER_PATCHES_H
#include "helmholtz/reference.h"
enum { SAMPLED_ONE_IN = 16, ALWAYS_COMPARED = 4 };
typedef struct {
    reference_operator *exact;
    size_t count, done; /* of patches */
    size_t *order; /* the unknowns, patch after patch */
    size_t whole; /* so many of them, from the first, have all their row and column compared */
    size_t *turn; /* in which each place is sampled; |NULL| if all are always wanted */
    bool *is_wanted;
    line_request lines; /* those of the present patch */
} patch_walk;
patch_walk start_patches(job *work, reference_operator *exact, size_t entries, bool is_sampled);
bool next_patch(job *work, patch_walk *walk);
#endif

@ Patch $k$ of $m$ gets the unknowns from $\lfloor kn/m\rfloor$ on, in an order that we are about to
make. We sort a set of patches along the axis on which it is longest, part it in the middle, and do
the same to each half. Within a patch the lines stay in the order of the file.

@c
#include "verdict/patches.h"
#include "linalg/random.h"
#include <gsl/gsl_randist.h>
#include <gsl/gsl_sort_double.h>
#include <gsl/gsl_statistics_double.h>
#include <string.h>
@;
static size_t patch_start(const patch_walk *walk, size_t patch)
{
    return patch * walk->exact->matrix.rows / walk->count;
}
@#
static void sort_patches(job *work, const patch_walk *walk, size_t first, size_t end)
{
    const size_t mark = job_mark(work), count = patch_start(walk, end) - patch_start(walk, first);
    const singver_mesh *mesh = walk->exact->shape.mesh;
    size_t *unknowns = walk->order + patch_start(walk, first), *ranking = NEW(work, size_t, count);
    double *keys = NEW(work, double, 4 * count); /* the coordinates, and then the number */
    for (size_t k = 0; k < count; k++) {
        const vector3 middle = side_midpoint(mesh, mesh->sides[2 * unknowns[k]]);
        memcpy(keys + 4 * k, middle.x, sizeof middle.x);
        keys[4 * k + 3] = (double)unknowns[k];
    }
    @<Choose the key to sort by@>@;
    gsl_sort_index(ranking, keys + chosen, 4, count);
    for (size_t k = 0; k < count; k++) {
        unknowns[k] = (size_t)keys[4 * ranking[k] + 3];
    }
    job_rewind(work, mark, NULL, 0);
}

@ A single patch is sorted by number.

@<Choose the key to sort by@>=
size_t chosen = 3;
double longest = -1;
for (size_t axis = 0; axis < 3 && end - first > 1; axis++) {
    const double length =
        gsl_stats_max(keys + axis, 4, count) - gsl_stats_min(keys + axis, 4, count);
    chosen = length > longest ? axis : chosen;
    longest = fmax(longest, length);
}

@ The halving goes level by level. The caller says about how many |entries| a patch may have. The
larger it is, the fewer of its triangles are shared with its neighbours, and the more it gains from
symmetry.

@c
@<Deal the places into turns, at random@>@;
patch_walk start_patches(job *work, reference_operator *exact, size_t entries, bool is_sampled)
{
    const size_t n = exact->matrix.rows, most = 1 + entries / n;
    const size_t needed = (n + most - 1) / most, least = is_sampled ? SAMPLED_ONE_IN : 1;
    patch_walk walk = {exact, smaller(n, needed > least ? needed : least), 0, NEW(work, size_t, n),
                       n, is_sampled ? dealt_turns(work, n) : NULL,
                       is_sampled ? NEW(work, bool, n) : NULL, {0}};
    for (size_t i = 0; i < n; i++) {
        walk.order[i] = i;
    }
    for (size_t parts = 1; parts < 2 * walk.count; parts *= 2) {
        for (size_t k = 0; k < parts; k++) {
            const size_t first = k * walk.count / parts, end = (k + 1) * walk.count / parts;
            if (first < end) {
                sort_patches(work, &walk, first, end);
            }
        }
    }
    walk.whole = is_sampled ? patch_start(&walk, 1) : n;
    walk.lines.entries = NEW(work, scalar, (n + walk.count - 1) / walk.count * n);
    return walk;
}

@ Of a very large matrix we may want only a {\it sample}. Faults in a rule for touching or near
pairs are the common ones, and each reaches few entries, so those entries are always wanted. A fault
in the rule for far pairs reaches so many that one in sixteen will show it. The places are dealt
into sixteen hands, and the patches take those in turn; so every row and every column is sampled
alike. The seed is fixed, and a verdict can be repeated.
@^sample@>

@<Deal the places into turns, at random@>=
static size_t *dealt_turns(job *work, size_t n)
{
    size_t *turn = NEW(work, size_t, n);
    gsl_rng *generator = seeded_generator(work, 1);
    for (size_t j = 0; j < n; j++) {
        turn[j] = j % SAMPLED_ONE_IN;
    }
    gsl_ran_shuffle(generator, turn, n, sizeof *turn);
    return turn;
}

@ An entry is near if its distance (\see{classes}) is at most |ALWAYS_COMPARED|. We take a few more,
by putting the centroids of the patch in a ball. A product with a loop (\see{loops of current})
needs whole rows and columns, so we want those of the first patch, and our loops will lie there.

@c
static void choose_places(const patch_walk *walk)
{
    const body *shape = &walk->exact->shape;
    const uint32_t *sides = shape->mesh->sides;
    const size_t *which = walk->lines.which, count = walk->lines.count;
    vector3 centre = {{0}};
    double radius = 0, longest = 0;
    for (size_t k = 0; k < count; k++) {
        centre = along(centre, 1 / (double)count, side_midpoint(shape->mesh, sides[2 * which[k]]));
    }
    for (size_t half = 0; half < 2 * count; half++) {
        const facet *own = &shape->facets[sides[2 * which[half / 2] + half % 2] / 3];
        radius = fmax(radius, magnitude(minus(own->centre, centre)));
        longest = fmax(longest, own->longest);
    }
    for (size_t j = 0; j < shape->mesh->count.unknowns; j++) {
        walk->is_wanted[j] = walk->done == 0 || walk->turn[j] == walk->done % SAMPLED_ONE_IN;
        for (size_t half = 2 * j; half < 2 * j + 2; half++) {
            const facet *other = &shape->facets[sides[half] / 3];
            walk->is_wanted[j] |= magnitude(minus(other->centre, centre)) <=
                                  radius + ALWAYS_COMPARED * fmax(longest, other->longest);
        }
    }
    for (size_t k = 0; k < walk->whole; k++) {
        walk->is_wanted[walk->order[k]] = true;
    }
}

@ A walk goes on until this returns false.

@c
bool next_patch(job *work, patch_walk *walk)
{
    if (walk->done == walk->count) {
        return false;
    }
    const size_t first = patch_start(walk, walk->done);
    walk->lines = @[(line_request){patch_start(walk, walk->done + 1) - first, walk->order + first,
                                   walk->is_wanted, walk->lines.entries}@];
    job_report(work, "computing the reference", (double)walk->done / (double)walk->count);
    if (walk->turn != NULL) {
        choose_places(walk);
    }
    job_require(work, reference_lines(walk->exact, walk->lines, work->error));
    walk->done++;
    return true;
}
