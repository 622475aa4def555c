/* The example assembler's mesh reader and its numbering of the unknowns. */
#include "rwg.h"

#include <errno.h>
#include <math.h>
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

static void find_section(FILE *file, const char *name)
{
    char word[64];
    do {
        if (fscanf(file, "%63s", word) != 1) {
            stop(name, "the mesh has no such section");
        }
    } while (strcmp(word, name) != 0);
}

static double next_number(FILE *file)
{
    char word[64], *end = NULL;
    if (fscanf(file, "%63s", word) != 1) {
        stop("the mesh", "cut off");
    }
    const double number = strtod(word, &end);
    if (*end != '\0' || !(fabs(number) < 1e15)) {
        stop(word, "expected a number in the mesh");
    }
    return number;
}

static long next_integer(FILE *file)
{
    return lround(next_number(file));
}

static void read_corners(FILE *file, const node *nodes, size_t node_count, triangle *t)
{
    for (int i = 0; i < 3; i++) {
        const node wanted = {.tag = next_integer(file)};
        const node *const found = bsearch(&wanted, nodes, node_count, sizeof wanted, by_tag);
        if (found == NULL) {
            stop("the mesh", "a triangle uses a node that is not listed");
        }
        t->node[i] = (size_t)(found - nodes);
        t->origin = nodes[t->node[0]].position;
        t->corner[i] = minus(found->position, t->origin);
    }
    for (int p = 0; p < POINTS; p++) {
        const vector along_first_side = plus_times(t->corner[0], rule[p].s, t->corner[1]);
        t->point[p] = plus_times(along_first_side, rule[p].t, t->corner[2]);
    }
}

surface read_mesh(const char *path)
{
    FILE *const file = fopen(path, "r");
    if (file == NULL) {
        stop(path, strerror(errno));
    }
    find_section(file, "$MeshFormat");
    const long version = next_integer(file), is_binary = next_integer(file);
    if (version != 2 || is_binary) {
        stop(path, "this example reads only Gmsh 2.2 ASCII");
    }

    find_section(file, "$Nodes");
    const size_t node_count = (size_t)next_integer(file);
    node *const nodes = allocate(node_count, sizeof *nodes);
    for (node *n = nodes; n < nodes + node_count; n++) {
        n->tag = next_integer(file);
        n->position.x = next_number(file);
        n->position.y = next_number(file);
        n->position.z = next_number(file);
    }
    qsort(nodes, node_count, sizeof *nodes, by_tag);

    find_section(file, "$Elements");
    const size_t element_count = (size_t)next_integer(file);
    surface mesh = {.triangles = allocate(element_count, sizeof(triangle))};
    for (size_t e = 0; e < element_count; e++) {
        const long tag = next_integer(file), type = next_integer(file);
        for (long labels = next_integer(file); labels > 0; labels--) {
            (void)next_integer(file);
        }
        if (type == 2) {
            triangle *const t = &mesh.triangles[mesh.triangle_count++];
            t->tag = tag;
            read_corners(file, nodes, node_count, t);
        } else if (fscanf(file, "%*[^\n]") == EOF) {
            stop(path, "cut off");
        }
    }
    free(nodes);
    (void)fclose(file);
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
    t->half[t->half_count++] = (half_function){unknown, i, sign * sqrt(dot(edge, edge))};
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
