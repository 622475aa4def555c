@* A solver's conventions.
We turn to the solver that has not been changed for our sake. Before its matrix can be compared with
the reference of Part~IV we must know which matrix it is meant to be: with what factor, which sign
of time, which normalization and which test functions. We could ask, but authors misremember, and
the matrix knows. A few hundred entries are enough to tell.
\label{conventions}
@^convention@>

The difficulty is that those entries have errors, and the errors are what we have come to measure. A
factor that is off by $10^{-5}$ would hide a solver's true accuracy of $10^{-6}$. So we draw entries
from two {\it bands\/} that different code computes: the {\it near\/} band of unknowns that share a
triangle, and the {\it far\/} band of those that are farther apart than most. A fault or a coarse
rule seldom spoils both. The {\it misfit\/} of a band is its typical residual over its typical
entry.
@^band@>
@^misfit@>

@(conventions.h@>=
#ifndef SINGVER_CONVENTIONS_H
#define SINGVER_CONVENTIONS_H
#include "helmholtz/equation.h"
enum { DRAWN_LINES = 24, DRAWN_PLACES = 24 };
typedef struct {
    size_t row, column;
    scalar value;
    double distance;
} drawn_entry;
typedef struct {
    const body *shape;
    size_t count, near; /* the near band comes first */
    drawn_entry *entries;
    formulation known; /* for which we have the six terms of each, */
    const six_terms *values; /* unless this is |NULL| */
} entry_sample;
typedef struct {
    size_t constants; /* 0 if they are given, 1 for a common factor, 2 if each is free */
    bool time, rotation, normalization, wavenumber;
} latitude;
typedef struct {
    formulation form;
    double near, far; /* the misfits */
    bool knows_time; /* the conjugate would fit worse */
} fitted_form;
entry_sample draw_entries(job *work, const body *shape, const singver_matrix *a,
                          const formulation *form);
entry_sample half_of_sample(job *work, const entry_sample *sample, bool is_upper);
fitted_form fit_formulation(job *work, const entry_sample *sample, formulation start,
                            latitude freedom);
formulation in_other_time(formulation form, latitude freedom);
void own_constants(const formulation *form, scalar constants[2]);
double gain_of(const job *work, const fitted_form *fit, const fitted_form *base);
#endif

@ We read a few lines of the matrix. From each we take the near band and some other entries, which
are staggered from line to line so that a few wrong columns cannot spoil them all.

@c
#include "verdict/conventions.h"
#include "linalg/decompose.h"
#include "linalg/operator.h"
#include "singular/statistics.h"
#include "verdict/accuracy.h"
#include "verdict/factor.h"
#include <stdlib.h>
#include <string.h>
@;
@<Compute the terms of a sample@>@;
static int nearest_first(const void *one, const void *other)
{
    const drawn_entry *a = one, *b = other;
    return (a->distance > b->distance) - (a->distance < b->distance);
}
@#
entry_sample draw_entries(job *work, const body *shape, const singver_matrix *a,
                          const formulation *form)
{
    const size_t n = a->rows, count = smaller(n, DRAWN_LINES), step = 1 + n / DRAWN_PLACES;
    const size_t *which = spread_indices(work, count, n);
    const dense lines = operator_lines(work, a, which, count);
    entry_sample sample = {shape, 0, 0, NEW(work, drawn_entry, count * n), *form, NULL};
    for (size_t k = 0; k < count * n; k++) {
        const size_t line = which[k / n], place = k % n;
        const closest_pair pair = closest_pair_of(shape, line, place);
        if (pair.kind == SINGVER_SELF || place % step == k / n * step / count) {
            sample.near += pair.kind == SINGVER_SELF;
            sample.entries[sample.count++] = @[(drawn_entry){a->by_columns ? place : line,
                a->by_columns ? line : place, dense_get(lines, place, k / n), pair.distance}@];
        }
    }
    qsort(sample.entries, sample.count, sizeof *sample.entries, nearest_first);
    const size_t far = (sample.count - sample.near + 1) / 2;
    memmove(sample.entries + sample.near, sample.entries + sample.count - far,
            far * sizeof *sample.entries);
    sample.count = sample.near + far;
    sample.values = terms_of_sample(work, &sample, form, work->limit->nine_digits);
    return sample;
}

@ Sometimes we want just the entries on one side of the diagonal, and on it.

@c
entry_sample half_of_sample(job *work, const entry_sample *sample, bool is_upper)
{
    entry_sample half = {sample->shape, 0, 0, NEW(work, drawn_entry, sample->count), sample->known,
                         NULL};
    for (size_t k = 0; k < sample->count; k++) {
        const drawn_entry entry = sample->entries[k];
        if (entry.row == entry.column || (entry.row < entry.column) == is_upper) {
            half.entries[half.count++] = entry;
            half.near += k < sample->near;
        }
    }
    return half;
}

@ The six terms of the entries depend on the wavenumber, but on no convention. So most fits can
use those that the sample came with.

@<Compute the terms of a sample@>=
static const six_terms *terms_of_sample(job *work, const entry_sample *sample,
                                        const formulation *form, double accuracy)
{
    if (sample->values != NULL && form->wavenumber == sample->known.wavenumber &&
        form->is_transposed == sample->known.is_transposed &&
        parts_for(form->kind) <= parts_for(sample->known.kind)) {
        return sample->values;
    }
    six_terms *values = NEW(work, six_terms, sample->count);
    _Pragma("omp parallel for schedule(dynamic)")@;
    for (size_t k = 0; k < sample->count; k++) {
        const size_t places[] = {sample->entries[k].row, sample->entries[k].column};
        values[k] = terms_of_entry(sample->shape, places[form->is_transposed],
            places[!form->is_transposed], form->wavenumber, parts_for(form->kind), accuracy);
    }
    return values;
}

@ We bring both the solver's entries and a formulation's to our own sign of time and to unit flux,
which makes entries of one band about equally large.

@c
static double lengths_of(const entry_sample *sample, size_t k)
{
    const singver_mesh *mesh = sample->shape->mesh;
    return side_length(mesh, mesh->sides[2 * sample->entries[k].row]) *
           side_length(mesh, mesh->sides[2 * sample->entries[k].column]);
}
@#
static dense observed(job *work, const entry_sample *sample, const formulation *form)
{
    const dense column = dense_new(work, sample->count, 1, true);
    for (size_t k = 0; k < sample->count; k++) {
        const scalar value = sample->entries[k].value / (form->is_flux ? 1 : lengths_of(sample, k));
        dense_set(column, k, 0, form->is_conjugate ? conj(value) : value);
    }
    return column;
}
@#
static void predict(const entry_sample *sample, const six_terms *values, const formulation *form,
                    dense column)
{
    const six_terms weights = weights_of(form);
    for (size_t k = 0; k < sample->count; k++) {
        dense_set(column, k, 0, combine_terms(&weights, &values[k]) / lengths_of(sample, k));
    }
}

@ A band is a range of a column. On a mesh of two or three triangles the far band is empty, and the
near one stands in for it. A misfit is measured against both the entries and the model, so that it
is 1 if either vanishes.

@c
static dense band_of(const entry_sample *sample, dense column, bool is_far)
{
    const bool is_second = is_far ? sample->near < sample->count : sample->near == 0;
    return @[(dense){is_second ? sample->count - sample->near : sample->near, 1, true,
                     column.data + (is_second ? 2 * sample->near : 0)}@];
}
@#
static double misfit_in_band(job *work, const entry_sample *sample, dense found, dense model,
                             bool is_far)
{
    const dense a = band_of(sample, found, is_far), r = band_of(sample, model, is_far);
    const double size = fmax(typical_size(work, a), typical_size(work, r));
    return size > 0 ? typical_size(work, dense_sum(work, a, -1, r)) / size + DBL_EPSILON : 1;
}

@ Least squares would be led astray by the wrong entries, so we weight each by $1/\sqrt{s^2+r^2}$,
where $r$ is its residual and $s$ is the typical residual {\it of its band}, and iterate. That
ignores outliers~\cite{huber}. It also lets the cleaner band decide, provided that the other agrees
within its own scatter. If the two are both clean and disagree, the fit stays with the band that it
started from.
@^iteratively reweighted least squares@>

@d REWEIGHTINGS 12

@c
@<Solve a weighted problem whose columns may vanish@>@;
static dense fit_robustly(job *work, const entry_sample *sample, dense columns, dense found,
                          bool starts_far)
{
    const dense weights = dense_new(work, sample->count, 1, false);
    const double least = DBL_EPSILON * dense_largest(found) + DBL_MIN;
    const dense start = band_of(sample, found, starts_far);
    for (size_t k = 0; k < start.rows; k++) {
        weights.data[(size_t)(start.data - found.data) / 2 + k] = 1;
    }
    dense x = solve_weighted(work, weights, columns, found);
    for (int step = 0; step < REWEIGHTINGS; step++) {
        const dense residual =
            dense_sum(work, found, -1, dense_product(work, columns, AS_IS, x, AS_IS));
        const double scatter[] = {least + typical_size(work, band_of(sample, residual, false)),
                                  least + typical_size(work, band_of(sample, residual, true))};
        for (size_t k = 0; k < sample->count; k++) {
            weights.data[k] =
                least / hypot(scatter[k >= sample->near], cabs(dense_get(residual, k, 0)));
        }
        x = solve_weighted(work, weights, columns, found);
    }
    return x;
}

@ The MFIE's identity term is zero in the far band. An extra row for each column, too small to
matter otherwise, gives such a column the coefficient~0.

@<Solve a weighted problem whose columns may vanish@>=
static dense solve_weighted(job *work, dense weights, dense columns, dense found)
{
    const dense a = dense_new(work, found.rows + columns.columns, columns.columns, true);
    const dense b = dense_new(work, a.rows, 1, true);
    for (size_t k = 0; k < found.rows; k++) {
        dense_set(b, k, 0, weights.data[k] * dense_get(found, k, 0));
        for (size_t c = 0; c < a.columns; c++) {
            dense_set(a, k, c, weights.data[k] * dense_get(columns, k, c));
        }
    }
    for (size_t c = 0; c < a.columns; c++) {
        const double size = dense_largest(dense_columns(a, c, 1));
        dense_set(a, found.rows + c, c, size > 0 ? DBL_EPSILON * size : 1);
    }
    return least_squares(work, a, b);
}

@ Now we can fit the constants of one formulation. If a |slope| is given, it is the derivative of
the entries by~$k$, and is fitted along with them; its coefficient is the |step| in~$k$, and the
misfits are those that the step promises. We start
from the far band, since the singular rules are the likelier to be wrong, unless that band fits
nothing.

@c
typedef struct {
    const entry_sample *sample;
    const six_terms *values;
    size_t constants;
    dense slope; /* may have no columns */
    scalar step;
} linear_fit;
@#
static fitted_form fit_constants(job *work, linear_fit *task, formulation form)
{
    const size_t mark = job_mark(work), unknowns = task->constants + task->slope.columns;
    const entry_sample *sample = task->sample;
    const dense found = observed(work, sample, &form), model = dense_new(work, found.rows, 1, true);
    const dense columns = dense_new(work, found.rows, unknowns, true);
    @<Fill the columns, and take what is given away from the |target|@>@;
    fitted_form fit = {form, 1, INFINITY, false};
    for (int start = 0; start < 2 && fit.far > work->limit->large; start++) {
        const dense x =
            unknowns > 0 ? fit_robustly(work, sample, columns, target, start == 0) : target;
        for (size_t c = 0; c < 2 && task->constants > 0; c++) {
            fit.form.constants[c] = task->constants == 2 ? dense_get(x, c, 0)
                                                         : dense_get(x, 0, 0) * form.constants[c];
        }
        task->step = task->slope.columns > 0 ? dense_get(x, unknowns - 1, 0) : 0;
        predict(sample, task->values, &fit.form, model);
        const dense moved =
            task->step != 0 ? dense_sum(work, model, task->step, task->slope) : model;
        fit.near = misfit_in_band(work, sample, found, moved, false);
        fit.far = misfit_in_band(work, sample, found, moved, true);
    }
    job_rewind(work, mark, NULL, 0);
    return fit;
}

@ With two constants, each column is one of the equation's parts.

@<Fill the columns, and take what is given away from the |target|@>=
for (size_t c = 0; c < task->constants; c++) {
    formulation part = form;
    if (task->constants == 2) {
        part.constants[c] = 1;
        part.constants[1 - c] = 0;
    }
    predict(sample, task->values, &part, dense_columns(columns, c, 1));
}
if (task->slope.columns > 0) {
    memcpy(dense_columns(columns, unknowns - 1, 1).data, task->slope.data,
           found.rows * sizeof(scalar));
}
predict(sample, task->values, &form, model);
const dense target = dense_sum(work, found, task->constants == 0 ? -1 : 0, model);

@ A solver that takes time as $e^{i\omega t}$ has the conjugate kernel. We hold its matrix as the
conjugate of one of ours, so its {\it own\/} constants are the conjugates of ours. If the user has
declared them, they must stay as they are when we try the other sign.

@c
void own_constants(const formulation *form, scalar constants[2])
{
    for (size_t c = 0; c < 2; c++) {
        constants[c] = form->is_conjugate ? conj(form->constants[c]) : form->constants[c];
    }
}
@#
formulation in_other_time(formulation form, latitude freedom)
{
    form.is_conjugate = !form.is_conjugate;
    for (size_t c = 0; c < 2 && freedom.constants == 0; c++) {
        form.constants[c] = conj(form.constants[c]);
    }
    return form;
}

@ There are at most eight sets of conventions, and we try them all. Some may fit equally well: the
two normalizations if all edges have one length, and the two signs of time if the wave is very long.
Then we keep the first, and do not claim to know the sign.

@c
static fitted_form fit_conventions(job *work, const entry_sample *sample, formulation start,
                                   latitude freedom, double accuracy)
{
    linear_fit task = {sample, terms_of_sample(work, sample, &start, accuracy), freedom.constants,
                       {0}, 0};
    const bool is_free[] = {freedom.time, freedom.normalization,
                            freedom.rotation && start.kind != SINGVER_EFIE};
    fitted_form best = {start, 1, 1, false};
    double least[] = {INFINITY, INFINITY}; /* for each sign of time */
    for (unsigned flips = 0; flips < 8; flips++) {
        if ((flips & ~(is_free[0] + 2U * is_free[1] + 4U * is_free[2])) == 0) {
            formulation form = (flips & 1U) != 0 ? in_other_time(start, freedom) : start;
            form.is_flux ^= (flips & 2U) != 0;
            form.is_rotated ^= (flips & 4U) != 0;
            const fitted_form fit = fit_constants(work, &task, form);
            if (flips == 0 ||
                work->limit->floor_margin * fit.near * fit.far < best.near * best.far) {
                best = fit;
            }
            least[flips & 1U] = fmin(least[flips & 1U], fit.near * fit.far);
        }
    }
    best.knows_time =
        fmax(least[0], least[1]) > work->limit->floor_margin * fmin(least[0], least[1]);
    return best;
}

@ To find the wavenumber is not a linear problem. If the constants of an EFIE are not given, $k$
also sets their ratio.

@c
static formulation at_wavenumber(formulation form, scalar k, latitude freedom)
{
    if (form.kind == SINGVER_EFIE && freedom.constants > 0) {
        form.constants[1] = -form.constants[0] / (k * k);
    }
    form.wavenumber = k;
    return form;
}

@ Gauss and Newton's method needs a start from which the phases are roughly right across the whole
body. So if the declared $k$ leaves a large misfit, we first step through all the wavenumbers that
the mesh can carry, a radian of its diameter at a time. Some entries of the far band are enough for
that, and roughly.
@^wavenumber@>

@d MOST_TRIED_WAVENUMBERS 400
@d SCANNED_ENTRIES 64 /* so many random phases do not agree by chance */

@c
static fitted_form scan_wavenumbers(job *work, const entry_sample *sample, fitted_form best,
                                    latitude freedom)
{
    const size_t band = sample->count - sample->near, kept = smaller(band, SCANNED_ENTRIES);
    const entry_sample far = {sample->shape, kept, 0, NEW(work, drawn_entry, kept), sample->known,
                              NULL};
    for (size_t k = 0; k < kept; k++) {
        far.entries[k] = sample->entries[sample->near + k * band / kept];
    }
    const formulation start = best.form;
    const double top = copysign(largest_wavenumber(sample->shape), creal(start.wavenumber));
    const int count = (int)fmin(MOST_TRIED_WAVENUMBERS, ceil(fabs(top) * sample->shape->diameter));
    for (int step = 0; step < count && far.count > 0; step++) {
        const scalar k = top * (step + 0.5) / count + I * cimag(start.wavenumber);
        const formulation form = at_wavenumber(start, k, freedom);
        const fitted_form fit = fit_conventions(work, &far, form, freedom, work->limit->hiding);
        best = fit.far < best.far ? fit : best;
    }
    return best;
}

@ One fit is better than another by the ratio of the products of their misfits. What it gains below
nine digits is our own noise.

@c
double gain_of(const job *work, const fitted_form *fit, const fitted_form *base)
{
    const double noise = work->limit->nine_digits;
    return (base->near + noise) * (base->far + noise) / ((fit->near + noise) * (fit->far + noise));
}

@ The derivative is a difference quotient. A step may change $k$ by half of itself at most, and may
not take it where the reference cannot follow. A step that does not promise to halve the product of
the misfits is the last. Most solvers have the right wavenumber, so if it is also the first we do
not take it.

@d MOST_NEWTON_STEPS 30

@c
static formulation polish_wavenumber(job *work, const entry_sample *sample, formulation form,
                                     latitude freedom)
{
    const double small = work->limit->six_digits, accuracy = work->limit->nine_digits;
    bool is_last = false;
    for (int step = 0; step < MOST_NEWTON_STEPS && !is_last; step++) {
        const size_t mark = job_mark(work);
        @<Fit the entries at this |k|, and find the |better| one that their slope suggests@>@;
        job_rewind(work, mark, NULL, 0);
        is_last = !(gain_of(work, &next, &now) > work->limit->floor_margin);
        if ((is_last && step == 0) || !is_suitable_wavenumber(work, sample->shape, better)) {
            break;
        }
        form = at_wavenumber(next.form, better, freedom);
    }
    return form;
}

@ The slope is for a change of |small| times $k$.

@<Fit the entries at this |k|, and find the |better| one that their slope suggests@>=
const scalar k = form.wavenumber;
const formulation moved = at_wavenumber(form, k * (1 + small), freedom);
const dense here = dense_new(work, sample->count, 1, true);
const dense there = dense_new(work, sample->count, 1, true);
const six_terms *values = terms_of_sample(work, sample, &form, accuracy);
linear_fit task = {sample, values, freedom.constants, {0}, 0};
const fitted_form now = fit_constants(work, &task, form);
predict(sample, values, &form, here);
predict(sample, terms_of_sample(work, sample, &moved, accuracy), &moved, there);
task.slope = dense_sum(work, there, -1, here);
const fitted_form next = fit_constants(work, &task, form);
const scalar change = small * task.step;
const scalar better = k * (1 + change * fmin(1, work->limit->gross / cabs(change)));

@ Here is the whole fit. If a better wavenumber brings other conventions, it is polished again.

@c
fitted_form fit_formulation(job *work, const entry_sample *sample, formulation start,
                            latitude freedom)
{
    const double accuracy = work->limit->nine_digits;
    fitted_form fit = fit_conventions(work, sample, start, freedom, accuracy);
    if (freedom.wavenumber && fit.far > work->limit->large) {
        fit = scan_wavenumbers(work, sample, fit, freedom);
    }
    for (int round = 0; round < 2 && freedom.wavenumber; round++) {
        const formulation polished = polish_wavenumber(work, sample, fit.form, freedom);
        fit = fit_conventions(work, sample, polished, freedom, accuracy);
        if (fit.form.is_conjugate == polished.is_conjugate &&
            fit.form.is_flux == polished.is_flux) {
            break;
        }
    }
    if (freedom.constants == 1) {
        @<Take the nearest round factor, if it will do@>@;
    }
    return fit;
}

@ A round factor (\see{usual factors}) will do if it is within the uncertainty of the fit. It will
also do if it fits better, as it does when a crude rule for far pairs has biased the band that we
started from.

@<Take the nearest round factor, if it will do@>=
formulation form = fit.form;
const double change = round_factor(&form);
linear_fit task = {sample, terms_of_sample(work, sample, &form, accuracy), 0, {0}, 0};
const fitted_form rounded = fit_constants(work, &task, form);
if (change <= fmin(work->limit->gap * fmin(fit.near, fit.far), work->limit->accurate)) {
    fit.form = form;
} else if (change <= work->limit->large && gain_of(work, &rounded, &fit) > 1) {
    fit = @[(fitted_form){form, rounded.near, rounded.far, fit.knows_time}@];
}
