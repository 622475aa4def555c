/* Basis tables: the tags of each unknown's plus and minus triangle. */
#include "text.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* ---- Headings ---- */

/* Whether the line is just two headings, such as "minus,plus" or "# T_minus T_plus".  Any word
 * that is not listed here makes it a remark, which says nothing about the columns. */
static bool heads_minus_then_plus(const char *line)
{
    static const char *const words[] = {"minus",   "plus", "triangle", "tri",  "tag", "t",
                                        "element", "elem", "cell",     "face", "id"};
    enum { SIDES = 2, WORDS = sizeof words / sizeof *words };
    size_t sides_seen = 0;
    while (*(line += strspn(line, " \t,;#%!\"'_-()")) != '\0') {
        size_t k = 0;
        while (k < WORDS && text_skip_word(line, words[k]) == NULL) {
            k++;
        }
        if (k == WORDS || (k < SIDES && k != sides_seen++)) {
            return false;
        }
        line += strlen(words[k]);
    }
    return sides_seen == SIDES;
}

/* A matrix keeps no headings, so the file is read again; a pipe cannot be. */
static bool has_minus_column_first(const char *path)
{
    struct stat about;
    if (stat(path, &about) != 0 || !S_ISREG(about.st_mode)) {
        return false;
    }
    text_file text;
    bool is_found = false;
    if (text_load(&text, path, NULL) == SINGVER_OK) {
        for (const char *line; !is_found && (line = text_next_line(&text)) != NULL;) {
            is_found = heads_minus_then_plus(line);
        }
    }
    text_free(&text);
    return is_found;
}

/* ---- Reading and writing ---- */

static singver_status check_shape(const singver_matrix *table, singver_error *error)
{
    const size_t rows = singver_matrix_rows(table), columns = singver_matrix_columns(table);
    if (singver_matrix_is_complex(table)) {
        return refuse(error, SINGVER_BAD_INPUT,
                      "the basis table holds complex numbers; it needs two triangle tags for each "
                      "unknown, written \"plus minus\" without parentheses");
    }
    if (columns != 2 && rows != 2) {
        return refuse(error, SINGVER_BAD_INPUT,
                      "the basis table is %zu x %zu; it needs a row for each unknown with two "
                      "triangle tags, plus and minus, and nothing else",
                      rows, columns);
    }
    return SINGVER_OK;
}

/* A table with two columns has an unknown in each row, even if it also has two rows. */
static singver_status convert(const singver_matrix *table, const double *entries,
                              bool is_minus_first, size_t *pairs, singver_error *error)
{
    const size_t rows = singver_matrix_rows(table), columns = singver_matrix_columns(table);
    for (size_t row = 0; row < rows; row++) {
        for (size_t column = 0; column < columns; column++) {
            const double tag = entries[row * columns + column];
            if (!(tag >= 0 && tag < fmin(0x1p53, (double)SIZE_MAX) && tag == floor(tag))) {
                return refuse(error, SINGVER_BAD_INPUT,
                              "row %zu, column %zu: %s is not a triangle tag; %s", row + 1,
                              column + 1, text_format_double(tag).text,
                              tag < 0 ? "leave out boundary edges, and show the direction of the "
                                        "current by the order of the two tags, not by a sign"
                                      : "tags are whole numbers");
            }
            const size_t unknown = columns == 2 ? row : column, side = columns == 2 ? column : row;
            pairs[2 * unknown + (is_minus_first ? 1 - side : side)] = (size_t)tag;
        }
    }
    return SINGVER_OK;
}

static singver_status adopt(singver_mesh *mesh, const singver_matrix *table, const char *path,
                            singver_error *error)
{
    const size_t count = singver_matrix_rows(table) * singver_matrix_columns(table) / 2;
    const size_t unknowns = singver_mesh_count(mesh).unknowns;
    if (count / 1024 > unknowns) { /* singver_mesh_set_basis explains any nearer miss */
        return refuse(error, SINGVER_BAD_INPUT,
                      "the basis table does not fit the mesh: it has %zu unknowns, the mesh %zu",
                      count, unknowns);
    }
    double *const entries = calloc(count, 2 * sizeof *entries);
    size_t *const pairs = calloc(count, 2 * sizeof *pairs);
    singver_status status = SINGVER_NO_MEMORY;
    if (entries == NULL || pairs == NULL) {
        (void)refuse(error, status, "the basis table does not fit in memory");
    } else {
        status = singver_matrix_copy(table, entries, error);
    }
    if (status == SINGVER_OK) {
        status = convert(table, entries, has_minus_column_first(path), pairs, error);
    }
    if (status == SINGVER_OK) {
        status = singver_mesh_set_basis(mesh, pairs, count, error);
    }
    free(entries);
    free(pairs);
    return status;
}

singver_status singver_mesh_read_basis(singver_mesh *mesh, const char *path, singver_error *error)
{
    singver_matrix *table = NULL;
    singver_status status = singver_matrix_read(&table, path, error);
    if (status != SINGVER_OK) {
        return status;
    }
    status = check_shape(table, error);
    if (status == SINGVER_OK) {
        status = adopt(mesh, table, path, error);
    }
    singver_matrix_free(table);
    return status == SINGVER_OK ? status : refuse_at(error, status, path);
}

static int rows_of_table(void *mesh, size_t first, size_t count, void *entries)
{
    double *const rows = entries;
    for (size_t k = 0; k < count; k++) {
        size_t tags[2];
        singver_mesh_unknown(mesh, first + k, tags);
        rows[2 * k] = (double)tags[0];
        rows[2 * k + 1] = (double)tags[1];
    }
    return 0;
}

singver_status singver_mesh_write_basis(const singver_mesh *mesh, const char *path,
                                        singver_error *error)
{
    const size_t count = singver_mesh_count(mesh).unknowns;
    if (count == 0) {
        return refuse(error, SINGVER_BAD_INPUT,
                      "%s: the mesh has no unknowns, for no two of its triangles share an edge",
                      path);
    }
    singver_matrix *table = NULL;
    singver_status status = singver_matrix_from_callback(&table, rows_of_table, (void *)mesh,
                                                         SINGVER_DOUBLE, count, 2, error);
    if (status == SINGVER_OK) {
        status = singver_matrix_write(table, path, error);
    }
    singver_matrix_free(table);
    return status;
}
