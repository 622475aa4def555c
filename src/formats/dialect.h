/* Which characters separate the values of a table, and which is the decimal mark. */
#ifndef SINGVER_DIALECT_H
#define SINGVER_DIALECT_H

#include "preamble.h"

typedef struct {
    char delimiter; /* ' ' stands for any run of spaces and tabs */
    char point;
} dialect;

/* Judges by all the rows from the text's position on.  Refuses commas that have two readings. */
singver_status dialect_detect(const text_file *text, const preamble *heading, dialect *found,
                              singver_error *error);

#endif
