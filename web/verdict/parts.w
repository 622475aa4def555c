@* What radiates, and what is far.
A part that is measured on its own scale needs a bound on that scale. Call a quadrature rule {\it
consistent\/} if it is exact for linear functions and no worse for quadratics than the centroid
alone. This chapter finds what such a rule can do to an entry whose kernel is smooth: because its
triangles are apart, or because we look only at the part that radiates.
\label{smooth parts}
@^consistent rule@>

Seen from afar, a basis function is a dipole. It moves the charge~$l$ from the centroid of one
triangle, through the middle of its edge, to the centroid of the other; so its {\it strength\/}~$p$
is $l$ times the length of that path. A consistent rule keeps the charge of each triangle and its
centre, and therefore keeps the dipole. What it may lose is the second moment, $l\sigma^2$ on each
triangle, where $\sigma^2=(a^2+b^2+c^2)/36$ is the variance of a triangle with those sides. Suppose
that a derivative multiplies the kernel by at most~$\kappa$. By Taylor's theorem the function's
field then errs by at most the fraction
$$\kappa s,\qquad\hbox{where}\quad s={l\,(\sigma_+^2+\sigma_-^2)\over2p}$$
is its {\it spread}, which is a seventh of a side if the triangles are equilateral. In an entry both
functions err, so with the weights $w$ of~\see{six terms} it is off by at most
$$\abs G\,\bigl(\abs{w_{\rm vector}}+\kappa\abs{w_{\rm turned}+w_{\rm curl}}+
\kappa^2\abs{w_{\rm scalar}}\bigr)\,p_i\,p_j\,\bigl((1+\kappa s_i)(1+\kappa s_j)-1\bigr).$$
The last factor is of the order of $kh+h/D$ at the distance~$D$. So however small a far entry is, a
consistent rule gets it nearly right.
@^spread of a basis function@>

