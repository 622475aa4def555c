/* A verdict as JUnit XML, for a CI server. */
#ifndef SINGVER_JUNIT_H
#define SINGVER_JUNIT_H

#include "singver.h"

/* The caller frees the text. */
char *junit_text(const singver_verdict *verdict);

#endif
