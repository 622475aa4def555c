@* Scanning the residual. A random projection would very probably notice one wrong entry among
$n^2$. A verdict needs more than that, so whatever we come to believe about a matrix is checked
against every entry. The belief is a {\it model\/}: line $k$ is $Bw_k$ for a thin basis~$B$ and a
few weights~$w_k$. The {\it scan\/} reads each line once and records how far it lies from the model.
Since reading is what takes the time, it also collects all else that we shall want of the entries.
@^scan@>
@^pass@>

The weights need not be known beforehand. If the model has {\it probes}, a few places in a line,
then $w_k$ is the matrix |fit| times the line's entries there.

@(scan.h@>=
#ifndef SINGVER_SCAN_H
#define SINGVER_SCAN_H
#include "linalg/operator.h"
enum { MOST_PROBES = 64 };
typedef struct {
    dense basis, weights; /* $B$, and the $w_k$ as columns */
    const size_t *probes;
    dense fit;
} line_model;
typedef struct {
    dense x, product, diagonal; /* given $x$, we find $Ax$ and the $A_{ii}$ */
    double *row_sums, largest; /* $\sum_j\abs{A_{ij}}$ and $\maxnorm A$ */
} survey;
typedef struct {
    double *worst,
        *lengths; /* each line's largest misfit, and the Euclidean length of all of them */
} residual_scan;
residual_scan scan_residual(job *work, const singver_matrix *a, line_model model, double size,
                            survey *facts);
line_model model_of_terms(job *work, const singver_matrix *a, singular_terms terms, size_t rank);
dense model_misfits(job *work, const singver_matrix *a, line_model model, const size_t *which,
                    size_t count);
double largest_misfit(job *work, const singver_matrix *a, line_model model, residual_scan scanned);
#endif

@ Sums must not depend on the number of threads, or a verdict might. So the lines are dealt into a
fixed number of {\it shares}, each with its own partial sums, and a thread takes a whole share at a
time. A share is read a {\it batch\/} of lines at a time, and a batch is cut into {\it tiles\/}
short enough that their part of the basis stays in the cache.
@^threads@>

@c
#include "singular/scan.h"
#include "singular/loops.h"
#ifdef _OPENMP
#include <omp.h>
#endif
enum { SHARES = 32, BATCH = 16, TILE = 512 };
typedef struct {
    double *product[2], *row_sums; /* if the lines are columns: $A\Re x$, $A\Im x$, and the sums */
    double largest;
    singver_status status;
} share;
typedef struct {
    const singver_matrix *a;
    line_model model;
    dense real_basis;
    double unit;
    survey *facts;
    const double *x[2]; /* if the lines are rows: their inner products with these give $Ax$ */
    residual_scan result;
} scan_state;

@ Here is all that is done to one tile of up to four lines. A group of fewer repeats its last line.

@c
typedef struct {
    tally misfits[BATCH], moduli[BATCH];
    double dots[BATCH][2];
} batch_tally;
@#
static void scan_tile(const scan_state *pass, const share *mine, batch_tally *seen, size_t first,
                      size_t seat, size_t group, const double *lines, size_t stride, size_t from)
{
    const size_t width = pass->a->is_complex ? 2 : 1, left = pass->real_basis.rows - from;
    tile part = {
        {0},       {0}, pass->real_basis, smaller(TILE, left), left >= (size_t)2 * TILE ? TILE : 0,
        pass->unit};
    part.basis.data += from;
    for (size_t l = 0; l < 4; l++) {
        const size_t k = seat + smaller(l, group - 1);
        part.entries[l] = lines + k * stride + from;
        part.weights[l] = pass->model.weights.data + (first + k) * part.basis.columns;
    }
    tally_misfits(&part, seen->misfits + seat);
    for (size_t l = 0; l < group && pass->facts != NULL; l++) {
        double moduli[TILE];
        find_moduli(&seen->moduli[seat + l], moduli, part.entries[l], part.count / width,
                    width == 2, pass->unit);
        @<Add line |l| of the tile to the product and the row sums@>@;
    }
}

@ The imaginary part of a real product is skipped.

@<Add line |l| of the tile to the product and the row sums@>=
const dense x = pass->facts->x;
if (pass->a->by_columns) {
    add_multiple(mine->row_sums + from / width, 1, moduli, part.count / width);
    for (size_t c = 0; c < dense_width(x); c++) {
        add_multiple(mine->product[c] + from, x.data[(first + seat + l) * dense_width(x) + c],
                     part.entries[l], part.count);
    }
} else {
    for (size_t c = 0; c < dense_width(pass->facts->product); c++) {
        seen->dots[seat + l][c] += inner_product(part.entries[l], pass->x[c] + from, part.count);
    }
}

@ The weights of a whole batch are found first.

@c
static void scan_batch(const scan_state *pass, share *part, size_t first, size_t count,
                       const double *lines, size_t stride)
{
    const size_t doubles = matrix_line_doubles(pass->a);
    batch_tally seen = {0};
    for (size_t k = first; k < first + count; k++) {
        @<Find the weights and the diagonal entry of line |k|@>@;
    }
    for (size_t from = 0; from < doubles; from += TILE) {
        for (size_t l = 0; l < count; l += 4) {
            scan_tile(pass, part, &seen, first, l, smaller(4, count - l), lines, stride, from);
        }
    }
    for (size_t l = 0; l < count; l++) {
        @<Record what was found of line |first+l|@>@;
    }
}

@ The probes cost a few hundred operations a line, against $nr$ for the misfits.

@<Find the weights and the diagonal entry of line |k|@>=
const line_model *model = &pass->model;
const dense entries = {matrix_line_length(pass->a), 1, pass->a->is_complex,
                       (double *)lines + (k - first) * stride};
scalar probed[MOST_PROBES];
for (size_t p = 0; p < model->fit.columns; p++) {
    probed[p] = dense_get(entries, model->probes[p], 0);
}
for (size_t i = 0; i < model->fit.rows; i++) {
    scalar weight = 0;
    for (size_t p = 0; p < model->fit.columns; p++) {
        weight += entries.is_complex ? dense_get(model->fit, i, p) * probed[p]
                                     : creal(dense_get(model->fit, i, p)) * creal(probed[p]);
    }
    dense_set(model->weights, i, k, weight);
}
if (pass->facts != NULL && k < pass->facts->diagonal.rows) {
    dense_set(pass->facts->diagonal, k, 0, dense_get(entries, k, 0));
}

@ A maximum may skip a NaN but a sum never does, so the sum has the last word.
@^NaN@>

@<Record what was found of line |first+l|@>=
pass->result.lengths[first + l] = sqrt(seen.misfits[l].sum) / pass->unit;
pass->result.worst[first + l] =
    isnan(seen.misfits[l].sum) ? INFINITY : seen.misfits[l].largest / pass->unit;
part->largest = fmax(part->largest, seen.moduli[l].largest);
if (pass->facts != NULL && !pass->a->by_columns) {
    pass->facts->row_sums[first + l] = seen.moduli[l].sum / pass->unit;
    dense_set(pass->facts->product, first + l, 0, seen.dots[l][0] + I * seen.dots[l][1]);
}

@ Lines in memory are scanned where they lie. Others pass through a buffer that belongs to the
thread, so a file of any size needs only a batch of lines for each.

@c
static void scan_lines(const scan_state *pass, share *part, size_t first, size_t end,
                       double *buffer, singver_error *error)
{
    const singver_matrix *a = pass->a;
    for (; first < end && part->status == SINGVER_OK; first += BATCH) {
        const size_t count = smaller(BATCH, end - first);
        if (a->entries != NULL) {
            scan_batch(pass, part, first, count, a->entries + first * a->stride, a->stride);
        } else if ((part->status = matrix_copy_lines(a, first, count, buffer, error)) ==
                   SINGVER_OK) {
            scan_batch(pass, part, first, count, buffer, matrix_line_doubles(a));
        }
    }
}
@#
static size_t thread_number(bool is_count)
{
#ifdef _OPENMP
    return (size_t)(is_count ? omp_get_max_threads() : omp_get_thread_num());
#else
    return is_count;
#endif
}

@ The caller says roughly how large the entries are, and passes |facts| if it wants the survey. The
model must be complex just if the matrix is.

@c
residual_scan scan_residual(job *work, const singver_matrix *a, line_model model, double size,
                            survey *facts)
{
    const size_t total = matrix_line_count(a), doubles = matrix_line_doubles(a);
    scan_state pass = {0};
    share shares[SHARES] = {0};
    pass.a = a;
    pass.model = model;
    pass.facts = facts;
    pass.unit = isnormal(size) ? ldexp(1, -ilogb(size)) : 1;
    pass.result.worst = job_allocate(work, total, sizeof *pass.result.worst);
    pass.result.lengths = job_allocate(work, total, sizeof *pass.result.lengths);
    if (facts != NULL) {
        facts->product = dense_new(work, a->rows, 1, a->is_complex || facts->x.is_complex);
        facts->diagonal = dense_new(work, smaller(a->rows, a->columns), 1, a->is_complex);
        facts->row_sums = job_allocate(work, a->rows, sizeof *facts->row_sums);
    }
    const size_t mark = job_mark(work);
    @<Give the model its real form@>@;
    if (facts != NULL) {
        @<Prepare for the survey@>@;
    }
    @<Scan all the lines, in rounds@>@;
    if (facts != NULL) {
        @<Add up the shares, in order@>@;
    }
    job_rewind(work, mark, NULL, 0);
    return pass.result;
}

@ A model of rank zero is given one vector of zeros, which spares the inner loop a test.

@<Give the model its real form@>=
const size_t width = a->is_complex ? 2 : 1;
if (model.basis.columns == 0) {
    pass.model.basis = dense_new(work, matrix_line_length(a), 1, a->is_complex);
    pass.model.weights = dense_new(work, 1, total, a->is_complex);
}
pass.real_basis = dense_new(work, doubles, width * pass.model.basis.columns, false);
for (size_t k = 0; k < pass.real_basis.columns; k++) {
    const double *from = dense_columns(pass.model.basis, k / width, 1).data;
    double *to = dense_columns(pass.real_basis, k, 1).data;
    for (size_t j = 0; j < doubles; j++) {
        to[j] = k % width == 0 ? from[j] : j % 2 == 0 ? -from[j + 1] : from[j - 1];
    }
}

@ For a complex row $a$, the two parts of $a^Tx$ are its real inner products with $\bar x$
and~$i\bar x$.

@<Prepare for the survey@>=
for (size_t s = 0; a->by_columns && s < smaller(SHARES, total); s++) {
    shares[s].product[0] = job_allocate(work, 2 * doubles + a->rows, sizeof(double));
    shares[s].product[1] = shares[s].product[0] + doubles;
    shares[s].row_sums = shares[s].product[1] + doubles;
}
const dense parts = dense_new(work, a->columns, 2, a->is_complex);
for (size_t j = 0; j < a->columns; j++) {
    dense_set(parts, j, 0, conj(dense_get(facts->x, j, 0)));
    dense_set(parts, j, 1, I * conj(dense_get(facts->x, j, 0)));
}
pass.x[0] = parts.data;
pass.x[1] = dense_columns(parts, 1, 1).data;

@ A round covers about a quarter of a gigabyte. Between rounds the calling thread reports progress,
or the failure of a read. A callback is only ever called from that thread.

@<Scan all the lines, in rounds@>=
const bool is_shared = (a->entries != NULL || a->is_concurrent) && total * doubles > 1U << 20U;
const size_t threads = is_shared ? smaller(thread_number(true), SHARES) : 1;
const size_t step =
    BATCH * smaller(1 + (1U << 16U) / (doubles + 1), 1 + (total - 1) / BATCH / SHARES);
double *buffers =
    job_allocate(work, a->entries == NULL ? threads * BATCH * doubles : 1, sizeof *buffers);
singver_error *errors = job_allocate(work, SHARES, sizeof *errors);
for (size_t first = 0; first < total; first += SHARES * step) {
    job_report(work, "checking every entry", (double)first / (double)total);
    _Pragma("omp parallel for schedule(dynamic) num_threads((int)threads)")@;
    for (size_t s = 0; s < SHARES; s++) {
        double *buffer =
            a->entries == NULL ? buffers + thread_number(false) * BATCH * doubles : NULL;
        scan_lines(&pass, &shares[s], first + s * step, smaller(first + (s + 1) * step, total),
                    buffer, &errors[s]);
    }
    for (size_t s = 0; s < SHARES; s++) {
        if (shares[s].status != SINGVER_OK) {
            job_fail(work, shares[s].status, "%s", errors[s].message);
        }
    }
}
job_report(work, "checking every entry", 1);

@ Columns have left their contributions with the shares.

@<Add up the shares, in order@>=
facts->largest = 0;
for (size_t s = 0; s < SHARES; s++) {
    const dense real = {a->rows, 1, a->is_complex, shares[s].product[0]};
    const dense imaginary = {a->rows, 1, a->is_complex, shares[s].product[1]};
    facts->largest = fmax(facts->largest, shares[s].largest / pass.unit);
    for (size_t i = 0; real.data != NULL && i < a->rows; i++) {
        facts->row_sums[i] += shares[s].row_sums[i] / pass.unit;
        dense_set(facts->product, i, 0,
                  dense_get(facts->product, i, 0) + dense_get(real, i, 0) +
                      I * dense_get(imaginary, i, 0));
    }
}

@ The first $r$ terms of a singular value decomposition are a model.

@c
line_model model_of_terms(job *work, const singver_matrix *a, singular_terms terms, size_t rank)
{
    const dense values = {rank, 1, false, terms.values};
    const dense along = dense_columns(a->by_columns ? terms.left : terms.right, 0, rank);
    const dense across = dense_columns(a->by_columns ? terms.right : terms.left, 0, rank);
    line_model model = {0};
    model.basis = dense_copy(work, along, a->is_complex);
    model.weights = dense_copy(
        work, dense_scaled(work, values, dense_turned(work, across, TRANSPOSED)), a->is_complex);
    return model;
}

@ The scan says which lines are outliers; to see how, we read them again. That also gives the true
modulus of the worst misfit, whose real and imaginary parts were counted separately.

@c
dense model_misfits(job *work, const singver_matrix *a, line_model model, const size_t *which,
                    size_t count)
{
    const dense lines = operator_lines(work, a, which, count);
    for (size_t k = 0; k < count; k++) {
        dense_update(work, dense_columns(lines, k, 1), -1, model.basis, AS_IS,
                     dense_columns(model.weights, which[k], 1), AS_IS);
    }
    return lines;
}
@#
double largest_misfit(job *work, const singver_matrix *a, line_model model, residual_scan scanned)
{
    const dense worst = {matrix_line_count(a), 1, false, scanned.worst};
    const size_t k = dense_largest_at(worst);
    return fmax(scanned.worst[k], dense_largest(model_misfits(work, a, model, &k, 1)));
}
