@* From the entries to the answer.
Part~I began with a warning: an error that is small in the equations can be large in the solution.
There the matrix was practically singular by design. With the true kernel it is merely ill
conditioned, but the warning holds, and it applies to {\it us}. If the solver's matrix is $A=R+E$
and the right current is~$u$, its own current errs by
$$\delta u=-A^{-1}Eu.$$
The vector $Eu$ is the paper's truncation error, and $\delta u$ is its discretization error. To
measure $E$ against the diagonal, as the last chapter does, is to look only at the first of them.
\label{answer}
@^answer@>

The diagonal of the EFIE is almost all static charge. On triangles of size~$h$, the current term is
about $(kh)^2/10$ of it, and the part that radiates about $(kh)^3/10$. A half-wave dipole of sixty
cells has $kh=0.05$, so all that it radiates is in entries of $10^{-5}$. Yet at resonance the large
terms cancel, and those entries alone set the current. One can negate half of them, change the
current seventeenfold, and leave every entry more accurate than a sound solver's.

The paper's remedy is to judge the solution, and we do the same wherever we can afford to: this
chapter solves with both matrices. But a plane wave may fail to excite what is wrong, and a large
system is too dear to solve. So the next two chapters take the three {\it parts\/} of the matrix
that $A^{-1}$ is known to magnify, and measure each on its own scale.
$$\vbox{\halign{#\hfil&&\qquad#\hfil\cr
the part&beside the diagonal&decides\cr\tablerule
what radiates&$(kh)^3$&the current at a resonance; the input resistance\cr
entries at the distance $D$&$(kh)^2h/D$, or $(h/D)^3$&how two bodies couple\cr
the action on loops&$(kh)^2$&the eddy currents; every inductance\cr}}$$

