/* NumPy's .npy format. */
#ifndef SINGVER_NPY_H
#define SINGVER_NPY_H

#include "binary.h"

#include <stdio.h>

#define NPY_MAGIC "\x93NUMPY"

singver_status npy_read(singver_matrix **matrix, const binary_file *file, singver_error *error);

/* The matrix's lines follow as native doubles.  A single column becomes a 1-D array. */
void npy_write_header(FILE *stream, const singver_matrix *matrix);

#endif
