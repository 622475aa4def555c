/* However a run ends, it leaves no program, no temporary file and no false report. */
#include "support.h"

#include <signal.h>
#include <stdlib.h>

SANDBOXED_SUITE(ending);

#define VERIFY "singver verify --alpha 1 --beta 1 "
/* A solver with a grandchild that ignores every polite signal. */
#define STUBBORN                                                                                   \
    "sh -c \"trap \\\"\\\" INT TERM HUP; echo \\$\\$ >pid; exec sleep 300\" & "                    \
    "until test -s pid; do sleep 0.01; done; "

/* A process that has ended may still be listed, until someone waits for it. */
#define IS_RUNNING "grep -qs '^State:.[^Z]' /proc/$(cat pid)/status"

static void expect_nothing_left(void)
{
    succeed("test -s pid && ! " IS_RUNNING " && rm pid && ls -A \"$TMPDIR\"");
    cr_expect_str_empty(latest.out);
}

Test(ending, a_signal_ends_all_that_the_solver_started)
{
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP};
    for (size_t k = 0; k < COUNT(numbers); k++) {
        (void)signal(numbers[k], SIG_DFL); /* the suite may run in the background */
        expect_status(128 + numbers[k], "exec " VERIFY "--run '" STUBBORN "kill -%d $PPID; wait'",
                      numbers[k]);
        expect_nothing_left();
    }
}

Test(ending, so_does_the_end_of_its_command)
{
    expect_refusal(VERIFY "--run '" STUBBORN "false'", "exited with status 1");
    expect_nothing_left();
    succeed(VERIFY "--run 'sleep 300 & echo $! >pid; rwg {mesh} {dir}'");
    expect_nothing_left();
}

Test(ending, and_even_the_killing_of_singver)
{
    expect_status(128 + SIGKILL, VERIFY "--run '" STUBBORN "kill -KILL $PPID; wait'");
    succeed("for try in $(seq 300); do " IS_RUNNING " || exit 0; sleep 0.1; done; exit 1");
}

Test(ending, a_solver_has_time_to_tidy_up)
{
    expect_status(128 + SIGTERM, VERIFY "--run 'trap \"sleep 0.1; touch tidied; exit\" TERM; "
                                        "kill $PPID; while :; do sleep 0.1; done'");
    succeed("test -e tidied");
}

Test(ending, a_solver_that_hangs_is_timed_out)
{
    expect_refusal(VERIFY "--timeout 2 --run 'echo stuck; " STUBBORN "wait'",
                   "did not finish within the timeout of 2 s on level0");
    expect_in(latest.err, "\nstuck\n");
    expect_nothing_left();
    expect_refusal("singver verify --wavenumber 2 --timeout 0.1 --run 'kill -STOP $$'", "timeout");
    succeed(VERIFY "--timeout 1e300 --run 'rwg {mesh} {dir}'");
    expect_refusal(VERIFY "--timeout 0 --run true", "--timeout: '0' is not positive");
    expect_refusal(VERIFY "--timeout 5 folder", "add --run");
}

Test(ending, a_solver_can_still_ask_for_a_password)
{
    write_text("terminal.py", "import os, pty, sys\n"
                              "child, terminal = pty.fork()\n"
                              "if child == 0: os.execvp(sys.argv[1], sys.argv[1:])\n"
                              "os.write(terminal, b'secret\\n' * 3)\n"
                              "try:\n"
                              "    while os.read(terminal, 999): pass\n"
                              "except OSError: pass\n"
                              "sys.exit(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]))\n");
    succeed("python3 -I -S terminal.py " VERIFY "--timeout 100 "
            "--run 'read word </dev/tty && echo $word >>heard && rwg {mesh} {dir}'");
    cr_expect_str_eq(contents_of("heard"), "secret\nsecret\nsecret\n");
}

/* Sends SIGTERM as soon as a temporary file has something in it. */
static void interrupt_writing(const char *command)
{
    expect_status(128 + SIGTERM,
                  "%s & until find . -name '.singver-*.tmp' -size +0 | grep -q .; do\n"
                  "kill -0 $! || exit; sleep 0.01; done; kill $!; wait $!",
                  command);
}

Test(ending, an_interrupted_write_leaves_nothing)
{
    succeed("singver mesh --cells 29 -o a.msh"); /* its matrix is written in two blocks */
    interrupt_writing("singver mesh --cells 700 -o big.msh");
    interrupt_writing("singver manufacture a.msh --wavenumber 2 -o new");
    succeed("ls -A");
    cr_expect_str_eq(latest.out, "a.msh\n");
}

