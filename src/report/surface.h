/* A picture of where on the mesh the error sits. */
#ifndef SINGVER_SURFACE_H
#define SINGVER_SURFACE_H

#include "singver.h"

#include <stdio.h>

/* What a level's triangle_error stands for, which depends on how the level was judged. */
typedef struct {
    bool is_blank;       /* the errors are too small to mean anything */
    const char *meaning; /* of the colours, or why there are none; markup */
} colouring;

/* Writes figures and their key: the triangles coloured by the level's triangle_error, and a ring on
 * the edge of each of the worst suspects.  A mesh that is not flat is shown from two sides. */
void surface_draw(FILE *out, const singver_mesh *mesh, const singver_measures *level,
                  colouring colours);

#endif
