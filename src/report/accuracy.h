/* What was measured with the true kernel, as tables and as JSON.  The caller frees the results. */
#ifndef SINGVER_REPORT_ACCURACY_H
#define SINGVER_REPORT_ACCURACY_H

#include "report/table.h"
#include "words/results.h"

/* A row for each level: the largest error of each class and of the reference; and the errors of the
 * answer and its parts. */
table *accuracy_table(const singver_verdict *verdict);
table *cost_table(const singver_verdict *verdict);

/* Then the figures need this note. */
bool is_any_rescaled(const singver_verdict *verdict);
#define RESCALED_NOTE                                                                              \
    "These figures hold only after a fitted factor, not a usual one, is divided out."

/* Every column that is known of the worst pairs of triangles. */
table *pairs_table(const accuracy_summary *level);

/* The columns that a level's row gains in CSV, and their cells. */
enum { ACCURACY_COLUMNS = SINGVER_CLASS_COUNT + 1 + SINGVER_ANSWER_COUNT };
extern const table_column accuracy_columns[ACCURACY_COLUMNS];
void add_accuracy(table *rows, const accuracy_summary *level);

/* Adds the keys that a level gains in JSON. */
void put_accuracy_json(json_t *object, const accuracy_summary *level);

#endif
