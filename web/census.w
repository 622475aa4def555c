@* A census of the entries.
A random projection would very probably notice one wrong entry among $n^2$. A verdict needs more than
that, so whatever we come to believe about a matrix is checked against every entry. The belief is a
{\it model\/}: line $k$ is $Bw_k$ for a thin basis~$B$ and a few weights~$w_k$. The {\it census\/}
reads each line once and records how far it strays. Since reading is what takes the time, it also
collects all else that we shall want of the entries.
@^census@>
@^pass@>

The weights need not be known beforehand. If the model has {\it probes}, a few places in a line, then
$w_k$ is the matrix |fit| times the line's entries there.

@(census.h@>=
#ifndef SINGVER_CENSUS_H
#define SINGVER_CENSUS_H
#include "operator.h"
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
    double *worst, *lengths; /* each line's largest misfit, and the Euclidean length of all of them */
} census;
census take_census(job *work, const singver_matrix *a, line_model model, double size, survey *facts);
line_model model_of_terms(job *work, const singver_matrix *a, singular_terms terms, size_t rank);
dense model_misfits(job *work, const singver_matrix *a, line_model model, const size_t *which, size_t count);
double largest_misfit(job *work, const singver_matrix *a, line_model model, census counted);
#endif

@ The inner loops see only doubles. A complex line of $n$ entries is a real line of~$2n$, and
$(p+iq)\,b=p\,b+q\,(ib)$ makes a complex basis of $r$ vectors a real one of~$2r$. The loops are compiled
for several generations of processor, and the loader picks one.
@^real and complex data@>
@^vectorization@>

@c
#include "census.h"
#include <string.h>
#ifdef _OPENMP
#include <omp.h>
#endif
#ifdef HAVE_TARGET_CLONES
#define VECTORIZED @[__attribute__((target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default")))@]
#else
#define VECTORIZED
#endif
@#
static inline double larger(double a, double b)
{
    return a > b ? a : b;
}
@#
typedef struct {
    const double *entries[4], *weights[4];
    double x[4][2]; /* the components of $x$ that multiply these lines, if they are columns */
    double worst[4], squares[4], sums[4], dots[4][2], largest;
} quartet;

@ Lines go four at a time, so that each number fetched from the basis serves four multiplications. The
misfits never leave the registers. They are multiplied by |unit|, about $1/\maxnorm A$, lest their
squares overflow or vanish.

@c
VECTORIZED static void count_misfits(quartet *four, dense basis, size_t from, size_t to, double unit)
{
    const double *a0 = four->entries[0], *a1 = four->entries[1], *a2 = four->entries[2], *a3 = four->entries[3];
    const double *w0 = four->weights[0], *w1 = four->weights[1], *w2 = four->weights[2], *w3 = four->weights[3];
    double m0 = 0, m1 = 0, m2 = 0, m3 = 0, s0 = 0, s1 = 0, s2 = 0, s3 = 0;
    _Pragma("omp simd reduction(max:m0,m1,m2,m3) reduction(+:s0,s1,s2,s3)")@;
    for (size_t j = from; j < to; j++) {
        double d0 = a0[j], d1 = a1[j], d2 = a2[j], d3 = a3[j];
        size_t k = 0;
        do {
            const double b = basis.data[k * basis.rows + j];
            d0 -= w0[k] * b, d1 -= w1[k] * b, d2 -= w2[k] * b, d3 -= w3[k] * b;
        } while (++k < basis.columns);
        d0 = fabs(unit * d0), d1 = fabs(unit * d1), d2 = fabs(unit * d2), d3 = fabs(unit * d3);
        m0 = larger(m0, d0), m1 = larger(m1, d1), m2 = larger(m2, d2), m3 = larger(m3, d3);
        s0 += d0 * d0, s1 += d1 * d1, s2 += d2 * d2, s3 += d3 * d3;
    }
    const double worst[] = {m0, m1, m2, m3}, squares[] = {s0, s1, s2, s3};
    for (size_t l = 0; l < 4; l++) {
        four->worst[l] = larger(four->worst[l], worst[l]);
        four->squares[l] += squares[l];
    }
}

@ The survey visits the same stretch while it is still in the cache. It starts from the moduli.

@c
VECTORIZED static double find_moduli(double *restrict moduli, const double *restrict entries, size_t count,
                                     bool is_complex, double unit)
{
    double largest = 0;
    if (is_complex) {
        _Pragma("omp simd reduction(max:largest)")@;
        for (size_t j = 0; j < count; j++) {
            const double real = unit * entries[2 * j], imaginary = unit * entries[2 * j + 1];
            moduli[j] = sqrt(real * real + imaginary * imaginary);
            largest = larger(largest, moduli[j]);
        }
    } else {
        _Pragma("omp simd reduction(max:largest)")@;
        for (size_t j = 0; j < count; j++) {
            moduli[j] = fabs(unit * entries[j]);
            largest = larger(largest, moduli[j]);
        }
    }
    return largest;
}

