/* Meshes and tables that other projects wrote.  They are kept outside, under $SINGVER_SHARED. */
#include "support.h"

Test(public_files, meshes_have_their_published_counts)
{
    static const struct {
        const char *name;
        size_t triangles, interior, boundary, junctions;
    } meshes[] = {{"bempp_screen.msh", 44, 58, 16, 0},
                  {"bempp_sphere.msh", 230, 345, 0, 0},
                  {"bempp_structured_grid.msh", 800, 1160, 80, 0},
                  {"beast_torus264.msh", 192, 288, 0, 0},
                  {"beast_thick_cladding.msh", 572, 840, 0, 12},
                  {"csm_mesa.msh", 1132, 1644, 108, 0}};
    for (size_t k = 0; k < COUNT(meshes); k++) {
        singver_mesh *const mesh = read_mesh(shared_path("public-files", meshes[k].name).text);
        const singver_mesh_counts count = singver_mesh_count(mesh);
        cr_expect_eq(count.triangles, meshes[k].triangles, "%s", meshes[k].name);
        cr_expect_eq(count.interior_edges, meshes[k].interior, "%s", meshes[k].name);
        cr_expect_eq(count.boundary_edges, meshes[k].boundary, "%s", meshes[k].name);
        cr_expect_eq(count.junction_edges, meshes[k].junctions, "%s", meshes[k].name);
        cr_expect_eq(count.unknowns, meshes[k].interior + 2 * meshes[k].junctions);
        singver_mesh_free(mesh);
    }
}

Test(public_files, quadrangles_are_refused)
{
    expect_mesh_refused(shared_path("public-files", "csm_cuboid_quadrangle.msh").text,
                        "the mesh has quadrangles");
}

Test(public_files, a_solvers_table_fits_its_own_mesh_and_no_other)
{
    singver_mesh *const mesh = read_mesh(shared_path("ladders/folded/level1", "mesh.msh").text);
    const file_path own = shared_path("ladders/folded/level1", "basis.txt");
    const file_path other = shared_path("ladders/folded/level2", "basis.txt");
    singver_error error = {""};
    cr_expect_eq(singver_mesh_read_basis(mesh, own.text, &error), SINGVER_OK, "%s", error.message);
    cr_expect_eq(singver_mesh_count(mesh).unknowns, 198);
    cr_expect_eq(singver_mesh_read_basis(mesh, other.text, &error), SINGVER_BAD_INPUT);
    expect_words(&error, "does not fit the mesh");
    singver_mesh_free(mesh);
}
