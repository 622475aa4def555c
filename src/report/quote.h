/* A command line as sh would need it typed. */
#ifndef SINGVER_QUOTE_H
#define SINGVER_QUOTE_H

/* "singver" and then the words, which may hold any bytes.  The result is UTF-8 with no control
 * character but the newline, and the caller frees it. */
char *quote_command(int count, char *const *words);

/* The ASCII characters that mean nothing to a shell. */
extern const char quote_harmless[];

#endif
