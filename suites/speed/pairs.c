/* Usage: pairs MESH WAVENUMBER
 * Times the reference's pairs of triangles beside their peers, on one core, for the EFIE at eight
 * digits.  Each line of output is a name, singver's seconds, the peer's, and one more number. */
#include "helmholtz/reference.h"
#include "support/regions.h"

#include <gsl/gsl_math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

/* Rivals take turns, and each is credited with its best round, so that a busy machine favours
 * neither. */
enum { ROUNDS = 9, TIMED_TRIANGLES = 16, HIGHEST_TEXTBOOK_ORDER = 20 };

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static size_t timed_triangle(const body *shape, size_t k)
{
    return (2 * k + 1) * shape->mesh->count.triangles / (2 * (size_t)TIMED_TRIANGLES + 1);
}

/* ---- Far pairs, against a bare loop ---- */

enum { BARE_SETS = 32, BARE_REPEATS = 4000 };

typedef struct {
    in_lanes *squares;
    complex_lanes *waves;
} bare_task;

static void bare_loop(const bare_task *task)
{
    for (size_t set = 0; set < BARE_SETS; set++) {
        in_lanes r;
        EACH_LANE
        {
            r[q] = sqrt(task->squares[set][q]);
            task->waves[set].real[q] = cos(r[q]);
        }
        EACH_LANE
        {
            task->waves[set].imaginary[q] = sin(r[q]);
        }
    }
}

FOR_EACH_PROCESSOR(bare_loop, bare_task)

static double time_bare_value(processor chosen)
{
    static in_lanes squares[BARE_SETS];
    static complex_lanes waves[BARE_SETS];
    for (size_t k = 0; k < (size_t)BARE_SETS * LANE_COUNT; k++) {
        squares[k / LANE_COUNT][k % LANE_COUNT] = 1 + 0.2 * (double)k;
    }
    const double start = now();
    for (int repeat = 0; repeat < BARE_REPEATS; repeat++) {
        bare_loop_on(chosen, &(bare_task){squares, waves});
        __asm__ volatile("" : : "r"(waves) : "memory"); /* or the loop could be dropped */
    }
    return (now() - start) / (BARE_REPEATS * BARE_SETS * LANE_COUNT);
}

/* Zero if the pair is too near for a batch. */
static size_t points_facing(const pair_plan *plan, size_t own, size_t other)
{
    const facet *facets = plan->shape->facets;
    const double distance =
        magnitude(minus(facets[own].centre, facets[other].centre)) - facets[other].radius;
    for (size_t k = 0; k < BATCH_ORDERS; k++) {
        if (distance >= plan->balls[own / LANE_COUNT].beyond[k][own % LANE_COUNT]) {
            return plan->shape->rules[LOWEST_ORDER + k].count;
        }
    }
    return 0;
}

/* The time includes choosing the rules, and all the way from the corners to the nine terms. */
static void time_far_pairs(job *work, const pair_plan *plan)
{
    const size_t total = plan->shape->mesh->count.triangles;
    uint8_t *copies = NEW(work, uint8_t, TIMED_TRIANGLES * total);
    scalar *sides = NEW(work, scalar, 9 * total);
    double values = 0, pairs = 0, ours = INFINITY, bare = INFINITY;
    for (size_t k = 0; k < TIMED_TRIANGLES * total; k++) {
        const size_t s = timed_triangle(plan->shape, k / total), t = k % total;
        const size_t count = points_facing(plan, s, t) * points_facing(plan, t, s);
        values += (double)count;
        pairs += copies[k] = count > 0;
    }
    for (int round = 0; round < ROUNDS; round++) {
        const double start = now();
        for (size_t k = 0; k < TIMED_TRIANGLES; k++) {
            interact(plan, timed_triangle(plan->shape, k), copies + k * total, sides);
        }
        ours = fmin(ours, (now() - start) / values);
        bare = fmin(bare, time_bare_value(plan->shape->chosen));
    }
    printf("far %g %g %g\n", ours, bare, values / pairs);
}

/* ---- Touching pairs, against Sauter and Schwab's rules ---- */

