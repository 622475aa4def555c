#include "verdict/support.h"

#include "surface/plate.h"

const singver_problem real_problem = {.alpha = {2}, .beta = {-1}};

static singver_mesh *shaped_plate(job *work, size_t cells, plate_shape shape)
{
    singver_mesh *mesh = plate_mesh(work, cells, shape == FLAT ? 0 : 70);
    for (size_t k = 0; k < mesh->count.nodes && shape == SHAKEN; k++) {
        double *y = &mesh->nodes[k].x[1];
        *y += *y > 0.01 && *y < 0.99 ? 0.25 * uniform() / (double)cells : 0;
    }
    return mesh;
}

test_ladder assembled_ladder(job *work, const assembler *code, plate_shape shape)
{
    test_ladder ladder = {.options.problem = &real_problem};
    for (size_t k = 0; k < LEVELS; k++) {
        const singver_mesh *mesh = shaped_plate(work, (size_t)2 << k, shape);
        ladder.levels[k] = (test_level){.a = assemble(work, mesh, code), .mesh = mesh};
    }
    return ladder;
}

test_ladder exact_ladder(job *work, plate_shape shape)
{
    const assembler code = solver_with_points(work, 0);
    return assembled_ladder(work, &code, shape);
}

assembler solver_with_points(job *work, size_t points)
{
    const efie_constants constants = problem_constants(work, &real_problem);
    assembler code = correct_assembler(work, &constants);
    if (points == 1 || points == 3) {
        const triangle_rule rule = {points, NEW(work, rule_point, points)};
        for (size_t k = 0; k < 3 * points; k++) {
            rule.points[k / 3].at[k % 3] = points == 1      ? 1 / 3.0
                                           : k / 3 == k % 3 ? 2 / 3.0
                                                            : 1 / 6.0;
            rule.points[k / 3].weight = 1 / (double)points;
        }
        code.test.rule = code.trial.rule = rule;
    }
    return code;
}

const singver_verdict *expect_diagnosis(job *work, const test_ladder *ladder, const char *keyword,
                                        const char *words)
{
    const singver_verdict *verdict = expect_outcome(work, ladder, SINGVER_FAIL, words);
    cr_expect_str_eq(verdict->diagnosis != NULL ? verdict->diagnosis : "none", keyword,
                     "wanted %s: %s", keyword, verdict->reasons[0]);
    return verdict;
}

void expect_first_finding(const singver_verdict *verdict, const char *code, size_t level)
{
    const singver_finding *first = singver_verdict_finding(verdict, 1);
    cr_expect_str_eq(singver_finding_code(first), code, "%s", verdict->reasons[0]);
    cr_expect_eq(singver_finding_level(first), level, "%s", verdict->reasons[0]);
}
