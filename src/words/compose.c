#include "words/compose.h"

#include "paper/order.h"
#include "words/messages.h"
#include "words/numbers.h"
#include "words/phrases.h"

#include <assert.h>
#include <string.h>

const char *number_name(job *work, finding_code code, size_t index)
{
    const char *names = message_for(code)->numbers;
    for (; index > 0 && *names != '\0'; index--) {
        names += strcspn(names, " ");
        names += *names == ' ';
    }
    return *names == '\0' ? NULL : job_print(work, "%.*s", (int)strcspn(names, " "), names);
}

static size_t number_index(job *work, finding_code code, const char *wanted)
{
    for (size_t index = 0;; index++) {
        const char *name = number_name(work, code, index);
        assert(name != NULL);
        if (strcmp(name, wanted) == 0) {
            return index;
        }
    }
}

/* A fitted constant and the declared one are told from each other, and a factor from 1. */
static const char *complex_text(job *work, const finding *item, size_t index)
{
    const double *parts = item->numbers;
    const scalar z = parts[index] + I * parts[index + 1];
    const size_t partner = index ^ 2U;
    const scalar other = parts[partner] + I * parts[partner + 1];
    if (item->code == BY_SCALE || item->code == BY_AREA_FACTOR || item->code == BY_TIME ||
        item->code == UNUSUAL_FACTOR) {
        return scalar_text(work, z, cabs(z) < 0.5 ? z : 1);
    }
    return scalar_text(work, z, partner > index || cabs(other) < 2 * cabs(z) ? other : z);
}

static const char *number_text(job *work, const finding *item, const char *name, char style)
{
    const size_t index = number_index(work, item->code, name);
    const double x = item->numbers[index];
    switch (isnan(x) ? '\0' : style) {
    case '\0':
        return "";
    case 'n':
        return job_print(work, "%.0f", x);
    case 'e':
        return job_print(work, "%.1e", x);
    case 'o':
        return job_print(work, "%.2f", printable_order(x));
    case 'r':
        return job_print(work, "%.2g", x);
    case '%':
        return percent_text(work, x);
    case 'p':
        return scalar_text(work, x, item->code == BY_UNITS && x < 0.5 ? x : 1);
    case 'z':
        return complex_text(work, item, index);
    default:
        return job_print(work, "%.6g", x + 0.0);
    }
}

static const char *field_text(job *work, const judgment *judged, const finding *item, char *field)
{
    char *colon = strchr(field, ':');
    if (colon == NULL) {
        return phrase(work, judged, item, field);
    }
    *colon = '\0';
    return number_text(work, item, field, colon[1]);
}

/* Only the message is searched for marks, so a level's name is never taken for one. */
static const char *fill_in(job *work, const judgment *judged, const finding *item, const char *rest)
{
    const char *text = "";
    const char *before_bracket = "";
    bool is_whole = true;
    while (*rest != '\0') {
        const size_t length = *rest == '{' ? strcspn(rest, "}") + 1 : 1 + strcspn(rest + 1, "{[]");
        const bool is_bracket = *rest == '[' || *rest == ']';
        const char *piece = job_print(work, "%.*s", (int)length - is_bracket, rest + is_bracket);
        if (*rest == '{') {
            piece =
                field_text(work, judged, item, job_print(work, "%.*s", (int)length - 2, rest + 1));
            is_whole = is_whole && *piece != '\0';
        } else if (*rest == '[') {
            before_bracket = text;
            is_whole = true;
        } else if (*rest == ']' && !is_whole) {
            text = before_bracket;
        }
        text = job_print(work, "%s%s", text, piece);
        rest += length;
    }
    return text;
}

const char *compose(job *work, const judgment *judged, const finding *item)
{
    return fill_in(work, judged, item, message_for(item->code)->text);
}

const char *compose_advice(job *work, const judgment *judged, const finding *item)
{
    return fill_in(work, judged, item, message_for(item->code)->advice);
}
