/* What lies behind singver_matrix: a source of blocks of lines.  A line is a row, or a column if
 * that is how the entries are stored. */
#ifndef SINGVER_MATRIX_H
#define SINGVER_MATRIX_H

#include "status.h"

/* Every algorithm indexes BLAS with an int, and a complex line holds two doubles an entry. */
enum { MATRIX_MAX_SIDE = 1000000000 };

/* Writes lines first, ..., first + count - 1 (from 0) as adjacent lines of doubles. */
typedef singver_status (*matrix_fill)(const singver_matrix *matrix, size_t first, size_t count,
                                      double *lines, singver_error *error);

/* The entries of a line are chained, so they may arrive in any order and need no sorting. */
typedef struct {
    size_t previous; /* in the same line; 0 ends the chain */
    size_t place;
    double value[2];
} sparse_entry;

typedef struct {
    size_t *latest; /* for each line */
    size_t count;
    sparse_entry entries[]; /* from 1 */
} sparse_lines;

struct singver_matrix {
    size_t rows, columns;
    bool is_complex;
    bool is_single;            /* the source holds floats */
    bool by_columns;           /* lines are columns */
    bool is_concurrent;        /* several threads may call `fill` at once */
    bool prefers_large_blocks; /* `fill` takes less time for a line if it is asked for many */
    /* The lines are in memory, `stride` doubles apart; or they are sparse; or `fill` makes them. */
    const double *entries;
    size_t stride;
    const sparse_lines *sparse;
    matrix_fill fill;
    void *state;
    void (*release)(void *state);   /* may be NULL */
    const struct factors *factored; /* an exact factored form, if one is known */
    assumptions assumed;            /* in reading it from a file */
};

/* Checks the shape and copies `description` to the heap.  The new matrix owns the state, which is
 * released if this fails. */
singver_status matrix_new(singver_matrix **matrix, const singver_matrix *description,
                          singver_error *error);

static inline size_t matrix_line_count(const singver_matrix *matrix)
{
    return matrix->by_columns ? matrix->columns : matrix->rows;
}

static inline size_t matrix_line_length(const singver_matrix *matrix)
{
    return matrix->by_columns ? matrix->rows : matrix->columns;
}

static inline size_t matrix_line_doubles(const singver_matrix *matrix)
{
    return matrix_line_length(matrix) * (matrix->is_complex ? 2 : 1);
}

/* Copies lines into `lines`, wherever they are kept. */
singver_status matrix_copy_lines(const singver_matrix *matrix, size_t first, size_t count,
                                 double *lines, singver_error *error);

#endif
