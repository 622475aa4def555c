/* The catalogue of `singver mutate` tries most diagnoses; here are the others. */
#include "verdict/support.h"

#include "surface/plate.h"
#include "words/numbers.h"

static const singver_problem problem = {.alpha = {0, -1}, .beta = {0, 1}};

static test_ladder ladder_of(job *work, const singver_problem *used,
                             const singver_problem *declared, size_t cells)
{
    test_ladder ladder = plate_ladder(work, used, cells);
    ladder.options.problem = declared;
    for (size_t k = 0; k < LEVELS; k++) {
        ladder.levels[k].b = ladder.levels[k].u = (dense){0};
    }
    return ladder;
}

JobTest(diagnosis, a_fitted_constant_explains_and_does_not_excuse)
{
    const singver_problem used = {.alpha = {0, -1}, .beta = {0, 0.25}};
    const test_ladder ladder = ladder_of(work, &used, &problem, 2);
    expect_diagnosis(work, &ladder, "beta", "beta acts as 0.25i (i/4) instead of i");
}

JobTest(diagnosis, the_other_normalization_in_both_directions)
{
    singver_problem flux = problem;
    flux.normalization = SINGVER_FLUX;
    test_ladder ladder = ladder_of(work, &flux, &problem, 2);
    expect_diagnosis(work, &ladder, "normalization", "as flux");
    ladder = ladder_of(work, &problem, &flux, 2);
    expect_diagnosis(work, &ladder, "normalization", "as component");
}

JobTest(diagnosis, a_real_matrix_for_a_complex_problem)
{
    const singver_problem used = {.alpha = {-1}, .beta = {1}};
    const test_ladder ladder = ladder_of(work, &used, &problem, 2);
    expect_diagnosis(work, &ladder, "scale", "scaled by -i");
}

JobTest(diagnosis, many_wrong_signs)
{
    test_ladder ladder = ladder_of(work, &problem, &problem, 2);
    for (test_level *level = ladder.levels; level < ladder.levels + LEVELS; level++) {
        const dense signs = dense_new(work, level->a.rows, 1, false);
        for (size_t j = 0; j < signs.rows; j++) {
            signs.data[j] = j % 5 < 2 ? -1 : 1;
        }
        const dense half = dense_turned(work, dense_scaled(work, signs, level->a), TRANSPOSED);
        level->a = dense_scaled(work, signs, half);
    }
    expect_diagnosis(work, &ladder, "signs", "Unknowns 1, 2, 6, 7,");
}

JobTest(diagnosis, unknowns_in_another_order)
{
    test_ladder ladder = ladder_of(work, &problem, &problem, 2);
    for (test_level *level = ladder.levels; level < ladder.levels + LEVELS; level++) {
        const size_t n = level->a.rows;
        size_t *order = NEW(work, size_t, n);
        for (size_t j = 0; j < n; j++) {
            order[j] = 7 * j % n;
        }
        const dense half = dense_turned(work, dense_rows(work, level->a, order, n), TRANSPOSED);
        level->a = dense_rows(work, half, order, n);
    }
    expect_diagnosis(work, &ladder, "numbering", "basis table");
}

JobTest(diagnosis, the_submatrix_of_a_large_matrix_holds_the_wrong_entries)
{
    const test_ladder ladder = ladder_of(work, &problem, &problem, 4);
    multiply_entry(ladder.levels[2].a, 1400, 3, 1.001);
    multiply_entry(ladder.levels[2].a, 1400, 777, 1.00001);
    const singver_measures *finest =
        finest_of(expect_outcome(work, &ladder, SINGVER_FAIL, "2 isolated entries"));
    cr_assert_eq(finest->suspect_count, 2);
    cr_expect(finest->suspects[1].row == 1400 && finest->suspects[1].column == 777);
}

JobTest(diagnosis, numbers_are_written_as_people_write_them)
{
    cr_expect_str_eq(scalar_text(work, -I + 1e-12, I), "-i");
    cr_expect_str_eq(scalar_text(work, 0.5, 1), "0.5 (1/2)");
    cr_expect_str_eq(scalar_text(work, 1.00001 - 2 * I, 1 - 2 * I), "1.00001-2i");
}

