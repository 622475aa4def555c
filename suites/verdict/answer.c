/* No matrix that gives a wrong answer passes, however small its errors are beside the diagonal. */
#include "verdict/solvers.h"

#include "helmholtz/scattering.h"
#include "linalg/decompose.h"
#include "surface/plate.h"
#include "verdict/accuracy.h"

#include <gsl/gsl_math.h>
#include <string.h>

#define ALL_TIERS (~0U)
#define ASSEMBLED(is_higher, ...)                                                                  \
    textbook_matrix(work, &problem, problem.equation.form, (true_mutant){__VA_ARGS__}, is_higher)
#define BOTH_ORDERS(...) ASSEMBLED(false, __VA_ARGS__), ASSEMBLED(true, __VA_ARGS__)
#define SOUND .slip = NO_SLIP

static void expect_words(const char *text, const char *words)
{
    cr_expect_not_null(strstr(text, words), "\"%s\" lacks \"%s\"", text, words);
}

static test_problem dipole(job *work)
{
    return scatterer_problem(work, SINGVER_EFIE, RESONANT_STRIP, 0);
}

static dense with_sine_times(job *work, dense a, double factor)
{
    const dense result = dense_copy(work, a, true);
    for (size_t k = 0; k < a.rows * a.rows; k++) {
        result.data[2 * k + 1] *= factor;
    }
    return result;
}

JobTest(answer, a_dipole_fails_if_it_radiates_wrongly_whatever_accuracy_is_asked)
{
    test_problem problem = dipole(work);
    const dense usual = ASSEMBLED(false, SOUND), half = ASSEMBLED(false, .finish = CONJUGATED_HALF);
    EXPECT_VERDICT(&problem, SINGVER_PASS, "cost", usual);
    const singver_verdict *verdict = EXPECT_VERDICT(&problem, SINGVER_FAIL, "radiating", half);
    expect_near(singver_verdict_answer(verdict, 1, SINGVER_RADIATING), sqrt(2), 0.05);
    cr_expect_lt(singver_verdict_accuracy(verdict, 1, SINGVER_SELF), work->limit->accurate);
    EXPECT_VERDICT(&problem, SINGVER_FAIL, "radiating", with_sine_times(work, usual, 1e-3));
    const dense pair[] = {half, ASSEMBLED(true, .finish = CONJUGATED_HALF)};
    verdict = true_verdict(work, &problem, pair, COUNT(pair));
    cr_expect(verdict->outcome == SINGVER_FAIL && finding_of(verdict, "far") == NULL);
    problem.equation.accuracy = 0.1;
    EXPECT_VERDICT(&problem, SINGVER_FAIL, "radiating", half);
}

JobTest(answer, two_bodies_must_be_coupled)
{
    const test_problem problem = scatterer_problem(work, SINGVER_EFIE, TWO_BODIES, 0);
    const singver_verdict *verdict = EXPECT_VERDICT(&problem, SINGVER_FAIL, "far_entries",
                                                    ASSEMBLED(false, .finish = UNCOUPLED));
    expect_near(number_of(verdict, "far_entries", "relative_error"), 1, 1e-9);
    const dense weak[] = {BOTH_ORDERS(.finish = UNCOUPLED, .factor = 0.8)};
    verdict = true_verdict(work, &problem, weak, 2);
    cr_expect(verdict->outcome == SINGVER_FAIL && finding_of(verdict, "touching") == NULL);
}

JobTest(answer, a_wrong_current_is_a_doubt_until_it_stays)
{
    test_problem problem = dipole(work);
    const dense pair[] = {BOTH_ORDERS(.slip = SCALED_CURRENT, .tiers = 1, .factor = 0.99)};
    const singver_verdict *verdict =
        EXPECT_VERDICT(&problem, SINGVER_INCONCLUSIVE, "cost", pair[0]);
    const double cost =
        fmax(number_of(verdict, "cost", "current"), number_of(verdict, "cost", "cross_section"));
    cr_expect(cost > USUAL_TOLERANCE && cost < 0.1, "%g", cost);
    EXPECT_VERDICT(&problem, SINGVER_FAIL, "cost", pair[0], pair[1]);
    problem.equation.tolerance = 1.01 * cost;
    EXPECT_VERDICT(&problem, SINGVER_PASS, "cost", pair[0]);
}

