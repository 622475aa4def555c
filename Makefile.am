ACLOCAL_AMFLAGS = -I build-aux/m4
.DELETE_ON_ERROR:
# Its rule fails whenever a test does, which is just when it is wanted.
.PRECIOUS: test-suite.log

WARNINGS = -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes
AM_CPPFLAGS = -include config.h -I$(srcdir)/src -Isrc/tangled -I$(srcdir)/src/tangled \
    $(GSL_CFLAGS) $(LAPACKE_CFLAGS) $(MUPARSER_CFLAGS) $(HDF5_CFLAGS) $(LIBZIP_CFLAGS) \
    $(JANSSON_CFLAGS) $(CRITERION_CFLAGS)
AM_CFLAGS = -std=c17 $(WARNINGS) $(OPENMP_CFLAGS) -ffp-contract=fast -fno-math-errno \
    -fno-trapping-math

# The fragments add to these.
bin_PROGRAMS =
check_PROGRAMS =
EXTRA_PROGRAMS =
TESTS =
BUILT_SOURCES =
CLEANFILES =
MAINTAINERCLEANFILES =
dist_man_MANS =
EXTRA_DIST = README.md bootstrap .clang-format .clang-tidy build-aux/need \
    build-aux/layers.awk

# $(NEED) PROGRAM DEBIAN-PACKAGE stops a target that lacks its tool.
NEED = $(SHELL) $(srcdir)/build-aux/need

include src/fragment.am
include src/formats/fragment.am
include src/cli/fragment.am
include src/book/fragment.am
include web/fragment.am
include results/fragment.am
include plots/fragment.am
include docs/fragment.am
include examples/fragment.am
include suites/fragment.am
include build-aux/lint.am
