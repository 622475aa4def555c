/* verify and manufacture with --wavenumber, on the example solver and on real ones' matrices. */
#include "support.h"

#include "report/fatal.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

SANDBOXED_SUITE(true_kernel);

#define PLATE "singver mesh --cells 2 --fold 60 -o m.msh && "
#define RUN "singver verify --wavenumber 2 --mesh m.msh --format json "

Test(true_kernel, one_command_finds_the_fault_that_the_manufactured_kernel_passes)
{
    expect_status(SINGVER_FAIL, "singver verify --wavenumber 2 --format json --run 'rwg "
                                "--wavenumber 2 --bug=singular {mesh} {dir}'");
    cr_expect_str_eq(text_at("diagnosis"), "vertex");
    succeed("singver verify --alpha 1 --beta 1 --run 'rwg --bug=singular {mesh} {dir}'");
}

Test(true_kernel, the_example_passes_at_rising_orders)
{
    succeed(PLATE RUN "--quadrature 6,2 --run 'rwg --wavenumber 2 --order {order} {mesh} {dir}'");
    cr_expect_str_eq(text_at("levels/1/path"), "order 6");
    cr_expect_lt(number_at("levels/1/accuracy/self"), number_at("levels/0/accuracy/self") / 30);
    cr_expect_lt(number_at("levels/1/cost/current"), 1e-3);
    cr_expect_str_eq(text_at("levels/1/worst_pairs/0/class"), "self");
    cr_expect_lt(number_at("levels/1/parts/radiating"), number_at("levels/0/parts/radiating"));
    cr_expect(number_at("levels/1/parts/loops") < 1e-3 && number_at("levels/1/parts/far") < 1e-3);
    expect_status(SINGVER_INCONCLUSIVE,
                  RUN "--tolerance 1e-7 --run 'rwg --wavenumber 2 {mesh} {dir}'");
    cr_expect_str_eq(text_at("findings/0/code"), "cost");
}

Test(true_kernel, a_solver_that_writes_no_table_is_not_given_ours)
{
    succeed(PLATE RUN "--keep kept --run 'rwg --wavenumber 2 {mesh} own && cp own/A.npy {dir}'");
    expect_in(latest.out, "\"recovered\"");
    succeed("singver verify --wavenumber 2 --format csv kept/level0");
    expect_in(latest.out, "reasons,self,edge,vertex,apart,reference_error,current,cross_section");
}

Test(true_kernel, what_manufacture_writes_is_what_verify_declares)
{
    succeed(PLATE "for run in first again; do singver manufacture m.msh --wavenumber 2+0.1i "
                  "--alpha 2i --beta 3 --normalization flux --accuracy 1e-11 --matrix -o own; done "
                  "&& cp m.msh own/mesh.msh");
    expect_in(latest.err, "estimated error");
    succeed("singver verify --wavenumber 2+0.1i --alpha 2i --beta 3 --normalization flux "
            "--accuracy 1e-11 --all-entries own");
}

Test(true_kernel, bad_input_is_refused_by_name)
{
    succeed(PLATE "rwg --wavenumber 2 m.msh own && singver mesh --cells 3 -o own/mesh.msh && rm "
                  "own/basis.txt");
    expect_refusal("singver verify --wavenumber 2 own", "matrix of another mesh");
    expect_refusal("singver verify --wavenumber 0 own", "not zero");
    expect_refusal("singver verify --wavenumber 2000 own", "wavelengths long");
    expect_refusal("singver verify --wavenumber 2 --operator mfie own", "closed surface");
    expect_refusal("singver verify --wavenumber 2 --operator pmchwt own", "efie, mfie or cfie");
    expect_refusal("singver verify --wavenumber 2 --accuracy 1e-15 own", "between 1e-12");
    expect_refusal("singver verify --wavenumber 2 --degree 2 own", "--degree has no meaning");
    expect_refusal("singver verify --accuracy 1e-3 own", "add --wavenumber");
    expect_refusal("singver verify --tolerance 0.1 own", "add --wavenumber");
    expect_refusal("singver verify --wavenumber 2 --tolerance 5 own", "such as 0.05 for 5%");
    expect_refusal("singver verify --all-entries own", "add --wavenumber");
    expect_refusal("singver verify --wavenumber 2 --run 'rwg --order {order}'", "--quadrature");
    expect_refusal(RUN "--operator cfie --run 'touch ran'", "closed surface");
    expect_refusal("singver manufacture m.msh --wavenumber 2 --matrix -o own", "solver's matrix");
    succeed("test ! -e ran");
}

Test(true_kernel, the_abbreviations_of_the_first_release_still_work)
{
    succeed(PLATE "singver manufacture m.msh --a 1 --beta 1 --o own");
    succeed("singver verify --al 1 --beta 1 --t 600 --mesh m.msh --run 'rwg {mesh} {dir}'");
    succeed("singver verify --a 1 --beta 1 --o 2 --mesh m.msh --run 'rwg {mesh} {dir} # {order}'");
}

