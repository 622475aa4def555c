#include "commands/support.h"

#include "report/fatal.h"

#include <stdlib.h>
#include <string.h>

SANDBOXED_SUITE(mutate);

/* A text that is in the names of a few faults and a harmless change. */
#define FEW_ROWS "trial quadrature"
#define SEEDED "singver mutate --change '" FEW_ROWS "' "

static long count_rows(const char *condition)
{
    succeed("awk -F, 'NR > 1 && (%s) { count++ } END { print count + 0 }' fresh.csv", condition);
    return strtol(latest.out, NULL, 10);
}

/* Runs the rows of fresh.csv that have a text in their names.  `make check-results` runs all. */
static void expect_rows_unchanged(const char *flags, const char *text)
{
    succeed("awk -F, 'NR == 1 || $1 ~ /%s/' fresh.csv > kept.csv", text);
    succeed("singver mutate %s --change '%s' --format csv | awk -f '" SOURCE_ROOT
            "/results/agree.awk' kept.csv -",
            flags, text);
}

/* The columns: 2 truncation, 3 discretization, 4 without the mesh, 5 with it, 7 whether the
 * diagnosis is right, 8 kind, 13 the reason why a fault cannot show, 14 level, 15 seed, 16 size,
 * 17 the score with the mesh, 18 without, 19 surface. */
Test(mutate, the_committed_table_keeps_its_promises_and_some_rows_are_run_again)
{
    succeed("cp '" SOURCE_ROOT "/results/mutation.csv' fresh.csv");
    const long faults = count_rows("$8 == \"fault\" && $13 == \"\"");
    cr_expect_geq(faults, 100);
    cr_expect_geq(count_rows("$8 == \"harmless\""), 20);
    cr_expect_eq(count_rows("$8 == \"fault\" && $14 == \"all\""), count_rows("$14 != \"all\""));
    cr_expect_eq(count_rows("$17 == \"false pass\""), 0);
    cr_expect_eq(count_rows("$17 == \"false alarm\" || $18 == \"false alarm\""), 0);
    cr_expect_eq(count_rows("$17 == \"inconclusive\""), 0);
    cr_expect_eq(count_rows("$17 == \"misdiagnosed\" || $7 == \"no\""), 0);
    cr_expect_geq(10 * count_rows("$17 == \"diagnosed\""), 9 * faults);
    cr_expect_gt(count_rows("$4 == \"fail\""), count_rows("$2 == \"caught\" || $3 == \"caught\""));
    expect_rows_unchanged("", FEW_ROWS);
}

static long count_scores(const char *group, int column, const char *pattern)
{
    char *condition = printed("%s && $%d ~ /^%s$/", group, column, pattern);
    const long count = count_rows(condition);
    free(condition);
    return count;
}

/* The summary in table.txt must be what the rows of fresh.csv add up to. */
static void expect_fault_counts(const char *group, const char *where)
{
    const long total = count_rows(group), excused = count_scores(group, 17, "excused");
    long counts[2][3];
    for (int k = 0; k < 2; k++) {
        counts[k][0] = count_scores(group, 18 - k, k == 0 ? "caught" : "(mis|un)?diagnosed");
        counts[k][1] = count_scores(group, 18 - k, "false pass");
        counts[k][2] = count_scores(group, 18 - k, "inconclusive");
        cr_expect_eq(counts[k][0] + counts[k][1] + counts[k][2] + excused, total);
    }
    char *summary =
        printed("Of %ld faults on %s, %ld are excused.  Of the others,\n"
                "  without the mesh: %ld caught, %ld false passes, %ld inconclusive;\n"
                "  with the mesh: %ld caught, %ld false passes, %ld inconclusive;\n"
                "  of those caught with it: %ld diagnosed, %ld misdiagnosed, %ld undiagnosed.\n",
                total, where, excused, counts[0][0], counts[0][1], counts[0][2], counts[1][0],
                counts[1][1], counts[1][2], count_scores(group, 17, "diagnosed"),
                count_scores(group, 17, "misdiagnosed"), count_scores(group, 17, "undiagnosed"));
    expect_in(contents_of("table.txt"), summary);
    free(summary);
}

static void expect_harmless_counts(void)
{
    const char *group = "$8 == \"harmless\"";
    char *summary =
        printed("Of %ld harmless changes, %ld fail.\n"
                "  without the mesh: %ld false alarms, %ld inconclusive;\n"
                "  with the mesh: %ld false alarms, %ld inconclusive.\n",
                count_rows(group), count_rows("$17 == \"false alarm\" || $18 == \"false alarm\""),
                count_scores(group, 18, "false alarm"), count_scores(group, 18, "inconclusive"),
                count_scores(group, 17, "false alarm"), count_scores(group, 17, "inconclusive"));
    expect_in(contents_of("table.txt"), summary);
    free(summary);
}

