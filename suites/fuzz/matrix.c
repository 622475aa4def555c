/* .npy, Matrix Market, Octave's text, delimited text, and the checks that come before matio. */
#include "formats/matfile.h"
#include "input.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MAX_ENTRIES = 1 << 16 };

static void check_matfile(const char *path, size_t size)
{
    const binary_file file = {path, open(path, O_RDONLY | O_CLOEXEC), size};
    matfile_summary summary;
    binary_run parts[2];
    const singver_matrix shape = {.rows = 2, .columns = 3};
    if (matfile_check(&file, 0, &summary, NULL) == SINGVER_OK && summary.is_plain &&
        matfile_locate(&file, &summary, &shape, parts) &&
        parts[0].offset + UINT64_C(6) * parts[0].type.size > size) {
        abort();
    }
    (void)close(file.descriptor);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    const char *path = input_path(bytes, size);
    unsigned char head[MATFILE_HEADER_SIZE] = {0};
    memcpy(head, bytes, size < sizeof head ? size : sizeof head);
    if (matfile_version_of(head, size) != MATFILE_NONE) {
        check_matfile(path, size);
        return 0;
    }
    singver_matrix *matrix = NULL;
    singver_error error = {{0}};
    const singver_status status = singver_matrix_read(&matrix, path, &error);
    check_outcome(status, matrix, &error, path);
    if (matrix != NULL && matrix->rows * matrix->columns <= MAX_ENTRIES) {
        double *entries =
            calloc(matrix_line_count(matrix) * matrix_line_doubles(matrix), sizeof *entries);
        if (entries == NULL || singver_matrix_copy(matrix, entries, NULL) != SINGVER_OK) {
            abort();
        }
        free(entries);
    }
    singver_matrix_free(matrix);
    return 0;
}
