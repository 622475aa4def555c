/* What was measured on the levels, as tables and as JSON.  The caller frees the results. */
#ifndef SINGVER_MEASURES_H
#define SINGVER_MEASURES_H

#include "report/table.h"
#include "singver.h"

/* "entry error", where singver_metric_name has "entry_error". */
const char *metric_label(singver_metric metric);

/* Three tables for a person, with a row for each level: the paper's two metrics, the other metrics,
 * and the singular values on both sides of the cut.  The last two are NULL if they would be empty.
 */
table *levels_table(const singver_measures *levels, size_t count);
table *checks_table(const singver_measures *levels, size_t count);
table *ranks_table(const singver_measures *levels, size_t count);

/* What the marks in those tables mean, or NULL if they have none. */
char *marks_legend(const singver_measures *levels, size_t count);

void add_rank(table *rows, const singver_measures *level);

/* A suspect takes four cells: its kind, row, column and relative error. */
void add_suspect(table *rows, const singver_suspect *suspect, output_format format);
table *suspects_table(const singver_measures *level, size_t most, output_format format);
void put_suspects(FILE *out, const singver_measures *level); /* the worst few, as text */

json_t *measures_json(const singver_measures *level);
json_t *orders_json(const singver_measures *level);

#endif
