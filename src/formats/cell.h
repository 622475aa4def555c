/* One value in a table of text. */
#ifndef SINGVER_CELL_H
#define SINGVER_CELL_H

#include "text.h"

typedef struct {
    double value[2];
    bool is_complex;
    bool is_loose; /* written as "1 -2i", which could also be two values */
} cell;

/* Reads 1.5, (1.5,2), 1.5+2i, (1.5+2j), 1.5 + 2im or 2i, and returns what follows, or NULL. */
const char *cell_parse(const char *cursor, char point, cell *result);

/* Says why `start`, up to one of `stops`, is not a number. */
singver_status cell_refuse(const text_file *text, const char *start, const char *stops,
                           singver_error *error);

/* Refuses a file that stops, with no line ending, in a number shorter than the fixed format of
 * those before it.  The numbers start at offset `first`. */
singver_status cell_check_last(const text_file *text, size_t first, char point,
                               singver_error *error);

#endif
