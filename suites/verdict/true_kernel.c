/* With the true kernel: the outcome for one matrix and for rising orders, and the place named. */
#include "verdict/solvers.h"

#include "surface/plate.h"
#include "verdict/accuracy.h"

#include <stdlib.h>
#include <string.h>

#define ERRORS(...) with_errors(work, &problem, (double[]){__VA_ARGS__})

static test_problem efie(job *work)
{
    return problem_for(work, SINGVER_EFIE, 1.2);
}

JobTest(true_kernel, one_matrix_is_judged_by_the_marks)
{
    test_problem problem = efie(work);
    problem.equation.tolerance = NOISE_TOLERANCE;
    const double errors[] = {2e-3, 3e-4, 4e-5, 5e-6};
    const singver_verdict *verdict =
        EXPECT_VERDICT(&problem, SINGVER_PASS, "accurate", with_errors(work, &problem, errors));
    for (singver_class kind = 0; kind < SINGVER_CLASS_COUNT; kind++) {
        expect_near(singver_verdict_accuracy(verdict, 1, kind), errors[kind], 0.01 * errors[kind]);
    }
    cr_expect(isnan(singver_verdict_accuracy(verdict, 2, SINGVER_SELF)));
    EXPECT_VERDICT(&problem, SINGVER_INCONCLUSIVE, "coarse_or_faulty",
                   ERRORS(2e-2, 3e-3, 2e-3, 5e-4));
    EXPECT_VERDICT(&problem, SINGVER_FAIL, "self", ERRORS(0.3, 1e-4, 1e-4, 5e-5));
    EXPECT_VERDICT(&problem, SINGVER_FAIL, "edge", ERRORS(0.3, 0.1, 1e-4, 5e-5));
    EXPECT_VERDICT(&problem, SINGVER_FAIL, "touching", ERRORS(0.3, 2e-2, 2e-2, 5e-5));
}

JobTest(true_kernel, an_accuracy_that_is_asked_for_decides)
{
    test_problem problem = efie(work);
    const dense coarse = textbook_matrix(work, &problem, problem.equation.form,
                                         (true_mutant){.scheme = ONE_TABLE}, false);
    EXPECT_VERDICT(&problem, SINGVER_INCONCLUSIVE, "coarse_or_faulty", coarse);
    problem.equation.accuracy = 3e-2;
    EXPECT_VERDICT(&problem, SINGVER_PASS, "accurate", coarse);
    problem.equation.accuracy = 1e-4;
    cr_expect_null(
        EXPECT_VERDICT(&problem, SINGVER_FAIL, "inaccurate", ERRORS(2e-2, 3e-3, 2e-3, 1e-3))
            ->diagnosis);
    EXPECT_VERDICT(&problem, SINGVER_PASS, "accurate", ERRORS(2e-2, 3e-3, 2e-3, 1e-3),
                   fine_matrix(work, &problem));
}

JobTest(true_kernel, an_accuracy_switches_off_no_search_for_a_fault)
{
    test_problem problem = efie(work);
    problem.equation.accuracy = 1e-2;
    const dense pair[] = {usual_matrix(work, &problem), fine_matrix(work, &problem)};
    multiply_classes(&problem, pair[0], SINGVER_SELF, SINGVER_SELF, 0, 1.001);
    multiply_classes(&problem, pair[1], SINGVER_SELF, SINGVER_SELF, 0, 1.001);
    EXPECT_VERDICT(&problem, SINGVER_FAIL, "self", pair[0], pair[1]);
    const dense lone = fine_matrix(work, &problem);
    multiply_entry(lone, 5, 5, 1.005);
    EXPECT_VERDICT(&problem, SINGVER_FAIL, "entries", lone);
    problem.equation.form = usual_formulation(SINGVER_EFIE, 1.201);
    EXPECT_VERDICT(&problem, SINGVER_FAIL, "wavenumber", fine_matrix(work, &problem));
}

