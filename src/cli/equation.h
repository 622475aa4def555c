/* The EQUATION options, which describe the true kernel.  They share --alpha, --beta and
 * --normalization with the PROBLEM options. */
#ifndef SINGVER_CLI_EQUATION_H
#define SINGVER_CLI_EQUATION_H

#include "cli/problem.h"

typedef struct {
    const char *wavenumber, *kind, *accuracy;
} equation_options;

/* clang-format off */
#define EQUATION_SLOTS(typed)                                                                      \
    {"wavenumber", .text = &(typed).wavenumber},                                                   \
    {"operator", .text = &(typed).kind},                                                           \
    {"accuracy", .text = &(typed).accuracy}
/* clang-format on */

#define EQUATION_HELP                                                                              \
    "EQUATION has the true kernel G = exp(ikr)/(4 pi r):\n"                                        \
    "  --wavenumber K        in the mesh's units: 6.283, or 2.5+0.3i with a loss\n"                \
    "  --operator OP         efie (default): vector - scalar/k^2\n"                                \
    "                        mfie: gram/2 - turned; cfie: a sum of the two\n"                      \
    "  --alpha, --beta, --normalization\n"                                                         \
    "                        optional: the constants of the two terms, and the basis\n"

/* NULL means the EFIE. */
singver_operator parse_operator(const char *text);

/* NULL without --wavenumber.  The caller frees the result. */
singver_equation *parse_equation(const equation_options *typed, const problem_options *shared);

/* Gives up if an option that has no meaning with --wavenumber was given. */
void refuse_with_wavenumber(const char *option, bool is_given);

#endif
