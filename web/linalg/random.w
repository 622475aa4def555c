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
double random_sign(gsl_rng *generator);
#endif

@ Tausworthe's generator is the quickest of the good ones.

@c
#include "linalg/random.h"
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

@ A fair coin gives $\pm1$.

@c
double random_sign(gsl_rng *generator)
{
    return 2 * gsl_rng_uniform(generator) < 1 ? -1 : 1;
}
