/* Basis tables for a strip of four triangles. */
#include "input.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    static const double nodes[] = {0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 1, 0, 2, 0, 0, 2, 1, 0};
    static const size_t triangles[] = {1, 2, 3, 2, 3, 4, 3, 4, 5, 4, 5, 6};
    singver_mesh *mesh = NULL;
    if (singver_mesh_new(&mesh, nodes, 6, triangles, 4, NULL, NULL) != SINGVER_OK) {
        abort();
    }
    const char *path = input_path(bytes, size);
    singver_error error = {{0}};
    const singver_status status = singver_mesh_read_basis(mesh, path, &error);
    check_outcome(status, status == SINGVER_OK ? mesh : NULL, &error, path);
    if (singver_mesh_count(mesh).unknowns != 3) {
        abort();
    }
    singver_mesh_free(mesh);
    return 0;
}
