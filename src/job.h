/* A job is one call into the mathematics.  It owns every allocation of that call, so a failure
 * can leave at once, from any depth, and the chapters need not pass status codes around:
 *
 *     job *work = job_new(error);
 *     if (work != NULL) {
 *         if (setjmp(work->escape) == 0) {
 *             ...
 *         }
 *     }
 *     return job_end(work);
 *
 * Nothing may fail inside a parallel region. */
#ifndef SINGVER_JOB_H
#define SINGVER_JOB_H

#include "status.h"
#include "verdict/thresholds.h"

#include <setjmp.h>

typedef struct job_block job_block;

typedef struct {
    jmp_buf escape;
    singver_status status;
    singver_error *error;
    job_block *scratch, *lasting;
    size_t blocks_made;
    singver_progress progress;
    void *progress_context;
    const char *level;       /* named in messages and progress; may be NULL */
    const thresholds *limit; /* the standard ones, except in the test that moves them */
} job;

/* Returns NULL, with a message, when memory is short. */
job *job_new(singver_error *error);

/* Frees the job and everything that job_deliver has not handed over. */
singver_status job_end(job *work);

_Noreturn void job_fail(job *work, singver_status status, const char *format, ...)
    PRINTF_LIKE(3, 4);

/* Fails unless `status` is SINGVER_OK.  The callee has already written to work->error. */
void job_require(job *work, singver_status status);

void job_report(const job *work, const char *step, double fraction);

/* Zeroed scratch memory. */
void *job_allocate(job *work, size_t count, size_t size);
#define NEW(work, type, count) ((type *)job_allocate(work, count, sizeof(type)))

/* Fails if `object` is NULL; otherwise calls `release` on it when its turn as scratch is over. */
void *job_adopt(job *work, void *object, void (*release)(void *object));

char *job_print(job *work, const char *format, ...) PRINTF_LIKE(2, 3);

/* Frees one block of scratch early.  Accepts NULL. */
void job_release(job *work, const void *memory);

/* job_rewind frees the scratch made since job_mark, except the listed blocks. */
size_t job_mark(const job *work);
void job_rewind(job *work, size_t mark, const void *const *spared, size_t spared_count);
#define REWIND_BUT(work, mark, ...)                                                                \
    job_rewind(work, mark, (const void *const[]){__VA_ARGS__},                                     \
               sizeof((const void *const[]){__VA_ARGS__}) / sizeof(void *))

/* Makes a block of scratch part of the result.  Accepts NULL. */
void *job_keep(job *work, const void *memory);

/* Hands the block `result` to the caller, with all that was kept; job_free_result frees them. */
void *job_deliver(job *work, void *result);
void job_free_result(void *result);

#endif
