#include "report/accuracy.h"

const table_column accuracy_columns[ACCURACY_COLUMNS] = {
    {.name = "self"},
    {.name = "edge"},
    {.name = "vertex"},
    {.name = "apart"},
    {.name = "reference_error", .heading = "reference"},
    {.name = "current"},
    {.name = "cross_section", .heading = "cross-section"},
    {.name = "radiating"},
    {.name = "loops"},
    {.name = "far"}};

static void add_classes(table *rows, const accuracy_summary *level)
{
    for (singver_class kind = 0; kind < SINGVER_CLASS_COUNT; kind++) {
        table_real(rows, level->error[kind]);
    }
}

static void add_answer(table *rows, const accuracy_summary *level)
{
    for (singver_answer kind = 0; kind < SINGVER_ANSWER_COUNT; kind++) {
        table_real(rows, level->answer[kind]);
    }
}

void add_accuracy(table *rows, const accuracy_summary *level)
{
    add_classes(rows, level);
    table_real(rows, level->reference_error);
    add_answer(rows, level);
}

table *accuracy_table(const singver_verdict *verdict)
{
    const table_column *own = accuracy_columns;
    const table_column columns[] = {
        {.name = "level"}, {.name = "n"}, own[0], own[1], own[2], own[3], own[4]};
    table *rows = table_new(columns, COUNT(columns));
    for (size_t i = 0; i < verdict->level_count; i++) {
        table_text(rows, verdict->levels[i].name);
        table_integer(rows, verdict->levels[i].n);
        add_classes(rows, &verdict_summaries(verdict)[i]);
        table_real(rows, verdict_summaries(verdict)[i].reference_error);
    }
    return rows;
}

table *cost_table(const singver_verdict *verdict)
{
    const table_column *own = accuracy_columns + SINGVER_CLASS_COUNT + 1;
    const table_column columns[] = {{.name = "level"}, own[0], own[1], own[2], own[3], own[4]};
    table *rows = table_new(columns, COUNT(columns));
    for (size_t i = 0; i < verdict->level_count; i++) {
        table_text(rows, verdict->levels[i].name);
        add_answer(rows, &verdict_summaries(verdict)[i]);
    }
    return rows;
}

bool is_any_rescaled(const singver_verdict *verdict)
{
    bool is_rescaled = false;
    for (size_t i = 0; i < verdict->level_count; i++) {
        is_rescaled |= !verdict_summaries(verdict)[i].factor.is_usual;
    }
    return is_rescaled;
}

table *pairs_table(const accuracy_summary *level)
{
    static const table_column columns[] = {
        {.name = "test_triangle"}, {.name = "trial_triangle"}, {.name = "class"},
        {.name = "row"},           {.name = "column"},         {.name = "error"},
        {.name = "distance"},      {.name = "clearance"},      {.name = "least_angle"},
        {.name = "largest_angle"}, {.name = "tilt"},           {.name = "size_ratio"}};
    table *rows = table_new(columns, COUNT(columns));
    for (const wrong_pair *pair = level->pairs; pair < level->pairs + level->pair_count; pair++) {
        const double reals[] = {pair->error,       pair->distance,      pair->clearance,
                                pair->least_angle, pair->largest_angle, pair->tilt,
                                pair->size_ratio};
        table_integer(rows, pair->triangles[0]);
        table_integer(rows, pair->triangles[1]);
        table_text(rows, singver_class_name(pair->kind));
        table_integer(rows, pair->row);
        table_integer(rows, pair->column);
        for (size_t k = 0; k < COUNT(reals); k++) {
            table_real(rows, reals[k]);
        }
    }
    return rows;
}

void put_accuracy_json(json_t *object, const accuracy_summary *level)
{
    json_t *accuracy = json_object();
    for (singver_class kind = 0; kind < SINGVER_CLASS_COUNT; kind++) {
        json_put(accuracy, singver_class_name(kind), json_of_real(level->error[kind]));
    }
    json_put(object, "accuracy", accuracy);
    json_put(object, "reference_error", json_of_real(level->reference_error));
    json_t *cost = json_object(), *parts = json_object();
    for (singver_answer kind = 0; kind < SINGVER_ANSWER_COUNT; kind++) {
        json_put(kind < SINGVER_RADIATING ? cost : parts, singver_answer_name(kind),
                 json_of_real(level->answer[kind]));
    }
    json_put(object, "cost", cost);
    json_put(object, "parts", parts);
    table *pairs = pairs_table(level);
    json_put(object, "worst_pairs", table_json(pairs));
    table_free(pairs);
}
