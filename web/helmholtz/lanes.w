@* Sixteen at a time.
A processor can do one operation on two, four or eight numbers as quickly as on one, provided that
they lie side by side. So the loops of this part do everything for sixteen cases at once, which we
call {\it lanes\/}: sixteen points of a rule, or sixteen pairs of triangles. A number becomes an
array, and a formula gets the subscript~$q$, but it is otherwise the same formula. No lane ever
looks at another, so a result does not depend on the company that it keeps.
\label{lanes}
@^lanes@>
@^vectorization@>

The macro |FOR_EACH_PROCESSOR|, from \.{processor.h}, compiles such a function three times: for any
machine, for one with registers of four numbers, and for one with eight. The choice is made when the
program runs. The three differ only in rounding, and the suites run on the first as well as on the
best.

@(lanes.h@>=
#ifndef SINGVER_LANES_H
#define SINGVER_LANES_H
#include "linalg/dense.h"
#include "processor.h"
#include "surface/mesh.h"
enum { LANE_COUNT = 16 };
#define CACHE_ALIGNED @[__attribute__((aligned(64)))@]
typedef CACHE_ALIGNED double @[in_lanes[LANE_COUNT]@];
typedef struct {
    in_lanes x[3];
} vector_lanes;
typedef struct {
    in_lanes real, imaginary;
} complex_lanes;
@<Ask for vector instructions and vector functions@>@;
@<Move a vector into and out of a lane@>@;
@<Add complex lanes@>@;
double lane_product(const double *a, const double *b);
#endif

@ The loop |EACH_LANE| runs |q| through the lanes, and promises the compiler that they are
independent. The GNU C library has vector forms of the elementary functions, good to four units in
the last place. It offers them only to programs that give up exact arithmetic, but we can ask for
just those that we need.

@<Ask for vector instructions and vector functions@>=
#ifdef __clang__
#define EACH_LANE @[for (size_t q = 0; q < LANE_COUNT; q++)@]
#else
#define EACH_LANE @[_Pragma("GCC ivdep") _Pragma("GCC unroll 4") \
    for (size_t q = 0; q < LANE_COUNT; q++)@]
#endif
#if defined HAVE_LIBMVEC && !defined __clang__
__attribute__((simd("notinbranch"))) double sin(double), cos(double), exp(double), log1p(double),
    atan2(double, double);
#endif

@ Inside a lane we go on using ordinary vectors, and the compiler takes them apart.

@<Move a vector into and out of a lane@>=
static inline vector3 from_lane(const vector_lanes *all, size_t q)
{
    const vector3 one = {{all->x[0][q], all->x[1][q], all->x[2][q]}};
    return one;
}
@#
static inline void to_lane(vector_lanes *all, size_t q, vector3 one)
{
    all->x[0][q] = one.x[0];
    all->x[1][q] = one.x[1];
    all->x[2][q] = one.x[2];
}

@ Most sums are of real multiples of complex numbers.

@<Add complex lanes@>=
static inline void set_lanes(complex_lanes *sum, double factor, const complex_lanes *term)
{
    EACH_LANE {
        sum->real[q] = factor * term->real[q];
        sum->imaginary[q] = factor * term->imaginary[q];
    }
}
@#
static inline void add_lanes(complex_lanes *sum, double factor, const complex_lanes *term)
{
    EACH_LANE {
        sum->real[q] += factor * term->real[q];
        sum->imaginary[q] += factor * term->imaginary[q];
    }
}

@ When the lanes are the points of one rule, they must meet at last in a sum.

@c
#include "helmholtz/lanes.h"
@;
double lane_product(const double *a, const double *b)
{
    double sum = 0;
    _Pragma("omp simd reduction(+ : sum)")@;
    for (size_t q = 0; q < LANE_COUNT; q++) {
        sum += a[q] * b[q];
    }
    return sum;
}
