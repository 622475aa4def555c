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
respect to~$x$. All of it is real, and knows nothing of~$k$. Each lane has its own~$x$. (In the code
|q| is the lane; in the formulas it is an exponent.)

@(powers.h@>=
#ifndef SINGVER_POWERS_H
#define SINGVER_POWERS_H
#include "helmholtz/faces.h"
enum { MOST_POWERS = 96, VALUE_ALONE = 1, WITH_GRADIENT = 4 };
typedef struct {
    vector_lanes x;
    const face *source;
    size_t count; /* of powers, at least 2 */
    size_t parts; /* |VALUE_ALONE| or |WITH_GRADIENT| */
} power_request;
typedef struct {
    in_lanes value[MOST_POWERS][3]; /* by $p$, and by corner of the face */
    vector_lanes gradient[MOST_POWERS][3];
} power_table;
void tabulate_powers(processor chosen, const power_request *asked, power_table *table);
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
    double length;
    vector3 direction;
    in_lanes s[2], r[2]; /* at $a$ and at $b$ */
    vector_lanes perpendicular;
    in_lanes steep; /* $I_{-3}$ */
    in_lanes end[MOST_POWERS + 2][2]; /* $R^q$ */
    in_lanes whole[MOST_POWERS + 2]; /* $I_q$ */
} segment_table;
@#
static void tabulate_segment(vector3 a, vector3 b, const power_request *asked, segment_table *line)
{
    const double l = line->length = magnitude(minus(b, a));
    const vector3 t = line->direction = times(1 / l, minus(b, a));
    in_lanes w2;
    EACH_LANE {
        @<Measure the segment from $x$@>@;
        @<Start the recurrence without cancellation@>@;
    }
    for (size_t p = 2; p < asked->count + 2; p++) {
        const double order = (double)p, inverse = 1 / order;
        EACH_LANE {
            const double at_a = line->end[p][0][q] = line->end[p - 1][0][q] * line->r[0][q];
            const double at_b = line->end[p][1][q] = line->end[p - 1][1][q] * line->r[1][q];
            line->whole[p][q] = inverse * ((order - 1) * w2[q] * line->whole[p - 2][q] +
                                           line->s[1][q] * at_b - line->s[0][q] * at_a);
        }
    }
}
@#
static double rising_integral(const segment_table *line, size_t p, size_t q) /* $\int\mu_bR^q$ */
{
    const double ends = (line->end[p + 2][1][q] - line->end[p + 2][0][q]) * (1 / ((double)p + 1));
    return (ends - line->s[0][q] * line->whole[p][q]) * (1 / line->length);
}

@ The foot of the perpendicular may lie beyond either end.

@<Measure the segment from $x$@>=
const vector3 x = from_lane(&asked->x, q), to_a = minus(a, x), to_b = minus(b, x);
const double r_a = line->r[0][q] = magnitude(to_a), r_b = line->r[1][q] = magnitude(to_b);
const vector3 w = minus(times(dot(to_a, t), t), to_a);
line->s[0][q] = dot(to_a, t);
line->s[1][q] = dot(to_b, t);
to_lane(&line->perpendicular, q, w);
w2[q] = dot(w, w);

@ The textbook's $I_{-1}=\ln\bigl((R_b+s_b)/(R_a+s_a)\bigr)$ is $0/0$ when $x$ lies on the line
beyond~$b$, which on a regular mesh happens all the time. With
$W=R_aR_b+(a-x)\cdot(b-x)$ there are forms that fail only on the segment itself:
$$I_{-1}=\ln\Bigl(1+{l\,(R_a+R_b+l)\over W}\Bigr),\qquad I_{-3}={l\,(R_a+R_b)\over R_aR_bW}.$$
When the segment is seen under an obtuse angle the two terms of $W$ cancel. Then we multiply through
by their difference, and the numerator becomes $l^2w^2$.

