#include "report/distance.h"

#include "report/draft.h"
#include "report/gnuplot.h"
#include "report/markup.h"
#include "verdict/thresholds.h"
#include "words/results.h"

#include <math.h>
#include <stdlib.h>

/* The earlier level's symbols are the larger, so that an error that has not moved is ringed. */
typedef struct {
    const char *name; /* of its data in the script */
    const char *style;
    bool is_filled;
} layer;

static const layer now = {"now", "linewidth 2 pointsize 0.8", true};
static const layer before = {"before", "linewidth 1 dashtype 3 pointsize 1.4", false};

typedef struct {
    FILE *script;
    value_range errors;
    double farthest; /* distance */
} chart;

/* On this axis the ranges are equally wide, and a distance of 0 has a place. */
static double place_of(double distance)
{
    return log1p(distance);
}

static bool has_points(const accuracy_summary *summary, singver_class kind)
{
    return summary != NULL && has_logarithm(summary->error[kind]);
}

static void put_points(chart *self, const accuracy_summary *summary, singver_class kind,
                       const layer *look)
{
    put(self->script, "$%s%u << END\n", look->name, kind);
    for (size_t k = 0; k < RANGES && summary != NULL; k++) {
        const double error = summary->ranges[kind][k].largest;
        if (has_logarithm(error)) {
            const double middle = (range_start(k) + range_start(k + 1)) / 2;
            put(self->script, "%.9e %.9e\n", place_of(kind == SINGVER_SELF ? 0 : middle), error);
            widen(&self->errors, error);
            self->farthest = fmax(self->farthest, range_start(k + 1));
        }
    }
    put(self->script, "END\n");
}

static void put_distance_axis(const chart *self)
{
    enum { MOST_LABELS = 9, MARGINS_IN_AXIS = 20 };
    static const double labels[] = {0.5, 1, 2, 3, 5, 10, 20, 50, 100, 200, 500};
    const double length = place_of(self->farthest);
    put(self->script,
        "set xlabel 'distance' offset 0,0.6\nset xrange [%.9e:%.9e]\nset xtics ('0' 0",
        -length / MARGINS_IN_AXIS, length + length / MARGINS_IN_AXIS);
    double latest = 0;
    for (size_t k = 0; k < COUNT(labels); k++) {
        if (place_of(labels[k]) - latest > length / MOST_LABELS) {
            latest = place_of(labels[k]);
            put(self->script, ", '%g' %.9e", labels[k], latest);
        }
    }
    put(self->script, ")\n");
}

static void put_curves(FILE *script, const accuracy_summary *summary, const layer *look)
{
    for (singver_class kind = 0; kind < SINGVER_CLASS_COUNT; kind++) {
        if (has_points(summary, kind)) {
            put(script, ", $%s%u with linespoints %s linecolor '%s' pointtype %d %s '%s'",
                look->name, kind, look->style, pens[kind].colour,
                pens[kind].symbol + look->is_filled, look->is_filled ? "title" : "notitle",
                singver_class_name(kind));
        }
    }
}

/* The caller frees it. */
static char *caption_of(const singver_measures *level, bool has_earlier, double accuracy)
{
    draft text;
    FILE *out = draft_open(&text);
    markup_text(out, "The largest error in each range of distance, for <code>", level->name,
                "</code>.");
    if (has_earlier) {
        markup_text(out, " The hollow symbols are for <code>", level[-1].name,
                    "</code>; one that rings a filled symbol is an error that did not change.");
    }
    put(out, " The dashed line is %s.",
        accuracy > 0 ? "the accuracy that was asked for"
                     : "the largest error that counts as accurate, though a class that lags far "
                       "behind the others can fail below it");
    return draft_close(&text);
}

void plot_distance(FILE *out, const singver_verdict *verdict, const singver_measures *level,
                   double accuracy)
{
    enum { HEADROOM = 2 }; /* keeps the highest symbol off the frame */
    const accuracy_summary *summary = &verdict_summaries(verdict)[level - verdict->levels];
    const accuracy_summary *earlier = summary->follows ? summary - 1 : NULL;
    chart self = {gnuplot_script(), {INFINITY, 0}, .farthest = 1};
    size_t curves = 0;
    for (singver_class kind = 0; kind < SINGVER_CLASS_COUNT; kind++) {
        put_points(&self, summary, kind, &now);
        put_points(&self, earlier, kind, &before);
        curves += has_points(summary, kind);
    }
    if (curves == 0) {
        put(out, "<p class=\"note\">There is no error to plot.</p>\n");
        (void)fclose(self.script);
        return;
    }
    const double bound = accuracy > 0 ? accuracy : standard_thresholds.accurate;
    const bool shows_reference = summary->reference_error >= self.errors.least;
    widen(&self.errors, bound);
    widen(&self.errors, HEADROOM * self.errors.most);
    if (shows_reference) {
        widen(&self.errors, summary->reference_error);
    }
    gnuplot_frame(self.script, curves + 1 + shows_reference);
    gnuplot_decades(self.script, self.errors);
    put_distance_axis(&self);
    put(self.script,
        "set ylabel 'largest error' offset 1.5\n"
        "plot %.9e with lines dashtype 2 linewidth 1.5 linecolor '#555555' title '%g'",
        bound, bound);
    if (shows_reference) {
        put(self.script,
            ", %.9e with lines linewidth 1.5 linecolor '#999999' title 'reference error'",
            summary->reference_error);
    }
    _Static_assert(COUNT(pens) >= SINGVER_CLASS_COUNT, "each class needs a pen");
    put_curves(self.script, earlier, &before);
    put_curves(self.script, summary, &now);
    put(self.script, "\n");
    char *caption = caption_of(level, earlier != NULL, accuracy);
    gnuplot_draw(out, self.script, "distance", caption);
    free(caption);
}
