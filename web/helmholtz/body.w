@* The body.
The manufactured kernel is smooth, and will put up with any heap of triangles. The true one asks
more. The surface must not cross itself, its triangles must be small enough to carry a wave, and for
the MFIE it must have an outside. A |body| is a mesh that has passed those tests, with the few facts
about each triangle that we shall use again and again.

@(body.h@>=
#ifndef SINGVER_BODY_H
#define SINGVER_BODY_H
#include "helmholtz/adaptive.h"
#include "surface/mesh.h"
#include "surface/quadrature.h"
enum { LOWEST_ORDER = 2, HIGHEST_ORDER = 20, MOST_BODY_UNKNOWNS = 100000 };
typedef struct {
    vector3 centre, normal; /* the centroid; of unit length, and outward if the body is closed */
    vector3 arms[3]; /* from the centre to the corners */
    double lengths[3]; /* of the sides opposite them */
    double radius, longest; /* the largest of the arms, and of the lengths */
} facet;
typedef struct {
    const singver_mesh *mesh;
    facet *facets;
    double longest, diameter; /* of all sides; of the bounding box */
    bool is_closed;
    const panel_rule *adaptive_rule;
    const triangle_rule *rules; /* |rules[n]|, of {\it order\/} $n$, has degree $2n-1$ */
    processor chosen;
} body;
static inline vector3 from_centre(const facet *self, const double at[3])
{
    return along(along(times(at[0], self->arms[0]), at[1], self->arms[1]), at[2], self->arms[2]);
}
body make_body(job *work, const singver_mesh *mesh);
void require_closed(job *work, const body *self);
double largest_wavenumber(const body *self);
#endif

@ Everything here takes time in proportion to the square of the size, so there is a limit. At that
size a matrix fills 160 gigabytes.

@c
#include "helmholtz/body.h"
#include "helmholtz/economy.h"
#include "helmholtz/faces.h"
#include <gsl/gsl_math.h>
@<Describe a triangle, and refuse two that cross@>@;
@<Turn the normals outward@>@;
body make_body(job *work, const singver_mesh *mesh)
{
    const singver_mesh_counts count = mesh->count;
    if (count.unknowns == 0) {
        job_fail(work, SINGVER_BAD_INPUT,
                 "the mesh has no unknowns, for no two of its triangles share an edge");
    }
    if (count.unknowns > MOST_BODY_UNKNOWNS || count.triangles > MOST_BODY_UNKNOWNS) {
        job_fail(work, SINGVER_TOO_LARGE, "the mesh has %zu unknowns and %zu triangles; with a "
                 "wavenumber the limit is %d of each", count.unknowns, count.triangles,
                 MOST_BODY_UNKNOWNS);
    }
    vector3 centre, extent;
    mesh_bounds(mesh, &centre, &extent);
    body self = {mesh, NEW(work, facet, count.triangles), 0, magnitude(extent),
                 count.boundary_edges + count.junction_edges == 0, NULL, NULL, processor_in_use()};
    for (size_t t = 0; t < count.triangles; t++) {
        self.facets[t] = facet_of(mesh, t);
        self.longest = fmax(self.longest, self.facets[t].longest);
    }
    refuse_crossings(work, &self);
    if (self.is_closed) {
        turn_outward(work, &self);
    }
    @<Give the body its quadrature rules@>@;
    return self;
}

@ They are made now because nothing may be allocated once the threads have started.

@<Give the body its quadrature rules@>=
panel_rule *adaptive_rule = NEW(work, panel_rule, 1);
triangle_rule *rules = NEW(work, triangle_rule, HIGHEST_ORDER + 1);
*adaptive_rule = make_panel_rule(work);
for (int n = LOWEST_ORDER; n <= HIGHEST_ORDER; n++) {
    rules[n] = economical_rule(work, 2 * n - 1);
}
self.adaptive_rule = adaptive_rule;
self.rules = rules;

@ Each triangle lies in a ball about its centroid.

@<Describe a triangle, and refuse two that cross@>=
static facet facet_of(const singver_mesh *mesh, size_t t)
{
    const double middle[] = {1 / 3.0, 1 / 3.0, 1 / 3.0};
    const vector3 normal = triangle_normal(mesh, t);
    facet self = {@[.centre@] = triangle_point(mesh, t, middle),
                  @[.normal@] = times(1 / magnitude(normal), normal)};
    for (size_t c = 0; c < 3; c++) {
        self.arms[c] = minus(side_point(mesh, 3 * t + c, 0), self.centre);
        self.lengths[c] = side_length(mesh, 3 * t + c);
        self.radius = fmax(self.radius, magnitude(self.arms[c]));
        self.longest = fmax(self.longest, self.lengths[c]);
    }
    return self;
}

@ Only triangles whose balls meet can cross. A clearance (\see{clearance}) of less than a millionth
is no gap that anyone meant: it is the rounding of two nodes that should have been one.

@<Describe a triangle, and refuse two that cross@>=
static size_t first_crossed(const body *self, size_t s, double least)
{
    for (size_t t = 0; t <= s; t++) {
        const vector3 apart = minus(self->facets[s].centre, self->facets[t].centre);
        const double radii = (self->facets[s].radius + self->facets[t].radius) * (1 + 2 * least);
        if (dot(apart, apart) <= radii * radii && !(pair_clearance(self->mesh, s, t) >= least)) {
            return t;
        }
    }
    return SIZE_MAX;
}

@ The threads look for the first triangle that crosses an earlier one, or itself.

@<Describe a triangle, and refuse two that cross@>=
static void refuse_crossings(job *work, const body *self)
{
    const singver_mesh *mesh = self->mesh;
    const double least = work->limit->six_digits;
    size_t s = SIZE_MAX;
    _Pragma("omp parallel for schedule(dynamic, 64) reduction(min : s)")@;
    for (size_t t = 0; t < mesh->count.triangles; t++) {
        s = t < s && first_crossed(self, t, least) < SIZE_MAX ? t : s;
    }
    if (s == SIZE_MAX) {
        return;
    }
    const size_t t = first_crossed(self, s, least);
    if (s == t) {
        job_fail(work, SINGVER_BAD_INPUT, "triangle %zu is too thin to integrate over: its "
                 "height is less than %g of its length", triangle_tag(mesh, t), least);
    }
    job_fail(work, SINGVER_BAD_INPUT, "the mesh crosses itself: triangles %zu and %zu "
             "intersect, or touch where they share no node; mend the surface, or merge "
             "nodes that coincide", triangle_tag(mesh, t), triangle_tag(mesh, s));
}

@ A mesh file need not list its corners in any particular sense. Two neighbours face the same way if
they run along their common edge in opposite directions, so the sense of one triangle settles that
of its whole {\it shell}, the connected piece that it belongs to. A closed surface that does not
cross itself has two sides, so no conflict can arise.
@^outward normal@>

@<Turn the normals outward@>=
static size_t orient_shell(const body *self, const size_t *across, size_t *queue, size_t first,
                           int *sense)
{
    size_t count = 1;
    sense[queue[0] = first] = 1;
    for (size_t k = 0; k < count; k++) {
        for (size_t side = 3 * queue[k]; side < 3 * queue[k] + 3; side++) {
            const size_t other = across[side];
            if (sense[other / 3] == 0) {
                const bool agrees =
                    side_node(self->mesh, side, 1) == side_node(self->mesh, other, 2);
                sense[queue[count++] = other / 3] = agrees ? sense[side / 3] : -sense[side / 3];
            }
        }
    }
    return count;
}

@ Seen from a point of one of its faces, the rest of a shell fills the solid angle $-2\pi$ if it
faces outward, and $2\pi$ if inward. Another shell fills $\pm4\pi$ if it encloses the point, and
otherwise~0. A shell that is inside an odd number of others is the wall of a cavity, and its normal
should point into that.

@<Turn the normals outward@>=
static double angle_around(const body *self, const int *sense, size_t viewer)
{
    double sum = 0;
    for (size_t t = 0; t < self->mesh->count.triangles; t++) {
        vector3 to[3];
        for (size_t c = 0; c < 3; c++) {
            to[c] = minus(side_point(self->mesh, 3 * t + c, 0), self->facets[viewer].centre);
        }
        sum += t == viewer ? 0 : sense[t] * solid_angle(to[0], to[1], to[2]);
    }
    return sum;
}

@ So if all shells together, however they face, fill $-2\pi$ plus a multiple of $8\pi$, the viewer
faces the right way. Otherwise its shell must be turned, which adds $\pm4\pi$ and changes nothing
modulo $8\pi$ for the others.

@<Turn the normals outward@>=
static void turn_outward(job *work, body *self)
{
    const size_t total = self->mesh->count.triangles, mark = job_mark(work);
    size_t *across = NEW(work, size_t, 3 * total), *queue = NEW(work, size_t, total);
    size_t *starts = NEW(work, size_t, total + 1), shells = 0;
    int *sense = NEW(work, int, total);
    for (size_t k = 0; k < 3 * total; k++) {
        across[self->mesh->sides[k]] = self->mesh->sides[k ^ 1U];
    }
    for (size_t t = 0; t < total; t++) {
        if (sense[t] == 0) {
            const size_t start = starts[shells++];
            starts[shells] = start + orient_shell(self, across, queue + start, t, sense);
        }
    }
    for (size_t k = 0; k < shells; k++) {
        const double angle = angle_around(self, sense, queue[starts[k]]);
        const int turn = lround((angle + 2 * M_PI) / (4 * M_PI)) % 2 == 0 ? 1 : -1;
        for (const size_t *t = queue + starts[k]; t < queue + starts[k + 1]; t++) {
            self->facets[*t].normal = times(turn * sense[*t], self->facets[*t].normal);
        }
    }
    job_rewind(work, mark, NULL, 0);
}

@ The MFIE says that the field vanishes just inside the surface, so there has to be an inside.

@c
void require_closed(job *work, const body *self)
{
    if (!self->is_closed) {
        job_fail(work, SINGVER_BAD_INPUT, "the MFIE and the CFIE need a closed surface, but this "
                 "one is open or branched: it has %zu boundary edges and %zu junction edges; use "
                 "the EFIE, or close the mesh", self->mesh->count.boundary_edges,
                 self->mesh->count.junction_edges);
    }
}

@ A linear function cannot follow a wave for more than a fraction of its length, and solvers use
triangles of a tenth. We allow a whole one. Beyond that the likeliest cause is a mistake in the
units.

@c
double largest_wavenumber(const body *self)
{
    return 2 * M_PI / self->longest;
}
