#include "dialect.h"

#include <string.h>

#define DIGITS "0123456789"

enum { MAX_WHOLE_DIGITS = 6 }; /* more after a comma are a fraction, not a triangle's tag */

/* What the rows show, outside parentheses.  A "tight" comma stands between digits, as in 1,5. */
typedef struct {
    size_t rows, rows_without_comma;
    bool has_point, has_bar, has_semicolon;
    bool has_inner_semicolon, has_inner_tab, has_inner_space;
    bool has_quoted_comma, has_bare_comma, has_separating_comma;
    bool has_sure_fraction; /* 1,05 or -0,5 or 1,5E-03 */
    bool has_negative, has_zero_whole, has_other_whole;
    bool has_ungrouped; /* a tight comma that cannot separate thousands */
    bool has_quoted_ungrouped;
    size_t longest_whole, longest_fraction;
    const char *first_tight; /* in quotes, if any is */
    size_t first_tight_row, line;
} evidence;

static void weigh_tight_comma(evidence *seen, const char *line, const char *comma, bool is_quoted)
{
    const char *whole = comma;
    while (whole > line && text_is_digit(whole[-1])) {
        whole--;
    }
    const size_t before = (size_t)(comma - whole);
    const size_t after = strspn(comma + 1, DIGITS);
    const char next = comma[1 + after];
    const bool is_zero = before == 1 && *whole == '0';
    const bool is_negative = whole > line && whole[-1] == '-';
    const bool has_exponent = next != '\0' && strchr("eEdD", next) != NULL;
    seen->has_sure_fraction |= has_exponent || (after > 1 && comma[1] == '0') ||
                               (is_zero && is_negative) ||
                               (after > MAX_WHOLE_DIGITS && after > before + 1);
    const bool is_ungrouped = after != 3 || before > 3 || is_zero || has_exponent;
    seen->has_ungrouped |= is_ungrouped;
    seen->has_quoted_ungrouped |= is_ungrouped && is_quoted;
    seen->has_negative |= is_negative;
    seen->has_zero_whole |= is_zero;
    seen->has_other_whole |= !is_zero;
    seen->longest_whole = before > seen->longest_whole ? before : seen->longest_whole;
    seen->longest_fraction = after > seen->longest_fraction ? after : seen->longest_fraction;
    if (seen->first_tight == NULL || (is_quoted && !seen->has_quoted_comma)) {
        seen->first_tight = whole;
        seen->first_tight_row = seen->line;
    }
}

/* `line` to `end` is a row without the blanks around it. */
static void weigh_row(evidence *seen, const char *line, const char *end)
{
    bool is_quoted = false;
    bool is_bracketed = false;
    bool has_comma = false;
    bool number_has_comma = false;
    for (const char *at = line; at < end; at++) {
        const char c = *at;
        const bool follows_digit = at > line && text_is_digit(at[-1]);
        seen->has_point |= c == '.';
        seen->has_semicolon |= c == ';';
        is_bracketed = c == '(' || (is_bracketed && c != ')');
        is_quoted ^= c == '"';
        if (text_is_digit(c) || is_bracketed) {
            continue;
        }
        if (c == ',') {
            const bool is_tight = follows_digit && text_is_digit(at[1]) && !number_has_comma;
            if (is_tight) {
                weigh_tight_comma(seen, line, at, is_quoted);
            }
            seen->has_quoted_comma |= is_quoted;
            seen->has_bare_comma |= !is_quoted;
            seen->has_separating_comma |= !is_quoted && !is_tight;
            has_comma = number_has_comma = true;
        } else if (strchr(" \t;|\"", c) != NULL || ((c == '+' || c == '-') && follows_digit)) {
            number_has_comma = false;
            seen->has_bar |= c == '|';
            seen->has_inner_semicolon |= c == ';' && at + 1 < end;
            seen->has_inner_tab |= c == '\t';
            seen->has_inner_space |= c == ' ';
        }
    }
    seen->rows++;
    seen->rows_without_comma += !has_comma;
}

static evidence weigh_rows(const text_file *text)
{
    evidence seen = {0};
    const char *line = text->bytes + text->position;
    if (strpbrk(line, ",;|") == NULL) {
        return seen;
    }
    for (seen.line = text->line + 1; *line != '\0'; seen.line++) {
        const char *stop = line + strcspn(line, "\n");
        const char *end = stop;
        line = text_skip_blanks(line);
        while (end > line && text_is_blank(end[-1])) {
            end--;
        }
        if (line + strspn(line, " \t,;\"") < end) {
            weigh_row(&seen, line, end);
        }
        line = stop + (*stop == '\n');
    }
    return seen;
}