/* ---- Under $SINGVER_SHARED ---- */

typedef struct {
    char name[64], kind[8], wavenumber[16], is_sound[4];
    double errors[SINGVER_CLASS_COUNT];
} outside_case;

/* The columns of CASES.tsv are the name, the solver, the operator, the wavenumber, whether it is
 * sound, two of words, and the errors. */
static outside_case case_named(const char *name)
{
    succeed("awk -F '\\t' '$1 == \"%s\" { print $1, $3, $4, $5, $8, $9, $10, $11 }' "
            "\"$SINGVER_SHARED\"/helmholtz/CASES.tsv",
            name);
    outside_case found = {0};
    int length = 0;
    cr_assert_eq(sscanf(latest.out, "%63s %7s %15s %3s%n", found.name, found.kind, found.wavenumber,
                        found.is_sound, &length),
                 4);
    char *rest = latest.out + length;
    for (size_t k = 0; k < SINGVER_CLASS_COUNT; k++) {
        found.errors[k] = strtod(rest, &rest);
    }
    return found;
}

static void verify_outside(const char *name, const char *other, singver_outcome outcome)
{
    need_shared_files();
    const outside_case known = case_named(name);
    expect_status((int)outcome,
                  "cd \"$SINGVER_SHARED\"/helmholtz && singver verify --format json --operator %s "
                  "--wavenumber %s %s %s",
                  known.kind, known.wavenumber, other, name);
    const json_t *levels = json_at("levels");
    const json_t *best =
        json_object_get(json_array_get(levels, json_array_size(levels) - 1), "accuracy");
    for (singver_class kind = 0; kind < SINGVER_CLASS_COUNT; kind++) {
        const double error = json_number_value(json_object_get(best, singver_class_name(kind)));
        cr_expect_leq(fabs(error / known.errors[kind] - 1), 0.02, "%s: %g", name, error);
    }
}

Test(true_kernel, real_solvers_pass_with_the_accuracy_that_they_have)
{
    verify_outside("bempp-sphere-low", "", SINGVER_INCONCLUSIVE);
    verify_outside("bempp-bent-single", "", SINGVER_PASS);
    verify_outside("bempp-sphere-lossy-default", "", SINGVER_PASS);
    verify_outside("scuff-sphere-default", "", SINGVER_PASS);
    verify_outside("bempp-sphere-mfie-high", "bempp-sphere-mfie-default", SINGVER_PASS);
}

Test(true_kernel, real_faults_are_put_in_their_class)
{
    const char *const faults[][3] = {
        {"bempp-sphere-bug-edge-table-high", "bempp-sphere-bug-edge-table-default", "edge"},
        {"bempp-sphere-bug-short-pi-high", "bempp-sphere-bug-short-pi-default", "vertex"},
        {"scuff-bent-bug-series-high", "scuff-bent-bug-series-default", "near"}};
    for (size_t k = 0; k < COUNT(faults); k++) {
        verify_outside(faults[k][0], faults[k][1], SINGVER_FAIL);
        cr_expect_str_eq(text_at("diagnosis"), faults[k][2]);
    }
}

static bool is_listed(const char *list, const char *word)
{
    char *padded = printed(",%s,", list), *wanted = printed(",%s,", word);
    const bool is_there = strstr(padded, wanted) != NULL;
    free(wanted);
    free(padded);
    return is_there;
}

/* The columns are the case, the arguments, the statuses, the true diagnoses and a word. */
Test(true_kernel, wrong_answers_get_what_their_table_says)
{
    need_shared_files();
    succeed("tail -n +2 \"$SINGVER_SHARED\"/inputs/answer/CASES.tsv");
    char *lines = printed("%s", latest.out);
    size_t count = 0;
    for (char *rest = lines, *line; *(line = strsep(&rest, "\n")) != '\0'; count++) {
        const char *cells[5];
        for (size_t k = 0; k < COUNT(cells); k++) {
            cells[k] = strsep(&line, "\t");
        }
        const int status =
            shell("cd \"$SINGVER_SHARED\"/inputs/answer/%s && singver verify --format "
                  "json %s $(ls -d */ 2>/dev/null || echo .)",
                  cells[0], cells[1]);
        const char *keyword = json_string_value(json_at("diagnosis"));
        cr_expect(is_listed(cells[2], (char[]){(char)('0' + status), '\0'}), "%s", latest.out);
        cr_expect(status != SINGVER_FAIL || is_listed(cells[3], "any") ||
                      is_listed(cells[3], keyword != NULL ? keyword : "none"),
                  "%s", latest.out);
        char *reasons = json_dumps(json_at("reasons"), 0);
        cr_expect(is_listed(cells[4], "-") || strstr(reasons, cells[4]) != NULL, "%s", reasons);
        free(reasons);
    }
    cr_expect_geq(count, 10);
    free(lines);
}
