/* Gmsh files that must be read. */
#include "support.h"

#include <stdint.h>
#include <string.h>

TestSuite(gmsh_read, .init = enter_scratch, .fini = leave_scratch);

static void expect_roof(const char *path, bool compare_tags)
{
    singver_mesh *const plain = read_mesh(sample_path("roof-2.msh").text);
    singver_mesh *const mesh = read_mesh(path);
    expect_same_triangles(plain, mesh, 1e-15, compare_tags); /* ASCII keeps 16 digits */
    singver_mesh_free(mesh);
    singver_mesh_free(plain);
}

Test(gmsh_read, passes_over_points_lines_and_unused_nodes)
{
    singver_mesh *const mesh = read_mesh(sample_path("roof-2.msh").text);
    const singver_mesh_counts count = singver_mesh_count(mesh);
    cr_expect_eq(count.nodes, 15);
    cr_expect_eq(count.triangles, 16);
    cr_expect_eq(count.interior_edges, 18);
    cr_expect_eq(count.boundary_edges, 12);
    size_t nodes[3];
    cr_expect_eq(singver_mesh_triangle(mesh, 1, nodes), 22); /* after 7 points and 14 lines */
    singver_mesh_free(mesh);
}

Test(gmsh_read, every_form_that_gmsh_saves_is_the_same_mesh)
{
    static const char *const names[] = {
        "roof-2-binary.msh", "roof-2-parametric.msh", "roof-2-parametric-binary.msh", "roof-4.msh",
        "roof-4-binary.msh", "roof-4-parametric.msh", "roof-4-parametric-binary.msh"};
    for (size_t k = 0; k < COUNT(names); k++) {
        expect_roof(sample_path(names[k]).text, true);
    }
}

Test(gmsh_read, a_triangle_in_two_physical_groups_counts_once)
{
    expect_roof(sample_path("roof-2-groups.msh").text, false);
}

Test(gmsh_read, partitions_make_one_surface)
{
    static const char *const names[] = {"roof-2-parts.msh", "roof-4-parts.msh"};
    for (size_t k = 0; k < COUNT(names); k++) {
        singver_mesh *const mesh = read_mesh(sample_path(names[k]).text);
        cr_expect_eq(singver_mesh_count(mesh).triangles, 16);
        cr_expect_eq(singver_mesh_count(mesh).interior_edges, 18);
        singver_mesh_free(mesh);
    }
}

typedef struct {
    char bytes[8192];
    size_t size;
    bool is_big_endian;
} file_image;

static void put_text(file_image *image, const char *text)
{
    memcpy(image->bytes + image->size, text, strlen(text));
    image->size += strlen(text);
}

static void put_bits(file_image *image, uint64_t bits, size_t width)
{
    for (size_t k = 0; k < width; k++) {
        image->bytes[image->size++] =
            (char)(bits >> 8 * (image->is_big_endian ? width - 1 - k : k));
    }
}

Test(gmsh_read, takes_any_line_ending_and_encoding)
{
    static const struct {
        const char *mark, *line_end;
        size_t width;
    } forms[] = {{"", "\r\n", 1},     {"", "\r", 1},           {"", " \t\n\n  ", 1},
                 {"\uFEFF", "\n", 1}, {"\xFF\xFE", "\r\n", 2}, {"", "\r\r\n", 1}};
    for (size_t k = 0; k < 2 * COUNT(forms); k++) {
        text_file plain = load_bytes(sample_path(k % 2 == 0 ? "roof-2.msh" : "roof-4.msh").text);
        file_image image = {0};
        put_text(&image, forms[k / 2].mark);
        for (const char *at = plain.bytes; at[1] != '\0'; at++) { /* the last line stays open */
            const char same[] = {*at, '\0'};
            for (const char *c = *at == '\n' ? forms[k / 2].line_end : same; *c != '\0'; c++) {
                put_bits(&image, (uint64_t)*c, forms[k / 2].width);
            }
        }
        save_bytes("saved.msh", image.bytes, image.size);
        expect_roof("saved.msh", true);
        text_free(&plain);
    }
}

/* ---- One square with unordered and gapped tags, in the forms that other programs write ---- */

static const uint64_t node_tags[] = {70, 3, 1000000, 12};
static const double positions[] = {0, 0, 0, 1, 0, 0, 1, 1, 0.25, 0, 1, 0};
static const uint64_t elements[] = {90, 70, 3, 1000000, 4, 70, 12, 1000000};

static void expect_square(const char *path)
{
    singver_mesh *square = NULL;
    cr_assert_eq(singver_mesh_new(&square, positions, 4, (const size_t[]){1, 2, 3, 1, 4, 3}, 2,
                                  (const size_t[]){90, 4}, NULL),
                 SINGVER_OK);
    singver_mesh *const mesh = read_mesh(path);
    expect_same_triangles(square, mesh, 0, true);
    singver_mesh_free(mesh);
    singver_mesh_free(square);
}

