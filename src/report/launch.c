#include "report/launch.h"

#include "report/fatal.h"

#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <unistd.h>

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

int launch(pid_t *child, const char *const argv[], const int streams[3], pid_t group)
{
    posix_spawn_file_actions_t actions;
    posix_spawnattr_t attributes;
    if (posix_spawn_file_actions_init(&actions) != 0 || posix_spawnattr_init(&attributes) != 0) {
        fatal("out of memory");
    }
    /* The child would inherit the signals that main ignores. */
    sigset_t ignored;
    sigemptyset(&ignored);
    sigaddset(&ignored, SIGPIPE);
    sigaddset(&ignored, SIGXFSZ);
    posix_spawnattr_setsigdefault(&attributes, &ignored);
    posix_spawnattr_setpgroup(&attributes, group);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETPGROUP);
    int failure = connect_streams(&actions, streams);
    if (failure == 0) {
        failure = posix_spawnp(child, argv[0], &actions, &attributes, (char *const *)argv, environ);
    }
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    return failure;
}
