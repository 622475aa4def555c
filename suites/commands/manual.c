/* The manual's commands, as printed.  Each "sh" block of a page is run in turn.  It must succeed,
 * unless it ends with "# exit status N", and must print each line of a "text" block after it. */
#include "support.h"

#include "report/fatal.h"

#include <stdlib.h>

SANDBOXED_SUITE(manual);

static void run_block(const char *block)
{
    static const char remark[] = "# exit status ";
    const char *promise = strstr(block, remark);
    const int status = promise != NULL ? (int)strtol(promise + strlen(remark), NULL, 10) : 0;
    expect_status(status, "set -e\n%s", block);
}

static void expect_lines(char *block)
{
    while (block != NULL) {
        const char *line = strsep(&block, "\n");
        expect_in(latest.out, line);
    }
}

static void run_page(const char *path)
{
    succeed("ln -s '%s/examples' examples", BUILD_ROOT);
    char *page = printed("%s", contents_of(path));
    size_t blocks_run = 0;
    for (char *fence = strstr(page, "\n```"); fence != NULL;) {
        char *block = strchr(fence + 1, '\n') + 1;
        char *end = strstr(block, "\n```");
        cr_assert_not_null(end, "a block is not closed");
        *end = '\0';
        if (strncmp(fence, "\n```sh\n", strlen("\n```sh\n")) == 0) {
            run_block(block);
            blocks_run++;
        } else if (strncmp(fence, "\n```text\n", strlen("\n```text\n")) == 0) {
            expect_lines(block);
        }
        fence = strstr(end + 1, "\n```");
    }
    cr_expect_gt(blocks_run, 0);
    free(page);
}

Test(manual, the_tutorial)
{
    run_page(SOURCE_ROOT "/docs/tutorial.md");
}

Test(manual, the_page_on_moment_methods)
{
    run_page(SOURCE_ROOT "/docs/mom.md");
}

Test(manual, the_page_on_the_true_kernel)
{
    run_page(SOURCE_ROOT "/docs/true-kernel.md");
}

Test(manual, the_page_on_commands)
{
    run_page(SOURCE_ROOT "/docs/commands.md");
}
