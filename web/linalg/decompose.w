@* Factorizations.
Three factorizations do nearly all the work: QR for orthonormal bases and least squares, QR with
column pivoting for the closest solution, and the singular value decomposition for the rank. We
write the last as
$$A=\sum_k\sigma_k\,u_k w_k^T=U\Sigma W^T,$$
with a plain transpose, so $W$ is the conjugate of the customary~$V$. The rows of $A$ are then
combinations of the $w_k$ just as its columns are combinations of the~$u_k$, and a matrix that was
stored by columns needs nothing but an exchange of $U$ and~$W$.
\label{svd}
@^singular value decomposition@>

@(decompose.h@>=
#ifndef SINGVER_DECOMPOSE_H
#define SINGVER_DECOMPOSE_H
#include "linalg/dense.h"
typedef struct {
    dense left, right; /* $U$ and $W$ */
    double *values; /* $\sigma_1\ge\sigma_2\ge\cdots$ */
    size_t count;
} singular_terms;
typedef struct {
    dense q, r; /* the leading columns of $Q$ and rows of $R$ */
    size_t *pivots; /* column $k$ of $QR$ is column |pivots[k]| of the matrix */
} pivoted_qr;
dense orthonormalize(job *work, dense *a);
pivoted_qr decompose_pivoted(job *work, dense a, size_t rank);
dense least_squares(job *work, dense a, dense b);
singular_terms decompose_singular(job *work, dense a, bool with_vectors);
size_t *independent_rows(job *work, dense a);
dense solve_square(job *work, dense a, dense b, double *condition);
@<The two libraries@>@;
#endif

@ Each of the first four can be had from either library, and the next two chapters say how.

@<The two libraries@>=
typedef struct {
    dense @[(*orthonormalize)@](job *work, dense *a);
    pivoted_qr @[(*pivot)@](job *work, dense a, size_t rank);
    dense @[(*least_squares)@](job *work, dense a, dense b);
    singular_terms @[(*svd)@](job *work, dense a, bool with_vectors);
} factorizer;
extern const factorizer by_gsl, by_lapack;
const factorizer *factorizer_for(dense a);

@ GSL has no complex SVD and no complex pivoted QR, so complex matrices go to LAPACK. So do large
ones, because the routines of GSL that we use are not blocked: its QR takes up to three times as
long as LAPACK's, and its SVD falls further behind as the matrix grows. A matrix with sides $m\ge k$
takes of the order of $mk^2$ operations, and we call it {\it small\/} if that is no more than for
$100\times100$, where the difference is a few milliseconds. A matrix as thin as that of the paper's
eight moments is small however tall, for then it costs more to compute the entries than to factor
them. Thus GSL does all the factorizations of the twenty cases, on any mesh.
\label{choice of library}
@^GSL@>
@^LAPACK@>
@^small matrix@>

@d SMALL_WORK 1e6
@d THIN 8

@c
#include "linalg/decompose.h"
#include <assert.h>
@;
const factorizer *factorizer_for(dense a)
{
    const size_t side = smaller(a.rows, a.columns);
    const bool is_small =
        side <= THIN || (double)a.rows * (double)a.columns * (double)side <= SMALL_WORK;
    return !a.is_complex && side > 0 && is_small ? &by_gsl : &by_lapack;
}

@ Here $A$ is overwritten by $Q$, and $R$ is returned. Householder's reflections give orthonormal
columns even when those of $A$ are dependent, as ours often are. With column
pivoting~\cite{businger} they give $AP=QR$ with the diagonal of $R$ falling, so that its first
|rank| rows carry all that matters.
@^QR factorization@>
@^pivoted QR@>

@c
dense orthonormalize(job *work, dense *a)
{
    return factorizer_for(*a)->orthonormalize(work, a);
}
@#
pivoted_qr decompose_pivoted(job *work, dense a, size_t rank)
{
    assert(rank > 0 && rank <= smaller(a.rows, a.columns));
    return factorizer_for(a)->pivot(work, a, rank);
}

@ If $A=QR$ has independent columns, its pseudoinverse is $A^\dagger=R^{-1}Q^H$, and $A^\dagger b$
is the least-squares solution. A complex~$b$ makes the problem complex.
@^pseudoinverse@>

@c
dense least_squares(job *work, dense a, dense b)
{
    assert(a.rows == b.rows && a.rows >= a.columns);
    const size_t mark = job_mark(work);
    const dense x = (b.is_complex ? &by_lapack : factorizer_for(a))->least_squares(work, a, b);
    REWIND_BUT(work, mark, x.data);
    return x;
}

@ A caller that asks for no vectors must not look at them.

@c
singular_terms decompose_singular(job *work, dense a, bool with_vectors)
{
    const size_t mark = job_mark(work);
    const singular_terms terms = factorizer_for(a)->svd(work, a, with_vectors);
    REWIND_BUT(work, mark, terms.left.data, terms.right.data, terms.values);
    return terms;
}
