/* Every level is judged by itself, and the ladder is checked before it is judged. */
#include "verdict/support.h"

#include "surface/plate.h"

static void zero_line(dense a, size_t line, bool is_row)
{
    for (size_t k = 1; k <= a.rows; k++) {
        multiply_entry(a, is_row ? line : k, is_row ? k : line, 0);
    }
}

JobTest(levels, random_numbers_on_the_coarsest_level_fail_with_no_keyword)
{
    test_ladder ladder = exact_ladder(work, FLAT);
    ladder.levels[0].a =
        dense_sum(work, dense_new(work, 18, 18, false), dense_largest(ladder.levels[0].a),
                  random_dense(work, 18, 18, false));
    const singver_verdict *verdict = expect_diagnosis(work, &ladder, "none", "On level 1 ");
    expect_first_finding(verdict, "unexplained", 1);
    cr_expect_eq(verdict->levels[0].suspect_count, 0);
}

JobTest(levels, a_negated_middle_level_is_named_with_the_mesh_and_fails_without)
{
    test_ladder ladder = plate_ladder(work, &real_problem, 2);
    ladder.levels[1].a = dense_sum(work, ladder.levels[1].a, -2, ladder.levels[1].a);
    expect_first_finding(expect_outcome(work, &ladder, SINGVER_FAIL, "level 2"), "too_fast", 2);
    ladder.options.problem = &real_problem;
    expect_diagnosis(work, &ladder, "scale", "scaled by -1, on level 2 alone");
}

JobTest(levels, columns_left_out_of_blocks_of_eight_are_named_though_the_finest_has_none)
{
    const test_ladder ladder = exact_ladder(work, FLAT);
    for (const test_level *level = ladder.levels; level < ladder.levels + LEVELS; level++) {
        for (size_t j = level->a.rows / 8 * 8 + 1; j <= level->a.rows; j++) {
            zero_line(level->a, j, false);
        }
    }
    expect_diagnosis(work, &ladder, "columns", "columns 81, 82, 83, 84, on level 2");
}

JobTest(levels, an_empty_line_on_a_coarse_level_fails_without_a_mesh_however_many_follow)
{
    for (int is_row = 0; is_row < 2; is_row++) {
        test_ladder ladder = plate_ladder(work, &real_problem, 2);
        zero_line(ladder.levels[0].a, 18, is_row);
        ladder.levels[0].b.data[17] *= !is_row;
        for (size_t count = LEVELS; count >= 2; count--) {
            expect_first_finding(expect_outcome(work, &ladder, SINGVER_FAIL, " 18."),
                                 is_row ? "empty_rows" : "empty_columns", 1);
            ladder.levels[count - 1] = (test_level){0};
        }
    }
}

/* The kernel x y, by the trapezoidal rule, vanishes in the first row and column. */
JobTest(levels, a_kernel_that_vanishes_at_the_boundary_is_no_fault)
{
    test_ladder ladder = {0};
    for (size_t k = 0; k < LEVELS; k++) {
        const size_t n = ((size_t)32 << k) + 1;
        const double h = 1 / (double)(n - 1);
        const test_level level = {dense_new(work, n, n, false), dense_new(work, n, 1, false),
                                  dense_new(work, n, 1, false), NULL};
        for (size_t p = 0; p < n * n; p++) {
            const size_t j = p / n;
            const double x = (double)(p % n) * h, y = (double)j * h;
            level.a.data[p] = x * y * h;
            level.u.data[j] = 1 - y;
            level.b.data[p % n] = x / 6;
        }
        ladder.levels[k] = level;
    }
    expect_outcome(work, &ladder, SINGVER_PASS, "");
}

JobTest(levels, scaled_end_columns_are_weights_only_on_a_line)
{
    const test_ladder ladder = plate_ladder(work, &real_problem, 3);
    for (const test_level *level = ladder.levels; level < ladder.levels + LEVELS; level++) {
        for (size_t i = 1; i <= level->a.rows; i++) {
            multiply_entry(level->a, i, 1, 1.3);
            multiply_entry(level->a, i, level->a.rows, 1.3);
        }
    }
    expect_outcome(work, &ladder, SINGVER_INCONCLUSIVE, "differs from its row");
}

