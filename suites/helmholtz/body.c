#include "support/bodies.h"

#include "helmholtz/faces.h"
#include "surface/plate.h"

#include <string.h>

JobTest(body, normals_point_out_of_the_metal_and_into_a_cavity)
{
    const singver_mesh *shell = octahedron(work, 0.1);
    const double sizes[] = {1, 0.6, 0.2, 0.5}, shifts[] = {0, 0, 0, 3}, senses[] = {1, -1, 1, 1};
    vector3 nodes[24];
    uint32_t corners[96];
    for (uint32_t k = 0; k < 96; k++) {
        corners[k] = k / 24 * 6 + shell->corners[k % 24];
        nodes[k / 4] = times(sizes[k / 24], shell->nodes[k / 4 % 6]);
        nodes[k / 4].x[0] += shifts[k / 24];
    }
    const body shape = make_body(work, mesh_of(work, nodes, 24, corners, 32));
    for (size_t t = 0; t < 32; t++) {
        const vector3 centre = {{shifts[t / 8], 0, 0}};
        cr_expect_gt(senses[t / 8] *
                         dot(shape.facets[t].normal, minus(shape.facets[t].centre, centre)),
                     0, "triangle %zu", t);
    }
}

JobTest(body, the_clearance_of_plain_triangles)
{
    expect_near(pair_clearance(octahedron(work, 0), 0, 0), sqrt(3) / 2, 1e-15);
    expect_near(pair_clearance(plate_mesh(work, 2, 0), 0, 0), 0.5, 1e-15);
}

static void expect_refused(const singver_mesh *mesh, singver_operator kind, scalar k,
                           const char *words)
{
    singver_equation *equation = NULL;
    singver_matrix *matrix = NULL;
    singver_error error;
    singver_status status =
        singver_equation_new(&equation, kind, (double[]){creal(k), cimag(k)}, &error);
    if (status == SINGVER_OK) {
        status = singver_equation_matrix(&matrix, equation, mesh, &error);
    }
    cr_assert_eq(status, SINGVER_BAD_INPUT, "%s", words);
    cr_expect_null(matrix);
    cr_expect_not_null(strstr(error.message, words), "%s", error.message);
    singver_equation_free(equation);
}

JobTest(body, an_unsuitable_equation_is_refused_by_name)
{
    const singver_mesh *plate = plate_mesh(work, 2, 0);
    expect_refused(plate, SINGVER_MFIE, 1, "need a closed surface");
    expect_refused(plate, SINGVER_CFIE, 1, "12 boundary edges");
    expect_refused(plate, SINGVER_EFIE, 0, "not zero");
    expect_refused(plate, SINGVER_EFIE, NAN, "finite");
    expect_refused(plate, SINGVER_EFIE, 30, "3.38 wavelengths");
    expect_refused(plate, SINGVER_EFIE, 1e-200, "wavelengths");
    expect_refused(plate, SINGVER_EFIE, 1 - 5 * I, "would grow");
}

/* To a square in the plane z = 0, a third triangle does each thing that it may not. */
JobTest(body, every_way_of_crossing_is_refused)
{
    const vector3 nodes[] = {{{0, 0, 0}},      {{1, 0, 0}},     {{0, 1, 0}},     {{1, 1, 0}},
                             {{0.2, 0.2, -1}}, {{0.3, 0.2, 1}}, {{0.2, 0.3, 1}}, {{0.2, 0.2, 0}},
                             {{1, 1, 1e-9}},   {{0.5, 0, 0}},   {{0.5, -1, 0}},  {{-1, 0.3, 0}},
                             {{2, 0.3, 0}}};
    const uint32_t thirds[][3] = {{4, 5, 6}, {0, 4, 5},  {0, 1, 7},   {7, 5, 6},
                                  {8, 5, 6}, {0, 9, 10}, {10, 11, 12}};
    for (size_t k = 0; k < COUNT(thirds); k++) {
        const uint32_t corners[] = {0, 1, 2, 1, 2, 3, thirds[k][0], thirds[k][1], thirds[k][2]};
        expect_refused(mesh_of(work, nodes, COUNT(nodes), corners, 3), SINGVER_EFIE, 1,
                       "crosses itself");
    }
}
