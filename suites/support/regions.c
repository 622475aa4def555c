#include "support/regions.h"

size_t regions_at(size_t shared, double a, double b, double c, region found[6])
{
    const double ab = a * b, abc = ab * c;
    const region vertex[] = {{{1, a}, {b, b * c}, b}};
    const region edge[] = {{{1, a * c}, {1 - ab, a - ab}, a * a},
                           {{1, a}, {1 - abc, ab - abc}, a * ab},
                           {{1 - ab, a - ab}, {1, abc}, a * ab},
                           {{1 - abc, ab - abc}, {1, a}, a * ab},
                           {{1 - abc, a - abc}, {1, ab}, a * ab}};
    const region self[] = {{{1, 1 - a + ab}, {1 - abc, 1 - a}, a * ab},
                           {{1, a - ab + abc}, {1 - ab, a - ab}, a * ab},
                           {{1 - abc, a - abc}, {1, a - ab}, a * ab}};
    const size_t count = shared == 2 ? 5 : shared == 3 ? 6 : 2;
    for (size_t k = 0; k < count; k++) {
        const region r = shared == 2 ? edge[k] : shared == 3 ? self[k / 2] : vertex[0];
        const region exchanged = {{r.y[0], r.y[1]}, {r.x[0], r.x[1]}, r.jacobian};
        found[k] = shared != 2 && k % 2 == 1 ? exchanged : r;
    }
    return count;
}

size_t shared_corners_first(const singver_mesh *mesh, size_t s, size_t t, vector3 corners[2][3])
{
    const size_t triangles[] = {s, t};
    size_t shared = 0, last[2] = {3, 3};
    bool is_shared[2][3] = {0};
    for (size_t k = 0; k < 9; k++) {
        if (mesh->corners[3 * s + k / 3] == mesh->corners[3 * t + k % 3]) {
            is_shared[0][k / 3] = is_shared[1][k % 3] = true;
            corners[0][shared] = corners[1][shared] = side_point(mesh, 3 * s + k / 3, 0);
            shared++;
        }
    }
    for (size_t k = 0; k < 6; k++) {
        if (!is_shared[k / 3][k % 3]) {
            corners[k / 3][--last[k / 3]] = side_point(mesh, 3 * triangles[k / 3] + k % 3, 0);
        }
    }
    return shared;
}

vector3 point_at(const vector3 corners[3], double factor, const double at[2])
{
    return along(along(corners[0], factor * at[0], minus(corners[1], corners[0])), factor * at[1],
                 minus(corners[2], corners[1]));
}
