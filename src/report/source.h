/* source.txt: the manufactured source as formulas. */
#ifndef SINGVER_SOURCE_H
#define SINGVER_SOURCE_H

#include "singver.h"

/* The caller frees the text. */
char *source_text(const singver_manufactured *manufactured, const singver_problem *problem);

/* What source.txt says of a matrix of the true kernel, which has no source.  The caller frees it.
 */
char *equation_text(const singver_equation *equation);

#endif
