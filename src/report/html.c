#include "report/html.h"

#include "report/accuracy_cards.h"
#include "report/cards.h"
#include "report/distance.h"
#include "report/draft.h"
#include "report/markup.h"
#include "report/plots.h"
#include "report/surface.h"
#include "report/text.h"
#include "report/verdict.h"

#include <string.h>

/* Every picture is drawn for a phone.  A wider page puts things side by side, in a .pair. */
static const char style[] =
    "html { -webkit-text-size-adjust: 100%; text-size-adjust: 100% }\n"
    "body { font: 16px/1.5 system-ui, sans-serif; color: #1c1e21; background: #fff;\n"
    "       max-width: 54rem; margin: 1rem auto; padding: 0 .75rem; overflow-wrap: anywhere }\n"
    "header { border-left: .4rem solid var(--ink); background: var(--paper);\n"
    "         padding: .8rem clamp(.75rem, 3vw, 1.5rem) }\n"
    ".pass { --ink: #17692f; --paper: #eef8f0 }\n"
    ".fail { --ink: #b3201c; --paper: #fdf0ef }\n"
    ".inconclusive { --ink: #855a00; --paper: #fdf7e6 }\n"
    "h1 { color: var(--ink); margin: 0; font-size: clamp(1.45rem, 6vw, 2rem) }\n"
    "h2 { margin: 2.2rem 0 .6rem; font-size: 1.2rem; border-bottom: 1px solid #d9dce1 }\n"
    "p { margin: .6rem 0 }\n"
    ".lead { font-size: clamp(1.1rem, 3vw, 1.35rem); line-height: 1.35; font-weight: 600 }\n"
    ".note, aside, dl, figcaption, footer { color: #50555d; font-size: .875rem }\n"
    "aside h2 { margin: 1rem 0 0; font-size: inherit; border: 0 }\n"
    "ul { margin: .2rem 0; padding-left: 1.2rem }\n"
    "pre, code { font: .875rem/1.5 ui-monospace, monospace; background: #f3f4f6 }\n"
    "pre { white-space: pre-wrap; padding: .6rem .75rem; user-select: all }\n"
    ".problem span { white-space: nowrap }\n"
    ".pair { display: grid; gap: 1rem 2rem; align-items: start; margin: 1rem 0;\n"
    "        grid-template-columns: repeat(auto-fit, minmax(min(100%, 20rem), 1fr)) }\n"
    ".card { border: 1px solid #d9dce1; border-radius: .4rem; padding: .4rem .6rem;\n"
    "        align-self: stretch }\n"
    "dl, dd, figure { margin: 0 }\n"
    "dl div { margin: .3rem 0 }\n"
    "dt, dd { display: inline }\n"
    "dt { font-weight: bold; color: #1c1e21; margin-right: .3em }\n"
    ".scroll { overflow-x: auto }\n"
    "table { border-collapse: collapse; font-variant-numeric: tabular-nums; font-size: .875rem;\n"
    "        width: 100%; overflow-wrap: normal }\n"
    "th, td { padding: .2rem .35rem; text-align: right; vertical-align: bottom }\n"
    "td { border-top: 1px solid #e6e8ec; white-space: nowrap }\n"
    ".text { text-align: left; white-space: normal; overflow-wrap: anywhere; min-width: 5rem }\n"
    "td + .text, th + .text { text-align: right }\n"
    "svg { display: block; width: 100%; max-width: 26rem; height: auto; margin: 0 auto }\n"
    ".plot { grid-row: span 2 }\n"
    "@media (min-width: 40rem) {\n"
    "  .view:only-child svg { max-width: 38rem; font-size: 9px }\n"
    "}\n"
    "footer { margin: 2.5rem 0 1rem }\n";

/* On a phone each row of a .stacked table takes two lines: the name, then the numbers. */
static const char true_kernel_style[] =
    "sub { line-height: 0 }\n"
    ".triangles .text { min-width: 0; white-space: nowrap }\n"
    ".triangles dl, .stacked { margin: .6rem 0 }\n"
    "@media (max-width: 40rem) {\n"
    "  :is(.stacked, .triangles) table { font-size: .8125rem }\n"
    "  :is(.stacked, .triangles) :is(th, td) { padding-inline: .2rem }\n"
    "  .stacked tr { display: grid; grid-template-columns: repeat(3, 1fr) }\n"
    "  .stacked tr + tr { border-top: 1px solid #e6e8ec }\n"
    "  .stacked td { border: 0 }\n"
    "  .stacked .text { grid-column: 1 / -1; padding-bottom: 0 }\n"
    "  .classes .text + * { display: none }\n" /* n, which the table of levels has too */
    "}\n";

/* ---- What every page has ---- */

static void put_verdict(FILE *out, const singver_verdict *verdict)
{
    const char *outcome = singver_outcome_name(verdict->outcome);
    put(out, "<header class=\"%s\">\n<h1>Verdict: %s</h1>\n", outcome, outcome);
    if (verdict->reason_count > 0) {
        markup_text(out, "<p class=\"lead\">", verdict->reasons[0], "</p>\n");
    }
    if (verdict->advice != NULL) {
        markup_text(out, "<p><strong>Next:</strong> ", verdict->advice, "</p>\n");
    }
    put(out, "</header>\n");
    if (verdict->reason_count > 1) {
        put(out, "<aside>\n<h2>Also noted</h2>\n<ul>\n");
        for (size_t k = 1; k < verdict->reason_count; k++) {
            markup_text(out, "<li>", verdict->reasons[k], "</li>\n");
        }
        put(out, "</ul>\n</aside>\n");
    }
}

