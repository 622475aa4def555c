/* MATLAB's binary files, through matio. */
#ifndef SINGVER_MATLAB_H
#define SINGVER_MATLAB_H

#include "matfile.h"

/* A larger dense v7.3 variable is streamed in slabs of this size. */
enum { MATLAB_SLAB_BYTES = 32 << 20 };

/* `name` is NULL for the only matrix. */
singver_status matlab_read(singver_matrix **matrix, const binary_file *file,
                           matfile_version version, const char *name, size_t slab_bytes,
                           singver_error *error);

#endif
