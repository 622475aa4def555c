@* Findings.
Whatever a test has to say, it says as a {\it finding\/}: a code, a weight, a level and a few
numbers. It holds no words. Those are kept in one table outside this book, which also gives each
number its name, so a rule can be read here without its rhetoric and a script can read the result
without parsing English.
@^finding@>

@(findings.h@>=
#ifndef SINGVER_FINDINGS_H
#define SINGVER_FINDINGS_H
#include "singular/locate.h"
#include <stdint.h>
@<The codes of findings@>@;
#define NO_LEVEL SIZE_MAX
enum { MOST_NUMBERS = 8 };
typedef struct {
    finding_code code;
    singver_weight weight;
    size_t level; /* from 0, or |NO_LEVEL| */
    double numbers[MOST_NUMBERS];
    size_t metric, other_levels; /* for a trend, or a class; how many more levels show the same */
    index_list lines[2]; /* rows and columns */
    const char *quoted; /* what the reader of a file said that it had assumed */
} finding;
typedef struct {
    size_t count;
    finding *items; /* the heaviest first */
} findings;
#define NOTE(list, code, weight, level, ...) \
    add_finding(work, list, @[(finding){code, weight, level, {__VA_ARGS__}, 0, 0, {{0}, {0}}, 0}@])
finding *add_finding(job *work, findings *list, finding item);
void add_findings(job *work, findings *list, findings more);
singver_weight heaviest(findings list);
singver_outcome outcome_of(findings list);
#endif

@ The codes come in the order of the chapters that use them: the data and the ladder, the trends,
the tests without a mesh, those with one, those with the true kernel, and the diagnoses.

@<The codes of findings@>=
typedef enum {@/
    NAN_IN_MATRIX, NAN_IN_RHS, NAN_IN_EXACT, NO_MATRIX, OVERFLOWING, ZERO_SOLUTION,@/
    ONE_LEVEL, SAME_SIZE, NEARLY_SAME_SIZE, OTHER_SURFACE, OTHER_TOPOLOGY, OPEN_JUNCTION,@/
    ASSUMED_HALVING, ASSUMED_LINE, ASSUMED_SURFACE,@/
    ASSUMED_IN_FILES, ASSUMED_ON_LEVEL, UNVERIFIED_DIRECTIONS,@/
    CONVERGES, AT_ROUNDING, ABOVE_CEILING, TOO_FAST, APPEARS, FALLS_SHORT, UNSETTLED, OBSCURED,@/
    EMPTY_ROWS, EMPTY_COLUMNS, LONE_ENTRY, SHRINKING_ENTRY, SPIKE, LONE_COLUMN, NOT_SQUARE,@/
    BROKEN_CONSTRAINT, FITFUL_SYMMETRY, NOT_SYMMETRIC,@/
    WRONG_RANK, TOO_LARGE_TO_FACTOR, NOISE, STEADY_NOISE, LARGE_NOISE,@/
    NO_SMALL_RANK, UNCLEAR_RANK, INCONSISTENT, SUSPECT, RULES_OUT, RULES_OUT_IN_PART,@/
    EXACT_ENTRIES, QUADRATURE, SHORT_DIGITS, LINEAR_RULE, FAR_RULE, UNCANCELLED, UNEXPLAINED,
        MESH_DIGITS,@/
    SWAMPED, LOST_ALPHA, LOST_BETA, OTHER_SOLUTION, SOLUTION_WITHOUT_RHS, STRAY_SOLUTION,
        IRREGULAR_METRICS,@/
    MIXTURE,@/
    ACCURATE, COARSE_OR_FAULTY, STILL_FALLING, BEYOND_REFERENCE, BEYOND_ANY_RULE, MISSES_ACCURACY,@/
    STALLS, LAGS, LAGS_BUT_FALLS, RISES, NOT_RAISED,@/
    SLOW_ON_HARD_PAIRS, SLOW_AS_SUBTRACTION, COARSE_MESH_FILE, LEVELS_OFF,@/
    ANSWER_OFF, RADIATING_OFF, LOOPS_OFF, FAR_OFF,@/
    SAME_MATRIX, NO_PHASE, UNRELATED, NO_NUMBERING, GUESS_IN_DOUBT, OTHER_EQUATION,@/
    RECOVERED, CONVENTIONS, UNUSUAL_FACTOR, FEW_DIGITS, DIGITS_MATTER,@/
    FAINT_PART, TOO_FEW_TO_FIT, SAMPLED,@/
    COST, NOT_SOLVED_LARGE, NOT_SOLVED_ROTATED, NOT_SOLVED_SINGULAR,@/
    BY_ONE_ENTRY, BY_ENTRIES, BY_DIAGONAL, BY_SELF, BY_TOUCHING, BY_FAR, BY_HALF, BY_BLOCK,@/
    BY_ROWS, BY_COLUMNS, BY_UNKNOWNS, BY_SCALE, BY_CONJUGATE, BY_ALPHA, BY_BETA, BY_SWAP,@/
    BY_UNITS, BY_RADIUS, BY_CONSTANTS, BY_COMPONENT, BY_AREA_FACTOR, BY_AREA, BY_LENGTH,@/
    BY_NORMALIZATION, BY_TEST, BY_TRIAL, BY_INTEGRATION, BY_SIGNS, BY_TEST_SIGNS,@/
    BY_TRIAL_SIGNS, BY_SCALING, BY_NUMBERING, BY_CANCELLATION, BY_TRUE_KERNEL, BY_KERNEL,@/
    BY_RHS, BY_WAVENUMBER, BY_RATIO, BY_TIME, BY_TRANSPOSE, BY_CURL_SIGN,@/
    BY_SELF_RULE, BY_EDGE_RULE, BY_VERTEX_RULE, BY_NEAR, BY_DISTANT, FINDING_CODES@/
} finding_code;
typedef enum { FIRST_PART = 1, SECOND_PART, CURRENT_TERM, RADIATING_TERM } lost_term;

@ A list is kept in order of weight, and among equals in order of arrival. So its first item is the
one that decides the outcome, and the one that the user reads first. Lists are short, and we simply
copy one to lengthen it.

@c
#include "verdict/findings.h"
@;
finding *add_finding(job *work, findings *list, finding item)
{
    finding *items = NEW(work, finding, list->count + 1);
    size_t place = 0;
    for (size_t k = 0; k < list->count; k++) {
        const bool is_lighter = list->items[k].weight < item.weight;
        items[k + is_lighter] = list->items[k];
        place += !is_lighter;
    }
    items[place] = item;
    *list = @[(findings){list->count + 1, items}@];
    return &items[place];
}
@#
void add_findings(job *work, findings *list, findings more)
{
    for (size_t k = 0; k < more.count; k++) {
        add_finding(work, list, more.items[k]);
    }
}

@ A list with nothing in it has no objection.

@c
singver_weight heaviest(findings list)
{
    return list.count > 0 ? list.items[0].weight : SINGVER_REMARK;
}
@#
singver_outcome outcome_of(findings list)
{
    static const singver_outcome outcomes[] = {SINGVER_PASS, SINGVER_INCONCLUSIVE, SINGVER_FAIL};
    return outcomes[heaviest(list)];
}
