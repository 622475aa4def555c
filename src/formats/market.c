#include "market.h"

#include "cell.h"
#include "stored.h"

#include <string.h>

typedef enum { GENERAL, SYMMETRIC, SKEW_SYMMETRIC, HERMITIAN } market_symmetry;

typedef struct {
    text_file *text;
    bool is_vector, is_coordinate;
    size_t parts; /* numbers in a value: none in a pattern, two if complex */
    market_symmetry symmetry;
    bool omits_diagonal;
    singver_matrix shape;
    size_t count;       /* of the entries in the file */
    size_t row, column; /* of the entry at hand, from 0 */
    bool has_lower, has_upper;
} market;

static const char *skip_banner(const char *line)
{
    line = text_skip_blanks(line);
    return *line == '%' ? text_skip_word(text_skip_blanks(line + strspn(line, "%")), "matrixmarket")
                        : NULL;
}

bool market_has_banner(const text_file *text)
{
    const char *line = text->bytes + strspn(text->bytes, " \t\n");
    while (*line == '%' && skip_banner(line) == NULL) {
        line += strcspn(line, "\n");
        line += strspn(line, " \t\n");
    }
    return skip_banner(line) != NULL;
}

/* Takes the banner's next word, which must be one of the NULL-ended `words`. */
static bool choose(const char **cursor, const char *const *words, size_t *choice)
{
    *cursor = text_skip_blanks(*cursor);
    for (*choice = 0; words[*choice] != NULL; ++*choice) {
        const char *end = text_skip_word(*cursor, words[*choice]);
        if (end != NULL && (*end == '\0' || text_is_blank(*end))) {
            *cursor = end;
            return true;
        }
    }
    return false;
}

static singver_status read_banner(market *file, singver_error *error)
{
    static const char *const objects[] = {"matrix", "vector", NULL};
    static const char *const formats[] = {"array", "coordinate", NULL};
    static const char *const fields[] = {"pattern",          "real", "complex", "double", "integer",
                                         "unsigned-integer", NULL};
    static const char *const symmetries[] = {"general", "symmetric", "skew-symmetric", "hermitian",
                                             NULL};
    const char *cursor = NULL;
    while (cursor == NULL) {
        const char *line = text_next_line(file->text);
        cursor = line == NULL ? "" : skip_banner(line);
    }
    size_t object = 0;
    size_t format = 0;
    size_t field = 0;
    size_t symmetry = 0;
    const char *expected = !choose(&cursor, objects, &object)   ? "matrix or vector"
                           : !choose(&cursor, formats, &format) ? "array or coordinate"
                           : !choose(&cursor, fields, &field) ? "real, complex, integer or pattern"
                           : !choose(&cursor, symmetries, &symmetry)
                               ? "general, symmetric, skew-symmetric or hermitian"
                               : NULL;
    if (expected != NULL) {
        return text_refuse(file->text, error, "the banner has '%s' where it needs %s",
                           text_quote(cursor, " \t").text, expected);
    }
    file->is_vector = object == 1;
    file->is_coordinate = format == 1;
    file->parts = field <= 2 ? field : 1;
    file->symmetry = (market_symmetry)symmetry;
    file->shape = (singver_matrix){.is_complex = file->parts == 2, .by_columns = true};
    return file->parts == 0 && !file->is_coordinate
               ? text_refuse(file->text, error, "a pattern needs the coordinate format, not array")
               : SINGVER_OK;
}

static bool is_spent(const char *cursor)
{
    return *cursor == '\0' || *cursor == '%';
}

static const char *next_content(text_file *text)
{
    for (const char *line = text_next_line(text); line != NULL; line = text_next_line(text)) {
        line = text_skip_blanks(line);
        if (!is_spent(line)) {
            return line;
        }
    }
    return NULL;
}

/* Returns the start of the next word, or NULL if this one is not a whole number. */
static const char *take_size(const char *cursor, size_t *size)
{
    cursor = cursor == NULL ? NULL : text_parse_size(cursor, size);
    return cursor != NULL && (text_is_blank(*cursor) || *cursor == '\0') ? text_skip_blanks(cursor)
                                                                         : NULL;
}

