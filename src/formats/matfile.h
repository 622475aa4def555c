/* The outer structure of MATLAB's binary files.  matio reads past the end of a file that is cut
 * off and ignores checksums, so both are checked here first. */
#ifndef SINGVER_MATFILE_H
#define SINGVER_MATFILE_H

#include "binary.h"

enum { MATFILE_HEADER_SIZE = 128 };

typedef enum { MATFILE_NONE, MATFILE_V4, MATFILE_V5, MATFILE_V73 } matfile_version;

/* `head` is the start of the file, padded with zeros. */
matfile_version matfile_version_of(const unsigned char head[MATFILE_HEADER_SIZE], uint64_t size);

typedef struct {
    size_t count;          /* of the variables */
    uint64_t chosen_bytes; /* that the chosen one takes, uncompressed */
} matfile_summary;

/* Checks that every variable of a v4 or v5 file is whole, and that number `chosen` (from 0) has
 * the right checksum. */
singver_status matfile_check(const binary_file *file, size_t chosen, matfile_summary *summary,
                             singver_error *error);

#endif
