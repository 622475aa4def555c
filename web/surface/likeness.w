@* What a ladder's meshes must be.
A solver can assemble every entry correctly and still be asked the wrong question. Its levels may be
meshes of different surfaces, and then no order between them means anything. Or its basis may lack
some unknowns, and then the matrix is right for a body with a slit in it. Neither shows in any
entry, so we look at the meshes themselves.

@(likeness.h@>=
#ifndef SINGVER_LIKENESS_H
#define SINGVER_LIKENESS_H
#include "surface/mesh.h"
typedef struct {
    size_t count; /* of junctions whose triangles the unknowns do not all join */
    size_t sides[2], triangles; /* two sides of the first that are not joined; how many it has */
} open_junctions;
bool is_same_surface(job *work, const singver_mesh *coarse, const singver_mesh *fine,
                     vector3 *place);
open_junctions find_open_junctions(job *work, const singver_mesh *mesh);
#endif

@ Two meshes of a sphere have few points in common, so we can only ask that they be close. A point
of the surface is {\it near\/} a triangle if it is within the sagitta of the longest side, both of
the triangle's plane and of each side.
@^sagitta@>

@c
#include "surface/likeness.h"
#include "surface/rwg.h"
@;
static bool is_near(const singver_mesh *mesh, size_t t, vector3 x, double sagitta)
{
    const vector3 normal = triangle_normal(mesh, t);
    const double reach = sagitta * fmax(side_length(mesh, 3 * t), fmax(side_length(mesh, 3 * t + 1),
                                                                    side_length(mesh, 3 * t + 2)));
    bool is_within =
        fabs(dot(minus(x, side_point(mesh, 3 * t, 0)), normal)) <= reach * magnitude(normal);
    for (size_t side = 3 * t; side < 3 * t + 3 && is_within; side++) {
        is_within = dot(minus(x, side_point(mesh, side, 1)), outward_normal(mesh, side)) <= reach;
    }
    return is_within;
}

@ We try the corners of some hundreds of triangles, which is enough to notice a fold or a change of
size. Each search starts where the last one ended.

@c
static bool strays(const singver_mesh *from, const singver_mesh *mesh, double sagitta,
                   vector3 *place)
{
    enum { MOST_CORNERS = 1000 };
    const size_t corners = 3 * from->count.triangles, count = mesh->count.triangles;
    for (size_t k = 0, t = 0; k < corners; k += 1 + corners / MOST_CORNERS) {
        *place = side_point(from, k, 0);
        for (size_t tries = 1; !is_near(mesh, t, *place, sagitta); t = (t + 1) % count) {
            if (tries++ == count) {
                return true;
            }
        }
    }
    return false;
}

@ A flat surface may be larger than another, or slit, and yet be near it everywhere. But then the
boundaries are apart, and we ask the same of those.

@c
static bool has_stray_rim(job *work, const singver_mesh *from, const singver_mesh *mesh,
                          double sagitta, vector3 *place)
{
    const edge_table own = mesh_edges(work, from), other = mesh_edges(work, mesh);
    for (size_t e = 0; e < own.count; e++) {
        bool is_matched = own.start[e + 1] > own.start[e] + 1;
        *place = side_point(from, own.sides[own.start[e]], 1);
        for (size_t f = 0; f < other.count && !is_matched; f++) {
            if (other.start[f + 1] == other.start[f] + 1) {
                @<See whether |place| is near boundary edge |f|@>@;
            }
        }
        if (!is_matched) {
            return true;
        }
    }
    return false;
}

@ We find the nearest point of the edge.

@<See whether |place| is near boundary edge |f|@>=
const size_t side = other.sides[other.start[f]];
const vector3 end = side_point(mesh, side, 1), edge = minus(side_point(mesh, side, 2), end),
              x = minus(*place, end);
const double t = fmin(1, fmax(0, dot(x, edge) / dot(edge, edge)));
is_matched = magnitude(along(x, -t, edge)) <= sagitta * magnitude(edge);

@ A small hole near the boundary escapes both tests, but not Euler's: nodes less edges plus
triangles is the same for all meshes of one surface. If that is the only difference, the place is
NaN. The middle of a coarse triangle can be twice as far from the surface as the middle of its side.
@^Euler characteristic@>

@c
static ptrdiff_t euler_characteristic(job *work, const singver_mesh *mesh)
{
    const singver_mesh_counts *count = &mesh->count;
    bool *is_used = NEW(work, bool, count->nodes);
    size_t even = count->triangles;
    for (size_t k = 0; k < 3 * count->triangles; k++) {
        even += !is_used[mesh->corners[k]];
        is_used[mesh->corners[k]] = true;
    }
    return (ptrdiff_t)even -
           (ptrdiff_t)(count->boundary_edges + count->interior_edges + count->junction_edges);
}
@#
bool is_same_surface(job *work, const singver_mesh *coarse, const singver_mesh *fine,
                     vector3 *place)
{
    const double sagitta = work->limit->sagitta;
    if (strays(coarse, fine, sagitta, place) || strays(fine, coarse, 2 * sagitta, place) ||
        has_stray_rim(work, coarse, fine, sagitta, place) ||
        has_stray_rim(work, fine, coarse, 2 * sagitta, place)) {
        return false;
    }
    place->x[0] = NAN;
    return euler_characteristic(work, coarse) == euler_characteristic(work, fine);
}

@ Current must be able to pass from any side of a junction to any other, directly or by way of a
third. So we gather the sides into groups, each unknown merging two, and every edge must end up as
one group. To count the unknowns would not do, since three of them can go round three sides of four.
@^junction@>

@c
static size_t group_of(const size_t *links, size_t side)
{
    while (links[side] != 0) {
        side = links[side] - 1;
    }
    return side;
}
@#
open_junctions find_open_junctions(job *work, const singver_mesh *mesh)
{
    size_t *links = NEW(work, size_t, 3 * mesh->count.triangles); /* one more than a side, or 0 */
    for (size_t j = 0; j < mesh->count.unknowns; j++) {
        const size_t from = group_of(links, mesh->sides[2 * j]),
                     to = group_of(links, mesh->sides[2 * j + 1]);
        links[from] = from == to ? 0 : to + 1;
    }
    const edge_table edges = mesh_edges(work, mesh);
    open_junctions open = {0};
    for (size_t e = 0; e < edges.count; e++) {
        @<Count edge |e| if it has a side outside the group of its first@>@;
    }
    return open;
}

@ The first such edge is the one that we name.

@<Count edge |e| if it has a side outside the group of its first@>=
const uint32_t *sides = edges.sides + edges.start[e];
const size_t count = edges.start[e + 1] - edges.start[e];
size_t s = 1;
while (s < count && group_of(links, sides[s]) == group_of(links, sides[0])) {
    s++;
}
if (s < count && open.count++ == 0) {
    open = @[(open_junctions){1, {sides[0], sides[s]}, count}@];
}
