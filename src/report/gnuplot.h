/* What the plots share: their frame and pens, and running gnuplot.  A script holds numbers and
 * constants only, so no text of the user's can become a command. */
#ifndef SINGVER_GNUPLOT_H
#define SINGVER_GNUPLOT_H

#include <stdbool.h>
#include <stdio.h>

/* Colours that survive colour blindness, each with a symbol that survives a grey printer.  The
 * symbol's number is that of its hollow form; the next number is the filled one. */
typedef struct {
    const char *colour;
    int symbol;
} gnuplot_pen;
enum { PEN_COUNT = 6 };
extern const gnuplot_pen pens[PEN_COUNT];

/* What a logarithmic axis must hold; it starts as {INFINITY, 0}. */
typedef struct {
    double least, most;
} value_range;

bool has_logarithm(double value);
void widen(value_range *span, double value);

/* An empty script; the commands that size the picture; and those for its vertical axis. */
FILE *gnuplot_script(void);
void gnuplot_frame(FILE *script, size_t key_entries);
void gnuplot_decades(FILE *script, value_range span);

/* Runs the script and closes it.  Writes a <figure> with the caption, which is markup, or a
 * paragraph that says why there is none.  No two plots of a page may have the same name. */
void gnuplot_draw(FILE *out, FILE *script, const char *name, const char *caption);

#endif