@(cost.h@>=
#ifndef SINGVER_COST_H
#define SINGVER_COST_H
#include "helmholtz/reference.h"
enum { MOST_SOLVED = 2000 };
typedef struct {
    double current, cross_section; /* the largest relative changes; NaN if there is no telling */
    double condition; /* of the reference */
    double inductive; /* the current term's share in the answer */
    dense change; /* $\delta u/\norm u$ for each wave */
} error_cost;
static inline double answer_cost(const error_cost *cost)
{
    return fmax(cost->current, cost->cross_section);
}
bool has_stable_solution(const formulation *form);
error_cost cost_of_error(job *work, const reference_operator *exact, dense right, dense found);
#endif

@ An MFIE that is tested with $n\times\phi_i$ is built on an antisymmetric matrix, {\it cross},
which is singular or nearly so on any mesh. Such a matrix is meant as a block of a larger one, as in
a CFIE, and has no answer of its own.

@c
#include "verdict/cost.h"
#include "helmholtz/scattering.h"
#include "linalg/decompose.h"
#include <gsl/gsl_math.h>
#include <string.h>
@;
bool has_stable_solution(const formulation *form)
{
    return form->kind != SINGVER_MFIE || !form->is_rotated;
}

@ We send waves along three axes that no ordinary body singles out, and polarize them along each of
the other two. So whichever way a wire or a loop lies, some wave excites it well.

@d WAVES 6

@c
static plane_wave incident_wave(size_t which)
{
    static const vector3 axes[] = {{{2 / 7.0, 3 / 7.0, -6 / 7.0}},
        {{6 / 7.0, 2 / 7.0, 3 / 7.0}}, {{3 / 7.0, -6 / 7.0, -2 / 7.0}}};
    const size_t direction = which % 3, turn = 1 + which / 3;
    return @[(plane_wave){axes[direction], axes[(direction + turn) % 3]}@];
}

@ To solve with a matrix in a solver's conventions, we carry the right sides there and the currents
back. With unit flux, the one is divided by the edges' lengths on the way there, and the other on
the way back.

@c
static dense solve_in(job *work, const reference_operator *exact, dense matrix, dense sources,
                      double *condition)
{
    const bool is_conjugate = exact->plan.form.is_conjugate;
    const dense units = {matrix.rows, 1, false, exact->units};
    const dense b =
        dense_scaled(work, units, is_conjugate ? dense_conjugate(work, sources) : sources);
    const dense u = dense_scaled(work, units, solve_square(work, matrix, b, condition));
    return is_conjugate ? dense_conjugate(work, u) : u;
}

@ The cross-section may have a null in any one direction, so we compare it all round the plane of
$d$ and~$p$, against its largest value there.

@d DIRECTIONS 24

@c
static double change_in_pattern(job *work, const reference_operator *exact, plane_wave wave,
                                dense right, dense wrong)
{
    const dense both = dense_widened(work, right, 1);
    memcpy(dense_columns(both, 1, 1).data, wrong.data, wrong.rows * sizeof(scalar));
    double peak = 0, change = 0;
    for (int step = 0; step < DIRECTIONS; step++) {
        const double angle = 2 * M_PI * step / DIRECTIONS;
        const vector3 d = along(times(cos(angle), wave.direction), sin(angle), wave.polarization);
        const double *sigma =
            cross_sections(work, &exact->shape, exact->plan.form.wavenumber, both, d);
        peak = fmax(peak, sigma[0]);
        change = fmax(change, fabs(sigma[1] - sigma[0]));
    }
    return change / peak;
}

@ A right answer vouches only for the terms that it depends on. To first order, doubling a term~$T$
changes the reaction $u^Hb$ by $u^HTu$. We take for $T$ the diagonal of the current term, since that
is the part which needs a singular rule, and call the ratio its {\it share\/} in the answer. It is
large at a resonance, where the terms of $u^Hb$ cancel, and falls like $k^2$ for a short dipole.

@c
static double inductive_share(job *work, const reference_operator *exact, dense u, dense b)
{
    const scalar weight = exact->plan.weights.of[VECTOR_TERM];
    double sum = 0;
    for (size_t i = 0; i < u.rows; i++) {
        sum += cabs(weight * exact->diagonal[i].of[VECTOR_TERM]) * pow(cabs(dense_get(u, i, 0)), 2);
    }
    return sum / cabs(dense_get(dense_product(work, u, ADJOINT, b, AS_IS), 0, 0));
}

@ Could our own error move the answer? The condition number grows like $(kh)^{-2}$ for a long wave,
because the loops feel only the current term. But the reference's error in the scalar term cancels
on loops as that term itself does (\see{loops of current}). So the condition magnifies only our
error in the rest of the diagonal, and rounding. If even those could move the answer by a tenth, we
say nothing.

@c
static bool is_well_conditioned(const job *work, const reference_operator *exact, double condition)
{
    double rest = 0;
    for (size_t i = 0; i < exact->matrix.rows; i++) {
        rest = fmax(rest, size_on_loops(exact->plan.weights, &exact->diagonal[i]) /
                              diagonal_size(&exact->plan.weights, &exact->diagonal[i]));
    }
    return condition * fmax(DBL_EPSILON, fmin(1, rest) * exact->error) <= work->limit->large;
}

@ Currents are compared by the norm of their coefficients, and the worst wave counts. A solver's
matrix that is singular gives a current of zero, or a huge one, and either is a large change.

@c
error_cost cost_of_error(job *work, const reference_operator *exact, dense right, dense found)
{
    const size_t n = right.rows;
    const dense sources = dense_new(work, n, WAVES, true);
    for (size_t w = 0; w < WAVES; w++) {
        const dense b = plane_wave_source(work, &exact->shape, &exact->plan.form, incident_wave(w));
        memcpy(dense_columns(sources, w, 1).data, b.data, n * sizeof(scalar));
    }
    error_cost cost = {0};
    double other_condition = 0;
    const dense u = solve_in(work, exact, right, sources, &cost.condition);
    if (!is_well_conditioned(work, exact, cost.condition)) {
        return @[(error_cost){NAN, NAN, cost.condition, NAN, {0}}@];
    }
    const dense wrong = solve_in(work, exact, found, sources, &other_condition);
    cost.change = dense_sum(work, wrong, -1, u);
    for (size_t w = 0; w < WAVES; w++) {
        @<Let wave |w| have its say in the cost@>@;
    }
    return cost;
}

@ A change that overflows is cut down, so that it is still a number.

@<Let wave |w| have its say in the cost@>=
const dense own = dense_columns(u, w, 1), change = dense_columns(cost.change, w, 1);
const double size = dense_norm(own);
for (size_t k = 0; k < 2 * n; k++) {
    change.data[k] /= size;
}
cost.current = fmax(cost.current, fmin(DBL_MAX, dense_norm(change)));
const double pattern =
    change_in_pattern(work, exact, incident_wave(w), own, dense_columns(wrong, w, 1));
cost.cross_section = fmax(cost.cross_section, fmin(DBL_MAX, pattern));
cost.inductive =
    fmax(cost.inductive, inductive_share(work, exact, own, dense_columns(sources, w, 1)));
