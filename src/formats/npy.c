#include "npy.h"

#include "text.h"

#include <inttypes.h>
#include <string.h>

enum {
    MAGIC_SIZE = sizeof NPY_MAGIC - 1,
    MAX_HEADER = 16384, /* NumPy itself stops at 10000 */
    ALIGNMENT = 64
};

static bool is_quote(char c)
{
    return c == '\'' || c == '"';
}

static const char *skip_space(const char *cursor)
{
    return cursor + strspn(cursor, " \t\r\n");
}

/* The header is a Python dictionary with three keys in any order. */
static const char *value_of(const char *header, const char *key)
{
    const size_t length = strlen(key);
    for (const char *at = strstr(header, key); at != NULL; at = strstr(at + 1, key)) {
        if (at > header && is_quote(at[-1]) && at[length] == at[-1]) {
            const char *colon = skip_space(at + length + 1);
            if (*colon == ':') {
                return skip_space(colon + 1);
            }
        }
    }
    return "";
}

static singver_status refuse_key(singver_error *error, const char *key)
{
    return refuse(error, SINGVER_BAD_INPUT, "the .npy header is damaged: it has no valid '%s'",
                  key);
}

static singver_status parse_type(const char *header, binary_type *type, singver_matrix *shape,
                                 singver_error *error)
{
    const char *descr = value_of(header, "descr");
    if (*descr == '[') {
        return refuse(error, SINGVER_BAD_INPUT,
                      "the array has a structured dtype; save a plain array of numbers");
    }
    if (!is_quote(*descr) || descr[1] == '\0') {
        return refuse_key(error, "descr");
    }
    const char order = descr[1];
    const char *code = descr + 1 + (strchr("<>=|", order) != NULL);
    if (*code == 'O') {
        return refuse(error, SINGVER_BAD_INPUT,
                      "the array holds pickled Python objects; save a plain array of numbers "
                      "(for a SciPy sparse matrix, use toarray() or scipy.io.mmwrite)");
    }
    size_t size = 0;
    const char *end = *code == '\0' ? NULL : text_parse_size(code + 1, &size);
    const bool is_float = *code == 'f' || *code == 'c';
    shape->is_complex = *code == 'c';
    size = shape->is_complex && size % 2 == 0 ? size / 2 : shape->is_complex ? 0 : size;
    if (end == NULL || *end != *descr || strchr("fciub", *code) == NULL ||
        !(size == 4 || size == 8 || (!is_float && (size == 1 || size == 2)))) {
        return refuse(error, SINGVER_BAD_INPUT,
                      "the dtype '%s' is not supported; convert the array with astype(float) or "
                      "astype(complex)",
                      text_quote(descr + 1, "'\"").text);
    }
    shape->is_single = is_float && size == sizeof(float);
    const binary_kind integer = *code == 'i' ? BINARY_SIGNED : BINARY_UNSIGNED;
    *type = (binary_type){is_float ? BINARY_FLOAT : integer, (unsigned)size,
                          order == (HOST_IS_BIG_ENDIAN ? '<' : '>')};
    return SINGVER_OK;
}

static singver_status parse_shape(const char *header, singver_matrix *shape, singver_error *error)
{
    const char *tuple = value_of(header, "shape");
    if (*tuple != '(') {
        return refuse_key(error, "shape");
    }
    size_t axes = 0;
    size_t long_axes = 0;
    size_t sides[2] = {1, 1};
    size_t long_sides[2] = {1, 1};
    for (const char *cursor = skip_space(tuple + 1); *cursor != ')'; axes++) {
        size_t side = 0;
        cursor = text_parse_size(cursor, &side);
        cursor = cursor == NULL ? "" : skip_space(cursor + (*cursor == 'L')); /* Python 2's long */
        if (*cursor != ',' && *cursor != ')') {
            return refuse_key(error, "shape");
        }
        cursor = skip_space(cursor + (*cursor == ','));
        sides[axes % 2] = side;
        if (side != 1) {
            long_sides[long_axes++ % 2] = side;
        }
    }
    if (long_axes > 2) {
        return refuse(error, SINGVER_BAD_INPUT,
                      "the array of shape %s) has %zu dimensions; save a matrix or a vector",
                      text_quote(tuple, ")").text, axes);
    }
    shape->rows = axes > 2 ? long_sides[0] : sides[0];
    shape->columns = axes > 2 ? long_sides[1] : sides[1];

    const char *order = value_of(header, "fortran_order");
    shape->by_columns = text_skip_word(order, "true") != NULL;
    return shape->by_columns || text_skip_word(order, "false") != NULL
               ? SINGVER_OK
               : refuse_key(error, "fortran_order");
}

