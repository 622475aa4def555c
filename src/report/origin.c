#include "report/origin.h"

#include "helmholtz/equation.h"
#include "report/fatal.h"
#include "report/markup.h"
#include "report/text.h"

#include <stdlib.h>
#include <string.h>

/* A newline within quotes must reach sh as it is. */
static void put_command(FILE *out, const char *command_line)
{
    char *lines = printed("%s", command_line);
    put(out, "<pre>");
    for (char *rest = lines; rest != NULL;) {
        const char *line = strsep(&rest, "\n");
        markup_text(out, "", line, rest != NULL ? "\n" : "</pre>\n");
    }
    free(lines);
}

static void put_constant(FILE *out, const char *name, const double value[2])
{
    put(out, "<span>%s = ", name);
    if (value[1] == 0) {
        put(out, "%.10g", value[0] + 0.0);
    } else if (value[0] == 0) {
        put(out, "%.10gi", value[1]);
    } else {
        put(out, "%.10g%+.10gi", value[0], value[1]);
    }
    put(out, "</span>, ");
}

static void put_vectors(FILE *out, const page_origin *from, size_t level_count)
{
    size_t given = 0;
    for (size_t i = 0; i < level_count; i++) {
        given += from->levels[i].rhs != NULL;
        given += from->levels[i].exact != NULL;
    }
    put(out, " The matrix A is the solver's; the right-hand side b and the exact coefficients %s.",
        given == 0                 ? "are singver's"
        : given == 2 * level_count ? "came with it"
                                   : "are singver's unless they came with it");
}

static void put_problem(FILE *out, const page_origin *from, size_t level_count)
{
    const singver_problem *problem = from->problem;
    put(out, "<p class=\"problem\"><strong>Problem:</strong> ");
    if (problem == NULL) {
        put(out, "none was given, so each matrix A was judged by its own right-hand side b and "
                 "exact coefficients, and not compared with an exact matrix.</p>\n");
        return;
    }
    put(out, "<span>a(u, v) = &alpha; &lang;v, G u&rang;</span> "
             "<span>+ &beta; &lang;div v, G div u&rang;</span>, with ");
    put_constant(out, "&alpha;", problem->alpha);
    put_constant(out, "&beta;", problem->beta);
    put(out,
        "<span>G = (1 &minus; |x &minus; x&prime;|&sup2;/%.10g)<sup>%d</sup></span> and %s "
        "normalization.",
        problem->radius_squared, problem->degree,
        problem->normalization == SINGVER_FLUX ? "flux" : "component");
    if (from->solution != NULL) {
        markup_text(out, " The manufactured current is <code>", from->solution, "</code>.");
    }
    put_vectors(out, from, level_count);
    put(out, "</p>\n");
}

static void put_scalar(FILE *out, const char *name, scalar value)
{
    put_constant(out, name, (const double[]){creal(value), cimag(value)});
}

static void put_equation(FILE *out, const singver_equation *equation)
{
    static const char *const names[] = {[SINGVER_EFIE] = "electric-field equation (EFIE)",
                                        [SINGVER_MFIE] = "magnetic-field equation (MFIE)",
                                        [SINGVER_CFIE] = "combined-field equation (CFIE)"};
    const formulation *form = &equation->form;
    put(out, "<p class=\"problem\"><strong>Equation:</strong> the %s, with the wavenumber ",
        names[form->kind]);
    put_scalar(out, "k", form->wavenumber);
    if (equation->has_constants) {
        put_scalar(out, "&alpha;", form->constants[0]);
        put_scalar(out, "&beta;", form->constants[1]);
    }
    put(out,
        "and the true Green's function <span>G = exp(ikr)/(4&pi;r)</span>. The entries of the "
        "solver's matrix A are compared with singver's reference matrix R%s.</p>\n",
        equation->has_constants ? "" : ", after R is put in the conventions that fit A best");
}

static bool has_meshes(const page_origin *from)
{
    return from->problem != NULL || from->equation != NULL;
}

static void put_mesh_source(FILE *out, const page_origin *from, size_t level_count)
{
    put(out, "<p><strong>Mesh:</strong> ");
    if (!from->is_run) {
        put(out, "%s</p>\n",
            has_meshes(from) ? "that of each level below."
                             : "none was read; the systems come from the folders below.");
        return;
    }
    if (from->mesh_file != NULL) {
        markup_text(out, "the file <code>", from->mesh_file, "</code>");
    } else if (from->equation != NULL) {
        put(out, "the default closed body, a lopsided octahedron scaled to the wavelength");
    } else {
        put(out, "the default plate, [&minus;1,&nbsp;1]&nbsp;&times;&nbsp;[0,&nbsp;1]");
    }
    if (from->equation == NULL) {
        put(out, ", and %zu refinement%s of it", level_count - 1, level_count == 2 ? "" : "s");
    }
    put(out, ".</p>\n");
}

static const char *meaning_of_size(const page_origin *from)
{
    if (from->levels[0].h > 0) {
        return "The mesh size, as given on the command line.";
    }
    return has_meshes(from) ? "The mesh size: the square root of twice the mean area of a triangle."
                            : "The mesh size, inferred from the numbers of unknowns.";
}

static void put_levels(FILE *out, const page_origin *from, const singver_verdict *verdict)
{
    const table_column columns[] = {
        {.name = "level"}, {.name = "n"}, {.name = "h", .style = 'g'}, {.name = "triangles"}};
    table *rows = table_new(columns, COUNT(columns) - (has_meshes(from) ? 0 : 1));
    for (size_t i = 0; i < verdict->level_count; i++) {
        const singver_measures *level = &verdict->levels[i];
        table_text(rows, level->name);
        table_integer(rows, level->n);
        table_real(rows, level->h);
        if (has_meshes(from)) {
            const singver_mesh *mesh = from->levels[level->position - 1].mesh;
            table_integer(rows, singver_mesh_count(mesh).triangles);
        }
    }
    put(out, "<div class=\"pair\">\n");
    markup_table(out, rows);
    put(out, "<dl>\n");
    if (from->equation != NULL) {
        markup_term(out, "level",
                    "One matrix of the solver's; those on one mesh are sorted so that the one "
                    "taken to be the most accurate comes last.");
        markup_term(out, "n", "The number of unknowns.");
    } else {
        markup_term(out, "level",
                    "One mesh and the solver's system on it; the coarsest comes first.");
        markup_term(out, "n", "The number of unknowns, by which the tables below name a level.");
    }
    markup_term(out, "h", meaning_of_size(from));
    if (has_meshes(from)) {
        markup_term(out, "triangles", "The number of triangles in the mesh.");
    }
    put(out, "</dl>\n</div>\n");
}

void origin_write(FILE *out, const page_origin *from, const singver_verdict *verdict)
{
    put(out, "<h2>What was verified</h2>\n");
    put_command(out, from->command_line);
    if (from->equation != NULL) {
        put_equation(out, from->equation);
    } else {
        put_problem(out, from, verdict->level_count);
    }
    put_mesh_source(out, from, verdict->level_count);
    put_levels(out, from, verdict);
}
