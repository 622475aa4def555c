#include "report/verdict.h"

#include "report/accuracy.h"
#include "report/draft.h"
#include "report/fatal.h"
#include "report/measures.h"
#include "report/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* ---- For a person.  The verdict comes last, where the eye is when the command ends. ---- */

static void put_table(FILE *out, const char *title, table *rows)
{
    if (rows == NULL) {
        return;
    }
    put(out, "%s", title);
    table_write(rows, FORMAT_TABLE, out);
    table_free(rows);
}

const singver_measures *verdict_main_level(const singver_verdict *verdict)
{
    const size_t level = singver_finding_level(singver_verdict_finding(verdict, 1));
    return &verdict->levels[(level > 0 ? level : verdict->level_count) - 1];
}

static void put_metrics(const singver_verdict *verdict, FILE *out)
{
    const singver_measures *levels = verdict->levels;
    const size_t count = verdict->level_count;
    put_table(out, "", levels_table(levels, count));
    put_table(out, "\n", checks_table(levels, count));
    char *legend = marks_legend(levels, count);
    if (legend != NULL) {
        put(out, "%s\n", legend);
        free(legend);
    }
    put_table(out, "\nSingular values at the cut, and the smallest wrong entry that would show:\n",
              ranks_table(levels, count));
}

static void write_text(const singver_verdict *verdict, FILE *out)
{
    if (verdict_summaries(verdict) != NULL) {
        put_table(out,
                  "The largest error of each class of entry and of the reference, over the "
                  "diagonal:\n",
                  accuracy_table(verdict));
        put_table(
            out,
            "\nThe error in the answer, and in the parts that decide it, over their own size:\n",
            cost_table(verdict));
        put(out, "%s", is_any_rescaled(verdict) ? RESCALED_NOTE "\n" : "");
    } else {
        put_metrics(verdict, out);
    }
    const singver_measures *suspected = verdict_main_level(verdict);
    if (suspected->suspect_count > 0) {
        put_suspects(out, suspected);
    }
    put(out, "\nVerdict: %s\n", singver_outcome_name(verdict->outcome));
    put_wrapped(out, "", verdict->reasons[0]);
    put_wrapped(out, "Next: ", verdict->advice);
    put(out, "%s", verdict->reason_count > 1 ? "\nAlso:\n" : "");
    for (size_t k = 1; k < verdict->reason_count; k++) {
        put_wrapped(out, "  - ", verdict->reasons[k]);
    }
}

/* ---- CSV: a row for each level ---- */

static char *joined_reasons(const singver_verdict *verdict)
{
    draft text;
    FILE *out = draft_open(&text);
    for (size_t k = 0; k < verdict->reason_count; k++) {
        put(out, "%s%s", k > 0 ? " " : "", verdict->reasons[k]);
    }
    return draft_close(&text);
}

static void add_level(table *rows, const singver_measures *level)
{
    table_text(rows, level->name);
    table_integer(rows, level->n);
    table_real(rows, level->h);
    add_rank(rows, level);
    for (singver_metric metric = 0; metric < SINGVER_METRIC_COUNT; metric++) {
        table_real(rows, level->value[metric]);
        table_real(rows, level->order[metric]);
    }
    table_real(rows, level->last_kept);
    table_real(rows, level->first_dropped);
    table_real(rows, level->smallest_fault);
    table_text(rows, level->precision);
    if (level->suspect_count > 0) {
        add_suspect(rows, &level->suspects[0], FORMAT_CSV);
    }
    for (int cell = 0; cell < 4 && level->suspect_count == 0; cell++) {
        table_blank(rows);
    }
}

