#include "report/measures.h"

#include "report/fatal.h"
#include "report/text.h"

#include <math.h>

const char *metric_label(singver_metric metric)
{
    return metric == SINGVER_LEFT_OUT      ? "left out"
           : metric == SINGVER_ENTRY_ERROR ? "entry error"
                                           : singver_metric_name(metric);
}

static bool is_rounding(const singver_measures *level, singver_metric metric)
{
    return level->is_rounding[metric] && !isnan(level->value[metric]);
}

/* The order of rounding errors would only mislead a person. */
static void add_metric(table *rows, const singver_measures *level, singver_metric metric)
{
    table_real(rows, level->value[metric]);
    table_mark(rows, is_rounding(level, metric) ? "*" : NULL);
    table_real(rows, is_rounding(level, metric) ? NAN : level->order[metric]);
}

/* A ladder that holds a NaN is turned down before any rank is sought. */
static bool has_rank(const singver_measures *level)
{
    return level->rank > 0 || level->rank_is_clear;
}

void add_rank(table *rows, const singver_measures *level)
{
    if (has_rank(level)) {
        table_integer(rows, level->rank);
        table_mark(rows, level->rank_is_clear ? NULL : "?");
    } else {
        table_blank(rows);
    }
}

table *levels_table(const singver_measures *levels, size_t count)
{
    static const table_column columns[] = {
        {.name = "level"},           {.name = "n"},
        {.name = "h", .style = 'g'}, {.name = "rank"},
        {.name = "truncation"},      {.name = "order", .style = 'f'},
        {.name = "discretization"},  {.name = "order", .style = 'f'}};
    table *rows = table_new(columns, COUNT(columns));
    for (const singver_measures *level = levels; level < levels + count; level++) {
        table_text(rows, level->name);
        table_integer(rows, level->n);
        table_real(rows, level->h);
        add_rank(rows, level);
        add_metric(rows, level, SINGVER_TRUNCATION);
        add_metric(rows, level, SINGVER_DISCRETIZATION);
    }
    return rows;
}

static bool is_measured(const singver_measures *levels, size_t count, singver_metric metric)
{
    for (size_t i = 0; i < count; i++) {
        if (!isnan(levels[i].value[metric])) {
            return true;
        }
    }
    return false;
}

table *checks_table(const singver_measures *levels, size_t count)
{
    table_column columns[1 + 2 * SINGVER_METRIC_COUNT] = {{.name = "n"}};
    singver_metric shown[SINGVER_METRIC_COUNT];
    size_t shown_count = 0;
    for (singver_metric metric = SINGVER_RESIDUAL; metric < SINGVER_METRIC_COUNT; metric++) {
        if (is_measured(levels, count, metric)) {
            columns[1 + 2 * shown_count] = (table_column){.name = metric_label(metric)};
            columns[2 + 2 * shown_count] = (table_column){.name = "order", .style = 'f'};
            shown[shown_count++] = metric;
        }
    }
    if (shown_count == 0) {
        return NULL;
    }
    table *rows = table_new(columns, 1 + 2 * shown_count);
    for (const singver_measures *level = levels; level < levels + count; level++) {
        table_integer(rows, level->n);
        for (size_t k = 0; k < shown_count; k++) {
            add_metric(rows, level, shown[k]);
        }
    }
    return rows;
}

table *ranks_table(const singver_measures *levels, size_t count)
{
    static const table_column columns[] = {{.name = "n"},
                                           {.name = "last kept"},
                                           {.name = "first dropped"},
                                           {.name = "smallest fault"},
                                           {.name = "entries"}};
    if (!is_measured(levels, count, SINGVER_DISCRETIZATION)) {
        return NULL;
    }
    table *rows = table_new(columns, COUNT(columns));
    for (const singver_measures *level = levels; level < levels + count; level++) {
        table_integer(rows, level->n);
        table_real(rows, level->last_kept);
        table_real(rows, level->first_dropped);
        table_real(rows, level->smallest_fault);
        table_text(rows, level->precision);
    }
    return rows;
}

char *marks_legend(const singver_measures *levels, size_t count)
{
    bool has_rounding = false;
    bool has_doubt = false;
    for (const singver_measures *level = levels; level < levels + count; level++) {
        has_doubt |= has_rank(level) && !level->rank_is_clear;
        for (singver_metric metric = 0; metric < SINGVER_METRIC_COUNT; metric++) {
            has_rounding |= is_rounding(level, metric);
        }
    }
    if (!has_rounding && !has_doubt) {
        return NULL;
    }
    return printed("%s%s%s", has_rounding ? "* at the level of rounding" : "",
                   has_rounding && has_doubt ? "    " : "",
                   has_doubt ? "? no clear gap in the singular values" : "");
}

