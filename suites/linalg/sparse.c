/* A sparse operator takes short cuts, which must lead where the dense one goes. */
#include "support/support.h"

#include "formats/stored.h"
#include "linalg/operator.h"

enum { ROWS = 23, COLUMNS = 17, ENTRIES = 60 };

static void release_matrix(void *matrix)
{
    singver_matrix_free(matrix);
}

/* Some places get two entries, and some lines none. */
static const singver_matrix *random_sparse(job *work, dense sum, bool by_columns)
{
    const singver_matrix shape = {
        .rows = ROWS, .columns = COLUMNS, .is_complex = sum.is_complex, .by_columns = by_columns};
    singver_matrix *a = NULL;
    job_require(work, stored_zeros(&a, shape, ENTRIES, work->error));
    for (size_t k = 0; k < ENTRIES; k++) {
        const size_t i = random_size(ROWS) - 1, j = random_size(COLUMNS) - 1;
        const double value[] = {uniform(), uniform()};
        stored_add(a, i, j, value);
        dense_set(sum, i, j, dense_get(sum, i, j) + value[0] + I * value[1]);
    }
    return job_adopt(work, a, release_matrix);
}

static void expect_alike(job *work, const singver_matrix *a, dense wanted, bool is_x_complex)
{
    cr_assert_not_null(a->sparse);
    cr_expect_lt(distance(work, operator_dense(work, a), wanted), 1e-14);
    for (orientation how = AS_IS; how <= TRANSPOSED; how++) {
        const dense x = random_dense(work, how == AS_IS ? COLUMNS : ROWS, 3, is_x_complex);
        cr_expect_lt(distance(work, operator_apply(work, a, how, x),
                              dense_product(work, wanted, how, x, AS_IS)),
                     1e-14);
    }
}

JobTest(sparse, products_and_scalings_are_those_of_the_dense_matrix)
{
    for (unsigned choice = 0; choice < 16; choice++) {
        const dense sum = dense_new(work, ROWS, COLUMNS, choice & 1U);
        const singver_matrix *a = random_sparse(work, sum, choice & 2U);
        expect_alike(work, a, sum, choice & 4U);
        const dense s = random_dense(work, ROWS, 1, choice & 8U);
        const dense t = random_dense(work, COLUMNS, 1, false);
        expect_alike(
            work, operator_scaled(work, s, a, t),
            operator_dense(work, operator_scaled(work, s, operator_of_dense(work, sum), t)),
            choice & 4U);
    }
}
