/* Matrices that a reader keeps in memory, dense or sparse. */
#ifndef SINGVER_STORED_H
#define SINGVER_STORED_H

#include "matrix.h"

/* A scan visits the zeros too, so a small file could otherwise ask for days of work. */
#define SPARSE_MAX_ENTRIES 1e10
enum { SPARSE_MAX_SIDE = 10000000 };

/* Takes over `entries`, which are adjacent lines from malloc, even if this fails. */
singver_status stored_adopt(singver_matrix **matrix, singver_matrix shape, double *entries,
                            singver_error *error);

/* A matrix of zeros with room for `capacity` calls of stored_add.  It is kept dense if that takes
 * no more memory.  The caller must have checked the capacity against the size of the file. */
singver_status stored_zeros(singver_matrix **matrix, singver_matrix shape, size_t capacity,
                            singver_error *error);

/* Adds a real and an imaginary part to an entry.  Rows and columns count from 0. */
void stored_add(singver_matrix *matrix, size_t row, size_t column, const double value[2]);

#endif
