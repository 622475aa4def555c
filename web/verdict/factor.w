@* The factor of a matrix.
A matrix may be multiplied by any factor, if its right side is too. We see only the matrix, so we
fit the factor and divide it out. But that also divides out a real mistake. One public code has
weights that add up to a half; its matrix is right to a few percent, once doubled, and its currents
are twice too large. So we compare the factor with those that solvers usually have, and say how it
differs.
\label{usual factors}
@^factor of a matrix@>

@(factor.h@>=
#ifndef SINGVER_FACTOR_H
#define SINGVER_FACTOR_H
#include "helmholtz/equation.h"
typedef enum { BY_ONE, BY_K_SQUARED, BY_IK, IN_OHMS, BY_TWO, BY_IMPEDANCE } usual_factor;
typedef struct {
    usual_factor nearest;
    scalar multiple; /* of that one, in the solver's own sign of time */
    bool is_usual; /* the multiple is $\pm1$ */
} stated_factor;
double round_factor(formulation *form); /* returns the relative change */
stated_factor state_factor(const job *work, const formulation *form);
#endif

@ A rule's error is partly the same in all the entries of a band, and that part goes into the
factor. So a fit also tries the nearest {\it round\/} one. Those are
the powers of $i$, times 1, $k$ or~$k^2$, with or without the $4\pi$ and the impedance~$\eta_0$ of
free space.

@d IMPEDANCE 376.7303134 /* ohms, to the digits in which its definitions agree */

@c
#include "verdict/factor.h"
#include <assert.h>
#include <gsl/gsl_math.h>
@;
static scalar factor_of(const formulation *form)
{
    return form->constants[0] / usual_formulation(form->kind, form->wavenumber).constants[0];
}
@#
double round_factor(formulation *form)
{
    scalar nearest = INFINITY; /* the factor over the round one */
    for (int choice = 0; choice < 12; choice++) {
        const double size = (choice / 3 % 2 == 0 ? 1 : 4 * M_PI) * (choice < 6 ? 1 : IMPEDANCE);
        const scalar rest = factor_of(form) / (size * cpow(form->wavenumber, choice % 3));
        const scalar unit = rint(creal(rest)) + I * rint(cimag(rest));
        if (cabs(unit) == 1 && cabs(rest / unit - 1) < cabs(nearest - 1)) {
            nearest = rest / unit;
        }
    }
    for (size_t c = 0; c < 2 && isfinite(creal(nearest)); c++) {
        form->constants[c] /= nearest;
    }
    return cabs(nearest - 1);
}

@ The {\it usual\/} factors are fewer. An EFIE has 1, $k^2$, $-ik$, or $-ik\eta_0$, which puts it in
ohms and is the engineer's $jk\eta_0$. An MFIE has 1, 2 or~$\eta_0$. Either sign will do, since the
field may stand on either side of the equation. A $4\pi$ is not usual, for it is as often forgotten
as meant. The nearest is that whose logarithm is nearest, and three digits are close enough, so that
$120\pi$ passes for~$\eta_0$. A CFIE's two weights are its author's choice, and have no usual
values.

@c
stated_factor state_factor(const job *work, const formulation *form)
{
    assert(form->kind != SINGVER_CFIE);
    const scalar k = form->wavenumber;
    const scalar values[] = {1, k * k, -I * k, -I * k * IMPEDANCE, 2, IMPEDANCE};
    stated_factor best = {BY_ONE, 0, false};
    double least = INFINITY;
    for (usual_factor which = BY_ONE; which <= BY_IMPEDANCE; which++) {
        const scalar multiple = factor_of(form) / values[which];
        const double distance = cabs(clog(creal(multiple) < 0 ? -multiple : multiple));
        const bool belongs = which == BY_ONE || (which >= BY_TWO) == (form->kind == SINGVER_MFIE);
        if (belongs && distance < least) {
            least = distance;
            best = @[(stated_factor){which, form->is_conjugate ? conj(multiple) : multiple,
                                     distance <= work->limit->hiding}@];
        }
    }
    return best;
}
