/* A picture of where on the mesh the error sits. */
#ifndef SINGVER_SURFACE_H
#define SINGVER_SURFACE_H

#include "singver.h"

#include <stdio.h>

/* Writes figures and their key: the triangles coloured by the level's triangle_error, and a ring on
 * the edge of each of the worst suspects.  A mesh that is not flat is shown from two sides. */
void surface_draw(FILE *out, const singver_mesh *mesh, const singver_measures *level);

#endif
