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
    const latitude open = {kind == SINGVER_CFIE ? 2 : 1, true, true, true, which == OTHER_K};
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
that; but it then does harm in the near band. That is why a hypothesis must lower the product of
the two misfits.

@c
bool is_better_fit(const job *work, const fitted_form *fit, const fitted_form *base, double gain)
{
    return gain_of(work, fit, base) > gain && fit->far < work->limit->large;
}

@ An accepted formulation is described by the first thing in which it differs from what was
declared. A wavenumber or a constant that is right to five digits does not differ, and neither does
a convention that the user has left open. If nothing does, we have only a remark on the digits.

@c
static double relative_change(scalar from, scalar to)
{
    return from == to ? 0 : cabs(to - from) / fmax(cabs(from), cabs(to));
}
@#
static bool is_same_ratio(const job *work, const scalar *was, scalar first, scalar second)
{
    return relative_change(first * was[1], second * was[0]) <= 2 * work->limit->five_digits;
}
@#
static findings note_change(job *work, finding_code code, singver_weight weight,
                            const scalar numbers[4])
{
    findings found = {0};
    finding *said = NOTE(&found, code, weight, 0, 0);
    for (size_t k = 0; k < MOST_NUMBERS; k++) {
        said->numbers[k] = k % 2 == 0 ? creal(numbers[k / 2]) : cimag(numbers[k / 2]);
    }
    return found;
}
@#
#define CHANGE(code, ...) note_change(work, code, SINGVER_FAULT, @[(scalar[4]){__VA_ARGS__}@])
@<Say how declared constants differ@>@;
@<Say how the ratio of free constants differs@>@;

@ That the matrix belongs to another equation is not held against the solver. A loss that is within
the misfit is not worth a mention.

@c
static findings describe_change(job *work, const inquiry *asked, const fitted_form *fit)
{
    const formulation *form = &fit->form, *declared = &asked->equation->form;
    const scalar k = form->wavenumber;
    findings found = {0};
    if (form->kind != declared->kind || (!asked->freedom.rotation && form->is_rotated)) {
        NOTE(&found, OTHER_EQUATION, SINGVER_DOUBT, 0, form->kind, form->is_rotated);
    } else if (form->is_transposed) {
        found = form->is_rotated ? curl_or_transpose(work) : CHANGE(BY_TRANSPOSE, 0);
    } else if (relative_change(declared->wavenumber, k) > work->limit->five_digits) {
        const bool is_lossy = fabs(cimag(k)) > fmin(fit->near, fit->far) * cabs(k);
        found = CHANGE(BY_WAVENUMBER, is_lossy ? k : creal(k), declared->wavenumber);
    } else if (!asked->freedom.normalization && form->is_flux != declared->is_flux) {
        found = CHANGE(BY_NORMALIZATION, form->is_flux ? -1 - I : 1 + I); /* powers of the length */
    } else if (asked->freedom.constants == 0) {
        found = declared_constants(work, asked, form);
    } else if (asked->freedom.constants == 1) {
        found = free_constants(work, declared->constants, form);
    }
    return found.count > 0 ? found
        : note_change(work, FEW_DIGITS, SINGVER_REMARK, @[(scalar[4]){k, declared->wavenumber}@]);
}

@ Declared constants are those of the solver's own matrix, whatever its sign of time. If the whole
matrix is the conjugate of the declared one, we say that. It may also be a multiple of a sound one,
as it is when the constants are imaginary, and then we give the factor too.

@<Say how declared constants differ@>=
static double larger_change(const scalar *from, const scalar *to)
{
    return fmax(relative_change(from[0], to[0]), relative_change(from[1], to[1]));
}
@#
static findings declared_constants(job *work, const inquiry *asked, const formulation *form)
{
    scalar is[2];
    own_constants(form, is);
    const scalar *was = asked->equation->form.constants;
    const scalar factor = was[0] != 0 ? is[0] / was[0] : is[1] / was[1];
    const double digits = work->limit->five_digits, wide_gap = work->limit->wide_gap;
    const double changes[] = {relative_change(was[0], is[0]), relative_change(was[1], is[1])};
    const bool is_right = larger_change(was, is) <= digits;
    const bool is_multiple = !is_right && is_same_ratio(work, was, is[0], is[1]);
    const bool is_conjugated = !is_right && larger_change(was, form->constants) <= digits;
    if (form->is_conjugate && (is_conjugated || !asked->freedom.time)) {
        return CHANGE(BY_TIME, asked->freedom.time && is_multiple ? factor : NAN);
    }
    if (is_right || is_multiple) {
        return is_right ? @[(findings){0}@] : CHANGE(BY_SCALE, factor);
    }
    const finding_code code = form->kind != SINGVER_EFIE ? BY_RATIO
        : changes[1] <= fmax(digits, changes[0] / wide_gap) ? BY_ALPHA
        : changes[0] <= fmax(digits, changes[1] / wide_gap) ? BY_BETA : BY_CONSTANTS;
    return CHANGE(code, is[0], was[0], is[1], was[1]);
}

