@* The mutants' meshes. On the paper's plate all triangles are alike, and every two neighbours make
a parallelogram. Errors cancel there that cancel nowhere else, and a forgotten area is a mere
factor. So a mutant may also be run on a plate that is folded, twisted, jittered or graded, or on a
closed surface. Levels count from~0 here, and each has half the mesh size of the one before.

@(shapes.h@>=
#ifndef SINGVER_SHAPES_H
#define SINGVER_SHAPES_H
#include "benchmark/plan.h"
#include "linalg/dense.h"
singver_mesh *mutant_mesh(job *work, const mutant_plan *plan, size_t level);
size_t unknown_near(const singver_mesh *mesh, vector3 place, const dense *sizes);
#endif

@ The closed surface is a double pyramid on a polygon of |cells|${}+1$ corners, stretched so that it
has no more symmetry than it must. It is about as wide as the plate, so the same kernel suits it.
@^closed surface@>

@c
#include "benchmark/shapes.h"
#include "surface/plate.h"
#include <gsl/gsl_math.h>
#include <string.h>
@;
static singver_mesh *double_pyramid(job *work, const mutant_plan *plan)
{
    const uint32_t m = (uint32_t)plan->cells + 1;
    singver_mesh *mesh = mesh_allocate(work, m + 2, (size_t)2 * m);
    mesh->nodes[m].x[2] = 0.9;
    mesh->nodes[m + 1].x[2] = -0.7;
    for (uint32_t k = 0; k < m; k++) {
        const double angle = 0.3 + 2 * M_PI * k / m;
        const uint32_t corners[] = {k, (k + 1) % m, m, (k + 1) % m, k, m + 1};
        mesh->nodes[k].x[0] = cos(angle);
        mesh->nodes[k].x[1] = (1.2 - 0.5 * plan->distortion) * sin(angle);
        memcpy(mesh->corners + (size_t)6 * k, corners, sizeof corners);
    }
    return mesh;
}

@ Twisting and grading are smooth motions, the same on every level, while a jittered mesh is shaken
afresh on each. All three keep the outline of the plate, so the paper's current is still admissible.
The |bubble| vanishes on the outline, but for rounding.

@d ON_THE_OUTLINE 1e-9

@c
static void move_node(const mutant_plan *plan, double *node, double h, const double *coins)
{
    const double x = node[0], y = node[1], amount = plan->distortion;
    const double bubble = cos(M_PI * x / 2) * sin(M_PI * y);
    if (plan->surface == TWISTED_PLATE) {
        node[0] -= 0.3 * amount * bubble * (y - 0.5);
        node[1] += 0.2 * amount * bubble * x;
    } else if (plan->surface == GRADED_PLATE) {
        node[0] += 0.3 * amount * (1 - x * x);
        node[1] += 0.6 * amount * y * (1 - y);
    } else if (plan->surface == JITTERED_PLATE && bubble > ON_THE_OUTLINE) {
        node[0] += 0.15 * amount * h * coins[0];
        node[1] += 0.15 * amount * h * coins[1];
    }
}

@ A mesh is made in three steps, which share one list of tossed coins.

@c
static void exchange(uint32_t *a, uint32_t *b)
{
    const uint32_t old = *a;
    *a = *b;
    *b = old;
}
@#
singver_mesh *mutant_mesh(job *work, const mutant_plan *plan, size_t level)
{
    const size_t cells = plan->cells << level;
    @<Let |mesh| be the regular mesh of the surface@>@;
    double *coins = job_allocate(work, 3 * mesh->count.triangles, sizeof *coins);
    gsl_rng *dice = seeded_generator(work, plan->noise_seed);
    for (size_t k = 0; k < 3 * mesh->count.triangles; k++) {
        coins[k] = random_sign(dice);
    }
    @<Move the nodes, and cut or turn the triangles differently@>@;
    @<Renumber or reverse the unknowns, if that is the change@>@;
    return mesh;
}

@ The pyramid is refined at least once, which gives it about as many unknowns as the plate.

@<Let |mesh| be the regular mesh of the surface@>=
const bool is_closed = plan->surface == CLOSED_SURFACE;
singver_mesh *mesh = is_closed ? double_pyramid(work, plan)
    : plate_mesh(work, cells, plan->surface == FOLDED_PLATE ? plan->fold : 0);
for (size_t k = 0; is_closed && k <= level; k++) {
    mesh = refined_mesh(work, mesh);
}

@ The other diagonal of a square is had by changing one corner of each triangle.

@<Move the nodes, and cut or turn the triangles differently@>=
for (size_t k = 0; k < mesh->count.nodes; k++) {
    move_node(plan, mesh->nodes[k].x, 1 / (double)cells, coins + 2 * k);
}
if (plan->surface == JITTERED_PLATE || plan->change == TURNED_OVER) {
    for (size_t s = 0; 2 * s < mesh->count.triangles; s++) {
        uint32_t *corners = mesh->corners + 6 * s;
        if (plan->surface == JITTERED_PLATE && coins[s] > 0) {
            corners[2] = corners[5];
            corners[3] = corners[1];
        }
        if (plan->change == TURNED_OVER) {
            exchange(&corners[coins[s] > 0 ? 0 : 3], &corners[coins[s] > 0 ? 1 : 4]);
        }
    }
    mesh->count = @[(singver_mesh_counts){mesh->count.nodes, mesh->count.triangles, 0, 0, 0, 0}@];
    mesh_number_unknowns(work, mesh);
}

@ The shuffle is Fisher and Yates's, with multiples of the golden ratio for its random numbers.

@<Renumber or reverse the unknowns, if that is the change@>=
for (size_t j = 0; j < mesh->count.unknowns; j++) {
    const size_t earlier = (size_t)(fmod(0.6180339887 * (double)j, 1) * (double)j);
    uint32_t *own = &mesh->sides[2 * j];
    uint32_t *other = plan->change == RENUMBERED ? &mesh->sides[2 * earlier] : own;
    exchange(&own[0], &other[0]);
    exchange(&own[1], &other[1]);
    exchange(&own[0], &own[plan->change == REVERSED && coins[j] > 0]);
}

@ A drawn place is a point in space, so that a fault stays put as the mesh is refined. We return the
nearest unknown, from~1. A fault must multiply something that is not zero, so if |sizes| are given,
we pass over the unknowns with less than a tenth of the largest.

@c
size_t unknown_near(const singver_mesh *mesh, vector3 place, const dense *sizes)
{
    vector3 target, extent;
    mesh_bounds(mesh, &target, &extent);
    for (size_t c = 0; c < 3; c++) {
        target.x[c] += (place.x[c] - 0.5) * extent.x[c];
    }
    const double least = sizes != NULL ? 0.1 * dense_largest(*sizes) : 0;
    double closest = INFINITY;
    size_t nearest = 0;
    for (size_t j = 0; j < mesh->count.unknowns; j++) {
        const double gap = magnitude(minus(side_midpoint(mesh, mesh->sides[2 * j]), target));
        if (gap < closest && (sizes == NULL || cabs(dense_get(*sizes, j, 0)) >= least)) {
            closest = gap;
            nearest = j;
        }
    }
    return nearest + 1;
}
