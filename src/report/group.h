/* A process group of its own for the program that we run, so that all that it starts can be ended
 * with it.  There is one at a time. */
#ifndef SINGVER_GROUP_H
#define SINGVER_GROUP_H

#include <sys/types.h>

/* Makes the group, and returns an errno value.  It does not outlive a singver that is killed. */
int group_open(pid_t *number);

/* Does what a shell would for a job that `signal_number` has stopped: lends it the terminal if it
 * wants that, or stops with it, and then lets it go on. */
void group_follow_stop(int signal_number);

/* Sends the signal to every member, and kills those that have not left within two seconds.
 * Harmless if there is no group, and safe in a handler. */
void group_end(int signal_number);

#endif
