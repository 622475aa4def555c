/* singver: code verification for practically singular linear systems.
 *
 * A solver's author hands over the systems A u = b of a few refined meshes and gets a verdict,
 * the reasons for it, and the place of a fault.  The method extends B. A. Freno and N. R. Matula,
 * "Code verification for practically singular equations".
 *
 * Conventions
 * - A function that can fail returns a status and, if `error` is not NULL, writes a sentence
 *   there.  On failure its result pointer is set to NULL.  Nothing prints, aborts or keeps global
 *   state, so calls on different objects may run in different threads.  But OpenBLAS's pthread
 *   build has one number of threads for the whole process, which a call lowers and puts back.
 * - Rows, columns, unknowns, nodes and triangles count from 1.
 * - In a struct that the caller fills, zero means "the default".  Start from `{0}`.
 * - Each `_free` function accepts NULL.
 * - Only types that ISO_C_BINDING knows appear here, so Fortran can call every function.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef SINGVER_H
#define SINGVER_H

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Status ------------------------------------------------------------------------------ */

typedef enum {
    SINGVER_OK,
    SINGVER_BAD_INPUT,
    SINGVER_TOO_LARGE, /* past a stated limit */
    SINGVER_NO_MEMORY,
    SINGVER_IO_FAILED,
    SINGVER_CALLBACK_FAILED,
    SINGVER_NO_CONVERGENCE
} singver_status;

typedef struct {
    char message[1024];
} singver_error;

const char *singver_status_name(singver_status status);
const char *singver_version(void);

/* ---- Matrices and vectors ---------------------------------------------------------------- */

/* A vector is a matrix with one row or one column. */
typedef struct singver_matrix singver_matrix;

/* A complex number is its real part followed by its imaginary part. */
typedef enum {
    SINGVER_DOUBLE,
    SINGVER_COMPLEX_DOUBLE,
    SINGVER_FLOAT,
    SINGVER_COMPLEX_FLOAT
} singver_scalar;

typedef enum { SINGVER_ROW_MAJOR, SINGVER_COLUMN_MAJOR } singver_layout;

/* Refers to the caller's array, which is not copied and must outlive the matrix.  `stride` is the
 * distance in scalars between successive rows (or columns); 0 means that they are adjacent. */
singver_status singver_matrix_wrap(singver_matrix **matrix, const void *entries,
                                   singver_scalar scalar, singver_layout layout, size_t rows,
                                   size_t columns, size_t stride, singver_error *error);

/* Writes `count` whole rows, one after another, starting with row `first` (from 1), and returns 0
 * on success.  Rows are asked for several times and in any order, from the calling thread only. */
typedef int (*singver_row_callback)(void *context, size_t first, size_t count, void *entries);

singver_status singver_matrix_from_callback(singver_matrix **matrix, singver_row_callback rows_of,
                                            void *context, singver_scalar scalar, size_t rows,
                                            size_t columns, singver_error *error);

/* Opens NumPy, Matrix Market, MATLAB, HDF5, Fortran, PETSc or text files, gzipped or not;
 * "file:NAME" picks one array.  A dense binary array is streamed, and its file stays open until the
 * matrix is freed.  For HDF5, which includes MATLAB's v7.3, a child process is forked and waited
 * for. */
singver_status singver_matrix_read(singver_matrix **matrix, const char *path, singver_error *error);

/* Writes .npy, .mtx or delimited text, as the extension says, whole or not at all. */
singver_status singver_matrix_write(const singver_matrix *matrix, const char *path,
                                    singver_error *error);

size_t singver_matrix_rows(const singver_matrix *matrix);
size_t singver_matrix_columns(const singver_matrix *matrix);
bool singver_matrix_is_complex(const singver_matrix *matrix);

/* Copies all entries by rows: one double each, or two if the matrix is complex. */
singver_status singver_matrix_copy(const singver_matrix *matrix, double *entries,
                                   singver_error *error);

void singver_matrix_free(singver_matrix *matrix);

/* ---- Meshes ------------------------------------------------------------------------------ */

/* A triangulated surface with its RWG unknowns.  These start as the interior edges, sorted by
 * midpoint (z, then y, then x); k triangles that meet at a junction get k - 1 unknowns. */
typedef struct singver_mesh singver_mesh;

