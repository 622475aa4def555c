#include "cli/levels.h"

#include "cli/folder.h"
#include "report/fatal.h"
#include "report/progress.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    char *path[ROLE_COUNT]; /* NULL where the folder has none */
} level_files;

static level_files find_files(const char *folder, level_needs needs)
{
    level_files files = {0};
    for (file_role role = 0; role < ROLE_COUNT; role++) {
        if (role == ROLE_MATRIX || needs != (role < ROLE_MESH ? NEEDS_MESH_ALONE : NEEDS_VECTORS)) {
            files.path[role] = folder_find(folder, role, NULL);
        }
    }
    if (files.path[ROLE_MATRIX] == NULL) {
        fatal("%s holds no matrix; name a folder for each mesh, with the matrix in it as A.npy, "
              "A.mtx, A.mat or A.txt",
              folder);
    }
    if (needs != NEEDS_VECTORS && files.path[ROLE_MESH] == NULL) {
        fatal("%s has no mesh.msh, which %s; save the solver's triangles there", folder,
              needs == NEEDS_MESH ? "--alpha and --beta need" : "--wavenumber needs");
    }
    for (file_role role = ROLE_RHS; role <= ROLE_EXACT && needs == NEEDS_VECTORS; role++) {
        if (files.path[role] == NULL) {
            fatal("%s has no %s.* (.npy, .mtx, .mat or text); export it, or give --alpha and "
                  "--beta to have it manufactured from mesh.msh, or --wavenumber if the solver has "
                  "the true kernel",
                  folder, role_stem(role));
        }
    }
    return files;
}

/* A MATLAB file with several variables may still have one that is named for the role. */
static bool read_variable(singver_matrix **matrix, const char *path, file_role role)
{
    if (strcasecmp(strrchr(path, '.'), ".mat") != 0) {
        return false;
    }
    char *variable = printed("%s:%s", path, role_stem(role));
    const bool is_read = singver_matrix_read(matrix, variable, NULL) == SINGVER_OK;
    free(variable);
    return is_read;
}

static singver_matrix *read_matrix(const level_files *files, file_role role)
{
    const char *path = files->path[role];
    singver_matrix *matrix = NULL;
    singver_error error;
    if (path != NULL && singver_matrix_read(&matrix, path, &error) != SINGVER_OK &&
        !read_variable(&matrix, path, role)) {
        fatal("%s", error.message);
    }
    return matrix;
}

static singver_mesh *read_mesh(const level_files *files)
{
    singver_mesh *mesh = NULL;
    singver_error error;
    if (files->path[ROLE_MESH] != NULL) {
        require(singver_mesh_read(&mesh, files->path[ROLE_MESH], &error), &error);
    }
    if (files->path[ROLE_BASIS] != NULL) {
        require(singver_mesh_read_basis(mesh, files->path[ROLE_BASIS], &error), &error);
    }
    return mesh;
}

singver_level *levels_read(char *const *folders, size_t count, level_needs needs)
{
    /* A missing file is reported before any large one is read. */
    level_files *files = allocate(count, sizeof *files);
    for (size_t i = 0; i < count; i++) {
        files[i] = find_files(folders[i], needs);
    }
    singver_level *levels = allocate(count, sizeof *levels);
    for (size_t i = 0; i < count; i++) {
        progress_show(NULL, folders[i], "reading", NAN);
        levels[i].name = printed("%s", folders[i]);
        levels[i].mesh = read_mesh(&files[i]);
        levels[i].rhs = read_matrix(&files[i], ROLE_RHS);
        levels[i].exact = read_matrix(&files[i], ROLE_EXACT);
        levels[i].matrix = read_matrix(&files[i], ROLE_MATRIX);
        for (file_role role = 0; role < ROLE_COUNT; role++) {
            free(files[i].path[role]);
        }
    }
    progress_clear();
    free(files);
    return levels;
}

void levels_free(singver_level *levels, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        free((char *)levels[i].name);
        singver_matrix_free((singver_matrix *)levels[i].matrix);
        singver_matrix_free((singver_matrix *)levels[i].rhs);
        singver_matrix_free((singver_matrix *)levels[i].exact);
        singver_mesh_free((singver_mesh *)levels[i].mesh);
    }
    free(levels);
}
