#include "report/outline.h"

#include "report/fatal.h"

#include <stdlib.h>

typedef struct {
    size_t low, high; /* the nodes at its ends */
    size_t opposite;  /* the triangle's third node */
    size_t place;     /* in the result */
} side;

static int by_ends(const void *one, const void *other)
{
    const side *a = one, *b = other;
    return a->low != b->low ? (a->low > b->low) - (a->low < b->low)
                            : (a->high > b->high) - (a->high < b->high);
}

/* Sides on one edge end up next to each other. */
static side *sorted_sides(const singver_mesh *mesh, size_t count)
{
    side *sides = allocate(count, sizeof *sides);
    for (size_t place = 0; place < count; place++) {
        size_t nodes[3];
        (void)singver_mesh_triangle(mesh, place / 3 + 1, nodes);
        const size_t a = nodes[place % 3], b = nodes[(place + 1) % 3];
        sides[place] = (side){a < b ? a : b, a < b ? b : a, nodes[(place + 2) % 3], place};
    }
    qsort(sides, count, sizeof *sides, by_ends);
    return sides;
}

static point seen_normal(const singver_mesh *mesh, const view *from, size_t a, size_t b, size_t c)
{
    point corners[3];
    singver_mesh_node(mesh, a, corners[0].x);
    singver_mesh_node(mesh, b, corners[1].x);
    singver_mesh_node(mesh, c, corners[2].x);
    return view_project(from, triangle_normal(corners));
}

/* The normals are oriented by the shared edge, since the mesh's own orientation may be anything. */
static edge_kind kind_between(const singver_mesh *mesh, const view *from, const side pair[2])
{
    const double cos_40_degrees = 0.766, cos_5_degrees = 0.996;
    const point a = seen_normal(mesh, from, pair[0].low, pair[0].high, pair[0].opposite);
    const point b = seen_normal(mesh, from, pair[1].high, pair[1].low, pair[1].opposite);
    const double cosine = a.x[0] * b.x[0] + a.x[1] * b.x[1] + a.x[2] * b.x[2];
    if (a.x[2] * b.x[2] < 0 || cosine < cos_40_degrees) {
        return EDGE_OUTLINE;
    }
    return cosine < cos_5_degrees ? EDGE_BEND : EDGE_PLAIN;
}

edge_kind *outline_edges(const singver_mesh *mesh, const view *from)
{
    const size_t count = 3 * singver_mesh_count(mesh).triangles;
    side *sides = sorted_sides(mesh, count);
    edge_kind *kinds = allocate(count, sizeof *kinds);
    for (size_t first = 0; first < count;) {
        size_t end = first + 1;
        while (end < count && by_ends(&sides[first], &sides[end]) == 0) {
            end++;
        }
        const edge_kind kind =
            end - first == 2 ? kind_between(mesh, from, &sides[first]) : EDGE_OUTLINE;
        for (; first < end; first++) {
            kinds[sides[first].place] = kind;
        }
    }
    free(sides);
    return kinds;
}