JobTest(levels, a_cheaper_rule_may_appear_on_finer_levels_but_may_not_vanish)
{
    assembler code = solver_with_points(work, 0);
    code.far_rule = solver_with_points(work, 3).test.rule;
    for (int step = 0; step < 3; step++) {
        code.near_distance = 0.5 + 0.75 * step; /* at last only the finer levels have far pairs */
        const test_ladder ladder = assembled_ladder(work, &code, FLAT);
        expect_outcome(work, &ladder, SINGVER_PASS, "");
    }
    const assembler crude = solver_with_points(work, 3);
    test_ladder ladder = assembled_ladder(work, &crude, FLAT);
    const test_ladder exact = exact_ladder(work, FLAT);
    ladder.levels[2] = exact.levels[2];
    expect_diagnosis(work, &ladder, "none", "far smaller on level 3");
    ladder = assembled_ladder(work, &crude, FLAT);
    ladder.levels[0] = exact.levels[0];
    expect_outcome(work, &ladder, SINGVER_PASS, "quadrature");
}

static test_ladder ladder_on(job *work, const singver_mesh *const meshes[LEVELS])
{
    test_ladder ladder = {.options.problem = &real_problem};
    const assembler code = solver_with_points(work, 0);
    for (size_t k = 0; k < LEVELS; k++) {
        ladder.levels[k] = (test_level){.a = assemble(work, meshes[k], &code), .mesh = meshes[k]};
    }
    return ladder;
}

static singver_mesh *mesh_of(job *work, const singver_mesh *nodes, const size_t *corners,
                             size_t count)
{
    singver_mesh *mesh = NULL;
    job_require(work, singver_mesh_new(&mesh, nodes->nodes->x, nodes->count.nodes, corners, count,
                                       NULL, work->error));
    return job_adopt(work, mesh, job_free_result);
}

JobTest(levels, meshes_of_different_surfaces_do_not_pass)
{
    const singver_mesh *meshes[] = {plate_mesh(work, 2, 0), plate_mesh(work, 4, 0),
                                    plate_mesh(work, 8, 20)};
    test_ladder ladder = ladder_on(work, meshes);
    expect_first_finding(expect_outcome(work, &ladder, SINGVER_INCONCLUSIVE, "the point"),
                         "other_surface", 3);

    const singver_mesh *whole = plate_mesh(work, 8, 0);
    size_t *corners = NEW(work, size_t, 3 * whole->count.triangles);
    const size_t hole = 3 * (whole->count.triangles / 2 + 9);
    for (size_t k = 0; k + 3 < 3 * whole->count.triangles; k++) {
        corners[k] = 1 + (size_t)whole->corners[k < hole ? k : k + 3];
    }
    meshes[2] = mesh_of(work, whole, corners, whole->count.triangles - 1);
    ladder = ladder_on(work, meshes);
    expect_outcome(work, &ladder, SINGVER_INCONCLUSIVE, "not meshes of the same");
}

JobTest(levels, a_larger_plate_in_the_same_plane_is_another_surface)
{
    singver_mesh *larger = plate_mesh(work, 8, 0);
    for (size_t k = 0; k < larger->count.nodes; k++) {
        larger->nodes[k] = times(1.05, larger->nodes[k]);
    }
    const singver_mesh *meshes[] = {plate_mesh(work, 2, 0), plate_mesh(work, 4, 0), larger};
    const test_ladder ladder = ladder_on(work, meshes);
    expect_outcome(work, &ladder, SINGVER_INCONCLUSIVE, "their boundaries");
}