JobTest(answer, the_loops_show_the_current_term_at_a_low_frequency)
{
    const test_problem problem = scatterer_problem(work, SINGVER_EFIE, CLOSED_BODY, 2e-4);
    const dense pair[] = {BOTH_ORDERS(.slip = SCALED_CURRENT, .tiers = ALL_TIERS, .factor = 2)};
    EXPECT_VERDICT(&problem, SINGVER_PASS, "cost", ASSEMBLED(false, SOUND));
    EXPECT_VERDICT(&problem, SINGVER_INCONCLUSIVE, "loops", pair[0]);
    EXPECT_VERDICT(&problem, SINGVER_FAIL, "loops", pair[0], pair[1]);
}

JobTest(answer, a_wrong_answer_does_not_hide_behind_a_right_one)
{
    const test_problem problem = scatterer_problem(work, SINGVER_EFIE, FOLD, 2e-4);
    const dense wrong = ASSEMBLED(false, .slip = SCALED_CURRENT, .tiers = 1, .factor = 2);
    const dense twin = ASSEMBLED(false, SOUND);
    EXPECT_VERDICT(&problem, SINGVER_INCONCLUSIVE, "loops", wrong, ASSEMBLED(true, SOUND));
    EXPECT_VERDICT(&problem, SINGVER_INCONCLUSIVE, "loops", wrong, twin);
    EXPECT_VERDICT(&problem, SINGVER_INCONCLUSIVE, "loops", twin, wrong);
}

JobTest(answer, an_error_that_the_body_magnifies_passes_once_it_has_fallen)
{
    const test_problem problem = scatterer_problem(work, SINGVER_MFIE, RESONANT_STRIP, 0);
    const dense pair[] = {BOTH_ORDERS(SOUND)};
    EXPECT_VERDICT(&problem, SINGVER_INCONCLUSIVE, "cost", pair[0]);
    EXPECT_VERDICT(&problem, SINGVER_PASS, "cost", pair[0], pair[1]);
}

JobTest(answer, a_rule_that_was_not_raised_convicts_nobody)
{
    test_problem problem = dipole(work);
    problem.equation.tolerance = 1e-4;
    EXPECT_VERDICT(&problem, SINGVER_INCONCLUSIVE, "cost", BOTH_ORDERS(.scheme = CENTROIDS_AFAR));
}

JobTest(answer, a_term_that_nothing_tests_withholds_the_pass_and_the_advice_works)
{
    test_problem problem = dipole(work);
    problem = problem_on(work, problem.mesh, usual_formulation(SINGVER_EFIE, 1e-3));
    const singver_verdict *verdict =
        EXPECT_VERDICT(&problem, SINGVER_INCONCLUSIVE, "term_lost", ASSEMBLED(false, SOUND));
    const double advised = number_of(verdict, "term_lost", "wavenumber");
    expect_words(verdict->advice, job_print(work, "wavenumber near %.2g", advised));
    problem = problem_on(work, problem.mesh, usual_formulation(SINGVER_EFIE, advised));
    EXPECT_VERDICT(&problem, SINGVER_PASS, "accurate", ASSEMBLED(false, SOUND));

    problem = scatterer_problem(work, SINGVER_EFIE, FOLD, 3e-4);
    verdict = EXPECT_VERDICT(&problem, SINGVER_INCONCLUSIVE, "term_lost",
                             BOTH_ORDERS(.finish = STORED_AS_FLOATS));
    expect_words(verdict->advice, "in double precision");
}

