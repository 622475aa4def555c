#include "cli/mutate_true_kernel.h"

#include "benchmark/true_score.h"
#include "report/fatal.h"
#include "report/text.h"

#include <stdlib.h>

static const char *const judging_names[JUDGINGS] = {"on one matrix", "on two matrices"};

/* What is kept of a row once its matrices are gone. */
typedef struct {
    const true_mutant *which;
    uint32_t seed;
    scatterer surface;
    double kh, factor, change, current;
    const char *excuse;
    brief_verdict verdicts[JUDGINGS];
    mutant_score scores[JUDGINGS];
    bool is_diagnosis_true;
} trial;

static const char *name_of_row(job *work, size_t row, const void *kind)
{
    (void)work;
    const true_mutant *which = true_mutant_at(*(const singver_operator *)kind, row);
    return which != NULL ? which->name : NULL;
}

static void try_row(job *work, size_t row, uint32_t seed, const void *kind, void *kept)
{
    const true_plan plan = plan_true_mutant(work, *(const singver_operator *)kind, row, seed);
    const true_pair built = build_true_mutant(work, plan);
    trial *result = kept;
    *result = (trial){.which = plan.which,
                      .seed = seed,
                      .surface = plan.surface,
                      .kh = built.kh,
                      .factor = plan.factor != 1 ? plan.factor : NAN,
                      .change = built.change[TWO_MATRICES],
                      .current = built.current[TWO_MATRICES],
                      .excuse = built.truth[TWO_MATRICES].excuse};
    for (size_t k = 0; k < JUDGINGS; k++) {
        const brief_verdict verdict = result->verdicts[k] = judge_true_mutant(work, &built, k);
        result->scores[k] = score_verdict(built.truth[k], true, verdict.outcome, verdict.diagnosis);
    }
    result->is_diagnosis_true =
        is_true_diagnosis(built.truth[TWO_MATRICES], result->verdicts[TWO_MATRICES].diagnosis);
}

static void put_outcomes(table *rows, const trial *row)
{
    static const char *const surfaces[SCATTERERS] = {
        [CLOSED_BODY] = "closed", [FOLD] = "fold",          [RESONANT_STRIP] = "resonant",
        [TWO_BODIES] = "coupled", [GRADED_MESH] = "graded", [SLIVERS] = "slivers"};
    table_text(rows, row->which->name);
    table_text(rows, surfaces[row->surface]);
    table_real(rows, row->kh);
    add_verdicts(rows, row->verdicts, row->is_diagnosis_true);
}

static void put_truth(table *rows, const trial *row)
{
    table_text(rows, row->which->keywords == NULL ? "harmless" : "fault");
    table_real(rows, row->change);
    table_real(rows, row->current);
    table_text(rows, row->excuse);
    table_text(rows, score_name(row->scores[TWO_MATRICES]));
    table_text(rows, score_name(row->scores[ONE_MATRIX]));
}

/* A person sees the outcomes, and with a seed also the seed and the factor. */
static void write_rows(const trial *trials, size_t count, output_format format)
{
    enum { OUTCOMES = 7, DRAWN = 2 };
    static const table_column columns[] = {{.name = "name", .heading = "change"},
                                           {.name = "surface"},
                                           {.name = "kh", .style = 'g'},
                                           {.name = "one_matrix", .heading = "one matrix"},
                                           {.name = "two_matrices", .heading = "two matrices"},
                                           {.name = "diagnosis"},
                                           {.name = "diagnosis_right", .heading = "right"},
                                           {.name = "seed"},
                                           {.name = "factor", .style = 'g'},
                                           {.name = "kind"},
                                           {.name = "change"},
                                           {.name = "current"},
                                           {.name = "reason"},
                                           {.name = "score"},
                                           {.name = "score_one_matrix"}};
    const bool is_brief = format == FORMAT_TABLE, shows_draw = !is_brief || trials->seed != 0;
    table *rows =
        table_new(columns, !is_brief ? COUNT(columns) : OUTCOMES + (shows_draw ? DRAWN : 0));
    for (const trial *row = trials; row < trials + count; row++) {
        put_outcomes(rows, row);
        if (shows_draw) {
            add_seed(rows, row->seed);
            table_real(rows, row->factor);
        }
        if (!is_brief) {
            put_truth(rows, row);
        }
    }
    table_write(rows, format, stdout);
    table_free(rows);
}

static void put_summary(const trial *trials, size_t count)
{
    tally faults = {0}, harmless = {0};
    for (const trial *row = trials; row < trials + count; row++) {
        count_scores(row->which->keywords != NULL ? &faults : &harmless, row->scores);
    }
    put(stdout,
        "\nOf %zu faults, %zu are excused on one matrix and %zu on two: they are smaller\n"
        "than the quadrature error, and leave the current within 1%%.  Of the others,\n",
        faults.rows, faults.scores[ONE_MATRIX][EXCUSED], faults.scores[TWO_MATRICES][EXCUSED]);
    for (size_t k = 0; k < JUDGINGS; k++) {
        put_caught(&faults, k, judging_names[k]);
        put_diagnosed(&faults, k, "there");
    }
    put_harmless(&harmless, judging_names);
}

void write_true_catalogue(job *work, singver_operator kind, trial_request asked)
{
    size_t count = 0;
    trial *trials =
        run_trials(work, (trial_source){name_of_row, try_row, &kind, sizeof(trial)}, asked, &count);
    write_rows(trials, count, asked.format);
    if (asked.format == FORMAT_TABLE) {
        put_summary(trials, count);
    }
    free(trials);
}