typedef struct {
    const char *keyword, *label;
} suspect_names;

static suspect_names names_of(singver_suspect_kind kind)
{
    static const suspect_names names[] = {
        [SINGVER_WRONG_ENTRY] = {"entry", "entry of A"},
        [SINGVER_WRONG_ROW] = {"row", "row of A"},
        [SINGVER_WRONG_COLUMN] = {"column", "column of A"},
        [SINGVER_WRONG_RHS] = {"rhs", "entry of b"},
        [SINGVER_WRONG_ROW_OR_RHS] = {"row_or_rhs", "row of A, or entry of b"}};
    return names[kind];
}

static void add_index(table *rows, size_t index)
{
    if (index > 0) {
        table_integer(rows, index);
    } else {
        table_blank(rows);
    }
}

void add_suspect(table *rows, const singver_suspect *suspect, output_format format)
{
    const suspect_names names = names_of(suspect->kind);
    table_text(rows, format == FORMAT_TABLE ? names.label : names.keyword);
    add_index(rows, suspect->row);
    add_index(rows, suspect->column);
    table_real(rows, suspect->relative_error);
}

table *suspects_table(const singver_measures *level, size_t most, output_format format)
{
    static const table_column columns[] = {{.name = "kind", .heading = "suspect"},
                                           {.name = "row"},
                                           {.name = "column"},
                                           {.name = "relative_error", .heading = "relative error"}};
    table *rows = table_new(columns, COUNT(columns));
    for (size_t k = 0; k < level->suspect_count && k < most; k++) {
        add_suspect(rows, &level->suspects[k], format);
    }
    return rows;
}

void put_suspects(FILE *out, const singver_measures *level)
{
    enum { SHOWN = 10 };
    put(out, "\nSuspects in ");
    put_text(out, level->name, TEXT_PLAIN);
    put(out, ", counting from 1:\n");
    table *rows = suspects_table(level, SHOWN, FORMAT_TABLE);
    table_write(rows, FORMAT_TABLE, out);
    table_free(rows);
    if (level->suspect_count > SHOWN) {
        put(out, "and %zu more, which --format json lists\n", level->suspect_count - SHOWN);
    }
}

json_t *orders_json(const singver_measures *level)
{
    json_t *orders = json_object();
    for (singver_metric metric = 0; metric < SINGVER_METRIC_COUNT; metric++) {
        json_put(orders, singver_metric_name(metric), json_of_real(level->order[metric]));
    }
    return orders;
}

static void put_rank(json_t *object, const singver_measures *level)
{
    json_put(object, "rank_is_clear", json_boolean(level->rank_is_clear));
    json_put(object, "last_kept", json_of_real(level->last_kept));
    json_put(object, "first_dropped", json_of_real(level->first_dropped));
    json_put(object, "constraint_rows", json_of_count(level->constraint_rows));
    json_t *values = json_array();
    for (size_t k = 0; k < level->singular_value_count; k++) {
        json_push(values, json_of_real(level->singular_values[k]));
    }
    json_put(object, "singular_values", values);
}

json_t *measures_json(const singver_measures *level)
{
    json_t *object = json_object();
    json_put(object, "path", json_of_text(level->name));
    json_put(object, "rows", json_of_count(level->rows));
    json_put(object, "n", json_of_count(level->n));
    json_put(object, "h", json_of_real(level->h));
    json_put(object, "rank", has_rank(level) ? json_of_count(level->rank) : json_null());
    json_t *rounding = json_array();
    for (singver_metric metric = 0; metric < SINGVER_METRIC_COUNT; metric++) {
        json_put(object, singver_metric_name(metric), json_of_real(level->value[metric]));
        if (is_rounding(level, metric)) {
            json_push(rounding, json_of_text(singver_metric_name(metric)));
        }
    }
    json_put(object, "at_rounding", rounding);
    json_put(object, "precision", json_of_text(level->precision));
    json_put(object, "smallest_fault", json_of_real(level->smallest_fault));
    put_rank(object, level);
    table *suspects = suspects_table(level, level->suspect_count, FORMAT_JSON);
    json_put(object, "suspects", table_json(suspects));
    table_free(suspects);
    return object;
}
