@* Asking for a verdict. The benchmark must know no more of the verdict than a user does, or it
would come to share its assumptions. So all of this part asks through one function, and keeps only
the outcome, the keyword of the diagnosis, and the orders of the paper's two errors.

@(ask.h@>=
#ifndef SINGVER_ASK_H
#define SINGVER_ASK_H
#include "job.h"
typedef struct {
    singver_outcome outcome;
    char diagnosis[32]; /* empty if there is none */
    double orders[2]; /* of the truncation and the discretization error, on the finest pair */
} brief_verdict;
brief_verdict ask_verdict(job *work, const singver_level *levels, size_t count,
                          const singver_options *options, const singver_equation *equation);
#endif

@ This is |singver_verify|, or with an equation |singver_verify_equation|, except that it hands on
the caller's thresholds. The answer owns no memory, so it outlives the ladder and the job.

@c
#include "benchmark/ask.h"
#include "verdict/true_kernel.h"
#include "words/results.h"
#include <assert.h>
#include <stdio.h>
@;
brief_verdict ask_verdict(job *work, const singver_level *levels, size_t count,
                          const singver_options *options, const singver_equation *equation)
{
    job *const inner = job_new(work->error);
    singver_verdict *volatile verdict = NULL;
    if (inner != NULL) {
        inner->limit = work->limit;
        if (setjmp(inner->escape) == 0) {
            verdict = deliver_judgment(inner, equation != NULL
                ? judge_true_kernel(inner, levels, count, equation)
                : judge_ladder(inner, levels, count, options));
        }
    }
    job_require(work, job_end(inner));
    assert(verdict != NULL);
    const double *orders = verdict->levels[verdict->level_count - 1].order;
    brief_verdict brief = {
        verdict->outcome, "", {orders[SINGVER_TRUNCATION], orders[SINGVER_DISCRETIZATION]}};
    (void)snprintf(brief.diagnosis, sizeof brief.diagnosis, "%s",
                   verdict->diagnosis != NULL ? verdict->diagnosis : "");
    singver_verdict_free(verdict);
    return brief;
}
