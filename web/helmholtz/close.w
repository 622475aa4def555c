@* Pairs that touch or are close.
Let $\lambda_a(x)$ and $\mu_b(y)$ be the barycentric coordinates in the test triangle~$T$ and the
trial triangle~$T'$. Every entry of every operator is made of the means over $T\times T'$ of
$$\lambda_a\,\mu_b\,G\qquad\hbox{and}\qquad\lambda_a\,\mu_b\,\nabla G,$$
which we call the pair's {\it moments\/}. There are 9 of the first kind, and 27 of the second. A
request says what errors can be borne in each kind, and the answer says what errors there may be.
Here those are sums over all the moments of a kind. What matters is only how they show in an entry
(\see{leverage}), and a later chapter makes use of that.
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
    double scalar_part; /* of the value's effect, which comes through the sum of the moments */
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
static double radial_mean(int m, int j, int q)
{
    if (m == 0) {
        return j == 2;
    }
    double above = 1, below = 1;
    for (int k = 5 - m; k <= 4; k++) {
        above *= k;
    }
    for (int k = m; k + j <= m + 1; k++) {
        above *= k;
    }
    for (int k = 5 - m + j; k <= 6; k++) {
        below *= k + q;
    }
    return above / below;
}

@ So a cone turns the series for $G$ into three series, one for each~$j$, to be summed on its base.
The gradient of $R^q$ has degree $q-1$, and gets three of its own. We stop when the terms are
falling by half or more and are negligible, so that all the rest is less than the last. In units of
the reach $R\le1$, and the gradient of a term is at most $p$ times its coefficient. For a long wave
the part of an entry that radiates is only $\abs k^3$ of the whole (\see{radiating part}), and a
term must be negligible beside that too.

@d NEGLIGIBLE_TERM 0.1 /* of the tolerance; further terms are cheaper than further panels */

