/* Triangles are painted from the farthest to the nearest, so the near ones hide the rest.
 * Colour stands for the error alone, so the shape is shown by lines and not by light. */
#include "report/surface.h"

#include "report/fatal.h"
#include "report/markup.h"
#include "report/outline.h"
#include "report/text.h"
#include "report/view.h"

#include <math.h>
#include <stdlib.h>

/* The width is a phone's, so that the text is not shrunk there. */
enum { WIDTH = 336, TALLEST = 280, MARGIN = 22, AXES_HEIGHT = 60, RINGS = 8 };

/* From no error to the largest, in equal steps; darker is worse in grey too. */
static const unsigned char shades[][3] = {{244, 246, 249}, {255, 238, 185}, {254, 218, 140},
                                          {254, 192, 105}, {252, 162, 80},  {246, 128, 62},
                                          {234, 94, 52},   {214, 58, 48}};

typedef struct {
    FILE *out;
    const singver_mesh *mesh;
    const singver_measures *level;
    double largest; /* error; 0 if the picture is blank */
    view from;
    double height;           /* without the axes */
    double scale, middle[2]; /* pixels for each unit, and what is seen in the panel's middle */
} panel;

/* ---- Placing things ---- */

static void fit(panel *self)
{
    double least[2] = {INFINITY, INFINITY};
    double most[2] = {-INFINITY, -INFINITY};
    for (size_t triangle = 1; triangle <= self->level->triangle_count; triangle++) {
        point corners[3];
        (void)triangle_corners(self->mesh, triangle, corners);
        for (int k = 0; k < 3; k++) {
            const point seen = view_project(&self->from, corners[k]);
            for (int axis = 0; axis < 2; axis++) {
                least[axis] = fmin(least[axis], seen.x[axis]);
                most[axis] = fmax(most[axis], seen.x[axis]);
            }
        }
    }
    self->scale =
        fmin((WIDTH - 2.0 * MARGIN) / (most[0] - least[0]), TALLEST / (most[1] - least[1]));
    self->height = self->scale * (most[1] - least[1]) + 2 * MARGIN;
    for (int axis = 0; axis < 2; axis++) {
        self->middle[axis] = (least[axis] + most[axis]) / 2;
    }
}

static point pixel_of(const panel *self, point position)
{
    const point seen = view_project(&self->from, position);
    return (point){{WIDTH / 2.0 + self->scale * (seen.x[0] - self->middle[0]),
                    self->height / 2 - self->scale * (seen.x[1] - self->middle[1]), seen.x[2]}};
}

/* ---- Triangles ---- */

typedef struct {
    size_t triangle;
    double nearness;
} layer;

static int far_first(const void *one, const void *other)
{
    const layer *a = one, *b = other;
    return (a->nearness > b->nearness) - (a->nearness < b->nearness);
}

static size_t shade_of(double error, double largest)
{
    const size_t darkest = COUNT(shades) - 1;
    if (!isfinite(error)) {
        return darkest;
    }
    const double step = error > 0 && largest > 0 ? (double)(darkest + 1) * (error / largest) : 0;
    return step < (double)darkest ? (size_t)step : darkest;
}

static void put_fill(FILE *out, size_t shade)
{
    put(out, " fill=\"#%02x%02x%02x\"", shades[shade][0], shades[shade][1], shades[shade][2]);
}

static void put_triangle(const panel *self, size_t triangle)
{
    point corners[3];
    const size_t tag = triangle_corners(self->mesh, triangle, corners);
    put(self->out, "<polygon points=\"");
    for (int k = 0; k < 3; k++) {
        const point pixel = pixel_of(self, corners[k]);
        put(self->out, "%s%.1f,%.1f", k > 0 ? " " : "", pixel.x[0], pixel.x[1]);
    }
    put(self->out, "\"");
    const double error = self->level->triangle_error[triangle - 1];
    put_fill(self->out, shade_of(error, self->largest));
    put(self->out, "><title>triangle %zu: %.1e</title></polygon>\n", tag, error);
}

