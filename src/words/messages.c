/* Advice must be safe: no step that it suggests may turn a fault into a pass.  So it never says to
 * leave a level out. */
#include "words/messages.h"

#include <assert.h>

#define TREND "error order expected_order floor ceiling"
#define CONSTANTS                                                                                  \
    "alpha alpha_imaginary declared_alpha declared_alpha_imaginary beta beta_imaginary "           \
    "declared_beta declared_beta_imaginary"
#define CLASS(other) "error row column " other
#define OFF_BY "On {level}, the entries of {class} are off by up to {error:e} of the diagonal"
#define PART "error distance relative_error bound earlier allowed"
#define BY_PERCENT                                                                                 \
    " off by {relative_error:%}[, where even a one-point quadrature rule errs by at most "         \
    "{bound:%}][, and that stays as the orders rise ({earlier:%} on {previous})][, where a pass "  \
    "allows {allowed:%}]."
#define RAISE_IF_DOUBTED                                                                           \
    "[ If a coarse rule is the cause, a second matrix with higher orders of quadrature will "      \
    "bring it within {allowed:%}.]"
#define CHANGES_THE_ANSWER                                                                         \
    "the current is {current:%} off, and the radar cross-section by {cross_section:%} of its "     \
    "peak[, {rescaled}][, if the right-hand side has {same_weights}]"
#define DIGITS_DIFFER                                                                              \
    "The solver's wavenumber or constants on {level} differ from the declared ones by less than "  \
    "0.01%[ (its k is {own_wavenumber})]"
#define RULE "error beyond"
#define RULE_OF(pairs)                                                                             \
    "The error is in the integrals over " pairs                                                    \
    "{where}: their entries are off by {error:e} of the diagonal[, and those of more distant "     \
    "triangles by only {beyond:e}]."
#define WAVENUMBERS "wavenumber wavenumber_imaginary declared declared_imaginary"
#define ALPHA_ACTS "alpha acts as {alpha:z} instead of {declared_alpha:z}"
#define BETA_ACTS "beta acts as {beta:z} instead of {declared_beta:z}"

static const char find_the_nan[] = "Find where the solver makes that value, and verify again.";
static const char more_levels[] =
    "Export at least two levels, and better three, each with about half the mesh size of the last.";
static const char one_surface[] =
    "Export every level on a mesh of the same surface; singver mesh --refine makes such meshes.";
static const char in_double[] = "Compute and export the system in double precision.";
static const char balance[] = "Choose constants for which beta is about alpha times R^2, or verify "
                              "each term with the other set to zero.";
static const char loop_bounds[] = "Check the bounds of the loops that fill the matrix.";
static const char near_terms[] = "Look at the integration of near terms.";
static const char raise_orders[] =
    "Raise the orders of all the solver's quadrature rules, and give every matrix together.";
static const char all_digits[] =
    "Save the mesh with 17 digits, so that it is the one that the solver used.";
static const char check_signs[] = "Check the signs of the plus and minus halves.";

