/* Running another program and waiting for it. */
#ifndef SINGVER_PROCESS_H
#define SINGVER_PROCESS_H

/* Runs argv[0], found on the PATH, with three descriptors as its standard streams; -1 stands for
 * /dev/null.  It may take `seconds`, which may be infinite, and whatever it has started ends with
 * it.  Returns NULL if it succeeded.  Otherwise returns how it failed, such as "exited with status
 * 1", which the caller frees. */
char *process_run(const char *const argv[], const int streams[3], double seconds);

#endif
