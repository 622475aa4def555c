@* Cross approximation. A pivoted QR factorization of the whole matrix costs $O(n^3)$ operations to
discover that nine of its $n$ rows were all that mattered. If the rank $r$ is small, a few dozen
lines will almost surely span the rest, and $r$ well-chosen entries of any other line tell which
combination it is~\cite{goreinov}. That is a guess, and costs next to nothing. The scan then checks
it against every entry, in $O(n^2r)$ operations and a single reading. Lines that disagree, among
them any that holds a wrong entry, are added to the model as they stand. Luck can thus affect the
running time but not the result.
@^cross approximation@>

@(cross_approximation.h@>=
#ifndef SINGVER_CROSS_APPROXIMATION_H
#define SINGVER_CROSS_APPROXIMATION_H
#include "singular/scan.h"
#include "singular/precision.h"
enum { MOST_OUTLIER_LINES = 64 };
typedef struct {
    singular_terms terms; /* the leading ones, perhaps more than |rank| */
    size_t rank;
    double left_out; /* the largest entry of $A$ less its first |rank| terms */
    double left_out_norm; /* the Frobenius norm of the same */
    double ceiling; /* an entry that was farther off would have raised the rank */
} approximation;
double term_size(singular_terms terms, size_t k);
size_t terms_above(singular_terms terms, double size);
line_model guess_model(job *work, dense sample, double negligible);
bool absorb_outliers(job *work, const singver_matrix *a, line_model model, residual_scan scanned,
                     double ceiling, double patience, approximation *result);
#endif

@ Rounding errors and wrong entries are both matters of single entries, so we weigh a term
$\sigma uw^T$ by its largest entry, $\sigma\maxnorm u\maxnorm w$, and not by~$\sigma$. The
difference is a factor of~$n$. A wrong entry of size $\delta$ makes a term with
$\sigma\approx\delta$ and all its weight in one place. Noise of size $\delta$ makes terms with
$\sigma\approx\delta\sqrt n$, larger than the fault's, but spread so thin that their entries are
only about $\delta/\sqrt n$.
@^size of a term@>

@c
#include "singular/cross_approximation.h"
#include "singular/statistics.h"
#include <string.h>
@;
double term_size(singular_terms terms, size_t k)
{
    return terms.values[k] * dense_largest(dense_columns(terms.left, k, 1)) *
           dense_largest(dense_columns(terms.right, k, 1));
}
@#
size_t terms_above(singular_terms terms, double size)
{
    size_t count = terms.count;
    while (count > 0 && (terms.values[count - 1] <= size || term_size(terms, count - 1) <= size)) {
        count--;
    }
    return count;
}

@ The basis $B$ is what is not negligible in the sample. The probes are $r$ places where $B$ is as
independent as possible, and some more to average the noise; |fit| is the pseudoinverse of those
rows of~$B$. If the sample has no rank to spare, we return an empty model.

@c
line_model guess_model(job *work, dense sample, double negligible)
{
    const singular_terms terms = decompose_singular(work, sample, true);
    const size_t found = terms_above(terms, negligible),
                 rank = 3 * found <= 2 * terms.count ? found : 0;
    line_model model = {0};
    model.basis = dense_columns(terms.left, 0, rank);
    if (rank > 0) {
        const size_t extra = smaller(16, sample.rows), count = rank + extra;
        size_t *probes = job_allocate(work, count, sizeof *probes);
        memcpy(probes, independent_rows(work, model.basis), rank * sizeof *probes);
        memcpy(probes + rank, spread_indices(work, extra, sample.rows), extra * sizeof *probes);
        model.probes = probes;
        model.fit = least_squares(work, dense_rows(work, model.basis, probes, count),
                                  dense_identity(work, count));
    }
    return model;
}

@ After the scan, a line is an {\it outlier\/} if its worst misfit is above the ceiling. If line $k$
is off by the vector~$d$, adding $d\,\unit k^T$ to the model makes that line exact. So with few
outliers we know the matrix, to within the ceiling in every entry, as a product of two thin ones.
@^outlier@>

@c
bool absorb_outliers(job *work, const singver_matrix *a, line_model model, residual_scan scanned,
                     double ceiling, double patience, approximation *result)
{
    const size_t total = matrix_line_count(a), rank = model.basis.columns;
    size_t outlying[MOST_OUTLIER_LINES], count = 0;
    double left_out = 0, norm = 0;
    @<Raise the ceiling until the outliers stand apart from the other lines@>@;
    for (size_t k = 0; k < total; k++) {
        if (scanned.worst[k] <= ceiling) {
            left_out = fmax(left_out, scanned.worst[k]);
            norm = hypot(norm, scanned.lengths[k]);
        } else if (count == MOST_OUTLIER_LINES) {
            return false;
        } else {
            outlying[count++] = k;
        }
    }
    const size_t mark = job_mark(work);
    @<Decompose the model with the outliers added@>@;
    REWIND_BUT(work, mark, terms.left.data, terms.right.data, terms.values);
    *result =
        @[(approximation){terms, smaller(rank, terms.count), left_out, norm, ceiling}@];
    @<Keep the new terms that rise above the noise@>@;
    return true;
}

@ Misfits that rise gradually through the ceiling are no faults, but a model that is poor near the
boundary, or noise that is uneven. To keep the worst of them and drop the next would create an
isolated error where there is none. The ceiling may rise by the factor |patience|, and after that we
give up.

@<Raise the ceiling until the outliers stand apart from the other lines@>=
const double first_ceiling = ceiling;
for (bool is_apart = false; !is_apart;) {
    double below = 0, above = INFINITY;
    for (size_t k = 0; k < total; k++) {
        below = scanned.worst[k] <= ceiling ? fmax(below, scanned.worst[k]) : below;
        above = scanned.worst[k] > ceiling ? fmin(above, scanned.worst[k]) : above;
    }
    is_apart = above > work->limit->gap * below;
    ceiling = is_apart ? ceiling : work->limit->gap * below;
    if (ceiling > patience * first_ceiling) {
        return false;
    }
}

@ The factor that runs along the lines is $U$ if they are columns, and $W$ if they are rows.

@<Decompose the model with the outliers added@>=
const dense along = dense_widened(work, model.basis, count);
const dense across = dense_widened(work, dense_turned(work, model.weights, TRANSPOSED), count);
memcpy(dense_columns(along, rank, count).data, model_misfits(work, a, model, outlying, count).data,
       count *matrix_line_doubles(a) * sizeof *along.data);
for (size_t k = 0; k < count; k++) {
    dense_set(across, outlying[k], rank + k, 1);
}
const singular_terms terms =
    factors_decompose(work, a->by_columns ? factors_of_product(work, along, across)
                                          : factors_of_product(work, across, along));

@ A line may be an outlier only because a probe was unlucky, and two outliers may share one wrong
column. Then the decomposition has terms to spare, which join the part left out.

@<Keep the new terms that rise above the noise@>=
const size_t significant = terms_above(terms, ceiling / 2);
result->rank = significant > result->rank ? significant : result->rank;
for (size_t k = result->rank; k < terms.count; k++) {
    result->left_out = fmax(result->left_out, term_size(terms, k));
    result->left_out_norm = hypot(result->left_out_norm, terms.values[k]);
}
