/* From a finding to its sentence. */
#ifndef SINGVER_WORDS_COMPOSE_H
#define SINGVER_WORDS_COMPOSE_H

#include "verdict/verdict.h"

const char *compose(job *work, const judgment *judged, const finding *item);

/* The finding's message must have some. */
const char *compose_advice(job *work, const judgment *judged, const finding *item);

/* Counts from 0, and is NULL past the last. */
const char *number_name(job *work, finding_code code, size_t index);

#endif
