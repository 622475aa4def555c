#include "cli/trials.h"

#include "report/fatal.h"
#include "report/progress.h"
#include "report/text.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    size_t count, *rows;
} row_list;

static row_list list_rows(job *work, trial_source source, const char *change)
{
    size_t total = 0;
    while (source.name(work, total, source.context) != NULL) {
        total++;
    }
    row_list chosen = {0, allocate(total, sizeof(size_t))};
    for (size_t row = 0; row < total; row++) {
        if (change == NULL || strstr(source.name(work, row, source.context), change) != NULL) {
            chosen.rows[chosen.count++] = row;
        }
    }
    if (chosen.count == 0) {
        fatal("--change: no change has '%s' in its name; leave the option out to see them all",
              change);
    }
    return chosen;
}

static singver_status run_trial(trial_source source, size_t row, uint32_t seed, void *result,
                                singver_error *error)
{
    job *const work = job_new(error);
    if (work != NULL) {
        if (setjmp(work->escape) == 0) {
            source.run(work, row, seed, source.context, result);
        }
    }
    return job_end(work);
}

/* Of several errors, the first row's is reported, whichever thread met it first. */
void *run_trials(job *work, trial_source source, trial_request asked, size_t *count)
{
    const row_list chosen = list_rows(work, source, asked.change);
    const size_t total = chosen.count * ((size_t)(asked.last_seed - asked.first_seed) + 1);
    char *results = allocate(total, source.result_size);
    size_t finished = 0, first_failed = total;
    singver_error first_error;
#pragma omp parallel for schedule(dynamic)
    for (size_t k = 0; k < total; k++) {
        singver_error error;
        const singver_status status = run_trial(source, chosen.rows[k % chosen.count],
                                                asked.first_seed + (uint32_t)(k / chosen.count),
                                                results + k * source.result_size, &error);
#pragma omp critical
        {
            if (status != SINGVER_OK && k < first_failed) {
                first_failed = k;
                first_error = error;
            }
            progress_show(NULL, NULL, "planting faults", (double)++finished / (double)total);
        }
    }
    progress_clear();
    free(chosen.rows);
    if (first_failed < total) {
        fatal("%s", first_error.message);
    }
    *count = total;
    return results;
}

void add_seed(table *rows, uint32_t seed)
{
    if (seed != 0) {
        table_integer(rows, seed);
    } else {
        table_blank(rows);
    }
}

void add_verdicts(table *rows, const brief_verdict verdicts[JUDGINGS], bool is_diagnosis_true)
{
    for (size_t k = 0; k < JUDGINGS; k++) {
        table_text(rows, singver_outcome_name(verdicts[k].outcome));
    }
    const char *diagnosis = verdicts[JUDGINGS - 1].diagnosis;
    table_text(rows, *diagnosis == '\0' ? NULL : diagnosis);
    table_text(rows, *diagnosis == '\0' ? NULL : is_diagnosis_true ? "yes" : "no");
}

void count_scores(tally *sums, const mutant_score scores[JUDGINGS])
{
    sums->rows++;
    for (size_t k = 0; k < JUDGINGS; k++) {
        sums->scores[k][scores[k]]++;
        sums->scores[k][CAUGHT] +=
            scores[k] == DIAGNOSED || scores[k] == MISDIAGNOSED || scores[k] == UNDIAGNOSED;
    }
    sums->alarms += scores[0] == FALSE_ALARM || scores[1] == FALSE_ALARM;
}

void put_caught(const tally *sums, size_t judging, const char *name)
{
    const size_t *scores = sums->scores[judging];
    put(stdout, "  %s: %zu caught, %zu false passes, %zu inconclusive;\n", name, scores[CAUGHT],
        scores[FALSE_PASS], scores[UNDECIDED]);
}

void put_diagnosed(const tally *sums, size_t judging, const char *name)
{
    const size_t *scores = sums->scores[judging];
    put(stdout, "  of those caught %s: %zu diagnosed, %zu misdiagnosed, %zu undiagnosed.\n", name,
        scores[DIAGNOSED], scores[MISDIAGNOSED], scores[UNDIAGNOSED]);
}

void put_harmless(const tally *sums, const char *const names[JUDGINGS])
{
    put(stdout, "\nOf %zu harmless changes, %zu fail.\n", sums->rows, sums->alarms);
    for (size_t k = 0; k < JUDGINGS; k++) {
        put(stdout, "  %s: %zu false alarms, %zu inconclusive%s\n", names[k],
            sums->scores[k][FALSE_ALARM], sums->scores[k][UNDECIDED], k + 1 < JUDGINGS ? ";" : ".");
    }
}
