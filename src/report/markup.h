/* The pieces of HTML that the parts of the page share. */
#ifndef SINGVER_MARKUP_H
#define SINGVER_MARKUP_H

#include "report/table.h"

/* `before` and `after` are markup; `text` may be any bytes, and stays text. */
void markup_text(FILE *out, const char *before, const char *text, const char *after);

/* Writes the table, and frees it.  One that is too wide scrolls inside the page. */
void markup_table(FILE *out, table *rows);

/* An item of a <dl> that says what a column or a mark means.  Both strings are markup. */
void markup_term(FILE *out, const char *term, const char *meaning);

#endif
