#include "benchmark/ask.h"
#include "benchmark/inject.h"
#include "cli/command.h"
#include "cli/equation.h"
#include "cli/levels.h"
#include "cli/mutate_catalogue.h"
#include "cli/mutate_true_kernel.h"
#include "cli/problem.h"
#include "cli/reading.h"
#include "report/draft.h"
#include "report/fatal.h"
#include "report/progress.h"
#include "report/text.h"

#include <stdlib.h>
#include <string.h>

static const char help[] =
    "Usage: singver mutate [PROBLEM] [--seed N | LEVEL...]\n"
    "       singver mutate --wavenumber [--operator OP] [--seed N]\n"
    "Find out which faults a pass rules out.\n\n"
    "With no LEVEL, plant a catalogue of faults and harmless changes in a solver on\n"
    "the plate, and show which metric catches which.  Each fault is planted on all\n"
    "three levels, and then on one.  The default constants are alpha = 0.7-1.3i and\n"
    "beta = 0.4+0.9i.\n\n"
    "With --wavenumber, which takes no value here, do the same for a solver with the\n"
    "true kernel, on six surfaces and at its own frequencies.  Each mutant is judged\n"
    "on one matrix, and on two with rising orders of quadrature.\n\n"
    "With the LEVEL folders of a ladder that passes, plant faults in its matrices\n"
    "(the files are not changed), and report the smallest of each kind that fails.\n\n"
    "  --seed N, --seed A-B  draw each change's size, place, level, surface, rule and\n"
    "                        constants at random; a range runs every seed, and adds\n"
    "                        them up.  A PROBLEM overrides the drawn constants\n"
    "  --change TEXT         only the changes that have TEXT in their name\n"
    "  --operator OP         with --wavenumber: efie (default), mfie or cfie\n"
    "  --order P, --h H,H,..., --dimension D, --symmetric, --single-precision\n"
    "                        as for singver verify, with LEVEL folders\n" READING_HELP FORMAT_HELP
    "\n" PROBLEM_HELP;

typedef struct {
    const char *order, *sizes, *dimension;
    singver_options options;
    bool is_symmetric;
} judging_options;

static void apply_options(judging_options *typed, singver_level *levels, size_t count)
{
    singver_options *options = &typed->options;
    options->order = typed->order != NULL ? parse_positive("--order", typed->order) : 0;
    options->dimension =
        typed->dimension != NULL ? (int)parse_count("--dimension", typed->dimension, 1, 3) : 0;
    options->symmetry = typed->is_symmetric ? SINGVER_SYMMETRIC : SINGVER_SYMMETRY_UNKNOWN;
    double *sizes = parse_sizes(typed->sizes, count);
    for (size_t k = 0; k < count; k++) {
        levels[k].h = sizes[k];
    }
    free(sizes);
}

static void release_manufactured(void *manufactured)
{
    singver_manufactured_free(manufactured);
}

/* A fault in b needs a b, so a level that leaves its vectors to singver gets them here. */
static singver_level *with_vectors(job *work, const singver_level *levels, size_t count,
                                   const singver_problem *problem)
{
    singver_level *complete = NEW(work, singver_level, count);
    for (size_t k = 0; k < count; k++) {
        complete[k] = levels[k];
        if (levels[k].rhs == NULL || levels[k].exact == NULL) {
            singver_manufactured *made = NULL;
            job_require(work,
                        singver_manufacture(&made, levels[k].mesh, NULL, problem, work->error));
            job_adopt(work, made, release_manufactured);
            complete[k].rhs = made->rhs;
            complete[k].exact = made->exact;
        }
    }
    return complete;
}

static void write_limits(job *work, const singver_level *levels, size_t count,
                         const singver_options *options, output_format format)
{
    static const char *const sites[FAULT_SITES] = {"entry",    "row",         "column",
                                                   "diagonal", "block seams", "entry of b"};
    static const table_column columns[] = {
        {.name = "fault"}, {.name = "smallest", .heading = "smallest that fails", .style = 'g'}};
    table *rows = table_new(columns, COUNT(columns));
    for (size_t site = 0; site < FAULT_SITES; site++) {
        progress_show(NULL, NULL, "planting faults", (double)site / FAULT_SITES);
        table_text(rows, sites[site]);
        table_real(rows, smallest_revealed(work, levels, count, options, (fault_site)site));
    }
    progress_clear();
    table_write(rows, format, stdout);
    table_free(rows);
    if (format == FORMAT_TABLE) {
        put(stdout, "\n");
        put_wrapped(stdout, "",
                    "Each fault multiplies by 1 + delta, for delta from 1 down to 1e-14 in powers "
                    "of ten, where the solution or b is largest. A dash means that none failed. "
                    "A wrong column may need --symmetric or a PROBLEM to show.");
    }
}

