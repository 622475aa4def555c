@* Fitting the model.
To ask whether the solver has another $\beta$, we set $\beta$ free and find the value that fits its
matrix best. A few numbers do not need a million equations, so fits are made on a {\it sample\/}:
the rows and columns of forty unknowns. A fit proves nothing. Whatever it suggests in this way is
afterwards checked against every entry.
@^least squares@>

@(fit.h@>=
#ifndef SINGVER_FIT_H
#define SINGVER_FIT_H
#include "verdict/solver.h"
enum { SAMPLE_SIZE = 40, MOST_PARAMETERS = 2 * (MOST_RULE_TERMS + 2 * CORNER_CHOICES + 2) };
typedef struct {
    size_t count, *unknowns;
    dense entries; /* the solver's, always complex */
} submatrix;
typedef struct {
    size_t count;
    double *at[MOST_PARAMETERS], units[MOST_PARAMETERS];
} parameters;
void set_free(parameters *list, void *first, size_t count, double unit);
dense expand(job *work, factors form);
dense factored_lines(job *work, factors form, bool are_columns, const size_t *which, size_t count);
dense model_block(job *work, const submatrix *sample, const solver_model *model);
dense model_misfit(job *work, const submatrix *sample, const solver_model *model);
dense damped_fit(job *work, dense design, dense wanted, double damping);
void fit_model(job *work, const submatrix *sample, solver_model *model, const parameters *list,
               double spared);
#endif

@ A parameter is a real number inside the model, with the size that is natural to it. A complex
number is two.

@c
#include "verdict/fit.h"
#include "singular/statistics.h"
#include <assert.h>
@;
void set_free(parameters *list, void *first, size_t count, double unit)
{
    assert(list->count + count <= MOST_PARAMETERS);
    for (size_t k = 0; k < count; k++) {
        list->at[list->count] = (double *)first + k;
        list->units[list->count++] = unit;
    }
}

@ A factored matrix can be multiplied out whole, or in chosen lines, which come back as columns.

@c
dense factored_lines(job *work, factors form, bool are_columns, const size_t *which, size_t count)
{
    const dense weights = dense_product(work, form.core, are_columns ? AS_IS : TRANSPOSED,
        dense_rows(work, are_columns ? form.right : form.left, which, count), TRANSPOSED);
    return dense_product(work, are_columns ? form.left : form.right, AS_IS, weights, AS_IS);
}
@#
dense expand(job *work, factors form)
{
    return dense_product(work, dense_product(work, form.left, AS_IS, form.core, AS_IS), AS_IS,
                         form.right, TRANSPOSED);
}
@#
dense model_block(job *work, const submatrix *sample, const solver_model *model)
{
    return expand(work, model_factors(work, model, sample->unknowns, sample->count));
}
@#
dense model_misfit(job *work, const submatrix *sample, const solver_model *model)
{
    return dense_sum(work, sample->entries, -1, model_block(work, sample, model));
}

@ Our parameters are often redundant. On a regular mesh, for instance, a quadrature error can look
just like a change in~$\beta$. So we minimize $\norm{Jx-r}^2+\lambda^2\norm x^2$, which of two equal
explanations prefers the smaller change. With $\lambda$ a fraction of~$\norm J$, that is an ordinary
least-squares problem with some more rows.

@c
dense damped_fit(job *work, dense design, dense wanted, double damping)
{
    const size_t rows = design.rows, count = design.columns;
    const dense tall = dense_new(work, rows + count, count, design.is_complex),
                side = dense_new(work, rows + count, 1, wanted.is_complex);
    const double lambda = fmax(damping * dense_norm(design), DBL_MIN);
    for (size_t k = 0; k < rows * count; k++) {
        dense_set(tall, k % rows, k / rows, dense_get(design, k, 0));
        dense_set(tall, rows + k / rows, k / rows, lambda);
        dense_set(side, k % rows, 0, dense_get(wanted, k % rows, 0));
    }
    return least_squares(work, tall, side);
}

@ The method is Gauss and Newton's, damped as by Levenberg, with $\lambda$ falling as the misfit
does. The model is linear in most parameters taken singly, so a difference quotient with a long step
is exact for those and good enough for the rest. We stop when the misfit is rounding or has ceased
to fall.

@d STEP 0.01
@d MOST_ROUNDS 12

@c
void fit_model(job *work, const submatrix *sample, solver_model *model, const parameters *list,
               double spared)
{
    const size_t length = 2 * sample->count * sample->count, mark = job_mark(work);
    const thresholds *limit = work->limit;
    double before = INFINITY;
    for (size_t round = 0; round < MOST_ROUNDS && list->count > 0; round++) {
        const dense misfit = model_misfit(work, sample, model);
        @<Let |wanted| be the misfit as a real vector, with zeros for any outliers@>@;
        const double size = dense_norm(wanted) / dense_norm(sample->entries);
        if (!(size > limit->eleven_digits && isfinite(size)) ||
            (round > 1 && size > (1 - limit->bulk_tail) * before)) {
            break;
        }
        before = size;
        @<Take one step@>@;
        job_rewind(work, mark, NULL, 0);
    }
}

@ The fit ignores the entries whose misfit stands out and is more than |spared|. If that is finite,
it describes the background and leaves a local fault in plain view.

@<Let |wanted| be the misfit as a real vector, with zeros for any outliers@>=
const double bound = fmax(spared, limit->gap * typical_size(work, misfit));
const dense weights = dense_new(work, length, 1, false);
for (size_t k = 0; k < length; k += 2) {
    weights.data[k] = weights.data[k + 1] = cabs(dense_get(misfit, k / 2, 0)) <= bound;
}
const dense wanted = dense_scaled(work, weights, @[(dense){length, 1, false, misfit.data}@]);

@ The damping never falls to where the rounding of the quotients would steer.

@<Take one step@>=
const dense slopes = dense_new(work, length, list->count, false);
for (size_t p = 0; p < list->count; p++) {
    const size_t inner = job_mark(work);
    const double value = *list->at[p];
    *list->at[p] += STEP * list->units[p];
    const dense moved = model_misfit(work, sample, model);
    *list->at[p] = value;
    for (size_t k = 0; k < length; k++) {
        slopes.data[p * length + k] = weights.data[k] * (misfit.data[k] - moved.data[k]) / STEP;
    }
    job_rewind(work, inner, NULL, 0);
}
if (isnormal(dense_norm(slopes))) {
    const dense step =
        damped_fit(work, slopes, wanted, limit->hiding * fmax(fmin(size, 1), limit->five_digits));
    for (size_t p = 0; p < list->count; p++) {
        *list->at[p] += step.data[p] * list->units[p];
    }
}