JobTest(comparison, a_factor_of_first_order_fails_on_two_levels_and_a_constant_one_on_one)
{
    test_ladder ladder = ladder_of(work, &problem, &problem, 2);
    ladder.levels[2] = (test_level){0};
    for (size_t k = 0; k < 2; k++) {
        ladder.levels[k].a =
            dense_sum(work, ladder.levels[k].a, k == 0 ? 0.002 : 0.001, ladder.levels[k].a);
    }
    expect_diagnosis(work, &ladder, "scale", "scaled by 1.001");
    ladder.levels[1] = (test_level){0};
    expect_diagnosis(work, &ladder, "scale", "scaled by 1.002");
}

/* On this mesh the last row lies in a corner, and shrinks by itself. */
JobTest(comparison, a_lost_row_fails_even_if_its_size_shrinks)
{
    test_ladder ladder = {.options.problem = &problem};
    for (size_t k = 0; k < LEVELS; k++) {
        singver_mesh *mesh = plate_mesh(work, (size_t)2 << k, 0);
        for (vector3 *node = mesh->nodes; node < mesh->nodes + mesh->count.nodes; node++) {
            node->x[0] = 1 - pow(1 - node->x[0], 2) / 2;
            node->x[1] = 1 - pow(1 - node->x[1], 2);
        }
        const dense a = operator_dense(work, manufacture(work, mesh, NULL, &problem).system.matrix);
        for (size_t j = 1; j <= a.columns; j++) {
            multiply_entry(a, a.rows, j, 0);
        }
        ladder.levels[k] = (test_level){.a = a, .mesh = mesh};
    }
    expect_diagnosis(work, &ladder, "rows", "row 360");
}

JobTest(comparison, a_sparse_fault_is_never_its_own_noise_floor)
{
    for (int power = 1; power <= 7; power++) {
        const size_t mark = job_mark(work);
        test_ladder ladder = ladder_of(work, &problem, &problem, 2);
        for (test_level *level = ladder.levels; level < ladder.levels + LEVELS; level++) {
            const uint32_t *sides = level->mesh->sides;
            for (size_t k = 0; k < level->a.rows * level->a.columns; k++) {
                const size_t i = k % level->a.rows;
                const size_t j = k / level->a.rows;
                if (mesh_contact(level->mesh, sides[2 * i] / 3, sides[2 * j] / 3) > 0) {
                    multiply_entry(level->a, i + 1, j + 1, 1 + pow(10, -power));
                }
            }
        }
        expect_diagnosis(work, &ladder, "touching", "touching triangles");
        job_rewind(work, mark, NULL, 0);
    }
}

JobTest(comparison, a_problem_that_rounding_leaves_untested_does_not_pass)
{
    const singver_problem flat_kernel = {.alpha = {1}, .beta = {1}, .radius_squared = 1e16};
    test_ladder ladder = ladder_of(work, &flat_kernel, &flat_kernel, 2);
    expect_outcome(work, &ladder, SINGVER_INCONCLUSIVE, "beta term is lost");
    const singver_problem charges = {.beta = {1}, .radius_squared = 1e16};
    ladder = ladder_of(work, &charges, &charges, 2);
    expect_outcome(work, &ladder, SINGVER_INCONCLUSIVE, "test nothing");
}

JobTest(comparison, a_wrong_rank_never_passes_however_large_the_rounding)
{
    for (int power = 16; power <= 24; power++) {
        const singver_problem charges = {.beta = {1}, .radius_squared = pow(10, power / 2.0)};
        test_ladder ladder = ladder_of(work, &charges, &charges, 2);
        ladder.options.expect_rank = 5;
        cr_expect_neq(verdict_on(work, &ladder)->outcome, SINGVER_PASS, "R^2 = %g",
                      charges.radius_squared);
    }
}

JobTest(comparison, single_precision_noise_passes_without_any_cancellation)
{
    const singver_problem currents = {.alpha = {1}};
    test_ladder ladder = ladder_of(work, &currents, &currents, 2);
    for (test_level *level = ladder.levels; level < ladder.levels + LEVELS; level++) {
        for (size_t k = 0; k < level->a.rows * level->a.columns; k++) {
            level->a.data[k] = (float)(level->a.data[k] * (1 + 8 * FLT_EPSILON * uniform()));
        }
    }
    expect_outcome(work, &ladder, SINGVER_PASS, "single precision");
}
