@* Couplings.
Many solvers will export a matrix but not the list of their unknowns. For the EFIE we can do without
it. The {\it coupling\/}
$$c_{ij}={\abs{A_{ij}}\over\sqrt{\abs{A_{ii}A_{jj}}}}$$
does not depend on any convention, nor on the directions of the unknowns. This chapter finds the
couplings of a matrix, and the next recovers its numbering from them. The MFIE's diagonal may
vanish, and it needs a table.
@^coupling@>

Besides the couplings we keep each entry's phase against its row's diagonal, for the signs; a byte
will do for its cosine and another for its sine. And each unknown gets a {\it signature\/} that does
not depend on the order of the others: its sixteen strongest couplings, which describe its
neighbourhood, and the logarithms of four means of all of them, which describe its place on the
body.
@^signature@>

@(couplings.h@>=
#ifndef SINGVER_COUPLINGS_H
#define SINGVER_COUPLINGS_H
#include "helmholtz/reference.h"
enum { STRONG = 16, MEANS = 4, SIGNATURE = STRONG + MEANS };
typedef struct {
    int8_t cosine, sine; /* times 126 */
} rough_phase;
typedef struct {
    size_t n;
    float *size; /* by rows */
    rough_phase *phase;
    float *signatures;
    double *roots; /* $\sqrt{\abs{A_{ii}}}$ */
} couplings;
couplings solver_couplings(job *work, const singver_matrix *a);
couplings reference_couplings(job *work, reference_operator *exact);
#endif

@ The matrix is symmetric, so its lines may be taken for rows. A line is first divided by its own
diagonal entry, to bring it within the range of a |float|. What is still out of range, or is no
number at all, gets the largest size and no phase.

@c
#include "verdict/couplings.h"
#include "singular/loops.h"
#include "verdict/patches.h"
#include <gsl/gsl_sort_float.h>
#include <gsl/gsl_statistics_float.h>
@;
VECTORIZED static void take_line(const couplings *all, size_t i, const double *line)
{
    const scalar diagonal = line[2 * i] + I * line[2 * i + 1];
    const scalar inverse = diagonal != 0 ? 1 / diagonal : 0;
    const double a = creal(inverse), b = cimag(inverse);
    const size_t n = all->n;
    float *size = all->size + i * n;
    rough_phase *phase = all->phase + i * n;
    all->roots[i] = sqrt(cabs(diagonal));
    _Pragma("omp simd")@;
    for (size_t j = 0; j < n; j++) {
        const float real = (float)(a * line[2 * j] - b * line[2 * j + 1]);
        const float imaginary = (float)(a * line[2 * j + 1] + b * line[2 * j]);
        const float modulus = sqrtf(real * real + imaginary * imaginary);
        const float unit = (INT8_MAX - 1) / (modulus + FLT_EPSILON * FLT_EPSILON);
        size[j] = modulus <= FLT_MAX ? modulus : FLT_MAX;
        phase[j].cosine = (int8_t)(modulus <= FLT_MAX ? unit * real : 0);
        phase[j].sine = (int8_t)(modulus <= FLT_MAX ? unit * imaginary : 0);
    }
}

@ When all the diagonal is known, the sizes can be made symmetric. No sound coupling is much
above~1, and we cut off those that a wrong diagonal has made so.

@d STRONGEST 2.0

@c
VECTORIZED static void finish_row(const couplings *all, size_t i)
{
    const size_t n = all->n;
    const double *roots = all->roots;
    float *row = all->size + i * n, strongest[STRONG] = {0};
    double fourth_roots = 0, square_roots = 0, plain = 0, squares = 0;
    _Pragma("omp simd reduction(+ : fourth_roots, square_roots, plain, squares)")@;
    for (size_t j = 0; j < n; j++) {
        const double size = row[j] * roots[i] / roots[j];
        const float root = sqrtf(row[j] = (float)(size < STRONGEST ? size : STRONGEST));
        fourth_roots += sqrtf(root);
        square_roots += root;
        plain += row[j];
        squares += row[j] * row[j];
    }
    const double sums[MEANS] = {fourth_roots, square_roots, plain, squares};
    gsl_sort_float_largest(strongest, smaller(n, STRONG), row, 1, n);
    for (size_t k = 0; k < SIGNATURE; k++) {
        all->signatures[i * SIGNATURE + k] =
            k < STRONG ? strongest[k] : (float)log1p(sums[k - STRONG]);
    }
}

@ A coarse rule, a fault or a wrong wavenumber moves all the signatures in much the same way, so we
keep only how each differs from the mean.

@c
static couplings new_couplings(job *work, size_t n)
{
    return @[(couplings){n, NEW(work, float, n * n), NEW(work, rough_phase, n * n),
                         NEW(work, float, n * SIGNATURE), NEW(work, double, n)}@];
}
@#
static couplings finished(couplings all)
{
    _Pragma("omp parallel for")@;
    for (size_t i = 0; i < all.n; i++) {
        finish_row(&all, i);
    }
    for (size_t k = 0; k < SIGNATURE; k++) {
        const float mean = (float)gsl_stats_float_mean(all.signatures + k, SIGNATURE, all.n);
        for (size_t i = 0; i < all.n; i++) {
            all.signatures[i * SIGNATURE + k] -= mean;
        }
    }
    return all;
}

@ A solver's lines come in the order of its file, and ours a patch at a time. Memory is
being spent freely here, so a patch may fill a quarter of a gigabyte.

@d LARGE_PATCH 16000000 /* entries */

@c
couplings solver_couplings(job *work, const singver_matrix *a)
{
    const couplings all = new_couplings(work, a->rows);
    for (panel block = {0}; operator_next(work, a, &block);) {
        const dense lines = a->is_complex ? block.lines : dense_copy(work, block.lines, true);
        _Pragma("omp parallel for")@;
        for (size_t k = 0; k < lines.columns; k++) {
            take_line(&all, block.first + k, dense_columns(lines, k, 1).data);
        }
        job_release(work, a->is_complex ? NULL : lines.data);
    }
    return finished(all);
}
@#
couplings reference_couplings(job *work, reference_operator *exact)
{
    const couplings all = new_couplings(work, exact->matrix.rows);
    const size_t mark = job_mark(work);
    patch_walk walk = start_patches(work, exact, LARGE_PATCH, false);
    while (next_patch(work, &walk)) {
        _Pragma("omp parallel for")@;
        for (size_t k = 0; k < walk.lines.count; k++) {
            take_line(&all, walk.lines.which[k], (const double *)(walk.lines.entries + k * all.n));
        }
    }
    job_rewind(work, mark, NULL, 0);
    return finished(all);
}
