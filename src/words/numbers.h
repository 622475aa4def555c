/* Fitted numbers, as a person would write them. */
#ifndef SINGVER_WORDS_NUMBERS_H
#define SINGVER_WORDS_NUMBERS_H

#include "linalg/dense.h"

/* Has enough digits to show how z differs from `expected`, and adds a simple fraction. */
const char *scalar_text(job *work, scalar z, scalar expected);

/* "0.03%", "25%", "1700%". */
const char *percent_text(job *work, double fraction);

#endif
