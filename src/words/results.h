/* What singver_verify does, inside a job that the caller already has. */
#ifndef SINGVER_WORDS_RESULTS_H
#define SINGVER_WORDS_RESULTS_H

#include "job.h"

/* The job must be a new one, since all that it has kept goes with the verdict. */
singver_verdict *deliver_verdict(job *work, const singver_level *levels, size_t count,
                                 const singver_options *options);

#endif
