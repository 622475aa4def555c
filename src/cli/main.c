#include "cli/cleanup.h"
#include "cli/command.h"
#include "cli/files.h"
#include "report/fatal.h"
#include "report/text.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>

static const command *const commands[] = {
    &verify_command, &solve_command, &mesh_command, &manufacture_command,
    &mutate_command, &paper_command, NULL,
};

static void put_overview(FILE *out)
{
    put(out, "Usage: singver COMMAND [OPTION...]\n"
             "Verify a solver whose linear systems are practically singular.\n\n");
    for (const command *const *each = commands; *each != NULL; each++) {
        put(out, "  %-13s%s\n", (*each)->name, (*each)->summary);
    }
    put(out, "\n'singver COMMAND --help' describes a command; --version prints the version.\n"
             "Exit status: 0 pass, 1 fail, 2 bad usage or input, 3 inconclusive.\n");
}

static const command *command_named(const char *name)
{
    for (const command *const *each = commands; *each != NULL; each++) {
        if (strcmp((*each)->name, name) == 0) {
            return *each;
        }
    }
    fatal("'%s' is not a command; 'singver --help' lists them", name);
}

static bool asks_for_help(int argc, char **argv)
{
    for (int i = 0; i < argc && strcmp(argv[i], "--") != 0; i++) {
        if (strcmp(argv[i], "--help") == 0 || strcmp(argv[i], "-h") == 0) {
            return true;
        }
    }
    return false;
}

static int dispatch(int argc, char **argv)
{
    if (argc == 0) {
        put_overview(stderr);
        return EXIT_BAD_INPUT;
    }
    if (strcmp(argv[0], "--version") == 0) {
        put(stdout, "singver %s\n", singver_version());
    } else if (strcmp(argv[0], "help") == 0 || asks_for_help(1, argv)) {
        if (argc > 1) {
            put(stdout, "%s", command_named(argv[1])->help);
        } else {
            put_overview(stdout);
        }
    } else if (asks_for_help(argc, argv)) {
        put(stdout, "%s", command_named(argv[0])->help);
    } else {
        return command_named(argv[0])->run(argc, argv);
    }
    return EXIT_SUCCESS;
}

static bool has_finished;

/* OpenMP exits with status 1 if it cannot start a thread, and that would read as a verdict. */
static void disown_exit(void)
{
    if (!has_finished) {
        fatal("a library gave up, probably because memory or threads are short; raise the limits "
              "(ulimit -a), or use fewer threads (OMP_NUM_THREADS=1)");
    }
}

int main(int argc, char **argv)
{
    /* A closed pipe or a file past its size limit is a failed write like any other. */
    (void)signal(SIGPIPE, SIG_IGN);
    (void)signal(SIGXFSZ, SIG_IGN);
    cleanup_watch();
    (void)atexit(disown_exit);
    const int status = dispatch(argc - 1, argv + 1);
    flush_standard_output();
    cleanup_now();
    has_finished = true;
    return status;
}
