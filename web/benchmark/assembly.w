@* The matrix entry by entry.
The factored form is a shortcut that no real solver can take. A method-of-moments code visits every
pair of triangles, evaluates the four-dimensional integrals by quadrature, and adds the nine results
to the entries of the edges involved. We do that too, for two reasons: the two constructions have
almost nothing in common, so their agreement checks both; and the catalogue needs a solver into
which realistic bugs can be put.
@^assembly@>

Hence the |assembler| has more parts than a correct code needs. It treats test and trial functions
separately, and each slip that it can make is a field whose zero value means ``do it right.''

@(assembly.h@>=
#ifndef SINGVER_ASSEMBLY_H
#define SINGVER_ASSEMBLY_H
#include "paper/efie.h"
#include "surface/quadrature.h"
@<The parts of an assembler@>@;
assembler correct_assembler(job *work, const efie_constants *constants);
dense assemble(job *work, const singver_mesh *mesh, const assembler *code);
#endif

@ One side of the integral, test or trial, is described by a |basis_code|.

@<The parts of an assembler@>=
typedef struct {
    triangle_rule rule;
    bool omits_length, omits_area, swaps_signs, takes_next_vertex;
    double divergence_error; /* relative */
    size_t flipped_unknown, skipped_triangle; /* from 1 */
} basis_code;

@ Between the two sides stand the kernel and the loops.

@<The parts of an assembler@>=
typedef enum { AS_DECLARED, UNSQUARED, TRUE_COSINE, TRUE_SINE } kernel_form;
typedef struct {
    efie_constants constants;
    basis_code test, trial;
    kernel_form kernel;
    vector3 lost_components, lost_distances; /* 1 for each component that $\phi$ or $x-x'$ lacks */
    double wavenumber, least_distance; /* of the true kernel */
    triangle_rule far_rule; /* if it has points, for triangles more than |near_distance| apart */
    double near_distance;
    size_t confused_contact; /* pairs sharing this many nodes put the trial at the test points */
    bool misaims_rule; /* touching triangles collapse the trial rule at another corner */
    bool overwrites, has_unsigned_divergence;
} assembler;

@ The integrand has degree $2d+1$ in each of $x$ and~$x'$.

@c
#include "benchmark/assembly.h"
#include <gsl/gsl_math.h>
@;
assembler correct_assembler(job *work, const efie_constants *constants)
{
    assembler code = {0};
    code.constants = *constants;
    code.test.rule = triangle_rule_of_degree(work, 2 * constants->degree + 1);
    code.trial.rule = triangle_rule_of_degree(work, 2 * constants->degree + 1);
    return code;
}

@ What the loops need of a triangle is tabulated once: its quadrature points and weights, and its
three halves of basis functions.

@c
typedef struct {
    size_t count;
    vector3 centre, *points;
    double *weights;
    rwg_half halves[3];
} element;
@#
static element *tabulate(job *work, const singver_mesh *mesh, const basis_code *code, size_t turns)
{
    const size_t triangles = mesh->count.triangles, count = code->rule.count;
    element *table = job_allocate(work, triangles, sizeof *table);
    vector3 *points = job_allocate(work, triangles * count, sizeof *points);
    double *weights = job_allocate(work, triangles * count, sizeof *weights);
    for (size_t t = 0; t < triangles; t++) {
        @<Tabulate triangle |t|@>@;
    }
    return table;
}

@ Several of the classical mistakes are made here.

@<Tabulate triangle |t|@>=
static const double middle[] = {1 / 3.0, 1 / 3.0, 1 / 3.0};
table[t].count = count;
table[t].centre = triangle_point(mesh, t, middle);
table[t].points = points + t * count;
table[t].weights = weights + t * count;
for (size_t q = 0; q < count; q++) {
    const double *at = code->rule.points[q].at,
                 turned[] = {at[turns], at[(turns + 1) % 3], at[(turns + 2) % 3]};
    table[t].points[q] = triangle_point(mesh, t, turned);
    table[t].weights[q] =
        code->rule.points[q].weight * (code->omits_area ? 1 : triangle_area(mesh, t));
}
for (size_t c = 0; c < 3; c++) {
    rwg_half *half = &table[t].halves[c];
    *half = rwg_of_side(mesh, 3 * t + c);
    half->slope /= code->omits_length ? side_length(mesh, 3 * t + c) : 1;
    half->vertex = side_point(mesh, 3 * t + c, code->takes_next_vertex ? 1 : 0);
}

@ A loop over components that stops too soon loses one of them.

@c
static inline vector3 without(vector3 a, vector3 lost)
{
    const vector3 rest = {
        {a.x[0] * (1 - lost.x[0]), a.x[1] * (1 - lost.x[1]), a.x[2] * (1 - lost.x[2])}};
    return rest;
}

@ The manufactured kernel has to be put into a solver by hand, in place of the true one,
$e^{ikr}\!/4\pi r$. It may be mistyped, or the true one may be left in. We take that one's real and
imaginary parts in turn, so that the loops stay real, and keep $r$ away from zero in the crudest
way.
@^Green's function@>

@c
static double kernel_at(const assembler *code, vector3 x, vector3 y)
{
    const vector3 gap = without(minus(x, y), code->lost_distances);
    const double square = dot(gap, gap);
    if (code->kernel == TRUE_COSINE || code->kernel == TRUE_SINE) {
        const double r = fmax(sqrt(square), code->least_distance), phase = code->wavenumber * r;
        return (code->kernel == TRUE_COSINE ? cos(phase) : sin(phase)) / (4 * M_PI * r);
    }
    const int degree = code->constants.degree;
    const double base =
        1 - (code->kernel == UNSQUARED ? sqrt(square) : square) / code->constants.radius_squared;
    return degree == 1 ? base : degree == 2 ? base * base : base * base * base;
}

@ For one pair of triangles we want two integrals for each of the nine pairs of halves,
$\int\!\!\int\phi_i\cdot\phi_j\,G$ and $\int\!\!\int\nabla\cdot\phi_i\,\nabla'\cdot\phi_j\,G$. A
trial half is linear, so at each test point the inner integral needs only $\int G$ and $\int x'G$.

@c
typedef struct {
    double currents[9], charge;
} pair_integrals;
@#
static pair_integrals integrate_pair(const assembler *code, const element *test,
                                     const element *trial, bool is_confused)
{
    pair_integrals sums = {{0}, 0};
    for (size_t p = 0; p < test->count; p++) {
        const vector3 x = test->points[p];
        double potential = 0;
        vector3 moment = {{0}};
        for (size_t q = 0; q < trial->count; q++) {
            const double g =
                test->weights[p] * trial->weights[q] * kernel_at(code, x, trial->points[q]);
            potential += g;
            moment = along(moment, g, is_confused ? x : trial->points[q]);
        }
        sums.charge += potential;
        @<Add the test point's share to the nine |currents|@>@;
    }
    sums.charge *= 4 * (1 + code->test.divergence_error) * (1 + code->trial.divergence_error);
    return sums;
}

@ The slopes are constant, and are applied afterwards.

@<Add the test point's share to the nine |currents|@>=
for (size_t j = 0; j < 3; j++) {
    const vector3 field =
        without(along(moment, -potential, trial->halves[j].vertex), code->lost_components);
    for (size_t i = 0; i < 3; i++) {
        sums.currents[3 * i + j] += dot(minus(x, test->halves[i].vertex), field);
    }
}

@ Half $k$ is the plus or the minus half of unknown $\lfloor k/2\rfloor$, as $k$ is even or odd.

@c
static double sign_of_half(const basis_code *code, size_t half)
{
    const bool is_swapped = code->swaps_signs || code->flipped_unknown == half / 2 + 1;
    return (half % 2 == 1) == is_swapped ? 1 : -1;
}

@ The assembly itself is the double loop that every solver has.

@c
dense assemble(job *work, const singver_mesh *mesh, const assembler *code)
{
    const size_t n = mesh->count.unknowns, triangles = mesh->count.triangles;
    const scalar alpha = code->constants.alpha, beta = code->constants.beta;
    const dense a = dense_new(work, n, n, cimag(alpha) != 0 || cimag(beta) != 0);
    @<Tabulate the triangles for each rule@>@;
    @<Chain together the halves on each triangle@>@;
    for (size_t t = 0; t < triangles; t++) {
        for (size_t s = 0; s < triangles; s++) {
            if (s + 1 != code->test.skipped_triangle && t + 1 != code->trial.skipped_triangle) {
                @<Integrate over test triangle |s| and trial triangle |t|@>@;
                @<Add the integrals to the entries of their unknowns@>@;
            }
        }
    }
    return a;
}

@ Many solvers save time with a cheaper rule for triangles that are far apart.

@<Tabulate the triangles for each rule@>=
const basis_code cheap = {@[.rule@] = code->far_rule};
const element *tests = tabulate(work, mesh, &code->test, 0);
const element *trials = tabulate(work, mesh, &code->trial, 0);
const element *misaimed = tabulate(work, mesh, &code->trial, 1);
const element *distant = cheap.rule.count > 0 ? tabulate(work, mesh, &cheap, 0) : NULL;

@ A side belongs to no unknown on the boundary, and perhaps to several at a junction.

@<Chain together the halves on each triangle@>=
size_t *first = job_allocate(work, triangles, sizeof *first); /* $1+k$, or 0 to end the chain */
size_t *next = job_allocate(work, 2 * n + 1, sizeof *next);
for (size_t k = 0; k < 2 * n; k++) {
    next[k + 1] = first[mesh->sides[k] / 3];
    first[mesh->sides[k] / 3] = k + 1;
}

@ A pair is treated according to how close it is.

@<Integrate over test triangle |s| and trial triangle |t|@>=
const size_t contact = mesh_contact(mesh, s, t);
const bool is_far =
    distant != NULL && magnitude(minus(tests[s].centre, trials[t].centre)) > code->near_distance;
const element *test = is_far ? &distant[s] : &tests[s];
const element *trial = is_far ? &distant[t]
                       : code->misaims_rule && contact > 0 ? &misaimed[t] : &trials[t];
const pair_integrals sums = integrate_pair(
    code, test, trial, code->confused_contact > 0 && contact >= code->confused_contact);

@ Each entry is thus the sum of four contributions. The divergence parts are of size $h^2$ and
nearly cancel, leaving an entry of size~$h^4$. That loss of digits is why rounding noise grows
like~$n$, and why a sign that is lost here ruins the matrix.
@^cancellation@>

@<Add the integrals to the entries of their unknowns@>=
for (size_t p = first[s]; p != 0; p = next[p]) {
    for (size_t q = first[t]; q != 0; q = next[q]) {
        const size_t i = (p - 1) / 2, j = (q - 1) / 2;
        const size_t c = mesh->sides[p - 1] % 3, d = mesh->sides[q - 1] % 3;
        const double sign = sign_of_half(&code->test, p - 1) * sign_of_half(&code->trial, q - 1);
        const double charge = (code->has_unsigned_divergence ? 1 : sign) * sums.charge;
        const scalar term = test->halves[c].slope * trial->halves[d].slope *
                            (alpha * (sign * sums.currents[3 * c + d]) + beta * charge);
        dense_set(a, i, j, code->overwrites ? term : dense_get(a, i, j) + term);
    }
}
