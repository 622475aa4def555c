/* The text format that Octave's `save` writes by default. */
#ifndef SINGVER_OCTAVE_H
#define SINGVER_OCTAVE_H

#include "text.h"

/* Whether "# name:" and "# type:" stand among the comments at the top of the text. */
bool octave_has_header(const text_file *text);

/* `name` is NULL for the only matrix. */
singver_status octave_read(singver_matrix **matrix, text_file *text, const char *name,
                           singver_error *error);

#endif
