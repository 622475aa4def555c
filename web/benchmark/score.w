@* Scoring a verdict. Each ladder is judged twice: from $A$, $b$ and $u^n$ alone, and with the
meshes and the problem. Each verdict then gets one word. Only the second can have a diagnosis, so
there the word |CAUGHT| gives way to three that say what became of it.
@^false pass@>
@^false alarm@>
@^misdiagnosis@>

@(score.h@>=
#ifndef SINGVER_SCORE_H
#define SINGVER_SCORE_H
#include "benchmark/ask.h"
#include "benchmark/mutation.h"
typedef enum {@/
    CAUGHT, DIAGNOSED, MISDIAGNOSED, UNDIAGNOSED, FALSE_PASS, EXCUSED, /* for faults */
    RIGHTLY_PASSED, FALSE_ALARM, /* for harmless changes */
    UNDECIDED, SCORE_COUNT@/
} mutant_score;
const char *score_name(mutant_score score);
brief_verdict judge_mutant(job *work, const mutant_ladder *built, bool with_mesh);
bool is_true_diagnosis(mutant_truth truth, const char *keyword);
mutant_score score_verdict(mutant_truth truth, bool with_mesh, singver_outcome outcome,
                           const char *diagnosis); /* |NULL| or empty if there is none */
#endif

@ The verdict is given no hints: not the symmetry, nor the rank, nor the precision.

@c
#include "benchmark/score.h"
#include <string.h>
@;
brief_verdict judge_mutant(job *work, const mutant_ladder *built, bool with_mesh)
{
    const singver_options options = {@[.problem@] = with_mesh ? &built->problem : NULL};
    return ask_verdict(work, built->levels, MUTANT_LEVELS, &options, NULL);
}

@ Only a whole word counts, since \.{kernel} is not \.{true\_kernel}.

@c
bool is_true_diagnosis(mutant_truth truth, const char *keyword)
{
    for (const char *word = truth.keywords; word != NULL && *word != '\0';) {
        const size_t length = strcspn(word, " ");
        if (length > 0 && length == strlen(keyword) && strncmp(word, keyword, length) == 0) {
            return true;
        }
        word += length + (word[length] == ' ');
    }
    return false;
}

@ An excused fault is set apart whatever the verdict says: a pass is no blame to it, and a failure
no credit.

@c
mutant_score score_verdict(mutant_truth truth, bool with_mesh, singver_outcome outcome,
                           const char *diagnosis)
{
    if (truth.excuse != NULL || outcome == SINGVER_INCONCLUSIVE) {
        return truth.excuse != NULL ? EXCUSED : UNDECIDED;
    }
    if (truth.keywords == NULL) {
        return outcome == SINGVER_PASS ? RIGHTLY_PASSED : FALSE_ALARM;
    }
    if (outcome == SINGVER_PASS || !with_mesh) {
        return outcome == SINGVER_PASS ? FALSE_PASS : CAUGHT;
    }
    if (diagnosis == NULL || *diagnosis == '\0') {
        return UNDIAGNOSED;
    }
    return is_true_diagnosis(truth, diagnosis) ? DIAGNOSED : MISDIAGNOSED;
}

@ These are the words that the command prints.

@c
const char *score_name(mutant_score score)
{
    static const char *const names[SCORE_COUNT] = {@|
        "caught", "diagnosed", "misdiagnosed", "undiagnosed", "false pass", "excused",@|
        "passed", "false alarm", "inconclusive"};
    return names[score];
}
