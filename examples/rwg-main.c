/* The example assembler's command line, and its export of the matrix and the basis table. */
#include "rwg.h"

#include <errno.h>
#include <getopt.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { DEFAULT_ORDER = 4, HIGHEST_ORDER = 16 };

static const char usage[] =
    "Usage: rwg [OPTION...] MESH DIR\n"
    "Assembles the EFIE on a Gmsh 2.2 mesh; writes DIR/A.npy and DIR/basis.txt.\n"
    "  --alpha Z, --beta Z   the constants, such as 2, -i or 1+0.5i (default 1)\n"
    "  --degree D            G = (1 - |x-x'|^2/R^2)^D, for D = 1, 2, 3 (default 1)\n"
    "  --radius-squared R2   (default 5)\n"
    "  --wavenumber K        use G = exp(iKr)/(4 pi r) instead; beta defaults to -1/K^2\n"
    "  --order N             with --wavenumber: N x N Gauss points on a triangle, for\n"
    "                        N = 1 to 16 (default 4)\n"
    "  --bug[=KIND]          plant a bug:\n"
    "      touching     the trial function is taken at the test point's index, where two\n"
    "                   triangles touch (the default)\n"
    "      divergence   the divergence is half of what it should be\n"
    "      entry        the entry in row 2, column 1 is 1% too large\n"
    "      singular     the closed-form integral of 1/r drops the sign of the distance to\n"
    "                   a side, where two triangles touch; acts only with --wavenumber\n";

_Noreturn void stop(const char *subject, const char *complaint)
{
    (void)fprintf(stderr, "rwg: %s: %s\n", subject, complaint);
    exit(2);
}

void *allocate(size_t count, size_t size)
{
    void *const memory = calloc(count > 0 ? count : 1, size);
    if (memory == NULL) {
        stop("the mesh", "too large for this machine's memory");
    }
    return memory;
}

/* ---- Export ---- */

static FILE *create(const char *directory, const char *name)
{
    char path[4096];
    const bool fits = snprintf(path, sizeof path, "%s/%s", directory, name) < (int)sizeof path;
    FILE *const file = fits ? fopen(path, "wb") : NULL;
    if (file == NULL) {
        stop(path, strerror(fits ? errno : ENAMETOOLONG));
    }
    return file;
}

static void finish(FILE *file, const char *directory)
{
    if (ferror(file) || fclose(file) != 0) {
        stop(directory, strerror(errno));
    }
}

/* A .npy file is a signature, the length of a text header, the header, and the entries. */
static void write_matrix(const char *directory, const double complex *matrix, size_t n)
{
    enum { HEADER = 118 }; /* the entries then start at byte 128 */
    const uint16_t one = 1;
    char header[HEADER];
    (void)snprintf(header, sizeof header,
                   "{'descr': '%cc16', 'fortran_order': False, 'shape': (%zu, %zu), }",
                   *(const char *)&one ? '<' : '>', n, n);
    FILE *const file = create(directory, "A.npy");
    (void)fprintf(file, "\x93NUMPY%c%c%c%c%-*s\n", 1, 0, HEADER, 0, HEADER - 1, header);
    (void)fwrite(matrix, sizeof *matrix, n * n, file);
    finish(file, directory);
}

static void write_basis(const char *directory, const surface *mesh)
{
    FILE *const file = create(directory, "basis.txt");
    for (size_t u = 0; u < mesh->unknown_count; u++) {
        (void)fprintf(file, "%ld %ld\n", mesh->plus_minus[u][0], mesh->plus_minus[u][1]);
    }
    finish(file, directory);
}

/* ---- The command line ---- */

/* Sums terms such as "2", "-i" and "+0.5j". */
static double complex parse_complex(const char *text)
{
    double complex sum = 0;
    const char *term = text;
    do {
        char *end = NULL;
        double size = strtod(term, &end);
        const bool has_digits = end != term;
        if (!has_digits) {
            size = *term == '-' ? -1 : 1;
            end += *term == '-' || *term == '+';
        }
        const bool is_imaginary = *end == 'i' || *end == 'j';
        term = end + is_imaginary;
        if (!(has_digits || is_imaginary) || strchr("+-", *term) == NULL) {
            stop(text, "expected a number such as 2, -i or 1+0.5i");
        }
        sum += is_imaginary ? size * I : size;
    } while (*term != '\0');
    return sum;
}

