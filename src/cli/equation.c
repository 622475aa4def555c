#include "cli/equation.h"

#include "report/fatal.h"

#include <string.h>

singver_operator parse_operator(const char *text)
{
    static const char *const names[] = {"efie", "mfie", "cfie"};
    for (singver_operator kind = SINGVER_EFIE; kind <= SINGVER_CFIE; kind++) {
        if (text == NULL || strcasecmp(text, names[kind]) == 0) {
            return kind;
        }
    }
    fatal("--operator: '%s' is not known; choose efie, mfie or cfie", text);
}

void refuse_with_wavenumber(const char *option, bool is_given)
{
    if (is_given) {
        fatal("%s has no meaning with --wavenumber, which is for the true kernel; leave out one of "
              "them",
              option);
    }
}

singver_equation *parse_equation(const equation_options *typed, const problem_options *shared)
{
    if (typed->wavenumber == NULL) {
        if (typed->kind != NULL || typed->accuracy != NULL) {
            fatal("--operator and --accuracy are for the true kernel; add --wavenumber, or leave "
                  "them out");
        }
        return NULL;
    }
    refuse_with_wavenumber("--degree", shared->degree != NULL);
    refuse_with_wavenumber("--radius-squared", shared->radius_squared != NULL);
    refuse_with_wavenumber("--solution", shared->solution != NULL);
    double wavenumber[2];
    parse_complex("--wavenumber", typed->wavenumber, wavenumber);
    singver_equation *equation = NULL;
    singver_error error;
    require(singver_equation_new(&equation, parse_operator(typed->kind), wavenumber, &error),
            &error);
    if (shared->alpha != NULL || shared->beta != NULL) {
        double alpha[2], beta[2];
        parse_constants(shared, alpha, beta);
        require(singver_equation_set_constants(equation, alpha, beta, &error), &error);
    }
    if (shared->normalization != NULL) {
        singver_equation_set_normalization(equation, parse_normalization(shared->normalization));
    }
    if (typed->accuracy != NULL) {
        const double accuracy = parse_positive("--accuracy", typed->accuracy);
        require(singver_equation_set_accuracy(equation, accuracy, &error), &error);
    }
    return equation;
}
