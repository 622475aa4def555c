@* Faults that are known by their numbers.
If the solver is sound but for a constant, a corner or a factor, then it is one of the solvers
of~\see{solver model}. A hypothesis is then a choice of which numbers to set free, and its repair is
the model that fits best.

@(parameters.h@>=
#ifndef SINGVER_PARAMETERS_H
#define SINGVER_PARAMETERS_H
#include "verdict/repair.h"
bool blame_constants(job *work, const error_map *map, repair *fix);
bool blame_radius(job *work, const error_map *map, repair *fix);
bool blame_measure(job *work, const error_map *map, repair *fix);
bool blame_functions(job *work, const error_map *map, repair *fix);
#endif

@ A factor of the whole matrix may be $10^{-30}$, so we find it by projection and not by steps.

@c
#include "verdict/parameters.h"
#include "singular/statistics.h"
#include <string.h>
@;
static double rescale(job *work, const submatrix *sample, solver_model *model)
{
    const size_t length = sample->count * sample->count, mark = job_mark(work);
    const dense block = model_block(work, sample, model),
                terms = {length, 1, block.is_complex, block.data},
                found = {length, 1, true, sample->entries.data};
    const scalar factor = dense_get(dense_product(work, terms, ADJOINT, found, AS_IS), 0, 0) /
                          dense_norm(terms) / dense_norm(terms);
    const double left = dense_norm(dense_sum(work, found, -factor, terms));
    model->scale *= factor;
    job_rewind(work, mark, NULL, 0);
    return left;
}

@ A model that does no better on the sample need not be expanded.

@c
static bool adopt(job *work, const error_map *map, const solver_model *model, repair *fix)
{
    const comparison *both = map->both;
    const double left = dense_largest(model_misfit(work, &both->sample, model));
    if (!(left < dense_largest(model_misfit(work, &both->sample, &both->reference)))) {
        return false;
    }
    fix->model = model_factors(work, model, NULL, both->matrix->rows);
    fix->change = cabs(model->scale - 1);
    return true;
}

@ For $d=1$ the matrix is a combination of only two others, so every fault here but the last is a
pair of wrong constants. The hypotheses differ in which pairs they allow: one number is a simpler
explanation than two, and none is simpler still. The last is a slip in the dot product, which
changes one or two of its nine coefficients but not a third.

@c
bool blame_constants(job *work, const error_map *map, repair *fix)
{
    const submatrix *sample = &map->both->sample;
    const finding_code code = fix->said.code;
    solver_model model = map->both->reference;
    const scalar alpha = model.alpha, beta = model.beta;
    const double unit = cabs(alpha) + cabs(beta);
    parameters list = {0};
    model.alpha = code == BY_CONJUGATE ? conj(alpha) : code == BY_SWAP ? beta : alpha;
    model.beta = code == BY_CONJUGATE ? conj(beta) : code == BY_SWAP ? alpha : beta;
    set_free(&list, &model.alpha, code == BY_ALPHA || code == BY_CONSTANTS ? 2 : 0, unit);
    set_free(&list, &model.beta, code == BY_BETA || code == BY_CONSTANTS ? 2 : 0, unit);
    set_free(&list, model.components, code == BY_COMPONENT ? 9 : 0, 1);
    if (code == BY_SCALE) {
        (void)rescale(work, sample, &model);
    } else if (code == BY_UNITS) {
        @<Find roughly the unit of length, and set it free@>@;
    }
    fit_model(work, sample, &model, &list, INFINITY);
    const dense errors = {9, 1, false, (double *)model.components};
    const double *sizes = moduli_of(work, errors);
    if (work->limit->wide_gap * sizes[largest_indices(work, sizes, 9, 3)[2]] >
        dense_largest(errors) ||
        !adopt(work, map, &model, fix)) {
        return false;
    }
    @<Record the numbers that were found@>@;
    return true;
}

@ The matrix grows like a power of $s$ between the second and the tenth. So if we correct $s$ by the
sixth root of the ratio of the norms, the error in $\ln s$ shrinks by a third at least.
@^units@>

@<Find roughly the unit of length, and set it free@>=
for (int round = 0; round < 20; round++) {
    model.log_unit +=
        log(dense_norm(sample->entries) / dense_norm(model_block(work, sample, &model))) / 6;
}
set_free(&list, &model.log_unit, 1, 0.1);

@ On a uniform mesh a forgotten area or edge length is just a factor, and we know it by its value. A
constant that is declared to be zero has no digits, and its change is measured against the other.

@<Record the numbers that were found@>=
const double area = pow(mesh_size(model.mesh), 2) / 2, close = work->limit->five_digits,
             power = model.is_flux ? 1 : -1;
const size_t c = dense_largest_at(errors), test_axis = model.monomials.axes[c / 3],
             trial_axis = model.monomials.axes[c % 3];
const double numbers[][MOST_NUMBERS] = {
    {creal(model.alpha), cimag(model.alpha), creal(alpha), cimag(alpha), creal(model.beta),
     cimag(model.beta), creal(beta), cimag(beta)},
    {creal(model.scale), cimag(model.scale)}, {exp(model.log_unit)},
    {(double)test_axis + 1, (double)trial_axis + 1,
     (c % 4 == 0) + errors.data[c], c % 4 == 0}};
memcpy(fix->said.numbers,
       numbers[code == BY_SCALE ? 1 : code == BY_UNITS ? 2 : code == BY_COMPONENT ? 3 : 0],
       sizeof *numbers);
fix->change += fmax(cabs(model.alpha - alpha) / (alpha != 0 ? cabs(alpha) : unit),
                    cabs(model.beta - beta) / (beta != 0 ? cabs(beta) : unit)) +
               fabs(model.log_unit) + dense_largest(errors);
if (code == BY_SCALE && fix->change > work->limit->large &&
    (cabs(model.scale * area - 1) < close || cabs(model.scale * area * area - 1) < close)) {
    fix->said.code = BY_AREA_FACTOR;
} else if (code == BY_SCALE && fix->change > work->limit->large &&
           cabs(model.scale * pow(side_length(model.mesh, *model.mesh->sides), -2 * power) - 1) <
               close) {
    fix->said.code = BY_NORMALIZATION;
    fix->said.numbers[0] = fix->said.numbers[1] = power;
}

@ The solver and the command line may simply disagree about~$G$. We fit $1/R^2$ for each degree, and
keep the best. The model's rule is exact for all three.

@c
bool blame_radius(job *work, const error_map *map, repair *fix)
{
    const efie_constants *declared = &map->both->posed.made.constants;
    solver_model best = map->both->reference;
    double least = INFINITY;
    for (int degree = 1; degree <= MAX_DEGREE; degree++) {
        solver_model model = map->both->reference;
        parameters list = {0};
        model.monomials = monomials_for(model.mesh, degree, declared->radius_squared);
        set_free(&list, &model.bend, 1, 1);
        fit_model(work, &map->both->sample, &model, &list, INFINITY);
        const double left = dense_norm(model_misfit(work, &map->both->sample, &model));
        best = left < least ? model : best;
        least = fmin(least, left);
    }
    const double numbers[] = {best.monomials.degree, declared->radius_squared / best.bend,
                              declared->degree, declared->radius_squared};
    memcpy(fix->said.numbers, numbers, sizeof numbers);
    const bool fits = adopt(work, map, &best, fix);
    fix->change = fabs(best.bend - 1);
    return fits;
}

@ A lost area or length is a choice among a few dozen, and we try them all: four measures, applied
to the current, the charge or both, with a power of $-1$, 0 or~1 on each side. The other
normalization is the edge length lost or gained everywhere. On a coarser level that is perfectly
regular, any of them may be no more than a scale.
@^normalization@>

@c
bool blame_measure(job *work, const error_map *map, repair *fix)
{
    solver_model best = map->both->reference;
    double least = rescale(work, &map->both->sample, &best) / work->limit->gap;
    int found[3] = {0}; /* the two powers, and the part */
    for (int choice = 0; choice < HALF_MEASURES * 27; choice++) {
        const int picks[3] = {choice % 3 - 1, choice / 3 % 3 - 1, choice / 9 % 3};
        solver_model model = map->both->reference;
        for (size_t k = 0; k < 4; k++) {
            model.sides[k / 2].measure = (half_measure)(choice / 27);
            model.sides[k / 2].powers[k % 2] = picks[2] == 2 - (int)(k % 2) ? 0 : picks[k / 2];
        }
        const double left = rescale(work, &map->both->sample, &model);
        if (left < least) {
            best = model;
            least = left / 2; /* a later choice must be better, and not just as good */
            memcpy(found, picks, sizeof picks);
        }
    }
    @<Name the measure that is wrong@>@;
    return (found[0] != 0 || found[1] != 0 || !fix->is_first) && adopt(work, map, &best, fix);
}

@ Unit flux has one factor of $l$ fewer than unit component.

@<Name the measure that is wrong@>=
const bool is_normalization =
    found[0] == found[1] && found[0] == (best.is_flux ? 1 : -1) && found[2] == 0 &&
    cabs(best.scale - 1) < work->limit->large;
fix->said.code = best.sides[0].measure != EDGE_LENGTH ? BY_AREA
                 : is_normalization                   ? BY_NORMALIZATION
                                                      : BY_LENGTH;
fix->said.numbers[0] = found[0];
fix->said.numbers[1] = found[1];

@ There remain the shapes of the functions and the inconsistent part of their rule, on one side or
on both. A mistyped weight also changes the sum of the weights, so the scale is free. Above the
ceiling no rule is innocent, and all its numbers are free.

@c
bool blame_functions(job *work, const error_map *map, repair *fix)
{
    solver_model model = map->both->reference;
    parameters list = {0};
    set_free(&list, &model.scale, 2, 1);
    const size_t first = fix->said.code == BY_TRIAL, end = fix->said.code == BY_TEST ? 1 : 2;
    for (size_t k = first; k < end; k++) {
        set_free(&list, model.sides[k].rule,
                 map->both->adjusted.size > map->both->crudest ? model.shapes.columns
                     : LINEAR_TERMS, 1);
        set_free(&list, model.sides[k].corners, 2 * (size_t)CORNER_CHOICES, 1);
    }
    @<Start from the wrong corner that fits best, if any does@>@;
    fit_model(work, &map->both->sample, &model, &list, INFINITY);
    return adopt(work, map, &model, fix);
}

@ A wrong corner on both sides is too far from the right one for the steps to find it.

@<Start from the wrong corner that fits best, if any does@>=
double least = dense_norm(model_misfit(work, &map->both->sample, &model));
for (size_t choice = 0; choice < 3 * (size_t)CORNER_CHOICES; choice++) {
    solver_model other = map->both->reference;
    for (size_t k = 2 * first; k < 2 * end; k++) {
        other.sides[k / 2].corners[k % 2][choice / 3] = choice % 3 != k % 2;
    }
    const double left = dense_norm(model_misfit(work, &map->both->sample, &other));
    model = left < least ? other : model;
    least = fmin(least, left);
}