static const message messages[FINDING_CODES] = {
    /* ---- The data and the ladder ---- */
    [NAN_IN_MATRIX] = {"not_finite", "row column",
                       "[On {level}, ]entry ({row:n}, {column:n}) of A is NaN, infinite or near "
                       "overflow.",
                       find_the_nan},
    [NAN_IN_RHS] = {"not_finite", "row", "[On {level}, ]entry {row:n} of b is NaN or infinite.",
                    find_the_nan},
    [NAN_IN_EXACT] = {"not_finite", "row",
                      "[On {level}, ]entry {row:n} of the exact solution is NaN or infinite.",
                      find_the_nan},
    [NO_MATRIX] = {"zero_matrix", "", "[On {level}, ]every entry of A is zero, or near underflow.",
                   "Check that the matrix is exported after it has been filled."},
    [OVERFLOWING] = {"overflow", "",
                     "[On {level}, ]the product of A and the exact solution overflows.", NULL},
    [ZERO_SOLUTION] = {"zero_solution", "",
                       "The exact solution of {level} is zero, and so tests nothing.",
                       "Manufacture a solution that is not zero."},
    [ONE_LEVEL] = {"one_level", "", "One level gives no order.", more_levels},
    [SAME_SIZE] = {"same_size", "",
                   "The levels {previous} and {level} are of the same size, so they give no order.",
                   more_levels},
    [NEARLY_SAME_SIZE] = {"same_size", "",
                          "The levels {previous} and {level} are of nearly the same size, so they "
                          "give no order.",
                          more_levels},
    [OTHER_SURFACE] = {"other_surface", "x y z",
                       "The levels {previous} and {level} are not meshes of the same surface: "
                       "they, or their boundaries, differ near the point ({x:g}, {y:g}, {z:g}).",
                       one_surface},
    [OTHER_TOPOLOGY] = {"other_surface", "",
                        "The levels {previous} and {level} are not meshes of the same surface: one "
                        "has a hole, a slit or a part that the other lacks.",
                        one_surface},
    [OPEN_JUNCTION] = {"open_junction", "x y z triangle other_triangle triangles edges",
                       "On {level}, {triangles:n} triangles meet in the junction edge at ({x:g}, "
                       "{y:g}, {z:g}), but no unknown carries current between triangles "
                       "{triangle:n} and {other_triangle:n} (open edges in all: {edges:n}).",
                       "Give an edge of k triangles k - 1 unknowns. Only if the sheets are meant "
                       "to be insulated from each other, say so with --open-junctions."},
    [ASSUMED_HALVING] = {"assumed_h", "dimension",
                         "With no mesh sizes given, h was taken to halve from level to level, as "
                         "the numbers of unknowns suggest in dimension {dimension:n}; if that is "
                         "wrong, give h or the dimension.",
                         NULL},
    [ASSUMED_LINE] = {"assumed_h", "",
                      "With no mesh sizes given, h was taken as 1/n, since the solution varies as "
                      "if along a line; if that is wrong, give h or the dimension.",
                      NULL},
    [ASSUMED_SURFACE] = {"assumed_h", "",
                         "With no mesh sizes given, h was taken as n^(-1/2), as on a surface; if "
                         "that is wrong, give h or the dimension.",
                         NULL},
    [ASSUMED_IN_FILES] = {"assumed_layout", "", "In reading the files, {quoted}.", NULL},
    [ASSUMED_ON_LEVEL] = {"assumed_layout", "", "In reading {level}, {quoted}.", NULL},
    [UNVERIFIED_DIRECTIONS] = {"unverified_directions", "levels",
                               "The directions of the unknowns were taken from the matrix, and so "
                               "were not verified; a table of plus and minus triangles would "
                               "verify them.",
                               NULL},

    /* ---- Trends ---- */
    [CONVERGES] = {"converges", TREND,
                   "{metric} converges[ at order {order:o}][, {as_quadrature}].", NULL},
    [AT_ROUNDING] = {"at_rounding", TREND,
                     "{metric} is at rounding level ({error:e}), and counts as exact.", NULL},
    [ABOVE_CEILING] = {"above_ceiling", TREND,
                       "{metric} is {error:e} on {level}, more than rounding and any consistent "
                       "quadrature could make[ there ({known_ceiling})].",
                       NULL},
    [TOO_FAST] =
        {"too_fast", TREND,
         "{metric} is {error:e} on {level} and far smaller on {next}[ (order {order:o}, where "
         "{expected_order:g} is expected)], as if the coarser level had an error of its own.",
         "Find out what the solver does differently on that level. Check that all levels come from "
         "the same code, and that the mesh resolves the solution."},
    [APPEARS] = {"appears", TREND,
                 "{metric} is {error:e} on {level}, and no more than rounding on the level before.",
                 "Find out what the solver does differently on that level. If it changes to a "
                 "cheaper quadrature rule there, add a finer level as well."},
    [FALLS_SHORT] = {"falls_short", TREND,
                     "{metric} converges at order {order:o}; expected {expected_order:g}. It is "
                     "{error:e} on {level}.",
                     NULL},
    [UNSETTLED] =
        {"unsettled", TREND,
         "{metric} has not settled, or is still too large to tell: it is {error:e} on {level}[, "
         "with order {order:o} from the level before]; expected {expected_order:g}.",
         NULL},
    [OBSCURED] = {"obscured", TREND,
                  "{metric} is {error:e} on {level}, and rounding ({coarsest_precision}) hides "
                  "whether it converges.",
                  "Compute and export the system with more digits, or add a coarser level, on "
                  "which rounding does less harm."},

    /* ---- Without the mesh ---- */
    [EMPTY_ROWS] = {"empty_rows", "count", "On {level}, A has nothing but zeros in {rows}.",
                    loop_bounds},
    [EMPTY_COLUMNS] = {"empty_columns", "count",
                       "On {level}, A has nothing but zeros in {columns}.", loop_bounds},
    [LONE_ENTRY] = {"wrong_entry", "row column relative_error order",
                    "Entry ({row:n}, {column:n}) of A is off by a relative {relative_error:r} on "
                    "{level}, judging by the other rows and columns.",
                    "Correct the code that computes that entry, and verify again."},
    [SHRINKING_ENTRY] = {"shrinking_entry", "row column relative_error order",
                         "Entry ({row:n}, {column:n}) of A is off by a relative "
                         "{relative_error:r} on {level}, but that error shrinks at order "
                         "{order:o}.",
                         NULL},
    [SPIKE] = {"wrong_equation", "row relative_error",
               "Equation {row:n} stands out: the exact solution misses it by a relative "
               "{relative_error:r} on {level}, and that does not shrink at the expected order.",
               "Check that row of A and that entry of b."},
    [LONE_COLUMN] = {"wrong_column", "column relative_error",
                     "Column {column:n} of A differs from its row by a relative "
                     "{relative_error:r} on {level}, far more than most columns do.",
                     "Check that column. If the method is symmetric, declare it so."},
    [NOT_SQUARE] = {"not_square", "", "The matrix is not square, so it is not symmetric.", NULL},
    [BROKEN_CONSTRAINT] = {"wrong_constraint", "row error",
                           "Row {row:n} of A holds little but its diagonal on {level}, and fixes "
                           "its unknown at a value that is off by {error:r}.",
                           "Check that diagonal entry, and that entry of b."},
    [FITFUL_SYMMETRY] = {"not_symmetric", "asymmetry",
                         "The matrix of {level} is not symmetric, by {asymmetry:e} of its largest "
                         "entry, although that of another level is.",
                         "Find out what the solver does differently on that level."},
    [NOT_SYMMETRIC] = {"not_symmetric", "asymmetry",
                       "The matrix of {level} is not symmetric, by {asymmetry:e} of its largest "
                       "entry. If it should be, declare it symmetric.",
                       NULL},
    [WRONG_RANK] = {"wrong_rank", "rank expected_rank",
                    "The rank is [{above} ]{rank:n}; expected {expected_rank:n}.", NULL},
    [TOO_LARGE_TO_FACTOR] = {"too_large_to_factor", "error solution_size",
                             "The matrix of {level} has no small rank, and is too large to factor; "
                             "its discretization error is at least {error:e}, for a solution of "
                             "size {solution_size:e}.",
                             "Use levels of at most 6000 real or 3800 complex unknowns, or give "
                             "the meshes and the problem."},
    [NOISE] = {"noise", "noise",
               "The entries carry noise of {noise:e} of the largest ({precision}), which limits "
               "what can be seen.",
               NULL},
    [STEADY_NOISE] = {"steady_noise", "noise",
                      "The noise in the entries ({noise:e} of the largest; {precision}) does not "
                      "grow on refinement as rounding would, and may be a fault.",
                      in_double},
    [LARGE_NOISE] = {"large_noise", "noise",
                     "The noise in the entries ({noise:e} of the largest; {precision}) is so large "
                     "that a wrong entry could hide in it.",
                     in_double},
    [NO_SMALL_RANK] = {"no_small_rank", "rank n",
                       "No small rank can be defended, so rank {rank:n} of {n:n} was used. If the "
                       "matrix should have one, only a ladder on which the rest shrinks can tell "
                       "quadrature error from a fault.",
                       NULL},
    [UNCLEAR_RANK] = {"unclear_rank", "rank",
                      "The singular values show no clear gap at rank {rank:n}: no cut can be "
                      "defended on this level alone, and the closest solution depends on the "
                      "choice.",
                      NULL},
    [INCONSISTENT] = {"inconsistent", "",
                      "The system is inconsistent, and was solved in the least-squares sense.",
                      NULL},
    [SUSPECT] = {"suspect", "kind row column relative_error",
                 "{suspect} is off by a relative {relative_error:r} on {level}.",
                 "Correct the code at the place named, and verify again."},
    [RULES_OUT] = {"rules_out", "smallest_fault",
                   "At this precision ({precision}) the pass rules out any single entry of {level} "
                   "that is off by more than {smallest_fault:e} of the largest.",
                   NULL},
    [RULES_OUT_IN_PART] = {"rules_out", "smallest_fault",
                           "At this precision ({precision}) the pass rules out any single entry of "
                           "{level} that is off by more than {smallest_fault:e} of the largest, in "
                           "the columns where the solution is large.",
                           NULL},

    /* ---- With the mesh ---- */
    [EXACT_ENTRIES] = {"exact_entries", "error",
                       "Every entry agrees with the exact matrix to rounding ({error:e} of the "
                       "largest; {precision}).",
                       NULL},
    [QUADRATURE] = {"quadrature", "error order",
                    "The entries are right but for an error such as inexact quadrature makes. It "
                    "is {error:e} of the largest[, and converges at order {order:o}].",
                    NULL},
    [SHORT_DIGITS] =
        {"digits", "error digits",
         "The entries are right to {digits:n} digits (to {error:e} of the largest), as they "
         "would be if a constant, a quadrature rule or the nodes had only so many digits.",
         NULL},
    [LINEAR_RULE] = {"linear_rule", "error order",
                     "The solver's quadrature rule is exact only for linear functions, so its "
                     "error ({error:e} of the largest entry) converges at order {order:o} on these "
                     "meshes.",
                     "If the rule is meant to be exact for quadratics, check its points and "
                     "weights. If not, verify with one that is."},
    [FAR_RULE] = {"far_rule", "error",
                  "Far entries of {level} are off by {error:e} of the largest. That may be a "
                  "cheaper quadrature rule, but it has not been seen to shrink.",
                  "Add a finer level, or verify with one rule for all pairs."},
    [UNCANCELLED] = {"uncancelled", "error",
                     "The entries of {level} are off by {error:e} of the largest, as they would be "
                     "if some pairs of triangles had constants or rules of fewer digits than "
                     "others.",
                     "Give the constants and the quadrature rules all their digits."},
    [UNEXPLAINED] = {"unexplained", "error row column",
                     "On {level} the entries differ from the exact ones by up to {error:e} of the "
                     "largest, most of all in entry ({row:n}, {column:n}); no single cause that "
                     "singver knows accounts for all the errors of the ladder.",
                     NULL},
    [MESH_DIGITS] = {"mesh_digits", "error row column",
                     "The entries of {level} are off by {error:e} of the largest, but the mesh's "
                     "coordinates have so few digits that they could make an error of that size.",
                     all_digits},
    [SWAMPED] = {"swamped", "floor",
                 "Rounding ({precision}) could change the entries by {floor:e} of the largest, so "
                 "they test nothing.",
                 "Make R^2 about the square of the mesh's diameter, and compute in double "
                 "precision."},
    [LOST_ALPHA] = {"term_lost", "floor",
                    "The alpha term is lost in the rounding of the other, and so is not tested.",
                    balance},
    [LOST_BETA] = {"term_lost", "floor",
                   "The beta term is lost in the rounding of the other, and so is not tested.",
                   balance},
    [OTHER_SOLUTION] = {"other_solution", "difference",
                        "The supplied solution is not the manufactured one ({solution}), so it and "
                        "b were used as they came.",
                        NULL},
    [SOLUTION_WITHOUT_RHS] = {"other_solution", "difference",
                              "The supplied solution is not the manufactured one ({solution}).",
                              "Supply its b as well, or neither."},
    [STRAY_SOLUTION] = {"other_solution", "difference",
                        "The supplied solution differs from the manufactured one on {level}, but "
                        "not everywhere and on every level as another solution would.",
                        "Check how the solver computes and exports it, or leave it out."},
    [IRREGULAR_METRICS] = {"irregular_metrics", "",
                           "Some other metric has an irregular order. Since the entries themselves "
                           "are right, that reflects the meshes or the precision, and not the "
                           "solver.",
                           NULL},
    [MIXTURE] = {"mixed_rules", "",
                 "Some pairs of triangles get the one-point rule and others a better one"
                 "{where}, so their errors do not cancel, and could hide a fault.",
                 "Verify with a rule that is exact for quadratics on all pairs."},

    /* ---- With the true kernel ---- */
    [ACCURATE] =
        {"accurate", CLASS("reference_error"),
         "On {level}, every entry[ {sampled}] is within {error:e} of the reference, relative to "
         "the diagonal[, {rescaled}]. The worst are those of {class}, and the reference is good to "
         "{reference_error:e}.",
         NULL},
    [COARSE_OR_FAULTY] =
        {"coarse_or_faulty", CLASS("reference_error"),
         OFF_BY ", most of all entry ({row:n}, {column:n}): a coarse rule or a fault.",
         "Raise the orders of the solver's quadrature rules, and give both matrices."},
    [STILL_FALLING] = {"still_falling", CLASS("reference_error"),
                       OFF_BY ". They still change with the order, but are not yet accurate.",
                       raise_orders},
    [BEYOND_REFERENCE] =
        {"beyond_reference", CLASS("reference_error"),
         OFF_BY ", but on this mesh the reference itself may be off by {reference_error:e}.",
         "Verify on a mesh with better-shaped triangles, or fewer of them to the wavelength."},
    [BEYOND_ANY_RULE] = {"above_ceiling", CLASS("ceiling"),
                         OFF_BY ", most of all entry ({row:n}, {column:n}); no usable quadrature "
                                "rule errs by more than {ceiling:g}.",
                         NULL},
    [MISSES_ACCURACY] = {"inaccurate", CLASS("accuracy"),
                         OFF_BY
                         ", most of all entry ({row:n}, {column:n}); {accuracy:g} was asked for.",
                         "Raise the orders of the solver's quadrature rules. If the error does not "
                         "fall, it is a fault."},
    [STALLS] = {"stalls", CLASS("earlier"),
                OFF_BY ", and have stopped converging: on {previous} it was {earlier:e}.", NULL},
    [LAGS] = {"lags", CLASS("earlier"),
              OFF_BY " ({earlier:e} on {previous}), and lag far behind the other entries.", NULL},
    [LAGS_BUT_FALLS] = {"lags", CLASS("earlier"),
                        OFF_BY " ({earlier:e} on {previous}), and lag far behind the other "
                               "entries. They do still fall, so their rule may be valid, but leave "
                               "a part of the singularity to ordinary quadrature.",
                        NULL},
    [RISES] = {"rises", CLASS("earlier"),
               OFF_BY
               ", but only by {earlier:e} on {previous}, whose other entries are less accurate.",
               "Check that every order was raised together. If so, the higher rules have a fault."},
    [NOT_RAISED] = {"not_raised", CLASS("earlier"),
                    OFF_BY " and lag behind the others, but some entries are just as on "
                           "{previous}: either a coarse rule was not changed, or it has a fault.",
                    raise_orders},
    [SLOW_ON_HARD_PAIRS] = {"slow", CLASS("earlier"),
                            OFF_BY
                            " ({earlier:e} on {previous}). They converge slowly where triangles "
                            "are thin, sharply folded or close together, as most rules do.",
                            NULL},
    [SLOW_AS_SUBTRACTION] =
        {"slow", CLASS("earlier"),
         OFF_BY " ({earlier:e} on {previous}). They converge slowly, as they would with "
                "singularity subtraction, and a fault could hide there.",
         "Add a matrix with twice the orders of quadrature, and give every matrix together."},
    [COARSE_MESH_FILE] = {"mesh_digits", CLASS("earlier"),
                          OFF_BY ", but the mesh's coordinates have so "
                                 "few digits that they could explain it.",
                          all_digits},
    [LEVELS_OFF] =
        {"levels_off", CLASS("earlier"),
         OFF_BY
         ", and have all but stopped improving ({earlier:e} on {previous}), which is not what "
         "quadrature error does.",
         "Look for a constant or a table of weights with few digits, and for single precision; and "
         "check that the mesh file is the solver's own, with all its digits."},
    [SAME_MATRIX] =
        {"same_matrix", "",
         "The matrices of {previous} and {level} have the same errors, so they count as one.",
         NULL},
    [ANSWER_OFF] = {"cost", "current cross_section earlier tolerance rounding",
                    "With the matrix of {level} and a plane wave, " CHANGES_THE_ANSWER
                    "; the tolerance is {tolerance:%}.[ That stays as the orders rise: the current "
                    "was {earlier:%} off on {previous}.]",
                    "[Save the matrix and the mesh with all their digits, since their rounding "
                    "({rounding:e}) could do this. ]Look at the terms that are small beside the "
                    "diagonal: the current (vector potential) term of nearby triangles, and the "
                    "imaginary part of G.[ A coarse rule {can_do_this}: give a second matrix with "
                    "higher orders of quadrature, or a --tolerance that you can accept.]"},
    [RADIATING_OFF] =
        {"radiating", PART,
         "On {level}, the part of the matrix that radiates, whose kernel is "
         "sin(kr)/r, is" BY_PERCENT,
         "Look at the imaginary part of G and its limit at r = 0, at entries that are "
         "left out, and at whether one half of the matrix is filled with the "
         "conjugate of the other." RAISE_IF_DOUBTED},
    [LOOPS_OFF] = {"loops", PART,
                   "On {level}, what the matrix does to loops of current, which carry no charge, "
                   "is" BY_PERCENT,
                   "Look at the current (vector potential) term. Check also that every entry uses "
                   "the same value for the charge term of one pair of triangles, and that the mesh "
                   "file has all its digits." RAISE_IF_DOUBTED},
    [FAR_OFF] =
        {"far_entries", PART,
         "On {level}, the entries of triangles about {distance:r} of their lengths apart "
         "err by only {error:e} of the diagonal, but beside their own size they are" BY_PERCENT,
         "Look at the code for pairs of triangles that are far apart." RAISE_IF_DOUBTED},
    [GUESS_IN_DOUBT] = {"no_numbering", "",
                        "The matrix of {level} does not give the right answer in the order and "
                        "directions of the unknowns that fit it best, but those were only guessed.",
                        "Give each unknown's plus and minus triangle as basis.txt."},
    [NO_PHASE] =
        {"real_matrix", "",
         "On {level}, A is real, or purely imaginary, but a matrix of this wavenumber is neither.",
         "Check that the solver computes and exports both parts of each entry."},
    [UNRELATED] = {"unrelated", "misfit",
                   "The matrix of {level} does not resemble this equation's on this mesh, in any "
                   "convention: a typical far entry is off by {misfit:r} of its size.",
                   "Check that the matrix, the mesh and the basis table belong together, and that "
                   "--operator is right. If so, look at the code that all entries share."},
    [NO_NUMBERING] =
        {"no_numbering", "",
         "There is no basis table of triangles for {level}, and no order and directions of the "
         "unknowns were found in which its matrix fits: it may be the matrix of another mesh or "
         "equation, or have a fault.",
         "Give each unknown's plus and minus triangle as basis.txt. Only an EFIE of up to 8000 "
         "unknowns can do without."},
    [OTHER_EQUATION] =
        {"other_operator", "operator rotated",
         "The matrix of {level} is that of {other_equation}, which is not what was declared.",
         "If that is intended, name it with --operator and leave out --alpha and --beta."},
    [RECOVERED] = {"recovered", "moved reversed",
                   "The order and the directions of the unknowns of {level} were taken from its "
                   "matrix, and so were not verified; a basis table would verify them.",
                   NULL},
    [CONVENTIONS] =
        {"conventions", "alpha alpha_imaginary beta beta_imaginary time_sign flux rotated",
         "The matrix of {level} was taken as {conventions}.[ Its factor is {usual_factor}.]", NULL},
    [UNUSUAL_FACTOR] =
        {"unusual_factor", "multiple multiple_imaginary",
         "The matrix of {level} has the factor {factor}. Unless the right-hand side "
         "also has the extra {multiple:z}, the currents are {too_large}.",
         "Check that the right-hand side has the matrix's extra factor {multiple:z}. "
         "If it has not, look for a constant or a sum of weights that multiplies "
         "every entry."},
    [FEW_DIGITS] = {"digits", WAVENUMBERS, DIGITS_DIFFER ", and it was judged by its own.", NULL},
    [DIGITS_MATTER] = {"digits", WAVENUMBERS " current",
                       DIGITS_DIFFER
                       ". But on this body those digits decide whether the answer is within the "
                       "tolerance: by the declared ones, the current is {current:%} off.",
                       "Give the solver and singver the same wavenumber and constants, with all "
                       "their digits."},
    [FAINT_PART] =
        {"term_lost", "part share wavenumber most_unknowns",
         "On {level} the {part}[, which is only {share:e} of the diagonal,] is lost in "
         "the error of the rest[ ({coarse_precision})], and so is not tested.",
         "[Check that the matrix is a {combined}. ]Verify with a wavenumber near "
         "{wavenumber:r}, which makes the triangles a tenth of a wavelength long[, or "
         "with at most {most_unknowns:n} unknowns, so that the current is computed][, or "
         "in double precision instead of {coarse_precision}]."},
    [TOO_FEW_TO_FIT] = {"too_few", "n",
                        "On {level} there are too few unknowns ({n:n}) both to fit a factor and to "
                        "test the entries.",
                        "Take a mesh of more triangles, or give --alpha and --beta."},
    [SAMPLED] = {"sampled", "fraction",
                 "On {level} a fraction {fraction:r} of the entries was compared: all that touch "
                 "or are near, and a sample of the rest. A lone wrong entry may have been missed; "
                 "--all-entries compares every one.",
                 NULL},
    [COST] = {"cost", "current cross_section",
              "With the matrix of {level} and a plane wave, " CHANGES_THE_ANSWER ".", NULL},
    [NOT_SOLVED_LARGE] = {"no_cost", "current cross_section most_unknowns",
                          "The effect on a current was not computed, since {level} has more than "
                          "{most_unknowns:n} unknowns. The radiating part, the loops and the far "
                          "entries were judged in its place, where they could be measured.",
                          NULL},
    [NOT_SOLVED_ROTATED] = {"no_cost", "",
                            "The effect on a current was not computed, since an MFIE that is "
                            "tested with n x f has no stable solution in these functions.",
                            NULL},
    [NOT_SOLVED_SINGULAR] = {"no_cost", "",
                             "The effect on a current was not computed, since the system of "
                             "{level} is too nearly singular.",
                             NULL},

    /* ---- Diagnoses ---- */
    [BY_ONE_ENTRY] = {"entries", "row column relative_error count",
                      "The error lies only in entry ({row:n}, {column:n}) of A, which is off by a "
                      "relative {relative_error:r}{where}.",
                      NULL},
    [BY_ENTRIES] = {"entries", "row column relative_error count",
                    "The error lies only in {count:n} isolated entries of A{where}; entry "
                    "({row:n}, {column:n}) is off by a relative {relative_error:r}.",
                    NULL},
    [BY_DIAGONAL] = {"diagonal", "", "The error lies only on the diagonal{where}.",
                     "Look at the code that treats an unknown with itself."},
    [BY_SELF] = {"self", "",
                 "The error lies only in self terms, where the test and trial triangle are the "
                 "same{where}.",
                 "Look at the integration of self terms."},
    [BY_TOUCHING] = {"touching", "",
                     "The error lies only between touching triangles, those that share a node or "
                     "an edge{where}.",
                     near_terms},
    [BY_FAR] = {"far", "distance",
                "The error lies only in far pairs, between edges that are {distance:r} or more "
                "apart{where}.",
                "Look at the code for pairs of triangles that are not near each other."},
    [BY_HALF] = {"half", "is_below", "The error lies only {half} the diagonal{where}.",
                 "That half should be the transpose of the other, with no conjugate."},
    [BY_BLOCK] = {"block", "", "The error lies only in the block of {rows} and {columns}{where}.",
                  NULL},
    [BY_ROWS] = {"rows", "", "The error lies only in {rows}[ {triangle}]{where}.", NULL},
    [BY_COLUMNS] = {"columns", "", "The error lies only in {columns}[ {triangle}]{where}.", NULL},
    [BY_UNKNOWNS] = {"unknowns", "",
                     "The error lies only in {rows} and in {columns}[ {triangle}]{where}.", NULL},
    [BY_SCALE] = {"scale", "factor factor_imaginary",
                  "The whole matrix is scaled by {factor:z}{where}.",
                  "Look for a constant or a sum of weights that multiplies every entry, and check "
                  "the constants that you declared."},
    [BY_CONJUGATE] = {"conjugate", CONSTANTS,
                      "The whole matrix is conjugated{where}, so that alpha acts as {alpha:z} and "
                      "beta as {beta:z}.",
                      "Check the sign convention for time."},
    [BY_ALPHA] = {"alpha", CONSTANTS, "The entries are right except that " ALPHA_ACTS "{where}.",
                  "Look at the current (vector potential) term."},
    [BY_BETA] = {"beta", CONSTANTS, "The entries are right except that " BETA_ACTS "{where}.",
                 "Look at the divergence (scalar potential) term."},
    [BY_SWAP] = {"swapped", CONSTANTS,
                 "The two constants are swapped{where}: " ALPHA_ACTS ", and " BETA_ACTS ".", NULL},
    [BY_UNITS] = {"units", "factor",
                  "The mesh file is in other units than the solver, whose lengths are {factor:p} "
                  "times the file's{where}.",
                  "Save the mesh in the units in which the solver works, and give R^2 in them."},
    [BY_RADIUS] = {"kernel", "degree radius_squared declared_degree declared_radius_squared",
                   "The solver's Green's function has degree {degree:n} and R^2 = "
                   "{radius_squared:g}{where}, but degree {declared_degree:n} and R^2 = "
                   "{declared_radius_squared:g} were declared.",
                   "Make the solver and the command line agree about G."},
    [BY_CONSTANTS] = {"constants", CONSTANTS,
                      "The entries are right except that " ALPHA_ACTS ", and " BETA_ACTS "{where}.",
                      "Check both constants, and the constants in G, which can act like them."},
    [BY_COMPONENT] = {"component", "test_axis trial_axis factor right_factor",
                      "In the current term, the product of the {axes} components has the factor "
                      "{factor:p} instead of {right_factor:n}{where}.",
                      "Look at the dot product of the two currents."},
    [BY_AREA_FACTOR] = {"area", "factor factor_imaginary",
                        "The whole matrix is scaled by {factor:z}{where}, which is what a missing "
                        "area factor would do.",
                        "Check that each integral is multiplied by its triangle's area."},
    [BY_AREA] = {"area", "test_power trial_power",
                 "The {side} functions have a wrong factor of a triangle's area{where}.",
                 "Check that each half is divided by its own triangle's area, and each integral "
                 "multiplied by it."},
    [BY_LENGTH] = {"length", "test_power trial_power",
                   "The {side} functions, or their divergences, {lack} of the edge length{where}.",
                   NULL},
    [BY_NORMALIZATION] = {"normalization", "test_power trial_power",
                          "The matrix is in the other normalization{where}: its basis functions "
                          "act as {normalization}.",
                          "If that is intended, declare it with --normalization."},
    [BY_TEST] = {"test", "",
                 "The trial functions are right, and the error is in the test functions or their "
                 "integration{where}.",
                 "Check their free vertex, area, and quadrature points and weights."},
    [BY_TRIAL] = {"trial", "",
                  "The test functions are right, and the error is in the trial functions or their "
                  "integration{where}.",
                  "Check their free vertex, area, and quadrature points and weights."},
    [BY_INTEGRATION] = {"integration", "",
                        "The test and trial functions both have a wrong free vertex, or a "
                        "quadrature rule that is not exact for linear functions{where}.",
                        "Check the free vertex, and the quadrature points and weights."},
    [BY_SIGNS] = {"signs", "",
                  "{unknowns} the wrong sign{where}: plus and minus triangles are swapped, in the "
                  "solver or in its basis table.",
                  check_signs},
    [BY_TEST_SIGNS] = {"signs", "", "{unknowns} the wrong sign as a test function (row){where}.",
                       check_signs},
    [BY_TRIAL_SIGNS] = {"signs", "",
                        "{unknowns} the wrong sign as a trial function (column){where}.",
                        check_signs},
    [BY_SCALING] = {"scaling", "", "Each row or column is off by a factor of its own{where}.",
                    "Check how the basis functions are normalized."},
    [BY_NUMBERING] = {"numbering", "",
                      "The matrix has rows and columns of the right sizes in the wrong places"
                      "{where}: the basis table does not list the unknowns in the solver's order.",
                      "Give the solver's unknowns as a basis table, in the order of the matrix."},
    [BY_CANCELLATION] = {"cancellation", "",
                         "The four pairs of triangles that make an entry are not added as they "
                         "should be{where}: some are lost, or have a wrong sign or factor.",
                         "Check that the contributions are added and not overwritten, and check "
                         "the signs of the minus halves."},
    [BY_TRUE_KERNEL] = {"true_kernel", "wavenumber",
                        "The solver still uses the true Green's function exp(ikr)/r, with k near "
                        "{wavenumber:r}{where}: the manufactured kernel was not put in.",
                        "Make the solver use G = (1 - r^2/R^2)^d, or judge it as it is: give "
                        "--wavenumber in place of --alpha and --beta."},
    [BY_KERNEL] = {"kernel", "",
                   "Distant entries are those of another Green's function than the declared "
                   "one{where}.",
                   "Check how the solver computes the distance, and G from it."},
    [BY_RHS] = {"rhs", "error",
                "The supplied b differs from the manufactured one by {error:e} of its largest "
                "entry on {level}[, most of all in {rows}].",
                "Check how the solver integrates the source."},
    [BY_WAVENUMBER] =
        {"wavenumber", WAVENUMBERS,
         "The matrix is that of the wavenumber {wavenumber:z} instead of {declared:z}{where}.",
         "Check the solver's frequency, its constants and the units of its mesh. The declared k is "
         "for exp(+ikr), so a loss is a positive imaginary part."},
    [BY_RATIO] =
        {"constants", CONSTANTS,
         "The two terms of the equation are each right, but their constants are as {alpha:z} to "
         "{beta:z} instead of {declared_alpha:z} to {declared_beta:z}{where}.",
         "Check both constants and their signs; for an MFIE, also that the normals point outward."},
    [BY_TIME] = {"conjugate", "factor factor_imaginary",
                 "The matrix is the conjugate of the declared one{where}.[ That is also the matrix "
                 "with the kernel exp(-ikr) and the declared constants times {factor:z}.]",
                 "Check the sign convention for time. Declare --alpha and --beta as the solver has "
                 "them, with a positive wavenumber; a negative one means exp(-ikr)."},
    [BY_CURL_SIGN] = {"constants", "",
                      "The curl term has the wrong sign beside the identity term, or the matrix is "
                      "transposed{where}. With test functions n x f the two mistakes give the same "
                      "matrix, up to the sign of the MFIE.",
                      "Check the sign of the curl term: the order of its cross product, the point "
                      "at which grad G is taken, and that the normals point outward. Then check "
                      "that rows belong to test functions. Only one of the two repairs gives the "
                      "right current."},
    [BY_TRANSPOSE] = {"transposed", "", "The matrix is the transpose of what it should be{where}.",
                      "Rows belong to test functions. Check the solver, and the order in which it "
                      "writes the entries."},
    [BY_SELF_RULE] = {"self", RULE, RULE_OF("a triangle with itself"),
                      "Look at the integration of self terms."},
    [BY_EDGE_RULE] = {"edge", RULE, RULE_OF("triangles that share an edge"),
                      "Look at the rule for a shared edge, and at what it has in common with that "
                      "for self terms."},
    [BY_VERTEX_RULE] = {"vertex", RULE, RULE_OF("triangles that share a vertex"),
                        "Look at the rule for a shared vertex, and at the code that all touching "
                        "pairs use. If the constants that were fitted are not quite your own, look "
                        "instead for a wrong factor in all the other pairs."},
    [BY_NEAR] = {"near", "distance",
                 "The error reaches triangles that are near each other but do not touch, and dies "
                 "out where they are about {distance:r} of their lengths apart{where}.",
                 "Look at the integration of near terms. If the conventions that were fitted are "
                 "not quite your own, look instead at the far pairs, from which they were taken."},
    [BY_DISTANT] = {"far", "distance",
                    "The error is in the far pairs, from triangles about {distance:r} of their "
                    "lengths apart to the farthest{where}.",
                    "Look at the code for pairs of triangles that are not near each other."}};

const message *message_for(finding_code code)
{
    assert(code < FINDING_CODES && messages[code].text != NULL);
    return &messages[code];
}

const char *general_advice(singver_outcome outcome, route way)
{
    static const char *const passed[] = {
        "Nothing to fix here. For an RWG code, giving the meshes and the problem also checks every "
        "entry.",
        "Nothing to fix here. A smooth Green's function cannot test the treatment of the "
        "singularity; verify the unmodified solver with --wavenumber for that.",
        "Nothing to fix here. A fault smaller than that error could still hide; a further matrix "
        "with higher orders of quadrature would show it."};
    static const char *const failed[] = {
        "Check the solver, the exported vectors and the mesh sizes. For an RWG code, giving the "
        "meshes and the problem adds a diagnosis.",
        "Correct the code at the place named, check that the solver uses the declared problem, and "
        "verify again.",
        "Correct the code at the place named, check that the mesh is the solver's own, and verify "
        "again."};
    if (outcome == SINGVER_INCONCLUSIVE) {
        return way == TRUE_KERNEL_ROUTE ? raise_orders
                                        : "Add a finer level, keep the others, and verify again.";
    }
    return (outcome == SINGVER_PASS ? passed : failed)[way];
}