typedef struct {
    size_t nodes, triangles, unknowns;
    size_t boundary_edges, interior_edges, junction_edges; /* with 1, 2 and more triangles */
} singver_mesh_counts;

/* Copies x, y, z of each node and three node numbers for each triangle, in either orientation.
 * `tags` are the distinct numbers by which a basis table knows the triangles; NULL means 1, 2, ...
 * Degenerate and repeated triangles are refused. */
singver_status singver_mesh_new(singver_mesh **mesh, const double *nodes, size_t node_count,
                                const size_t *triangles, size_t triangle_count, const size_t *tags,
                                singver_error *error);

/* The plate [-1,1] x [0,1] in 2 cells x cells squares, its half x > 0 turned about the y axis. */
singver_status singver_mesh_plate(singver_mesh **mesh, size_t cells, double fold_degrees,
                                  singver_error *error);

/* Splits every triangle in four. */
singver_status singver_mesh_refine(singver_mesh **fine, const singver_mesh *coarse,
                                   singver_error *error);

/* Adopts the solver's unknowns: for each, the tags of its plus and its minus triangle.  Every
 * two-triangle edge must appear once.  On failure the mesh is unchanged. */
singver_status singver_mesh_set_basis(singver_mesh *mesh, const size_t *pairs, size_t count,
                                      singver_error *error);

/* An edge of k triangles needs unknowns that join them all, and without those singver_verify
 * withholds a pass.  This says that they were left out on purpose. */
void singver_mesh_allow_open_junctions(singver_mesh *mesh, bool is_allowed);

/* Gmsh, STL, NASTRAN, OBJ, or two arrays in a .mat, .npz or HDF5 file.  The extension chooses what
 * is written; under any other it is Gmsh 2.2. */
singver_status singver_mesh_read(singver_mesh **mesh, const char *path, singver_error *error);
singver_status singver_mesh_write(const singver_mesh *mesh, const char *path, singver_error *error);

/* Basis tables: a row "plus minus" for each unknown, in any format of singver_matrix_read.  The
 * reader also takes two vectors, triangles counted from 0, and each edge's two nodes. */
singver_status singver_mesh_read_basis(singver_mesh *mesh, const char *path, singver_error *error);
singver_status singver_mesh_write_basis(const singver_mesh *mesh, const char *path,
                                        singver_error *error);

singver_mesh_counts singver_mesh_count(const singver_mesh *mesh);

/* These three expect a number between 1 and the count.  The second returns the triangle's tag. */
void singver_mesh_node(const singver_mesh *mesh, size_t node, double position[3]);
size_t singver_mesh_triangle(const singver_mesh *mesh, size_t triangle, size_t nodes[3]);
void singver_mesh_unknown(const singver_mesh *mesh, size_t unknown, size_t plus_minus_tags[2]);

void singver_mesh_free(singver_mesh *mesh);

/* ---- The manufactured EFIE --------------------------------------------------------------- */

typedef enum {
    SINGVER_COMPONENT, /* unit normal component on the edge: l / (2 area) (x - vertex) */
    SINGVER_FLUX       /* unit flux through the edge:        1 / (2 area) (x - vertex) */
} singver_normalization;

/* A vector field.  Only its part tangential to the surface is used. */
typedef void (*singver_field)(void *context, const double position[3], double value[3]);

/* a(u,v) = alpha <v, G u> + beta <div v, G div u>, with G = (1 - |x-x'|^2 / R^2)^degree. */
typedef struct {
    double alpha[2], beta[2]; /* real and imaginary parts; not both zero */
    int degree;               /* 1 (default), 2 or 3 */
    double radius_squared;    /* default 5 */
    singver_normalization normalization;
    singver_field solution; /* default: the paper's on its plate, a constructed one elsewhere */
    void *solution_context;
} singver_problem;

/* A field typed as "UX, UY, UZ" in x, y and z.  Pass singver_formula_field as the problem's
 * `solution` and the formula as its context.  One thread at a time may use a formula. */
typedef struct singver_formula singver_formula;
singver_status singver_formula_new(singver_formula **formula, const char *text,
                                   singver_error *error);
void singver_formula_field(void *formula, const double position[3], double value[3]);
void singver_formula_free(singver_formula *formula);

