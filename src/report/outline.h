/* The edges that show a mesh's shape, where colour is taken for something else. */
#ifndef SINGVER_OUTLINE_H
#define SINGVER_OUTLINE_H

#include "report/view.h"

typedef enum {
    EDGE_PLAIN,
    EDGE_BEND,   /* the surface turns a little there */
    EDGE_OUTLINE /* a rim, a junction, a sharp fold, or where the surface turns out of sight */
} edge_kind;

/* Three for each triangle, of which number k joins corner k to the next.  The caller frees them. */
edge_kind *outline_edges(const singver_mesh *mesh, const view *from);

#endif
