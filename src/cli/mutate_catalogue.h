/* The table of fault against metric, for the manufactured kernel. */
#ifndef SINGVER_MUTATE_CATALOGUE_H
#define SINGVER_MUTATE_CATALOGUE_H

#include "cli/trials.h"

/* `problem` may be NULL. */
void write_catalogue(job *work, const singver_problem *problem, trial_request asked);

#endif
