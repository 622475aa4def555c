@* Injecting faults into a finished matrix. The paper tries one kind of coding error. A user wants
to know which of the bugs that really occur a pass rules out, and the way to find out is to plant
them and see. Some can be planted in any matrix, even one that is streamed from a user's file, by an
operator that multiplies chosen entries by $1+\delta$ as they go by.
@^planted fault@>

@(inject.h@>=
#ifndef SINGVER_INJECT_H
#define SINGVER_INJECT_H
#include "paper/errors.h"
#include "paper/fault.h"
typedef enum { IN_ENTRY, IN_ROW, IN_COLUMN, IN_DIAGONAL, IN_SEAMS, IN_RHS, FAULT_SITES } fault_site;
planted_fault telling_place(job *work, const linear_system *system, fault_site site, double delta);
linear_system inject_fault(job *work, linear_system system, fault_site site, planted_fault fault);
singver_outcome outcome_with_fault(job *work, const singver_level *levels, size_t count,
                                   const singver_options *options, fault_site site, double delta);
double smallest_revealed(job *work, const singver_level *levels, size_t count,
                         const singver_options *options, fault_site site);
#endif

@ A code that fills its matrix in blocks may visit the last column of each block twice, or not at
all. We call those columns {\it seams}.

@c
#include "benchmark/inject.h"
#include "benchmark/ask.h"
#include "singular/solve.h"
@;
typedef struct {
    singver_matrix matrix;
    const singver_matrix *inner;
    fault_site site;
    planted_fault fault;
} faulty_operator;
@#
static bool is_faulty(const faulty_operator *a, size_t i, size_t j)
{
    const bool is_row = i == a->fault.row, is_column = j == a->fault.column;
    return a->site == IN_ENTRY      ? is_row && is_column
           : a->site == IN_ROW      ? is_row
           : a->site == IN_COLUMN   ? is_column
           : a->site == IN_DIAGONAL ? i == j
                                    : j % 32 == 0 || j == a->matrix.columns;
}

@ The lines come from the sound operator inside.

@c
static singver_status inject_into_lines(const singver_matrix *a, size_t first, size_t count,
                                        double *lines, singver_error *error)
{
    const faulty_operator *faulty = a->state;
    const singver_status status = matrix_copy_lines(faulty->inner, first, count, lines, error);
    const dense block = {matrix_line_length(a), count, a->is_complex, lines};
    for (size_t k = 0; status == SINGVER_OK && k < count; k++) {
        for (size_t p = 0; p < block.rows; p++) {
            if (is_faulty(faulty, 1 + (a->by_columns ? p : first + k),
                           1 + (a->by_columns ? first + k : p))) {
                dense_set(block, p, k, (1 + faulty->fault.delta) * dense_get(block, p, k));
            }
        }
    }
    return status;
}

@ The sound system is left as it was.

@c
linear_system inject_fault(job *work, linear_system system, fault_site site, planted_fault fault)
{
    if (site == IN_RHS) {
        system.rhs = dense_copy(work, system.rhs, false);
        dense_set(system.rhs, fault.row - 1, 0,
                  (1 + fault.delta) * dense_get(system.rhs, fault.row - 1, 0));
        return system;
    }
    faulty_operator *result = job_allocate(work, 1, sizeof *result);
    *result = @[(faulty_operator){*system.matrix, system.matrix, site, fault}@];
    result->matrix.entries = NULL;
    result->matrix.sparse = NULL;
    result->matrix.factored = NULL;
    result->matrix.fill = inject_into_lines;
    result->matrix.state = result;
    system.matrix = &result->matrix;
    return system;
}

@ A fault should be at much the same place on every level, whatever the numbering, and should
multiply something that is not zero. We take the column where $u^n$ is largest, and its largest
entry; or the row where $b$ is.

@c
planted_fault telling_place(job *work, const linear_system *system, fault_site site, double delta)
{
    planted_fault fault = {dense_largest_at(system->rhs) + 1, dense_largest_at(system->exact) + 1,
                           delta};
    if (site == IN_ENTRY) {
        const dense unit = dense_new(work, system->exact.rows, 1, false);
        unit.data[fault.column - 1] = 1;
        fault.row = dense_largest_at(operator_apply(work, system->matrix, AS_IS, unit)) + 1;
    }
    return fault;
}

@ Here is the verdict on a user's ladder with one fault planted on every level.

@c
singver_outcome outcome_with_fault(job *work, const singver_level *levels, size_t count,
                                   const singver_options *options, fault_site site, double delta)
{
    const size_t mark = job_mark(work);
    singver_level *faulty = job_allocate(work, count, sizeof *faulty);
    for (size_t k = 0; k < count; k++) {
        const linear_system sound = given_system(work, &levels[k]);
        const linear_system system =
            inject_fault(work, sound, site, telling_place(work, &sound, site, delta));
        faulty[k] = levels[k];
        faulty[k].matrix = system.matrix;
        faulty[k].rhs = operator_of_dense(work, system.rhs);
    }
    const singver_outcome outcome = ask_verdict(work, faulty, count, options, NULL).outcome;
    job_rewind(work, mark, NULL, 0);
    return outcome;
}

@ How small a fault would that ladder reveal? We bisect among the powers of ten from 1 down to
$10^{-14}$ for the smallest that fails, and return NaN if none was seen to.

@c
double smallest_revealed(job *work, const singver_level *levels, size_t count,
                         const singver_options *options, fault_site site)
{
    int revealed = -1, hidden = 15;
    while (hidden - revealed > 1) {
        const int middle = (revealed + hidden) / 2;
        const double delta = pow(10, -middle);
        const bool fails =
            outcome_with_fault(work, levels, count, options, site, delta) == SINGVER_FAIL;
        revealed = fails ? middle : revealed;
        hidden = fails ? hidden : middle;
    }
    return revealed < 0 ? NAN : pow(10, -revealed);
}
