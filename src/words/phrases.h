/* The parts of a sentence that are not just one of a finding's numbers. */
#ifndef SINGVER_WORDS_PHRASES_H
#define SINGVER_WORDS_PHRASES_H

#include "verdict/verdict.h"

/* What {name} stands for in a message; empty if it does not apply. */
const char *phrase(job *work, const judgment *judged, const finding *item, const char *name);

/* What alpha (part 0) or beta multiplies, such as "vector". */
const char *part_name(singver_operator kind, bool is_rotated, size_t part);

#endif
