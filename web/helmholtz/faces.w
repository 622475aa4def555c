@* Pairs of triangles as cones.
Let triangles $T$ and $T'$ share $m$ corners. The pairs $(x,y)$ of their points fill a polytope
$T\times T'$ of four dimensions, and the kernel is singular on the part $x=y$ of its boundary. We
shall cut the polytope into cones that have their tips there. The base of each cone is a product
$F\times F'$ of two {\it faces\/}, that is, corners, sides or whole triangles; and these two do not
touch.
\label{cones}
@^face@>
@^cone@>

Powers of a distance will be taken up to the ninetieth, so we measure all lengths in units of the
pair's {\it reach}, the greatest distance between a point of the one and a point of the other.

@(faces.h@>=
#ifndef SINGVER_FACES_H
#define SINGVER_FACES_H
#include "helmholtz/lanes.h"
typedef struct {
    size_t count; /* of corners: 1, 2 or 3 */
    size_t corner[3]; /* their places in the triangle */
    vector3 at[3];
} face;
typedef struct {
    face faces[2]; /* $F$ and $F'$ */
    double portion; /* the cone's part of the volume of $T\times T'$ */
} cone;
typedef struct {
    size_t shared, common[3][2]; /* $m$; the places of each shared corner in $T$ and in $T'$ */
    double reach;
    size_t count;
    cone cones[6];
} cone_list;
cone_list cut_into_cones(const singver_mesh *mesh, size_t s, size_t t);
double face_length(const face *self);
double distance_to_triangle(const singver_mesh *mesh, size_t t, vector3 x);
double pair_clearance(const singver_mesh *mesh, size_t s, size_t t);
@<The solid angle of a triangle@>@;
#endif

@ A convex polytope is the union of the cones from any one of its vertices over the facets that do
not contain that vertex. If $v$ is a corner of both $F$ and~$F'$, then $(v,v)$ is a vertex of
$F\times F'$, and just two facets miss it: in one $F$ has lost~$v$, and in the other $F'$~has. If
the faces have dimensions $p$ and~$p'$, the two cones have the fractions $p/(p+p')$ and $p'/(p+p')$
of the volume. We do this once for each shared corner, so a cone is a choice of which face loses
which. A face that is a single point cannot lose it, and that choice gets no volume.
$$\vbox{\halign{#\hfil&\qquad\hfil#\hfil&\qquad#\hfil\cr
the triangles&$m$&the bases\cr\tablerule
do not touch&0&the two triangles themselves\cr
share a vertex&1&two of a side and a triangle\cr
share an edge&2&two of a corner and a triangle, and two of a side and a side\cr
are the same&3&six of a corner and a side\cr}}$$
Regions like these are usually given as three tables~\cite{reid}~\cite{sauter}, and the tables are
where solvers go wrong. Here one rule makes them all.

@c
#include "helmholtz/faces.h"
@<Take whole triangles as faces, and take corners away@>@;
cone_list cut_into_cones(const singver_mesh *mesh, size_t s, size_t t)
{
    cone_list list = {0};
    @<Find the shared corners and the reach@>@;
    const vector3 origin = side_point(mesh, 3 * s, 0);
    const cone whole = {{whole_face(mesh, s, origin, list.reach),
                         whole_face(mesh, t, origin, list.reach)}, 1};
    for (size_t choice = 0; choice < (size_t)1 << list.shared; choice++) {
        cone piece = whole;
        for (size_t k = 0; k < list.shared && piece.portion > 0; k++) {
            const size_t loser = (choice >> k) % 2;
            piece.portion *= (double)(piece.faces[loser].count - 1) /
                           (double)(piece.faces[0].count + piece.faces[1].count - 2);
            piece.faces[loser] = face_without(&piece.faces[loser], list.common[k][loser]);
        }
        if (piece.portion > 0) {
            list.cones[list.count++] = piece;
        }
    }
    return list;
}

@ Corners are shared if they are the same node. To be in the same place is not enough.

@<Find the shared corners and the reach@>=
for (size_t a = 0; a < 3; a++) {
    for (size_t b = 0; b < 3; b++) {
        const vector3 gap = minus(side_point(mesh, 3 * s + a, 0), side_point(mesh, 3 * t + b, 0));
        list.reach = fmax(list.reach, magnitude(gap));
        if (side_node(mesh, 3 * s + a, 0) == side_node(mesh, 3 * t + b, 0)) {
            list.common[list.shared][0] = a;
            list.common[list.shared++][1] = b;
        }
    }
}

@ We subtract the origin before we scale, so that a body far from the origin loses no digits.

