@* A solver's own mesh and numbering.
A solver has its own triangles, and its own order and direction of unknowns. We adopt all three, so
that its author need not change a line. A mistake in describing them would look exactly like a bug
in the solver, and so it is worth some trouble to check the description.

@c
#include "surface/mesh.h"
#include <stdlib.h>
#include <string.h>
@;
typedef struct {
    size_t tag, triangle;
} tagged_triangle;
@#
static int compare_tags(const void *first, const void *second)
{
    const tagged_triangle *a = first, *b = second;
    return (a->tag > b->tag) - (a->tag < b->tag);
}

@ Triangles are known to the user by tags, which may come in any order and with gaps.

@c
static tagged_triangle *sorted_tags(job *work, const singver_mesh *mesh)
{
    const size_t count = mesh->count.triangles;
    tagged_triangle *list = job_allocate(work, count, sizeof *list);
    for (size_t t = 0; t < count; t++) {
        list[t].tag = triangle_tag(mesh, t);
        list[t].triangle = t;
    }
    qsort(list, count, sizeof *list, compare_tags);
    for (size_t k = 1; k < count; k++) {
        if (list[k].tag == list[k - 1].tag) {
            job_fail(work, SINGVER_BAD_INPUT, "two triangles have the tag %zu", list[k].tag);
        }
    }
    return list;
}

@ A triangle is degenerate if its height is lost in the uncertainty of its coordinates. Mesh
generators place nodes to $10^{-12}$ of the whole surface, which may be a hundred triangles across.
The test is written so that a NaN fails it too.
@^degenerate triangle@>

@d FLATTEST 1e-10 /* the area, over the square of the longest side */

@c
static void require_proper_triangle(job *work, const singver_mesh *mesh, size_t t)
{
    const double longest = fmax(side_length(mesh, 3 * t),
                                fmax(side_length(mesh, 3 * t + 1), side_length(mesh, 3 * t + 2)));
    const double area = triangle_area(mesh, t);
    if (!isfinite(area)) {
        job_fail(work, SINGVER_BAD_INPUT,
                 "triangle %zu has a coordinate that is not finite, or is too large",
                 triangle_tag(mesh, t));
    }
    if (!(area > FLATTEST * longest * longest)) {
        job_fail(work, SINGVER_BAD_INPUT,
                 "triangle %zu is degenerate: its corners lie on a line; remove it or mesh the "
                 "surface again",
                 triangle_tag(mesh, t));
    }
}

@ The caller counts nodes from 1.

@c
static singver_mesh *copied_mesh(job *work, const mesh_description *given)
{
    const size_t node_count = given->node_count, triangle_count = given->triangle_count,
                 *triangles = given->triangles;
    if (given->nodes == NULL || triangles == NULL || triangle_count == 0) {
        job_fail(work, SINGVER_BAD_INPUT, "the mesh has no triangles");
    }
    singver_mesh *mesh = mesh_allocate(work, node_count, triangle_count);
    memcpy(mesh->nodes, given->nodes, node_count * sizeof *mesh->nodes);
    mesh->node_tags = copied_tags(work, given->node_tags, node_count);
    mesh->tags = copied_tags(work, given->tags, triangle_count);
    if (mesh->tags != NULL) {
        job_release(work, sorted_tags(work, mesh));
    }
    for (size_t k = 0; k < 3 * triangle_count; k++) {
        if (triangles[k] == 0 || triangles[k] > node_count) {
            job_fail(work, SINGVER_BAD_INPUT,
                     "triangle %zu uses node %zu, but nodes count from 1 to %zu",
                     triangle_tag(mesh, k / 3), triangles[k], node_count);
        }
        mesh->corners[k] = (uint32_t)(triangles[k] - 1);
    }
    for (size_t t = 0; t < triangle_count; t++) {
        require_proper_triangle(work, mesh, t);
    }
    mesh_number_unknowns(work, mesh);
    return mesh;
}

@ A {\it basis table\/} names the plus and the minus triangle of each unknown. Its entries can be
taken as the tags that they should be, or, to explain a mistake, as something else.
@^basis table@>

