@* A kernel that separates.
In \see{separation} we took the paper's Green's function apart by hand. Here we do it for the
whole family $G=(1-\abs{x-x'}^2/R^2)^d$, on any mesh. Measure $x$ from the centre of the mesh in
units of~$R$, and put $s=\abs x^2$. Then $1-\abs{x-x'}^2=1-s-s'+2x\cdot x'$, and its $d$th power is
a short sum
$$G(x,x')=\sum_{p,q}\Gamma_{pq}\,g_p(x)\,g_q(x'),$$
where the $g_p$ are the monomials of degree at most $d$ in the four variables $x_1$, $x_2$, $x_3$
and~$s$. There are 5, 15 or~35 of them for $d=1$, 2 or~3, however fine the mesh.
\label{monomials}
@^Green's function@>
@^monomials@>

@(monomials.h@>=
#ifndef SINGVER_MONOMIALS_H
#define SINGVER_MONOMIALS_H
#include "linalg/dense.h"
#include "surface/mesh.h"
enum { MAX_DEGREE = 3, MAX_MONOMIALS = 35 };
typedef struct {
    vector3 centre;
    double radius;
    int degree;
    size_t count, axis_count;
    size_t axes[3]; /* the directions in which the mesh has any extent */
    int powers[MAX_MONOMIALS][4];
} monomial_set;
monomial_set monomials_for(const singver_mesh *mesh, int degree, double radius_squared);
void monomials_at(const monomial_set *set, vector3 x, double *values);
dense green_coefficients(job *work, const monomial_set *set, double bend);
dense mixed_derivative(job *work, const monomial_set *set, dense gamma, size_t c, size_t c_prime);
#endif

@ On a mesh that lies in a coordinate plane one variable is zero, and so is that component of every
current. We drop both.

@c
#include "surface/monomials.h"
#include <assert.h>
#include <string.h>
@;
monomial_set monomials_for(const singver_mesh *mesh, int degree, double radius_squared)
{
    assert(degree >= 1 && degree <= MAX_DEGREE && radius_squared > 0);
    monomial_set set = {0};
    vector3 extent;
    mesh_bounds(mesh, &set.centre, &extent);
    set.radius = sqrt(radius_squared);
    set.degree = degree;
    int most[3] = {0};
    for (size_t c = 0; c < 3; c++) {
        if (extent.x[c] > 1e-10 * magnitude(extent)) {
            set.axes[set.axis_count++] = c;
            most[c] = set.degree;
        }
    }
    for (int code = 0; code < 256; code++) { /* four powers, in base 4 */
        const int p[4] = {code % 4, code / 4 % 4, code / 16 % 4, code / 64};
        if (p[0] <= most[0] && p[1] <= most[1] && p[2] <= most[2] &&
            p[0] + p[1] + p[2] + p[3] <= set.degree) {
            memcpy(set.powers[set.count++], p, sizeof p);
        }
    }
    return set;
}

@ The monomials are evaluated together, from a table of powers.

@c
void monomials_at(const monomial_set *set, vector3 x, double *values)
{
    x = times(1 / set->radius, minus(x, set->centre));
    const double variables[4] = {x.x[0], x.x[1], x.x[2], dot(x, x)};
    double table[4][MAX_DEGREE + 1];
    for (size_t v = 0; v < 4; v++) {
        table[v][0] = 1;
        for (size_t k = 1; k <= MAX_DEGREE; k++) {
            table[v][k] = table[v][k - 1] * variables[v];
        }
    }
    for (size_t p = 0; p < set->count; p++) {
        const int *power = set->powers[p];
        values[p] =
            table[0][power[0]] * table[1][power[1]] * table[2][power[2]] * table[3][power[3]];
    }
}

@ Polynomials are coefficient vectors, and multiplying by variable~$v$ is a matrix $M_v$ of zeros
and ones. It may discard what leaves the set, since we shall never ask for such a product.

@c
static dense multiplier(job *work, const monomial_set *set, size_t variable)
{
    const dense m = dense_new(work, set->count, set->count, false);
    for (size_t q = 0; q < set->count; q++) {
        int raised[4];
        memcpy(raised, set->powers[q], sizeof raised);
        raised[variable]++;
        for (size_t p = 0; p < set->count; p++) {
            dense_set(m, p, q, memcmp(raised, set->powers[p], sizeof raised) == 0);
        }
    }
    return m;
}

@ Starting from the constant 1, each factor $1-s-s'+2x\cdot x'$ turns $\Gamma$ into
$\Gamma-M_s\Gamma-\Gamma M_s^T+2\sum_cM_c\Gamma M_c^T$. A kernel whose $1/R^2$ is |bend| times
that of the set has the three new terms multiplied by |bend|.

@c
dense green_coefficients(job *work, const monomial_set *set, double bend)
{
    const dense by_s = multiplier(work, set, 3);
    dense gamma = dense_new(work, set->count, set->count, false);
    dense_set(gamma, 0, 0, 1);
    for (int factor = 0; factor < set->degree; factor++) {
        const dense next = dense_copy(work, gamma, false);
        dense_update(work, next, -bend, by_s, AS_IS, gamma, AS_IS);
        dense_update(work, next, -bend, gamma, AS_IS, by_s, TRANSPOSED);
        for (size_t c = 0; c < 3; c++) {
            const dense by_x = multiplier(work, set, c);
            dense_update(work, next, 2 * bend, dense_product(work, by_x, AS_IS, gamma, AS_IS),
                         AS_IS, by_x, TRANSPOSED);
        }
        gamma = next;
    }
    return gamma;
}

@ Differentiation is a matrix too. The partial derivative by one of the four variables is $M_v^T$
with each column weighted by its power, and by the chain rule
$\partial/\partial x_c$ acts as $D_c=\partial_c+2M_c\partial_s$.

@c
static dense partial_derivative(job *work, const monomial_set *set, size_t variable)
{
    const dense powers = dense_new(work, set->count, 1, false);
    for (size_t p = 0; p < set->count; p++) {
        powers.data[p] = set->powers[p][variable];
    }
    return dense_turned(work, dense_scaled(work, powers, multiplier(work, set, variable)),
                        TRANSPOSED);
}
@#
static dense derivative(job *work, const monomial_set *set, size_t axis)
{
    const dense d = partial_derivative(work, set, axis);
    dense_update(work, d, 2, multiplier(work, set, axis), AS_IS, partial_derivative(work, set, 3),
                 AS_IS);
    return d;
}

@ So $\partial^2G/\partial x_c\,\partial x'_{c'}$ has the coefficients $D_c\Gamma D_{c'}^T/R^2$, in
the mesh's own units. Components are counted among the axes that the mesh has.

@c
dense mixed_derivative(job *work, const monomial_set *set, dense gamma, size_t c, size_t c_prime)
{
    const dense d_c = derivative(work, set, set->axes[c]);
    const dense half = dense_product(work, d_c, AS_IS, gamma, AS_IS);
    const dense both = dense_new(work, set->count, set->count, false);
    dense_update(work, both, 1 / (set->radius * set->radius), half, AS_IS,
                 derivative(work, set, set->axes[c_prime]), TRANSPOSED);
    return both;
}
