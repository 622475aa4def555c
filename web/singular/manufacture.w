@* A manufactured solution for any surface.
The paper's current belongs to the paper's plate. A solver's author has a sphere, a horn or an
aircraft, and needs a current that is tangential to it, crosses no boundary, and keeps its normal
component across every fold. Few formulas do all that. This chapter finds one that does, or checks
the one that the user offers.
@^manufactured solution@>

@(manufacture.h@>=
#ifndef SINGVER_MANUFACTURE_H
#define SINGVER_MANUFACTURE_H
#include "paper/efie.h"
typedef struct {
    efie_constants constants;
    moment_basis basis;
    linear_system system;
    dense source; /* $C\mu(u)$ */
    const char *description; /* of the solution */
} manufactured_problem;
efie_constants problem_constants(job *work, const singver_problem *problem);
size_t *find_parents(job *work, const singver_mesh *mesh, const singver_mesh *coarse);
manufactured_problem manufacture(job *work, const singver_mesh *mesh, const singver_mesh *coarse,
                                 const singver_problem *problem);
#endif

@ The defaults are the paper's.

@c
#include "singular/manufacture.h"
#include "paper/cases.h"
#include "singular/coordinates.h"
#include "surface/plate.h"
#include <string.h>
@;
efie_constants problem_constants(job *work, const singver_problem *problem)
{
    const efie_constants constants = {problem->alpha[0] + I * problem->alpha[1],
                                      problem->beta[0] + I * problem->beta[1],
                                      problem->degree == 0 ? 1 : problem->degree,
                                      problem->radius_squared == 0 ? 5 : problem->radius_squared};
    const double size = cabs(constants.alpha) + cabs(constants.beta);
    if (!isfinite(size) || size == 0) {
        job_fail(work, SINGVER_BAD_INPUT, "alpha and beta must be finite, and not both zero");
    }
    if (constants.degree < 1 || constants.degree > MAX_DEGREE) {
        job_fail(work, SINGVER_BAD_INPUT, "the degree of G must be 1, 2 or 3, not %d",
                 constants.degree);
    }
    if (!(constants.radius_squared > 0 && isfinite(constants.radius_squared))) {
        job_fail(work, SINGVER_BAD_INPUT, "the squared radius of G must be positive, not %g",
                 constants.radius_squared);
    }
    return constants;
}

@*1 Admissible currents. All the conditions are one: at every point of every edge, the outflows
through the edge's sides must sum to zero. We try three points an edge, and report the worst as a
fraction of the largest current seen.

@c
typedef struct {
    double size, largest_current;
    vector3 place;
    bool is_on_boundary;
} leak;
@#
static leak worst_leak(job *work, const singver_mesh *mesh, surface_current u)
{
    const edge_table edges = mesh_edges(work, mesh);
    leak worst = {0};
    for (size_t k = 0; k < 3 * edges.count && !isnan(worst.size); k++) {
        const size_t first = edges.start[k / 3], end = edges.start[k / 3 + 1];
        const vector3 from = side_point(mesh, edges.sides[first], 1),
                      to = side_point(mesh, edges.sides[first], 2);
        const vector3 x = along(from, 0.5 + 0.31 * ((double)(k % 3) - 1), minus(to, from));
        @<Keep the net outflow at |x| if it is the worst so far@>@;
    }
    worst.size /= worst.largest_current;
    return worst;
}

@ An infinite current becomes a NaN here, and ends the search.

@<Keep the net outflow at |x| if it is the worst so far@>=
double net = 0;
for (size_t s = first; s < end; s++) {
    const vector3 current = u.at(u.context, edges.sides[s] / 3, x);
    net += dot(current, outward_normal(mesh, edges.sides[s]));
    worst.largest_current = fmax(worst.largest_current, magnitude(current));
}
if (!(fabs(net) <= worst.size)) {
    worst.size = isfinite(net) ? fabs(net) : NAN;
    worst.place = x;
    worst.is_on_boundary = end == first + 1;
}

@ A mesh is the paper's plate if it fills the same box and the paper's current is admissible on it,
which rules out holes and slits. It may be triangulated in any way. Mesh generators place nodes far
better than to nine digits, and a leak gets one digit less, since it comes from the direction of a
short edge.

@d SAME_BOX 1e-9
@d PLATE_LEAK 1e-8

@c
static bool is_the_plate(job *work, const singver_mesh *mesh)
{
    const vector3 plate_centre = {{0, 0.5, 0}}, plate_extent = {{2, 1, 0}};
    const surface_current u = {paper_current, NULL};
    vector3 centre, extent;
    mesh_bounds(mesh, &centre, &extent);
    const double offset =
        magnitude(minus(centre, plate_centre)) + magnitude(minus(extent, plate_extent));
    return offset < SAME_BOX && worst_leak(work, mesh, u).size < PLATE_LEAK;
}

@ Of the user's field we take the part that lies in each triangle.

@c
typedef struct {
    const singver_mesh *mesh;
    const singver_problem *problem;
} typed_field;
@#
static vector3 typed_current(const void *context, size_t triangle, vector3 x)
{
    const typed_field *field = context;
    const vector3 normal = triangle_normal(field->mesh, triangle);
    vector3 u = {{0}};
    field->problem->solution(field->problem->solution_context, x.x, u.x);
    return along(u, -dot(u, normal) / dot(normal, normal), normal);
}

@ A leak would be an error of order zero, and the solver would get the blame. We overlook a
millionth of the current, which is far below the error of any mesh that a dense solver can afford;
and the digits of the mesh may turn an edge by a little more.

@d HARMLESS_LEAK 1e-6

@c
static double require_admissible(job *work, const singver_mesh *mesh, surface_current u)
{
    const leak worst = worst_leak(work, mesh, u);
    const double *x = worst.place.x;
    if (worst.largest_current == 0 && magnitude(worst.place) == 0) {
        job_fail(work, SINGVER_BAD_INPUT,
                 "the solution has no part along the surface; choose one that has");
    }
    if (isnan(worst.size)) {
        job_fail(work, SINGVER_BAD_INPUT, "the solution is not finite at (%g, %g, %g)", x[0], x[1],
                 x[2]);
    }
    if (worst.size > HARMLESS_LEAK && worst.size > work->limit->gap * shape_rounding(work, mesh)) {
        job_fail(work, SINGVER_BAD_INPUT,
                 "the solution %s at (%g, %g, %g), by %.2g of its size; its normal component must "
                 "%s. Leave the solution out to have one constructed",
                 worst.is_on_boundary ? "crosses the boundary" : "jumps across a fold", x[0], x[1],
                 x[2], worst.size,
                 worst.is_on_boundary ? "vanish there" : "be the same on both sides");
    }
    return worst.largest_current;
}

@ At a junction several unknowns may share a side, and a coefficient is no longer just an outflow.
So we settle first the unknowns that have a side to themselves, and subtract what they carry from
their other side. If that gets stuck, the solver's unknowns are dependent, and one of them may be
zero.
@^junction@>

@c
static dense junction_coefficients(job *work, const singver_mesh *mesh, surface_current u,
                                   double size)
{
    const size_t n = mesh->count.unknowns, sides = 3 * mesh->count.triangles;
    const dense coefficients = dense_new(work, n, 1, false);
    double *unmet = job_allocate(work, sides, sizeof *unmet);
    size_t *users = job_allocate(work, sides, sizeof *users);
    bool *is_settled = job_allocate(work, n, sizeof *is_settled);
    for (size_t s = 0; s < sides; s++) {
        unmet[s] = outflow(mesh, u, s, side_midpoint(mesh, s));
    }
    for (size_t k = 0; k < 2 * n; k++) {
        users[mesh->sides[k]]++;
    }
    for (size_t open = n, before = 0; open > 0;) {
        bool is_stuck = open == before;
        before = open;
        for (size_t j = 0; j < n; j++) {
            @<Settle unknown |j| if that can be done@>@;
        }
    }
    @<Refuse a current that the unknowns cannot carry@>@;
    return coefficients;
}

@ What leaves the plus side enters the minus side.

@<Settle unknown |j| if that can be done@>=
const size_t from = mesh->sides[2 * j], to = mesh->sides[2 * j + 1];
if (!is_settled[j] && (users[from] == 1 || users[to] == 1 || is_stuck)) {
    coefficients.data[j] = users[from] == 1 ? unmet[from] : users[to] == 1 ? -unmet[to] : 0;
    unmet[from] -= coefficients.data[j];
    unmet[to] += coefficients.data[j];
    users[from]--;
    users[to]--;
    is_settled[j] = true;
    is_stuck = false;
    open--;
}

@ A table may leave some sides of a junction unconnected. They are then a boundary. What is left
over there may be the sum of several harmless leaks, so we allow ten.

@d JUNCTION_LEAK 1e-5

@<Refuse a current that the unknowns cannot carry@>=
for (size_t s = 0; s < sides; s++) {
    if (fabs(unmet[s]) > JUNCTION_LEAK * size) {
        const vector3 x = side_midpoint(mesh, s);
        job_fail(work, SINGVER_BAD_INPUT,
                 "the solution crosses the junction at (%g, %g, %g) where the basis table has no "
                 "unknown to carry it",
                 x.x[0], x.x[1], x.x[2]);
    }
}

@*1 The construction. We do know one family of admissible currents on any mesh: its RWG functions.
Let $w$ be a combination of those of the ladder's coarsest mesh. It would be too easy a solution,
since every finer mesh represents it exactly, so we multiply it by a smooth scalar:
$$u=g(x)\,w(x).$$
That keeps all the conditions, and is smooth inside each coarse triangle, which is what second order
needs. Lengths are measured from the centre of the mesh in units of its half diagonal.

@c
typedef struct {
    const singver_mesh *coarse;
    const size_t
        *parents; /* the coarse triangle that holds each fine one; |NULL| on the coarse mesh */
    double *outflows; /* of $w$, through each coarse side */
    vector3 centre;
    double half_diagonal;
} construction;
@#
static vector3 constructed_current(const void *context, size_t triangle, vector3 x)
{
    const construction *made = context;
    const size_t parent = made->parents == NULL ? triangle : made->parents[triangle];
    const vector3 wave = {{1.1, 0.7, 0.9}};
    vector3 w = {{0}};
    for (size_t side = 3 * parent; side < 3 * parent + 3; side++) {
        w = along(w, made->outflows[side], rwg_value(rwg_of_side(made->coarse, side), x));
    }
    return times(1 + 0.5 * sin(0.3 + dot(wave, minus(x, made->centre)) / made->half_diagonal), w);
}

@ The coefficients of $w$ are the normal components of a smooth field with no symmetry, averaged
over the two sides of an edge so that the numbering does not matter. Nothing flows through a
junction, since the levels' tables might disagree about what may.

@c
static construction construct(job *work, const singver_mesh *coarse)
{
    construction made = {0};
    vector3 extent;
    mesh_bounds(coarse, &made.centre, &extent);
    made.coarse = coarse;
    made.half_diagonal = magnitude(extent) / 2;
    made.outflows = job_allocate(work, 3 * coarse->count.triangles, sizeof *made.outflows);
    const edge_table edges = mesh_edges(work, coarse);
    for (size_t e = 0; e < edges.count; e++) {
        const uint32_t *sides = edges.sides + edges.start[e];
        if (edges.start[e + 1] == edges.start[e] + 2) {
            const vector3 x =
                times(1 / made.half_diagonal, minus(side_midpoint(coarse, sides[0]), made.centre));
            const vector3 field = {{cos(x.x[1] + 0.3) + 0.4 * x.x[2],
                                    0.6 * cos(x.x[2] - 0.2) + 0.5 * x.x[0],
                                    0.8 * cos(x.x[0] + 0.1) - 0.3 * x.x[1]}};
            made.outflows[sides[0]] = dot(field, minus(outward_normal(coarse, sides[0]),
                                                       outward_normal(coarse, sides[1]))) /
                                      2;
            made.outflows[sides[1]] = -made.outflows[sides[0]];
        }
    }
    return made;
}

@ A triangle lies in a coarse one if its corners are in that plane and outside none of its sides.

@c
static bool lies_within(const singver_mesh *mesh, size_t t, const singver_mesh *coarse,
                        size_t parent)
{
    const vector3 normal = triangle_normal(coarse, parent);
    const double square = dot(normal, normal), slack = 1e-7 * square;
    for (size_t k = 0; k < 9; k++) {
        const size_t side = 3 * parent + k % 3;
        const vector3 end = side_point(coarse, side, 1),
                      x = minus(side_point(mesh, 3 * t + k / 3, 0), end);
        if (dot(cross(minus(side_point(coarse, side, 2), end), x), normal) < -slack ||
            fabs(dot(x, normal)) * sqrt(sqrt(square)) > slack) {
            return false;
        }
    }
    return true;
}

@ Neighbours in the list are usually neighbours in space, so each search starts where the last
ended. The answer is |NULL| unless the fine triangles tile the coarse ones. Each lies in a parent,
so it is enough that the areas agree. A millionth is well above rounding, and less than one triangle
of any mesh that a dense solver can afford.

@d SAME_AREA 1e-6

@c
size_t *find_parents(job *work, const singver_mesh *mesh, const singver_mesh *coarse)
{
    const size_t count = coarse->count.triangles;
    size_t *parents = job_allocate(work, mesh->count.triangles, sizeof *parents), parent = 0;
    for (size_t t = 0; t < mesh->count.triangles; t++) {
        for (size_t tries = 0; !lies_within(mesh, t, coarse, parent); tries++) {
            if (tries == count) {
                return NULL;
            }
            parent = (parent + 1) % count;
        }
        parents[t] = parent;
    }
    const double ratio = mesh_size(mesh) / mesh_size(coarse);
    const double covered = ratio * ratio * (double)mesh->count.triangles / (double)count;
    return fabs(covered - 1) < SAME_AREA ? parents : NULL;
}

@*1 The whole problem. Whichever current is chosen, we need its moments and its coefficients.

@c
manufactured_problem manufacture(job *work, const singver_mesh *mesh, const singver_mesh *coarse,
                                 const singver_problem *problem)
{
    manufactured_problem made;
    made.constants = problem_constants(work, problem);
    if (mesh->count.unknowns == 0) {
        job_fail(work, SINGVER_BAD_INPUT,
                 "the mesh has no edge that two triangles share, and so no unknowns");
    }
    made.basis = efie_basis(work, mesh, &made.constants, problem->normalization);
    const monomial_set *set = &made.basis.monomials;
    dense moments, exact;
    if (problem->solution != NULL) {
        @<Take the user's current@>@;
    } else if (is_the_plate(work, mesh)) {
        @<Take the paper's current@>@;
    } else {
        @<Take the constructed current@>@;
    }
    if (problem->normalization == SINGVER_FLUX) {
        exact = dense_scaled(work, rwg_lengths(work, mesh, 1), exact);
    }
    made.system = efie_system(work, &made.basis, &made.constants, moments, exact);
    made.source = efie_source(work, set, &made.constants, moments);
    return made;
}

@ A formula may misbehave inside a triangle as well as on its sides.

@<Take the user's current@>=
const typed_field field = {mesh, problem};
const surface_current u = {typed_current, &field};
exact = junction_coefficients(work, mesh, u, require_admissible(work, mesh, u));
moments = current_moments(work, mesh, set, u);
if (!isfinite(dense_largest(moments))) {
    job_fail(work, SINGVER_BAD_INPUT, "the solution is not finite everywhere on the surface");
}
made.description = "the given formula";

@ Moments belong to the surface and not to the mesh, so a coarse one will do.

@<Take the paper's current@>=
const surface_current u = {paper_current, NULL};
exact = rwg_coefficients(work, mesh, u);
moments = current_moments(work, plate_mesh(work, 4, 0), set, u);
made.description = "the paper's current on its plate";

@ A coarse mesh without an interior edge has no current to offer, and then the level serves as its
own.

@<Take the constructed current@>=
coarse = coarse == NULL || coarse->count.interior_edges == 0 ? mesh : coarse;
construction recipe = construct(work, coarse);
const surface_current u = {constructed_current, &recipe};
moments = current_moments(work, coarse, set, u);
recipe.parents = coarse == mesh ? NULL : find_parents(work, mesh, coarse);
if (coarse != mesh && recipe.parents == NULL) {
    job_fail(work, SINGVER_BAD_INPUT,
             "the mesh is not a refinement of the coarse mesh; name the mesh that it was split "
             "from, or none");
}
exact = rwg_coefficients(work, mesh, u);
made.description = coarse == mesh ? "a smooth multiple of this mesh's RWG functions"
                                  : "a smooth multiple of the coarse mesh's RWG functions";

@ A solver's own right-hand side can be verified too, if it is given the source. We hand over the
polynomial in the mesh's units of length.
@^source@>

@c
static singver_source_term *source_terms(job *work, const monomial_set *set, dense source)
{
    singver_source_term *terms = job_allocate(work, set->count, sizeof *terms);
    for (size_t p = 0; p < set->count; p++) {
        const int *power = set->powers[p];
        const double unit = pow(set->radius, power[0] + power[1] + power[2] + 2 * power[3]);
        memcpy(terms[p].powers, power, sizeof terms[p].powers);
        for (size_t c = 0; c < set->axis_count; c++) {
            const scalar coefficient = dense_get(source, c * set->count + p, 0) / unit;
            terms[p].coefficient[set->axes[c]][0] = creal(coefficient);
            terms[p].coefficient[set->axes[c]][1] = cimag(coefficient);
        }
    }
    return terms;
}

@ The exact matrix stays in factored form until someone reads its rows.

@c
static singver_manufactured *deliver_problem(job *work, const manufactured_problem *made)
{
    singver_manufactured *result = job_allocate(work, 1, sizeof *result);
    const monomial_set *set = &made->basis.monomials;
    result->matrix = job_keep(work, made->system.matrix);
    result->rhs = job_keep(work, operator_of_dense(work, made->system.rhs));
    result->exact = job_keep(work, operator_of_dense(work, made->system.exact));
    result->solution = made->description;
    memcpy(result->centre, set->centre.x, sizeof result->centre);
    result->source_term_count = set->count;
    result->source_terms = job_keep(work, source_terms(work, set, made->source));
    job_keep(work, made->basis.q.data);
    job_keep(work, made->system.matrix->factored->core.data);
    job_keep(work, made->system.rhs.data);
    job_keep(work, made->system.exact.data);
    return job_deliver(work, result);
}

@ This is what the command \.{singver manufacture} calls.

@c
singver_status singver_manufacture(singver_manufactured **manufactured, const singver_mesh *mesh,
                                   const singver_mesh *coarse, const singver_problem *problem,
                                   singver_error *error)
{
    job *const work = job_new(error);
    *manufactured = NULL;
    if (work != NULL) {
        if (setjmp(work->escape) == 0) {
            if (mesh == NULL || problem == NULL) {
                job_fail(work, SINGVER_BAD_INPUT, "a mesh and a problem are both needed");
            }
            require_directions(work, mesh);
            const manufactured_problem made = manufacture(work, mesh, coarse, problem);
            *manufactured = deliver_problem(work, &made);
        }
    }
    return job_end(work);
}
@#
void singver_manufactured_free(singver_manufactured *manufactured)
{
    job_free_result(manufactured);
}