static bug_kind parse_bug(const char *name)
{
    static const char *const names[] = {"none", "touching", "divergence", "entry", "singular"};
    for (bug_kind kind = NO_BUG; kind <= BUG_SINGULAR; kind++) {
        if (strcmp(name, names[kind]) == 0) {
            return kind;
        }
    }
    stop(name, "the bugs are touching, divergence, entry and singular");
}

static int parse_order(const char *text)
{
    char *end = NULL;
    const long order = strtol(text, &end, 10);
    if (*end != '\0' || order < 1 || order > HIGHEST_ORDER) {
        stop(text, "the order is a whole number from 1 to 16");
    }
    return (int)order;
}

/* The defaults that depend on the kernel wait until all the options are read. */
static void complete(settings *problem, bool has_beta)
{
    if (!problem->is_true_kernel) {
        if (problem->order != 0) {
            stop("--order", "needs --wavenumber");
        }
        return;
    }
    if (problem->order == 0) {
        problem->order = DEFAULT_ORDER;
    }
    if (!has_beta) {
        problem->beta = -1 / (problem->wavenumber * problem->wavenumber);
        if (!isfinite(cabs(problem->beta))) {
            stop("--wavenumber", "too small for beta = -1/K^2; give --beta");
        }
    }
}

static settings parse_options(int count, char **arguments)
{
    static const struct option options[] = {{"alpha", required_argument, NULL, 'a'},
                                            {"beta", required_argument, NULL, 'b'},
                                            {"degree", required_argument, NULL, 'd'},
                                            {"radius-squared", required_argument, NULL, 'r'},
                                            {"wavenumber", required_argument, NULL, 'k'},
                                            {"order", required_argument, NULL, 'o'},
                                            {"bug", optional_argument, NULL, 'x'},
                                            {"help", no_argument, NULL, 'h'},
                                            {0}};
    settings problem = {.alpha = 1, .beta = 1, .degree = 1, .radius_squared = 5};
    bool has_beta = false;
    for (int option; (option = getopt_long(count, arguments, "", options, NULL)) != -1;) {
        const char *const value = optarg != NULL ? optarg : "touching"; /* for a bare --bug */
        switch (option) {
        case 'a':
            problem.alpha = parse_complex(value);
            break;
        case 'b':
            problem.beta = parse_complex(value);
            has_beta = true;
            break;
        case 'd':
            problem.degree = value[0] - '0';
            if (problem.degree < 1 || problem.degree > 3 || value[1] != '\0') {
                stop(value, "the degree is 1, 2 or 3");
            }
            break;
        case 'r':
            problem.radius_squared = creal(parse_complex(value));
            if (!(problem.radius_squared > 0)) {
                stop(value, "the squared radius must be positive");
            }
            break;
        case 'k':
            problem.is_true_kernel = true;
            problem.wavenumber = parse_complex(value);
            if (!isfinite(cabs(problem.wavenumber))) {
                stop(value, "the wavenumber must be finite");
            }
            break;
        case 'o':
            problem.order = parse_order(value);
            break;
        case 'x':
            problem.bug = parse_bug(value);
            break;
        default:
            (void)fputs(usage, option == 'h' ? stdout : stderr);
            exit(option == 'h' ? 0 : 2);
        }
    }
    complete(&problem, has_beta);
    return problem;
}

int main(int count, char **arguments)
{
    const settings problem = parse_options(count, arguments);
    if (count - optind != 2) {
        (void)fputs(usage, stderr);
        return 2;
    }
    const char *const directory = arguments[optind + 1];
    surface mesh = read_mesh(arguments[optind]);
    if (mkdir(directory, 0777) != 0 && errno != EEXIST) {
        stop(directory, strerror(errno));
    }
    number_unknowns(&mesh);
    double complex *const matrix = assemble(&problem, &mesh);
    write_matrix(directory, matrix, mesh.unknown_count);
    write_basis(directory, &mesh);
    free(matrix);
    free(mesh.plus_minus);
    free(mesh.triangles);
    return 0;
}
