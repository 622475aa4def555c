@* A textbook solver.
The true kernel needs a catalogue of its own, and an assembler to plant it in. Noise on our
reference would not do. A real rule's error comes in pairs, and cancels on loops; it is smooth, and
cancels in what radiates; and a verdict that is tested only on noise learns none of that. So here is
the solver of the textbooks~\cite{wilton}. It sorts the pairs of triangles into five {\it tiers},
and gives each tier a {\it method\/}: a rule for the test triangle, a rule for the trial triangle,
and whether to subtract the singularity. It can make one {\it slip}, in any set of tiers.
\label{textbook solver}
@^tier@>
@^singularity subtraction@>

@(textbook.h@>=
#ifndef SINGVER_TEXTBOOK_H
#define SINGVER_TEXTBOOK_H
#include "helmholtz/equation.h"
typedef enum { SELF_TIER, EDGE_TIER, VERTEX_TIER, NEAR_TIER, FAR_TIER, TIERS } tier;
typedef struct {
    triangle_rule test, trial;
    bool subtracts, has_short_series;
} pair_method;
typedef enum {@/
    NO_SLIP, SCALED_PAIR, SCALED_CURRENT, SCALED_CHARGE, SCALED_IDENTITY, SCALED_CURL,@/
    SCALED_SINE, SCALED_WAVENUMBER, LOST_LOSS, LOST_WAVE_TERM,@/
    LOST_CONSTANT, STATIC_TWICE, SCALED_WEIGHT@/
} slip_kind;
typedef struct {
    formulation form;
    pair_method methods[TIERS];
    double reach; /* the distance, in longest sides, at which the far tier begins */
    bool has_disc; /* for a triangle with itself */
    slip_kind slip;
    unsigned slipping_tiers; /* a bit for each */
    double factor; /* for the slips that scale something */
} textbook_code;
typedef struct {
    dense sound, slipped;
} matrix_twins;
matrix_twins assemble_textbook(job *work, const body *shape, const textbook_code *code);
#endif

@ At the distance $R$ the gradient of $G$ is $x-y$ times a |slope|. If $1/4\pi R$ has been
subtracted, what is left is bounded, and where two points coincide we take its limit. Some solvers
replace it by the first two terms of its series, $(ik-k^2R/2)/4\pi$.

@c
#include "benchmark/textbook.h"
#include "surface/rwg.h"
#include <gsl/gsl_math.h>
@;
typedef struct {
    const body *shape;
    const textbook_code *code;
    const pair_method *method;
    size_t s, t, parts;
    slip_kind slip; /* in this pair */
    scalar k;
} pair_task;
typedef struct {
    scalar value, slope;
} kernel_sample;
@#
static kernel_sample sample_kernel(const pair_task *pair, double r)
{
    const bool subtracts = pair->method->subtracts;
    const scalar ik = I * pair->k, constant = subtracts && pair->slip == LOST_CONSTANT ? ik : 0;
    if (r <= FLT_EPSILON * pair->shape->facets[pair->s].longest) {
        return @[(kernel_sample){(ik - constant) / (4 * M_PI), 0}@];
    }
    if (pair->method->has_short_series) {
        return @[(kernel_sample){(ik + ik * ik * r / 2) / (4 * M_PI), ik * ik / (8 * M_PI * r)}@];
    }
    const double still = subtracts && pair->slip != STATIC_TWICE, over = 1 / (4 * M_PI * r);
    const scalar wave = cexp(ik * r), phase = pair->slip == LOST_WAVE_TERM ? 0 : ik * r;
    return @[(kernel_sample){(wave - still - constant * r) * over,
                             ((phase - 1) * wave + still) * (over / (r * r))}@];
}

@ Seen from one point~$x$ of the test rule, the trial triangle gives three means of the kernel, one
for each corner, and their gradients. They go into the moments of~\see{pair moments}.

@c
typedef struct {
    scalar of[WITH_GRADIENT][3];
} trial_means;
@#
static void add_point(const pair_task *pair, const rule_point *point, const trial_means *seen,
                      pair_moments *moments)
{
    for (size_t part = 0; part < pair->parts; part++) {
        for (size_t a = 0; a < 3; a++) {
            for (size_t b = 0; b < 3; b++) {
                moments->mean[part][a][b] += point->weight * point->at[a] * seen->of[part][b];
            }
        }
    }
}
@#
static trial_means by_quadrature(const pair_task *pair, vector3 x)
{
    const triangle_rule rule = pair->method->trial;
    const facet *trial = &pair->shape->facets[pair->t];
    trial_means seen = {{{0}}};
    for (const rule_point *point = rule.points; point < rule.points + rule.count; point++) {
        const vector3 apart = minus(minus(x, trial->centre), from_centre(trial, point->at));
        const kernel_sample g = sample_kernel(pair, magnitude(apart));
        const bool is_mistyped = pair->slip == SCALED_WEIGHT && point == rule.points;
        const double weight = point->weight * (is_mistyped ? pair->code->factor : 1);
        for (size_t part = 0; part < pair->parts; part++) {
            const scalar term = part == 0 ? weight * g.value : weight * apart.x[part - 1] * g.slope;
            for (size_t b = 0; b < 3; b++) {
                seen.of[part][b] += point->at[b] * term;
            }
        }
    }
    return seen;
}

@ What was subtracted comes back in closed form. That is the first power of~\see{powers}, which
takes sixteen points at a time.

@c
static void add_static_part(const pair_task *pair, pair_moments *moments)
{
    const singver_mesh *mesh = pair->shape->mesh;
    const triangle_rule rule = pair->method->test;
    const face source = {3, {0, 1, 2}, {side_point(mesh, 3 * pair->t, 0),
                         side_point(mesh, 3 * pair->t, 1), side_point(mesh, 3 * pair->t, 2)}};
    power_request asked = {{{{0}}}, &source, 2, pair->parts};
    power_table table;
    for (size_t first = 0; first < rule.count; first += LANE_COUNT) {
        const size_t count = smaller(LANE_COUNT, rule.count - first);
        for (size_t q = 0; q < LANE_COUNT; q++) {
            to_lane(&asked.x, q, triangle_point(mesh, pair->s, rule.points[first + q % count].at));
        }
        tabulate_powers(pair->shape->chosen, &asked, &table);
        for (size_t q = 0; q < count; q++) {
            @<Add the closed forms of lane |q|@>@;
        }
    }
}

@ The table lacks the $4\pi$.

@<Add the closed forms of lane |q|@>=
trial_means seen = {{{0}}};
for (size_t part = 0; part < pair->parts; part++) {
    for (size_t b = 0; b < 3; b++) {
        seen.of[part][b] =
            (part == 0 ? table.value[0][b][q] : table.gradient[0][b].x[part - 1][q]) / (4 * M_PI);
    }
}
add_point(pair, &rule.points[first + q], &seen, moments);

@ The crudest codes replace a triangle by a disc of its area~$\Delta$ when it meets itself. From the
centre, the mean of $G$ over that is about $(\sqrt{4\pi/\Delta}+ik)/4\pi$.

@c
static pair_moments moments_by_method(const pair_task *pair)
{
    const triangle_rule rule = pair->method->test;
    pair_moments moments = {{{{0}}}, {0, 0}};
    if (pair->code->has_disc && pair->s == pair->t) {
        const double area = triangle_area(pair->shape->mesh, pair->s);
        const scalar third = (sqrt(4 * M_PI / area) + I * pair->k) / (12 * M_PI);
        add_point(pair, rule.points, &@[(trial_means){{{third, third, third}}}@], &moments);
        return moments;
    }
    for (const rule_point *point = rule.points; point < rule.points + rule.count; point++) {
        const trial_means seen =
            by_quadrature(pair, triangle_point(pair->shape->mesh, pair->s, point->at));
        add_point(pair, point, &seen, &moments);
    }
    if (pair->method->subtracts) {
        add_static_part(pair, &moments);
    }
    return moments;
}

@ The remaining slips multiply the wavenumber, the sine in the kernel, or some of the six terms.

@c
static bool scales_term(slip_kind slip, size_t term)
{
    static const slip_kind slips[TERM_COUNT] = {SCALED_CURRENT, SCALED_CHARGE, SCALED_IDENTITY,
                                                SCALED_CURL, SCALED_IDENTITY, SCALED_CURL};
    return slip == SCALED_PAIR || slip == slips[term];
}
@#
static void integrate_pair(pair_task pair, scalar sides[3][3])
{
    const double factor = pair.code->factor;
    pair.k = pair.slip == SCALED_WAVENUMBER ? factor * pair.k
             : pair.slip == LOST_LOSS ? creal(pair.k) : pair.k;
    pair_moments moments = moments_by_method(&pair);
    for (size_t k = 0; k < 9 * pair.parts && pair.slip == SCALED_SINE; k++) {
        scalar *mean = &moments.mean[k / 9][k / 3 % 3][k % 3];
        *mean = creal(*mean) + I * factor * cimag(*mean);
    }
    six_terms weights = weights_of(&pair.code->form);
    for (size_t term = 0; term < TERM_COUNT; term++) {
        weights.of[term] *= scales_term(pair.slip, term) ? factor : 1;
    }
    pair_terms terms;
    terms_of_moments(pair.shape, pair.s, pair.t, &moments, pair.parts, &terms);
    for (size_t k = 0; k < 9; k++) {
        sides[k / 3][k % 3] = combine_terms(&weights, &terms.sides[k / 3][k % 3]);
    }
}

@ A pair's tier goes by contact, and then by the distance between the centroids.

@c
static tier tier_of(const body *shape, const textbook_code *code, size_t s, size_t t)
{
    const facet *test = &shape->facets[s], *trial = &shape->facets[t];
    const size_t shared = mesh_contact(shape->mesh, s, t);
    const double distance = magnitude(minus(test->centre, trial->centre));
    return shared > 0 ? (tier)(3 - shared)
           : distance < code->reach * fmax(test->longest, trial->longest) ? NEAR_TIER : FAR_TIER;
}

@ The interactions of all the sides make a square matrix, and an entry is a sum of four of them.

@c
static dense from_sides(job *work, const singver_mesh *mesh, const formulation *form, dense sides)
{
    const size_t n = mesh->count.unknowns;
    const dense a = dense_new(work, n, n, true), units = rwg_lengths(work, mesh, -form->is_flux);
    for (size_t j = 0; j < n; j++) {
        for (size_t i = 0; i < n; i++) {
            const uint32_t *test = mesh->sides + 2 * i, *trial = mesh->sides + 2 * j;
            const scalar sum = units.data[i] * units.data[j] *
                (dense_get(sides, test[0], trial[0]) - dense_get(sides, test[0], trial[1]) -
                 dense_get(sides, test[1], trial[0]) + dense_get(sides, test[1], trial[1]));
            dense_set(a, i, j, form->is_conjugate ? conj(sum) : sum);
        }
    }
    return a;
}

@ To know what a slip has changed, we need the matrix without it. The two share all the pairs that
the slip does not reach, so we make them together.

@c
matrix_twins assemble_textbook(job *work, const body *shape, const textbook_code *code)
{
    const size_t total = shape->mesh->count.triangles;
    const dense twins[] = {dense_new(work, 3 * total, 3 * total, true),
                           dense_new(work, 3 * total, 3 * total, true)};
    for (size_t s = 0; s < total; s++) {
        for (size_t t = 0; t < total; t++) {
            @<Integrate the pair without the slip, and again if it has one@>@;
        }
    }
    return @[(matrix_twins){from_sides(work, shape->mesh, &code->form, twins[0]),
                            from_sides(work, shape->mesh, &code->form, twins[1])}@];
}

@ A triangle with itself has no gradient.

@<Integrate the pair without the slip, and again if it has one@>=
const tier own = tier_of(shape, code, s, t);
const size_t parts = s == t ? VALUE_ALONE : parts_for(code->form.kind);
pair_task pair = {shape, code, &code->methods[own], s, t, parts, NO_SLIP, code->form.wavenumber};
scalar sides[3][3];
for (size_t twin = 0; twin < 2; twin++) {
    if (twin == 0 || pair.slip != NO_SLIP) {
        integrate_pair(pair, sides);
    }
    for (size_t k = 0; k < 9; k++) {
        dense_set(twins[twin], 3 * s + k / 3, 3 * t + k % 3, sides[k / 3][k % 3]);
    }
    pair.slip = (code->slipping_tiers >> own & 1U) != 0 ? code->slip : NO_SLIP;
}
