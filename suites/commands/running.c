/* singver verify --run. */
#include "support.h"

#include "cli/files.h"

#include <stdlib.h>

SANDBOXED_SUITE(running);

#define VERIFY "singver verify --alpha 1 --beta 1 "
/* A short ladder, for the tests that are about running and not about judging. */
#define SHORT_VERIFY "singver mesh --cells 2 -o ../small.msh && " VERIFY "--mesh ../small.msh "

static void expect_no_scratch(void)
{
    succeed("ls -A \"$TMPDIR\"");
    cr_expect_str_empty(latest.out);
}

Test(running, the_example_assembler_passes)
{
    succeed("singver verify --alpha 2 --beta=-i --format json "
            "--run 'echo chatter; rwg --alpha 2 --beta=-i {mesh} {dir}'");
    cr_expect_str_empty(latest.err);
    cr_expect_eq(json_array_size(json_at("levels")), 3);
    cr_expect_str_eq(text_at("levels/2/path"), "level2");
    cr_expect_eq(number_at("levels/0/n"), 84);
    cr_expect_eq(number_at("levels/2/n"), 1488);
    cr_expect_eq(number_at("levels/2/rank"), 8);
    cr_expect_float_eq(number_at("orders/truncation"), 2, 0.15);
    cr_expect_float_eq(number_at("orders/discretization"), 2, 0.15);
    expect_no_scratch();
}

Test(running, each_of_its_bugs_fails_with_the_right_diagnosis)
{
    expect_status(1, SHORT_VERIFY "--format json --run 'rwg --bug {mesh} {dir}'");
    cr_expect_str_eq(text_at("diagnosis"), "touching");
    expect_status(1, SHORT_VERIFY "--format json --run 'rwg --bug=divergence {mesh} {dir}'");
    cr_expect_str_eq(text_at("diagnosis"), "beta");
    expect_status(1, SHORT_VERIFY "--format json --run 'rwg --bug=entry {mesh} {dir}'");
    cr_expect_eq(number_at("levels/2/suspects/0/row"), 2);
    cr_expect_eq(number_at("levels/2/suspects/0/column"), 1);
}

Test(running, any_path_survives_any_quoting)
{
    static const char awkward[] = "-a b'c\"d $(touch pwned) `touch pwned`;*\\\n{mesh}";
    make_folder(awkward);
    cr_assert_eq(setenv("AWKWARD", awkward, 1), 0);
    write_text("solver", "cd / && rwg {mesh} {dir} && cmp \"{mesh}\" '{dir}/mesh.msh' &&\n"
                         "dir=. && test \"it's\" != {coarse} && test -d ${dir} &&\n"
                         "test -f \"$(dirname {mesh})\"/A.npy && test \\' != {dir}");
    succeed(SHORT_VERIFY "--keep=\"$AWKWARD\" --run \"$(cat solver)\"");
    succeed("export TMPDIR=\"$AWKWARD\"; " SHORT_VERIFY "--run \"$(cat solver)\"");
    succeed("test ! -e pwned && ls -A -- \"$AWKWARD\"");
    cr_expect_str_eq(latest.out, "level0\nlevel1\nlevel2\n");
}

Test(running, placeholders_work_wherever_they_stand)
{
    write_text("solver", "# the solver's turn\n"
                         "rwg {mesh} {dir} || exit\n"
                         "test -f \"$(echo '{mesh}')\" && test -f \"`echo {mesh}`\" || exit\n"
                         "read plain <<END\n{mesh}\nEND\n"
                         "read quoted <<'END'\n{mesh}\nEND\n"
                         "test -f \"$plain\" && test -f \"$quoted\" || exit\n"
                         "sh -c 'test {dir} -ef \"$SINGVER_DIR\"' && test \\{dir} = '{''dir}'");
    succeed(SHORT_VERIFY "--run \"$(cat solver)\"");
    succeed(SHORT_VERIFY "--keep \"it's here\" --run \"$(cat solver)\"");
    expect_no_scratch();
    expect_refusal(
        "singver verify --wavenumber 2 --quadrature '3,4;touch pwned' --run 'echo {order}'",
        "$SINGVER_ORDER");
    expect_refusal(
        "singver verify --wavenumber 2 --quadrature '3 4' --run 'echo \"$SINGVER_ORDER\"'",
        "output:\n3 4\n");
}

Test(running, a_failed_solver_is_reported_with_its_own_output)
{
    expect_refusal(VERIFY "--run 'rwg {mesh} {dir}; echo out; echo err >&2; exit 7'",
                   "exited with status 7 on level0");
    expect_in(latest.err, "The solver's output:\nout\nerr\n");
    expect_refusal(VERIFY "--run 'no-such-solver {mesh}'", "not found");
    expect_refusal(VERIFY "--run 'kill -KILL $$'", "ended by signal 9");
    expect_in(latest.err, "The solver printed nothing.");
    expect_refusal(VERIFY "--run 'seq 99999; false'", "\n99998\n99999\n");
    cr_expect_lt(strlen(latest.err), 5000);
    expect_no_scratch();
}

Test(running, so_is_one_that_leaves_no_usable_matrix)
{
    expect_refusal(VERIFY "--run 'echo all is well; cat'", "wrote no matrix on level0");
    expect_in(latest.err, "\nall is well\n");
    expect_refusal(VERIFY "--run 'echo disk trouble; : >{dir}/A.npy'", "A.npy");
    expect_in(latest.err, "\ndisk trouble\n");
    expect_no_scratch();
}

Test(running, a_bad_problem_is_refused_before_the_solver_runs)
{
    expect_refusal(VERIFY "--solution '1, 0, 0' --run 'touch ran'", "crosses the boundary");
    expect_refusal(VERIFY "--report no/r.html --run 'touch ran'", "cannot write");
    succeed("test ! -e ran");
}

Test(running, kept_levels_verify_again_but_never_stand_in_for_a_new_run)
{
    succeed(SHORT_VERIFY "--keep k --run 'rwg {mesh} {dir}' >first");
    succeed(VERIFY "k/level* | cmp - first && echo mine >k/level0/notes");
    expect_refusal(SHORT_VERIFY "--keep k --refinements 1 --run true", "wrote no matrix");
    succeed("find k -name 'A.*' -o -name level2; cat k/level0/notes");
    cr_expect_str_eq(latest.out, "mine\n");
}

Test(running, keep_replaces_only_what_it_made)
{
    succeed("mkdir -p k/level1 && echo precious >k/level1/A.txt");
    expect_refusal(VERIFY "--keep k --run true", "--keep did not make it");
    cr_expect_str_eq(contents_of("k/level1/A.txt"), "precious\n");
    expect_refusal(VERIFY "--keep again --run true", "wrote no matrix");
    expect_refusal(VERIFY "--keep again --mesh again/level0/mesh.msh --run true",
                   "would overwrite --mesh");
}

Test(running, a_solver_may_follow_our_table_or_write_its_own_under_any_name)
{
    succeed(SHORT_VERIFY "--run 'singver manufacture {mesh} --alpha 1 --beta 1 --matrix "
                         "--basis {dir}/basis.txt --coarse {coarse} -o {dir}'");
    succeed(SHORT_VERIFY "--run 'rwg {mesh} own && mv own/A.npy {dir} && "
                         "mv own/basis.txt {dir}/basis.dat'");
}

Test(running, an_interruption_leaves_nothing_behind)
{
    expect_status(143, VERIFY "--run 'kill -TERM $PPID; exec sleep 60'");
    expect_no_scratch();
}
