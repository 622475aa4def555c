/* singver verify: the verdict on a ladder of refined meshes. */
#include "cli/command.h"
#include "cli/equation.h"
#include "cli/files.h"
#include "cli/folder.h"
#include "cli/ladder.h"
#include "cli/levels.h"
#include "cli/problem.h"
#include "cli/reading.h"
#include "cli/withdraw.h"
#include "report/fatal.h"
#include "report/html.h"
#include "report/junit.h"
#include "report/progress.h"
#include "report/quote.h"
#include "report/verdict.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char help[] =
    "Usage: singver verify [OPTION...] LEVEL...\n"
    "       singver verify EQUATION|PROBLEM [OPTION...] LEVEL...\n"
    "       singver verify EQUATION|PROBLEM [OPTION...] --run 'COMMAND {mesh} {dir}'\n"
    "Judge a solver by its matrices, and locate its faults.\n\n"
    "A LEVEL is a folder for one mesh; name three or more, in any order. It holds\n"
    "the matrix A.*, the right-hand side b.* and the manufactured coefficients\n"
    "exact.*, as .npy, .mtx, .mat, HDF5, text and more. With a PROBLEM it needs only\n"
    "A.*, mesh.* and, for the solver's own numbering, basis.*: a row 'plus minus' of\n"
    "triangle tags for each unknown. One .mat, .npz or .h5 file with all of these\n"
    "will also do. With an EQUATION the solver is unmodified, and the LEVELs hold\n"
    "those files for one mesh and one or more rising orders of quadrature.\n\n"
    "  --order P             the expected order of convergence; default 2\n"
    "  --h H,H,...           the mesh sizes, in the order of the LEVELs\n"
    "  --dimension D         take h as n^(-1/D); default: inferred from the sizes\n"
    "  --expect-rank K       any other rank fails\n"
    "  --symmetric           A must equal its transpose\n"
    "  --nonsymmetric        A need not, even if it nearly does\n"
    "  --open-junctions      unknowns are left out at junctions on purpose\n" SINGLE_PRECISION_HELP
        READING_HELP FORMAT_HELP "  --junit FILE          also write JUnit XML\n"
    "  --report FILE.html    also write a page with plots\n\n" EQUATION_HELP
    "  --accuracy T          every entry must be within T of the diagonal\n"
    "  --tolerance T         the current and the cross-section must be within the\n"
    "                        fraction T of the right ones; default 0.01\n"
    "  --all-entries         take no sample, even past 20000 unknowns\n\n" PROBLEM_HELP "\n"
    "With --run, singver makes the meshes and runs the solver on each:\n"
    "  --run COMMAND         for sh; it reads {mesh} and writes A.* into {dir}, with\n"
    "                        basis.* unless it follows {dir}/basis.txt\n"
    "  --mesh COARSE         the first mesh; default: the plate with 4 cells, or for\n"
    "                        an EQUATION a closed body of 128 triangles\n"
    "  --mesh-format FORMAT  of {mesh}: msh (default), stl, stl-binary, nas,\n"
    "                        nas-short, nas-free, obj, mat, npz or h5\n"
    "  --refinements K       for a PROBLEM, how often to split it in four; default 2\n"
    "  --quadrature N,N,...  for an EQUATION, run once with each in place of {order}\n"
    "  --timeout SECONDS     end a solver that takes longer on one level\n"
    "  --keep DIR            keep the levels as DIR/level0, DIR/level1, ...\n\n"
    "Exit status: 0 pass, 1 fail, 2 bad usage or input, 3 inconclusive.\n"
    "Example: singver verify --wavenumber 6.283 default-orders high-orders\n";

typedef struct {
    const char *order, *sizes, *dimension, *expect_rank, *format, *junit, *report, *tolerance;
    bool is_symmetric, is_nonsymmetric, is_single_precision, allows_open_junctions;
    bool wants_all_entries;
    problem_options problem;
    equation_options equation;
    reading_options reading;
    ladder_options ladder;
    char *const *folders;
    size_t folder_count;
    char *command_line;
    char *run_name;
} request;

/* A CI server tells runs apart by name, and follows each from day to day.  The whole path of the
 * folder would change with the machine.  The comment leaves the name a valid command. */
static char *name_run(const char *command_line)
{
    char *folder = getcwd(NULL, 0);
    char *name = printed("%s # in %s", command_line, folder != NULL ? basename(folder) : ".");
    free(folder);
    return name;
}

