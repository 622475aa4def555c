/* The table of fault against metric. */
#ifndef SINGVER_MUTATE_CATALOGUE_H
#define SINGVER_MUTATE_CATALOGUE_H

#include "report/table.h"
#include "singver.h"

#include <stdint.h>

/* Both are 0 for the plain run. */
typedef struct {
    uint32_t first, last;
} seed_range;

/* Runs every mutant with every seed.  `problem` may be NULL. */
void write_catalogue(const singver_problem *problem, seed_range seeds, output_format format);

#endif
