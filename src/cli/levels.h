/* Reading LEVEL folders. */
#ifndef SINGVER_LEVELS_H
#define SINGVER_LEVELS_H

#include "singver.h"

/* What a folder must hold besides its matrix. */
typedef enum {
    NEEDS_VECTORS,   /* b and exact; the mesh is not looked at */
    NEEDS_MESH,      /* its basis table, b and exact are read if they are there */
    NEEDS_MESH_ALONE /* likewise, but b and exact are not looked at */
} level_needs;

/* A level for each folder, in the same order and named by it; gives up on bad input. */
singver_level *levels_read(char *const *folders, size_t count, level_needs needs);
void levels_free(singver_level *levels, size_t count);

#endif
