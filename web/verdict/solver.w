@* A model of the solver.
With the mesh we know what every entry should be, and we can go further: we can compute what it
would be if the solver used the one-point rule, or had the wrong $\beta$, or took the wrong corner
of a triangle. A |solver_model| describes a solver by some dozens of numbers, which for a perfect
one are all zero or as declared. The ceiling, the allowance for quadrature and most of the diagnoses
are this one description with different numbers in it.
\label{solver model}
@^model of the solver@>

@(solver.h@>=
#ifndef SINGVER_SOLVER_H
#define SINGVER_SOLVER_H
#include "paper/efie.h"
#include "surface/quadrature.h"
enum { CORNER_CHOICES = 8, LINEAR_TERMS = 2, MOST_RULE_TERMS = 35, MOST_SOURCES = 128 };
typedef enum { OWN_AREA, EDGE_LENGTH, AREA_RATIO, PROJECTION, HALF_MEASURES } half_measure;
typedef struct {
    double rule[MOST_RULE_TERMS]; /* the $c_t$ */
    triangle_rule own_rule; /* used instead, if it has any points */
    double corners[2][CORNER_CHOICES]; /* moves of the free corner, for each half */
    half_measure measure;
    int powers[2]; /* of that measure, by which current and charge are multiplied */
    bool lacks_half[2];
} side_model;
typedef struct {
    const singver_mesh *mesh;
    monomial_set monomials;
    bool is_flux;
    triangle_rule rule;
    dense shapes; /* $w_qP_t(x_q)$ */
    scalar scale, alpha, beta;
    double bend, log_unit; /* the factor of $1/R^2$, and $\ln s$ */
    double components[3][3]; /* errors in the coefficients of the dot product */
    side_model sides[2]; /* the test and the trial functions */
} solver_model;
typedef struct {
    vector3 x, current;
    double charge;
} point_source;
solver_model perfect_solver(job *work, const singver_mesh *mesh, const efie_constants *constants,
                            bool is_flux);
solver_model with_rule(solver_model model, triangle_rule rule);
double quadratic_defect(const solver_model *model);
size_t sources_of(const solver_model *model, const side_model *side, size_t j, point_source *list);
factors model_factors(job *work, const solver_model *model, const size_t *unknowns, size_t count);
#endif

@ The solver's rule is unknown, but it is only ever applied to polynomials of degree~$2d+1$, and on
those every rule has the form
$$f\mapsto\int f\,\Bigl(1+\sum_tc_tP_t\Bigr),$$
where the $P_t$ are the orthonormal polynomials on the triangle, in order of degree. A constant term
would only scale the matrix, and is left out. So for $d=1$ nine numbers describe any rule in the
world, and it is {\it consistent}, that is, exact for linear functions, just when $c_1=c_2=0$. We
get the $P_t$ at the points of a Gauss rule by orthonormalizing the monomials there.
@^quadrature@>
@^consistent rule@>

@c
#include "verdict/solver.h"
@;
static dense orthogonal_shapes(job *work, triangle_rule rule, size_t degree)
{
    dense shapes = dense_new(work, rule.count, (degree + 1) * (degree + 2) / 2, false);
    for (size_t q = 0; q < rule.count; q++) {
        const double *at = rule.points[q].at, root = sqrt(rule.points[q].weight);
        for (size_t total = 0, t = 0; total <= degree; total++) {
            for (size_t a = 0; a <= total; a++) {
                dense_set(shapes, q, t++,
                          root * pow(at[0], (double)a) * pow(at[1], (double)(total - a)));
            }
        }
    }
    (void)orthonormalize(work, &shapes);
    return dense_scaled(work, dense_columns(shapes, 0, 1),
                        dense_columns(shapes, 1, shapes.columns - 1));
}

@ The Gauss rule must be exact for the product of two such polynomials.

@c
solver_model perfect_solver(job *work, const singver_mesh *mesh, const efie_constants *constants,
                            bool is_flux)
{
    const int degree = 2 * constants->degree + 1;
    solver_model model = {0};
    model.mesh = mesh;
    model.monomials = monomials_for(mesh, constants->degree, constants->radius_squared);
    model.is_flux = is_flux;
    model.rule = triangle_rule_of_degree(work, 2 * degree);
    model.shapes = orthogonal_shapes(work, model.rule, (size_t)degree);
    model.scale = model.bend = 1;
    model.alpha = constants->alpha;
    model.beta = constants->beta;
    return model;
}
@#
solver_model with_rule(solver_model model, triangle_rule rule)
{
    model.sides[0].own_rule = model.sides[1].own_rule = rule;
    return model;
}

@ The next three numbers say how far a rule is from being exact for quadratics. For the one-point
rule $c_t$ is the value of $P_t$ at the centroid, and those three have squares that add up to~$5/3$.
We give the worse side's {\it defect\/} as a fraction of that.

@c
double quadratic_defect(const solver_model *model)
{
    const double *test = model->sides[0].rule + LINEAR_TERMS,
                 *trial = model->sides[1].rule + LINEAR_TERMS;
    return fmax(hypot(test[0], hypot(test[1], test[2])),
                hypot(trial[0], hypot(trial[1], trial[2]))) /
           sqrt(5.0 / 3);
}

@ To a quadrature rule a basis function is a few points, each with a current and a charge.

@c
size_t sources_of(const solver_model *model, const side_model *side, size_t j, point_source *list)
{
    const singver_mesh *mesh = model->mesh;
    const triangle_rule rule = side->own_rule.count > 0 ? side->own_rule : model->rule;
    double weights[MOST_SOURCES / 2];
    for (size_t q = 0; q < rule.count; q++) {
        weights[q] = rule.points[q].weight;
        for (size_t k = 0; side->own_rule.count == 0 && k < model->shapes.columns; k++) {
            weights[q] += side->rule[k] * model->shapes.data[k * rule.count + q];
        }
    }
    size_t count = 0;
    for (size_t half = 0; half < 2; half++) {
        const size_t own = mesh->sides[2 * j + half], t = own / 3;
        @<Find the |corner| and the |measure| of this half@>@;
        const double flux = (half == 0 ? 1 : -1) * side_length(mesh, own),
                     current = flux / 2 * pow(measure, side->powers[0]),
                     charge = flux * pow(measure, side->powers[1]);
        for (size_t q = 0; q < rule.count && !side->lacks_half[half]; q++) {
            const vector3 x = triangle_point(mesh, t, rule.points[q].at);
            list[count++] = @[(point_source){x, times(weights[q] * current, minus(x, corner)),
                                           weights[q] * charge}@];
        }
    }
    return count;
}

@ A programmer who takes the wrong corner takes the next one round, or a fixed one of the three, or
that of the other half, or the one with its index, or forgets to subtract one at all. A factor that
is lost or repeated is the area or the edge length; or the plus triangle's area serves for both, or
the area is that of the shadow on the $xy$~plane.

@<Find the |corner| and the |measure| of this half@>=
const size_t other = mesh->sides[2 * j + 1 - half];
const vector3 right = side_point(mesh, own, 0), origin = {{0}};
const vector3 choices[CORNER_CHOICES] = {side_point(mesh, own, 1), side_point(mesh, own, 2),
    side_point(mesh, 3 * t, 0), side_point(mesh, 3 * t, 1), side_point(mesh, 3 * t, 2),
    side_point(mesh, other, 0), side_point(mesh, 3 * t + other % 3, 0), origin};
vector3 corner = right;
for (size_t k = 0; k < CORNER_CHOICES; k++) {
    corner = along(corner, side->corners[half][k], minus(choices[k], right));
}
const double area = triangle_area(mesh, t), measures[HALF_MEASURES] = {area, side_length(mesh, own),
    area / triangle_area(mesh, mesh->sides[2 * j] / 3),
        fabs(triangle_normal(mesh, t).x[2]) / 2 / area};
const double measure = measures[side->measure];

@ An inexact rule does not allow integration by parts, so beside the moments of the current we need
those of the charge. A list of |unknowns| that is |NULL| means all of them.
@^moments@>

@c
static dense side_moments(job *work, const solver_model *model, const side_model *side,
                          const size_t *unknowns, size_t count)
{
    const monomial_set *set = &model->monomials;
    const dense moments = dense_new(work, (set->axis_count + 1) * set->count, count, false);
    for (size_t i = 0; i < count; i++) {
        point_source list[MOST_SOURCES];
        double g[MAX_MONOMIALS], *sums = dense_columns(moments, i, 1).data;
        for (size_t q = sources_of(model, side, unknowns == NULL ? i : unknowns[i], list);
             q-- > 0;) {
            monomials_at(set, list[q].x, g);
            for (size_t c = 0, k = set->count; c <= set->axis_count; c++) {
                const double weight =
                    c < set->axis_count ? list[q].current.x[set->axes[c]] : list[q].charge;
                for (size_t p = 0; p < k; p++) {
                    sums[c * k + p] += weight * g[p];
                }
            }
        }
    }
    return dense_turned(work, moments, TRANSPOSED);
}

@ The core has a block $\alpha\Gamma$ for each component and $\beta\Gamma$ for the charge. A solver
whose lengths are $s$ times the mesh file's has $s^4\alpha$, $s^2\beta$ and $s^2/R^2$, and with unit
fluxes two powers of~$s$ fewer.
@^units@>

@c
factors model_factors(job *work, const solver_model *model, const size_t *unknowns, size_t count)
{
    const size_t k = model->monomials.count, axes = model->monomials.axis_count;
    const double square = exp(2 * model->log_unit);
    const scalar common = model->scale * (model->is_flux ? 1 : square),
                 alpha = common * square * model->alpha, beta = common * model->beta;
    const dense gamma = green_coefficients(work, &model->monomials, model->bend * square);
    const dense core =
        dense_new(work, (axes + 1) * k, (axes + 1) * k, cimag(alpha) != 0 || cimag(beta) != 0);
    for (size_t p = 0; p < core.rows * core.rows; p++) {
        const size_t i = p % core.rows, j = p / core.rows, c = i / k, e = j / k;
        const scalar factor = c < axes && e < axes ? alpha * ((c == e) + model->components[c][e])
                              : c == e             ? beta
                                                   : 0;
        dense_set(core, i, j, factor * gamma.data[j % k * k + i % k]);
    }
    return @[(factors){side_moments(work, model, &model->sides[0], unknowns, count), core,
                     side_moments(work, model, &model->sides[1], unknowns, count)}@];
}
