/* The PROBLEM options, which several commands share:
 *
 *     problem_options typed = {0};
 *     const option_slot slots[] = {PROBLEM_SLOTS(typed), ...};
 *     parse_options(argc, argv, slots, COUNT(slots));
 *     const singver_problem *problem = parse_problem(&typed);
 *     ...
 *     problem_options_release(&typed);
 */
#ifndef SINGVER_CLI_PROBLEM_H
#define SINGVER_CLI_PROBLEM_H

#include "cli/options.h"
#include "singver.h"

typedef struct {
    const char *alpha, *beta, *degree, *radius_squared, *normalization, *solution;
    singver_problem problem;
} problem_options;

/* getopt took --a for --alpha in release 1.0.0, when it was not ambiguous. */
/* clang-format off */
#define PROBLEM_SLOTS(typed)                                                                       \
    {"alpha", .text = &(typed).alpha},                                                             \
    {"a", .text = &(typed).alpha},                                                                 \
    {"beta", .text = &(typed).beta},                                                               \
    {"degree", .text = &(typed).degree},                                                           \
    {"radius-squared", .text = &(typed).radius_squared},                                           \
    {"normalization", .text = &(typed).normalization},                                             \
    {"solution", .text = &(typed).solution}
/* clang-format on */

#define PROBLEM_HELP                                                                               \
    "PROBLEM is a(u,v) = alpha <v, G u> + beta <div v, G div u>, with\n"                           \
    "G = (1 - |x-x'|^2/R2)^D:\n"                                                                   \
    "  --alpha Z, --beta Z   both are needed: 1, -2i, 0.5j, 1+2i or (1,2)\n"                       \
    "  --degree D            1 (default), 2 or 3\n"                                                \
    "  --radius-squared R2   default 5; about the square of the mesh's diameter\n"                 \
    "  --normalization KIND  component (default): unit normal component on the edge\n"             \
    "                        flux: unit flux through the edge\n"                                   \
    "  --solution 'UX, UY, UZ'  the manufactured current, as formulas in x, y and z\n"

/* NULL if none of the options was given.  Every default is filled in. */
const singver_problem *parse_problem(problem_options *typed);
void problem_options_release(problem_options *typed);

/* Its parts.  NULL means the default normalization. */
void parse_constants(const problem_options *typed, double alpha[2], double beta[2]);
singver_normalization parse_normalization(const char *text);

#endif
