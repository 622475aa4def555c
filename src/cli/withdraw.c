#include "cli/withdraw.h"

#include "formats/output.h"
#include "report/fatal.h"
#include "report/html.h"
#include "report/junit.h"
#include "report/text.h"

#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static struct {
    const char *junit, *page, *run_name;
} current;

static bool holds_report(const char *path)
{
    enum { OPENING = 1024 };
    struct stat about;
    FILE *file =
        path != NULL && stat(path, &about) == 0 && S_ISREG(about.st_mode) ? fopen(path, "r") : NULL;
    if (file == NULL) {
        return false;
    }
    char opening[OPENING];
    opening[fread(opening, 1, OPENING - 1, file)] = '\0';
    (void)fclose(file);
    return junit_is_ours(opening) || html_is_ours(opening);
}

/* On a full disk, or in a folder that is closed to us, an empty file is better than a false one. */
static void replace(const char *path, char *text)
{
    output_file output;
    singver_status status = output_open(&output, path, NULL);
    /* Behind /dev/stdout, the report is part of other output. */
    if (status == SINGVER_OK && output.temporary != NULL) {
        (void)fputs(text, output.stream);
        status = output_commit(&output, NULL);
    }
    output_discard(&output);
    if (status != SINGVER_OK && truncate(path, 0) != 0) {
        put(stderr, "singver: ");
        put_text(stderr, path, TEXT_PLAIN);
        put(stderr, " still holds the report of an earlier run\n");
    }
    free(text);
}

static void withdraw(const char *reason)
{
    if (holds_report(current.junit)) {
        replace(current.junit, junit_without_verdict(current.run_name, reason));
    }
    if (holds_report(current.page)) {
        replace(current.page, html_without_verdict(current.run_name, reason));
    }
}

static void withdraw_with_message(void)
{
    withdraw(fatal_message());
}

void withdraw_reports(const char *junit, const char *page, const char *run_name)
{
    current.junit = junit;
    current.page = page;
    current.run_name = printed("%s", run_name);
    withdraw("the run has not finished, or was interrupted");
    (void)at_quick_exit(withdraw_with_message);
}
