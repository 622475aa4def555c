/* The fast ways to the matrix, against the plain one and against each other. */
#include "support/bodies.h"

#include <omp.h>
#include <stdlib.h>

/* Irregular octahedra of unlike sizes, ever farther apart, so that every order of a batch is met.
 */
static singver_mesh *scattered_bodies(job *work, size_t count)
{
    singver_mesh *mesh = mesh_allocate(work, 6 * count, 8 * count);
    for (size_t k = 0; k < count; k++) {
        const singver_mesh *one = octahedron(work, 0.3);
        const double size = pow(10, -fabs(uniform()));
        const vector3 place = {{1e3 + 4 * pow(2, (double)k), uniform(), uniform()}};
        for (size_t node = 0; node < 6; node++) {
            mesh->nodes[6 * k + node] = along(place, size, one->nodes[node]);
        }
        for (size_t side = 0; side < 24; side++) {
            mesh->corners[24 * k + side] = (uint32_t)(6 * k) + one->corners[side];
        }
    }
    mesh_number_unknowns(work, mesh);
    return mesh;
}

/* Pair by pair, with no batch and no symmetry. */
static dense plain_matrix(job *work, const body *shape, formulation form)
{
    const singver_mesh *mesh = shape->mesh;
    const size_t n = mesh->count.unknowns, total = mesh->count.triangles;
    const six_terms weights = weights_of(&form);
    pair_terms *pairs = NEW(work, pair_terms, total * total);
#pragma omp parallel for schedule(dynamic, 16)
    for (size_t k = 0; k < total * total; k++) {
        pairs[k] = terms_to_accuracy(shape, k % total, k / total, form.wavenumber,
                                     parts_for(form.kind), 1e-12);
    }
    const dense a = dense_new(work, n, n, true);
    for (size_t j = 0; j < 2 * n; j++) {
        for (size_t i = 0; i < 2 * n; i++) {
            const size_t test = mesh->sides[i], trial = mesh->sides[j];
            const pair_terms *pair = &pairs[test / 3 + trial / 3 * total];
            const scalar term = combine_terms(&weights, &pair->sides[test % 3][trial % 3]);
            dense_set(a, i / 2, j / 2,
                      dense_get(a, i / 2, j / 2) + (i % 2 == j % 2 ? term : -term));
        }
    }
    return a;
}

static double distance_on_scale(const reference_operator *exact, dense a, dense b)
{
    double largest = 0;
    for (size_t k = 0; k < a.rows * a.rows; k++) {
        const double error = cabs(dense_get(a, k, 0) - dense_get(b, k, 0)) /
                             (exact->scale[k % a.rows] * exact->scale[k / a.rows]);
        largest = error <= largest ? largest : isnan(error) ? INFINITY : error;
    }
    return largest;
}

JobTest(tuned, every_operator_is_as_accurate_as_was_asked)
{
    const scalar wavenumbers[] = {1e-3, 0.4, 0.5 + 0.3 * I, 1.2, 2.5, 0.4 - 0.02 * I};
    double closest = 0;
    for (size_t trial = 0; trial < 2 * COUNT(wavenumbers); trial++) {
        const size_t mark = job_mark(work);
        const body shape = make_body(work, scattered_bodies(work, 6));
        formulation form =
            usual_formulation((singver_operator)(trial % 4 % 3), wavenumbers[trial / 2]);
        form = trial % 4 == 3 ? single_term(CURL_TERM, form.wavenumber) : form;
        const dense plain = plain_matrix(work, &shape, form);
        for (int digits = 4; digits <= 10; digits += 2) {
            const double accuracy = pow(10, -digits);
            const reference_operator *exact =
                make_reference(work, &shape, form, accuracy, digits % 4 == 0);
            const double error =
                distance_on_scale(exact, operator_dense(work, &exact->matrix), plain);
            cr_expect_leq(error, exact->error, "trial %zu, %d digits: %g", trial, digits, error);
            cr_expect_leq(exact->error, accuracy, "trial %zu, %d digits", trial, digits);
            closest = fmax(closest, error / accuracy);
        }
        job_rewind(work, mark, NULL, 0);
    }
    cr_log_info("the error came to %.2g of the accuracy", closest);
}

JobTest(tuned, the_portable_loops_give_the_same_to_rounding)
{
    const singver_mesh *mesh = scattered_bodies(work, 6);
    for (singver_operator kind = SINGVER_EFIE; kind <= SINGVER_MFIE; kind++) {
        const formulation form =
            usual_formulation(kind, kind == SINGVER_EFIE ? 0.6 : 0.6 + 0.01 * I);
        unsetenv("SINGVER_PORTABLE");
        const body tuned = make_body(work, mesh);
        if (tuned.chosen == PROCESSOR_PORTABLE) {
            cr_skip_test("this machine has only the portable loops");
        }
        const reference_operator *exact = make_reference(work, &tuned, form, 1e-6, false);
        setenv("SINGVER_PORTABLE", "1", 1);
        const body plain = make_body(work, mesh);
        cr_assert(plain.chosen == PROCESSOR_PORTABLE &&
                  plain.adaptive_rule->chosen == PROCESSOR_PORTABLE);
        const double error = distance_on_scale(exact, operator_dense(work, &exact->matrix),
                                               reference_matrix(work, mesh, form, 1e-6, NULL));
        cr_expect_leq(error, 1e-13, "%g", error);
    }
}

JobTest(tuned, the_threads_change_no_bit_and_the_way_of_reading_only_the_last)
{
    const body shape = make_body(work, sphere(work, 2));
    for (singver_operator kind = SINGVER_EFIE; kind <= SINGVER_CFIE; kind += 2) {
        const formulation form = usual_formulation(kind, 1.3 + 0.2 * I);
        const reference_operator *exact = make_reference(work, &shape, form, 1e-4, false);
        omp_set_num_threads(3);
        const dense whole = operator_dense(work, &exact->matrix);
        omp_set_num_threads(1);
        cr_expect_eq(distance(work, operator_dense(work, &exact->matrix), whole), 0);
        const dense by_columns =
            operator_dense(work, &make_reference(work, &shape, form, 1e-4, true)->matrix);
        cr_expect_leq(distance(work, by_columns, whole), 4 * DBL_EPSILON);
        const size_t rows[] = {17, 3, 191};
        const dense singly =
            dense_turned(work, operator_lines(work, &exact->matrix, rows, 3), TRANSPOSED);
        cr_expect_leq(distance(work, singly, dense_rows(work, whole, rows, 3)), 4 * DBL_EPSILON);
    }
}
