/* Choosing the side from which to look at a mesh. */
#ifndef SINGVER_VIEW_H
#define SINGVER_VIEW_H

#include "singver.h"

typedef struct {
    double x[3];
} point;

/* A parallel projection: unit vectors that point right, up and towards the eye. */
typedef struct {
    point right, up, eye;
    bool is_flat; /* the mesh lies in the plane of the picture */
} view;

/* Face on to a flat mesh; otherwise the slanted view that hides least of any triangle. */
view view_of(const singver_mesh *mesh);
view view_from_behind(view front);

/* The distances to the right, upwards and towards the eye. */
point view_project(const view *from, point position);

/* Returns the tag of the triangle, which counts from 1. */
size_t triangle_corners(const singver_mesh *mesh, size_t triangle, point corners[3]);

/* Of unit length. */
point triangle_normal(const point corners[3]);

#endif
