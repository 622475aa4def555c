#include "words/phrases.h"

#include "words/numbers.h"

#include <assert.h>
#include <string.h>

/* "row 3", or "rows 1, 2, 5 and 12 more". */
static const char *listed(job *work, const char *noun, const index_list *list)
{
    const char *text = job_print(work, "%s%s", noun, list->count > 1 ? "s" : "");
    for (size_t k = 0; k < smaller(list->count, MOST_LISTED); k++) {
        text = job_print(work, "%s%s %zu", text, k > 0 ? "," : "", list->first[k]);
    }
    return list->count == 0 ? ""
           : list->count <= MOST_LISTED
               ? text
               : job_print(work, "%s and %zu more", text, list->count - MOST_LISTED);
}

/* Wrong lines that all belong to one triangle suggest that a loop has skipped it. */
static const char *common_triangle(job *work, const singver_mesh *mesh, const index_list *list)
{
    for (size_t half = 0; half < 2 && list->count > 1 && list->count <= MOST_LISTED; half++) {
        const size_t t = mesh->sides[2 * (list->first[0] - 1) + half] / 3;
        size_t count = 0;
        for (size_t k = 0; k < list->count; k++) {
            const uint32_t *sides = mesh->sides + 2 * (list->first[k] - 1);
            count += sides[0] / 3 == t || sides[1] / 3 == t;
        }
        if (count == list->count) {
            return job_print(work, "(of triangle %zu)", triangle_tag(mesh, t));
        }
    }
    return "";
}

static bool are_others_exact(const judgment *judged, size_t level)
{
    size_t exact = 0;
    for (size_t k = 0; k < judged->all.count && judged->maps != NULL; k++) {
        const comparison *both = judged->maps[k].both;
        exact += k != level && both->adjusted.size <= both->rounding;
    }
    return exact > 0 && exact + 1 == judged->all.count;
}

static bool is_sampled(const judgment *judged, const finding *item)
{
    return judged->surveys != NULL && judged->surveys[item->level].brief.compared < 1;
}

static const char *where(job *work, const judgment *judged, const finding *item)
{
    const ladder *all = &judged->all;
    const char *name = all->levels[item->level].measures.name;
    const size_t others = item->other_levels;
    if (is_sampled(judged, item)) {
        return job_print(work, ", among the entries that were compared on %s", name);
    }
    if (others == 0) {
        return job_print(work, ", on %s%s", name,
                         are_others_exact(judged, item->level) ? " alone" : "");
    }
    return job_print(work, ", on %s, with an error of that kind on %s too", name,
                     others + 1 == all->count ? "every coarser level"
                     : others == 1            ? "one coarser level"
                                              : job_print(work, "%zu coarser levels", others));
}

static const char *suspect(job *work, const finding *item)
{
    static const char *const forms[][2] = {
        [SINGVER_WRONG_ENTRY] = {"Entry", "of A"},
        [SINGVER_WRONG_ROW] = {"Row", "of A"},
        [SINGVER_WRONG_COLUMN] = {"Column", "of A"},
        [SINGVER_WRONG_RHS] = {"Entry", "of b"},
        [SINGVER_WRONG_ROW_OR_RHS] = {"Row", "of A, or that entry of b,"}};
    const size_t kind = (size_t)item->numbers[0];
    const double row = item->numbers[1];
    const double column = item->numbers[2];
    return job_print(work, "%s %s %s", forms[kind][0],
                     kind == SINGVER_WRONG_ENTRY ? job_print(work, "(%.0f, %.0f)", row, column)
                                                 : job_print(work, "%.0f", row + column),
                     forms[kind][1]);
}

static bool is(const char *name, const char *other)
{
    return strcmp(name, other) == 0;
}

static const char *of_level(job *work, const judgment *judged, const finding *item,
                            const char *name)
{
    const measured_level *level = &judged->all.levels[item->level];
    return is(name, "level")                ? level->measures.name
           : is(name, "previous")           ? (item->level > 0 ? level[-1].measures.name : "")
           : is(name, "next")               ? level[1].measures.name
           : is(name, "where")              ? where(work, judged, item)
           : is(name, "precision")          ? level->measures.precision
           : is(name, "coarsest_precision") ? level->coarsest_precision
           : is(name, "above")              ? (level->is_only_bounded ? "above" : "")
           : is(name, "solution")           ? judged->maps[item->level].both->posed.made.description
                                            : NULL;
}

static const singver_mesh *mesh_of_level(const judgment *judged, size_t level)
{
    return judged->maps != NULL ? judged->maps[level].both->posed.mesh
                                : judged->surveys[level].shape->mesh;
}

