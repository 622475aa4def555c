/* Formulas typed by the user, in any variables and with any number of components. */
#ifndef SINGVER_FORMULA_H
#define SINGVER_FORMULA_H

#include "status.h"

/* `text` must hold `component_count` expressions, separated by commas.  Release the result with
 * singver_formula_free. */
singver_status formula_parse(singver_formula **formula, const char *text,
                             const char *const *variables, size_t variable_count,
                             size_t component_count, singver_error *error);

/* Takes the variables in the order in which they were named.  A component that has no value,
 * such as sqrt(-1), is NaN. */
void formula_evaluate(singver_formula *formula, const double *variables, double *components);

#endif
