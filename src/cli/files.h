/* What the commands do to files and folders.  These functions give up where they fail. */
#ifndef SINGVER_FILES_H
#define SINGVER_FILES_H

#include <stdbool.h>
#include <stddef.h>

/* Whether both exist and are one regular file.  Either may be NULL. */
bool is_same_file(const char *one, const char *other);

/* Makes the folder, and any that are missing above it. */
void make_folder(const char *path);

/* Gives up now, before long work, if `path` could not be written later.  It may be NULL. */
void check_writable(const char *path);

/* Gives up if the value of `option` names the input file, which may be "file.mat:NAME". */
void check_not_input(const char *option, const char *output, const char *input);

/* Gives up if anything that was put there has been lost. */
void flush_standard_output(void);

typedef struct {
    const char *path; /* NULL if the document is not wanted */
    char *text;
} document;

/* Each is written whole, and none is put in place until all are written.  Frees the texts. */
void save_documents(const document *documents, size_t count);

#endif
