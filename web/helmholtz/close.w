@* Pairs that touch or are close.
Let $\lambda_a(x)$ and $\mu_b(y)$ be the barycentric coordinates in the test triangle~$T$ and the
trial triangle~$T'$. Every entry of every operator is made of the means over $T\times T'$ of
$$\lambda_a\,\mu_b\,G\qquad\hbox{and}\qquad\lambda_a\,\mu_b\,\nabla G,$$
which we call the pair's {\it moments\/}. There are 9 of the first kind, and 27 of the second. A
request says what errors can be borne in each kind, as sums over all of them, and the answer says
what errors there may be.
\label{pair moments}
@^moments of a pair@>

@(close.h@>=
#ifndef SINGVER_CLOSE_H
#define SINGVER_CLOSE_H
#include "helmholtz/adaptive.h"
#include "helmholtz/powers.h"
#include "linalg/dense.h"
typedef struct {
    double value, gradient;
} error_pair;
typedef struct {
    scalar wavenumber;
    size_t parts; /* |VALUE_ALONE| or |WITH_GRADIENT| */
    error_pair tolerance; /* infinite for a kind that is not used */
} moment_request;
typedef struct {
    scalar mean[WITH_GRADIENT][3][3]; /* by part, by $a$ and by $b$ */
    error_pair error;
} pair_moments;
pair_moments close_moments(const panel_rule *rule, const cone_list *pair, moment_request asked);
error_pair close_rounding(const cone_list *pair, scalar wavenumber);
#endif

@ A point of a cone of~\see{cones} lies between a point $(z,z)$, where $z$ is on the shared corner,
edge or triangle, and a point $(\xi,\eta)$ of the base:
$$x=(1-\rho)\,z+\rho\,\xi,\qquad y=(1-\rho)\,z+\rho\,\eta,\qquad\hbox{so that}\qquad
x-y=\rho\,(\xi-\eta).$$
The distance does not depend on~$z$, and $\rho$ is only a factor in it. The shared part has
dimension $m-1$ and the base has $4-m$, so $\rho$ has the density $\rho^{4-m}(1-\rho)^{m-1}$, up to
a constant. That is at least one power of~$\rho$, and cancels the singularity of~$G$. For $m\le2$ it
cancels that of~$\nabla G$ too. A flat triangle with itself needs no gradient, since there $\nabla
G$ and the currents lie in one plane, and the principal value of the MFIE's integral is zero.
@^Duffy's transformation@>

Now $\lambda_a(x)=(1-\rho)\lambda_a(z)+\rho\lambda_a(\xi)$, and likewise~$\mu_b$. So if the kernel
is a power~$R^q$, the integrals over $z$ and $\rho$ can be done by hand. The mean of
$\rho^{q+j}(1-\rho)^{2-j}$ is a ratio of Beta functions, which for whole numbers is
$$B_j(q)={4!\over(4-m)!}\;{(m+1-j)!\over(m-1)!}\;{(4-m+q+j)!\over(6+q)!}.$$
With $m=0$ there is no $z$ and $\rho=1$, so $B_2=1$ and the others vanish.

@c
#include "helmholtz/close.h"
#include <gsl/gsl_math.h>
#include <string.h>
@;
static double radial_mean(size_t m, size_t j, int q)
{
    if (m == 0) {
        return j == 2;
    }
    double mean = 1;
    for (size_t k = 5 - m; k <= 4; k++) {
        mean *= (double)k;
    }
    for (size_t k = m; k + j <= m + 1; k++) {
        mean *= (double)k;
    }
    for (size_t k = 5 - m + j; k <= 6; k++) {
        mean /= (double)k + q;
    }
    return mean;
}

@ So a cone turns the series for $G$ into three series, one for each~$j$, to be summed on its base.
The gradient of $R^q$ has degree $q-1$, and gets three of its own. We stop when the terms are
falling by half or more and are negligible, so that all the rest is less than the last. In units of
the reach $R\le1$, and the gradient of a term is at most $p$ times its coefficient.

@d NEGLIGIBLE_TERM 1e-3 /* of the tolerance; further terms are cheap, unlike further panels */

@c
typedef struct {
    size_t count;
    scalar coefficient[3][2][MOST_POWERS]; /* by $j$, for the value or the gradient, and by $p$ */
    double left_out;
} cone_series;
@#
static void expand_kernel(size_t m, scalar k, size_t parts, double tolerance,
                          cone_series *expansion)
{
    scalar term = 1 / (4 * M_PI);
    size_t p = 0;
    do {
        for (size_t j = 0; j < 3; j++) {
            expansion->coefficient[j][0][p] = term * radial_mean(m, j, (int)p - 1);
            expansion->coefficient[j][1][p] =
                parts == WITH_GRADIENT ? term * radial_mean(m, j, (int)p - 2) : 0;
        }
        term *= I * k / (double)++p;
        expansion->left_out = 2 * (double)p * cabs(term);
    } while (p < MOST_POWERS && ((double)p < 2 + 2 * cabs(k) ||
                                 expansion->left_out > NEGLIGIBLE_TERM * tolerance));
    expansion->count = p;
}

@ On the base, we integrate exactly over the face that has more corners, or else over the longer
one, and call it the {\it source}. The other is the {\it observer}. If the triangles touch, the
observer is a point or a segment: so of the four integrals at most one is left to quadrature.
Exchanging $T$ and $T'$ transposes the moments and changes the sign of the gradient, so the observer
may belong to either.

@c
typedef struct {
    const panel_rule *rule;
    const cone_series *expansion;
    size_t shared, parts;
    const face *observer, *source;
    double tip[2][3]; /* the means of $\lambda_a(z)$ and $\mu_b(z)$ */
    double tips[3][3]; /* and of their products */
    double rounding, tolerance;
    double sweep; /* the barycentric coordinate that is fixed, while a triangle is swept */
} base_integral;
typedef struct {
    scalar of[WITH_GRADIENT][3][3];
} moment_block;

@ Here is the integrand on the base, for an observer at the barycentric coordinates~|at|. If $S_j$
is the $j$th series, weighted by $\mu_b(\eta)$ and averaged over the source, the moment is the
product $\lambda_a\mu_b$ multiplied out.

@c
static double observe(const base_integral *base, const double *at, double *values)
{
    vector3 x = {{0}};
    double lambda[3] = {0};
    for (size_t c = 0; c < base->observer->count; c++) {
        x = along(x, at[c], base->observer->at[c]);
        lambda[base->observer->corner[c]] = at[c];
    }
    power_table table;
    table.count = base->expansion->count;
    table.parts = base->parts;
    tabulate_powers(base->source, x, &table);
    for (size_t part = 0; part < base->parts; part++) {
        scalar sums[3][3] = {{0}}, totals[3] = {0}; /* $S_j$ for each $b$, and summed over $b$ */
        @<Sum the three series@>@;
        for (size_t a = 0; a < 3; a++) {
            for (size_t b = 0; b < 3; b++) {
                ((scalar *)values)[9 * part + 3 * a + b] =
                    lambda[a] * (sums[2][b] + base->tip[1][b] * totals[1]) +
                    base->tip[0][a] * sums[1][b] + base->tips[a][b] * totals[0];
            }
        }
    }
    return base->rounding;
}

@ Triangles that do not touch have only the last of them.

@<Sum the three series@>=
for (size_t j = base->shared > 0 ? 0 : 2; j < 3; j++) {
    const scalar *coefficients = base->expansion->coefficient[j][part > 0];
    for (size_t c = 0; c < base->source->count; c++) {
        scalar sum = 0;
        for (size_t p = 0; p < table.count; p++) {
            sum += coefficients[p] * table.mean[part][c][p];
        }
        totals[j] += sums[j][base->source->corner[c]] = sum;
    }
}

@ A segment is one adaptive integral. A triangle is swept by segments parallel to its first side,
and so is two, one inside the other. That is far better than cutting it into smaller and smaller
triangles. When a plate lies a hundredth of a triangle above another, the integrand has ridges along
the shadows of the source's sides. To pave a ridge takes hundreds of triangles, but a segment
crosses it in a dozen panels.
@^iterated integral@>

@c
static double along_segment(const void *context, double t, double *values)
{
    const base_integral *base = context;
    const double at[] = {(1 - base->sweep) * (1 - t), (1 - base->sweep) * t, base->sweep};
    return observe(base, at, values);
}
@#
static double across_triangle(const void *context, double s, double *values)
{
    base_integral line = *(const base_integral *)context;
    line.sweep = s;
    const vector_function f = {along_segment, &line, 18 * line.parts};
    const double error = integrate_adaptively(line.rule, f, line.tolerance, values);
    for (size_t k = 0; k < f.count; k++) {
        values[k] *= 2 * (1 - s);
    }
    return 2 * (1 - s) * error;
}
@#
static double integrate_base(const base_integral *base, moment_block *block)
{
    const size_t corners = base->observer->count;
    const vector_function f =
        {corners == 3 ? across_triangle : along_segment, base, 18 * base->parts};
    return corners == 1 ? along_segment(base, 0, (double *)block->of)
                        : integrate_adaptively(base->rule, f, base->tolerance, (double *)block->of);
}

@ Rounding limits what can be asked. The closed forms cancel, and so does the series, whose terms
grow to about $e^{\abs kR}$ before they fall. In a cone they are damped again by the powers
of~$\rho$, and what is left is the mean of~$e^{\abs k\rho}/\rho$.

@c
static bool is_exchanged(const cone *piece)
{
    const face *faces = piece->faces;
    return faces[0].count != faces[1].count ? faces[0].count > faces[1].count
                                            : face_length(&faces[0]) > face_length(&faces[1]);
}
@#
static double rounding_in(const cone_list *pair, const cone *piece, scalar wavenumber)
{
    const double k = cabs(wavenumber) * pair->reach;
    double growth = 0, term = 1;
    for (int p = 0; p < MOST_POWERS && term > DBL_EPSILON; p++) {
        growth += term * (pair->shared > 0 ? radial_mean(pair->shared, 2, p - 1) : 1) / (p + 1);
        term *= k / (p + 1);
    }
    return DBL_EPSILON * fmax(1, growth) * cancellation_in(&piece->faces[!is_exchanged(piece)]) /
           (4 * M_PI);
}
@#
error_pair close_rounding(const cone_list *pair, scalar wavenumber)
{
    const double error = rounding_in(pair, pair->cones, wavenumber) / pair->reach;
    return @[(error_pair){error, error / pair->reach}@];
}

@ The moments of the pair are those of its cones, each with its share. In units of the reach the
value and the gradient are of one size, so one tolerance does for both. A triangle's two integrals
get half of it each.

@c
pair_moments close_moments(const panel_rule *rule, const cone_list *pair, moment_request asked)
{
    const size_t m = pair->shared, parts = m == 3 ? VALUE_ALONE : asked.parts;
    const double reach = pair->reach;
    const double tolerance = reach * fmin(asked.tolerance.value, reach * asked.tolerance.gradient);
    cone_series expansion;
    expand_kernel(m, asked.wavenumber * reach, parts, tolerance, &expansion);
    pair_moments result = {{{{0}}}, {0, 0}};
    double error = expansion.left_out;
    for (const cone *piece = pair->cones; piece < pair->cones + pair->count; piece++) {
        const size_t own = is_exchanged(piece);
        base_integral base = {rule, &expansion, m, parts, &piece->faces[own], &piece->faces[!own],
            {{0}}, {{0}}, rounding_in(pair, piece, asked.wavenumber), tolerance / 2, 0};
        @<Average the coordinates over the shared part@>@;
        moment_block block;
        error += piece->portion * integrate_base(&base, &block);
        @<Add the block to the moments, the right way round@>@;
    }
    result.error = @[(error_pair){error / reach, error / (reach * reach)}@];
    return result;
}

@ On a simplex with $m$ corners, a barycentric coordinate has the mean $1/m$. A product of two has
the mean $1/m(m+1)$, or twice that if they are the same.

@<Average the coordinates over the shared part@>=
for (size_t k = 0; k < m; k++) {
    base.tip[0][pair->common[k][own]] = base.tip[1][pair->common[k][!own]] = 1 / (double)m;
    for (size_t l = 0; l < m; l++) {
        base.tips[pair->common[k][own]][pair->common[l][!own]] =
            (k == l ? 2 : 1) / (double)(m * (m + 1));
    }
}

@ This also returns to the units of the mesh.

@<Add the block to the moments, the right way round@>=
for (size_t part = 0; part < parts; part++) {
    const double factor = piece->portion / reach * (part == 0 ? 1 : (own == 0 ? 1 : -1) / reach);
    for (size_t a = 0; a < 3; a++) {
        for (size_t b = 0; b < 3; b++) {
            result.mean[part][a][b] +=
                factor * (own == 0 ? block.of[part][a][b] : block.of[part][b][a]);
        }
    }
}
