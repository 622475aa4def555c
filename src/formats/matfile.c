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

/* A v4 variable starts with its type, rows, columns, complex flag and length of name.  Returns its
 * size with that header, or 0 if this is no such header. */
static double v4_size(const unsigned char *header)
{
    static const double number_sizes[] = {8, 4, 4, 2, 2, 1};
    const bool is_big = word_at(header, 0, true) / 1000 == 1;
    const uint32_t type = word_at(header, 0, is_big) - (is_big ? 1000 : 0);
    const uint32_t is_complex = word_at(header, 3, is_big);
    const uint32_t name_length = word_at(header, 4, is_big);
    if (type / 10 > 5 || type % 10 > 2 || is_complex > 1 || name_length < 2 || name_length > 256) {
        return 0;
    }
    const double entries = (double)word_at(header, 1, is_big) * word_at(header, 2, is_big);
    return V4_HEADER_SIZE + name_length + entries * (1 + is_complex) * number_sizes[type / 10];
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
            summary->chosen_bytes = (uint64_t)size;
            if (type == V5_COMPRESSED) {
                status = inflate_all(file, offset + V5_TAG_SIZE, offset + (uint64_t)size,
                                     &summary->chosen_bytes, error);
            }
        }
        offset += (uint64_t)size;
    }
    return status;
}
