/* These hold for either threaded build of OpenBLAS; .ci/run tries both. */
#include "support/support.h"

#include "linalg/decompose.h"
#include "linalg/threads.h"

#include <omp.h>

int openblas_get_parallel(void);
int openblas_get_num_threads(void);
enum { HAS_OWN_POOL = 1 };

static dense small_work(job *work, dense a)
{
    double condition = 0;
    return solve_square(work, dense_product(work, a, AS_IS, a, ADJOINT), a, &condition);
}

JobTest(threads, a_small_problem_gives_the_bits_of_one_thread_and_leaves_the_limits_alone)
{
    const dense a = random_dense(work, 200, 200, true);
    const int limit = omp_get_max_threads(), pool = openblas_get_num_threads();
    const dense free_result = small_work(work, a);
    cr_expect(omp_get_max_threads() == limit && openblas_get_num_threads() == pool);

    const restraint outer = restrain_threads(true);
    const dense held_result = small_work(work, a);
    cr_expect(openblas_get_parallel() != HAS_OWN_POOL || openblas_get_num_threads() == 1);
    restore_threads(outer);
    cr_expect_eq(omp_get_max_threads(), limit);
    cr_expect_eq(distance(work, free_result, held_result), 0);
}
