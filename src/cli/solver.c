#include "cli/solver.h"

#include "cli/folder.h"
#include "report/draft.h"
#include "report/fatal.h"
#include "report/process.h"
#include "report/table.h"
#include "report/text.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* ---- The command ---- */

/* A path reaches the shell in a variable, so none of its characters is ever read as syntax. */
static const struct {
    const char *word, *variable;
} placeholders[] = {{"{mesh}", "SINGVER_MESH"},
                    {"{dir}", "SINGVER_DIR"},
                    {"{coarse}", "SINGVER_COARSE"},
                    {"{order}", "SINGVER_ORDER"}};

/* Returns the length of the placeholder at `text`, or 0.  ${X+"$X"} is one word both inside and
 * outside double quotes; single quotes must be closed around it. */
static size_t put_placeholder(FILE *out, const char *text, size_t known, bool in_single_quotes)
{
    for (size_t k = 0; k < known; k++) {
        const size_t length = strlen(placeholders[k].word);
        if (strncmp(text, placeholders[k].word, length) == 0) {
            const char *variable = placeholders[k].variable;
            const char *quote = in_single_quotes ? "'" : "";
            put(out, "%s${%s+\"$%s\"}%s", quote, variable, variable, quote);
            return length;
        }
    }
    return 0;
}

static char *script_of(const char *command, size_t known_placeholders)
{
    draft script;
    FILE *out = draft_open(&script);
    char quote = '\0';
    for (const char *at = command; *at != '\0';) {
        const bool is_variable = at > command && at[-1] == '$'; /* the user's own ${dir} */
        const size_t replaced =
            is_variable ? 0 : put_placeholder(out, at, known_placeholders, quote == '\'');
        if (replaced > 0) {
            at += replaced;
            continue;
        }
        if (*at == '\\' && quote != '\'' && at[1] != '\0') {
            put(out, "%c", *at++);
        } else if (*at == quote) {
            quote = '\0';
        } else if (quote == '\0' && (*at == '\'' || *at == '"')) {
            quote = *at;
        }
        put(out, "%c", *at++);
    }
    return draft_close(&script);
}

/* Absolute, so that the command may change its folder. */
static void export_path(const char *variable, const char *folder, const char *name)
{
    char *absolute = realpath(folder, NULL);
    if (absolute == NULL) {
        fatal("%s: %s", folder, strerror(errno));
    }
    char *path = name != NULL ? path_in(absolute, name) : printed("%s", absolute);
    if (setenv(variable, path, 1) != 0) {
        fatal("out of memory");
    }
    free(path);
    free(absolute);
}

/* ---- Its output ---- */

static int pending_log = -1;

static void show_pending_log(void)
{
    enum { SHOWN = 4000 };
    if (pending_log < 0) {
        return;
    }
    const off_t size = lseek(pending_log, 0, SEEK_END);
    const bool is_cut = size > SHOWN;
    char tail[SHOWN + 1] = "";
    const ssize_t length = pread(pending_log, tail, SHOWN, is_cut ? size - SHOWN : 0);
    if (length <= 0) {
        put(stderr, "The solver printed nothing.\n");
        return;
    }
    for (ssize_t i = 0; i < length; i++) {
        if (tail[i] == '\0' || tail[i] == '\r') {
            tail[i] = ' ';
        }
    }
    const char *newline = is_cut ? memchr(tail, '\n', SHOWN / 2) : NULL;
    put(stderr, "%s\n",
        is_cut ? "The end of the solver's output (--keep DIR saves all of it):"
               : "The solver's output:");
    put_text(stderr, newline != NULL ? newline + 1 : tail, TEXT_LINES);
    put(stderr, "%s", tail[length - 1] == '\n' ? "" : "\n");
}

static void open_log(const char *folder)
{
    static bool is_watching;
    if (!is_watching) {
        is_watching = at_quick_exit(show_pending_log) == 0;
    }
    char *path = path_in(folder, SOLVER_LOG);
    pending_log = open(path, O_RDWR | O_CREAT | O_TRUNC | O_APPEND | O_CLOEXEC, 0666);
    if (pending_log < 0) {
        fatal("cannot write %s: %s", path, strerror(errno));
    }
    free(path);
}

void solver_run(const char *command, const char *folder, const char *coarse_folder,
                const char *level_name, const char *order)
{
    export_path("SINGVER_DIR", folder, NULL);
    export_path("SINGVER_MESH", folder, "mesh.msh");
    export_path("SINGVER_COARSE", coarse_folder, "mesh.msh");
    if (order != NULL && setenv("SINGVER_ORDER", order, 1) != 0) {
        fatal("out of memory");
    }
    open_log(folder);
    char *script = script_of(command, COUNT(placeholders) - (order == NULL));
    const char *const argv[] = {"/bin/sh", "-c", "--", script, NULL};
    char *failure = process_run(argv, -1, pending_log, pending_log);
    if (failure != NULL) {
        fatal("the solver %s on %s; the command was: %s", failure, level_name, command);
    }
    free(script);
}

void solver_accept(void)
{
    (void)close(pending_log);
    pending_log = -1;
}
