/* singver_matrix_read: a file's first bytes, not its name, choose the reader. */
#include "npy.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

singver_status singver_matrix_read(singver_matrix **matrix, const char *path, singver_error *error)
{
    *matrix = NULL;
    struct stat about;
    const int descriptor = stat(path, &about) == 0 ? open(path, O_RDONLY | O_CLOEXEC) : -1;
    if (descriptor < 0) {
        return refuse(error, SINGVER_IO_FAILED, "%s: cannot open: %s", path, strerror(errno));
    }
    const binary_file file = {path, descriptor, (uint64_t)about.st_size};
    const singver_status status = npy_read(matrix, &file, error);
    (void)close(descriptor);
    return status == SINGVER_OK ? status : refuse_at(error, status, path);
}