/* One term of the source: coefficient * X^a Y^b Z^c (X^2 + Y^2 + Z^2)^e, where (X, Y, Z) is the
 * position minus the centre and (a, b, c, e) are the powers. */
typedef struct {
    int powers[4];
    double coefficient[3][2]; /* for each component of f, real and imaginary parts */
} singver_source_term;

typedef struct {
    const singver_matrix *matrix; /* exact, and formed only as its rows are read */
    const singver_matrix *rhs;    /* b_i is the integral of f . phi_i */
    const singver_matrix *exact;  /* the solution's coefficients */
    const char *solution;         /* says which solution was used */
    double centre[3];
    size_t source_term_count;
    const singver_source_term *source_terms;
} singver_manufactured;

/* `coarse` is the first mesh of the ladder, which the constructed solution needs; NULL means
 * `mesh` itself. */
singver_status singver_manufacture(singver_manufactured **manufactured, const singver_mesh *mesh,
                                   const singver_mesh *coarse, const singver_problem *problem,
                                   singver_error *error);
void singver_manufactured_free(singver_manufactured *manufactured);

/* ---- The true kernel --------------------------------------------------------------------- */

/* With G = exp(ikr) / (4 pi r), outward normals n and RWG functions f, let
 *     vector = <f_i, G f_j>    scalar = <div f_i, G div f_j>
 *     gram   = <f_i, f_j>      turned = <f_i, n x (grad G x f_j)>.
 * A matrix is alpha X + beta Y:     X                    Y                  alpha   beta */
typedef enum {
    SINGVER_EFIE, /*                 vector               scalar             1       -1/k^2 */
    SINGVER_MFIE, /*                 gram                 turned             1/2     -1     */
    SINGVER_CFIE  /*                 vector - scalar/k^2  gram/2 - turned    -ik/2   1/2    */
} singver_operator;

/* An operator with its wavenumber, whose real and imaginary parts are in the mesh's units. */
typedef struct singver_equation singver_equation;
singver_status singver_equation_new(singver_equation **equation, singver_operator kind,
                                    const double wavenumber[2], singver_error *error);
void singver_equation_free(singver_equation *equation);

/* These replace the defaults.  singver_verify_equation fits only what has not been set, and once
 * the constants are set it finds only the sign of time in the kernel. */
singver_status singver_equation_set_constants(singver_equation *equation, const double alpha[2],
                                              const double beta[2], singver_error *error);
void singver_equation_set_normalization(singver_equation *equation, singver_normalization kind);

/* On the scale sqrt|A_ii A_jj|, from 1e-12 to 0.15: that of singver_equation_matrix (default 1e-8),
 * or that which singver_verify_equation demands of the solver's entries (default 3e-3).  No check
 * for a fault is switched off by it. */
singver_status singver_equation_set_accuracy(singver_equation *equation, double accuracy,
                                             singver_error *error);

/* By how much, as a fraction, the solver's matrix may change the current and the cross-section in a
 * pass: from 1e-8 to less than 1 (default 0.01). */
singver_status singver_equation_set_tolerance(singver_equation *equation, double tolerance,
                                              singver_error *error);

/* Past 20000 unknowns singver_verify_equation compares the entries that touch or are near, and a
 * sample of the rest, unless this is set. */
void singver_equation_set_all_entries(singver_equation *equation, bool are_all_compared);

/* The matrix, whose rows are computed whenever they are read, on all cores.  It keeps no reference
 * to the equation or the mesh.  One thread at a time may read it. */
singver_status singver_equation_matrix(singver_matrix **matrix, const singver_equation *equation,
                                       const singver_mesh *mesh, singver_error *error);

/* For such a matrix, a cautious estimate of the error in the rows read so far; otherwise NaN. */
double singver_matrix_estimated_error(const singver_matrix *matrix);

/* ---- Measuring and judging --------------------------------------------------------------- */

typedef struct {
    const char *name; /* for messages; optional */
    const singver_matrix *matrix;
    const singver_matrix *rhs, *exact; /* optional with a problem */
    const singver_mesh *mesh;          /* needed with a problem */
    double h;                          /* mesh size; give it for all levels or for none */
} singver_level;

