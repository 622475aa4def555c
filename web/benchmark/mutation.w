@* What each metric detects. Every mutant is now run on the plate with $m=3$, 6 and~12, and judged
twice: from $A$, $b$ and $u^n$ alone, and with the mesh. The default constants are complex and
unequal, since equal or real ones would hide several slips. The paper's two metrics are read from
the first verdict, so they have the benefit of our rank.
@^mutant@>

@(mutation.h@>=
#ifndef SINGVER_MUTATION_H
#define SINGVER_MUTATION_H
#include "benchmark/catalogue.h"
#include "job.h"
typedef struct {
    double change, change_order; /* of the system, against the sound one */
    double orders[2]; /* of the truncation and the discretization error */
    bool detects[2];
    singver_outcome without_mesh, with_mesh;
    const char *diagnosis;
    const char *excuse; /* why a fault cannot be expected to show, or |NULL| */
} mutant_record;
extern const singver_problem mutation_problem;
mutant_record try_mutant(job *work, const mutant *which, const singver_problem *problem);
#endif

@ To know whether a miss matters, we measure how much the mutant really differs from the exact
system.

@c
#include "benchmark/mutation.h"
#include "verdict/problem.h"
#include "benchmark/mutant.h"
#include "paper/order.h"
@;
const singver_problem mutation_problem = {{0.7, -1.3},       {0.4, 0.9}, 1,   5,
                                          SINGVER_COMPONENT, NULL,       NULL};
@#
static double change_of(job *work, const linear_system *system, const linear_system *sound)
{
    const size_t mark = job_mark(work);
    const double change = fmax(vector_error(work, operator_dense(work, system->matrix),
                                            operator_dense(work, sound->matrix)),
                               vector_error(work, system->rhs, sound->rhs));
    job_rewind(work, mark, NULL, 0);
    return change;
}

@ The verdicts come through the public interface, as a user's would.

@c
enum { LEVELS = 3 };
@#
mutant_record try_mutant(job *work, const mutant *which, const singver_problem *problem)
{
    const size_t mark = job_mark(work);
    singver_problem declared = *problem;
    declared.normalization = which->change == DECLARED_FLUX ? SINGVER_FLUX : SINGVER_COMPONENT;
    singver_level levels[LEVELS] = {0};
    double changes[LEVELS];
    for (size_t k = 0; k < LEVELS; k++) {
        @<Build level |k| of the mutant@>@;
    }
    mutant_record record = {0};
    record.change = changes[LEVELS - 1];
    record.change_order =
        record.change > 1e-10 ? observed_order(2, changes[LEVELS - 2], 1, record.change) : NAN;
    @<Judge the mutant with the mesh and without@>@;
    if (which->diagnosis != NULL) {
        record.excuse = record.change <= 1e-10
                            ? (which->delta != 0 ? "smaller than rounding" : "changes no entry")
                        : record.change_order >= DETECTING_ORDER ? "shrinks at the expected order"
                                                     : NULL;
    }
    job_rewind(work, mark, NULL, 0);
    return record;
}

@ Only the folded plate needs a constructed solution, and so a coarse mesh.

@<Build level |k| of the mutant@>=
const singver_mesh *mesh = levels[k].mesh = mutant_mesh(work, which->change, (size_t)3 << k);
const linear_system system = mutant_system(work, which, mesh, levels[0].mesh, &declared);
const linear_system sound = manufacture(work, mesh, levels[0].mesh, &declared).system;
changes[k] = change_of(work, &system, &sound);
levels[k].matrix = system.matrix;
levels[k].rhs = operator_of_dense(work, system.rhs);
levels[k].exact = operator_of_dense(work, system.exact);

@ As in the paper's cases, a metric detects a fault if its order on the finest pair is below 1.8.

@<Judge the mutant with the mesh and without@>=
singver_options options = {0};
singver_verdict *verdict = NULL;
job_require(work, singver_verify(&verdict, levels, LEVELS, &options, work->error));
record.without_mesh = verdict->outcome;
for (size_t m = SINGVER_TRUNCATION; m <= SINGVER_DISCRETIZATION; m++) {
    record.orders[m] = verdict->levels[LEVELS - 1].order[m];
    record.detects[m] = record.orders[m] < DETECTING_ORDER;
}
singver_verdict_free(verdict);
options.problem = &declared;
job_require(work, singver_verify(&verdict, levels, LEVELS, &options, work->error));
record.with_mesh = verdict->outcome;
record.diagnosis = verdict->diagnosis;
singver_verdict_free(verdict);
