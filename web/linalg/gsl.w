@* Small real matrices, by GSL.
GSL~\cite{gsl} has all four factorizations for real matrices. They need some looking after, since
the matrices of this book are singular on purpose, and since a routine of GSL that fails calls an
error handler that ends the program. We give it views of our own memory, so that it allocates none,
and shapes that are right. Only the SVD, being an iteration, can then fail.
@^GSL@>

GSL stores a matrix by rows, so it sees one of ours as its transpose.

@c
#include "linalg/decompose.h"
#include "linalg/threads.h"
#include <gsl/gsl_errno.h>
#include <gsl/gsl_linalg.h>
#include <pthread.h>
@;
static gsl_matrix_view transpose_view(dense a)
{
    return gsl_matrix_view_array(a.data, a.columns, a.rows);
}
@#
static gsl_vector_view column_from(dense a, size_t row, size_t column)
{
    return gsl_vector_view_array(a.data + column * a.rows + row, a.rows - row);
}
@#
static void require_finite(job *work, dense a)
{
    if (!isfinite(dense_largest(a))) {
        job_fail(work, SINGVER_NO_CONVERGENCE,
                 "a factorization failed; are the entries near overflow?");
    }
}

@ A QR factorization is a product of reflections $I-\tau_jv_jv_j^T$. Each $v_j$ is zero above
place~$j$ and 1 in it, and the rest is stored under the diagonal of~$R$. Here is reflection~$j$ at
work on the columns to its right.
@^Householder reflection@>

@c
static void reflect_later_columns(dense a, size_t j, double tau)
{
    const gsl_vector_view v = column_from(a, j, j);
    for (size_t k = j + 1; k < a.columns; k++) {
        gsl_vector_view column = column_from(a, j, k);
        (void)gsl_linalg_householder_hv(tau, &v.vector, &column.vector);
    }
}

@ GSL would expand $Q$ into a square matrix, of $10^{10}$ entries for the paper's finest mesh. We
want only its first columns, and get them in place by applying the reflections in reverse order:
column~$j$ is not touched until its own turn, when it becomes $\unit j-\tau_jv_j$.

@c
static dense unpack(job *work, dense *a, dense taus, size_t count)
{
    const dense r = dense_upper(work, *a, count);
    require_finite(work, r);
    require_finite(work, taus);
    a->columns = count;
    const restraint threads = restrain_threads(true);
    for (size_t j = count; j-- > 0;) {
        reflect_later_columns(*a, j, taus.data[j]);
        double *column = dense_columns(*a, j, 1).data;
        for (size_t i = 0; i < a->rows; i++) {
            column[i] = i < j ? 0 : i == j ? 1 - taus.data[j] : -taus.data[j] * column[i];
        }
    }
    restore_threads(threads);
    return r;
}

@ There is a trap in a matrix whose columns are all alike, such as the line's. The rounding errors
of the first reflection are all alike too, so the second leaves $\epsilon^2$, and the twentieth
reaches the subnormal numbers, where too few bits remain to make a reflection that preserves
lengths. What is left of such a column is nothing, and needs no reflection. To make that test we
take GSL's steps one at a time. It also spares us a copy of the matrix by rows, and with a million
rows is twice as fast.
@^underflow@>

@c
static dense orthonormalize_by_gsl(job *work, dense *a)
{
    const dense taus = dense_new(work, smaller(a->rows, a->columns), 1, false);
    const restraint threads = restrain_threads(true);
    for (size_t j = 0; j < taus.rows; j++) {
        gsl_vector_view column = column_from(*a, j, j);
        const double tau = gsl_linalg_householder_transform(&column.vector);
        taus.data[j] = isnormal(column.vector.data[0]) ? tau : 0;
        reflect_later_columns(*a, j, taus.data[j]);
    }
    restore_threads(threads);
    return unpack(work, a, taus, taus.rows);
}

@ Pivoting leaves such columns until after the rank, where they do no harm.
@^pivoted QR@>

@c
static pivoted_qr pivot_by_gsl(job *work, dense a, size_t rank)
{
    const dense by_rows = dense_turned(work, a, TRANSPOSED);
    const dense taus = dense_new(work, smaller(a.rows, a.columns), 1, false);
    gsl_matrix_view matrix = transpose_view(by_rows);
    gsl_vector_view tau = column_from(taus, 0, 0);
    gsl_vector_view norms = column_from(dense_new(work, a.columns, 1, false), 0, 0);
    gsl_permutation order = {a.columns, job_allocate(work, a.columns, sizeof(size_t))};
    int sign = 0;
    const restraint threads = restrain_threads(true);
    (void)gsl_linalg_QRPT_decomp(&matrix.matrix, &tau.vector, &order, &sign, &norms.vector);
    restore_threads(threads);
    dense packed = dense_turned(work, by_rows, TRANSPOSED);
    const dense r = unpack(work, &packed, taus, rank);
    const pivoted_qr result = {packed, r, order.data};
    return result;
}

@ The columns of a least-squares problem are independent, and GSL needs no help with it.
@^least squares@>

