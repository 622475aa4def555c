#include "cli/mutate_catalogue.h"

#include "benchmark/score.h"
#include "paper/order.h"
#include "report/fatal.h"
#include "report/progress.h"
#include "report/text.h"

#include <stdlib.h>

enum { WITHOUT_MESH, WITH_MESH, JUDGINGS };
static const char *const judging_names[JUDGINGS] = {"without", "with"};

/* What is kept of a row once its matrices are gone. */
typedef struct {
    mutant_plan plan;
    double change, change_order;
    const char *excuse;
    brief_verdict verdicts[JUDGINGS];
    mutant_score scores[JUDGINGS];
    bool is_diagnosis_true;
} trial;

typedef enum { ON_ALL_LEVELS, ON_ONE_LEVEL, HARMLESS, GROUPS } trial_group;

typedef struct {
    size_t rows, scores[JUDGINGS][SCORE_COUNT];
    size_t truncation, discretization, either;
    size_t failed; /* with the mesh or without */
} tally;

static trial try_plan(job *work, mutant_plan plan)
{
    const mutant_ladder built = build_mutant(work, &plan);
    trial result = {.plan = plan,
                    .change = built.change,
                    .change_order = built.change_order,
                    .excuse = built.excuse};
    for (size_t k = 0; k < JUDGINGS; k++) {
        const brief_verdict verdict = judge_mutant(work, &built, k == WITH_MESH);
        result.verdicts[k] = verdict;
        result.scores[k] =
            score_verdict(&built, k == WITH_MESH, verdict.outcome, verdict.diagnosis);
    }
    result.is_diagnosis_true = is_true_diagnosis(&built, result.verdicts[WITH_MESH].diagnosis);
    return result;
}

static singver_status run_trial(trial *result, size_t row, uint32_t seed,
                                const singver_problem *problem, singver_error *error)
{
    job *const work = job_new(error);
    if (work != NULL) {
        if (setjmp(work->escape) == 0) {
            *result = try_plan(work, plan_mutant(work, row, seed, problem));
        }
    }
    return job_end(work);
}

/* Of several errors, the first row's is reported, whichever thread met it first. */
static trial *run_trials(const singver_problem *problem, uint32_t first_seed, size_t count)
{
    const size_t rows = count_plans();
    trial *trials = allocate(count, sizeof *trials);
    size_t finished = 0, first_failed = count;
    singver_error first_error;
#pragma omp parallel for schedule(dynamic)
    for (size_t k = 0; k < count; k++) {
        singver_error error;
        const singver_status status =
            run_trial(&trials[k], k % rows, first_seed + (uint32_t)(k / rows), problem, &error);
#pragma omp critical
        {
            if (status != SINGVER_OK && k < first_failed) {
                first_failed = k;
                first_error = error;
            }
            progress_show(NULL, NULL, "planting faults", (double)++finished / (double)count);
        }
    }
    progress_clear();
    if (first_failed < count) {
        fatal("%s", first_error.message);
    }
    return trials;
}

static trial_group group_of(const trial *row)
{
    return row->plan.which->keywords == NULL ? HARMLESS
           : row->plan.level == 0            ? ON_ALL_LEVELS
                                             : ON_ONE_LEVEL;
}

/* As in the paper's cases, a metric detects a fault by its order on the finest pair. */
static bool detects(const trial *row, singver_metric metric)
{
    return row->verdicts[WITHOUT_MESH].orders[metric] < DETECTING_ORDER;
}

static void put_outcomes(table *rows, const trial *row)
{
    const bool is_fault = group_of(row) != HARMLESS;
    const char *diagnosis = row->verdicts[WITH_MESH].diagnosis;
    table_text(rows, row->plan.name);
    for (singver_metric m = SINGVER_TRUNCATION; m <= SINGVER_DISCRETIZATION; m++) {
        table_text(rows, !detects(row, m) ? (is_fault ? "missed" : "quiet")
                         : is_fault       ? "caught"
                                          : "alarm");
    }
    table_text(rows, singver_outcome_name(row->verdicts[WITHOUT_MESH].outcome));
    table_text(rows, singver_outcome_name(row->verdicts[WITH_MESH].outcome));
    table_text(rows, *diagnosis == '\0' ? NULL : diagnosis);
    table_text(rows, *diagnosis == '\0' ? NULL : row->is_diagnosis_true ? "yes" : "no");
}

