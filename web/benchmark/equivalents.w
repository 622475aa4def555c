@* Equivalent descriptions. With $\alpha=-i$ and $\beta=i$, a solver that conjugates its matrix, one
that negates it and one that swaps the constants all export the same numbers. No verdict could tell
them apart, so each description is right for all three. Rather than list such coincidences, we look
for them in the mutant's matrix, on a mesh that may be as coarse as we like.
\label{equivalent}
@^diagnosis@>

@(equivalents.h@>=
#ifndef SINGVER_EQUIVALENTS_H
#define SINGVER_EQUIVALENTS_H
#include "benchmark/plan.h"
#include "linalg/dense.h"
const char *true_keywords(job *work, const mutant_plan *plan, const singver_mesh *mesh,
                          dense found);
#endif

@ The sound matrix is $\alpha A_\alpha+\beta A_\beta$. Its terms come from the mutant's own
assembler without the change, so that they have the same quadrature error as the matrix |found|.

@c
#include "benchmark/equivalents.h"
#include "benchmark/mutant.h"
@;
static dense sound_matrix(job *work, mutant_plan plan, const singver_mesh *mesh, scalar alpha,
                          scalar beta)
{
    plan.change = NO_CHANGE;
    plan.problem.alpha[0] = creal(alpha);
    plan.problem.alpha[1] = cimag(alpha);
    plan.problem.beta[0] = creal(beta);
    plan.problem.beta[1] = cimag(beta);
    return dense_copy(work, mutant_matrix(work, &plan, mesh), true);
}

@ Every question will be whether one matrix is a multiple of another, so we take each as a long
vector and see what is left when its projection is removed.

@c
static dense apart_from(job *work, dense a, dense direction)
{
    const double length = dense_norm(direction);
    scalar share = 0;
    for (size_t k = 0; k < a.rows * a.columns; k++) {
        share += conj(dense_get(direction, k, 0) / length) * dense_get(a, k, 0);
    }
    return dense_sum(work, a, -share / length, direction);
}

@ A description is true if it accounts for all but $10^{-4}$ of the change, and of the matrix.

@c
const char *true_keywords(job *work, const mutant_plan *plan, const singver_mesh *mesh, dense found)
{
    const scalar alpha = plan->problem.alpha[0] + I * plan->problem.alpha[1],
                 beta = plan->problem.beta[0] + I * plan->problem.beta[1];
    const dense a = dense_copy(work, found, true);
    const dense sound = sound_matrix(work, *plan, mesh, alpha, beta);
    const dense currents = sound_matrix(work, *plan, mesh, 1, 0);
    const dense charges = sound_matrix(work, *plan, mesh, 0, 1);
    const dense change = dense_sum(work, a, -1, sound);
    const double slack = 1e-4 * fmin(dense_largest(change), dense_largest(a));
    @<Try each description of the constants@>@;
    @<Return the catalogue's keywords and those that fit@>@;
}

@ The keyword \.{constants} says that both are wrong, and not by a common factor.

@<Try each description of the constants@>=
const dense unconjugated = dense_sum(work, a, -1, dense_conjugate(work, sound));
const dense unswapped = dense_sum(work, a, -1, sound_matrix(work, *plan, mesh, beta, alpha));
const dense beyond_alpha = apart_from(work, change, currents);
const dense beyond_both = apart_from(work, beyond_alpha, apart_from(work, charges, currents));
const bool is_scale = dense_largest(apart_from(work, change, sound)) < slack;
const bool is_alpha = dense_largest(beyond_alpha) < slack;
const bool is_beta = dense_largest(apart_from(work, change, charges)) < slack;
const bool is_both = dense_largest(beyond_both) < slack && !is_scale && !is_alpha && !is_beta;

@ A missing area is a mere factor if all triangles are equally large. If not, it keeps the charges
of an unknown's two halves from cancelling.

@<Return the catalogue's keywords and those that fit@>=
const bool lacks_area = plan->change == TRIAL_AREA || plan->change == BOTH_AREAS;
return job_print(work, "%s%s%s%s%s%s%s", plan->which->keywords,@|
                 is_scale ? " scale" : lacks_area ? " cancellation" : "",@|
                 is_alpha ? " alpha" : "", is_beta ? " beta" : "", is_both ? " constants" : "",@|
                 dense_largest(unconjugated) < slack ? " conjugate" : "",@|
                 dense_largest(unswapped) < slack ? " swapped" : "");