/* These are painted with their triangle, so that whatever hides it hides them. */
static void put_edges(const panel *self, size_t triangle, const edge_kind kinds[3])
{
    point corners[3];
    (void)triangle_corners(self->mesh, triangle, corners);
    for (int k = 0; k < 3; k++) {
        if (kinds[k] != EDGE_PLAIN) {
            const point start = pixel_of(self, corners[k]);
            const point end = pixel_of(self, corners[(k + 1) % 3]);
            const bool is_strong = kinds[k] == EDGE_OUTLINE;
            put(self->out,
                "<path d=\"M%.1f,%.1f %.1f,%.1f\" stroke-width=\"%g\" stroke-opacity=\"%g\"/>\n",
                start.x[0], start.x[1], end.x[0], end.x[1], is_strong ? 1.4 : 0.6,
                is_strong ? 1 : 0.6);
        }
    }
}

static void put_triangles(const panel *self)
{
    const size_t count = self->level->triangle_count;
    layer *layers = allocate(count, sizeof *layers);
    for (size_t i = 0; i < count; i++) {
        point corners[3];
        (void)triangle_corners(self->mesh, i + 1, corners);
        layers[i].triangle = i + 1;
        for (int k = 0; k < 3; k++) {
            layers[i].nearness += pixel_of(self, corners[k]).x[2];
        }
    }
    qsort(layers, count, sizeof *layers, far_first);
    edge_kind *kinds = outline_edges(self->mesh, &self->from);
    put(self->out,
        "<g stroke=\"#222\" stroke-opacity=\"0.4\" stroke-width=\"%.2f\" "
        "stroke-linejoin=\"round\" stroke-linecap=\"round\">\n",
        fmin(0.5, 12 / sqrt((double)count)));
    for (size_t i = 0; i < count; i++) {
        put_triangle(self, layers[i].triangle);
        put_edges(self, layers[i].triangle, &kinds[3 * (layers[i].triangle - 1)]);
    }
    put(self->out, "</g>\n");
    free(kinds);
    free(layers);
}

/* ---- Suspects ---- */

static void nodes_of_tag(const singver_mesh *mesh, size_t tag, size_t nodes[3])
{
    size_t triangle = 1;
    while (singver_mesh_triangle(mesh, triangle, nodes) != tag) {
        triangle++;
    }
}

static point edge_midpoint(const singver_mesh *mesh, size_t unknown)
{
    size_t tags[2], plus[3], minus[3];
    singver_mesh_unknown(mesh, unknown, tags);
    nodes_of_tag(mesh, tags[0], plus);
    nodes_of_tag(mesh, tags[1], minus);
    point middle = {{0}};
    for (int k = 0; k < 3; k++) {
        if (plus[k] == minus[0] || plus[k] == minus[1] || plus[k] == minus[2]) {
            point end;
            singver_mesh_node(mesh, plus[k], end.x);
            for (int axis = 0; axis < 3; axis++) {
                middle.x[axis] += end.x[axis] / 2;
            }
        }
    }
    return middle;
}

/* The first RINGS different unknowns that the suspects name. */
static size_t suspected_unknowns(const singver_measures *level, size_t unknowns[RINGS])
{
    size_t count = 0;
    for (size_t k = 0; k < 2 * level->suspect_count && count < RINGS; k++) {
        const singver_suspect *suspect = &level->suspects[k / 2];
        const size_t unknown = k % 2 == 0 ? suspect->row : suspect->column;
        bool is_new = unknown > 0;
        for (size_t earlier = 0; earlier < count; earlier++) {
            is_new &= unknowns[earlier] != unknown;
        }
        if (is_new) {
            unknowns[count++] = unknown;
        }
    }
    return count;
}

/* A label is left out where it would cover a worse suspect's. */
static void put_rings(const panel *self)
{
    size_t unknowns[RINGS];
    point pixels[RINGS];
    const size_t count = suspected_unknowns(self->level, unknowns);
    for (size_t k = 0; k < count; k++) {
        pixels[k] = pixel_of(self, edge_midpoint(self->mesh, unknowns[k]));
        const double x = pixels[k].x[0], y = pixels[k].x[1];
        put(self->out,
            "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"8\" fill=\"none\" stroke=\"#0050a0\" "
            "stroke-width=\"2\"><title>unknown %zu</title></circle>\n",
            x, y, unknowns[k]);
        int crowd = 0;
        for (size_t worse = 0; worse < k; worse++) {
            crowd += fabs(pixels[worse].x[0] - x) < 40 && fabs(pixels[worse].x[1] - y) < 16;
        }
        if (crowd < 2) {
            put(self->out,
                "<text x=\"%.1f\" y=\"%.1f\" fill=\"#0050a0\" font-weight=\"bold\" stroke=\"#fff\" "
                "stroke-width=\"3\" paint-order=\"stroke\">%zu</text>\n",
                x, crowd == 0 ? y - 13 : y + 23, unknowns[k]);
        }
    }
}