static void put_measures(table *rows, const trial *row)
{
    table_text(rows, group_of(row) == HARMLESS ? "harmless" : "fault");
    table_real(rows, row->change);
    table_real(rows, row->change_order);
    table_real(rows, row->verdicts[WITHOUT_MESH].orders[SINGVER_TRUNCATION]);
    table_real(rows, row->verdicts[WITHOUT_MESH].orders[SINGVER_DISCRETIZATION]);
    table_text(rows, row->excuse);
}

static const char *level_name(const mutant_plan *plan)
{
    static const char *const names[MUTANT_LEVELS + 1] = {"all", "1", "2", "3"};
    return names[plan->level];
}

static void put_draw(table *rows, const mutant_plan *plan)
{
    if (plan->seed != 0) {
        table_integer(rows, plan->seed);
    } else {
        table_blank(rows);
    }
    table_real(rows, plan->delta != 0 ? plan->delta : NAN);
}

static void put_scores_and_setting(table *rows, const trial *row)
{
    static const char *const surfaces[] = {
        [FLAT_PLATE] = "flat",         [FOLDED_PLATE] = "folded", [TWISTED_PLATE] = "twisted",
        [JITTERED_PLATE] = "jittered", [GRADED_PLATE] = "graded", [CLOSED_SURFACE] = "closed"};
    table_text(rows, score_name(row->scores[WITH_MESH]));
    table_text(rows, score_name(row->scores[WITHOUT_MESH]));
    table_text(rows, surfaces[row->plan.surface]);
    table_integer(rows, row->plan.cells);
    table_text(rows, row->plan.has_low_rule ? "three-point" : "exact");
}

/* A person sees the outcomes and the level, and with a seed also the seed and the size. */
static table *new_table(bool is_brief, bool is_seeded)
{
    enum { OUTCOMES = 7, LEVEL = 13 };
    table_column columns[] = {{.name = "name", .heading = "change"},
                              {.name = "truncation"},
                              {.name = "discretization"},
                              {.name = "without_mesh", .heading = "without mesh"},
                              {.name = "with_mesh", .heading = "with mesh"},
                              {.name = "diagnosis"},
                              {.name = "diagnosis_right", .heading = "right"},
                              {.name = "kind"},
                              {.name = "change"},
                              {.name = "change_order"},
                              {.name = "truncation_order"},
                              {.name = "discretization_order"},
                              {.name = "reason"},
                              {.name = "level"},
                              {.name = "seed"},
                              {.name = "size"},
                              {.name = "score"},
                              {.name = "score_without_mesh"},
                              {.name = "surface"},
                              {.name = "cells"},
                              {.name = "background"}};
    const size_t shown = is_seeded ? 3 : 1;
    for (size_t k = 0; is_brief && k < shown; k++) {
        columns[OUTCOMES + k] = columns[LEVEL + k];
    }
    return table_new(columns, is_brief ? OUTCOMES + shown : COUNT(columns));
}

static void write_rows(const trial *trials, size_t count, output_format format)
{
    const bool is_brief = format == FORMAT_TABLE, is_seeded = trials->plan.seed != 0;
    table *rows = new_table(is_brief, is_seeded);
    for (const trial *row = trials; row < trials + count; row++) {
        put_outcomes(rows, row);
        if (!is_brief) {
            put_measures(rows, row);
        }
        table_text(rows, level_name(&row->plan));
        if (!is_brief || is_seeded) {
            put_draw(rows, &row->plan);
        }
        if (!is_brief) {
            put_scores_and_setting(rows, row);
        }
    }
    table_write(rows, format, stdout);
    table_free(rows);
}

