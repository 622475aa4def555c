#include "support/support.h"

#include <gsl/gsl_math.h>

static const singver_problem problem = {.alpha = {1}, .beta = {2}};

static double bilinear(double x, double y)
{
    return 1 + x * y;
}

JobTest(verdict, one_level_or_two_of_one_size_never_pass)
{
    test_ladder ladder = kernel_ladder(work, bilinear, 1);
    expect_outcome(work, &ladder, SINGVER_PASS, "order 2.00");
    ladder.levels[2] = ladder.levels[1];
    expect_outcome(work, &ladder, SINGVER_INCONCLUSIVE, "the same size");
    ladder.levels[1] = (test_level){0};
    expect_outcome(work, &ladder, SINGVER_INCONCLUSIVE, "One level");
}

JobTest(verdict, a_line_is_not_mistaken_for_a_surface)
{
    test_ladder ladder = kernel_ladder(work, bilinear, 1);
    ladder.levels[1] = ladder.levels[2];
    ladder.levels[2] = (test_level){0};
    const singver_measures *finest = finest_of(expect_outcome(work, &ladder, SINGVER_PASS, "1/n"));
    expect_near(finest->order[SINGVER_TRUNCATION], 2, 0.05);
}

JobTest(verdict, a_nan_anywhere_fails)
{
    for (size_t k = 0; k < 3; k++) {
        const test_ladder ladder = kernel_ladder(work, bilinear, 1);
        const test_level *level = &ladder.levels[k];
        (k == 0 ? level->a : k == 1 ? level->b : level->u).data[7] = NAN;
        expect_outcome(work, &ladder, SINGVER_FAIL, "NaN");
    }
}

JobTest(verdict, rounding_counts_as_exact_and_a_plateau_does_not)
{
    test_ladder ladder = kernel_ladder(work, bilinear, 1);
    for (test_level *level = ladder.levels; level < ladder.levels + LEVELS; level++) {
        level->b = dense_product(work, level->a, AS_IS, level->u, AS_IS);
    }
    expect_outcome(work, &ladder, SINGVER_PASS, "counts as exact");
    for (test_level *level = ladder.levels; level < ladder.levels + LEVELS; level++) {
        level->b = dense_sum(work, level->b, 1e-9, level->b);
    }
    expect_outcome(work, &ladder, SINGVER_FAIL, "order 0.00");
}

JobTest(verdict, the_expected_rank_order_and_symmetry_are_enforced)
{
    test_ladder ladder = kernel_ladder(work, bilinear, 1);
    ladder.options = (singver_options){.expect_rank = 2, .symmetry = SINGVER_SYMMETRIC};
    expect_outcome(work, &ladder, SINGVER_PASS, "");
    ladder.options = (singver_options){.expect_rank = 3};
    expect_outcome(work, &ladder, SINGVER_FAIL, "The rank is 2; expected 3");
    ladder.options = (singver_options){.order = 3};
    expect_outcome(work, &ladder, SINGVER_FAIL, "expected 3");

    ladder = plate_ladder(work, &problem, 2);
    for (test_level *level = ladder.levels; level < ladder.levels + LEVELS; level++) {
        for (size_t i = 1; i <= level->a.rows; i++) {
            multiply_entry(level->a, i, 5, 1.001);
        }
    }
    ladder.options.symmetry = SINGVER_SYMMETRIC;
    expect_outcome(work, &ladder, SINGVER_FAIL, "Column 5");
}

static double gaussian(double x, double y)
{
    return exp(-10 * (x - y) * (x - y));
}

static double steep(double x, double y)
{
    return 1 / (1 + 5 * x + y);
}

static double gentle(double x, double y)
{
    return 1 / (1 + x + y);
}

/* Their weakest terms live in the corners, and must not be taken for wrong entries. */
JobTest(verdict, kernels_whose_spectra_fade_do_not_fail)
{
    double (*const kernels[])(double, double) = {gaussian, steep, gentle};
    for (size_t k = 0; k < COUNT(kernels); k++) {
        const test_ladder ladder = kernel_ladder(work, kernels[k], 1);
        const singver_verdict *verdict = verdict_on(work, &ladder);
        cr_expect_neq(verdict->outcome, SINGVER_FAIL, "%s", verdict->reasons[0]);
    }
}

typedef enum { NEUMANN, DIRICHLET, PENALTY } boundary;

/* -u'' = f for u = cos(pi x), by central differences; `slip` h is added to f. */
static test_ladder poisson_ladder(job *work, boundary ends, double slip)
{
    test_ladder ladder = {0};
    for (size_t k = 0; k < LEVELS; k++) {
        const size_t last = (size_t)32 << k;
        const double h = 1 / (double)last;
        const test_level level = {dense_new(work, last + 1, last + 1, false),
                                  dense_new(work, last + 1, 1, false),
                                  dense_new(work, last + 1, 1, false), NULL};
        for (size_t i = 0; i <= last; i++) {
            const bool is_end = i == 0 || i == last;
            level.u.data[i] = cos(M_PI * (double)i * h);
            level.b.data[i] = M_PI * M_PI * level.u.data[i] + slip * h;
            dense_set(level.a, i, i, 2 / (h * h));
            if (!is_end || ends != DIRICHLET) {
                dense_set(level.a, i, i == 0 ? 1 : i - 1, (is_end ? -2 : -1) / (h * h));
                dense_set(level.a, i, i == last ? i - 1 : i + 1, (is_end ? -2 : -1) / (h * h));
            }
            if (is_end && ends != NEUMANN) {
                dense_set(level.a, i, i, ends == PENALTY ? 1e30 : 1);
                level.b.data[i] = creal(dense_get(level.a, i, i)) * level.u.data[i];
            }
        }
        ladder.levels[k] = level;
    }
    return ladder;
}