static size_t first_stored_row(const market *file, size_t column)
{
    return file->symmetry == GENERAL ? 0 : column + file->omits_diagonal;
}

static size_t count_content(const text_file *text)
{
    size_t count = 0;
    const char *line = text_line_is_open(text) ? "" : text->bytes + text->position;
    for (line += strspn(line, " \t\n"); *line != '\0'; line += strspn(line, " \t\n")) {
        count += !is_spent(line);
        line += strcspn(line, "\n");
    }
    return count;
}

static singver_status read_sizes(market *file, singver_error *error)
{
    singver_matrix *shape = &file->shape;
    const char *cursor = take_size(next_content(file->text), &shape->rows);
    shape->columns = 1;
    cursor = file->is_vector ? cursor : take_size(cursor, &shape->columns);
    cursor = file->is_coordinate ? take_size(cursor, &file->count) : cursor;
    if (cursor == NULL || !is_spent(cursor)) {
        return text_refuse(file->text, error, "expected the size line '%s%s'",
                           file->is_vector ? "LENGTH" : "ROWS COLUMNS",
                           file->is_coordinate ? " ENTRIES" : "");
    }
    if (file->symmetry != GENERAL && shape->rows != shape->columns) {
        return text_refuse(file->text, error, "a %zu x %zu matrix cannot have a symmetry",
                           shape->rows, shape->columns);
    }
    if (!file->is_coordinate) {
        if (__builtin_mul_overflow(shape->rows, shape->columns, &file->count)) {
            file->count = (size_t)-1;
        } else if (file->symmetry != GENERAL) {
            const size_t lower = (file->count - shape->rows) / 2;
            /* SciPy 1.10 lists the zero diagonal of a complex skew-symmetric array. */
            file->omits_diagonal = file->symmetry == SKEW_SYMMETRIC &&
                                   count_content(file->text) != lower + shape->rows;
            file->count = lower + (file->omits_diagonal ? 0 : shape->rows);
        }
    }
    /* An entry takes at least a digit and a line ending. */
    if (file->count > (file->text->size + 2 - file->text->position) / 2) {
        return text_refuse(file->text, error,
                           "the file is cut off: it is too short for the entries of the %zu x %zu "
                           "matrix that it declares",
                           shape->rows, shape->columns);
    }
    file->row = first_stored_row(file, 0);
    return SINGVER_OK;
}

static singver_status refuse_layout(const market *file, singver_error *error)
{
    static const char *const values[] = {"", "VALUE", "REAL IMAGINARY"};
    const char *place = file->is_vector ? "INDEX" : "ROW COLUMN";
    return text_refuse(file->text, error, "the banner calls for one entry a line, as '%s%s%s'%s",
                       file->is_coordinate ? place : "",
                       file->is_coordinate && file->parts > 0 ? " " : "", values[file->parts],
                       text_line_is_open(file->text) ? "; the file may be cut off" : "");
}

static singver_status read_place(market *file, const char **cursor, singver_error *error)
{
    size_t row = 0;
    size_t column = 1;
    const char *rest = take_size(*cursor, &row);
    rest = file->is_vector ? rest : take_size(rest, &column);
    if (rest == NULL) {
        return refuse_layout(file, error);
    }
    if (row == 0 || column == 0 || row > file->shape.rows || column > file->shape.columns) {
        return text_refuse(file->text, error, "entry (%zu, %zu) is outside the %zu x %zu matrix%s",
                           row, column, file->shape.rows, file->shape.columns,
                           row == 0 || column == 0 ? "; indices count from 1" : "");
    }
    file->has_lower |= row > column;
    file->has_upper |= row < column;
    if (file->symmetry != GENERAL && file->has_lower && file->has_upper) {
        return text_refuse(file->text, error,
                           "entries lie on both sides of the diagonal, but a file with a symmetry "
                           "lists one triangle; if it lists every entry, call it 'general'");
    }
    file->row = row - 1;
    file->column = column - 1;
    *cursor = rest;
    return SINGVER_OK;
}

