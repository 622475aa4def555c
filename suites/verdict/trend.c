#include "support/support.h"

#include "verdict/trend.h"

/* Three levels with these two orders, ending in `value`. */
static series series_with(job *work, double before, double last, double value, double floor)
{
    ladder *all = NEW(work, ladder, 1);
    *all = (ladder){
        .count = 3, .levels = NEW(work, measured_level, 3), .order = 2, .has_orders = true};
    series errors = new_series(work, all, SINGVER_RESIDUAL, 3);
    const double values[] = {value * exp2(before + last), value * exp2(last), value};
    for (size_t k = 0; k < 3; k++) {
        all->levels[k].measures = (singver_measures){.n = (size_t)100 << k, .h = exp2(-(double)k)};
        errors.at[k] = (bounded_error){values[k], floor, INFINITY, false};
    }
    return errors;
}

static finding_code primary(job *work, double before, double last, double value, double floor)
{
    const series errors = series_with(work, before, last, value, floor);
    return judge_primary(work, &errors, 1).items->code;
}

typedef struct {
    double before, last;
    finding_code wanted;
} reading;

JobTest(trend, orders_are_read_as_an_analyst_would)
{
    static const reading rows[] = {
        {2, 2, CONVERGES},       {1.7, 1.9, CONVERGES}, {4, 4, CONVERGES},
        {2.3, 2.1, CONVERGES},   {2, 1.53, UNSETTLED},  {2, 1.82, UNSETTLED},
        {0.5, 2, UNSETTLED},     {2, 3.1, TOO_FAST},    {3.9, 0.1, TOO_FAST},
        {6, -2, TOO_FAST},       {0.5, 0.9, UNSETTLED}, {1, 1, FALLS_SHORT},
        {1.5, 1.5, FALLS_SHORT}, {2, 0.1, FALLS_SHORT}, {0, 0, FALLS_SHORT},
        {-1, -1, FALLS_SHORT},   {3.4, 1.95, TOO_FAST}, {5, 10, CONVERGES}};
    for (size_t k = 0; k < COUNT(rows); k++) {
        cr_expect_eq(primary(work, rows[k].before, rows[k].last, 1e-5, 1e-13), rows[k].wanted,
                     "orders %g, %g", rows[k].before, rows[k].last);
    }
}

JobTest(trend, rounding_is_exact_but_a_plateau_above_it_fails)
{
    cr_expect_eq(primary(work, -1, -1, 1e-14, 1e-13), AT_ROUNDING);
    cr_expect_eq(primary(work, 0, 0, 1e-11, 1e-13), FALLS_SHORT);
    cr_expect_eq(primary(work, 0, 0, 1e-3, 1e-2), OBSCURED);
    cr_expect_eq(primary(work, 1, 1, 1e-5, 1e-4), OBSCURED);
    cr_expect_eq(primary(work, 1.5, -0.4, 1e-4, 1e-2), AT_ROUNDING);
}

JobTest(trend, an_error_that_appears_or_is_large_does_not_pass)
{
    cr_expect_eq(primary(work, 0, -40, 1e-3, 1e-13), APPEARS);
    cr_expect_eq(primary(work, 2, 2, 0.5, 1e-13), UNSETTLED);
}

JobTest(trend, every_pair_is_judged_and_an_impossible_order_is_a_fault)
{
    static const reading rows[] = {{2, 2, CONVERGES},   {1, 2, CONVERGES},     {-30, 2, CONVERGES},
                                   {49, 2, TOO_FAST},   {2, 49, TOO_FAST},     {0, 4, UNSETTLED},
                                   {2, 1.4, UNSETTLED}, {2, 0.5, FALLS_SHORT}, {1, 1, FALLS_SHORT},
                                   {0, -30, APPEARS}};
    for (size_t k = 0; k < COUNT(rows); k++) {
        const series errors = series_with(work, rows[k].before, rows[k].last, 1e-6, 1e-13);
        const finding first = *judge_series(work, &errors).items;
        cr_expect_eq(first.code, rows[k].wanted, "orders %g, %g", rows[k].before, rows[k].last);
        cr_expect(first.code != TOO_FAST || first.weight == SINGVER_FAULT);
    }
}

JobTest(trend, a_level_above_its_ceiling_is_a_fault_whatever_the_orders)
{
    series errors = series_with(work, 2, 2, 1e-6, 1e-13);
    errors.at[0].ceiling = 1e-5;
    const finding first = *judge_series(work, &errors).items;
    cr_expect(first.code == ABOVE_CEILING && first.level == 0 && first.weight == SINGVER_FAULT);
}
