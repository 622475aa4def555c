/* The plot of the error against the distance between the triangles, for the true kernel. */
#ifndef SINGVER_DISTANCE_H
#define SINGVER_DISTANCE_H

#include "singver.h"

#include <stdio.h>

/* Plots one of the verdict's levels, over the one before it on the same mesh.  `accuracy` is the
 * one that the user asked for, or 0.  Writes a <figure>, or a paragraph that says why not. */
void plot_distance(FILE *out, const singver_verdict *verdict, const singver_measures *level,
                   double accuracy);

#endif
