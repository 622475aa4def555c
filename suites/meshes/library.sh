#!/bin/sh
# Builds the example programs against the shared library and runs them.
# Usage: library.sh                                 the library in the build tree
#        library.sh BINDIR PKGCONFIGDIR EXAMPLES    the installed one, through pkg-config alone
# shellcheck disable=SC2086
. "${srcdir:-.}/suites/meshes/checks.sh"
: "${CC:=cc}" "${CXX:=c++}" "${FC:=gfortran}" "${PKG_CONFIG:=pkg-config}" "${SANITIZERS:=}"

if [ $# -eq 3 ]; then
    export PKG_CONFIG_PATH="$2"
    examples=$3
    unset LD_LIBRARY_PATH
    check "the example assembler builds alone" $CC "$examples"/rwg*.c -lm -o rwg
    check "the installed command passes it" gives 0 '"verdict": "pass"' \
        "$1/singver" verify --alpha 1 --beta 1 --format json --run './rwg {mesh} {dir}'
    flags=$($PKG_CONFIG --cflags --libs singver)
    library=$($PKG_CONFIG --variable=libdir singver)/libsingver.so
    header=$($PKG_CONFIG --variable=includedir singver)/singver.h
    module=${header%.h}.f90
else
    library=$build_root/.libs/libsingver.so
    header=$source_root/src/singver.h
    module=$examples/singver.f90
    flags="-I$source_root/src -L$build_root/.libs -Wl,-rpath,$build_root/.libs -lsingver"
fi
strictly="-Wall -Wextra -pedantic -Werror $SANITIZERS"

# The functions that the header declares, which are the names followed by a parenthesis.
$CC -E -P "$header" >header.i
grep -o 'singver_[a-z_]*(' header.i | tr -d '(' | sort -u >declared

exports_the_header() {
    nm -D --defined-only "$library" | awk '{ print $NF }' | sort | diff declared - && [ -s declared ]
}
check "the library exports the header's singver_ functions and nothing else" exports_the_header

# verifies LANGUAGE PROGRAM
verifies() {
    check "$1 passes a sound solver" gives 0 "verdict: pass" "$2"
    check "$1 names a wrong entry" gives 1 "suspect: row 2, column 64" "$2" --bug
}

check "C builds" $CC -std=c99 $strictly "$examples/verify.c" $flags -o verify-c
verifies C ./verify-c

if have "${CXX%% *}" g++; then
    check "C++ builds" $CXX -std=c++11 $strictly "$examples/verify.cpp" $flags -o verify-cpp
    verifies C++ ./verify-cpp
fi

has_every_function() {
    grep -v '^ *!' "$module" | sed '/abstract interface/,/end interface/d; /^contains/,$d' |
        grep -o 'singver_[a-z_]*(' | tr -d '(' | sort | diff declared -
}

has_every_constant() {
    constants=$(grep -o 'SINGVER_[A-Z_]*' header.i | sort -u)
    {
        printf '#include <singver.h>\n#include <stdio.h>\nint main(void) {\n'
        printf 'printf("%%d\\n", %s);\n' $constants
        echo '}'
    } >constants.c
    { echo 'use singver' && printf "print '(i0)', %s\n" $constants && echo end; } >constants.f90
    $CC $SANITIZERS constants.c $flags -o in-c && $FC constants.f90 -o in-fortran &&
        ./in-c >c.out && ./in-fortran | diff c.out -
}

has_the_same_layout() {
    $FC -fc-prototypes -fsyntax-only "$module" | awk -f "$here/layout.awk" >layout.c &&
        $CC -std=c11 -Wmissing-field-initializers -Werror -I"${header%/*}" -c layout.c &&
        [ "$(grep -c '^typedef struct {' "$header")" -eq "$(grep -c '^struct f_' layout.c)" ]
}

if have "$FC" gfortran; then
    fortran="$FC -std=f2018 $strictly -Wno-compare-reals"
    check "the Fortran module builds" $fortran -c "$module" -o singver.o
    check "it has every function" has_every_function
    check "it has every constant" has_every_constant
    check "its types are laid out as the header's" has_the_same_layout
    check "a caller of every function builds" $fortran "$here/bindings.f90" singver.o $flags -o calls
    check "every call gives the right result" gives 0 "all calls agree" ./calls
    check "Fortran builds" $fortran "$examples/verify.f90" singver.o $flags -o verify-fortran
    verifies Fortran ./verify-fortran
fi
finish