static void count_trial(tally *sums, const trial *row)
{
    const mutant_score *scores = row->scores;
    sums->rows++;
    sums->scores[WITHOUT_MESH][scores[WITHOUT_MESH]]++;
    sums->scores[WITH_MESH][scores[WITH_MESH]]++;
    sums->scores[WITH_MESH][CAUGHT] += scores[WITH_MESH] == DIAGNOSED ||
                                       scores[WITH_MESH] == MISDIAGNOSED ||
                                       scores[WITH_MESH] == UNDIAGNOSED;
    sums->truncation += detects(row, SINGVER_TRUNCATION);
    sums->discretization += detects(row, SINGVER_DISCRETIZATION);
    sums->either += detects(row, SINGVER_TRUNCATION) || detects(row, SINGVER_DISCRETIZATION);
    sums->failed += scores[WITHOUT_MESH] == FALSE_ALARM || scores[WITH_MESH] == FALSE_ALARM;
}

static void put_faults(const tally *sums, const char *where)
{
    const size_t *with_mesh = sums->scores[WITH_MESH];
    put(stdout, "\nOf %zu faults on %s, %zu are excused.  Of the others,\n", sums->rows, where,
        with_mesh[EXCUSED]);
    for (size_t k = 0; k < JUDGINGS; k++) {
        put(stdout, "  %s the mesh: %zu caught, %zu false passes, %zu inconclusive;\n",
            judging_names[k], sums->scores[k][CAUGHT], sums->scores[k][FALSE_PASS],
            sums->scores[k][UNDECIDED]);
    }
    put(stdout, "  of those caught with it: %zu diagnosed, %zu misdiagnosed, %zu undiagnosed.\n",
        with_mesh[DIAGNOSED], with_mesh[MISDIAGNOSED], with_mesh[UNDIAGNOSED]);
}

static void put_harmless(const tally *sums)
{
    put(stdout, "\nOf %zu harmless changes, %zu fail.\n", sums->rows, sums->failed);
    for (size_t k = 0; k < JUDGINGS; k++) {
        put(stdout, "  %s the mesh: %zu false alarms, %zu inconclusive%s\n", judging_names[k],
            sums->scores[k][FALSE_ALARM], sums->scores[k][UNDECIDED], k == WITH_MESH ? "." : ";");
    }
}

static void put_excuses(const trial *trials, size_t count)
{
    put(stdout, "\nAn excused fault changes the system by no more than a sound solver may:\n");
    for (const trial *row = trials; row < trials + count; row++) {
        if (row->excuse != NULL) {
            put(stdout, "  %s (", row->plan.name);
            if (row->plan.seed != 0) {
                put(stdout, "seed %lu, ", (unsigned long)row->plan.seed);
            }
            put(stdout, row->plan.level == 0 ? "%s levels): %s\n" : "level %s): %s\n",
                level_name(&row->plan), row->excuse);
        }
    }
}

static void put_summary(const trial *trials, size_t count)
{
    tally sums[GROUPS] = {0};
    for (size_t k = 0; k < count; k++) {
        count_trial(&sums[group_of(&trials[k])], &trials[k]);
    }
    const tally *all = &sums[ON_ALL_LEVELS];
    put_excuses(trials, count);
    put_faults(all, "all levels");
    put(stdout, "The truncation error catches %zu, the discretization error %zu, and either %zu.\n",
        all->truncation, all->discretization, all->either);
    put_faults(&sums[ON_ONE_LEVEL], "one level");
    put_harmless(&sums[HARMLESS]);
}

void write_catalogue(const singver_problem *problem, seed_range seeds, output_format format)
{
    const size_t count = count_plans() * ((size_t)(seeds.last - seeds.first) + 1);
    trial *trials = run_trials(problem, seeds.first, count);
    write_rows(trials, count, format);
    if (format == FORMAT_TABLE) {
        put_summary(trials, count);
    }
    free(trials);
}
