/* Faults that resemble each other, and sound solvers that resemble faults. */
#include "verdict/support.h"

#include "verdict/repair.h"

#include <string.h>

JobTest(causes, far_pairs)
{
    const test_ladder ladder = exact_ladder(work, FLAT);
    for (const test_level *level = ladder.levels; level < ladder.levels + LEVELS; level++) {
        for (size_t k = 0, n = level->a.rows; k < n * n; k++) {
            level->a.data[k] *= unknown_distance(level->mesh, k % n, k / n) > 0.9 ? 0.97 : 1;
        }
    }
    expect_diagnosis(work, &ladder, "far", "0.9 or more apart");
}

JobTest(causes, the_true_kernel_is_not_a_fault_in_the_self_terms)
{
    assembler code = solver_with_points(work, 3);
    code.kernel = TRUE_COSINE;
    code.wavenumber = 2;
    code.least_distance = 0.01;
    const test_ladder ladder = assembled_ladder(work, &code, FOLDED);
    const singver_verdict *verdict = expect_diagnosis(work, &ladder, "true_kernel", "k near 2");
    cr_expect_not_null(strstr(verdict->advice, "--wavenumber"));
}

/* Like an MFIE's, it is a Gram matrix and a little more. */
JobTest(causes, the_matrix_of_another_equation_gets_no_keyword)
{
    const test_ladder ladder = exact_ladder(work, FOLDED);
    for (const test_level *level = ladder.levels; level < ladder.levels + LEVELS; level++) {
        const double largest = dense_largest(level->a);
        for (size_t k = 0, n = level->a.rows; k < n * n; k++) {
            const double distance = unknown_distance(level->mesh, k % n, k / n);
            level->a.data[k] = largest * (distance == 0 ? (double)n : uniform() / distance);
        }
    }
    expect_diagnosis(work, &ladder, "none", "no single cause");
}

JobTest(causes, a_mesh_in_millimetres)
{
    const test_ladder ladder = exact_ladder(work, FOLDED);
    for (const test_level *level = ladder.levels; level < ladder.levels + LEVELS; level++) {
        for (size_t k = 0; k < level->mesh->count.nodes; k++) {
            level->mesh->nodes[k] = times(1000, level->mesh->nodes[k]);
        }
    }
    expect_diagnosis(work, &ladder, "units", "0.001 times");
}

JobTest(causes, half_of_the_rows_added_onto_the_others_is_no_block_and_no_test_function)
{
    const test_ladder ladder = exact_ladder(work, FLAT);
    for (const test_level *level = ladder.levels; level < ladder.levels + LEVELS; level++) {
        for (size_t k = 0, half = level->a.rows / 2; k < 4 * half * half; k++) {
            if (k % (2 * half) >= half) {
                level->a.data[k - half] += level->a.data[k];
                level->a.data[k] = 0;
            }
        }
    }
    expect_diagnosis(work, &ladder, "none", "");
}

JobTest(causes, a_huge_column_does_not_make_the_rest_clean)
{
    test_ladder ladder = plate_ladder(work, &real_problem, 2);
    for (const test_level *level = ladder.levels; level < ladder.levels + LEVELS; level++) {
        for (size_t k = 0, n = level->a.rows; k < n * n; k++) {
            level->a.data[k] *= k / n == 5 ? 1e6 : 1 + 0.3 * uniform();
        }
    }
    for (int with_mesh = 0; with_mesh < 2; with_mesh++) {
        ladder.options.problem = with_mesh ? &real_problem : NULL;
        const singver_verdict *verdict = expect_diagnosis(work, &ladder, "none", "");
        for (size_t k = 0; k < verdict->reason_count; k++) {
            cr_expect(strstr(verdict->reasons[k], "lies only") == NULL &&
                          strstr(verdict->reasons[k], "except") == NULL,
                      "%s", verdict->reasons[k]);
        }
    }
}

JobTest(causes, wrong_near_terms_accuse_no_column_on_any_level)
{
    assembler code = solver_with_points(work, 0);
    code.confused_contact = 1;
    const test_ladder ladder = assembled_ladder(work, &code, FOLDED);
    const singver_verdict *verdict = expect_diagnosis(work, &ladder, "touching", "");
    for (size_t k = 0; k < LEVELS; k++) {
        cr_expect_eq(verdict->levels[k].suspect_count, 0);
    }
}