@(parts.h@>=
#ifndef SINGVER_PARTS_H
#define SINGVER_PARTS_H
#include "verdict/accuracy.h"
typedef struct {
    size_t line, first, count; /* the places from |first| on */
    const double *error[2], *right[2]; /* real and imaginary parts, on the scale of the diagonal */
    const double *distance;
} entry_stretch;
typedef struct {
    double xx, xy, yy; /* over all the entries */
    double far_xx, far_xy, far_yy, far_ss, bounds; /* over those whose triangles cannot touch */
    double xs, ys, ss;
} radiating_sums;
typedef struct {
    processor chosen;
    double *middle[3], *radius; /* of each unknown's edge, and of a ball there that holds it */
    double *charge, *strength, *spread; /* $l$ and $p$, on the scale of the diagonal; and $s$ */
    double k, growth, weights[3]; /* for $\kappa^0$, $\kappa^1$ and $\kappa^2$ */
    scalar phase; /* of the matrix's factor; 0 if what radiates cannot be set apart */
    radiating_sums total;
} dipole_table;
dipole_table make_dipoles(job *work, const reference_operator *exact);
void bound_entries(const dipole_table *dipoles, const entry_stretch *entries, double *bounds,
                   radiating_sums *sums);
void add_radiating_sums(dipole_table *dipoles, const radiating_sums *more);
part_error radiating_error(const job *work, const dipole_table *dipoles);
part_error far_error(const job *work, const entry_survey *found, size_t range);
#endif

@ For a real wavenumber, $G=\cos(kR)/4\pi R+i\sin(kR)/4\pi R$, and the {\it radiating part\/} of the
matrix is what comes from the sine. If all the weights have one phase, we can divide by it and take
the imaginary part. In a CFIE they have not, and one equation's radiating part lies under the
other's singular integrals. There, and with a loss, the far entries must speak for it.
\label{radiating part}
@^radiating part@>

@c
#include "verdict/parts.h"
#include "singular/loops.h"
#include <gsl/gsl_math.h>
@;
static scalar common_phase(const job *work, const pair_plan *plan)
{
    scalar phase = 0;
    bool is_common = cimag(plan->form.wavenumber) == 0;
    for (size_t term = 0; term < TERM_COUNT; term++) {
        const scalar weight = plan->weights.of[term], own = weight != 0 ? weight / cabs(weight) : 0;
        is_common &= fabs(cimag(own * conj(phase))) <= work->limit->five_digits;
        phase = own != 0 ? own : phase;
    }
    return !is_common ? 0 : plan->form.is_conjugate ? conj(phase) : phase;
}

@ The bounds do not count on a loss, and they allow for a wave that grows.

@c
dipole_table make_dipoles(job *work, const reference_operator *exact)
{
    const size_t n = exact->matrix.rows;
    const scalar k = exact->plan.form.wavenumber, *w = exact->plan.weights.of;
    double *all = NEW(work, double, 7 * n);
    const dipole_table dipoles = {exact->shape.chosen, {all, all + n, all + 2 * n}, all + 3 * n,
        all + 4 * n, all + 5 * n, all + 6 * n, cabs(k),
        fmax(1, exp(-cimag(k) * exact->shape.diameter)),
        {cabs(w[VECTOR_TERM]), cabs(w[TURNED_TERM] + w[CURL_TERM]), cabs(w[SCALAR_TERM])},
        common_phase(work, &exact->plan), {@[.xx@] = 0}};
    for (size_t i = 0; i < n; i++) {
        @<Describe unknown |i| as a dipole@>@;
    }
    return dipoles;
}

@ The corner that is opposite the edge is three times as far from its middle as the centroid is.

@<Describe unknown |i| as a dipole@>=
const singver_mesh *mesh = exact->shape.mesh;
const vector3 middle = side_midpoint(mesh, mesh->sides[2 * i]);
const double length = side_length(mesh, mesh->sides[2 * i]);
double path = 0, variance = 0;
dipoles.radius[i] = length / 2;
for (size_t half = 2 * i; half < 2 * i + 2; half++) {
    const facet *triangle = &exact->shape.facets[mesh->sides[half] / 3];
    const double *sides = triangle->lengths, step = magnitude(minus(triangle->centre, middle));
    path += step;
    variance += (sides[0] * sides[0] + sides[1] * sides[1] + sides[2] * sides[2]) / 36;
    dipoles.radius[i] = fmax(dipoles.radius[i], 3 * step);
}
for (size_t c = 0; c < 3; c++) {
    dipoles.middle[c][i] = middle.x[c];
}
dipoles.charge[i] = length * exact->units[i] / exact->scale[i];
dipoles.strength[i] = dipoles.charge[i] * path;
dipoles.spread[i] = variance / (2 * path);

@ Here is the bound, for a kernel of a given |size|.

@c
static inline double rule_error_in(const dipole_table *dipoles, size_t i, size_t j, double size,
                                   double kappa)
{
    const double *w = dipoles->weights, *s = dipoles->spread;
    return size * (w[0] + kappa * (w[1] + kappa * w[2])) * dipoles->strength[i] *
           dipoles->strength[j] * kappa * (s[i] + s[j] + kappa * s[i] * s[j]);
}

@ For the whole kernel $\kappa=\abs k+2/D$, where $D$ is the gap between the two functions' balls.
If the balls meet there is no bound, and we make it huge.

The radiating kernel is $k/4\pi$ times a mean of plane waves, so for it $\kappa=k$ at any distance.
But we have supposed that one rule serves all four pairs of an entry. A solver may change its rule
at some distance, and in a shell one side thick the errors of the four then do not cancel. The
second derivative of $\sin(kR)/kR$ is at most $k^2/3$, so each pair errs by at most
$k^2(\sigma^2+\sigma'^2)/6$ of $k/4\pi$, which is about half of the entry's radiating part. We allow
that for one such shell. For triangles that may touch we have no bound at all, since a sound solver
may keep only a term or two of the kernel's series there.

@c
typedef struct {
    const dipole_table *dipoles;
    const entry_stretch *entries;
    double *bounds;
    radiating_sums *sums;
} bound_task;
@#
static void bound_stretch(const bound_task *task)
{
    const dipole_table own = *task->dipoles;
    const entry_stretch entries = *task->entries;
    const size_t i = entries.line;
    double *whole = task->bounds; /* read once, or GCC uses no vector instructions */
    const double k = own.k, cosine = creal(own.phase), sine = cimag(own.phase);
    const double least_gap = FLT_EPSILON * own.radius[i];
    double xx = 0, xy = 0, yy = 0, far_xx = 0, far_xy = 0, far_yy = 0, far_ss = 0, bounds = 0;
    double xs = 0, ys = 0, ss = 0;
    _Pragma("omp simd reduction(+ : xx,xy,yy, far_xx,far_xy,far_yy,far_ss, bounds, xs,ys,ss)")@;
    for (size_t m = 0; m < entries.count; m++) {
        const size_t j = entries.first + m;
        @<Find the bounds of entry |m|, as a |whole| and in what |radiates|@>@;
        @<Add the entry to the sums of the radiating part@>@;
    }
    *task->sums =
        @[(radiating_sums){xx, xy, yy, far_xx, far_xy, far_yy, far_ss, bounds, xs, ys, ss}@];
}
@#
FOR_EACH_PROCESSOR(bound_stretch, bound_task)@;
@#
void bound_entries(const dipole_table *dipoles, const entry_stretch *entries, double *bounds,
                   radiating_sums *sums)
{
    bound_stretch_on(dipoles->chosen, &@[(bound_task){dipoles, entries, bounds, sums}@]);
}

@ A function's second moment is $2ps$.

@<Find the bounds of entry |m|, as a |whole| and in what |radiates|@>=
const double dx = own.middle[0][j] - own.middle[0][i], dy = own.middle[1][j] - own.middle[1][i];
const double dz = own.middle[2][j] - own.middle[2][i], apart = sqrt(dx * dx + dy * dy + dz * dz);
const double inverse = 1 / larger(apart - own.radius[i] - own.radius[j], least_gap);
whole[m] = rule_error_in(&own, i, j, own.growth * inverse * (M_1_PI / 4), k + 2 * inverse);
const double moments = own.strength[i] * own.spread[i] * own.charge[j] +
                       own.strength[j] * own.spread[j] * own.charge[i];
const double mixed = entries.distance[m] <= CANNOT_TOUCH + 1 ? k * k * k / (6 * M_PI) : 0;
const double radiates = rule_error_in(&own, i, j, (inverse < k ? inverse : k) * (M_1_PI / 4), k) +
                        mixed * own.weights[2] * moments;

@ After the division by the phase, let $s$ be the imaginary part of the right entry, $x$ the error
in that, and $y$ the real part of the solver's entry. An entry that was left out of a sample comes
as zero.

@<Add the entry to the sums of the radiating part@>=
const double s = entries.right[1][m] * cosine - entries.right[0][m] * sine;
const double x = entries.error[1][m] * cosine - entries.error[0][m] * sine;
const double y = (entries.right[0][m] + entries.error[0][m]) * cosine +
                 (entries.right[1][m] + entries.error[1][m]) * sine;
const double is_far = entries.distance[m] > CANNOT_TOUCH ? 1 : 0;
xx += x * x; @+ xy += x * y; @+ yy += y * y;
far_xx += is_far * x * x; @+ far_xy += is_far * x * y; @+ far_yy += is_far * y * y;
xs += x * s; @+ ys += y * s; @+ ss += s * s;
far_ss += is_far * s * s;
bounds += s != 0 ? is_far * radiates * radiates : 0;

@ The sums of the stretches are added up in their order.

@c
void add_radiating_sums(dipole_table *dipoles, const radiating_sums *more)
{
    const radiating_sums a = dipoles->total, b = *more;
    dipoles->total = @[(radiating_sums){a.xx + b.xx, a.xy + b.xy, a.yy + b.yy, a.far_xx + b.far_xx,
        a.far_xy + b.far_xy, a.far_yy + b.far_yy, a.far_ss + b.far_ss, a.bounds + b.bounds,
        a.xs + b.xs, a.ys + b.ys, a.ss + b.ss}@];
}

@ The factor was fitted to whole entries, and a phase that is off by~$\theta$ leaks $\theta y$
into~$x$. That would swamp a part of $10^{-9}$. So we fit the phase again, on this part alone:
$\theta=\sum xy/\sum y^2$. The error is $x-\theta y$, in Frobenius's norm. We report the |whole| of
it, and judge the share that has a bound. Both are found by a subtraction, which has its own
|noise|.

That bound is roomy, and a fault could hide under it. But the commonest fault is a plain factor on
the part, and no rule makes that. So we also find the {\it bias\/} $\sum(x-\theta y)s/\sum s^2$, the
piece of the error that is such a factor. A short series for touching pairs has a bias too, but
leaves the other entries right; so we believe no more of it than those have, unless it exceeds the
whole part.
@^bias of the radiating part@>

@c
part_error radiating_error(const job *work, const dipole_table *dipoles)
{
    const radiating_sums sum = dipoles->total;
    if (!isnormal(sum.ss) || !isfinite(sum.xx + sum.yy)) {
        return unmeasured_part();
    }
    const double theta = sum.yy > 0 ? sum.xy / sum.yy : 0;
    const double far = fmax(0, sum.far_xx - theta * (2 * sum.far_xy - theta * sum.far_yy));
    const double whole = fmax(0, sum.xx - theta * sum.xy);
    const double bias = fabs(sum.xs - theta * sum.ys) / sum.ss;
    const double believed = bias > 1 || sum.far_ss == 0 ? bias : fmin(bias, sqrt(far / sum.far_ss));
    return @[(part_error){@[.error@] = sqrt(far / sum.ss),
        @[.bound@] = sqrt(sum.bounds / sum.ss), @[.size@] = sqrt(sum.ss),
        @[.whole@] = sqrt(whole / sum.ss),
        @[.near@] = sqrt(fmax(0, whole - far) / (sum.ss - sum.far_ss)),
        @[.noise@] = sqrt(work->limit->wide_gap * DBL_EPSILON * sum.xx / sum.ss),
        @[.bias@] = believed, @[.phase@] = dipoles->phase}@];
}

@ Far entries are judged a range of distance at a time, so that the many near ones cannot outvote
them. A single entry may vanish by accident, so a range counts only if it has as many as a line; and
not if a loss has taken the wave down a thousandfold, for then a solver may drop it. A solver may
also change its rule at some distance, but only the fraction $h/D$ of a range straddles that, and
the bound has room for them.
@^far entries@>

@c
part_error far_error(const job *work, const entry_survey *found, size_t range)
{
    const distance_range *sums = &found->brief.ranges[SINGVER_APART][range];
    const double loss = cimag(found->brief.form.wavenumber) * found->shape->longest;
    if (sums->count < found->shape->mesh->count.unknowns || !isnormal(sums->sizes) ||
        exp(-loss * range_start(range)) < work->limit->hiding) {
        return unmeasured_part();
    }
    return @[(part_error){@[.error@] = sqrt(sums->errors / sums->sizes),
        @[.bound@] = sqrt(sums->bounds / sums->sizes), @[.size@] = sqrt(sums->sizes),
        @[.range@] = range}@];
}
