@* Small dense matrices.
We seldom hold the large matrix $A$ itself, but we hold everything that we learn about it: vectors,
thin bases of $n$ rows and a few columns, and small square cores. One type serves for all of them. A
|dense| is stored by columns without gaps, is real or complex as its data require, and is passed by
value; its entries belong to the job. Only this appendix chooses between the real and the complex
routines of the libraries, so that no later algorithm has to be written twice.
@^real and complex data@>

@(dense.h@>=
#ifndef SINGVER_DENSE_H
#define SINGVER_DENSE_H
#include "job.h"
#include <complex.h>
#include <float.h>
#include <math.h>
typedef double complex scalar;
typedef struct {
    size_t rows, columns;
    bool is_complex;
    double *data;
} dense;
typedef enum { AS_IS, TRANSPOSED, ADJOINT } orientation;
@<Access to the entries of a dense matrix@>@;
@<Operations on dense matrices@>@;
#endif

@ An entry is always handed over as a complex number. A real matrix keeps the real part of what it
is given.

@<Access to the entries of a dense matrix@>=
static inline size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}
@#
static inline size_t dense_width(dense a)
{
    return a.is_complex ? 2 : 1;
}
@#
static inline scalar dense_get(dense a, size_t i, size_t j)
{
    const size_t k = j * a.rows + i;
    return a.is_complex ? ((const scalar *)a.data)[k] : a.data[k];
}
@#
static inline void dense_set(dense a, size_t i, size_t j, scalar value)
{
    if (a.is_complex) {
        ((scalar *)a.data)[j * a.rows + i] = value;
    } else {
        a.data[j * a.rows + i] = creal(value);
    }
}

@ A function that takes the job returns a new matrix and leaves its arguments alone, unless its
description says otherwise.

@<Operations on dense matrices@>=
dense dense_new(job *work, size_t rows, size_t columns, bool is_complex);
dense dense_identity(job *work, size_t n);
dense dense_columns(dense a, size_t first, size_t count);
dense dense_copy(job *work, dense a, bool is_complex);
dense dense_turned(job *work, dense a, orientation how);
dense dense_conjugate(job *work, dense a);
dense dense_rows(job *work, dense a, const size_t *which, size_t count);
dense dense_upper(job *work, dense a, size_t count);
dense dense_widened(job *work, dense a, size_t extra);
dense dense_sum(job *work, dense a, scalar factor, dense b);
dense dense_scaled(job *work, dense row_factors, dense a);
double dense_largest(dense a);
size_t dense_largest_at(dense a);
double dense_norm(dense a);
double *dense_row_norms(job *work, dense a);
void dense_update(job *work, dense c, double factor, dense a, orientation a_how, dense b,
                  orientation b_how);
dense dense_product(job *work, dense a, orientation a_how, dense b, orientation b_how);

@ A new matrix is zero, unless it is the identity. A range of columns is a view, which shares the
entries.

@c
#include "linalg/dense.h"
#include "linalg/threads.h"
#include <gsl/gsl_cblas.h>
#include <string.h>
@;
dense dense_new(job *work, size_t rows, size_t columns, bool is_complex)
{
    dense a = {rows, columns, is_complex, NULL};
    a.data = job_allocate(work, rows * columns, dense_width(a) * sizeof *a.data);
    return a;
}
@#
dense dense_identity(job *work, size_t n)
{
    const dense identity = dense_new(work, n, n, false);
    for (size_t k = 0; k < n; k++) {
        dense_set(identity, k, k, 1);
    }
    return identity;
}
@#
dense dense_columns(dense a, size_t first, size_t count)
{
    a.data += first * a.rows * dense_width(a);
    a.columns = count;
    return a;
}

@ A copy may be made complex on the way, or be given room for |extra| columns of zeros.

@c
dense dense_widened(job *work, dense a, size_t extra)
{
    const dense wide = dense_new(work, a.rows, a.columns + extra, a.is_complex);
    memcpy(wide.data, a.data, a.rows * a.columns * dense_width(a) * sizeof *a.data);
    return wide;
}
@#
dense dense_copy(job *work, dense a, bool is_complex)
{
    if (a.is_complex || !is_complex) {
        return dense_widened(work, a, 0);
    }
    const dense copy = dense_new(work, a.rows, a.columns, true);
    for (size_t k = 0; k < a.rows * a.columns; k++) {
        copy.data[2 * k] = a.data[k];
    }
    return copy;
}

@ We write $A^T$ for the transpose, $\bar A$ for the conjugate and $A^H$ for both.

@c
dense dense_conjugate(job *work, dense a)
{
    const dense result = dense_copy(work, a, false);
    for (size_t k = 0; a.is_complex && k < a.rows * a.columns; k++) {
        result.data[2 * k + 1] = -a.data[2 * k + 1];
    }
    return result;
}
@#
dense dense_turned(job *work, dense a, orientation how)
{
    const dense result = dense_new(work, a.columns, a.rows, a.is_complex);
    for (size_t j = 0; j < a.columns; j++) {
        for (size_t i = 0; i < a.rows; i++) {
            const scalar value = dense_get(a, i, j);
            dense_set(result, j, i, how == ADJOINT ? conj(value) : value);
        }
    }
    return result;
}

@ Rows are not adjacent in memory, so a choice of them is a copy. So is ${\rm diag}(s)\,A$.