static const char *of_lines(job *work, const judgment *judged, const finding *item,
                            const char *name)
{
    const index_list *any = &item->lines[item->lines[0].count == 0];
    return is(name, "rows")       ? listed(work, "row", &item->lines[0])
           : is(name, "columns")  ? listed(work, "column", &item->lines[1])
           : is(name, "unknowns") ? job_print(work, "%s %s", listed(work, "Unknown", any),
                                              any->count > 1 ? "have" : "has")
           : is(name, "triangle") ? common_triangle(work, mesh_of_level(judged, item->level), any)
           : is(name, "suspect")  ? suspect(work, item)
                                  : NULL;
}

static const char *of_trend(job *work, const finding *item, const char *name)
{
    static const char *const subjects[] = {[SINGVER_TRUNCATION] = "The truncation error",
                                           [SINGVER_DISCRETIZATION] = "The discretization error",
                                           [SINGVER_RESIDUAL] = "The least-squares residual",
                                           [SINGVER_LEFT_OUT] =
                                               "The part of A that the rank leaves out",
                                           [SINGVER_ASYMMETRY] = "The asymmetry",
                                           [SINGVER_ENTRY_ERROR] = "The entry error",
                                           [SINGVER_METRIC_COUNT] = "The error of the supplied b"};
    if (is(name, "known_ceiling")) {
        return item->metric >= SINGVER_ENTRY_ERROR ? job_print(work, "%.1e", item->numbers[4]) : "";
    }
    if (is(name, "as_quadrature")) {
        return item->metric > SINGVER_DISCRETIZATION ? "as the error of inexact quadrature would"
                                                     : "";
    }
    return is(name, "metric") ? subjects[item->metric] : NULL;
}

const char *part_name(singver_operator kind, bool is_rotated, size_t part)
{
    static const char *const parts[][2][2] = {{{"vector", "scalar"}},
                                              {{"gram", "turned"}, {"cross", "(-curl)"}},
                                              {{"(vector - scalar/k^2)", "(gram/2 - turned)"},
                                               {"(vector - scalar/k^2)", "(cross/2 + curl)"}}};
    return parts[kind][is_rotated && kind != SINGVER_EFIE][part];
}

static const char *conventions(job *work, singver_operator kind, const double *numbers)
{
    const scalar alpha = numbers[0] + I * numbers[1], beta = numbers[2] + I * numbers[3];
    const bool is_rotated = numbers[6] == 1;
    return job_print(
        work, "alpha %s + beta %s, with alpha = %s, beta = %s%s and functions f of unit %s%s",
        part_name(kind, is_rotated, 0), part_name(kind, is_rotated, 1),
        scalar_text(work, alpha, alpha), scalar_text(work, beta, beta),
        isnan(numbers[4]) ? ""
        : numbers[4] > 0  ? ", G = exp(+ikr)/(4 pi r)"
                          : ", G = exp(-ikr)/(4 pi r)",
        numbers[5] == 1 ? "flux" : "normal component", is_rotated ? ", tested with n x f" : "");
}

static const char *of_true_kernel(job *work, const judgment *judged, const finding *item,
                                  const char *name)
{
    static const char *const classes[] = {"a triangle with itself", "triangles that share an edge",
                                          "triangles that share a vertex",
                                          "triangles that do not touch"};
    static const char *const equations[][2] = {{"the EFIE", "the EFIE"},
                                               {"the MFIE", "the MFIE tested with n x f"},
                                               {"a CFIE", "a CFIE tested with n x f"}};
    static const char *const terms[][2] = {[FIRST_PART] = {"current term", "EFIE part"},
                                           [SECOND_PART] = {"divergence term", "MFIE part"},
                                           [CURRENT_TERM] = {"current term", "current term"},
                                           [RADIATING_TERM] = {"radiating part", "radiating part"}};
    const double *numbers = item->numbers;
    const singver_operator kind =
        judged->surveys != NULL ? judged->surveys->brief.form.kind : SINGVER_EFIE;
    if (is(name, "own_wavenumber")) {
        const scalar own = numbers[0] + I * numbers[1], declared = numbers[2] + I * numbers[3];
        return own == declared ? "" : scalar_text(work, own, declared);
    }
    if (is(name, "sampled")) {
        return is_sampled(judged, item) ? "that was compared" : "";
    }
    return is(name, "class")            ? classes[item->metric]
           : is(name, "other_equation") ? equations[(size_t)numbers[0]][numbers[1] == 1]
           : is(name, "part")           ? terms[(size_t)numbers[0]][kind == SINGVER_CFIE]
           : is(name, "conventions")    ? conventions(work, kind, numbers)
                                        : NULL;
}

