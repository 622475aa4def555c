/* The pass that compares a matrix with the reference: its patches, its strips and its sample. */
#include "verdict/solvers.h"

#include "surface/plate.h"
#include "verdict/patches.h"
#include "verdict/survey.h"

#include <omp.h>
#include <string.h>

/* 360 unknowns, so more than one strip, on triangles of unlike sizes. */
static test_problem uneven_plate(job *work)
{
    singver_mesh *mesh = plate_mesh(work, 8, 50);
    for (size_t k = 0; k < 3 * mesh->count.nodes; k++) {
        mesh->nodes[k / 3].x[k % 3] += 0.02 * uniform();
    }
    return problem_on(work, mesh, usual_formulation(SINGVER_EFIE, 4));
}

JobTest(survey, patches_give_each_line_once_and_right)
{
    const test_problem problem = uneven_plate(work);
    const size_t n = problem.exact.rows;
    reference_operator *exact =
        make_reference(work, &problem.shape, problem.equation.form, 1e-9, true);
    const dense joined = dense_new(work, n, n, true);
    size_t lines = 0;
    patch_walk walk = start_patches(work, exact, 55 * n, false);
    while (next_patch(work, &walk)) {
        cr_expect_leq(walk.lines.count, 56);
        for (size_t k = 0; k < walk.lines.count; k++, lines++) {
            memcpy(dense_columns(joined, walk.lines.which[k], 1).data, walk.lines.entries + k * n,
                   n * sizeof(scalar));
        }
    }
    cr_expect_eq(lines, n);
    cr_expect_leq(scaled_distance(joined, problem.exact, problem.exact), 1e-14);
}

/* What a survey should find, entry by entry.  Only the fields that are checked are filled. */
static entry_survey survey_plainly(job *work, const test_problem *problem, dense a)
{
    const size_t n = a.rows;
    entry_survey right = {.triangle_error = NEW(work, double, problem->mesh->count.triangles),
                          .line_error = NEW(work, double, 2 * n),
                          .line_vote = NEW(work, long, 2 * n)};
    for (size_t k = 0; k < n * n; k++) {
        const size_t ends[] = {k % n, k / n};
        const closest_pair pair = closest_pair_of(&problem->shape, ends[0], ends[1]);
        const scalar exact = dense_get(problem->exact, k, 0), wrong = dense_get(a, k, 0) - exact;
        const double error = cabs(wrong) / (problem->scale[ends[0]] * problem->scale[ends[1]]);
        const size_t number = (size_t)(RANGES_AN_OCTAVE * log2(1 + pair.distance));
        distance_range *range = &right.brief.ranges[pair.kind][number];
        *range = (distance_range){range->count + 1, fmax(range->largest, error),
                                  range->errors + error * error, 0, 0};
        right.above = fmax(right.above, ends[0] < ends[1] ? error : 0);
        for (size_t way = 0; way < 2; way++) {
            const size_t line = way * n + ends[way];
            const size_t t = ends[0] != ends[1] ? pair.triangles[way]
                                                : problem->mesh->sides[2 * ends[0] + way] / 3;
            right.line_error[line] = fmax(right.line_error[line], error);
            right.triangle_error[t] = fmax(right.triangle_error[t], error);
            if (pair.kind == SINGVER_APART) {
                right.line_vote[line] += cabs(wrong) <= 0.1 * cabs(exact) ? 1 : -1;
            }
        }
    }
    return right;
}

static void expect_like(const entry_survey *found, const entry_survey *right, size_t n)
{
    for (size_t k = 0; k < (size_t)SINGVER_CLASS_COUNT * RANGES; k++) {
        const distance_range *range = &found->brief.ranges[k / RANGES][k % RANGES];
        const distance_range *wanted = &right->brief.ranges[k / RANGES][k % RANGES];
        cr_expect_eq(range->count, wanted->count);
        expect_near(range->largest, wanted->largest, 1e-12);
        expect_near(range->errors, wanted->errors, 1e-12);
    }
    for (size_t line = 0; line < 2 * n; line++) {
        expect_near(found->line_error[line], right->line_error[line], 1e-12);
        cr_expect_eq(found->line_vote[line], right->line_vote[line]);
    }
    expect_near(found->above, right->above, 1e-12);
}

