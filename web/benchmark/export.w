@* What a mutant exports. Between the assembler and the files there is still time to go wrong, or to
lose digits. This chapter makes the changes that belong to the finished system. It is given the
sound system of a mesh, and returns the mutant's; nothing in the result says what was changed.

@(export.h@>=
#ifndef SINGVER_EXPORT_H
#define SINGVER_EXPORT_H
#include "benchmark/plan.h"
#include "paper/errors.h"
linear_system mutant_system(job *work, const mutant_plan *plan, const singver_mesh *mesh,
                            linear_system sound);
#endif

@ Some faults are known by where they strike. A solver may treat distant unknowns by another method,
stop before the end, or fill half of its matrix and copy it as if it were Hermitian.

@c
#include "benchmark/export.h"
#include "benchmark/inject.h"
#include "benchmark/mutant.h"
#include "benchmark/shapes.h"
#include <gsl/gsl_randist.h>
@;
static scalar misplaced_entry(const mutant_plan *plan, const singver_mesh *mesh, size_t i, size_t j,
                              scalar entry)
{
    if (plan->change == FAR_ENTRIES) {
        const vector3 gap =
            minus(side_midpoint(mesh, mesh->sides[2 * i]), side_midpoint(mesh, mesh->sides[2 * j]));
        return magnitude(gap) > plan->reach ? (1 + plan->delta) * entry : entry;
    }
    if (plan->change == LAST_COLUMNS) {
        return j + (size_t)plan->delta >= mesh->count.unknowns ? 0 : entry;
    }
    return plan->change == HERMITIAN_FILL && i > j ? conj(entry) : entry;
}

@ Noise is made as large as real solvers show it: usually $10n\epsilon$ of the largest entry, and
$35n\epsilon$ at the worst.
@^noise@>

@c
static void round_entries(dense a, change_kind change, gsl_rng *dice)
{
    const double epsilon = change == DOUBLE_NOISE   ? DBL_EPSILON
                           : change == SINGLE_NOISE ? FLT_EPSILON
                                                    : 0;
    const double noise = 10 * (double)a.rows * epsilon * dense_largest(a);
    for (size_t k = 0; k < a.rows * a.columns * dense_width(a); k++) {
        const double size = noise * (1 + 2.5 * pow(fmod(0.6180339887 * (double)k, 1), 8));
        const double x = a.data[k] + (gsl_rng_uniform(dice) < 0.5 ? -size : size);
        a.data[k] = change == SIX_DIGITS     ? rounded_to_digits(x, 6)
                    : change == DOUBLE_NOISE ? x
                                             : (float)x;
    }
}

@ The random matrix is as large as the right one, so that its size gives nothing away.

@c
static void randomize_entries(dense a, gsl_rng *dice)
{
    const double size = dense_largest(a);
    for (size_t k = 0; k < a.rows * a.columns * dense_width(a); k++) {
        a.data[k] = gsl_ran_flat(dice, -size, size);
    }
}

@ In the plain run an injected fault has the telling place. Otherwise its row and column are drawn,
and an entry is kept off the zeros of the matrix or of~$b$. Either way a {\it quiet\/} entry is in
the column where $u^n$ is smallest, like that of line/2b.

@c
static planted_fault planned_fault(job *work, const mutant_plan *plan, const singver_mesh *mesh,
                                   linear_system system, dense a, fault_site site)
{
    system.exact = dense_copy(work, system.exact, false);
    for (size_t j = 0; plan->change == QUIET_ENTRY && j < system.exact.rows; j++) {
        system.exact.data[j] = exp(-fabs(system.exact.data[j]));
    }
    planted_fault fault = telling_place(work, &system, site, planned_size(plan, mesh));
    if (plan->seed != 0) {
        if (plan->change != QUIET_ENTRY) {
            fault.column = unknown_near(mesh, plan->places[1], NULL);
        }
        const dense sizes = site == IN_RHS ? system.rhs : dense_columns(a, fault.column - 1, 1);
        fault.row = unknown_near(mesh, plan->places[0], site == IN_ROW ? NULL : &sizes);
    }
    return fault;
}

@ Here is the whole export.

@c
linear_system mutant_system(job *work, const mutant_plan *plan, const singver_mesh *mesh,
                            linear_system sound)
{
    const change_kind change = plan->change;
    const dense a = mutant_matrix(work, plan, mesh);
    linear_system system = {operator_of_dense(work, a), sound.rhs, sound.exact};
    if (change >= DOUBLE_NOISE) {
        round_entries(a, change, seeded_generator(work, plan->noise_seed));
    } else if (change == RANDOM_MATRIX) {
        randomize_entries(a, seeded_generator(work, plan->noise_seed));
    } else if (change >= FAR_ENTRIES) {
        for (size_t k = 0; k < a.rows * a.columns; k++) {
            dense_set(a, k, 0,
                      misplaced_entry(plan, mesh, k % a.rows, k / a.rows, dense_get(a, k, 0)));
        }
    } else if (change >= ENTRY) {
        @<Inject the planned fault@>@;
    }
    return system;
}

@ The result is stored, since it will be read many times.

@<Inject the planned fault@>=
static const fault_site sites[] = {IN_ENTRY,    IN_ENTRY, IN_ROW, IN_COLUMN,
                                   IN_DIAGONAL, IN_SEAMS, IN_RHS};
const fault_site site = sites[change - ENTRY];
system = inject_fault(work, system, site, planned_fault(work, plan, mesh, system, a, site));
system.matrix = operator_of_dense(work, operator_dense(work, system.matrix));