typedef enum {
    SINGVER_SYMMETRY_UNKNOWN,
    SINGVER_SYMMETRIC, /* A must equal its transpose (not conjugated) */
    SINGVER_NONSYMMETRIC
} singver_symmetry;

/* Told what is being done to which level, and the fraction of that step which is finished. */
typedef void (*singver_progress)(void *context, const char *level, const char *step,
                                 double fraction);

typedef struct {
    /* singver_verify only */
    double order;       /* expected order; default 2 */
    int dimension;      /* h is taken as n^(-1/dimension); default: inferred from the sizes */
    size_t expect_rank; /* any other rank fails */
    singver_symmetry symmetry;
    const singver_problem *problem; /* compare entries with the exact matrix, and diagnose */
    /* singver_solve only; at most one of the first two */
    size_t rank;             /* keep this many singular values */
    double tolerance;        /* keep those above this fraction of the largest */
    bool full_factorization; /* the cubic reference method, in place of the passes */
    /* both */
    bool single_precision; /* the entries were computed in single precision, however stored */
    singver_progress progress;
    void *progress_context;
} singver_options;

typedef enum {
    SINGVER_TRUNCATION,     /* max |A exact - b|, over h^2 with a problem, else over |A|_inf */
    SINGVER_DISCRETIZATION, /* max |closest solution - exact| */
    SINGVER_RESIDUAL,       /* max |A closest - b| / (|A|_inf max |exact|), A cut at its rank */
    SINGVER_LEFT_OUT,       /* the largest entry that the rank leaves out, over max |A| */
    SINGVER_ASYMMETRY,      /* the worst row of A - A^T, over max |A| */
    SINGVER_ENTRY_ERROR,    /* max |A - exact matrix| / max |exact matrix|; with a problem */
    SINGVER_METRIC_COUNT
} singver_metric;

/* "truncation", "discretization", "residual", "left_out", "asymmetry" or "entry_error". */
const char *singver_metric_name(singver_metric metric);

typedef enum {
    SINGVER_WRONG_ENTRY,
    SINGVER_WRONG_ROW,
    SINGVER_WRONG_COLUMN,
    SINGVER_WRONG_RHS,       /* an entry of b */
    SINGVER_WRONG_ROW_OR_RHS /* the data cannot tell which */
} singver_suspect_kind;

typedef struct {
    singver_suspect_kind kind;
    size_t row, column;    /* 0 where the kind has none */
    double relative_error; /* |found - right| / |right|; over max |A| if the right value is 0 */
} singver_suspect;

/* What was measured on one level.  A quantity that was not measured is NaN. */
typedef struct {
    const char *name;
    size_t position; /* of the level in the caller's array, from 1 */
    size_t rows, n;
    double h;
    size_t rank;
    bool rank_is_clear;     /* false where no cut can be defended */
    double last_kept;       /* the singular value before the cut */
    double first_dropped;   /* the one after it, or a bound on it; 0 at full rank */
    size_t constraint_rows; /* Dirichlet rows: counted in the rank, not in the singular values */
    size_t singular_value_count;
    const double *singular_values; /* the leading ones, largest first */
    double value[SINGVER_METRIC_COUNT];
    double order[SINGVER_METRIC_COUNT]; /* between the next coarser level and this one */
    bool is_rounding[SINGVER_METRIC_COUNT];
    const char *precision; /* of the entries: "double precision", "6 digits", ... */
    double smallest_fault; /* an entry that is off by more, over max |A|, would have been seen */
    size_t suspect_count;
    const singver_suspect *suspects; /* worst first */
    size_t triangle_count;           /* 0 without a problem */
    const double *triangle_error;    /* typical entry error of each triangle's unknowns */
} singver_measures;

typedef struct {
    singver_measures measures;
    const singver_matrix *solution; /* of all least-squares solutions, the closest to `exact` */
    size_t remark_count;
    const char *const *remarks;
} singver_solution;

/* `options` may be NULL. */
singver_status singver_solve(singver_solution **solution, const singver_level *level,
                             const singver_options *options, singver_error *error);
void singver_solution_free(singver_solution *solution);

/* The values are the exit statuses of the command. */
typedef enum { SINGVER_PASS = 0, SINGVER_FAIL = 1, SINGVER_INCONCLUSIVE = 3 } singver_outcome;

