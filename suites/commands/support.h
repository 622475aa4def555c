/* Each test types commands into sh, in an empty folder of its own, as a user would.  The PATH
 * starts with the build's singver and rwg. */
#ifndef SUITES_COMMANDS_SUPPORT_H
#define SUITES_COMMANDS_SUPPORT_H

#include "report/table.h"
#include "status.h"

#include <criterion/criterion.h>

void enter_sandbox(void);
void leave_sandbox(void);
#define SANDBOXED_SUITE(name) TestSuite(name, .init = enter_sandbox, .fini = leave_sandbox)

/* What the latest command did. */
typedef struct {
    int status;
    char *command, *out, *err;
    json_t *json; /* its standard output, if that is JSON */
} transcript;
extern transcript latest;

int shell(const char *format, ...) PRINTF_LIKE(1, 2);

/* Runs a command, and ends the test unless it gives the status. */
#define expect_status(wanted, ...)                                                                 \
    do {                                                                                           \
        const int found = shell(__VA_ARGS__);                                                      \
        cr_assert_eq(found, wanted, "%s\ngave status %d:\n%s%s", latest.command, found,            \
                     latest.out, latest.err);                                                      \
    } while (false)
#define succeed(...) expect_status(0, __VA_ARGS__)

/* Status 2, nothing on standard output, and the words in the message. */
void expect_refusal(const char *command, const char *words);

#define expect_in(text, words)                                                                     \
    cr_expect_not_null(strstr(text, words), "no \"%s\" in:\n%s", words, text)

/* A part of latest.json, such as "levels/2/rank", which must exist. */
json_t *json_at(const char *path);
double number_at(const char *path);
const char *text_at(const char *path);

/* The file's contents, which last until the next call. */
const char *contents_of(const char *path);
void write_text(const char *path, const char *text);

/* Writes A.txt, b.txt and exact.txt for the kernel 1 + x y on n cells of [0,1], by the midpoint
 * rule: rank 2, order 2.  The entry in row 3, column 5 is multiplied by 1 + `fault`. */
void write_level(const char *folder, int n, double fault);

/* Levels c, m and f, with 16, 32 and 64 cells. */
void write_ladder(double fault);

/* Skips the test unless $SINGVER_SHARED is set. */
void need_shared_files(void);
bool has_program(const char *name);

#endif
