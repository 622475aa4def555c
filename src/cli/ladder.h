/* verify --run: making a ladder of meshes, and running the user's solver on each. */
#ifndef SINGVER_CLI_LADDER_H
#define SINGVER_CLI_LADDER_H

#include "singver.h"

/* The options as they were typed; all but the first may be NULL. */
typedef struct {
    const char *command, *mesh, *refinements, *keep;
} ladder_options;

size_t ladder_length(const ladder_options *options);

/* The levels, coarse to fine, for levels_free.  Without `keep` their files are in the scratch
 * folder.  Gives up if the solver fails or leaves nothing that can be read. */
singver_level *ladder_run(const ladder_options *options, const singver_problem *problem);

#endif
