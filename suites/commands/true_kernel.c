/* verify and manufacture with --wavenumber, on the example solver and on real ones' matrices. */
#include "support.h"

#include <math.h>
#include <stdlib.h>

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
    expect_refusal("singver verify --all-entries own", "add --wavenumber");
    expect_refusal("singver verify --wavenumber 2 --run 'rwg --order {order}'", "--quadrature");
    expect_refusal(RUN "--operator cfie --run 'touch ran'", "closed surface");
    expect_refusal("singver manufacture m.msh --wavenumber 2 --matrix -o own", "solver's matrix");
    succeed("test ! -e ran");
}

Test(true_kernel, the_abbreviations_of_the_first_release_still_work)
{
    succeed(PLATE "singver manufacture m.msh --a 1 --beta 1 --o own");
    succeed("singver verify --al 1 --beta 1 --mesh m.msh --run 'rwg {mesh} {dir}'");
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
