/* OpenBLAS maps a large buffer for each thread, the first ones before main begins.  Debian's
 * release tries again for ever if one is refused, as under `ulimit -v`.  So the command has an mmap
 * of its own, which gives up instead.  The C library's malloc does not come this way. */
#include "report/fatal.h"

#include <errno.h>
#include <sys/mman.h>

#if defined __GLIBC__ && !defined _FILE_OFFSET_BITS /* which would make mmap64 of the name */
/* NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name) */
__attribute__((visibility("default"))) void *mmap(void *address, size_t length, int protection,
                                                  int flags, int descriptor, off_t offset)
{
    void *memory = mmap64(address, length, protection, flags, descriptor, offset);
    if (memory == MAP_FAILED && errno == ENOMEM && flags == (MAP_PRIVATE | MAP_ANONYMOUS)) {
        fatal("out of memory: could not get %.0f MB for the buffers of OpenBLAS; raise the limit "
              "(ulimit -v), or use fewer threads (OMP_NUM_THREADS=1)",
              (double)length / 1e6);
    }
    return memory;
}
#endif