/* With six decimal places the farthest entries are printed as zeros. */
JobTest(answer, far_entries_that_were_lost_in_printing_convict_nobody)
{
    const test_problem problem = scatterer_problem(work, SINGVER_EFIE, TWO_BODIES, 0);
    const dense a = ASSEMBLED(false, SOUND);
    const double largest = dense_largest(a);
    for (size_t k = 0; k < 2 * a.rows * a.rows; k++) {
        a.data[k] = rint(a.data[k] / largest * 1e3) / 1e6;
    }
    EXPECT_VERDICT(&problem, SINGVER_INCONCLUSIVE, "far_entries", a);
}

JobTest(answer, a_bias_in_the_radiating_part_is_told_from_the_error_of_centroids)
{
    const test_problem problem = scatterer_problem(work, SINGVER_EFIE, CLOSED_BODY, 0.2);
    const singver_verdict *verdict =
        EXPECT_VERDICT(&problem, SINGVER_PASS, "cost", ASSEMBLED(false, .scheme = CENTROIDS_AFAR));
    cr_expect_gt(singver_verdict_answer(verdict, 1, SINGVER_RADIATING), 0.03);
    EXPECT_VERDICT(&problem, SINGVER_INCONCLUSIVE, "radiating",
                   with_sine_times(work, ASSEMBLED(false, SOUND), 0.97));
}

JobTest(answer, what_a_sound_solver_does_near_the_diagonal_is_not_held_against_its_radiating_part)
{
    const test_problem problem = dipole(work);
    const singver_verdict *verdict =
        EXPECT_VERDICT(&problem, SINGVER_PASS, "cost", ASSEMBLED(false, .scheme = SHORT_EXPANSION));
    cr_expect_gt(singver_verdict_answer(verdict, 1, SINGVER_RADIATING), work->limit->ceiling);
    const dense crude = ASSEMBLED(false, .scheme = DISCS);
    verdict = true_verdict(work, &problem, &crude, 1);
    cr_expect_null(finding_of(verdict, "radiating"));
}

/* A fine tolerance stands in for a sharp resonance. */
JobTest(answer, five_digits_are_not_enough_where_they_change_the_current)
{
    test_problem problem = dipole(work);
    problem.equation.form =
        usual_formulation(SINGVER_EFIE, problem.equation.form.wavenumber * (1 + 4e-5));
    EXPECT_VERDICT(&problem, SINGVER_PASS, "digits", problem.exact);
    problem.equation.tolerance = 2e-5;
    EXPECT_VERDICT(&problem, SINGVER_INCONCLUSIVE, "digits", problem.exact);
}

JobTest(answer, neither_the_constants_nor_the_sign_of_time_take_the_blame_for_the_sine)
{
    const test_problem problem = dipole(work);
    EXPECT_VERDICT(&problem, SINGVER_FAIL, "radiating",
                   BOTH_ORDERS(.slip = SCALED_SINE, .tiers = ALL_TIERS, .factor = 0.93));
    const dense weak = with_sine_times(work, problem.exact, 0.87);
    expect_near(
        singver_verdict_answer(true_verdict(work, &problem, &weak, 1), 1, SINGVER_RADIATING), 0.13,
        0.03);
}

JobTest(answer, the_parts_stand_in_where_nothing_is_solved)
{
    singver_mesh *mesh = plate_mesh(work, 22, 60);
    const test_problem problem = problem_on(work, mesh, usual_formulation(SINGVER_EFIE, 1));
    cr_assert_gt(problem.exact.rows, 2700);
    const singver_verdict *verdict = EXPECT_VERDICT(&problem, SINGVER_FAIL, "radiating",
                                                    with_sine_times(work, problem.exact, 0.7));
    cr_expect(isnan(singver_verdict_answer(verdict, 1, SINGVER_CURRENT)));
    expect_near(singver_verdict_answer(verdict, 1, SINGVER_RADIATING), 0.3, 1e-4);
    for (size_t j = 1; j <= problem.exact.rows; j++) {
        multiply_entry(problem.exact, 1000, j, 1.002);
    }
    EXPECT_VERDICT(&problem, SINGVER_INCONCLUSIVE, "loops", problem.exact);
}

