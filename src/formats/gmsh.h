/* Reading a Gmsh file: gmsh_scan.c yields its numbers, gmsh_read.c knows its sections, and
 * gmsh_build.c turns what they list into a mesh. */
#ifndef SINGVER_GMSH_H
#define SINGVER_GMSH_H

#include "text.h"

/* The same calls read ASCII and binary.  The first failure sticks: later calls do nothing and
 * return 0, so a caller need only check the status before it loops or acts. */
typedef struct {
    const char *start, *cursor, *end; /* a NUL follows the end */
    const char *record;               /* where the current record began; messages point here */
    bool is_record_open;
    bool is_binary, is_big_endian;
    size_t size_width; /* the bytes of a tag or a count in a binary file */
    singver_status status;
    singver_error *error;
} gmsh_scanner;

static inline bool scan_ok(const gmsh_scanner *in)
{
    return in->status == SINGVER_OK;
}

/* Refuses as bad input, with the line or the byte of the current record. */
void scan_refuse(gmsh_scanner *in, const char *format, ...) PRINTF_LIKE(2, 3);

/* `what` names the number for a message: "a node tag". */
double scan_double(gmsh_scanner *in, const char *what);
int scan_int(gmsh_scanner *in, const char *what);
size_t scan_size(gmsh_scanner *in, const char *what);
void scan_end_record(gmsh_scanner *in);

/* The headers that are text even in a binary file. */
double scan_text_double(gmsh_scanner *in, const char *what);
size_t scan_text_size(gmsh_scanner *in, const char *what);
void scan_end_line(gmsh_scanner *in);

/* Refuses a declared count that the rest of the file is too short to hold. */
void scan_check_count(gmsh_scanner *in, size_t count, const char *things);

/* Moves past the next "$Name" line and gives the name; false at the end of the file. */
bool scan_next_section(gmsh_scanner *in, text_excerpt *name);
void scan_end_section(gmsh_scanner *in, const char *name);
void scan_skip_section(gmsh_scanner *in, const char *name);

typedef struct {
    size_t tag;
    double position[3];
    const char *record;
} gmsh_node;

typedef struct {
    size_t tag, nodes[3];
    int group, surface; /* the physical and the elementary tag, in version 2 */
    const char *record;
} gmsh_triangle;

typedef struct {
    gmsh_node *nodes;
    size_t node_count, node_capacity;
    gmsh_triangle *triangles;
    size_t triangle_count, triangle_capacity;
} gmsh_contents;

/* To count a file's triangles takes far less time than to make a mesh of them. */
typedef struct {
    size_t most;
    const char *purpose; /* as in "the limit for --run" */
} triangle_limit;

/* Reorders and overwrites the contents. */
singver_status gmsh_build(singver_mesh **mesh, gmsh_contents *contents, triangle_limit limit,
                          gmsh_scanner *in);

/* singver_mesh_read, with a lower limit. */
singver_status gmsh_read(singver_mesh **mesh, const char *path, triangle_limit limit,
                         singver_error *error);

#endif
