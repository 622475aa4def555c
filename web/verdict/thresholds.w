@* The thresholds.
To decide is to compare a number with a threshold, and a threshold that hides in a formula can be
neither explained nor tested. So all of them are here, those of Part~III included. Each has a name,
and either a derivation or the observation that set it. None may be delicate: a test halves and
doubles each in turn, and requires that no verdict of the benchmark go from right to wrong. A job
carries a pointer to the table, which is how the test gets its own copy in.
\label{thresholds}
@^threshold@>

Sizes of samples and limits on work are not thresholds, since they decide how long an answer takes
and not what it is. They stay with the code that they limit. So do the small whole factors
that a formula needs, such as the half that means a majority.

@(thresholds.h@>=
#ifndef SINGVER_THRESHOLDS_H
#define SINGVER_THRESHOLDS_H
typedef struct thresholds {
    double rounding, eleven_digits, nine_digits, six_digits, five_digits, single_noise;
    double typical_tail, bulk_tail, gap, wide_gap, noise_spread, redundancy, spared;
    double large, gross, hiding, floor_margin, ceiling_margin;
    double order_slack, loose_slack, shortfall, leap, spare_orders;
    double finer, sagitta;
    double accurate, ceiling, negligible, hard_clearance;
} thresholds;
extern const thresholds standard_thresholds;
#endif

@ They are of six kinds.

@c
#include "verdict/thresholds.h"
@;
const thresholds standard_thresholds = {@/
    @<How many digits are enough@>@/
    @<What stands out@>@/
    @<What is large@>@/
    @<How far an order may stray@>@/
    @<What makes a ladder@>@/
    @<The marks for the true kernel@>@/
};

@ An entry of the EFIE is a sum of terms about $n$ times its own size, and real solvers' entries are
off by about $50n\epsilon$ of the largest. We allow four times that. In single precision the same
formula passes~2\% at $n=800$, where a real solver shows~0.5\%. An allowance of a
few percent leaves little to test, so more than that is granted only to a user who declares the
precision.

The others say what no author should be failed for. An adaptive integral is commonly asked for
$10^{-12}$, and a few are added up: eleven digits. Mesh generators place nodes to $10^{-12}$, and an
entry magnifies that by the ratio of the surface to an edge: nine digits. A right side by a
library's default quadrature has six. And constants may be typed with five, which makes them wrong
by just under $5\cdot10^{-5}$ at worst.
@^rounding floor@>

@<How many digits are enough@>=
@[.rounding@] = 200,@/
@[.single_noise@] = 0.02,@/
@[.eleven_digits@] = 1e-11,@/
@[.nine_digits@] = 1e-9,@/
@[.six_digits@] = 1e-6,@/
@[.five_digits@] = 4.99e-5,

@ The {\it typical\/} one of many sizes is the upper quartile, since half the entries of some sound
matrices are exactly zero. The {\it bulk\/} is all but the largest tenth. One size {\it stands
out\/} from another if a |gap| lies between them. The largest of a million normal deviates is about
four times the typical one, so less than that is chance. A |wide_gap| is what we ask where a mistake
would cost a verdict. It is about two gaps, one on top of the
other, and a factor of two to spare.

Rounding noise is not normal, for it follows the sizes of the terms that cancel. In a real solver's
single precision the largest error is 50 times the typical one, and on a graded mesh more. A fault
that spares most entries has a spread of many thousands; |noise_spread| lies between.

A model with $r$ degrees of freedom in a row explains the fraction $r/n$ of anything. So that it
cannot open a gap by itself, we believe it only if $n$ is |redundancy| times~$r$. And to blame
nearly all the rows is to blame none, so a third must be |spared|; a loop that loses half of them
can still be named.
@^quantile@>
@^noise@>

@<What stands out@>=
@[.typical_tail@] = 0.25,@/
@[.bulk_tail@] = 0.1,@/
@[.gap@] = 4,@/
@[.wide_gap@] = 30,@/
@[.noise_spread@] = 300,@/
@[.redundancy@] = 4,@/
@[.spared@] = 1 / 3.0,

@ An error of a tenth of the thing itself is |large|, and not yet in the range where its leading
term describes it. One of half is |gross|, and no approximation at all. A
second-order error on meshes that a dense solver can afford is a thousandth or more, so a rounding
floor above that is |hiding| it. A floor is only an estimate, good to a factor of two, and we
convict nobody within that.

The margin on the ceiling is derived. A rule with positive weights that is exact for linear
functions gives a convex function a mean between its value at the centroid and its mean at the
corners. For a quadratic the corners err three times as much as the centroid, the other way. One
more is for the terms of higher degree.
\label{margin}
@^ceiling@>

@<What is large@>=
@[.large@] = 0.1,@/
@[.gross@] = 0.5,@/
@[.hiding@] = 1e-3,@/
@[.floor_margin@] = 2,@/
@[.ceiling_margin@] = 4,

@ But for the last, these are fractions of the order that is expected, usually~$p$. The paper's
sound cases come within 0.02 of~2, and a fault of a fifth of the honest error brings the order down
to~1.8; so the two primary errors get an |order_slack| of a tenth. A maximum over single entries is
rougher. A factor of $4/3$ between two levels is common on irregular meshes; that is 0.42 in the
order, and the |loose_slack| allows~0.45. A fault of first order must fail with some room to spare,
so an order that is short by the |shortfall|, below~1.2, is a fault. An order that is higher than
its neighbours' by a |leap| means an error that is twice what they foretell. Between a mesh of a few
triangles and the next, an error can be four times that, so the highest order that a rule can have
gets two |spare_orders|.
@^observed order@>

@<How far an order may stray@>=
@[.order_slack@] = 0.1,@/
@[.loose_slack@] = 0.225,@/
@[.shortfall@] = 0.4,@/
@[.leap@] = 0.5,@/
@[.spare_orders@] = 2,

@ If $h$ falls by less than a tenth, a wobble of 2\% in an error uses up the whole slack, so a level
must be that much |finer| than the last. And the nodes of one mesh must lie near the triangles of
another. A chord that spans the angle~$\theta$ of a circle misses it by
${1\over2}\tan{1\over4}\theta$ of its own length, which is its {\it sagitta}. Even an octahedron has
only $\theta=90^\circ$, and~0.21.

@<What makes a ladder@>=
@[.finer@] = 0.1,@/
@[.sagitta@] = 0.25,

@ With the true kernel there are three {\it marks\/} on the scale of~\see{scale of an entry}.
Sound solvers at their usual orders err by up to $10^{-3}$, and three times that is {\it accurate}.
At their lowest orders they err by $0.02$, and no rule that deserves the name should reach the {\it
ceiling}. At high orders they settle between $10^{-7}$ and $2\cdot10^{-6}$, where their tables and
series end. Ten times that is {\it negligible}: nothing below it is held against anyone.

Sound rules converge slowly on a pair whose clearance (\see{clearance}) is small. One such erred by
$0.01$ on a triangle with an angle of $133^\circ$, whose clearance is~0.22. The triangles of a good
mesh have 0.4 or more, and a pair with less than a third is {\it hard}.
\label{marks}

@<The marks for the true kernel@>=
@[.accurate@] = 3e-3,@/
@[.ceiling@] = 0.15,@/
@[.negligible@] = 2e-5,@/
@[.hard_clearance@] = 1 / 3.0
