#include "report/accuracy_cards.h"

#include "report/accuracy.h"
#include "report/fatal.h"
#include "report/markup.h"
#include "report/text.h"
#include "verdict/thresholds.h"

#include <math.h>
#include <stdlib.h>

/* ---- Levels ---- */

/* A level's name and its numbers do not fit across a phone, so there the name goes above. */
static void put_stacked(FILE *out, table *rows, const char *kind)
{
    put(out, "<div class=\"stacked %s\">\n", kind);
    markup_table(out, rows);
    put(out, "</div>\n");
}

static void put_scale(FILE *out, singver_operator kind)
{
    static const char *const diagonals[] = {
        [SINGVER_EFIE] = "",
        [SINGVER_MFIE] = " For the MFIE, half the Gram matrix gives the diagonal.",
        [SINGVER_CFIE] = " For the CFIE, its two parts' diagonals add as if at right angles."};
    put(out,
        "<p class=\"problem\">The error of an entry is "
        "<span>|A<sub>ij</sub> &minus; R<sub>ij</sub>| / "
        "&radic;|R<sub>ii</sub> R<sub>jj</sub>|</span>, whose denominator the verdict calls the "
        "diagonal. It does not change if the basis functions are scaled.%s An entry is a sum over "
        "four pairs of triangles, and has the class of the closest pair. The table gives the "
        "largest error in each class.</p>\n",
        diagonals[kind]);
}

void cards_of_classes(FILE *out, const singver_verdict *verdict)
{
    static const char *const meanings[SINGVER_CLASS_COUNT] = {
        [SINGVER_SELF] = "The closest pair is a triangle with itself.",
        [SINGVER_EDGE] = "It shares an edge. A fault in that rule shows under self too.",
        [SINGVER_VERTEX] =
            "It shares one vertex. A fault in that rule shows under self and edge too.",
        [SINGVER_APART] = "None of the four pairs touches."};
    const accuracy_summary *levels = verdict_summaries(verdict);
    put_scale(out, levels->form.kind);
    put_stacked(out, accuracy_table(verdict), "classes");
    put(out, "<dl>\n");
    bool shows_blank = false;
    for (singver_class kind = 0; kind < SINGVER_CLASS_COUNT; kind++) {
        markup_term(out, singver_class_name(kind), meanings[kind]);
        for (size_t i = 0; i < verdict->level_count; i++) {
            shows_blank |= isnan(levels[i].error[kind]);
        }
    }
    markup_term(out, "reference",
                "The estimated error of R itself. A smaller difference may be R's doing.");
    if (shows_blank) {
        markup_term(out, "-", "The mesh has no such entry, or the matrix could not be compared.");
    }
    put(out, "</dl>\n");
}

void cards_of_cost(FILE *out, const singver_verdict *verdict)
{
    static const char *const meanings[SINGVER_ANSWER_COUNT] = {
        [SINGVER_CURRENT] = "The norm of the difference between the two currents' coefficients, "
                            "over the norm of those from R, for the worst of the waves.",
        [SINGVER_CROSS_SECTION] = "The largest difference between the two radar cross-sections "
                                  "round the plane of a wave's direction and polarization, over "
                                  "the largest there from R.",
        [SINGVER_RADIATING] = "The part of the matrix whose kernel is sin(kr)/r. It sets the "
                              "current of a tuned antenna, and its resistance.",
        [SINGVER_LOOPS] = "What the matrix does to currents that carry no charge. They do not "
                          "feel the charge term, which at a low frequency hides all the rest.",
        [SINGVER_FAR] = "The entries of triangles that do not touch, at the distance where they "
                        "are worst."};
    put(out,
        "<p>Six plane waves are scattered twice, once with A and once with R. Three parts of the "
        "matrix can be tiny beside the diagonal and still decide that answer, so each error here "
        "is relative to the thing itself. %s</p>\n",
        is_any_rescaled(verdict) ? RESCALED_NOTE : "");
    put_stacked(out, cost_table(verdict), "cost");
    put(out, "<dl>\n");
    bool shows_blank = false;
    for (singver_answer kind = 0; kind < SINGVER_ANSWER_COUNT; kind++) {
        const table_column *column = &accuracy_columns[SINGVER_CLASS_COUNT + 1 + kind];
        markup_term(out, column->heading != NULL ? column->heading : column->name, meanings[kind]);
        for (size_t i = 0; i < verdict->level_count; i++) {
            shows_blank |= isnan(verdict_summaries(verdict)[i].answer[kind]);
        }
    }
    if (shows_blank) {
        markup_term(
            out, "-",
            "Not measured. There is no current if the system is too large or too nearly "
            "singular to solve, and no radiating part for a CFIE or with a loss; and a mesh "
            "may have no loops or far entries.");
    }
    put(out, "</dl>\n");
}

