@* A mutant's ladder. Three levels make a ladder, just as a user would hand it over. With it goes
the truth that the verdict is not told: how large the change really is, which diagnoses describe it,
and whether there is an {\it excuse\/} for missing it. All of that is measured from the matrices. A
ladder lasts as long as its job's scratch, and may be judged any number of times.
@^excuse@>

@(mutation.h@>=
#ifndef SINGVER_MUTATION_H
#define SINGVER_MUTATION_H
#include "benchmark/plan.h"
typedef struct {
    const char *keywords; /* the true diagnoses; |NULL| if the change is harmless */
    const char *excuse; /* why a fault cannot be expected to show, or |NULL| */
} mutant_truth;
typedef struct {
    singver_level levels[MUTANT_LEVELS];
    singver_problem problem; /* as declared */
    double change, change_order; /* of the system, against the sound one */
    mutant_truth truth;
} mutant_ladder;
mutant_ladder build_mutant(job *work, const mutant_plan *plan);
#endif

@ A change is measured in the maximum norm, in two ways. Whether it can be seen at all depends on
its size beside the largest entry. Whether it shrinks is better judged beside the largest entry that
it touches, or a fault that happened on smaller entries of the finer mesh would seem to converge.
Rounding changes every entry a little, so one counts as touched only if its change is a thousandth
of the largest.

@d LEAST_TOUCH 1e-3

@c
#include "benchmark/mutation.h"
#include "benchmark/equivalents.h"
#include "benchmark/export.h"
#include "benchmark/shapes.h"
#include "paper/order.h"
#include "singular/manufacture.h"
@;
typedef struct {
    double overall, local;
} change_size;
@#
static change_size size_of_change(job *work, dense found, dense right)
{
    const dense change = dense_sum(work, found, -1, right);
    const double worst = dense_largest(change);
    const dense touched = change; /* it takes the place of the change, entry by entry */
    for (size_t k = 0; k < right.rows * right.columns; k++) {
        const scalar z = dense_get(change, k, 0);
        const bool is_touched = fabs(creal(z)) + fabs(cimag(z)) >= LEAST_TOUCH * worst;
        dense_set(touched, k, 0, is_touched ? dense_get(right, k, 0) : 0);
    }
    return @[(change_size){worst / dense_largest(right), worst / dense_largest(touched)}@];
}

@ A system has changed as much as its matrix or its right side has, whichever is more.

@c
static change_size change_of(job *work, const linear_system *system, const linear_system *sound)
{
    const size_t mark = job_mark(work);
    const change_size matrix = size_of_change(work, operator_dense(work, system->matrix),
                                              operator_dense(work, sound->matrix));
    const change_size rhs = size_of_change(work, system->rhs, sound->rhs);
    job_rewind(work, mark, NULL, 0);
    return rhs.overall > matrix.overall ? rhs : matrix;
}

@ We measure on the finest level that has the change, and get the order from a neighbour. If the
fault is on one level only, it is planted on the neighbour just for this purpose: what would be
excused on every level should be excused on one.

@c
mutant_ladder build_mutant(job *work, const mutant_plan *plan)
{
    const size_t measured = (plan->level == 0 ? MUTANT_LEVELS : plan->level) - 1;
    const size_t neighbour = measured == 0 ? 1 : measured - 1;
    mutant_plan unchanged = *plan;
    unchanged.change = NO_CHANGE;
    mutant_ladder built = {@[.problem@] = plan->problem};
    change_size sizes[MUTANT_LEVELS] = {{0}};
    for (size_t k = 0; k < MUTANT_LEVELS; k++) {
        @<Build level |k| of the mutant@>@;
        @<Measure the change on level |k|, if that is needed@>@;
    }
    @<Record the change, and any excuse for it@>@;
    return built;
}

@ A level without the change is assembled too, so that it has the same rounding and the same rule.

@<Build level |k| of the mutant@>=
singver_level *level = &built.levels[k];
const singver_mesh *mesh = level->mesh = mutant_mesh(work, plan, k);
const linear_system exact = manufacture(work, mesh, built.levels[0].mesh, &plan->problem).system;
const bool has_change = plan->level == 0 || plan->level == k + 1;
const linear_system system = mutant_system(work, has_change ? plan : &unchanged, mesh, exact);
level->matrix = system.matrix;
level->rhs = operator_of_dense(work, system.rhs);
level->exact = operator_of_dense(work, system.exact);

@ The error of the three-point rule is no part of a change that is made on top of it.

@<Measure the change on level |k|, if that is needed@>=
if (k == 0 || k == measured || k == neighbour) {
    const linear_system changed = has_change ? system : mutant_system(work, plan, mesh, exact);
    const linear_system sound =
        plan->has_low_rule ? mutant_system(work, &unchanged, mesh, exact) : exact;
    sizes[k] = change_of(work, &changed, &sound);
    if (k == 0 && plan->which->keywords != NULL) {
        built.truth.keywords =
            true_keywords(work, plan, mesh, operator_dense(work, changed.matrix));
    }
}

@ There are three excuses. The bound $10^{-10}$ is some hundreds of times the rounding error of the
assembler on the finest mesh.

@d LEAST_VISIBLE 1e-10

@<Record the change, and any excuse for it@>=
const bool is_visible = sizes[measured].overall > LEAST_VISIBLE;
built.change = sizes[measured].overall;
built.change_order = !is_visible ? NAN
    : observed_order(measured == 0 ? 0.5 : 2, sizes[neighbour].local, 1, sizes[measured].local);
if (built.truth.keywords != NULL && !is_visible) {
    built.truth.excuse = plan->delta != 0 ? "smaller than rounding" : "changes no entry";
} else if (built.truth.keywords != NULL && built.change_order >= DETECTING_ORDER) {
    built.truth.excuse = "shrinks at the expected order";
}
