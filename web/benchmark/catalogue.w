@* A catalogue of changes. Other bugs must be planted where they would arise, inside the assembler.
And since a test that failed everything would catch them all, the catalogue also has changes that
are {\it harmless}. A {\it mutant\/} is a solver with one change, of size $\delta h^r$ where that
means anything. Its name may state its size or its place, and then it has a second name for the
runs in which those are drawn at random.
@^mutant@>

@(catalogue.h@>=
#ifndef SINGVER_CATALOGUE_H
#define SINGVER_CATALOGUE_H
#include <stddef.h>
@<Kinds of change@>@;
@<Laws by which a size is drawn@>@;
typedef struct {
    const char *name, *drawn_name; /* the second is |NULL| if the first will do */
    change_kind change;
    size_law law;
    double delta;
    int order; /* $r$ */
    const char *keywords; /* the true diagnoses, between spaces; |NULL| if the change is harmless */
} mutant;
const mutant *mutant_at(size_t k); /* the faults come first; |NULL| past the end */
#endif

@ A change is made to the mesh, to the assembler, or to the finished system.

@<Kinds of change@>=
typedef enum {@/
    NO_CHANGE, RENUMBERED, REVERSED, TURNED_OVER, UNSTRUCTURED, TWISTED, FOLDED,@/
    SINGLE_NODES, OTHER_UNITS, DECLARED_FLUX,@/
    HIGHER_RULE, MIXED_RULES, LOW_RULE, ONE_POINT_RULE, CHEAP_FAR_RULE,@/
    TYPED_RULE, TEST_WEIGHT, TRIAL_WEIGHT, MOVED_POINT,@/
    TEST_LENGTH, BOTH_LENGTHS, TRIAL_AREA, BOTH_AREAS,@/
    BOTH_DIVERGENCES, TEST_DIVERGENCE, UNSIGNED_DIVERGENCE,@/
    TRIAL_SIGNS, ONE_SIGN, ONE_TEST_SIGN, TRIAL_VERTEX, BOTH_VERTICES,@/
    ALPHA_FOR_BETA, SWAPPED_CONSTANTS, WRONG_ALPHA, BETA_ON_LOW_RULE,@/
    CONJUGATED, CONJUGATED_BETA, LOST_COMPONENT,@/
    WRONG_RADIUS, WRONG_DEGREE, LOST_DISTANCE, UNSQUARED_DISTANCE, TRUE_KERNEL,@/
    CONFUSED_SELF, CONFUSED_TOUCHING, MISAIMED_RULE,@/
    OVERWRITES, SHORT_TEST_LOOP, SHORT_TRIAL_LOOP, SHORT_LOOPS,@/
    ENTRY, QUIET_ENTRY, ROW, COLUMN, DIAGONAL, SEAMS, RHS,@/
    FAR_ENTRIES, LAST_COLUMNS, HERMITIAN_FILL, RANDOM_MATRIX,@/
    DOUBLE_NOISE, SINGLE_NOISE, SINGLE_STORAGE, SIX_DIGITS@/
} change_kind;

@ Mostly $\delta$ is a relative error, but a few changes are measured by another number. The ranges
are in~\see{drawn sizes}.

@<Laws by which a size is drawn@>=
typedef enum {@/
    FIXED, /* never drawn */
    SPREAD, /* an error in most of the entries */
    LOCAL, /* an error in an entry, a line or the diagonal */
    SLIGHT, /* an error in a constant that is right to five digits */
    DIGITS, /* a number of digits */
    FEW, /* a number of columns or of cells */
    UNITS, /* the solver's lengths over the mesh file's */
    WAVES /* a wavenumber */
} size_law;

@ A fault lists every diagnosis that is true of it, and any other is a misdiagnosis. We are strict
about this. Of the places \.{diagonal}, \.{self} and \.{touching}, each of which contains the one
before, only the narrowest is right. And \.{integration} says that the shape or the quadrature rule
is wrong for test and trial functions alike, so it is false of a slip on one side. A few more
diagnoses become true for special constants or meshes; those are found in~\see{equivalent}.
@^diagnosis@>

@c
#include "benchmark/catalogue.h"
@;
const mutant *mutant_at(size_t k)
{
    static const mutant catalogue[] = {@/
        @<Slips in the quadrature@>@/
        @<Slips in the basis functions@>@/
        @<Slips in the constants@>@/
        @<Slips in the kernel@>@/
        @<Slips in the loops@>@/
        @<Faults in one entry@>@/
        @<Faults in a line or the diagonal@>@/
        @<Other faults in the finished system@>@/
        @<Harmless conventions and meshes@>@/
        @<Harmless rules@>@/
        @<Harmless rounding@>@/
    };
    return k < sizeof catalogue / sizeof *catalogue ? &catalogue[k] : NULL;
}

@ A solver often has one routine for the test functions and another for the trial functions, so a
slip may be in either or in both. A wrong weight mostly scales the matrix, and it is fair to say so.

@<Slips in the quadrature@>=
{"test quadrature weight 1% off", "test quadrature weight off",@|
    TEST_WEIGHT, SPREAD, 1e-2, 0, "test scale"},@/
{"trial quadrature weight 0.1% off", "trial quadrature weight off",@|
    TRIAL_WEIGHT, SPREAD, 1e-3, 0, "trial scale"},@/
{"quadrature point mistyped by 0.01", "quadrature point mistyped",@|
    MOVED_POINT, SPREAD, 1e-2, 0, "integration"},@/
{"trial integral lacks the area", NULL, TRIAL_AREA, FIXED, 0, 0, "area trial"},@/
{"both integrals lack the area", NULL, BOTH_AREAS, FIXED, 0, 0, "area integration"},

@ An RWG function has a length, a divergence, a sign and a vertex, and each can be got wrong.

@<Slips in the basis functions@>=
{"test function lacks the edge length", NULL, TEST_LENGTH, FIXED, 0, 0, "length scaling"},@/
{"both functions lack the edge length", NULL,@|
    BOTH_LENGTHS, FIXED, 0, 0, "normalization length scaling"},@/
{"divergence halved", "both divergences off", BOTH_DIVERGENCES, SPREAD, -0.5, 0, "beta"},@/
{"test divergence 0.01% off", "test divergence off", TEST_DIVERGENCE, SPREAD, 1e-4, 0, "beta"},@/
{"test divergence off by h/10", "test divergence off by O(h)",@|
    TEST_DIVERGENCE, SPREAD, 0.1, 1, "beta"},@/
{"divergence lacks the minus sign", NULL, UNSIGNED_DIVERGENCE, FIXED, 0, 0, "cancellation signs"},@/
{"plus and minus swapped for trials", NULL, TRIAL_SIGNS, FIXED, 0, 0, "scale signs"},@/
{"plus and minus swapped for one edge", NULL, ONE_SIGN, FIXED, 0, 0, "signs unknowns"},@/
{"one test function has the wrong sign", NULL, ONE_TEST_SIGN, FIXED, 0, 0, "signs rows"},@/
{"wrong free vertex for trials", NULL, TRIAL_VERTEX, FIXED, 0, 0, "trial"},@/
{"wrong free vertex for both", NULL, BOTH_VERTICES, FIXED, 0, 0, "integration"},

@ One wrong constant comes on top of an inexact rule, whose honest error must not hide it.

@<Slips in the constants@>=
{"alpha used for beta", NULL, ALPHA_FOR_BETA, FIXED, 0, 0, "beta"},@/
{"alpha and beta swapped", NULL, SWAPPED_CONSTANTS, FIXED, 0, 0, "swapped"},@/
{"alpha 0.1% off", "alpha off", WRONG_ALPHA, SPREAD, 1e-3, 0, "alpha"},@/
{"beta 0.1% off with three points", "beta off with three points",@|
    BETA_ON_LOW_RULE, SPREAD, 1e-3, 0, "beta"},@/
{"y component dropped", "a component dropped", LOST_COMPONENT, FIXED, 0, 0, "component"},@/
{"stray conjugate on every entry", NULL, CONJUGATED, FIXED, 0, 0, "conjugate"},@/
{"stray conjugate on beta", NULL, CONJUGATED_BETA, FIXED, 0, 0, "beta"},

@ These are less bugs of the solver than of its preparation for the test, and so they are the first
that a new user meets.

@<Slips in the kernel@>=
{"R^2 in G 10% off", "R^2 in G off", WRONG_RADIUS, SPREAD, 0.1, 0, "kernel"},@/
{"G of the wrong degree", NULL, WRONG_DEGREE, FIXED, 0, 0, "kernel"},@/
{"distance in G lacks a component", NULL, LOST_DISTANCE, FIXED, 0, 0, "kernel"},@/
{"r in place of r^2 in G", NULL, UNSQUARED_DISTANCE, FIXED, 0, 0, "kernel"},@/
{"true kernel left in", NULL, TRUE_KERNEL, WAVES, 2, 0, "true_kernel kernel"},@/
{"solver works in other units", NULL, OTHER_UNITS, UNITS, 1000, 0, "units"},

@ The last of these would ruin a real solver, whose rule for touching triangles must collapse at the
singularity.

@<Slips in the loops@>=
{"trial at test points: self", NULL, CONFUSED_SELF, FIXED, 0, 0, "self"},@/
{"trial at test points: touching", NULL, CONFUSED_TOUCHING, FIXED, 0, 0, "touching"},@/
{"overwrites instead of adding", NULL, OVERWRITES, FIXED, 0, 0, "cancellation"},@/
{"test loop stops one short", "test loop skips a triangle",@|
    SHORT_TEST_LOOP, FIXED, 0, 0, "rows"},@/
{"trial loop stops one short", "trial loop skips a triangle",@|
    SHORT_TRIAL_LOOP, FIXED, 0, 0, "columns"},@/
{"both loops stop one short", "both loops skip a triangle",@|
    SHORT_LOOPS, FIXED, 0, 0, "unknowns"},@/
{"singular rule aimed at wrong corner", NULL, MISAIMED_RULE, FIXED, 0, 0, "touching"},

@ The paper's own fault comes in several sizes, down to one that nothing can see.

@<Faults in one entry@>=
{"entry 1% off", "entry off", ENTRY, LOCAL, 1e-2, 0, "entries"},@/
{"entry 1e-5 off", "entry off", ENTRY, LOCAL, 1e-5, 0, "entries"},@/
{"entry 1e-8 off", "entry off", ENTRY, LOCAL, 1e-8, 0, "entries"},@/
{"entry 1e-13 off", "entry off", ENTRY, LOCAL, 1e-13, 0, "entries"},@/
{"entry off by h/10", "entry off by O(h)", ENTRY, LOCAL, 0.1, 1, "entries"},@/
{"entry off by h^2/10", "entry off by O(h^2)", ENTRY, LOCAL, 0.1, 2, "entries"},@/
{"entry 1% off where u is smallest", "entry off where u is smallest",@|
    QUIET_ENTRY, LOCAL, 1e-2, 0, "entries"},

@ A factor $1+\delta$ with $\delta=-1$ leaves a column out, and with $\delta=1$ adds it twice.

@<Faults in a line or the diagonal@>=
{"row 1% off", "row off", ROW, LOCAL, 1e-2, 0, "rows"},@/
{"row 1e-5 off", "row off", ROW, LOCAL, 1e-5, 0, "rows"},@/
{"row off by h/100", "row off by O(h)", ROW, LOCAL, 1e-2, 1, "rows"},@/
{"column 1% off", "column off", COLUMN, LOCAL, 1e-2, 0, "columns"},@/
{"column off by h/10", "column off by O(h)", COLUMN, LOCAL, 0.1, 1, "columns"},@/
{"column left zero", NULL, COLUMN, FIXED, -1, 0, "columns"},@/
{"last few columns left zero", NULL, LAST_COLUMNS, FEW, 3, 0, "columns"},@/
{"block seams added twice", NULL, SEAMS, FIXED, 1, 0, "columns"},@/
{"diagonal 1% off", "diagonal off", DIAGONAL, LOCAL, 1e-2, 0, "diagonal"},@/
{"diagonal 1e-5 off", "diagonal off", DIAGONAL, LOCAL, 1e-5, 0, "diagonal"},@/
{"diagonal off by h/10", "diagonal off by O(h)", DIAGONAL, LOCAL, 0.1, 1, "diagonal"},

@ No diagnosis is true of random numbers. They are here to see whether the verdict can say that it
does not know.

@<Other faults in the finished system@>=
{"far entries 1% off", "far entries off", FAR_ENTRIES, SPREAD, 1e-2, 0, "far"},@/
{"lower half copied with a conjugate", NULL, HERMITIAN_FILL, FIXED, 0, 0, "half"},@/
{"matrix of random numbers", NULL, RANDOM_MATRIX, FIXED, 0, 0, ""},@/
{"entry of b 1% off", "entry of b off", RHS, LOCAL, 1e-2, 0, "rhs"},@/
{"entry of b 1e-5 off", "entry of b off", RHS, LOCAL, 1e-5, 0, "rhs"},@/
{"entry of b off by h/100", "entry of b off by O(h)", RHS, LOCAL, 1e-2, 1, "rhs"},

@ None of the rest may fail. Sound solvers differ in their conventions and their meshes,~\dots

@<Harmless conventions and meshes@>=
{"no change", NULL, NO_CHANGE, FIXED, 0, 0, NULL},@/
{"unknowns renumbered", NULL, RENUMBERED, FIXED, 0, 0, NULL},@/
{"unknowns reversed in the table too", NULL, REVERSED, FIXED, 0, 0, NULL},@/
{"triangles turned over", NULL, TURNED_OVER, FIXED, 0, 0, NULL},@/
{"unit flux as declared", NULL, DECLARED_FLUX, FIXED, 0, 0, NULL},@/
{"unstructured meshes", NULL, UNSTRUCTURED, FIXED, 0, 0, NULL},@/
{"twisted meshes", NULL, TWISTED, FIXED, 0, 0, NULL},@/
{"folded plate", NULL, FOLDED, FIXED, 0, 0, NULL},

@ \dots\ in their quadrature rules, which are often copied from a printed table,~\dots

@<Harmless rules@>=
{"higher quadrature", NULL, HIGHER_RULE, FIXED, 0, 0, NULL},@/
{"different test and trial rules", NULL, MIXED_RULES, FIXED, 0, 0, NULL},@/
{"three-point quadrature", NULL, LOW_RULE, FIXED, 0, 0, NULL},@/
{"one-point quadrature", NULL, ONE_POINT_RULE, FIXED, 0, 0, NULL},@/
{"three points for far pairs only", NULL, CHEAP_FAR_RULE, FEW, 2, 0, NULL},@/
{"rule typed to six digits", "rule typed to a few digits", TYPED_RULE, DIGITS, 6, 0, NULL},@/
{"rule typed to nine digits", "rule typed to a few digits", TYPED_RULE, DIGITS, 9, 0, NULL},@/
{"trial quadrature weight 1e-5 off", "trial quadrature weight barely off",@|
    TRIAL_WEIGHT, SLIGHT, 1e-5, 0, NULL},

@ \dots\ and in their precision.

@<Harmless rounding@>=
{"rounding noise in double", NULL, DOUBLE_NOISE, FIXED, 0, 0, NULL},@/
{"rounding noise in single", NULL, SINGLE_NOISE, FIXED, 0, 0, NULL},@/
{"stored in single precision", NULL, SINGLE_STORAGE, FIXED, 0, 0, NULL},@/
{"printed with six digits", NULL, SIX_DIGITS, FIXED, 0, 0, NULL},@/
{"nodes held in single precision", NULL, SINGLE_NODES, FIXED, 0, 0, NULL}