typedef struct {
    size_t count;
    region *points; /* with xi multiplied in, and the whole weight as the Jacobian */
} textbook_rule;

/* As in a solver, the rule is tabulated once, with one order in all four directions. */
static textbook_rule tabulate_rule(job *work, size_t shared, size_t order)
{
    double at[HIGHEST_TEXTBOOK_ORDER], weights[HIGHEST_TEXTBOOK_ORDER];
    const size_t total = order * order * order * order;
    textbook_rule rule = {0, NEW(work, region, 6 * total)};
    gauss_legendre(work, order, at, weights);
    for (size_t index = 0; index < total; index++) {
        double u[4], weight = 4;
        for (size_t k = 0, rest = index; k < 4; k++, rest /= order) {
            u[k] = at[rest % order];
            weight *= weights[rest % order];
        }
        region found[6];
        const size_t count = regions_at(shared, u[1], u[2], u[3], found);
        for (const region *r = found; r < found + count; r++) {
            rule.points[rule.count++] = (region){{u[0] * r->x[0], u[0] * r->x[1]},
                                                 {u[0] * r->y[0], u[0] * r->y[1]},
                                                 weight * u[0] * u[0] * u[0] * r->jacobian};
        }
    }
    return rule;
}

typedef struct {
    size_t triangles[2];
    vector3 corners[2][3];
    moment_request asked;
    pair_moments right;
} touching_pair;

static vector3 coordinates(const double at[2])
{
    return (vector3){{1 - at[0], at[0] - at[1], at[1]}};
}

static vector3 point_in(const vector3 corners[3], vector3 at)
{
    return along(along(times(at.x[0], corners[0]), at.x[1], corners[1]), at.x[2], corners[2]);
}

/* The moments are in the order of the pair's corners. */
static void apply_textbook(const textbook_rule *rule, const touching_pair *pair, scalar sums[3][3])
{
    const double k = creal(pair->asked.wavenumber);
    for (const region *point = rule->points; point < rule->points + rule->count; point++) {
        const vector3 lambda = coordinates(point->x), mu = coordinates(point->y);
        const double r =
            magnitude(minus(point_in(pair->corners[0], lambda), point_in(pair->corners[1], mu)));
        const double size = point->jacobian / (4 * M_PI * r);
        const scalar g = size * cos(k * r) + I * (size * sin(k * r));
#pragma GCC unroll 9
        for (size_t ab = 0; ab < 9; ab++) {
            sums[ab / 3][ab % 3] += lambda.x[ab / 3] * mu.x[ab % 3] * g;
        }
    }
}

static size_t corner_at(const body *shape, size_t t, vector3 place)
{
    size_t c = 0;
    while (c < 2 && magnitude(minus(side_point(shape->mesh, 3 * t + c, 0), place)) > 0) {
        c++;
    }
    return c;
}

/* The sum of the moments' errors, over the tolerance. */
static double textbook_error(const body *shape, const textbook_rule *rule,
                             const touching_pair *pair)
{
    scalar sums[3][3] = {{0}};
    double error = 0;
    apply_textbook(rule, pair, sums);
    for (size_t ab = 0; ab < 9; ab++) {
        const size_t a = corner_at(shape, pair->triangles[0], pair->corners[0][ab / 3]);
        const size_t b = corner_at(shape, pair->triangles[1], pair->corners[1][ab % 3]);
        error += cabs(sums[ab / 3][ab % 3] - pair->right.mean[0][a][b]);
    }
    return error / pair->asked.tolerance.value;
}

static double our_error(const body *shape, const touching_pair *pair)
{
    const pair_moments found =
        moments_of_pair(shape, pair->triangles[0], pair->triangles[1], pair->asked);
    double error = 0;
    for (size_t ab = 0; ab < 9; ab++) {
        error += cabs(found.mean[0][ab / 3][ab % 3] - pair->right.mean[0][ab / 3][ab % 3]);
    }
    return error / pair->asked.tolerance.value;
}

