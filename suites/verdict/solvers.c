#include "verdict/solvers.h"

#include "surface/plate.h"
#include "verdict/accuracy.h"

#include <gsl/gsl_math.h>
#include <string.h>

test_problem problem_on(job *work, singver_mesh *mesh, formulation form)
{
    test_problem problem = {mesh,
                            {.form = usual_formulation(form.kind, form.wavenumber)},
                            .shape = make_body(work, mesh)};
    const reference_operator *exact = make_reference(work, &problem.shape, form, 1e-9, true);
    mesh->has_basis_table = true;
    problem.exact = operator_dense(work, &exact->matrix);
    problem.scale = exact->scale;
    return problem;
}

test_problem problem_for(job *work, singver_operator kind, scalar wavenumber)
{
    return problem_on(work, refined_mesh(work, octahedron(work, 0.12)),
                      usual_formulation(kind, wavenumber));
}

test_problem scatterer_problem(job *work, singver_operator kind, scatterer which, double kh)
{
    singver_mesh *mesh = scatterer_mesh(work, which, kind != SINGVER_EFIE,
                                        seeded_generator(work, (uint32_t)random_size(1000)));
    return problem_on(work, mesh, usual_formulation(kind, scatterer_wavenumber(mesh, which, kh)));
}

dense textbook_matrix(job *work, const test_problem *problem, formulation form, true_mutant change,
                      bool is_higher)
{
    const true_plan plan = {
        .which = &change, .factor = change.factor, .mesh = problem->mesh, .form = form};
    return true_matrices(work, &plan, &problem->shape, is_higher).slipped;
}

dense with_errors(job *work, const test_problem *problem, const double errors[SINGVER_CLASS_COUNT])
{
    const dense a = dense_copy(work, problem->exact, true);
    scalar *noise = NEW(work, scalar, a.rows * a.rows);
    double largest[SINGVER_CLASS_COUNT] = {0};
    for (size_t k = 0; k < a.rows * a.rows; k++) {
        const closest_pair pair = closest_pair_of(&problem->shape, k % a.rows, k / a.rows);
        noise[k] = pow(1 + pair.distance, -8) * uniform() * cexp(I * M_PI * uniform());
        largest[pair.kind] = fmax(largest[pair.kind], cabs(noise[k]));
    }
    for (size_t k = 0; k < a.rows * a.rows; k++) {
        const size_t i = k % a.rows, j = k / a.rows;
        const singver_class kind = closest_pair_of(&problem->shape, i, j).kind;
        const double unit = problem->scale[i] * problem->scale[j] * errors[kind] / largest[kind];
        dense_set(a, i, j, dense_get(a, i, j) + unit * noise[k]);
    }
    return a;
}

dense usual_matrix(job *work, const test_problem *problem)
{
    return with_errors(work, problem, (double[]){1e-3, 1e-4, 1e-4, 5e-5});
}

dense fine_matrix(job *work, const test_problem *problem)
{
    return with_errors(work, problem, (double[]){2e-6, 4e-7, 4e-7, 3e-7});
}

void multiply_classes(const test_problem *problem, dense a, singver_class first, singver_class last,
                      double distance, scalar factor)
{
    for (size_t k = 0; k < a.rows * a.rows; k++) {
        const closest_pair pair = closest_pair_of(&problem->shape, k % a.rows, k / a.rows);
        if (pair.kind >= first && pair.kind <= last && pair.distance >= distance) {
            dense_set(a, k, 0, factor * dense_get(a, k, 0));
        }
    }
}

const singver_finding *finding_of(const singver_verdict *verdict, const char *code)
{
    const singver_finding *item = NULL;
    for (size_t k = 1; (item = singver_verdict_finding(verdict, k)) != NULL &&
                       strcmp(singver_finding_code(item), code) != 0;) {
        k++;
    }
    return item;
}

static void release_verdict(void *verdict)
{
    singver_verdict_free(verdict);
}

const singver_verdict *true_verdict(job *work, const test_problem *problem, const dense *matrices,
                                    size_t count)
{
    singver_level *levels = NEW(work, singver_level, count);
    for (size_t k = 0; k < count; k++) {
        levels[k] =
            (singver_level){.matrix = operator_of_dense(work, matrices[k]), .mesh = problem->mesh};
    }
    singver_verdict *verdict = NULL;
    job_require(work, singver_verify_equation(&verdict, levels, count, &problem->equation, NULL,
                                              work->error));
    return job_adopt(work, verdict, release_verdict);
}

const singver_verdict *expect_verdict(job *work, const test_problem *problem, const dense *matrices,
                                      size_t count, singver_outcome outcome, const char *code)
{
    const singver_verdict *verdict = true_verdict(work, problem, matrices, count);
    const singver_finding *item = finding_of(verdict, code);
    cr_expect(verdict->outcome == outcome && item != NULL &&
                  (outcome != SINGVER_FAIL || item == singver_verdict_finding(verdict, 1)),
              "wanted %s and %s; got %s: %s", singver_outcome_name(outcome), code,
              singver_outcome_name(verdict->outcome), verdict->reasons[0]);
    return verdict;
}

double number_of(const singver_verdict *verdict, const char *code, const char *name)
{
    const singver_finding *item = finding_of(verdict, code);
    const char *found = NULL;
    double value = NAN;
    for (size_t k = 1; item != NULL && (found = singver_finding_number(item, k, &value)) != NULL;
         k++) {
        if (strcmp(found, name) == 0) {
            return value;
        }
    }
    return NAN;
}
