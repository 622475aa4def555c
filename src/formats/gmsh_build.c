/* From the nodes and triangles that a Gmsh file lists to a mesh. */
#include "gmsh.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define COMPARE(a, b) (((a) > (b)) - ((a) < (b)))

static int nodes_by_tag(const void *a, const void *b)
{
    return COMPARE(((const gmsh_node *)a)->tag, ((const gmsh_node *)b)->tag);
}

/* Sorts the nodes by tag.  One that is listed again in the same place does no harm. */
static void sort_nodes(gmsh_contents *file, gmsh_scanner *in)
{
    qsort(file->nodes, file->node_count, sizeof *file->nodes, nodes_by_tag);
    size_t kept = 1;
    for (size_t k = 1; k < file->node_count && scan_ok(in); k++) {
        const gmsh_node *const last = &file->nodes[kept - 1], *const node = &file->nodes[k];
        if (node->tag != last->tag) {
            file->nodes[kept++] = *node;
        } else if (node->position[0] != last->position[0] ||
                   node->position[1] != last->position[1] ||
                   node->position[2] != last->position[2]) {
            in->record = node->record > last->record ? node->record : last->record;
            scan_refuse(in, "node %zu is listed twice, in two different places", node->tag);
        }
    }
    file->node_count = kept;
}

static int compare_corners(const gmsh_triangle *a, const gmsh_triangle *b)
{
    size_t key[2][3];
    for (int t = 0; t < 2; t++) {
        const size_t *const n = t == 0 ? a->nodes : b->nodes;
        const size_t low = n[0] < n[1] ? n[0] : n[1], high = n[0] < n[1] ? n[1] : n[0];
        key[t][0] = n[2] < low ? n[2] : low;
        key[t][1] = n[2] < low ? low : n[2] > high ? high : n[2];
        key[t][2] = n[2] > high ? n[2] : high;
    }
    return memcmp(key[0], key[1], sizeof key[0]);
}

static int triangles_by_record(const void *a, const void *b)
{
    return COMPARE(((const gmsh_triangle *)a)->record, ((const gmsh_triangle *)b)->record);
}

static int triangles_by_corners(const void *a, const void *b)
{
    const int order = compare_corners(a, b);
    return order != 0 ? order : triangles_by_record(a, b);
}

/* Version 2 lists a triangle once for each physical group that its surface is in, each time under
 * a new tag.  The first listing stays.  Any other repeat is left for singver_mesh_new to refuse. */
static void merge_groups(gmsh_contents *file)
{
    gmsh_triangle *const triangles = file->triangles;
    size_t alike = 1;
    while (alike < file->triangle_count && triangles[alike].group == triangles[0].group) {
        alike++;
    }
    if (alike == file->triangle_count) {
        return;
    }
    qsort(triangles, file->triangle_count, sizeof *triangles, triangles_by_corners);
    size_t kept = 1;
    for (size_t k = 1; k < file->triangle_count; k++) {
        const gmsh_triangle *const first = &triangles[kept - 1], *const next = &triangles[k];
        if (compare_corners(first, next) != 0 || first->surface != next->surface ||
            first->group == next->group) {
            triangles[kept++] = *next;
        }
    }
    file->triangle_count = kept;
    qsort(triangles, kept, sizeof *triangles, triangles_by_record);
}

/* Returns where the node of this corner stands among the sorted nodes. */
static size_t find_node(const gmsh_contents *file, const gmsh_triangle *triangle, size_t corner,
                        gmsh_scanner *in)
{
    const gmsh_node wanted = {.tag = triangle->nodes[corner]};
    const gmsh_node *const node =
        bsearch(&wanted, file->nodes, file->node_count, sizeof wanted, nodes_by_tag);
    if (node == NULL) {
        in->record = triangle->record;
        scan_refuse(in, "triangle %zu uses node %zu, which is not among the $Nodes%s",
                    triangle->tag, wanted.tag,
                    wanted.tag == 0 ? "; do the triangles count nodes from 0?" : "");
        return 0;
    }
    if (!isfinite(node->position[0] + node->position[1] + node->position[2])) {
        in->record = node->record;
        scan_refuse(in, "node %zu has a coordinate that is not finite", node->tag);
    }
    return (size_t)(node - file->nodes);
}

typedef struct {
    size_t *number; /* of each listed node in the mesh; 0 if no triangle uses it */
    double *positions;
    size_t *corners, *tags;
} mesh_arrays;

/* Unused nodes are dropped: they are no part of the surface, and would stretch its extent. */
static singver_status renumber(singver_mesh **mesh, const gmsh_contents *file,
                               const mesh_arrays *arrays, gmsh_scanner *in)
{
    for (size_t t = 0; t < file->triangle_count && scan_ok(in); t++) {
        arrays->tags[t] = file->triangles[t].tag;
        for (size_t corner = 0; corner < 3; corner++) {
            arrays->corners[3 * t + corner] = find_node(file, &file->triangles[t], corner, in);
            arrays->number[arrays->corners[3 * t + corner]] = 1;
        }
    }
    if (!scan_ok(in)) {
        return in->status;
    }
    size_t used = 0;
    for (size_t k = 0; k < file->node_count; k++) {
        if (arrays->number[k] != 0) {
            memcpy(&arrays->positions[3 * used], file->nodes[k].position, 3 * sizeof(double));
            arrays->number[k] = ++used;
        }
    }
    for (size_t k = 0; k < 3 * file->triangle_count; k++) {
        arrays->corners[k] = arrays->number[arrays->corners[k]];
    }
    return singver_mesh_new(mesh, arrays->positions, used, arrays->corners, file->triangle_count,
                            arrays->tags, in->error);
}

singver_status gmsh_build(singver_mesh **mesh, gmsh_contents *contents, triangle_limit limit,
                          gmsh_scanner *in)
{
    if (contents->node_count == 0) {
        return refuse(in->error, SINGVER_BAD_INPUT,
                      "the file has no nodes; mesh the surface (gmsh -2) before saving it");
    }
    if (contents->triangle_count == 0) {
        return refuse(in->error, SINGVER_BAD_INPUT,
                      "the file has no triangles; mesh the surface (gmsh -2) and, if the model has "
                      "physical groups, put it in one or save with -save_all");
    }
    merge_groups(contents);
    if (contents->triangle_count > limit.most) {
        return refuse(in->error, SINGVER_TOO_LARGE,
                      "the mesh has %zu triangles, and the limit %s is %zu; use a coarser one",
                      contents->triangle_count, limit.purpose, limit.most);
    }
    const mesh_arrays arrays = {calloc(contents->node_count, sizeof(size_t)),
                                calloc(contents->node_count, 3 * sizeof(double)),
                                calloc(contents->triangle_count, 3 * sizeof(size_t)),
                                calloc(contents->triangle_count, sizeof(size_t))};
    singver_status status = SINGVER_OK;
    if (!arrays.number || !arrays.positions || !arrays.corners || !arrays.tags) {
        status = refuse(in->error, SINGVER_NO_MEMORY, "the mesh does not fit in memory");
    } else {
        sort_nodes(contents, in);
        status = renumber(mesh, contents, &arrays, in);
    }
    free(arrays.number);
    free(arrays.positions);
    free(arrays.corners);
    free(arrays.tags);
    return status;
}
