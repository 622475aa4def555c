/* Solvers that have the true kernel: the textbook one, and imitations that are the reference with
 * errors put in by class. */
#ifndef SUITES_VERDICT_SOLVERS_H
#define SUITES_VERDICT_SOLVERS_H

#include "benchmark/true_mutant.h"
#include "support/bodies.h"

typedef struct {
    singver_mesh *mesh;
    singver_equation equation;
    dense exact;
    const double *scale; /* the square root of the diagonal */
    body shape;
} test_problem;

/* On an irregular closed mesh of 48 unknowns, with a basis table. */
test_problem problem_for(job *work, singver_operator kind, scalar wavenumber);
test_problem problem_on(job *work, singver_mesh *mesh, formulation form);

/* One of the benchmark's surfaces; `kh` is ignored if it resonates. */
test_problem scatterer_problem(job *work, singver_operator kind, scatterer which, double kh);

/* What the textbook solver assembles for the formulation, at its usual or its higher orders. */
dense textbook_matrix(job *work, const test_problem *problem, formulation form, true_mutant change,
                      bool is_higher);

/* The exact matrix with random errors, whose largest in each class is the given one.  They
 * fall quickly with the distance, as those of quadrature do. */
dense with_errors(job *work, const test_problem *problem, const double errors[SINGVER_CLASS_COUNT]);

/* Random errors do not cancel on loops as a rule's do, so they change the current ten times as
 * much. A test of something else may need this tolerance. */
#define NOISE_TOLERANCE 0.03

/* Sound solvers at their usual orders and at high ones. */
dense usual_matrix(job *work, const test_problem *problem);
dense fine_matrix(job *work, const test_problem *problem);

/* Multiplies the entries of the classes from `first` to `last`, or at least `distance` apart. */
void multiply_classes(const test_problem *problem, dense a, singver_class first, singver_class last,
                      double distance, scalar factor);

/* Expects the outcome, and that some finding has the code; for a failure, the first. */
const singver_verdict *expect_verdict(job *work, const test_problem *problem, const dense *matrices,
                                      size_t count, singver_outcome outcome, const char *code);
#define EXPECT_VERDICT(problem, outcome, code, ...)                                                \
    expect_verdict(work, problem, (dense[]){__VA_ARGS__}, COUNT(((dense[]){__VA_ARGS__})),         \
                   outcome, code)

const singver_verdict *true_verdict(job *work, const test_problem *problem, const dense *matrices,
                                    size_t count);

/* The first that has the code, or NULL. */
const singver_finding *finding_of(const singver_verdict *verdict, const char *code);

/* A number of the first finding that has the code. */
double number_of(const singver_verdict *verdict, const char *code, const char *name);

#endif
