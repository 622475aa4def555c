#!/bin/sh
# Debian has two threaded builds of OpenBLAS.  Each must give the same bytes on any number of
# threads.  They are unpacked and not installed, which would change the one that other programs get.
set -eu
root=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
download() { apt-get -qq -o APT::Sandbox::User=root download libopenblas0-openmp libopenblas0-pthread; }
download || { apt-get -qq update && download; }

for build in openmp pthread; do
    dpkg -x libopenblas0-"$build"_*.deb .
    LD_LIBRARY_PATH=$(echo "$PWD"/usr/lib/*/openblas-"$build")
    export LD_LIBRARY_PATH
    ldd "$root/singver" | grep -q "openblas-$build/libopenblas"
    "$root/suites/linalg/run"
    for threads in 1 3; do
        for catalogue in "--change=seams" "--wavenumber --change=row"; do
            # shellcheck disable=SC2086
            OMP_NUM_THREADS=$threads "$root/singver" mutate $catalogue --seed 8 --format json
        done >"$build-$threads.json"
        cmp openmp-1.json "$build-$threads.json"
    done
done
echo "both builds give the same bytes"
