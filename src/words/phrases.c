#include "words/phrases.h"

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
    for (size_t k = 0; k < judged->all.count; k++) {
        const comparison *both = judged->maps[k].both;
        exact += k != level && both->adjusted.size <= both->rounding;
    }
    return exact > 0 && exact + 1 == judged->all.count;
}

static const char *where(job *work, const judgment *judged, const finding *item)
{
    const ladder *all = &judged->all;
    const char *name = all->levels[item->level].measures.name;
    const size_t others = item->other_levels;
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
           : is(name, "previous")           ? level[-1].measures.name
           : is(name, "next")               ? level[1].measures.name
           : is(name, "where")              ? where(work, judged, item)
           : is(name, "precision")          ? level->measures.precision
           : is(name, "coarsest_precision") ? level->coarsest_precision
           : is(name, "above")              ? (level->is_only_bounded ? "above" : "")
           : is(name, "solution")           ? judged->maps[item->level].both->posed.made.description
                                            : NULL;
}

static const char *of_lines(job *work, const judgment *judged, const finding *item,
                            const char *name)
{
    const index_list *any = &item->lines[item->lines[0].count == 0];
    return is(name, "rows")       ? listed(work, "row", &item->lines[0])
           : is(name, "columns")  ? listed(work, "column", &item->lines[1])
           : is(name, "unknowns") ? job_print(work, "%s %s", listed(work, "Unknown", any),
                                              any->count > 1 ? "have" : "has")
           : is(name, "triangle")
               ? common_triangle(work, judged->maps[item->level].both->posed.mesh, any)
           : is(name, "suspect") ? suspect(work, item)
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
    const char *text = item->level == NO_LEVEL ? NULL : of_level(work, judged, item, name);
    text = text != NULL ? text : of_lines(work, judged, item, name);
    text = text != NULL ? text : of_trend(work, item, name);
    return text != NULL ? text : of_numbers(work, item, name);
}
