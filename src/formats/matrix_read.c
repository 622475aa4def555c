/* singver_matrix_read: a file's first bytes, not its name, choose the reader. */
#include "delimited.h"
#include "market.h"
#include "matlab.h"
#include "npy.h"
#include "octave.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool starts_with(const void *head, const char *magic)
{
    return strncmp(head, magic, strlen(magic)) == 0;
}

static singver_status refuse_foreign(const void *head, singver_error *error)
{
    static const struct {
        const char *magic, *advice;
    } formats[] = {
        {"PK\3\4", "a zip archive, such as .npz or .xlsx; save one array with numpy.save, or the "
                   "sheet as CSV"},
        {"\xD0\xCF\x11\xE0", "an Excel workbook; save the sheet as CSV"},
        {"\x1F\x8B", "compressed; unpack it with gunzip"},
        {"BZh", "compressed; unpack it with bunzip2"},
        {"\xFD\x37zXZ", "compressed; unpack it with unxz"},
        {"\x89HDF", "HDF5 that is not a MATLAB file; save it as .npy, or in Octave with -v7"},
        {"Octave-1-", "Octave's own binary format; save it with -v7"},
        {"version https://git-lfs", "a Git LFS pointer; fetch the data with git lfs pull"},
        {"$MeshFormat", "a Gmsh mesh, not a matrix"},
        {NPY_MAGIC, ".npy, which cannot be read from a pipe; save it to a file"},
        {"MATLAB 5.0 MAT-file", "a MATLAB file with a damaged header, or one in a pipe"},
        {"MATLAB 7.3 MAT-file", "a MATLAB file with a damaged header, or one in a pipe"},
    };
    for (size_t k = 0; k < sizeof formats / sizeof *formats; k++) {
        if (starts_with(head, formats[k].magic)) {
            return refuse(error, SINGVER_BAD_INPUT, "this is %s", formats[k].advice);
        }
    }
    return SINGVER_OK;
}

static singver_status refuse_name(singver_error *error)
{
    return refuse(error, SINGVER_BAD_INPUT,
                  "only MATLAB and Octave files have named variables; remove the ':NAME'");
}

static singver_status parse_text(singver_matrix **matrix, text_file *text, const char *path,
                                 const char *name, singver_error *error)
{
    if (text->bytes[strspn(text->bytes, " \t\n")] == '\0') {
        return refuse(error, SINGVER_BAD_INPUT, "the file is empty");
    }
    if (octave_has_header(text)) {
        return octave_read(matrix, text, name, error);
    }
    if (name != NULL) {
        return refuse_name(error);
    }
    if (market_has_banner(text)) {
        return market_read(matrix, text, error);
    }
    /* A list of coordinates would otherwise pass for a table of three columns. */
    if (text_has_extension(path, ".mtx")) {
        return refuse(error, SINGVER_BAD_INPUT,
                      "line 1: the banner is missing, such as '%%%%MatrixMarket matrix array real "
                      "general'; if this is a plain table, name it .txt");
    }
    return delimited_read(matrix, text, error);
}

static singver_status read_text(singver_matrix **matrix, const char *path, const char *name,
                                singver_error *error)
{
    text_file text;
    singver_status status = text_load_bytes(&text, path, error);
    if (status == SINGVER_OK) {
        status = refuse_foreign(text.bytes, error);
    }
    if (status == SINGVER_OK) {
        status = text_decode(&text, error);
        if (status != SINGVER_OK && text_has_extension(path, ".npy")) {
            status = refuse(error, status, "this is not a .npy file: its header is missing");
        }
    }
    if (status == SINGVER_OK) {
        status = parse_text(matrix, &text, path, name, error);
    }
    text_free(&text);
    return status;
}

static singver_status read_regular(singver_matrix **matrix, const binary_file *file,
                                   const char *name, singver_error *error)
{
    unsigned char head[MATFILE_HEADER_SIZE] = {0};
    const singver_status status =
        binary_read(file, 0, head, file->size < sizeof head ? file->size : sizeof head, error);
    if (status != SINGVER_OK) {
        return status;
    }
    if (starts_with(head, NPY_MAGIC)) {
        return name == NULL ? npy_read(matrix, file, error) : refuse_name(error);
    }
    /* Version 4 has no magic number, so it needs its name as well. */
    const matfile_version version = matfile_version_of(head, file->size);
    if (version > MATFILE_V4 || (version == MATFILE_V4 && text_has_extension(file->path, ".mat"))) {
        return matlab_read(matrix, file, version, name, MATLAB_SLAB_BYTES, error);
    }
    return refuse_foreign(head, error) == SINGVER_OK ? read_text(matrix, file->path, name, error)
                                                     : SINGVER_BAD_INPUT;
}

static singver_status read_file(singver_matrix **matrix, const char *path, const char *name,
                                singver_error *error)
{
    struct stat about;
    const bool exists = stat(path, &about) == 0;
    if (exists && !S_ISREG(about.st_mode)) {
        return read_text(matrix, path, name, error);
    }
    const int descriptor = exists ? open(path, O_RDONLY | O_CLOEXEC) : -1;
    if (descriptor < 0) {
        return refuse(error, SINGVER_IO_FAILED, "cannot open: %s", strerror(errno));
    }
    const binary_file file = {path, descriptor, (uint64_t)about.st_size};
    const singver_status status = read_regular(matrix, &file, name, error);
    (void)close(descriptor);
    return status;
}

singver_status singver_matrix_read(singver_matrix **matrix, const char *path, singver_error *error)
{
    *matrix = NULL;
    if (path == NULL) {
        return refuse(error, SINGVER_BAD_INPUT, "the path is NULL");
    }
    /* A file whose own name holds a colon comes before "file.mat:NAME". */
    const char *colon = strrchr(path, ':');
    const bool is_named = colon != NULL && strchr(colon, '/') == NULL && access(path, F_OK) != 0;
    char *file = is_named ? strndup(path, (size_t)(colon - path)) : strdup(path);
    const singver_status status = file == NULL
                                      ? refuse(error, SINGVER_NO_MEMORY, "out of memory")
                                      : read_file(matrix, file, is_named ? colon + 1 : NULL, error);
    free(file);
    if (status != SINGVER_OK) {
        singver_matrix_free(*matrix); /* a reader may fail with the matrix half filled */
        *matrix = NULL;
        return refuse_at(error, status, path);
    }
    return SINGVER_OK;
}