@c
dense dense_rows(job *work, dense a, const size_t *which, size_t count)
{
    const dense result = dense_new(work, count, a.columns, a.is_complex);
    for (size_t j = 0; j < a.columns; j++) {
        for (size_t i = 0; i < count; i++) {
            dense_set(result, i, j, dense_get(a, which[i], j));
        }
    }
    return result;
}
@#
dense dense_scaled(job *work, dense row_factors, dense a)
{
    const dense result = dense_new(work, a.rows, a.columns, a.is_complex || row_factors.is_complex);
    for (size_t j = 0; j < a.columns; j++) {
        for (size_t i = 0; i < a.rows; i++) {
            dense_set(result, i, j,
                      result.is_complex ? dense_get(row_factors, i, 0) * dense_get(a, i, j)
                                        : row_factors.data[i] * a.data[j * a.rows + i]);
        }
    }
    return result;
}

@ A QR factorization leaves $R$ on and above the diagonal. Here are its first |count| rows.

@c
dense dense_upper(job *work, dense a, size_t count)
{
    const dense r = dense_new(work, count, a.columns, a.is_complex);
    for (size_t j = 0; j < a.columns; j++) {
        for (size_t i = 0; i < count && i <= j; i++) {
            dense_set(r, i, j, dense_get(a, i, j));
        }
    }
    return r;
}

@ The sum $A+\lambda B$ is complex if any of the three is.

@c
dense dense_sum(job *work, dense a, scalar factor, dense b)
{
    const dense sum = dense_copy(work, a, b.is_complex || cimag(factor) != 0);
    for (size_t k = 0; k < a.rows * a.columns; k++) {
        dense_set(sum, k, 0, dense_get(sum, k, 0) + factor * dense_get(b, k, 0));
    }
    return sum;
}

@ The largest modulus of an entry, written $\maxnorm A$, is the norm in which all errors are
measured. A NaN counts as larger than anything, for a maximum that skipped it could turn garbage
into a pass. The position counts down the columns. Most entries are dismissed without a square root.
@^NaN@>

@c
size_t dense_largest_at(dense a)
{
    size_t position = 0;
    double largest = 0;
    for (size_t k = 0; k < a.rows * a.columns && !isnan(largest); k++) {
        const double bound =
            a.is_complex ? fabs(a.data[2 * k]) + fabs(a.data[2 * k + 1]) : fabs(a.data[k]);
        if (!(bound <= largest) && !(cabs(dense_get(a, k, 0)) <= largest)) {
            largest = cabs(dense_get(a, k, 0));
            position = k;
        }
    }
    return position;
}
@#
double dense_largest(dense a)
{
    return a.rows * a.columns == 0 ? 0 : cabs(dense_get(a, dense_largest_at(a), 0));
}

@ The Euclidean norm of the whole is left to BLAS, which scales the squares so that they neither
overflow nor vanish. It then serves as the unit for those of the rows.

@c
double dense_norm(dense a)
{
    return cblas_dnrm2((int)(a.rows * a.columns * dense_width(a)), a.data, 1);
}
@#
double *dense_row_norms(job *work, dense a)
{
    double *norms = job_allocate(work, a.rows, sizeof *norms);
    const double length = dense_norm(a), unit = isnormal(length) ? 1 / length : 1;
    const size_t width = dense_width(a);
    for (size_t k = 0; k < a.columns * width; k++) {
        const double *parts = dense_columns(a, k / width, 1).data + k % width;
        for (size_t i = 0; i < a.rows; i++) {
            norms[i] += (unit * parts[i * width]) * (unit * parts[i * width]);
        }
    }
    for (size_t i = 0; i < a.rows; i++) {
        norms[i] = sqrt(norms[i]) / unit;
    }
    return norms;
}

@ Products come down to $C\gets C+\lambda AB$ for a real~$\lambda$, with either factor turned. If
$C$ is complex, a real factor is made complex for the occasion.

@c
@<Multiply factors of one kind@>@;
void dense_update(job *work, dense c, double factor, dense a, orientation a_how, dense b,
                  orientation b_how)
{
    const size_t mark = job_mark(work);
    a = a.is_complex == c.is_complex ? a : dense_copy(work, a, true);
    b = b.is_complex == c.is_complex ? b : dense_copy(work, b, true);
    if (a.rows * a.columns > 0 && b.rows * b.columns > 0) {
        const restraint threads = restrain_threads(
            (double)(c.rows * c.columns) * (double)(a_how == AS_IS ? a.columns : a.rows) < 3e7);
        multiply(c, factor, a, a_how, b, b_how);
        restore_threads(threads);
    }
    job_rewind(work, mark, NULL, 0);
}
@#
dense dense_product(job *work, dense a, orientation a_how, dense b, orientation b_how)
{
    const dense c = dense_new(work, a_how == AS_IS ? a.rows : a.columns,
                              b_how == AS_IS ? b.columns : b.rows, a.is_complex || b.is_complex);
    dense_update(work, c, 1, a, a_how, b, b_how);
    return c;
}

@ The general routine first repacks its factors, which for a real vector costs more than the
product.

@<Multiply factors of one kind@>=
static void multiply(dense c, double factor, dense a, orientation a_how, dense b, orientation b_how)
{
    static const enum CBLAS_TRANSPOSE codes[] = {CblasNoTrans, CblasTrans, CblasConjTrans};
    const int m = (int)c.rows, n = (int)c.columns, k = (int)(a_how == AS_IS ? a.columns : a.rows);
    const scalar complex_factor = factor, one = 1;
    if (c.is_complex) {
        cblas_zgemm(CblasColMajor, codes[a_how], codes[b_how], m, n, k, &complex_factor, a.data,
                    (int)a.rows, b.data, (int)b.rows, &one, c.data, m);
    } else if (n == 1) {
        cblas_dgemv(CblasColMajor, codes[a_how], (int)a.rows, (int)a.columns, factor, a.data,
                    (int)a.rows, b.data, 1, 1, c.data, 1);
    } else {
        cblas_dgemm(CblasColMajor, codes[a_how], codes[b_how], m, n, k, factor, a.data, (int)a.rows,
                    b.data, (int)b.rows, 1, c.data, m);
    }
}
