#include "report/group.h"

#include "report/launch.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdbool.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

/* Time enough for a solver to remove its own files, or for mpirun to end its ranks. */
enum { GRACE_MILLISECONDS = 2000 };

static volatile sig_atomic_t group, lifeline = -1;
static struct sigaction earlier_stop;

/* ---- The terminal ---- */

/* Returns false unless `from` had the terminal.  To ask from the background would stop us. */
static bool pass_terminal(pid_t from, pid_t to)
{
    sigset_t stop, earlier;
    sigemptyset(&stop);
    sigaddset(&stop, SIGTTOU);
    (void)pthread_sigmask(SIG_BLOCK, &stop, &earlier);
    const int terminal = open("/dev/tty", O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    const bool is_passed =
        terminal >= 0 && tcgetpgrp(terminal) == from && tcsetpgrp(terminal, to) == 0;
    (void)close(terminal);
    (void)pthread_sigmask(SIG_SETMASK, &earlier, NULL);
    return is_passed;
}

static void forward_stop(int number)
{
    if (group > 0) {
        (void)kill(-group, number);
    }
}

/* What the terminal told the group alone, it meant for make or the script that started us too. */
static void stop_too(int number, bool is_from_terminal)
{
    struct sigaction forwarding;
    (void)sigaction(SIGTSTP, &earlier_stop, &forwarding);
    (void)kill(is_from_terminal ? 0 : getpid(), number);
    (void)sigaction(SIGTSTP, &forwarding, NULL);
}

void group_follow_stop(int signal_number)
{
    if (signal_number == SIGSTOP) {
        return; /* whoever sent it will continue the program */
    }
    if (signal_number == SIGTSTP) {
        stop_too(SIGTSTP, pass_terminal(group, getpgrp()));
    } else if (!pass_terminal(getpgrp(), group)) {
        stop_too(signal_number, false);
    }
    (void)kill(-group, SIGCONT);
}

/* ---- The group ---- */

/* Returns an errno value.  The leader only waits for its pipe to close, which happens however we
 * end, and then kills the group that has its number. */
static int start_leader(pid_t *leader, int pipe_end)
{
    const char *const argv[] = {"/bin/sh", "-c", "read line; kill -s KILL -- -$$", NULL};
    return launch(leader, argv, (const int[]){pipe_end, -1, -1}, 0);
}

int group_open(pid_t *number)
{
#ifdef PR_SET_CHILD_SUBREAPER
    /* Orphans come to us.  In a container nobody else may wait for them, and they would seem to
     * live on. */
    (void)prctl(PR_SET_CHILD_SUBREAPER, 1);
#endif
    (void)signal(SIGCHLD, SIG_DFL); /* if our parent ignored it, every status would be lost */
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0) {
        return errno;
    }
    const int failure = start_leader(number, ends[0]);
    (void)close(ends[0]);
    if (failure != 0) {
        (void)close(ends[1]);
        return failure;
    }
    lifeline = ends[1];
    group = *number;
    if (sigaction(SIGTSTP, NULL, &earlier_stop) == 0 && earlier_stop.sa_handler != SIG_IGN) {
        (void)sigaction(SIGTSTP, &(struct sigaction){.sa_handler = forward_stop}, NULL);
    }
    return 0;
}

static bool empties_after(int signal_number)
{
    (void)kill(-group, signal_number);
    (void)kill(-group, SIGCONT);
    for (int waited = 0; waited < GRACE_MILLISECONDS; waited++) {
        while (waitpid(-group, NULL, WNOHANG) > 0) {
        }
        if (kill(-group, 0) != 0) {
            return true;
        }
        (void)poll(NULL, 0, 1);
    }
    return false;
}

void group_end(int signal_number)
{
    if (group == 0) {
        return;
    }
    (void)pass_terminal(group, getpgrp());
    (void)kill(group, SIGKILL); /* the leader, which may have inherited an ignored signal */
    if (!empties_after(signal_number)) {
        (void)empties_after(SIGKILL);
    }
    group = 0;
    (void)close(lifeline);
    (void)sigaction(SIGTSTP, &earlier_stop, NULL);
}
