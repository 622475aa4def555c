#include "report/cards.h"

#include "report/markup.h"
#include "report/measures.h"
#include "report/text.h"

#include <math.h>

/* ---- Metrics ---- */

static bool is_measured(const singver_verdict *verdict, singver_metric metric)
{
    for (size_t i = 0; i < verdict->level_count; i++) {
        if (!isnan(verdict->levels[i].value[metric])) {
            return true;
        }
    }
    return false;
}

static bool is_rounding(const singver_measures *level, singver_metric metric)
{
    return level->is_rounding[metric] && !isnan(level->value[metric]);
}

/* The order of rounding errors would only mislead. */
static double order_of(const singver_measures *level, singver_metric metric)
{
    return level->is_rounding[metric] ? NAN : level->order[metric];
}

static bool has_order(const singver_verdict *verdict, singver_metric metric)
{
    for (size_t i = 0; i < verdict->level_count; i++) {
        if (!isnan(order_of(&verdict->levels[i], metric))) {
            return true;
        }
    }
    return false;
}

static const char *meaning_of(const singver_verdict *verdict, singver_metric metric)
{
    switch (metric) {
    case SINGVER_TRUNCATION:
        return is_measured(verdict, SINGVER_ENTRY_ERROR)
                   ? "How far the exact coefficients are from satisfying the solver's equations: "
                     "the largest entry of A&middot;exact&nbsp;&minus;&nbsp;b, over h&sup2;."
                   : "How far the exact coefficients are from satisfying the solver's equations: "
                     "the largest entry of A&middot;exact&nbsp;&minus;&nbsp;b, over the norm of A.";
    case SINGVER_DISCRETIZATION:
        return "The largest difference between the exact coefficients and the closest of the "
               "system's many solutions.";
    case SINGVER_RESIDUAL:
        return "The largest part of b that the closest solution leaves unexplained, relative to "
               "the sizes of A and the exact coefficients.";
    case SINGVER_LEFT_OUT:
        return "The largest entry of what is lost when A is cut at its rank, over the largest "
               "entry of A.";
    case SINGVER_ASYMMETRY:
        return "How far A, cut at its rank, is from its transpose in the worst rows, over the "
               "largest entry of A.";
    case SINGVER_ENTRY_ERROR:
        return "The largest difference between an entry of A and that of the exact matrix, over "
               "the largest exact entry.";
    case SINGVER_METRIC_COUNT:
        break;
    }
    return "";
}

static void put_metric(FILE *out, const singver_verdict *verdict, singver_metric metric)
{
    const bool shows_order = has_order(verdict, metric);
    const table_column columns[] = {
        {.name = "n"}, {.name = metric_label(metric)}, {.name = "order", .style = 'f'}};
    table *rows = table_new(columns, COUNT(columns) - (shows_order ? 0 : 1));
    for (size_t i = 0; i < verdict->level_count; i++) {
        const singver_measures *level = &verdict->levels[i];
        table_integer(rows, level->n);
        table_real(rows, level->value[metric]);
        table_mark(rows, is_rounding(level, metric) ? "*" : NULL);
        if (shows_order) {
            table_real(rows, order_of(level, metric));
        }
    }
    put(out, "<section class=\"card\">\n<dl>\n");
    markup_term(out, metric_label(metric), meaning_of(verdict, metric));
    put(out, "</dl>\n");
    markup_table(out, rows);
    put(out, "</section>\n");
}

void cards_of_metrics(FILE *out, const singver_verdict *verdict)
{
    for (singver_metric metric = 0; metric < SINGVER_METRIC_COUNT; metric++) {
        if (is_measured(verdict, metric)) {
            put_metric(out, verdict, metric);
        }
    }
}

