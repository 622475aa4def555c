/* singver mesh and singver manufacture. */
#include "support.h"

#include "formats/formula.h"
#include "report/fatal.h"

#include <math.h>
#include <stdlib.h>

SANDBOXED_SUITE(meshing);

static singver_mesh *mesh_in(const char *path)
{
    singver_mesh *mesh = NULL;
    singver_error error;
    cr_assert_eq(singver_mesh_read(&mesh, path, &error), SINGVER_OK, "%s", error.message);
    return mesh;
}

Test(meshing, the_plate_is_written_folded_and_split)
{
    succeed("singver mesh --cells 3 --fold 90 -o a.msh && singver mesh --refine a.msh -o b.msh");
    cr_expect_str_empty(latest.out);
    singver_mesh *mesh = mesh_in("b.msh");
    const singver_mesh_counts count = singver_mesh_count(mesh);
    cr_expect_eq(count.triangles, 144);
    cr_expect_eq(count.unknowns, 198);
    double height = 0;
    for (size_t node = 1; node <= count.nodes; node++) {
        double x[3];
        singver_mesh_node(mesh, node, x);
        cr_expect_lt(x[0], 1e-15);
        height = fmax(height, fabs(x[2]));
    }
    cr_expect_float_eq(height, 1, 1e-15);
    singver_mesh_free(mesh);
}

Test(meshing, mistakes_leave_no_file_and_lose_none)
{
    write_text("old.msh", "precious");
    expect_refusal("singver mesh -o old.msh", "--cells M");
    expect_refusal("singver mesh --cells 2", "add -o");
    expect_refusal("singver mesh --cells 0 -o old.msh", "whole number");
    expect_refusal("singver mesh --cells 4000000000 -o old.msh", "singver: ");
    expect_refusal("singver mesh --refine old.msh --fold 9 -o new.msh", "goes with --cells");
    expect_refusal("singver mesh --refine old.msh -o ./old.msh", "would overwrite an input");
    expect_refusal("singver mesh --refine old.msh -o new.msh", "old.msh");
    expect_refusal("singver mesh --cells 2 -o missing/new.msh", "cannot write missing/new.msh");
    expect_refusal("ulimit -f 1; singver mesh --cells 8 -o old.msh", "cannot write");
    expect_refusal("singver manufacture old.msh -o out", "needs a PROBLEM");
    expect_refusal("singver manufacture old.msh --alpha 1 --beta 1", "add -o");
    expect_refusal("singver manufacture old.msh --alpha 1 --beta 1 -o out", "old.msh");
    succeed("ls -A && cat old.msh");
    cr_expect_str_eq(latest.out, "old.msh\nprecious");
}

Test(meshing, manufactured_files_make_a_system_of_the_papers_rank)
{
    succeed("singver mesh --cells 4 -o a.msh\n"
            "singver manufacture a.msh --alpha 1 --beta 1 -o deep/er && LC_ALL=C ls -A deep/er");
    cr_expect_str_eq(latest.out, "b.npy\nbasis.txt\nexact.npy\nsource.txt\n");
    succeed("singver manufacture a.msh --alpha 1 --beta 1 --matrix -o deep/er && cd deep/er &&\n"
            "singver solve A.npy b.npy exact.npy --format json");
    cr_expect_eq(number_at("n"), 84);
    cr_expect_eq(number_at("rank"), 8);
}

Test(meshing, a_failed_manufacture_leaves_the_earlier_files_together)
{
    succeed("singver mesh --cells 4 -o a.msh\n"
            "singver manufacture a.msh --alpha 1 --beta 1 --matrix -o out && cp -r out before");
    expect_refusal("ulimit -f 20; singver manufacture a.msh --alpha 2 --beta 3 --matrix -o out",
                   "cannot write");
    expect_refusal("singver manufacture a.msh --alpha 1 --beta 1 --solution '1, 0, 0' -o out",
                   "crosses the boundary");
    expect_refusal("ulimit -f 20; singver manufacture a.msh --alpha 2 --beta 3 --matrix -o new",
                   "cannot write");
    succeed("diff -r before out && test ! -e new");
}

Test(meshing, a_solvers_export_is_not_overwritten)
{
    succeed("singver mesh --cells 2 -o a.msh && rwg a.msh out && cp -r out before");
    expect_refusal("singver manufacture a.msh --alpha 1 --beta 1 -o out", "give it as --basis");
    expect_refusal("singver manufacture a.msh --alpha 1 --beta 1 --matrix -o out",
                   "a solver's matrix");
    succeed("diff -r before out");
    succeed("singver manufacture a.msh --alpha 1 --beta 1 --basis out/basis.txt -o out &&\n"
            "cmp before/A.npy out/A.npy && cmp before/basis.txt out/basis.txt && ls out/b.npy");
}

