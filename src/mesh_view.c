/* The public, 1-based view of a mesh. */
#include "surface/mesh.h"

#include <string.h>

singver_mesh_counts singver_mesh_count(const singver_mesh *mesh)
{
    return mesh->count;
}

void singver_mesh_allow_open_junctions(singver_mesh *mesh, bool is_allowed)
{
    mesh->allows_open_junctions = is_allowed;
}

void singver_mesh_node(const singver_mesh *mesh, size_t node, double position[3])
{
    memcpy(position, mesh->nodes[node - 1].x, sizeof mesh->nodes->x);
}

size_t singver_mesh_triangle(const singver_mesh *mesh, size_t triangle, size_t nodes[3])
{
    for (size_t corner = 0; corner < 3; corner++) {
        nodes[corner] = (size_t)mesh->corners[3 * (triangle - 1) + corner] + 1;
    }
    return triangle_tag(mesh, triangle - 1);
}

void singver_mesh_unknown(const singver_mesh *mesh, size_t unknown, size_t plus_minus_tags[2])
{
    for (size_t k = 0; k < 2; k++) {
        plus_minus_tags[k] = triangle_tag(mesh, mesh->sides[2 * (unknown - 1) + k] / 3);
    }
}

void singver_mesh_free(singver_mesh *mesh)
{
    job_free_result(mesh);
}
