/* Reading a command line.  parse_options collects what was typed, and the other parse_ functions
 * convert it.  All of them give up, with status 2, on a mistake:
 *
 *     const char *format = NULL, *rank = NULL;
 *     const option_slot slots[] = {{"format", .text = &format}, {"rank", .text = &rank}};
 *     const size_t operands = parse_options(argc, argv, slots, COUNT(slots));
 *     const size_t kept = rank != NULL ? parse_count("--rank", rank, 1, SIZE_MAX) : 0;
 */
#ifndef SINGVER_OPTIONS_H
#define SINGVER_OPTIONS_H

#include "report/table.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    const char *name;  /* without the dashes */
    const char **text; /* receives the value; NULL if the option takes none */
    bool *flag;        /* set by an option that takes no value */
    char letter;       /* the short form, if there is one */
} option_slot;

/* argv[0] is the command's name.  Moves the operands to argv[1], argv[2], ... and counts them. */
size_t parse_options(int argc, char **argv, const option_slot *slots, size_t slot_count);

/* Likewise, but goes on after a mistake, and leaves the message about the first, or NULL. */
size_t collect_options(int argc, char **argv, const option_slot *slots, size_t slot_count,
                       char **mistake);

/* `option`, such as "--rank", is for the message. */
size_t parse_count(const char *option, const char *text, size_t least, size_t most);
double parse_real(const char *option, const char *text); /* finite; 1/3 is a number too */
double parse_positive(const char *option, const char *text);
void parse_complex(const char *option, const char *text, double value[2]);

/* Splits at the commas that are outside parentheses.  One free() releases the result. */
char **parse_list(const char *option, const char *text, size_t *count);

/* The value of --h: a size for each level, or zeros if `text` is NULL.  The caller frees it. */
double *parse_sizes(const char *text, size_t level_count);

/* NULL means the table. */
output_format parse_format(const char *text);

#define SINGLE_PRECISION_HELP                                                                      \
    "  --single-precision    the entries were computed in single precision, however\n"             \
    "                        they are stored\n"
#define FORMAT_HELP "  --format FORMAT       table (default), csv or json\n"

#endif
