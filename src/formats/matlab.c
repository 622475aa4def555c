#include "matlab.h"

#include "stored.h"
#include "variables.h"

#include <matio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_COMPRESSION = 1032 }; /* deflate's best ratio */

typedef struct {
    mat_t *file;
    matvar_t *variable;
    matfile_summary summary;
    binary_type type;
    mat_complex_split_t parts; /* the columns at hand; Im is NULL if they are real */
    size_t slab_first, slab_count, slab_capacity;
    char path[];
} matlab_source;

static void ignore_message(int level, char *message) // NOLINT(readability-non-const-parameter)
{
    (void)level;
    (void)message;
}

/* This also takes over HDF5's messages, which are switched for each thread. */
static void silence_matio(void)
{
    (void)Mat_LogInitFunc("singver", ignore_message);
}

static singver_status refuse_damaged(singver_error *error)
{
    return refuse(error, SINGVER_BAD_INPUT,
                  "the MATLAB file is cut off or damaged; save or copy it again");
}

/* The size is 0 for anything but a number. */
static binary_type type_of_data(enum matio_types type)
{
    const unsigned size = (unsigned)Mat_SizeOf(type);
    switch (type) {
    case MAT_T_DOUBLE:
    case MAT_T_SINGLE:
        return (binary_type){BINARY_FLOAT, size, false};
    case MAT_T_INT8:
    case MAT_T_INT16:
    case MAT_T_INT32:
    case MAT_T_INT64:
        return (binary_type){BINARY_SIGNED, size, false};
    case MAT_T_UINT8:
    case MAT_T_UINT16:
    case MAT_T_UINT32:
    case MAT_T_UINT64:
        return (binary_type){BINARY_UNSIGNED, size, false};
    default:
        return (binary_type){0};
    }
}

/* matio hands over dense data in the type of their class, however they were stored. */
static binary_type type_of_class(enum matio_classes class)
{
    static const enum matio_types types[] = {
        [MAT_C_DOUBLE] = MAT_T_DOUBLE, [MAT_C_SINGLE] = MAT_T_SINGLE, [MAT_C_INT8] = MAT_T_INT8,
        [MAT_C_UINT8] = MAT_T_UINT8,   [MAT_C_INT16] = MAT_T_INT16,   [MAT_C_UINT16] = MAT_T_UINT16,
        [MAT_C_INT32] = MAT_T_INT32,   [MAT_C_UINT32] = MAT_T_UINT32, [MAT_C_INT64] = MAT_T_INT64,
        [MAT_C_UINT64] = MAT_T_UINT64};
    return type_of_data((size_t) class < sizeof types / sizeof *types ? types[class]
                                                                      : MAT_T_UNKNOWN);
}

static variable_kind kind_of(const matvar_t *variable)
{
    const bool is_numeric =
        variable->class_type == MAT_C_SPARSE || type_of_class(variable->class_type).size > 0;
    if (!is_numeric || variable->rank < 2 || variable->dims == NULL || variable->dims[0] == 0 ||
        variable->dims[1] == 0) {
        return VARIABLE_OTHER;
    }
    const bool is_scalar = variable->rank == 2 && variable->dims[0] == 1 && variable->dims[1] == 1;
    return is_scalar ? VARIABLE_SCALAR : VARIABLE_ARRAY;
}

static singver_status find_variable(matlab_source *source, const char *name, size_t *index,
                                    size_t *count, singver_error *error)
{
    variable_choice choice = {.wanted = name};
    *count = 0;
    for (matvar_t *next = NULL; (next = Mat_VarReadNextInfo(source->file)) != NULL; ++*count) {
        /* MATLAB keeps the insides of objects in a nameless array of bytes. */
        if (next->name != NULL && next->name[0] != '\0' &&
            variable_offer(&choice, next->name, kind_of(next))) {
            Mat_VarFree(source->variable);
            source->variable = next;
            *index = *count;
        } else {
            Mat_VarFree(next);
        }
    }
    return variable_decide(&choice, error);
}

