#include "support/bodies.h"

#include "surface/plate.h"

#include <string.h>

singver_mesh *mesh_of(job *work, const vector3 *nodes, size_t node_count, const uint32_t *corners,
                      size_t triangles)
{
    singver_mesh *mesh = mesh_allocate(work, node_count, triangles);
    memcpy(mesh->nodes, nodes, node_count * sizeof *nodes);
    memcpy(mesh->corners, corners, 3 * triangles * sizeof *corners);
    mesh_number_unknowns(work, mesh);
    return mesh;
}

singver_mesh *octahedron(job *work, double jitter)
{
    vector3 nodes[6] = {0};
    uint32_t corners[8][3];
    for (size_t k = 0; k < 6; k++) {
        for (size_t c = 0; c < 3; c++) {
            nodes[k].x[c] = (c == k / 2 ? (k % 2 == 0 ? 1 : -1) : 0) + jitter * uniform();
        }
    }
    for (uint32_t t = 0; t < 8; t++) {
        for (uint32_t c = 0; c < 3; c++) {
            corners[t][c] = 2 * c + (t >> c) % 2;
        }
    }
    return mesh_of(work, nodes, COUNT(nodes), (const uint32_t *)corners, COUNT(corners));
}

singver_mesh *sphere(job *work, size_t refinements)
{
    singver_mesh *mesh = octahedron(work, 0);
    for (size_t k = 0; k < refinements; k++) {
        mesh = refined_mesh(work, mesh);
        for (size_t node = 0; node < mesh->count.nodes; node++) {
            mesh->nodes[node] = times(1 / magnitude(mesh->nodes[node]), mesh->nodes[node]);
        }
    }
    return mesh;
}

dense reference_matrix(job *work, const singver_mesh *mesh, formulation form, double accuracy,
                       double *estimate)
{
    const body shape = make_body(work, mesh);
    const reference_operator *exact = make_reference(work, &shape, form, accuracy, false);
    const dense matrix = operator_dense(work, &exact->matrix);
    if (estimate != NULL) {
        *estimate = exact->error;
    }
    return matrix;
}

formulation single_term(size_t term, scalar wavenumber)
{
    formulation form =
        usual_formulation(term < GRAM_TERM ? SINGVER_EFIE : SINGVER_MFIE, wavenumber);
    form.is_rotated = term >= CROSS_TERM;
    form.constants[term % 2] = term == CURL_TERM ? -1 : 1;
    form.constants[1 - term % 2] = 0;
    return form;
}

double scaled_distance(dense a, dense b, dense scale)
{
    double largest = 0;
    for (size_t j = 0; j < a.columns; j++) {
        for (size_t i = 0; i < a.rows; i++) {
            const double error = cabs(dense_get(a, i, j) - dense_get(b, i, j)) /
                                 sqrt(cabs(dense_get(scale, i, i) * dense_get(scale, j, j)));
            largest = isnan(error) || error > largest ? error : largest;
        }
    }
    return largest;
}
