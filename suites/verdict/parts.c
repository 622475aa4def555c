/* The parts that decide the answer are measured as defined, and their bounds hold. */
#include "verdict/solvers.h"

#include "helmholtz/scattering.h"
#include "linalg/decompose.h"
#include "surface/plate.h"
#include "verdict/circulation.h"
#include "verdict/survey.h"

static entry_survey survey_of(job *work, const test_problem *problem, formulation form, dense a)
{
    return survey_entries(work, &problem->shape, form,
                          (survey_terms){operator_of_dense(work, a), USUAL_ACCURACY, false});
}

static dense loops_on(job *work, const singver_mesh *mesh)
{
    size_t *all = NEW(work, size_t, mesh->count.unknowns);
    for (size_t i = 0; i < mesh->count.unknowns; i++) {
        all[i] = i;
    }
    return random_loops(work, mesh, all, mesh->count.unknowns);
}

static void expect_no_charge(job *work, const singver_mesh *mesh)
{
    const dense fluxes = loops_on(work, mesh);
    cr_assert_eq(fluxes.columns, PROBES);
    const dense charges = dense_new(work, mesh->count.triangles, PROBES, false);
    for (size_t p = 0; p < PROBES; p++) {
        for (size_t half = 0; half < 2 * fluxes.rows; half++) {
            dense_columns(charges, p, 1).data[mesh->sides[half] / 3] +=
                (half % 2 == 0 ? 1 : -1) * creal(dense_get(fluxes, half / 2, p));
        }
    }
    cr_expect_gt(dense_largest(fluxes), 0.01);
    cr_expect_leq(dense_largest(charges), 1e-13);
}

/* A band one cell wide has no inner node, and its only loop goes round the hole. */
JobTest(parts, probes_carry_no_charge_and_a_strip_has_none)
{
    const vector3 nodes[] = {{{1, 0, 0}}, {{0, 1, 0}}, {{-1, -1, 0}},
                             {{1, 0, 1}}, {{0, 1, 1}}, {{-1, -1, 1}}};
    const uint32_t band[] = {0, 1, 4, 0, 4, 3, 1, 2, 5, 1, 5, 4, 2, 0, 3, 2, 3, 5};
    expect_no_charge(work, mesh_of(work, nodes, COUNT(nodes), band, COUNT(band) / 3));
    expect_no_charge(work, sphere(work, 2));
    expect_no_charge(work, plate_mesh(work, 4, 60));
    const singver_mesh *strip = scatterer_mesh(work, TWO_BODIES, false, seeded_generator(work, 1));
    cr_expect_eq(loops_on(work, strip).columns, 0);
}

/* The radiating part is 1e-10 of the diagonal here, and the current term 1e-7. */
JobTest(parts, each_error_is_relative_to_its_own_part_at_a_low_frequency)
{
    const test_problem problem = scatterer_problem(work, SINGVER_EFIE, FOLD, 1e-3);
    const formulation form = problem.equation.form;
    true_mutant change = {.slip = SCALED_SINE, .tiers = ~0U, .factor = 0.7};
    const dense faint = textbook_matrix(work, &problem, form, change, true);
    const entry_survey found = survey_of(work, &problem, form, faint);
    expect_near(found.radiating.whole, 0.3, 5e-3); /* the fitted phase takes a little */
    expect_near(found.radiating.bias, 0.3, 5e-3);
    cr_expect_leq(found.loops.error, 1e-4);
    change = (true_mutant){.slip = SCALED_CURRENT, .tiers = ~0U, .factor = 1.25};
    const dense heavy = textbook_matrix(work, &problem, form, change, true);
    expect_near(survey_of(work, &problem, form, heavy).loops.error, 0.25, 1e-3);
    const dense turned = dense_sum(work, problem.exact, 1e-7 * I, problem.exact);
    cr_expect_leq(survey_of(work, &problem, form, turned).radiating.whole, 1e-4);
}

JobTest(parts, centroids_keep_within_the_bounds_and_come_near_them)
{
    double closest = 0;
    for (size_t trial = 0; trial < 3 * (size_t)SCATTERERS; trial++) {
        const size_t mark = job_mark(work);
        const test_problem problem =
            scatterer_problem(work, trial < SCATTERERS ? SINGVER_MFIE : SINGVER_EFIE,
                              (scatterer)(trial % SCATTERERS), pow(1e-3, fabs(uniform())));
        const formulation form = problem.equation.form;
        const true_mutant change = {.scheme =
                                        trial < 2 * (size_t)SCATTERERS ? DISCS : CENTROIDS_AFAR};
        const entry_survey found =
            survey_of(work, &problem, form, textbook_matrix(work, &problem, form, change, false));
        cr_expect_leq(found.radiating.error, found.radiating.bound, "trial %zu", trial);
        for (size_t range = 0; range < RANGES; range++) {
            const part_error far = far_error(work, &found, range);
            cr_expect(!(far.error > far.bound), "trial %zu, range %zu", trial, range);
            closest = fmax(closest, far.error / far.bound);
        }
        job_rewind(work, mark, NULL, 0);
    }
    cr_expect_gt(closest, 0.02);
}

/* All the equations of one body have one current, but for the error of the discretization. */
JobTest(parts, a_cfie_that_is_tested_with_n_x_f_gives_the_current_of_the_efie)
{
    const body shape = make_body(work, sphere(work, 2));
    const plane_wave wave = {{{0, 0.6, 0.8}}, {{1, 0, 0}}};
    dense currents[2];
    for (size_t k = 0; k < 2; k++) {
        formulation form = usual_formulation(k == 0 ? SINGVER_EFIE : SINGVER_CFIE, 1);
        form.is_rotated = k == 1;
        double condition = 0;
        currents[k] = solve_square(work, reference_matrix(work, shape.mesh, form, 1e-3, NULL),
                                   plane_wave_source(work, &shape, &form, wave), &condition);
    }
    cr_expect_leq(distance(work, currents[1], currents[0]), 0.1);
}
