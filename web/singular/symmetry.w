@* Symmetry. A column that is one percent too large is still in the span of the others. The rank
does not change, the system stays consistent, and $\tau$ moves by only $\delta A_{ij}u_j$, one term
among~$n$. Both of the paper's metrics are blind to it. But a Galerkin matrix is symmetric, and then
each row vouches for a column.
@^symmetry@>

@(symmetry.h@>=
#ifndef SINGVER_SYMMETRY_H
#define SINGVER_SYMMETRY_H
#include "linalg/operator.h"
enum { MOST_CULPRITS = 8 };
typedef struct {
    double size; /* the largest entry in the worst rows of $A-A^T$ */
    bool is_confined; /* $A$ is symmetric but for the rows and columns of the culprits */
    size_t count, culprits[MOST_CULPRITS];
    dense rows, columns; /* of the culprits, each as a column */
} skewness;
skewness measure_asymmetry(job *work, const singver_matrix *a, double negligible);
#endif

@ A streamed matrix cannot be transposed, but it can be applied. With $D=A-A^T$ and a few vectors
$X$ of random signs, the rows of $DX$ have about the lengths of the rows of~$D$, as in Freivalds's
test of a product~\cite{freivalds}. We fetch the longest ones exactly.

@c
#include "singular/symmetry.h"
#include "singular/statistics.h"
@;
skewness measure_asymmetry(job *work, const singver_matrix *a, double negligible)
{
    enum { PROBES = 4 };
    const size_t n = a->rows, most = smaller(MOST_CULPRITS, n);
    const dense x = random_signs(work, n, PROBES), units = dense_new(work, n, most, false);
    const dense image = dense_sum(work, operator_apply(work, a, AS_IS, x), -1,
                                  operator_apply(work, a, TRANSPOSED, x));
    const size_t *order = largest_indices(work, dense_row_norms(work, image), n, most);
    skewness found = {0};
    for (size_t k = 0; k < most; k++) {
        found.culprits[k] = order[k];
        dense_set(units, order[k], k, 1);
    }
    found.columns = operator_apply(work, a, AS_IS, units);
    found.rows = operator_apply(work, a, TRANSPOSED, units);
    const dense differences = dense_sum(work, found.columns, -1, found.rows);
    found.size = dense_largest(differences);
    found.is_confined = found.size <= negligible;
    while (!found.is_confined && found.count < most &&
           work->limit->redundancy * (double)found.count < (double)n) {
        @<Strike out the next culprit, and see if any asymmetry remains@>@;
    }
    return found;
}

@ Removing row and column $j$ of $D$ changes $DX$ by a matrix of rank one, and needs no further
pass.

@<Strike out the next culprit, and see if any asymmetry remains@>=
dense_update(work, image, -1, dense_columns(differences, found.count, 1), AS_IS,
             dense_rows(work, x, &order[found.count], 1), AS_IS);
found.count++;
for (size_t k = 0; k < found.count * PROBES; k++) {
    dense_set(image, order[k / PROBES], k % PROBES, 0);
}
found.is_confined = dense_largest(image) <=
                    fmax(found.size / work->limit->wide_gap, negligible * sqrt((double)n));