JobTest(true_kernel, every_matrix_has_its_findings_and_the_worst_fault_leads)
{
    const test_problem problem = efie(work);
    const dense three[] = {usual_matrix(work, &problem), usual_matrix(work, &problem),
                           fine_matrix(work, &problem)};
    for (size_t k = 0; k < COUNT(three); k++) {
        multiply_classes(&problem, three[k], SINGVER_SELF, SINGVER_SELF, 0, 1.01);
    }
    multiply_entry(three[0], 7, 7, 1e27);
    const singver_verdict *verdict =
        EXPECT_VERDICT(&problem, SINGVER_FAIL, "entries", three[0], three[1], three[2]);
    cr_expect_not_null(strstr(verdict->reasons[0], "entry (7, 7)"));
    cr_assert_not_null(finding_of(verdict, "self"));
    cr_expect_eq(singver_finding_level(finding_of(verdict, "self")), 3);
}

JobTest(true_kernel, a_small_fault_shows_when_the_orders_rise)
{
    const test_problem problem = efie(work);
    const char *const keywords[] = {"self", "edge", "vertex"};
    for (singver_class kind = SINGVER_SELF; kind <= SINGVER_VERTEX; kind++) {
        for (int large = 0; large < 2; large++) {
            const dense usual = usual_matrix(work, &problem), fine = fine_matrix(work, &problem);
            multiply_classes(&problem, usual, SINGVER_SELF, kind, 0, large ? 1.05 : 1.001);
            multiply_classes(&problem, fine, SINGVER_SELF, kind, 0, large ? 1.05 : 1.001);
            const singver_verdict *verdict =
                EXPECT_VERDICT(&problem, SINGVER_FAIL, keywords[kind], fine, usual);
            cr_expect_eq(verdict->levels[1].position, 1);
        }
    }
}

JobTest(true_kernel, near_is_told_from_far)
{
    const test_problem problem =
        problem_on(work, plate_mesh(work, 4, 50), usual_formulation(SINGVER_EFIE, 3));
    dense pair[] = {usual_matrix(work, &problem), fine_matrix(work, &problem)};
    for (size_t k = 0; k < 2; k++) {
        multiply_classes(&problem, pair[k], SINGVER_SELF, SINGVER_APART, 0, 1.02);
        multiply_classes(&problem, pair[k], SINGVER_APART, SINGVER_APART, 1.2, 1 / 1.02);
    }
    const singver_verdict *verdict =
        EXPECT_VERDICT(&problem, SINGVER_FAIL, "near", pair[0], pair[1]);
    expect_near(number_of(verdict, "near", "distance"), 1.3, 0.2);
    for (size_t k = 0; k < 2; k++) {
        pair[k] = k == 0 ? usual_matrix(work, &problem) : fine_matrix(work, &problem);
        multiply_classes(&problem, pair[k], SINGVER_APART, SINGVER_APART, 2, 0);
    }
    EXPECT_VERDICT(&problem, SINGVER_FAIL, "far", pair[0], pair[1]);

    /* Where one rule gives way to another, the errors are far larger than beyond. */
    for (size_t k = 0; k < 2; k++) {
        pair[k] = k == 0 ? usual_matrix(work, &problem) : fine_matrix(work, &problem);
        multiply_classes(&problem, pair[k], SINGVER_APART, SINGVER_APART, 2, 1.3);
        multiply_classes(&problem, pair[k], SINGVER_APART, SINGVER_APART, 2.5, 1.005 / 1.3);
    }
    EXPECT_VERDICT(&problem, SINGVER_FAIL, "far", pair[0], pair[1]);
}

JobTest(true_kernel, far_entries_that_are_small_must_still_be_there)
{
    const test_problem problem =
        problem_on(work, plate_mesh(work, 5, 0), usual_formulation(SINGVER_EFIE, 0.01));
    EXPECT_VERDICT(&problem, SINGVER_PASS, "accurate", problem.exact);
    multiply_classes(&problem, problem.exact, SINGVER_APART, SINGVER_APART, 3.5, 0);
    EXPECT_VERDICT(&problem, SINGVER_FAIL, "far_entries", problem.exact);
}

