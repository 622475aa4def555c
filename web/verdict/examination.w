@* Examining one matrix.
We now have the means to take one level of the true kernel from its files to its numbers: find the
unknowns, fit the conventions, and compare every entry. We also look for a mistake that runs through
the whole matrix, such as a wrong wavenumber. As before, a diagnosis is a hypothesis with a repair,
and is believed only when the repair has been made and every entry compared again.

@(examination.h@>=
#ifndef SINGVER_EXAMINATION_H
#define SINGVER_EXAMINATION_H
#include "verdict/accuracy.h"
#include "verdict/conventions.h"
#include "verdict/findings.h"
typedef struct {
    const singver_level *given;
    findings found; /* a defect in the data, or a mistake in the whole; with no level as yet */
    findings remarks;
    bool is_compared;
    bool is_numbering_sure; /* it was given, or could not fit so well if it were wrong */
    fitted_form fit;
    entry_survey entries;
} examination;
examination examine_matrix(job *work, const singver_level *given, const singver_equation *equation);
double worst_error(const examination *level);
#endif

@ The reference should be much better than the accuracy that is demanded of the solver.

@c
#include "verdict/examination.h"
#include "verdict/numbering.h"
@;
typedef struct {
    const singver_equation *equation;
    const singver_matrix *matrix;
    latitude freedom; /* what the user has left open */
    double accuracy; /* of the reference */
    entry_sample sample;
} inquiry;
@#
static inquiry open_inquiry(const job *work, const singver_equation *equation,
                            const singver_matrix *matrix)
{
    const bool is_free = !equation->has_constants;
    const size_t constants = !is_free ? 0 : equation->form.kind == SINGVER_CFIE ? 2 : 1;
    const double needed = equation->accuracy > 0 ? equation->accuracy / work->limit->wide_gap : 1;
    return @[(inquiry){equation, matrix,
        {constants, is_free, is_free && !equation->has_normalization, false},
        fmax(FINEST_ACCURACY, fmin(USUAL_ACCURACY, needed)), {0}}@];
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
static findings check_data(job *work, const singver_matrix *a, const body *shape, scalar wavenumber)
{
    const singver_mesh *mesh = shape->mesh;
    if (a->rows != mesh->count.unknowns || a->columns != a->rows) {
        job_fail(work, SINGVER_BAD_INPUT,
                 "A is %zu x %zu, but the mesh has %zu unknowns; is it the "
                 "matrix of another mesh?", a->rows, a->columns, mesh->count.unknowns);
    }
    findings found = {0};
    double largest = 0;
    bool has_part[] = {false, false};
    for (panel block = {0}; found.count == 0 && operator_next(work, a, &block);) {
        const size_t at = dense_largest_at(block.lines);
        const size_t places[] = {block.first + at / a->rows + 1, at % a->rows + 1};
        const double size = cabs(dense_get(block.lines, at, 0));
        largest = fmax(largest, size);
        for (size_t k = 0; k < a->rows * block.lines.columns && a->is_complex; k++) {
            has_part[0] |= block.lines.data[2 * k] != 0;
            has_part[1] |= block.lines.data[2 * k + 1] != 0;
        }
        if (!(size < sqrt(DBL_MAX))) {
            NOTE(&found, NAN_IN_MATRIX, SINGVER_FAULT, 0, (double)places[a->by_columns],
                 (double)places[!a->by_columns]);
        }
    }
    if (found.count == 0) {
        @<Note a matrix that is zero, or lacks a part@>@;
    }
    return found;
}

@ A wave that only decays has a real matrix.

@<Note a matrix that is zero, or lacks a part@>=
if (largest < sqrt(DBL_MIN)) {
    NOTE(&found, NO_MATRIX, SINGVER_FAULT, 0, 0);
} else if (!(has_part[0] && has_part[1]) &&
           pow(fabs(creal(wavenumber)) * shape->diameter, 3) > work->limit->six_digits) {
    NOTE(&found, NO_PHASE, SINGVER_FAULT, 0, 0);
}

@ Each hypothesis gives the fit one more liberty, and they come simplest first. Some are empty
unless the user has declared something. For the last three we start from another equation, in case
the user has named the wrong one.

@c
typedef enum {
    OTHER_CONVENTIONS, OTHER_CONSTANTS, OTHER_K_ALONE, OTHER_K, OTHER_WAY_ROUND, AS_EFIE, AS_MFIE,
        AS_CFIE
} liberty;
@#
static bool take_liberty(liberty which, const body *shape, formulation *form, latitude *freedom)
{
    const latitude given = *freedom;
    const singver_operator own = form->kind,
        kind = which >= AS_EFIE ? (singver_operator)(which - AS_EFIE) : own;
    const latitude open = {kind == SINGVER_CFIE ? 2 : 1, true, true, which == OTHER_K};
    switch (which) {
    case OTHER_CONSTANTS: freedom->constants = 2;
        return given.constants < 2;
    case OTHER_K_ALONE: freedom->wavenumber = true;
        return given.constants == 0;
    case OTHER_WAY_ROUND: form->is_transposed = true;
        return own != SINGVER_EFIE;
    case OTHER_CONVENTIONS: case OTHER_K: *freedom = open;
        return which == OTHER_K || !given.normalization;
    default: *freedom = open;
        *form = usual_formulation(kind, form->wavenumber);
        return kind != own && (kind == SINGVER_EFIE || shape->is_closed);
    }
}

@ A coarse rule for far pairs errs smoothly, and another constant or wavenumber can mimic a part of
that; but it then does harm in the near band. So we multiply the two misfits, and a hypothesis must
lower the product by a wide gap. What it gains below nine digits is our own noise. If the matrix is
beyond the ceiling in any case, nobody is convicted by the hypothesis, and a smaller gain will do.

@c
static bool is_better(const job *work, const fitted_form *fit, const fitted_form *base,
                      bool is_failing)
{
    const thresholds *limit = work->limit;
    const double noise = limit->nine_digits, gain = is_failing ? limit->gap : limit->wide_gap;
    return gain * (fit->near + noise) * (fit->far + noise) <
               (base->near + noise) * (base->far + noise) && fit->far < limit->large;
}

@ An accepted formulation is described by the first thing in which it differs.

@c
static double relative_change(scalar from, scalar to)
{
    return from == to ? 0 : cabs(to - from) / fmax(cabs(from), cabs(to));
}
@#
static finding describe_change(const job *work, const inquiry *asked, const formulation *base,
                               const fitted_form *fit)
{
    const formulation *form = &fit->form;
    const scalar *was = base->constants, *is = form->constants;
    const bool is_declared = asked->freedom.constants == 0;
    finding said = {BY_RATIO, SINGVER_FAULT, 0, {0}, 0, 0, {{0}, {0}}};
    scalar numbers[4] = {is[0], was[0], is[1], was[1]};
    @<Choose the code and the numbers@>@;
    for (size_t k = 0; k < MOST_NUMBERS; k++) {
        said.numbers[k] = k % 2 == 0 ? creal(numbers[k / 2]) : cimag(numbers[k / 2]);
    }
    return said;
}

@ That the matrix belongs to another equation is not held against the solver. A loss that is within
the misfit is not worth a mention.

@<Choose the code and the numbers@>=
if (form->kind != base->kind || (is_declared && form->is_rotated)) {
    said.code = OTHER_EQUATION;
    said.weight = SINGVER_DOUBT;
    numbers[0] = CMPLX(form->kind, form->is_rotated);
} else if (form->is_transposed) {
    said.code = BY_TRANSPOSE;
} else if (form->wavenumber != base->wavenumber) {
    const scalar k = form->wavenumber;
    said.code = BY_WAVENUMBER;
    numbers[0] = fabs(cimag(k)) > fmin(fit->near, fit->far) * cabs(k) ? k : creal(k);
    numbers[1] = base->wavenumber;
} else if (!asked->freedom.normalization && form->is_flux != base->is_flux) {
    said.code = BY_NORMALIZATION;
    numbers[0] = form->is_flux ? CMPLX(-1, -1) : CMPLX(1, 1);
} else if (is_declared && form->is_conjugate) {
    said.code = BY_TIME;
} else {
    @<Say how the constants differ@>@;
}

@ With a free factor only the proportion of the two constants means anything, so we scale them until
the more prominent one is what it usually is.

@<Say how the constants differ@>=
const double changes[] = {relative_change(was[0], is[0]), relative_change(was[1], is[1])};
if (is_declared && relative_change(is[0] * was[1], is[1] * was[0]) < work->limit->eleven_digits) {
    said.code = BY_SCALE;
    numbers[0] = was[0] != 0 ? is[0] / was[0] : is[1] / was[1];
} else if (is_declared && form->kind == SINGVER_EFIE) {
    said.code = changes[0] > work->limit->wide_gap * changes[1] ? BY_ALPHA
                : changes[1] > work->limit->wide_gap * changes[0] ? BY_BETA : BY_CONSTANTS;
} else if (!is_declared) {
    const scalar *usual = asked->equation->form.constants;
    const size_t kept = cabs(is[1] / usual[1]) > work->limit->floor_margin * cabs(is[0] / usual[0]);
    for (size_t c = 0; c < 2; c++) {
        numbers[2 * c] = is[c] * usual[kept] / is[kept];
        numbers[2 * c + 1] = usual[c];
    }
}

@ A wavenumber or a constant that was typed with five digits is no fault. We then judge the solver
by the one that it really used, unless the user demands an accuracy.

@c
static bool is_a_matter_of_digits(const job *work, const inquiry *asked, const formulation *base,
                                  const formulation *form)
{
    const scalar *was = base->constants, *is = form->constants;
    const double change = asked->freedom.constants > 0
        ? relative_change(is[0] * was[1], is[1] * was[0]) / 2
        : fmax(relative_change(was[0], is[0]), relative_change(was[1], is[1]));
    return form->kind == base->kind && form->is_flux == base->is_flux &&
           form->is_conjugate == base->is_conjugate && form->is_rotated == base->is_rotated &&
           !form->is_transposed &&
           fmax(change, relative_change(base->wavenumber, form->wavenumber)) <=
               work->limit->five_digits;
}

@ Several hypotheses may do well on the sample, for a wrong $k$ is in part a wrong ratio. A later
one displaces an earlier only if it is better again. We do not try to better six digits, nor look at
other equations unless the misfit is large.

@c
static void seek_mistake(job *work, const inquiry *asked, examination *level)
{
    const bool is_failing = worst_error(level) > TRUE_CEILING;
    const formulation base = level->fit.form;
    fitted_form best = level->fit;
    bool is_found = false;
    for (liberty which = 0; which <= AS_CFIE; which++) {
        formulation form = asked->equation->form;
        latitude freedom = asked->freedom;
        const double least = which >= AS_EFIE ? work->limit->large : work->limit->six_digits;
        if (take_liberty(which, asked->sample.shape, &form, &freedom) &&
            fmax(best.near, best.far) > least) {
            const fitted_form fit = fit_formulation(work, &asked->sample, form, freedom);
            if (is_better(work, &fit, &best, is_failing || is_found)) {
                best = fit;
                is_found = true;
            }
        }
    }
    if (is_found) {
        @<Make the repair, and believe the hypothesis if it holds@>@;
    }
}

@ The repair must leave a matrix that would not fail. And on a very regular mesh the near band has
so few different values that free constants can fit them by chance. So unless it is the far band
that has gained, the worst entry must gain too.

@<Make the repair, and believe the hypothesis if it holds@>=
const entry_survey left =
    survey_entries(work, asked->sample.shape, best.form, asked->accuracy, asked->matrix);
const double gain = fmax(level->fit.far / best.far, worst_error(level) / left.largest->error);
const bool holds = left.largest->error <= TRUE_CEILING &&
                   gain > (is_failing ? work->limit->gap : work->limit->wide_gap);
if (holds && is_a_matter_of_digits(work, asked, &base, &best.form)) {
    if (asked->equation->accuracy == 0) {
        NOTE(&level->remarks, FEW_DIGITS, SINGVER_REMARK, 0, creal(best.form.wavenumber),
             cimag(best.form.wavenumber), creal(base.wavenumber), cimag(base.wavenumber));
        level->fit = best;
        level->entries = left;
    }
} else if (holds && worst_error(level) > asked->equation->accuracy) {
    add_finding(work, &level->found, describe_change(work, asked, &base, &best));
    level->is_numbering_sure = true;
}

@ If a table was given and the matrix is beyond the ceiling, the table may be what is wrong. We then
ask the matrix for its own.

@c
static void doubt_the_table(job *work, const inquiry *asked, examination *level)
{
    const recovered_basis own =
        recover_basis(work, asked->sample.shape, asked->equation->form, asked->matrix);
    if (own.moved + own.reversed.count > 0) {
        const entry_sample sample =
            draw_entries(work, own.shape, asked->matrix, &asked->equation->form);
        const formulation form =
            fit_formulation(work, &sample, asked->equation->form, asked->freedom).form;
        const entry_survey left =
            survey_entries(work, own.shape, form, asked->accuracy, asked->matrix);
        if (left.largest->error <= fmin(TRUE_CEILING, worst_error(level) / work->limit->gap)) {
            NOTE(&level->found, own.moved > 0 ? BY_NUMBERING : BY_SIGNS, SINGVER_FAULT, 0, 0)
                ->lines[0] = own.reversed;
        }
    }
}

@ Here is the whole examination.

@c
examination examine_matrix(job *work, const singver_level *given, const singver_equation *equation)
{
    examination level = {@[.given@] = given, @[.entries.brief@] = empty_summary(equation->form)};
    inquiry asked = open_inquiry(work, equation, given->matrix);
    body *shape = NEW(work, body, 1);
    *shape = make_body(work, given->mesh);
    require_suitable(work, shape, &equation->form);
    level.found = check_data(work, given->matrix, shape, equation->form.wavenumber);
    if (level.found.count > 0) {
        return level;
    }
    const bool has_table = given->mesh->has_basis_table;
    const bool can_recover = equation->form.kind == SINGVER_EFIE &&
        given->matrix->rows <= MOST_RECOVERED;
    const recovered_basis basis = !has_table && can_recover
        ? recover_basis(work, shape, equation->form, given->matrix)
            : @[(recovered_basis){shape, 0, {0}}@];
    asked.sample = draw_entries(work, basis.shape, given->matrix, &equation->form);
    level.fit = fit_formulation(work, &asked.sample, equation->form, asked.freedom);
    @<Compare every entry with the formulation that fits@>@;
    @<See whether the numbering is sure@>@;
    seek_mistake(work, &asked, &level);
    if (has_table && can_recover && level.found.count == 0 && worst_error(&level) > TRUE_CEILING) {
        doubt_the_table(work, &asked, &level);
    }
    if (basis.moved + basis.reversed.count > 0) {
        NOTE(&level.remarks, RECOVERED, SINGVER_REMARK, 0, (double)basis.moved,
             (double)basis.reversed.count);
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
    level.fit = is_better(work, &fit, &level.fit, false) ? fit : level.fit;
}
if (!isnormal(cabs(level.fit.form.constants[0]) + cabs(level.fit.form.constants[1]))) {
    level.fit.form = equation->form;
}
level.entries = survey_entries(work, basis.shape, level.fit.form, asked.accuracy, given->matrix);
level.is_compared = true;

@ A wrong numbering must never convict a solver. It cannot be wrong if all the entries that are
apart agree, or if the far band agrees closely and nothing is above the ceiling. And if our own
numbering fits at all, the solver has followed it.

@<See whether the numbering is sure@>=
level.is_numbering_sure = has_table ||
    level.entries.brief.error[SINGVER_APART] <= TRUE_ACCURATE ||
    (level.fit.far <= work->limit->hiding && worst_error(&level) <= TRUE_CEILING) ||
    (level.fit.far <= work->limit->large && basis.moved + basis.reversed.count == 0);
