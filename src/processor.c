#include "processor.h"

#include <stdlib.h>
#include <string.h>

processor processor_in_use(void)
{
    const char *portable = getenv("SINGVER_PORTABLE");
    if (portable != NULL && portable[0] != '\0' && strcmp(portable, "0") != 0) {
        return PROCESSOR_PORTABLE;
    }
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
        return __builtin_cpu_supports("avx512f") ? PROCESSOR_AVX512 : PROCESSOR_AVX2;
    }
#endif
    return PROCESSOR_PORTABLE;
}
