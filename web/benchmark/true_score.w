@* Scoring the true kernel's verdict.
The scores are those of the other catalogue, and so is the need for a truth that the verdict has no
say in. For a fault we measure two things on the best matrix that is given: how far the fault moves
the entries, beside the diagonal, and how far the current then is from the right one.

@(true_score.h@>=
#ifndef SINGVER_TRUE_SCORE_H
#define SINGVER_TRUE_SCORE_H
#include "benchmark/score.h"
#include "benchmark/true_mutant.h"
enum { ONE_MATRIX, TWO_MATRICES, GIVINGS };
typedef struct {
    true_plan plan;
    double kh;
    singver_level levels[GIVINGS];
    double change[GIVINGS], current[GIVINGS]; /* NaN for a harmless change */
    mutant_truth truth[GIVINGS];
} true_pair;
true_pair build_true_mutant(job *work, true_plan plan);
brief_verdict judge_true_mutant(job *work, const true_pair *built, size_t giving);
#endif

@ This is the scale of~\see{scale of an entry}.

@c
#include "benchmark/true_score.h"
#include "verdict/cost.h"
@;
static double largest_change(const reference_operator *exact, dense a, dense b)
{
    double largest = 0;
    for (size_t j = 0; j < a.rows; j++) {
        for (size_t i = 0; i < a.rows; i++) {
            const double change = cabs(dense_get(a, i, j) - dense_get(b, i, j));
            largest = fmax(largest, change / (exact->scale[i] * exact->scale[j]));
        }
    }
    return largest;
}

@ A fault is excused if it moves no entry by more than the solver's own rules do, or than constants
of five digits would. But there is no excuse for a current that is off by more than a hundredth,
however small the entries' errors are.

@d FIVE_DIGITS 5e-5

@c
true_pair build_true_mutant(job *work, true_plan plan)
{
    const body shape = make_body(work, plan.mesh);
    const char *keywords = plan.which->keywords;
    true_pair built = {plan, cabs(plan.form.wavenumber) * shape.longest, {{0}}, {NAN, NAN},
                       {NAN, NAN}, {{keywords, NULL}, {keywords, NULL}}};
    const reference_operator *exact =
        keywords != NULL ? make_reference(work, &shape, plan.form, USUAL_ACCURACY, true) : NULL;
    const dense right = exact != NULL ? operator_dense(work, &exact->matrix) : @[(dense){0}@];
    for (size_t k = 0; k < GIVINGS; k++) {
        const matrix_twins made = true_matrices(work, &plan, &shape, k == TWO_MATRICES);
        built.levels[k].matrix = operator_of_dense(work, made.slipped);
        built.levels[k].mesh = plan.mesh;
        if (exact != NULL) {
            @<Measure the fault in matrix |k|, and see whether it has an excuse@>@;
        }
    }
    return built;
}

@ A fault that changes nothing at all has met a surface without the pairs that it needs.

@<Measure the fault in matrix |k|, and see whether it has an excuse@>=
const double own = fmax(FIVE_DIGITS, largest_change(exact, made.sound, right));
built.change[k] = largest_change(exact, made.slipped, made.sound);
built.current[k] = cost_of_error(work, exact, right, made.slipped).current;
if (built.change[k] == 0) {
    built.truth[k].excuse = "changes no entry";
} else if (built.change[k] <= own && built.current[k] <= USUAL_TOLERANCE) {
    built.truth[k].excuse = "below the quadrature error and harmless to the current";
}

@ One matrix is the usual one.

@c
brief_verdict judge_true_mutant(job *work, const true_pair *built, size_t giving)
{
    return ask_verdict(work, built->levels, giving + 1, NULL, &built->plan.equation);
}
