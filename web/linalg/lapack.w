@* Complex and large matrices, by LAPACK.
LAPACK~\cite{lapack} names its real and complex routines differently but gives them the same
arguments. Our shapes are always valid, so it can only run out of memory, fail to converge, or meet
a NaN or a factor that is exactly singular. Threads pay only for the largest factorizations.
@^LAPACK@>

@d SMALLEST_SHARED 2000
@d LAPACK(work, a, call)
do {
    const restraint threads = restrain_threads(smaller((a).rows, (a).columns) < SMALLEST_SHARED);
    require_lapack(work, threads, call);
} while (0)@;

@c
#include "linalg/decompose.h"
#include "linalg/threads.h"
#include <assert.h>
#include <lapacke.h>
@;
static void require_lapack(job *work, restraint threads, int code)
{
    restore_threads(threads);
    if (code == LAPACK_WORK_MEMORY_ERROR) {
        job_fail(work, SINGVER_NO_MEMORY, "out of memory in a factorization");
    } else if (code != 0) {
        job_fail(work, SINGVER_NO_CONVERGENCE,
                 "a factorization failed (LAPACK code %d); are the entries near overflow?", code);
    }
}
@#
static scalar *as_complex(dense a)
{
    return (scalar *)a.data;
}

@ Both QR routines leave $R$ above the diagonal and Householder reflections below it. We copy out
the first |count| rows of~$R$ and expand as many columns of $Q$ in place.

@c
static dense unpack(job *work, dense *a, dense reflections, size_t count)
{
    const dense r = dense_upper(work, *a, count);
    const int m = (int)a->rows, k = (int)count;
    LAPACK(work, *a, a->is_complex
        ? LAPACKE_zungqr(LAPACK_COL_MAJOR, m, k, k, as_complex(*a), m, as_complex(reflections))
        : LAPACKE_dorgqr(LAPACK_COL_MAJOR, m, k, k, a->data, m, reflections.data));
    a->columns = count;
    return r;
}
@#
static dense orthonormalize_by_lapack(job *work, dense *a)
{
    const dense reflections = dense_new(work, a->columns, 1, a->is_complex);
    const int m = (int)a->rows, n = (int)a->columns;
    LAPACK(work, *a, a->is_complex
        ? LAPACKE_zgeqrf(LAPACK_COL_MAJOR, m, n, as_complex(*a), m, as_complex(reflections))
        : LAPACKE_dgeqrf(LAPACK_COL_MAJOR, m, n, a->data, m, reflections.data));
    return unpack(work, a, reflections, smaller(a->rows, a->columns));
}

@ Least squares is then a triangular system, $Rx=Q^Hb$.

@c
static dense least_squares_by_lapack(job *work, dense a, dense b)
{
    dense q = dense_copy(work, a, b.is_complex);
    const dense r = orthonormalize_by_lapack(work, &q);
    const dense x = dense_product(work, q, ADJOINT, b, AS_IS);
    const int n = (int)x.rows, count = (int)x.columns;
    if (n > 0) {
        LAPACK(work, x, x.is_complex
            ? LAPACKE_ztrtrs(LAPACK_COL_MAJOR, 'U', 'N', 'N', n, count, as_complex(r), n,
                             as_complex(x), n)
            : LAPACKE_dtrtrs(LAPACK_COL_MAJOR, 'U', 'N', 'N', n, count, r.data, n, x.data, n));
    }
    return x;
}

@ LAPACK's divide-and-conquer method~\cite{gu} is the fast one, but now and then it fails to
converge on a matrix with many tiny singular values. The older QR iteration then takes over.

@c
static int run_svd(dense a, dense u, double *values, dense w, double *spare)
{
    const int m = (int)a.rows, n = (int)a.columns, k = (int)smaller(a.rows, a.columns);
    const char wanted = u.columns > 0 ? 'S' : 'N';
    if (spare == NULL) {
        return a.is_complex ? LAPACKE_zgesdd(LAPACK_COL_MAJOR, wanted, m, n, as_complex(a), m,
                                             values, as_complex(u), m, as_complex(w), k)
                            : LAPACKE_dgesdd(LAPACK_COL_MAJOR, wanted, m, n, a.data, m, values,
                                             u.data, m, w.data, k);
    }
    return a.is_complex ? LAPACKE_zgesvd(LAPACK_COL_MAJOR, wanted, wanted, m, n, as_complex(a), m,
                                         values, as_complex(u), m, as_complex(w), k, spare)
                        : LAPACKE_dgesvd(LAPACK_COL_MAJOR, wanted, wanted, m, n, a.data, m, values,
                                         u.data, m, w.data, k, spare);
}

@ The singular values alone cost much less than the whole decomposition. The copy gets a spare
column, because OpenBLAS 0.3.21 reads one element past the end of a complex row.