/* ---- Reports ---- */

#define REPORTS "--junit j.xml --report r.html "

static void leave_a_pass(void)
{
    succeed("PATH=/nowhere \"$(command -v singver)\" verify c m f " REPORTS); /* without plots */
    expect_in(contents_of("j.xml"), "errors=\"0\"");
    expect_in(contents_of("r.html"), "Verdict: pass");
}

static void expect_no_verdict(const char *reason)
{
    expect_in(contents_of("j.xml"), "failures=\"0\" errors=\"1\"");
    expect_in(contents_of("j.xml"), reason);
    expect_in(contents_of("r.html"), "<h1>No verdict</h1>");
    expect_in(contents_of("r.html"), reason);
    succeed("python3 -I -S -c 'import xml.dom.minidom as m; m.parse(\"j.xml\")'");
}

Test(ending, an_error_replaces_an_earlier_pass)
{
    static const char *const runs[][2] = {
        {"singver verify c m '<gone>' " REPORTS, "gone"},
        {"singver verify --bogus c m f " REPORTS, "has no option"},
        {"singver verify c m f --order " REPORTS, "--order needs a value"},
        {"singver verify c m f --format xml " REPORTS, "is not a format"},
        {"singver verify c m f " REPORTS ">/dev/full", "cannot write to standard output"},
        {VERIFY "--run false " REPORTS, "exited with status 1"}};
    write_ladder(0);
    for (size_t k = 0; k < COUNT(runs); k++) {
        leave_a_pass();
        expect_refusal(runs[k][0], runs[k][1]);
        expect_no_verdict(runs[k][1]);
    }
}

Test(ending, so_does_a_run_that_is_killed_or_cannot_write)
{
    write_ladder(0);
    leave_a_pass();
    expect_status(128 + SIGKILL, VERIFY "--run 'kill -KILL $PPID' " REPORTS);
    expect_no_verdict("has not finished");
    leave_a_pass();
    expect_status(2, "ulimit -f 0; singver verify c m f " REPORTS ">/dev/null 2>&1");
    succeed("test ! -s j.xml && test ! -s r.html");
}

Test(ending, runs_have_names_of_their_own)
{
    write_ladder(0);
    succeed("mkdir other && cp -r c m f other && (cd other && singver verify c m f --junit j.xml)");
    expect_in(contents_of("other/j.xml"), "name=\"singver verify c m f --junit j.xml # in other\"");
    succeed("singver verify c m f --junit j.xml");
    expect_in(contents_of("j.xml"), "name=\"singver verify c m f --junit j.xml # in work\"");
    succeed(VERIFY "--run 'rwg {mesh} {dir}' --junit j.xml");
    expect_in(contents_of("j.xml"), "--run &#39;rwg {mesh} {dir}&#39;");
}

/* ---- Pipes and memory ---- */

Test(ending, a_closed_pipe_is_called_that)
{
    write_ladder(0);
    write_text("closed.py", "import os, sys\n"
                            "reader, writer = os.pipe()\n"
                            "os.close(reader); os.dup2(writer, 1)\n"
                            "os.execvp('singver', sys.argv)\n");
    expect_refusal("python3 -I -S closed.py --version", "the pipe was closed");
    expect_refusal("python3 -I -S closed.py verify c m f " REPORTS, "the pipe was closed");
    expect_refusal("python3 -I -S closed.py verify c m f --format json", "the pipe was closed");
}

Test(ending, short_memory_gives_the_verdict_or_says_so)
{
#ifdef __SANITIZE_ADDRESS__
    cr_skip_test("the sanitizer needs unlimited addresses");
#endif
    succeed(VERIFY "--keep k --run 'rwg {mesh} {dir}'");
    size_t passes = 0, refusals = 0;
    for (int megabytes = 200; megabytes <= 1000; megabytes += 20) {
        const int status = shell("ulimit -v %d; OMP_NUM_THREADS=2 timeout 60 " VERIFY "k/level*",
                                 1000 * megabytes);
        passes += status == 0;
        refusals += status == 2 && strstr(latest.err, "memory") != NULL;
        cr_assert_eq(passes + refusals, (size_t)(megabytes - 180) / 20, "%s gave %d:\n%s",
                     latest.command, status, latest.err);
    }
    cr_expect(passes > 0 && refusals > 0);
    expect_refusal("ulimit -v 2000000; OMP_NUM_THREADS=2 OMP_STACKSIZE=4G " VERIFY "k/level*",
                   "memory or threads are short");
}