@<Start the recurrence without cancellation@>=
const double product = r_a * r_b, cosine = dot(to_a, to_b);
const double acute = product + fabs(cosine), obtuse = l * l * w2[q] / acute;
const double inverse = 1 / (cosine >= 0 ? acute : obtuse), over_product = 1 / product;
line->steep[q] = l * (r_a + r_b) * inverse * over_product;
line->whole[0][q] = log1p(l * (r_a + r_b + l) * inverse);
line->whole[1][q] = l;
line->end[0][0][q] = r_b * over_product;
line->end[0][1][q] = r_a * over_product;
line->end[1][0][q] = line->end[1][1][q] = 1;

@ If the face is a segment, that is nearly all. The gradient is $qR^{q-2}(w-st)$. Its part along $w$
needs $q\int\mu_bR^{q-2}=\bigl([R^q]-qs_aI_{q-2}\bigr)/l$, and its part along $t$ is a derivative by
$s$, which we integrate by parts.

@c
static void over_segment(const power_request *asked, power_table *table)
{
    segment_table line;
    tabulate_segment(asked->source->at[0], asked->source->at[1], asked, &line);
    const double over_l = 1 / line.length;
    for (size_t p = 0; p < asked->count; p++) {
        EACH_LANE {
            const double rising = rising_integral(&line, p, q);
            table->value[p][0][q] = (line.whole[p][q] - rising) * over_l;
            table->value[p][1][q] = rising * over_l;
        }
    }
    for (size_t p = 0; p < asked->count && asked->parts == WITH_GRADIENT; p++) {
        const double *lower = p < 2 ? line.steep : line.whole[p - 2];
        EACH_LANE {
            @<Tabulate the gradients for both ends of the segment@>@;
        }
    }
}

@ Here |both| is $qI_{q-2}$, and |rising| is the part of it that belongs to~$b$.

@<Tabulate the gradients for both ends of the segment@>=
const double at_a = line.end[p][0][q], at_b = line.end[p][1][q], mean = line.whole[p][q] * over_l;
const double both = ((double)p - 1) * lower[q];
const double rising = (at_b - at_a - line.s[0][q] * both) * over_l;
const vector3 w = times(over_l, from_lane(&line.perpendicular, q));
const vector3 t = times(over_l, line.direction);
to_lane(&table->gradient[p][0], q, along(times(both - rising, w), at_a - mean, t));
to_lane(&table->gradient[p][1], q, along(times(rising, w), mean - at_b, t));

@ Over a triangle of area $\Delta$, let $x$ be at the height $d$ above its foot~$x_0$, along the
unit normal~$n$. Side~$e$, which is opposite corner~$e$, has the outward normal $m_e$ in the plane
and lies at the signed distance $u_e$ from the foot. Then $\mu_b(x_0)=l_bu_b/2\Delta$, and $\mu_b$
has the gradient $-l_bm_b/2\Delta$. The divergence theorem in the plane, for the field
$(y-x_0)R^q$ and for $R^{q+2}$, turns everything into integrals over the sides:
$$(q+2)\,K_q=d\,H_q+\sum_eu_eI^e_q,\qquad
\int(y-x_0)\,R^q={1\over q+2}\sum_em_eI^e_{q+2}.$$
Here $K_q=\int R^q$, and $H_q=q\,d\,K_{q-2}$ is its derivative along the normal.

