/* source.txt: the manufactured source as formulas. */
#ifndef SINGVER_SOURCE_H
#define SINGVER_SOURCE_H

#include "singver.h"

/* The caller frees the text. */
char *source_text(const singver_manufactured *manufactured, const singver_problem *problem);

#endif
