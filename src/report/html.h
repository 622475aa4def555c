/* A verdict as one HTML page that needs no other file and runs no script. */
#ifndef SINGVER_HTML_H
#define SINGVER_HTML_H

#include "report/origin.h"
#include "singver.h"

/* The caller frees the text. */
char *html_text(const singver_verdict *verdict, const page_origin *from);
char *html_without_verdict(const char *run_name, const char *reason);

/* Whether a file that opens so came from one of those. */
bool html_is_ours(const char *opening);

#endif
