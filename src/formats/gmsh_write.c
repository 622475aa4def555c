/* Writes Gmsh 2.2 ASCII, the version that nearly every solver reads. */
#include "output.h"
#include "text.h"

singver_status singver_mesh_write(const singver_mesh *mesh, const char *path, singver_error *error)
{
    output_file output;
    const singver_status status = output_open(&output, path, error);
    if (status != SINGVER_OK) {
        return status;
    }
    const singver_mesh_counts count = singver_mesh_count(mesh);
    (void)fprintf(output.stream, "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n%zu\n",
                  count.nodes);
    for (size_t node = 1; node <= count.nodes; node++) {
        double x[3];
        singver_mesh_node(mesh, node, x);
        (void)fprintf(output.stream, "%zu %s %s %s\n", node, text_format_double(x[0]).text,
                      text_format_double(x[1]).text, text_format_double(x[2]).text);
    }
    (void)fprintf(output.stream, "$EndNodes\n$Elements\n%zu\n", count.triangles);
    for (size_t triangle = 1; triangle <= count.triangles; triangle++) {
        size_t nodes[3];
        const size_t tag = singver_mesh_triangle(mesh, triangle, nodes);
        /* Type 2, with two labels: physical group 1 and surface 1. */
        (void)fprintf(output.stream, "%zu 2 2 1 1 %zu %zu %zu\n", tag, nodes[0], nodes[1],
                      nodes[2]);
    }
    (void)fputs("$EndElements\n", output.stream);
    return output_commit(&output, error);
}
