#include "stored.h"

#include "pages.h"

#include <stdlib.h>

singver_status stored_adopt(singver_matrix **matrix, singver_matrix shape, double *entries,
                            singver_error *error)
{
    shape.is_concurrent = true;
    shape.entries = entries;
    shape.stride = matrix_line_doubles(&shape);
    shape.state = entries;
    shape.release = free;
    return matrix_new(matrix, &shape, error);
}

static void release_sparse(void *state)
{
    sparse_lines *sparse = state;
    free(sparse->latest);
    free(sparse);
}

static singver_status refuse_memory(const singver_matrix *shape, singver_error *error)
{
    return refuse(error, SINGVER_NO_MEMORY,
                  "the %zu x %zu matrix does not fit in memory; save it as .npy, which is streamed",
                  shape->rows, shape->columns);
}

singver_status stored_zeros(singver_matrix **matrix, singver_matrix shape, size_t capacity,
                            singver_error *error)
{
    if (shape.rows == 0 || shape.columns == 0) {
        return matrix_new(matrix, &shape, error); /* which refuses */
    }
    const double entries = (double)shape.rows * (double)shape.columns;
    const size_t entry_size = (shape.is_complex ? 2 : 1) * sizeof(double);
    if (entries * (double)entry_size <= (double)capacity * sizeof(sparse_entry)) {
        const size_t size = shape.rows * shape.columns * entry_size;
        double *dense = prefer_huge_pages(calloc(size, 1), size);
        return dense == NULL ? refuse_memory(&shape, error)
                             : stored_adopt(matrix, shape, dense, error);
    }
    if (entries > SPARSE_MAX_ENTRIES || shape.rows > SPARSE_MAX_SIDE ||
        shape.columns > SPARSE_MAX_SIDE) {
        return refuse(error, SINGVER_TOO_LARGE,
                      "the sparse matrix is %zu x %zu; the limits are %.0f entries, zeros "
                      "included, and %d a side: export coarser meshes",
                      shape.rows, shape.columns, SPARSE_MAX_ENTRIES, SPARSE_MAX_SIDE);
    }
    const size_t size = sizeof(sparse_lines) + (capacity + 1) * sizeof(sparse_entry);
    sparse_lines *sparse = prefer_huge_pages(malloc(size), size);
    size_t *latest = calloc(matrix_line_count(&shape), sizeof *latest);
    if (sparse == NULL || latest == NULL) {
        free(sparse);
        free(latest);
        return refuse_memory(&shape, error);
    }
    *sparse = (sparse_lines){.latest = latest};
    shape.is_concurrent = true;
    shape.sparse = shape.state = sparse;
    shape.release = release_sparse;
    return matrix_new(matrix, &shape, error);
}

void stored_add(singver_matrix *matrix, size_t row, size_t column, const double value[2])
{
    const size_t line = matrix->by_columns ? column : row;
    const size_t place = matrix->by_columns ? row : column;
    if (matrix->entries != NULL) {
        const size_t width = matrix->is_complex ? 2 : 1;
        double *entry = (double *)matrix->state + line * matrix->stride + place * width;
        for (size_t part = 0; part < width; part++) {
            entry[part] = entry[part] == 0 ? value[part] : entry[part] + value[part]; /* keeps -0 */
        }
    } else {
        sparse_lines *sparse = matrix->state;
        sparse->entries[++sparse->count] =
            (sparse_entry){sparse->latest[line], place, {value[0], value[1]}};
        sparse->latest[line] = sparse->count;
    }
}
