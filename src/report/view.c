#include "report/view.h"

#include <math.h>

static double dot(point a, point b)
{
    return a.x[0] * b.x[0] + a.x[1] * b.x[1] + a.x[2] * b.x[2];
}

static point cross(point a, point b)
{
    return (point){{a.x[1] * b.x[2] - a.x[2] * b.x[1], a.x[2] * b.x[0] - a.x[0] * b.x[2],
                    a.x[0] * b.x[1] - a.x[1] * b.x[0]}};
}

static point scaled(point a, double factor)
{
    return (point){{factor * a.x[0], factor * a.x[1], factor * a.x[2]}};
}

static point unit(point a)
{
    return scaled(a, 1 / hypot(hypot(a.x[0], a.x[1]), a.x[2]));
}

static point direction(point from, point to)
{
    return unit((point){{to.x[0] - from.x[0], to.x[1] - from.x[1], to.x[2] - from.x[2]}});
}

size_t triangle_corners(const singver_mesh *mesh, size_t triangle, point corners[3])
{
    size_t nodes[3];
    const size_t tag = singver_mesh_triangle(mesh, triangle, nodes);
    for (int k = 0; k < 3; k++) {
        singver_mesh_node(mesh, nodes[k], corners[k].x);
    }
    return tag;
}

point triangle_normal(const point corners[3])
{
    return unit(cross(direction(corners[0], corners[1]), direction(corners[0], corners[2])));
}

static point normal_of(const singver_mesh *mesh, size_t triangle)
{
    point corners[3];
    (void)triangle_corners(mesh, triangle, corners);
    return triangle_normal(corners);
}

static bool lies_across(const singver_mesh *mesh, point normal)
{
    point first[3];
    (void)triangle_corners(mesh, 1, first);
    for (size_t triangle = 2; triangle <= singver_mesh_count(mesh).triangles; triangle++) {
        point corners[3];
        (void)triangle_corners(mesh, triangle, corners);
        for (int k = 0; k < 3; k++) {
            if (fabs(dot(direction(first[0], corners[k]), normal)) > 1e-3) {
                return false;
            }
        }
    }
    return true;
}

/* The root makes two faces at a slant count for more than one face on and one edge on. */
static double exposure(const singver_mesh *mesh, point eye)
{
    double sum = 0;
    for (size_t triangle = 1; triangle <= singver_mesh_count(mesh).triangles; triangle++) {
        sum += sqrt(fabs(dot(normal_of(mesh, triangle), eye)));
    }
    return sum;
}

static point best_slant(const singver_mesh *mesh)
{
    point best = {{0, 0, 1}};
    double most = 0;
    for (int corner = 0; corner < 4; corner++) {
        for (int axis = 2; axis >= 0; axis--) {
            point eye = {{corner & 1 ? -1 : 1, corner & 2 ? 1 : -1, 1}};
            eye.x[axis] *= 1.6;
            eye = unit(eye);
            const double shown = exposure(mesh, eye);
            if (shown > 1.01 * most) { /* so that rounding does not break a tie */
                best = eye;
                most = shown;
            }
        }
    }
    return best;
}

view view_of(const singver_mesh *mesh)
{
    const point normal = normal_of(mesh, 1);
    view from = {.is_flat = lies_across(mesh, normal)};
    const double facing = dot(normal, (point){{1, -1.1, 1.2}}) < 0 ? -1 : 1;
    from.eye = from.is_flat ? scaled(normal, facing) : best_slant(mesh);
    const point above = fabs(from.eye.x[2]) > 0.9 ? (point){{0, 1, 0}} : (point){{0, 0, 1}};
    from.right = unit(cross(above, from.eye));
    from.up = cross(from.eye, from.right);
    return from;
}

view view_from_behind(view front)
{
    return (view){scaled(front.right, -1), front.up, scaled(front.eye, -1), front.is_flat};
}

point view_project(const view *from, point position)
{
    return (point){{dot(from->right, position), dot(from->up, position), dot(from->eye, position)}};
}
