#include "cli/mutate_catalogue.h"

#include "paper/order.h"
#include "report/fatal.h"
#include "report/text.h"

#include <stdlib.h>

enum { WITHOUT_MESH, WITH_MESH };
static const char *const judging_names[JUDGINGS] = {"without the mesh", "with the mesh"};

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
    tally scores;
    size_t truncation, discretization, either;
} group_tally;

static const char *name_of_row(job *work, size_t row, const void *problem)
{
    return row < count_plans() ? plan_mutant(work, row, 0, problem).name : NULL;
}

static void try_row(job *work, size_t row, uint32_t seed, const void *problem, void *kept)
{
    const mutant_plan plan = plan_mutant(work, row, seed, problem);
    const mutant_ladder built = build_mutant(work, &plan);
    trial *result = kept;
    *result = (trial){.plan = plan,
                      .change = built.change,
                      .change_order = built.change_order,
                      .excuse = built.truth.excuse};
    for (size_t k = 0; k < JUDGINGS; k++) {
        const brief_verdict verdict = judge_mutant(work, &built, k == WITH_MESH);
        result->verdicts[k] = verdict;
        result->scores[k] =
            score_verdict(built.truth, k == WITH_MESH, verdict.outcome, verdict.diagnosis);
    }
    result->is_diagnosis_true =
        is_true_diagnosis(built.truth, result->verdicts[WITH_MESH].diagnosis);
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
    table_text(rows, row->plan.name);
    for (singver_metric m = SINGVER_TRUNCATION; m <= SINGVER_DISCRETIZATION; m++) {
        table_text(rows, !detects(row, m) ? (is_fault ? "missed" : "quiet")
                         : is_fault       ? "caught"
                                          : "alarm");
    }
    add_verdicts(rows, row->verdicts, row->is_diagnosis_true);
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
    add_seed(rows, plan->seed);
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

static void count_trial(group_tally *sums, const trial *row)
{
    count_scores(&sums->scores, row->scores);
    sums->truncation += detects(row, SINGVER_TRUNCATION);
    sums->discretization += detects(row, SINGVER_DISCRETIZATION);
    sums->either += detects(row, SINGVER_TRUNCATION) || detects(row, SINGVER_DISCRETIZATION);
}

static void put_faults(const tally *sums, const char *where)
{
    put(stdout, "\nOf %zu faults on %s, %zu are excused.  Of the others,\n", sums->rows, where,
        sums->scores[WITH_MESH][EXCUSED]);
    for (size_t k = 0; k < JUDGINGS; k++) {
        put_caught(sums, k, judging_names[k]);
    }
    put_diagnosed(sums, WITH_MESH, "with it");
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
    group_tally sums[GROUPS] = {0};
    for (size_t k = 0; k < count; k++) {
        count_trial(&sums[group_of(&trials[k])], &trials[k]);
    }
    const group_tally *all = &sums[ON_ALL_LEVELS];
    put_excuses(trials, count);
    put_faults(&all->scores, "all levels");
    put(stdout, "The truncation error catches %zu, the discretization error %zu, and either %zu.\n",
        all->truncation, all->discretization, all->either);
    put_faults(&sums[ON_ONE_LEVEL].scores, "one level");
    put_harmless(&sums[HARMLESS].scores, judging_names);
}

void write_catalogue(job *work, const singver_problem *problem, trial_request asked)
{
    size_t count = 0;
    trial *trials = run_trials(work, (trial_source){name_of_row, try_row, problem, sizeof(trial)},
                               asked, &count);
    write_rows(trials, count, asked.format);
    if (asked.format == FORMAT_TABLE) {
        put_summary(trials, count);
    }
    free(trials);
}
