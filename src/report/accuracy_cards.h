/* The page's tables for the true kernel.  Each fits a phone, and comes with the meaning of its
 * columns. */
#ifndef SINGVER_ACCURACY_CARDS_H
#define SINGVER_ACCURACY_CARDS_H

#include "words/results.h"

#include <stdio.h>

/* A row for each level: the largest error of each class; and the reference's error and the cost. */
void cards_of_classes(FILE *out, const singver_verdict *verdict);
void cards_of_cost(FILE *out, const singver_verdict *verdict);

/* How many of the worst pairs of triangles err by more than the reference itself may. */
size_t count_wrong_pairs(const accuracy_summary *level);

/* Where those are, and what shape they have. */
void cards_of_pairs(FILE *out, const accuracy_summary *level);

#endif
