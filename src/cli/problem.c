#include "cli/problem.h"

#include "report/fatal.h"

#include <string.h>

singver_normalization parse_normalization(const char *text)
{
    if (text == NULL || strcasecmp(text, "component") == 0) {
        return SINGVER_COMPONENT;
    }
    if (strcasecmp(text, "flux") == 0) {
        return SINGVER_FLUX;
    }
    fatal("--normalization: '%s' is not known; choose component or flux", text);
}

void parse_constants(const problem_options *typed, double alpha[2], double beta[2])
{
    if (typed->alpha == NULL || typed->beta == NULL) {
        fatal("give both --alpha and --beta, the constants of the solver's two terms; "
              "add %s",
              typed->alpha != NULL  ? "--beta"
              : typed->beta != NULL ? "--alpha"
                                    : "them");
    }
    parse_complex("--alpha", typed->alpha, alpha);
    parse_complex("--beta", typed->beta, beta);
    if (alpha[0] == 0 && alpha[1] == 0 && beta[0] == 0 && beta[1] == 0) {
        fatal("--alpha and --beta are both zero, which leaves no equation; give the solver's own");
    }
}

const singver_problem *parse_problem(problem_options *typed)
{
    if (typed->alpha == NULL && typed->beta == NULL && typed->degree == NULL &&
        typed->radius_squared == NULL && typed->normalization == NULL && typed->solution == NULL) {
        return NULL;
    }
    singver_problem *problem = &typed->problem;
    parse_constants(typed, problem->alpha, problem->beta);
    problem->degree = typed->degree != NULL ? (int)parse_count("--degree", typed->degree, 1, 3) : 1;
    problem->radius_squared = typed->radius_squared != NULL
                                  ? parse_positive("--radius-squared", typed->radius_squared)
                                  : 5;
    problem->normalization = parse_normalization(typed->normalization);
    if (typed->solution != NULL) {
        singver_error error;
        singver_formula *formula = NULL;
        if (singver_formula_new(&formula, typed->solution, &error) != SINGVER_OK) {
            fatal("--solution: %s", error.message);
        }
        problem->solution = singver_formula_field;
        problem->solution_context = formula;
    }
    return problem;
}

void problem_options_release(problem_options *typed)
{
    singver_formula_free(typed->problem.solution_context);
}
