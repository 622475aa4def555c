#include "support.h"

#include "cli/files.h"
#include "cli/folder.h"
#include "report/fatal.h"
#include "report/text.h"

#include <math.h>
#include <spawn.h>
#include <stdarg.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

transcript latest;

/* Holds the test's folder "work", its TMPDIR "tmp", and what the latest command printed. */
static char *sandbox;

static int run_script(const char *script)
{
    char *const argv[] = {"sh", "-c", (char *)script, NULL};
    pid_t child = 0;
    int status = 0;
    cr_assert_eq(posix_spawn(&child, "/bin/sh", NULL, NULL, argv, environ), 0);
    cr_assert_eq(waitpid(child, &status, 0), child);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

static void export(const char *variable, char *value)
{
    cr_assert_eq(setenv(variable, value, 1), 0);
    free(value);
}

void enter_sandbox(void)
{
    const char *temporary = getenv("TMPDIR");
    const char *shared = getenv("SINGVER_SHARED");
    const char *path = getenv("PATH");
    if (shared != NULL && *shared != '\0') {
        export("SINGVER_SHARED", present(realpath(shared, NULL)));
    }
    sandbox = path_in(temporary != NULL ? temporary : "/tmp", "singver-suite-XXXXXX");
    cr_assert_not_null(mkdtemp(sandbox));
    export("SANDBOX", printed("%s", sandbox));
    export("TMPDIR", path_in(sandbox, "tmp"));
    /* The system's python3 starts much sooner than a version manager's. */
    export("PATH",
           printed("%s:%s/examples:/usr/bin:%s", BUILD_ROOT, BUILD_ROOT, path ? path : "/bin"));
    export("SOURCE_ROOT", printed("%s", SOURCE_ROOT));
    export("OMP_NUM_THREADS", printed("1")); /* the tests already run side by side */
    cr_assert_eq(chdir(sandbox), 0);
    make_folder("tmp");
    make_folder("work");
    cr_assert_eq(chdir("work"), 0);
}

static void forget_latest(void)
{
    free(latest.command);
    free(latest.out);
    free(latest.err);
    json_decref(latest.json);
    latest = (transcript){0};
}

void leave_sandbox(void)
{
    forget_latest();
    (void)run_script("cd / && rm -rf \"$SANDBOX\"");
    free(sandbox);
}

const char *contents_of(const char *path)
{
    static char *text;
    static size_t capacity;
    FILE *file = fopen(path, "r");
    cr_assert_not_null(file, "%s is missing", path);
    const bool is_empty = getdelim(&text, &capacity, '\0', file) < 0;
    (void)fclose(file);
    return is_empty ? "" : text;
}

void write_text(const char *path, const char *text)
{
    FILE *file = fopen(path, "w");
    cr_assert_not_null(file);
    put(file, "%s", text);
    cr_assert_eq(fclose(file), 0);
}

int shell(const char *format, ...)
{
    char *command = NULL;
    va_list arguments;
    va_start(arguments, format);
    const int length = vasprintf(&command, format, arguments);
    va_end(arguments);
    cr_assert_geq(length, 0);
    forget_latest();
    latest.command = command;
    char *script = printed("exec </dev/null >../out 2>../err\n%s", command);
    latest.status = run_script(script);
    free(script);
    latest.out = printed("%s", contents_of("../out"));
    latest.err = printed("%s", contents_of("../err"));
    latest.json = json_loads(latest.out, JSON_REJECT_DUPLICATES, NULL);
    return latest.status;
}

void expect_refusal(const char *command, const char *words)
{
    const int status = shell("%s", command);
    cr_expect(status == EXIT_BAD_INPUT && *latest.out == '\0' && strstr(latest.err, words) != NULL,
              "%s\nshould be refused with \"%s\", but gave status %d:\n%s%s", command, words,
              status, latest.out, latest.err);
}

json_t *json_at(const char *path)
{
    char *steps = printed("%s", path);
    json_t *value = latest.json;
    for (char *rest = steps; rest != NULL;) {
        const char *step = strsep(&rest, "/");
        value = json_is_array(value) ? json_array_get(value, strtoul(step, NULL, 10))
                                     : json_object_get(value, step);
    }
    free(steps);
    cr_assert_not_null(value, "%s\nprinted no %s:\n%s", latest.command, path, latest.out);
    return value;
}

double number_at(const char *path)
{
    cr_assert(json_is_number(json_at(path)), "%s is no number in:\n%s", path, latest.out);
    return json_number_value(json_at(path));
}

const char *text_at(const char *path)
{
    cr_assert(json_is_string(json_at(path)), "%s is no text in:\n%s", path, latest.out);
    return json_string_value(json_at(path));
}

static FILE *create_in(const char *folder, const char *name)
{
    char *path = path_in(folder, name);
    FILE *file = fopen(path, "w");
    cr_assert_not_null(file);
    free(path);
    return file;
}

void write_level(const char *folder, int n, double fault)
{
    make_folder(folder);
    FILE *matrix = create_in(folder, "A.txt");
    FILE *rhs = create_in(folder, "b.txt");
    FILE *exact = create_in(folder, "exact.txt");
    for (int i = 1; i <= n; i++) {
        const double x = (i - 0.5) / n;
        for (int j = 1; j <= n; j++) {
            const double entry = (1 + x * (j - 0.5) / n) / n;
            put(matrix, "%.17g%c", entry * (i == 3 && j == 5 ? 1 + fault : 1), j < n ? ' ' : '\n');
        }
        put(rhs, "%.17g\n", M_E - 1 + x);
        put(exact, "%.17g\n", exp(x));
    }
    cr_assert(fclose(matrix) == 0 && fclose(rhs) == 0 && fclose(exact) == 0);
}

void write_ladder(double fault)
{
    write_level("c", 16, fault);
    write_level("m", 32, fault);
    write_level("f", 64, fault);
}

void need_shared_files(void)
{
    const char *shared = getenv("SINGVER_SHARED");
    if (shared == NULL || *shared == '\0') {
        cr_skip_test("SINGVER_SHARED is not set");
    }
}

bool has_program(const char *name)
{
    return shell("command -v %s", name) == 0;
}
