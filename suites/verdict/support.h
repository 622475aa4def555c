/* Ladders that come with their meshes, from a solver that is exact or that assembles. */
#ifndef SUITES_VERDICT_SUPPORT_H
#define SUITES_VERDICT_SUPPORT_H

#include "support/support.h"

#include "benchmark/assembly.h"
#include "singular/manufacture.h"

/* alpha = 2 and beta = -1. */
extern const singver_problem real_problem;

typedef enum { FLAT, FOLDED, SHAKEN } plate_shape; /* the last is folded too */

/* The matrices alone, on plates with 18, 84 and 360 unknowns. */
test_ladder assembled_ladder(job *work, const assembler *code, plate_shape shape);
test_ladder exact_ladder(job *work, plate_shape shape);

/* A sound solver of real_problem whose rule has 1 or 3 points, or else is exact. */
assembler solver_with_points(job *work, size_t points);

/* A keyword of "none" means that there must be none. */
const singver_verdict *expect_diagnosis(job *work, const test_ladder *ladder, const char *keyword,
                                        const char *words);

/* `level` counts from 1. */
void expect_first_finding(const singver_verdict *verdict, const char *code, size_t level);

#endif
