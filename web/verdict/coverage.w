@* What the entries cannot show.
A pass must not rest on a test that was empty. These findings are doubts about the problem that the
user has posed, and say nothing against the solver's arithmetic.

@(coverage.h@>=
#ifndef SINGVER_COVERAGE_H
#define SINGVER_COVERAGE_H
#include "verdict/diagnosis.h"
findings judge_junctions(job *work, const singver_mesh *mesh, size_t level);
findings judge_coverage(job *work, const ladder *all, const error_map *maps);
#endif

@ If $R$ is far
larger than the mesh, the divergence term cancels to nothing and rounding swamps all. If one term is
far smaller than the other, nothing that it does can be seen. And the entries of unknowns that do
not exist are never wrong.
@^junction@>

@c
#include "verdict/coverage.h"
#include "surface/likeness.h"
@;
findings judge_coverage(job *work, const ladder *all, const error_map *maps)
{
    const comparison *both = maps[all->count - 1].both;
    const manufactured_problem *made = &both->posed.made;
    const scalar constants[] = {made->constants.alpha, made->constants.beta};
    const double floor = both->adjusted.floor, gap = work->limit->gap;
    findings found = {0};
    for (size_t k = all->count; k-- > 0 && found.count == 0;) {
        found = judge_junctions(work, maps[k].both->posed.mesh, k);
    }
    if (gap * floor > work->limit->large) {
        NOTE(&found, SWAMPED, SINGVER_DOUBT, all->count - 1, floor);
    }
    for (size_t t = 0; t < 2 && gap * floor <= work->limit->large; t++) {
        if (constants[t] != 0 && both->terms[t] < gap * floor) {
            NOTE(&found, t == 0 ? LOST_ALPHA : LOST_BETA, SINGVER_DOUBT, all->count - 1, floor);
        }
    }
    return found;
}

@ The edge is named by its midpoint and by two of its triangles.

@c
findings judge_junctions(job *work, const singver_mesh *mesh, size_t level)
{
    const open_junctions open = find_open_junctions(work, mesh);
    findings found = {0};
    if (open.count > 0) {
        const vector3 x = side_midpoint(mesh, open.sides[0]);
        NOTE(&found, OPEN_JUNCTION, mesh->allows_open_junctions ? SINGVER_REMARK : SINGVER_DOUBT,
             level, x.x[0], x.x[1], x.x[2], (double)triangle_tag(mesh, open.sides[0] / 3),
             (double)triangle_tag(mesh, open.sides[1] / 3), (double)open.triangles,
             (double)open.count);
    }
    return found;
}