static singver_status read_header(const binary_file *file, char header[MAX_HEADER + 1],
                                  uint64_t *data_offset, singver_error *error)
{
    unsigned char lead[MAGIC_SIZE + 6];
    const singver_status status = binary_read(file, 0, lead, sizeof lead, error);
    if (status != SINGVER_OK) {
        return status;
    }
    const unsigned version = lead[MAGIC_SIZE];
    if (version < 1 || version > 3) {
        return refuse(error, SINGVER_BAD_INPUT, ".npy version %u is unknown; 1 to 3 are read",
                      version);
    }
    const size_t start = sizeof lead - (version == 1 ? 2 : 0);
    size_t length = 0;
    for (size_t k = start; k-- > MAGIC_SIZE + 2;) {
        length = length << 8U | lead[k];
    }
    if (length > MAX_HEADER) {
        return refuse(error, SINGVER_BAD_INPUT, "the .npy header claims %zu bytes; the limit is %d",
                      length, MAX_HEADER);
    }
    header[length] = '\0';
    *data_offset = start + length;
    return binary_read(file, start, header, length, error);
}

static singver_status check_size(const singver_matrix *shape, binary_run data, uint64_t file_size,
                                 singver_error *error)
{
    const uint64_t present = file_size - data.offset;
    uint64_t needed = (uint64_t)data.type.size * (shape->is_complex ? 2 : 1);
    if (__builtin_mul_overflow(needed, shape->rows, &needed) ||
        __builtin_mul_overflow(needed, shape->columns, &needed) || needed > present) {
        return refuse(error, SINGVER_BAD_INPUT,
                      "the file is cut off: its %" PRIu64
                      " bytes of data are too few for the %zu x %zu array that it declares",
                      present, shape->rows, shape->columns);
    }
    if (needed < present) {
        return refuse(error, SINGVER_BAD_INPUT,
                      "%" PRIu64 " bytes follow the %zu x %zu array: the header's shape or dtype "
                      "is wrong, or several arrays were saved to one file",
                      present - needed, shape->rows, shape->columns);
    }
    return SINGVER_OK;
}

singver_status npy_read(singver_matrix **matrix, const binary_file *file, singver_error *error)
{
    char header[MAX_HEADER + 1] = "";
    binary_run data = {0};
    singver_matrix shape = {0};
    singver_status status = read_header(file, header, &data.offset, error);
    if (status == SINGVER_OK) {
        status = parse_type(header, &data.type, &shape, error);
    }
    if (status == SINGVER_OK) {
        status = parse_shape(header, &shape, error);
    }
    if (status == SINGVER_OK) {
        status = check_size(&shape, data, file->size, error);
    }
    return status == SINGVER_OK ? binary_stream(matrix, shape, file, &data, 1, error) : status;
}

void npy_write_header(FILE *stream, const singver_matrix *matrix)
{
    char columns[32] = "";
    if (matrix->columns > 1) {
        (void)snprintf(columns, sizeof columns, " %zu", matrix->columns);
    }
    const bool is_fortran = matrix->by_columns && matrix->rows > 1 && matrix->columns > 1;
    char header[2 * ALIGNMENT];
    (void)snprintf(header, sizeof header,
                   "{'descr': '%c%s', 'fortran_order': %s, 'shape': (%zu,%s), }",
                   HOST_IS_BIG_ENDIAN ? '>' : '<', matrix->is_complex ? "c16" : "f8",
                   is_fortran ? "True" : "False", matrix->rows, columns);
    const int length = 2 * ALIGNMENT - MAGIC_SIZE - 4;
    (void)fprintf(stream, "%s%c%c%c%c%-*s\n", NPY_MAGIC, 1, 0, length, 0, length - 1, header);
}
