/* The outer structure of MATLAB's binary files.  matio reads past the end of a file that is cut
 * off and ignores checksums, so both are checked here first.  Asked for whole columns of an
 * uncompressed variable, it always gives the first ones, so those numbers are located here too. */
#ifndef SINGVER_MATFILE_H
#define SINGVER_MATFILE_H

#include "binary.h"

enum { MATFILE_HEADER_SIZE = 128 };

typedef enum { MATFILE_NONE, MATFILE_V4, MATFILE_V5, MATFILE_V73 } matfile_version;

/* `head` is the start of the file, padded with zeros. */
matfile_version matfile_version_of(const unsigned char head[MATFILE_HEADER_SIZE], uint64_t size);

typedef struct {
    size_t count;           /* of the variables */
    uint64_t chosen_offset; /* where the chosen one starts */
    uint64_t chosen_bytes;  /* that it takes, uncompressed */
    bool is_plain;          /* it is not compressed */
    bool is_v4, is_big_endian;
} matfile_summary;

/* Checks that every variable of a v4 or v5 file is whole, and that number `chosen` (from 0) has
 * the right checksum. */
singver_status matfile_check(const binary_file *file, size_t chosen, matfile_summary *summary,
                             singver_error *error);

/* Finds the real part and, if there is one, the imaginary part of the chosen variable, which is
 * plain and dense.  Returns false unless each holds just the entries of `shape`. */
bool matfile_locate(const binary_file *file, const matfile_summary *summary,
                    const singver_matrix *shape, binary_run parts[2]);

#endif
