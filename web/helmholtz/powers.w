@* Powers of the distance over a face.
The kernel is a series in powers of $R=\abs{x-y}$,
$${e^{ikR}\over R}=\sum_{p\ge0}{(ik)^p\over p!}\,R^{p-1},$$
and every power can be integrated exactly over a segment or a flat triangle, wherever $x$ may be.
Solvers commonly do this for the first term or two~\cite{wilton} and leave the rest to quadrature.
But the rest is not smooth either, and each further term costs only a few
multiplications. So we do them all.
\label{powers}
@^singularity subtraction@>

Let $\mu_b$ be the linear function on the face that is 1 at corner~$b$ and 0 at the others. This
chapter tabulates the means of $\mu_bR^{p-1}$ over the face and, if asked, their gradients with
respect to~$x$. All of it is real, and knows nothing of~$k$.

@(powers.h@>=
#ifndef SINGVER_POWERS_H
#define SINGVER_POWERS_H
#include "helmholtz/faces.h"
enum { MOST_POWERS = 96, VALUE_ALONE = 1, WITH_GRADIENT = 4 };
typedef struct {
    size_t count; /* of powers, at least 2 */
    size_t parts; /* |VALUE_ALONE| or |WITH_GRADIENT| */
    double mean[WITH_GRADIENT][3][MOST_POWERS]; /* by part, by corner of the face, and by $p$ */
} power_table;
void tabulate_powers(const face *source, vector3 x, power_table *table);
double cancellation_in(const face *source);
#endif

@ A segment from $a$ to $b$ has length~$l$ and direction~$t$. Measure $s$ along it from the foot of
the perpendicular that falls from~$x$, and call that perpendicular~$w$, so that $x-y=w-st$ and
$R^2=w^2+s^2$. Differentiating $sR^q$ and $R^{q+2}$ gives
$$(q+1)\,I_q=q\,w^2I_{q-2}+\bigl[sR^q\bigr]_a^b\qquad\hbox{and}\qquad
\int_a^b sR^q\,ds={\bigl[R^{q+2}\bigr]_a^b\over q+2},\qquad\hbox{where}\quad I_q=\int_a^bR^q\,ds.$$
The recurrence adds numbers of one sign, so it is stable. From the two integrals we get those of
$\mu_bR^q={(s-s_a)R^q/l}$ and of $\mu_a=1-\mu_b$. In the arrays the index is always $p=q+1$.

@c
#include "helmholtz/powers.h"
#include <assert.h>
@;
typedef struct {
    double length, s[2];
    vector3 direction, perpendicular;
    double steep; /* $I_{-3}$ */
    double end[2][MOST_POWERS + 2]; /* $R^q$ at $a$ and at $b$ */
    double whole[MOST_POWERS + 2]; /* $I_q$ */
    double rising[MOST_POWERS]; /* $\int\mu_bR^q\,ds$ */
} segment_table;
@#
static void tabulate_segment(vector3 a, vector3 b, vector3 x, size_t count, segment_table *line)
{
    const vector3 to_a = minus(a, x), to_b = minus(b, x);
    const double l = line->length = magnitude(minus(b, a));
    const double r[] = {magnitude(to_a), magnitude(to_b)};
    line->direction = times(1 / l, minus(b, a));
    const double s_a = line->s[0] = dot(to_a, line->direction);
    const double s_b = line->s[1] = dot(to_b, line->direction);
    line->perpendicular = minus(times(s_a, line->direction), to_a);
    const double w2 = dot(line->perpendicular, line->perpendicular);
    @<Start the recurrence without cancellation@>@;
    for (size_t p = 2; p < count + 2; p++) {
        const double order = (double)p, inverse = 1 / order;
        const double at_a = line->end[0][p] = line->end[0][p - 1] * r[0];
        const double at_b = line->end[1][p] = line->end[1][p - 1] * r[1];
        line->whole[p] =
            ((order - 1) * w2 * line->whole[p - 2] + s_b * at_b - s_a * at_a) * inverse;
        line->rising[p - 2] = ((at_b - at_a) / (order - 1) - s_a * line->whole[p - 2]) / l;
    }
}

@ The textbook's $I_{-1}=\ln\bigl((R_b+s_b)/(R_a+s_a)\bigr)$ is $0/0$ when $x$ lies on the line
beyond~$b$, which on a regular mesh happens all the time. With
$W=R_aR_b+(a-x)\cdot(b-x)$ there are forms that fail only on the segment itself:
$$I_{-1}=\ln\Bigl(1+{l\,(R_a+R_b+l)\over W}\Bigr),\qquad I_{-3}={l\,(R_a+R_b)\over R_aR_bW}.$$
When the segment is seen under an obtuse angle the two terms of $W$ cancel. Then we multiply through
by their difference, and the numerator becomes $l^2w^2$.

@<Start the recurrence without cancellation@>=
const double product = r[0] * r[1], cosine = dot(to_a, to_b);
const double sum = cosine >= 0 ? product + cosine : l * l * w2 / (product - cosine);
line->steep = l * (r[0] + r[1]) / (product * sum);
line->whole[0] = log1p(l * (r[0] + r[1] + l) / sum);
line->whole[1] = l;
for (size_t e = 0; e < 2; e++) {
    line->end[e][0] = 1 / r[e];
    line->end[e][1] = 1;
}

@ If the face is a segment, that is nearly all. The gradient is $qR^{q-2}(w-st)$. Its part along $w$
needs $q\int\mu_bR^{q-2}=\bigl([R^q]-qs_aI_{q-2}\bigr)/l$, and its part along $t$ is a derivative by
$s$, which we integrate by parts.

@c
static void over_segment(const face *source, vector3 x, power_table *table)
{
    segment_table line;
    tabulate_segment(source->at[0], source->at[1], x, table->count, &line);
    const double l = line.length;
    for (size_t p = 0; p < table->count; p++) {
        table->mean[0][0][p] = (line.whole[p] - line.rising[p]) / l;
        table->mean[0][1][p] = line.rising[p] / l;
    }
    for (size_t p = 0; p < table->count && table->parts == WITH_GRADIENT; p++) {
        const double both = ((double)p - 1) * (p < 2 ? line.steep : line.whole[p - 2]);
        const double rising = (line.end[1][p] - line.end[0][p] - line.s[0] * both) / l;
        const double across[] = {both - rising, rising};
        const double lengthwise[] = {line.end[0][p] - line.whole[p] / l,
                                     line.whole[p] / l - line.end[1][p]};
        for (size_t b = 0; b < 2; b++) {
            const vector3 gradient =
                along(times(across[b], line.perpendicular), lengthwise[b], line.direction);
            for (size_t c = 0; c < 3; c++) {
                table->mean[1 + c][b][p] = gradient.x[c] / l;
            }
        }
    }
}

@ Over a triangle of area $\Delta$, let $x$ be at the height $d$ above its foot~$x_0$, along the
unit normal~$n$. Side~$e$, which is opposite corner~$e$, has the outward normal $m_e$ in the plane
and lies at the signed distance $u_e$ from the foot. Then $\mu_b(x_0)=l_bu_b/2\Delta$, and $\mu_b$
has the gradient $-l_bm_b/2\Delta$. The divergence theorem in the plane, for the field
$(y-x_0)R^q$ and for $R^{q+2}$, turns everything into integrals over the sides:
$$(q+2)\,K_q=d\,H_q+\sum_eu_eI^e_q,\qquad
\int(y-x_0)\,R^q={1\over q+2}\sum_em_eI^e_{q+2}.$$
Here $K_q=\int R^q$, and $H_q=q\,d\,K_{q-2}$ is its derivative along the normal.

@c
static void over_triangle(const face *source, vector3 x, power_table *table)
{
    const vector3 *at = source->at, doubled = cross(minus(at[1], at[0]), minus(at[2], at[0]));
    const double area = magnitude(doubled) / 2;
    const vector3 n = times(0.5 / area, doubled);
    const double d = dot(minus(x, at[0]), n);
    segment_table sides[3];
    vector3 m[3];
    double u[3], plain[MOST_POWERS], normal[MOST_POWERS];
    for (size_t e = 0; e < 3; e++) {
        tabulate_segment(at[(e + 1) % 3], at[(e + 2) % 3], x, table->count, &sides[e]);
        m[e] = cross(sides[e].direction, n);
        u[e] = -dot(sides[e].perpendicular, m[e]);
    }
    @<Find $K_q$ and $H_q$, as |plain| and |normal|@>@;
    for (size_t b = 0; b < 3; b++) {
        const double slope = sides[b].length / (2 * area * area); /* of $\mu_b/\Delta$ */
        const double cosines[] = {dot(m[b], m[0]), dot(m[b], m[1]), dot(m[b], m[2])};
        @<Tabulate the values for corner |b|@>@;
        for (size_t p = 0; p < table->count && table->parts == WITH_GRADIENT; p++) {
            @<Tabulate the gradient for corner |b| and power |p|@>@;
        }
    }
}

@ The recurrence starts from $H_0=0$ and from $H_{-1}$, which is minus the solid angle under which
the triangle is seen.

@<Find $K_q$ and $H_q$, as |plain| and |normal|@>=
const vector3 to[] = {minus(at[0], x), minus(at[1], x), minus(at[2], x)};
for (size_t p = 0; p < table->count; p++) {
    normal[p] = p == 0 ? -solid_angle(to) : p == 1 ? 0 : ((double)p - 1) * d * plain[p - 2];
    plain[p] = (d * normal[p] + u[0] * sides[0].whole[p] + u[1] * sides[1].whole[p] +
                u[2] * sides[2].whole[p]) / ((double)p + 1);
}

@ A linear function is its value at the foot plus its gradient times $y-x_0$.

@<Tabulate the values for corner |b|@>=
for (size_t p = 0; p < table->count; p++) {
    const double moment = cosines[0] * sides[0].whole[p + 2] + cosines[1] * sides[1].whole[p + 2] +
                          cosines[2] * sides[2].whole[p + 2];
    table->mean[0][b][p] = slope * (u[b] * plain[p] - moment / ((double)p + 1));
}

@ The derivative along the normal comes from differentiating that. In the plane, to move $x$ is to
move $y$ the other way, and by parts we get $K_q\nabla\mu_b-\sum_em_e\int_e\mu_bR^q$. Corner $b$ is
the end of side $b+1$ and the start of side $b+2$.

@<Tabulate the gradient for corner |b| and power |p|@>=
const size_t before = (b + 1) % 3, after = (b + 2) % 3;
const double moment = cosines[0] * sides[0].whole[p] + cosines[1] * sides[1].whole[p] +
                      cosines[2] * sides[2].whole[p];
vector3 gradient = times(slope * (u[b] * normal[p] - d * moment), n);
gradient = along(gradient, -slope * plain[p], m[b]);
gradient = along(gradient, -sides[before].rising[p] / area, m[before]);
gradient = along(gradient, (sides[after].rising[p] - sides[after].whole[p]) / area, m[after]);
for (size_t c = 0; c < 3; c++) {
    table->mean[1 + c][b][p] = gradient.x[c];
}

@ A corner is never the source, since we can always give that part to the larger face.

@c
void tabulate_powers(const face *source, vector3 x, power_table *table)
{
    assert(source->count >= 2 && table->count >= 2 && table->count <= MOST_POWERS);
    (source->count == 2 ? over_segment : over_triangle)(source, x, table);
}

@ Closed forms have a price. Their terms are of the size of the reach, which is~1, and must cancel
down to a result that is as small as the face. A mean over a segment divides twice by its length.
One over a triangle divides by its area and by its least height. Rounding errors grow by that
factor, which is why this chapter is not used for pairs that are far apart.
@^cancellation@>

@c
double cancellation_in(const face *source)
{
    const vector3 *at = source->at;
    const double l = face_length(source);
    const vector3 doubled = cross(minus(at[1], at[0]), minus(at[2], at[0]));
    return source->count == 2 ? 1 / (l * l) : l / dot(doubled, doubled);
}
