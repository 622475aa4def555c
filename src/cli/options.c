#include "cli/options.h"

#include "report/fatal.h"

#include <errno.h>
#include <getopt.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* What getopt_long returns for an operand, and for the first slot if it has no letter. */
enum { OPERAND = 1, FIRST_LONG_CODE = 256 };

static int code_of(const option_slot *slots, size_t i)
{
    return slots[i].letter != '\0' ? slots[i].letter : FIRST_LONG_CODE + (int)i;
}

static const option_slot *slot_for(int code, const option_slot *slots, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (code_of(slots, i) == code) {
            return &slots[i];
        }
    }
    return NULL;
}

static char *complaint_about(char **argv, const option_slot *slot)
{
    if (slot != NULL) {
        return printed("--%s %s; see 'singver %s --help'", slot->name,
                       slot->text != NULL ? "needs a value" : "takes no value", argv[0]);
    }
    const char letter[] = {'-', (char)optopt, '\0'};
    return printed("%s has no option '%s'; see 'singver %s --help'", argv[0],
                   optopt != 0 ? letter : argv[optind - 1], argv[0]);
}

size_t collect_options(int argc, char **argv, const option_slot *slots, size_t slot_count,
                       char **mistake)
{
    struct option *names = allocate(slot_count + 1, sizeof *names);
    char *letters = allocate(slot_count + 2, 2);
    char *end = stpcpy(letters, "-:"); /* operands come in order, and the messages are ours */
    for (size_t i = 0; i < slot_count; i++) {
        const bool has_value = slots[i].text != NULL;
        names[i] = (struct option){slots[i].name, has_value, NULL, code_of(slots, i)};
        if (slots[i].letter != '\0') {
            *end++ = slots[i].letter;
            end = stpcpy(end, has_value ? ":" : "");
        }
    }

    size_t operands = 0;
    *mistake = NULL;
    optind = 0;
    for (int code; (code = getopt_long(argc, argv, letters, names, NULL)) != -1;) {
        const option_slot *slot = slot_for(code, slots, slot_count);
        /* In "--junit --symmetric", getopt takes the second option for a value. */
        const bool took_option =
            slot != NULL && optarg == argv[optind - 1] && strncmp(argv[optind - 1], "--", 2) == 0;
        if (code == OPERAND) {
            argv[++operands] = optarg;
        } else if (slot != NULL && slot->text == NULL) {
            *slot->flag = true;
        } else if (slot != NULL && *optarg != '\0' && !took_option) {
            *slot->text = optarg;
        } else if (*mistake == NULL) {
            *mistake =
                complaint_about(argv, slot != NULL ? slot : slot_for(optopt, slots, slot_count));
        }
        optind -= took_option;
    }
    while (optind < argc) {
        argv[++operands] = argv[optind++];
    }
    free(letters);
    free(names);
    return operands;
}

size_t parse_options(int argc, char **argv, const option_slot *slots, size_t slot_count)
{
    char *mistake = NULL;
    const size_t operands = collect_options(argc, argv, slots, slot_count, &mistake);
    if (mistake != NULL) {
        fatal("%s", mistake);
    }
    return operands;
}

static const char *past_blanks(const char *text)
{
    return text + strspn(text, " \t");
}

/* Each take_ function steps over what it names and the blanks after it, if that comes next. */
static bool take_one_of(const char **cursor, const char *letters)
{
    if (**cursor == '\0' || strchr(letters, **cursor) == NULL) {
        return false;
    }
    *cursor = past_blanks(*cursor + 1);
    return true;
}

static double take_sign(const char **cursor)
{
    const bool is_negative = **cursor == '-';
    return take_one_of(cursor, "+-") && is_negative ? -1 : 1;
}

/* Unlike strtod, takes no sign, infinity, NaN or hexadecimal number. */
static bool take_decimal(const char **cursor, double *value)
{
    char *end = NULL;
    errno = 0;
    const double number = strtod(*cursor, &end);
    const size_t length = (size_t)(end - *cursor);
    if (strspn(*cursor, "0123456789.") == 0 || length == 0 || errno != 0 ||
        strspn(*cursor, "0123456789.eE+-") < length) {
        return false;
    }
    *value = number;
    *cursor = past_blanks(end);
    return true;
}

static bool take_real(const char **cursor, double *value)
{
    const double sign = take_sign(cursor);
    double numerator = 0;
    double denominator = 1;
    if (!take_decimal(cursor, &numerator) ||
        (take_one_of(cursor, "/") && !take_decimal(cursor, &denominator))) {
        return false;
    }
    *value = sign * numerator / denominator;
    return isfinite(*value);
}

