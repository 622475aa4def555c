/* A table with named columns.  Cells are added from left to right, row after row:
 *
 *     static const table_column columns[] = {{.name = "case"}, {.name = "h", .style = 'g'}};
 *     table *cases = table_new(columns, COUNT(columns));
 *     table_text(cases, "line/1a");
 *     table_real(cases, 0.25);
 *     table_write(cases, format, stdout);
 *     table_free(cases);
 */
#ifndef SINGVER_TABLE_H
#define SINGVER_TABLE_H

#include "report/json.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

typedef enum { FORMAT_TABLE, FORMAT_CSV, FORMAT_JSON } output_format;

typedef struct {
    const char *name;    /* in CSV and JSON */
    const char *heading; /* for a person; default: the name */
    /* How a person sees a real: 'e' (default) 1.235e-03, 'f' 2.00, or 'g' 0.0625.  CSV has ten
     * significant digits, and JSON all of them. */
    char style;
} table_column;

typedef struct table table;

/* The columns are copied, their strings are not. */
table *table_new(const table_column *columns, size_t count);
void table_free(table *self);

void table_text(table *self, const char *text); /* any bytes, copied; NULL is a blank */
void table_integer(table *self, size_t value);
void table_real(table *self, double value); /* NaN is a blank */
void table_blank(table *self);              /* "-" for a person, empty in CSV, null in JSON */

/* Appends a constant, such as "*", to the latest cell as a person sees it. */
void table_mark(table *self, const char *mark);

void table_write(const table *self, output_format format, FILE *out);
void table_write_html(const table *self, FILE *out);
json_t *table_json(const table *self); /* an array with an object for each row */

#endif