@<Take whole triangles as faces, and take corners away@>=
static face whole_face(const singver_mesh *mesh, size_t t, vector3 origin, double unit)
{
    face whole = {3, {0, 1, 2}, {{{0}}}};
    for (size_t c = 0; c < 3; c++) {
        whole.at[c] = times(1 / unit, minus(side_point(mesh, 3 * t + c, 0), origin));
    }
    return whole;
}
@#
static face face_without(const face *self, size_t corner)
{
    face rest = {0};
    for (size_t c = 0; c < self->count; c++) {
        if (self->corner[c] != corner) {
            rest.corner[rest.count] = self->corner[c];
            rest.at[rest.count++] = self->at[c];
        }
    }
    return rest;
}

@ The length of a face is that of its longest side.

@c
static vector3 face_side(const face *self, size_t c)
{
    return minus(self->at[(c + 1) % self->count], self->at[c]);
}
@#
double face_length(const face *self)
{
    double longest = 0;
    for (size_t c = 0; c < self->count; c++) {
        longest = fmax(longest, magnitude(face_side(self, c)));
    }
    return longest;
}

@ The point of a face that is nearest to $x$ lies on one of its sides, unless the face is a triangle
and $x$ is right above it. A fraction is confined to $[0,1]$ in a way that turns $0/0$ into~0, which
takes care of sides that have no length and of lines that never meet.

@c
static double confined(double fraction)
{
    return fraction > 0 ? fmin(fraction, 1) : 0;
}
@#
static double distance_to_face(const face *self, vector3 x)
{
    const vector3 normal = cross(face_side(self, 0), minus(self->at[2], self->at[0]));
    bool is_above = self->count == 3;
    double least = INFINITY;
    for (size_t c = 0; c < self->count; c++) {
        const vector3 side = face_side(self, c), to_x = minus(x, self->at[c]);
        const double foot = confined(dot(to_x, side) / dot(side, side));
        least = fmin(least, magnitude(along(to_x, -foot, side)));
        is_above = is_above && dot(cross(side, to_x), normal) > 0;
    }
    return is_above ? fabs(dot(minus(x, self->at[0]), normal)) / magnitude(normal) : least;
}
@#
double distance_to_triangle(const singver_mesh *mesh, size_t t, vector3 x)
{
    const face whole = whole_face(mesh, t, x, 1);
    return distance_to_face(&whole, @[(vector3){{0}}@]);
}

@ Two faces come closest at a corner of one of them, or where a side of one passes a side of the
other, or where it goes through the other's plane. The second is a case of the third: the side goes
through the plane that holds the other side and their common perpendicular. So we try a few points
on each side.

@c
static double approach(const face *from, const face *to)
{
    double least = INFINITY;
    for (size_t c = 0; c < from->count; c++) {
        const vector3 start = from->at[c], side = face_side(from, c);
        least = fmin(least, distance_to_face(to, start));
        for (size_t k = 0; k <= to->count; k++) {
            const vector3 other = face_side(to, k % to->count);
            const vector3 normal =
                cross(other, k < to->count ? cross(side, other) : minus(to->at[2], to->at[0]));
            const double fraction =
                dot(minus(to->at[k % to->count], start), normal) / dot(side, normal);
            least = fmin(least, distance_to_face(to, along(start, confined(fraction), side)));
        }
    }
    return least;
}

@ The {\it clearance\/} of a pair is the least distance between the two faces of a base, in units of
the longer face. It says in one number how hard the pair is to integrate, whether the trouble is a
needle, a cap, a sharp fold or a narrow gap. For an equilateral triangle with itself it is 0.87, and
for half a square~0.5. It is zero just when the triangles meet somewhere else than in the nodes and
the edge that they share.
\label{clearance}
@^clearance@>

@c
double pair_clearance(const singver_mesh *mesh, size_t s, size_t t)
{
    const cone_list list = cut_into_cones(mesh, s, t);
    double least = INFINITY;
    for (size_t k = 0; k < list.count; k++) {
        const face *one = &list.cones[k].faces[0], *other = &list.cones[k].faces[1];
        least = fmin(least, fmin(approach(one, other), approach(other, one)) /
                            fmax(face_length(one), face_length(other)));
    }
    return least;
}

@ One more piece of geometry will be wanted twice. Given the vectors to a triangle's corners, Van
Oosterom and Strackee~\cite{oosterom} find the solid angle under which it is seen by a single
arctangent. It is positive from the side to which the normal points.
@^solid angle@>

@<The solid angle of a triangle@>=
static inline double solid_angle(vector3 a, vector3 b, vector3 c)
{
    const double r_a = magnitude(a), r_b = magnitude(b), r_c = magnitude(c);
    return 2 * atan2(-dot(a, cross(minus(b, a), minus(c, a))),
                     r_a * r_b * r_c + r_a * dot(b, c) + r_b * dot(c, a) + r_c * dot(a, b));
}
