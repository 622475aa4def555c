/* Scratch files and assertions that the mesh suites share. */
#ifndef SUITES_MESHES_SUPPORT_H
#define SUITES_MESHES_SUPPORT_H

#include "formats/text.h"

#include <criterion/criterion.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* Fixtures: each test runs in an empty folder of its own. */
void enter_scratch(void);
void leave_scratch(void);

void save_bytes(const char *path, const void *bytes, size_t size);
void save_text(const char *path, const char *text);
text_file load_bytes(const char *path);

typedef struct {
    char text[4096];
} file_path;

file_path sample_path(const char *name);

/* A file under $SINGVER_SHARED; skips the test if that is unset. */
file_path shared_path(const char *folder, const char *name);

singver_mesh *read_mesh(const char *path);

void expect_words(const singver_error *error, const char *words);

/* The message must start with the path and hold the words. */
void expect_mesh_refused(const char *path, const char *words);

/* The same corners, within `tolerance`, in the same order; the same tags if `compare_tags`. */
void expect_same_triangles(const singver_mesh *a, const singver_mesh *b, double tolerance,
                           bool compare_tags);

#endif