static void read_command_line(int argc, char **argv, request *asked)
{
    const option_slot slots[] = {PROBLEM_SLOTS(asked->problem),
                                 EQUATION_SLOTS(asked->equation),
                                 READING_SLOTS(asked->reading),
                                 {"order", .text = &asked->order},
                                 {"o", .text = &asked->order}, /* as in release 1.0.0 */
                                 {"h", .text = &asked->sizes},
                                 {"dimension", .text = &asked->dimension},
                                 {"expect-rank", .text = &asked->expect_rank},
                                 {"symmetric", .flag = &asked->is_symmetric},
                                 {"nonsymmetric", .flag = &asked->is_nonsymmetric},
                                 {"single-precision", .flag = &asked->is_single_precision},
                                 {"open-junctions", .flag = &asked->allows_open_junctions},
                                 {"all-entries", .flag = &asked->wants_all_entries},
                                 {"al", .text = &asked->problem.alpha}, /* as in release 1.0.0 */
                                 {"format", .text = &asked->format},
                                 {"junit", .text = &asked->junit},
                                 {"report", .text = &asked->report},
                                 {"run", .text = &asked->ladder.command},
                                 {"mesh", .text = &asked->ladder.mesh},
                                 {"mes", .text = &asked->ladder.mesh}, /* as in release 1.0.0 */
                                 {"me", .text = &asked->ladder.mesh},
                                 {"m", .text = &asked->ladder.mesh},
                                 {"mesh-format", .text = &asked->ladder.mesh_format},
                                 {"refinements", .text = &asked->ladder.refinements},
                                 {"quadrature", .text = &asked->ladder.quadrature},
                                 {"timeout", .text = &asked->ladder.timeout},
                                 {"t", .text = &asked->ladder.timeout}, /* as released */
                                 {"tolerance", .text = &asked->tolerance},
                                 {"keep", .text = &asked->ladder.keep}};
    asked->command_line = quote_command(argc, argv); /* before argv is reordered */
    asked->run_name = name_run(asked->command_line);
    char *mistake = NULL;
    asked->folder_count = collect_options(argc, argv, slots, COUNT(slots), &mistake);
    asked->folders = argv + 1;
    withdraw_reports(asked->junit, asked->report, asked->run_name);
    if (mistake != NULL) {
        fatal("%s", mistake);
    }
}

static singver_options parse_true_kernel(const request *asked, singver_equation *equation)
{
    refuse_with_wavenumber("--order", asked->order != NULL);
    refuse_with_wavenumber("--h", asked->sizes != NULL);
    refuse_with_wavenumber("--dimension", asked->dimension != NULL);
    refuse_with_wavenumber("--expect-rank", asked->expect_rank != NULL);
    refuse_with_wavenumber("--symmetric", asked->is_symmetric);
    refuse_with_wavenumber("--nonsymmetric", asked->is_nonsymmetric);
    if (asked->ladder.refinements != NULL) {
        fatal("--refinements does not help with --wavenumber, since a singular rule errs alike on "
              "every mesh; raise its order with --quadrature");
    }
    if (asked->tolerance != NULL) {
        const double tolerance = parse_positive("--tolerance", asked->tolerance);
        singver_error error;
        require(singver_equation_set_tolerance(equation, tolerance, &error), &error);
    }
    singver_equation_set_all_entries(equation, asked->wants_all_entries);
    return (singver_options){.progress = progress_show};
}

static singver_options parse_judging(request *asked)
{
    if (asked->ladder.quadrature != NULL) {
        fatal("--quadrature is for the true kernel; add --wavenumber, or leave it out");
    }
    if (asked->wants_all_entries) {
        fatal("--all-entries is for the true kernel; add --wavenumber, or leave it out");
    }
    if (asked->tolerance != NULL) {
        fatal("--tolerance is for the true kernel; add --wavenumber, or leave it out");
    }
    if (asked->sizes != NULL && asked->dimension != NULL) {
        fatal("--h and --dimension both give the mesh sizes; choose one of them");
    }
    if (asked->is_symmetric && asked->is_nonsymmetric) {
        fatal("--symmetric and --nonsymmetric contradict each other; choose one of them");
    }
    singver_options options = {.symmetry = asked->is_symmetric      ? SINGVER_SYMMETRIC
                                           : asked->is_nonsymmetric ? SINGVER_NONSYMMETRIC
                                                                    : SINGVER_SYMMETRY_UNKNOWN,
                               .problem = parse_problem(&asked->problem),
                               .single_precision = asked->is_single_precision,
                               .progress = progress_show};
    if (asked->allows_open_junctions && options.problem == NULL) {
        fatal("--open-junctions describes the meshes; add --alpha and --beta, or leave it out");
    }
    if (asked->order != NULL) {
        options.order = parse_positive("--order", asked->order);
    }
    if (asked->dimension != NULL) {
        options.dimension = (int)parse_count("--dimension", asked->dimension, 1, 3);
    }
    if (asked->expect_rank != NULL) {
        options.expect_rank = parse_count("--expect-rank", asked->expect_rank, 1, SIZE_MAX);
    }
    return options;
}