static void write_csv(const singver_verdict *verdict, FILE *out)
{
    /* clang-format off */
    static const table_column columns[] = {
        {.name = "path"}, {.name = "n"}, {.name = "h"}, {.name = "rank"},
        {.name = "truncation"}, {.name = "truncation_order"},
        {.name = "discretization"}, {.name = "discretization_order"},
        {.name = "residual"}, {.name = "residual_order"},
        {.name = "left_out"}, {.name = "left_out_order"},
        {.name = "asymmetry"}, {.name = "asymmetry_order"},
        {.name = "entry_error"}, {.name = "entry_error_order"},
        {.name = "last_kept"}, {.name = "first_dropped"},
        {.name = "smallest_fault"}, {.name = "precision"},
        {.name = "suspect"}, {.name = "row"}, {.name = "column"}, {.name = "relative_error"},
        {.name = "verdict"}, {.name = "diagnosis"}, {.name = "reasons"}};
    /* clang-format on */
    _Static_assert(SINGVER_METRIC_COUNT == 6, "each metric has two columns above");
    const accuracy_summary *summaries = verdict_summaries(verdict);
    table_column all[COUNT(columns) + ACCURACY_COLUMNS];
    memcpy(all, columns, sizeof columns);
    memcpy(all + COUNT(columns), accuracy_columns, sizeof accuracy_columns);
    table *rows = table_new(all, summaries != NULL ? COUNT(all) : COUNT(columns));
    char *reasons = joined_reasons(verdict);
    for (size_t i = 0; i < verdict->level_count; i++) {
        add_level(rows, &verdict->levels[i]);
        table_text(rows, singver_outcome_name(verdict->outcome));
        table_text(rows, verdict->diagnosis);
        table_text(rows, i + 1 == verdict->level_count ? reasons : NULL);
        if (summaries != NULL) {
            add_accuracy(rows, &summaries[i]);
        }
    }
    table_write(rows, FORMAT_CSV, out);
    table_free(rows);
    free(reasons);
}

/* ---- JSON ---- */

static json_t *finding_json(const singver_verdict *verdict, size_t index)
{
    const singver_finding *item = singver_verdict_finding(verdict, index);
    const size_t level = singver_finding_level(item);
    json_t *object = json_object();
    json_put(object, "code", json_of_text(singver_finding_code(item)));
    json_put(object, "weight", json_of_text(singver_weight_name(singver_finding_weight(item))));
    json_put(object, "level", json_of_text(level > 0 ? verdict->levels[level - 1].name : NULL));
    if (singver_finding_metric(item) != NULL) {
        json_put(object, "metric", json_of_text(singver_finding_metric(item)));
    }
    double value = 0;
    const char *name = NULL;
    for (size_t k = 1; (name = singver_finding_number(item, k, &value)) != NULL; k++) {
        const bool is_count = value >= 0 && value < 1e15 && value == floor(value);
        json_put(object, name, is_count ? json_of_count((size_t)value) : json_of_real(value));
    }
    json_put(object, "text", json_of_text(verdict->reasons[index - 1]));
    return object;
}

static json_t *findings_json(const singver_verdict *verdict)
{
    json_t *list = json_array();
    for (size_t k = 1; k <= verdict->reason_count; k++) {
        json_push(list, finding_json(verdict, k));
    }
    return list;
}

static void write_json(const singver_verdict *verdict, FILE *out)
{
    json_t *levels = json_array();
    for (size_t i = 0; i < verdict->level_count; i++) {
        json_t *level = measures_json(&verdict->levels[i]);
        json_put(level, "orders", orders_json(&verdict->levels[i]));
        if (verdict_summaries(verdict) != NULL) {
            put_accuracy_json(level, &verdict_summaries(verdict)[i]);
        }
        json_push(levels, level);
    }
    json_t *document = json_object();
    json_put(document, "verdict", json_of_text(singver_outcome_name(verdict->outcome)));
    json_put(document, "reasons", json_of_texts(verdict->reasons, verdict->reason_count));
    json_put(document, "diagnosis", json_of_text(verdict->diagnosis));
    json_put(document, "advice", json_of_text(verdict->advice));
    json_put(document, "expected_order", json_of_real(verdict->expected_order));
    json_put(document, "orders", orders_json(&verdict->levels[verdict->level_count - 1]));
    json_put(document, "levels", levels);
    json_put(document, "findings", findings_json(verdict));
    json_write(out, document);
}

void verdict_write(const singver_verdict *verdict, output_format format, FILE *out)
{
    switch (format) {
    case FORMAT_TABLE:
        write_text(verdict, out);
        break;
    case FORMAT_CSV:
        write_csv(verdict, out);
        break;
    case FORMAT_JSON:
        write_json(verdict, out);
        break;
    }
}
