/* The public verdict, for the library's own use. */
#ifndef SINGVER_WORDS_RESULTS_H
#define SINGVER_WORDS_RESULTS_H

#include "verdict/verdict.h"

/* The job must be a new one, since all that it has kept goes with the verdict. */
singver_verdict *deliver_judgment(job *work, judgment judged);

/* One for each level of a verdict on the true kernel, and otherwise NULL. */
const accuracy_summary *verdict_summaries(const singver_verdict *verdict);

#endif