@c
typedef enum { AS_TAGS, AS_TAGS_FROM_ZERO, AS_PLACES_FROM_ZERO, AS_PLACES } table_reading;
typedef struct {
    const singver_mesh *mesh;
    const tagged_triangle *by_tag;
    const size_t *pairs;
    size_t count;
    uint32_t *sides; /* the table in our terms */
} basis_table;
@#
static size_t find_triangle(const basis_table *table, size_t name, table_reading reading)
{
    const size_t count = table->mesh->count.triangles;
    if (reading == AS_PLACES_FROM_ZERO || reading == AS_PLACES) {
        const size_t place = name - (reading == AS_PLACES);
        return place < count ? place : SIZE_MAX;
    }
    const tagged_triangle wanted = {name + (reading == AS_TAGS_FROM_ZERO), 0};
    const tagged_triangle *found =
        bsearch(&wanted, table->by_tag, count, sizeof wanted, compare_tags);
    return found == NULL ? SIZE_MAX : found->triangle;
}

@ A row makes sense if its triangles exist and share exactly two nodes; the side of each is opposite
the node that it does not share. We return the number of rows that make sense before one does not.

@c
static size_t translate_rows(const basis_table *table, table_reading reading)
{
    const singver_mesh *mesh = table->mesh;
    for (size_t k = 0; k < 2 * table->count; k++) {
        const size_t own = find_triangle(table, table->pairs[k], reading);
        const size_t other = find_triangle(table, table->pairs[k ^ 1U], reading);
        if (own == SIZE_MAX || other == SIZE_MAX || mesh_contact(mesh, own, other) != 2) {
            return k / 2;
        }
        const uint32_t *theirs = mesh->corners + 3 * other;
        for (size_t side = 3 * own; side < 3 * own + 3; side++) {
            const uint32_t node = mesh->corners[side];
            if (node != theirs[0] && node != theirs[1] && node != theirs[2]) {
                table->sides[k] = (uint32_t)side;
            }
        }
    }
    return table->count;
}

@ When a table does not fit, the likeliest reason is that it counts differently.

@c
static void explain_bad_row(job *work, const basis_table *table, size_t row)
{
    static const char *const remedies[] = {
        NULL, "counts triangles from 0; add 1 to every entry",
        "counts triangles from 0 in the order of the mesh; use their element tags instead",
        "counts triangles in the order of the mesh; use their element tags instead"};
    for (int reading = AS_TAGS_FROM_ZERO; reading <= AS_PLACES; reading++) {
        if (translate_rows(table, (table_reading)reading) == table->count) {
            job_fail(work, SINGVER_BAD_INPUT, "the basis table %s", remedies[reading]);
        }
    }
    const size_t *pair = table->pairs + 2 * row;
    for (size_t k = 0; k < 2; k++) {
        if (find_triangle(table, pair[k], AS_TAGS) == SIZE_MAX) {
            job_fail(work, SINGVER_BAD_INPUT,
                     "the basis table does not fit the mesh: row %zu names triangle %zu, but no "
                     "triangle has that tag",
                     row + 1, pair[k]);
        }
    }
    job_fail(work, SINGVER_BAD_INPUT,
             "the basis table does not fit the mesh: triangles %zu and %zu, in row %zu, do not "
             "meet in an edge",
             pair[0], pair[1], row + 1);
}

@ Every edge between two triangles needs its one unknown. At a junction the table is free to say
which pairs carry current, so long as it repeats none and lists no more than there are sides. The
uses of each side are chained together to find the repeats.
@^junction@>

@c
static void require_each_edge_once(job *work, const basis_table *table)
{
    const singver_mesh *mesh = table->mesh;
    size_t *last_use = job_allocate(work, 3 * mesh->count.triangles, sizeof *last_use);
    size_t *earlier_use = job_allocate(work, 2 * table->count + 1, sizeof *earlier_use);
    for (size_t k = 0; k < 2 * table->count; k++) {
        for (size_t use = last_use[table->sides[k]]; use != 0; use = earlier_use[use]) {
            if (table->sides[(use - 1) ^ 1U] == table->sides[k ^ 1U]) {
                job_fail(work, SINGVER_BAD_INPUT, "the basis table does not fit the mesh: rows %zu "
                         "and %zu name the same two triangles", (use + 1) / 2, k / 2 + 1);
            }
        }
        earlier_use[k + 1] = last_use[table->sides[k]];
        last_use[table->sides[k]] = k + 1;
    }
    @<Refuse a table that leaves out an edge or overfills the junctions@>@;
}

@ The first missing edge is named by its triangles.

