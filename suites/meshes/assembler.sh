#!/bin/sh
# The example assembler's options and meshes.  Its planted bugs are tried in suites/commands.
# shellcheck disable=SC2086
. "${srcdir:-.}/suites/meshes/checks.sh"
RWG=$build_root/examples/rwg
export RWG

# passes PROBLEM [OPTION...]
passes() {
    problem=$1
    shift
    gives 0 '"verdict": "pass"' "$build_root/singver" verify $problem --format json "$@" \
        --run "\"\$RWG\" $problem {mesh} {dir}"
}
unequal="--alpha=-i --beta=0.5+2i"

check "it passes with unequal constants" passes "$unequal"
check "it passes on a folded mesh, with another Green's function" \
    passes "$unequal --degree 2 --radius-squared 4" --mesh "$here/data/roof-4-binary.msh"
check "it passes at a junction, where its pairs differ from singver's" \
    passes "$unequal" --mesh "$here/data/fins.msh" --refinements 3

reads_binary() {
    "$RWG" "$here/data/roof-2.msh" ascii && "$RWG" "$here/data/roof-2-binary.msh" binary &&
        cmp ascii/basis.txt binary/basis.txt && [ "$(wc -l <binary/basis.txt)" -eq 18 ]
}
check "it reads binary meshes" reads_binary
check "it refuses a format that it does not read" gives 2 "only Gmsh 2.2" \
    "$RWG" "$here/data/roof-4.msh" out
check "it refuses an unknown bug" gives 2 "the bugs are" "$RWG" --bug=other mesh.msh out
finish
