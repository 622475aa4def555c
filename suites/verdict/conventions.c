/* With the true kernel: what is no fault, and the mistakes that run through a whole matrix. */
#include "verdict/solvers.h"

#include "surface/plate.h"

#include <string.h>

static const scalar k = 1.2 + 0.1 * I;

static dense matrix_in(job *work, const test_problem *problem, formulation form)
{
    const test_problem own = problem_on(work, problem->mesh, form);
    return usual_matrix(work, &own);
}

JobTest(conventions, are_found_and_stated)
{
    for (singver_operator kind = SINGVER_EFIE; kind <= SINGVER_CFIE; kind++) {
        test_problem problem = problem_for(work, kind, k);
        problem.equation.tolerance = NOISE_TOLERANCE;
        for (unsigned flags = 0; flags < 3; flags++) {
            formulation form = problem.equation.form;
            const scalar factor = pow(10, 12 * uniform()) * cexp(3 * I * uniform());
            form.constants[0] *= factor;
            form.constants[1] *= kind == SINGVER_CFIE ? 3 * factor : factor;
            form.is_conjugate = flags != 1;
            form.is_flux = flags > 0;
            form.is_rotated = flags == 2 && kind != SINGVER_EFIE;
            const singver_verdict *verdict = EXPECT_VERDICT(&problem, SINGVER_PASS, "conventions",
                                                            matrix_in(work, &problem, form));
            cr_expect_eq(number_of(verdict, "conventions", "time_sign"),
                         form.is_conjugate ? -1 : 1);
            cr_expect_eq(number_of(verdict, "conventions", "flux"), form.is_flux);
            cr_expect_eq(number_of(verdict, "conventions", "rotated"), form.is_rotated);
            expect_near(number_of(verdict, "conventions", "beta"), creal(form.constants[1]),
                        1e-4 * cabs(form.constants[1]));
            expect_near(singver_verdict_accuracy(verdict, 1, SINGVER_SELF), 1e-3, 1e-4);
        }
    }
}

JobTest(conventions, a_wrong_wavenumber_is_named_with_the_one_that_fits)
{
    const scalar declared[] = {1.198 + 0.1 * I, 1.2, 1.2 - 0.1 * I, 3, 0.0012};
    for (size_t trial = 0; trial < COUNT(declared); trial++) {
        test_problem problem = problem_for(work, trial == 1 ? SINGVER_MFIE : SINGVER_EFIE, k);
        problem.equation.form = usual_formulation(problem.equation.form.kind, declared[trial]);
        const singver_verdict *verdict =
            EXPECT_VERDICT(&problem, SINGVER_FAIL, "wavenumber", fine_matrix(work, &problem));
        expect_near(number_of(verdict, "wavenumber", "wavenumber"), creal(k), 1e-5);
        expect_near(number_of(verdict, "wavenumber", "wavenumber_imaginary"), cimag(k), 1e-5);
    }
}

JobTest(conventions, five_digits_of_the_wavenumber_are_enough)
{
    test_problem problem = problem_for(work, SINGVER_EFIE, 1.23456789);
    problem.equation.form = usual_formulation(SINGVER_EFIE, 1.2346);
    EXPECT_VERDICT(&problem, SINGVER_PASS, "digits", usual_matrix(work, &problem), problem.exact);
    problem.equation.accuracy = 1e-5;
    EXPECT_VERDICT(&problem, SINGVER_FAIL, "inaccurate", fine_matrix(work, &problem));
}

JobTest(conventions, the_ratio_of_the_terms_is_never_free)
{
    for (singver_operator kind = SINGVER_EFIE; kind <= SINGVER_MFIE; kind++) {
        const test_problem problem = problem_for(work, kind, k);
        formulation form = problem.equation.form;
        form.constants[1] *= -1;
        EXPECT_VERDICT(&problem, SINGVER_FAIL, "constants", matrix_in(work, &problem, form));
    }
}

JobTest(conventions, declared_ones_are_not_fitted)
{
    test_problem problem = problem_for(work, SINGVER_EFIE, k);
    problem.equation.has_constants = true;
    const char *const keywords[] = {"scale", "alpha", "beta", "conjugate", "normalization"};
    for (size_t slip = 0; slip < COUNT(keywords); slip++) {
        formulation form = problem.equation.form;
        form.constants[0] *= slip == 0 || slip == 1 ? 1.05 : 1;
        form.constants[1] *= slip == 0 || slip == 2 ? 1.05 : 1;
        form.is_conjugate = slip == 3;
        form.is_flux = slip == 4;
        EXPECT_VERDICT(&problem, SINGVER_FAIL, keywords[slip], matrix_in(work, &problem, form));
    }
    EXPECT_VERDICT(&problem, SINGVER_PASS, "accurate", usual_matrix(work, &problem));
}

