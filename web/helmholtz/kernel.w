@* Values of the kernel.
Nearly all the time of this part goes into
$$G={e^{ikR}\over4\pi R}\qquad\hbox{and}\qquad\nabla G=(x-y)\,F,\quad
F={ikR-1\over R^2}\,G,$$
at hundreds of millions of pairs of points. Plainly, each takes a square root, a division, a sine
and a cosine, and even in vector form the last two take three quarters of the time. But they are
made for any argument, and within one pair of triangles the distance hardly varies. If $R_0$ is that
between the centroids, then
$$G={e^{ikR_0}\over4\pi}\cdot{e^{ik(R-R_0)}\over R}.$$
The first factor is the {\it carrier}, and is wanted once for the pair. In the second the exponent
is about $kh$ at most, and a few terms of Taylor's series will do. This chapter computes the two.
\label{kernel values}
@^carrier@>

@(kernel.h@>=
#ifndef SINGVER_KERNEL_H
#define SINGVER_KERNEL_H
#include "helmholtz/lanes.h"
typedef enum { NO_SERIES = 0, SHORT_SERIES = 12, LONG_SERIES = 18 } series_length;
typedef struct {
    scalar wavenumber;
    series_length terms;
    const double *base; /* $R_0$, in lanes */
    size_t count; /* of the sets of trial points, and of each array below */
    const vector_lanes *y, *next_x;
    in_lanes *r; /* from the present test point; afterward, from the next */
    complex_lanes *values, *slopes; /* $G$ and $F$ over the carrier; |slopes| may be |NULL| */
} kernel_task;
@<Find the distances from the first test point@>@;
void evaluate_kernel(processor chosen, const kernel_task *task);
complex_lanes find_carrier(processor chosen, scalar wavenumber, const in_lanes base);
#endif

@ Here is the plain way to a wave, which serves for the carrier and whenever no series is good
enough. The sine and the cosine are in different loops, or the compiler would join them in one call
that has no vector form.

@c
#include "helmholtz/kernel.h"
#include <gsl/gsl_math.h>
@;
typedef struct {
    scalar wavenumber;
    const double *path, *size;
    complex_lanes *wave; /* |size| times $e^{ik\,path}$ */
} wave_task;
@#
static void library_wave(const wave_task *task)
{
    const double k = creal(task->wavenumber), loss = cimag(task->wavenumber);
    EACH_LANE {
        task->wave->real[q] = task->size[q] * cos(k * task->path[q]);
    }
    EACH_LANE {
        task->wave->imaginary[q] = task->size[q] * sin(k * task->path[q]);
    }
    if (loss != 0) {
        EACH_LANE {
            const double decay = exp(-loss * task->path[q]);
            task->wave->real[q] *= decay;
            task->wave->imaginary[q] *= decay;
        }
    }
}
@#
FOR_EACH_PROCESSOR(library_wave, wave_task)@;
@#
complex_lanes find_carrier(processor chosen, scalar wavenumber, const in_lanes base)
{
    complex_lanes carrier;
    in_lanes size;
    EACH_LANE {
        size[q] = 1 / (4 * M_PI);
    }
    library_wave_on(chosen, &@[(wave_task){wavenumber, base, size, &carrier}@]);
    return carrier;
}

@ And here is the fast way. The sum of every other term $u^j/p!$, for $p={\it first}+2j$ below
|terms|, is the cosine if $u=-\theta^2$ and |first| is~0. If |first| is~1, it is the sine over
$\theta$; and for $u=\theta^2$ it gives their hyperbolic cousins.

@c
static inline double alternate_terms(double u, int first, series_length terms)
{
    static const double over_factorial[LONG_SERIES] = {1, 1, 1 / 2.0, 1 / 6.0, 1 / 24.0, 1 / 120.0,
        1 / 720.0, 1 / 5040.0, 1 / 40320.0, 1 / 362880.0, 1 / 3628800.0, 1 / 39916800.0,
        1 / 479001600.0, 1 / 6227020800.0, 1 / 87178291200.0, 1 / 1307674368000.0,
        1 / 20922789888000.0, 1 / 355687428096000.0};
    double sum = over_factorial[(int)terms - 2 + first];
    _Pragma("GCC unroll 9")@;
    for (int p = (int)terms - 4 + first; p >= 0; p -= 2) {
        sum = sum * u + over_factorial[p];
    }
    return sum;
}

@ The square root and the division have a unit of the processor to themselves, and it is slow. While
it works, the multipliers are free to sum the short series, which thus costs next to nothing. For
that they must have something to do that is not waiting for a root. So we take the roots a whole
test point ahead, and the caller must begin by asking for the first.

@<Find the distances from the first test point@>=
static inline double distance_to_next(const kernel_task *task, size_t set, size_t q)
{
    return magnitude(minus(from_lane(task->next_x, q), from_lane(&task->y[set], q)));
}
@#
static inline void start_kernel(const kernel_task *task)
{
    for (size_t set = 0; set < task->count; set++) {
        EACH_LANE {
            task->r[set][q] = distance_to_next(task, set, q);
        }
    }
}

@ All must be in one loop with no test in it. So the last two arguments of this function are always
constants, and the compiler makes a copy for each case.

@c
static inline void evaluate_sets(const kernel_task *task, series_length terms, bool is_lossy)
{
    const double k = creal(task->wavenumber), loss = cimag(task->wavenumber);
    for (size_t set = 0; set < task->count; set++) {
        complex_lanes *value = &task->values[set];
        in_lanes path, inverse;
        EACH_LANE {
            path[q] = task->r[set][q] - task->base[q];
            inverse[q] = 1 / task->r[set][q];
            @<Sum the series for this lane's value, if there is one@>@;
            task->r[set][q] = distance_to_next(task, set, q);
        }
        @<Finish the set@>@;
    }
}

@ With $k=k'+ik''$, the phase is $k'(R-R_0)$, and the decay is $\cosh-\sinh$ of $k''(R-R_0)$.

@<Sum the series for this lane's value, if there is one@>=
if (terms != NO_SERIES) {
    const double phase = k * path[q], u = -(phase * phase), fall = loss * path[q], v = fall * fall;
    const double size = !is_lossy ? inverse[q]
        : inverse[q] * (alternate_terms(v, 0, terms) - fall * alternate_terms(v, 1, terms));
    value->real[q] = size * alternate_terms(u, 0, terms);
    value->imaginary[q] = size * phase * alternate_terms(u, 1, terms);
}

@ The factor $(ikR-1)/R^2$ of the slope is $ik'/R-(k''+1/R)/R$.

@<Finish the set@>=
if (terms == NO_SERIES) {
    library_wave(&@[(wave_task){task->wavenumber, path, inverse, value}@]);
}
if (task->slopes != NULL) {
    EACH_LANE {
        const double turn = k * inverse[q], fall = (loss + inverse[q]) * inverse[q];
        task->slopes[set].real[q] = -(turn * value->imaginary[q] + fall * value->real[q]);
        task->slopes[set].imaginary[q] = turn * value->real[q] - fall * value->imaginary[q];
    }
}

@ These are the cases.

@c
static void evaluate_case(const kernel_task *task)
{
    const bool is_lossy = cimag(task->wavenumber) != 0;
    if (task->terms == SHORT_SERIES && !is_lossy) {
        evaluate_sets(task, SHORT_SERIES, false);
    } else if (task->terms == SHORT_SERIES) {
        evaluate_sets(task, SHORT_SERIES, true);
    } else if (task->terms == LONG_SERIES && !is_lossy) {
        evaluate_sets(task, LONG_SERIES, false);
    } else if (task->terms == LONG_SERIES) {
        evaluate_sets(task, LONG_SERIES, true);
    } else {
        evaluate_sets(task, NO_SERIES, is_lossy);
    }
}
@#
FOR_EACH_PROCESSOR(evaluate_case, kernel_task)@;
@#
void evaluate_kernel(processor chosen, const kernel_task *task)
{
    evaluate_case_on(chosen, task);
}
