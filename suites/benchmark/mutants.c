/* The truth about a mutant, which must hold whatever the verdict says. */
#include "support/support.h"

#include "benchmark/score.h"

#include <regex.h>
#include <string.h>

static mutant_ladder small_mutant(job *work, const char *name, const singver_problem *given)
{
    size_t row = 0;
    while (row < count_plans() && strcmp(plan_mutant(work, row, 0, given).name, name) != 0) {
        row++;
    }
    cr_assert_lt(row, count_plans(), "no mutant is named %s", name);
    mutant_plan plan = plan_mutant(work, row, 0, given);
    plan.cells = 2;
    return build_mutant(work, &plan);
}

JobTest(mutants, special_constants_make_more_descriptions_true)
{
    const singver_problem special = {.alpha = {0, -1}, .beta = {0, 1}};
    const mutant_ladder usual = small_mutant(work, "stray conjugate on every entry", NULL);
    const mutant_ladder negated = small_mutant(work, "stray conjugate on every entry", &special);
    cr_expect(is_true_diagnosis(usual.truth, "conjugate") &&
              is_true_diagnosis(negated.truth, "conjugate"));
    cr_expect(!is_true_diagnosis(usual.truth, "scale") &&
              is_true_diagnosis(negated.truth, "scale"));
    cr_expect(!is_true_diagnosis(usual.truth, "swapped") &&
              is_true_diagnosis(negated.truth, "swapped"));
}

JobTest(mutants, a_change_that_the_constants_make_vacuous_is_excused)
{
    const singver_problem equal = {.alpha = {1, 0}, .beta = {1, 0}};
    const mutant_ladder built = small_mutant(work, "alpha and beta swapped", &equal);
    cr_expect_str_eq(built.truth.excuse, "changes no entry");
    cr_expect_eq(score_verdict(built.truth, true, SINGVER_PASS, NULL), EXCUSED);
    cr_expect_null(small_mutant(work, "alpha and beta swapped", NULL).truth.excuse);
}

JobTest(mutants, no_diagnosis_is_true_of_random_numbers)
{
    const mutant_ladder built = small_mutant(work, "matrix of random numbers", NULL);
    cr_expect_str_eq(built.truth.keywords, "");
    cr_expect_eq(score_verdict(built.truth, true, SINGVER_FAIL, "integration"), MISDIAGNOSED);
    cr_expect_eq(score_verdict(built.truth, true, SINGVER_FAIL, NULL), UNDIAGNOSED);
}

JobTest(mutants, a_name_does_not_state_a_size_that_was_drawn)
{
    regex_t size;
    cr_assert_eq(regcomp(&size, "%|1e-|0[.]|h.*[/]|halved|six|nine", REG_EXTENDED | REG_NOSUB), 0);
    for (size_t row = 0; row < count_plans(); row++) {
        const mutant_plan plan = plan_mutant(work, row, 7, NULL);
        cr_expect(plan.delta == 0 || regexec(&size, plan.name, 0, NULL, 0) != 0, "%s", plan.name);
    }
    regfree(&size);
}

Test(mutants, each_verdict_has_its_score)
{
    const mutant_truth fault = {.keywords = "true_kernel far"}, harmless = {.keywords = NULL};
    cr_expect_eq(score_verdict(fault, true, SINGVER_FAIL, "far"), DIAGNOSED);
    cr_expect_eq(score_verdict(fault, true, SINGVER_FAIL, "kernel"), MISDIAGNOSED);
    cr_expect_eq(score_verdict(fault, false, SINGVER_FAIL, NULL), CAUGHT);
    cr_expect_eq(score_verdict(fault, true, SINGVER_PASS, NULL), FALSE_PASS);
    cr_expect_eq(score_verdict(fault, true, SINGVER_INCONCLUSIVE, NULL), UNDECIDED);
    cr_expect_eq(score_verdict(harmless, true, SINGVER_PASS, NULL), RIGHTLY_PASSED);
    cr_expect_eq(score_verdict(harmless, false, SINGVER_FAIL, NULL), FALSE_ALARM);
}
