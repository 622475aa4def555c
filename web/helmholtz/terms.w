@* The six terms.
All the integral equations for a conductor, in all the forms that solvers give them, are
combinations of six matrices. With $\langle\cdot,\cdot\rangle$ for the integral of a product over
the surface, the gradient taken at the test point, and $n$ the outward normal there, they are
$$\vbox{\openup2pt\halign{\hfil{\it#\/}&${}=#$\hfil&\qquad\hfil{\it#\/}&${}=#$\hfil\cr
vector&\langle\phi_i,\,G\,\phi_j\rangle,&
  scalar&\langle\nabla\cdot\phi_i,\,G\,\nabla\cdot\phi_j\rangle,\cr
gram&\langle\phi_i,\,\phi_j\rangle,&
  turned&\langle\phi_i,\,n\times(\nabla G\times\phi_j)\rangle,\cr
cross&\langle\phi_i,\,n\times\phi_j\rangle,&
  curl&\langle\phi_i,\,\nabla G\times\phi_j\rangle.\cr}}$$
A value of type |six_terms| holds a number for each: either the six values of one entry, or the six
weights with which an operator combines them.
\label{six terms}

@(terms.h@>=
#ifndef SINGVER_TERMS_H
#define SINGVER_TERMS_H
#include "helmholtz/distant.h"
enum { VECTOR_TERM, SCALAR_TERM, GRAM_TERM, TURNED_TERM, CROSS_TERM, CURL_TERM, TERM_COUNT };
typedef struct {
    scalar of[TERM_COUNT];
} six_terms;
typedef struct {
    six_terms sides[3][3]; /* for each side of the test triangle, and each of the trial triangle */
    error_pair error; /* of the moments */
} pair_terms;
void terms_of_moments(const body *self, size_t s, size_t t, const pair_moments *moments,
                      size_t parts, pair_terms *result);
void terms_of_pair(const body *self, size_t s, size_t t, moment_request asked, pair_terms *result);
pair_terms terms_to_accuracy(const body *self, size_t s, size_t t, scalar wavenumber, size_t parts,
                             double accuracy);
six_terms terms_of_entry(const body *self, size_t i, size_t j, scalar wavenumber, size_t parts,
                         double accuracy);
six_terms *terms_of_diagonal(job *work, const body *self, scalar wavenumber, double accuracy);
scalar combine_terms(const six_terms *weights, const six_terms *values);
#endif

@ The half of a basis function that belongs to side~$c$ is
$(l_c/2\Delta)\sum_a\lambda_a\,(v_a-v_c)$, where the $v_a$ are the corners. An integral is $\Delta$
times a mean. So the areas cancel, and each term is a sum of moments, weighted by the vectors
$f_{ca}={1\over2}l_c(v_a-v_c)$ of the test triangle and $f'_{db}$ of the trial triangle.

@c
#include "helmholtz/terms.h"
#include <gsl/gsl_math.h>
@;
static vector3 corner_vector(const facet *triangle, size_t c, size_t step)
{
    return times(triangle->lengths[c] / 2,
                 minus(triangle->arms[(c + step) % 3], triangle->arms[c]));
}
@#
static scalar gradient_along(const pair_moments *moments, size_t a, size_t b, vector3 direction)
{
    return moments->mean[1][a][b] * direction.x[0] + moments->mean[2][a][b] * direction.x[1] +
           moments->mean[3][a][b] * direction.x[2];
}
@#
void terms_of_moments(const body *self, size_t s, size_t t, const pair_moments *moments,
                      size_t parts, pair_terms *result)
{
    const double area = triangle_area(self->mesh, s);
    const vector3 n = self->facets[s].normal;
    vector3 vectors[2][3][2];
    double lengths[2][3];
    scalar total = 0;
    @<Find the vectors and the lengths of both triangles, and the sum of the moments@>@;
    for (size_t c = 0; c < 3; c++) {
        for (size_t d = 0; d < 3; d++) {
            six_terms sum = {{0}};
            sum.of[SCALAR_TERM] = lengths[0][c] * lengths[1][d] * total;
            for (size_t k = 0; k < 4; k++) {
                @<Add the part of one corner of each triangle@>@;
            }
            result->sides[c][d] = sum;
        }
    }
    result->error = moments->error;
}
@#
void terms_of_pair(const body *self, size_t s, size_t t, moment_request asked, pair_terms *result)
{
    const pair_moments moments = moments_of_pair(self, s, t, asked);
    terms_of_moments(self, s, t, &moments, asked.parts, result);
}

@ Since $f_{cc}=0$, each side has only two.

@<Find the vectors and the lengths of both triangles, and the sum of the moments@>=
for (size_t c = 0; c < 3; c++) {
    for (size_t which = 0; which < 2; which++) {
        const facet *triangle = &self->facets[which == 0 ? s : t];
        lengths[which][c] = triangle->lengths[c];
        vectors[which][c][0] = corner_vector(triangle, c, 1);
        vectors[which][c][1] = corner_vector(triangle, c, 2);
    }
    total += moments->mean[0][c][0] + moments->mean[0][c][1] + moments->mean[0][c][2];
}

@ The two terms with a gradient are triple products, for $f\cdot(n\times X)=(f\times n)\cdot X$. The
two without a kernel are single integrals, in which $\lambda_a\lambda_b$ has the mean $1/12$, or
$1/6$ if $a=b$.

@<Add the part of one corner of each triangle@>=
const size_t a = (c + 1 + k / 2) % 3, b = (d + 1 + k % 2) % 3;
const vector3 f = vectors[0][c][k / 2], g = vectors[1][d][k % 2];
sum.of[VECTOR_TERM] += dot(f, g) * moments->mean[0][a][b];
if (s == t) {
    const double mean = (a == b ? 2 : 1) / (12 * area);
    sum.of[GRAM_TERM] += mean * dot(f, g);
    sum.of[CROSS_TERM] += mean * dot(f, cross(n, g));
} else if (parts == WITH_GRADIENT) {
    sum.of[CURL_TERM] += gradient_along(moments, a, b, cross(g, f));
    sum.of[TURNED_TERM] += gradient_along(moments, a, b, cross(g, cross(f, n)));
}

@ A single entry is the sum over its four pairs of triangles, with signs. This is the slow way to a
matrix, since each pair serves nine entries, and is for those who want only a few. The accuracy is
relative to the moments of a triangle with itself, which are about $1/4\pi l$ and $1/4\pi l^2$.

@c
pair_terms terms_to_accuracy(const body *self, size_t s, size_t t, scalar wavenumber, size_t parts,
                             double accuracy)
{
    const double l = fmax(self->facets[s].longest, self->facets[t].longest);
    const double tolerance = accuracy / (4 * M_PI * l);
    const moment_request asked = {wavenumber, parts,
        {tolerance, parts == WITH_GRADIENT ? tolerance / l : INFINITY}, 0};
    pair_terms pair;
    terms_of_pair(self, s, t, asked, &pair);
    return pair;
}
@#
static void add_terms(six_terms *sum, double factor, const six_terms *more)
{
    for (size_t term = 0; term < TERM_COUNT; term++) {
        sum->of[term] += factor * more->of[term];
    }
}
@#
six_terms terms_of_entry(const body *self, size_t i, size_t j, scalar wavenumber, size_t parts,
                         double accuracy)
{
    six_terms sum = {{0}};
    for (size_t k = 0; k < 4; k++) {
        const size_t test = self->mesh->sides[2 * i + k / 2],
            trial = self->mesh->sides[2 * j + k % 2];
        const pair_terms pair =
            terms_to_accuracy(self, test / 3, trial / 3, wavenumber, parts, accuracy);
        add_terms(&sum, k / 2 == k % 2 ? 1 : -1, &pair.sides[test % 3][trial % 3]);
    }
    return sum;
}

@ The whole diagonal is wanted as a scale, and without the terms that have a gradient. Then a
triangle with itself serves three entries, and the other two pairs of an entry are equal.

@c
six_terms *terms_of_diagonal(job *work, const body *self, scalar wavenumber, double accuracy)
{
    const singver_mesh *mesh = self->mesh;
    six_terms *diagonal = NEW(work, six_terms, mesh->count.unknowns);
    six_terms *own = NEW(work, six_terms, 3 * mesh->count.triangles);
    _Pragma("omp parallel for")@;
    for (size_t t = 0; t < mesh->count.triangles; t++) {
        const pair_terms pair = terms_to_accuracy(self, t, t, wavenumber, VALUE_ALONE, accuracy);
        for (size_t c = 0; c < 3; c++) {
            own[3 * t + c] = pair.sides[c][c];
        }
    }
    _Pragma("omp parallel for schedule(dynamic, 16)")@;
    for (size_t i = 0; i < mesh->count.unknowns; i++) {
        const size_t plus = mesh->sides[2 * i], other = mesh->sides[2 * i + 1];
        const pair_terms pair =
            terms_to_accuracy(self, plus / 3, other / 3, wavenumber, VALUE_ALONE, accuracy);
        diagonal[i] = own[plus];
        add_terms(&diagonal[i], 1, &own[other]);
        add_terms(&diagonal[i], -2, &pair.sides[plus % 3][other % 3]);
    }
    job_release(work, own);
    return diagonal;
}

@ An operator's entry is a combination of the six.

@c
scalar combine_terms(const six_terms *weights, const six_terms *values)
{
    scalar sum = 0;
    for (size_t term = 0; term < TERM_COUNT; term++) {
        sum += weights->of[term] * values->of[term];
    }
    return sum;
}
