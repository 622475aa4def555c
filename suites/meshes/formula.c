/* Formulas typed by the user. */
#include "formats/formula.h"
#include "support.h"

#include <criterion/redirect.h>
#include <math.h>
#include <string.h>

static double value_at(const char *text, double h)
{
    static const char *const names[] = {"h"};
    singver_formula *formula = NULL;
    singver_error error = {""};
    cr_assert_eq(formula_parse(&formula, text, names, 1, 1, &error), SINGVER_OK, "%s",
                 error.message);
    double value = 0;
    formula_evaluate(formula, &h, &value);
    singver_formula_free(formula);
    return value;
}

Test(formula, follows_the_usual_conventions)
{
    const struct {
        const char *text;
        double value;
    } cases[] = {{"1 + 2*h", 7},
                 {"-h^2", -9},
                 {"2^h^2", 512},
                 {"h^-1", 1.0 / 3},
                 {"1/h/2", 1.0 / 6},
                 {"1 - h - 2", -4},
                 {"2*-h", -6},
                 {"1e-2*h + .5 + 1.", 1.53},
                 {"pi", M_PI},
                 {"log(e)", 1},
                 {"log10(1000)", 3},
                 {"floor(h/2) + ceil(h/2)", 3},
                 {"pow(h, 2) + max(h, 4) + abs(-h)", 16},
                 {"atan2(h, -h)", 0.75 * M_PI},
                 {"h >= 3 ? 1 : 2", 1},
                 {"(h == 3) + (h != 3) + (h <= 2)", 1},
                 {"(h + 1)*(h - 1)", 8},
                 {"\th\n", 3}};
    for (size_t k = 0; k < COUNT(cases); k++) {
        cr_expect_float_eq(value_at(cases[k].text, 3), cases[k].value, 1e-15 * fabs(cases[k].value),
                           "%s", cases[k].text);
    }
}

Test(formula, takes_other_languages_spellings)
{
    static const char *const spellings[] = {"-pi*h**2", "-pi.*h.^2./1", "-pi * sqrt (h^4)",
                                            "\u2212\u03C0\u00B7h\u00B2", "-1.*pi*h**2."};
    for (size_t k = 0; k < COUNT(spellings); k++) {
        cr_expect_float_eq(value_at(spellings[k], 3), -9 * M_PI, 1e-14, "%s", spellings[k]);
    }
}

Test(formula, has_no_value_outside_its_domain)
{
    cr_expect(isnan(value_at("sqrt(h)", -1)));
    cr_expect(isinf(value_at("1/h", 0)));
}

Test(formula, is_a_field_with_or_without_brackets)
{
    static const char *const texts[] = {"x*y, min(y, z), -z", "(x*y, min(y, z), -z)",
                                        " [x*y, min(y, z), -z] ", "(x)*y, y < z ? y : z, (-z)"};
    for (size_t k = 0; k < COUNT(texts); k++) {
        singver_formula *field = NULL;
        cr_assert_eq(singver_formula_new(&field, texts[k], NULL), SINGVER_OK, "%s", texts[k]);
        double u[3], v[3];
        singver_formula_field(field, (const double[]){2, 3, 5}, u);
        singver_formula_field(field, (const double[]){1, 7, 4}, v);
        cr_expect(u[0] == 6 && u[1] == 3 && u[2] == -5, "%s", texts[k]);
        cr_expect(v[0] == 7 && v[1] == 4 && v[2] == -4, "%s", texts[k]);
        singver_formula_free(field);
    }
}

static void capture_output(void)
{
    cr_redirect_stdout();
    cr_redirect_stderr();
}

Test(formula, names_each_mistake_and_prints_nothing, .init = capture_output)
{
    static const char *const cases[][2] = {
        {"x, y, wave", "unknown name or symbol at position 7 (\"wave\")"},
        {"\u03C0, y, w", "at position 7 (\"w\")"},
        {"X, y, z", "it may use x, y, z, pi, e,"},
        {"2x, y, z", "a missing operator (write 2*a, not 2a) at position 2"},
        {"x, y, z +", "an unfinished expression at its end"},
        {"x, y, sin(z", "an unclosed parenthesis"},
        {"x, y, z)", "a misplaced parenthesis"},
        {"x,, z", "a misplaced comma at position 3"},
        {"x, y, sin(z, 1)", "too many arguments"},
        {"x, y, pow(z)", "too few arguments"},
        {"x, y, sin z", "a function without its parentheses"},
        {"x, y, z * / 2", "a misplaced operator at position 11"},
        {"x = 1, y, z", "an assignment (give only the right-hand side) at position 3"},
        {"x, y, \"z\"", "a quotation mark at position 7"},
        {"x, y", "has 2 components but needs 3"},
        {"0,5*x, y, z", "has 4 components but needs 3"},
        {"%s%n, y, z", "\"%s%n, y, z\""},
        {" ", "is empty"},
        {"()", "is empty"},
        {NULL, "is empty"}};
    for (size_t k = 0; k < COUNT(cases); k++) {
        singver_formula *field = NULL;
        singver_error error = {""};
        cr_expect_eq(singver_formula_new(&field, cases[k][0], &error), SINGVER_BAD_INPUT);
        cr_expect_null(field);
        expect_words(&error, cases[k][1]);
    }
    cr_expect_stdout_eq_str("");
    cr_expect_stderr_eq_str("");
}

Test(formula, has_a_length_limit)
{
    char text[4002] = "h";
    for (size_t k = 1; k < 3999; k++) {
        text[k] = k % 2 == 1 ? '+' : 'h';
    }
    cr_expect_eq(value_at(text, 1), 2000);
    memcpy(text + 3999, "+h", 3);
    singver_formula *field = NULL;
    singver_error error = {""};
    cr_expect_eq(singver_formula_new(&field, text, &error), SINGVER_TOO_LARGE);
    expect_words(&error, "the limit is 4000");
}
