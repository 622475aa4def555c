/* The transformations in Sauter and Schwab's book, for triangles that touch. */
#ifndef SUITES_REGIONS_H
#define SUITES_REGIONS_H

#include "surface/mesh.h"

/* A point of each triangle 0 <= x2 <= x1 <= 1, before both are multiplied by xi; and the Jacobian,
 * without its factor xi^3. */
typedef struct {
    double x[2], y[2], jacobian;
} region;

/* Returns how many regions there are, for triangles that share so many corners. */
size_t regions_at(size_t shared, double a, double b, double c, region found[6]);

/* Lists the corners of both triangles, the shared ones first, and returns how many those are. */
size_t shared_corners_first(const singver_mesh *mesh, size_t s, size_t t, vector3 corners[2][3]);

vector3 point_at(const vector3 corners[3], double factor, const double at[2]);

#endif
