/* The part of the page that says what was verified: the command, the problem and the meshes. */
#ifndef SINGVER_ORIGIN_H
#define SINGVER_ORIGIN_H

#include "singver.h"

#include <stdio.h>

typedef struct {
    const char *command_line;         /* from quote_command */
    const singver_level *levels;      /* as singver_verify had them */
    const singver_problem *problem;   /* NULL if there is none */
    const singver_equation *equation; /* NULL unless the kernel is the true one */
    const char *solution;             /* the formulas of --solution, or NULL */
    bool is_run;                      /* singver made the meshes, and ran the solver on them */
    const char *mesh_file;            /* the first of those; NULL for the default one */
} page_origin;

void origin_write(FILE *out, const page_origin *from, const singver_verdict *verdict);

#endif
