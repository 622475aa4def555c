/* Every finding can be put into words, and the library hands out the data behind them. */
#include "verdict/support.h"

#include "words/compose.h"
#include "words/messages.h"

#include <ctype.h>
#include <string.h>

static void expect_sentence(char *text, const char *level_name)
{
    for (char *name = NULL; (name = strstr(text, level_name)) != NULL;) {
        memset(name, 'N', strlen(level_name));
    }
    cr_expect(isupper((unsigned char)*text) && text[strlen(text) - 1] == '.' &&
                  strpbrk(text, "{}[]<") == NULL && strstr(text, "  ") == NULL,
              "%s", text);
}

JobTest(words, every_code_makes_a_whole_sentence_and_a_name_stays_text)
{
    const test_ladder given = exact_ladder(work, FLAT);
    singver_level levels[LEVELS] = {0};
    for (size_t k = 0; k < LEVELS; k++) {
        levels[k] = (singver_level){.name = "<%s {level} [x>",
                                    .matrix = operator_of_dense(work, given.levels[k].a),
                                    .mesh = given.levels[k].mesh};
    }
    judgment judged = judge_ladder(work, levels, LEVELS, &given.options);
    entry_survey *surveys = NEW(work, entry_survey, LEVELS);
    surveys[1].brief.factor.multiple = 0.5;
    judged.surveys = surveys;
    for (finding_code code = 0; code < FINDING_CODES; code++) {
        const finding item = {.code = code,
                              .level = 1,
                              .quoted = levels->name,
                              .numbers = {1, 2, 3, 4, 5, 6, 7, 8},
                              .lines = {{2, {1, 2}}, {1, {3}}}};
        expect_sentence(job_print(work, "%s", compose(work, &judged, &item)), levels->name);
        if (message_for(code)->advice != NULL) {
            expect_sentence(job_print(work, "%s", compose_advice(work, &judged, &item)),
                            levels->name);
        }
    }
}

JobTest(words, a_verdict_has_a_finding_for_each_reason)
{
    const test_ladder given = exact_ladder(work, FLAT);
    multiply_entry(given.levels[1].a, 7, 7, 1.5);
    const singver_verdict *verdict = expect_diagnosis(work, &given, "entries", "entry (7, 7)");
    expect_first_finding(verdict, "entries", 2);
    const singver_finding *first = singver_verdict_finding(verdict, 1);
    double value = 0;
    cr_expect_eq(singver_finding_weight(first), SINGVER_FAULT);
    cr_expect_str_eq(singver_finding_number(first, 3, &value), "relative_error");
    expect_near(value, 0.5, 1e-9);
    cr_expect_null(singver_finding_number(first, 5, &value));
    cr_expect_null(singver_finding_metric(first));
    cr_expect_str_eq(singver_finding_metric(singver_verdict_finding(verdict, 2)), "entry_error");
    cr_expect_null(singver_verdict_finding(verdict, 0));
    cr_expect_null(singver_verdict_finding(verdict, verdict->reason_count + 1));
}
