/* The page's measurements.  Each table is narrow enough for a phone, and comes with the meaning of
 * its columns.  What was not measured is neither shown nor explained. */
#ifndef SINGVER_CARDS_H
#define SINGVER_CARDS_H

#include "singver.h"

#include <stdio.h>

/* A card for each metric, and the key to what those cards share. */
void cards_of_metrics(FILE *out, const singver_verdict *verdict);
void cards_key(FILE *out, const singver_verdict *verdict);

/* Where each rank was cut, and how small a fault would show. */
void cards_of_ranks(FILE *out, const singver_verdict *verdict);

void cards_of_suspects(FILE *out, const singver_measures *level, bool is_true_kernel);

#endif
