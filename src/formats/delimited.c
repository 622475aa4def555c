#include "delimited.h"

#include "cell.h"
#include "dialect.h"
#include "stored.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_REPEATED = 1 << 25 }; /* values that Fortran's 3*1.0 may add to a file */

typedef struct {
    size_t line, values;
    size_t gaps; /* a hash of where the empty cells are */
} row_layout;

typedef struct {
    text_file *text;
    dialect form;
    double *entries;
    size_t count, capacity; /* in values and in doubles */
    bool is_complex;
    size_t rows;
    row_layout first;
    size_t repeated, real_count, loose_line;
    bool last_is_real;
    row_layout size_line; /* a first line that may give the size; no values if there is none */
    double declared[2];
} table;

static singver_status append(table *read, const cell *value, size_t copies, singver_error *error)
{
    const size_t width = read->is_complex || value->is_complex ? 2 : 1;
    const size_t needed = (read->count + copies) * width;
    if (read->entries == NULL || needed > read->capacity) {
        read->capacity = needed + needed / 2 + 64;
        double *larger = realloc(read->entries, read->capacity * sizeof *larger);
        if (larger == NULL) {
            return refuse(error, SINGVER_NO_MEMORY, "the matrix does not fit in memory");
        }
        read->entries = larger;
    }
    if (value->is_complex && !read->is_complex) {
        for (size_t k = read->count; k-- > 0;) {
            read->entries[2 * k] = read->entries[k];
            read->entries[2 * k + 1] = 0;
        }
        read->is_complex = true;
    }
    for (size_t k = 0; k < copies; k++, read->count++) {
        read->entries[read->count * width] = value->value[0];
        if (width == 2) {
            read->entries[read->count * width + 1] = value->value[1];
        }
    }
    read->last_is_real = !value->is_complex;
    read->real_count += read->last_is_real;
    if (value->is_loose && read->form.delimiter == ' ') {
        read->loose_line = read->text->line;
    }
    return SINGVER_OK;
}

static const char *skip_padding(const char *cursor, dialect form)
{
    while (*cursor == ' ' || (*cursor == '\t' && form.delimiter != '\t' && form.delimiter != ' ')) {
        cursor++;
    }
    return cursor;
}

static bool is_row_end(const char *cursor)
{
    return *cursor == '\0' || (*cursor == ';' && *text_skip_blanks(cursor + 1) == '\0');
}

/* A Fortran field that is just wide enough leaves no space before a minus: 0.1E+01-0.2E+01. */
static bool is_fused(const char *start, const char *end)
{
    return *end == '-' && memchr(start, '.', (size_t)(end - start)) != NULL &&
           end[1 + strspn(end + 1, "0123456789")] == '.';
}

static bool is_cell_end(const char *start, const char *end, dialect form)
{
    if (form.delimiter == ' ') {
        return text_is_blank(*end) || is_row_end(end) || end[-1] == ')' || is_fused(start, end);
    }
    end = skip_padding(end, form);
    return *end == form.delimiter || is_row_end(end);
}

static singver_status read_cell(table *read, const char **cursor, singver_error *error)
{
    const dialect form = read->form;
    const char *start = *cursor;
    const bool is_quoted = *start == '"' || *start == '\'';
    const char *number = is_quoted ? text_skip_blanks(start + 1) : start;
    size_t copies = 1;
    const char *star = text_parse_size(number, &copies);
    if (star != NULL && *star == '*' && copies > 0) {
        if (copies > MAX_REPEATED - read->repeated) {
            return refuse(
                error, SINGVER_TOO_LARGE,
                "line %zu: repeat counts add more than %d values; save the matrix as .npy",
                read->text->line, MAX_REPEATED);
        }
        read->repeated += copies;
        number = star + 1;
    } else {
        copies = 1;
    }
    cell value;
    const char point = (char)(form.delimiter == ',' && !is_quoted ? '.' : form.point);
    const char *end = cell_parse(number, point, &value);
    if (end != NULL && is_quoted) {
        end = text_skip_blanks(end);
        end = *end == *start ? end + 1 : NULL;
    }
    if (end == NULL || !is_cell_end(start, end, form)) {
        const char stops[] = {(char)(is_quoted ? *start : form.delimiter), '\t', '\0'};
        if (point == ',' && strchr(text_quote(number, stops).text, '.') != NULL) {
            return text_refuse(read->text, error,
                               "'%s' has a point in a file with decimal commas; save it with one "
                               "decimal mark and no grouping of thousands",
                               text_quote(number, stops).text);
        }
        return cell_refuse(read->text, start + is_quoted, stops, error);
    }
    *cursor = end;
    return append(read, &value, copies, error);
}

/* Moves to the next value and counts the delimiters on the way. */
static const char *skip_delimiters(const char *cursor, dialect form, size_t *count)
{
    const char delimiter = (char)(form.delimiter == ' ' ? '\t' : form.delimiter);
    for (*count = 0;; cursor++) {
        cursor = skip_padding(cursor, form);
        if (cursor[0] == '"' && cursor[1] == '"') {
            cursor++;
        } else if (*cursor == delimiter) {
            ++*count;
        } else {
            return cursor;
        }
    }
}

static singver_status read_row(table *read, const char *cursor, row_layout *row,
                               singver_error *error)
{
    const size_t before = read->count;
    *row = (row_layout){.line = read->text->line};
    if (cursor[strspn(cursor, " \t,;\"")] == '\0') {
        return SINGVER_OK;
    }
    for (;; row->values = read->count - before) {
        size_t delimiters = 0;
        cursor = skip_delimiters(cursor, read->form, &delimiters);
        if (is_row_end(cursor)) {
            return SINGVER_OK;
        }
        if (row->values > 0 && delimiters > 1 && read->form.delimiter != ' ') {
            return text_refuse(read->text, error,
                               "the cell after value %zu is empty; write 0 if it is zero",
                               row->values);
        }
        if (delimiters > (row->values > 0 ? 1U : 0U)) {
            row->gaps = (row->gaps * 8191 + row->values) * 8191 + delimiters;
        }
        const singver_status status = read_cell(read, &cursor, error);
        if (status != SINGVER_OK) {
            return status;
        }
    }
}