/* ---- The key ---- */

static void put_axes(const panel *self)
{
    const double x = 44, y = self->height + AXES_HEIGHT / 2.0 - 8;
    for (int axis = 0; axis < 3; axis++) {
        point along = {{0}};
        along.x[axis] = 1;
        const point seen = view_project(&self->from, along);
        if (hypot(seen.x[0], seen.x[1]) > 0.2) {
            put(self->out,
                "<path d=\"M%.1f,%.1f l%.1f,%.1f\" stroke=\"#333\"/>"
                "<text x=\"%.1f\" y=\"%.1f\" font-style=\"italic\">%c</text>\n",
                x, y, 20 * seen.x[0], -20 * seen.x[1], x + 29 * seen.x[0], y + 4 - 29 * seen.x[1],
                "xyz"[axis]);
        }
    }
}

static void put_scale(FILE *out, double largest)
{
    enum { STEP = 34, LENGTH = STEP * COUNT(shades), LEFT = (WIDTH - LENGTH) / 2 };
    put(out,
        "<svg viewBox=\"0 0 %d 38\" role=\"img\" aria-label=\"The scale of colours, from 0 to "
        "%.1e\" font-size=\"13\" text-anchor=\"middle\">\n",
        WIDTH, largest);
    for (size_t shade = 0; shade < COUNT(shades); shade++) {
        put(out, "<rect x=\"%zu\" y=\"2\" width=\"%d\" height=\"14\" stroke=\"#999\"",
            LEFT + shade * STEP, STEP);
        put_fill(out, shade);
        put(out, "/>\n");
    }
    put(out, "<text x=\"%d\" y=\"32\">0</text>\n", LEFT);
    for (int half = 1; half <= 2; half++) {
        put(out, "<text x=\"%d\" y=\"32\">%.1e</text>\n", LEFT + half * LENGTH / 2,
            half * largest / 2);
    }
    put(out, "</svg>\n");
}

static void put_key(FILE *out, const singver_measures *level, double largest, const char *meaning)
{
    if (largest > 0) {
        put_scale(out, largest);
    }
    put(out, "<dl>\n");
    markup_term(out, "colour", meaning);
    if (level->suspect_count > 0) {
        markup_term(out, "rings",
                    "The edges of the worst suspects, with the numbers of their unknowns, even "
                    "where the surface hides them.");
    }
    put(out, "</dl>\n");
}

/* ---- The whole ---- */

static double largest_error(const singver_measures *level)
{
    double largest = 0;
    for (size_t i = 0; i < level->triangle_count; i++) {
        if (isfinite(level->triangle_error[i])) {
            largest = fmax(largest, level->triangle_error[i]);
        }
    }
    return largest;
}

static void put_view(panel *self, const char *caption)
{
    fit(self);
    put(self->out,
        "<figure class=\"view\">\n<svg viewBox=\"0 0 %d %.0f\" role=\"img\" "
        "aria-label=\"The mesh, coloured by error\" font-size=\"13\" text-anchor=\"middle\">\n",
        WIDTH, self->height + AXES_HEIGHT);
    put_triangles(self);
    put_rings(self);
    put_axes(self);
    put(self->out, "<text x=\"%d\" y=\"%.0f\" fill=\"#50555d\">%s</text>\n</svg>\n</figure>\n",
        WIDTH / 2, self->height + AXES_HEIGHT / 2.0 - 4, caption);
}

void surface_draw(FILE *out, const singver_mesh *mesh, const singver_measures *level,
                  colouring colours)
{
    panel self = {out, mesh, level, colours.is_blank ? 0 : largest_error(level),
                  .from = view_of(mesh)};
    put(out, "<div class=\"pair\">\n");
    put_view(&self, self.from.is_flat ? "face on" : "from one side");
    if (!self.from.is_flat) {
        self.from = view_from_behind(self.from);
        put_view(&self, "from the opposite side");
    }
    put(out, "</div>\n");
    put_key(out, level, self.largest, colours.meaning);
}