Test(mutate, a_seed_decides_the_table_whatever_the_threads_and_the_summary_counts_its_rows)
{
    succeed("OMP_NUM_THREADS=3 " SEEDED "--seed 7-8 --format csv > fresh.csv");
    succeed("OMP_NUM_THREADS=1 " SEEDED "--seed 8 --format csv > eight.csv");
    succeed("awk -F, 'NR == 1 || $15 == 8' fresh.csv | cmp - eight.csv");
    cr_expect_eq(count_rows("$15 == 7"), count_rows("$15 == 8"));
    for (int seed = 7; seed <= 8; seed++) {
        succeed("awk -F, '$15 == %d { print $14, $16, $19 }' fresh.csv > drawn%d", seed, seed);
    }
    expect_status(1, "cmp -s drawn7 drawn8");
    cr_expect_eq(count_rows("$13 != \"\" && $1 !~ /singular rule|h.2/"), 0);
    succeed(SEEDED "--seed 8 > table.txt; mv eight.csv fresh.csv");
    expect_fault_counts("$8 == \"fault\" && $14 == \"all\"", "all levels");
    expect_fault_counts("$14 != \"all\"", "one level");
    expect_harmless_counts();
}

/* The columns: 4 on one matrix, 5 on two, 8 seed, 10 kind, 12 the error of the current, 14 the
 * score on two matrices, 15 on one. */
Test(mutate, the_true_kernels_table_passes_no_fault_and_some_rows_are_run_again)
{
    succeed("cp '" SOURCE_ROOT "/results/true_kernel.csv' fresh.csv");
    cr_expect(count_rows("$10 == \"fault\"") >= 25 && count_rows("$10 == \"harmless\"") >= 20);
    cr_expect_eq(count_rows("$14 == \"false pass\" || $15 == \"false pass\""), 0);
    cr_expect_eq(count_rows("$1 == \"no change\" && $4 == \"pass\" && $5 == \"pass\""), 6);
    expect_rows_unchanged("--wavenumber", "lost");
}

Test(mutate, the_true_kernels_seeds_and_operators_whatever_the_threads)
{
#define ONE_ROW "singver mutate --wavenumber --change 'charge term' "
    succeed("OMP_NUM_THREADS=3 " ONE_ROW "--seed 7-8 --format csv > fresh.csv");
    succeed("OMP_NUM_THREADS=1 " ONE_ROW "--seed 8 --format csv > eight.csv");
    succeed("awk -F, 'NR == 1 || $8 == 8' fresh.csv | cmp - eight.csv");
    succeed("singver mutate --wavenumber --operator mfie --change transposed");
    expect_in(latest.out, "on two matrices: 1 caught, 0 false passes, 0 inconclusive;\n"
                          "  of those caught there: 1 diagnosed");
    expect_refusal("singver mutate --wavenumber 2", "give it no value");
    expect_refusal("singver mutate --operator mfie", "add --wavenumber");
    expect_refusal("singver mutate --wavenumber --change nonesuch", "no change has 'nonesuch'");
}

Test(mutate, a_bad_seed_is_refused)
{
    static const char *const seeds[] = {"0",   "-3",  "x",   "1.5",   "2-",
                                        "5-2", "0-2", "1,2", "1-2-3", "4294967296"};
    for (size_t k = 0; k < COUNT(seeds); k++) {
        char *command = printed("singver mutate --seed=%s", seeds[k]);
        expect_refusal(command, "a whole number from 1 to 4294967295, or a rising range");
        free(command);
    }
    expect_refusal("singver mutate --seed 1-1001", "shorter range");
    expect_refusal("singver mutate --seed 1 c m f", "LEVEL");
}

Test(mutate, a_users_ladder_is_probed_for_the_smallest_fault)
{
    write_ladder(0);
    succeed("singver mutate c m f --symmetric --format json");
    cr_expect_str_eq(text_at("0/fault"), "entry");
    cr_expect_leq(number_at("0/smallest"), 1e-9);
    cr_expect_leq(number_at("2/smallest"), 1e-9);
    succeed(
        "for d in c m f; do awk '{ for (k = 1; k <= NF; k++) $k = sprintf(\"%%.6g\", $k * 1.1) } "
        "1' "
        "$d/A.txt > x && mv x $d/A.txt && awk '{ printf \"%%.6g\\n\", $1 * 1.1 }' $d/b.txt > x && "
        "mv x $d/b.txt; done; singver mutate c m f --format json");
    cr_expect_geq(number_at("0/smallest"), 1e-5);
}

Test(mutate, a_ladder_that_does_not_pass_is_not_probed)
{
    write_ladder(0.01);
    expect_status(1, "singver mutate c m f");
    expect_in(latest.err, "before any fault is planted");
    expect_refusal("singver mutate --order 3", "LEVEL");
}
