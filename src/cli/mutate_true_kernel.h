/* The table of fault against verdict, for the true kernel. */
#ifndef SINGVER_MUTATE_TRUE_KERNEL_H
#define SINGVER_MUTATE_TRUE_KERNEL_H

#include "cli/trials.h"

void write_true_catalogue(job *work, singver_operator kind, trial_request asked);

#endif