static void put_surface(FILE *out, const page_origin *from, const singver_measures *level,
                        colouring colours)
{
    if (level->triangle_count > 0) {
        markup_text(out, "<h2>Where the error sits</h2>\n<p>The mesh of <code>", level->name,
                    "</code>.</p>\n");
        surface_draw(out, from->levels[level->position - 1].mesh, level, colours);
    }
}

static void put_suspect_cards(FILE *out, const page_origin *from, const singver_measures *level)
{
    if (level->suspect_count > 0) {
        markup_text(out, "<h2>Suspects</h2>\n<p>In <code>", level->name,
                    "</code>, worst first.</p>\n");
        cards_of_suspects(out, level, from->equation != NULL);
    }
}

/* ---- A ladder of refined meshes ---- */

static void put_convergence(FILE *out, const singver_verdict *verdict)
{
    put(out, "<h2>Convergence</h2>\n");
    cards_key(out, verdict);
    put(out, "<div class=\"pair\">\n");
    plot_convergence(out, verdict);
    cards_of_metrics(out, verdict);
    put(out, "</div>\n");
}

static void put_ranks(FILE *out, const singver_verdict *verdict)
{
    put(out, "<h2>Singular values</h2>\n<div class=\"pair\">\n");
    plot_singular_values(out, verdict);
    cards_of_ranks(out, verdict);
    put(out, "</div>\n");
}

static void put_ladder(FILE *out, const singver_verdict *verdict, const page_origin *from)
{
    const singver_measures *level = verdict_main_level(verdict);
    const bool is_exact = level->is_rounding[SINGVER_ENTRY_ERROR];
    const char *meaning =
        is_exact ? "There is none, because this matrix agrees with the exact one to rounding."
                 : "The typical error in the row or column of a triangle's worst unknown, over "
                   "the largest exact entry. The worst triangle is red, however small its error.";
    put_surface(out, from, level, (colouring){is_exact, meaning});
    put_suspect_cards(out, from, level);
    put_convergence(out, verdict);
    put_ranks(out, verdict);
}

/* ---- The true kernel ---- */

static void put_distance(FILE *out, const singver_verdict *verdict, const page_origin *from,
                         const singver_measures *level)
{
    put(out, "<h2>Error against distance</h2>\n<p>An entry's distance is that between the "
             "centroids of its closest pair, over the longest side of either triangle.</p>\n");
    plot_distance(out, verdict, level, from->equation->accuracy);
}

/* Errors that may be the reference's own say nothing of where the solver errs. */
static void put_places(FILE *out, const page_origin *from, const singver_measures *level,
                       const accuracy_summary *summary)
{
    const bool is_exact = count_wrong_pairs(summary) == 0;
    const char *meaning = is_exact
                              ? "There is none, because this matrix agrees with the reference to "
                                "within the reference's own error."
                              : "The largest error of the entries whose closest pair includes the "
                                "triangle. The worst triangle is red, however small its error.";
    put_surface(out, from, level, (colouring){is_exact, meaning});
    if (!is_exact) {
        markup_text(out, "<h2>Worst pairs</h2>\n<p>In <code>", level->name,
                    "</code>, up to three of each class: where they are, and their shape.</p>\n");
        cards_of_pairs(out, summary);
    }
}

static void put_true_kernel(FILE *out, const singver_verdict *verdict, const page_origin *from)
{
    const singver_measures *level = verdict_main_level(verdict);
    const accuracy_summary *summary = &verdict_summaries(verdict)[level - verdict->levels];
    put(out, "<h2>Accuracy by class</h2>\n");
    cards_of_classes(out, verdict);
    if (summary->pair_count > 0) {
        put_distance(out, verdict, from, level);
        put_places(out, from, level, summary);
    } else {
        markup_text(out, "<p class=\"note\">No entry of <code>", level->name,
                    "</code> was compared, so there is no error to plot or to place.</p>\n");
    }
    put_suspect_cards(out, from, level);
    put(out, "<h2>The error in the answer</h2>\n");
    cards_of_cost(out, verdict);
}

/* ---- The whole ---- */

#define TITLE "<title>singver: "

static FILE *open_page(draft *text, const char *title, const char *more_style)
{
    FILE *out = draft_open(text);
    put(out,
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n" TITLE
        "%s</title>\n<style>\n%s%s</style>\n</head>\n<body>\n",
        title, style, more_style);
    return out;
}

static char *close_page(draft *text, FILE *out)
{
    put(out, "<footer>singver %s</footer>\n</body>\n</html>\n", singver_version());
    return draft_close(text);
}

char *html_text(const singver_verdict *verdict, const page_origin *from)
{
    draft text;
    FILE *out = open_page(&text, singver_outcome_name(verdict->outcome),
                          from->equation != NULL ? true_kernel_style : "");
    put_verdict(out, verdict);
    origin_write(out, from, verdict);
    if (from->equation != NULL) {
        put_true_kernel(out, verdict, from);
    } else {
        put_ladder(out, verdict, from);
    }
    return close_page(&text, out);
}

char *html_without_verdict(const char *run_name, const char *reason)
{
    draft text;
    FILE *out = open_page(&text, "no verdict", "");
    put(out, "<header class=\"inconclusive\">\n<h1>No verdict</h1>\n");
    markup_text(out, "<p class=\"lead\">singver: ", reason, "</p>\n</header>\n");
    markup_text(out, "<pre>", run_name, "</pre>\n");
    return close_page(&text, out);
}

bool html_is_ours(const char *opening)
{
    return opening[0] == '<' && strstr(opening, TITLE) != NULL;
}
