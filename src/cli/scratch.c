#include "cli/scratch.h"

#include "report/fatal.h"
#include "report/process.h"
#include "report/table.h"

#include <errno.h>
#include <limits.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static char path[PATH_MAX + sizeof "/.singver-XXXXXX"];
static volatile sig_atomic_t exists;

/* Walking a tree allocates memory, which a signal handler may not do; starting rm is safe. */
void scratch_remove(void)
{
    if (exists) {
        char *const argv[] = {"rm", "-rf", path, NULL};
        pid_t child = 0;
        if (posix_spawn(&child, "/bin/rm", NULL, NULL, argv, environ) == 0) {
            (void)waitpid(child, NULL, 0);
        }
        exists = false;
    }
}

static void on_interruption(int number)
{
    process_signal(number);
    scratch_remove();
    (void)raise(number); /* the default action is back in place */
}

static void watch_for_the_end(void)
{
    static const int interruptions[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
    for (size_t i = 0; i < COUNT(interruptions); i++) {
        struct sigaction action;
        /* What nohup has switched off stays off. */
        if (sigaction(interruptions[i], NULL, &action) == 0 && action.sa_handler != SIG_IGN) {
            action.sa_handler = on_interruption;
            action.sa_flags = (int)SA_RESETHAND;
            (void)sigaction(interruptions[i], &action, NULL);
        }
    }
    (void)at_quick_exit(scratch_remove);
}

const char *scratch_make(const char *parent)
{
    const char *temporary = getenv("TMPDIR");
    const char *place = parent != NULL                            ? parent
                        : temporary != NULL && *temporary != '\0' ? temporary
                                                                  : "/tmp";
    watch_for_the_end();
    if (realpath(place, path) != NULL) {
        (void)stpcpy(path + strlen(path), parent != NULL ? "/.singver-XXXXXX" : "/singver-XXXXXX");
        exists = mkdtemp(path) != NULL;
    }
    if (!exists) {
        fatal("cannot write in %s: %s%s", place, strerror(errno),
              parent != NULL ? "" : "; set TMPDIR to a folder with room for the matrices");
    }
    return path;
}