/* Each pair gets the tolerance that it has in the matrix. */
static size_t list_pairs(const pair_plan *plan, size_t shared, touching_pair *pairs, size_t room)
{
    const body *shape = plan->shape;
    size_t count = 0;
    for (size_t k = 0; k < TIMED_TRIANGLES * shape->mesh->count.triangles && count < room; k++) {
        const size_t s = timed_triangle(shape, k % TIMED_TRIANGLES), t = k / TIMED_TRIANGLES;
        touching_pair *pair = &pairs[count];
        if (shared_corners_first(shape->mesh, s, t, pair->corners) == shared) {
            const double tolerance =
                plan->accuracy / (4 * plan->leverage[s].value * plan->leverage[t].value);
            moment_request asked = {plan->form.wavenumber, VALUE_ALONE, {tolerance, INFINITY}, 0};
            pair->triangles[0] = s;
            pair->triangles[1] = t;
            pair->asked = asked;
            asked.tolerance.value *= 1e-4;
            pair->right = moments_of_pair(shape, s, t, asked);
            count++;
        }
    }
    return count;
}

/* The textbook is given, for each pair, the lowest order that meets the tolerance. */
static void time_touching_pairs(job *work, const pair_plan *plan, size_t shared)
{
    enum { MOST_PAIRS = 16 * TIMED_TRIANGLES };
    const size_t mark = job_mark(work);
    touching_pair *pairs = NEW(work, touching_pair, MOST_PAIRS);
    const size_t count = list_pairs(plan, shared, pairs, MOST_PAIRS);
    textbook_rule rules[HIGHEST_TEXTBOOK_ORDER + 1] = {{0}};
    size_t orders[MOST_PAIRS] = {0};
    double mean_order = 0, ours = INFINITY, theirs = INFINITY, worst = 0;
    for (size_t k = 0; k < count; k++) {
        do {
            if (++orders[k] > HIGHEST_TEXTBOOK_ORDER) {
                job_fail(work, SINGVER_BAD_INPUT, "the textbook's rules disagree with singver");
            }
            if (rules[orders[k]].count == 0) {
                rules[orders[k]] = tabulate_rule(work, shared, orders[k]);
            }
        } while (!(textbook_error(plan->shape, &rules[orders[k]], &pairs[k]) <= 1));
        mean_order += (double)orders[k] / (double)count;
    }
    for (int round = 0; round < ROUNDS; round++) {
        const double start = now();
        for (size_t k = 0; k < count; k++) {
            worst = fmax(worst, our_error(plan->shape, &pairs[k]));
        }
        const double middle = now();
        for (size_t k = 0; k < count; k++) {
            worst = fmax(worst, textbook_error(plan->shape, &rules[orders[k]], &pairs[k]));
        }
        ours = fmin(ours, (middle - start) / (double)count);
        theirs = fmin(theirs, (now() - middle) / (double)count);
    }
    if (worst > 1) {
        job_fail(work, SINGVER_BAD_INPUT, "singver misses its tolerance %g-fold", worst);
    }
    printf("%s %g %g %g\n", singver_class_name((singver_class)(3 - shared)), ours, theirs,
           mean_order);
    job_rewind(work, mark, NULL, 0);
}

static void time_pairs(job *work, const char *path, double wavenumber)
{
    singver_mesh *read = NULL;
    job_require(work, singver_mesh_read(&read, path, work->error));
    const singver_mesh *mesh = mesh_copy(work, read);
    singver_mesh_free(read);
    const body shape = make_body(work, mesh);
    const pair_plan *plan =
        &make_reference(work, &shape, usual_formulation(SINGVER_EFIE, wavenumber), USUAL_ACCURACY,
                        false)
             ->plan;
    time_far_pairs(work, plan);
    for (size_t shared = 3; shared > 0; shared--) {
        time_touching_pairs(work, plan, shared);
    }
}

int main(int argc, char **argv)
{
    static singver_error error = {.message = "usage: pairs MESH WAVENUMBER"};
    job *const work = argc == 3 ? job_new(&error) : NULL;
    if (work != NULL) {
        if (setjmp(work->escape) == 0) {
            time_pairs(work, argv[1], strtod(argv[2], NULL));
        }
    }
    if (job_end(work) != SINGVER_OK) {
        (void)fprintf(stderr, "%s\n", error.message);
        return EXIT_FAILURE;
    }
    return EXIT_SUCCESS;
}
