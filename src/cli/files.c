#include "cli/files.h"

#include "formats/output.h"
#include "report/fatal.h"

#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

bool is_same_file(const char *one, const char *other)
{
    struct stat first;
    struct stat second;
    return one != NULL && other != NULL && stat(one, &first) == 0 && stat(other, &second) == 0 &&
           S_ISREG(first.st_mode) && first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

static void make_one_folder(const char *path)
{
    struct stat about;
    if (stat(path, &about) == 0) {
        if (!S_ISDIR(about.st_mode)) {
            fatal("%s is a file, where a folder is needed; choose another name", path);
        }
    } else if (mkdir(path, 0777) != 0 && errno != EEXIST) {
        fatal("cannot make the folder %s: %s", path, strerror(errno));
    }
}

void make_folder(const char *path)
{
    char *above = printed("%s", path);
    for (char *slash = above; *slash != '\0' && (slash = strchr(slash + 1, '/')) != NULL;) {
        *slash = '\0';
        make_one_folder(above);
        *slash = '/';
    }
    free(above);
    make_one_folder(path);
}

void check_writable(const char *path)
{
    struct stat about;
    /* The reader of a pipe would take a trial for the whole output. */
    if (path == NULL || (stat(path, &about) == 0 && S_ISFIFO(about.st_mode))) {
        return;
    }
    output_file trial;
    singver_error error;
    require(output_open(&trial, path, &error), &error);
    output_discard(&trial);
}

void check_not_input(const char *option, const char *output, const char *input)
{
    if (output == NULL || input == NULL) {
        return;
    }
    char *container = printed("%s", input);
    char *colon = strrchr(container, ':');
    if (colon != NULL) {
        *colon = '\0';
    }
    if (is_same_file(output, input) || is_same_file(output, container)) {
        fatal("%s %s would overwrite an input; choose another name", option, output);
    }
    free(container);
}

/* A stream remembers that a write has failed, but not why, and errno has moved on.  A pipe can
 * still be asked. */
void flush_standard_output(void)
{
    const int cause = fflush(stdout) != 0 ? errno : 0;
    struct pollfd output = {.fd = STDOUT_FILENO};
    if (ferror(stdout) == 0) {
        return;
    }
    const bool is_closed = poll(&output, 1, 0) > 0 && (output.revents & (POLLERR | POLLHUP)) != 0;
    fatal("cannot write to standard output: %s", is_closed    ? "the pipe was closed by its reader"
                                                 : cause != 0 ? strerror(cause)
                                                              : "part of it was lost");
}

static singver_status stage(output_file *output, const document *content, singver_error *error)
{
    const singver_status status = output_open(output, content->path, error);
    if (status == SINGVER_OK &&
        (fputs(content->text, output->stream) < 0 || fflush(output->stream) != 0)) {
        return refuse(error, SINGVER_IO_FAILED, "cannot write %s: %s", content->path,
                      strerror(errno));
    }
    return status;
}

void save_documents(const document *documents, size_t count)
{
    output_file *outputs = allocate(count, sizeof *outputs);
    singver_error error;
    singver_status status = SINGVER_OK;
    for (size_t i = 0; i < count && status == SINGVER_OK; i++) {
        if (documents[i].path != NULL) {
            status = stage(&outputs[i], &documents[i], &error);
        }
    }
    for (size_t i = 0; i < count; i++) {
        if (documents[i].path != NULL && status == SINGVER_OK) {
            status = output_commit(&outputs[i], &error);
        }
        output_discard(&outputs[i]);
        free(documents[i].text);
    }
    free(outputs);
    require(status, &error);
}