/* A ladder that does not pass as it is would seem to reveal every fault. */
static int probe_ladder(job *work, const singver_level *levels, size_t count,
                        const singver_options *options, output_format format)
{
    const singver_outcome outcome = ask_verdict(work, levels, count, options, NULL).outcome;
    if (outcome == SINGVER_PASS) {
        write_limits(work, with_vectors(work, levels, count, options->problem), count, options,
                     format);
    } else {
        put(stderr,
            "singver: the verdict on this ladder is '%s' before any fault is planted; "
            "'singver verify' says why\n",
            singver_outcome_name(outcome));
    }
    return (int)outcome;
}

/* Steps over a seed; returns 0 if none comes next. */
static uint32_t take_seed(const char **cursor)
{
    const size_t digits = strspn(*cursor, "0123456789");
    const unsigned long long seed = digits > 0 ? strtoull(*cursor, NULL, 10) : 0;
    *cursor += digits;
    return seed <= UINT32_MAX ? (uint32_t)seed : 0;
}

static trial_request parse_seeds(const char *text)
{
    enum { MOST_SEEDS = 1000 };
    if (text == NULL) {
        return (trial_request){0};
    }
    const char *cursor = text;
    trial_request seeds = {0};
    seeds.first_seed = seeds.last_seed = take_seed(&cursor);
    if (*cursor == '-') {
        cursor++;
        seeds.last_seed = take_seed(&cursor);
    }
    if (*cursor != '\0' || seeds.first_seed == 0 || seeds.last_seed < seeds.first_seed) {
        fatal("--seed: '%s' will not do; give a whole number from 1 to %lu, or a rising range "
              "such as 1-20",
              text, (unsigned long)UINT32_MAX);
    }
    if (seeds.last_seed - seeds.first_seed >= MOST_SEEDS) {
        fatal("--seed: '%s' is more than %d seeds, which take hours; give a shorter range", text,
              MOST_SEEDS);
    }
    return seeds;
}

static int mutate(job *work, int argc, char **argv)
{
    problem_options problem = {0};
    judging_options typed = {0};
    reading_options reading = {0};
    const char *format_name = NULL, *seeds = NULL, *change = NULL, *kind = NULL;
    bool is_true_kernel = false;
    const option_slot slots[] = {PROBLEM_SLOTS(problem),
                                 READING_SLOTS(reading),
                                 {"order", .text = &typed.order},
                                 {"o", .text = &typed.order}, /* as released */
                                 {"wavenumber", .flag = &is_true_kernel},
                                 {"operator", .text = &kind},
                                 {"change", .text = &change},
                                 {"h", .text = &typed.sizes},
                                 {"dimension", .text = &typed.dimension},
                                 {"symmetric", .flag = &typed.is_symmetric},
                                 {"single-precision", .flag = &typed.options.single_precision},
                                 {"seed", .text = &seeds},
                                 {"format", .text = &format_name}};
    const size_t count = parse_options(argc, argv, slots, COUNT(slots));
    const output_format format = parse_format(format_name);
    typed.options.problem = parse_problem(&problem);
    int status = EXIT_SUCCESS;
    trial_request asked = parse_seeds(seeds);
    asked.change = change;
    asked.format = format;
    if (is_true_kernel && (count > 0 || typed.options.problem != NULL)) {
        fatal("mutate --wavenumber chooses its own meshes, wavenumbers and constants; give it no "
              "value, no LEVEL and no PROBLEM");
    } else if (kind != NULL && !is_true_kernel) {
        fatal("--operator is for the true kernel; add --wavenumber, or leave it out");
    } else if (count > 0 && (seeds != NULL || change != NULL)) {
        fatal("--seed and --change are for the catalogue's own ladders; leave out those or the "
              "LEVEL folders");
    } else if (count > 0) {
        singver_level *levels =
            levels_read(argv + 1, count, typed.options.problem != NULL ? NEEDS_MESH : NEEDS_VECTORS,
                        parse_reading(&reading));
        apply_options(&typed, levels, count);
        status = probe_ladder(work, levels, count, &typed.options, format);
        levels_free(levels, count);
    } else if (typed.order != NULL || typed.sizes != NULL || typed.dimension != NULL ||
               typed.is_symmetric || typed.options.single_precision || reading.layout != NULL ||
               reading.variables != NULL) {
        fatal("that option describes a ladder; name its LEVEL folders, or leave the option out");
    } else if (problem.solution != NULL || problem.normalization != NULL) {
        fatal("the catalogue chooses its own solution and normalization; leave them out, or "
              "name LEVEL folders");
    } else if (is_true_kernel) {
        write_true_catalogue(work, parse_operator(kind), asked);
    } else {
        write_catalogue(work, typed.options.problem, asked);
    }
    problem_options_release(&problem);
    return status;
}

static int run(int argc, char **argv)
{
    static singver_error error;
    job *const work = present(job_new(&error));
    if (setjmp(work->escape) != 0) {
        fatal("%s", error.message);
    }
    const int status = mutate(work, argc, argv);
    require(job_end(work), &error);
    return status;
}

const command mutate_command = {"mutate", "plant faults, and see which metric catches which", help,
                                run};
