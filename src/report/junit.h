/* A verdict as JUnit XML, for a CI server. */
#ifndef SINGVER_JUNIT_H
#define SINGVER_JUNIT_H

#include "singver.h"

/* One test case, named for the run.  The caller frees the text. */
char *junit_text(const singver_verdict *verdict, const char *run_name);
char *junit_without_verdict(const char *run_name, const char *reason);

/* Whether a file that opens so came from one of those. */
bool junit_is_ours(const char *opening);

#endif
