@* Examining one matrix.
We now have the means to take one level of the true kernel from its files to its numbers: find the
unknowns, fit the conventions, compare every entry, and look for a mistake in the whole.

@(examination.h@>=
#ifndef SINGVER_EXAMINATION_H
#define SINGVER_EXAMINATION_H
#include "singular/precision.h"
#include "verdict/mistakes.h"
enum { MOST_COMPARED = 20000 };
typedef struct {
    const singver_level *given;
    findings found; /* a defect in the data, or a mistake in the whole; with no level as yet */
    findings remarks;
    bool is_compared;
    data_precision data;
    double last_place; /* the finest decimal place that a number shows */
    bool is_numbering_guessed;
    bool is_numbering_sure; /* it was given, or could not fit so well if it were wrong */
    fitted_form fit;
    entry_survey entries;
} examination;
examination examine_matrix(job *work, const singver_level *given, const singver_equation *equation);
double worst_error(const examination *level);
#endif

@ How good must the reference be? The finest thing that a verdict ever asks is whether a class that
is just above the negligible lags another, by a gap and a wide gap (\see{rising}). That is
$1.7\cdot10^{-7}$, and on an ordinary mesh it lets seven points do for twelve. A system that we
shall solve gets eight digits, since its condition magnifies our error. And if the user demands an
accuracy, we must be a wide gap better than that.

Past |MOST_COMPARED| unknowns, where a matrix fills 6.4 gigabytes, we take a sample unless the user
forbids it. The sign of time is open even if the constants are declared; but a negative wavenumber
says that the kernel is $e^{-i\abs kR}$, and we hold the solver to that.

@c
#include "verdict/examination.h"
#include "singular/statistics.h"
#include "verdict/numbering.h"
#include "verdict/places.h"
#include "verdict/strips.h"
@;
static inquiry open_inquiry(const job *work, const singver_equation *equation,
                            const singver_matrix *matrix)
{
    const bool is_free = !equation->has_constants;
    const size_t constants = !is_free ? 0 : equation->form.kind == SINGVER_CFIE ? 2 : 1;
    const double wide_gap = work->limit->wide_gap;
    const double demanded = equation->accuracy > 0 ? equation->accuracy / wide_gap : 1;
    const double needed = matrix->rows <= MOST_SOLVED ? USUAL_ACCURACY
        : work->limit->negligible / work->limit->gap / wide_gap;
    const size_t most = equation->most_compared > 0 ? equation->most_compared : MOST_COMPARED;
    return @[(inquiry){equation,
        {matrix, fmax(FINEST_ACCURACY, fmin(needed, demanded)), matrix->rows > most},
        {constants, is_free || creal(equation->form.wavenumber) > 0, is_free,
         is_free && !equation->has_normalization, false}, {0}}@];
}
@#
double worst_error(const examination *level)
{
    return level->is_compared ? level->entries.largest->error : INFINITY;
}

@ A matrix of the wrong size is bad input. One that holds a NaN, or nothing, is the solver's fault.
So is one that has lost its imaginary part. That part is what radiates, and on a fine mesh it is so
small that its loss would pass for accurate; it is about $(kD)^3$ of a far entry, where $D$ is the
diameter.

@c
typedef struct {
    double largest;
    bool has_part[2];
    size_t wild[2];
} data_check;
@#
static void check_lines(const singver_matrix *a, const panel *block, data_check *seen)
{
    for (size_t k = 0; k < a->rows * block->lines.columns && *seen->wild == 0; k++) {
        const scalar value = dense_get(block->lines, k, 0);
        seen->largest = fmax(seen->largest, fabs(creal(value)) + fabs(cimag(value)));
        seen->has_part[0] |= creal(value) != 0;
        seen->has_part[1] |= cimag(value) != 0;
        if (is_wild(creal(value), cimag(value))) {
            seen->wild[a->by_columns] = block->first + k / a->rows + 1;
            seen->wild[!a->by_columns] = k % a->rows + 1;
        }
    }
}
@#
static findings defect_in(job *work, data_check seen, double waves)
{
    findings found = {0};
    if (*seen.wild > 0) {
        NOTE(&found, NAN_IN_MATRIX, SINGVER_FAULT, 0, (double)seen.wild[0], (double)seen.wild[1]);
    } else if (seen.largest < sqrt(DBL_MIN)) {
        NOTE(&found, NO_MATRIX, SINGVER_FAULT, 0, 0);
    } else if (!(seen.has_part[0] && seen.has_part[1]) && pow(waves, 3) > work->limit->six_digits) {
        NOTE(&found, NO_PHASE, SINGVER_FAULT, 0, 0);
    }
    return found;
}

@ A wave that only decays has a real matrix. If the lines that the fit will draw have no defect, the
matrix can have none but a wild entry elsewhere, and the survey will meet that. So a sound matrix is
read only once.

@c
static findings check_data(job *work, const singver_matrix *a, const body *shape, scalar wavenumber)
{
    require_matrix_of(work, shape->mesh, a->rows, a->columns);
    const size_t count = smaller(a->rows, DRAWN_LINES), mark = job_mark(work);
    const double waves = fabs(creal(wavenumber)) * shape->diameter;
    const panel drawn =
        {0, operator_lines(work, a, spread_indices(work, count, a->rows), count), NULL};
    data_check seen = {0};
    check_lines(a, &drawn, &seen);
    job_rewind(work, mark, NULL, 0);
    if (defect_in(work, seen, waves).count > 0) {
        seen = @[(data_check){0}@];
        for (panel block = {0}; *seen.wild == 0 && operator_next(work, a, &block);) {
            check_lines(a, &block, &seen);
        }
    }
    return defect_in(work, seen, waves);
}

@ One line tells us the precision of the data. A format such as \.{\%f} cuts every number at the
same decimal place, which leaves a far entry few digits or none; so we also note the finest place
that shows.

@c
static void find_precision(job *work, examination *level)
{
    const singver_matrix *a = level->given->matrix;
    const size_t first = 0;
    const dense line = operator_lines(work, a, &first, 1);
    double finest = INFINITY;
    for (size_t k = 0; k < line.rows * dense_width(line); k++) {
        const double x = fabs(line.data[k]);
        if (isnormal(x)) {
            finest = fmin(finest, pow(10, floor(log10(x)) + 1 - decimal_digits(x)));
        }
    }
    level->data = precision_of(work, line, a->is_single, false);
    level->last_place = isfinite(finest) ? finest : 0;
}

@ For a long wave the sign of time shows only in the parts that decide the answer, and a few entries
cannot tell it. Nor can a fit that has given up on the far band. If those parts are then off, we try
the other sign, and keep it if it is better.

@c
static double error_of_parts(const entry_survey *found)
{
    const double others = fmax(found->loops.error, found->brief.answer[SINGVER_FAR]);
    return isnan(found->radiating.error) ? others : found->radiating.bias;
}
@#
static void settle_time(job *work, const inquiry *asked, examination *level)
{
    const double error = error_of_parts(&level->entries);
    if (error > work->limit->hiding) {
        latitude freedom = asked->freedom;
        freedom.time = false;
        const fitted_form fit =
            fit_formulation(work, &asked->sample, in_other_time(level->fit.form, freedom), freedom);
        const entry_survey other =
            survey_entries(work, asked->sample.shape, fit.form, asked->terms);
        if (work->limit->floor_margin * error_of_parts(&other) < error) {
            level->fit = fit;
            level->entries = other;
        }
    }
    if (!isnan(level->entries.radiating.error)) {
        level->fit.knows_time = level->entries.radiating.bias < work->limit->gross;
    }
}

@ Here is the whole examination.

@c
examination examine_matrix(job *work, const singver_level *given, const singver_equation *equation)
{
    const singver_matrix *a = given->matrix;
    examination level = {@[.given@] = given, @[.entries.brief@] = empty_summary(equation->form)};
    inquiry asked = open_inquiry(work, equation, a);
    body *shape = NEW(work, body, 1);
    *shape = make_body(work, given->mesh);
    require_suitable(work, shape, &equation->form);
    level.found = check_data(work, a, shape, equation->form.wavenumber);
    find_precision(work, &level);
    if (level.found.count > 0) {
        return level;
    }
    const bool lacks_directions = given->mesh->lacks_directions;
    const bool has_table = given->mesh->has_basis_table && !lacks_directions;
    const bool can_recover =
        (equation->form.kind == SINGVER_EFIE || lacks_directions) && a->rows <= MOST_RECOVERED;
    recovered_basis basis = {shape, 0, {0}};
    if (!has_table && can_recover) {
        basis = recover_basis(work, shape, equation->form, a);
    }
    asked.sample = draw_entries(work, basis.shape, a, &equation->form);
    level.fit = fit_formulation(work, &asked.sample, equation->form, asked.freedom);
    @<Compare every entry with the formulation that fits@>@;
    @<Look for a mistake in the whole@>@;
    @<Compare all the entries, if a sample has found something that it cannot place@>@;
    @<See whether the numbering is sure@>@;
    if (asked.freedom.constants == 1) {
        level.entries.brief.factor = state_factor(work, &level.fit.form);
    }
    return level;
}

@ A solver may fill only one half of a symmetric matrix, or copy it to the other with a conjugate.
Then no fit to the whole sample succeeds, but one to a half does. And if the matrix is zero wherever
we drew, so are the fitted constants, and they give no scale; then we keep the usual ones.

@<Compare every entry with the formulation that fits@>=
for (int half = 0; half < 2 && level.fit.far > work->limit->large; half++) {
    const entry_sample part = half_of_sample(work, &asked.sample, half == 0);
    const fitted_form fit = fit_formulation(work, &part, equation->form, asked.freedom);
    level.fit = is_better_fit(work, &fit, &level.fit, work->limit->wide_gap) ? fit : level.fit;
}
if (!isnormal(cabs(level.fit.form.constants[0]) + cabs(level.fit.form.constants[1]))) {
    level.fit.form = equation->form;
}
const entry_survey entries = survey_entries(work, basis.shape, level.fit.form, asked.terms);
if (*entries.wild > 0) {
    const data_check seen = {@[.wild@] = {entries.wild[0], entries.wild[1]}};
    level.found = defect_in(work, seen, 0);
    return level;
}
level.entries = entries;
level.is_compared = true;
if (asked.freedom.time && (!level.fit.knows_time || level.fit.far > work->limit->large) &&
    fmin(level.fit.near, level.fit.far) <= work->limit->large) {
    settle_time(work, &asked, &level);
}

@ If it is only a matter of digits, we judge the solver by the numbers that it really used. But at a
sharp resonance the fifth digit can change the whole current, and then we cannot tell whose digits
were meant.

@<Look for a mistake in the whole@>=
const mistake whole = seek_mistake(work, &asked, &level.fit, worst_error(&level));
if (heaviest(whole.found) > SINGVER_REMARK) {
    level.found = whole.found;
} else if (whole.found.count > 0) {
    level.remarks = whole.found;
    const double tolerance = tolerance_of(equation);
    if (answer_cost(&level.entries.cost) > tolerance &&
        answer_cost(&whole.left.cost) <= tolerance) {
        level.remarks.items->weight = SINGVER_DOUBT;
        level.remarks.items->code = DIGITS_MATTER;
        level.remarks.items->numbers[4] = level.entries.cost.current;
    }
    level.fit = whole.fit;
    level.entries = whole.left;
} else if (has_table && can_recover && worst_error(&level) > work->limit->ceiling) {
    level.found = doubt_the_table(work, &asked, worst_error(&level));
}

@ A sample is for the solver that is sound. If far entries keep this one from passing, its author
will think the time for all of them well spent.

@<Compare all the entries, if a sample has found something that it cannot place@>=
const double demanded = equation->accuracy, mark = demanded > 0 ? demanded : work->limit->accurate;
if (level.found.count == 0 && worst_error(&level) > fmin(mark, work->limit->accurate) &&
    !is_seen_whole(&level.entries, clear_level(work, &level.entries, demanded))) {
    asked.terms.is_sampled = false;
    level.entries = survey_entries(work, basis.shape, level.fit.form, asked.terms);
}

@ A wrong numbering must never convict a solver. An unknown that is out of place, or runs the wrong
way, spoils both its row and its column, however far from the diagonal. So it is {\it confirmed\/}
if most of the entries that are apart are right in one of the two. On a small body a fault may reach
most of them, and it is also enough if the far band agrees closely and nothing is above the ceiling.
And if our own numbering fits at all, the solver has followed it.

@<See whether the numbering is sure@>=
const bool is_ours = basis.moved + basis.reversed.count == 0;
bool are_confirmed = true;
for (size_t i = 0; i < a->rows; i++) {
    are_confirmed &= level.entries.line_vote[i] > 0 || level.entries.line_vote[a->rows + i] > 0;
}
const bool is_far_close = level.fit.far <= work->limit->hiding;
const bool is_all_close = is_far_close && worst_error(&level) <= work->limit->ceiling;
const bool is_followed = is_ours && level.fit.far <= work->limit->large;
level.is_numbering_guessed = !has_table && !is_ours;
level.is_numbering_sure = has_table || are_confirmed || is_all_close || is_followed;
if (!is_ours && !lacks_directions) {
    NOTE(&level.remarks, RECOVERED, SINGVER_REMARK, 0, (double)basis.moved,
         (double)basis.reversed.count);
}