JobTest(causes, a_constant_is_fitted_under_quadrature_error_that_is_larger)
{
    for (size_t trial = 0; trial < 4; trial++) {
        assembler code = solver_with_points(work, trial % 2 == 0 ? 1 : 3);
        code.constants.beta *= 1.001;
        const test_ladder ladder = assembled_ladder(work, &code, trial < 2 ? FLAT : SHAKEN);
        expect_diagnosis(work, &ladder, "beta", "beta acts as -1.001 instead of -1");
    }
}

JobTest(causes, a_wrong_distance_is_in_the_kernel)
{
    for (int lacks_component = 0; lacks_component < 2; lacks_component++) {
        assembler code = solver_with_points(work, 0);
        code.lost_distances.x[2] = lacks_component;
        code.kernel = lacks_component ? AS_DECLARED : UNSQUARED;
        const test_ladder ladder = assembled_ladder(work, &code, FOLDED);
        expect_diagnosis(work, &ladder, "kernel", "another Green's function");
    }
}

JobTest(causes, two_faults_at_once_get_neither_name)
{
    assembler code = solver_with_points(work, 0);
    code.constants.beta *= 2;
    const test_ladder ladder = assembled_ladder(work, &code, FLAT);
    multiply_entry(ladder.levels[2].a, 100, 200, 1.01);
    expect_diagnosis(work, &ladder, "none", "");
}

JobTest(sound, weights_of_five_digits_or_more_pass_with_the_digits_and_of_three_fail)
{
    for (int digits = 3; digits <= 8; digits += digits == 3 ? 2 : 3) {
        const assembler code = solver_with_points(work, 0);
        for (size_t q = 0; q < code.test.rule.count; q++) {
            code.test.rule.points[q].weight *= 1 - pow(10, -digits);
            code.trial.rule.points[q].weight *= 1 - pow(10, -digits);
        }
        const test_ladder ladder = assembled_ladder(work, &code, FOLDED);
        expect_outcome(work, &ladder, digits < 5 ? SINGVER_FAIL : SINGVER_PASS,
                       digits < 5 ? "scaled by 0.998"
                                  : job_print(work, "right to %d digits", digits));
    }
}

JobTest(sound, nodes_in_single_precision)
{
    const assembler code = solver_with_points(work, 0);
    test_ladder ladder = exact_ladder(work, SHAKEN);
    for (test_level *level = ladder.levels; level < ladder.levels + LEVELS; level++) {
        singver_mesh rounded = *level->mesh;
        rounded.nodes = NEW(work, vector3, rounded.count.nodes);
        for (size_t k = 0; k < 3 * rounded.count.nodes; k++) {
            rounded.nodes[k / 3].x[k % 3] = (float)level->mesh->nodes[k / 3].x[k % 3];
        }
        level->a = assemble(work, &rounded, &code);
    }
    expect_outcome(work, &ladder, SINGVER_PASS, " digits");
}

JobTest(sound, a_far_rule_of_eight_digits_beside_an_exact_near_one)
{
    assembler code = solver_with_points(work, 0);
    code.far_rule = solver_with_points(work, 0).test.rule;
    code.near_distance = 0.4;
    code.far_rule.points->weight += 1e-8;
    const test_ladder ladder = assembled_ladder(work, &code, FLAT);
    expect_outcome(work, &ladder, SINGVER_PASS, " digits");
}

JobTest(sound, the_one_point_rule_for_far_pairs_alone_neither_fails_nor_passes)
{
    assembler code = solver_with_points(work, 0);
    code.far_rule = solver_with_points(work, 1).test.rule;
    code.near_distance = 0.7;
    const test_ladder ladder = assembled_ladder(work, &code, FLAT);
    const singver_verdict *verdict =
        expect_outcome(work, &ladder, SINGVER_INCONCLUSIVE, "one-point");
    cr_expect_null(verdict->diagnosis);
}

