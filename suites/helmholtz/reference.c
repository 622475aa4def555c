/* The six terms against their definitions, integrated by the rules in Sauter and Schwab's book,
 * which share nothing with ours; and against outside data. */
#include "support/bodies.h"
#include "support/regions.h"

#include "surface/rwg.h"

#include <gsl/gsl_math.h>
#include <stdlib.h>

static const scalar wavenumber = 1.3 + 0.2 * I;

typedef struct {
    const singver_mesh *mesh;
    size_t triangles[2];
    vector3 corners[2][3]; /* the shared ones first */
    vector3 normal;
    rwg_half halves[2][3];
    six_terms sums[3][3];
} textbook_pair;

static void add_point(textbook_pair *pair, vector3 x, vector3 y, double weight)
{
    const vector3 apart = minus(x, y);
    const double r = magnitude(apart);
    const scalar g = weight * cexp(I * wavenumber * r) / (4 * M_PI * r);
    const scalar slope =
        pair->triangles[0] == pair->triangles[1] ? 0 : g * (I * wavenumber * r - 1) / (r * r);
    for (size_t d = 0; d < 3; d++) {
        const vector3 trial = rwg_value(pair->halves[1][d], y), curl = cross(apart, trial);
        for (size_t c = 0; c < 3; c++) {
            const vector3 test = rwg_value(pair->halves[0][c], x);
            scalar *sums = pair->sums[c][d].of;
            sums[VECTOR_TERM] += g * dot(test, trial);
            sums[SCALAR_TERM] += g * (4 * pair->halves[0][c].slope * pair->halves[1][d].slope);
            sums[CURL_TERM] += slope * dot(test, curl);
            sums[TURNED_TERM] += slope * dot(test, cross(pair->normal, curl));
        }
    }
}

/* The directions in which the distance is only scaled need few points. */
enum { FEW_POINTS = 10, MANY_POINTS = 22 };

static void integrate_pair(job *work, textbook_pair *pair, size_t shared)
{
    double at[4][MANY_POINTS], weights[4][MANY_POINTS];
    size_t counts[4], total = 1;
    for (size_t k = 0; k < 4; k++) {
        total *= counts[k] = k < shared ? FEW_POINTS : MANY_POINTS;
        gauss_legendre(work, counts[k], at[k], weights[k]);
    }
    for (size_t index = 0; index < total; index++) {
        double u[4], weight = 4 * triangle_area(pair->mesh, pair->triangles[0]) *
                              triangle_area(pair->mesh, pair->triangles[1]);
        for (size_t k = 0, rest = index; k < 4; rest /= counts[k++]) {
            u[k] = at[k][rest % counts[k]];
            weight *= weights[k][rest % counts[k]];
        }
        region found[6] = {{{u[0], u[0] * u[1]}, {u[2], u[2] * u[3]}, u[0] * u[2]}};
        const size_t count = shared == 0 ? 1 : regions_at(shared, u[1], u[2], u[3], found);
        const double xi = shared == 0 ? 1 : u[0];
        for (size_t k = 0; k < count; k++) {
            add_point(pair, point_at(pair->corners[0], xi, found[k].x),
                      point_at(pair->corners[1], xi, found[k].y),
                      weight * xi * xi * xi * found[k].jacobian);
        }
    }
}

/* The midpoints of the sides integrate a quadratic exactly. */
static void integrate_products(textbook_pair *pair)
{
    const size_t t = pair->triangles[0];
    for (size_t k = 0; k < 27; k++) {
        const vector3 x = side_midpoint(pair->mesh, 3 * t + k / 9);
        const vector3 test = rwg_value(pair->halves[0][k / 3 % 3], x);
        const vector3 trial = rwg_value(pair->halves[1][k % 3], x);
        scalar *sums = pair->sums[k / 3 % 3][k % 3].of;
        sums[GRAM_TERM] += triangle_area(pair->mesh, t) / 3 * dot(test, trial);
        sums[CROSS_TERM] +=
            triangle_area(pair->mesh, t) / 3 * dot(test, cross(pair->normal, trial));
    }
}

