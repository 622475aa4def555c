@* Subspace iteration. Noise above the floor, or the error of a low-order quadrature rule,
can give a matrix full rank. We then need its leading singular terms in earnest, and a way to tell
noise from a fault in what they leave out.

@(sketch.h@>=
#ifndef SINGVER_SKETCH_H
#define SINGVER_SKETCH_H
#include "linalg/operator.h"
enum { SKETCH_WIDTH = 128, SKETCH_SPARE = 8 }; /* the last few terms are not accurate */
singular_terms leading_terms(job *work, const singver_matrix *a, size_t width);
double background_noise(job *work, const singver_matrix *a, size_t rank);
#endif

@ Multiplying by $A$ stretches a random vector most along the leading terms. After three products,
with the columns made orthonormal in between, a term that is $\gamma$ times weaker than another has
lost a factor of $\gamma^3$ to it. We then have a basis $P$ for the leading rows, and a fourth
product gives $A\approx(A\bar P)P^T$. This is subspace iteration, as analysed by Halko, Martinsson
and Tropp~\cite{halko}. A small matrix is simply decomposed.
@^subspace iteration@>
@^sketch@>

@c
#include "singular/sketch.h"
#include "singular/statistics.h"
@;
singular_terms leading_terms(job *work, const singver_matrix *a, size_t width)
{
    const size_t mark = job_mark(work), side = smaller(a->rows, a->columns);
    singular_terms terms;
    if (2 * side <= 3 * width) {
        terms = decompose_singular(work, operator_dense(work, a), true);
    } else {
        dense basis = random_signs(work, a->rows, width);
        for (int product = 0; product < 3; product++) {
            basis = operator_apply(work, a, product == 1 ? AS_IS : TRANSPOSED,
                                   dense_conjugate(work, basis));
            (void)orthonormalize(work, &basis);
            REWIND_BUT(work, mark, basis.data);
        }
        const dense image = operator_apply(work, a, AS_IS, dense_conjugate(work, basis));
        terms = factors_decompose(work, factors_of_product(work, image, basis));
    }
    REWIND_BUT(work, mark, terms.left.data, terms.right.data, terms.values);
    return terms;
}

@ Rounding touches every entry, whereas a fault in the diagonal or the near terms touches few. So we
compare the largest entry left out with the typical one. There is a trap here: the best model of
rank $r$ bends toward a fault and smears about $r/n$ of it over the sound entries, which then look
noisy. The cure is Huber's~\cite{huber}. Pull the entries that stand out back toward the model, fit
again, and repeat; the smear shrinks each time, while true noise stays. A block of the matrix is
enough for this.
@^noise@>

@c
double background_noise(job *work, const singver_matrix *a, size_t rank)
{
    enum { MOST_ROUNDS = 30 };
    const size_t mark = job_mark(work);
    const size_t lines = smaller(64 + 3 * rank, matrix_line_count(a));
    const size_t places = smaller(64 + 3 * rank, matrix_line_length(a));
    const dense block = dense_rows(
        work, operator_lines(work, a, spread_indices(work, lines, matrix_line_count(a)), lines),
        spread_indices(work, places, matrix_line_length(a)), places);
    const dense tamed = dense_copy(work, block, false);
    double typical = INFINITY, before = INFINITY;
    const double progress = 1 - work->limit->bulk_tail;
    for (int round = 0; round < MOST_ROUNDS && (round < 3 || typical < progress * before);
         round++) {
        before = typical;
        @<Fit |tamed|, and pull the outliers of |block| toward the fit@>@;
    }
    job_rewind(work, mark, NULL, 0);
    return typical;
}

@ A misfit is cut back to twice the typical one.

@<Fit |tamed|, and pull the outliers of |block| toward the fit@>=
const dense basis = dense_columns(decompose_singular(work, tamed, true).left, 0, rank);
const dense fit =
    dense_product(work, basis, AS_IS, dense_product(work, basis, ADJOINT, tamed, AS_IS), AS_IS);
const dense misfit = dense_sum(work, block, -1, fit);
const double *sizes = moduli_of(work, misfit);
typical = typical_size(work, misfit);
for (size_t k = 0; k < lines * places; k++) {
    const double pull = sizes[k] > 2 * typical ? 2 * typical / sizes[k] : 1;
    dense_set(tamed, k, 0, dense_get(fit, k, 0) + pull * dense_get(misfit, k, 0));
}