JobTest(true_kernel, sound_solvers_do_not_fail_however_they_converge)
{
    const test_problem problem = efie(work);
    const dense low = ERRORS(2e-2, 3e-3, 2e-3, 6e-4), usual = usual_matrix(work, &problem);
    EXPECT_VERDICT(&problem, SINGVER_PASS, "accurate", usual, fine_matrix(work, &problem), low);
    EXPECT_VERDICT(&problem, SINGVER_INCONCLUSIVE, "still_falling", ERRORS(6e-2, 3e-2, 2e-2, 6e-3),
                   low);
    EXPECT_VERDICT(&problem, SINGVER_INCONCLUSIVE, "coarse_or_faulty", low, low);
    EXPECT_VERDICT(&problem, SINGVER_PASS, "same_matrix", low, usual, usual);
    EXPECT_VERDICT(&problem, SINGVER_PASS, "slow", low, ERRORS(6e-4, 1e-4, 2e-6, 1e-7));
    EXPECT_VERDICT(&problem, SINGVER_FAIL, "edge", low, ERRORS(6e-4, 3e-4, 4e-7, 1e-7));
    EXPECT_VERDICT(&problem, SINGVER_INCONCLUSIVE, "rises", ERRORS(1e-6, 1e-4, 1e-4, 1e-4),
                   ERRORS(1e-3, 4e-7, 4e-7, 1e-7));

    const dense partly = fine_matrix(work, &problem),
                unchanged = dense_sum(work, usual, -1, partly);
    multiply_classes(&problem, unchanged, SINGVER_APART, SINGVER_APART, 0, 0);
    EXPECT_VERDICT(&problem, SINGVER_INCONCLUSIVE, "not_raised", usual,
                   dense_sum(work, partly, 1, unchanged));
}

JobTest(true_kernel, a_hard_triangle_may_converge_slowly)
{
    singver_mesh *mesh = plate_mesh(work, 3, 0);
    mesh->nodes[10] = along(mesh->nodes[10], 0.7, minus(mesh->nodes[11], mesh->nodes[10]));
    const test_problem problem = problem_on(work, mesh, usual_formulation(SINGVER_EFIE, 2));
    const dense usual = usual_matrix(work, &problem), fine = fine_matrix(work, &problem);
    const entry_survey found = {.shape = &problem.shape};
    for (uint32_t i = 0; i < fine.rows; i++) {
        if (is_hard(work, &found, &(wrong_entry){.row = i, .column = i})) {
            multiply_entry(usual, i + 1, i + 1, 1.02);
            multiply_entry(fine, i + 1, i + 1, 1.002);
        }
    }
    EXPECT_VERDICT(&problem, SINGVER_PASS, "slow", usual, fine);
}

JobTest(true_kernel, a_narrow_place_is_named)
{
    const test_problem problem = efie(work);
    const char *const keywords[] = {"entries", "rows", "columns", "diagonal", "half"};
    for (size_t place = 0; place < COUNT(keywords); place++) {
        const dense a = fine_matrix(work, &problem);
        for (size_t i = 1; i <= a.rows; i++) {
            for (size_t j = 1; j <= a.rows; j++) {
                const bool is_in[] = {i == 5 && j == 5, i == 7, j == 48, i == j, i > j};
                multiply_entry(a, i, j,
                               !is_in[place] ? 1
                               : place == 0  ? 1.01
                               : place == 3  ? 1.5
                                             : 0);
            }
        }
        const singver_verdict *verdict = EXPECT_VERDICT(&problem, SINGVER_FAIL, keywords[place], a);
        cr_expect_eq(verdict->levels->suspect_count, place < 3);
        const singver_suspect *worst = verdict->levels->suspects;
        const size_t sums[] = {10, 7, 48};
        cr_expect(place >= 3 || worst->row + worst->column == sums[place]);
    }
}

JobTest(true_kernel, a_bad_matrix_fails_even_beside_a_good_one)
{
    const test_problem problem = efie(work);
    const dense good = fine_matrix(work, &problem), broken = usual_matrix(work, &problem);
    EXPECT_VERDICT(&problem, SINGVER_FAIL, "vertex", ERRORS(0.5, 0.3, 0.3, 1e-4), good);
    EXPECT_VERDICT(&problem, SINGVER_FAIL, "zero_matrix", good, dense_new(work, 48, 48, false));
    multiply_entry(broken, 3, 8, NAN);
    const singver_verdict *verdict =
        EXPECT_VERDICT(&problem, SINGVER_FAIL, "not_finite", good, broken);
    cr_expect_not_null(strstr(verdict->reasons[0], "entry (3, 8)"));
}