/* Each level's nodes are pushed out to the sphere, so no mesh lies within another. */
JobTest(levels, meshes_of_one_curved_surface_pass)
{
    static const vector3 nodes[] = {
        {{1, 0, 0}}, {{0, 1, 0}}, {{0, 0, 1}}, {{-1, 0, 0}}, {{0, -1, 0}}};
    static const size_t corners[] = {1, 2, 3, 2, 4, 3, 4, 5, 3, 5, 1, 3};
    const singver_mesh points = {.count.nodes = COUNT(nodes), .nodes = (vector3 *)nodes};
    const singver_mesh *meshes[LEVELS] = {mesh_of(work, &points, corners, 4)};
    for (size_t k = 1; k < LEVELS; k++) {
        singver_mesh *mesh = refined_mesh(work, meshes[k - 1]);
        for (vector3 *x = mesh->nodes; x < mesh->nodes + mesh->count.nodes; x++) {
            *x = times(1 / magnitude(*x), *x);
        }
        meshes[k] = mesh;
    }
    const test_ladder ladder = ladder_on(work, meshes);
    expect_outcome(work, &ladder, SINGVER_PASS, "");
}

JobTest(levels, a_huge_diagonal_entry_is_no_penalty)
{
    const test_ladder ladder = plate_ladder(work, &real_problem, 2);
    const size_t row = dense_largest_at(ladder.levels[0].u) + 1;
    multiply_entry(ladder.levels[0].a, row, row, 1e30);
    expect_outcome(work, &ladder, SINGVER_FAIL, "little but its diagonal on level 1");
}

/* Four squares about the y axis, like the pages of a book. */
static singver_mesh *book_mesh(job *work, size_t level)
{
    static const vector3 nodes[] = {{{0, 0, 0}},  {{0, 1, 0}},  {{1, 0, 0}}, {{1, 1, 0}},
                                    {{-1, 0, 0}}, {{-1, 1, 0}}, {{0, 0, 1}}, {{0, 1, 1}},
                                    {{0, 0, -1}}, {{0, 1, -1}}};
    static const size_t corners[] = {1, 2, 3, 2, 4, 3, 1, 2, 5, 2, 6,  5,
                                     1, 2, 7, 2, 8, 7, 1, 2, 9, 2, 10, 9};
    const singver_mesh points = {.count.nodes = COUNT(nodes), .nodes = (vector3 *)nodes};
    singver_mesh *mesh = mesh_of(work, &points, corners, COUNT(corners) / 3);
    for (size_t k = 0; k < level; k++) {
        mesh = refined_mesh(work, mesh);
    }
    return mesh;
}

/* Keeps so many of the three unknowns of each junction edge, and makes the third join the ends of
 * the other two if `is_circular`. */
static test_ladder book_ladder(job *work, size_t kept, bool is_circular, bool is_meant)
{
    const singver_mesh *meshes[LEVELS];
    for (size_t k = 0; k < LEVELS; k++) {
        singver_mesh *mesh = book_mesh(work, k);
        uint32_t *sides = mesh->sides;
        size_t count = 0;
        for (size_t j = 0, place = 0; j < mesh->count.unknowns; j++) {
            const vector3 x = side_midpoint(mesh, sides[2 * j]);
            place = x.x[0] == 0 && x.x[2] == 0 ? place % 3 + 1 : 0;
            const bool closes = is_circular && place == 3;
            sides[2 * count] = closes ? sides[2 * count - 3] : sides[2 * j];
            sides[2 * count + 1] = closes ? sides[2 * count - 1] : sides[2 * j + 1];
            count += place <= kept;
        }
        mesh->count.unknowns = count;
        singver_mesh_allow_open_junctions(mesh, is_meant);
        meshes[k] = mesh;
    }
    return ladder_on(work, meshes);
}

JobTest(levels, a_junction_that_lacks_unknowns_withholds_the_pass_unless_that_is_meant)
{
    test_ladder ladder = book_ladder(work, 3, false, false);
    expect_outcome(work, &ladder, SINGVER_PASS, "");
    for (size_t kept = 0; kept <= 3; kept++) {
        ladder = book_ladder(work, kept, kept == 3, false);
        expect_first_finding(
            expect_outcome(work, &ladder, SINGVER_INCONCLUSIVE, "junction edge at (0, 0."),
            "open_junction", 3);
        ladder = book_ladder(work, kept, kept == 3, true);
        expect_outcome(work, &ladder, SINGVER_PASS, "junction edge");
    }
}
