#include "matfile.h"

#include <inttypes.h>
#include <string.h>
#include <zlib.h>

enum { V4_HEADER_SIZE = 20, V5_TAG_SIZE = 8, V5_MATRIX = 14, V5_COMPRESSED = 15 };

static uint32_t word_at(const unsigned char *bytes, size_t index, bool is_big_endian)
{
    uint32_t word = 0;
    for (size_t k = 0; k < 4; k++) {
        word = word << 8U | bytes[4 * index + (is_big_endian ? k : 3 - k)];
    }
    return word;
}

static const binary_type v4_types[] = {{BINARY_FLOAT, 8, false},    {BINARY_FLOAT, 4, false},
                                       {BINARY_SIGNED, 4, false},   {BINARY_SIGNED, 2, false},
                                       {BINARY_UNSIGNED, 2, false}, {BINARY_UNSIGNED, 1, false}};

static const binary_type v5_types[] = {
    [1] = {BINARY_SIGNED, 1, false},  [2] = {BINARY_UNSIGNED, 1, false},
    [3] = {BINARY_SIGNED, 2, false},  [4] = {BINARY_UNSIGNED, 2, false},
    [5] = {BINARY_SIGNED, 4, false},  [6] = {BINARY_UNSIGNED, 4, false},
    [7] = {BINARY_FLOAT, 4, false},   [9] = {BINARY_FLOAT, 8, false},
    [12] = {BINARY_SIGNED, 8, false}, [13] = {BINARY_UNSIGNED, 8, false}};

static bool v4_is_big_endian(const unsigned char *header)
{
    return word_at(header, 0, true) / 1000 == 1;
}

/* A v4 variable starts with its type, rows, columns, complex flag and length of name.  Returns its
 * size with that header, or 0 if this is no such header. */
static double v4_size(const unsigned char *header)
{
    const bool is_big = v4_is_big_endian(header);
    const uint32_t type = word_at(header, 0, is_big) - (is_big ? 1000 : 0);
    const uint32_t is_complex = word_at(header, 3, is_big);
    const uint32_t name_length = word_at(header, 4, is_big);
    if (type / 10 > 5 || type % 10 > 2 || is_complex > 1 || name_length < 2 || name_length > 256) {
        return 0;
    }
    const binary_type number = v4_types[type / 10];
    const double entries = (double)word_at(header, 1, is_big) * word_at(header, 2, is_big);
    return V4_HEADER_SIZE + name_length + entries * (1 + is_complex) * number.size;
}

matfile_version matfile_version_of(const unsigned char head[MATFILE_HEADER_SIZE], uint64_t size)
{
    const unsigned char *mark = head + MATFILE_HEADER_SIZE - 4;
    if (memcmp(mark, "\0\2IM", 4) == 0 || memcmp(mark, "\2\0MI", 4) == 0) {
        return MATFILE_V73;
    }
    if (memcmp(mark, "\0\1IM", 4) == 0 || memcmp(mark, "\1\0MI", 4) == 0 ||
        (size < MATFILE_HEADER_SIZE && memcmp(head + 10, " MAT-file", 9) == 0)) {
        return MATFILE_V5;
    }
    return v4_size(head) > 0 ? MATFILE_V4 : MATFILE_NONE;
}

static singver_status inflate_all(const binary_file *file, uint64_t offset, uint64_t end,
                                  uint64_t *inflated, singver_error *error)
{
    z_stream stream = {0};
    if (inflateInit(&stream) != Z_OK) {
        return refuse(error, SINGVER_NO_MEMORY, "out of memory");
    }
    unsigned char packed[16384];
    unsigned char plain[32768];
    singver_status status = SINGVER_OK;
    int code = Z_OK;
    for (*inflated = 0; code == Z_OK && status == SINGVER_OK;) {
        if (stream.avail_in == 0) {
            stream.next_in = packed;
            stream.avail_in = (uInt)(end - offset < sizeof packed ? end - offset : sizeof packed);
            status = binary_read(file, offset, packed, stream.avail_in, error);
            offset += stream.avail_in;
        }
        stream.next_out = plain;
        stream.avail_out = sizeof plain;
        code = status == SINGVER_OK ? inflate(&stream, Z_NO_FLUSH) : code;
        *inflated += sizeof plain - stream.avail_out;
    }
    (void)inflateEnd(&stream);
    return status != SINGVER_OK || code == Z_STREAM_END
               ? status
               : refuse(error, SINGVER_BAD_INPUT,
                        "the compressed data are damaged; save or copy the file again");
}