/* With the matrix times 1 + e, the current is divided by that and the cross-section by its square.
 */
JobTest(true_kernel, the_cost_of_a_known_error)
{
    formulation form = usual_formulation(SINGVER_CFIE, 1.2);
    form.is_flux = true;
    test_problem problem = problem_on(work, sphere(work, 1), form);
    problem.equation = (singver_equation){form, true, true, 1e-2, 0, 0};
    const singver_verdict *verdict = EXPECT_VERDICT(
        &problem, SINGVER_FAIL, "scale", dense_sum(work, problem.exact, 1e-3, problem.exact));
    expect_near(singver_verdict_answer(verdict, 1, SINGVER_CURRENT), 1 - 1 / 1.001, 1e-7);
    expect_near(singver_verdict_answer(verdict, 1, SINGVER_CROSS_SECTION), 1 - 1 / (1.001 * 1.001),
                1e-7);
}

JobTest(true_kernel, one_unknown_fits_anything_and_so_does_not_pass)
{
    const vector3 nodes[] = {{{0, 0, 0}}, {{1, 0, 0}}, {{0, 1, 0}}, {{1, 1, 0}}};
    const test_problem problem =
        problem_on(work, mesh_of(work, nodes, 4, (uint32_t[]){0, 1, 2, 1, 2, 3}, 2),
                   usual_formulation(SINGVER_EFIE, 1));
    EXPECT_VERDICT(&problem, SINGVER_INCONCLUSIVE, "too_few", ERRORS(0.5, 0, 0, 0));
}

JobTest(true_kernel, subtraction_in_an_mfie_is_slow_at_a_vertex_too)
{
    const test_problem problem = problem_for(work, SINGVER_MFIE, 1.2);
    const dense low = ERRORS(8e-3, 8e-3, 8e-4, 1e-5);
    EXPECT_VERDICT(&problem, SINGVER_PASS, "slow", low, ERRORS(1e-3, 1e-3, 5e-5, 5e-8));
    EXPECT_VERDICT(&problem, SINGVER_INCONCLUSIVE, "slow", low, ERRORS(2.9e-3, 2.9e-3, 5e-5, 5e-8));
    EXPECT_VERDICT(&problem, SINGVER_FAIL, "edge", low, ERRORS(1e-3, 1e-3, 5e-8, 5e-8));
}

JobTest(true_kernel, a_slow_class_is_not_blamed_for_a_far_larger_fault)
{
    const test_problem problem = efie(work);
    const dense pair[] = {ERRORS(1e-3, 6e-4, 5e-4, 1e-4), ERRORS(1e-4, 7e-5, 5e-5, 1e-8)};
    for (size_t k = 0; k < 2; k++) {
        multiply_classes(&problem, pair[k], SINGVER_SELF, SINGVER_SELF, 0, 1.02);
    }
    EXPECT_VERDICT(&problem, SINGVER_FAIL, "self", pair[0], pair[1]);
}

JobTest(true_kernel, an_error_that_stays_in_every_class_withholds_a_pass)
{
    const test_problem problem = efie(work);
    const dense stays = dense_new(work, 48, 48, true);
    for (size_t k = 0; k < stays.rows * stays.columns; k++) {
        dense_set(stays, k, 0, 1e-3 * uniform() * dense_get(problem.exact, k, 0));
    }
    EXPECT_VERDICT(&problem, SINGVER_INCONCLUSIVE, "levels_off",
                   dense_sum(work, problem.exact, 1.05, stays),
                   dense_sum(work, problem.exact, 1, stays));
}

