/* Triangles are painted from the farthest to the nearest, so the near ones hide the rest. */
#include "report/surface.h"

#include "report/fatal.h"
#include "report/table.h"
#include "report/text.h"
#include "report/view.h"

#include <math.h>
#include <stdlib.h>

enum { WIDTH = 760, PANEL_HEIGHT = 360, MARGIN = 36, SCALE_HEIGHT = 64, RINGS = 8 };

/* From no error to the largest, in equal steps; darker is worse in grey too. */
static const unsigned char shades[][3] = {{244, 246, 249}, {255, 238, 185}, {254, 218, 140},
                                          {254, 192, 105}, {252, 162, 80},  {246, 128, 62},
                                          {234, 94, 52},   {214, 58, 48}};

typedef struct {
    FILE *out;
    const singver_mesh *mesh;
    const singver_measures *level;
    double largest; /* error; 0 if all of it is rounding */
    view from;
    double left, width;      /* of the panel */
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
    self->scale = fmin((self->width - 2 * MARGIN) / (most[0] - least[0]),
                       (PANEL_HEIGHT - 2.0 * MARGIN) / (most[1] - least[1]));
    for (int axis = 0; axis < 2; axis++) {
        self->middle[axis] = (least[axis] + most[axis]) / 2;
    }
}

static point pixel_of(const panel *self, point position)
{
    const point seen = view_project(&self->from, position);
    return (point){{self->left + self->width / 2 + self->scale * (seen.x[0] - self->middle[0]),
                    PANEL_HEIGHT / 2.0 - self->scale * (seen.x[1] - self->middle[1]), seen.x[2]}};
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

static void put_fill(FILE *out, size_t shade, double light)
{
    put(out, " fill=\"#");
    for (int channel = 0; channel < 3; channel++) {
        put(out, "%02x", (unsigned)lround(light * shades[shade][channel]));
    }
    put(out, "\"");
}

/* The lamp is above the left shoulder, so that faces at the same slant still differ. */
static double light_on(const panel *self, const point corners[3])
{
    const point normal = view_project(&self->from, triangle_normal(corners));
    const double lit = -0.5 * normal.x[0] + 0.5 * normal.x[1] + M_SQRT1_2 * normal.x[2];
    return self->from.is_flat ? 1 : 0.8 + 0.2 * (normal.x[2] < 0 ? -lit : lit);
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
    put_fill(self->out, shade_of(error, self->largest), light_on(self, corners));
    put(self->out, "><title>triangle %zu: %.1e</title></polygon>\n", tag, error);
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
    put(self->out,
        "<g stroke=\"#333\" stroke-opacity=\"0.5\" stroke-width=\"%.2f\" "
        "stroke-linejoin=\"round\">\n",
        fmin(0.6, 15 / sqrt((double)count)));
    for (size_t i = 0; i < count; i++) {
        put_triangle(self, layers[i].triangle);
    }
    put(self->out, "</g>\n");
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
    const double x = self->left + 36, y = PANEL_HEIGHT + 12;
    for (int axis = 0; axis < 3; axis++) {
        point along = {{0}};
        along.x[axis] = 1;
        const point seen = view_project(&self->from, along);
        if (hypot(seen.x[0], seen.x[1]) > 0.2) {
            put(self->out,
                "<path d=\"M%.1f,%.1f l%.1f,%.1f\" stroke=\"#333\"/>"
                "<text x=\"%.1f\" y=\"%.1f\" font-style=\"italic\">%c</text>\n",
                x, y, 22 * seen.x[0], -22 * seen.x[1], x + 31 * seen.x[0], y + 4 - 31 * seen.x[1],
                "xyz"[axis]);
        }
    }
}

static void put_scale(FILE *out, double largest)
{
    enum { STEP = 28, LENGTH = STEP * COUNT(shades) };
    enum { LEFT = WIDTH - MARGIN - LENGTH, TOP = PANEL_HEIGHT + 8 };
    for (size_t shade = 0; shade < COUNT(shades); shade++) {
        put(out, "<rect x=\"%zu\" y=\"%d\" width=\"%d\" height=\"14\" stroke=\"#999\"",
            LEFT + shade * STEP, TOP, STEP);
        put_fill(out, shade, 1);
        put(out, "/>\n");
    }
    put(out, "<text x=\"%d\" y=\"%d\">0</text>\n", LEFT, TOP + 32);
    for (int half = 1; half <= 2; half++) {
        put(out, "<text x=\"%d\" y=\"%d\">%.1e</text>\n", LEFT + half * LENGTH / 2, TOP + 32,
            half * largest / 2);
    }
}

static double largest_error(const singver_measures *level)
{
    double largest = 0;
    for (size_t i = 0; i < level->triangle_count; i++) {
        if (isfinite(level->triangle_error[i])) {
            largest = fmax(largest, level->triangle_error[i]);
        }
    }
    return level->is_rounding[SINGVER_ENTRY_ERROR] ? 0 : largest;
}

void surface_draw(FILE *out, const singver_mesh *mesh, const singver_measures *level)
{
    panel self = {out, mesh, level, largest_error(level), .from = view_of(mesh)};
    const int panels = self.from.is_flat ? 1 : 2;
    put(out,
        "<svg viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"The mesh, coloured by error\" "
        "font-size=\"13\" text-anchor=\"middle\">\n",
        WIDTH, PANEL_HEIGHT + SCALE_HEIGHT);
    for (int k = 0; k < panels; k++) {
        self.width = (double)WIDTH / panels;
        self.left = k * self.width;
        fit(&self);
        put_triangles(&self);
        put_rings(&self);
        put_axes(&self);
        self.from = view_from_behind(self.from);
    }
    if (self.largest > 0) {
        put_scale(out, self.largest);
    }
    put(out, "</svg>\n");
}
