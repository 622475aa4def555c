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
dense plane_wave_source(job *work, const body *self, const formulation *form, plane_wave wave);
double *cross_sections(job *work, const body *self, scalar wavenumber, dense currents,
                       vector3 direction);
#endif

@ Both come from the integrals of the basis functions against a wave. On each triangle it is enough
to know the three means of $\lambda_a\,e^{ik\,d\cdot x}$, where the $\lambda_a$ are the barycentric
coordinates. We measure $x$ from the middle of the body, lest a lossy wave overflow before it
arrives. A rule of degree 13 is exact to seven digits on the largest triangle that we allow, and to
rounding on an ordinary one.

@d WAVE_POINTS 7

@c
#include "helmholtz/scattering.h"
#include <gsl/gsl_math.h>
@;
static const scalar *wave_means(job *work, const body *self, scalar k, vector3 d)
{
    const singver_mesh *mesh = self->mesh;
    const triangle_rule rule = self->rules[WAVE_POINTS];
    scalar *means = NEW(work, scalar, 3 * mesh->count.triangles);
    vector3 centre, extent;
    mesh_bounds(mesh, &centre, &extent);
    for (size_t t = 0; t < mesh->count.triangles; t++) {
        for (const rule_point *point = rule.points; point < rule.points + rule.count; point++) {
            const vector3 x = minus(triangle_point(mesh, t, point->at), centre);
            const scalar wave = point->weight * cexp(I * k * dot(d, x));
            for (size_t a = 0; a < 3; a++) {
                means[3 * t + a] += point->at[a] * wave;
            }
        }
    }
    return means;
}

@ The half of a basis function that belongs to side~$c$ is
$(l_c/2\Delta)\sum_a\lambda_a\,(v_a-v_c)$. So from those means we get
$$\bigl\langle\phi_i,\,(e+n\times h)\,e^{ik\,d\cdot x}\bigr\rangle$$
for any constant vectors $e$ and~$h$.

@c
static dense tested_wave(job *work, const body *self, const scalar *means, vector3 e, vector3 h)
{
    const singver_mesh *mesh = self->mesh;
    const dense result = dense_new(work, mesh->count.unknowns, 1, true);
    for (size_t half = 0; half < 2 * result.rows; half++) {
        const size_t t = mesh->sides[half] / 3, c = mesh->sides[half] % 3;
        const facet *triangle = &self->facets[t];
        const vector3 field = along(e, 1, cross(triangle->normal, h));
        const double factor = (half % 2 == 0 ? 1 : -1) * triangle->lengths[c] / 2;
        for (size_t a = 0; a < 3; a++) {
            ((scalar *)result.data)[half / 2] +=
                factor * dot(minus(triangle->arms[a], triangle->arms[c]), field) * means[3 * t + a];
        }
    }
    return result;
}

@ In units that make the impedance 1, the incident fields are $E=p\,e^{ik\,d\cdot x}$ and
$H=d\times E$, and a current $u$ satisfies
$$\eqalign{({\it vector}-{\it scalar}/k^2)\,u&=(i/k)\,\langle\phi,E\rangle,\cr
({\it gram}/2-{\it turned})\,u&=\langle\phi,n\times H\rangle,\cr
({\it cross}/2+{\it curl})\,u&=-\langle\phi,H\rangle.\cr}$$
We combine the right sides with the weights that the operator gives to {\it vector}, to
$-{\it turned}$ and to {\it curl}. The result is in our own conventions.

@c
dense plane_wave_source(job *work, const body *self, const formulation *form, plane_wave wave)
{
    const scalar k = form->wavenumber, *means = wave_means(work, self, k, wave.direction);
    const six_terms weights = weights_of(form);
    const vector3 zero = {{0}}, e = wave.polarization, h = cross(wave.direction, e);
    dense sum = dense_new(work, self->mesh->count.unknowns, 1, true);
    sum = dense_sum(work, sum, weights.of[VECTOR_TERM] * I / k,
                    tested_wave(work, self, means, e, zero));
    sum = dense_sum(work, sum, -weights.of[TURNED_TERM], tested_wave(work, self, means, zero, h));
    return dense_sum(work, sum, -weights.of[CURL_TERM], tested_wave(work, self, means, h, zero));
}

@ Far away in the direction $d$, a current radiates in proportion to the part of
$F=\int u\,e^{-ik\,d\cdot x}$ that is across~$d$. The radar cross-section is
$\abs k^2\abs{d\times F}^2/4\pi$, and we return one for each column of |currents|.

@c
double *cross_sections(job *work, const body *self, scalar wavenumber, dense currents,
                       vector3 direction)
{
    double *sums = NEW(work, double, currents.columns);
    const size_t mark = job_mark(work);
    const scalar *means = wave_means(work, self, -wavenumber, direction);
    for (size_t c = 0; c < 3; c++) {
        vector3 axis = {{0}};
        const vector3 zero = axis;
        axis.x[c] = 1;
        const dense tested = tested_wave(work, self, means, cross(axis, direction), zero);
        const dense components = dense_product(work, tested, TRANSPOSED, currents, AS_IS);
        for (size_t j = 0; j < currents.columns; j++) {
            sums[j] += pow(cabs(wavenumber * dense_get(components, 0, j)), 2) / (4 * M_PI);
        }
    }
    job_rewind(work, mark, NULL, 0);
    return sums;
}
