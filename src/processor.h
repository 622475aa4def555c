/* Which vector instructions the true kernel's loops may use. */
#ifndef SINGVER_PROCESSOR_H
#define SINGVER_PROCESSOR_H

typedef enum { PROCESSOR_PORTABLE, PROCESSOR_AVX2, PROCESSOR_AVX512 } processor;

/* The widest that this machine has; but the portable ones if SINGVER_PORTABLE is set to anything
 * other than nothing or 0. */
processor processor_in_use(void);

/* Compiles `void loop(const type *task)`, with all that it calls in the same file, once for each
 * processor, and defines `loop_on(processor, task)` to run one of them. */
#define FOR_EACH_PROCESSOR(loop, type)                                                             \
    COMPILED_AS(loop, type, portable, flatten)                                                     \
    COMPILED_AS(loop, type, avx2, WITH_FEATURES("avx2,fma"))                                       \
    COMPILED_AS(loop, type, avx512, WITH_FEATURES("avx2,fma,avx512f"))                             \
    static void loop##_on(processor chosen, const type *task)                                      \
    {                                                                                              \
        void (*const forms[])(const type *) = {loop##_portable, loop##_avx2, loop##_avx512};       \
        forms[chosen](task);                                                                       \
    }

#define COMPILED_AS(loop, type, name, ...)                                                         \
    __attribute__((__VA_ARGS__)) static void loop##_##name(const type *task)                       \
    {                                                                                              \
        loop(task);                                                                                \
    }

#ifdef __x86_64__
#define WITH_FEATURES(features) flatten, target(features)
#else
#define WITH_FEATURES(features) cold
#endif

#endif
