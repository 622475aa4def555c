/* singver solve. */
#include "support.h"

#include <stdlib.h>

SANDBOXED_SUITE(solve);

Test(solve, the_closest_solution_is_reported_and_written)
{
    /* Of the solutions of u + v = 3, the closest to (1, 1) is (1.5, 1.5). */
    write_text("A.txt", "1 1\n2 2\n");
    write_text("b.txt", "3 6\n");
    write_text("exact.txt", "1\n1\n");
    succeed("singver solve A.txt b.txt exact.txt -o u.txt --format json");
    cr_expect_eq(number_at("n"), 2);
    cr_expect_eq(number_at("rank"), 1);
    cr_expect_float_eq(number_at("truncation"), 2.0 / 4, 1e-14);
    cr_expect_float_eq(number_at("discretization"), 0.5, 1e-14);
    char *rest = NULL;
    cr_expect_float_eq(strtod(contents_of("u.txt"), &rest), 1.5, 1e-14);
    cr_expect_float_eq(strtod(rest, NULL), 1.5, 1e-14);

    succeed("singver solve A.txt b.txt exact.txt");
    expect_in(latest.out, "discretization  5.000000e-01\n");
    succeed("singver solve A.txt b.txt exact.txt --format csv | cut -d, -f2,3,6,7");
    cr_expect_str_eq(latest.out, "n,rank,truncation,discretization\n2,1,0.5,0.5\n");
}

Test(solve, the_full_factorization_agrees_with_the_passes)
{
    write_level(".", 64, 0.01);
    succeed("singver solve A.txt b.txt exact.txt --format json");
    const double discretization = number_at("discretization");
    cr_expect_eq(number_at("rank"), 3);
    succeed("singver solve A.txt b.txt exact.txt --format json --full");
    cr_expect_eq(number_at("rank"), 3);
    cr_expect_float_eq(number_at("discretization"), discretization, 1e-7 * discretization);
}

Test(solve, the_rank_can_be_chosen)
{
    write_level(".", 64, 1e-8);
    succeed("singver solve A.txt b.txt exact.txt --format json --rank 1");
    cr_expect_eq(number_at("rank"), 1);
    succeed("singver solve A.txt b.txt exact.txt --format json --tolerance 1e-3");
    cr_expect_eq(number_at("rank"), 2);
    succeed("singver solve A.txt b.txt exact.txt --format json --tolerance 1e-12");
    cr_expect_eq(number_at("rank"), 3);
    succeed("singver solve A.txt b.txt exact.txt --format json --single-precision");
    cr_expect_eq(number_at("rank"), 2);
    expect_in(text_at("precision"), "single");
}

Test(solve, mistakes_name_their_cause_and_write_nothing)
{
    write_level(".", 8, 0);
    write_text("short.txt", "1\n2\n");
    expect_refusal("singver solve A.txt b.txt", "three files");
    expect_refusal("singver solve A.txt b.txt none.txt -o u.npy", "none.txt");
    expect_refusal("singver solve A.txt short.txt exact.txt -o u.npy", "singver: ");
    expect_refusal("singver solve A.txt b.txt exact.txt --rank 9 -o u.npy", "rank");
    expect_refusal("singver solve A.txt b.txt exact.txt --rank 1 --tolerance 0.1", "give one");
    expect_refusal("singver solve A.txt b.txt exact.txt --tolerance 2", "below 1");
    expect_refusal("singver solve A.txt b.txt exact.txt -o ./exact.txt", "overwrite an input");
    expect_refusal("singver solve A.txt b.txt exact.txt -o u.mat", "not written");
    succeed("LC_ALL=C ls -A");
    cr_expect_str_eq(latest.out, "A.txt\nb.txt\nexact.txt\nshort.txt\n");
}
