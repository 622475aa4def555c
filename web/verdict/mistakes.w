@* Mistakes in the whole.
Some mistakes run through every entry: a wrong wavenumber, a wrong constant, a wrong table of
unknowns. As before, a diagnosis is a hypothesis with a repair. We try each on the sample, where
that is cheap, and believe one only when the repair has been made and every entry compared again.

@(mistakes.h@>=
#ifndef SINGVER_MISTAKES_H
#define SINGVER_MISTAKES_H
#include "verdict/conventions.h"
#include "verdict/findings.h"
#include "verdict/survey.h"
typedef struct {
    const singver_equation *equation;
    survey_terms terms;
    latitude freedom; /* what the user has left open */
    entry_sample sample;
} inquiry;
typedef struct {
    findings found; /* none, a fault, a doubt, or the remark that only digits differ */
    fitted_form fit;
    entry_survey left; /* after the repair */
} mistake;
bool is_better_fit(const job *work, const fitted_form *fit, const fitted_form *base, double gain);
mistake seek_mistake(job *work, const inquiry *asked, const fitted_form *base, double error);
findings doubt_the_table(job *work, const inquiry *asked, double error);
#endif

@ Each hypothesis gives the fit one more liberty, and they come simplest first. Some are empty
unless the user has declared something. For the last three we start from another equation, in case
the user has named the wrong one.

@c
#include "verdict/mistakes.h"
#include "verdict/numbering.h"
@;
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
lower the product. What it gains below nine digits is our own noise.

@c
bool is_better_fit(const job *work, const fitted_form *fit, const fitted_form *base, double gain)
{
    const double noise = work->limit->nine_digits;
    return gain * (fit->near + noise) * (fit->far + noise) <
               (base->near + noise) * (base->far + noise) && fit->far < work->limit->large;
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
    finding said = {BY_RATIO, SINGVER_FAULT, 0, {0}, 0, 0, {{0}, {0}}, NULL};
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
    numbers[0] = (double)form->kind + I * (double)form->is_rotated;
} else if (form->is_transposed) {
    said.code = BY_TRANSPOSE;
} else if (form->wavenumber != base->wavenumber) {
    const scalar k = form->wavenumber;
    said.code = BY_WAVENUMBER;
    numbers[0] = fabs(cimag(k)) > fmin(fit->near, fit->far) * cabs(k) ? k : creal(k);
    numbers[1] = base->wavenumber;
} else if (!asked->freedom.normalization && form->is_flux != base->is_flux) {
    said.code = BY_NORMALIZATION;
    numbers[0] = form->is_flux ? -1 - I : 1 + I; /* the powers of the length, on both sides */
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

@ A wavenumber or a constant that was typed with five digits is no fault.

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

@ To convict a solver, a hypothesis must gain a wide gap. If the largest |error| is beyond the
ceiling in any case, it has only to explain, and a gap will do. Several may pass that test, for a
wrong $k$ is in part a wrong ratio. Then a later one displaces an earlier if it is better, or if it
has more numbers to play with, far better. We do not try to better six digits, nor look at other
equations unless the misfit is large.

@c
mistake seek_mistake(job *work, const inquiry *asked, const fitted_form *base, double error)
{
    const thresholds *limit = work->limit;
    const double needed = error > TRUE_CEILING ? limit->gap : limit->wide_gap;
    mistake best = {@[.fit@] = *base};
    size_t used = 0; /* the free numbers of the best hypothesis */
    for (liberty which = 0; which <= AS_CFIE; which++) {
        formulation form = asked->equation->form;
        latitude freedom = asked->freedom;
        if (take_liberty(which, asked->sample.shape, &form, &freedom) &&
            fmax(best.fit.near, best.fit.far) >
                (which >= AS_EFIE ? limit->large : limit->six_digits)) {
            const fitted_form fit = fit_formulation(work, &asked->sample, form, freedom);
            const size_t numbers = freedom.constants + freedom.wavenumber;
            const double gain = used == 0 ? needed : numbers > used ? limit->wide_gap : 1;
            if (is_better_fit(work, &fit, &best.fit, gain)) {
                best.fit = fit;
                used = numbers > 0 ? numbers : 1;
            }
        }
    }
    if (used > 0) {
        @<Make the repair, and believe the hypothesis if it holds@>@;
    }
    return best;
}

@ The repair must leave a matrix that would not fail. And on a very regular mesh the near band has
so few different values that free constants can fit them by chance. So unless it is the far band
that has gained, the worst entry must gain too. A user who demands an accuracy is told only of a
mistake that breaks it, and gets no allowance for digits.

@<Make the repair, and believe the hypothesis if it holds@>=
const formulation *form = &best.fit.form;
best.left = survey_entries(work, asked->sample.shape, *form, asked->terms);
const double left = best.left.largest->error, demanded = asked->equation->accuracy;
if (left <= TRUE_CEILING && (base->far > limit->gap * best.fit.far || error > needed * left)) {
    const bool is_digits = is_a_matter_of_digits(work, asked, &base->form, form);
    if (is_digits && demanded == 0) {
        NOTE(&best.found, FEW_DIGITS, SINGVER_REMARK, 0, creal(form->wavenumber),
             cimag(form->wavenumber), creal(base->form.wavenumber), cimag(base->form.wavenumber));
    } else if (!is_digits && error > demanded) {
        add_finding(work, &best.found, describe_change(work, asked, &base->form, &best.fit));
    }
}

@ If a table was given and the matrix is beyond the ceiling, the table may be what is wrong. We then
ask the matrix for its own.

@c
findings doubt_the_table(job *work, const inquiry *asked, double error)
{
    const formulation declared = asked->equation->form;
    const recovered_basis own =
        recover_basis(work, asked->sample.shape, declared, asked->terms.matrix);
    findings found = {0};
    if (own.moved + own.reversed.count > 0) {
        const entry_sample sample = draw_entries(work, own.shape, asked->terms.matrix, &declared);
        const formulation form = fit_formulation(work, &sample, declared, asked->freedom).form;
        const entry_survey left = survey_entries(work, own.shape, form, asked->terms);
        if (left.largest->error <= fmin(TRUE_CEILING, error / work->limit->gap)) {
            const finding_code code = own.moved > 0 ? BY_NUMBERING : BY_SIGNS;
            NOTE(&found, code, SINGVER_FAULT, 0, 0)->lines[0] = own.reversed;
        }
    }
    return found;
}
