/* A verdict as one HTML page that needs no other file and runs no script. */
#ifndef SINGVER_HTML_H
#define SINGVER_HTML_H

#include "singver.h"

/* `levels` and `problem`, which may be NULL, are what was verified.  The caller frees the text. */
char *html_text(const singver_verdict *verdict, const singver_level *levels,
                const singver_problem *problem);

#endif