/* "pass", "fail" or "inconclusive". */
const char *singver_outcome_name(singver_outcome outcome);

typedef struct {
    singver_outcome outcome;
    size_t reason_count;
    const char *const *reasons; /* a sentence for each finding; the first is the main one */
    const char *diagnosis;      /* a keyword such as "beta" or "touching"; NULL if there is none */
    const char *advice;         /* what to do next */
    double expected_order;
    size_t level_count;
    const singver_measures *levels; /* coarse to fine */
} singver_verdict;

/* Judges a ladder, whose levels may come in any order.  A solver that is wrong is not an error:
 * the status is SINGVER_OK and the outcome says so.  `options` may be NULL. */
singver_status singver_verify(singver_verdict **verdict, const singver_level *levels,
                              size_t level_count, const singver_options *options,
                              singver_error *error);
void singver_verdict_free(singver_verdict *verdict);

/* Judges the matrices of a solver that uses the true kernel.  Each level needs its mesh; those on
 * one mesh are taken for rising orders of quadrature, and come back least accurate first.  If an
 * EFIE's mesh was given no basis, the order and signs of the unknowns are found from the matrix.
 * Of the options, which may be NULL, only the progress is used. */
singver_status singver_verify_equation(singver_verdict **verdict, const singver_level *levels,
                                       size_t level_count, const singver_equation *equation,
                                       const singver_options *options, singver_error *error);

/* The class of an entry: its triangles share at most 3, 2, 1 or 0 nodes. */
typedef enum {
    SINGVER_SELF,
    SINGVER_EDGE,
    SINGVER_VERTEX,
    SINGVER_APART,
    SINGVER_CLASS_COUNT
} singver_class;

/* "self", "edge", "vertex" or "apart". */
const char *singver_class_name(singver_class kind);

/* The largest |A_ij - R_ij| / sqrt|R_ii R_jj| in a class, where R is the reference, on a level of
 * the verdict (from 1).  NaN if the class is empty, or was not measured. */
double singver_verdict_accuracy(const singver_verdict *verdict, size_t level, singver_class kind);

/* What decides the answer, though it may be far smaller than the diagonal. */
typedef enum {
    SINGVER_CURRENT,       /* for six plane waves; up to 2000 unknowns */
    SINGVER_CROSS_SECTION, /* likewise */
    SINGVER_RADIATING,     /* the part of the matrix with the kernel sin(kr)/r */
    SINGVER_LOOPS,         /* its action on currents that carry no charge */
    SINGVER_FAR,           /* its entries between triangles that do not touch */
    SINGVER_ANSWER_COUNT
} singver_answer;

/* "current", "cross_section", "radiating", "loops" or "far". */
const char *singver_answer_name(singver_answer kind);

/* The error of one of those, over its own size, on a level of the verdict (from 1).  NaN if it was
 * not measured. */
double singver_verdict_answer(const singver_verdict *verdict, size_t level, singver_answer kind);

/* ---- Findings ---------------------------------------------------------------------------- */

/* The data behind each of a verdict's reasons.  A finding lasts as long as its verdict. */
typedef struct singver_finding singver_finding;

/* One fault fails a ladder; otherwise one doubt makes it inconclusive. */
typedef enum { SINGVER_REMARK, SINGVER_DOUBT, SINGVER_FAULT } singver_weight;

/* "remark", "doubt" or "fault". */
const char *singver_weight_name(singver_weight weight);

/* Counts from 1, in the order of the reasons; NULL past the last. */
const singver_finding *singver_verdict_finding(const singver_verdict *verdict, size_t index);

/* A word such as "above_ceiling".  That of a diagnosis is its keyword. */
const char *singver_finding_code(const singver_finding *item);
singver_weight singver_finding_weight(const singver_finding *item);

/* Its place in the verdict's levels, from 1; 0 if it is about the whole ladder. */
size_t singver_finding_level(const singver_finding *item);

/* The name of the metric that it is about, "rhs" for the error of b, that of a class of
 * entries, or NULL. */
const char *singver_finding_metric(const singver_finding *item);

/* Returns the name of a number, counting from 1, and writes its value; NULL past the last. */
const char *singver_finding_number(const singver_finding *item, size_t index, double *value);

#ifdef __cplusplus
}
#endif
#endif
