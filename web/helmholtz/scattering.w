@* Scattering a plane wave.
An error in an entry means little to an engineer. What does it do to the answer? To say that we need
a right side and a far field. They also give us a test of the whole part against physics, since the
sphere's answer is known.
@^plane wave@>
@^radar cross-section@>

@(scattering.h@>=
#ifndef SINGVER_SCATTERING_H
#define SINGVER_SCATTERING_H
#include "helmholtz/equation.h"
typedef struct {
    vector3 direction, polarization; /* of unit length, at right angles */
} plane_wave;
typedef struct {
    double current, cross_section; /* relative differences; NaN if there is no telling */
} error_cost;
dense plane_wave_source(job *work, const body *self, const formulation *form, plane_wave wave);
double cross_section(job *work, const body *self, scalar wavenumber, dense current,
                     vector3 direction);
error_cost cost_of_error(job *work, const body *self, const formulation *form, dense exact,
                         double exact_error, dense found);
#endif

@ Both come from the integrals of the basis functions against a wave,
$$\bigl\langle\phi_i,\,(e+n\times h)\,e^{ik\,d\cdot x}\bigr\rangle,$$
for constant vectors $d$, $e$ and~$h$. We measure $x$ from the middle of the body, lest a lossy wave
overflow before it arrives. A rule of degree 13 is exact to seven digits on the largest triangle
that we allow, and to rounding on an ordinary one.

@d WAVE_POINTS 7

@c
#include "helmholtz/scattering.h"
#include "linalg/decompose.h"
#include "surface/rwg.h"
#include <assert.h>
#include <gsl/gsl_math.h>
@;
static dense tested_wave(job *work, const body *self, scalar k, vector3 d, vector3 e, vector3 h)
{
    const singver_mesh *mesh = self->mesh;
    const triangle_rule rule = self->rules[WAVE_POINTS];
    const dense result = dense_new(work, mesh->count.unknowns, 1, true);
    vector3 centre, extent;
    mesh_bounds(mesh, &centre, &extent);
    for (size_t half = 0; half < 2 * result.rows; half++) {
        const size_t t = mesh->sides[half] / 3;
        const rwg_half phi = rwg_of_side(mesh, mesh->sides[half]);
        const vector3 field = along(e, 1, cross(self->facets[t].normal, h));
        const double area = (half % 2 == 0 ? 1 : -1) * triangle_area(mesh, t);
        for (const rule_point *point = rule.points; point < rule.points + rule.count; point++) {
            const vector3 x = triangle_point(mesh, t, point->at);
            ((scalar *)result.data)[half / 2] += area * point->weight *
                dot(rwg_value(phi, x), field) * cexp(I * k * dot(d, minus(x, centre)));
        }
    }
    return result;
}

@ In units that make the impedance 1, the incident fields are $E=p\,e^{ik\,d\cdot x}$ and
$H=d\times E$, and a current $u$ satisfies
$$({\it vector}-{\it scalar}/k^2)\,u={i\over k}\,\langle\phi,E\rangle\qquad\hbox{and}\qquad
({\it gram}/2-{\it turned})\,u=\langle\phi,n\times H\rangle.$$
We combine the right sides with the weights that the operator gives to {\it vector\/} and to
$-{\it turned}$. The result is in our own conventions.

@c
dense plane_wave_source(job *work, const body *self, const formulation *form, plane_wave wave)
{
    assert(!form->is_rotated);
    const scalar k = form->wavenumber;
    const six_terms weights = weights_of(form);
    const vector3 zero = {{0}}, d = wave.direction, p = wave.polarization;
    const dense electric = dense_sum(work, dense_new(work, self->mesh->count.unknowns, 1, true),
        weights.of[VECTOR_TERM] * I / k, tested_wave(work, self, k, d, p, zero));
    return dense_sum(work, electric, -weights.of[TURNED_TERM],
                     tested_wave(work, self, k, d, zero, cross(d, p)));
}

@ Far away in the direction $d$, the current radiates in proportion to the part of
$F=\int u\,e^{-ik\,d\cdot x}$ that is across~$d$. The radar cross-section is
$\abs k^2\abs{d\times F}^2/4\pi$.

@c
double cross_section(job *work, const body *self, scalar wavenumber, dense current,
                     vector3 direction)
{
    const size_t mark = job_mark(work);
    double sum = 0;
    for (size_t c = 0; c < 3; c++) {
        vector3 axis = {{0}};
        const vector3 zero = axis;
        axis.x[c] = 1;
        const dense tested =
            tested_wave(work, self, -wavenumber, direction, cross(axis, direction), zero);
        const dense component = dense_product(work, tested, TRANSPOSED, current, AS_IS);
        sum += pow(cabs(wavenumber * dense_get(component, 0, 0)), 2);
    }
    job_rewind(work, mark, NULL, 0);
    return sum / (4 * M_PI);
}

@ To solve with a matrix in a solver's conventions, we carry the right side there and the current
back. With unit flux, the one is divided by the edges' lengths on the way there, and the other on
the way back.

@c
static dense solve_in(job *work, const body *self, const formulation *form, dense matrix,
                      dense source, double *condition)
{
    const dense units = rwg_lengths(work, self->mesh, form->is_flux ? -1 : 0);
    const dense b =
        dense_scaled(work, units, form->is_conjugate ? dense_conjugate(work, source) : source);
    const dense u = dense_scaled(work, units, solve_square(work, matrix, b, condition));
    return form->is_conjugate ? dense_conjugate(work, u) : u;
}

@ The wave comes from a direction that no ordinary body singles out. We compare the currents by the
norm of their coefficients. The cross-section may have a null in any one direction, so we compare it
all round the plane of $d$ and~$p$, against its largest value there. If the system is so badly
conditioned that our own error could move the answer by a tenth, we say nothing.

@d DIRECTIONS 24

@c
error_cost cost_of_error(job *work, const body *self, const formulation *form, dense exact,
                         double exact_error, dense found)
{
    const plane_wave wave = {{{2 / 7.0, 3 / 7.0, -6 / 7.0}}, {{6 / 7.0, 2 / 7.0, 3 / 7.0}}};
    const dense source = plane_wave_source(work, self, form, wave);
    double condition = 0, other_condition = 0, peak = 0, change = 0;
    const dense right = solve_in(work, self, form, exact, source, &condition);
    const dense wrong = solve_in(work, self, form, found, source, &other_condition);
    for (int step = 0; step < DIRECTIONS; step++) {
        const double angle = 2 * M_PI * step / DIRECTIONS;
        const vector3 d = along(times(cos(angle), wave.direction), sin(angle), wave.polarization);
        const double sigma = cross_section(work, self, form->wavenumber, right, d);
        peak = fmax(peak, sigma);
        change = fmax(change, fabs(cross_section(work, self, form->wavenumber, wrong, d) - sigma));
    }
    const error_cost cost = {dense_norm(dense_sum(work, wrong, -1, right)) / dense_norm(right),
                             change / peak};
    const bool is_known = condition * exact_error <= work->limit->large &&
                          isfinite(other_condition + cost.current + cost.cross_section);
    return is_known ? cost : @[(error_cost){NAN, NAN}@];
}