@c
static dense least_squares_by_gsl(job *work, dense a, dense b)
{
    const dense solutions = dense_new(work, a.columns, b.columns, false);
    gsl_matrix_view qr = transpose_view(dense_turned(work, a, TRANSPOSED));
    gsl_vector_view tau = column_from(dense_new(work, a.columns, 1, false), 0, 0);
    gsl_vector_view residual = column_from(dense_new(work, a.rows, 1, false), 0, 0);
    const restraint threads = restrain_threads(true);
    (void)gsl_linalg_QR_decomp(&qr.matrix, &tau.vector);
    for (size_t k = 0; k < b.columns; k++) {
        gsl_vector_view rhs = column_from(b, 0, k), x = column_from(solutions, 0, k);
        (void)gsl_linalg_QR_lssolve(&qr.matrix, &tau.vector, &rhs.vector, &x.vector,
                                    &residual.vector);
    }
    restore_threads(threads);
    require_finite(work, solutions);
    return solutions;
}

@ GSL's SVD is that of Golub and Reinsch~\cite{reinsch}. It can fall into the same trap, and it may
not converge when some singular values are tiny. The error handler belongs to the whole process, so
we borrow it for this one call, one thread at a time, and put it back. GSL sees $R^T=W\Sigma U^T$,
and leaves $W$ and $U$ by rows.
@^singular value decomposition@>

@c
static bool try_svd(dense r_then_w, dense values, dense u, dense spare)
{
    static pthread_mutex_t handler_lock = PTHREAD_MUTEX_INITIALIZER;
    gsl_matrix_view left = transpose_view(r_then_w), right = transpose_view(u);
    gsl_vector_view sigma = column_from(values, 0, 0), scratch = column_from(spare, 0, 0);
    const restraint threads = restrain_threads(true);
    (void)pthread_mutex_lock(&handler_lock);
    gsl_error_handler_t *const handler = gsl_set_error_handler_off();
    const int code =
        gsl_linalg_SV_decomp(&left.matrix, &right.matrix, &sigma.vector, &scratch.vector);
    (void)gsl_set_error_handler(handler);
    (void)pthread_mutex_unlock(&handler_lock);
    restore_threads(threads);
    return code == GSL_SUCCESS;
}

@ A reflection that was made of subnormal numbers shows in the result, as factors that are not
orthogonal. Sound ones of order~$k$ miss by a small multiple of~$k\epsilon$~\cite{higham}.

@d ORTHOGONALITY (8 * DBL_EPSILON)

@c
static bool is_orthogonal(job *work, dense q)
{
    const dense defect = dense_identity(work, q.columns);
    dense_update(work, defect, -1, q, TRANSPOSED, q, AS_IS);
    return dense_largest(defect) <= ORTHOGONALITY * (double)q.columns;
}

@ The iteration takes fourth powers of the entries, so we scale them by a power of two to be near~1.
Those that are then below~$\epsilon^2$ are the rounding errors of rounding errors, and without them
the trap is seldom sprung.

@c
static dense in_units(job *work, dense a, double unit)
{
    const dense scaled = dense_new(work, a.rows, a.columns, false);
    for (size_t k = 0; k < a.rows * a.columns; k++) {
        const double entry = a.data[k] / unit;
        scaled.data[k] = fabs(entry) < DBL_EPSILON * DBL_EPSILON ? 0 : entry;
    }
    return scaled;
}

@ A tall matrix is first reduced to a square one, $A=QR$, which is the faster way~\cite{chan}. Then
$A=(QU)\Sigma W^T$. If the iteration fails all the same, LAPACK has the last word.

@c
static singular_terms svd_of_tall(job *work, dense a)
{
    const size_t k = a.columns;
    dense q = dense_copy(work, a, false);
    const dense r = orthonormalize_by_gsl(work, &q), u = dense_new(work, k, k, false);
    const double unit = exp2(logb(fmax(dense_largest(r), DBL_MIN)));
    const dense w = in_units(work, r, unit), values = dense_new(work, k, 1, false);
    if (!try_svd(w, values, u, dense_new(work, k, 1, false)) || !is_orthogonal(work, u) ||
        !is_orthogonal(work, w)) {
        return by_lapack.svd(work, a, true);
    }
    for (size_t j = 0; j < k; j++) {
        values.data[j] *= unit;
    }
    const singular_terms terms = {dense_product(work, q, AS_IS, u, TRANSPOSED),
                                  dense_turned(work, w, TRANSPOSED), values.data, k};
    return terms;
}

@ A wide matrix is the transpose of a tall one. GSL has no way to omit the vectors.

@c
static singular_terms svd_by_gsl(job *work, dense a, bool with_vectors)
{
    (void)with_vectors;
    if (a.rows >= a.columns) {
        return svd_of_tall(work, a);
    }
    const singular_terms turned = svd_of_tall(work, dense_turned(work, a, TRANSPOSED));
    const singular_terms terms = {turned.right, turned.left, turned.values, turned.count};
    return terms;
}
@#
const factorizer by_gsl = {orthonormalize_by_gsl, pivot_by_gsl, least_squares_by_gsl, svd_by_gsl};
