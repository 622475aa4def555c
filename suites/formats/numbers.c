#include "support.h"

#include "formats/text.h"

#include <gsl/gsl_rng.h>
#include <locale.h>
#include <math.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

TestSuite(numbers, .init = enter_scratch, .fini = leave_scratch);

static void expect_as_strtod(const char *text)
{
    double value = 0;
    const char *end = text_parse_double(text, &value);
    const double expected = strtod(text, NULL);
    if (end != text + strlen(text) || value != expected || signbit(value) != signbit(expected)) {
        cr_assert_fail("%s was read as %a", text, value);
    }
}

Test(numbers, hard_cases_round_correctly)
{
    static const char *const texts[] = {"9007199254740993",
                                        "9007199254740993.0000000000000000000001",
                                        "1e23",
                                        "-0.0",
                                        "4.9e-324",
                                        "2.4703282292062327e-324",
                                        "2.2250738585072011e-308",
                                        "1.7976931348623158e308",
                                        "1e309",
                                        "1e-99999999999999999999",
                                        "0.000000000000000000000000123",
                                        "18446744073709551616",
                                        "0e999"};
    for (size_t k = 0; k < COUNT(texts); k++) {
        expect_as_strtod(texts[k]);
    }
}

Test(numbers, random_values_and_near_ties_round_correctly)
{
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    gsl_rng_set(random, 1);
    for (int trial = 0; trial < 30000; trial++) {
        const int range = trial % 4 == 0 ? 1020 : 200;
        const int exponent = (int)gsl_rng_uniform_int(random, 2UL * (unsigned)range) - range;
        const double value =
            ldexp(1 + gsl_rng_uniform(random) + 0x1p-32 * gsl_rng_uniform(random), exponent);
        const long double tie = ((long double)value + nextafter(value, 0)) / 2;
        char text[64];
        (void)snprintf(text, sizeof text, "%.*e", trial % 21, -value);
        expect_as_strtod(text);
        (void)snprintf(text, sizeof text, "%.*Le", 16 + trial % 5, tie);
        expect_as_strtod(text);
        if (strtod(text_format_double(value).text, NULL) != value) {
            cr_assert_fail("%a was written as %s", value, text_format_double(value).text);
        }
    }
    gsl_rng_free(random);
}

static bool adopt_german_locale(void)
{
    char *const command[] = {"localedef", "-i", "de_DE", "-f", "ISO-8859-1", "./german", NULL};
    char folder[4096];
    pid_t child = 0;
    return posix_spawnp(&child, command[0], NULL, NULL, command, environ) == 0 &&
           waitpid(child, NULL, 0) == child && getcwd(folder, sizeof folder) != NULL &&
           setenv("LOCPATH", folder, 1) == 0 && setlocale(LC_NUMERIC, "german") != NULL;
}

Test(numbers, the_locale_changes_nothing)
{
    if (!adopt_german_locale()) {
        cr_skip_test("localedef cannot make de_DE (Debian: locales)");
    }
    cr_assert_str_eq(localeconv()->decimal_point, ",");
    expect_text("1.5 1.25e-200\n", REAL(1, 2, 1.5, 1.25e-200));
    expect_text("1,5;1,25e-200\n", REAL(1, 2, 1.5, 1.25e-200));
    const text_number written = text_format_double(-1.25e-7);
    cr_expect_str_eq(written.text, "-1.25e-07");
}
