@* Six scatterers.
What a fault does to the answer depends on the body. A closed body has loops, and a strip has none
but resonates; two strips show the far entries; a fold, a graded mesh and slivers are hard on a
sound rule, and so invite a false alarm. The MFIE and the CFIE need an inside, so each surface has a
closed form too. All have between 40 and 90 unknowns.

@(scatterers.h@>=
#ifndef SINGVER_SCATTERERS_H
#define SINGVER_SCATTERERS_H
#include "linalg/random.h"
#include "surface/mesh.h"
typedef enum {@/
    CLOSED_BODY, FOLD, RESONANT_STRIP, TWO_BODIES, GRADED_MESH, SLIVERS, SCATTERERS@/
} scatterer;
singver_mesh *scatterer_mesh(job *work, scatterer which, bool is_closed, gsl_rng *dice);
double scatterer_wavenumber(const singver_mesh *mesh, scatterer which, double kh);
#endif

@ Each begins as a grid of cells along the $x$ axis. An open one lies in the plane. A closed one is
rolled up, and each of its ends is drawn together into a point.

@c
#include "benchmark/scatterers.h"
#include <gsl/gsl_math.h>
#include <gsl/gsl_randist.h>
@;
typedef struct {
    uint32_t length, width; /* in cells */
    bool is_closed;
} cell_grid;
@#
static uint32_t count_nodes(cell_grid cells)
{
    return cells.is_closed ? (cells.length - 1) * cells.width + 2
                           : (cells.length + 1) * (cells.width + 1);
}
@#
static uint32_t node_at(cell_grid cells, uint32_t i, uint32_t j)
{
    if (!cells.is_closed) {
        return i * (cells.width + 1) + j;
    }
    return i == 0 ? 0 : i == cells.length ? count_nodes(cells) - 1
                                          : 1 + (i - 1) * cells.width + (j < cells.width ? j : 0);
}

@ The cells are about square, and every node is shaken by up to a tenth of one, lest errors cancel
by symmetry.

@c
static vector3 grid_point(cell_grid cells, uint32_t i, uint32_t j, gsl_rng *dice)
{
    const double x = i + gsl_ran_flat(dice, -0.1, 0.1), y = j + gsl_ran_flat(dice, -0.1, 0.1);
    const double radius = cells.width / (2 * M_PI) * sqrt(fabs(sin(M_PI * i / cells.length)));
    const double angle = 2 * M_PI * y / cells.width;
    return cells.is_closed ? @[(vector3){{x, radius * cos(angle), radius * sin(angle)}}@]
                           : @[(vector3){{x, y, 0}}@];
}

@ Then the grid is bent or squeezed. An open fold has an angle of $60^\circ$, and a closed one is
flattened to a sharp rim. The graded cells grow sixfold from end to end, and the slivers are eight
times as long as they are wide.

@c
static vector3 shaped(vector3 point, scatterer which, cell_grid cells)
{
    const double x = point.x[0], y = point.x[1], z = point.x[2], middle = cells.length / 2.0;
    const double beyond = fmax(0, x - middle), growth = pow(6, x / cells.length);
    switch (which) {
    case FOLD: return cells.is_closed ? @[(vector3){{x, y, 0.4 * z}}@]
                                      : @[(vector3){{x - 1.5 * beyond, y, sqrt(0.75) * beyond}}@];
    case GRADED_MESH: return times(growth, @[(vector3){{cells.length / log(6), y, z}}@]);
    case SLIVERS: return @[(vector3){{x, y / 8, z / 8}}@];
    default: return point;
    }
}

@ Two bodies are one body twice, side by side and two of its lengths apart. At resonance that is a
wavelength. A triangle at a closed end has collapsed, and is left out.

@c
singver_mesh *scatterer_mesh(job *work, scatterer which, bool is_closed, gsl_rng *dice)
{
    static const cell_grid open[] = {{5, 6, true}, {6, 4, false}, {24, 1, false}, {12, 1, false},
                                {8, 3, false}, {6, 4, false}};
    static const cell_grid closed[] = {{5, 6, true}, {5, 6, true}, {9, 3, true}, {5, 3, true},
                                  {7, 4, true}, {5, 6, true}};
    const cell_grid cells = is_closed ? closed[which] : open[which];
    const uint32_t copies = which == TWO_BODIES ? 2 : 1, nodes = count_nodes(cells);
    singver_mesh *mesh = mesh_allocate(work, (size_t)copies * nodes,
        (size_t)copies * 2 * cells.width * (cells.length - cells.is_closed));
    uint32_t *corner = mesh->corners;
    for (uint32_t copy = 0; copy < copies; copy++) {
        for (uint32_t i = 0; i <= cells.length; i++) {
            for (uint32_t j = 0; j <= cells.width; j++) {
                @<Place the node, and cut the cell beyond it in two@>@;
            }
        }
    }
    mesh_number_unknowns(work, mesh);
    mesh->has_basis_table = true;
    return mesh;
}

@ A node that the grid has several times keeps its last place.

@<Place the node, and cut the cell beyond it in two@>=
vector3 *node = &mesh->nodes[copy * nodes + node_at(cells, i, j)];
*node = shaped(grid_point(cells, i, j, dice), which, cells);
node->x[1] += 2.0 * copy * cells.length;
for (uint32_t half = 0; half < 2 && i < cells.length && j < cells.width; half++) {
    const uint32_t corners[] = {node_at(cells, i, j), node_at(cells, i + 1 - half, j + half),
                                node_at(cells, i + 1, j + 1)};
    for (size_t c = 0; c < 3 && corners[0] != corners[1] && corners[1] != corners[2]; c++) {
        *corner++ = copy * nodes + corners[c];
    }
}

@ A strip resonates when it is a little less than half a wavelength long. For the other surfaces the
caller gives $kh$, where $h$ is the longest side.

@d RESONANT_WAVES 0.47

@c
double scatterer_wavenumber(const singver_mesh *mesh, scatterer which, double kh)
{
    vector3 centre, extent;
    mesh_bounds(mesh, &centre, &extent);
    double longest = 0;
    for (size_t side = 0; side < 3 * mesh->count.triangles; side++) {
        longest = fmax(longest, side_length(mesh, side));
    }
    const bool resonates = which == RESONANT_STRIP || which == TWO_BODIES;
    return resonates ? 2 * M_PI * RESONANT_WAVES / extent.x[0] : kh / longest;
}
