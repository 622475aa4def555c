@* Fixed and drawn circumstances. A verdict that has only ever met one size of each fault, in one
place on one plate, may have learned the examples and not the lesson. So the catalogue says only
what is changed, and a {\it plan\/} settles all else. Seed~0 gives the {\it plain run}, whose
choices are fixed; any other seed draws them at random.

A run has two rows for each fault, which plant it first on all levels and then on one, and a row
for each harmless change. The constants, degree and radius of a |given| problem are used in every
row.
@^seed@>
@^plain run@>

@(plan.h@>=
#ifndef SINGVER_BENCHMARK_PLAN_H
#define SINGVER_BENCHMARK_PLAN_H
#include "benchmark/catalogue.h"
#include "surface/mesh.h"
#include "linalg/random.h"
@<What a plan settles@>@;
size_t count_plans(void);
mutant_plan plan_mutant(job *work, size_t row, uint32_t seed, const singver_problem *given);
#endif

@ A caller in a hurry may set |cells| to~2 in any plan, for plates of 2, 4 and~8 cells.

@<What a plan settles@>=
enum { MUTANT_LEVELS = 3 };
typedef enum {@/
    FLAT_PLATE, FOLDED_PLATE, TWISTED_PLATE, JITTERED_PLATE, GRADED_PLATE, CLOSED_SURFACE@/
} surface_kind;
typedef struct {
    const mutant *which;
    const char *name; /* true of this plan */
    change_kind change;
    uint32_t seed, noise_seed; /* of the run, and of this row's jitter and noise */
    size_t level; /* that has the change, from 1 for the coarsest; 0 for all */
    double delta;
    singver_problem problem; /* as declared */
    bool has_low_rule; /* whether the solver has three points, and not an exact rule */
    surface_kind surface;
    size_t cells; /* on the coarsest level */
    double fold, distortion; /* in degrees, and from 0 to 1 */
    vector3 places[2]; /* of a row and a column, as fractions of the bounding box */
    size_t component, point; /* of a vector, and of a quadrature rule */
    double reach; /* beyond which an entry is far */
} mutant_plan;

@ Since the faults come first in the catalogue, the rows are easily counted.

@c
#include "benchmark/plan.h"
#include <complex.h>
#include <gsl/gsl_math.h>
#include <gsl/gsl_randist.h>
@;
static size_t count_mutants(bool only_faults)
{
    size_t count = 0;
    while (mutant_at(count) != NULL && (!only_faults || mutant_at(count)->keywords != NULL)) {
        count++;
    }
    return count;
}
@#
size_t count_plans(void)
{
    return count_mutants(false) + count_mutants(true);
}

@ An error that is spread over the matrix is drawn from $10^{-3}$ to~0.3, well clear of the five
digits to which a constant need be right. A local one may be as small as $10^{-7}$ if the rest of
the matrix is exact. A fault of size $\delta h^r$ keeps above the same bound down to $h=1/12$.
\label{drawn sizes}

@c
static double draw_size(gsl_rng *dice, const mutant *which, bool has_low_rule)
{
    static const double units[] = {1000, 100, 1 / 0.0254, 1 / 0.3048}; /* mm, cm, inch, foot */
    const double least = which->law == LOCAL && !has_low_rule ? 1e-7 : 1e-3;
    const double sign = random_sign(dice);
    const size_t choice = gsl_rng_uniform_int(dice, 4);
    switch (which->law) {
    case SPREAD: case LOCAL: return sign * draw_magnitude(dice, least * pow(12, which->order), 0.3);
    case SLIGHT: return sign * draw_magnitude(dice, 1e-7, 1e-5);
    case DIGITS: return (double)(6 + choice);
    case FEW: return (double)(2 + choice);
    case UNITS: return pow(units[choice], sign);
    case WAVES: return draw_magnitude(dice, 0.5, 6);
    default: return which->delta;
    }
}

@ The two terms of the matrix are about equally large when $\abs\beta=2\abs\alpha$, and we stay
within a factor of four of that. A constant that is nearly real would hide a conjugate, and two that
are nearly equal would hide an exchange, so such draws are rejected. A tenth is far above the
least fault that we plant.

@d LEAST_CONTRAST 0.1

@c
static void draw_constants(gsl_rng *dice, singver_problem *problem)
{
    double complex alpha, beta;
    do {
        alpha = draw_magnitude(dice, 0.1, 10);
        beta = alpha * draw_magnitude(dice, 0.5, 8);
        alpha *= cexp(I * gsl_ran_flat(dice, 0, 2 * M_PI));
        beta *= cexp(I * gsl_ran_flat(dice, 0, 2 * M_PI));
    } while (fabs(sin(carg(alpha))) < LEAST_CONTRAST || fabs(sin(carg(beta))) < LEAST_CONTRAST ||
             cabs(beta / alpha - 1) < LEAST_CONTRAST);
    problem->alpha[0] = creal(alpha);
    problem->alpha[1] = cimag(alpha);
    problem->beta[0] = creal(beta);
    problem->beta[1] = cimag(beta);
}

@ The surface is drawn before the place, since a flat one has no third component to lose.

@c
static void draw_surface_and_place(gsl_rng *dice, mutant_plan *plan)
{
    plan->surface = (surface_kind)gsl_rng_uniform_int(dice, CLOSED_SURFACE + 1);
    plan->cells = 2 + gsl_rng_uniform_int(dice, 2);
    plan->fold = gsl_ran_flat(dice, 20, 140);
    plan->fold *= random_sign(dice);
    plan->distortion = gsl_ran_flat(dice, 0.5, 1);
    const bool is_flat = plan->surface != FOLDED_PLATE && plan->surface != CLOSED_SURFACE;
    plan->component = gsl_rng_uniform_int(dice, is_flat ? 2 : 3);
    plan->point = gsl_rng_uniform_int(dice, 12);
    plan->reach = gsl_ran_flat(dice, 0.5, 1);
    for (size_t k = 0; k < 6; k++) {
        plan->places[k / 3].x[k % 3] = gsl_rng_uniform(dice);
    }
}

@ Here is a whole plan.

@c
mutant_plan plan_mutant(job *work, size_t row, uint32_t seed, const singver_problem *given)
{
    const size_t faults = count_mutants(true);
    const bool is_single = row < 2 * faults && row % 2 == 1;
    const mutant *which = mutant_at(row < 2 * faults ? row / 2 : row - faults);
    mutant_plan plan = {0};
    @<Make the choices of the plain run@>@;
    if (seed != 0) {
        @<Draw the choices afresh@>@;
    }
    plan.problem = given != NULL ? *given : plan.problem;
    @<Let the change overrule the choices that it depends on@>@;
    return plan;
}

@ The plain run has plates of 3, 6 and~12 cells, and its single levels take turns. Its constants are
complex and unequal, since with $\alpha=\beta=1$ a solver could exchange them, or conjugate them,
and be none the worse.

@<Make the choices of the plain run@>=
static const singver_problem usual = {{0.7, -1.3}, {0.4, 0.9}, 1, 5, SINGVER_COMPONENT, NULL, NULL};
plan.which = which;
plan.name = which->name;
plan.change = which->change;
plan.delta = which->delta;
plan.level = is_single ? 1 + row / 2 % MUTANT_LEVELS : 0;
plan.problem = usual;
plan.noise_seed = 2021;
plan.cells = 3;
plan.fold = 70;
plan.distortion = plan.reach = 1;
plan.component = 1;

@ Each row has a generator of its own. One solver
in three gets the three-point rule, unless its change is itself a choice of rule.

@<Draw the choices afresh@>=
gsl_rng *dice = generator_of_row(work, seed, row);
plan.seed = seed;
plan.noise_seed = (uint32_t)gsl_rng_get(dice);
plan.name = which->drawn_name != NULL ? which->drawn_name : which->name;
plan.level = is_single ? 1 + gsl_rng_uniform_int(dice, MUTANT_LEVELS) : 0;
plan.has_low_rule = gsl_rng_uniform_int(dice, 3) == 0 &&
                    (plan.change < HIGHER_RULE || plan.change > CHEAP_FAR_RULE);
plan.delta = draw_size(dice, which, plan.has_low_rule);
draw_constants(dice, &plan.problem);
draw_surface_and_place(dice, &plan);
job_release(work, dice);

@ Single precision can hold the nodes of a regular plate exactly, so that change gets a twisted one.

@<Let the change overrule the choices that it depends on@>=
const bool needs_twist = plan.change == SINGLE_NODES && plan.surface == FLAT_PLATE;
plan.surface = plan.change == TWISTED || needs_twist ? TWISTED_PLATE
               : plan.change == UNSTRUCTURED ? JITTERED_PLATE
               : plan.change == FOLDED ? FOLDED_PLATE : plan.surface;
plan.has_low_rule = plan.has_low_rule || plan.change == BETA_ON_LOW_RULE;
plan.problem.normalization = plan.change == DECLARED_FLUX ? SINGVER_FLUX : SINGVER_COMPONENT;
