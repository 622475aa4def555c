/* Reporting a failure to the caller. */
#ifndef SINGVER_STATUS_H
#define SINGVER_STATUS_H

#include "singver.h"

#ifdef __GNUC__
#define PRINTF_LIKE(text, first) __attribute__((format(printf, text, first)))
#else
#define PRINTF_LIKE(text, first)
#endif

/* Writes the message, if `error` is not NULL, and returns `status`. */
singver_status refuse(singver_error *error, singver_status status, const char *format, ...)
    PRINTF_LIKE(3, 4);

/* Puts "place: " before the message that is already there, and returns `status`. */
singver_status refuse_at(singver_error *error, singver_status status, const char *place);

#endif
