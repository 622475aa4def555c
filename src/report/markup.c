#include "report/markup.h"

#include "report/text.h"

void markup_text(FILE *out, const char *before, const char *text, const char *after)
{
    put(out, "%s", before);
    put_text(out, text, TEXT_MARKUP);
    put(out, "%s", after);
}

void markup_table(FILE *out, table *rows)
{
    put(out, "<div class=\"scroll\">\n");
    table_write_html(rows, out);
    put(out, "</div>\n");
    table_free(rows);
}

void markup_term(FILE *out, const char *term, const char *meaning)
{
    put(out, "<div><dt>%s</dt> <dd>%s</dd></div>\n", term, meaning);
}
