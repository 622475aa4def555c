@* Repairs.
``Your entries are off by 25 percent'' is true and of little help. A diagnosis says more, and so it
can be false, which is worse than saying nothing. Our safeguard is that a diagnosis must come with a
{\it repair\/}, a way to undo the fault that it alleges. Either it supplies another model, which the
matrix should match, or it {\it strikes out\/} some entries, and the others should match the
reference. This chapter measures what a repair leaves, in every entry.
@^diagnosis@>
@^repair@>

@(repair.h@>=
#ifndef SINGVER_REPAIR_H
#define SINGVER_REPAIR_H
#include "verdict/comparison.h"
#include "verdict/findings.h"
enum { TOLERANCES = 3 };
typedef struct {
    double tolerance, nearest; /* an entry is wrong if its error is larger; their least distance */
    size_t total, *counts; /* of wrong entries: in all, and in each row and then each column */
} wrong_entries;
typedef struct {
    const comparison *both;
    factors reference;
    wrong_entries marked[TOLERANCES];
    double *errors, *right, *found; /* lengths of each row and then each column */
    suspect_list entries; /* the worst, by their absolute errors */
} error_map;
typedef struct repair {
    finding said;
    factors model;
    bool @[(*strikes)@](const struct repair *self, const singver_mesh *mesh, size_t i, size_t j);
    const bool *lines;
    double bound, clear_of; /* for |strikes|; what is left must stand clear of this size */
    double change; /* the relative change in a constant */
    bool is_sampled; /* it was tested on the sample, and can be tested no further */
    bool is_first; /* no finer level has been repaired */
    double gain; /* by how much a sampled repair must beat the best constants */
    misfit left;
    suspect_list suspects;
} repair;
double unknown_distance(const singver_mesh *mesh, size_t i, size_t j);
error_map map_errors(job *work, const comparison *both);
misfit what_is_left(job *work, const error_map *map, const repair *fix, double give_up);
#endif

@ The distance of two unknowns is that of the midpoints of their edges, or zero if they have a
triangle in common. The model is expanded a few lines at a time, beside the solver's.

@d PANEL 32

@c
#include "verdict/repair.h"
#include "singular/statistics.h"
@;
double unknown_distance(const singver_mesh *mesh, size_t i, size_t j)
{
    const uint32_t *a = mesh->sides + 2 * i, *b = mesh->sides + 2 * j;
    return a[0] / 3 == b[0] / 3 || a[0] / 3 == b[1] / 3 || a[1] / 3 == b[0] / 3 ||
                   a[1] / 3 == b[1] / 3
               ? 0
               : magnitude(minus(side_midpoint(mesh, a[0]), side_midpoint(mesh, b[0])));
}
@#
static dense read_panel(job *work, const singver_matrix *a, factors form, size_t first,
                        dense *model)
{
    size_t which[PANEL];
    const size_t count = smaller(PANEL, a->rows - first);
    for (size_t k = 0; k < count; k++) {
        which[k] = first + k;
    }
    *model = factored_lines(work, form, a->by_columns, which, count);
    return operator_lines(work, a, which, count);
}
@#
static double square_of(scalar z)
{
    return creal(z) * creal(z) + cimag(z) * cimag(z);
}

@ One pass maps the error against the reference. Which entries are wrong depends on the background,
which we do not know, so we mark them at three tolerances: rounding, and two fractions of the worst
error. If the reference leaves nothing, the map shows the quadrature error instead.

@c
error_map map_errors(job *work, const comparison *both)
{
    const size_t n = both->matrix->rows;
    const double error = both->adjusted.size, gap = work->limit->gap;
    const double tolerances[TOLERANCES] = {0, error / gap / gap / gap, error / gap};
    error_map map = {0};
    map.both = both;
    map.reference =
        model_factors(work, error > both->rounding ? &both->reference : &both->perfect, NULL, n);
    map.errors = NEW(work, double, 6 * n);
    map.right = map.errors + 2 * n;
    map.found = map.errors + 4 * n;
    for (size_t t = 0; t < TOLERANCES; t++) {
        map.marked[t] = @[(wrong_entries){fmax(both->rounding, tolerances[t]), INFINITY, 0,
                                        NEW(work, size_t, 2 * n)}@];
    }
    for (size_t first = 0; first < n && both->raw.size > both->rounding; first += PANEL) {
        @<Add a panel of lines to the map@>@;
    }
    for (size_t k = 0; k < 6 * n; k++) {
        map.errors[k] = sqrt(map.errors[k]);
    }
    return map;
}

@ Sizes are fractions of the largest exact entry.

@<Add a panel of lines to the map@>=
const size_t mark = job_mark(work);
dense model;
const dense lines = read_panel(work, both->matrix, map.reference, first, &model);
job_report(work, "diagnosing", (double)first / (double)n);
const double unit = 1 / both->largest;
for (size_t line = first, k = 0; line < first + lines.columns; line++) {
    for (size_t p = 0; p < n; p++, k++) {
        const size_t i = both->matrix->by_columns ? p : line, j = line + p - i;
        const scalar found = unit * dense_get(lines, k, 0), right = unit * dense_get(model, k, 0);
        const double squares[] = {square_of(found - right), square_of(right), square_of(found)},
                     size = sqrt(squares[0]);
        for (size_t t = 0; t < 3; t++) {
            map.errors[2 * n * t + i] += squares[t];
            map.errors[2 * n * t + n + j] += squares[t];
        }
        @<Mark entry $(i,j)$ if it is wrong@>@;
    }
}
job_rewind(work, mark, NULL, 0);

@ The list of the worst entries is searched only for one that belongs in it.

@<Mark entry $(i,j)$ if it is wrong@>=
for (wrong_entries *set = map.marked; set < map.marked + TOLERANCES && size > set->tolerance;
     set++) {
    set->total++;
    set->counts[i]++;
    set->counts[n + j]++;
    if (set->nearest > 0) {
        set->nearest = fmin(set->nearest, unknown_distance(both->posed.mesh, i, j));
    }
}
if (size > map.entries.items[MOST_SUSPECTS - 1].relative_error) {
    accuse(&map.entries, SINGVER_WRONG_ENTRY, i + 1, j + 1, size);
}

@ A repair strikes out entries by their place, or for isolated entries by their size.

@c
static bool is_struck(const comparison *both, const repair *fix, size_t i, size_t j, double square)
{
    return fix->strikes != NULL ? fix->strikes(fix, both->posed.mesh, i, j)
                                : fix->clear_of > 0 && square > fix->clear_of * fix->clear_of;
}

@ What a repair leaves is measured against the largest entry of its own model, since the solver's
matrix may be a million times too large and still be good to nine digits. Most hypotheses are wrong,
and show it at once; so we |give_up| at the first entry that is too large.

@c
misfit what_is_left(job *work, const error_map *map, const repair *fix, double give_up)
{
    const comparison *both = map->both;
    const size_t n = both->matrix->rows, mark = job_mark(work);
    @<Let |block| be the model on the sample, and |scale| the reciprocal of its size@>@;
    double square = isnormal(scale) ? 0 : INFINITY;
    const size_t inner = job_mark(work);
    for (size_t first = 0; first < n && square <= give_up * give_up; first += PANEL) {
        dense model;
        const dense lines = read_panel(work, both->matrix, fix->model, first, &model);
        for (size_t k = 0; k < n * lines.columns; k++) {
            const double here =
                square_of((dense_get(lines, k, 0) - dense_get(model, k, 0)) * scale);
            if (!(here <= square)) {
                const size_t place[2] = {first + k / n, k % n}, turn = both->matrix->by_columns;
                square = is_struck(both, fix, place[turn], place[1 - turn], here) ? square
                         : isnan(here) ? INFINITY : here;
            }
        }
        job_rewind(work, inner, NULL, 0);
    }
    @<Find the |typical| error that is left in the sample@>@;
    return excuse(work, both, sqrt(square), typical);
}

@ One huge column must not make all the rest look clean. So a model is taken to be larger than the
exact matrix only as far as its typical entry is.

@<Let |block| be the model on the sample, and |scale| the reciprocal of its size@>=
const size_t m = both->sample.count, *chosen = both->sample.unknowns;
const factors part = {dense_rows(work, fix->model.left, chosen, m), fix->model.core,
                      dense_rows(work, fix->model.right, chosen, m)};
const dense block = expand(work, part);
const double growth =
    typical_size(work, block) /
        typical_size(work, model_block(work, &both->sample, &both->reference));
const double scale = 1 / fmin(largest_entry(work, fix->model, NULL),
                              work->limit->gap * growth * both->largest);

@ Entries that are struck out have no say in whether the rest is dense.

@<Find the |typical| error that is left in the sample@>=
const dense rest = dense_sum(work, both->sample.entries, -1, block);
size_t kept = 0;
for (size_t k = 0; k < m * m; k++) {
    const scalar error = scale * dense_get(rest, k, 0);
    dense_set(rest, kept, 0, error);
    kept += !is_struck(both, fix, chosen[k % m], chosen[k / m], square_of(error));
}
const double typical = typical_size(work, @[(dense){kept, 1, true, rest.data}@]);
job_rewind(work, mark, NULL, 0);
