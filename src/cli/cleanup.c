#include "cli/cleanup.h"

#include "formats/output.h"
#include "report/fatal.h"
#include "report/group.h"
#include "report/table.h"

#include <errno.h>
#include <pthread.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* ---- What is to be removed ---- */

typedef struct leftover {
    const struct leftover *older;
    int (*remove)(const char *path);
    char path[];
} leftover;

/* The list only grows, so that a handler may walk it at any moment. */
static const leftover *_Atomic newest;

static const char *add_leftover(const char *path, int (*remove)(const char *path))
{
    const size_t size = strlen(path) + 1;
    leftover *added = allocate(1, sizeof *added + size);
    added->older = newest;
    added->remove = remove;
    memcpy(added->path, path, size);
    newest = added;
    return added->path;
}

/* Walking a tree allocates memory, which a signal handler may not do; starting rm is safe. */
static int remove_tree(const char *path)
{
    const char *const argv[] = {"rm", "-rf", path, NULL};
    pid_t child = 0;
    const int failure = posix_spawn(&child, "/bin/rm", NULL, NULL, (char *const *)argv, environ);
    return failure != 0 || waitpid(child, NULL, 0) < 0 ? -1 : 0;
}

static void add_file(const char *path)
{
    (void)add_leftover(path, unlink);
}

void cleanup_add_folder(const char *path)
{
    (void)add_leftover(path, rmdir);
}

const char *cleanup_make_scratch(const char *parent)
{
    const char *temporary = getenv("TMPDIR");
    const char *place = parent != NULL                            ? parent
                        : temporary != NULL && *temporary != '\0' ? temporary
                                                                  : "/tmp";
    char *absolute = realpath(place, NULL);
    char *path = absolute != NULL
                     ? printed("%s/%ssingver-XXXXXX", absolute, parent != NULL ? "." : "")
                     : NULL;
    if (path == NULL || mkdtemp(path) == NULL) {
        fatal("cannot write in %s: %s%s", place, strerror(errno),
              parent != NULL ? "" : "; set TMPDIR to a folder with room for the matrices");
    }
    const char *scratch = add_leftover(path, remove_tree);
    free(path);
    free(absolute);
    return scratch;
}

/* ---- The end ---- */

static pthread_t main_thread;

/* The solver goes first, or it could write its files again. */
static void clean_up(int signal_number)
{
    group_end(signal_number);
    for (const leftover *each = newest; each != NULL; each = each->older) {
        (void)each->remove(each->path);
    }
}

void cleanup_now(void)
{
    clean_up(SIGTERM);
}

/* Only the main thread makes files, so it must be the one that is interrupted. */
static void on_interruption(int number)
{
    if (!pthread_equal(pthread_self(), main_thread)) {
        (void)pthread_kill(main_thread, number);
        return;
    }
    clean_up(number);
    (void)signal(number, SIG_DFL);
    (void)raise(number);
}

void cleanup_watch(void)
{
    static const int interruptions[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGXCPU};
    struct sigaction action = {.sa_handler = on_interruption, .sa_flags = SA_RESTART};
    sigfillset(&action.sa_mask); /* a second Ctrl-C must not cut the first short */
    main_thread = pthread_self();
    for (size_t i = 0; i < COUNT(interruptions); i++) {
        struct sigaction earlier;
        /* What nohup has switched off stays off. */
        if (sigaction(interruptions[i], NULL, &earlier) == 0 && earlier.sa_handler != SIG_IGN) {
            (void)sigaction(interruptions[i], &action, NULL);
        }
    }
    output_watch(add_file);
    (void)at_quick_exit(cleanup_now);
}