@c
typedef struct {
    size_t count;
    double coefficient[2][2][MOST_POWERS][3]; /* value or gradient; real or imaginary; $p$; $j$ */
    double left_out;
} cone_series;
@#
static void expand_kernel(int m, scalar k, size_t parts, double tolerance, cone_series *expansion)
{
    const double modulus = cabs(k);
    const double negligible = NEGLIGIBLE_TERM * tolerance * fmin(1, pow(modulus, 3));
    scalar term = 1 / (4 * M_PI);
    double size = creal(term);
    int p = 0;
    do {
        for (int is_gradient = 0; is_gradient <= (parts == WITH_GRADIENT); is_gradient++) {
            for (int j = 0; j < 3; j++) {
                const scalar product = term * radial_mean(m, j, p - 1 - is_gradient);
                expansion->coefficient[is_gradient][0][p][j] = creal(product);
                expansion->coefficient[is_gradient][1][p][j] = cimag(product);
            }
        }
        term *= I * k * (1.0 / ++p);
        size *= modulus / p;
        expansion->left_out = 2 * p * size;
    } while (p < MOST_POWERS && (p < 2 + 2 * modulus || expansion->left_out > negligible));
    expansion->count = (size_t)p;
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

@ Here is the integrand on the base, for observers with the coordinates $\lambda_a$. If $S_j$ is the
$j$th series, weighted by $\mu_b(\eta)$ and averaged over the source, the moment is the product
$\lambda_a\mu_b$ multiplied out. All its factors but the series are real, so we can treat the real
and the imaginary parts alike.

@c
typedef struct {
    const base_integral *base;
    const power_table *table;
    const in_lanes *lambda;
    panel_values *values;
} observation;
@#
static const double *powers_of(const power_table *table, size_t part, size_t p, size_t c)
{
    return part == 0 ? table->value[p][c] : table->gradient[p][c].x[part - 1];
}
@#
static void observe(const observation *task)
{
    const base_integral *base = task->base;
    for (size_t k = 0; k < 2 * base->parts; k++) {
        const size_t part = k / 2, is_imaginary = k % 2;
        in_lanes sums[3][3], totals[2]; /* $S_j$ for each $b$, and summed over $b$ */
        @<Sum the three series@>@;
        EACH_LANE {
            totals[0][q] = sums[0][0][q] + sums[0][1][q] + sums[0][2][q];
            totals[1][q] = sums[1][0][q] + sums[1][1][q] + sums[1][2][q];
        }
        for (size_t ab = 0; ab < 9; ab++) {
            const size_t a = ab / 3, b = ab % 3;
            EACH_LANE {
                task->values->of[2 * (9 * part + ab) + is_imaginary][q] =
                    task->lambda[a][q] * (sums[2][b][q] + base->tip[1][b] * totals[1][q]) +
                    base->tip[0][a] * sums[1][b][q] + base->tips[a][b] * totals[0][q];
            }
        }
    }
}
@#
FOR_EACH_PROCESSOR(observe, observation)@;

@ A corner that the source has lost has no series. We give it one term, of weight zero.

@<Sum the three series@>=
for (size_t b = 0, c = 0; b < 3; b++) {
    const bool is_there = c < base->source->count && base->source->corner[c] == b;
    const double @[(*weights)@][3] = base->expansion->coefficient[part > 0][is_imaginary];
    const double *power = powers_of(task->table, part, 0, is_there ? c : 0);
    in_lanes first, second, third;
    EACH_LANE {
        first[q] = is_there * weights[0][0] * power[q];
        second[q] = is_there * weights[0][1] * power[q];
        third[q] = is_there * weights[0][2] * power[q];
    }
    for (size_t p = 1; is_there && p < base->expansion->count; p++) {
        power = powers_of(task->table, part, p, c);
        EACH_LANE {
            first[q] += weights[p][0] * power[q];
            second[q] += weights[p][1] * power[q];
            third[q] += weights[p][2] * power[q];
        }
    }
    EACH_LANE {
        sums[0][b][q] = first[q];
        sums[1][b][q] = second[q];
        sums[2][b][q] = third[q];
    }
    c += is_there;
}

@ A segment is one adaptive integral. A triangle is swept by segments parallel to its first side,
and so is two, one inside the other. That is far better than cutting it into smaller and smaller
triangles. When a plate lies a hundredth of a triangle above another, the integrand has ridges along
the shadows of the source's sides. To pave a ridge takes hundreds of triangles, but a segment
crosses it in a dozen panels.
@^iterated integral@>

@c
static void along_segment(const void *context, const in_lanes t, panel_values *values)
{
    const base_integral *base = context;
    const face *observer = base->observer;
    const double starts[] = {1 - base->sweep, 0, base->sweep};
    const double slopes[] = {-starts[0], starts[0], 0};
    power_request asked = {{{{0}}}, base->source, base->expansion->count, base->parts};
    in_lanes lambda[3] = {{0}};
    for (size_t c = 0; c < observer->count; c++) {
        EACH_LANE {
            const double at = lambda[observer->corner[c]][q] = starts[c] + slopes[c] * t[q];
            to_lane(&asked.x, q, along(from_lane(&asked.x, q), at, observer->at[c]));
            values->error[q] = base->rounding;
        }
    }
    power_table table;
    tabulate_powers(base->rule->chosen, &asked, &table);
    observe_on(base->rule->chosen,
               &@[(observation){base, &table, (const in_lanes *)lambda, values}@]);
}
@#
static void across_triangle(const void *context, const in_lanes s, panel_values *values)
{
    base_integral line = *(const base_integral *)context;
    const vector_function f = {along_segment, &line, 18 * line.parts, 1};
    for (size_t q = 0; q < LANE_COUNT; q++) {
        double sums[MOST_VALUES];
        line.sweep = s[q];
        values->error[q] =
            2 * (1 - s[q]) * integrate_adaptively(line.rule, f, line.tolerance, sums);
        for (size_t k = 0; k < f.count; k++) {
            values->of[k][q] = 2 * (1 - s[q]) * sums[k];
        }
    }
}

@ Along a segment from $a$ to $b$, of length~$l$, we can tell how smooth the integrand is. Continued
to complex points, it is singular only where the distance to some $y$ of the source vanishes. That
happens on the ellipse with foci $a$ and $b$ that passes through~$y$, so the Legendre coefficients
fall at the rate $\rho$ for which $\rho+1/\rho$ is the least value of $2(\abs{y-a}+\abs{y-b})/l$.
This function of $y$ is convex. So it lies above its tangent plane at the best corner, and a plane
is lowest at a corner. We claim no rate above~3, which the wave itself keeps from the 14th
coefficient on.
@^Bernstein ellipse@>

@d FASTEST_RATE 3

@c
static double rate_along(const face *observer, const face *source)
{
    const vector3 a = observer->at[0], b = observer->at[1];
    vector3 best = {{0}};
    double least = INFINITY;
    for (const vector3 *y = source->at; y < source->at + source->count; y++) {
        const double sum = magnitude(minus(*y, a)) + magnitude(minus(*y, b));
        best = sum < least ? *y : best;
        least = fmin(least, sum);
    }
    const vector3 slope = along(times(1 / magnitude(minus(best, a)), minus(best, a)),
                                1 / magnitude(minus(best, b)), minus(best, b));
    double lowest = least;
    for (const vector3 *y = source->at; y < source->at + source->count; y++) {
        lowest = fmin(lowest, least + dot(slope, minus(*y, best)));
    }
    const double axis = fmax(1, lowest / magnitude(minus(b, a)));
    return fmin(FASTEST_RATE, axis + sqrt(axis * axis - 1));
}

@ An observer that is a single point is the start of a segment, and one lane has the answer.

@c
static double integrate_base(const base_integral *base, moment_block *block)
{
    const size_t corners = base->observer->count;
    const vector_function f = {corners == 3 ? across_triangle : along_segment, base,
        18 * base->parts, corners == 2 ? rate_along(base->observer, base->source) : 1};
    if (corners > 1) {
        return integrate_adaptively(base->rule, f, base->tolerance, (double *)block->of);
    }
    const in_lanes start = {0};
    panel_values values;
    along_segment(base, start, &values);
    for (size_t k = 0; k < f.count; k++) {
        ((double *)block->of)[k] = values.of[k][0];
    }
    return values.error[0];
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
static double growth_of_series(const cone_list *pair, scalar wavenumber)
{
    const double k = cabs(wavenumber) * pair->reach;
    double growth = 0, term = 1;
    for (int p = 0; p < MOST_POWERS && term > DBL_EPSILON; p++) {
        growth += term * radial_mean((int)pair->shared, 2, p - 1) / (p + 1);
        term *= k / (p + 1);
    }
    return growth;
}
@#
static double rounding_in(const cone *piece, double growth)
{
    return DBL_EPSILON * fmax(1, growth) * cancellation_in(&piece->faces[!is_exchanged(piece)]) /
           (4 * M_PI);
}
@#
error_pair close_rounding(const cone_list *pair, scalar wavenumber)
{
    const double error = rounding_in(pair->cones, growth_of_series(pair, wavenumber)) / pair->reach;
    return @[(error_pair){error, error / pair->reach}@];
}

@ The moments of the pair are those of its cones, each with its share. In units of the reach the
value and the gradient are of one size, so one tolerance does for both. A triangle's two integrals
get half of it each.

@c
pair_moments close_moments(const panel_rule *rule, const cone_list *pair, moment_request asked)
{
    const size_t m = pair->shared, parts = m == 3 ? VALUE_ALONE : asked.parts;
    const double reach = pair->reach, growth = growth_of_series(pair, asked.wavenumber);
    const double tolerance = reach * fmin(asked.tolerance.value, reach * asked.tolerance.gradient);
    cone_series expansion;
    expand_kernel((int)m, asked.wavenumber * reach, parts, tolerance, &expansion);
    pair_moments result = {{{{0}}}, {0, 0}};
    double error = expansion.left_out;
    for (const cone *piece = pair->cones; piece < pair->cones + pair->count; piece++) {
        const size_t own = is_exchanged(piece);
        base_integral base = {rule, &expansion, m, parts, &piece->faces[own], &piece->faces[!own],
            {{0}}, {{0}}, rounding_in(piece, growth), tolerance / 2, 0};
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
