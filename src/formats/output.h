/* Writing a file whole or not at all.  Messages name the file. */
#ifndef SINGVER_OUTPUT_H
#define SINGVER_OUTPUT_H

#include "status.h"

#include <stdio.h>

typedef struct {
    FILE *stream;    /* single writes need no check: output_commit reports any that failed */
    char *target;    /* with symbolic links followed */
    char *temporary; /* NULL for a pipe or a device, which is written directly */
} output_file;

/* Has `note` told of each temporary file from now on, so that a program can remove it when it is
 * interrupted. */
void output_watch(void (*note)(const char *temporary));

singver_status output_open(output_file *output, const char *path, singver_error *error);

/* Has the disk start on what has been written, so that the commit has less to wait for.  This is
 * only a hint. */
void output_hasten(FILE *stream);

/* Puts the file in place.  Whether or not this succeeds, `output` is closed. */
singver_status output_commit(output_file *output, singver_error *error);

/* Leaves the target as it was.  Harmless on `{0}`, after a commit and after a failed open. */
void output_discard(output_file *output);

#endif
