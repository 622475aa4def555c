/* Help, and mistakes on the command line. */
#include "support.h"

#include "cli/options.h"
#include "report/text.h"

#include <stdlib.h>

SANDBOXED_SUITE(usage);

static const char *const commands[] = {"verify", "solve", "mesh", "manufacture", "paper", "mutate"};

Test(usage, every_command_is_listed_and_has_help_that_fits_a_terminal)
{
    for (size_t k = 0; k < COUNT(commands); k++) {
        succeed("singver --help");
        expect_in(latest.out, commands[k]);
        succeed("singver %s --no-such-option --help", commands[k]);
        expect_in(latest.out, "Usage: singver ");
        expect_in(latest.out, commands[k]);
        for (char *rest = latest.out; rest != NULL;) {
            const char *line = strsep(&rest, "\n");
            cr_expect_leq(text_width(line), 80, "too wide: %s", line);
        }
    }
}

Test(usage, the_manual_page_has_every_option_of_every_command)
{
    succeed("for command in $(singver --help | sed -n 's/^  \\([a-z]*\\) .*/\\1/p'); do\n"
            "    singver $command --help\n"
            "done | grep -o -e '--[a-z][a-z-]*' | sort -u >options\n"
            "grep -x -e --refinements options >&2 || exit\n"
            "sed 's/\\\\-/-/g' \"$SOURCE_ROOT/docs/singver.1\" | grep -o -e '--[a-z][a-z-]*' |\n"
            "    sort -u | comm -23 options -");
    cr_expect_str_empty(latest.out, "the manual page lacks:\n%s", latest.out);
}

Test(usage, the_version_is_printed)
{
    succeed("singver --version");
    cr_expect_str_eq(latest.out, "singver " PACKAGE_VERSION "\n");
}

Test(usage, mistakes_in_any_command_name_their_cause)
{
    expect_refusal("singver", "Usage:");
    expect_refusal("singver verfy", "'verfy' is not a command");
    expect_refusal("singver verify --ordre 2 c", "no option '--ordre'");
    expect_refusal("singver verify c --order", "--order needs a value");
    expect_refusal("singver verify --junit --symmetric c", "--junit needs a value");
    expect_refusal("singver verify --symmetric=yes c", "takes no value");
    expect_refusal("singver verify --format xml c", "table, csv or json");
    expect_refusal("singver --help >/dev/full", "cannot write to standard output");
}

Test(usage, mistakes_in_verify_name_their_cause)
{
    expect_refusal("singver verify", "needs a LEVEL");
    expect_refusal("singver verify --order 0 c", "not positive");
    expect_refusal("singver verify --order nan c", "not a finite number");
    expect_refusal("singver verify --expect-rank -1 c", "whole number");
    expect_refusal("singver verify --dimension 4 c", "from 1 to 3");
    expect_refusal("singver verify --h 1,0.5 c m f", "one for each");
    expect_refusal("singver verify --h 1,,0.5 c m f", "item 2");
    expect_refusal("singver verify --h 1 --dimension 2 c", "choose one");
    expect_refusal("singver verify --symmetric --nonsymmetric c", "contradict");
    expect_refusal("singver verify --keep here c", "add --run");
    expect_refusal("singver verify --run true", "needs a PROBLEM");
    expect_refusal("singver verify --alpha 1 --beta 1 --run rwg {mesh} {dir}", "in quotes");
    expect_refusal("singver verify --alpha 1 --beta 1 --run true --refinements 0", "from 1 to");
    expect_refusal("singver verify --alpha 1 --beta 1 --run true --refinements 9", "the limit");
}

Test(usage, mistakes_in_a_problem_name_their_cause)
{
    expect_refusal("singver verify --alpha 1 c", "add --beta");
    expect_refusal("singver verify --degree 2 c", "--alpha and --beta");
    expect_refusal("singver verify --alpha 0 --beta 0i c", "both zero");
    expect_refusal("singver verify --alpha 1,5 --beta 1 c", "not a complex number");
    expect_refusal("singver verify --alpha 1+2 --beta 1 c", "not a complex number");
    expect_refusal("singver verify --alpha 1 --beta 1 --degree 4 c", "from 1 to 3");
    expect_refusal("singver verify --alpha 1 --beta 1 --normalization unit c", "component or flux");
    expect_refusal("singver verify --alpha 1 --beta 1 --solution 'x, y' c", "needs 3");
}

Test(usage, complex_numbers_are_read_as_people_type_them)
{
    static const struct {
        const char *text;
        double real, imaginary;
    } numbers[] = {
        {"1", 1, 0},       {"-i", 0, -1},         {"-2i", 0, -2},           {"0.5j", 0, 0.5},
        {"1+2i", 1, 2},    {"(1,2)", 1, 2},       {"(1-2j)", 1, -2},        {"i/4", 0, 0.25},
        {"2i - 3", -3, 2}, {"1e2+1e1I", 100, 10}, {"( -1, -.5 )", -1, -0.5}};
    for (size_t k = 0; k < COUNT(numbers); k++) {
        double value[2];
        parse_complex("--alpha", numbers[k].text, value);
        cr_expect(value[0] == numbers[k].real && value[1] == numbers[k].imaginary, "%s",
                  numbers[k].text);
    }
}
