/* The errors that the two methods report, against their true ones. */
#include "support/bodies.h"

static error_pair difference(const pair_moments *a, const pair_moments *b)
{
    error_pair sum = {0, 0};
    for (size_t k = 0; k < (size_t)9 * WITH_GRADIENT; k++) {
        const double error =
            cabs(a->mean[k / 9][k / 3 % 3][k % 3] - b->mean[k / 9][k / 3 % 3][k % 3]);
        *(k < 9 ? &sum.value : &sum.gradient) += error;
    }
    return sum;
}

/* The errors of the moments, as the largest that they cause in any term. */
static error_pair error_in_terms(const body *shape, const pair_terms *a, const pair_terms *b,
                                 double scalar_part)
{
    const facet *facets = shape->facets;
    error_pair worst = {0, 0};
    for (size_t cd = 0; cd < 9; cd++) {
        const double lengths = facets[0].lengths[cd / 3] * facets[1].lengths[cd % 3];
        const double arms = lengths * facets[0].longest * facets[1].longest / 4;
        double error[TERM_COUNT];
        for (size_t term = 0; term < TERM_COUNT; term++) {
            error[term] =
                cabs(a->sides[cd / 3][cd % 3].of[term] - b->sides[cd / 3][cd % 3].of[term]);
        }
        worst.value = fmax(worst.value, scalar_part * error[SCALAR_TERM] / lengths +
                                            (1 - scalar_part) * error[VECTOR_TERM] / arms);
        worst.gradient = fmax(worst.gradient, fmax(error[CURL_TERM], error[TURNED_TERM]) / arms);
    }
    return worst;
}

/* Triangles 0 and 1 are random, and `distance` apart; the third gives the mesh an unknown. */
static singver_mesh *random_pair(job *work, double distance, double ratio)
{
    static const uint32_t corners[] = {0, 1, 2, 3, 4, 5, 0, 1, 6};
    vector3 nodes[7] = {[6] = {{-9, 0, 0}}};
    for (size_t k = 0; k < 18; k++) {
        const double x = (k < 9 ? 1 : ratio) * uniform();
        nodes[k / 3].x[k % 3] = k % 3 > 0 ? x : k < 9 ? -fabs(x) : distance + fabs(x);
    }
    return mesh_of(work, nodes, COUNT(nodes), corners, 3);
}

JobTest(moments, the_estimate_covers_the_error_of_random_pairs)
{
    size_t telling = 0;
    double closest = 0;
    for (int trial = 0; trial < 1000; trial++) {
        const size_t mark = job_mark(work);
        const double apart = pow(10, 0.3 + 1.6 * uniform());
        const body shape = make_body(work, random_pair(work, apart, pow(10, -fabs(uniform()))));
        const scalar k = 2 * pow(10, -2 * fabs(uniform())) * cexp(I * fmax(0, uniform()));
        const double tolerance = pow(10, -6 + 3 * uniform()), scalar_part = trial % 3 / 2.0;
        const moment_request rough = {
            k, WITH_GRADIENT, {tolerance, trial % 2 ? tolerance : INFINITY}, scalar_part};
        pair_terms found, right;
        terms_of_pair(&shape, 0, 1, rough, &found);
        terms_of_pair(&shape, 0, 1, (moment_request){k, WITH_GRADIENT, {1e-13, 1e-13}, 0}, &right);
        const error_pair error = error_in_terms(&shape, &found, &right, scalar_part);
        const double ratio = fmax(error.value / (found.error.value + right.error.value),
                                  error.gradient / (found.error.gradient + right.error.gradient));
        cr_expect_leq(ratio, 1, "trial %d", trial);
        cr_expect_leq(found.error.value, tolerance, "trial %d", trial);
        telling += error.value > right.error.value;
        closest = fmax(closest, ratio);
        job_rewind(work, mark, NULL, 0);
    }
    cr_expect_gt(telling, 300);
    cr_log_info("the error came to %.2f of the estimate", closest);
}

/* Random triangles round node 0, in which the second shares one, two or three corners. */
JobTest(moments, the_estimate_covers_the_error_of_touching_pairs)
{
    static const uint32_t corners[] = {0, 1, 2, 0, 1, 3, 0, 4, 5};
    for (size_t trial = 0; trial < 600; trial++) {
        const size_t mark = job_mark(work);
        vector3 nodes[6];
        for (size_t k = 0; k < 18; k++) {
            nodes[k / 3].x[k % 3] = uniform() * (k % 3 == 2 ? 0.2 : 1);
        }
        const singver_mesh *mesh = mesh_of(work, nodes, COUNT(nodes), corners, 3);
        const panel_rule rule = make_panel_rule(work);
        const cone_list pair = cut_into_cones(mesh, 0, trial % 3);
        const scalar k = 3 * pow(10, -2 * fabs(uniform())) * cexp(I * fmax(0, uniform()));
        const double tolerance = pow(10, -7 + 3 * uniform());
        if (pair_clearance(mesh, 0, trial % 3) > 1e-3) {
            const pair_moments found = close_moments(
                &rule, &pair, (moment_request){k, WITH_GRADIENT, {tolerance, tolerance}, 0});
            const pair_moments right =
                close_moments(&rule, &pair, (moment_request){k, WITH_GRADIENT, {1e-12, 1e-12}, 0});
            const error_pair error = difference(&found, &right);
            cr_expect_leq(error.value, found.error.value + right.error.value,
                          "trial %zu: %g, estimated %g", trial, error.value, found.error.value);
            cr_expect_leq(error.gradient, found.error.gradient + right.error.gradient, "trial %zu",
                          trial);
        }
        job_rewind(work, mark, NULL, 0);
    }
}

JobTest(moments, the_closed_forms_agree_with_the_product_rule)
{
    for (int trial = 0; trial < 20; trial++) {
        const body shape = make_body(work, random_pair(work, 4, 1));
        const moment_request asked = {0.6 + 0.1 * I, WITH_GRADIENT, {1e-10, 1e-10}, 0};
        const cone_list pair = cut_into_cones(shape.mesh, 0, 1);
        const pair_moments close = close_moments(shape.adaptive_rule, &pair, asked);
        const pair_moments product = moments_of_pair(&shape, 0, 1, asked);
        const error_pair error = difference(&close, &product);
        cr_expect_leq(fmax(error.value, error.gradient), 2e-10);
    }
}

static void peak(const void *context, const in_lanes t, panel_values *values)
{
    const double width = *(const double *)context;
    for (size_t q = 0; q < LANE_COUNT; q++) {
        values->of[0][q] = width / (width * width + (t[q] - 0.3) * (t[q] - 0.3));
        values->error[q] = 0;
    }
}

JobTest(moments, a_sharp_peak_is_found_and_a_hopeless_one_is_admitted)
{
    const panel_rule rule = make_panel_rule(work);
    const double widths[] = {1e-5, 1e-30};
    double sum = 0;
    const double error =
        integrate_adaptively(&rule, (vector_function){peak, widths, 1, 1}, 1e-9, &sum);
    expect_near(sum, atan(0.3 / widths[0]) + atan(0.7 / widths[0]), error);
    cr_expect_leq(error, 1e-9);
    cr_expect_gt(
        integrate_adaptively(&rule, (vector_function){peak, widths + 1, 1, 1}, 1e-40, &sum), 1e-40);
}