static size_t count_levels(const request *asked, level_needs needs)
{
    const ladder_options *ladder = &asked->ladder;
    if (ladder->command != NULL) {
        if (asked->folder_count > 0) {
            fatal("--run makes its own levels, so '%s' is one word too many; put the whole "
                  "command in quotes",
                  asked->folders[0]);
        }
        if (needs == NEEDS_VECTORS) {
            fatal("--run needs a PROBLEM; add --alpha and --beta, the solver's two constants, or "
                  "--wavenumber if it has the true kernel");
        }
        return ladder_length(ladder, needs == NEEDS_MESH_ALONE);
    }
    if (ladder->quadrature != NULL) {
        fatal("--quadrature lists the orders for --run; add --run, or leave it out");
    }
    if (ladder->mesh_format != NULL) {
        fatal("--mesh-format is for the meshes that --run writes; add --run, or leave it out");
    }
    if (ladder->timeout != NULL) {
        fatal("--timeout limits the solver of --run; add --run, or leave it out");
    }
    if (ladder->mesh != NULL || ladder->refinements != NULL || ladder->keep != NULL) {
        fatal("--mesh, --refinements and --keep describe the ladder of --run; add --run, or leave "
              "them out");
    }
    if (asked->folder_count == 0) {
        fatal("verify needs a LEVEL folder for each mesh, or --run; see 'singver verify --help'");
    }
    return asked->folder_count;
}

static void check_output(const request *asked, const char *option, const char *path)
{
    if (path == NULL) {
        return;
    }
    check_not_input(option, path, asked->ladder.mesh);
    for (size_t i = 0; i < asked->folder_count; i++) {
        if (folder_uses(asked->folders[i], path)) {
            fatal("%s %s would overwrite an input; choose another name", option, path);
        }
    }
    check_writable(path);
}

static void check_outputs(const request *asked)
{
    if (asked->junit != NULL && asked->report != NULL &&
        (strcmp(asked->junit, asked->report) == 0 || is_same_file(asked->junit, asked->report))) {
        fatal("--junit and --report name the same file; give each its own");
    }
    if (asked->ladder.keep != NULL) {
        make_folder(asked->ladder.keep); /* the reports may go there too */
    }
    check_output(asked, "--junit", asked->junit);
    check_output(asked, "--report", asked->report);
}

static void save_reports(const request *asked, const singver_verdict *verdict,
                         const singver_level *levels, const singver_problem *problem,
                         const singver_equation *equation)
{
    const page_origin from = {.command_line = asked->command_line,
                              .levels = levels,
                              .problem = problem,
                              .equation = equation,
                              .solution = asked->problem.solution,
                              .is_run = asked->ladder.command != NULL,
                              .mesh_file = asked->ladder.mesh};
    const document reports[] = {
        {asked->junit, asked->junit != NULL ? junit_text(verdict, asked->run_name) : NULL},
        {asked->report, asked->report != NULL ? html_text(verdict, &from) : NULL}};
    save_documents(reports, COUNT(reports));
}

static int run(int argc, char **argv)
{
    request asked = {0};
    read_command_line(argc, argv, &asked);
    const output_format format = parse_format(asked.format);
    const reading_hints *hints = asked.ladder.hints = parse_reading(&asked.reading);
    singver_equation *equation = parse_equation(&asked.equation, &asked.problem);
    const singver_options options =
        equation != NULL ? parse_true_kernel(&asked, equation) : parse_judging(&asked);
    const level_needs needs = equation != NULL          ? NEEDS_MESH_ALONE
                              : options.problem != NULL ? NEEDS_MESH
                                                        : NEEDS_VECTORS;
    const size_t count = count_levels(&asked, needs);
    double *sizes = parse_sizes(asked.sizes, count);
    check_outputs(&asked);

    singver_level *levels = asked.ladder.command == NULL
                                ? levels_read(asked.folders, count, needs, hints)
                            : equation != NULL ? ladder_run_orders(&asked.ladder, equation)
                                               : ladder_run(&asked.ladder, options.problem);
    for (size_t i = 0; i < count; i++) {
        levels[i].h = sizes[i];
        if (asked.allows_open_junctions) {
            singver_mesh_allow_open_junctions((singver_mesh *)levels[i].mesh, true);
        }
    }
    singver_verdict *verdict = NULL;
    singver_error error;
    require(equation != NULL
                ? singver_verify_equation(&verdict, levels, count, equation, &options, &error)
                : singver_verify(&verdict, levels, count, &options, &error),
            &error);
    progress_clear();
    verdict_write(verdict, format, stdout);
    flush_standard_output(); /* a report may go there too */
    save_reports(&asked, verdict, levels, options.problem, equation);

    const int status = (int)verdict->outcome;
    singver_verdict_free(verdict);
    levels_free(levels, count);
    singver_equation_free(equation);
    free(sizes);
    free(asked.command_line);
    free(asked.run_name);
    problem_options_release(&asked.problem);
    return status;
}

const command verify_command = {"verify", "judge a solver, and locate its faults", help, run};