static const char *factor_text(job *work, const accuracy_summary *level)
{
    static const char *const names[][2] = {
        [BY_ONE] = {"1", "1"},   [BY_K_SQUARED] = {"k^2", "k^2"},
        [BY_IK] = {"-ik", "jk"}, [IN_OHMS] = {"-ik eta0", "jk eta0"},
        [BY_TWO] = {"2", "2"},   [BY_IMPEDANCE] = {"eta0", "eta0"}};
    const stated_factor *factor = &level->factor;
    const char *name = names[factor->nearest][level->form.is_conjugate];
    const char *meaning = factor->nearest == IN_OHMS ? " (the usual one, in ohms)" : "";
    if (factor->is_usual) {
        return job_print(work, "%s%s%s", creal(factor->multiple) < 0 ? "-1 times " : "", name,
                         meaning);
    }
    const char *multiple = scalar_text(work, factor->multiple, 1);
    return factor->nearest == BY_ONE ? job_print(work, "%s, where 1 is usual", multiple)
                                     : job_print(work, "%s times %s%s", multiple, name, meaning);
}

/* What a right-hand side without the matrix's extra factor does to the currents. */
static const char *too_large(job *work, scalar multiple)
{
    const scalar times = 1 / multiple;
    const char *text = job_print(work, "%s times the right ones", scalar_text(work, times, 1));
    const double excess = cabs(times) - 1;
    return fabs(excess) <= work->limit->hiding
               ? text
               : job_print(work, "%s, or %s too %s", text, percent_text(work, fabs(excess)),
                           excess > 0 ? "large" : "small");
}

static const char *of_answer(job *work, const judgment *judged, const finding *item,
                             const char *name)
{
    if (judged->surveys == NULL || item->level == NO_LEVEL) {
        return NULL;
    }
    const accuracy_summary *level = &judged->surveys[item->level].brief;
    const scalar multiple = level->factor.multiple;
    if (is(name, "rescaled")) {
        return level->factor.is_usual
                   ? ""
                   : job_print(work, "once the matrix is divided by %s",
                               scalar_text(work, creal(multiple) < 0 ? -multiple : multiple, 1));
    }
    if (is(name, "same_weights")) {
        return level->form.kind == SINGVER_CFIE ? "the same two weights" : "";
    }
    if (is(name, "coarse_precision")) {
        const char *precision = judged->all.levels[item->level].measures.precision;
        return is(precision, "double precision") ? "" : precision;
    }
    if (is(name, "combined")) {
        return level->form.kind == SINGVER_CFIE && item->numbers[0] <= SECOND_PART ? "CFIE" : "";
    }
    if (is(name, "usual_factor")) {
        return multiple != 0 && level->factor.is_usual ? factor_text(work, level) : "";
    }
    return is(name, "factor")        ? factor_text(work, level)
           : is(name, "too_large")   ? too_large(work, item->numbers[0] + I * item->numbers[1])
           : is(name, "can_do_this") ? (item->weight == SINGVER_DOUBT ? "can do this too" : "")
                                     : NULL;
}

/* These choose a word by the first two numbers. */
static const char *of_numbers(job *work, const finding *item, const char *name)
{
    const double first = item->numbers[0];
    const double second = item->numbers[1];
    if (is(name, "side")) {
        return first == 0 ? "trial" : second == 0 ? "test" : "test and trial";
    }
    if (is(name, "lack")) {
        return first + second < 0   ? "lack a factor"
               : first + second > 0 ? "have an extra factor"
                                    : "have a wrong power";
    }
    if (is(name, "normalization")) {
        return first < 0 ? "flux, without the edge length" : "component, with the edge length";
    }
    if (is(name, "axes")) {
        return job_print(work, "%c and %c", "xyz"[(size_t)first - 1], "xyz"[(size_t)second - 1]);
    }
    assert(is(name, "half"));
    return first > 0 ? "on or below" : "on or above";
}

const char *phrase(job *work, const judgment *judged, const finding *item, const char *name)
{
    if (is(name, "quoted")) {
        return item->quoted;
    }
    const char *text = item->level == NO_LEVEL ? NULL : of_level(work, judged, item, name);
    text = text != NULL ? text : of_lines(work, judged, item, name);
    text = text != NULL ? text : of_trend(work, item, name);
    text = text != NULL ? text : of_true_kernel(work, judged, item, name);
    text = text != NULL ? text : of_answer(work, judged, item, name);
    return text != NULL ? text : of_numbers(work, item, name);
}