void cards_key(FILE *out, const singver_verdict *verdict)
{
    bool shows_order = false, shows_rounding = false, shows_blank = false;
    for (singver_metric metric = 0; metric < SINGVER_METRIC_COUNT; metric++) {
        shows_order |= has_order(verdict, metric);
        for (size_t i = 0; i < verdict->level_count; i++) {
            shows_rounding |= is_rounding(&verdict->levels[i], metric);
            shows_blank |= is_measured(verdict, metric) && isnan(verdict->levels[i].value[metric]);
        }
    }
    put(out, "<dl>\n");
    if (shows_order) {
        markup_term(out, "order",
                    "How fast an error falls from the level before: at order p it is divided by "
                    "2<sup>p</sup> when h is halved.");
    }
    if (shows_rounding) {
        markup_term(out, "*",
                    "No more than rounding error, so it has no order and is not plotted.");
    }
    if (shows_blank) {
        markup_term(out, "-", "Not measured on that level.");
    }
    put(out, "</dl>\n");
}

/* ---- Ranks ---- */

static void put_cut(FILE *out, const singver_verdict *verdict)
{
    static const table_column columns[] = {
        {.name = "n"}, {.name = "rank"}, {.name = "last kept"}, {.name = "first dropped"}};
    table *rows = table_new(columns, COUNT(columns));
    bool has_doubt = false;
    for (size_t i = 0; i < verdict->level_count; i++) {
        const singver_measures *level = &verdict->levels[i];
        table_integer(rows, level->n);
        add_rank(rows, level);
        table_real(rows, level->last_kept);
        table_real(rows, level->first_dropped);
        has_doubt |= level->rank > 0 && !level->rank_is_clear;
    }
    put(out, "<section class=\"card\">\n");
    markup_table(out, rows);
    put(out, "<dl>\n");
    markup_term(out, "rank", "The number of independent equations that A is taken to hold.");
    if (has_doubt) {
        markup_term(out, "?", "The singular values have no clear gap, so this rank is in doubt.");
    }
    markup_term(out, "last kept", "The smallest singular value that counts in the rank.");
    markup_term(out, "first dropped",
                "The next singular value, or an upper bound on it; 0 at full rank.");
    put(out, "</dl>\n</section>\n");
}

static void put_sensitivity(FILE *out, const singver_verdict *verdict)
{
    static const table_column columns[] = {
        {.name = "n"}, {.name = "smallest fault"}, {.name = "entries"}};
    table *rows = table_new(columns, COUNT(columns));
    for (size_t i = 0; i < verdict->level_count; i++) {
        table_integer(rows, verdict->levels[i].n);
        table_real(rows, verdict->levels[i].smallest_fault);
        table_text(rows, verdict->levels[i].precision);
    }
    put(out, "<section class=\"card\">\n");
    markup_table(out, rows);
    put(out, "<dl>\n");
    markup_term(out, "smallest fault",
                "The least error in one entry that would show, over the largest entry of A.");
    markup_term(out, "entries", "The precision that the entries of A were taken to have.");
    put(out, "</dl>\n</section>\n");
}

void cards_of_ranks(FILE *out, const singver_verdict *verdict)
{
    if (is_measured(verdict, SINGVER_DISCRETIZATION)) {
        put_cut(out, verdict);
        put_sensitivity(out, verdict);
    }
}

/* ---- Suspects ---- */

void cards_of_suspects(FILE *out, const singver_measures *level, bool is_true_kernel)
{
    enum { SHOWN = 30 };
    put(out, "<div class=\"pair\">\n");
    markup_table(out, suspects_table(level, SHOWN, FORMAT_TABLE));
    put(out, "<dl>\n");
    markup_term(out, "suspect",
                is_true_kernel ? "The part of the matrix A that looks wrong."
                               : "The part of the matrix A or right-hand side b that looks wrong.");
    markup_term(out, "row", "Its equation, counting from 1.");
    markup_term(out, "column", "Its unknown, counting from 1.");
    markup_term(
        out, "relative error",
        is_true_kernel
            ? "How far its worst entry is from the right value, over that value; or that entry's "
              "error as above, if the right value is 0."
            : "How far it is from the right value, over that value; or over the largest entry of "
              "A, if the right value is 0.");
    put(out, "</dl>\n</div>\n");
    if (level->suspect_count > SHOWN) {
        put(out, "<p class=\"note\">There are %zu more, which --format json lists.</p>\n",
            level->suspect_count - SHOWN);
    }
}
