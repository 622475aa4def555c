/* Touching fresh memory one small page at a time can cost more than parsing the text in it. */
#ifndef SINGVER_PAGES_H
#define SINGVER_PAGES_H

#include <stddef.h>
#include <stdint.h>
#include <sys/mman.h>

/* Returns `block`, which may be NULL.  This is only a hint, which the system may ignore. */
static inline void *prefer_huge_pages(void *block, size_t size)
{
#ifdef MADV_HUGEPAGE
    const size_t huge = (size_t)2 << 20U;
    if (block != NULL && size >= 2 * huge) {
        const size_t lead = (huge - (uintptr_t)block % huge) % huge;
        (void)madvise((char *)block + lead, (size - lead) / huge * huge, MADV_HUGEPAGE);
    }
#else
    (void)size;
#endif
    return block;
}

#endif
