/* The formulas use only + - and *, which every language reads alike. */
#include "report/source.h"

#include "formats/text.h"
#include "helmholtz/equation.h"
#include "report/draft.h"
#include "report/fatal.h"
#include "report/text.h"
#include "words/phrases.h"

#include <math.h>

static const char *const variables[4] = {"dx", "dy", "dz", "r2"};

static void put_signed(FILE *out, double value)
{
    put(out, " %c %s", value < 0 ? '-' : '+', text_format_double(fabs(value)).text);
}

static void put_heading(FILE *out, const singver_manufactured *manufactured,
                        const singver_problem *problem)
{
    put(out, "# The source f at the point (x, y, z).  Entry i of b is the integral over the\n"
             "# surface of f . phi_i, with no conjugate.\n");
    put(out, "# alpha = %.15g%+.15gi, beta = %.15g%+.15gi, G = (1 - |x-x'|^2/%.15g)^%d\n",
        problem->alpha[0] + 0.0, problem->alpha[1] + 0.0, problem->beta[0] + 0.0,
        problem->beta[1] + 0.0, problem->radius_squared, problem->degree);
    put(out, "# solution: ");
    put_text(out, manufactured->solution, TEXT_PLAIN);
    put(out, "\n");
}

static void put_polynomial(FILE *out, const singver_manufactured *manufactured, int axis, int part)
{
    bool is_first = true;
    for (size_t k = 0; k < manufactured->source_term_count; k++) {
        const singver_source_term *term = &manufactured->source_terms[k];
        const double coefficient = term->coefficient[axis][part];
        if (coefficient == 0) {
            continue;
        }
        if (is_first) {
            put(out, " %s", text_format_double(coefficient).text);
        } else {
            put_signed(out, coefficient);
        }
        is_first = false;
        for (int factor = 0; factor < 4; factor++) {
            for (int power = 0; power < term->powers[factor]; power++) {
                put(out, "*%s", variables[factor]);
            }
        }
    }
    put(out, "%s\n", is_first ? " 0" : "");
}

char *source_text(const singver_manufactured *manufactured, const singver_problem *problem)
{
    draft text;
    FILE *out = draft_open(&text);
    put_heading(out, manufactured, problem);
    for (int axis = 0; axis < 3; axis++) {
        put(out, "%s = %c", variables[axis], "xyz"[axis]);
        put_signed(out, -manufactured->centre[axis]);
        put(out, "\n");
    }
    put(out, "r2 = dx*dx + dy*dy + dz*dz\n");
    for (int part = 0; part < 2; part++) {
        for (int axis = 0; axis < 3; axis++) {
            put(out, "f%c_%s =", "xyz"[axis], part == 0 ? "real" : "imag");
            put_polynomial(out, manufactured, axis, part);
        }
    }
    return draft_close(&text);
}

char *equation_text(const singver_equation *equation)
{
    const formulation *form = &equation->form;
    return printed("# A.npy is singver's matrix alpha %s + beta %s,\n"
                   "# for G = exp(ikr)/(4 pi r) and basis functions of unit %s.\n"
                   "k_real = %.17g\nk_imag = %.17g\nalpha_real = %.17g\nalpha_imag = "
                   "%.17g\nbeta_real = %.17g\nbeta_imag = %.17g\n",
                   part_name(form->kind, false, 0), part_name(form->kind, false, 1),
                   form->is_flux ? "flux" : "normal component", creal(form->wavenumber),
                   cimag(form->wavenumber), creal(form->constants[0]) + 0.0,
                   cimag(form->constants[0]) + 0.0, creal(form->constants[1]) + 0.0,
                   cimag(form->constants[1]) + 0.0);
}
