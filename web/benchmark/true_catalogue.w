@* A catalogue for the true kernel.
A mutant of the textbook solver differs from it in one of three ways: it makes a slip in some tiers,
it does something to the finished matrix, or it has another {\it scheme\/} of rules. Each row also
names the surface and the $kh$ of the plain run, which are chosen to make the change matter.

@(true_catalogue.h@>=
#ifndef SINGVER_TRUE_CATALOGUE_H
#define SINGVER_TRUE_CATALOGUE_H
#include "benchmark/scatterers.h"
#include "benchmark/textbook.h"
typedef enum {@/
    USUAL_SCHEME, SHORT_EXPANSION, ONE_TABLE, CENTROIDS_AFAR, CENTROID_TESTING,@/
    SELF_SUBTRACTION, SUBTRIANGLES, DISCS@/
} scheme_kind;
typedef enum {@/
    AS_ASSEMBLED, CONJUGATED_HALF, UNCOUPLED, CUT_ROW, SCALED_ENTRY, SCALED_ROW, SCALED_DIAGONAL,@/
    FLIPPED_UNKNOWN, TRANSPOSED_MATRIX, MIRRORED_HALF, AVERAGED_HALVES, ROWS_OVER_LENGTH,@/
    STORED_AS_FLOATS, PRINTED_WITH_SIX, WITHOUT_TABLE, IN_ENGINEERS_TERMS, ROTATED_TESTS,@/
    LOSSY_MEDIUM, SHORT_WAVENUMBER@/
} finish_kind;
typedef struct {
    const char *name;
    const char *keywords; /* the true diagnoses, between spaces; |NULL| if the change is harmless */
    unsigned operators; /* a bit for each that it applies to */
    scatterer surface;
    double kh; /* 0 on a surface that resonates */
    slip_kind slip;
    unsigned tiers;
    finish_kind finish;
    double factor;
    bool is_drawn; /* a seed draws the factor */
    scheme_kind scheme;
} true_mutant;
const true_mutant *true_mutant_at(singver_operator kind, size_t row); /* |NULL| past the end */
#endif

@ The rows are short with a few abbreviations. A slip or a finish takes its factor, and whether a
seed may draw another.

@d EFIE_ONLY 1U
@d WITH_E 5U
@d WITH_H 6U
@d ANY_OPERATOR 7U
@d SELF_PAIRS 1U
@d EDGE_PAIRS 2U
@d VERTEX_PAIRS 4U
@d TOUCHING_PAIRS 7U
@d CLOSE_PAIRS 15U
@d FAR_PAIRS 16U
@d ALL_PAIRS 31U
@d SLIP(kind, tiers, factor, is_drawn) kind, tiers, AS_ASSEMBLED, factor, is_drawn, USUAL_SCHEME
@d FINISH(kind, factor, is_drawn) NO_SLIP, 0, kind, factor, is_drawn, USUAL_SCHEME
@d SCHEME(kind) NO_SLIP, 0, AS_ASSEMBLED, 1, false, kind

@c
#include "benchmark/true_catalogue.h"
@;
static const true_mutant mutants[] = {@/
    @<Faults that are small beside the diagonal@>@/
    @<Faults in a rule or a constant@>@/
    @<Faults in a place@>@/
    @<Sound solvers that keep the usual rules@>@/
    @<Sound solvers with rules of their own@>@/
};
@#
const true_mutant *true_mutant_at(singver_operator kind, size_t row)
{
    const true_mutant *end = mutants + sizeof mutants / sizeof *mutants;
    for (const true_mutant *next = mutants; next < end; next++) {
        if ((next->operators >> kind & 1U) != 0 && row-- == 0) {
            return next;
        }
    }
    return NULL;
}

@ These are the faults of~\see{answer}. No keyword is true of one that spoils the sine in every
pair.

@<Faults that are small beside the diagonal@>=
{"lower half filled with the conjugate", "half", EFIE_ONLY, RESONANT_STRIP, 0,
 FINISH(CONJUGATED_HALF, 1, false)},@/
{"sine in the kernel lost", "", ANY_OPERATOR, RESONANT_STRIP, 0,
 SLIP(SCALED_SINE, ALL_PAIRS, 1e-3, false)},@/
{"sine in the kernel scaled", "", ANY_OPERATOR, CLOSED_BODY, 0.1,
 SLIP(SCALED_SINE, ALL_PAIRS, 0.7, true)},@/
{"two bodies not coupled", "far block", ANY_OPERATOR, TWO_BODIES, 0, FINISH(UNCOUPLED, 0, false)},@/
{"coupling of two bodies scaled", "far block", ANY_OPERATOR, TWO_BODIES, 0,
 FINISH(UNCOUPLED, 0.8, true)},@/
{"current term negated", "constants", WITH_E, FOLD, 1e-3,
 SLIP(SCALED_CURRENT, ALL_PAIRS, -1, false)},@/
{"current term scaled", "constants", WITH_E, GRADED_MESH, 1e-2,
 SLIP(SCALED_CURRENT, ALL_PAIRS, 1.1, true)},@/
{"current term halved on touching pairs", "vertex touching", WITH_E, RESONANT_STRIP, 0,
 SLIP(SCALED_CURRENT, TOUCHING_PAIRS, 0.5, false)},@/
{"current term scaled on self pairs", "self touching", WITH_E, CLOSED_BODY, 3e-2,
 SLIP(SCALED_CURRENT, SELF_PAIRS, 1.2, true)},@/
{"constant ik lost from self pairs", "self touching", WITH_E, CLOSED_BODY, 3e-3,
 SLIP(LOST_CONSTANT, SELF_PAIRS, 1, false)},@/
{"far entries of one row lost", "rows entries far", ANY_OPERATOR, GRADED_MESH, 0.1,
 FINISH(CUT_ROW, 0, false)},

@ A fault in several tiers is named for the most distant.

@<Faults in a rule or a constant@>=
{"self pairs scaled", "self touching", ANY_OPERATOR, FOLD, 0.5,
 SLIP(SCALED_PAIR, SELF_PAIRS, 1.02, true)},@/
{"edge pairs scaled", "edge touching", ANY_OPERATOR, CLOSED_BODY, 0.5,
 SLIP(SCALED_PAIR, EDGE_PAIRS, 0.8, true)},@/
{"vertex pairs lost", "vertex touching", ANY_OPERATOR, SLIVERS, 0.3,
 SLIP(SCALED_PAIR, VERTEX_PAIRS, 0, false)},@/
{"far pairs scaled", "far", ANY_OPERATOR, RESONANT_STRIP, 0,
 SLIP(SCALED_PAIR, FAR_PAIRS, 1.05, true)},@/
{"kernel of touching pairs conjugated", "vertex touching", ANY_OPERATOR, FOLD, 1,
 SLIP(SCALED_SINE, TOUCHING_PAIRS, -1, false)},@/
{"static part added but not subtracted", "near", ANY_OPERATOR, GRADED_MESH, 0.5,
 SLIP(STATIC_TWICE, CLOSE_PAIRS, 1, false)},@/
{"weight of the far rule mistyped", "far", ANY_OPERATOR, RESONANT_STRIP, 0,
 SLIP(SCALED_WEIGHT, FAR_PAIRS, 1.1, true)},@/
{"loss dropped from far pairs", "far", ANY_OPERATOR, GRADED_MESH, 1, LOST_LOSS, FAR_PAIRS,
 LOSSY_MEDIUM, 1, false, USUAL_SCHEME},@/
{"wavenumber of the kernel scaled", "wavenumber constants", ANY_OPERATOR, CLOSED_BODY, 1,
 SLIP(SCALED_WAVENUMBER, ALL_PAIRS, 1.02, true)},@/
{"charge term scaled", "constants", WITH_E, CLOSED_BODY, 0.5,
 SLIP(SCALED_CHARGE, ALL_PAIRS, 0.25, true)},@/
{"identity term scaled", "constants self", WITH_H, CLOSED_BODY, 0.5,
 SLIP(SCALED_IDENTITY, ALL_PAIRS, 2, true)},@/
{"curl term negated", "constants self transposed", WITH_H, FOLD, 0.5,
 SLIP(SCALED_CURL, ALL_PAIRS, -1, false)},@/
{"gradient of touching pairs lacks ikR", "vertex touching", WITH_H, CLOSED_BODY, 1,
 SLIP(LOST_WAVE_TERM, TOUCHING_PAIRS, 1, false)},

@ A row is the one in the middle, and an entry is on the diagonal there.

@<Faults in a place@>=
{"one entry scaled", "entries diagonal", ANY_OPERATOR, FOLD, 0.3,
 FINISH(SCALED_ENTRY, 1.05, true)},@/
{"one row scaled", "rows", ANY_OPERATOR, CLOSED_BODY, 1e-2, FINISH(SCALED_ROW, 1.002, true)},@/
{"diagonal scaled", "diagonal self touching", ANY_OPERATOR, SLIVERS, 0.3,
 FINISH(SCALED_DIAGONAL, 1.3, true)},@/
{"sign of one unknown reversed", "signs unknowns", ANY_OPERATOR, CLOSED_BODY, 0.5,
 FINISH(FLIPPED_UNKNOWN, -1, false)},@/
{"matrix transposed", "transposed", WITH_H, GRADED_MESH, 0.5, FINISH(TRANSPOSED_MATRIX, 1, false)},

@ The solver as it is meets every surface, and then a few conventions.

@<Sound solvers that keep the usual rules@>=
{"no change", NULL, ANY_OPERATOR, CLOSED_BODY, 1, SCHEME(USUAL_SCHEME)},@/
{"no change", NULL, ANY_OPERATOR, FOLD, 1e-3, SCHEME(USUAL_SCHEME)},@/
{"no change", NULL, ANY_OPERATOR, RESONANT_STRIP, 0, SCHEME(USUAL_SCHEME)},@/
{"no change", NULL, ANY_OPERATOR, TWO_BODIES, 0, SCHEME(USUAL_SCHEME)},@/
{"no change", NULL, ANY_OPERATOR, GRADED_MESH, 3e-2, SCHEME(USUAL_SCHEME)},@/
{"no change", NULL, ANY_OPERATOR, SLIVERS, 0.3, SCHEME(USUAL_SCHEME)},@/
{"in ohms with unit flux and exp(+jwt)", NULL, ANY_OPERATOR, CLOSED_BODY, 3e-3,
 FINISH(IN_ENGINEERS_TERMS, 1, false)},@/
{"lossy medium", NULL, ANY_OPERATOR, FOLD, 0.7, FINISH(LOSSY_MEDIUM, 1, false)},@/
{"wavenumber of five digits", NULL, ANY_OPERATOR, TWO_BODIES, 0,
 FINISH(SHORT_WAVENUMBER, 1, false)},@/
{"tested with n x f", NULL, WITH_H, CLOSED_BODY, 0.7, FINISH(ROTATED_TESTS, 1, false)},@/
{"no basis table", NULL, EFIE_ONLY, TWO_BODIES, 0, FINISH(WITHOUT_TABLE, 1, false)},@/
{"upper half mirrored", NULL, EFIE_ONLY, CLOSED_BODY, 0.7, FINISH(MIRRORED_HALF, 1, false)},@/
{"halves averaged", NULL, EFIE_ONLY, GRADED_MESH, 0.1, FINISH(AVERAGED_HALVES, 1, false)},@/
{"stored in single precision", NULL, ANY_OPERATOR, FOLD, 0.3, FINISH(STORED_AS_FLOATS, 1, false)},@/
{"printed with six digits", NULL, ANY_OPERATOR, RESONANT_STRIP, 0,
 FINISH(PRINTED_WITH_SIX, 1, false)},@/
{"each equation divided by its edge", NULL, ANY_OPERATOR, GRADED_MESH, 0.5,
 FINISH(ROWS_OVER_LENGTH, 1, false)},

@ These are the schemes of real textbooks and public codes. They are crude, and the verdict has
little means of telling a crude rule from a fault. Some of them fail, and are counted as false
alarms.

@<Sound solvers with rules of their own@>=
{"two terms of the series for touching pairs", NULL, ANY_OPERATOR, RESONANT_STRIP, 0,
 SCHEME(SHORT_EXPANSION)},@/
{"one table of points for every pair", NULL, ANY_OPERATOR, CLOSED_BODY, 0.5, SCHEME(ONE_TABLE)},@/
{"centroids for far pairs", NULL, ANY_OPERATOR, RESONANT_STRIP, 0, SCHEME(CENTROIDS_AFAR)},@/
{"tested at centroids", NULL, ANY_OPERATOR, FOLD, 0.5, SCHEME(CENTROID_TESTING)},@/
{"subtraction for self pairs alone", NULL, ANY_OPERATOR, CLOSED_BODY, 0.5,
 SCHEME(SELF_SUBTRACTION)},@/
{"nine subtriangles and no subtraction", NULL, ANY_OPERATOR, RESONANT_STRIP, 0,
 SCHEME(SUBTRIANGLES)},@/
{"centroids with discs for self pairs", NULL, ANY_OPERATOR, CLOSED_BODY, 0.5, SCHEME(DISCS)}
