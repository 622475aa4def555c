/* Running another program and waiting for it. */
#ifndef SINGVER_PROCESS_H
#define SINGVER_PROCESS_H

/* Runs argv[0], found on the PATH, with three descriptors as its standard streams; -1 stands for
 * /dev/null.  Returns NULL if it succeeded.  Otherwise returns how it failed, such as "exited with
 * status 1", which the caller frees. */
char *process_run(const char *const argv[], int input, int output, int errors);

/* Passes a signal on to the program that is running, if there is one.  Safe in a handler. */
void process_signal(int number);

#endif