/* ---- Pairs of triangles ---- */

size_t count_wrong_pairs(const accuracy_summary *level)
{
    size_t count = 0;
    while (count < level->pair_count && level->pairs[count].error > level->reference_error) {
        count++;
    }
    return count;
}

/* Frees the text. */
static void add_printed(table *rows, char *text)
{
    table_text(rows, text);
    free(text);
}

static void add_triangles(table *rows, const wrong_pair *pair)
{
    add_printed(rows, printed("%zu, %zu", pair->triangles[0], pair->triangles[1]));
}

static void put_places(FILE *out, const wrong_pair *pairs, size_t count)
{
    static const table_column columns[] = {{.name = "pair"},
                                           {.name = "class"},
                                           {.name = "entry"},
                                           {.name = "error"},
                                           {.name = "distance", .style = 'f'}};
    table *rows = table_new(columns, COUNT(columns));
    for (const wrong_pair *pair = pairs; pair < pairs + count; pair++) {
        add_triangles(rows, pair);
        table_text(rows, singver_class_name(pair->kind));
        add_printed(rows, printed("%zu, %zu", pair->row, pair->column));
        table_real(rows, pair->error);
        table_real(rows, pair->distance);
    }
    put(out, "<section>\n");
    markup_table(out, rows);
    put(out, "<dl>\n");
    markup_term(out, "pair",
                "The tags of the test and the trial triangle in the mesh file. This is the entry's "
                "closest pair; the error may come from one of its other three.");
    markup_term(out, "class", "What the two triangles share.");
    markup_term(out, "entry", "The row and column of the pair's worst entry, counting from 1.");
    markup_term(out, "error", "That entry's error.");
    markup_term(out, "distance", "That between the two centroids, as in the plot.");
    put(out, "</dl>\n</section>\n");
}

static void put_shapes(FILE *out, const wrong_pair *pairs, size_t count)
{
    static const table_column columns[] = {{.name = "pair"},
                                           {.name = "angles"},
                                           {.name = "tilt"},
                                           {.name = "size ratio", .style = 'f'},
                                           {.name = "clearance", .style = 'f'}};
    table *rows = table_new(columns, COUNT(columns));
    bool shows_hard = false;
    for (const wrong_pair *pair = pairs; pair < pairs + count; pair++) {
        const bool is_hard_pair = pair->clearance < standard_thresholds.hard_clearance;
        add_triangles(rows, pair);
        add_printed(rows, printed("%.0f\u2013%.0f\u00b0", pair->least_angle, pair->largest_angle));
        add_printed(rows, printed("%.0f\u00b0", pair->tilt));
        table_real(rows, pair->size_ratio);
        table_real(rows, pair->clearance);
        table_mark(rows, is_hard_pair ? "*" : NULL);
        shows_hard |= is_hard_pair;
    }
    put(out, "<section>\n");
    markup_table(out, rows);
    put(out, "<dl>\n");
    markup_term(out, "angles", "The least and the largest of the two triangles' angles.");
    markup_term(out, "tilt", "The angle between their planes, from 0 to 90&deg;.");
    markup_term(out, "size ratio", "The longest side of the larger, over that of the smaller.");
    markup_term(out, "clearance",
                "How easy the pair is to integrate: 0.87 for an equilateral triangle with itself, "
                "and near 0 for a needle, a cap, a sharp fold or a narrow gap.");
    if (shows_hard) {
        markup_term(out, "*", "A hard pair, on which even a sound rule converges slowly.");
    }
    put(out, "</dl>\n</section>\n");
}

void cards_of_pairs(FILE *out, const accuracy_summary *level)
{
    const size_t count = count_wrong_pairs(level);
    put(out, "<div class=\"pair triangles\">\n");
    put_places(out, level->pairs, count);
    put_shapes(out, level->pairs, count);
    put(out, "</div>\n");
}
