/* Choosing a variable in a file that may hold several. */
#ifndef SINGVER_VARIABLES_H
#define SINGVER_VARIABLES_H

#include "status.h"

/* A named variable comes before all.  A scalar, such as a frequency, is taken only if alone. */
typedef enum { VARIABLE_OTHER, VARIABLE_SCALAR, VARIABLE_ARRAY, VARIABLE_WANTED } variable_kind;

typedef struct {
    const char *wanted; /* NULL for the only matrix */
    variable_kind best;
    size_t count, best_count;
    bool wanted_is_other;
    char best_name[64];
    char names[512];
} variable_choice;

/* Returns whether this variable is the best so far. */
bool variable_offer(variable_choice *choice, const char *name, variable_kind kind);

/* Refuses, with the names, unless exactly one variable was the best. */
singver_status variable_decide(const variable_choice *choice, singver_error *error);

#endif