static dense noisy_matrix(job *work, const test_problem *problem)
{
    const dense a = dense_copy(work, problem->exact, true);
    for (size_t k = 0; k < a.rows * a.rows; k++) {
        dense_set(a, k, 0, (1 + 0.15 * uniform()) * dense_get(a, k, 0));
    }
    return a;
}

JobTest(survey, its_records_are_those_of_a_plain_loop_by_rows_or_columns)
{
    const test_problem problem = uneven_plate(work);
    const dense a = noisy_matrix(work, &problem);
    const entry_survey right = survey_plainly(work, &problem, a);
    for (int by_rows = 0; by_rows < 2; by_rows++) {
        singver_matrix *matrix =
            operator_of_dense(work, by_rows ? dense_turned(work, a, TRANSPOSED) : a);
        matrix->by_columns = !by_rows;
        const entry_survey found = survey_entries(work, &problem.shape, problem.equation.form,
                                                  (survey_terms){matrix, 1e-9, false});
        expect_like(&found, &right, a.rows);
        for (size_t t = 0; t < problem.mesh->count.triangles; t++) {
            expect_near(found.triangle_error[t], right.triangle_error[t], 1e-12);
        }
        cr_expect_eq(found.brief.compared, 1);
        cr_assert_eq(found.count, LISTED_PER_UNKNOWN * a.rows);
        cr_expect(found.largest->value == dense_get(a, found.largest->row, found.largest->column));
        cr_expect_gt(found.largest[found.count - 1].error, found.cut);
    }
}

JobTest(survey, the_threads_change_no_bit)
{
    const test_problem problem = uneven_plate(work);
    const survey_terms terms = {operator_of_dense(work, noisy_matrix(work, &problem)), 1e-6, true};
    entry_survey found[2];
    for (int k = 0; k < 2; k++) {
        omp_set_num_threads(1 + 2 * k);
        found[k] = survey_entries(work, &problem.shape, problem.equation.form, terms);
    }
    for (size_t k = 0; k < (size_t)SINGVER_CLASS_COUNT * RANGES; k++) {
        cr_expect_eq(found[0].brief.ranges[k / RANGES][k % RANGES].errors,
                     found[1].brief.ranges[k / RANGES][k % RANGES].errors);
    }
    cr_assert(found[0].count == found[1].count && found[0].cut == found[1].cut);
    for (size_t k = 0; k < found->count; k++) {
        cr_expect(found[0].largest[k].row == found[1].largest[k].row &&
                  found[0].largest[k].column == found[1].largest[k].column);
    }
}

static test_problem sampled_plate(job *work)
{
    test_problem problem =
        problem_on(work, plate_mesh(work, 12, 0), usual_formulation(SINGVER_EFIE, 5));
    problem.equation.most_compared = problem.exact.rows - 1;
    return problem;
}

JobTest(survey, a_sample_has_every_near_entry_and_some_of_every_line)
{
    const test_problem problem = sampled_plate(work);
    const size_t n = problem.exact.rows;
    size_t *far_ones = NEW(work, size_t, 2 * n), missed = 0, left_out = 0;
    patch_walk walk = start_patches(
        work, make_reference(work, &problem.shape, problem.equation.form, 1e-9, true), n * n, true);
    while (next_patch(work, &walk)) {
        for (size_t k = 0; k < walk.lines.count * n; k++) {
            const size_t line = walk.lines.which[k / n], place = k % n;
            const bool is_near =
                closest_pair_of(&problem.shape, line, place).distance <= ALWAYS_COMPARED;
            const bool is_wanted = walk.lines.is_wanted[place];
            const double error =
                cabs(walk.lines.entries[k] - dense_get(problem.exact, place, line));
            missed +=
                is_wanted ? error > 1e-14 * problem.scale[line] * problem.scale[place] : is_near;
            left_out += !is_wanted;
            far_ones[line] += is_wanted && !is_near;
            far_ones[n + place] += is_wanted && !is_near;
        }
    }
    cr_expect_eq(missed, 0);
    cr_expect_gt(left_out, n * n / 4);
    for (size_t line = 0; line < 2 * n; line++) {
        cr_expect_gt(far_ones[line], 0, "line %zu", line);
    }
}

