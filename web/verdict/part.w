@** Part V: The verdict.
Numbers are not yet an answer. The author of a solver wants one word, and the reasons for it. The
word is {\it pass}, {\it fail\/} or {\it inconclusive}, and the three mistakes that we can make are
not equally bad. The worst is to pass a wrong solver, since nobody looks again at a code that has
passed. Next is to fail a sound one, or to blame the wrong part of a wrong one, which sends its
author to hunt for a bug that is not there. To be inconclusive costs only another run, provided that
we say what would settle the matter.
@^verdict@>
\figure{flow}{\drawing{flow}}{The way from files to a verdict. Each stage reads what the ones before
it have left, and changes none of it. The lower path is open only if the solver's meshes and
constants are given.}

\topic Findings.
Each test has its say as a {\it finding\/} of one of three weights. A {\it fault\/} is evidence
against the solver. A {\it doubt\/} stands in the way of a pass without convicting anyone: an order
that has not settled, or data too coarse to show anything. A {\it remark\/} is what the user should
know in any case. One fault fails the ladder. Otherwise one doubt makes it inconclusive. A pass
comes with the size of the smallest wrong entry that it rules out, for it is worth no more than
that. Every level has its own findings, so a level that is at fault cannot be refined away by adding
another.

\topic Without the mesh.
There are two ways through Figure~\ref{flow}. The upper one needs only $A$, $b$ and~$u^n$ on each
level, and suits any linear solver with a manufactured solution. Part~III measures each level, and
five quantities are followed from mesh to mesh.
$$\vbox{\halign{#\hfil&&\qquad#\hfil\cr
metric&a sound solver's&it catches\cr\tablerule
truncation error&has order $p$&wrong constants, gross errors\cr
discretization error&has order $p$&what raises the rank, where $u\ne0$\cr
residual&is rounding, or has order $p$&a wrong row, or entry of $b$\cr
part left out&is rounding, or has order $p$&a fault that the cut would hide\cr
asymmetry&is that too, if $A$ should be symmetric&a wrong column\cr}}$$
The first two are the paper's, and have an honest error for a fault to hide behind. The other three
would be zero for a perfect solver, so a small fault shows in them much sooner. Besides these, an
entry that the other rows contradict is a fault in itself, even if every order is right.

\topic What an order can tell.
Let an error consist of an honest part $Ch^2$ and a fault's part~$F$ that does not shrink, and put
$x=F/Ch^2$ on the finer of two meshes. If the parts add, the order that we observe on halving $h$ is
$$\log_2{4+x\over1+x},$$
which is 1.90 for $x=0.1$, 1.32 for $x=1$ and 0.35 for $x=10$. It drops below 1.8 when the fault is
a fifth of the honest error, and each refinement makes a fault four times as plain. So an order that
is sliding down from~2 is a warning, however respectable it still looks. If the fault is on the
coarser mesh alone, the order is $\log_2(4+x)$, and the worse the fault, the better the convergence
seems. So an order that is too high is no good news. It is the only trace that such a fault leaves.

An order is only as good as the ratio of the mesh sizes. To take a line for a surface would double
every order, and turn a fault of first order into a pass. If the user gives neither the sizes nor
the meshes we must infer them from the numbers of unknowns, and then the verdict says what it
assumed.

\topic With the mesh: the ceiling.
If the solver is an RWG code and will show us its triangles, we know what every entry should be. The
lower path compares them all. A sound solver may still differ from us, by its rounding and by its
quadrature, and we need not guess how much. The crudest rule that deserves the name takes the
integrand at the centroid, and we can compute the matrix $A_1$ that it would give on this very mesh.
The level's {\it ceiling\/} is
$${\rm rounding}+\hbox{short constants}+4\,\maxnorm{A_1-A}/\maxnorm A,$$
where the factor is derived in~\see{margin}; or a little more, if the rule that takes the corners
needs it. A level above its ceiling never passes, whatever the others
do. On the plate with 360 unknowns the ceiling is about~$0.3\%$.
@^ceiling@>

That is still a roomy place to hide. But a solver's quadrature error is a smooth function of a few
numbers, which we can fit and take away. For a solver with one rule, what is then left is rounding.
For one with several rules, the orders must judge what lies under the ceiling.

\topic With the mesh: the diagnosis.
A diagnosis is a hypothesis with a repair. ``The error lies only between touching triangles'' is
repaired by striking those entries out; ``$\beta$ acts as $i/4$'' by comparing with the matrix that
has that~$\beta$. We then measure what is left, on every level, and judge it by the same series as
before. Only if that would not fail do we make the claim. So the word {\it only\/} is never a guess.
(A few hypotheses can be tested only on a sample, and those do not use it.) And a matrix with two
faults, or with one that we have not thought of, gets no diagnosis at all. It gets the place of its
largest error.

A diagnosis is also a test in its own right. An error that a wrong $\beta$ explains to nine digits
is not quadrature error, however small it is.

\topic What is derived, and what is not.
The ceiling and the floors are computed, and a diagnosis is verified. But Part~I shows how the
paper's two errors behave when $h$ tends to zero, whereas a user has three meshes, none of them very
fine, and no theorem says whether an order of 1.7 is on its way to~2. Such margins are matters of
judgment. They are gathered in~\see{thresholds}, with their reasons, and none is so fine that
halving or doubling it makes a verdict of Part~VI wrong.

Two limits are in the nature of the thing. A fault that is smaller than the quadrature error of a
solver with several rules, and fits no hypothesis, can pass. And two faults may give the same
matrix: for $d=1$ a wrong $\beta$ is a wrong constant term in~$G$. Then we name the simpler.

\topic With the true kernel. A solver that keeps its own Green's function takes a third way, which
begins in~\see{conventions}. There is no rank and no order in~$h$, and no ceiling that we can
compute near the diagonal, since we do not know how a sound solver treats the singularity. We
compare the entries with the reference of Part~IV, sort the errors by the way in which the triangles
touch, and watch which of them fall when the solver is given more quadrature points. Then, as the
paper teaches, we ask what those errors do to the solution (\see{answer}). The findings and their
weights are the same, and so are those diagnoses that mean the same.

@i verdict/example.w
@i verdict/thresholds.w
@i verdict/findings.w
@i verdict/ladder.w
@i verdict/cut.w
@i verdict/trend.w
@i verdict/metrics.w
@i verdict/problem.w
@i verdict/directions.w
@i verdict/solver.w
@i verdict/fit.w
@i verdict/comparison.w
@i verdict/repair.w
@i verdict/patterns.w
@i verdict/parameters.w
@i verdict/scaling.w
@i verdict/pairs.w
@i verdict/diagnosis.w
@i verdict/entries.w
@i verdict/coverage.w
@i verdict/vectors.w
@i verdict/measure.w
@i verdict/verdict.w
@i verdict/conventions.w
@i verdict/factor.w
@i verdict/accuracy.w
@i verdict/cost.w
@i verdict/parts.w
@i verdict/circulation.w
@i verdict/patches.w
@i verdict/strips.w
@i verdict/survey.w
@i verdict/couplings.w
@i verdict/numbering.w
@i verdict/mistakes.w
@i verdict/places.w
@i verdict/examination.w
@i verdict/rising.w
@i verdict/answer.w
@i verdict/grounds.w
@i verdict/true_kernel.w
