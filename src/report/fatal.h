/* Giving up, and memory that either arrives or ends the program.  For the command only. */
#ifndef SINGVER_FATAL_H
#define SINGVER_FATAL_H

#include "status.h"

enum { EXIT_BAD_INPUT = 2 };

/* Writes "singver: MESSAGE" to standard error and exits with status 2.  The message names the cause
 * and the remedy.  Functions given to at_quick_exit run; memory is left to the system. */
_Noreturn void fatal(const char *format, ...) PRINTF_LIKE(1, 2);

/* That message, for those functions. */
const char *fatal_message(void);

/* Gives up with the library's message unless `status` is SINGVER_OK. */
void require(singver_status status, const singver_error *error);

/* Returns `memory`, or gives up if it is NULL. */
void *present(void *memory);

/* Zeroed memory and a formatted string; the caller frees both. */
void *allocate(size_t count, size_t size);
char *printed(const char *format, ...) PRINTF_LIKE(1, 2);

#endif
