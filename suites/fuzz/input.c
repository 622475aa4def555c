#include "input.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

const char *input_path(const uint8_t *bytes, size_t size)
{
    static int descriptor = -1;
    static char path[64];
    if (descriptor < 0) {
        descriptor = memfd_create("input", 0);
        (void)snprintf(path, sizeof path, "/proc/self/fd/%d", descriptor);
    }
    if (ftruncate(descriptor, 0) != 0 || pwrite(descriptor, bytes, size, 0) != (ssize_t)size) {
        abort();
    }
    return path;
}

void check_outcome(singver_status status, const void *result, const singver_error *error,
                   const char *path)
{
    if ((status == SINGVER_OK) != (result != NULL)) {
        abort();
    }
    if (status != SINGVER_OK &&
        (strstr(error->message, path) == NULL || strpbrk(error->message, "\r\n\x1B") != NULL)) {
        abort();
    }
}
