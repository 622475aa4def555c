/* Arrays of binary numbers that stay on disk and are read a block of lines at a time. */
#ifndef SINGVER_BINARY_H
#define SINGVER_BINARY_H

#include "matrix.h"

#include <stdint.h>

enum { HOST_IS_BIG_ENDIAN = __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ };

typedef enum { BINARY_FLOAT, BINARY_SIGNED, BINARY_UNSIGNED } binary_kind;

typedef struct {
    binary_kind kind;
    unsigned size; /* 4 or 8 bytes; an integer may also have 1 or 2 */
    bool is_swapped;
} binary_type;

/* Adjacent numbers of one type, from `offset` on. */
typedef struct {
    binary_type type;
    uint64_t offset;
} binary_run;

typedef struct {
    const char *path;
    int descriptor;
    uint64_t size;
} binary_file;

/* Reads exactly `size` bytes. */
singver_status binary_read(const binary_file *file, uint64_t offset, void *bytes, size_t size,
                           singver_error *error);

/* Converts numbers to doubles that lie `step` apart. */
void binary_widen(binary_type type, const void *numbers, size_t count, double *values, size_t step);

/* A matrix of the given shape that keeps the file open.  One run holds every number; two hold the
 * real and the imaginary parts. */
singver_status binary_stream(singver_matrix **matrix, singver_matrix shape, const binary_file *file,
                             const binary_run *runs, size_t run_count, singver_error *error);

#endif