/* ---- The property ---- */

/* Other waves than the verdict's, and the largest change that they show. */
static double change_in_current(job *work, const test_problem *problem, dense a)
{
    const plane_wave waves[] = {{{{0, 0, 1}}, {{1, 0, 0}}},
                                {{{0.6, 0.8, 0}}, {{-0.8, 0.6, 0}}},
                                {{{0, 0.6, 0.8}}, {{1, 0, 0}}}};
    double largest = 0, condition = 0;
    for (size_t k = 0; k < COUNT(waves); k++) {
        const dense b = plane_wave_source(work, &problem->shape, &problem->equation.form, waves[k]);
        const dense right = solve_square(work, problem->exact, b, &condition);
        const dense change = dense_sum(work, solve_square(work, a, b, &condition), -1, right);
        largest = fmax(largest, dense_norm(change) / dense_norm(right));
    }
    return largest;
}

typedef enum { SINE, HALF, DISTANT, ROW, ENTRY, NOISE_ALL_OVER, TOUCHING, KINDS } spoiling;

static dense direction_of(job *work, const test_problem *problem, dense a, spoiling kind)
{
    const dense change = dense_new(work, a.rows, a.rows, true);
    const size_t row = random_size(a.rows) - 1, column = random_size(a.rows) - 1;
    const scalar phase = cexp(I * M_PI * uniform());
    for (size_t k = 0; k < a.rows * a.rows; k++) {
        const size_t i = k % a.rows, j = k / a.rows;
        const closest_pair pair = closest_pair_of(&problem->shape, i, j);
        const scalar entry = dense_get(a, k, 0), sine = I * cimag(entry);
        const scalar changes[KINDS] = {sine,
                                       i > j ? sine : 0,
                                       pair.distance > 2 ? phase * entry : 0,
                                       i == row ? phase * entry : 0,
                                       i == row && j == column ? phase * entry : 0,
                                       uniform() * entry,
                                       pair.kind < SINGVER_APART ? phase * entry : 0};
        dense_set(change, k, 0, changes[kind]);
    }
    return change;
}

/* Each spoiling is grown until the current has only just changed by 5%, where it is hardest to
 * see.  An accuracy is given so that the entries' own mark does not do the work. */
static void spoil_every_way(job *work, singver_operator kind, scatterer which)
{
    test_problem problem = scatterer_problem(work, kind, which, pow(1e-3, fabs(uniform())));
    problem.equation.accuracy = work->limit->ceiling;
    problem.equation.has_constants = kind == SINGVER_CFIE; /* or each part could have any factor */
    const dense sound = ASSEMBLED(false, SOUND);
    size_t tried = 0;
    for (spoiling way = SINE; way < KINDS; way++) {
        const size_t mark = job_mark(work);
        const dense direction = direction_of(work, &problem, sound, way);
        double size = 1e-9, change = 0;
        dense a = sound;
        for (int step = 0; step < 40 && change <= 0.05; step++) {
            size *= fmin(100, 0.06 / change);
            a = dense_sum(work, sound, size, direction);
            change = change_in_current(work, &problem, a);
        }
        if (change > 0.05) {
            cr_expect_neq(true_verdict(work, &problem, &a, 1)->outcome, SINGVER_PASS,
                          "operator %d, surface %d, way %d: %g", kind, which, way, change);
            tried++;
        }
        job_rewind(work, mark, NULL, 0);
    }
    cr_expect_geq(tried, KINDS - 2);
}

JobTest(answer, no_matrix_passes_that_changes_the_current_by_five_percent)
{
    for (scatterer which = CLOSED_BODY; which < SCATTERERS; which++) {
        spoil_every_way(work, SINGVER_EFIE, which);
    }
    spoil_every_way(work, SINGVER_MFIE, CLOSED_BODY);
    spoil_every_way(work, SINGVER_CFIE, FOLD);
}
