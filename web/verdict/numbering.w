@* Recovering the numbering.
A solver's couplings are ours with the rows and columns permuted, and the permutation can be grown
from one unknown outward, like a jigsaw puzzle. On a symmetric body we may find a mirror image of
the true order, which is as good.
\label{recovery}
@^numbering of unknowns@>

Both sets of couplings are held in memory, which limits the size. The result is only our best try;
whether it is right is seen when the entries are compared.

@(numbering.h@>=
#ifndef SINGVER_NUMBERING_H
#define SINGVER_NUMBERING_H
#include "helmholtz/reference.h"
#include "singular/locate.h"
enum { MOST_RECOVERED = 8000 };
typedef struct {
    const body *shape; /* with the unknowns that were found */
    size_t moved; /* how many are in another place than before */
    index_list reversed;
} recovered_basis;
recovered_basis recover_basis(job *work, const body *shape, formulation form,
                              const singver_matrix *a);
#endif

@ From a {\it seed\/} we take the solver's unknowns in the order of Prim's algorithm: always the one
that is most strongly coupled to those already taken. Its {\it anchors\/} are the sixteen of those
to which it is most strongly coupled.

@c
#include "verdict/numbering.h"
#include "singular/loops.h"
#include "verdict/couplings.h"
#include <gsl/gsl_sort_float.h>
#include <string.h>
@;
typedef struct {
    size_t *order, *anchors; /* step $k$ has $\min(k,16)$ anchors, strongest first */
    size_t *image; /* the match that has been grown by this plan */
    double mismatch;
    float *scratch; /* for $2n$ numbers */
} growth_plan;
@#
VECTORIZED static size_t pull_hardest(float *pull, const float *row, size_t n)
{
    float most = -1;
    size_t next = 0;
    _Pragma("omp simd reduction(max : most)")@;
    for (size_t j = 0; j < n; j++) {
        const float stronger = pull[j] > row[j] ? pull[j] : row[j];
        pull[j] = pull[j] < 0 ? pull[j] : stronger;
        most = pull[j] > most ? pull[j] : most;
    }
    while (pull[next] < most) {
        next++;
    }
    return next;
}

@ The |pull| on an unknown is its strongest coupling to those that are taken, or $-1$ once it is
taken itself.

@c
static void grow_from(const couplings *theirs, size_t seed, const growth_plan *plan)
{
    const size_t n = theirs->n;
    float *pull = plan->scratch, *to_taken = plan->scratch + n;
    for (size_t step = 0, next = seed; step < n; step++) {
        const float *row = theirs->size + n * (plan->order[step] = next);
        size_t *anchors = plan->anchors + step * STRONG;
        for (size_t k = 0; k < step; k++) {
            to_taken[k] = row[plan->order[step - 1 - k]]; /* the likeliest first */
        }
        gsl_sort_float_largest_index(anchors, smaller(step, STRONG), to_taken, 1, step);
        for (size_t k = 0; k < smaller(step, STRONG); k++) {
            anchors[k] = plan->order[step - 1 - anchors[k]];
        }
        pull[next] = -1;
        next = pull_hardest(pull, row, n);
    }
}

@ To match unknown $i$ with our unknown $p$ costs the squared distance between their signatures,
plus that between their couplings to the anchors and to the anchors' images. The second is relative
to the strongest anchor, so that it still counts when we step across to a separate piece of the
body.

@c
typedef struct {
    const couplings *theirs, *ours;
    const growth_plan *plan;
    size_t step;
} match_step;
@#
static float match_cost(const match_step *at, size_t p)
{
    const size_t n = at->ours->n, i = at->plan->order[at->step];
    const size_t *anchors = at->plan->anchors + at->step * STRONG;
    const float *wanted = at->theirs->size + i * n;
    float sum = 0;
    for (size_t k = 0; k < smaller(at->step, STRONG); k++) {
        const float change = (at->ours->size[n * at->plan->image[anchors[k]] + p] -
                              wanted[anchors[k]]) / (wanted[anchors[0]] + FLT_EPSILON);
        sum += change * change;
    }
    for (size_t k = 0; k < SIGNATURE; k++) {
        const float change =
            at->theirs->signatures[i * SIGNATURE + k] - at->ours->signatures[p * SIGNATURE + k];
        sum += change * change;
    }
    return sum;
}

@ Each unknown takes the cheapest image that is still free. We need not price them all. The
strongest anchor's term alone is a lower bound, and is nearly~1 for any image that is not close by.
So we price the image with the least bound, and then only those whose bounds are below the best
price so far.

@c
VECTORIZED static size_t cheapest_image(const match_step *at, const float *barred, float *bounds)
{
    const size_t n = at->ours->n, anchor = at->plan->anchors[at->step * STRONG];
    const float wanted = at->theirs->size[at->plan->order[at->step] * n + anchor];
    const float *row = at->ours->size + n * at->plan->image[anchor];
    float least = INFINITY;
    size_t best = 0;
    _Pragma("omp simd reduction(min : least)")@;
    for (size_t p = 0; p < n; p++) {
        const float change = (row[p] - wanted) / (wanted + FLT_EPSILON);
        bounds[p] = change * change + barred[p];
        least = bounds[p] < least ? bounds[p] : least;
    }
    while (bounds[best] > least) {
        best++;
    }
    least = match_cost(at, best);
    for (size_t p = 0; p < n; p++) {
        const float cost = bounds[p] < least ? match_cost(at, p) : INFINITY;
        if (cost < least) {
            least = cost;
            best = p;
        }
    }
    return best;
}

@ The seed, which has only its signature to go by, may be told to pass over the first few.

@c
enum { SEEDS = 4, CHOICES = 6 };
@#
static void match_all(const couplings *theirs, const couplings *ours, const growth_plan *plan,
                      size_t passed_over)
{
    const size_t n = ours->n;
    size_t ranking[CHOICES];
    float *costs = plan->scratch, *barred = plan->scratch + n;
    match_step at = {theirs, ours, plan, 0};
    for (size_t p = 0; p < n; p++) {
        costs[p] = match_cost(&at, p);
        barred[p] = 0;
    }
    gsl_sort_float_smallest_index(ranking, passed_over + 1, costs, 1, n);
    for (; at.step < n; at.step++) {
        const size_t image =
            at.step == 0 ? ranking[passed_over] : cheapest_image(&at, barred, costs);
        plan->image[plan->order[at.step]] = image;
        barred[image] = INFINITY;
    }
}

@ A finished match is judged by all the couplings, most of which had no say in it.

@c
VECTORIZED static double mismatch(const couplings *theirs, const couplings *ours,
                                  const size_t *image)
{
    const size_t n = ours->n;
    double difference = 0, total = 0;
    for (size_t i = 0; i < n; i++) {
        const float *their_row = theirs->size + i * n, *our_row = ours->size + image[i] * n;
        float row_difference = 0, row_total = 0;
        _Pragma("omp simd reduction(+ : row_difference, row_total)")@;
        for (size_t j = 0; j < n; j++) {
            row_difference += fabsf(their_row[j] - our_row[image[j]]);
            row_total += our_row[j];
        }
        difference += row_difference;
        total += row_total;
    }
    return difference / total;
}

@ One wrong step spoils all that follow, so we try several seeds, and if none does well, their
second and third choices. The order that we were given stands unless another is better by a tenth;
and it stands in any case if it comes from a table that lacks only the directions.

@c
static const size_t *best_match(job *work, const couplings *theirs, const couplings *ours,
                                growth_plan *plans, bool is_given)
{
    size_t *best = NEW(work, size_t, ours->n);
    for (size_t i = 0; i < ours->n; i++) {
        best[i] = i;
    }
    double least = (1 - work->limit->large) * mismatch(theirs, ours, best);
    for (size_t choice = 0; choice < smaller(CHOICES, ours->n) && !is_given; choice++) {
        const double enough = choice > 0 ? work->limit->accurate : work->limit->negligible;
        if (least > enough) {
            @<Match from every seed, and keep the best@>@;
        }
    }
    return best;
}

@ The seeds are tried side by side, but considered in order.

@<Match from every seed, and keep the best@>=
_Pragma("omp parallel for")@;
for (size_t seed = 0; seed < SEEDS; seed++) {
    match_all(theirs, ours, &plans[seed], choice);
    plans[seed].mismatch = mismatch(theirs, ours, plans[seed].image);
}
for (size_t seed = 0; seed < SEEDS && least > enough; seed++) {
    if (plans[seed].mismatch < least) {
        least = plans[seed].mismatch;
        memcpy(best, plans[seed].image, ours->n * sizeof *best);
    }
}

@ If unknowns $i$ and $j$ run the same way as their images, or both the other way, then the phase of
$A_{ij}/A_{ii}$ is that of ours, times $\pm1$ for the sign of time. Otherwise it differs by~$\pi$.
So the anchors vote on each direction in turn. We return the sum of the majorities, which is the
larger for the right sign of time.

@c
static double vote_on_signs(const couplings *theirs, const couplings *ours, const growth_plan *plan,
                            const size_t *image, double time, int *signs)
{
    const size_t n = ours->n;
    double agreement = 0;
    for (size_t step = 0; step < n; step++) {
        const size_t i = plan->order[step];
        double vote = 0;
        for (size_t k = 0; k < smaller(step, STRONG); k++) {
            const size_t j = plan->anchors[step * STRONG + k], own = image[i] * n + image[j];
            const rough_phase a = theirs->phase[i * n + j], b = ours->phase[own];
            vote += signs[j] * (double)ours->size[own] *
                    (a.cosine * b.cosine + time * a.sine * b.sine);
        }
        signs[i] = vote < 0 ? -1 : 1;
        agreement += fabs(vote);
    }
    return agreement;
}

@ Five digits of the reference are enough for all this.

@c
recovered_basis recover_basis(job *work, const body *shape, formulation form,
                              const singver_matrix *a)
{
    const size_t n = a->rows;
    body *renumbered = NEW(work, body, 1);
    singver_mesh *mesh = mesh_copy(work, shape->mesh);
    const size_t mark = job_mark(work);
    const couplings ours = reference_couplings(work,
        make_reference(work, shape, form, work->limit->five_digits, false));
    const couplings theirs = solver_couplings(work, a);
    growth_plan plans[SEEDS];
    @<Plan the growth from each seed@>@;
    const size_t *image = best_match(work, &theirs, &ours, plans, shape->mesh->lacks_directions);
    int *signs = NEW(work, int, n), *conjugate = NEW(work, int, n);
    if (vote_on_signs(&theirs, &ours, plans, image, -1, conjugate) >
        vote_on_signs(&theirs, &ours, plans, image, 1, signs)) {
        signs = conjugate;
    }
    recovered_basis result = {renumbered, 0, {0}};
    @<Give the new mesh the unknowns that were found@>@;
    job_rewind(work, mark, NULL, 0);
    *renumbered = *shape;
    renumbered->mesh = mesh;
    return result;
}

@ The seeds are spread through the solver's numbering.

@<Plan the growth from each seed@>=
job_report(work, "recovering the numbering", NAN);
for (size_t seed = 0; seed < SEEDS; seed++) {
    plans[seed] = @[(growth_plan){NEW(work, size_t, n), NEW(work, size_t, n * STRONG),
                                  NEW(work, size_t, n), 0, NEW(work, float, 2 * n)}@];
}
_Pragma("omp parallel for")@;
for (size_t seed = 0; seed < SEEDS; seed++) {
    grow_from(&theirs, seed * n / SEEDS, &plans[seed]);
}

@ To reverse every unknown changes nothing, so we reverse the minority.

@<Give the new mesh the unknowns that were found@>=
int balance = 0;
for (size_t i = 0; i < n; i++) {
    balance += signs[i];
}
for (size_t i = 0; i < n; i++) {
    const bool is_reversed = (signs[i] < 0) != (balance < 0);
    mesh->sides[2 * i] = shape->mesh->sides[2 * image[i] + is_reversed];
    mesh->sides[2 * i + 1] = shape->mesh->sides[2 * image[i] + !is_reversed];
    result.moved += image[i] != i;
    if (is_reversed) {
        add_index(&result.reversed, i);
    }
}