Test(meshing, levels_in_a_solvers_numbering_verify_without_the_problem)
{
    succeed("set -e; problem='--alpha 2 --beta=-i'; mkdir 0 1 2\n"
            "singver mesh --cells 2 --fold 60 -o 0/mesh.msh\n"
            "singver mesh --refine 0/mesh.msh -o 1/mesh.msh\n"
            "singver mesh --refine 1/mesh.msh -o 2/mesh.msh\n"
            "for k in 0 1 2; do\n"
            "    rwg $problem $k/mesh.msh $k\n"
            "    singver manufacture $k/mesh.msh $problem --basis $k/basis.txt \\\n"
            "        --coarse 0/mesh.msh -o $k\n"
            "done\n"
            "singver verify 0 1 2 --format json");
    cr_expect_eq(number_at("levels/2/rank"), 13);
}

/* ---- source.txt, evaluated as a solver would ---- */

enum { SOURCE_NAMES = 13, FIRST_COMPONENT = 7 };
static const char *const source_names[SOURCE_NAMES] = {
    "x",       "y",       "z",       "dx",      "dy",      "dz",     "r2",
    "fx_real", "fy_real", "fz_real", "fx_imag", "fy_imag", "fz_imag"};

static void read_source(const char *path, singver_formula *formulas[SOURCE_NAMES])
{
    for (size_t k = 3; k < SOURCE_NAMES; k++) {
        char *lead = printed("\n%s = ", source_names[k]);
        const char *line = strstr(contents_of(path), lead);
        cr_assert_not_null(line, "no line for %s", source_names[k]);
        line += strlen(lead);
        char *text = printed("%.*s", (int)strcspn(line, "\n"), line);
        singver_error error;
        cr_assert_eq(formula_parse(&formulas[k], text, source_names, k, 1, &error), SINGVER_OK,
                     "%s", error.message);
        free(text);
        free(lead);
    }
}

static double distance(const double a[3], const double b[3])
{
    return hypot(hypot(a[0] - b[0], a[1] - b[1]), a[2] - b[2]);
}

/* Adds the integral of f . phi over triangle `own`.  The integrand is cubic, for which the rule
 * with the centroid and three points is exact. */
static void add_half(const singver_mesh *mesh, size_t own, size_t other, double sign,
                     singver_formula *const formulas[SOURCE_NAMES], double sum[2])
{
    size_t nodes[3], others[3];
    (void)singver_mesh_triangle(mesh, own, nodes);
    (void)singver_mesh_triangle(mesh, other, others);
    int free_corner = 0;
    while (nodes[free_corner] == others[0] || nodes[free_corner] == others[1] ||
           nodes[free_corner] == others[2]) {
        free_corner++;
    }
    double corner[3][3];
    for (int k = 0; k < 3; k++) {
        singver_mesh_node(mesh, nodes[(free_corner + k) % 3], corner[k]);
    }
    for (int q = 0; q < 4; q++) {
        double value[SOURCE_NAMES];
        for (int axis = 0; axis < 3; axis++) {
            const double total = corner[0][axis] + corner[1][axis] + corner[2][axis];
            value[axis] = q == 3 ? total / 3 : 0.2 * total + 0.4 * corner[q][axis];
        }
        for (size_t k = 3; k < SOURCE_NAMES; k++) {
            formula_evaluate(formulas[k], value, &value[k]);
        }
        const double weight = sign * (q == 3 ? -27 : 25) / 48 * distance(corner[1], corner[2]) / 2;
        for (int k = 0; k < 6; k++) {
            sum[k / 3] += weight * value[FIRST_COMPONENT + k] * (value[k % 3] - corner[0][k % 3]);
        }
    }
}

Test(meshing, the_source_formulas_integrate_to_b)
{
    enum { UNKNOWNS = 18 };
    succeed("singver mesh --cells 2 --fold 70 -o a.msh\n"
            "singver manufacture a.msh --alpha 2-i --beta 0.5+3i -o .");
    singver_formula *formulas[SOURCE_NAMES] = {0};
    read_source("source.txt", formulas);
    singver_mesh *mesh = mesh_in("a.msh");
    singver_matrix *rhs = NULL;
    double b[UNKNOWNS][2];
    cr_assert_eq(singver_mesh_read_basis(mesh, "basis.txt", NULL), SINGVER_OK);
    cr_assert_eq(singver_matrix_read(&rhs, "b.npy", NULL), SINGVER_OK);
    cr_assert_eq(singver_matrix_rows(rhs) * singver_matrix_columns(rhs), UNKNOWNS);
    cr_assert_eq(singver_matrix_copy(rhs, &b[0][0], NULL), SINGVER_OK);
    double largest = 0, worst = 0;
    for (size_t i = 0; i < UNKNOWNS; i++) {
        size_t tags[2]; /* on the plate, these are the triangles' numbers */
        double sum[2] = {0, 0};
        singver_mesh_unknown(mesh, i + 1, tags);
        add_half(mesh, tags[0], tags[1], 1, formulas, sum);
        add_half(mesh, tags[1], tags[0], -1, formulas, sum);
        largest = fmax(largest, hypot(b[i][0], b[i][1]));
        worst = fmax(worst, hypot(sum[0] - b[i][0], sum[1] - b[i][1]));
    }
    cr_expect_lt(worst, 1e-12 * largest, "off by %g of %g", worst, largest);
    for (size_t k = 0; k < SOURCE_NAMES; k++) {
        singver_formula_free(formulas[k]);
    }
    singver_matrix_free(rhs);
    singver_mesh_free(mesh);
}
