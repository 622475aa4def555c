/* The ceiling bounds every consistent rule, and nothing above it passes. */
#include "verdict/support.h"

#include "linalg/threads.h"
#include "verdict/diagnosis.h"
#include "verdict/verdict.h"

static series entry_errors(job *work, const test_ladder *given)
{
    singver_level levels[LEVELS] = {0};
    for (size_t k = 0; k < LEVELS; k++) {
        levels[k].matrix = operator_of_dense(work, given->levels[k].a);
        levels[k].mesh = given->levels[k].mesh;
    }
    judgment *judged = NEW(work, judgment, 1);
    *judged = judge_ladder(work, levels, LEVELS, &given->options);
    cr_assert_eq(judged->outcome, SINGVER_PASS);
    return entry_series(work, &judged->all, judged->maps, NULL);
}

JobTest(ceiling, it_is_above_the_centroid_by_its_margin_and_not_far_above_the_corners)
{
    static const rule_point corners[] = {
        {{1, 0, 0}, 1 / 3.0}, {{0, 1, 0}, 1 / 3.0}, {{0, 0, 1}, 1 / 3.0}};
    for (plate_shape shape = FLAT; shape <= SHAKEN; shape++) {
        assembler code = solver_with_points(work, 1);
        test_ladder given = assembled_ladder(work, &code, shape);
        series errors = entry_errors(work, &given);
        for (size_t k = 0; k < LEVELS; k++) {
            cr_expect_geq(errors.at[k].ceiling,
                          0.99 * work->limit->ceiling_margin * errors.at[k].value);
        }
        code.test.rule = code.trial.rule = (triangle_rule){3, (rule_point *)corners};
        given = assembled_ladder(work, &code, shape);
        errors = entry_errors(work, &given);
        cr_expect_gt(errors.at[LEVELS - 1].value, errors.at[LEVELS - 1].ceiling / 2);
    }
}

typedef enum { ENTRY, ROW, COLUMN, BLOCK, DIAGONAL, SCATTERED, EVERYWHERE, PLACES } place;

/* A change whose largest entry is 1: either noise, or in proportion to the entries. */
static dense random_change(job *work, dense a, place where)
{
    const size_t n = a.rows, row = random_size(n) - 1, column = random_size(n) - 1;
    const bool is_noise = uniform() > 0;
    const dense change = dense_new(work, n, n, false);
    for (size_t k = 0; k < n * n; k++) {
        const size_t i = k % n, j = k / n;
        const bool is_hit[PLACES] = {
            i == row && j == column,     i == row, j == column, i <= row && j >= column, i == j,
            k == row || uniform() > 0.9, true};
        change.data[k] = !is_hit[where] ? 0 : is_noise || a.data[k] == 0 ? uniform() : a.data[k];
    }
    return dense_sum(work, dense_new(work, n, n, false), 1 / dense_largest(change), change);
}

JobTest(ceiling, a_level_spoiled_by_more_than_it_never_passes)
{
    (void)restrain_threads(true);
    for (size_t background = 0; background < 6; background++) {
        const size_t mark = job_mark(work);
        const assembler code = solver_with_points(work, 1 + background % 3);
        const test_ladder sound = assembled_ladder(work, &code, background < 3 ? FLAT : SHAKEN);
        const series errors = entry_errors(work, &sound);
        for (size_t trial = background % 2; trial < 2 * (size_t)PLACES; trial += 2) {
            const size_t k = random_size(LEVELS) - 1;
            const dense a = sound.levels[k].a;
            const double size =
                errors.at[k].ceiling * (trial < PLACES ? 1.001 : 100 * fabs(uniform()) + 1);
            test_ladder spoiled = sound;
            spoiled.levels[k].a = dense_sum(work, a, copysign(size, uniform()) * dense_largest(a),
                                            random_change(work, a, (place)(trial % PLACES)));
            cr_expect_neq(verdict_on(work, &spoiled)->outcome, SINGVER_PASS,
                          "background %zu, trial %zu, level %zu", background, trial, k + 1);
        }
        job_rewind(work, mark, NULL, 0);
    }
}

JobTest(ceiling, a_pass_rules_out_the_entry_that_it_says_it_does)
{
    for (size_t points = 1; points <= 3; points++) {
        const assembler code = solver_with_points(work, points);
        const test_ladder sound = assembled_ladder(work, &code, FOLDED);
        const singver_verdict *verdict = expect_outcome(work, &sound, SINGVER_PASS, "rules out");
        for (size_t k = 0; k < LEVELS; k++) {
            const dense a = sound.levels[k].a;
            test_ladder spoiled = sound;
            spoiled.levels[k].a =
                dense_sum(work, a, 1.01 * verdict->levels[k].smallest_fault * dense_largest(a),
                          random_change(work, a, ENTRY));
            cr_expect_lt(verdict->levels[k].smallest_fault, 1e-3);
            const singver_verdict *after = verdict_on(work, &spoiled);
            cr_expect_neq(after->outcome, SINGVER_PASS, "%zu points, level %zu: %s", points, k + 1,
                          after->reasons[0]);
        }
    }
}
