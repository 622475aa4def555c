@* Typical and exceptional values. From here on we keep asking whether some number stands out from
its fellows. A mean would be swayed by the very fault that we seek, so ``typical'' always means a
quantile.
@^quantile@>

@(statistics.h@>=
#ifndef SINGVER_STATISTICS_H
#define SINGVER_STATISTICS_H
#include "linalg/dense.h"
double quantile(job *work, const double *values, size_t count, double fraction);
double *moduli_of(job *work, dense a);
enum { FEW = 2, SOME = 4, MANY = 10, PLENTY = 20 }; /* degrees of freedom in a row */
bool is_enough(const job *work, size_t n, size_t freedom);
double typical_size(job *work, dense a);
double bulk_size(job *work, const double *sizes, size_t count);
size_t *largest_indices(job *work, const double *values, size_t total, size_t count);
size_t *spread_indices(job *work, size_t count, size_t total);
dense random_signs(job *work, size_t rows, size_t columns);
#endif

@ GSL selects a quantile in linear time, but shuffles the data in doing so.

@c
#include "singular/statistics.h"
#include "linalg/random.h"
#include <gsl/gsl_sort_double.h>
#include <gsl/gsl_statistics_double.h>
#include <string.h>
@;
double quantile(job *work, const double *values, size_t count, double fraction)
{
    double *copy = job_allocate(work, count, sizeof *copy);
    memcpy(copy, values, count * sizeof *copy);
    const double value =
        count == 0 ? 0 : gsl_stats_select(copy, 1, count, (size_t)(fraction * (double)(count - 1)));
    job_release(work, copy);
    return value;
}
@#
double *moduli_of(job *work, dense a)
{
    double *moduli = job_allocate(work, a.rows * a.columns, sizeof *moduli);
    for (size_t k = 0; k < a.rows * a.columns; k++) {
        moduli[k] = a.is_complex ? cabs(dense_get(a, k, 0)) : fabs(a.data[k]);
    }
    return moduli;
}

@ Two quantiles have names, which \see{thresholds} explains.

@c
double typical_size(job *work, dense a)
{
    double *moduli = moduli_of(work, a);
    const double size = quantile(work, moduli, a.rows * a.columns, 1 - work->limit->typical_tail);
    job_release(work, moduli);
    return size;
}
@#
double bulk_size(job *work, const double *sizes, size_t count)
{
    return quantile(work, sizes, count, 1 - work->limit->bulk_tail);
}

@ A matrix can vouch for a model only if its rows are much longer than the model is free.

@c
bool is_enough(const job *work, size_t n, size_t freedom)
{
    return (double)n >= work->limit->redundancy * (double)freedom;
}

@ The exceptional values are the few largest, and are returned as indices, the largest first.

@c
size_t *largest_indices(job *work, const double *values, size_t total, size_t count)
{
    size_t *order = job_allocate(work, count, sizeof *order);
    (void)gsl_sort_largest_index(order, count, values, 1, total);
    return order;
}

@ A sample takes one index from each of |count| equal stretches. Regular spacing could fall in step
with a regular mesh and meet only one kind of edge, so the place within each stretch moves by the
golden ratio.

@c
size_t *spread_indices(job *work, size_t count, size_t total)
{
    size_t *indices = job_allocate(work, count, sizeof *indices);
    for (size_t k = 0; k < count; k++) {
        const size_t first = k * total / count, end = (k + 1) * total / count;
        indices[k] =
            first + (size_t)(fmod(0.5 + 0.6180339887 * (double)k, 1) * (double)(end - first));
    }
    return indices;
}

@ The seed is fixed, so that every run gives the same answer.

@c
dense random_signs(job *work, size_t rows, size_t columns)
{
    const dense signs = dense_new(work, rows, columns, false);
    gsl_rng *generator = seeded_generator(work, 2021);
    for (size_t k = 0; k < rows * columns; k++) {
        signs.data[k] = random_sign(generator);
    }
    return signs;
}
