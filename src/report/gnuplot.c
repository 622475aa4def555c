#include "report/gnuplot.h"

#include "report/fatal.h"
#include "report/process.h"
#include "report/table.h"
#include "report/text.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

const gnuplot_pen pens[PEN_COUNT] = {{"#0072b2", 6},  {"#d55e00", 4},  {"#009e73", 8},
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

FILE *gnuplot_script(void)
{
    return temporary_stream();
}

/* The width is a phone's, so that the text is not shrunk there.  The key goes below in two columns,
 * and makes the picture taller rather than the plot flatter. */
void gnuplot_frame(FILE *script, size_t key_entries)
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

void gnuplot_draw(FILE *out, FILE *script, const char *name, const char *caption)
{
    FILE *picture = temporary_stream();
    if (fseek(script, 0, SEEK_SET) != 0 || ferror(script) != 0) {
        fatal("cannot write a temporary file for gnuplot: %s", strerror(errno));
    }
    const char *const argv[] = {"gnuplot", "--default-settings", NULL};
    char *failure = process_run(argv, (const int[]){fileno(script), fileno(picture), -1}, INFINITY);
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

bool has_logarithm(double value)
{
    return value > 1e-300 && value < 1e300;
}

void widen(value_range *span, double value)
{
    *span = (value_range){fmin(span->least, value), fmax(span->most, value)};
}

void gnuplot_decades(FILE *script, value_range span)
{
    const double low = floor(log10(span.least) - 0.05);
    const double high = ceil(log10(span.most) + 0.05);
    put(script, "set yrange [1e%.0f:1e%.0f]\nset ytics 1e%.0f\n", low, high,
        ceil((high - low) / 9));
}