@ With a free factor only the proportion of the two constants means anything, so we scale them until
the more prominent one is what it usually is.

Two repairs may give one matrix. The term {\it curl\/} is symmetric and {\it cross\/} is
antisymmetric, so if the MFIE is tested with $n\times\phi_i$, to transpose it is to change the sign
of the one against the other. Only one of those repairs gives the right current, and the matrix
cannot say which. So we name both.

@<Say how the ratio of free constants differs@>=
static findings curl_or_transpose(job *work)
{
    findings found = CHANGE(BY_CURL_SIGN, 0);
    NOTE(&found, BY_TRANSPOSE, SINGVER_FAULT, 0, 0);
    return found;
}
@#
static findings free_constants(job *work, const scalar *usual, const formulation *form)
{
    const scalar *is = form->constants;
    const size_t kept = cabs(is[1] / usual[1]) > work->limit->floor_margin * cabs(is[0] / usual[0]);
    const scalar factor = usual[kept] / is[kept];
    if (form->is_rotated &&
        relative_change(is[0] * usual[1], -is[1] * usual[0]) <= work->limit->large) {
        return curl_or_transpose(work);
    }
    return is_same_ratio(work, usual, is[0], is[1]) ? @[(findings){0}@]
        : CHANGE(BY_RATIO, factor * is[0], usual[0], factor * is[1], usual[1]);
}

@ To convict a solver, a hypothesis must gain a wide gap. If the largest |error| is beyond the
ceiling in any case, it has only to explain, and a gap will do. Several may pass that test, for a
wrong $k$ is in part a wrong ratio. Then a later one displaces an earlier if it is better, or if it
has more numbers to play with, far better. We do not try to better six digits, except that on a
short wire a wrong $k$ can be a wrong ratio to more than that; nor do we look at other equations
unless the misfit is large.

@c
mistake seek_mistake(job *work, const inquiry *asked, const fitted_form *base, double error)
{
    const thresholds *limit = work->limit;
    const double needed = error > limit->ceiling ? limit->gap : limit->wide_gap;
    mistake best = {@[.fit@] = *base};
    size_t used = 0; /* the free numbers of the best hypothesis */
    for (liberty which = 0; which <= AS_CFIE; which++) {
        formulation form = asked->equation->form;
        latitude freedom = asked->freedom;
        const fitted_form *rival = which == OTHER_K ? base : &best.fit;
        if (take_liberty(which, asked->sample.shape, &form, &freedom) &&
            fmax(rival->near, rival->far) > (which >= AS_EFIE ? limit->large : limit->six_digits)) {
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
that has gained, the worst entry must gain too. A user who demands an accuracy gets no allowance
for digits that break it.

Free constants can also imitate a fault in the radiating part, closely enough for the entries. But a
sound rule changes the current by little more than the entries, so a repair that leaves the current
a wide gap worse than those, and wrong, has not found the cause.

@<Make the repair, and believe the hypothesis if it holds@>=
const formulation *form = &best.fit.form;
best.left = survey_entries(work, asked->sample.shape, *form, asked->terms);
const double left = best.left.largest->error, demanded = asked->equation->accuracy;
if (left <= limit->ceiling && (base->far > limit->gap * best.fit.far || error > needed * left)) {
    const findings found = describe_change(work, asked, &best.fit);
    const bool is_still_wrong =
        best.left.cost.current > fmax(limit->wide_gap * left, tolerance_of(asked->equation));
    const bool is_dropped = heaviest(found) == SINGVER_FAULT ? is_still_wrong
        : heaviest(found) == SINGVER_REMARK && demanded > 0 && error > demanded;
    best.found = is_dropped ? best.found : found;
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
        if (left.largest->error <= fmin(work->limit->ceiling, error / work->limit->gap)) {
            const finding_code code = own.moved > 0 ? BY_NUMBERING : BY_SIGNS;
            NOTE(&found, code, SINGVER_FAULT, 0, 0)->lines[0] = own.reversed;
        }
    }
    return found;
}
