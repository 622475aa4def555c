#include "report/fatal.h"

#include "report/progress.h"
#include "report/text.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

void fatal(const char *format, ...)
{
    char message[16384];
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