/* 2, -2i, 2*i, i, i/4 or 3i/4: a part that `seen` does not have yet. */
static bool take_term(const char **cursor, double value[2], bool seen[2])
{
    const double sign = take_sign(cursor);
    double size = 1;
    double divisor = 1;
    const bool has_size = take_decimal(cursor, &size);
    const bool has_product = has_size && take_one_of(cursor, "*");
    const bool is_imaginary = take_one_of(cursor, "ijIJ");
    if ((!is_imaginary && (!has_size || has_product)) || seen[is_imaginary] ||
        (take_one_of(cursor, "/") && !take_decimal(cursor, &divisor))) {
        return false;
    }
    seen[is_imaginary] = true;
    value[is_imaginary] = sign * size / divisor;
    return isfinite(value[is_imaginary]);
}

static bool take_complex(const char **cursor, double value[2])
{
    if (strchr(*cursor, ',') != NULL) {
        return take_real(cursor, &value[0]) && take_one_of(cursor, ",") &&
               take_real(cursor, &value[1]);
    }
    bool seen[2] = {false, false};
    return take_term(cursor, value, seen) &&
           (strspn(*cursor, "+-") == 0 || take_term(cursor, value, seen));
}

void parse_complex(const char *option, const char *text, double value[2])
{
    value[0] = value[1] = 0;
    const char *cursor = past_blanks(text);
    /* Without parentheses, 1,5 is more likely a decimal comma than a pair. */
    const bool is_read = take_one_of(&cursor, "(")
                             ? take_complex(&cursor, value) && take_one_of(&cursor, ")")
                             : strchr(cursor, ',') == NULL && take_complex(&cursor, value);
    if (!is_read || *cursor != '\0') {
        fatal("%s: '%s' is not a complex number; write it like 1, -2i, 0.5j, 1+2i or (1,2)", option,
              text);
    }
}

double parse_real(const char *option, const char *text)
{
    double value = 0;
    const char *cursor = past_blanks(text);
    if (!take_real(&cursor, &value) || *cursor != '\0') {
        fatal("%s: '%s' is not a finite number; write it like 2, 0.125, 1e-3 or 1/3", option, text);
    }
    return value;
}

double parse_positive(const char *option, const char *text)
{
    const double value = parse_real(option, text);
    if (value <= 0) {
        fatal("%s: '%s' is not positive; give a number above 0", option, text);
    }
    return value;
}

size_t parse_count(const char *option, const char *text, size_t least, size_t most)
{
    const char *digits = past_blanks(text);
    char *end = NULL;
    errno = 0;
    const uintmax_t value = strtoumax(digits, &end, 10);
    if (strspn(digits, "0123456789") == 0 || *past_blanks(end) != '\0' || errno != 0 ||
        value < least || value > most) {
        if (most == SIZE_MAX) {
            fatal("%s: '%s' will not do; give a whole number from %zu up", option, text, least);
        }
        fatal("%s: '%s' will not do; give a whole number from %zu to %zu", option, text, least,
              most);
    }
    return (size_t)value;
}

char **parse_list(const char *option, const char *text, size_t *count)
{
    /* The copy of the text follows the pointers into it. */
    const size_t size = strlen(text) + 1;
    char **items = allocate(size, sizeof *items + 1);
    char *copy = memcpy(items + size, text, size);
    *count = 0;
    items[(*count)++] = copy;
    for (int depth = 0; *copy != '\0'; copy++) {
        depth += (*copy == '(') - (*copy == ')');
        if (*copy == ',' && depth <= 0) {
            *copy = '\0';
            items[(*count)++] = copy + 1;
        }
    }
    for (size_t i = 0; i < *count; i++) {
        if (*past_blanks(items[i]) == '\0') {
            fatal("%s: item %zu of '%s' is empty; put one comma between items", option, i + 1,
                  text);
        }
    }
    return items;
}

double *parse_sizes(const char *text, size_t level_count)
{
    double *sizes = allocate(level_count, sizeof *sizes);
    if (text != NULL) {
        size_t count = 0;
        char **items = parse_list("--h", text, &count);
        if (count != level_count) {
            fatal("--h: the number of sizes is %zu and that of levels is %zu; give one for each",
                  count, level_count);
        }
        for (size_t i = 0; i < count; i++) {
            sizes[i] = parse_positive("--h", items[i]);
        }
        free(items);
    }
    return sizes;
}

output_format parse_format(const char *text)
{
    if (text == NULL || strcasecmp(text, "table") == 0) {
        return FORMAT_TABLE;
    }
    if (strcasecmp(text, "csv") == 0) {
        return FORMAT_CSV;
    }
    if (strcasecmp(text, "json") == 0) {
        return FORMAT_JSON;
    }
    fatal("--format: '%s' is not a format; choose table, csv or json", text);
}