static singver_status open_variable(matlab_source *source, const binary_file *file,
                                    matfile_version version, const char *name, singver_error *error)
{
    matfile_summary *summary = &source->summary;
    summary->chosen_bytes = file->size * MAX_COMPRESSION;
    const bool is_hdf5 = version == MATFILE_V73;
    singver_status status = is_hdf5 ? SINGVER_OK : matfile_check(file, SIZE_MAX, summary, error);
    if (status != SINGVER_OK) {
        return status;
    }
    source->file = Mat_Open(file->path, MAT_ACC_RDONLY);
    if (source->file == NULL) {
        return refuse_damaged(error);
    }
    size_t index = 0;
    size_t count = 0;
    status = find_variable(source, name, &index, &count, error);
    if (is_hdf5 && count == 0) { /* how matio reports that HDF5 refused the file */
        return refuse_damaged(error);
    }
    if (count < summary->count && (name == NULL || status != SINGVER_OK)) {
        return refuse(error, SINGVER_BAD_INPUT,
                      "variable %zu is damaged or of an unknown kind; save the matrix alone",
                      count + 1);
    }
    if (status == SINGVER_OK && !is_hdf5) {
        status = matfile_check(file, index, summary, error);
    }
    const matvar_t *variable = source->variable;
    if (status != SINGVER_OK || variable == NULL) {
        return status;
    }
    if (variable->rank > 2) {
        return refuse(error, SINGVER_BAD_INPUT,
                      "the array has %d dimensions; save a matrix or a vector", variable->rank);
    }
    if (version == MATFILE_V4 && variable->class_type == MAT_C_SPARSE) { /* matio misreads it */
        return refuse(error, SINGVER_BAD_INPUT,
                      "a sparse matrix in a version 4 file is not read; save it with -v7");
    }
    const double entries = (double)variable->dims[0] * (double)variable->dims[1];
    return variable->class_type != MAT_C_SPARSE && entries > (double)summary->chosen_bytes
               ? refuse_damaged(error)
               : SINGVER_OK;
}

static mat_complex_split_t parts_of(const matvar_t *variable, void *data)
{
    return variable->isComplex && data != NULL ? *(mat_complex_split_t *)data
                                               : (mat_complex_split_t){data, NULL};
}

static void widen_parts(const matlab_source *source, size_t first, size_t count, double *values)
{
    const void *parts[] = {source->parts.Re, source->parts.Im};
    const size_t width = source->variable->isComplex ? 2 : 1;
    for (size_t k = 0; k < width; k++) {
        binary_widen(source->type, (const char *)parts[k] + first * source->type.size, count,
                     values + k, width);
    }
}

static bool lacks_parts(const matlab_source *source)
{
    return source->type.size == 0 || source->parts.Re == NULL ||
           (source->variable->isComplex && source->parts.Im == NULL);
}

static singver_status copy_sparse(singver_matrix **matrix, singver_matrix shape,
                                  matlab_source *source, singver_error *error)
{
    matvar_t *variable = source->variable;
    const mat_sparse_t *sparse =
        Mat_VarReadDataAll(source->file, variable) == 0 ? variable->data : NULL;
    if (sparse == NULL || sparse->jc == NULL || sparse->njc != shape.columns + 1) {
        return refuse_damaged(error);
    }
    const size_t count = sparse->jc[shape.columns];
    source->type = type_of_data(variable->data_type);
    source->parts = parts_of(variable, sparse->data);
    if (count > sparse->nir || count > sparse->ndata || (count > 0 && lacks_parts(source))) {
        return refuse_damaged(error);
    }
    const singver_status status = stored_zeros(matrix, shape, count, error);
    for (size_t j = 0; j < shape.columns && status == SINGVER_OK; j++) {
        if (sparse->jc[j] > sparse->jc[j + 1] || sparse->jc[j + 1] > count) {
            return refuse_damaged(error);
        }
        for (size_t k = sparse->jc[j]; k < sparse->jc[j + 1]; k++) {
            if (sparse->ir[k] >= shape.rows) {
                return refuse_damaged(error);
            }
            double value[2] = {0, 0};
            widen_parts(source, k, 1, value);
            stored_add(*matrix, sparse->ir[k], j, value);
        }
    }
    return status;
}

/* A slab is much wider than most requests, so that a compressed chunk is seldom inflated twice. */
static bool load_slab(matlab_source *source, const singver_matrix *matrix, size_t column)
{
    const size_t first = column - column % source->slab_capacity;
    const size_t rest = matrix->columns - first;
    const size_t count = rest < source->slab_capacity ? rest : source->slab_capacity;
    int start[] = {0, (int)first};
    int stride[] = {1, 1};
    int edge[] = {(int)matrix->rows, (int)count};
    void *data = matrix->is_complex ? &source->parts : source->parts.Re;
    silence_matio();
    const bool is_read =
        Mat_VarReadData(source->file, source->variable, data, start, stride, edge) == 0;
    source->slab_first = first;
    source->slab_count = is_read ? count : 0;
    return is_read;
}