@ A row contributes inner products to the survey, and a column contributes multiples of itself.

@c
VECTORIZED static double inner_product(const double *a, const double *b, size_t count)
{
    double sum = 0;
    _Pragma("omp simd simdlen(32) reduction(+:sum)")@;
    for (size_t j = 0; j < count; j++) {
        sum += a[j] * b[j];
    }
    return sum;
}
@#
VECTORIZED static void add_multiple(double *restrict sum, double factor, const double *restrict a, size_t count)
{
    _Pragma("omp simd")@;
    for (size_t j = 0; j < count; j++) {
        sum[j] += factor * a[j];
    }
}

@ Sums must not depend on the number of threads, or a verdict might. So the lines are dealt into a
fixed number of {\it shares}, each with its own partial sums, and a thread takes a whole share at a
time. A share is read a {\it batch\/} of lines at a time, and a batch is cut into {\it tiles\/} short
enough that their part of the basis stays in the cache.
@^threads@>

@c
enum { SHARES = 32, BATCH = 16, TILE = 1024 };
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
    const double *x[2], *ones; /* if the lines are rows: their inner products with these give $Ax$ */
    census result;
} enumeration;

@ Here is the survey of one tile of one line. The imaginary part of a real product is skipped.

@c
static void survey_tile(const enumeration *pass, share *part, quartet *four, size_t l, size_t from, size_t to)
{
    const size_t width = pass->a->is_complex ? 2 : 1, count = (to - from) / width;
    const double *entries = four->entries[l] + from;
    double moduli[TILE];
    part->largest = larger(part->largest, find_moduli(moduli, entries, count, width == 2, pass->unit));
    if (pass->a->by_columns) {
        add_multiple(part->row_sums + from / width, 1, moduli, count);
        for (size_t c = 0; c < dense_width(pass->facts->x); c++) {
            add_multiple(part->product[c] + from, four->x[l][c], entries, to - from);
        }
    } else {
        four->sums[l] += inner_product(moduli, pass->ones, count);
        for (size_t c = 0; c < dense_width(pass->facts->product); c++) {
            four->dots[l][c] += inner_product(entries, pass->x[c] + from, to - from);
        }
    }
}

@ A batch that is not a multiple of four repeats its last line.

@c
static void count_batch(const enumeration *pass, share *part, size_t first, size_t count, const double *lines,
                        size_t stride)
{
    const size_t doubles = matrix_line_doubles(pass->a), groups = (count + 3) / 4;
    quartet fours[BATCH / 4] = {0};
    for (size_t l = 0; l < 4 * groups; l++) {
        const size_t k = first + smaller(l, count - 1);
        @<Seat line |k| as number |l| of the batch, and find its weights@>@;
    }
    for (size_t from = 0; from < doubles; from += TILE) {
        const size_t to = smaller(from + TILE, doubles);
        for (size_t g = 0; g < groups; g++) {
            count_misfits(&fours[g], pass->real_basis, from, to, pass->unit);
            for (size_t l = 4 * g; pass->facts != NULL && l < smaller(4 * g + 4, count); l++) {
                survey_tile(pass, part, &fours[g], l % 4, from, to);
            }
        }
    }
    for (size_t l = 0; l < count; l++) {
        @<Record what was found of line |first+l|@>@;
    }
}

@ The probes cost a few hundred operations a line, against $nr$ for the misfits.

@<Seat line |k| as number |l| of the batch, and find its weights@>=
const line_model *model = &pass->model;
const dense entries = {matrix_line_length(pass->a), 1, pass->a->is_complex, (double *)lines + (k - first) * stride};
fours[l / 4].entries[l % 4] = entries.data;
fours[l / 4].weights[l % 4] = dense_columns(model->weights, k, 1).data;
for (size_t i = 0; model->probes != NULL && i < model->fit.rows; i++) {
    scalar weight = 0;
    for (size_t p = 0; p < model->fit.columns; p++) {
        weight += dense_get(model->fit, i, p) * dense_get(entries, model->probes[p], 0);
    }
    dense_set(model->weights, i, k, weight);
}
if (pass->facts != NULL && pass->a->by_columns) {
    fours[l / 4].x[l % 4][0] = creal(dense_get(pass->facts->x, k, 0));
    fours[l / 4].x[l % 4][1] = cimag(dense_get(pass->facts->x, k, 0));
}
if (pass->facts != NULL && k < pass->facts->diagonal.rows) {
    dense_set(pass->facts->diagonal, k, 0, dense_get(entries, k, 0));
}

@ A maximum may skip a NaN but a sum never does, so the sum has the last word.
@^NaN@>

@<Record what was found of line |first+l|@>=
const quartet *four = &fours[l / 4];
pass->result.lengths[first + l] = sqrt(four->squares[l % 4]) / pass->unit;
pass->result.worst[first + l] = isnan(four->squares[l % 4]) ? INFINITY : four->worst[l % 4] / pass->unit;
if (pass->facts != NULL && !pass->a->by_columns) {
    pass->facts->row_sums[first + l] = four->sums[l % 4] / pass->unit;
    dense_set(pass->facts->product, first + l, 0, four->dots[l % 4][0] + I * four->dots[l % 4][1]);
}

