/* The textbook solver is sound until it slips, and its surfaces are what they claim to be. */
#include "support/support.h"

#include "benchmark/true_score.h"
#include "helmholtz/reference.h"

#include <string.h>

static true_plan plan_named(job *work, singver_operator kind, const char *name)
{
    size_t row = 0;
    while (strcmp(true_mutant_at(kind, row)->name, name) != 0) {
        cr_assert_not_null(true_mutant_at(kind, ++row), "no mutant is named %s", name);
    }
    return plan_true_mutant(work, kind, row, 0);
}

JobTest(textbook, it_converges_to_the_reference_for_every_operator)
{
    for (singver_operator kind = SINGVER_EFIE; kind <= SINGVER_CFIE; kind++) {
        const true_plan plan = plan_named(work, kind, "lossy medium");
        const body shape = make_body(work, plan.mesh);
        const dense right =
            operator_dense(work, &make_reference(work, &shape, plan.form, 1e-7, true)->matrix);
        const double usual = distance(work, true_matrices(work, &plan, &shape, false).sound, right);
        const double higher = distance(work, true_matrices(work, &plan, &shape, true).sound, right);
        cr_expect(usual < 3e-3 && higher < usual / 4, "operator %d: %g, %g", kind, usual, higher);
    }
}

JobTest(textbook, a_slip_is_made_in_the_twin_alone)
{
    true_plan plan = plan_named(work, SINGVER_EFIE, "charge term scaled");
    const body shape = make_body(work, plan.mesh);
    const matrix_twins made = true_matrices(work, &plan, &shape, false);
    plan.form.constants[1] *= plan.factor;
    cr_expect_leq(distance(work, made.slipped, true_matrices(work, &plan, &shape, false).sound),
                  1e-13);
    cr_expect_gt(distance(work, made.slipped, made.sound), 0.5);
}

JobTest(textbook, the_strip_resonates_and_every_closed_surface_is_closed)
{
    for (scatterer which = CLOSED_BODY; which < SCATTERERS; which++) {
        cr_expect(make_body(work, scatterer_mesh(work, which, true, seeded_generator(work, 1)))
                      .is_closed);
    }
    const true_pair built = build_true_mutant(
        work, plan_named(work, SINGVER_EFIE, "lower half filled with the conjugate"));
    cr_expect(built.change[TWO_MATRICES] < 3e-3 && built.current[TWO_MATRICES] > 1);
    cr_expect_null(built.truth[TWO_MATRICES].excuse);
}