JobTest(conventions, declared_constants_allow_either_sign_of_time_unless_k_is_negative)
{
    test_problem problem = problem_for(work, SINGVER_EFIE, k);
    const scalar own = conj(k), alpha = 377 * I * own;
    const dense a = dense_sum(work, dense_new(work, 48, 48, true), alpha,
                              dense_conjugate(work, usual_matrix(work, &problem)));
    problem.equation.has_constants = true;
    problem.equation.form.constants[0] = alpha;
    problem.equation.form.constants[1] = -alpha / (own * own);
    const singver_verdict *verdict = EXPECT_VERDICT(&problem, SINGVER_PASS, "conventions", a);
    cr_expect_eq(number_of(verdict, "conventions", "time_sign"), -1);
    EXPECT_VERDICT(&problem, SINGVER_FAIL, "scale", dense_sum(work, a, 0.05, a));
    problem.equation.form.wavenumber = -own;
    EXPECT_VERDICT(&problem, SINGVER_PASS, "accurate", a);
    EXPECT_VERDICT(&problem, SINGVER_FAIL, "conjugate", dense_conjugate(work, a));
}

/* The two signs then differ only in the radiating part, or with a loss only on the loops. */
JobTest(conventions, the_sign_of_time_is_found_at_a_low_frequency)
{
    for (int is_lossy = 0; is_lossy < 2; is_lossy++) {
        test_problem problem = scatterer_problem(work, SINGVER_EFIE, FOLD, 1e-3);
        problem.equation.form = usual_formulation(SINGVER_EFIE, problem.equation.form.wavenumber *
                                                                    (is_lossy ? 1 + 0.3 * I : 1));
        formulation form = problem.equation.form;
        form.is_conjugate = true;
        EXPECT_VERDICT(&problem, SINGVER_PASS, "conventions",
                       textbook_matrix(work, &problem, form, (true_mutant){0}, false));
    }
}

JobTest(conventions, an_unusual_factor_is_stated_with_what_it_does_to_the_currents)
{
    const test_problem problem = problem_for(work, SINGVER_EFIE, 1.2);
    const dense zero = dense_new(work, 48, 48, true);
    const dense ohms = dense_sum(work, zero, 1.2 * 376.730313 * I,
                                 dense_conjugate(work, usual_matrix(work, &problem)));
    const singver_verdict *verdict = EXPECT_VERDICT(&problem, SINGVER_PASS, "conventions", ohms);
    cr_expect_null(finding_of(verdict, "unusual_factor"));
    cr_expect_not_null(strstr(verdict->reasons[1], "Its factor is jk eta0"));
    verdict =
        EXPECT_VERDICT(&problem, SINGVER_PASS, "unusual_factor", dense_sum(work, zero, 0.5, ohms));
    expect_near(number_of(verdict, "unusual_factor", "multiple"), 0.5, 1e-4);
    cr_expect_not_null(strstr(verdict->reasons[0], "once the matrix is divided by 0.5"));
    cr_expect_not_null(strstr(verdict->reasons[1], "times jk eta0"));
    cr_expect_not_null(strstr(verdict->reasons[1], "100% too large"));
    cr_expect_not_null(strstr(verdict->advice, "right-hand side"));
}

JobTest(conventions, what_is_right_to_five_digits_is_not_blamed_for_another_mistake)
{
    test_problem problem = problem_for(work, SINGVER_EFIE, 1.23456789);
    const dense a = dense_sum(work, problem.exact, 1, problem.exact);
    problem.equation.has_constants = true;
    for (int digits = 5; digits <= 10; digits += 5) {
        problem.equation.form =
            usual_formulation(SINGVER_EFIE, 1.23456789 * (1 + 3 / pow(10, digits)));
        EXPECT_VERDICT(&problem, SINGVER_FAIL, "scale", a);
    }
    problem.equation.form = usual_formulation(SINGVER_EFIE, 1.23456789);
    problem.equation.form.constants[0] = 1 + 4e-5;
    problem.equation.form.constants[1] *= 1 + 8e-4;
    EXPECT_VERDICT(&problem, SINGVER_FAIL, "beta", problem.exact);
}

JobTest(conventions, the_sign_of_the_curl_and_a_transpose_are_both_named)
{
    for (singver_operator kind = SINGVER_MFIE; kind <= SINGVER_CFIE; kind++) {
        const test_problem problem = problem_for(work, kind, 1.2);
        formulation form = problem.equation.form;
        form.is_rotated = true;
        const true_mutant change = {.slip = SCALED_CURL, .tiers = ~0U, .factor = -1};
        const singver_verdict *verdict =
            EXPECT_VERDICT(&problem, SINGVER_FAIL, "constants",
                           textbook_matrix(work, &problem, form, change, false));
        cr_expect(strstr(verdict->reasons[0], "sign") && strstr(verdict->reasons[0], "transposed"));
        cr_expect_not_null(finding_of(verdict, "transposed"));
        cr_expect_eq(isnan(singver_verdict_answer(verdict, 1, SINGVER_CURRENT)) != 0,
                     kind == SINGVER_MFIE);
    }
}