singver_status matfile_check(const binary_file *file, size_t chosen, matfile_summary *summary,
                             singver_error *error)
{
    unsigned char head[MATFILE_HEADER_SIZE] = {0};
    singver_status status =
        binary_read(file, 0, head, file->size < sizeof head ? file->size : sizeof head, error);
    const bool is_v4 = matfile_version_of(head, file->size) == MATFILE_V4;
    const bool is_big = head[MATFILE_HEADER_SIZE - 1] == 'I';
    uint64_t offset = is_v4 ? 0 : MATFILE_HEADER_SIZE;
    for (*summary = (matfile_summary){0}; offset != file->size && status == SINGVER_OK;
         summary->count++) {
        unsigned char tag[V4_HEADER_SIZE] = {0};
        status = binary_read(file, offset, tag, is_v4 ? V4_HEADER_SIZE : V5_TAG_SIZE, error);
        if (status != SINGVER_OK) {
            return status;
        }
        const uint32_t type = is_v4 ? V5_MATRIX : word_at(tag, 0, is_big);
        const double size = is_v4 ? v4_size(tag) : V5_TAG_SIZE + (double)word_at(tag, 1, is_big);
        if (size == 0 || (type != V5_MATRIX && type != V5_COMPRESSED)) {
            return refuse(error, SINGVER_BAD_INPUT,
                          "the file is damaged: no variable starts at byte %" PRIu64, offset);
        }
        if (size > (double)(file->size - offset)) {
            return refuse(error, SINGVER_BAD_INPUT,
                          "the file is cut off: variable %zu takes %.0f bytes, but %" PRIu64
                          " remain",
                          summary->count + 1, size, file->size - offset);
        }
        if (summary->count == chosen) {
            summary->chosen_offset = offset;
            summary->chosen_bytes = (uint64_t)size;
            summary->is_plain = type == V5_MATRIX;
            summary->is_v4 = is_v4;
            summary->is_big_endian = is_v4 ? v4_is_big_endian(tag) : is_big;
            if (type == V5_COMPRESSED) {
                status = inflate_all(file, offset + V5_TAG_SIZE, offset + (uint64_t)size,
                                     &summary->chosen_bytes, error);
            }
        }
        offset += (uint64_t)size;
    }
    return status;
}

typedef struct {
    binary_run run;
    uint64_t bytes, next;
} element;

/* An element of at most four bytes shares its tag's first word with its size. */
static bool read_element(const binary_file *file, uint64_t offset, bool is_big, element *found)
{
    unsigned char tag[V5_TAG_SIZE];
    if (binary_read(file, offset, tag, sizeof tag, NULL) != SINGVER_OK) {
        return false;
    }
    const uint32_t type = word_at(tag, 0, is_big) & 0xFFFFU;
    const uint32_t small = word_at(tag, 0, is_big) >> 16U;
    found->run.type = v5_types[type < sizeof v5_types / sizeof *v5_types ? type : 0];
    found->run.offset = offset + (small > 0 ? 4 : V5_TAG_SIZE);
    found->bytes = small > 0 ? small : word_at(tag, 1, is_big);
    found->next = (found->run.offset + found->bytes - offset + 7) / 8 * 8 + offset;
    return true;
}

/* The numbers follow three elements: flags, dimensions and name. */
static bool locate_v5(const binary_file *file, const matfile_summary *summary, size_t part_count,
                      element parts[2])
{
    element at = {.next = summary->chosen_offset + V5_TAG_SIZE};
    for (size_t k = 0; k < 3 + part_count; k++) {
        if (!read_element(file, at.next, summary->is_big_endian, &at)) {
            return false;
        }
        parts[k < 3 ? 0 : k - 3] = at;
    }
    return true;
}

static bool locate_v4(const binary_file *file, const matfile_summary *summary, size_t part_count,
                      element parts[2])
{
    unsigned char header[V4_HEADER_SIZE];
    if (binary_read(file, summary->chosen_offset, header, sizeof header, NULL) != SINGVER_OK ||
        v4_size(header) != (double)summary->chosen_bytes) {
        return false;
    }
    const binary_type type = v4_types[word_at(header, 0, summary->is_big_endian) % 1000 / 10];
    const uint64_t lead = V4_HEADER_SIZE + word_at(header, 4, summary->is_big_endian);
    const uint64_t bytes = (summary->chosen_bytes - lead) / part_count;
    for (size_t k = 0; k < part_count; k++) {
        parts[k] = (element){{type, summary->chosen_offset + lead + k * bytes}, bytes, 0};
    }
    return true;
}

bool matfile_locate(const binary_file *file, const matfile_summary *summary,
                    const singver_matrix *shape, binary_run parts[2])
{
    const size_t part_count = shape->is_complex ? 2 : 1;
    element found[2] = {0};
    bool is_whole = (summary->is_v4 ? locate_v4 : locate_v5)(file, summary, part_count, found);
    for (size_t k = 0; k < part_count && is_whole; k++) {
        parts[k] = found[k].run;
        parts[k].type.is_swapped = summary->is_big_endian != HOST_IS_BIG_ENDIAN;
        is_whole =
            parts[k].type.size > 0 &&
            found[k].bytes == (uint64_t)shape->rows * shape->columns * parts[k].type.size &&
            parts[k].offset + found[k].bytes <= summary->chosen_offset + summary->chosen_bytes;
    }
    return is_whole;
}
