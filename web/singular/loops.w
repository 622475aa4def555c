@* The inner loops. Nearly all the time of a pass is spent in four small loops, which must keep up
with the memory. They work on a {\it tile}, a short stretch of four lines.

@(loops.h@>=
#ifndef SINGVER_LOOPS_H
#define SINGVER_LOOPS_H
#include "linalg/dense.h"
typedef struct {
    double largest, sum;
} tally;
typedef struct {
    const double *entries[4], *weights[4];
    dense basis;
    size_t count, ahead; /* places in the tile; how far ahead to fetch */
    double unit; /* about $1/\maxnorm A$, lest the squares overflow or vanish */
} tile;
void tally_misfits(const tile *part, tally *misfits);
void find_moduli(tally *total, double *moduli, const double *entries, size_t count, bool is_complex,
                 double unit);
double inner_product(const double *a, const double *b, size_t count);
void add_multiple(double *restrict sum, double factor, const double *restrict a, size_t count);
static inline double larger(double a, double b) /* unlike |fmax|, it has a vector form */
{
    return a > b ? a : b;
}
#ifdef HAVE_TARGET_CLONES
#define VECTORIZED @[__attribute__((target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default")))@]
#else
#define VECTORIZED
#endif
#endif

@ The loops see only doubles. A complex line of $n$ entries is a real line of~$2n$, and
$(p+iq)\,b=p\,b+q\,(ib)$ makes a complex basis of $r$ vectors a real one of~$2r$. The loops are
compiled for several generations of processor, and the loader picks one.
@^real and complex data@>
@^vectorization@>

@c
#include "singular/loops.h"
#include <stdint.h>
#ifdef HAVE_TARGET_CLONES
#define WIDE @[__attribute__((target("avx512f")))@]
#define HAS_WIDE_REGISTERS __builtin_cpu_supports("avx512f")
#else
#define WIDE
#define HAS_WIDE_REGISTERS false
#endif

@ Subtracting the model is the heart of the pass. Lines go four at a time, so that each number
fetched from the basis serves four multiplications, and the misfits never leave the registers.
Compilers do not vectorize such a nest unaided, so we spell it out with a type |lanes| that fills
one register. The same text is compiled for two widths.

@d LANES(address) (*(const lanes *)(address))

@c
VECTORIZED static void tally_narrow(const tile *part, tally *misfits)
{
    enum { WIDTH = 4 };
    @<Tally the misfits of four lines@>@;
}
@#
WIDE static void tally_wide(const tile *part, tally *misfits)
{
    enum { WIDTH = 8 };
    @<Tally the misfits of four lines@>@;
}
@#
void tally_misfits(const tile *part, tally *misfits)
{
    (HAS_WIDE_REGISTERS ? tally_wide : tally_narrow)(part, misfits);
}

@ Each lane keeps a tally of its own until the end. The last few places of a line are done one by
one.

@<Tally the misfits of four lines@>=
typedef double lanes @[__attribute__((vector_size(8 * WIDTH), aligned(8), may_alias))@];
typedef int64_t lane_bits @[__attribute__((vector_size(8 * WIDTH)))@];
const dense basis = part->basis;
lanes largest[4] = {{0}}, sums[4] = {{0}};
size_t j = 0;
for (; j + (size_t)2 * WIDTH <= part->count; j += (size_t)2 * WIDTH) {
    @<Subtract the model from two registers of each line@>@;
    @<Add the misfits in the registers to the lanes' tallies@>@;
}
for (size_t l = 0; l < 4; l++) {
    for (size_t lane = 0; lane < WIDTH; lane++) {
        misfits[l].largest = larger(misfits[l].largest, largest[l][lane]);
        misfits[l].sum += sums[l][lane];
    }
    for (size_t place = j; place < part->count; place++) {
        double misfit = part->entries[l][place];
        for (size_t k = 0; k < basis.columns; k++) {
            misfit -= part->weights[l][k] * basis.data[k * basis.rows + place];
        }
        misfits[l].largest = larger(misfits[l].largest, fabs(part->unit * misfit));
        misfits[l].sum += (part->unit * misfit) * (part->unit * misfit);
    }
}

@ Eight independent sums keep the multipliers busy, and meanwhile the memory fetches the next tile.

@<Subtract the model from two registers of each line@>=
lanes rest[8];
_Pragma("GCC unroll 8")@;
for (size_t r = 0; r < 8; r++) {
    rest[r] = LANES(part->entries[r / 2] + j + r % 2 * WIDTH);
    __builtin_prefetch(part->entries[r / 2] + j + r % 2 * WIDTH + part->ahead, 0, 2);
}
for (size_t k = 0; k < basis.columns; k++) {
    _Pragma("GCC unroll 8")@;
    for (size_t r = 0; r < 8; r++) {
        rest[r] -= part->weights[r / 2][k] * LANES(basis.data + k * basis.rows + j + r % 2 * WIDTH);
    }
}

@ Clearing the sign bit gives the modulus, and a comparison gives a mask that selects the larger
number.

@<Add the misfits in the registers to the lanes' tallies@>=
_Pragma("GCC unroll 8")@;
for (size_t r = 0; r < 8; r++) {
    const lanes size = (lanes)((lane_bits)(part->unit * rest[r]) & INT64_MAX);
    const lane_bits is_larger = (lane_bits)(size > largest[r / 2]);
    largest[r / 2] =
        (lanes)(((lane_bits)size & is_larger) | ((lane_bits)largest[r / 2] & ~is_larger));
    sums[r / 2] += size * size;
}

@ The survey visits the same stretch while it is still in the cache. It starts from the moduli.

@c
VECTORIZED void find_moduli(tally *total, double *moduli, const double *entries,
                                   size_t count, bool is_complex, double unit)
{
    double largest = total->largest, sum = total->sum;
    if (is_complex) {
        _Pragma("omp simd reduction(max:largest) reduction(+:sum)")@;
        for (size_t j = 0; j < count; j++) {
            const double real = unit * entries[2 * j], imaginary = unit * entries[2 * j + 1];
            moduli[j] = sqrt(real * real + imaginary * imaginary);
            largest = larger(largest, moduli[j]);
            sum += moduli[j];
        }
    } else {
        _Pragma("omp simd reduction(max:largest) reduction(+:sum)")@;
        for (size_t j = 0; j < count; j++) {
            moduli[j] = fabs(unit * entries[j]);
            largest = larger(largest, moduli[j]);
            sum += moduli[j];
        }
    }
    *total = @[(tally){largest, sum}@];
}

@ A row contributes inner products to the survey, and a column contributes multiples of itself. A
single sum would wait for each addition to finish, so we make two.

@c
VECTORIZED double inner_product(const double *a, const double *b, size_t count)
{
    const size_t half = count / 2;
    double first = count % 2 == 0 ? 0 : a[count - 1] * b[count - 1], second = 0;
    _Pragma("omp simd reduction(+:first,second)")@;
    for (size_t j = 0; j < half; j++) {
        first += a[j] * b[j];
        second += a[half + j] * b[half + j];
    }
    return first + second;
}
@#
VECTORIZED void add_multiple(double *restrict sum, double factor, const double *restrict a,
                                    size_t count)
{
    _Pragma("omp simd")@;
    for (size_t j = 0; j < count; j++) {
        sum[j] += factor * a[j];
    }
}
