#include "report/plots.h"

#include "report/gnuplot.h"
#include "report/measures.h"
#include "report/text.h"

#include <math.h>

/* ---- Errors against the mesh size ---- */

static bool is_drawn(const singver_measures *level, singver_metric metric)
{
    return has_logarithm(level->h) && has_logarithm(level->value[metric]) &&
           !level->is_rounding[metric];
}

/* Returns whether the metric has any point. */
static bool put_errors(FILE *script, const singver_verdict *verdict, singver_metric metric,
                       value_range *sizes, value_range *errors)
{
    bool has_points = false;
    put(script, "$metric%u << END\n", metric);
    for (size_t i = 0; i < verdict->level_count; i++) {
        const singver_measures *level = &verdict->levels[i];
        if (is_drawn(level, metric)) {
            put(script, "%.9e %.9e\n", level->h, level->value[metric]);
            widen(sizes, level->h);
            widen(errors, level->value[metric]);
            has_points = true;
        }
    }
    put(script, "END\n");
    return has_points;
}

static void put_size_axis(FILE *script, const singver_verdict *verdict, value_range sizes)
{
    put(script,
        "set logscale x\nset xlabel 'mesh size h' offset 0,0.6\nset xrange [%.9e:%.9e]\nset xtics "
        "(",
        sizes.least / 1.2, sizes.most * 1.2);
    enum { MOST_LABELS = 4 };
    const size_t stride = (verdict->level_count + MOST_LABELS - 1) / MOST_LABELS;
    const char *separator = "";
    for (size_t i = 0; i < verdict->level_count; i += stride) {
        const double h = verdict->levels[i].h;
        if (has_logarithm(h)) {
            put(script, "%s'%.3g' %.9e", separator, h, h);
            separator = ", ";
        }
    }
    put(script, ")\n");
}

void plot_convergence(FILE *out, const singver_verdict *verdict)
{
    FILE *script = gnuplot_script();
    value_range sizes = {INFINITY, 0};
    value_range errors = {INFINITY, 0};
    bool has_points[SINGVER_METRIC_COUNT];
    size_t curves = 0;
    for (singver_metric metric = 0; metric < SINGVER_METRIC_COUNT; metric++) {
        has_points[metric] = put_errors(script, verdict, metric, &sizes, &errors);
        curves += has_points[metric];
    }
    if (errors.most == 0) {
        put(out, "<p class=\"note\">There is no finite error above rounding to plot.</p>\n");
        (void)fclose(script);
        return;
    }
    /* The guide starts above every curve. */
    const double top = 2 * errors.most;
    const double bottom = top * pow(sizes.least / sizes.most, verdict->expected_order);
    widen(&errors, top);
    widen(&errors, has_logarithm(bottom) ? bottom : top);
    put(script, "$guide << END\n%.9e %.9e\n%.9e %.9e\nEND\n", sizes.most, top, sizes.least, bottom);
    const bool has_guide = sizes.least < sizes.most;
    gnuplot_frame(script, curves + has_guide);
    gnuplot_decades(script, errors);
    put_size_axis(script, verdict, sizes);
    put(script,
        "set ylabel 'error' offset 1.5\n"
        "plot $guide with lines dashtype 2 linewidth 1.5 linecolor '#777777' %s 'order %g'",
        has_guide ? "title" : "notitle", verdict->expected_order);
    _Static_assert(COUNT(pens) >= SINGVER_METRIC_COUNT, "each metric needs a pen");
    for (singver_metric metric = 0; metric < SINGVER_METRIC_COUNT; metric++) {
        if (has_points[metric]) {
            put(script,
                ", $metric%u with linespoints linewidth 2 linecolor '%s' pointtype %d title '%s'",
                metric, pens[metric].colour,
                pens[metric].symbol + (metric <= SINGVER_DISCRETIZATION), metric_label(metric));
        }
    }
    put(script, "\n");
    gnuplot_draw(
        out, script, "convergence",
        has_guide
            ? "Each error against the mesh size. Those of a sound solver fall towards the left at "
              "least as steeply as the dashed line, which has the expected order."
            : "The errors at one mesh size, which cannot show an order.");
}

/* ---- Singular values ---- */

/* The list may stop at the cut, where the level still knows the next value or a bound on it. */
static size_t known_values(const singver_measures *level, size_t kept)
{
    const size_t count = level->singular_value_count;
    return count == kept && level->first_dropped > 0 ? count + 1 : count;
}

/* Those from `first` up to `end`, relative to the largest. */
static void put_values(FILE *script, const singver_measures *level, size_t first, size_t end,
                       value_range *values)
{
    for (size_t k = first; k < end; k++) {
        const double value =
            k < level->singular_value_count ? level->singular_values[k] : level->first_dropped;
        const double ratio = fmax(value / level->singular_values[0], 1e-18); /* a zero too */
        put(script, "%zu %.9e\n", k + 1, ratio);
        widen(values, ratio);
    }
    put(script, "END\n");
}

static bool has_values(const singver_measures *level)
{
    return level->singular_value_count > 0 && has_logarithm(level->singular_values[0]);
}

/* 1, 2 or 5 times a power of ten, with few enough labels that they do not touch. */
static size_t index_step(size_t longest)
{
    size_t step = 1;
    for (int k = 0; longest / step > 6; k++) {
        step = k % 3 == 1 ? step / 2 * 5 : step * 2;
    }
    return step;
}

void plot_singular_values(FILE *out, const singver_verdict *verdict)
{
    enum { DROPPED_SHOWN = 8 };
    FILE *script = gnuplot_script();
    value_range values = {INFINITY, 0};
    size_t longest = 0, curves = 0;
    for (size_t i = 0; i < verdict->level_count; i++) {
        const singver_measures *level = &verdict->levels[i];
        if (has_values(level)) {
            const size_t kept = level->rank - level->constraint_rows;
            const size_t known = known_values(level, kept);
            const size_t end = known < kept + DROPPED_SHOWN ? known : kept + DROPPED_SHOWN;
            put(script, "$kept%zu << END\n", i);
            put_values(script, level, 0, kept < end ? kept : end, &values);
            put(script, "$dropped%zu << END\n", i);
            put_values(script, level, kept, end, &values);
            longest = end > longest ? end : longest;
            curves++;
        }
    }
    if (longest == 0) {
        put(out, "<p class=\"note\">There are no singular values to plot.</p>\n");
        (void)fclose(script);
        return;
    }
    gnuplot_frame(script, curves);
    gnuplot_decades(script, values);
    put(script,
        "set xrange [0:%zu]\nset xtics %zu\nset xlabel 'index' offset 0,0.6\n"
        "set ylabel 'singular value / largest' offset 1.5\nplot ",
        longest + 1, index_step(longest));
    const char *separator = "";
    for (size_t i = 0; i < verdict->level_count; i++) {
        const size_t pen = i % COUNT(pens);
        if (has_values(&verdict->levels[i])) {
            put(script,
                "%s$kept%zu with points pointsize 0.8 linecolor '%s' pointtype %d title 'n = %zu', "
                "$dropped%zu with points pointsize 0.8 linecolor '%s' pointtype %d notitle",
                separator, i, pens[pen].colour, pens[pen].symbol + 1, verdict->levels[i].n, i,
                pens[pen].colour, pens[pen].symbol);
            separator = ", ";
        }
    }
    put(script, "\n");
    gnuplot_draw(
        out, script, "singular-value",
        "The leading singular values of each matrix. The rank keeps the filled ones and drops the "
        "hollow ones, of which the first may be an upper bound.");
}
