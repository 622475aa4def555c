/* What the bound on a product rule takes for granted. */
#include "support/bodies.h"

#include <gsl/gsl_math.h>

/* The mean of s^a t^b over a triangle is 2 a! b! / (a + b + 2)!. */
JobTest(rules, each_is_exact_to_its_degree_with_positive_weights_inside)
{
    const body shape = make_body(work, octahedron(work, 0));
    for (int order = LOWEST_ORDER; order <= HIGHEST_ORDER; order++) {
        const triangle_rule rule = shape.rules[order];
        cr_expect(order < 3 || order > 9 || rule.count < (size_t)(order * order));
        for (int k = 0; k < 4 * order * order; k++) {
            const int a = k / (2 * order), b = k % (2 * order);
            double sum = 0;
            for (const rule_point *x = rule.points; x < rule.points + rule.count; x++) {
                sum += x->weight * pow(x->at[1], a) * pow(x->at[2], b);
                cr_assert(k > 0 || fmin(fmin(x->weight, x->at[0]), fmin(x->at[1], x->at[2])) > 0);
            }
            const double right = 2 * tgamma(a + 1) * tgamma(b + 1) / tgamma(a + b + 3);
            if (a + b < 2 * order) {
                expect_near(sum / right, 1, 1e-13);
            }
        }
    }
}

/* Adds the rule's values for (2z)^a (2 conj z)^(degree - a). */
static void add_monomials(triangle_rule rule, double sign, const scalar corners[3], int degree,
                          scalar *sums)
{
    for (const rule_point *x = rule.points; x < rule.points + rule.count; x++) {
        const scalar z =
            2 * (x->at[0] * corners[0] + x->at[1] * corners[1] + x->at[2] * corners[2]);
        scalar term = sign * x->weight;
        for (int p = 0; p < degree; p++) {
            term *= conj(z);
        }
        for (int a = 0; 2 * a <= degree && z != 0; a++) {
            sums[a] += term;
            term *= z / conj(z);
        }
    }
}

static double defect(triangle_rule rule, triangle_rule exact, const scalar corners[3], int degree)
{
    scalar errors[HIGHEST_ORDER + 1] = {0};
    double largest = 0;
    add_monomials(rule, 1, corners, degree, errors);
    add_monomials(exact, -1, corners, degree, errors);
    for (size_t a = 0; a < COUNT(errors); a++) {
        largest = fmax(largest, cabs(errors[a]));
    }
    return largest;
}

/* The extremes are the equilateral triangle and the flat ones.  Radius 1, centroid 0. */
static void choose_shape(size_t number, scalar corners[3])
{
    static const double flat[] = {1, -1, 0, 1, -1};
    for (size_t c = 0; c < 3; c++) {
        corners[c] = number == 3  ? cexp(2 * M_PI * I * (double)c / 3)
                     : number < 3 ? flat[number + c]
                                  : uniform() + I * uniform();
    }
    const scalar centre = (corners[0] + corners[1] + corners[2]) / 3;
    const double radius =
        fmax(cabs(corners[0] - centre), fmax(cabs(corners[1] - centre), cabs(corners[2] - centre)));
    for (size_t c = 0; c < 3; c++) {
        corners[c] = (corners[c] - centre) / radius;
    }
}

JobTest(rules, the_defects_are_within_their_bounds_and_not_far_below)
{
    const body shape = make_body(work, octahedron(work, 0));
    for (int order = LOWEST_ORDER; order <= HIGHEST_ORDER; order++) {
        const triangle_rule exact = triangle_rule_of_degree(work, 2 * order + 1);
        double first = 0, second = 0;
        for (size_t number = 0; number < 30; number++) {
            scalar corners[3];
            choose_shape(number, corners);
            first = fmax(first, defect(shape.rules[order], exact, corners, 2 * order));
            second = fmax(second, defect(shape.rules[order], exact, corners, 2 * order + 1));
        }
        cr_expect(first <= FIRST_DEFECT / order && 4 * first > FIRST_DEFECT / order, "order %d: %g",
                  order, first);
        cr_expect_leq(second, SECOND_DEFECT, "order %d: %g", order, second);
    }
}