@<Refuse a table that leaves out an edge or overfills the junctions@>=
const edge_table edges = mesh_edges(work, mesh);
for (size_t e = 0; e < edges.count; e++) {
    const uint32_t *sides = edges.sides + edges.start[e];
    if (edges.start[e + 1] - edges.start[e] == 2 && last_use[sides[0]] == 0) {
        job_fail(work, SINGVER_BAD_INPUT,
                 "the basis table does not fit the mesh: it has %zu rows for %zu interior edges, "
                 "and none for the edge between triangles %zu and %zu",
                 table->count, mesh->count.interior_edges, triangle_tag(mesh, sides[0] / 3),
                 triangle_tag(mesh, sides[1] / 3));
    }
}
if (table->count > 3 * mesh->count.triangles) {
    job_fail(work, SINGVER_BAD_INPUT,
             "the basis table has more pairs at junctions than can be independent");
}

@ The mesh changes only after the whole table has been accepted.

@c
static void adopt_basis(job *work, singver_mesh *mesh, const size_t *pairs, size_t count)
{
    if (pairs == NULL || count == 0) {
        job_fail(work, SINGVER_BAD_INPUT, "the basis table is empty");
    }
    basis_table table = {mesh, sorted_tags(work, mesh), pairs, count, NULL};
    table.sides = job_allocate(work, count, 2 * sizeof *table.sides);
    const size_t good_rows = translate_rows(&table, AS_TAGS);
    if (good_rows < count) {
        explain_bad_row(work, &table, good_rows);
    }
    require_each_edge_once(work, &table);
    memcpy(mesh->sides, table.sides, 2 * count * sizeof *table.sides);
    mesh->count.unknowns = count;
    mesh->has_basis_table = true;
    mesh->lacks_directions = false;
    mesh->basis_assumed = @[(assumptions){""}@];
}

@ A matrix must have a line for each unknown. The usual cause of a misfit is a solver that also puts
{\it half functions\/} on the boundary, each living on one triangle.
@^half function@>

@c
void require_matrix_of(job *work, const singver_mesh *mesh, size_t rows, size_t columns)
{
    const size_t n = mesh->count.unknowns, boundary = mesh->count.boundary_edges;
    if (rows == columns && rows > n && rows == n + boundary) {
        job_fail(work, SINGVER_BAD_INPUT,
                 "A is %zu x %zu, but the mesh has %zu unknowns; the other %zu seem to be half "
                 "functions on its boundary edges, so leave out their rows and columns",
                 rows, columns, n, boundary);
    }
    if (rows != n || columns != n) {
        job_fail(work, SINGVER_BAD_INPUT,
                 "A is %zu x %zu, but the mesh has %zu unknowns (and %zu boundary edges, which "
                 "carry none); is it the matrix of another mesh?", rows, columns, n, boundary);
    }
}

@ Directions that a table has not given can be found from a matrix, as in~\see{directions}. But
what we make for a solver to use would have the wrong signs.

@c
void require_directions(job *work, const singver_mesh *mesh)
{
    if (mesh->lacks_directions) {
        job_fail(work, SINGVER_BAD_INPUT,
                 "the basis table names edges by their nodes, and so gives no directions; list "
                 "the plus and the minus triangle of each unknown");
    }
}

@ These are the public ways in.

@c
singver_status mesh_from_description(singver_mesh **mesh, const mesh_description *given,
                                     singver_error *error)
{
    job *const work = job_new(error);
    *mesh = NULL;
    if (work != NULL) {
        if (setjmp(work->escape) == 0) {
            *mesh = mesh_deliver(work, copied_mesh(work, given));
        }
    }
    return job_end(work);
}
@#
singver_status singver_mesh_new(singver_mesh **mesh, const double *nodes, size_t node_count,
                                const size_t *triangles, size_t triangle_count, const size_t *tags,
                                singver_error *error)
{
    const mesh_description given = {nodes, node_count, triangles, triangle_count, tags, NULL};
    return mesh_from_description(mesh, &given, error);
}
@#
singver_status singver_mesh_set_basis(singver_mesh *mesh, const size_t *pairs, size_t count,
                                      singver_error *error)
{
    job *const work = job_new(error);
    if (work != NULL) {
        if (setjmp(work->escape) == 0) {
            adopt_basis(work, mesh, pairs, count);
        }
    }
    return job_end(work);
}