JobTest(conventions, another_equation_is_no_fault_and_no_pass)
{
    test_problem problem = problem_for(work, SINGVER_MFIE, k);
    const dense a = usual_matrix(work, &problem);
    EXPECT_VERDICT(&problem, SINGVER_FAIL, "transposed", dense_turned(work, a, TRANSPOSED));
    problem.equation.form = usual_formulation(SINGVER_EFIE, k);
    EXPECT_VERDICT(&problem, SINGVER_INCONCLUSIVE, "other_operator", a);
    problem.equation.form = usual_formulation(SINGVER_CFIE, k);
    EXPECT_VERDICT(&problem, SINGVER_INCONCLUSIVE, "term_lost", a);
}

static dense shuffled(job *work, dense a)
{
    size_t *order = NEW(work, size_t, a.rows);
    const dense signs = dense_new(work, a.rows, 1, false);
    for (size_t i = 0; i < a.rows; i++) {
        const size_t place = random_size(i + 1) - 1;
        order[i] = order[place];
        order[place] = i;
        signs.data[i] = copysign(1, uniform());
    }
    for (int side = 0; side < 2; side++) {
        a = dense_turned(work, dense_scaled(work, signs, dense_rows(work, a, order, a.rows)),
                         TRANSPOSED);
    }
    return dense_conjugate(work, a);
}

JobTest(conventions, the_numbering_is_recovered_on_irregular_and_symmetric_meshes)
{
    singver_mesh *meshes[] = {refined_mesh(work, octahedron(work, 0.12)), sphere(work, 1),
                              plate_mesh(work, 4, 0), plate_mesh(work, 3, 70), NULL};
    for (size_t m = 0; meshes[m] != NULL; m++) {
        test_problem problem = problem_on(work, meshes[m], usual_formulation(SINGVER_EFIE, 2));
        problem.equation.tolerance = NOISE_TOLERANCE;
        const dense a = shuffled(work, usual_matrix(work, &problem));
        meshes[m]->has_basis_table = false;
        EXPECT_VERDICT(&problem, SINGVER_PASS, "recovered", a);
    }
}

JobTest(conventions, a_guessed_numbering_convicts_nobody_and_a_given_one_is_checked)
{
    const test_problem problem = problem_for(work, SINGVER_EFIE, k);
    const test_problem other = problem_on(work, sphere(work, 1), problem.equation.form);
    const dense flipped = usual_matrix(work, &problem);
    for (size_t j = 1; j <= flipped.rows; j++) {
        multiply_entry(flipped, 9, j, -1);
        multiply_entry(flipped, j, 9, -1);
    }
    EXPECT_VERDICT(&problem, SINGVER_FAIL, "signs", flipped);
    EXPECT_VERDICT(&problem, SINGVER_FAIL, "numbering", shuffled(work, problem.exact));
    EXPECT_VERDICT(&problem, SINGVER_FAIL, "unrelated", other.exact);
    problem.mesh->has_basis_table = false;
    EXPECT_VERDICT(&problem, SINGVER_INCONCLUSIVE, "no_numbering", other.exact);
}

/* A solver whose self terms are all a little too small, as those of subtraction are. */
static dense biased(job *work, const test_problem *problem, formulation form)
{
    const test_problem own = problem_on(work, problem->mesh, form);
    multiply_classes(&own, own.exact, SINGVER_SELF, SINGVER_SELF, 0, 1 - 7e-4);
    return own.exact;
}

JobTest(conventions, the_bias_of_a_rule_neither_hides_a_constant_nor_invents_one)
{
    const test_problem problem = problem_for(work, SINGVER_EFIE, k);
    formulation form = problem.equation.form;
    form.constants[1] *= 1.002;
    EXPECT_VERDICT(&problem, SINGVER_FAIL, "constants", biased(work, &problem, form));
    form.constants[0] = 377;
    form.constants[1] = -377 / (k * k);
    const singver_verdict *verdict =
        EXPECT_VERDICT(&problem, SINGVER_PASS, "accurate", biased(work, &problem, form));
    expect_near(number_of(verdict, "conventions", "alpha"), 377, 1e-4);
}

JobTest(conventions, a_wrong_wavenumber_is_found_beneath_the_error_of_the_diagonal)
{
    test_problem problem = problem_for(work, SINGVER_EFIE, k);
    const dense a = with_errors(work, &problem, (double[]){1e-5, 1e-6, 1e-6, 2e-6});
    for (size_t i = 1; i <= a.rows; i++) {
        multiply_entry(a, i, i, 1 - 1e-3);
    }
    problem.equation.form = usual_formulation(SINGVER_EFIE, k * (1 - 3e-4));
    EXPECT_VERDICT(&problem, SINGVER_FAIL, "wavenumber", a);
}

JobTest(conventions, a_guessed_numbering_that_the_far_entries_confirm_is_believed)
{
    const test_problem problem =
        problem_on(work, refined_mesh(work, refined_mesh(work, octahedron(work, 0.12))),
                   usual_formulation(SINGVER_EFIE, 2));
    const dense a = fine_matrix(work, &problem);
    for (size_t j = 1; j <= a.rows; j++) {
        multiply_entry(a, 9, j, 1.3);
    }
    problem.mesh->has_basis_table = false;
    EXPECT_VERDICT(&problem, SINGVER_FAIL, "rows", shuffled(work, a));
}
