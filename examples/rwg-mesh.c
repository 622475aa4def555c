/* The example assembler's mesh reader and its numbering of the unknowns. */
#include "rwg.h"

#include <errno.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* ---- The mesh ---- */

typedef struct {
    long tag;
    vector position;
} node;

static int by_tag(const void *a, const void *b)
{
    const node *const first = a, *const second = b;
    return (first->tag > second->tag) - (first->tag < second->tag);
}

typedef struct {
    const char *path;
    FILE *stream;
    bool is_binary;
} mesh_file;

static void find_section(const mesh_file *file, const char *name)
{
    char word[64];
    do {
        if (fscanf(file->stream, "%63s", word) != 1) {
            stop(file->path, "expected the sections $MeshFormat, $Nodes and $Elements");
        }
    } while (strcmp(word, name) != 0);
}

static double next_word(const mesh_file *file)
{
    char word[64], *end = NULL;
    if (fscanf(file->stream, "%63s", word) != 1) {
        stop(file->path, "cut off");
    }
    const double number = strtod(word, &end);
    if (*end != '\0' || !(fabs(number) < 1e15)) {
        stop(file->path, "a word stands where a number should");
    }
    return number;
}

static void next_bytes(const mesh_file *file, void *value, size_t size)
{
    if (fread(value, size, 1, file->stream) != 1) {
        stop(file->path, "cut off");
    }
}

static double next_coordinate(const mesh_file *file)
{
    double value = 0;
    if (!file->is_binary) {
        return next_word(file);
    }
    next_bytes(file, &value, sizeof value);
    return value;
}

static long next_integer(const mesh_file *file)
{
    int32_t value = 0;
    if (!file->is_binary) {
        return lround(next_word(file));
    }
    next_bytes(file, &value, sizeof value);
    return value;
}

/* The number that ends a section's heading is text even in a binary file. */
static size_t end_of_heading(const mesh_file *file)
{
    const long number = lround(next_word(file));
    (void)fgetc(file->stream);
    return (size_t)number;
}

static void read_corners(const mesh_file *file, const node *nodes, size_t node_count, triangle *t)
{
    for (int i = 0; i < 3; i++) {
        const node wanted = {.tag = next_integer(file)};
        const node *const found = bsearch(&wanted, nodes, node_count, sizeof wanted, by_tag);
        if (found == NULL) {
            stop(file->path, "a triangle uses a node that is not listed");
        }
        t->node[i] = (size_t)(found - nodes);
        if (i == 0) {
            t->origin = found->position;
        }
        t->corner[i] = minus(found->position, t->origin);
    }
    for (int p = 0; p < POINTS; p++) {
        t->point[p] = point_in(t, rule[p].s, rule[p].t);
    }
}

static surface read_elements(const mesh_file *file, const node *nodes, size_t node_count)
{
    enum { LINE = 1, TRIANGLE = 2, POINT = 15 };
    const size_t count = end_of_heading(file);
    surface mesh = {.triangles = allocate(count, sizeof(triangle))};
    long type = 0, labels = 0, run = 0; /* in binary, a run of elements shares one header */
    for (size_t e = 0; e < count; e++, run--) {
        if (file->is_binary && run == 0) {
            type = next_integer(file);
            run = next_integer(file);
            labels = next_integer(file);
        }
        const long tag = next_integer(file);
        if (!file->is_binary) {
            type = next_integer(file);
            labels = next_integer(file);
        }
        if (type != LINE && type != TRIANGLE && type != POINT) {
            stop(file->path, "this example takes only flat triangles, lines and points");
        }
        for (long unused = labels + (type == POINT) + 2L * (type == LINE); unused > 0; unused--) {
            (void)next_integer(file);
        }
        if (type == TRIANGLE) {
            mesh.triangles[mesh.triangle_count].tag = tag;
            read_corners(file, nodes, node_count, &mesh.triangles[mesh.triangle_count++]);
        }
    }
    return mesh;
}

surface read_mesh(const char *path)
{
    mesh_file file = {path, fopen(path, "rb"), false};
    if (file.stream == NULL) {
        stop(path, strerror(errno));
    }
    find_section(&file, "$MeshFormat");
    const long version = next_integer(&file);
    file.is_binary = next_integer(&file) == 1;
    if (version != 2 || end_of_heading(&file) != 8 ||
        (file.is_binary && next_integer(&file) != 1)) {
        stop(path, "this example reads only Gmsh 2.2; save the mesh with -format msh2");
    }

    find_section(&file, "$Nodes");
    const size_t node_count = end_of_heading(&file);
    node *const nodes = allocate(node_count, sizeof *nodes);
    for (node *n = nodes; n < nodes + node_count; n++) {
        n->tag = next_integer(&file);
        n->position.x = next_coordinate(&file);
        n->position.y = next_coordinate(&file);
        n->position.z = next_coordinate(&file);
    }
    qsort(nodes, node_count, sizeof *nodes, by_tag);

    find_section(&file, "$Elements");
    const surface mesh = read_elements(&file, nodes, node_count);
    free(nodes);
    (void)fclose(file.stream);
    return mesh;
}

/* ---- The unknowns: shared edges, in the order of their node numbers ---- */

typedef struct {
    size_t low, high; /* nodes */
    triangle *owner;
    int free_corner;
} side;

static int by_nodes(const void *a, const void *b)
{
    const side *const first = a, *const second = b;
    if (first->low != second->low) {
        return first->low < second->low ? -1 : 1;
    }
    if (first->high != second->high) {
        return first->high < second->high ? -1 : 1;
    }
    return (first->owner > second->owner) - (first->owner < second->owner);
}

static long attach_half(const side *s, size_t unknown, double sign)
{
    triangle *const t = s->owner;
    const int i = s->free_corner;
    const vector edge = minus(t->corner[(i + 1) % 3], t->corner[(i + 2) % 3]);
    t->half[t->half_count++] = (half_function){unknown, i, sign * norm(edge)};
    return t->tag;
}

void number_unknowns(surface *mesh)
{
    const size_t side_count = 3 * mesh->triangle_count;
    side *const sides = allocate(side_count, sizeof *sides);
    for (size_t s = 0; s < side_count; s++) {
        triangle *const t = &mesh->triangles[s / 3];
        const size_t a = t->node[(s + 1) % 3], b = t->node[(s + 2) % 3];
        sides[s] = (side){a < b ? a : b, a < b ? b : a, t, (int)(s % 3)};
    }
    qsort(sides, side_count, sizeof *sides, by_nodes);

    mesh->plus_minus = allocate(side_count, sizeof *mesh->plus_minus);
    for (size_t s = 1; s < side_count; s++) {
        if (sides[s].low == sides[s - 1].low && sides[s].high == sides[s - 1].high) {
            const size_t unknown = mesh->unknown_count++;
            mesh->plus_minus[unknown][0] = attach_half(&sides[s], unknown, +1);
            mesh->plus_minus[unknown][1] = attach_half(&sides[s - 1], unknown, -1);
        }
    }
    free(sides);
}
