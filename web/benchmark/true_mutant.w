@* A mutant's two matrices.
A user of the true kernel gives one matrix, or two on one mesh with rising orders. So each mutant is
assembled twice, and judged twice: on the matrix of its usual orders, and on both. As before, a plan
settles what the catalogue leaves open, and seed~0 gives the plain run.

@(true_mutant.h@>=
#ifndef SINGVER_TRUE_MUTANT_H
#define SINGVER_TRUE_MUTANT_H
#include "benchmark/true_catalogue.h"
typedef struct {
    const true_mutant *which;
    uint32_t seed;
    scatterer surface;
    double factor;
    singver_mesh *mesh;
    formulation form; /* the solver's */
    singver_equation equation; /* as declared */
} true_plan;
true_plan plan_true_mutant(job *work, singver_operator kind, size_t row, uint32_t seed);
matrix_twins true_matrices(job *work, const true_plan *plan, const body *shape, bool is_higher);
#endif

@ A seed draws the surface, unless the change needs two bodies; $kh$, from $10^{-3}$ to~1; the
factor, which is off by $0.3\%$ to~$50\%$; and for one solver in two, the engineer's conventions.

@c
#include "benchmark/true_mutant.h"
#include "benchmark/mutant.h"
#include "helmholtz/economy.h"
#include <assert.h>
@;
true_plan plan_true_mutant(job *work, singver_operator kind, size_t row, uint32_t seed)
{
    const true_mutant *which = true_mutant_at(kind, row);
    assert(which != NULL);
    gsl_rng *dice = generator_of_row(work, seed, row);
    true_plan plan = {@[.which@] = which, @[.seed@] = seed, @[.surface@] = which->surface,
                      @[.factor@] = which->factor};
    double kh = which->kh;
    bool is_engineer = which->finish == IN_ENGINEERS_TERMS;
    if (seed != 0) {
        const scatterer drawn = (scatterer)gsl_rng_uniform_int(dice, SCATTERERS);
        const double size = draw_magnitude(dice, 3e-3, 0.5);
        plan.surface = which->finish == UNCOUPLED ? TWO_BODIES : drawn;
        plan.factor = which->is_drawn ? 1 + random_sign(dice) * size : which->factor;
        kh = draw_magnitude(dice, 1e-3, 1);
        is_engineer |= random_sign(dice) > 0;
    }
    plan.mesh = scatterer_mesh(work, plan.surface, kind != SINGVER_EFIE, dice);
    @<Choose the solver's formulation, and what is declared of it@>@;
    return plan;
}

@ The verdict is told the operator and the wavenumber, and nothing else.

@<Choose the solver's formulation, and what is declared of it@>=
const scalar k = scatterer_wavenumber(plan.mesh, plan.surface, kh) *
                 (which->finish == LOSSY_MEDIUM ? 1 + 0.2 * I : 1);
plan.form = usual_formulation(kind, k);
plan.equation.form = usual_formulation(kind,
    which->finish == SHORT_WAVENUMBER ? rounded_to_digits(creal(k), 5) : k);
plan.form.is_rotated = which->finish == ROTATED_TESTS;
plan.form.is_conjugate = plan.form.is_flux = is_engineer;
for (size_t c = 0; c < 2 && is_engineer; c++) {
    plan.form.constants[c] *= 377 * (kind == SINGVER_EFIE ? -I * k : 1);
}
plan.mesh->has_basis_table = which->finish != WITHOUT_TABLE;

@ The simplest rules cut a triangle into $m^2$ equal ones, and take the centroid of each.

@c
static triangle_rule subtriangle_rule(job *work, size_t m)
{
    triangle_rule rule = {0, NEW(work, rule_point, m * m)};
    for (size_t thirds = 1; thirds <= 2; thirds++) { /* those that point up, and then down */
        for (size_t i = 0; i + thirds <= m; i++) {
            for (size_t j = 0; i + j + thirds <= m; j++) {
                const double a = (double)(3 * i + thirds) / (double)(3 * m);
                const double b = (double)(3 * j + thirds) / (double)(3 * m);
                rule.points[rule.count++] =
                    @[(rule_point){{a, b, 1 - a - b}, 1 / (double)(m * m)}@];
            }
        }
    }
    return rule;
}

@ The gradient of a triangle's potential is infinite along its sides, like a logarithm, and Gauss's
rules would never get three digits of that. So a solver of the MFIE crowds its test points toward
the sides, by the map $u\mapsto u^2(3-2u)$ in both directions of a collapsed square.

@c
static triangle_rule crowded_rule(job *work, size_t m)
{
    const triangle_rule rule = {m * m, NEW(work, rule_point, m * m)};
    double *at = NEW(work, double, m), *weights = NEW(work, double, m);
    gauss_legendre(work, m, at, weights);
    for (size_t k = 0; k < m; k++) {
        weights[k] *= 6 * at[k] * (1 - at[k]);
        at[k] *= at[k] * (3 - 2 * at[k]);
    }
    for (size_t i = 0; i < m; i++) {
        for (size_t j = 0; j < m; j++) {
            const double rest = 1 - at[i];
            rule.points[i * m + j] = @[(rule_point){{at[i], rest * at[j], rest * (1 - at[j])},
                                                    2 * rest * weights[i] * weights[j]}@];
        }
    }
    return rule;
}

@ The usual scheme has a table of 7 points, or 12 at its higher order. It subtracts within two
sides' lengths. A triangle's potential has an infinite slope along its sides, so a test triangle
that touches it gets more points, 49 or~196. The other schemes economize on that in various ways.

@c
static void choose_methods(job *work, textbook_code *code, scheme_kind scheme, bool is_higher)
{
    const triangle_rule table = economical_rule(work, is_higher ? 7 : 5);
    const triangle_rule centroid = subtriangle_rule(work, 1);
    const triangle_rule few = is_higher ? subtriangle_rule(work, 2) : centroid;
    const int order = is_higher ? 14 : 7;
    const triangle_rule many = code->form.kind == SINGVER_EFIE
        ? triangle_rule_of_degree(work, 2 * order - 1) : crowded_rule(work, (size_t)order);
    const triangle_rule small = subtriangle_rule(work, is_higher ? 6 : 3);
    code->reach = 2;
    code->has_disc = scheme == DISCS;
    for (tier own = SELF_TIER; own < TIERS; own++) {
        const bool touches = own < NEAR_TIER, subtracts = own < FAR_TIER;
        const pair_method usual = {touches ? many : table, table, subtracts, false};
        const pair_method crudest = {centroid, centroid, false, false};
        const pair_method methods[] = {usual, {usual.test, table, subtracts, touches},
            {table, table, subtracts, false}, own == FAR_TIER ? crudest : usual,
            {few, table, subtracts, false}, {table, table, own == SELF_TIER, false},
            {few, small, false, false}, crudest};
        code->methods[own] = methods[scheme];
    }
}

@ Here is what may be done to entry $(i,j)$ of the finished matrix.

@c
static scalar finished_entry(const true_plan *plan, const body *shape, dense a, size_t i, size_t j)
{
    const singver_mesh *mesh = plan->mesh;
    const scalar entry = dense_get(a, i, j), mirror = dense_get(a, j, i);
    const scalar scaled = plan->factor * entry;
    const size_t middle = a.rows / 2, s = mesh->sides[2 * i] / 3, t = mesh->sides[2 * j] / 3;
    const size_t half = mesh->count.triangles / 2;
    const double distance = magnitude(minus(shape->facets[s].centre, shape->facets[t].centre));
    switch (plan->which->finish) {
    case CONJUGATED_HALF: return i > j ? conj(mirror) : entry;
    case UNCOUPLED: return (s < half) != (t < half) ? scaled : entry;
    case CUT_ROW: return i == middle && distance > shape->diameter / 4 ? scaled : entry;
    case SCALED_ENTRY: return i == middle && j == middle ? scaled : entry;
    case SCALED_ROW: return i == middle ? scaled : entry;
    case SCALED_DIAGONAL: return i == j ? scaled : entry;
    case FLIPPED_UNKNOWN: return (i == middle) != (j == middle) ? scaled : entry;
    case TRANSPOSED_MATRIX: return mirror;
    case MIRRORED_HALF: return i > j ? mirror : entry;
    case AVERAGED_HALVES: return (entry + mirror) / 2;
    case ROWS_OVER_LENGTH: return entry / side_length(mesh, mesh->sides[2 * i]);
    case STORED_AS_FLOATS: return (float)creal(entry) + I * (float)cimag(entry);
    case PRINTED_WITH_SIX:
        return rounded_to_digits(creal(entry), 6) + I * rounded_to_digits(cimag(entry), 6);
    default: return entry;
    }
}

@ A solver that leaves no table numbers its unknowns backward, and every third runs the other way.

@c
static dense renumbered(job *work, dense a)
{
    const size_t n = a.rows;
    const dense result = dense_new(work, n, n, true);
    for (size_t k = 0; k < n * n; k++) {
        const size_t i = k % n, j = k / n;
        dense_set(result, n - 1 - i, n - 1 - j,
                  ((i % 3 == 0) == (j % 3 == 0) ? 1 : -1) * dense_get(a, i, j));
    }
    return result;
}
@#
matrix_twins true_matrices(job *work, const true_plan *plan, const body *shape, bool is_higher)
{
    const true_mutant *which = plan->which;
    textbook_code code = {@[.form@] = plan->form, @[.slip@] = which->slip,
                          @[.slipping_tiers@] = which->tiers, @[.factor@] = plan->factor};
    choose_methods(work, &code, which->scheme, is_higher);
    const matrix_twins made = assemble_textbook(work, shape, &code);
    const dense a = dense_new(work, made.sound.rows, made.sound.rows, true);
    for (size_t k = 0; k < a.rows * a.rows; k++) {
        dense_set(a, k, 0, finished_entry(plan, shape, made.slipped, k % a.rows, k / a.rows));
    }
    return @[(matrix_twins){made.sound, which->finish == WITHOUT_TABLE ? renumbered(work, a) : a}@];
}
