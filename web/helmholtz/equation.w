@* The three equations.
Each equation has two parts, $X$ and~$Y$, and a solver's matrix is $\alpha X+\beta Y$.
$$\vbox{\halign{#\hfil&&\qquad$#$\hfil\cr
&X&Y&\alpha&\beta\cr\tablerule
EFIE&\it vector&\it scalar&1&-1/k^2\cr
MFIE&\it gram&\it turned&1/2&-1\cr
CFIE&{\it vector}-{\it scalar}/k^2&{\it gram}/2-\it turned&-ik/2&1/2\cr}}$$
The last two columns are the constants that we use unless the user declares others. Those of the
CFIE give equal weight to the electric field and to the magnetic one times the impedance.
\label{equations}
@^EFIE@>
@^MFIE@>
@^CFIE@>

A |singver_equation| is what the user tells us. A |formulation| is all that fixes a matrix,
including the conventions in which sound solvers differ. One that takes time as $e^{i\omega t}$ has
the conjugate of our matrix. One may test the MFIE with $n\times\phi_i$, which up to a sign puts
{\it cross\/} for {\it gram\/} and $-{\it curl}$ for {\it turned}. And its functions may have unit
flux.

@(equation.h@>=
#ifndef SINGVER_EQUATION_H
#define SINGVER_EQUATION_H
#include "helmholtz/terms.h"
typedef struct {
    singver_operator kind;
    scalar wavenumber, constants[2];
    bool is_conjugate, is_rotated, is_flux;
    bool is_transposed; /* not a convention but a mistake, which we can recognize */
} formulation;
struct singver_equation {
    formulation form;
    bool has_constants, has_normalization; /* the user has declared them */
    double accuracy; /* 0 if none was asked for */
    size_t most_compared; /* unknowns, before a sample is taken; 0 for the usual number */
    double tolerance; /* of the answer; 0 for the usual one */
};
#define USUAL_ACCURACY 1e-8
#define FINEST_ACCURACY 1e-12
#define USUAL_TOLERANCE 1e-2
formulation usual_formulation(singver_operator kind, scalar wavenumber);
six_terms weights_of(const formulation *form);
size_t parts_for(singver_operator kind);
double tolerance_of(const singver_equation *equation);
bool is_suitable_wavenumber(const job *work, const body *self, scalar wavenumber);
void require_suitable(job *work, const body *self, const formulation *form);
#endif

@ Here is the table.

@c
#include "helmholtz/equation.h"
#include <stdlib.h>
@;
formulation usual_formulation(singver_operator kind, scalar wavenumber)
{
    const scalar k = wavenumber, constants[][2] = {{1, -1 / (k * k)}, {0.5, -1}, {-I * k / 2, 0.5}};
    return @[(formulation){kind, k, {constants[kind][0], constants[kind][1]}, false, false, false,
                           false}@];
}
@#
six_terms weights_of(const formulation *form)
{
    const scalar k = form->wavenumber, alpha = form->constants[0], beta = form->constants[1];
    const scalar table[][4] = {{alpha, beta, 0, 0}, {0, 0, alpha, beta},
                               {alpha, -alpha / (k * k), beta / 2, -beta}};
    const scalar *row = table[form->kind];
    return form->is_rotated ? @[(six_terms){{row[0], row[1], 0, 0, row[2], -row[3]}}@]
                            : @[(six_terms){{row[0], row[1], row[2], row[3], 0, 0}}@];
}
@#
size_t parts_for(singver_operator kind)
{
    return kind == SINGVER_EFIE ? VALUE_ALONE : WITH_GRADIENT;
}

@ Not every equation suits every body. The EFIE divides by $k^2$, so a wave that is absurdly long
would overflow. And one with $\Im k<0$ grows as it travels. A little of that is harmless, but it is
more often a sign that $k$ was given in the other convention.

@d FEWEST_WAVES 1e-100 /* along a triangle; a double holds its square, with room for units */

@c
static bool would_grow(const job *work, const body *self, scalar wavenumber)
{
    return exp(cimag(wavenumber) * self->diameter) < work->limit->hiding;
}
@#
bool is_suitable_wavenumber(const job *work, const body *self, scalar wavenumber)
{
    const double wavelengths = cabs(wavenumber) / largest_wavenumber(self);
    return wavelengths <= 1 && wavelengths >= FEWEST_WAVES && !would_grow(work, self, wavenumber);
}
@#
void require_suitable(job *work, const body *self, const formulation *form)
{
    const double wavelengths = cabs(form->wavenumber) / largest_wavenumber(self);
    if (form->kind != SINGVER_EFIE) {
        require_closed(work, self);
    }
    if (wavelengths <= 1 && would_grow(work, self, form->wavenumber)) {
        job_fail(work, SINGVER_BAD_INPUT, "the wave would grow more than %g-fold across the mesh; "
                 "give the wavenumber for exp(+ikr), in which a loss is a positive imaginary part",
                 1 / work->limit->hiding);
    }
    if (!is_suitable_wavenumber(work, self, form->wavenumber)) {
        job_fail(work, SINGVER_BAD_INPUT, "the largest triangle is %.3g wavelengths long, and the "
                 "limit is %g; is the wavenumber in the units of the mesh?", wavelengths,
                 wavelengths > 1 ? 1 : FEWEST_WAVES);
    }
}

@ The rest of the chapter is the public way to make an equation.

@c
singver_status singver_equation_new(singver_equation **equation, singver_operator kind,
                                    const double wavenumber[2], singver_error *error)
{
    const scalar k = wavenumber[0] + I * wavenumber[1];
    *equation = NULL;
    if ((unsigned)kind > SINGVER_CFIE) {
        return refuse(error, SINGVER_BAD_INPUT, "%d is not a singver_operator", (int)kind);
    }
    if (k == 0 || !isfinite(cabs(k))) {
        return refuse(error, SINGVER_BAD_INPUT, "the wavenumber must be finite and not zero, since "
                      "the equations are those of a wave; for a nearly static problem give a "
                      "small one");
    }
    *equation = calloc(1, sizeof **equation);
    if (*equation == NULL) {
        return refuse(error, SINGVER_NO_MEMORY, "out of memory");
    }
    (*equation)->form = usual_formulation(kind, k);
    return SINGVER_OK;
}
@#
void singver_equation_free(singver_equation *equation)
{
    free(equation);
}

@ A setting that is refused leaves the equation as it was.

@c
singver_status singver_equation_set_constants(singver_equation *equation, const double alpha[2],
                                              const double beta[2], singver_error *error)
{
    const scalar first = alpha[0] + I * alpha[1], second = beta[0] + I * beta[1];
    if (!isfinite(cabs(first) + cabs(second)) || (first == 0 && second == 0)) {
        return refuse(error, SINGVER_BAD_INPUT, "alpha and beta must be finite, and not both zero");
    }
    equation->form.constants[0] = first;
    equation->form.constants[1] = second;
    equation->has_constants = true;
    return SINGVER_OK;
}
@#
void singver_equation_set_normalization(singver_equation *equation, singver_normalization kind)
{
    equation->form.is_flux = kind == SINGVER_FLUX;
    equation->has_normalization = true;
}
@#
void singver_equation_set_all_entries(singver_equation *equation, bool are_all_compared)
{
    equation->most_compared = are_all_compared ? SIZE_MAX : 0;
}
@#
singver_status singver_equation_set_accuracy(singver_equation *equation, double accuracy,
                                             singver_error *error)
{
    if (!(accuracy >= FINEST_ACCURACY && accuracy <= standard_thresholds.ceiling)) {
        return refuse(error, SINGVER_BAD_INPUT, "the accuracy must lie between %g and %g",
                      FINEST_ACCURACY, standard_thresholds.ceiling);
    }
    equation->accuracy = accuracy;
    return SINGVER_OK;
}

@ The tolerance is that of~\see{judging the answer}. The reference could not vouch for a current to
more than its own eight digits.

@c
double tolerance_of(const singver_equation *equation)
{
    return equation->tolerance > 0 ? equation->tolerance : USUAL_TOLERANCE;
}
@#
singver_status singver_equation_set_tolerance(singver_equation *equation, double tolerance,
                                              singver_error *error)
{
    if (!(tolerance >= USUAL_ACCURACY && tolerance < 1)) {
        return refuse(error, SINGVER_BAD_INPUT, "the tolerance is a fraction, such as 0.05 for "
                      "5%%, and must be at least %g and less than 1", USUAL_ACCURACY);
    }
    equation->tolerance = tolerance;
    return SINGVER_OK;
}
