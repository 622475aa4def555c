/* A coarse basis function is a combination of those of the split mesh, so A_coarse = P^T A_fine P
 * for any kernel.  The two sides have no integral in common, and a pair that touches on the one
 * becomes pairs of every class on the other. */
#include "support/bodies.h"

#include "surface/plate.h"
#include "surface/rwg.h"

#include <gsl/gsl_math.h>

/* Triangle t of the fine mesh lies in triangle t / 4 of the coarse one. */
static dense prolongation(job *work, const singver_mesh *coarse, const singver_mesh *fine)
{
    const dense p = dense_new(work, fine->count.unknowns, coarse->count.unknowns, false);
    for (size_t i = 0; i < p.rows; i++) {
        const size_t side = fine->sides[2 * i];
        for (size_t half = 0; half < 2 * p.columns; half++) {
            if (coarse->sides[half] / 3 == side / 12) {
                const vector3 value =
                    rwg_value(rwg_of_side(coarse, coarse->sides[half]), side_midpoint(fine, side));
                dense_set(p, i, half / 2,
                          (half % 2 == 0 ? 1 : -1) * dot(value, outward_normal(fine, side)));
            }
        }
    }
    return p;
}

static void expect_consistent(job *work, const char *name, const singver_mesh *coarse, scalar kh,
                              double accuracy)
{
    const size_t mark = job_mark(work);
    const singver_mesh *fine = refined_mesh(work, coarse);
    const dense p = prolongation(work, coarse, fine);
    const scalar k = kh / make_body(work, coarse).longest;
    /* An open mesh has no outside, but splitting keeps the sense of each triangle. */
    formulation forms[] = {usual_formulation(SINGVER_EFIE, k), single_term(VECTOR_TERM, k),
                           usual_formulation(SINGVER_MFIE, k)};
    for (size_t f = 0; f < COUNT(forms); f++) {
        double estimate = 0;
        const dense a = reference_matrix(work, coarse, forms[f], accuracy, &estimate);
        const dense split = reference_matrix(work, fine, forms[f], accuracy, NULL);
        const dense joined =
            dense_product(work, p, TRANSPOSED, dense_product(work, split, AS_IS, p, AS_IS), AS_IS);
        const dense gram = reference_matrix(work, coarse, single_term(GRAM_TERM, k), 0.1, NULL);
        const double error =
            f < 2 ? scaled_distance(joined, a, a) : 2 * scaled_distance(joined, a, gram);
        cr_expect_leq(error, accuracy, "%s, form %zu, kh = %g: %.1e", name, f, cabs(kh), error);
        cr_expect_leq(estimate, fmax(accuracy, 1e-10), "%s, form %zu, kh = %g: estimated %.1e",
                      name, f, cabs(kh), estimate);
        cr_log_info("%s, form %zu, kh = %g: %.1e, estimated %.1e", name, f, cabs(kh), error,
                    estimate);
    }
    job_rewind(work, mark, NULL, 0);
}

static void expect_hard_shape(job *work, const char *name, const singver_mesh *mesh)
{
    expect_consistent(work, name, mesh, 1e-4, 1e-8);
    expect_consistent(work, name, mesh, 2.9 + 0.8 * I, 1e-8);
}

/* Four triangles in a strip over the nodes 0, 1, ..., 5. */
static singver_mesh *strip(job *work, const vector3 nodes[6])
{
    static const uint32_t corners[] = {0, 1, 2, 1, 2, 3, 2, 3, 4, 3, 4, 5};
    return mesh_of(work, nodes, 6, corners, 4);
}

JobTest(splitting, holds_to_twelve_digits_on_request)
{
    expect_consistent(work, "octahedron", octahedron(work, 0.15), 1e-4, 1e-12);
    expect_consistent(work, "octahedron", octahedron(work, 0.15), 3, 1e-12);
}

JobTest(splitting, holds_on_needles_of_aspect_100)
{
    const vector3 nodes[] = {{{0, 0, 0}},    {{1, 0, 0}},         {{0, 0.01, 0}},
                             {{1, 0.01, 0}}, {{0, 0.018, 0.006}}, {{1, 0.018, 0.006}}};
    expect_hard_shape(work, "needles", strip(work, nodes));
}

JobTest(splitting, holds_on_caps_of_175_degrees)
{
    const double rise = tan(2.5 * M_PI / 180) / 2;
    const vector3 nodes[] = {{{0, 0, 0}},      {{0.5, rise, 0}},          {{1, 0, 0}},
                             {{1.5, rise, 0}}, {{2, rise / 2, rise / 2}}, {{2.5, rise, rise}}};
    expect_hard_shape(work, "caps", strip(work, nodes));
}

JobTest(splitting, holds_on_a_fold_of_175_degrees)
{
    const double c = cos(5 * M_PI / 180), s = sin(5 * M_PI / 180);
    const vector3 nodes[] = {{{1, 0, 0}}, {{0.9, 1, 0}}, {{0, 0, 0}},
                             {{0, 1, 0}}, {{c, 0.2, s}}, {{0.8 * c, 1.1, 0.8 * s}}};
    expect_hard_shape(work, "fold", strip(work, nodes));
}

JobTest(splitting, holds_across_a_gap_of_a_hundredth)
{
    static const uint32_t corners[] = {0, 1, 2, 1, 2, 3, 4, 5, 6, 5, 6, 7};
    const vector3 nodes[] = {{{0, 0, 0}},         {{1, 0, 0}},         {{0, 1, 0}},
                             {{1, 1, 0}},         {{0.4, -0.2, 0.01}}, {{1.3, 0.3, 0.01}},
                             {{-0.1, 0.7, 0.01}}, {{0.8, 1.2, 0.01}}};
    expect_hard_shape(work, "gap", mesh_of(work, nodes, COUNT(nodes), corners, 4));
}

JobTest(splitting, holds_for_neighbours_ten_times_apart_in_size)
{
    static const uint32_t corners[] = {0, 1, 2, 1, 2, 3, 0, 4, 5, 4, 5, 6, 0, 2, 4};
    const vector3 nodes[] = {{{0, 0, 0}},       {{1, 0, 0}},       {{0, 1, 0}},      {{1, 1, 0.3}},
                             {{-0.1, 0, 0.02}}, {{0, -0.1, 0.03}}, {{-0.1, -0.1, 0}}};
    expect_hard_shape(work, "sizes", mesh_of(work, nodes, COUNT(nodes), corners, 5));
}

JobTest(splitting, holds_on_random_shapes)
{
    for (int trial = 0; trial < 8; trial++) {
        vector3 nodes[4];
        const vector3 squeeze = {{1, pow(10, -fabs(uniform())), pow(10, -1.5 * fabs(uniform()))}};
        for (size_t k = 0; k < 12; k++) {
            nodes[k / 3].x[k % 3] = 100 + squeeze.x[k % 3] * uniform();
        }
        static const uint32_t corners[] = {0, 1, 2, 0, 1, 3, 0, 2, 3, 1, 2, 3};
        const scalar kh = 3 * pow(10, -4.5 * fabs(uniform())) * cexp(I * fabs(uniform()));
        expect_consistent(work, "random", mesh_of(work, nodes, 4, corners, 4), kh, 1e-8);
    }
}
