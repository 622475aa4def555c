#include "report/process.h"

#include "report/fatal.h"
#include "report/group.h"
#include "report/launch.h"

#include <errno.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>

static double now(void)
{
    struct timespec time;
    (void)clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

/* We look after every hundredth of the time so far, so that little is lost by looking late. */
static int milliseconds_to_rest(double elapsed)
{
    enum { LONGEST_REST = 50 };
    return (int)fmin(1 + 1000 * elapsed / 100, LONGEST_REST);
}

static char *failure_of(int status)
{
    if (WIFSIGNALED(status)) {
        return printed("was ended by signal %d (%s)", WTERMSIG(status),
                       strsignal(WTERMSIG(status)));
    }
    return WEXITSTATUS(status) == 0 ? NULL : printed("exited with status %d", WEXITSTATUS(status));
}

static char *await(pid_t child, double seconds)
{
    double start = now();
    for (;;) {
        int status = 0;
        const pid_t changed = waitpid(child, &status, WNOHANG | WUNTRACED);
        const double elapsed = now() - start;
        if (changed < 0) {
            return printed("was lost: %s", strerror(errno));
        }
        if (changed > 0 && !WIFSTOPPED(status)) {
            return failure_of(status);
        }
        if (elapsed > seconds) {
            return printed("did not finish within the timeout of %g s", seconds);
        }
        if (changed > 0) {
            group_follow_stop(WSTOPSIG(status));
            start = now() - elapsed; /* time spent suspended is not the program's */
        }
        (void)poll(NULL, 0, milliseconds_to_rest(elapsed));
    }
}

char *process_run(const char *const argv[], const int streams[3], double seconds)
{
    pid_t group = 0, child = 0;
    int error = group_open(&group);
    if (error == 0) {
        error = launch(&child, argv, streams, group);
    }
    char *failure =
        error == 0 ? await(child, seconds) : printed("could not be started: %s", strerror(error));
    group_end(SIGTERM);
    return failure;
}
