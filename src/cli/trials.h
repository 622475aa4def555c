/* Running the rows of a catalogue of mutants, and adding up their scores. */
#ifndef SINGVER_CLI_TRIALS_H
#define SINGVER_CLI_TRIALS_H

#include "benchmark/score.h"
#include "report/table.h"

#include <stdint.h>

typedef struct {
    uint32_t first_seed, last_seed; /* both 0 for the plain run */
    const char *change;             /* only the rows whose name has this text; may be NULL */
    output_format format;
} trial_request;

typedef struct {
    const char *(*name)(job *work, size_t row, const void *context); /* NULL past the last */
    void (*run)(job *work, size_t row, uint32_t seed, const void *context, void *result);
    const void *context;
    size_t result_size;
} trial_source;

/* Runs each row with each seed.  The caller frees the results, of which there is at least one. */
void *run_trials(job *work, trial_source source, trial_request asked, size_t *count);

/* A cell that is blank in the plain run. */
void add_seed(table *rows, uint32_t seed);

/* Every mutant is judged twice: on less evidence, and on more. */
enum { JUDGINGS = 2 };

/* Four cells: both outcomes, the diagnosis on more evidence, and whether that is right. */
void add_verdicts(table *rows, const brief_verdict verdicts[JUDGINGS], bool is_diagnosis_true);

typedef struct {
    size_t rows, scores[JUDGINGS][SCORE_COUNT];
    size_t alarms; /* in either judging */
} tally;

void count_scores(tally *sums, const mutant_score scores[JUDGINGS]);
void put_caught(const tally *sums, size_t judging, const char *name);
void put_diagnosed(const tally *sums, size_t judging, const char *name);
void put_harmless(const tally *sums, const char *const names[JUDGINGS]);

#endif