@c
static singular_terms svd_by_lapack(job *work, dense a, bool with_vectors)
{
    const size_t count = smaller(a.rows, a.columns);
    const dense u = dense_new(work, a.rows, with_vectors ? count : 0, a.is_complex);
    const dense w = dense_new(work, u.columns, a.columns, a.is_complex);
    double *values = job_allocate(work, count, sizeof *values);
    for (int attempt = 0, code = 1; attempt < 2 && code > 0 && count > 0; attempt++) {
        const dense copy = dense_columns(dense_widened(work, a, 1), 0, a.columns);
        double *spare = attempt == 0 ? NULL : job_allocate(work, count, sizeof *spare);
        const restraint threads = restrain_threads(count < SMALLEST_SHARED);
        code = run_svd(copy, u, values, w, spare);
        require_lapack(work, threads, attempt == 0 && code > 0 ? 0 : code);
    }
    const singular_terms terms = {u, dense_turned(work, w, TRANSPOSED), values, count};
    return terms;
}

@ LAPACK counts its pivots from 1.

@c
static pivoted_qr pivot_by_lapack(job *work, dense a, size_t rank)
{
    const int m = (int)a.rows, n = (int)a.columns;
    const dense reflections = dense_new(work, a.columns, 1, a.is_complex);
    int *pivots = job_allocate(work, a.columns, sizeof *pivots);
    dense q = dense_copy(work, a, false);
    LAPACK(work, a, a.is_complex
        ? LAPACKE_zgeqp3(LAPACK_COL_MAJOR, m, n, as_complex(q), m, pivots, as_complex(reflections))
        : LAPACKE_dgeqp3(LAPACK_COL_MAJOR, m, n, q.data, m, pivots, reflections.data));
    const dense r = unpack(work, &q, reflections, rank);
    const pivoted_qr result = {q, r, job_allocate(work, a.columns, sizeof(size_t))};
    for (size_t k = 0; k < a.columns; k++) {
        result.pivots[k] = (size_t)pivots[k] - 1;
    }
    return result;
}
@#
const factorizer by_lapack = {orthonormalize_by_lapack, pivot_by_lapack, least_squares_by_lapack,
                              svd_by_lapack};

@ From a thin matrix with $r$ independent columns we shall want $r$ rows that are as independent as
can cheaply be found. The pivots of Gaussian elimination are such rows; they come first in the
permutation returned. The paper has no use for this, and LAPACK does it at every size.

@c
size_t *independent_rows(job *work, dense a)
{
    size_t *rows = job_allocate(work, a.rows, sizeof *rows);
    int *swaps = job_allocate(work, a.columns, sizeof *swaps);
    const dense copy = dense_copy(work, a, false);
    const int m = (int)a.rows, n = (int)a.columns;
    LAPACK(work, a, a.is_complex
        ? LAPACKE_zgetrf(LAPACK_COL_MAJOR, m, n, as_complex(copy), m, swaps)
        : LAPACKE_dgetrf(LAPACK_COL_MAJOR, m, n, copy.data, m, swaps));
    for (size_t i = 0; i < a.rows; i++) {
        rows[i] = i;
    }
    for (size_t k = 0; k < a.columns; k++) {
        const size_t displaced = rows[k];
        rows[k] = rows[swaps[k] - 1];
        rows[swaps[k] - 1] = displaced;
    }
    return rows;
}

@ With the true kernel a matrix is not singular, and elimination solves it. LAPACK's expert driver
first scales the rows and columns, so that its estimate of the condition number does not depend on
the basis functions' sizes. A matrix that is singular to working precision is no failure here: its
condition is infinite, and the caller decides. If a pivot is exactly zero, so is the solution.
Elimination shares its work better than the other factorizations do.
@^condition number@>

@d SMALLEST_SHARED_LU 500

@c
dense solve_square(job *work, dense a, dense b, double *condition)
{
    assert(a.is_complex && a.rows == a.columns && b.rows == a.rows);
    const dense x = dense_new(work, a.rows, b.columns, true);
    const size_t mark = job_mark(work);
    const dense scaled = dense_copy(work, a, true), lu = dense_new(work, a.rows, a.rows, true);
    const dense sources = dense_copy(work, b, true);
    const int n = (int)a.rows;
    int *pivots = NEW(work, int, a.rows);
    double *scales = NEW(work, double, 2 * a.rows), *errors = NEW(work, double, 2 * b.columns);
    char scaling = 'N';
    double inverse = 0, growth = 0;
    const restraint threads = restrain_threads(n < SMALLEST_SHARED_LU);
    const int code = LAPACKE_zgesvx(LAPACK_COL_MAJOR, 'E', 'N', n, (int)b.columns,
        as_complex(scaled), n, as_complex(lu), n, pivots, &scaling, scales, scales + n,
        as_complex(sources), n, as_complex(x), n, &inverse, errors, errors + b.columns, &growth);
    require_lapack(work, threads, code == LAPACK_WORK_MEMORY_ERROR ? code : 0);
    *condition = code == 0 ? 1 / inverse : INFINITY;
    job_rewind(work, mark, NULL, 0);
    return x;
}
