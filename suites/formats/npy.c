#include "support.h"

#include "formats/binary.h"

#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

TestSuite(npy, .init = enter_scratch, .fini = leave_scratch);

/* Returns the length of the header. */
static size_t save_npy(int version, const char *descr, bool is_fortran, const char *shape,
                       const void *data, size_t size)
{
    char header[128];
    const int length =
        snprintf(header, sizeof header, "{'descr': '%s', 'fortran_order': %s, 'shape': %s, }\n",
                 descr, is_fortran ? "True" : "False", shape);
    const unsigned char lead[12] = {
        0x93, 'N', 'U', 'M', 'P', 'Y', (unsigned char)version, 0, (unsigned char)length};
    const size_t lead_size = version == 1 ? 10 : 12;
    FILE *stream = fopen("A.NPY", "wb");
    cr_assert(stream != NULL && fwrite(lead, lead_size, 1, stream) == 1 &&
              fputs(header, stream) >= 0 && fwrite(data, 1, size, stream) == size &&
              fclose(stream) == 0);
    return lead_size + (size_t)length;
}

static void encode(double value, size_t size, bool is_big_endian, unsigned char *bytes)
{
    const float narrow = (float)value;
    const unsigned char *native = size == sizeof value ? (const void *)&value : &narrow;
    unsigned char copy[sizeof value] = {0};
    memcpy(copy, native, size);
    for (size_t k = 0; k < size; k++) {
        bytes[k] = copy[is_big_endian == HOST_IS_BIG_ENDIAN ? k : size - 1 - k];
    }
}

Test(npy, every_order_endianness_precision_and_version)
{
    for (unsigned form = 0; form < 48; form++) {
        const bool is_fortran = form & 1U;
        const bool is_big_endian = form & 2U;
        const size_t size = form & 4U ? sizeof(float) : sizeof(double);
        const contents sample = form & 8U ? complex_sample : real_sample;
        const size_t width = sample.is_complex ? 2 : 1;
        unsigned char data[12 * sizeof(double)];
        for (size_t k = 0; k < 6 * width; k++) {
            const size_t entry = k / width;
            const size_t place = is_fortran ? entry % 3 * 2 + entry / 3 : entry;
            encode(sample.entries[k], size, is_big_endian,
                   data + (place * width + k % width) * size);
        }
        char descr[32];
        (void)snprintf(descr, sizeof descr, "%c%c%zu", is_big_endian ? '>' : '<',
                       sample.is_complex ? 'c' : 'f', size * width);
        save_npy(1 + (int)(form / 16), descr, is_fortran, "(2, 3)", data, 6 * width * size);
        singver_matrix *matrix = read_or_fail("A.NPY");
        expect_matrix(matrix, sample, descr);
        cr_expect_eq(matrix->is_single, size == sizeof(float));
        singver_matrix_free(matrix);
    }
}

Test(npy, integers_and_vectors)
{
    save_npy(1, "|i1", false, "(2,)", "\xFF\x7F", 2);
    expect_file("A.NPY", REAL(2, 1, -1, 127));
    save_npy(1, ">u2", false, "(1L, 2L)", "\xFF\xFE\1\0", 4);
    expect_file("A.NPY", REAL(1, 2, 65534, 256));
    save_npy(1, "<i4", false, "(1, 2, 1)", "\xFE\xFF\xFF\xFF\0\0\1\0", 8);
    expect_file("A.NPY", REAL(2, 1, -2, 65536));
    save_npy(1, ">i8", false, "()", "\xFF\xFF\xFF\xFF\0\0\0\0", 8);
    expect_file("A.NPY", REAL(1, 1, -4294967296.0));
}

Test(npy, refusals)
{
    static const struct {
        int version;
        const char *descr, *shape, *cause;
    } files[] = {
        {4, "<f8", "(8,)", "version 4"},         {1, "|O", "(8,)", "pickled"},
        {1, "<f2", "(32,)", "dtype '<f2'"},      {1, "<f8", "(2, 2, 2)", "3 dimensions"},
        {1, "<f8", "(-8,)", "no valid 'shape'"}, {1, "<f8", "(7,)", "8 bytes follow"},
        {1, "<f8", "(90000, 90000)", "cut off"}, {1, "<f8", "(2305843009213693960,)", "cut off"},
    };
    const double zeros[8] = {0};
    for (size_t k = 0; k < COUNT(files); k++) {
        save_npy(files[k].version, files[k].descr, false, files[k].shape, zeros, sizeof zeros);
        expect_file_refused("A.NPY", SINGVER_BAD_INPUT, files[k].cause);
    }
}

static long peak_kilobytes(void)
{
    struct rusage usage;
    cr_assert_eq(getrusage(RUSAGE_SELF, &usage), 0);
    return usage.ru_maxrss;
}

Test(npy, a_five_gigabyte_file_is_streamed)
{
    enum { SIDE = 25000 };
    const size_t start = save_npy(1, "=f8", false, "(25000, 25000)", "", 0);
    const double last = 7;
    FILE *stream = fopen("A.NPY", "r+b"); /* the hole takes no room on the disk */
    cr_assert(stream != NULL &&
              fseeko(stream, (off_t)(start + ((size_t)SIDE * SIDE - 1) * sizeof last), SEEK_SET) ==
                  0 &&
              fwrite(&last, sizeof last, 1, stream) == 1 && fclose(stream) == 0);
    const long before = peak_kilobytes();
    singver_matrix *matrix = read_or_fail("A.NPY");
    static double row[SIDE];
    cr_assert_eq(matrix_copy_lines(matrix, SIDE - 1, 1, row, NULL), SINGVER_OK);
    cr_expect(row[0] == 0 && row[SIDE - 1] == last);
    cr_expect_lt(peak_kilobytes() - before, 16384);

    singver_error error;
    cr_assert_eq(truncate("A.NPY", 1000), 0);
    cr_expect_eq(matrix_copy_lines(matrix, 1, 1, row, &error), SINGVER_BAD_INPUT);
    cr_expect_str_eq(error.message, "A.NPY: the file is cut off");
    singver_matrix_free(matrix);
}

Test(npy, threads_read_long_rows_at_once)
{
    enum { ROWS = 16, COLUMNS = 10000 };
    static float entries[ROWS * COLUMNS];
    static double found[ROWS * COLUMNS];
    for (size_t k = 0; k < COUNT(entries); k++) {
        entries[k] = (float)k;
    }
    save_npy(1, "=f4", false, "(16, 10000)", entries, sizeof entries);
    singver_matrix *matrix = read_or_fail("A.NPY");
    cr_assert(matrix->is_concurrent);
    size_t wrong = 0;
#pragma omp parallel for num_threads(4) reduction(+ : wrong)
    for (size_t i = 0; i < ROWS; i++) {
        wrong += matrix_copy_lines(matrix, i, 1, found + i * COLUMNS, NULL) != SINGVER_OK;
    }
    for (size_t k = 0; k < COUNT(entries); k++) {
        wrong += found[k] != entries[k];
    }
    cr_expect_eq(wrong, 0);
    singver_matrix_free(matrix);
}
