/* The table of fault against metric. */
#ifndef SINGVER_MUTATE_CATALOGUE_H
#define SINGVER_MUTATE_CATALOGUE_H

#include "report/table.h"
#include "singver.h"

/* Runs every mutant.  `problem` may be NULL. */
void write_catalogue(const singver_problem *problem, output_format format);

#endif
