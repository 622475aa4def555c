/* Usage: exported MATRIX TABLE.  Succeeds if the files hold the level that exports.sh describes. */
#include "singver.h"

#include <stdio.h>

static bool holds(const char *path, size_t columns, bool is_complex, const double *expected)
{
    singver_matrix *matrix = NULL;
    singver_error error = {"the contents are wrong"};
    double found[18];
    bool is_right = singver_matrix_read(&matrix, path, &error) == SINGVER_OK &&
                    singver_matrix_rows(matrix) == 3 && singver_matrix_columns(matrix) == columns &&
                    singver_matrix_is_complex(matrix) == is_complex &&
                    singver_matrix_copy(matrix, found, &error) == SINGVER_OK;
    for (size_t k = 0; is_right && k < 3 * columns * (is_complex ? 2 : 1); k++) {
        is_right = found[k] == expected[k];
    }
    if (!is_right) {
        (void)fprintf(stderr, "%s: %s\n", path, error.message);
    }
    singver_matrix_free(matrix);
    return is_right;
}

int main(int count, char **arguments)
{
    static const double table[] = {2, 1, 2, 3, 4, 3};
    double entries[18];
    for (size_t k = 1; k <= 9; k++) {
        entries[2 * k - 2] = (double)k;
        entries[2 * k - 1] = 1 / (double)k;
    }
    return !(count == 3 && holds(arguments[1], 3, true, entries) &&
             holds(arguments[2], 2, false, table));
}
