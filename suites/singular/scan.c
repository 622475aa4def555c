#include "support/support.h"

#include "singular/rank.h"

#include <omp.h>
#include <string.h>

/* The same entries, as rows. */
static singver_matrix *by_rows(job *work, dense a)
{
    singver_matrix *matrix = operator_of_dense(work, dense_turned(work, a, TRANSPOSED));
    matrix->rows = a.rows;
    matrix->columns = a.columns;
    matrix->by_columns = false;
    return matrix;
}

static const data_precision doubles = {.resolution = DBL_EPSILON / 2};

JobTest(scan, the_survey_is_right_for_every_kind_of_matrix_and_vector)
{
    for (unsigned kind = 0; kind < 8; kind++) {
        const dense a = random_of_rank(work, 531, 613, 3, (kind & 1U) != 0);
        const dense x = random_dense(work, a.columns, 1, (kind & 2U) != 0);
        const singver_matrix *matrix = kind < 4 ? by_rows(work, a) : operator_of_dense(work, a);
        const analysis found = survey_matrix(work, matrix, x, doubles);
        cr_expect(found.kind == CUT_AT_FLOOR && found.model.rank == 3);
        cr_expect_lt(distance(work, found.facts.product, dense_product(work, a, AS_IS, x, AS_IS)),
                     1e-13);
        expect_near(found.facts.largest, dense_largest(a), 1e-14);
        for (size_t i = 0; i < a.rows; i += 53) {
            double sum = 0;
            for (size_t j = 0; j < a.columns; j++) {
                sum += cabs(dense_get(a, i, j));
            }
            expect_near(found.facts.row_sums[i], sum, 1e-10);
            expect_near(dense_get(found.facts.diagonal, i, 0), dense_get(a, i, i), 0);
        }
    }
}

/* The sizes leave a ragged group of lines and a ragged end to each. */
JobTest(scan, one_wrong_entry_is_seen_wherever_it_is)
{
    const dense a = random_of_rank(work, 53, 50, 2, false);
    const dense x = dense_new(work, a.columns, 1, false);
    for (size_t k = 0; k < a.rows * a.columns; k++) {
        const size_t mark = job_mark(work);
        const double sound = a.data[k];
        a.data[k] += 1e-9;
        const analysis found = survey_matrix(work, operator_of_dense(work, a), x, doubles);
        cr_expect(found.kind == CUT_AT_FLOOR && found.model.rank == 3, "entry %zu", k);
        a.data[k] = sound;
        job_rewind(work, mark, NULL, 0);
    }
}

JobTest(scan, the_result_does_not_depend_on_the_threads)
{
    const dense a = random_of_rank(work, 1100, 1000, 4, false);
    const dense x = random_dense(work, a.columns, 1, false);
    multiply_entry(a, 77, 900, 1.001);
    omp_set_num_threads(1);
    const analysis alone = survey_matrix(work, operator_of_dense(work, a), x, doubles);
    omp_set_num_threads(3);
    const analysis shared = survey_matrix(work, operator_of_dense(work, a), x, doubles);
    cr_expect_arr_eq(alone.facts.product.data, shared.facts.product.data, a.rows * sizeof(double));
    cr_expect(alone.model.rank == 5 && shared.model.rank == 5);
    expect_near(alone.model.left_out, shared.model.left_out, 0);
}

typedef struct {
    dense rows;
    size_t last_good_row;
} row_source;

static int give_rows(void *context, size_t first, size_t count, void *entries)
{
    const row_source *source = context;
    memcpy(entries, dense_columns(source->rows, first - 1, count).data,
           count * source->rows.rows * sizeof(double));
    return first + count - 1 > source->last_good_row;
}

JobTest(scan, a_callback_gives_the_same_answer_or_its_failure)
{
    const test_level level = {random_of_rank(work, 90, 70, 3, false),
                              random_dense(work, 90, 1, false), random_dense(work, 70, 1, false),
                              NULL};
    row_source source = {dense_turned(work, level.a, TRANSPOSED), 90};
    singver_matrix *matrix = NULL;
    job_require(work, singver_matrix_from_callback(&matrix, give_rows, &source, SINGVER_DOUBLE, 90,
                                                   70, work->error));
    const singver_level given = {.matrix = matrix,
                                 .rhs = operator_of_dense(work, level.b),
                                 .exact = operator_of_dense(work, level.u)};
    singver_solution *solution = NULL;
    job_require(work, singver_solve(&solution, &given, NULL, work->error));
    cr_expect_lt(distance(work, operator_dense(work, solution->solution),
                          operator_dense(work, solution_of(work, level, NULL)->solution)),
                 1e-12);
    singver_solution_free(solution);
    source.last_good_row = 89;
    cr_expect_eq(singver_solve(&solution, &given, NULL, NULL), SINGVER_CALLBACK_FAILED);
    cr_expect_null(solution);
    singver_matrix_free(matrix);
}
