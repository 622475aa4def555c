/* singver_matrix_write: any matrix, a block of lines at a time. */
#include "npy.h"
#include "output.h"
#include "pages.h"
#include "text.h"

#include <stdlib.h>
#include <string.h>

enum { BLOCK_DOUBLES = 1 << 19, LARGE_BLOCK_DOUBLES = 1 << 25 };

typedef void (*line_writer)(FILE *stream, const singver_matrix *matrix, const double *line);

static void write_binary(FILE *stream, const singver_matrix *matrix, const double *line)
{
    (void)fwrite(line, sizeof *line, matrix_line_doubles(matrix), stream);
}

static void write_market(FILE *stream, const singver_matrix *matrix, const double *column)
{
    for (size_t k = 0; k < matrix_line_doubles(matrix); k++) {
        (void)fputs(text_format_double(column[k]).text, stream);
        (void)fputc(matrix->is_complex && k % 2 == 0 ? ' ' : '\n', stream);
    }
}

/* NumPy and MATLAB both read 1+2j. */
static void write_row(FILE *stream, const singver_matrix *matrix, const double *row, char delimiter)
{
    for (size_t j = 0; j < matrix->columns; j++) {
        (void)fputs(text_format_double(*row++).text, stream);
        if (matrix->is_complex) {
            const text_number imaginary = text_format_double(*row++);
            (void)fprintf(stream, "%s%sj", imaginary.text[0] == '-' ? "" : "+", imaginary.text);
        }
        (void)fputc(j + 1 < matrix->columns ? delimiter : '\n', stream);
    }
}

static void write_spaced(FILE *stream, const singver_matrix *matrix, const double *row)
{
    write_row(stream, matrix, row, ' ');
}

static void write_tabbed(FILE *stream, const singver_matrix *matrix, const double *row)
{
    write_row(stream, matrix, row, '\t');
}

/* Bare integers, as in 1,5, could be taken for one number with a decimal comma. */
static void write_commas(FILE *stream, const singver_matrix *matrix, const double *row)
{
    if (matrix->columns != 2 || matrix->is_complex) {
        write_row(stream, matrix, row, ',');
    } else {
        (void)fprintf(stream, "%s, %s\n", text_format_double(row[0]).text,
                      text_format_double(row[1]).text);
    }
}

static singver_status write_lines(FILE *stream, const singver_matrix *matrix, line_writer write,
                                  singver_error *error)
{
    const size_t length = matrix_line_doubles(matrix);
    const size_t total = matrix_line_count(matrix);
    const size_t most =
        (matrix->prefers_large_blocks ? LARGE_BLOCK_DOUBLES : BLOCK_DOUBLES) / length + 1;
    const size_t bytes = (most < total ? most : total) * length * sizeof(double);
    double *block = prefer_huge_pages(malloc(bytes), bytes);
    if (block == NULL) {
        return refuse_no_memory(error);
    }
    singver_status status = SINGVER_OK;
    for (size_t first = 0; first < total && status == SINGVER_OK && !ferror(stream);
         first += most) {
        const size_t count = total - first < most ? total - first : most;
        status = matrix_copy_lines(matrix, first, count, block, error);
        for (size_t k = 0; k < count && status == SINGVER_OK; k++) {
            write(stream, matrix, block + k * length);
            if ((first + k + 1) * length % BLOCK_DOUBLES < length) { /* a block has filled */
                output_hasten(stream);
            }
        }
    }
    free(block);
    return status;
}

/* Lines that run across the stored ones cost a pass over the matrix for each block. */
static singver_status fill_across(const singver_matrix *turned, size_t first, size_t count,
                                  double *lines, singver_error *error)
{
    const singver_matrix *matrix = turned->state;
    const size_t width = matrix->is_complex ? 2 : 1;
    const size_t length = matrix_line_count(matrix);
    double *stored = malloc(matrix_line_doubles(matrix) * sizeof *stored);
    if (stored == NULL) {
        return refuse_no_memory(error);
    }
    singver_status status = SINGVER_OK;
    for (size_t j = 0; j < length && status == SINGVER_OK; j++) {
        status = matrix_copy_lines(matrix, j, 1, stored, error);
        for (size_t k = 0; k < count && status == SINGVER_OK; k++) {
            memcpy(lines + (k * length + j) * width, stored + (first + k) * width,
                   width * sizeof *lines);
        }
    }
    free(stored);
    return status;
}

static singver_status write_in_order(FILE *stream, const singver_matrix *matrix, bool by_columns,
                                     line_writer write, singver_error *error)
{
    const singver_matrix turned = {.rows = matrix->rows,
                                   .columns = matrix->columns,
                                   .is_complex = matrix->is_complex,
                                   .by_columns = by_columns,
                                   .prefers_large_blocks = matrix->prefers_large_blocks,
                                   .fill = fill_across,
                                   .state = (void *)matrix};
    return write_lines(stream, by_columns == matrix->by_columns ? matrix : &turned, write, error);
}

static singver_status write_as(FILE *stream, const singver_matrix *matrix, const char *path,
                               singver_error *error)
{
    if (text_has_extension(path, ".npy")) {
        npy_write_header(stream, matrix, matrix->is_complex ? "c16" : "f8");
        return write_lines(stream, matrix, write_binary, error);
    }
    if (text_has_extension(path, ".mtx")) {
        (void)fprintf(stream, "%%%%MatrixMarket matrix array %s general\n%zu %zu\n",
                      matrix->is_complex ? "complex" : "real", matrix->rows, matrix->columns);
        return write_in_order(stream, matrix, true, write_market, error);
    }
    const line_writer plain = text_has_extension(path, ".tsv") ? write_tabbed : write_spaced;
    return write_in_order(stream, matrix, false,
                          text_has_extension(path, ".csv") ? write_commas : plain, error);
}

singver_status singver_matrix_write(const singver_matrix *matrix, const char *path,
                                    singver_error *error)
{
    if (matrix == NULL || path == NULL) {
        return refuse(error, SINGVER_BAD_INPUT, "the matrix or the path is NULL");
    }
    if (text_has_extension(path, ".mat") || text_has_extension(path, ".npz")) {
        return refuse(error, SINGVER_BAD_INPUT,
                      "%s: this format is not written; use .npy, .mtx, .csv or .txt", path);
    }
    output_file output;
    singver_status status = output_open(&output, path, error);
    if (status == SINGVER_OK) {
        status = write_as(output.stream, matrix, path, error);
    }
    if (status == SINGVER_OK) {
        status = output_commit(&output, error);
    }
    output_discard(&output);
    return status;
}
