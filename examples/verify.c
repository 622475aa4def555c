/* Verifies a solver whose matrices are in memory.
 *
 *     cc verify.c $(pkg-config --cflags --libs singver) -o verify
 *     ./verify          passes
 *     ./verify --bug    fails, and names the wrong entry
 *
 * The solver applies the midpoint rule to the integral equation
 *
 *     int_0^1 G(x,y) u(y) dy = f(x),    G(x,y) = 2 - (x - y)^2,
 *
 * so its matrices have rank 3 at every size.  The manufactured solution is u = y^2. */
#include <singver.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LEVELS = 4, COARSEST = 16 };

static void assemble(size_t n, double *a, double *b, double *exact)
{
    const double h = 1 / (double)n;
    for (size_t i = 0; i < n; i++) {
        const double x = ((double)i + 0.5) * h;
        for (size_t j = 0; j < n; j++) {
            const double y = ((double)j + 0.5) * h;
            a[i * n + j] = h * (2 - (x - y) * (x - y));
        }
        b[i] = 7.0 / 15 + x / 2 - x * x / 3;
        exact[i] = x * x;
    }
}

static void require(singver_status status, const singver_error *error)
{
    if (status != SINGVER_OK) {
        (void)fprintf(stderr, "verify: %s\n", error->message);
        exit(2);
    }
}

static singver_matrix *wrap(const double *entries, size_t rows, size_t columns)
{
    singver_matrix *matrix = NULL;
    singver_error error;
    require(singver_matrix_wrap(&matrix, entries, SINGVER_DOUBLE, SINGVER_ROW_MAJOR, rows, columns,
                                0, &error),
            &error);
    return matrix;
}

static void print(const singver_verdict *verdict)
{
    for (size_t k = 0; k < verdict->level_count; k++) {
        const singver_measures *const level = &verdict->levels[k];
        printf("n = %3zu: rank %zu, truncation %.3e, discretization %.3e\n", level->n, level->rank,
               level->value[SINGVER_TRUNCATION], level->value[SINGVER_DISCRETIZATION]);
    }
    const singver_measures *const finest = &verdict->levels[verdict->level_count - 1];
    for (size_t k = 0; k < finest->suspect_count; k++) {
        const singver_suspect *const suspect = &finest->suspects[k];
        printf("suspect: row %zu, column %zu, off by %.2g\n", suspect->row, suspect->column,
               suspect->relative_error);
    }
    printf("verdict: %s\n", singver_outcome_name(verdict->outcome));
    for (size_t k = 0; k < verdict->reason_count; k++) {
        printf("  %s\n", verdict->reasons[k]);
    }
}

int main(int count, char **arguments)
{
    const bool has_bug = count > 1 && strcmp(arguments[1], "--bug") == 0;
    double *storage[LEVELS];
    singver_matrix *parts[LEVELS][3];
    singver_level levels[LEVELS];
    for (size_t k = 0, n = COARSEST; k < LEVELS; k++, n *= 2) {
        storage[k] = calloc(n * (n + 2), sizeof(double));
        if (storage[k] == NULL) {
            require(SINGVER_NO_MEMORY, &(singver_error){"out of memory"});
        }
        double *const a = storage[k], *const b = a + n * n, *const exact = b + n;
        assemble(n, a, b, exact);
        if (has_bug) {
            a[n + n / 2 - 1] *= 1.01; /* row 2, column n/2 */
        }
        parts[k][0] = wrap(a, n, n);
        parts[k][1] = wrap(b, n, 1);
        parts[k][2] = wrap(exact, n, 1);
        levels[k] = (singver_level){
            .matrix = parts[k][0], .rhs = parts[k][1], .exact = parts[k][2], .h = 1 / (double)n};
    }

    singver_verdict *verdict = NULL;
    singver_error error;
    require(singver_verify(&verdict, levels, LEVELS, NULL, &error), &error);
    print(verdict);
    const singver_outcome outcome = verdict->outcome;

    singver_verdict_free(verdict);
    for (size_t k = 0; k < LEVELS; k++) {
        for (size_t part = 0; part < 3; part++) {
            singver_matrix_free(parts[k][part]);
        }
        free(storage[k]);
    }
    return (int)outcome;
}
