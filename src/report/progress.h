/* One line of progress on standard error, shown only if that is a terminal. */
#ifndef SINGVER_PROGRESS_H
#define SINGVER_PROGRESS_H

/* A singver_progress that needs no context.  `level` may be NULL, and `fraction` NaN. */
void progress_show(void *context, const char *level, const char *step, double fraction);

/* Erases the line; call it before printing anything else. */
void progress_clear(void);

#endif
