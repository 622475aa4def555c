/* Starting another program. */
#ifndef SINGVER_LAUNCH_H
#define SINGVER_LAUNCH_H

#include <sys/types.h>

/* Starts argv[0], found on the PATH, with three descriptors as its standard streams; -1 stands for
 * /dev/null.  It joins `group`, or with 0 leads a new one.  Returns an errno value. */
int launch(pid_t *child, const char *const argv[], const int streams[3], pid_t group);

#endif