typedef enum { COMMA_SEPARATES, COMMA_IS_DECIMAL, COMMA_IS_UNCLEAR } comma_role;

/* Every row is like 1,5: a column of decimals or two columns of whole numbers.  With no sign of
 * the former it is the latter, as a basis table is. */
static comma_role role_in_narrow_rows(const evidence *seen, const preamble *heading)
{
    if (heading->has_comma_heading) {
        return COMMA_SEPARATES;
    }
    if (seen->has_sure_fraction) {
        return COMMA_IS_DECIMAL;
    }
    if (seen->rows_without_comma > 0) {
        return seen->rows > 2 && seen->has_zero_whole &&
                       seen->longest_fraction > seen->longest_whole
                   ? COMMA_IS_DECIMAL
                   : COMMA_IS_UNCLEAR;
    }
    const bool looks_decimal = seen->has_negative || !seen->has_other_whole ||
                               seen->longest_fraction > seen->longest_whole + 1;
    return seen->rows > 2 && looks_decimal ? COMMA_IS_UNCLEAR : COMMA_SEPARATES;
}

static comma_role role_of_bare_commas(const evidence *seen, const preamble *heading)
{
    if (heading->declared_delimiter != '\0') {
        return heading->declared_delimiter == ',' ? COMMA_SEPARATES : COMMA_IS_DECIMAL;
    }
    if (seen->has_inner_semicolon || seen->has_bar) {
        return COMMA_IS_DECIMAL;
    }
    if (seen->has_quoted_comma || seen->has_separating_comma ||
        (seen->has_point && !seen->has_inner_tab)) {
        return COMMA_SEPARATES;
    }
    return seen->has_inner_tab || seen->has_inner_space || seen->has_semicolon
               ? COMMA_IS_DECIMAL
               : role_in_narrow_rows(seen, heading);
}

static singver_status refuse_comma(const evidence *seen, const char *other_reading,
                                   const char *remedy, singver_error *error)
{
    const text_file place = {.line = seen->first_tight_row};
    return text_refuse(&place, error, "the comma in '%s' is ambiguous: a decimal mark, or %s; %s",
                       text_quote(seen->first_tight, " \t\n;|\"").text, other_reading, remedy);
}

singver_status dialect_detect(const text_file *text, const preamble *heading, dialect *found,
                              singver_error *error)
{
    const evidence seen = weigh_rows(text);
    const comma_role role =
        seen.has_bare_comma ? role_of_bare_commas(&seen, heading) : COMMA_SEPARATES;
    if (role == COMMA_IS_UNCLEAR) {
        return refuse_comma(&seen, "a separator between two columns",
                            "say which with a first line 'sep=;' (decimal mark) or 'sep=,'", error);
    }
    const bool has_decimal_comma = role == COMMA_IS_DECIMAL || seen.has_quoted_comma ||
                                   (seen.has_semicolon && !seen.has_point && !seen.has_bare_comma &&
                                    strstr(text->bytes + text->position, ");") == NULL);
    found->point = has_decimal_comma ? ',' : '.';
    if (heading->declared_delimiter != '\0') {
        found->delimiter = heading->declared_delimiter;
    } else if (seen.has_inner_semicolon || seen.has_bar) {
        found->delimiter = seen.has_bar ? '|' : ';';
    } else if (seen.has_bare_comma && role == COMMA_SEPARATES) {
        found->delimiter = ',';
    } else {
        found->delimiter = has_decimal_comma && seen.has_inner_tab ? '\t' : ' ';
    }
    /* Semicolons are the sign of a locale that does not put commas between thousands. */
    const bool is_decimal =
        found->delimiter == ',' ? seen.has_quoted_ungrouped : seen.has_ungrouped;
    if (has_decimal_comma && seen.first_tight != NULL && !is_decimal && found->delimiter != ';' &&
        !seen.has_semicolon) {
        return refuse_comma(&seen, "a separator of thousands",
                            "save the numbers with decimal points and without grouping", error);
    }
    return SINGVER_OK;
}
