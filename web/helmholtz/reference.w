@* The reference matrix.
We can now hand out the matrix~$R$ of any formulation, as one more operator. Its accuracy, and a
solver's, is measured on the scale
$$\sqrt{\abs{R_{ii}R_{jj}}},$$
which does not change if the basis functions are scaled. The entry itself would not do, since it may
be zero by accident. Neither would the largest entry, which on a graded mesh says nothing about the
small triangles. The MFIE's diagonal is zero if it is tested with $n\times\phi_i$, so there
${1\over2} {\it gram}_{ii}$ stands for it. In the CFIE the two parts' diagonals are added as if at
right angles, as they nearly are.
\label{scale of an entry}
@^scale of an entry@>

@(reference.h@>=
#ifndef SINGVER_REFERENCE_H
#define SINGVER_REFERENCE_H
#include "helmholtz/interaction.h"
#include "linalg/operator.h"
typedef struct {
    singver_matrix matrix;
    body shape;
    pair_plan plan;
    double *scale; /* $\sqrt{\abs{R_{ii}}}$, in the formulation's normalization */
    const six_terms *diagonal; /* without the terms that have a gradient */
    double *units; /* from unit component to that normalization */
    double error; /* the estimate for the lines that have been read so far */
    job *owner; /* if the matrix outlives the call that made it */
} reference_operator;
typedef struct {
    size_t count;
    const size_t *which;
    const bool *is_wanted; /* for each place in a line; |NULL| if all are */
    scalar *entries;
} line_request;
double diagonal_size(const six_terms *weights, const six_terms *diagonal);
double size_on_loops(six_terms weights, const six_terms *diagonal);
reference_operator *make_reference(job *work, const body *shape, formulation form, double accuracy,
                                   bool by_columns);
singver_status reference_lines(reference_operator *self, line_request asked, singver_error *error);
#endif

@ Here is the scale of an unknown, squared. A current that runs in a loop has no charge, and feels
only what is left of it without the scalar term.

@c
#include "helmholtz/reference.h"
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
@;
double diagonal_size(const six_terms *weights, const six_terms *diagonal)
{
    const scalar *w = weights->of, *value = diagonal->of;
    return hypot(cabs(w[VECTOR_TERM] * value[VECTOR_TERM] + w[SCALAR_TERM] * value[SCALAR_TERM]),
                 fmax(cabs(w[GRAM_TERM] + w[CROSS_TERM]), cabs(w[TURNED_TERM] + w[CURL_TERM]) / 2) *
                     creal(value[GRAM_TERM]));
}
@#
double size_on_loops(six_terms weights, const six_terms *diagonal)
{
    weights.of[SCALAR_TERM] = 0;
    return diagonal_size(&weights, diagonal);
}

@ Lines may be asked for in any selection, and the more at once the better. A line needs two
triangles, but a triangle serves three lines; so a compact patch of the surface costs a third as
much as the same number of scattered lines. We first note which halves of the lines lie on each
triangle, and which triangles have a place that is wanted.
\label{reference lines}

@c
typedef struct {
    uint32_t latest; /* 1 more than the last half that lies here; 0 if none does */
    bool is_wanted, has_other_lines;
} triangle_use;
typedef struct {
    uint32_t previous[2]; /* for each half, like |latest| */
    pthread_mutex_t lock;
    bool is_begun;
} line_use;
typedef struct {
    reference_operator *self;
    line_request asked;
    triangle_use *triangles;
    line_use *lines;
} line_work;
@#
static void note_uses(const line_work *task, bool *is_asked)
{
    const singver_mesh *mesh = task->self->shape.mesh;
    for (size_t half = 0; half < 2 * task->asked.count; half++) {
        const size_t i = task->asked.which[half / 2];
        triangle_use *use = &task->triangles[mesh->sides[2 * i + half % 2] / 3];
        task->lines[half / 2].previous[half % 2] = use->latest;
        use->latest = (uint32_t)half + 1;
        is_asked[i] = true;
    }
    for (size_t half = 0; half < 2 * mesh->count.unknowns; half++) {
        triangle_use *use = &task->triangles[mesh->sides[half] / 3];
        use->is_wanted |=
            task->asked.is_wanted == NULL || task->asked.is_wanted[half / 2] || is_asked[half / 2];
        use->has_other_lines |= !is_asked[half / 2];
    }
}

@ The EFIE is symmetric, and that can halve the work. Call a triangle {\it inner\/} if all its
unknowns are among the lines. A pair of inner triangles adds to the square block in which those
lines cross their own places, and to nothing else; and its mirror image adds the transpose. So we
take one of the two twice over and the other not at all, and at the end replace the block $B$ by
$(B+B^T)/2$. The MFIE has no such symmetry.
@^symmetry@>

@c
static void count_copies(const line_work *task, size_t own, uint8_t *copies, scalar *sides)
{
    const size_t total = task->self->shape.mesh->count.triangles;
    const bool is_halved =
        task->self->plan.form.kind == SINGVER_EFIE && !task->triangles[own].has_other_lines;
    for (size_t t = 0; t < total; t++) {
        const triangle_use *use = &task->triangles[t];
        const bool is_mirrored = is_halved && t != own && !use->has_other_lines;
        const bool had_terms = copies[t] > 0;
        copies[t] = !use->is_wanted ? 0 : !is_mirrored ? 1 : t > own ? 2 : 0;
        for (size_t c = 0; had_terms && copies[t] == 0 && c < 3; c++) {
            memset(&sides[3 * (c * total + t)], 0, 3 * sizeof *sides);
        }
    }
}

@ We go through the block in tiles, so that its columns stay in the cache.

@c
static void symmetrize(line_request asked, size_t n)
{
    enum { TILE = 32 };
    _Pragma("omp parallel for schedule(dynamic)")@;
    for (size_t first = 0; first < asked.count; first += TILE) {
        const size_t end = smaller(first + TILE, asked.count);
        for (size_t b = first; b < asked.count; b++) {
            for (size_t a = first; a < smaller(b, end); a++) {
                scalar *one = &asked.entries[a * n + asked.which[b]];
                scalar *other = &asked.entries[b * n + asked.which[a]];
                *one = *other = (*one + *other) / 2;
            }
        }
    }
}

@ A triangle's terms are added to the lines that have a half on it. Each line gets just two
contributions, and $a+b=b+a$ even in floating point. So the result does not depend on the order in
which the threads arrive, provided that the compiler does not fuse a product with the sum. That is
why the units are applied afterward, by whichever comes second.

@c
static void add_half(const line_work *task, size_t half, const scalar *terms)
{
    typedef double both_parts @[__attribute__((vector_size(16), aligned(8), may_alias))@];
    const reference_operator *self = task->self;
    const uint32_t *sides = self->shape.mesh->sides, *plus = sides + half % 2;
    const uint32_t *other = sides + 1 - half % 2;
    const size_t n = self->matrix.rows, i = task->asked.which[half / 2];
    const both_parts *row = (const both_parts *)terms +
                            3 * self->shape.mesh->count.triangles * (plus[2 * i] % 3);
    const double *units = self->units;
    const both_parts unit = {units[i], self->plan.form.is_conjugate ? -units[i] : units[i]};
    both_parts *line = (both_parts *)task->asked.entries + half / 2 * n;
    line_use *use = &task->lines[half / 2];
    pthread_mutex_lock(&use->lock);
    const bool is_second = use->is_begun;
    for (size_t j = 0; !is_second && j < n; j++) {
        line[j] = row[plus[2 * j]] - row[other[2 * j]];
    }
    for (size_t j = 0; is_second && j < n; j++) {
        line[j] = unit * units[j] * (line[j] + (row[plus[2 * j]] - row[other[2 * j]]));
    }
    use->is_begun = true;
    pthread_mutex_unlock(&use->lock);
}

@ The threads take triangles as they become free. Each returns the largest error that it has met, or
$-1$ if it could not get memory.

@c
static double share_triangles(const line_work *task)
{
    const size_t total = task->self->shape.mesh->count.triangles;
    scalar *sides = calloc(9 * total, sizeof *sides);
    uint8_t *copies = calloc(total, sizeof *copies);
    const bool has_room = sides != NULL && copies != NULL;
    double worst = 0;
    _Pragma("omp for schedule(dynamic)")@;
    for (size_t own = 0; own < total; own++) {
        if (has_room && task->triangles[own].latest > 0) {
            count_copies(task, own, copies, sides);
            worst = fmax(worst, interact(&task->self->plan, own, copies, sides));
            for (size_t next = task->triangles[own].latest; next-- > 0;
                 next = task->lines[next / 2].previous[next % 2]) {
                add_half(task, next, sides);
            }
        }
    }
    free(copies);
    free(sides);
    return has_room ? worst : -1;
}

@ Here is the whole of it. A place that is not wanted is left with a number that means nothing.

@c
singver_status reference_lines(reference_operator *self, line_request asked, singver_error *error)
{
    const singver_mesh_counts count = self->shape.mesh->count;
    const line_work task = {self, asked, calloc(count.triangles, sizeof *task.triangles),
                            calloc(asked.count, sizeof *task.lines)};
    bool *is_asked = calloc(count.unknowns, sizeof *is_asked);
    bool has_room = task.triangles != NULL && task.lines != NULL && is_asked != NULL;
    if (has_room) {
        @<Have the threads fill the lines@>@;
    }
    if (has_room && self->plan.form.kind == SINGVER_EFIE) {
        symmetrize(asked, count.unknowns);
    }
    free(is_asked);
    free(task.lines);
    free(task.triangles);
    return has_room ? SINGVER_OK : refuse_no_memory(error);
}

@ Each line has a lock of its own, so threads seldom wait.

@<Have the threads fill the lines@>=
double worst = 0;
note_uses(&task, is_asked);
for (size_t k = 0; k < asked.count; k++) {
    pthread_mutex_init(&task.lines[k].lock, NULL);
}
_Pragma("omp parallel reduction(max : worst) reduction(&& : has_room)")@;
{
    const double own = share_triangles(&task);
    worst = fmax(worst, own);
    has_room = own >= 0;
}
for (size_t k = 0; k < asked.count; k++) {
    pthread_mutex_destroy(&task.lines[k].lock);
}
self->error = fmax(self->error, worst);

@ As an operator, the reference is asked for adjacent lines.

@c
static singver_status fill_lines(const singver_matrix *matrix, size_t first, size_t count,
                                 double *lines, singver_error *error)
{
    size_t *which = calloc(count, sizeof *which);
    if (which == NULL) {
        return refuse_no_memory(error);
    }
    for (size_t k = 0; k < count; k++) {
        which[k] = first + k;
    }
    scalar *entries = (scalar *)lines;
    const line_request asked = {count, which, NULL, entries};
    const singver_status status = reference_lines(matrix->state, asked, error);
    free(which);
    return status;
}

@ To begin, we need the diagonal, though only as a scale. Six digits of the moments leave enough of
it even where its four pairs nearly cancel, at a sharp fold. If the lines are columns, the triangle
that we take against the rest is the trial triangle.

@c
reference_operator *make_reference(job *work, const body *shape, formulation form, double accuracy,
                                   bool by_columns)
{
    const size_t n = shape->mesh->count.unknowns;
    const six_terms weights = weights_of(&form);
    reference_operator *self = NEW(work, reference_operator, 1);
    *self = @[(reference_operator){@[.shape@] = *shape, @[.scale@] = NEW(work, double, n),
                                   @[.units@] = NEW(work, double, n)}@];
    self->matrix = @[(singver_matrix){@[.rows@] = n, @[.columns@] = n, @[.is_complex@] = true,
        @[.by_columns@] = by_columns, @[.prefers_large_blocks@] = true, @[.fill@] = fill_lines,
        @[.state@] = self}@];
    self->diagonal = terms_of_diagonal(work, shape, form.wavenumber, work->limit->six_digits);
    for (size_t i = 0; i < n; i++) {
        self->scale[i] = sqrt(diagonal_size(&weights, &self->diagonal[i]));
    }
    self->plan = plan_pairs(work, &self->shape, form, accuracy, by_columns != form.is_transposed,
                            self->scale);
    @<Bring the scale to the formulation's normalization@>@;
    return self;
}

@ Its square must be an ordinary number.

@<Bring the scale to the formulation's normalization@>=
for (size_t i = 0; i < n; i++) {
    self->units[i] = form.is_flux ? 1 / side_length(shape->mesh, shape->mesh->sides[2 * i]) : 1;
    self->scale[i] *= self->units[i];
    if (!isnormal(self->scale[i] * self->scale[i])) {
        job_fail(work, SINGVER_BAD_INPUT, "the entries would overflow or vanish; choose other "
                 "units, or constants nearer to 1");
    }
}

@ A caller of the library gets a matrix that owns its job, and in that a copy of the mesh.

@c
static void release_owner(void *state)
{
    (void)job_end(((reference_operator *)state)->owner);
}
@#
static singver_matrix *lasting_reference(job *work, const singver_equation *equation,
                                         const singver_mesh *mesh)
{
    require_directions(work, mesh);
    const body shape = make_body(work, mesh);
    require_suitable(work, &shape, &equation->form);
    reference_operator *self = make_reference(work, &shape, equation->form,
        equation->accuracy > 0 ? equation->accuracy : USUAL_ACCURACY, false);
    singver_matrix *matrix = NULL;
    self->shape.mesh = mesh_copy(work, mesh);
    job_require(work, matrix_new(&matrix, &self->matrix, work->error));
    self->owner = work;
    matrix->release = release_owner;
    return matrix;
}
@#
singver_status singver_equation_matrix(singver_matrix **matrix, const singver_equation *equation,
                                       const singver_mesh *mesh, singver_error *error)
{
    job *const work = job_new(error);
    *matrix = NULL;
    if (work != NULL) {
        if (setjmp(work->escape) == 0) {
            *matrix = lasting_reference(work, equation, mesh);
            return SINGVER_OK;
        }
    }
    return job_end(work);
}
@#
double singver_matrix_estimated_error(const singver_matrix *matrix)
{
    return matrix->fill == fill_lines ? ((const reference_operator *)matrix->state)->error : NAN;
}
