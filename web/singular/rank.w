@* The rank of a solver's matrix. Everything hangs on the rank. Keep a term that is only noise, and
the closest solution divides by it: a false alarm. Drop a term that is a fault, and the evidence
goes with it: a false pass. No tolerance on singular values separates the two, for a planted entry
adds a singular value near $\delta/n$ of the largest, which is far below the noise of single
precision. Nor does the largest gap, which for a small $\delta$ comes before the fault's term and
not after it.
@^rank@>

Our rule looks instead at {\it what the cut leaves out, entry by entry, as a fraction of the largest
entry}. A cut is defensible if that part
\smallskip
\item{(a)} is below the rounding floor of the data; or
\item{(b)} looks like noise, and is no more than the precision allows; or
\item{(c)} shrinks at the expected order as the mesh is refined.
\smallskip\noindent
Otherwise it is kept, and the closest solution shows what it costs. None of this depends on the
scale of~$A$. The first two tests are made here; the third needs a ladder.

@(rank.h@>=
#ifndef SINGVER_RANK_H
#define SINGVER_RANK_H
#include "singular/cross_approximation.h"
enum { FIRST_SAMPLE = 16, LAST_SAMPLE = 64 }; /* lines */
typedef enum { NO_CUT, CUT_AT_FLOOR, CUT_AT_NOISE } cut_kind;
typedef struct {
    const singver_matrix *matrix;
    survey facts;
    size_t broken_row, broken_column; /* of an entry that is not finite, from 1 */
    data_precision data;
    double floor; /* $f\maxnorm A$ */
    cut_kind kind;
    approximation model;
} analysis;
dense sample_lines(job *work, const singver_matrix *a, size_t count);
analysis survey_matrix(job *work, const singver_matrix *a, dense x, data_precision data);
void analyse_further(job *work, analysis *found);
approximation cut_at(job *work, const analysis *found, size_t rank);
bool cut_keeping_outliers(job *work, const analysis *found, size_t rank, approximation *result);
size_t rank_of_spectrum(const job *work, const analysis *found, const double *values,
                        bool *is_clear);
#endif

@ The first pass surveys the matrix and tries the cross approximation. For a sound solver in double
precision, and for one with a few wrong entries, that is the end of the matter.

@c
#include "singular/rank.h"
#include "singular/sketch.h"
#include "singular/statistics.h"
@;
static size_t longer_side(const singver_matrix *a)
{
    return a->rows > a->columns ? a->rows : a->columns;
}
@#
dense sample_lines(job *work, const singver_matrix *a, size_t count)
{
    count = smaller(count, matrix_line_count(a));
    return operator_lines(work, a, spread_indices(work, count, matrix_line_count(a)), count);
}

@ If a tenth of the lines miss the floor, the guess was wrong or the data are noisy.

@c
analysis survey_matrix(job *work, const singver_matrix *a, dense x, data_precision data)
{
    const size_t total = matrix_line_count(a);
    const double floor = rounding_floor(work, data, longer_side(a));
    analysis found = {0};
    found.matrix = a;
    found.facts.x = x;
    found.data = data;
    @<Guess a model, and scan its residual@>@;
    @<Look for an entry that is not finite@>@;
    found.floor = floor * found.facts.largest;
    const double bulk = bulk_size(work, scanned.worst, total);
    if (found.broken_row == 0 && model.basis.columns > 0 && bulk <= found.floor &&
        absorb_outliers(work, a, model, scanned, fmax(found.floor, work->limit->gap * bulk), 2,
                        &found.model)) {
        found.kind = CUT_AT_FLOOR;
    }
    return found;
}

@ We try a sample of 16 lines, and double it until it shows a rank. A small matrix is not worth a
guess.

@<Guess a model, and scan its residual@>=
line_model model = {0};
double size = 0;
for (size_t count = FIRST_SAMPLE; count <= LAST_SAMPLE && model.basis.columns == 0;
     count *= 2) {
    const size_t mark = job_mark(work);
    const dense sample = sample_lines(work, a, count);
    size = dense_largest(sample);
    if (smaller(a->rows, a->columns) > 3 * count && isnormal(size)) {
        model = guess_model(work, sample, floor * size / 2);
    }
    REWIND_BUT(work, mark, model.basis.data, model.probes, model.fit.data);
}
model.weights = dense_new(work, model.basis.columns, total, a->is_complex);
const residual_scan scanned = scan_residual(work, a, model, size, &found.facts);

@ The scan has marked the lines to search. If their entries are all finite, it was the squares
that overflowed, and we name the largest entry instead.
@^NaN@>

@<Look for an entry that is not finite@>=
for (size_t k = 0; k < total && found.broken_row == 0; k++) {
    if (!isfinite(scanned.lengths[k])) {
        const size_t place = dense_largest_at(operator_lines(work, a, &k, 1));
        found.broken_row = 1 + (a->by_columns ? place : k);
        found.broken_column = 1 + (a->by_columns ? k : place);
    }
}

@ To judge any other cut we scan its residual.

@c
approximation cut_at(job *work, const analysis *found, size_t rank)
{
    const size_t mark = job_mark(work);
    const singver_matrix *a = found->matrix;
    const line_model model = model_of_terms(work, a, found->model.terms, rank);
    const residual_scan scanned = scan_residual(work, a, model, found->facts.largest, NULL);
    const dense lengths = {matrix_line_count(a), 1, false, scanned.lengths};
    const double left_out = largest_misfit(work, a, model, scanned);
    const approximation result = {found->model.terms, rank, left_out, dense_norm(lengths),
                                  fmax(found->floor, left_out)};
    job_rewind(work, mark, NULL, 0);
    return result;
}

@ When what is left out is above the floor, a wrong entry must be told from that background. Lines
whose misfit stands out from the bulk are kept in the model.

@c
bool cut_keeping_outliers(job *work, const analysis *found, size_t rank, approximation *result)
{
    const singver_matrix *a = found->matrix;
    const line_model model = model_of_terms(work, a, found->model.terms, rank);
    const residual_scan scanned = scan_residual(work, a, model, found->facts.largest, NULL);
    const double ceiling =
        fmax(found->floor, work->limit->gap * bulk_size(work, scanned.worst, matrix_line_count(a)));
    if (!absorb_outliers(work, a, model, scanned, ceiling, work->limit->wide_gap, result)) {
        return false;
    }
    result->terms = result->rank == rank ? found->model.terms : result->terms;
    return true;
}

@ This is test~(b), but for the allowance, which the caller applies. In single precision the largest
error is about 50 times the typical one, and a fault that matters stands out by thousands.

@c
static bool cut_at_noise(job *work, analysis *found, size_t rank)
{
    approximation result;
    if (rank == 0 || !cut_keeping_outliers(work, found, rank, &result) ||
        result.left_out > work->limit->gross / 2 * found->facts.largest ||
        result.left_out > fmax(found->floor, work->limit->noise_spread *
                                                 background_noise(work, found->matrix, rank))) {
        return false;
    }
    found->model = result;
    found->kind = CUT_AT_NOISE;
    return true;
}

@ If the cross approximation has failed we compute the leading terms and apply tests (a) and~(b) to
them. Both presume a rank that is small beside the size. The weakest terms of a differential
operator have tiny entries too, but they are the ones that matter most.

@c
void analyse_further(job *work, analysis *found)
{
    const singver_matrix *a = found->matrix;
    if (found->kind != NO_CUT || found->broken_row != 0) {
        return;
    }
    const singular_terms terms = found->model.terms = leading_terms(work, a, SKETCH_WIDTH);
    const size_t side = smaller(a->rows, a->columns),
                 above_floor = terms_above(terms, found->floor / 2);
    if (2 * above_floor <= side &&
        (terms.count == side || above_floor + SKETCH_SPARE <= terms.count)) {
        const approximation model = cut_at(work, found, above_floor);
        if (model.left_out <= 2 * found->floor) {
            found->model = model;
            found->kind = CUT_AT_FLOOR;
            return;
        }
    }
    @<Cut where the noise begins, if there is such a place@>@;
}

@ Noise has a flat spectrum. It usually begins after the last gap; but if the true terms sink into
it gradually, it begins where the spectrum levels off. A tiny matrix has too few entries to show
either.

@<Cut where the noise begins, if there is such a place@>=
const double *values = terms.values, gap = work->limit->gap;
size_t step = terms.count / 2, flat = 0;
while (step > 0 && !(values[step - 1] >= gap * values[step] && values[step - 1] > found->floor)) {
    step--;
}
while (2 * flat < terms.count && values[flat] > gap * values[(flat + terms.count) / 2]) {
    flat++;
}
const bool is_cut = side >= FIRST_SAMPLE &&
                    values[step] <= work->limit->wide_gap * values[(step + terms.count) / 2] &&
                    cut_at_noise(work, found, step);
if (!is_cut && side >= FIRST_SAMPLE && flat > step && 2 * flat < terms.count) {
    (void)cut_at_noise(work, found, flat);
}

@ A matrix without a small rank is judged by its whole spectrum. Singular values below
$4n\epsilon\sigma_1$ are lost in the factorization itself. Errors at the floor could account for
values up to $f\maxnorm A\sqrt n$, and we cut among those only at a wide gap, such as the one before
the constant mode of a Neumann problem. If the spectrum just fades away, no cut can be defended and
we say so.
@^Neumann problem@>

@c
size_t rank_of_spectrum(const job *work, const analysis *found, const double *values,
                        bool *is_clear)
{
    const singver_matrix *a = found->matrix;
    const size_t side = smaller(a->rows, a->columns);
    const double n = (double)longer_side(a), lost = 4 * n * DBL_EPSILON * values[0];
    const double doubtful = fmax(lost, found->floor * sqrt(n)), gap = work->limit->wide_gap;
    size_t rank = values[0] > 0;
    while (rank > 0 && rank < side && values[rank] > lost &&
           !(values[rank] <= doubtful && values[rank - 1] >= gap * values[rank])) {
        rank++;
    }
    *is_clear = rank == 0 || (rank == side ? values[rank - 1] > found->data.resolution * values[0]
                                           : values[rank - 1] >= gap * values[rank]);
    return rank;
}
