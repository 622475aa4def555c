@* A ladder of levels.
An order is a statement about two levels and the ratio of their sizes. So before anything is
measured we put the levels in order, give each its~$h$, and see whether they can yield an order at
all. They cannot if two are of one size, or are meshes of different surfaces.
@^ladder@>

@(ladder.h@>=
#ifndef SINGVER_LADDER_H
#define SINGVER_LADDER_H
#include "singular/solve.h"
#include "verdict/findings.h"
enum { MOST_LEVELS = 64 };
typedef struct {
    size_t count;
    measured_level *levels; /* coarse to fine */
    double order; /* expected */
    findings checks; /* on the ladder as such */
    bool has_orders;
    bool is_fading; /* the singular values fall smoothly to rounding, and the last were dropped */
} ladder;
void require_levels(job *work, const singver_level *given, size_t count);
const char *level_name(job *work, const singver_level *given, size_t k);
ladder arrange_ladder(job *work, const singver_level *given, size_t count,
                      const singver_options *options);
#endif

@ The size of a level is the $h$ that the user gives, or that of its mesh, or failing those a power
of~$n$.

@c
#include "verdict/ladder.h"
#include "surface/likeness.h"
#include "paper/order.h"
@<Infer $h$ from the numbers of unknowns@>@;
ladder arrange_ladder(job *work, const singver_level *given, size_t count,
                      const singver_options *options)
{
    ladder all = {count, NEW(work, measured_level, count), options->order > 0 ? options->order : 2,
                  {0}, count > 1, false};
    for (size_t k = 0; k < count; k++) {
        singver_measures measures = {0};
        @<Name level |k|, and find its size@>@;
        @<Insert the level among the others, coarse to fine@>@;
    }
    work->level = NULL;
    if (given[0].h == 0 && options->problem == NULL && options->dimension == 0 && count > 1) {
        infer_sizes(work, &all, given);
    }
    if (count == 1) {
        NOTE(&all.checks, ONE_LEVEL, SINGVER_DOUBT, 0, 0);
    }
    for (size_t k = 1; k < count; k++) {
        @<Check that level |k| is finer than the one before, and of the same surface@>@;
    }
    return all;
}

@ Every route begins with these two.

@c
void require_levels(job *work, const singver_level *given, size_t count)
{
    if (given == NULL || count == 0 || count > MOST_LEVELS) {
        job_fail(work, SINGVER_BAD_INPUT, "a ladder has from 1 to %d levels, not %zu", MOST_LEVELS,
                 given == NULL ? 0 : count);
    }
}
@#
const char *level_name(job *work, const singver_level *given, size_t k)
{
    return given[k].name != NULL ? given[k].name : job_print(work, "level %zu", k + 1);
}

@ Folders may be named in any order.

@<Insert the level among the others, coarse to fine@>=
size_t place = k;
for (; place > 0 && all.levels[place - 1].measures.h < measures.h; place--) {
    all.levels[place].measures = all.levels[place - 1].measures;
}
all.levels[place].measures = measures;

@ Until more is known, the problem is taken to be on a surface.

@<Name level |k|, and find its size@>=
work->level = measures.name = level_name(work, given, k);
if (given[k].matrix == NULL || (options->problem != NULL && given[k].mesh == NULL)) {
    job_fail(work, SINGVER_BAD_INPUT, "the %s is missing",
             given[k].matrix == NULL ? "matrix A" : "mesh");
}
if (!(given[k].h >= 0 && isfinite(given[k].h)) || (given[k].h == 0) != (given[0].h == 0)) {
    job_fail(work, SINGVER_BAD_INPUT, "h must be positive, and given for all levels or for none");
}
measures.position = k + 1;
measures.n = given[k].matrix->columns;
measures.h = given[k].h > 0 ? given[k].h
             : options->problem != NULL
                 ? mesh_size(given[k].mesh)
                 : pow((double)measures.n,
                       -1.0 / (options->dimension > 0 ? options->dimension : 2));

@ The order between two nearly equal meshes is the ratio of two small numbers, and means nothing.

@<Check that level |k| is finer than the one before, and of the same surface@>=
const singver_measures *coarse = &all.levels[k - 1].measures, *fine = &all.levels[k].measures;
if (fine->n < coarse->n && given[0].h > 0 && fine->h < coarse->h) {
    job_fail(work, SINGVER_BAD_INPUT,
             "%s has a smaller h than %s but fewer unknowns; list the values of h in the order of "
             "the levels",
             fine->name, coarse->name);
}
vector3 place;
if (options->problem != NULL && !is_same_surface(work, given[coarse->position - 1].mesh,
                                                 given[fine->position - 1].mesh, &place)) {
    NOTE(&all.checks, isnan(place.x[0]) ? OTHER_TOPOLOGY : OTHER_SURFACE, SINGVER_DOUBT, k,
         place.x[0], place.x[1], place.x[2]);
    all.has_orders = false;
} else if (fine->n == coarse->n || coarse->h < (1 + work->limit->finer) * fine->h) {
    NOTE(&all.checks, fine->n == coarse->n ? SAME_SIZE : NEARLY_SAME_SIZE, SINGVER_DOUBT, k, 0);
    all.has_orders = false;
}

@ Halving $h$ in $D$ dimensions multiplies $n$ by $2^D$, give or take a boundary term of order
$n^{(D-1)/D}$. If every step of the ladder fits that pattern we know the dimension, and we also know
the ratio of the sizes better than $n^{-1/D}$ would tell us. The verdict states what was assumed.
@^dimension@>

@<Infer $h$ from the numbers of unknowns@>=
static double roughness(job *work, const singver_level *given)
{
    const dense u = given_system(work, given).exact;
    double largest = 0;
    for (size_t j = 1; j < u.rows; j++) {
        largest = fmax(largest, cabs(dense_get(u, j, 0) - dense_get(u, j - 1, 0)));
    }
    return largest / dense_largest(u);
}
@#
static void infer_sizes(job *work, ladder *all, const singver_level *given)
{
    @<See whether the unknowns lie along a line@>@;
    for (int d = 1; d <= (is_line ? 1 : 3); d++) {
        bool halves = true;
        for (size_t k = 1; k < all->count; k++) {
            const double n = (double)all->levels[k - 1].measures.n,
                         boundary = ldexp(d * pow(n, 1 - 1.0 / d), d - 1);
            const double excess = (double)all->levels[k].measures.n - ldexp(n, d);
            halves = halves && excess >= -boundary && excess <= 2 * boundary;
        }
        if (halves) {
            @<Give the levels sizes that halve, and return@>@;
        }
    }
    NOTE(&all->checks, is_line ? ASSUMED_LINE : ASSUMED_SURFACE, SINGVER_REMARK, NO_LEVEL, 0);
}

@ Sizes alone cannot tell a line from a surface, and to mistake the one for the other would double
every order. But only on a line do neighbours in the numbering of a smooth solution differ by
$O(1/n)$.

@<See whether the unknowns lie along a line@>=
double steps[2];
const measured_level *pair = &all->levels[all->count - 2];
for (size_t k = 0; k < 2; k++) {
    work->level = pair[k].measures.name;
    steps[k] = roughness(work, &given[pair[k].measures.position - 1]);
}
work->level = NULL;
const bool is_line = observed_order((double)pair[1].measures.n, steps[0],
                                    (double)pair[0].measures.n, steps[1]) >
                     1 - work->limit->loose_slack;
for (size_t k = 0; k < all->count && is_line; k++) {
    all->levels[k].measures.h = 1 / (double)all->levels[k].measures.n;
}

@ The finest level has the least boundary, and sets the scale.

@<Give the levels sizes that halve, and return@>=
const double finest = pow((double)all->levels[all->count - 1].measures.n, -1.0 / d);
for (size_t k = 0; k < all->count; k++) {
    all->levels[k].measures.h = ldexp(finest, (int)(all->count - 1 - k));
}
NOTE(&all->checks, ASSUMED_HALVING, SINGVER_REMARK, NO_LEVEL, d);
return;