Test(gmsh_read, takes_what_other_writers_produce)
{
    static const char *const files[] = {
        /* version 2.0, no labels, elements first, and sections that mean nothing here */
        "$Comments\n$Nodes follow\n$EndComments\n$MeshFormat\n2 0 8\n$EndMeshFormat\n"
        "$Elements\n2\n90 2 0 70 3 1000000\n4 2 0 70 12 1000000\n$EndElements\n"
        "$Nodes\n4\n70 0 0 0\n3 1 0 0\n1000000 1 1 0.25\n12 0 1 0\n$EndNodes\n"
        "$NodeData\n1\n\"current\"\n$EndNodeData\n",
        /* Fortran's list-directed output, and a tetrahedron */
        " $MeshFormat\n 2.2000000000000002 0 8\n $EndMeshFormat\n $Nodes\n 4\n 70 0.D0 0. -0.\n"
        " 3 1.0D+00 0 0\n 1000000 1 1\n 2.5E-001\n 12 0 +1 0\n $EndNodes\n $Elements\n 3\n"
        " 90 2 4 1 1 1 -2 70 3 1000000\n 7 4 2 1 1 70 3 12 1000000\n"
        " 4 2 2 1 1 70 12 1000000\n $EndElements\n",
        /* version 4.1 without entities, its tags on one line, with an empty block */
        "$MeshFormat\n4.1 0 8\n$EndMeshFormat\n$Nodes\n2 4 3 1000000\n1 1 0 0\n2 1 0 4\n"
        "70 3 1000000 12\n0 0 0\n1 0 0\n1 1 0.25\n0 1 0\n$EndNodes\n"
        "$Elements\n1 2 4 90\n2 1 2 2\n90 70 3 1000000\n4 70 12 1000000\n$EndElements\n"};
    for (size_t k = 0; k < COUNT(files); k++) {
        save_text("square.msh", files[k]);
        expect_square("square.msh");
    }
}

static void put_numbers(file_image *image, const uint64_t *numbers, size_t count, size_t width)
{
    for (size_t k = 0; k < count; k++) {
        put_bits(image, numbers[k], width);
    }
}

static void put_position(file_image *image, size_t node)
{
    uint64_t bits[3];
    memcpy(bits, &positions[3 * node], sizeof bits);
    put_numbers(image, bits, 3, 8);
}

static void put_square_2(file_image *image)
{
    put_text(image, "$MeshFormat\n2.2 1 8\n");
    put_bits(image, 1, 4);
    put_text(image, "\n$EndMeshFormat\n$Nodes\n4\n");
    for (size_t node = 0; node < 4; node++) {
        put_bits(image, node_tags[node], 4);
        put_position(image, node);
    }
    put_text(image, "\n$EndNodes\n$Elements\n2\n");
    put_numbers(image, (const uint64_t[]){2, 2, 0}, 3, 4);
    put_numbers(image, elements, 8, 4);
}

static void put_square_4(file_image *image, size_t width)
{
    put_text(image, width == 8 ? "$MeshFormat\n4.1 1 8\n" : "$MeshFormat\n4.1 1 4\n");
    put_bits(image, 1, 4);
    put_text(image, "\n$EndMeshFormat\n$Nodes\n");
    put_numbers(image, (const uint64_t[]){1, 4, 3, 1000000}, 4, width);
    put_numbers(image, (const uint64_t[]){2, 1, 0}, 3, 4);
    put_bits(image, 4, width);
    put_numbers(image, node_tags, 4, width);
    for (size_t node = 0; node < 4; node++) {
        put_position(image, node);
    }
    put_text(image, "\n$EndNodes\n$Elements\n");
    put_numbers(image, (const uint64_t[]){1, 2, 4, 90}, 4, width);
    put_numbers(image, (const uint64_t[]){2, 1, 2}, 3, 4);
    put_bits(image, 2, width);
    put_numbers(image, elements, 8, width);
}

Test(gmsh_read, takes_binary_in_either_byte_order_and_word_size)
{
    for (size_t form = 0; form < 6; form++) {
        file_image image = {.is_big_endian = form % 2 == 1};
        if (form < 2) {
            put_square_2(&image);
        } else {
            put_square_4(&image, form < 4 ? 4 : 8);
        }
        put_text(&image, "\n$EndElements\n");
        save_bytes("square.msh", image.bytes, image.size);
        expect_square("square.msh");
    }
}

/* ---- Writing ---- */

static void expect_round_trip(singver_mesh *mesh)
{
    cr_assert_eq(singver_mesh_write(mesh, "out.msh", NULL), SINGVER_OK);
    singver_mesh *const again = read_mesh("out.msh");
    expect_same_triangles(mesh, again, 0, true);
    singver_mesh_free(again);
    singver_mesh_free(mesh);
}

Test(gmsh_read, what_is_written_reads_back_exactly)
{
    singver_mesh *plate = NULL;
    cr_assert_eq(singver_mesh_plate(&plate, 6, 37, NULL), SINGVER_OK);
    expect_round_trip(plate);
    expect_round_trip(read_mesh(sample_path("roof-4-binary.msh").text));
}

Test(gmsh_read, a_file_that_cannot_be_written_is_named)
{
    singver_mesh *const mesh = read_mesh(sample_path("roof-2.msh").text);
    singver_error error = {""};
    cr_expect_eq(singver_mesh_write(mesh, "absent/out.msh", &error), SINGVER_IO_FAILED);
    expect_words(&error, "absent/out.msh");
    singver_mesh_free(mesh);
}
