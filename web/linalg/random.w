@* Random numbers.
Ours are GSL's, and always come from a seed, so that any run can be repeated. A generator lasts as
long as the other scratch of its job.
@^random numbers@>

@(random.h@>=
#ifndef SINGVER_RANDOM_H
#define SINGVER_RANDOM_H
#include "job.h"
#include <gsl/gsl_rng.h>
#include <stdint.h>
gsl_rng *seeded_generator(job *work, uint32_t seed);
gsl_rng *generator_of_row(job *work, uint32_t seed, size_t row);
double random_sign(gsl_rng *generator);
double draw_magnitude(gsl_rng *generator, double least, double most);
#endif

@ Tausworthe's generator is the quickest of the good ones.

@c
#include "linalg/random.h"
#include <gsl/gsl_randist.h>
#include <math.h>
@;
static void release_generator(void *generator)
{
    gsl_rng_free(generator);
}
@#
gsl_rng *seeded_generator(job *work, uint32_t seed)
{
    gsl_rng *generator = job_adopt(work, gsl_rng_alloc(gsl_rng_taus2), release_generator);
    gsl_rng_set(generator, seed);
    return generator;
}

@ A table of random trials gives each row a generator, started from the number that the seed's
generator gives in that row's turn. So no row depends on another, or on the thread that happens to
take it.

@c
gsl_rng *generator_of_row(job *work, uint32_t seed, size_t row)
{
    gsl_rng *generator = seeded_generator(work, seed);
    for (size_t k = 0; k < row; k++) {
        (void)gsl_rng_get(generator);
    }
    gsl_rng_set(generator, gsl_rng_get(generator));
    return generator;
}

@ A fair coin gives $\pm1$, and a magnitude is drawn so that every decade is equally likely.

@c
double random_sign(gsl_rng *generator)
{
    return 2 * gsl_rng_uniform(generator) < 1 ? -1 : 1;
}
@#
double draw_magnitude(gsl_rng *generator, double least, double most)
{
    return exp(gsl_ran_flat(generator, log(least), log(most)));
}