@ Lines in memory are counted where they lie. Others pass through a buffer that belongs to the thread,
so a file of any size needs only a batch of lines for each.

@c
static void count_lines(const enumeration *pass, share *part, size_t first, size_t end, double *buffer,
                        singver_error *error)
{
    const singver_matrix *a = pass->a;
    for (; first < end && part->status == SINGVER_OK; first += BATCH) {
        const size_t count = smaller(BATCH, end - first);
        if (a->entries != NULL) {
            count_batch(pass, part, first, count, a->entries + first * a->stride, a->stride);
        } else if ((part->status = matrix_copy_lines(a, first, count, buffer, error)) == SINGVER_OK) {
            count_batch(pass, part, first, count, buffer, matrix_line_doubles(a));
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
census take_census(job *work, const singver_matrix *a, line_model model, double size, survey *facts)
{
    const size_t total = matrix_line_count(a), doubles = matrix_line_doubles(a);
    enumeration pass = {0};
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
    @<Count all the lines, in rounds@>@;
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

@ For a complex row $a$, the two parts of $a^Tx$ are its real inner products with $\bar x$ and~$i\bar x$.

@<Prepare for the survey@>=
for (size_t s = 0; a->by_columns && s < smaller(SHARES, total); s++) {
    shares[s].product[0] = job_allocate(work, 2 * doubles + a->rows, sizeof(double));
    shares[s].product[1] = shares[s].product[0] + doubles;
    shares[s].row_sums = shares[s].product[1] + doubles;
}
const dense parts = dense_new(work, a->columns, 2, a->is_complex), ones = dense_new(work, TILE, 1, false);
for (size_t j = 0; j < a->columns; j++) {
    dense_set(parts, j, 0, conj(dense_get(facts->x, j, 0)));
    dense_set(parts, j, 1, I * conj(dense_get(facts->x, j, 0)));
}
for (size_t j = 0; j < TILE; j++) {
    ones.data[j] = 1;
}
pass.x[0] = parts.data;
pass.x[1] = dense_columns(parts, 1, 1).data;
pass.ones = ones.data;

@ A round covers about a quarter of a gigabyte. Between rounds the calling thread reports progress, or
the failure of a read. A callback is only ever called from that thread.

@<Count all the lines, in rounds@>=
const bool is_shared = (a->entries != NULL || a->is_concurrent) && total * doubles > 1U << 20U;
const size_t threads = is_shared ? smaller(thread_number(true), SHARES) : 1;
const size_t step = BATCH * smaller(1 + (1U << 16U) / doubles, 1 + (total - 1) / BATCH / SHARES);
double *buffers = job_allocate(work, a->entries == NULL ? threads * BATCH * doubles : 1, sizeof *buffers);
singver_error *errors = job_allocate(work, SHARES, sizeof *errors);
for (size_t first = 0; first < total; first += SHARES * step) {
    job_report(work, "checking every entry", (double)first / (double)total);
    _Pragma("omp parallel for schedule(dynamic) num_threads((int)threads)")@;
    for (size_t s = 0; s < SHARES; s++) {
        double *buffer = a->entries == NULL ? buffers + thread_number(false) * BATCH * doubles : NULL;
        count_lines(&pass, &shares[s], first + s * step, smaller(first + (s + 1) * step, total), buffer, &errors[s]);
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
    facts->largest = larger(facts->largest, shares[s].largest / pass.unit);
    for (size_t i = 0; real.data != NULL && i < a->rows; i++) {
        facts->row_sums[i] += shares[s].row_sums[i] / pass.unit;
        dense_set(facts->product, i, 0,
                  dense_get(facts->product, i, 0) + dense_get(real, i, 0) + I * dense_get(imaginary, i, 0));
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
    model.weights = dense_copy(work, dense_scaled(work, values, dense_turned(work, across, TRANSPOSED)), a->is_complex);
    return model;
}

@ The census says which lines stray; to see how, we read them again. That also gives the true modulus of
the worst misfit, whose real and imaginary parts were counted separately.

@c
dense model_misfits(job *work, const singver_matrix *a, line_model model, const size_t *which, size_t count)
{
    const dense lines = operator_lines(work, a, which, count);
    for (size_t k = 0; k < count; k++) {
        dense_update(work, dense_columns(lines, k, 1), -1, model.basis, AS_IS,
                     dense_columns(model.weights, which[k], 1), AS_IS);
    }
    return lines;
}
@#
double largest_misfit(job *work, const singver_matrix *a, line_model model, census counted)
{
    const dense worst = {matrix_line_count(a), 1, false, counted.worst};
    const size_t k = dense_largest_at(worst);
    return fmax(counted.worst[k], dense_largest(model_misfits(work, a, model, &k, 1)));
}
