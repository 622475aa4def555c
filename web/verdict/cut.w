@* One cut for all levels.
A ladder can do what no single level can: it can watch the part that a cut leaves out. Quadrature
error shrinks with the mesh, rounding error grows, and a fault stays. This chapter chooses one rank
by that test, and measures every level at it, so that a level with a rank of its own shows it in
what is left out.
@^rank@>

@(cut.h@>=
#ifndef SINGVER_CUT_H
#define SINGVER_CUT_H
#include "verdict/ladder.h"
void measure_ladder(job *work, ladder *all, size_t known_rank);
#endif

@ The choice is made on the two finest levels, each relative to its own matrix. Something {\it
shrinks\/} unless its order would be a fault; the findings will look at it again more strictly.

@c
#include "verdict/cut.h"
#include "paper/order.h"
#include "singular/sketch.h"
@;
static double entry_order(const measured_level *fine, double coarse_size, double fine_size)
{
    const measured_level *coarse = fine - 1;
    return observed_order(coarse->measures.h, coarse_size / coarse->found.facts.largest,
                          fine->measures.h, fine_size / fine->found.facts.largest);
}
@#
static double term_order(const measured_level *fine, size_t k)
{
    const double *before = fine[-1].found.model.terms.values,
                 *after = fine->found.model.terms.values;
    return observed_order(fine[-1].measures.h, before[k] / before[0], fine->measures.h,
                          after[k] / after[0]);
}
@#
static bool shrinks(const job *work, const ladder *all, approximation coarse, approximation fine)
{
    return entry_order(&all->levels[all->count - 1], coarse.left_out, fine.left_out) >=
           (1 - work->limit->shortfall) * all->order;
}

@ The true singular values tend to limits, relative to the first, while those that come from errors
tend to zero. Where the one kind ends and the other begins is a candidate for test~(c). A wrong
entry makes such a candidate too, and it is the scan that tells them apart. The second try allows
for a wrong entry on top of quadrature error.

@c
typedef struct {
    size_t rank; /* 0 if there is none */
    bool keeps_outliers;
} common_cut;
@#
static common_cut find_shrinking_cut(job *work, const ladder *all)
{
    enum { MOST_TRIES = 4 };
    const measured_level *fine = &all->levels[all->count - 1];
    const analysis *before = &fine[-1].found, *after = &fine->found;
    const size_t end =
        smaller(before->model.terms.count,
                after->kind != NO_CUT ? after->model.rank : after->model.terms.count / 2 + 1);
    for (size_t r = 1, tries = 0; r < end && tries < MOST_TRIES; r++) {
        const double *values = after->model.terms.values;
        if (term_order(fine, r) >= all->order / 2 &&
            (term_order(fine, r - 1) < all->order / 2 ||
             values[r - 1] >= work->limit->gap * values[r])) {
            @<Return the cut at |r| if what it leaves out shrinks@>@;
            tries++;
        }
    }
    return @[(common_cut){0, false}@];
}

@ The smallest such rank is the one to take, since every error term that is kept is divided by.

@<Return the cut at |r| if what it leaves out shrinks@>=
approximation coarse_cut = cut_at(work, before, r), fine_cut = cut_at(work, after, r);
if (shrinks(work, all, coarse_cut, fine_cut)) {
    return @[(common_cut){r, false}@];
}
if (after->kind == NO_CUT && cut_keeping_outliers(work, before, r, &coarse_cut) &&
    cut_keeping_outliers(work, after, r, &fine_cut) && shrinks(work, all, coarse_cut, fine_cut)) {
    return @[(common_cut){r, true}@];
}

@ First, though, the ladder reviews what each level has called noise. If it shrinks it is not
rounding, and must pass test~(c). If it grows like $n$ it is rounding, whatever the digits suggest;
a matrix computed in single precision and then multiplied by a double shows no other sign.
@^noise@>

@c
static void review_noise(job *work, const ladder *all)
{
    measured_level *fine = &all->levels[all->count - 1];
    const bool is_pair = all->has_orders && fine->found.kind == CUT_AT_NOISE &&
                         fine[-1].found.kind == CUT_AT_NOISE;
    const double order =
        is_pair ? entry_order(fine, fine[-1].found.model.left_out, fine->found.model.left_out) : 0;
    for (measured_level *level = all->levels; level <= fine; level++) {
        analysis *found = &level->found;
        if (found->kind == CUT_AT_NOISE &&
            (order >= (1 - work->limit->shortfall) * all->order ||
             (order > -2 * (1 - work->limit->loose_slack) && !has_own_cut(work, found)))) {
            found->kind = NO_CUT;
        }
        if (level > all->levels && found->kind == NO_CUT && level[-1].found.kind == CUT_AT_NOISE) {
            @<Accept noise that has grown until it closed the gap@>@;
        }
    }
}

@ In single precision every ladder comes to a level where the noise reaches the true singular
values. That must not be taken for a fault, if the level before foretold it.

@<Accept noise that has grown until it closed the gap@>=
const analysis *coarse = &level[-1].found;
const double foretold = coarse->model.left_out / coarse->facts.largest * (double)level->measures.n /
                        (double)level[-1].measures.n;
if (found->data.may_be_single && foretold > work->limit->hiding &&
    coarse->model.rank < found->model.terms.count) {
    const approximation cut = cut_at(work, found, coarse->model.rank);
    if (cut.left_out <= work->limit->gap * foretold * found->facts.largest) {
        found->model = cut;
        found->kind = CUT_AT_NOISE;
    }
}

@ If no cut shrinks, the finest level's own rank is the common one. A caller with a mesh knows the
rank that the matrix should have, and since it will compare entries anyway, has no need of a full
factorization.

@c
void measure_ladder(job *work, ladder *all, size_t known_rank)
{
    const measured_level *fine = &all->levels[all->count - 1];
    for (measured_level *level = all->levels; level <= fine; level++) {
        work->level = level->measures.name;
        analyse_further(work, &level->found);
    }
    review_noise(work, all);
    common_cut common =
        all->has_orders ? find_shrinking_cut(work, all) : @[(common_cut){0, false}@];
    if (common.rank == 0 && fine->found.kind != NO_CUT && all->has_orders) {
        @<Take the finest level's own rank, less any terms that fade into rounding@>@;
    }
    for (measured_level *level = all->levels; level <= fine; level++) {
        work->level = level->measures.name;
        @<Measure the level at the best cut available@>@;
    }
    work->level = NULL;
}

@ A smooth kernel that is not a polynomial has no rank at all: its terms just fade away. The last
ones above the floor differ from level to level, and magnify every error, so we stop halfway there,
in the logarithm. Wrong entries are still sought among all the terms.

@<Take the finest level's own rank, less any terms that fade into rounding@>=
const approximation own = fine->found.model;
const double largest = fine->found.facts.largest, wide = work->limit->wide_gap;
const double halfway = fmin(sqrt(fine->found.floor / largest), work->limit->five_digits) * largest;
const size_t strong = terms_above(own.terms, halfway);
all->is_fading = fine->found.kind == CUT_AT_FLOOR && strong > 0 && strong + 2 <= own.rank &&
                 term_size(own.terms, own.rank - 1) < wide * wide * fine->found.floor;
common.rank = all->is_fading ? strong : own.rank;

@ No level is made to keep terms that it knows to be noise.

@<Measure the level at the best cut available@>=
const analysis *found = &level->found;
const size_t available = terms_above(found->model.terms, found->floor / 2);
approximation cut = found->model;
if (found->kind != NO_CUT && (common.rank == 0 || cut.rank <= common.rank)) {
    measure_at_cut(work, level, cut);
} else if (common.rank > 0 || known_rank > 0) {
    const size_t rank = smaller(common.rank > 0 ? common.rank : known_rank, available);
    measure_at_cut(work, level,
                   common.keeps_outliers && cut_keeping_outliers(work, found, rank, &cut)
                       ? cut
                       : cut_at(work, found, rank));
    level->measures.rank_is_clear =
        level->measures.rank_is_clear && common.rank > 0 && !all->is_fading;
} else if (can_factor_fully(found->matrix)) {
    measure_in_full(work, level, 0, 0);
} else {
    @<Bound the error of a level that is too large to factor@>@;
}

@ The part of $\tau$ that $K$ terms leave unexplained must be explained by weaker ones, so the
closest solution has $\maxnorm e\ge\norm{\tau_{\rm left}}/(\sigma_K\sqrt n)$, unless the system is
inconsistent. A fault that fills the rank makes even this bound large.

@<Bound the error of a level that is too large to factor@>=
level->is_only_bounded = true;
const size_t accurate = found->model.terms.count - 2 * (size_t)SKETCH_SPARE;
measure_at_cut(work, level, cut_at(work, found, smaller(available, accurate)));
level->measures.value[SINGVER_DISCRETIZATION] = dense_norm(level->closest.residual) /
                                                level->measures.last_kept /
                                                sqrt((double)level->measures.n);
level->measures.value[SINGVER_RESIDUAL] = level->measures.value[SINGVER_LEFT_OUT] = NAN;
level->measures.smallest_fault = NAN;
