/* The one test against physics: a conducting sphere, by each equation and by Mie's series. */
#include "support/bodies.h"

#include "helmholtz/scattering.h"
#include "linalg/decompose.h"

#include <gsl/gsl_math.h>
#include <gsl/gsl_sf_bessel.h>

static const double ka = 1;

static scalar hankel(int l)
{
    return gsl_sf_bessel_jl(l, ka) + I * gsl_sf_bessel_yl(l, ka);
}

/* Of the unit sphere, back toward the source. */
static double mie_cross_section(void)
{
    scalar sum = 0;
    for (int l = 1; l < 20; l++) {
        const scalar derivative = ka * hankel(l - 1) - l * hankel(l); /* of x h_l(x) */
        sum += (l % 2 == 0 ? 1 : -1) * (2 * l + 1) / (ka * hankel(l) * derivative);
    }
    return M_PI * pow(cabs(sum) / ka, 2);
}

static void expect_second_order(job *work, singver_operator kind)
{
    const plane_wave wave = {{{0, 0.6, 0.8}}, {{1, 0, 0}}};
    const formulation form = usual_formulation(kind, ka);
    double errors[3];
    for (size_t level = 0; level < COUNT(errors); level++) {
        const body shape = make_body(work, sphere(work, level + 1));
        double condition = 0;
        const dense current =
            solve_square(work, reference_matrix(work, shape.mesh, form, 1e-3, NULL),
                         plane_wave_source(work, &shape, &form, wave), &condition);
        const double found = *cross_sections(work, &shape, ka, current, times(-1, wave.direction));
        errors[level] = found / mie_cross_section() - 1;
        cr_log_info("operator %d, level %zu: %.3e", kind, level, errors[level]);
    }
    expect_near(log2(errors[1] / errors[2]), 2, 0.2);
    cr_expect_lt(fabs(errors[2]), 0.02);
}

JobTest(sphere, the_efie_converges_to_the_mie_series)
{
    expect_second_order(work, SINGVER_EFIE);
}

JobTest(sphere, the_mfie_converges_to_the_mie_series)
{
    expect_second_order(work, SINGVER_MFIE);
}

JobTest(sphere, the_cfie_converges_to_the_mie_series)
{
    expect_second_order(work, SINGVER_CFIE);
}
