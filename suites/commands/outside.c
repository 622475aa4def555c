/* Matrices from a real solver and meshes from other projects, under $SINGVER_SHARED. */
#include "support.h"

SANDBOXED_SUITE(outside);

static int verify_alone(const char *ladder)
{
    need_shared_files();
    return shell("singver verify --format json \"$SINGVER_SHARED\"/ladders/%s/level*", ladder);
}

/* Only what the solver itself exported. */
static int verify_with_mesh(const char *ladder)
{
    return shell("for level in level0 level1 level2; do\n"
                 "    mkdir $level\n"
                 "    for file in A.npy mesh.msh basis.txt; do\n"
                 "        ln -s \"$SINGVER_SHARED\"/ladders/%s/$level/$file $level\n"
                 "    done\n"
                 "done; singver verify --alpha=-i --beta=i --format json level*",
                 ladder);
}

static void expect_reason(const char *words)
{
    const json_t *reasons = json_at("reasons");
    bool is_given = false;
    for (size_t k = 0; k < json_array_size(reasons); k++) {
        is_given |= strstr(json_string_value(json_array_get(reasons, k)), words) != NULL;
    }
    cr_expect(is_given, "no reason says \"%s\":\n%s", words, latest.out);
}

static void expect_pass_both_ways(const char *ladder, double rank)
{
    cr_expect_eq(verify_alone(ladder), SINGVER_PASS, "%s%s", latest.out, latest.err);
    cr_expect_eq(number_at("levels/2/rank"), rank);
    cr_expect_eq(verify_with_mesh(ladder), SINGVER_PASS, "%s%s", latest.out, latest.err);
    cr_expect_eq(number_at("levels/2/rank"), rank);
}

static void expect_failure_both_ways(const char *ladder)
{
    cr_expect_eq(verify_alone(ladder), SINGVER_FAIL, "%s%s", latest.out, latest.err);
    cr_expect_eq(verify_with_mesh(ladder), SINGVER_FAIL, "%s%s", latest.out, latest.err);
}

Test(outside, the_clean_ladder_passes)
{
    expect_pass_both_ways("clean", 8);
}

Test(outside, the_folded_ladder_passes)
{
    expect_pass_both_ways("folded", 13);
}

Test(outside, low_quadrature_passes_with_a_remark)
{
    expect_pass_both_ways("low-quadrature", 8);
    expect_reason("quadrature");
}

Test(outside, single_precision_is_named_and_never_fails)
{
    for (int has_mesh = 0; has_mesh < 2; has_mesh++) {
        const int status = (has_mesh ? verify_with_mesh : verify_alone)("single-precision");
        cr_expect(status == SINGVER_PASS || status == SINGVER_INCONCLUSIVE, "%s", latest.out);
        expect_reason("single precision");
    }
}

Test(outside, wrong_near_terms_fail)
{
    expect_failure_both_ways("bug-near-terms");
    cr_expect_str_eq(text_at("diagnosis"), "touching");
}

Test(outside, a_wrong_divergence_fails)
{
    expect_failure_both_ways("bug-divergence");
    cr_expect_str_eq(text_at("diagnosis"), "beta");
    expect_reason("0.25i");
}

/* "" stands for no keyword. */
Test(outside, the_ladders_from_public_bug_reports)
{
    static const struct {
        const char *name;
        singver_outcome outcome;
        const char *keyword, *words;
    } ladders[] = {{"remainder-of-eight", SINGVER_FAIL, "columns", "columns 81, 82, 83, 84"},
                   {"coarse-level-random", SINGVER_FAIL, "", "level0"},
                   {"middle-level-negated", SINGVER_FAIL, "scale", "level1 alone"},
                   {"junction-without-unknowns", SINGVER_INCONCLUSIVE, "", "junction edge at"},
                   {"junction-one-of-two", SINGVER_INCONCLUSIVE, "", "junction edge at"},
                   {"true-kernel-left-in", SINGVER_FAIL, "true_kernel", "true Green's function"},
                   {"mfie-matrix", SINGVER_FAIL, "", "no single cause"},
                   {"far-pairs-wrong", SINGVER_FAIL, "far", "0.9 or more"},
                   {"worker-row-offset", SINGVER_FAIL, "", "no single cause"},
                   {"mesh-in-millimetres", SINGVER_FAIL, "units", "0.001"},
                   {"rule-typed-to-8-digits", SINGVER_PASS, "", "8 digits"}};
    need_shared_files();
    for (size_t k = 0; k < sizeof ladders / sizeof *ladders; k++) {
        expect_status((int)ladders[k].outcome,
                      "singver verify --alpha 2 --beta=-1 --format json "
                      "\"$SINGVER_SHARED\"/inputs/verdict/%s/level*",
                      ladders[k].name);
        const char *keyword = json_string_value(json_at("diagnosis"));
        cr_expect_str_eq(keyword != NULL ? keyword : "", ladders[k].keyword);
        expect_in(text_at("reasons/0"), ladders[k].words);
    }
}

static void expect_assembler_judged_on(const char *mesh)
{
#define ON_MESH                                                                                    \
    "singver verify --alpha 1 --beta 1 --format json --mesh \"$SINGVER_SHARED\"/public-files/%s "
    need_shared_files();
    succeed(ON_MESH "--run 'rwg {mesh} {dir}'", mesh);
    cr_expect_float_eq(number_at("orders/truncation"), 2, 0.25);
    cr_expect_float_eq(number_at("orders/discretization"), 2, 0.25);
    expect_status(1, ON_MESH "--refinements 1 --run 'rwg --bug {mesh} {dir}'", mesh);
    cr_expect_str_eq(text_at("diagnosis"), "touching");
}

Test(outside, the_example_assembler_on_a_sphere)
{
    expect_assembler_judged_on("bempp_sphere.msh");
}

Test(outside, the_example_assembler_on_a_torus)
{
    expect_assembler_judged_on("beast_torus264.msh");
}

Test(outside, the_example_assembler_on_a_screen)
{
    expect_assembler_judged_on("bempp_screen.msh");
}