JobTest(survey, a_sample_is_admitted_and_finds_a_wrong_rule)
{
    test_problem problem = sampled_plate(work);
    const dense a = dense_copy(work, problem.exact, true);
    const singver_verdict *sampled = EXPECT_VERDICT(&problem, SINGVER_PASS, "sampled", a);
    const double fraction = number_of(sampled, "sampled", "fraction");
    cr_expect_not_null(strstr(sampled->reasons[0], "every entry that was compared is within"));
    cr_expect(fraction > 1.0 / SAMPLED_ONE_IN && fraction < 0.75, "%g", fraction);
    multiply_classes(&problem, a, SINGVER_APART, SINGVER_APART, 10, -300);
    EXPECT_VERDICT(&problem, SINGVER_FAIL, "far", a);
    singver_equation_set_all_entries(&problem.equation, true);
    const singver_verdict *verdict =
        EXPECT_VERDICT(&problem, SINGVER_PASS, "accurate", problem.exact);
    cr_expect_not_null(strstr(verdict->reasons[0], "every entry is within"));
    for (size_t k = 1; k <= verdict->reason_count; k++) {
        cr_expect_str_neq(singver_finding_code(singver_verdict_finding(verdict, k)), "sampled");
    }
}

JobTest(survey, a_sample_measures_the_loops)
{
    test_problem problem =
        problem_on(work, plate_mesh(work, 9, 0), usual_formulation(SINGVER_EFIE, 0.05));
    formulation form = problem.equation.form;
    form.constants[0] = 0.8;
    const survey_terms terms = {operator_of_dense(work, problem.exact), 1e-7, true};
    const entry_survey found = survey_entries(work, &problem.shape, form, terms);
    cr_expect_lt(found.brief.compared, 1);
    expect_near(found.loops.error, 0.25, 1e-3);
}

/* Another wrong entry could lie outside the sample. */
JobTest(survey, a_sample_says_only_of_what_it_compared)
{
    const test_problem problem = sampled_plate(work);
    const dense a = dense_copy(work, problem.exact, true);
    multiply_entry(a, 5, 5, 1.05);
    const singver_verdict *verdict = EXPECT_VERDICT(&problem, SINGVER_FAIL, "entries", a);
    cr_expect_not_null(strstr(verdict->reasons[0], "among the entries that were compared"), "%s",
                       verdict->reasons[0]);
}

/* Of these lines the fit draws few, and of these entries the sample has few. */
JobTest(survey, a_wild_entry_is_named_wherever_it_is)
{
    test_problem problem = sampled_plate(work);
    const size_t n = problem.exact.rows;
    const double multiples[] = {NAN, INFINITY, 1e200};
    for (size_t k = 0; k < COUNT(multiples); k++) {
        const dense a = dense_copy(work, problem.exact, true);
        multiply_entry(a, n - 40 * k, 1 + k, multiples[k]);
        problem.mesh->has_basis_table = k > 0;
        const singver_verdict *verdict = EXPECT_VERDICT(&problem, SINGVER_FAIL, "not_finite", a);
        cr_expect_not_null(
            strstr(verdict->reasons[0], job_print(work, "entry (%zu, %zu)", n - 40 * k, 1 + k)));
    }
}
