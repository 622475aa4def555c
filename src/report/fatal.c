#include "report/fatal.h"

#include "report/progress.h"
#include "report/text.h"

#include <stdarg.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static char message[16384];

/* Only one thread may wind the program up.  That one may fail again while it does so. */
static void wait_unless_first(void)
{
    static atomic_flag is_taken = ATOMIC_FLAG_INIT;
    static _Thread_local bool is_first;
    is_first = is_first || !atomic_flag_test_and_set(&is_taken);
    if (is_first) {
        return;
    }
    for (;;) {
        (void)pause();
    }
}

void fatal(const char *format, ...)
{
    wait_unless_first();
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);

    progress_clear();
    (void)fputs("singver: ", stderr);
    put_text(stderr, message, TEXT_LINES);
    (void)fputc('\n', stderr);
    quick_exit(EXIT_BAD_INPUT);
}

const char *fatal_message(void)
{
    return message;
}

void require(singver_status status, const singver_error *error)
{
    if (status != SINGVER_OK) {
        fatal("%s", error->message);
    }
}

void *present(void *memory)
{
    if (memory == NULL) {
        fatal("out of memory");
    }
    return memory;
}

void *allocate(size_t count, size_t size)
{
    return present(calloc(count > 0 ? count : 1, size));
}

char *printed(const char *format, ...)
{
    char *text = NULL;
    va_list arguments;
    va_start(arguments, format);
    const int length = vasprintf(&text, format, arguments);
    va_end(arguments);
    return present(length < 0 ? NULL : text);
}
