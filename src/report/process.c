#include "report/process.h"

#include "report/fatal.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static volatile sig_atomic_t running;

static int connect_streams(posix_spawn_file_actions_t *actions, const int streams[3])
{
    int failure = 0;
    for (int k = 0; k < 3 && failure == 0; k++) {
        failure = streams[k] >= 0
                      ? posix_spawn_file_actions_adddup2(actions, streams[k], k)
                      : posix_spawn_file_actions_addopen(actions, k, "/dev/null", O_RDWR, 0);
    }
    return failure;
}

/* The child would inherit the signals that main ignores. */
static void restore_signals(posix_spawnattr_t *attributes)
{
    sigset_t ignored;
    sigemptyset(&ignored);
    sigaddset(&ignored, SIGPIPE);
    sigaddset(&ignored, SIGXFSZ);
    posix_spawnattr_setsigdefault(attributes, &ignored);
    posix_spawnattr_setflags(attributes, POSIX_SPAWN_SETSIGDEF);
}

/* Returns an errno value. */
static int start(pid_t *child, const char *const argv[], const int streams[3])
{
    posix_spawn_file_actions_t actions;
    posix_spawnattr_t attributes;
    if (posix_spawn_file_actions_init(&actions) != 0 || posix_spawnattr_init(&attributes) != 0) {
        fatal("out of memory");
    }
    restore_signals(&attributes);
    int failure = connect_streams(&actions, streams);
    if (failure == 0) {
        failure = posix_spawnp(child, argv[0], &actions, &attributes, (char *const *)argv, environ);
    }
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    return failure;
}

char *process_run(const char *const argv[], int input, int output, int errors)
{
    (void)signal(SIGCHLD, SIG_DFL); /* if our parent ignored it, the status would be lost */
    pid_t child = 0;
    const int failure = start(&child, argv, (const int[]){input, output, errors});
    if (failure != 0) {
        return printed("could not be started: %s", strerror(failure));
    }
    running = child;
    int status = 0;
    pid_t ended = 0;
    do {
        ended = waitpid(child, &status, 0);
    } while (ended < 0 && errno == EINTR);
    running = 0;
    if (ended < 0) {
        return printed("was lost: %s", strerror(errno));
    }
    if (WIFSIGNALED(status)) {
        return printed("was ended by signal %d (%s)", WTERMSIG(status),
                       strsignal(WTERMSIG(status)));
    }
    return WEXITSTATUS(status) == 0 ? NULL : printed("exited with status %d", WEXITSTATUS(status));
}

void process_signal(int number)
{
    if (running > 0) {
        (void)kill(running, number);
    }
}