/* Its three points are symmetric, so that it is still exact for linear functions. */
JobTest(sound, a_mistyped_rule_of_first_order_does_not_pass)
{
    const assembler code = solver_with_points(work, 3);
    for (size_t k = 0; k < 9; k++) {
        code.test.rule.points[k / 3].at[k % 3] = k / 3 == k % 3 ? 0.64 : 0.18;
    }
    const test_ladder ladder = assembled_ladder(work, &code, SHAKEN);
    expect_outcome(work, &ladder, SINGVER_INCONCLUSIVE, "only for linear functions");
}

JobTest(causes, a_wrong_row_beside_a_wrong_beta_is_no_test_function)
{
    assembler code = solver_with_points(work, 0);
    code.constants.beta *= 1.02;
    const test_ladder ladder = assembled_ladder(work, &code, FOLDED);
    for (const test_level *level = ladder.levels; level < ladder.levels + LEVELS; level++) {
        for (size_t j = 1; j <= level->a.rows; j++) {
            multiply_entry(level->a, 5, j, 1.01);
        }
    }
    expect_diagnosis(work, &ladder, "none", "");
}

JobTest(causes, the_quadrature_error_of_a_known_rule_covers_no_second_fault)
{
    assembler code = solver_with_points(work, 1);
    code.constants.beta *= 1.003;
    const test_ladder ladder = assembled_ladder(work, &code, SHAKEN);
    for (const test_level *level = ladder.levels; level < ladder.levels + LEVELS; level++) {
        for (size_t j = 1; j <= level->a.rows; j++) {
            multiply_entry(level->a, j, j, 2);
        }
    }
    expect_diagnosis(work, &ladder, "none", "");
}

/* The two terms partly cancel, so the entries have fewer digits than the constants. */
JobTest(sound, both_constants_rounded_to_five_digits)
{
    const singver_problem declared = {.alpha = {1.000049}, .beta = {-1.100051}};
    assembler code = solver_with_points(work, 0);
    code.constants.alpha = 1.0000;
    code.constants.beta = -1.1001;
    test_ladder ladder = assembled_ladder(work, &code, FLAT);
    ladder.options.problem = &declared;
    expect_outcome(work, &ladder, SINGVER_PASS, " digits");
}

JobTest(causes, the_two_most_distant_entries_are_not_yet_a_rule_for_far_pairs)
{
    const test_ladder ladder = exact_ladder(work, FLAT);
    multiply_entry(ladder.levels[2].a, 1, 360, 1.0001);
    multiply_entry(ladder.levels[2].a, 360, 1, 1.0001);
    cr_expect_neq(verdict_on(work, &ladder)->outcome, SINGVER_PASS);
}

JobTest(causes, a_row_and_the_diagonal_are_neither_isolated_entries_nor_short_constants)
{
    static const double sizes[][LEVELS] = {
        {1e-2, 1e-2, 1e-2}, {1e-3, 3e-6, 2e-5}, {1e-7, 1e-6, 1e-5}};
    for (size_t trial = 0; trial < COUNT(sizes); trial++) {
        const test_ladder ladder = exact_ladder(work, FLAT);
        for (size_t k = 0; k < LEVELS; k++) {
            for (size_t j = 1; j <= ladder.levels[k].a.rows; j++) {
                multiply_entry(ladder.levels[k].a, j, j, 1 + sizes[trial][k]);
                multiply_entry(ladder.levels[k].a, 5, j, 1 + sizes[trial][k]);
            }
        }
        const singver_verdict *verdict = verdict_on(work, &ladder);
        cr_expect(verdict->outcome != SINGVER_PASS && verdict->diagnosis == NULL, "%s",
                  verdict->reasons[0]);
    }
}

JobTest(causes, one_wrong_coefficient_does_not_turn_off_the_check_of_b)
{
    test_ladder ladder = plate_ladder(work, &real_problem, 2);
    ladder.options.problem = &real_problem;
    ladder.levels[0].u.data[3] += 0.01;
    expect_outcome(work, &ladder, SINGVER_INCONCLUSIVE,
                   "solution differs from the manufactured one on level 1");
    for (test_level *level = ladder.levels; level < ladder.levels + LEVELS; level++) {
        level->b = dense_sum(work, level->b, 5e-4, level->b);
    }
    expect_diagnosis(work, &ladder, "rhs", "5.0e-04 of its largest");
}
