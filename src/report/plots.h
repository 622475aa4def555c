/* The plots of a ladder of refined meshes. */
#ifndef SINGVER_PLOTS_H
#define SINGVER_PLOTS_H

#include "singver.h"

#include <stdio.h>

/* Each writes a <figure> with its caption, or a paragraph that says why there is none. */
void plot_convergence(FILE *out, const singver_verdict *verdict);
void plot_singular_values(FILE *out, const singver_verdict *verdict);

#endif