@c
static vector3 on_sides(const segment_table sides[3], size_t p, size_t q)
{
    return @[(vector3){{sides[0].whole[p][q], sides[1].whole[p][q], sides[2].whole[p][q]}}@];
}
@#
static void over_triangle(const power_request *asked, power_table *table)
{
    const vector3 *at = asked->source->at;
    const vector3 doubled = cross(minus(at[1], at[0]), minus(at[2], at[0]));
    const double over_area = 2 / magnitude(doubled);
    const vector3 n = times(over_area / 2, doubled);
    segment_table sides[3];
    vector3 m[3];
    vector_lanes u;
    in_lanes d, plain[MOST_POWERS], normal[MOST_POWERS + 2];
    for (size_t e = 0; e < 3; e++) {
        tabulate_segment(at[(e + 1) % 3], at[(e + 2) % 3], asked, &sides[e]);
        m[e] = cross(sides[e].direction, n);
        EACH_LANE {
            u.x[e][q] = -dot(from_lane(&sides[e].perpendicular, q), m[e]);
        }
    }
    @<Find $K_q$ and $H_q$, as |plain| and |normal|@>@;
    for (size_t b = 0; b < 3; b++) {
        const double slope = sides[b].length * over_area * over_area / 2; /* of $\mu_b/\Delta$ */
        const vector3 cosines = {{dot(m[b], m[0]), dot(m[b], m[1]), dot(m[b], m[2])}};
        @<Tabulate the values for corner |b|@>@;
        for (size_t p = 0; p < asked->count && asked->parts == WITH_GRADIENT; p++) {
            @<Tabulate the gradient for corner |b| and power |p|@>@;
        }
    }
}

@ The recurrence starts from $H_0=0$ and from $H_{-1}$, which is minus the solid angle under which
the triangle is seen.

@<Find $K_q$ and $H_q$, as |plain| and |normal|@>=
EACH_LANE {
    const vector3 x = from_lane(&asked->x, q);
    d[q] = dot(minus(x, at[0]), n);
    normal[0][q] = -solid_angle(minus(at[0], x), minus(at[1], x), minus(at[2], x));
    normal[1][q] = 0;
}
for (size_t p = 0; p < asked->count; p++) {
    const double inverse = 1 / ((double)p + 1);
    EACH_LANE {
        const double rim = dot(from_lane(&u, q), on_sides(sides, p, q));
        plain[p][q] = inverse * (d[q] * normal[p][q] + rim);
        normal[p + 2][q] = ((double)p + 1) * d[q] * plain[p][q];
    }
}

@ A linear function is its value at the foot plus its gradient times $y-x_0$.

@<Tabulate the values for corner |b|@>=
for (size_t p = 0; p < asked->count; p++) {
    const double inverse = 1 / ((double)p + 1);
    EACH_LANE {
        const double moment = dot(cosines, on_sides(sides, p + 2, q));
        table->value[p][b][q] = slope * (u.x[b][q] * plain[p][q] - moment * inverse);
    }
}

@ The derivative along the normal comes from differentiating that. In the plane, to move $x$ is to
move $y$ the other way, and by parts we get $K_q\nabla\mu_b-\sum_em_e\int_e\mu_bR^q$. Corner $b$ is
the end of side $b+1$ and the start of side $b+2$.

@<Tabulate the gradient for corner |b| and power |p|@>=
const size_t before = (b + 1) % 3, after = (b + 2) % 3;
EACH_LANE {
    const double moment = dot(cosines, on_sides(sides, p, q));
    const double ending = rising_integral(&sides[before], p, q);
    const double starting = sides[after].whole[p][q] - rising_integral(&sides[after], p, q);
    vector3 gradient = times(slope * (u.x[b][q] * normal[p][q] - d[q] * moment), n);
    gradient = along(gradient, -slope * plain[p][q], m[b]);
    gradient = along(gradient, -ending * over_area, m[before]);
    to_lane(&table->gradient[p][b], q, along(gradient, -starting * over_area, m[after]));
}

@ A corner is never the source, since we can always give that part to the larger face.

@c
typedef struct {
    const power_request *asked;
    power_table *table;
} power_task;
@#
static void over_face(const power_task *task)
{
    if (task->asked->source->count == 2) {
        over_segment(task->asked, task->table);
    } else {
        over_triangle(task->asked, task->table);
    }
}
@#
FOR_EACH_PROCESSOR(over_face, power_task)@;
@#
void tabulate_powers(processor chosen, const power_request *asked, power_table *table)
{
    assert(asked->source->count >= 2 && asked->count >= 2 && asked->count <= MOST_POWERS);
    over_face_on(chosen, &@[(power_task){asked, table}@]);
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
