@* Measuring one level. We can now take a user's system $(A,b,u^n)$ from the files to the numbers. A
|measured_level| is one level of a ladder with all that is known about it. It is {\it opened\/} by
the first pass, and {\it measured\/} once a cut has been chosen. Beside each metric goes its {\it
floor}, the value that rounding alone could give it.
@^level@>

@(level.h@>=
#ifndef SINGVER_LEVEL_H
#define SINGVER_LEVEL_H
#include "paper/closest.h"
#include "paper/errors.h"
#include "singular/rank.h"
#include "singular/suspects.h"
typedef enum { NO_DEFECT, BAD_ENTRY, BAD_RHS, BAD_EXACT, ZERO_MATRIX, OVERFLOWS } defect_kind;
typedef struct {
    linear_system system;
    analysis found; /* of $A$ without its constraints */
    defect_kind defect; /* why nothing can be measured */
    dense kept, raw_truncation; /* 0 for each constraint and 1 for the other rows; $\tau$ */
    dense truncation, constrained_error; /* what the other rows must make up, and $e$ in those */
    double norm, size, vector_resolution; /* $\norm A_\infty$ and $\maxnorm{u^n}$ */
    double truncation_unit; /* by which $\tau/\norm A_\infty$ has been multiplied */
    index_list empty[2]; /* the rows and the columns that hold only zeros */
    bool has_unmet_row; /* one of those rows has an entry of $b$ that is not zero */
    const char *coarsest_precision; /* of $A$ and $b$ */
    approximation cut;
    correction closest;
    bool is_full, is_only_bounded; /* the whole matrix was factored; it was too large to be */
    double floors[SINGVER_METRIC_COUNT];
    suspect_search suspects;
    singver_measures measures;
} measured_level;
void note_precision(job *work, measured_level *level, bool is_declared_single);
void open_level(job *work, measured_level *level);
void measure_at_cut(job *work, measured_level *level, approximation cut);
void find_empty_lines(job *work, measured_level *level);
bool can_factor_fully(const singver_matrix *a);
void require_nonzero_term(job *work, singular_terms terms, size_t rank);
void measure_in_full(job *work, measured_level *level, size_t rank, double tolerance);
#endif

@ The precision is read off the numbers as they came, before any change of scale.

@c
#include "singular/level.h"
#include "singular/statistics.h"
@;
void note_precision(job *work, measured_level *level, bool is_declared_single)
{
    const linear_system *system = &level->system;
    const singver_matrix *a = system->matrix;
    const data_precision matrix = level->found.data =
        precision_of(work, sample_lines(work, a, 8), a->is_single, is_declared_single);
    level->measures.precision = precision_name(work, matrix);
    const data_precision rhs = precision_of(work, system->rhs, false, is_declared_single);
    level->coarsest_precision =
        precision_name(work, rhs.resolution > matrix.resolution ? rhs : matrix);
    level->vector_resolution =
        rhs.resolution + precision_of(work, system->exact, false, false).resolution;
}

@ The scan has found $Au^n$ on its way, so $\tau$ needs no pass of its own. Without a mesh we do not
know what power of $h$ makes $\tau$ comparable with~$e$. Dividing by $\norm A_\infty$ does the same
job, since that norm scales as $h^2$ for the EFIE, and it also removes the units.

@c
@<Set aside the rows that fix one unknown@>@;
void open_level(job *work, measured_level *level)
{
    const linear_system *system = &level->system;
    singver_measures *measures = &level->measures;
    for (size_t m = 0; m < SINGVER_METRIC_COUNT; m++) {
        measures->value[m] = measures->order[m] = NAN;
    }
    measures->rows = system->matrix->rows;
    measures->n = system->matrix->columns;
    measures->last_kept = measures->first_dropped = measures->smallest_fault = NAN;
    level->found = survey_matrix(work, system->matrix, system->exact, level->found.data);
    @<Return if the data have a defect@>@;
    level->truncation_unit = 1;
    level->size = dense_largest(system->exact);
    level->truncation = dense_sum(work, level->found.facts.product, -1, system->rhs);
    const dense truncation = level->raw_truncation = level->truncation;
    const double *row_sums = level->found.facts.row_sums;
    separate_constraints(work, level);
    level->norm = dense_largest(@[(dense){measures->rows, 1, false, level->found.facts.row_sums}@]);
    @<Measure the truncation error@>@;
}

@ Constraints that are heavier than all the other rows are left to the discretization error.

@<Measure the truncation error@>=
double largest = 0;
for (size_t i = 0; i < truncation.rows; i++) {
    if (level->found.facts.row_sums[i] > 0 || row_sums[i] <= level->norm) {
        largest = fmax(largest, cabs(dense_get(truncation, i, 0)));
    }
}
measures->value[SINGVER_TRUNCATION] = largest / level->norm;

@ A NaN is the solver's fault and not the user's, so it is noted for the verdict and not refused.
@^NaN@>

@<Return if the data have a defect@>=
level->defect = level->found.broken_row != 0                           ? BAD_ENTRY
                : !isfinite(dense_largest(system->rhs))                ? BAD_RHS
                : !isfinite(dense_largest(system->exact))              ? BAD_EXACT
                : level->found.facts.largest < DBL_MIN / DBL_EPSILON   ? ZERO_MATRIX
                : !isfinite(dense_largest(level->found.facts.product)) ? OVERFLOWS
                                                                       : NO_DEFECT;
if (level->defect == BAD_ENTRY) {
    accuse(&level->suspects.list, SINGVER_WRONG_ENTRY, level->found.broken_row,
           level->found.broken_column, INFINITY);
}
if (level->defect != NO_DEFECT) {
    return;
}

@ A Dirichlet condition is imposed by a row with nothing but its diagonal, or with a diagonal so
large that nothing else counts. Such rows are out of all proportion to the others and would spoil
every relative measure. Each fixes its unknown, $e_i=-\tau_i/A_{ii}$; we move that to the other
side, and strike out row and column.
@^Dirichlet rows@>

@<Set aside the rows that fix one unknown@>=
static void separate_constraints(job *work, measured_level *level)
{
    const singver_matrix *a = level->system.matrix;
    const survey facts = level->found.facts;
    const dense kept = dense_new(work, a->rows, 1, false);
    const dense fixed = level->constrained_error =
        dense_new(work, a->columns, 1, level->truncation.is_complex);
    size_t count = 0;
    for (size_t i = 0; a->rows == a->columns && i < a->rows; i++) {
        kept.data[i] = !(cabs(dense_get(facts.diagonal, i, 0)) >
                         (1 - work->limit->five_digits) * facts.row_sums[i]);
        count += kept.data[i] == 0;
    }
    if (count == 0 || count == a->rows) {
        return;
    }
    for (size_t i = 0; i < a->rows; i++) {
        dense_set(fixed, i, 0,
                  kept.data[i] != 0
                      ? 0
                      : -dense_get(level->truncation, i, 0) / dense_get(facts.diagonal, i, 0));
    }
    level->truncation = dense_scaled(
        work, kept, dense_sum(work, level->truncation, 1, operator_apply(work, a, AS_IS, fixed)));
    level->measures.constraint_rows = count;
    level->kept = kept;
    level->found =
        survey_matrix(work, operator_scaled(work, kept, a, kept), facts.x, level->found.data);
}

@ How large a $\tau$ could rounding explain? Relative to $\norm A_\infty\maxnorm{u^n}$, the sum
$Au^n$ loses about $\sqrt n\,\epsilon$, and each of the three inputs its resolution. Noise $N$ that
we have measured adds $Nu^n$, whose components are random sums. The discretization error may be
$\sigma_1/\sigma_r$ times larger. Last, no solver should be failed for an integral that is good to
only eleven digits.
@^rounding floor@>

@c
static void set_floors(const thresholds *limit, measured_level *level)
{
    const analysis *found = &level->found;
    const singver_measures *measures = &level->measures;
    const double noise =
        found->kind == NO_CUT ? 0 : found->model.left_out_norm / sqrt((double)measures->rows);
    const double rounding = limit->gap * (limit->gap + sqrt((double)measures->n)) * DBL_EPSILON +
                            2 * (found->data.resolution + level->vector_resolution) +
                            2 * limit->gap * noise / level->norm;
    const double condition =
        measures->last_kept > 0 ? measures->singular_values[0] / measures->last_kept : 1;
    level->floors[SINGVER_TRUNCATION] = (rounding + limit->eleven_digits) * level->size;
    level->floors[SINGVER_DISCRETIZATION] =
        (rounding * condition + limit->eleven_digits) * level->size;
    level->floors[SINGVER_RESIDUAL] = rounding + limit->nine_digits;
    level->floors[SINGVER_LEFT_OUT] = level->floors[SINGVER_ASYMMETRY] =
        (found->kind == NO_CUT ? 2 * found->floor : fmax(2 * found->floor, found->model.ceiling)) /
        found->facts.largest;
}

@ Both routes to the closest solution end here. A residual that is spread evenly, and is below a
millionth, is what an adaptive quadrature of~$b$ leaves, and we let it be.

@c
static void record(job *work, measured_level *level, const double *values, size_t count,
                   size_t rank)
{
    singver_measures *measures = &level->measures;
    measures->singular_values = values;
    measures->singular_value_count = count;
    measures->rank = rank + measures->constraint_rows;
    measures->last_kept = rank > 0 ? values[rank - 1] : NAN;
    level->closest.error = dense_sum(work, level->closest.error, 1, level->constrained_error);
    measures->value[SINGVER_DISCRETIZATION] = dense_largest(level->closest.error);
    measures->value[SINGVER_RESIDUAL] =
        dense_largest(level->closest.residual) / level->norm / (level->size > 0 ? level->size : 1);
    set_floors(work->limit, level);
    const bool has_constraints = measures->constraint_rows > 0;
    const evidence all = {&level->found,
                          level->cut,
                          has_constraints ? dense_scaled(work, level->kept, level->system.rhs)
                                          : level->system.rhs,
                          has_constraints ? dense_scaled(work, level->kept, level->raw_truncation)
                                          : level->truncation,
                          level->closest.residual,
                          level->floors[SINGVER_RESIDUAL] * level->norm * level->size,
                          level->is_full || level->is_only_bounded};
    level->suspects = find_suspects(work, &all);
    @<Accuse a constraint that the exact solution breaks@>@;
    level->floors[SINGVER_RESIDUAL] += level->suspects.has_spike ? 0 : work->limit->six_digits;
    measures->value[SINGVER_ASYMMETRY] = level->suspects.asymmetry / level->found.facts.largest;
    for (size_t m = 0; m < SINGVER_METRIC_COUNT; m++) {
        measures->is_rounding[m] = measures->value[m] <= level->floors[m];
    }
}

@ The worst is named if it accounts for a good part of the error.

@<Accuse a constraint that the exact solution breaks@>=
const size_t worst = dense_largest_at(level->constrained_error);
const scalar breach = dense_get(level->constrained_error, worst, 0);
const double zero = work->limit->six_digits * level->size;
if (cabs(breach) > fmax(work->limit->large * measures->value[SINGVER_DISCRETIZATION], zero)) {
    accuse(&level->suspects.list, SINGVER_WRONG_ROW_OR_RHS, worst + 1, 0,
           relative_error(dense_get(level->system.exact, worst, 0) + breach, breach, zero,
                          level->size));
}

@ With a cut, the kept terms are a factored form. The cut is clear if the last of them stands well
above all that is left out. If the next singular value was not computed, the Frobenius norm of that
part bounds it.

@c
void measure_at_cut(job *work, measured_level *level, approximation cut)
{
    const singular_terms terms = cut.terms;
    const size_t rank = cut.rank;
    const factors form = factors_of_terms(work, terms, rank);
    singver_measures *measures = &level->measures;
    level->cut = cut;
    level->closest = closest_of_factors(work, form, rank, level->truncation);
    const double next = rank < terms.count ? terms.values[rank] : 0;
    const bool is_known = terms.count == smaller(measures->rows, measures->n) ||
                          terms.count > rank + MOST_OUTLIER_LINES || rank < level->found.model.rank;
    measures->first_dropped = is_known ? next : cut.left_out_norm;
    const double wide = work->limit->wide_gap,
                 gap = level->found.kind == CUT_AT_FLOOR ? wide : work->limit->gap;
    measures->rank_is_clear = rank == 0 ||
                              terms.values[rank - 1] >= wide * measures->first_dropped ||
                              term_size(terms, rank - 1) >= gap * cut.left_out;
    measures->rank_is_clear = measures->rank_is_clear && !level->is_only_bounded;
    measures->value[SINGVER_LEFT_OUT] = cut.left_out / level->found.facts.largest;
    measures->smallest_fault = cut.ceiling / level->found.facts.largest;
    record(work, level, terms.values, terms.count, rank);
}

@ The scan has summed the rows, so we know the empty ones. A column is empty if two random
combinations of the rows both vanish in it. When the cut leaves only rounding, its terms can say
whether any column is faint enough to be worth that pass.
@^empty line@>

@c
void find_empty_lines(job *work, measured_level *level)
{
    const singver_matrix *a = level->system.matrix;
    const dense mix = random_signs(work, a->rows, 2);
    for (size_t k = 0; k < 2 * a->rows; k++) {
        mix.data[k] *= sqrt((double)k + 2); /* lest equal entries cancel */
    }
    const double *sizes = level->found.facts.row_sums;
    for (size_t i = 0; i < a->rows; i++) {
        if (sizes[i] == 0 && (level->kept.data == NULL || level->kept.data[i] != 0)) {
            add_index(&level->empty[0], i);
            level->has_unmet_row = level->has_unmet_row ||
                cabs(dense_get(level->raw_truncation, i, 0)) >
                    level->floors[SINGVER_RESIDUAL] * level->norm * level->size;
        }
    }
    @<Return if the cut shows every column to be well above the floor@>@;
    sizes = dense_row_norms(work, operator_apply(work, a, TRANSPOSED, mix));
    for (size_t j = 0; j < a->columns; j++) {
        if (sizes[j] == 0) {
            add_index(&level->empty[1], j);
        }
    }
}

@ The columns of $U\Sigma W^T$ are as long as the rows of~$W\Sigma$.

@<Return if the cut shows every column to be well above the floor@>=
const approximation cut = level->cut;
bool may_be_empty = level->is_full || cut.rank == 0;
if (!may_be_empty) {
    const dense turned =
        dense_turned(work, dense_columns(cut.terms.right, 0, cut.rank), TRANSPOSED);
    const double *lengths = dense_row_norms(work, dense_turned(work,
        dense_scaled(work, @[(dense){cut.rank, 1, false, cut.terms.values}@], turned), TRANSPOSED));
    may_be_empty =
        quantile(work, lengths, a->columns, 0) <= 2 * cut.ceiling * sqrt((double)a->rows);
}
if (!may_be_empty) {
    return;
}

@ The cubic method is the paper's own, and our reference. It is limited to what takes a minute or
so.

@c
bool can_factor_fully(const singver_matrix *a)
{
    const double entries = (double)a->rows * (double)a->columns * (a->is_complex ? 2 : 1);
    return entries <= 4e7 &&
           entries * (double)smaller(a->rows, a->columns) * (a->is_complex ? 2 : 1) <= 2.2e11;
}

@ A rank that the user dictates may be more than the matrix has.

@c
void require_nonzero_term(job *work, singular_terms terms, size_t rank)
{
    if (rank > 0 && !(terms.values[rank - 1] > DBL_EPSILON * DBL_EPSILON * terms.values[0])) {
        job_fail(work, SINGVER_BAD_INPUT,
                 "singular value %zu of A is zero to working precision; ask for a smaller rank",
                 rank);
    }
}

@ At full rank nothing is left out, and a wrong entry can show itself only through~$\tau$. The user
of \.{singver solve} may dictate the rank or a tolerance.

@c
void measure_in_full(job *work, measured_level *level, size_t rank, double tolerance)
{
    singver_measures *measures = &level->measures;
    job_report(work, "factoring the whole matrix", 0);
    const dense a = operator_dense(work, level->found.matrix);
    const singular_terms terms = decompose_singular(work, a, false);
    const size_t own_rank =
        rank_of_spectrum(work, &level->found, terms.values, &measures->rank_is_clear);
    while (tolerance > 0 && rank < terms.count &&
           terms.values[rank] > tolerance * terms.values[0]) {
        rank++;
    }
    rank = rank > 0 ? rank : own_rank;
    require_nonzero_term(work, terms, rank);
    measures->rank_is_clear = measures->rank_is_clear && rank == own_rank;
    job_report(work, "factoring the whole matrix", 0.6);
    level->is_full = true;
    level->cut.rank = rank;
    level->closest = closest_of_dense(work, a, rank, level->truncation);
    job_release(work, a.data);
    measures->first_dropped = rank < terms.count ? terms.values[rank] : 0;
    record(work, level, terms.values, terms.count, rank);
    measures->smallest_fault =
        fmax(measures->value[SINGVER_TRUNCATION], level->floors[SINGVER_TRUNCATION]) * 2 *
        level->norm / level->found.facts.largest / level->size;
}
