@* Operators.
A method-of-moments matrix may be in the caller's memory, in a file larger than the machine's
memory, behind a callback, or known only by a formula. All we ask of it is that it hand out blocks
of {\it lines\/}: rows, or columns if that is how it is stored. Such a source is a
|singver_matrix|, and the metrics know nothing else.
@^operator@>
@^line@>

An operator may also know its factored form. It then spares us every pass over its entries. A
sparse one spares us the zeros, whenever it is scaled or multiplied.

@(operator.h@>=
#ifndef SINGVER_OPERATOR_H
#define SINGVER_OPERATOR_H
#include "linalg/factors.h"
#include "matrix.h"
typedef struct {
    size_t first; /* the number of the first line */
    dense lines; /* each is a column here */
    double *buffer;
} panel;
singver_matrix *operator_of_dense(job *work, dense a);
singver_matrix *operator_of_factors(job *work, factors form);
singver_matrix *operator_scaled(job *work, dense row_factors, const singver_matrix *a,
                                dense column_factors);
void operator_read(job *work, const singver_matrix *a, const size_t *which, dense lines);
dense operator_lines(job *work, const singver_matrix *a, const size_t *which, size_t count);
bool operator_next(job *work, const singver_matrix *a, panel *block);
dense operator_dense(job *work, const singver_matrix *a);
dense read_vector(job *work, const singver_matrix *vector, const char *name, size_t length,
                  const char *measure);
dense operator_apply(job *work, const singver_matrix *a, orientation how, dense x);
#endif

@ The simplest operator is a |dense| itself.

@c
#include "linalg/operator.h"
#include <gsl/gsl_cblas.h>
#include <string.h>
@;
singver_matrix *operator_of_dense(job *work, dense a)
{
    singver_matrix *result = job_allocate(work, 1, sizeof *result);
    result->rows = a.rows;
    result->columns = a.columns;
    result->is_complex = a.is_complex;
    result->by_columns = result->is_concurrent = true;
    result->entries = a.data;
    result->stride = a.rows * dense_width(a);
    return result;
}

@ Row $i$ of $XKY^T$ is the combination of the columns of $Y$ whose weights are row~$i$ of~$XK$.
The factored operators whose rows are ever read have real $X$ and~$Y$; only the core may be complex.

@c
static singver_status expand_rows(const singver_matrix *a, size_t first, size_t count,
                                  double *lines, singver_error *error)
{
    (void)error;
    const factors *form = a->factored;
    const size_t width = dense_width(form->core);
    memset(lines, 0, count * a->columns * width * sizeof *lines);
    for (size_t i = 0; i < count; i++) {
        for (size_t k = 0; k < form->right.columns; k++) {
            for (size_t part = 0; part < width; part++) {
                const double weight = cblas_ddot((int)form->left.columns,
                    form->left.data + first + i, (int)a->rows,
                    dense_columns(form->core, k, 1).data + part, (int)width);
                cblas_daxpy((int)a->columns, weight, dense_columns(form->right, k, 1).data, 1,
                            lines + i * a->columns * width + part, (int)width);
            }
        }
    }
    return SINGVER_OK;
}

@ The operator and its factors share one allocation.

@c
typedef struct {
    singver_matrix matrix;
    factors form;
} factored_operator;
@#
singver_matrix *operator_of_factors(job *work, factors form)
{
    factored_operator *result = job_allocate(work, 1, sizeof *result);
    result->form = form;
    result->matrix.rows = form.left.rows;
    result->matrix.columns = form.right.rows;
    result->matrix.is_complex = form.core.is_complex;
    result->matrix.fill = expand_rows;
    result->matrix.factored = &result->form;
    return &result->matrix;
}

@ The operator ${\rm diag}(s)\,A\,{\rm diag}(t)$ changes the normalization of a basis, or with zeros
among the factors strikes out rows and columns. Complex factors make a real $A$ complex, and since
that happens in place we work from the back.

@c
typedef struct {
    singver_matrix matrix;
    const singver_matrix *inner;
    dense line_factors, place_factors;
} scaled_operator;
@#
static singver_status scale_lines(const singver_matrix *a, size_t first, size_t count,
                                  double *lines, singver_error *error)
{
    const scaled_operator *scaled = a->state;
    const singver_status status = matrix_copy_lines(scaled->inner, first, count, lines, error);
    const dense from = {matrix_line_length(a), count, scaled->inner->is_complex, lines};
    const dense to = {from.rows, count, a->is_complex, lines};
    for (size_t k = count; status == SINGVER_OK && k-- > 0;) {
        const scalar factor = dense_get(scaled->line_factors, first + k, 0);
        for (size_t j = from.rows; j-- > 0;) {
            dense_set(to, j, k,
                      factor * dense_get(scaled->place_factors, j, 0) * dense_get(from, j, k));
        }
    }
    return status;
}

@ A sparse matrix has few enough entries to be scaled once and for all. The copy keeps their order,
and so can share the heads of the chains that lead through each line.

@c
static scalar value_of(const singver_matrix *a, const sparse_entry *entry)
{
    return entry->value[0] + I * (a->is_complex ? entry->value[1] : 0);
}
@#
static const sparse_lines *scaled_entries(job *work, const scaled_operator *scaled)
{
    const sparse_lines *old = scaled->inner->sparse;
    const size_t size = sizeof *old + (old->count + 1) * sizeof *old->entries;
    sparse_lines *copy = memcpy(job_allocate(work, 1, size), old, size);
    for (size_t k = 0; k < matrix_line_count(scaled->inner); k++) {
        for (size_t at = copy->latest[k]; at != 0; at = copy->entries[at].previous) {
            sparse_entry *entry = &copy->entries[at];
            const scalar factor = dense_get(scaled->line_factors, k, 0) *
                                  dense_get(scaled->place_factors, entry->place, 0);
            const scalar value = factor * value_of(scaled->inner, entry);
            entry->value[0] = creal(value);
            entry->value[1] = cimag(value);
        }
    }
    return copy;
}

@ The scaled operator has the shape and the storage order of the one inside it.

@c
singver_matrix *operator_scaled(job *work, dense row_factors, const singver_matrix *a,
                                dense column_factors)
{
    scaled_operator *result = job_allocate(work, 1, sizeof *result);
    result->inner = a;
    result->line_factors = a->by_columns ? column_factors : row_factors;
    result->place_factors = a->by_columns ? row_factors : column_factors;
    result->matrix = *a;
    result->matrix.is_complex =
        a->is_complex || row_factors.is_complex || column_factors.is_complex;
    result->matrix.entries = NULL;
    result->matrix.factored = NULL;
    result->matrix.fill = scale_lines;
    result->matrix.state = result;
    result->matrix.sparse = a->sparse != NULL ? scaled_entries(work, result) : NULL;
    return &result->matrix;
}

@ Now for the ways to read an operator. Chosen lines come back as the columns of a |dense|.
Threads share the reading if the source allows it and there is enough to read. If one of them fails,
we read again alone, to learn why.

@c
enum { WORTH_SHARING = 1 << 18 }; /* doubles */
@#
void operator_read(job *work, const singver_matrix *a, const size_t *which, dense lines)
{
    const bool is_shared =
        a->is_concurrent && lines.columns * matrix_line_doubles(a) >= WORTH_SHARING;
    bool has_failed = false;
    _Pragma("omp parallel for if (is_shared) reduction(|| : has_failed)")@;
    for (size_t k = 0; k < (is_shared ? lines.columns : 0); k++) {
        has_failed |= matrix_copy_lines(a, which[k], 1, dense_columns(lines, k, 1).data, NULL) != 0;
    }
    for (size_t k = 0; k < lines.columns && (has_failed || !is_shared); k++) {
        job_require(
            work, matrix_copy_lines(a, which[k], 1, dense_columns(lines, k, 1).data, work->error));
    }
}
@#
dense operator_lines(job *work, const singver_matrix *a, const size_t *which, size_t count)
{
    const dense lines = dense_new(work, matrix_line_length(a), count, a->is_complex);
    operator_read(work, a, which, lines);
    return lines;
}

@ A pass over all entries starts from a zero |panel| and calls |operator_next| until it returns
false. A panel of 16 megabytes is wide enough for BLAS and small beside the matrix.
@^pass@>

@c
enum { PANEL_DOUBLES = 1 << 21 };
@#
bool operator_next(job *work, const singver_matrix *a, panel *block)
{
    const size_t total = matrix_line_count(a), doubles = matrix_line_doubles(a);
    const size_t first = block->first + block->lines.columns;
    dense lines = {matrix_line_length(a), smaller(1 + PANEL_DOUBLES / doubles, total - first),
                   a->is_complex, NULL};
    job_report(work, "reading the matrix", (double)first / (double)total);
    if (first == total) {
        job_release(work, block->buffer);
        return false;
    }
    @<Point |lines.data| at the entries, copying them only if need be@>@;
    block->first = first;
    block->lines = lines;
    return true;
}

@ Adjacent lines in memory are used where they lie.

@<Point |lines.data| at the entries, copying them only if need be@>=
if (a->entries != NULL && a->stride == doubles) {
    lines.data = (double *)a->entries + first * doubles;
} else {
    if (block->buffer == NULL) {
        block->buffer = job_allocate(work, lines.columns * doubles, sizeof *block->buffer);
    }
    lines.data = block->buffer;
    job_require(work, matrix_copy_lines(a, first, lines.columns, lines.data, work->error));
}

@ Vectors and small matrices are read whole.

@c
dense operator_dense(job *work, const singver_matrix *a)
{
    const dense lines = dense_new(work, matrix_line_length(a), matrix_line_count(a), a->is_complex);
    job_require(work, matrix_copy_lines(a, 0, lines.columns, lines.data, work->error));
    if (a->by_columns) {
        return lines;
    }
    const dense result = dense_turned(work, lines, TRANSPOSED);
    job_release(work, lines.data);
    return result;
}

@ A vector may arrive as a row or as a column, but it must fit the matrix.

@c
dense read_vector(job *work, const singver_matrix *vector, const char *name, size_t length,
                  const char *measure)
{
    if (vector == NULL) {
        job_fail(work, SINGVER_BAD_INPUT, "%s is missing", name);
    }
    if (smaller(vector->rows, vector->columns) != 1 || vector->rows * vector->columns != length) {
        job_fail(work, SINGVER_BAD_INPUT,
                 "%s is %zu x %zu, but A has %zu %s; it must be a vector of that length",
                 name, vector->rows, vector->columns, length, measure);
    }
    dense result = operator_dense(work, vector);
    result.rows = length;
    result.columns = 1;
    return result;
}

@ The product $Ax$ or $A^Tx$ takes one pass, or none if $A$ is factored. If the lines are the rows
of the matrix to be applied, each panel gives a part of the result; if they are its columns, each
adds to all of it. We keep $x$ or the result transposed, so that the part is a range of columns.

@c
dense operator_apply(job *work, const singver_matrix *a, orientation how, dense x)
{
    if (a->factored != NULL) {
        @<Return the product with the three factors@>@;
    }
    const size_t mark = job_mark(work), total = matrix_line_count(a);
    const bool lines_are_rows = a->by_columns == (how == TRANSPOSED);
    const bool is_complex = a->is_complex || x.is_complex;
    if (a->sparse != NULL) {
        @<Return the product with the nonzero entries@>@;
    }
    const dense turned = lines_are_rows ? dense_new(work, x.columns, total, is_complex)
                                        : dense_turned(work, x, TRANSPOSED);
    dense y = dense_new(work, lines_are_rows ? 0 : matrix_line_length(a), x.columns, is_complex);
    panel block = {0};
    while (operator_next(work, a, &block)) {
        const dense part = dense_columns(turned, block.first, block.lines.columns);
        if (lines_are_rows) {
            dense_update(work, part, 1, x, TRANSPOSED, block.lines, AS_IS);
        } else {
            dense_update(work, y, 1, block.lines, AS_IS, part, TRANSPOSED);
        }
    }
    y = lines_are_rows ? dense_turned(work, turned, TRANSPOSED) : y;
    REWIND_BUT(work, mark, y.data);
    return y;
}

@ Multiplying from the right keeps every intermediate result small.

@<Return the product with the three factors@>=
const factors *form = a->factored;
const dense inner =
    dense_product(work, how == AS_IS ? form->right : form->left, TRANSPOSED, x, AS_IS);
return dense_product(work, how == AS_IS ? form->left : form->right, AS_IS,
                     dense_product(work, form->core, how, inner, AS_IS), AS_IS);

@ An entry of a sparse matrix adds a multiple of one row of $x$ to one row of the result. We turn
both, so that those are adjacent in memory.

@<Return the product with the nonzero entries@>=
const dense from = dense_turned(work, x, TRANSPOSED);
const dense to = dense_new(work, x.columns, how == AS_IS ? a->rows : a->columns, is_complex);
for (size_t k = 0; k < total; k++) {
    for (size_t at = a->sparse->latest[k]; at != 0; at = a->sparse->entries[at].previous) {
        const sparse_entry *entry = &a->sparse->entries[at];
        const size_t i = lines_are_rows ? k : entry->place, j = lines_are_rows ? entry->place : k;
        const scalar value = value_of(a, entry);
        for (size_t c = 0; c < x.columns; c++) {
            dense_set(to, c, i, dense_get(to, c, i) + value * dense_get(from, c, j));
        }
    }
}
const dense product = dense_turned(work, to, TRANSPOSED);
REWIND_BUT(work, mark, product.data);
return product;
