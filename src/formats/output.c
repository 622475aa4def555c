#include "output.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MAX_LINKS = 40, MAX_ATTEMPTS = 1000 };

static void (*note_temporary)(const char *temporary);

void output_watch(void (*note)(const char *temporary))
{
    note_temporary = note;
}

static int folder_length(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash == NULL ? 0 : (int)(slash + 1 - path);
}

/* Unlike realpath, this follows a link to a file that does not exist yet. */
static char *follow_links(const char *path)
{
    char *current = strdup(path);
    for (int hops = 0; current != NULL && hops < MAX_LINKS; hops++) {
        char link[PATH_MAX];
        const ssize_t length = readlink(current, link, sizeof link);
        if (length <= 0) {
            return current;
        }
        char *next = NULL;
        const int written = asprintf(&next, "%.*s%.*s", link[0] == '/' ? 0 : folder_length(current),
                                     current, (int)length, link);
        free(current);
        current = written < 0 ? NULL : next;
    }
    errno = current == NULL ? ENOMEM : ELOOP;
    free(current);
    return NULL;
}

/* Unlike mkstemp, this leaves the permissions to the user's umask. */
static int create_temporary(output_file *output)
{
    for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
        char *name = NULL;
        if (asprintf(&name, "%.*s.singver-%ld-%d.tmp", folder_length(output->target),
                     output->target, (long)getpid(), attempt) < 0) {
            return -1;
        }
        const int descriptor = open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (descriptor >= 0) {
            output->temporary = name;
            if (note_temporary != NULL) {
                note_temporary(name);
            }
            return descriptor;
        }
        free(name);
        if (errno != EEXIST) {
            break;
        }
    }
    return -1;
}

/* Replacing the file behind /dev/stdout would lose what else is written there. */
static int standard_stream_of(const struct stat *file)
{
    for (int descriptor = STDOUT_FILENO; descriptor <= STDERR_FILENO; descriptor++) {
        struct stat stream;
        if (fstat(descriptor, &stream) == 0 && stream.st_dev == file->st_dev &&
            stream.st_ino == file->st_ino) {
            return descriptor;
        }
    }
    return -1;
}

static int open_descriptor(output_file *output, const char *path)
{
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    const int standard = exists ? standard_stream_of(&old) : -1;
    if (standard >= 0 || (exists && !S_ISREG(old.st_mode))) {
        output->target = strdup(path);
        if (output->target == NULL) {
            return -1;
        }
        return standard >= 0 ? fcntl(standard, F_DUPFD_CLOEXEC, 0)
                             : open(path, O_WRONLY | O_CLOEXEC);
    }
    if (exists ? access(path, W_OK) != 0 : errno != ENOENT || path[0] == '\0') {
        return -1;
    }
    output->target = follow_links(path);
    const int descriptor = output->target == NULL ? -1 : create_temporary(output);
    if (descriptor >= 0 && exists) {
        (void)fchmod(descriptor, old.st_mode & 0777); /* some file systems have no modes */
    }
    return descriptor;
}

static singver_status give_up(output_file *output, const char *path, singver_error *error)
{
    const singver_status status = refuse(error, SINGVER_IO_FAILED, "cannot write %s: %s", path,
                                         strerror(errno == 0 ? EIO : errno));
    output_discard(output);
    return status;
}

singver_status output_open(output_file *output, const char *path, singver_error *error)
{
    *output = (output_file){0};
    const int descriptor = open_descriptor(output, path);
    if (descriptor < 0) {
        return give_up(output, path, error);
    }
    output->stream = fdopen(descriptor, "wb");
    if (output->stream == NULL) {
        (void)close(descriptor);
        return give_up(output, path, error);
    }
    return SINGVER_OK;
}

void output_hasten(FILE *stream)
{
#ifdef SYNC_FILE_RANGE_WRITE
    (void)sync_file_range(fileno(stream), 0, 0, SYNC_FILE_RANGE_WRITE);
#else
    (void)stream;
#endif
}

singver_status output_commit(output_file *output, singver_error *error)
{
    FILE *stream = output->stream;
    const bool is_staged = output->temporary != NULL;
    if (fflush(stream) != 0 || ferror(stream) ||
        (is_staged && fsync(fileno(stream)) != 0 && errno != EINVAL)) {
        return give_up(output, output->target, error);
    }
    output->stream = NULL;
    if (fclose(stream) != 0 || (is_staged && rename(output->temporary, output->target) != 0)) {
        return give_up(output, output->target, error);
    }
    free(output->temporary);
    output->temporary = NULL;
    output_discard(output);
    return SINGVER_OK;
}

void output_discard(output_file *output)
{
    if (output->stream != NULL) {
        (void)fclose(output->stream);
    }
    if (output->temporary != NULL) {
        (void)unlink(output->temporary);
    }
    free(output->temporary);
    free(output->target);
    *output = (output_file){0};
}
