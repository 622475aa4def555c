#include "report/plots.h"

#include "report/fatal.h"
#include "report/measures.h"
#include "report/process.h"
#include "report/text.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Colours that survive colour blindness, each with a symbol that survives a grey printer.  The
 * symbol's number is that of its hollow form; the next number is the filled one. */
static const struct {
    const char *colour;
    int symbol;
} pens[] = {{"#0072b2", 6},  {"#d55e00", 4},  {"#009e73", 8},
            {"#cc79a7", 12}, {"#e69f00", 10}, {"#000000", 14}};

/* ---- Running gnuplot ---- */

static FILE *temporary_stream(void)
{
    FILE *stream = tmpfile();
    if (stream == NULL) {
        fatal("cannot make a temporary file for gnuplot: %s", strerror(errno));
    }
    return stream;
}

/* The width is a phone's, so that the text is not shrunk there.  The key goes below in two columns,
 * and makes the picture taller rather than the plot flatter. */
static void put_frame(FILE *script, size_t key_entries)
{
    enum { WIDTH = 336, PLOT_HEIGHT = 250, LABELS_HEIGHT = 50, KEY_ROW_HEIGHT = 20 };
    const size_t key_rows = (key_entries + 1) / 2;
    const double key_height = KEY_ROW_HEIGHT * (double)key_rows + 4;
    const double height = PLOT_HEIGHT + LABELS_HEIGHT + key_height;
    put(script,
        "set terminal svg size %d,%.0f dynamic enhanced font 'sans-serif,13'\n"
        "set margins at screen 0.19, at screen 0.97, at screen %.4f, at screen %.4f\n"
        "set key at screen 0.54, screen %.4f center top Left reverse samplen 1.5 maxrows %zu\n"
        "set logscale y\n"
        "set format y '10^{%%L}'\n"
        "unset mytics\n"
        "set grid xtics ytics linecolor '#dddddd' linetype 1\n",
        WIDTH, height, 1 - PLOT_HEIGHT / height, 1 - 12 / height, key_height / height, key_rows);
}

/* Every plot of gnuplot's uses the same identifiers, which a page may hold only once. */
static void put_with_prefix(FILE *out, const char *svg, const char *prefix)
{
    static const char *const leads[] = {" id='", " id=\"", "href='#", "href=\"#", "url(#"};
    while (*svg != '\0') {
        size_t k = 0;
        while (k < COUNT(leads) && strncmp(svg, leads[k], strlen(leads[k])) != 0) {
            k++;
        }
        if (k < COUNT(leads)) {
            put(out, "%s%s-", leads[k], prefix);
            svg += strlen(leads[k]);
        } else {
            put(out, "%c", *svg++);
        }
    }
}

/* A report without a plot still holds the verdict, so this warns and does not give up. */
static void put_apology(FILE *out, const char *name, const char *failure)
{
    char *message = printed("The %s plot is missing, because gnuplot %s (on Debian, its package is "
                            "gnuplot-nox).",
                            name, failure != NULL ? failure : "drew nothing");
    put(stderr, "singver: %s\n", message);
    put(out, "<p class=\"note\">");
    put_text(out, message, TEXT_MARKUP);
    put(out, "</p>\n");
    free(message);
}

static void draw(FILE *out, FILE *script, const char *name, const char *caption)
{
    FILE *picture = temporary_stream();
    if (fseek(script, 0, SEEK_SET) != 0 || ferror(script) != 0) {
        fatal("cannot write a temporary file for gnuplot: %s", strerror(errno));
    }
    const char *const argv[] = {"gnuplot", "--default-settings", NULL};
    char *failure = process_run(argv, fileno(script), fileno(picture), -1);
    char *text = NULL;
    size_t capacity = 0;
    const bool is_read = failure == NULL && fseek(picture, 0, SEEK_SET) == 0 &&
                         getdelim(&text, &capacity, '\0', picture) > 0;
    const char *svg = is_read ? strstr(text, "<svg") : NULL;
    if (svg != NULL && strstr(svg, "</svg>") != NULL) {
        put(out, "<figure class=\"plot\">\n");
        put_with_prefix(out, svg, name);
        put(out, "<figcaption>%s</figcaption>\n</figure>\n", caption);
    } else {
        put_apology(out, name, failure);
    }
    free(text);
    free(failure);
    (void)fclose(picture);
    (void)fclose(script);
}

/* ---- Logarithmic axes ---- */

typedef struct {
    double least, most;
} range;

static bool has_logarithm(double value)
{
    return value > 1e-300 && value < 1e300;
}

static void widen(range *span, double value)
{
    *span = (range){fmin(span->least, value), fmax(span->most, value)};
}

static void put_decades(FILE *script, range span)
{
    const double low = floor(log10(span.least) - 0.05);
    const double high = ceil(log10(span.most) + 0.05);
    put(script, "set yrange [1e%.0f:1e%.0f]\nset ytics 1e%.0f\n", low, high,
        ceil((high - low) / 9));
}

/* ---- Errors against the mesh size ---- */

static bool is_drawn(const singver_measures *level, singver_metric metric)
{
    return has_logarithm(level->h) && has_logarithm(level->value[metric]) &&
           !level->is_rounding[metric];
}

/* Returns whether the metric has any point. */
static bool put_errors(FILE *script, const singver_verdict *verdict, singver_metric metric,
                       range *sizes, range *errors)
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

static void put_size_axis(FILE *script, const singver_verdict *verdict, range sizes)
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
    FILE *script = temporary_stream();
    range sizes = {INFINITY, 0};
    range errors = {INFINITY, 0};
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
    put_frame(script, curves + has_guide);
    put_decades(script, errors);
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
    draw(out, script, "convergence",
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
                       range *values)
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
    FILE *script = temporary_stream();
    range values = {INFINITY, 0};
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
    put_frame(script, curves);
    put_decades(script, values);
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
    draw(out, script, "singular-value",
         "The leading singular values of each matrix. The rank keeps the filled ones and drops the "
         "hollow ones, of which the first may be an upper bound.");
}
