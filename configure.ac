AC_PREREQ([2.71])
AC_INIT([singver], [1.0.0])
AC_CONFIG_SRCDIR([src/singver.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([build-aux/m4])
AM_INIT_AUTOMAKE([foreign subdir-objects tar-ustar -Wall -Wno-portability])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_USE_SYSTEM_EXTENSIONS
AC_SYS_LARGEFILE
AM_PROG_AR
AC_PROG_LN_S
# A static archive would expose the internal names.
LT_INIT([disable-static])
AC_OPENMP

dnl NEED(WHAT, DEBIAN-PACKAGE) notes a missing dependency; all of them are named at the end.
AC_DEFUN([NEED], [missing_things="$missing_things $1" missing_packages="$missing_packages $2"])

m4_ifndef([PKG_PROG_PKG_CONFIG],
          [m4_fatal([pkg-config is missing: install the Debian package pkg-config])])
PKG_PROG_PKG_CONFIG
AS_IF([test -z "$PKG_CONFIG"], [NEED([pkg-config], [pkg-config])])
PKG_CHECK_MODULES([GSL], [gsl >= 2.7], [], [NEED([GSL], [libgsl-dev])])
PKG_CHECK_MODULES([OPENBLAS], [openblas], [], [NEED([OpenBLAS], [libopenblas-openmp-dev])])
PKG_CHECK_MODULES([LAPACKE], [lapacke], [], [NEED([LAPACKE], [liblapacke-dev])])
PKG_CHECK_MODULES([MUPARSER], [muparser], [], [NEED([muparser], [libmuparser-dev])])
PKG_CHECK_MODULES([HDF5], [hdf5 >= 1.10], [], [NEED([HDF5], [libhdf5-dev])])
PKG_CHECK_MODULES([LIBZIP], [libzip], [], [NEED([libzip], [libzip-dev])])
PKG_CHECK_MODULES([JANSSON], [jansson], [], [NEED([Jansson], [libjansson-dev])])
PKG_CHECK_MODULES([ZLIB], [zlib], [], [NEED([zlib], [zlib1g-dev])])
# GSL's own CBLAS is slow, and whichever is linked first wins.
GSL_LIBS=`echo "$GSL_LIBS" | sed 's/-lgslcblas//'`

AC_CHECK_PROG([CTANGLE], [ctangle], [ctangle])
AS_IF([test -z "$CTANGLE" && test ! -f "$srcdir/src/tangled/linalg/dense.c"],
      [NEED([ctangle], [texlive-binaries])])

AS_IF([test -n "$missing_packages"],
      [AC_MSG_ERROR([missing:$missing_things
On Debian: apt-get install$missing_packages])])

# The rest serves one make target each, which names the package when it is needed.
# matio writes MATLAB files for the suites to read.
PKG_CHECK_MODULES([CRITERION], [criterion matio], [have_criterion=yes],
                  [have_criterion=no
                   AC_MSG_NOTICE([make check needs libcriterion-dev and libmatio-dev (Debian)])])
AM_CONDITIONAL([HAVE_CRITERION], [test "$have_criterion" = yes])
AC_CHECK_PROG([GNUPLOT], [gnuplot], [gnuplot])
AS_IF([test -z "$GNUPLOT"],
      [AC_MSG_NOTICE([figures and HTML reports need gnuplot (Debian: gnuplot-nox)])])

AC_MSG_CHECKING([whether inner loops can be chosen at run time])
AC_LINK_IFELSE(
    [AC_LANG_PROGRAM(
        [[#ifdef __clang__
          #error clang does not dispatch on these levels
          #endif
          __attribute__((target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default")))
          static int one(void) { return 1; }]],
        [[return one();]])],
    [AC_DEFINE([HAVE_TARGET_CLONES], [1], [Functions can be compiled for several processors.])
     AC_MSG_RESULT([yes])],
    [AC_MSG_RESULT([no])])

AC_SEARCH_LIBS([_ZGVdN4vv_atan2], [mvec],
               [AC_DEFINE([HAVE_LIBMVEC], [1], [glibc has vector forms of the elementary functions.])], [], [-lm])

AC_CONFIG_HEADERS([config.h])
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
