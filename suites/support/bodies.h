/* Meshes and matrices for the true kernel.  All last as long as the job. */
#ifndef SUITES_BODIES_H
#define SUITES_BODIES_H

#include "helmholtz/reference.h"
#include "support/support.h"

/* The corners count from 0. */
singver_mesh *mesh_of(job *work, const vector3 *nodes, size_t node_count, const uint32_t *corners,
                      size_t triangles);

/* The unit octahedron, with each coordinate moved by up to `jitter`; its faces face either way. */
singver_mesh *octahedron(job *work, double jitter);

/* The octahedron split so many times, with its nodes pushed out to the unit sphere. */
singver_mesh *sphere(job *work, size_t refinements);

/* If `estimate` is not NULL, it receives the reference's estimate of its error. */
dense reference_matrix(job *work, const singver_mesh *mesh, formulation form, double accuracy,
                       double *estimate);

/* A formulation whose matrix is one of the six terms. */
formulation single_term(size_t term, scalar wavenumber);

/* The largest |a_ij - b_ij| / sqrt|scale_ii scale_jj|. */
double scaled_distance(dense a, dense b, dense scale);

#endif