static singver_status refuse_ragged(const table *read, row_layout row, row_layout first,
                                    singver_error *error)
{
    const text_file place = {.line = row.line};
    const text_file *text = read->text;
    const bool is_last = row.line == text->line && text->position >= text->size;
    return text_refuse(&place, error, "the row has %zu value%s, but line %zu has %zu; %s",
                       row.values, row.values == 1 ? "" : "s", first.line, first.values,
                       is_last && row.values < first.values
                           ? "the file is cut off, or its rows are wrapped over several lines"
                           : "each row must be whole and on a line of its own");
}

/* A second row of another length may mean that the first was "ROWS" or "ROWS COLUMNS". */
static void set_size_line_aside(table *read, row_layout row)
{
    const size_t width = read->is_complex ? 2 : 1;
    read->size_line = read->first;
    read->declared[0] = read->entries[0];
    read->declared[1] = read->first.values == 2 ? read->entries[width] : (double)row.values;
    memmove(read->entries, read->entries + read->first.values * width,
            row.values * width * sizeof *read->entries);
    read->count = row.values;
    read->rows = 0;
}

static singver_status accept_row(table *read, row_layout row, singver_error *error)
{
    if (read->rows == 1 && row.values != read->first.values && read->first.values <= 2 &&
        read->size_line.values == 0 && read->entries[0] > 1) {
        set_size_line_aside(read, row);
    }
    if (read->rows++ == 0) {
        read->first = row;
    }
    if (row.values != read->first.values) {
        return read->size_line.values > 0 && read->declared[1] != (double)read->first.values
                   ? refuse_ragged(read, read->first, read->size_line, error)
                   : refuse_ragged(read, row, read->first, error);
    }
    return row.gaps == read->first.gaps || (read->form.delimiter == ' ' && row.values == 1)
               ? SINGVER_OK
               : text_refuse(read->text, error,
                             "the empty cells are not where line %zu has them; write 0 for a zero",
                             read->first.line);
}

static singver_status check_whole(const table *read, size_t start, singver_error *error)
{
    if (read->size_line.values > 0 && (read->declared[0] != (double)read->rows ||
                                       read->declared[1] != (double)read->first.values)) {
        const text_file place = {.line = read->first.line};
        return text_refuse(&place, error,
                           "the row has %zu value%s, but line %zu has %zu and is not the size of "
                           "the %zu x %zu table below it",
                           read->first.values, read->first.values == 1 ? "" : "s",
                           read->size_line.line, read->size_line.values, read->rows,
                           read->first.values);
    }
    if (read->loose_line > 0 && read->real_count > 0) {
        const text_file place = {.line = read->loose_line};
        return text_refuse(&place, error,
                           "a pair such as '1 -2i' is ambiguous: one value or two; write complex "
                           "numbers without spaces, or separate the values with commas");
    }
    if (text_line_is_open(read->text) && read->last_is_real && read->real_count == 1 &&
        read->count > 8) {
        return text_refuse(read->text, error,
                           "the file seems cut off: only its last value has no imaginary part; if "
                           "it is complete, end the line");
    }
    return cell_check_last(read->text, start, read->form.point, error);
}

/* Drops a first column that counts the rows from 0 or 1. */
static singver_status drop_row_numbers(table *read, singver_error *error)
{
    const size_t width = read->is_complex ? 2 : 1;
    const size_t length = read->first.values * width;
    const double origin = read->entries[0] == 0 ? 0 : 1;
    for (size_t i = 0; i < read->rows; i++) {
        if (read->entries[i * length] != origin + (double)i) {
            const text_file place = {.line = read->first.line};
            return text_refuse(&place, error,
                               "the first column has no heading, yet does not number the rows; "
                               "remove the heading, or the column if it holds labels");
        }
        memmove(read->entries + i * (length - width), read->entries + i * length + width,
                (length - width) * sizeof *read->entries);
    }
    read->first.values--;
    return SINGVER_OK;
}

static singver_status read_table(table *read, const preamble *heading, singver_error *error)
{
    const size_t start = read->text->position;
    singver_status status = SINGVER_OK;
    for (const char *line = NULL; status == SINGVER_OK && (line = text_next_line(read->text));) {
        row_layout row;
        status = read_row(read, line, &row, error);
        if (status == SINGVER_OK && row.values > 0) {
            status = accept_row(read, row, error);
        }
    }
    if (status == SINGVER_OK) {
        status = check_whole(read, start, error);
    }
    const bool is_indexed = heading->has_index_heading && read->first.gaps == 0 &&
                            read->first.values > 1 && read->entries != NULL;
    return status == SINGVER_OK && is_indexed ? drop_row_numbers(read, error) : status;
}

singver_status delimited_read(singver_matrix **matrix, text_file *text, singver_error *error)
{
    table read = {.text = text};
    preamble heading;
    singver_status status = preamble_skip(text, &heading, error);
    if (status == SINGVER_OK) {
        status = dialect_detect(text, &heading, &read.form, error);
    }
    if (status == SINGVER_OK) {
        status = read_table(&read, &heading, error);
    }
    if (status != SINGVER_OK) {
        free(read.entries);
        return status;
    }
    const singver_matrix shape = {
        .rows = read.rows, .columns = read.first.values, .is_complex = read.is_complex};
    return stored_adopt(matrix, shape, read.entries, error);
}
