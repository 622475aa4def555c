/* Reading LEVEL folders. */
#ifndef SINGVER_LEVELS_H
#define SINGVER_LEVELS_H

#include "singver.h"

/* A level for each folder, in the same order and named by it; gives up on bad input.  With a
 * problem the mesh and its basis table are read, and b and exact are optional.  Without one,
 * b and exact are needed and the mesh is not looked at. */
singver_level *levels_read(char *const *folders, size_t count, bool has_problem);
void levels_free(singver_level *levels, size_t count);

#endif
