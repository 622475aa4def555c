@* Comparing with the exact matrix.
Given the mesh, we know what every entry should be. The exact matrix in factored form is one more model for the
census, so the comparison costs one more pass. It closes every blind spot of the other metrics: any fault that
changes the matrix by more than quadrature may is seen, whatever its shape.
@^entry error@>

@(comparison.h@>=
#ifndef SINGVER_COMPARISON_H
#define SINGVER_COMPARISON_H
#include "level.h"
#include "surface.h"
typedef struct {
    const singver_mesh *mesh;
    singver_normalization normalization; /* as declared; everything here is in components */
    manufactured_problem made;
    bool has_rhs, has_exact; /* supplied by the solver */
    const singver_matrix *matrix; /* the solver's, complex if the problem is */
    line_model model;
    census counted;
    double largest; /* of the exact matrix */
} comparison;
comparison pose_problem(job *work, rung *level, const singver_level *given, const singver_mesh *coarse,
                        const singver_options *options);
double vector_error(job *work, dense found, dense right);
void compare_entries(job *work, rung *level, comparison *both);
#endif

@ Vectors are compared in the maximum norm, relative to ours.

@c
#include "comparison.h"
#include "statistics.h"
@;
double vector_error(job *work, dense found, dense right)
{
    return dense_largest(dense_sum(work, found, -1, right)) / dense_largest(right);
}

@ The solver's vectors are used where it has supplied them. A system with unit fluxes is converted to unit components, so
that all that follows has one form and the errors mean the same on every level.
@^normalization@>

@c
comparison pose_problem(job *work, rung *level, const singver_level *given, const singver_mesh *coarse,
                        const singver_options *options)
{
    const singver_matrix *a = given->matrix;
    const size_t n = given->mesh->count.unknowns;
    @<Refuse a matrix that does not fit the mesh@>@;
    comparison both = {0};
    singver_problem problem = *options->problem;
    both.mesh = given->mesh;
    both.normalization = problem.normalization;
    both.has_rhs = given->rhs != NULL;
    both.has_exact = given->exact != NULL;
    problem.normalization = SINGVER_COMPONENT;
    linear_system *system = &level->system;
    system->matrix = a;
    system->rhs = both.has_rhs ? read_vector(work, given->rhs, "b", n, "rows") : dense_new(work, n, 1, false);
    system->exact = both.has_exact ? read_vector(work, given->exact, "the exact solution", n, "columns")
                                   : dense_new(work, n, 1, false);
    note_precision(work, level, options->single_precision);
    @<Convert the solver's system to unit components@>@;
    @<Manufacture the problem that the solver's vectors were made for@>@;
    system->rhs = both.has_rhs ? system->rhs : both.made.system.rhs;
    system->exact = both.has_exact ? system->exact : both.made.system.exact;
    return both;
}

@ The usual cause is a solver that also puts unknowns on the boundary.

@<Refuse a matrix that does not fit the mesh@>=
if (a->rows != n || a->columns != n) {
    job_fail(work, SINGVER_BAD_INPUT, "A is %zu x %zu, but the mesh has %zu unknowns (and %zu boundary edges, which "
             "carry none); export the matrix of this mesh", a->rows, a->columns, n, given->mesh->count.boundary_edges);
}

@ With $L$ the diagonal matrix of edge lengths, the system becomes $(LAL)(L^{-1}u)=Lb$.

@<Convert the solver's system to unit components@>=
if (both.normalization == SINGVER_FLUX) {
    const dense lengths = rwg_lengths(work, both.mesh, 1);
    system->matrix = operator_scaled(work, lengths, a, lengths);
    system->rhs = dense_scaled(work, lengths, system->rhs);
    system->exact = dense_scaled(work, rwg_lengths(work, both.mesh, -1), system->exact);
}

@ A constructed solution depends on the coarse mesh, and the user may have run \.{singver manufacture} with the ladder's
or without. We try both.

@<Manufacture the problem that the solver's vectors were made for@>=
both.made = manufacture(work, both.mesh, coarse, &problem);
if (coarse != NULL && coarse != both.mesh && problem.solution == NULL && (both.has_rhs || both.has_exact)) {
    const manufactured_problem own = manufacture(work, both.mesh, NULL, &problem);
    const dense theirs = both.has_exact ? system->exact : system->rhs;
    if (vector_error(work, theirs, both.has_exact ? own.system.exact : own.system.rhs) <
        vector_error(work, theirs, both.has_exact ? both.made.system.exact : both.made.system.rhs)) {
        both.made = own;
    }
}

@ The exact matrix $QKQ^T$ is symmetric, so its rows and columns have the same model. Its largest entry is sought in
its longest rows. From here on the truncation error is divided by~$h^2$, as in the paper.

@c
@<Find the rounding floor of a comparison@>@;
void compare_entries(job *work, rung *level, comparison *both)
{
    const singver_matrix *exact = both->made.system.matrix;
    const factors *form = exact->factored;
    const size_t n = exact->rows, longest = smaller(32, n);
    singver_measures *measures = &level->measures;
    @<Give the solver's matrix and the model one kind of scalar@>@;
    const double *lengths = dense_row_norms(work, dense_turned(work, both->model.weights, TRANSPOSED));
    both->largest = dense_largest(operator_lines(work, exact, largest_indices(work, lengths, n, longest), longest));
    both->counted = take_census(work, both->matrix, both->model, both->largest, NULL);
    const double error = largest_misfit(work, both->matrix, both->model, both->counted) / both->largest;
    const double floor = level->floors[SINGVER_ENTRY_ERROR] = comparison_floor(level, both);
    measures->value[SINGVER_ENTRY_ERROR] = error;
    measures->is_rounding[SINGVER_ENTRY_ERROR] = error <= floor;
    measures->smallest_fault = fmax(floor, error);
    measures->value[SINGVER_TRUNCATION] *= level->norm / (measures->h * measures->h);
    level->floors[SINGVER_TRUNCATION] *= level->norm / (measures->h * measures->h);
    @<Say where on the mesh the error sits@>@;
}

@ A real matrix for a complex problem is wrong, and we shall want to say how.

@<Give the solver's matrix and the model one kind of scalar@>=
both->matrix = level->system.matrix;
if (exact->is_complex && !both->matrix->is_complex) {
    const dense ones = dense_copy(work, rwg_lengths(work, both->mesh, 0), true);
    both->matrix = operator_scaled(work, ones, both->matrix, ones);
}
both->model.basis = dense_copy(work, form->left, both->matrix->is_complex);
both->model.weights = dense_product(work, form->core, AS_IS, both->model.basis, TRANSPOSED);

@ Here the cancellation can be worked out. The divergence of a basis function integrates to $\pm l$, so the four
contributions to an entry are as large as $\abs\beta\,l^2\max\abs G$, and each is rounded. Coordinates far from the
origin lose more digits. Noise that the rank rule has recognized is allowed as well, and so are coordinates that are
off by~$10^{-12}$.
@^cancellation@>

@<Find the rounding floor of a comparison@>=
static double comparison_floor(const rung *level, const comparison *both)
{
    const efie_constants *constants = &both->made.constants;
    vector3 centre, extent;
    mesh_bounds(both->mesh, &centre, &extent);
    double longest = 0;
    for (size_t j = 0; j < both->mesh->count.unknowns; j++) {
        longest = fmax(longest, side_length(both->mesh, both->mesh->sides[2 * j]));
    }
    const double kernel = pow(fmax(1, dot(extent, extent) / constants->radius_squared), constants->degree);
    const double contribution = cabs(constants->beta) * longest * longest * kernel / both->largest;
    const double remoteness = 1 + magnitude(centre) / magnitude(extent);
    const double computed = 1e-9 + 200 * DBL_EPSILON * remoteness * (contribution + (double)level->measures.n);
    const analysis *found = &level->found;
    const double noise = found->kind == CUT_AT_NOISE ? 3 * found->model.left_out / found->facts.largest : 0;
    return fmax(computed, fmax(4 * found->data.quantum, noise));
}

@ An unknown's error is the root mean square over its row or its column, whichever is larger. The census gives one; the
other is estimated with random signs, when there is anything to see. A triangle shows the worst of its unknowns.

@<Say where on the mesh the error sits@>=
const dense signs = random_signs(work, n, error > floor ? 8 : 0);
const double *across = dense_row_norms(work, error <= floor ? signs : dense_sum(work,
    operator_apply(work, both->matrix, both->matrix->by_columns ? AS_IS : TRANSPOSED, signs), -1,
    operator_apply(work, exact, AS_IS, signs)));
double *map = job_allocate(work, both->mesh->count.triangles, sizeof *map);
for (size_t k = 0; k < 2 * n; k++) {
    const double length = fmax(both->counted.lengths[k / 2], across[k / 2] / sqrt(8));
    map[both->mesh->sides[k] / 3] = fmax(map[both->mesh->sides[k] / 3], length / sqrt((double)n) / both->largest);
}
measures->triangle_count = both->mesh->count.triangles;
measures->triangle_error = map;
