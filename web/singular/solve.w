@* Solving one system. The function |singver_solve| returns the closest solution of a single system.
Having no ladder, it can cut only at the floor or at noise; otherwise it factors the whole matrix.

@(solve.h@>=
#ifndef SINGVER_SOLVE_H
#define SINGVER_SOLVE_H
#include "singular/level.h"
linear_system given_system(job *work, const singver_level *level);
bool has_own_cut(const job *work, const analysis *found);
measured_level open_alone(job *work, const singver_level *given, const singver_options *options);
void measure_alone(job *work, measured_level *level, const singver_options *options);
#endif

@ Shapes are checked before any work is done. A cut at noise stands on its own only within the
allowance.

@c
#include "singular/solve.h"
#include "singular/sketch.h"
@;
linear_system given_system(job *work, const singver_level *level)
{
    if (level == NULL || level->matrix == NULL) {
        job_fail(work, SINGVER_BAD_INPUT, "the matrix A is missing");
    }
    const singver_matrix *a = level->matrix;
    const dense rhs = read_vector(work, level->rhs, "b", a->rows, "rows");
    const linear_system system = {
        a, rhs, read_vector(work, level->exact, "the exact solution", a->columns, "columns")};
    return system;
}
@#
bool has_own_cut(const job *work, const analysis *found)
{
    const double allowance =
        noise_allowance(work, found->data, found->matrix->columns) * found->facts.largest;
    return found->kind == CUT_AT_FLOOR ||
           (found->kind == CUT_AT_NOISE && found->model.left_out <= allowance);
}

@ A dictated rank or tolerance means a truncated singular value decomposition. We look for it among
the terms in hand, then among the leading terms, and then among all.

@c
static approximation dictated_cut(job *work, analysis found, size_t wanted, double tolerance)
{
    const singver_matrix *a = found.matrix;
    const size_t side = smaller(a->rows, a->columns);
    for (int attempt = found.kind == CUT_AT_FLOOR ? 0 : 1; attempt < 3; attempt++) {
        if (attempt == 2 && !can_factor_fully(a)) {
            break;
        }
        if (attempt > 0) {
            found.model.terms =
                leading_terms(work, a, attempt == 2 || side <= 1000 ? side : SKETCH_WIDTH);
        }
        @<Return the dictated cut if these terms reach it@>@;
    }
    job_fail(
        work, SINGVER_TOO_LARGE,
        "a rank above %d needs a full factorization, and this matrix is past the limit for one",
        SKETCH_WIDTH - 2 * SKETCH_SPARE);
}

@ The last few terms of a sketch are not accurate.

@<Return the dictated cut if these terms reach it@>=
const singular_terms terms = found.model.terms;
size_t rank = wanted;
while (wanted == 0 && rank < terms.count && terms.values[rank] > tolerance * terms.values[0]) {
    rank++;
}
if (attempt == 0 ? rank <= found.model.rank &&
                       (wanted > 0 || found.model.left_out_norm <= tolerance * terms.values[0])
                 : terms.count == side || rank + 2 * (size_t)SKETCH_SPARE <= terms.count) {
    require_nonzero_term(work, terms, rank);
    return cut_at(work, &found, rank);
}

@ Here is the choice of method.

@c
void measure_alone(job *work, measured_level *level, const singver_options *options)
{
    const singver_matrix *a = level->system.matrix;
    const size_t fixed = level->measures.constraint_rows, side = smaller(a->rows, a->columns);
    if (options->rank > side || (options->rank > 0 && options->rank <= fixed)) {
        job_fail(work, SINGVER_BAD_INPUT, "the rank must be between %zu and %zu, not %zu",
                 fixed + 1, side, options->rank);
    }
    const size_t rank = options->rank > 0 ? options->rank - fixed : 0;
    if (!options->full_factorization && (rank > 0 || options->tolerance > 0)) {
        measure_at_cut(work, level, dictated_cut(work, level->found, rank, options->tolerance));
        return;
    }
    if (!options->full_factorization) {
        analyse_further(work, &level->found);
    }
    if (!options->full_factorization && has_own_cut(work, &level->found)) {
        measure_at_cut(work, level, level->found.model);
    } else if (can_factor_fully(a)) {
        level->found.kind = NO_CUT;
        measure_in_full(work, level, rank, options->tolerance);
    } else {
        job_fail(work, SINGVER_TOO_LARGE,
                 "%s is past the limit for a full factorization, about 6000 real or 3800 complex "
                 "unknowns; use a coarser mesh, or give a rank of at most %d",
                 options->full_factorization ? "the matrix"
                                             : "the matrix has no rank of 120 or less, and",
                 SKETCH_WIDTH - 2 * SKETCH_SPARE);
    }
}

@ The caller opens the level first, and looks for a defect before it goes on.

@c
measured_level open_alone(job *work, const singver_level *given, const singver_options *options)
{
    if (!(options->tolerance >= 0 && options->tolerance < 1) ||
        (options->tolerance > 0 && options->rank > 0)) {
        job_fail(work, SINGVER_BAD_INPUT, "give either a rank, or a tolerance between 0 and 1");
    }
    measured_level level = {0};
    level.system = given_system(work, given);
    level.measures.name = given->name != NULL ? given->name : "";
    level.measures.position = 1;
    level.measures.h = given->h > 0 ? given->h : NAN;
    note_precision(work, &level, options->single_precision);
    open_level(work, &level);
    return level;
}