/* The mesh must be convex about the origin. */
static textbook_pair by_the_textbook(job *work, const singver_mesh *mesh, size_t s, size_t t)
{
    const vector3 normal = triangle_normal(mesh, s);
    const double sense = copysign(1, dot(normal, side_point(mesh, 3 * s, 0)));
    textbook_pair pair = {mesh, {s, t}, .normal = times(sense / magnitude(normal), normal)};
    const size_t shared = shared_corners_first(mesh, s, t, pair.corners);
    for (size_t k = 0; k < 6; k++) {
        pair.halves[k / 3][k % 3] = rwg_of_side(mesh, 3 * pair.triangles[k / 3] + k % 3);
    }
    integrate_pair(work, &pair, shared);
    if (s == t) {
        integrate_products(&pair);
    }
    return pair;
}

/* One row of an octahedron meets every class of pair. */
JobTest(reference, each_term_is_its_definition_to_twelve_digits)
{
    const singver_mesh *mesh = octahedron(work, 0.1);
    const size_t n = mesh->count.unknowns;
    six_terms *row = NEW(work, six_terms, n);
    for (size_t k = 0; k < 2 * mesh->count.triangles; k++) {
        const size_t own = mesh->sides[k % 2];
        const textbook_pair pair = by_the_textbook(work, mesh, own / 3, k / 2);
        for (size_t half = 0; half < 2 * n; half++) {
            for (size_t term = 0; term < TERM_COUNT && mesh->sides[half] / 3 == k / 2; term++) {
                row[half / 2].of[term] += (half % 2 == k % 2 ? 1 : -1) *
                                          pair.sums[own % 3][mesh->sides[half] % 3].of[term];
            }
        }
    }
    for (size_t term = 0; term < TERM_COUNT; term++) {
        const dense ours = reference_matrix(work, mesh, single_term(term, wavenumber), 1e-12, NULL);
        for (size_t j = 0; j < n; j++) {
            expect_near(dense_get(ours, 0, j), row[j].of[term], 1e-12 * dense_largest(ours));
        }
    }
}

JobTest(reference, each_term_matches_the_outside_data_to_twelve_digits)
{
    static const char *const names[] = {"vector", "scalar", "gram", "turned", "cross", "curl"};
    const char *shared = getenv("SINGVER_SHARED");
    if (shared == NULL) {
        cr_skip_test("SINGVER_SHARED is not set");
    }
    const char *folder = job_print(work, "%s/reference/helmholtz", shared);
    singver_mesh *mesh = NULL;
    job_require(work,
                singver_mesh_read(&mesh, job_print(work, "%s/mesh.msh", folder), work->error));
    job_require(
        work, singver_mesh_read_basis(mesh, job_print(work, "%s/basis.txt", folder), work->error));
    for (size_t term = 0; term < TERM_COUNT; term++) {
        singver_matrix *theirs = NULL;
        const char *path = job_print(work, "%s/%s.npy", folder, names[term]);
        job_require(work, singver_matrix_read(&theirs, path, work->error));
        const dense ours = reference_matrix(work, mesh, single_term(term, wavenumber), 1e-12, NULL);
        const double error = distance(work, ours, operator_dense(work, theirs));
        cr_expect_leq(error, 1e-12, "%s is off by %g", names[term], error);
        cr_log_info("%s: %.1e", names[term], error);
        singver_matrix_free(theirs);
    }
    singver_mesh_free(mesh);
}

JobTest(reference, the_public_matrix_outlives_its_mesh_and_equation)
{
    singver_mesh *mesh = NULL;
    singver_equation *equation = NULL;
    singver_matrix *matrix = NULL;
    cr_assert_eq(singver_mesh_plate(&mesh, 2, 40, NULL), SINGVER_OK);
    cr_assert_eq(singver_equation_new(&equation, SINGVER_EFIE, (double[]){2, 0}, NULL), SINGVER_OK);
    cr_assert_eq(singver_equation_matrix(&matrix, equation, mesh, NULL), SINGVER_OK);
    const dense fine = reference_matrix(work, mesh, equation->form, 1e-12, NULL);
    singver_mesh_free(mesh);
    singver_equation_free(equation);
    const double error = scaled_distance(operator_dense(work, matrix), fine, fine);
    cr_expect_leq(error, singver_matrix_estimated_error(matrix));
    cr_expect_leq(singver_matrix_estimated_error(matrix), 1e-8);
    cr_expect(isnan(singver_matrix_estimated_error(operator_of_dense(work, fine))));
    singver_matrix_free(matrix);
}
