/* The ladder is one test case.  An inconclusive verdict is an error and not a skipped test, which
 * servers would show in green. */
#include "report/junit.h"

#include "report/draft.h"
#include "report/markup.h"
#include "report/text.h"
#include "report/verdict.h"

#include <stdlib.h>
#include <string.h>

#define CLASS_NAME "classname=\"singver.verify\""

static void put_problem(FILE *out, const singver_verdict *verdict)
{
    const char *element = verdict->outcome == SINGVER_FAIL ? "failure" : "error";
    const char *outcome = singver_outcome_name(verdict->outcome);
    put(out, "      <%s type=\"%s\" message=\"", element, outcome);
    put_text(out, verdict->reason_count > 0 ? verdict->reasons[0] : outcome, TEXT_MARKUP);
    put(out, "\">");
    for (size_t k = 0; k < verdict->reason_count; k++) {
        put_text(out, verdict->reasons[k], TEXT_MARKUP);
        put(out, "\n");
    }
    put(out, "</%s>\n", element);
}

static void put_tables(FILE *out, const singver_verdict *verdict)
{
    draft tables;
    verdict_write(verdict, FORMAT_TABLE, draft_open(&tables));
    char *text = draft_close(&tables);
    put(out, "      <system-out>");
    for (char *rest = text; rest != NULL;) {
        put_text(out, strsep(&rest, "\n"), TEXT_MARKUP);
        put(out, "%s", rest != NULL ? "\n" : "");
    }
    put(out, "</system-out>\n");
    free(text);
}

static FILE *open_case(draft *text, const char *run_name, bool is_failure, bool is_error)
{
    static const char *const elements[] = {"<testsuites", "  <testsuite"};
    FILE *out = draft_open(text);
    put(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    for (size_t k = 0; k < COUNT(elements); k++) {
        put(out, "%s name=\"singver\" tests=\"1\" failures=\"%d\" errors=\"%d\">\n", elements[k],
            is_failure, is_error);
    }
    markup_text(out, "    <testcase " CLASS_NAME " name=\"", run_name, "\">\n");
    return out;
}

static char *close_case(draft *text, FILE *out)
{
    put(out, "    </testcase>\n  </testsuite>\n</testsuites>\n");
    return draft_close(text);
}

char *junit_text(const singver_verdict *verdict, const char *run_name)
{
    draft text;
    FILE *out = open_case(&text, run_name, verdict->outcome == SINGVER_FAIL,
                          verdict->outcome == SINGVER_INCONCLUSIVE);
    if (verdict->outcome != SINGVER_PASS) {
        put_problem(out, verdict);
    }
    put_tables(out, verdict);
    return close_case(&text, out);
}

char *junit_without_verdict(const char *run_name, const char *reason)
{
    draft text;
    FILE *out = open_case(&text, run_name, false, true);
    markup_text(out, "      <error type=\"error\" message=\"", reason, "\"/>\n");
    return close_case(&text, out);
}

bool junit_is_ours(const char *opening)
{
    return opening[0] == '<' && strstr(opening, CLASS_NAME) != NULL;
}
