/* No threshold may be delicate.  Each is halved and doubled, and no verdict of the benchmark may go
 * from right to wrong.  That is some 13,000 verdicts, so `make check` gives each moved threshold
 * one in every few of the mutants, a different share for each, and `make thresholds` gives it all.
 */
#include "support/support.h"

#include "benchmark/score.h"
#include "linalg/threads.h"

#include <stdlib.h>
#include <string.h>

enum { THRESHOLDS = sizeof(thresholds) / sizeof(double), MOVES = 2 * THRESHOLDS, SHARE = 13 };

static thresholds moved(size_t move)
{
    double values[THRESHOLDS];
    memcpy(values, &standard_thresholds, sizeof values);
    values[move / 2] *= move % 2 == 0 ? 0.5 : 2;
    thresholds result;
    memcpy(&result, values, sizeof result);
    return result;
}

static bool is_wrong(job *work, const mutant_ladder *built, bool with_mesh)
{
    const brief_verdict verdict = judge_mutant(work, built, with_mesh);
    const mutant_score score = score_verdict(built, with_mesh, verdict.outcome, verdict.diagnosis);
    return score == FALSE_PASS || score == FALSE_ALARM || score == MISDIAGNOSED;
}

/* A verdict that was inconclusive was not right, and may tip either way. */
static bool is_right(job *work, const mutant_ladder *built, bool with_mesh)
{
    return judge_mutant(work, built, with_mesh).outcome != SINGVER_INCONCLUSIVE &&
           !is_wrong(work, built, with_mesh);
}

static size_t try_moves(job *work, const mutant_plan *plan, size_t row, size_t share)
{
    const mutant_ladder built = build_mutant(work, plan);
    size_t tried = 0;
    for (int with_mesh = 0; with_mesh < 2 && built.excuse == NULL; with_mesh++) {
        for (size_t move = row % share; move < MOVES; move += share) {
            const thresholds limit = moved(move);
            work->limit = &limit;
            const bool has_erred = is_wrong(work, &built, with_mesh);
            work->limit = &standard_thresholds;
            cr_expect(!has_erred || !is_right(work, &built, with_mesh),
                      "%s (level %zu, %s mesh) goes wrong when threshold %zu is %s", plan->name,
                      plan->level, with_mesh ? "with" : "without", move / 2 + 1,
                      move % 2 == 0 ? "halved" : "doubled");
            tried++;
        }
    }
    return tried;
}

static void try_half_of_the_mutants(job *work, size_t parity)
{
    const size_t share = getenv("SINGVER_ALL_THRESHOLDS") != NULL ? 1 : SHARE;
    size_t tried = 0;
    (void)restrain_threads(true);
    for (size_t row = parity; row < count_plans(); row += 2) {
        const size_t mark = job_mark(work);
        mutant_plan plan = plan_mutant(work, row, 0, NULL);
        plan.cells = 2;
        tried += try_moves(work, &plan, row, share);
        job_rewind(work, mark, NULL, 0);
    }
    cr_expect_geq(2 * tried * share, count_plans() * MOVES);
}

JobTest(thresholds, none_is_delicate_for_the_even_mutants)
{
    try_half_of_the_mutants(work, 0);
}

JobTest(thresholds, none_is_delicate_for_the_odd_mutants)
{
    try_half_of_the_mutants(work, 1);
}

/* Otherwise the tests above could not fail. */
JobTest(thresholds, a_moved_threshold_reaches_the_verdict)
{
    cr_expect_leq(THRESHOLDS, 25);
    mutant_plan plan = plan_mutant(work, 0, 0, NULL);
    plan.cells = 2;
    const mutant_ladder built = build_mutant(work, &plan);
    cr_assert(is_right(work, &built, true));
    thresholds lax = standard_thresholds;
    lax.nine_digits = 0.01;
    work->limit = &lax;
    cr_expect(!is_right(work, &built, true));
}
