@* One triangle against the rest.
The matrix is built a triangle at a time. One triangle against all the others gives its three sides'
interactions with every side. This chapter works out what accuracy each of those pairs needs, sorts
the far ones into batches, and hands the near ones over singly.

@(interaction.h@>=
#ifndef SINGVER_INTERACTION_H
#define SINGVER_INTERACTION_H
#include "helmholtz/batch.h"
#include "helmholtz/equation.h"
enum { BATCH_ORDERS = HIGHEST_BATCH_ORDER + 1 - LOWEST_ORDER };
typedef struct {
    double centre[3][LANE_COUNT], radius[LANE_COUNT];
    double beyond[BATCH_ORDERS][LANE_COUNT]; /* the distance beyond which each order will do */
} ball_lanes;
typedef struct {
    const body *shape;
    formulation form;
    six_terms weights;
    double accuracy;
    bool is_trial; /* the one triangle is the trial triangle */
    error_pair *leverage; /* for each triangle */
    ball_lanes *balls; /* likewise, in sixteens */
} pair_plan;
pair_plan plan_pairs(job *work, const body *shape, formulation form, double accuracy, bool is_trial,
                     const double *scale);
double interact(const pair_plan *plan, size_t own, const uint8_t *copies, scalar *sides);
#endif

@ How accurate must a pair's moments be? If those of $G$ are off by $\delta$ in all, an entry is off
by at most
$$l_il_j\,\bigl({\textstyle{1\over4}}\abs{w_{\rm vector}}\,LL'+\abs{w_{\rm scalar}}\bigr)\,\delta,$$
where $L$ and $L'$ are the longest sides of the two triangles. By Cauchy's inequality that is at
most $\delta$ times a product of two factors, one for each triangle; and the same holds for the
gradient. Divide the factor by the |scale| $\sqrt{\abs{R_{ii}}}$, take the largest over the
triangle's unknowns, and call it the triangle's {\it leverage}.
\label{leverage}
@^leverage of a triangle@>

@c
#include "helmholtz/interaction.h"
#include <string.h>
@;
static error_pair find_leverage(const pair_plan *plan, const double *scale)
{
    const singver_mesh *mesh = plan->shape->mesh;
    const scalar *w = plan->weights.of;
    error_pair greatest = {0, 0};
    for (size_t half = 0; half < 2 * mesh->count.unknowns; half++) {
        const double factor = side_length(mesh, mesh->sides[half]) / scale[half / 2];
        const double arm = plan->shape->facets[mesh->sides[half] / 3].longest / 2;
        error_pair *most = &plan->leverage[mesh->sides[half] / 3];
        most->value = fmax(most->value,
            factor * sqrt(cabs(w[VECTOR_TERM]) * arm * arm + cabs(w[SCALAR_TERM])));
        most->gradient =
            fmax(most->gradient, factor * sqrt(cabs(w[TURNED_TERM] + w[CURL_TERM])) * arm);
        greatest = @[(error_pair){fmax(greatest.value, most->value),
                                  fmax(greatest.gradient, most->gradient)}@];
    }
    return greatest;
}

@ An entry has four pairs. So it is as accurate as we wish if each pair's error, times the two
leverages, is a quarter of that. A CFIE has two kinds of error, which get half each.

@c
static error_pair effect_of(error_pair one, error_pair other)
{
    return @[(error_pair){4 * one.value * other.value, 4 * one.gradient * other.gradient}@];
}
@#
static moment_request request_for(const pair_plan *plan, error_pair effect, double longest_sides)
{
    const double portion = plan->accuracy / (effect.value > 0 && effect.gradient > 0 ? 2 : 1);
    const double by_scalar = cabs(plan->weights.of[SCALAR_TERM]);
    const double by_vector = cabs(plan->weights.of[VECTOR_TERM]) * longest_sides / 4;
    return @[(moment_request){plan->form.wavenumber, parts_for(plan->form.kind),
        {portion / effect.value, portion / effect.gradient},
        by_scalar > 0 ? by_scalar / (by_scalar + by_vector) : 0}@];
}

@ For each triangle and each of the low orders we find, once and for all, the distance beyond which
that order is enough. It must be so whatever the other triangle is, so we suppose the worst. We do
not count on a loss, and a wave that grows gets a smaller tolerance. The higher orders are for
larger $kh$ as well as for nearer pairs, and go with the long series.

@d FIRST_WITH_LONG_SERIES 6

@c
static series_length series_for(size_t order)
{
    return order < FIRST_WITH_LONG_SERIES ? SHORT_SERIES : LONG_SERIES;
}
@#
pair_plan plan_pairs(job *work, const body *shape, formulation form, double accuracy, bool is_trial,
                     const double *scale)
{
    const size_t total = shape->mesh->count.triangles;
    const pair_plan plan = {shape, form, weights_of(&form), accuracy, is_trial,
                            NEW(work, error_pair, total),
                            NEW(work, ball_lanes, 1 + total / LANE_COUNT)};
    const double growth = fmax(1, exp(-cimag(form.wavenumber) * shape->diameter));
    const error_pair most = find_leverage(&plan, scale);
    const error_pair worst = {growth * most.value, growth * most.gradient};
    _Pragma("omp parallel for")@;
    for (size_t t = 0; t < total; t++) {
        moment_request asked = request_for(&plan, effect_of(plan.leverage[t], worst),
                                           shape->facets[t].longest * shape->longest);
        ball_lanes *ball = &plan.balls[t / LANE_COUNT];
        double least = INFINITY;
        asked.wavenumber = cabs(form.wavenumber);
        for (size_t k = 0; k < BATCH_ORDERS; k++) {
            const size_t order = LOWEST_ORDER + k;
            least = fmin(least,
                         least_distance(order, series_for(order), shape->facets[t].radius, asked));
            ball->beyond[k][t % LANE_COUNT] = least;
        }
        for (size_t c = 0; c < 3; c++) {
            ball->centre[c][t % LANE_COUNT] = shape->facets[t].centre.x[c];
        }
        ball->radius[t % LANE_COUNT] = shape->facets[t].radius;
    }
    return plan;
}

@ Choosing a rule is now a matter of counting, and we do it for sixteen pairs at once. The other
triangle is taken to fill its ball. The count is the order less the lowest, and is |BATCH_ORDERS| if
none will do.

@c
typedef struct {
    const ball_lanes *own, *others;
    size_t lane; /* of |own| */
    int @[(*steps)@][LANE_COUNT]; /* for the one triangle, and for the others */
} order_task;
@#
static void count_steps(const order_task *task)
{
    const ball_lanes *own = task->own, *others = task->others;
    const size_t lane = task->lane;
    EACH_LANE {
        const vector3 gap = {{own->centre[0][lane] - others->centre[0][q],
            own->centre[1][lane] - others->centre[1][q],
            own->centre[2][lane] - others->centre[2][q]}};
        const double to_other = magnitude(gap) - others->radius[q];
        const double to_own = magnitude(gap) - own->radius[lane];
        double own_steps = 0, other_steps = 0;
        _Pragma("GCC unroll 8")@;
        for (size_t k = 0; k < BATCH_ORDERS; k++) {
            own_steps += to_other < own->beyond[k][lane] ? 1 : 0;
            other_steps += to_own < others->beyond[k][q] ? 1 : 0;
        }
        task->steps[0][q] = (int)own_steps;
        task->steps[1][q] = (int)other_steps;
    }
}
@#
FOR_EACH_PROCESSOR(count_steps, order_task)@;

@ A far pair waits in the queue for its two orders until there are sixteen. Each triangle's terms
are wanted in so many |copies|, which may be none. They go into |sides|, which has a row for each
side of the one triangle and a column for each side of the mesh. We return the largest error that
they may cause in an entry; for a batch we know only that it is within the accuracy.

@c
typedef struct {
    size_t count;
    uint32_t others[LANE_COUNT];
} pair_queue;
@<Integrate one near pair, or a queue of far ones@>@;
double interact(const pair_plan *plan, size_t own, const uint8_t *copies, scalar *sides)
{
    const size_t total = plan->shape->mesh->count.triangles;
    interaction task = {plan, own, copies, {NULL}};
    pair_queue queues[BATCH_ORDERS * BATCH_ORDERS] = {0};
    double worst = 0, of_batches = 0;
    for (size_t c = 0; c < 3; c++) {
        task.rows[c] = sides + 3 * c * total;
    }
    for (size_t first = 0; first < total; first += LANE_COUNT) {
        int steps[2][LANE_COUNT];
        count_steps_on(plan->shape->chosen, &@[(order_task){&plan->balls[own / LANE_COUNT],
            &plan->balls[first / LANE_COUNT], own % LANE_COUNT, steps}@]);
        for (size_t t = first; t < smaller(first + LANE_COUNT, total); t++) {
            @<Integrate the pair with |t| now, or put it in its queue@>@;
        }
    }
    for (int k = 0; k < BATCH_ORDERS * BATCH_ORDERS; k++) {
        if (queues[k].count > 0) {
            empty_queue(&task, k, &queues[k]);
        }
    }
    return fmax(worst, of_batches);
}

@ The two counts are the digits of the queue's number.

@<Integrate the pair with |t| now, or put it in its queue@>=
const int own_steps = steps[0][t - first], other_steps = steps[1][t - first];
if (copies[t] > 0 && (own_steps == BATCH_ORDERS || other_steps == BATCH_ORDERS)) {
    worst = fmax(worst, integrate_singly(&task, t));
} else if (copies[t] > 0) {
    const int number = own_steps * BATCH_ORDERS + other_steps;
    pair_queue *queue = &queues[number];
    of_batches = plan->accuracy;
    queue->others[queue->count++] = (uint32_t)t;
    if (queue->count == LANE_COUNT) {
        empty_queue(&task, number, queue);
    }
}

@ The EFIE is symmetric, so either triangle may be the test triangle. But the adaptive rule would
not make quite the same error both ways round, and we always give that part to the first.

@<Integrate one near pair, or a queue of far ones@>=
typedef struct {
    const pair_plan *plan;
    size_t own;
    const uint8_t *copies;
    scalar *rows[3];
} interaction;
@#
static double integrate_singly(const interaction *task, size_t t)
{
    const pair_plan *plan = task->plan;
    const size_t own = task->own;
    const bool is_trial = plan->form.kind == SINGVER_EFIE ? t < own : plan->is_trial;
    const error_pair effect = effect_of(plan->leverage[own], plan->leverage[t]);
    const moment_request asked = request_for(plan, effect,
        plan->shape->facets[own].longest * plan->shape->facets[t].longest);
    pair_terms pair;
    terms_of_pair(plan->shape, is_trial ? t : own, is_trial ? own : t, asked, &pair);
    for (size_t c = 0; c < 3; c++) {
        for (size_t d = 0; d < 3; d++) {
            task->rows[c][3 * t + d] = task->copies[t] *
                combine_terms(&plan->weights, is_trial ? &pair.sides[d][c] : &pair.sides[c][d]);
        }
    }
    return effect.value * pair.error.value + effect.gradient * pair.error.gradient;
}

@ A queue that is not full repeats its first pair.

@<Integrate one near pair, or a queue of far ones@>=
static void empty_queue(const interaction *task, int number, pair_queue *queue)
{
    const pair_plan *plan = task->plan;
    const size_t orders[] = {LOWEST_ORDER + (size_t)number / BATCH_ORDERS,
                             LOWEST_ORDER + (size_t)number % BATCH_ORDERS};
    const product_rule rule = {{orders[plan->is_trial], orders[!plan->is_trial]},
                               series_for(orders[orders[1] > orders[0]])};
    double multiples[LANE_COUNT];
    scalar sides[3][3][LANE_COUNT];
    for (size_t q = 0; q < LANE_COUNT; q++) {
        queue->others[q] = queue->others[q < queue->count ? q : 0];
        multiples[q] = task->copies[queue->others[q]];
    }
    integrate_batch(&@[(batch){plan->shape, plan->form.wavenumber, &plan->weights, rule, task->own,
                               plan->is_trial, queue->others, multiples, sides}@]);
    for (size_t q = 0; q < queue->count; q++) {
        const size_t first = 3 * (size_t)queue->others[q];
        _Pragma("GCC unroll 9")@;
        for (size_t cd = 0; cd < 9; cd++) {
            memcpy(&task->rows[cd / 3][first + cd % 3], &sides[cd / 3][cd % 3][q], sizeof(scalar));
        }
    }
    queue->count = 0;
}
