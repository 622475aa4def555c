@* Faults in whole rows and columns.
Some faults give every unknown something of its own: a sign, a factor, a new place in the order. No
short list of numbers describes them, but the matrix has a structure that does.

@(scaling.h@>=
#ifndef SINGVER_SCALING_H
#define SINGVER_SCALING_H
#include "verdict/repair.h"
bool blame_scaling(job *work, const error_map *map, repair *fix);
bool blame_numbering(job *work, const error_map *map, repair *fix);
bool blame_side(job *work, const error_map *map, repair *fix);
#endif

@ Suppose that $A={\rm diag}(s)\,XY^T{\rm diag}(t)$, where $XY^T$ is the reference. Given $t$, put
$Z={\rm diag}(t)\,Y$. Then each $s_i$ is a least-squares problem in one unknown,
$$s_i={\sum_k\bar X_{ik}(A\bar Z)_{ik}\over\sum_k\bar X_{ik}(XZ^T\bar Z)_{ik}},$$
and one pass solves them all. The same goes for $t$ given~$s$. A factor is left at zero, as not yet
known, while the entries that would determine it are below the fraction |least| of the best.

@c
#include "verdict/scaling.h"
#include "singular/statistics.h"
#include <gsl/gsl_sort_double.h>
@;
static dense fit_factors(job *work, const singver_matrix *a, orientation how, dense x, dense z,
                         double least)
{
    const dense bar = dense_conjugate(work, z), found = operator_apply(work, a, how, bar);
    const dense right =
        dense_product(work, x, AS_IS, dense_product(work, z, TRANSPOSED, bar, AS_IS), AS_IS);
    const dense above = dense_new(work, x.rows, 1, true), below = dense_new(work, x.rows, 1, true);
    for (size_t k = 0; k < x.rows * x.columns; k++) {
        ((scalar *)above.data)[k % x.rows] += conj(dense_get(x, k, 0)) * dense_get(found, k, 0);
        ((scalar *)below.data)[k % x.rows] += conj(dense_get(x, k, 0)) * dense_get(right, k, 0);
    }
    const double bound = least * least * dense_largest(below);
    for (size_t i = 0; i < x.rows; i++) {
        const double weight = creal(dense_get(below, i, 0));
        dense_set(above, i, 0, weight > bound ? dense_get(above, i, 0) / weight : 0);
    }
    return above;
}

@ We start from the longest row alone, since a start from all of them would cancel if half the signs
were wrong. If the hypothesis is true, three passes give the exact answer.

@c
bool blame_scaling(job *work, const error_map *map, repair *fix)
{
    const singver_matrix *a = map->both->matrix;
    const size_t n = a->rows, start = dense_largest_at(@[(dense){n, 1, false, map->found}@]);
    const dense sides[2] = {
        dense_product(work, map->reference.left, AS_IS, map->reference.core, AS_IS),
        map->reference.right};
    dense s[2] = {dense_new(work, n, 1, true), dense_new(work, n, 1, true)};
    @<Return false unless the sample is such a scaling@>@;
    dense_set(s[0], start, 0, 1);
    for (size_t pass = 1; pass <= 4; pass++) {
        const size_t k = pass % 2;
        s[k] = fit_factors(work, a, k == 0 ? AS_IS : TRANSPOSED, sides[k],
                           dense_scaled(work, s[1 - k], sides[1 - k]),
                           pass == 1 ? 1 / work->limit->wide_gap : 0);
    }
    if (fix->said.code == BY_SIGNS) {
        @<Round the factors to signs, and name those that are reversed@>@;
    }
    fix->model.left = dense_scaled(work, s[0], fix->model.left);
    fix->model.right = dense_scaled(work, s[1], fix->model.right);
    return true;
}

@ The passes are dear, so we first try a consequence on the sample. A scaling does not change
$A_{ij}A_{ji}/A_{ii}A_{jj}$; we compare that with the reference's, the fractions being cleared.

@<Return false unless the sample is such a scaling@>=
const dense found = map->both->sample.entries,
            right = model_block(work, &map->both->sample, &map->both->reference);
double apart = 0, whole = 0;
for (size_t k = 0; k < found.rows * found.rows; k++) {
    const size_t i = k % found.rows, j = k / found.rows;
    const scalar ratio = dense_get(found, i, i) / dense_get(right, i, i) *
                         (dense_get(found, j, j) / dense_get(right, j, j));
    const scalar product = ratio * dense_get(right, i, j) * dense_get(right, j, i);
    apart += cabs(dense_get(found, i, j) * dense_get(found, j, i) - product);
    whole += cabs(product);
}
if (apart > fmin(map->both->adjusted.size, 1) * whole) {
    return false;
}

@ The factors are found only up to $s\gets cs$, $t\gets t/c$, and the start has made $c$ real. Of
its two signs we take the one that blames fewer unknowns. A sign that is wrong on both sides is a
disagreement with the basis table, which may be the one at fault.

@<Round the factors to signs, and name those that are reversed@>=
size_t reversed = 0;
for (size_t k = 0; k < 2 * n; k++) {
    reversed += creal(dense_get(s[k / n], k % n, 0)) < 0;
}
for (size_t k = 0; k < 2 * n; k++) {
    const bool is_reversed = (creal(dense_get(s[k / n], k % n, 0)) < 0) != (reversed > n);
    dense_set(s[k / n], k % n, 0, is_reversed ? -1 : 1);
    if (is_reversed) {
        add_index(&fix->said.lines[k / n], k % n);
        accuse(&fix->suspects, k < n ? SINGVER_WRONG_ROW : SINGVER_WRONG_COLUMN, k < n ? k + 1 : 0,
               k < n ? 0 : k + 1 - n, 2);
    }
}
fix->said.code = fix->said.lines[0].count == 0   ? BY_TRIAL_SIGNS
                 : fix->said.lines[1].count == 0 ? BY_TEST_SIGNS
                                                 : BY_SIGNS;

@ Renumbering the unknowns moves the lengths of the rows and columns about, but changes none, and no
other bug is likely to do that. So the lists of lengths must differ as they stand, and agree when
they are sorted.
@^numbering of unknowns@>

@c
bool blame_numbering(job *work, const error_map *map, repair *fix)
{
    const size_t n = map->both->matrix->rows;
    const dense found = dense_copy(work, @[(dense){n, 2, false, map->found}@], false),
                right = dense_copy(work, @[(dense){n, 2, false, map->right}@], false);
    const double before = vector_error(work, found, right);
    for (size_t k = 0; k < 4; k++) {
        gsl_sort((k < 2 ? found : right).data + k % 2 * n, 1, n);
    }
    fix->is_sampled = true;
    return before > work->limit->large &&
           fix->gain * vector_error(work, found, right) < before;
}

@ If the trial functions are right, every row is a combination of their moments~$Q$, whatever has
happened to the test functions; the repair is $AQQ^T$. That says something only if the columns are
{\it not\/} such combinations, in more than a few places; and an empty row is not a test function at
all.

@c
bool blame_side(job *work, const error_map *map, repair *fix)
{
    const size_t n = map->both->matrix->rows;
    const bool is_test = fix->said.code == BY_TEST;
    const orientation how = is_test ? AS_IS : TRANSPOSED;
    const dense q = map->both->posed.made.basis.q,
                image = operator_apply(work, map->both->matrix, how, q);
    const dense error = dense_sum(
        work, image, -1, operator_apply(work, operator_of_factors(work, map->reference), how, q));
    const double before = dense_norm(error);
    dense_update(work, error, -1, q, AS_IS, dense_product(work, q, TRANSPOSED, error, AS_IS),
                 AS_IS);
    fix->model =
        @[(factors){is_test ? image : q, dense_identity(work, q.columns), is_test ? q : image}@];
    bool has_empty_line = false;
    for (size_t k = 0; k < 2 * n; k++) {
        has_empty_line = has_empty_line || map->found[k] == 0;
    }
    const dense lengths = {n, 1, false, dense_row_norms(work, error)};
    return !has_empty_line && work->limit->wide_gap * dense_norm(error) > before &&
           work->limit->gap * typical_size(work, lengths) >
               dense_norm(lengths) / sqrt((double)n);
}