JobTest(true_kernel, a_mesh_of_five_digits_fails_no_sound_solver)
{
    const test_problem problem = efie(work);
    const dense good = ERRORS(2e-6, 2e-6, 2e-6, 3e-6), fine = problem.exact;
    for (size_t k = 0; k < 3 * problem.mesh->count.nodes; k++) {
        double *x = &problem.mesh->nodes[k / 3].x[k % 3];
        *x = strtod(job_print(work, "%.4e", *x), NULL);
    }
    EXPECT_VERDICT(&problem, SINGVER_PASS, "accurate", fine);
    EXPECT_VERDICT(&problem, SINGVER_INCONCLUSIVE, "mesh_digits", good, fine);
}

JobTest(true_kernel, a_matrix_without_its_small_imaginary_part_fails)
{
    const test_problem problem = problem_for(work, SINGVER_EFIE, 0.1);
    const dense real = dense_new(work, 48, 48, false);
    for (size_t k = 0; k < real.rows * real.columns; k++) {
        dense_set(real, k, 0, dense_get(problem.exact, k, 0));
    }
    cr_assert_lt(scaled_distance(real, problem.exact, problem.exact), work->limit->accurate);
    EXPECT_VERDICT(&problem, SINGVER_FAIL, "real_matrix", real);
    const test_problem decaying = problem_for(work, SINGVER_EFIE, 0.5 * I);
    EXPECT_VERDICT(&decaying, SINGVER_PASS, "accurate", decaying.exact);
}

JobTest(true_kernel, self_terms_that_alone_are_slow_get_no_verdict)
{
    const test_problem problem = efie(work);
    const dense pair[] = {ERRORS(1e-5, 1e-4, 3e-5, 1e-5), ERRORS(1e-7, 5e-8, 3e-8, 1e-8)};
    multiply_classes(&problem, pair[0], SINGVER_SELF, SINGVER_SELF, 0, 1 - 8e-4);
    multiply_classes(&problem, pair[1], SINGVER_SELF, SINGVER_SELF, 0, 1 - 1e-4);
    EXPECT_VERDICT(&problem, SINGVER_INCONCLUSIVE, "slow", pair[0], pair[1]);
}

JobTest(true_kernel, many_wrong_rows_are_not_blamed_on_a_rule)
{
    const test_problem problem =
        problem_on(work, plate_mesh(work, 4, 50), usual_formulation(SINGVER_EFIE, 3));
    const dense a = fine_matrix(work, &problem);
    for (size_t k = 0; k < 14 * a.columns; k++) {
        multiply_entry(a, 30 + k % 14, 1 + k / 14, 1.5);
    }
    const singver_verdict *verdict = EXPECT_VERDICT(&problem, SINGVER_FAIL, "rows", a);
    cr_expect_not_null(strstr(verdict->reasons[0], "39 and 4 more"), "%s", verdict->reasons[0]);
}

JobTest(true_kernel, a_class_that_does_not_halve_while_others_fall_withholds_a_pass)
{
    const test_problem problem = efie(work);
    EXPECT_VERDICT(&problem, SINGVER_INCONCLUSIVE, "levels_off", ERRORS(3e-3, 5e-4, 5e-4, 5e-4),
                   ERRORS(9e-5, 3e-5, 4e-4, 4e-4));
    EXPECT_VERDICT(&problem, SINGVER_PASS, "accurate", ERRORS(2e-3, 7e-4, 7e-4, 7e-4),
                   ERRORS(9e-4, 4e-4, 4e-4, 4e-4));
}

JobTest(true_kernel, a_slow_edge_is_not_blamed_for_self_terms_that_are_far_worse)
{
    const test_problem problem = efie(work);
    const dense pair[] = {ERRORS(1e-5, 1.6e-3, 3e-4, 4e-5), ERRORS(1e-7, 3e-4, 8e-6, 2e-7)};
    multiply_classes(&problem, pair[0], SINGVER_SELF, SINGVER_SELF, 0, 1 - 5e-2);
    multiply_classes(&problem, pair[1], SINGVER_SELF, SINGVER_SELF, 0, 1 - 1.5e-2);
    EXPECT_VERDICT(&problem, SINGVER_INCONCLUSIVE, "slow", pair[0], pair[1]);
}
