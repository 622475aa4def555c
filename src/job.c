#include "job.h"

#include <stdalign.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>

/* The header of an allocation.  Lists run from the newest block to the oldest. */
struct job_block {
    alignas(max_align_t) job_block *next;
    size_t serial;
    void *object;
    void (*release)(void *object);
};

static void free_block(job_block *block)
{
    if (block->release != NULL) {
        block->release(block->object);
    }
    free(block);
}

static void free_list(job_block *block)
{
    while (block != NULL) {
        job_block *next = block->next;
        free_block(block);
        block = next;
    }
}

/* glibc returns freed memory to the system unless it has seen a larger block freed.  Our many
 * short-lived bases would then cost more in page faults than in arithmetic. */
static void prefer_reused_memory(void)
{
    void *volatile block = malloc((size_t)24 << 20U);
    free(block);
}

job *job_new(singver_error *error)
{
    prefer_reused_memory();
    job *work = calloc(1, sizeof *work);
    if (work == NULL) {
        (void)refuse(error, SINGVER_NO_MEMORY, "out of memory");
        return NULL;
    }
    work->error = error;
    work->limit = &standard_thresholds;
    return work;
}

singver_status job_end(job *work)
{
    if (work == NULL) {
        return SINGVER_NO_MEMORY;
    }
    const singver_status status = work->status;
    free_list(work->scratch);
    free_list(work->lasting);
    free(work);
    return status;
}

void job_require(job *work, singver_status status)
{
    if (status != SINGVER_OK) {
        work->status = status;
        longjmp(work->escape, 1);
    }
}

void job_fail(job *work, singver_status status, const char *format, ...)
{
    if (work->error != NULL) {
        va_list arguments;
        va_start(arguments, format);
        (void)vsnprintf(work->error->message, sizeof work->error->message, format, arguments);
        va_end(arguments);
    }
    work->status = refuse_at(work->error, status, work->level);
    longjmp(work->escape, 1);
}

void job_report(const job *work, const char *step, double fraction)
{
    if (work->progress != NULL) {
        work->progress(work->progress_context, work->level == NULL ? "" : work->level, step,
                       fraction);
    }
}

/* Touching fresh memory a small page at a time costs more than the arithmetic done in it. */
static void prefer_huge_pages(char *memory, size_t bytes)
{
#ifdef MADV_HUGEPAGE
    const size_t huge = (size_t)2 << 20U;
    const size_t skipped = (huge - (uintptr_t)memory % huge) % huge;
    if (bytes >= skipped + huge) {
        (void)madvise(memory + skipped, (bytes - skipped) / huge * huge, MADV_HUGEPAGE);
    }
#else
    (void)memory;
    (void)bytes;
#endif
}

static job_block *push_block(job *work, size_t bytes)
{
    job_block *block = calloc(1, sizeof *block + bytes);
    if (block != NULL) {
        prefer_huge_pages((char *)block, bytes);
        *block = (job_block){work->scratch, work->blocks_made++, block + 1, NULL};
        work->scratch = block;
    }
    return block;
}

void *job_allocate(job *work, size_t count, size_t size)
{
    const bool fits = size == 0 || count <= PTRDIFF_MAX / 2 / size;
    job_block *block = fits ? push_block(work, count * size) : NULL;
    if (block == NULL) {
        job_fail(work, SINGVER_NO_MEMORY, "out of memory: could not get %.0f MB",
                 (double)count * (double)size / 1e6);
    }
    return block->object;
}

void *job_adopt(job *work, void *object, void (*release)(void *object))
{
    job_block *block = object == NULL ? NULL : push_block(work, 0);
    if (block == NULL) {
        if (object != NULL) {
            release(object);
        }
        job_fail(work, SINGVER_NO_MEMORY, "out of memory");
    }
    block->object = object;
    block->release = release;
    return object;
}

char *job_print(job *work, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    const size_t size = length > 0 ? (size_t)length + 1 : 1;
    char *text = NEW(work, char, size);
    va_start(arguments, format);
    (void)vsnprintf(text, size, format, arguments);
    va_end(arguments);
    return text;
}

static job_block *unlink_block(job *work, const void *memory)
{
    for (job_block **link = &work->scratch; *link != NULL; link = &(*link)->next) {
        job_block *block = *link;
        if (block->object == memory) {
            *link = block->next;
            return block;
        }
    }
    return NULL;
}

void job_release(job *work, const void *memory)
{
    job_block *block = unlink_block(work, memory);
    if (block != NULL) {
        free_block(block);
    }
}

size_t job_mark(const job *work)
{
    return work->blocks_made;
}

void job_rewind(job *work, size_t mark, const void *const *spared, size_t spared_count)
{
    job_block **link = &work->scratch;
    while (*link != NULL && (*link)->serial >= mark) {
        job_block *block = *link;
        bool is_spared = false;
        for (size_t k = 0; k < spared_count; k++) {
            is_spared = is_spared || spared[k] == block->object;
        }
        if (is_spared) {
            link = &block->next;
        } else {
            *link = block->next;
            free_block(block);
        }
    }
}

void *job_keep(job *work, const void *memory)
{
    job_block *block = unlink_block(work, memory);
    if (block != NULL) {
        block->next = work->lasting;
        work->lasting = block;
    }
    return (void *)memory;
}

void *job_deliver(job *work, void *result)
{
    job_keep(work, result); /* now it heads the list, and its header leads to the rest */
    work->lasting = NULL;
    return result;
}

void job_free_result(void *result)
{
    if (result != NULL) {
        free_list((job_block *)result - 1);
    }
}
