@* A mutant's assembler. We start from a correct assembler, make the one change that the plan calls
for, and run it. A change that belongs to the mesh or to the finished system does nothing here.

@(mutant.h@>=
#ifndef SINGVER_MUTANT_H
#define SINGVER_MUTANT_H
#include "benchmark/plan.h"
#include "linalg/dense.h"
double planned_size(const mutant_plan *plan, const singver_mesh *mesh); /* $\delta h^r$ */
double rounded_to_digits(double x, double digits);
dense mutant_matrix(job *work, const mutant_plan *plan, const singver_mesh *mesh);
#endif

@ The next chapter needs these two as well.

@c
#include "benchmark/mutant.h"
#include "benchmark/assembly.h"
#include "benchmark/shapes.h"
#include "singular/manufacture.h"
@;
double planned_size(const mutant_plan *plan, const singver_mesh *mesh)
{
    return plan->delta * pow(mesh_size(mesh), plan->which->order);
}
@#
double rounded_to_digits(double x, double digits)
{
    const double unit = x != 0 ? pow(10, digits - 1 - floor(log10(fabs(x)))) : 1;
    return rint(x * unit) / unit;
}

@ The assembler was built with room for slips in its basis functions,~\dots

@c
static void change_basis(assembler *code, const mutant_plan *plan, double delta, size_t unknown)
{
    const change_kind change = plan->change;
    const bool is_flux = plan->problem.normalization == SINGVER_FLUX;
    basis_code *test = &code->test, *trial = &code->trial;
    test->omits_length = change == TEST_LENGTH || change == BOTH_LENGTHS || is_flux;
    trial->omits_length = change == BOTH_LENGTHS || is_flux;
    test->omits_area = change == BOTH_AREAS;
    trial->omits_area = change == TRIAL_AREA || change == BOTH_AREAS;
    test->divergence_error = change == TEST_DIVERGENCE || change == BOTH_DIVERGENCES ? delta : 0;
    trial->divergence_error = change == BOTH_DIVERGENCES ? delta : 0;
    trial->swaps_signs = change == TRIAL_SIGNS;
    test->flipped_unknown = change == ONE_SIGN || change == ONE_TEST_SIGN ? unknown : 0;
    trial->flipped_unknown = change == ONE_SIGN ? unknown : 0;
    test->takes_next_vertex = change == BOTH_VERTICES;
    trial->takes_next_vertex = change == TRIAL_VERTEX || change == BOTH_VERTICES;
    code->lost_components.x[plan->component] = change == LOST_COMPONENT;
}

@ \dots\ in its loops,~\dots

@c
static void change_loops(assembler *code, change_kind change, size_t triangle)
{
    const bool is_both = change == SHORT_LOOPS;
    code->test.skipped_triangle = change == SHORT_TEST_LOOP || is_both ? triangle : 0;
    code->trial.skipped_triangle = change == SHORT_TRIAL_LOOP || is_both ? triangle : 0;
    code->confused_contact = change == CONFUSED_SELF ? 3 : change == CONFUSED_TOUCHING;
    code->overwrites = change == OVERWRITES;
    code->has_unsigned_divergence = change == UNSIGNED_DIVERGENCE;
    code->misaims_rule = change == MISAIMED_RULE;
}

@ \dots\ and in its constants.

@c
static efie_constants changed_constants(efie_constants right, change_kind change, double delta)
{
    efie_constants used = right;
    switch (change) {
    case SWAPPED_CONSTANTS: used.alpha = right.beta; @+ used.beta = right.alpha; @+ break;
    case CONJUGATED: used.alpha = conj(right.alpha); @+ used.beta = conj(right.beta); @+ break;
    case CONJUGATED_BETA: used.beta = conj(right.beta); @+ break;
    case ALPHA_FOR_BETA: used.beta = right.alpha; @+ break;
    case WRONG_ALPHA: used.alpha *= 1 + delta; @+ break;
    case BETA_ON_LOW_RULE: used.beta *= 1 + delta; @+ break;
    case WRONG_RADIUS: used.radius_squared *= 1 + delta; @+ break;
    case WRONG_DEGREE: used.degree = right.degree % MAX_DEGREE + 1; @+ break;
    default: break;
    }
    return used;
}

@ Real solvers seldom integrate exactly. The three-point rule is exact for degree~2, one less than
the integrand needs, and the one-point rule for degree~1.
@^three-point rule@>

@c
static triangle_rule three_point_rule(job *work)
{
    const triangle_rule rule = {3, NEW(work, rule_point, 3)};
    for (size_t k = 0; k < 9; k++) {
        rule.points[k / 3].at[k % 3] = k / 3 == k % 3 ? 4 / 6.0 : 1 / 6.0;
        rule.points[k / 3].weight = 1 / 3.0;
    }
    return rule;
}

@ The solver first chooses its rules,~\dots

@c
static void choose_rules(job *work, assembler *code, const mutant_plan *plan, double h)
{
    const change_kind change = plan->change;
    if (plan->has_low_rule || change == LOW_RULE) {
        code->test.rule = three_point_rule(work);
        code->trial.rule = three_point_rule(work);
    } else if (change == ONE_POINT_RULE) {
        code->test.rule = code->trial.rule = triangle_rule_of_degree(work, 1);
    } else if (change == HIGHER_RULE || change == MIXED_RULES) {
        code->test.rule = triangle_rule_of_degree(work, 2 * code->constants.degree + 3);
        code->trial.rule = change == HIGHER_RULE ? code->test.rule : code->trial.rule;
    } else if (change == CHEAP_FAR_RULE) {
        code->far_rule = three_point_rule(work);
        code->near_distance = plan->delta * h;
    }
}

@ \dots\ and then someone types them in.

@c
static void mistype_rules(assembler *code, const mutant_plan *plan)
{
    const change_kind change = plan->change;
    rule_point *points = code->test.rule.points;
    const size_t q = plan->point % code->trial.rule.count;
    points[q].weight *= change == TEST_WEIGHT ? 1 + plan->delta : 1;
    code->trial.rule.points[q].weight *= change == TRIAL_WEIGHT ? 1 + plan->delta : 1;
    points[q].at[0] += change == MOVED_POINT ? plan->delta : 0;
    points[q].at[1] -= change == MOVED_POINT ? plan->delta : 0;
    for (size_t k = 0; change == TYPED_RULE && k < 4 * code->test.rule.count; k++) {
        double *number = k % 4 == 3 ? &points[k / 4].weight : &points[k / 4].at[k % 4];
        *number = rounded_to_digits(*number, plan->delta);
    }
    if (change == MOVED_POINT || change == TYPED_RULE) {
        code->trial.rule = code->test.rule;
    }
}

@ The solver has its own copy of the nodes, which need not be the ones in the file. If it converts
them to other units, the number that it was given for~$R^2$ stays as it is.
@^units@>

@c
static singver_mesh mesh_as_held(job *work, const mutant_plan *plan, const singver_mesh *mesh)
{
    singver_mesh held = *mesh;
    held.nodes = NEW(work, vector3, mesh->count.nodes);
    for (size_t k = 0; k < 3 * mesh->count.nodes; k++) {
        const double x = mesh->nodes[k / 3].x[k % 3];
        held.nodes[k / 3].x[k % 3] = plan->change == SINGLE_NODES ? (float)x
                                     : plan->change == OTHER_UNITS ? plan->delta * x : x;
    }
    return held;
}

@ In the plain run a wrong unknown is near the middle of the list, and a skipped triangle is the
last.

@c
dense mutant_matrix(job *work, const mutant_plan *plan, const singver_mesh *mesh)
{
    const double delta = planned_size(plan, mesh);
    const size_t unknown = plan->seed == 0 ? 9 * mesh->count.unknowns / 20
                                           : unknown_near(mesh, plan->places[0], NULL);
    const size_t side = mesh->sides[2 * unknown - 1 - plan->point % 2];
    const size_t triangle = plan->seed == 0 ? mesh->count.triangles : side / 3 + 1;
    const efie_constants used =
        changed_constants(problem_constants(work, &plan->problem), plan->change, delta);
    assembler code = correct_assembler(work, &used);
    change_basis(&code, plan, delta, unknown);
    change_loops(&code, plan->change, triangle);
    choose_rules(work, &code, plan, mesh_size(mesh));
    mistype_rules(&code, plan);
    @<Assemble with the kernel that the mutant has, and return the matrix@>@;
}

@ The true kernel takes two assemblies, and its coincident points are put $h/10$ apart.

@<Assemble with the kernel that the mutant has, and return the matrix@>=
const singver_mesh held = mesh_as_held(work, plan, mesh);
code.lost_distances.x[plan->component] = plan->change == LOST_DISTANCE;
code.kernel = plan->change == UNSQUARED_DISTANCE ? UNSQUARED : AS_DECLARED;
if (plan->change != TRUE_KERNEL) {
    return assemble(work, &held, &code);
}
code.wavenumber = plan->delta;
code.least_distance = mesh_size(mesh) / 10;
code.kernel = TRUE_COSINE;
const dense cosines = dense_copy(work, assemble(work, &held, &code), true);
code.kernel = TRUE_SINE;
return dense_sum(work, cosines, I, assemble(work, &held, &code));
