/* Decimal numbers.  strtod is exact, but slow and at the mercy of the locale, so it gets only the
 * few numbers that one product in extended precision cannot settle, and never a decimal mark. */
#include "text.h"

#include <float.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    WORD_DIGITS = 19,      /* fit in 64 bits */
    DECIDING_DIGITS = 768, /* no midpoint between two doubles has more */
    FAR_EXPONENT = 100000000
};

#define TEN_POWERS(tens)                                                                           \
    1e##tens##0L, 1e##tens##1L, 1e##tens##2L, 1e##tens##3L, 1e##tens##4L, 1e##tens##5L,            \
        1e##tens##6L, 1e##tens##7L, 1e##tens##8L, 1e##tens##9L
static const long double powers_of_ten[] = {TEN_POWERS(0), TEN_POWERS(1), TEN_POWERS(2),
                                            TEN_POWERS(3), TEN_POWERS(4), TEN_POWERS(5),
                                            TEN_POWERS(6), TEN_POWERS(7)};

/* The three roundings (digits, power, product) move the result by less than the margin.  If both
 * ends of the margin round to one double, so does the true value. */
static bool scale_quickly(uint64_t digits, long exponent, double *value)
{
    const size_t power = (size_t)labs(exponent);
    if (power >= sizeof powers_of_ten / sizeof *powers_of_ten) {
        return false;
    }
    const long double near = exponent < 0 ? (long double)digits / powers_of_ten[power]
                                          : (long double)digits * powers_of_ten[power];
    const long double margin = near * (3 * LDBL_EPSILON);
    *value = (double)(near - margin);
    return *value == (double)(near + margin);
}

static double scale_exactly(const char *digits, const char *end, long exponent)
{
    char plain[DECIDING_DIGITS + 32];
    size_t length = 0;
    bool has_more = false;
    for (; digits < end; digits++) {
        if (!text_is_digit(*digits) || (length == 0 && *digits == '0')) {
            continue;
        }
        if (length < DECIDING_DIGITS) {
            plain[length++] = *digits;
        } else {
            has_more |= *digits != '0';
            exponent++;
        }
    }
    (void)snprintf(plain + length, sizeof plain - length, "%de%ld", has_more, exponent - 1);
    return strtod(plain, NULL);
}

static const char *gather_digits(const char *cursor, uint64_t *digits)
{
    uint64_t sum = *digits;
    for (; text_is_digit(*cursor); cursor++) {
        sum = 10 * sum + (uint64_t)(*cursor - '0');
    }
    *digits = sum;
    return cursor;
}

/* Fortran drops the letter to make room for a third digit: 1.0-100.  In 1.0-100i and 1.0-100.5i
 * the same characters start an imaginary part. */
static bool is_bare_exponent(const char *sign)
{
    return (*sign == '+' || *sign == '-') && sign[1] >= '1' && sign[1] <= '3' &&
           text_is_digit(sign[2]) && text_is_digit(sign[3]) &&
           strchr(" \t\r\n,;)\"", sign[4]) != NULL;
}

static const char *parse_exponent(const char *start, bool has_point, long *exponent)
{
    const char *cursor = start;
    const int letter = *cursor | ('a' - 'A');
    if (letter == 'e' || letter == 'd' || letter == 'q') {
        cursor++;
    } else if (!has_point || !is_bare_exponent(cursor)) {
        return start;
    }
    const bool is_negative = *cursor == '-';
    cursor += is_negative || *cursor == '+';
    if (!text_is_digit(*cursor)) {
        return start;
    }
    long size = 0;
    for (; text_is_digit(*cursor); cursor++) {
        size = size < FAR_EXPONENT ? 10 * size + (*cursor - '0') : size;
    }
    *exponent += is_negative ? -size : size;
    return cursor;
}

static const char *parse_name(const char *cursor, double *value)
{
    /* Longest first.  Those with brackets or # come from Microsoft's C libraries. */
    static const struct {
        const char *name;
        double value;
    } names[] = {{"infinity", INFINITY}, {"inf", INFINITY}, {"nan(ind)", NAN},
                 {"nan(snan)", NAN},     {"nan", NAN},      {"1.#inf", INFINITY},
                 {"1.#ind", NAN},        {"1.#qnan", NAN},  {"1.#snan", NAN}};
    for (size_t k = 0; k < sizeof names / sizeof *names; k++) {
        const char *end = text_skip_word(cursor, names[k].name);
        if (end != NULL) {
            *value = names[k].value;
            return *cursor == '1' ? end + strspn(end, "0") : end;
        }
    }
    return NULL;
}

static const char *parse_magnitude(const char *start, char point, double *value)
{
    uint64_t digits = 0; /* wraps around if there are too many, and is then not used */
    const char *mark = gather_digits(start, &digits);
    const bool has_point = *mark == point;
    const char *end = has_point ? gather_digits(mark + 1, &digits) : mark;
    long count = end - start - has_point;
    if (count == 0 || (*end == '#' && parse_name(start, value) != NULL)) {
        return parse_name(start, value);
    }
    long exponent = has_point ? mark + 1 - end : 0;
    const char *after = parse_exponent(end, has_point, &exponent);
    for (const char *lead = start; count > WORD_DIGITS && (*lead == '0' || lead == mark); lead++) {
        count -= lead != mark;
    }
    if (count > WORD_DIGITS || !scale_quickly(digits, exponent, value)) {
        *value = scale_exactly(start, end, exponent);
    }
    return after;
}

const char *text_parse_decimal(const char *cursor, char point, double *value)
{
    const bool is_negative = *cursor == '-';
    double magnitude = 0;
    const char *end = parse_magnitude(cursor + (is_negative || *cursor == '+'), point, &magnitude);
    *value = is_negative ? -magnitude : magnitude;
    return end;
}

const char *text_parse_double(const char *cursor, double *value)
{
    return text_parse_decimal(cursor, '.', value);
}

const char *text_parse_size(const char *cursor, size_t *value)
{
    const char *start = cursor;
    size_t sum = 0;
    for (; text_is_digit(*cursor); cursor++) {
        if (__builtin_mul_overflow(sum, 10, &sum) ||
            __builtin_add_overflow(sum, *cursor - '0', &sum)) {
            return NULL;
        }
    }
    *value = sum;
    return cursor == start ? NULL : cursor;
}

static text_number format_with_digits(double value, int digits)
{
    char local[64];
    (void)snprintf(local, sizeof local, "%.*g", digits, value);
    text_number number = {{0}};
    const char *mark = local + strspn(local, "+-0123456789aefin");
    char *end = mempcpy(number.text, local, (size_t)(mark - local));
    if (*mark != '\0') { /* the locale's decimal mark may take several bytes */
        const char *fraction = mark + strcspn(mark, "0123456789");
        *end++ = '.';
        memcpy(end, fraction, strlen(fraction) + 1);
    }
    return number;
}

text_number text_format_double(double value)
{
    for (int digits = DBL_DIG;; digits++) {
        const text_number number = format_with_digits(value, digits);
        double again = 0;
        if (digits == DBL_DECIMAL_DIG ||
            (text_parse_double(number.text, &again) != NULL && again == value)) {
            return number;
        }
    }
}