/* Fortran's list-directed output writes a complex value as (re,im). */
static singver_status read_pair(const market *file, const char *cursor, double value[2],
                                singver_error *error)
{
    cell pair;
    const char *end = cell_parse(cursor, '.', &pair);
    if (end == NULL) {
        return cell_refuse(file->text, cursor, " \t", error);
    }
    memcpy(value, pair.value, sizeof pair.value);
    return file->parts == 2 && is_spent(text_skip_blanks(end)) ? SINGVER_OK
                                                               : refuse_layout(file, error);
}

static singver_status read_value(const market *file, const char *cursor, double value[2],
                                 singver_error *error)
{
    for (size_t part = 0; part < file->parts; part++) {
        if (is_spent(cursor)) {
            return refuse_layout(file, error);
        }
        const char *end = text_parse_double(cursor, &value[part]);
        if (end != NULL && end[0] == ',' && text_is_digit(end[1])) {
            end = text_parse_decimal(cursor, ',', &value[part]); /* printf under such a locale */
        }
        if (end == NULL || !(text_is_blank(*end) || *end == '\0')) {
            return cell_refuse(file->text, cursor, " \t", error);
        }
        cursor = text_skip_blanks(end);
    }
    return is_spent(cursor) ? SINGVER_OK : refuse_layout(file, error);
}

static singver_status read_entry(market *file, const char *cursor, singver_matrix *matrix,
                                 singver_error *error)
{
    double value[2] = {1, 0};
    singver_status status = file->is_coordinate ? read_place(file, &cursor, error) : SINGVER_OK;
    if (status == SINGVER_OK) {
        status = (*cursor == '(' ? read_pair : read_value)(file, cursor, value, error);
    }
    if (status != SINGVER_OK) {
        return status;
    }
    const bool is_skew = file->symmetry == SKEW_SYMMETRIC;
    if (is_skew && file->row == file->column && (value[0] != 0 || value[1] != 0)) {
        return text_refuse(file->text, error, "a skew-symmetric matrix has a zero diagonal");
    }
    stored_add(matrix, file->row, file->column, value);
    if (file->symmetry != GENERAL && file->row != file->column) {
        const double mirrored[2] = {is_skew ? -value[0] : value[0],
                                    file->symmetry == SYMMETRIC ? value[1] : -value[1]};
        stored_add(matrix, file->column, file->row, mirrored);
    }
    if (++file->row == file->shape.rows) { /* the next place in an array */
        file->row = first_stored_row(file, ++file->column);
    }
    return SINGVER_OK;
}

static singver_status read_entries(market *file, singver_matrix *matrix, singver_error *error)
{
    const size_t first = file->text->position;
    for (size_t k = 0; k < file->count; k++) {
        const char *line = next_content(file->text);
        const singver_status status =
            line != NULL
                ? read_entry(file, line, matrix, error)
                : text_refuse(file->text, error, "the file is cut off after %zu of its %zu entries",
                              k, file->count);
        if (status != SINGVER_OK) {
            return status;
        }
    }
    if (file->count > 0 && cell_check_last(file->text, first, '.', error) != SINGVER_OK) {
        return SINGVER_BAD_INPUT;
    }
    return next_content(file->text) == NULL
               ? SINGVER_OK
               : text_refuse(file->text, error,
                             "the file goes on past the %zu entries that its header declares",
                             file->count);
}

singver_status market_read(singver_matrix **matrix, text_file *text, singver_error *error)
{
    market file = {.text = text};
    singver_status status = read_banner(&file, error);
    if (status == SINGVER_OK) {
        status = read_sizes(&file, error);
    }
    if (status == SINGVER_OK) {
        const size_t capacity = file.count * (file.symmetry == GENERAL ? 1 : 2);
        status = stored_zeros(matrix, file.shape, capacity, error);
    }
    return status == SINGVER_OK ? read_entries(&file, *matrix, error) : status;
}