JobTest(verdict, differential_equations_pass_with_any_boundary_rows)
{
    for (boundary ends = NEUMANN; ends <= PENALTY; ends++) {
        const test_ladder ladder = poisson_ladder(work, ends, 0);
        const singver_measures *finest = finest_of(expect_outcome(work, &ladder, SINGVER_PASS, ""));
        cr_expect_eq(finest->rank, finest->n - (ends == NEUMANN));
    }
    const test_ladder first_order = poisson_ladder(work, DIRICHLET, 20);
    expect_outcome(work, &first_order, SINGVER_FAIL, "discretization error converges at order 1.0");
}

JobTest(verdict, a_spike_that_the_norm_of_the_matrix_would_hide_does_not_pass)
{
    const test_ladder ladder = poisson_ladder(work, DIRICHLET, 0);
    for (size_t k = 0; k < LEVELS; k++) {
        multiply_entry(ladder.levels[k].b, (size_t)8 << k, 1, 1.01);
    }
    const singver_verdict *verdict = verdict_on(work, &ladder);
    cr_assert(verdict->outcome != SINGVER_PASS && finest_of(verdict)->suspect_count > 0);
    cr_expect_eq(finest_of(verdict)->suspects->row, 32);
}

JobTest(verdict, a_wrong_boundary_value_is_blamed_on_its_own_row)
{
    const test_ladder ladder = poisson_ladder(work, PENALTY, 0);
    for (size_t k = 0; k < LEVELS; k++) {
        multiply_entry(ladder.levels[k].b, 1, 1, 1.01);
    }
    expect_outcome(work, &ladder, SINGVER_FAIL,
                   "Row 1 of A, or that entry of b, is off by a relative 0.01");
}

JobTest(verdict, dirichlet_rows_neither_fail_nor_hide_a_fault)
{
    const test_ladder ladder = plate_ladder(work, &problem, 3);
    for (const test_level *level = ladder.levels; level < ladder.levels + LEVELS; level++) {
        for (size_t k = 0; k < 3 * level->a.columns; k++) {
            dense_set(level->a, k % 3, k / 3, k % 3 == k / 3);
            level->b.data[k % 3] = level->u.data[k % 3];
        }
    }
    expect_outcome(work, &ladder, SINGVER_PASS, "");
    multiply_entry(ladder.levels[2].a, 20, 30, 1 + 1e-5);
    expect_outcome(work, &ladder, SINGVER_FAIL, "Entry (20, 30)");
}

static void inject_into_diagonal(const test_ladder *ladder, double size, double order)
{
    for (size_t k = 0; k < LEVELS; k++) {
        for (size_t i = 1; i <= ladder->levels[k].a.rows; i++) {
            multiply_entry(ladder->levels[k].a, i, i, 1 + size * exp2(-order * (double)k));
        }
    }
}

JobTest(verdict, what_the_rank_leaves_out_passes_only_if_it_shrinks)
{
    test_ladder ladder = kernel_ladder(work, bilinear, 1);
    inject_into_diagonal(&ladder, 1e-5, 2);
    cr_expect_eq(finest_of(expect_outcome(work, &ladder, SINGVER_PASS, "quadrature"))->rank, 2);
    ladder = kernel_ladder(work, bilinear, 1);
    inject_into_diagonal(&ladder, 1e-6, 0);
    expect_outcome(work, &ladder, SINGVER_FAIL, "No small rank");
}

JobTest(verdict, a_wrong_entry_is_named_above_quadrature_error)
{
    const test_ladder ladder = kernel_ladder(work, bilinear, 1);
    inject_into_diagonal(&ladder, 1e-3, 2);
    for (size_t k = 0; k < LEVELS; k++) {
        multiply_entry(ladder.levels[k].a, 4, 9, 1.02);
    }
    expect_outcome(work, &ladder, SINGVER_FAIL, "Entry (4, 9)");
}

JobTest(verdict, a_fault_on_a_coarse_level_alone_fails)
{
    const test_ladder ladder = kernel_ladder(work, bilinear, 1);
    multiply_entry(ladder.levels[1].a, 4, 9, 1.0001);
    expect_outcome(work, &ladder, SINGVER_FAIL, "Entry (4, 9)");
}

JobTest(verdict, a_pass_rules_out_what_it_says_it_does)
{
    const test_ladder ladder = kernel_ladder(work, bilinear, 1);
    for (const test_level *level = ladder.levels; level < ladder.levels + LEVELS; level++) {
        for (size_t k = 0; k < level->a.rows * level->a.columns; k++) {
            level->a.data[k] = (float)level->a.data[k];
        }
    }
    const double smallest =
        finest_of(expect_outcome(work, &ladder, SINGVER_PASS, "single precision"))->smallest_fault;
    cr_expect_lt(smallest, 1e-5);
    ladder.levels[2].a.data[1234] += 1.5 * smallest * dense_largest(ladder.levels[2].a);
    cr_expect_neq(verdict_on(work, &ladder)->outcome, SINGVER_PASS);
}
