/* The catalogue of `singver mutate` tries most diagnoses; here are the others. */
#include "chapters/support.h"

#include "constants.h"

static const singver_problem problem = {.alpha = {0, -1}, .beta = {0, 1}};

static test_ladder ladder_of(job *work, const singver_problem *used,
                             const singver_problem *declared, size_t cells)
{
    test_ladder ladder = plate_ladder(work, used, cells);
    ladder.options.problem = declared;
    for (size_t k = 0; k < LEVELS; k++) {
        ladder.levels[k].b = ladder.levels[k].u = (dense){0};
    }
    return ladder;
}

static void expect_diagnosis(job *work, const test_ladder *ladder, const char *keyword,
                             const char *words)
{
    const char *found = expect_outcome(work, ladder, SINGVER_FAIL, words)->diagnosis;
    cr_expect_str_eq(found != NULL ? found : "none", keyword);
}

JobTest(diagnosis, a_fitted_constant_explains_and_does_not_excuse)
{
    const singver_problem used = {.alpha = {0, -1}, .beta = {0, 0.25}};
    const test_ladder ladder = ladder_of(work, &used, &problem, 2);
    expect_diagnosis(work, &ladder, "beta", "beta acts as 0.25i (i/4) instead of i");
}

JobTest(diagnosis, the_other_normalization_in_both_directions)
{
    singver_problem flux = problem;
    flux.normalization = SINGVER_FLUX;
    test_ladder ladder = ladder_of(work, &flux, &problem, 2);
    expect_diagnosis(work, &ladder, "normalization", "as flux");
    ladder = ladder_of(work, &problem, &flux, 2);
    expect_diagnosis(work, &ladder, "normalization", "as component");
}

JobTest(diagnosis, a_real_matrix_for_a_complex_problem)
{
    const singver_problem used = {.alpha = {-1}, .beta = {1}};
    const test_ladder ladder = ladder_of(work, &used, &problem, 2);
    expect_diagnosis(work, &ladder, "scale", "scaled by -i");
}

JobTest(diagnosis, many_wrong_signs)
{
    test_ladder ladder = ladder_of(work, &problem, &problem, 2);
    for (test_level *level = ladder.levels; level < ladder.levels + LEVELS; level++) {
        const dense signs = dense_new(work, level->a.rows, 1, false);
        for (size_t j = 0; j < signs.rows; j++) {
            signs.data[j] = j % 5 < 2 ? -1 : 1;
        }
        const dense half = dense_turned(work, dense_scaled(work, signs, level->a), TRANSPOSED);
        level->a = dense_scaled(work, signs, half);
    }
    expect_diagnosis(work, &ladder, "signs", "Unknowns 1, 2, 6, 7,");
}

JobTest(diagnosis, unknowns_in_another_order)
{
    test_ladder ladder = ladder_of(work, &problem, &problem, 2);
    for (test_level *level = ladder.levels; level < ladder.levels + LEVELS; level++) {
        const size_t n = level->a.rows;
        size_t *order = NEW(work, size_t, n);
        for (size_t j = 0; j < n; j++) {
            order[j] = 7 * j % n;
        }
        const dense half = dense_turned(work, dense_rows(work, level->a, order, n), TRANSPOSED);
        level->a = dense_rows(work, half, order, n);
    }
    expect_diagnosis(work, &ladder, "numbering", "basis table");
}

JobTest(diagnosis, the_specimen_of_a_large_matrix_holds_the_wrong_entries)
{
    const test_ladder ladder = ladder_of(work, &problem, &problem, 4);
    multiply_entry(ladder.levels[2].a, 1400, 3, 1.001);
    multiply_entry(ladder.levels[2].a, 1400, 777, 1.00001);
    const singver_measures *finest =
        finest_of(expect_outcome(work, &ladder, SINGVER_FAIL, "2 isolated entries"));
    cr_assert_eq(finest->suspect_count, 2);
    cr_expect(finest->suspects[1].row == 1400 && finest->suspects[1].column == 777);
}

JobTest(diagnosis, numbers_are_written_as_people_write_them)
{
    cr_expect_str_eq(scalar_text(work, -I + 1e-12, I), "-i");
    cr_expect_str_eq(scalar_text(work, 0.5, 1), "0.5 (1/2)");
    cr_expect_str_eq(scalar_text(work, 1.00001 - 2 * I, 1 - 2 * I), "1.00001-2i");
}
