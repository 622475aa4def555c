/* No threshold may be delicate.  Each is halved and doubled, and no verdict of either catalogue may
 * go from right to wrong.  That is some 18,000 verdicts.  `make thresholds` asks for them all, and
 * `make check` makes each move once, on a mutant of its own. */
#include "support/support.h"

#include "benchmark/true_score.h"
#include "linalg/threads.h"

#include <stddef.h>
#include <stdlib.h>
#include <string.h>

enum {
    THRESHOLDS = sizeof(thresholds) / sizeof(double),
    MOVES = 2 * THRESHOLDS,
    /* The marks come last, and mean nothing to the manufactured kernel. */
    FIRST_MOVE_OF_A_MARK = 2 * offsetof(thresholds, accurate) / sizeof(double)
};

static bool wants_all(void)
{
    return getenv("SINGVER_ALL_THRESHOLDS") != NULL;
}

static thresholds moved(size_t move)
{
    double values[THRESHOLDS];
    memcpy(values, &standard_thresholds, sizeof values);
    values[move / 2] *= move % 2 == 0 ? 0.5 : 2;
    thresholds result;
    memcpy(&result, values, sizeof result);
    return result;
}

/* One mutant of either catalogue, judged on less evidence or on more. */
typedef struct {
    const char *name;
    const mutant_ladder *ladder;
    const true_pair *pair;
    bool has_more;
} judging;

static mutant_score score_of(job *work, judging asked)
{
    if (asked.pair != NULL) {
        const brief_verdict verdict = judge_true_mutant(work, asked.pair, asked.has_more);
        return score_verdict(asked.pair->truth[asked.has_more], true, verdict.outcome,
                             verdict.diagnosis);
    }
    const brief_verdict verdict = judge_mutant(work, asked.ladder, asked.has_more);
    return score_verdict(asked.ladder->truth, asked.has_more, verdict.outcome, verdict.diagnosis);
}

static bool is_wrong(mutant_score score)
{
    return score == FALSE_PASS || score == FALSE_ALARM || score == MISDIAGNOSED;
}

/* A verdict that was inconclusive was not right, and may tip either way. */
static bool is_right(mutant_score score)
{
    return score != UNDECIDED && !is_wrong(score);
}

static mutant_score try_move(job *work, judging asked, size_t move)
{
    const thresholds limit = moved(move);
    work->limit = &limit;
    const mutant_score score = score_of(work, asked);
    work->limit = &standard_thresholds;
    cr_expect(!is_wrong(score) || !is_right(score_of(work, asked)),
              "%s, on %s evidence, is scored \"%s\" when threshold %zu is %s", asked.name,
              asked.has_more ? "more" : "less", score_name(score), move / 2 + 1,
              move % 2 == 0 ? "halved" : "doubled");
    return score;
}

static void try_all_moves(job *work, judging asked, size_t count)
{
    for (size_t k = 0; k < 2 * count; k++) {
        asked.has_more = k >= count;
        try_move(work, asked, k % count);
    }
}

/* On small plates.  With the mesh, every one of these verdicts is right to begin with. */
static void try_half_of_the_mutants(job *work, size_t parity)
{
    enum { ONE_IN = 3 }; /* is also judged without the mesh */
    const size_t moves = FIRST_MOVE_OF_A_MARK, count = wants_all() ? count_plans() : moves;
    (void)restrain_threads(true);
    for (size_t k = parity; k < count; k += 2) {
        const size_t mark = job_mark(work);
        mutant_plan plan = plan_mutant(work, k * count_plans() / count, 0, NULL);
        plan.cells = 2;
        const mutant_ladder built = build_mutant(work, &plan);
        judging asked = {job_print(work, "%s (level %zu)", plan.name, plan.level), &built, NULL,
                         true};
        if (wants_all()) {
            try_all_moves(work, asked, moves);
        }
        cr_expect(!is_wrong(try_move(work, asked, k % moves)), "%s", asked.name);
        if (k % ONE_IN == 0) {
            asked.has_more = false;
            try_move(work, asked, k % moves);
        }
        job_rewind(work, mark, NULL, 0);
    }
}

JobTest(thresholds, none_is_delicate_for_the_even_mutants)
{
    try_half_of_the_mutants(work, 0);
}

JobTest(thresholds, none_is_delicate_for_the_odd_mutants)
{
    try_half_of_the_mutants(work, 1);
}

/* These take longer, so `make check` moves only the marks, each on a mutant of its own. */
static void try_half_of_the_true_mutants(job *work, size_t parity)
{
    enum { STRIDE = 5 };
    (void)restrain_threads(true);
    for (size_t row = parity; true_mutant_at(SINGVER_EFIE, row) != NULL; row += 2) {
        const size_t mark = job_mark(work), move = FIRST_MOVE_OF_A_MARK + row / STRIDE;
        if (wants_all() || (row % STRIDE == 0 && move < MOVES)) {
            const true_pair built =
                build_true_mutant(work, plan_true_mutant(work, SINGVER_EFIE, row, 0));
            const judging asked = {built.plan.which->name, NULL, &built, true};
            if (wants_all()) {
                try_all_moves(work, asked, MOVES);
            } else {
                try_move(work, asked, move);
            }
        }
        job_rewind(work, mark, NULL, 0);
    }
}

JobTest(thresholds, none_is_delicate_for_the_even_mutants_of_the_true_kernel)
{
    try_half_of_the_true_mutants(work, 0);
}

JobTest(thresholds, none_is_delicate_for_the_odd_mutants_of_the_true_kernel)
{
    try_half_of_the_true_mutants(work, 1);
}

/* Otherwise the tests above could not fail. */
JobTest(thresholds, a_moved_threshold_reaches_the_verdict)
{
    cr_expect_leq(THRESHOLDS, 29);
    mutant_plan plan = plan_mutant(work, 0, 0, NULL);
    plan.cells = 2;
    const mutant_ladder built = build_mutant(work, &plan);
    const judging asked = {plan.name, &built, NULL, true};
    cr_assert(is_right(score_of(work, asked)));
    thresholds lax = standard_thresholds;
    lax.nine_digits = 0.01;
    work->limit = &lax;
    cr_expect(!is_right(score_of(work, asked)));
}

JobTest(thresholds, a_moved_mark_reaches_the_verdict)
{
    size_t row = 0;
    while (strcmp(true_mutant_at(SINGVER_EFIE, row)->name, "no change") != 0) {
        row++;
    }
    const true_pair built = build_true_mutant(work, plan_true_mutant(work, SINGVER_EFIE, row, 0));
    const judging asked = {"no change", NULL, &built, false};
    cr_assert_eq(score_of(work, asked), RIGHTLY_PASSED);
    thresholds strict = standard_thresholds;
    strict.ceiling = 1e-6;
    work->limit = &strict;
    cr_expect_eq(score_of(work, asked), FALSE_ALARM);
}