static singver_status fill_columns(const singver_matrix *matrix, size_t first, size_t count,
                                   double *lines, singver_error *error)
{
    matlab_source *source = matrix->state;
    for (size_t j = first; j < first + count; j++, lines += matrix_line_doubles(matrix)) {
        const bool is_at_hand =
            j >= source->slab_first && j < source->slab_first + source->slab_count;
        if (!is_at_hand && !load_slab(source, matrix, j)) {
            return refuse_at(error, refuse_damaged(error), source->path);
        }
        widen_parts(source, (j - source->slab_first) * matrix->rows, matrix->rows, lines);
    }
    return SINGVER_OK;
}

static void release_source(void *state)
{
    matlab_source *source = state;
    if (source->slab_capacity > 0) {
        free(source->parts.Re);
        free(source->parts.Im);
    }
    Mat_VarFree(source->variable);
    if (source->file != NULL) {
        (void)Mat_Close(source->file);
    }
    free(source);
}

static singver_status load_whole(matlab_source *source, singver_matrix *shape, singver_error *error)
{
    matvar_t *variable = source->variable;
    const int code = Mat_VarReadDataAll(source->file, variable);
    source->parts = parts_of(variable, variable->data);
    if (code == MATIO_E_OUT_OF_MEMORY) {
        return refuse(error, SINGVER_NO_MEMORY,
                      "the matrix does not fit in memory; save it with -v7.3, which is streamed");
    }
    if (code != 0 || lacks_parts(source) ||
        variable->nbytes != shape->rows * shape->columns * source->type.size) {
        return refuse_damaged(error);
    }
    source->slab_count = shape->columns;
    shape->is_concurrent = true;
    if (variable->class_type == MAT_C_DOUBLE && !shape->is_complex) {
        shape->entries = source->parts.Re;
        shape->stride = shape->rows;
    }
    return SINGVER_OK;
}

static singver_status prepare_dense(matlab_source *source, singver_matrix *shape, bool can_stream,
                                    size_t slab_bytes, singver_error *error)
{
    source->type = type_of_class(source->variable->class_type);
    const size_t part_bytes = shape->rows * source->type.size;
    const size_t capacity = slab_bytes / (part_bytes * (shape->is_complex ? 2 : 1) + 1) + 1;
    if (!can_stream || capacity >= shape->columns) {
        return load_whole(source, shape, error);
    }
    source->slab_capacity = capacity;
    source->parts.Re = malloc(capacity * part_bytes);
    source->parts.Im = shape->is_complex ? malloc(capacity * part_bytes) : NULL;
    return lacks_parts(source) ? refuse(error, SINGVER_NO_MEMORY, "out of memory") : SINGVER_OK;
}

static singver_status stream_plain(singver_matrix **matrix, singver_matrix shape,
                                   const binary_file *file, const matfile_summary *summary,
                                   singver_error *error)
{
    binary_run parts[2];
    return matfile_locate(file, summary, &shape, parts)
               ? binary_stream(matrix, shape, file, parts, shape.is_complex ? 2 : 1, error)
               : refuse_damaged(error);
}

singver_status matlab_read(singver_matrix **matrix, const binary_file *file,
                           matfile_version version, const char *name, size_t slab_bytes,
                           singver_error *error)
{
    const size_t path_size = strlen(file->path) + 1;
    matlab_source *source = calloc(1, sizeof *source + path_size);
    if (source == NULL) {
        return refuse(error, SINGVER_NO_MEMORY, "out of memory");
    }
    memcpy(source->path, file->path, path_size);
    silence_matio();
    singver_status status = open_variable(source, file, version, name, error);
    const matvar_t *variable = source->variable;
    if (status == SINGVER_OK && variable != NULL) {
        singver_matrix shape = {.rows = variable->dims[0],
                                .columns = variable->dims[1],
                                .is_complex = variable->isComplex != 0,
                                .is_single = variable->class_type == MAT_C_SINGLE,
                                .by_columns = true};
        if (variable->class_type == MAT_C_SPARSE) {
            status = copy_sparse(matrix, shape, source, error);
        } else if (source->summary.is_plain) {
            status = stream_plain(matrix, shape, file, &source->summary, error);
        } else {
            status = prepare_dense(source, &shape, version == MATFILE_V73, slab_bytes, error);
            if (status == SINGVER_OK) {
                shape.fill = fill_columns;
                shape.state = source;
                shape.release = release_source;
                return matrix_new(matrix, &shape, error);
            }
        }
    }
    release_source(source);
    return status;
}
