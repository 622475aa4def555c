@* Keeping OpenBLAS to one thread.
OpenBLAS shares even small problems among its threads. That gains nothing, costs a time slice at
every step on a busy machine, and changes the order of the sums, so that the last digits depend on
the number of threads. We therefore {\it restrain\/} it to the calling thread for a small problem,
and for any problem if our own threads are already at work. Every call of |restrain_threads| is
followed by one of |restore_threads|.
@^threads@>
@^OpenBLAS@>

@(threads.h@>=
#ifndef SINGVER_THREADS_H
#define SINGVER_THREADS_H
#include <stdbool.h>
typedef struct {
    int limit; /* the calling thread's OpenMP limit, as it was */
    bool holds_pool;
} restraint;
restraint restrain_threads(bool is_small);
void restore_threads(restraint held);
#endif

@ Which build of OpenBLAS we have is known only when the program runs. One build takes its threads
from OpenMP, and obeys a limit that each calling thread has for itself. Another has a {\it pool\/}
of its own, whose size is one number for the whole process. So we count the callers that want the
pool small: the first shrinks it, and the last puts it back. OpenBLAS's header clashes with GSL's,
and we declare its three functions ourselves.

@d HAS_OWN_POOL 1 /* what |openblas_get_parallel| says of that build */

@c
#include "linalg/threads.h"
#include <pthread.h>
#ifdef _OPENMP
#include <omp.h>
#endif
@;
int openblas_get_parallel(void);
int openblas_get_num_threads(void);
void openblas_set_num_threads(int count);
@#
static void count_holder(int change)
{
    static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
    static int holders, full_size;
    pthread_mutex_lock(&lock);
    if (holders == 0) {
        full_size = openblas_get_num_threads();
        openblas_set_num_threads(1);
    }
    holders += change;
    if (holders == 0) {
        openblas_set_num_threads(full_size);
    }
    pthread_mutex_unlock(&lock);
}

@ The OpenMP build keeps to one thread by itself inside a parallel region, or if the limit is~1. We
hold the pool in just those cases, so that both builds do the same sums.

@c
restraint restrain_threads(bool is_small)
{
    restraint held = {1, false};
#ifdef _OPENMP
    held.limit = omp_get_max_threads();
    is_small = is_small || omp_in_parallel() || held.limit == 1;
    omp_set_num_threads(is_small ? 1 : held.limit);
#endif
    held.holds_pool = is_small && openblas_get_parallel() == HAS_OWN_POOL;
    if (held.holds_pool) {
        count_holder(1);
    }
    return held;
}
@#
void restore_threads(restraint held)
{
#ifdef _OPENMP
    omp_set_num_threads(held.limit);
#endif
    if (held.holds_pool) {
        count_holder(-1);
    }
}
