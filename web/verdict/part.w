@** Part IV: The verdict.
Numbers are not yet an answer. The author of a solver wants one word, and the reasons for it. The
word is {\it pass}, {\it fail\/} or {\it inconclusive}, and the three mistakes that we can make are
not equally bad. The worst is to pass a wrong solver, since nobody looks again at a code that has
passed. Next is to fail a sound one, or to blame the wrong part of a wrong one, which sends its
author to hunt for a bug that is not there. To be inconclusive costs only another run, provided that
we say what would settle the matter.
@^verdict@>
\figure{flow}{\drawing{flow}}{The way from files to a verdict. The lower path is open only if the
solver's meshes and constants are given.}

\topic Without the mesh.
There are two ways through Figure~\ref{flow}. The upper one needs only $A$, $b$ and~$u^n$ on each
level, and suits any linear solver with a manufactured solution. Part~III measures each level. What
the ladder adds is the trend: it can watch the part that a rank leaves out, and if that shrinks like
quadrature error, it may be cut away on every level alike. Then five quantities are followed from
mesh to mesh.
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
is sliding down from~2 is a warning, however respectable it still looks. If the parts have opposite
signs, the order first {\it rises\/}: it is 2.8 for $x=-{1\over2}$. So an order that has leapt is no
better news. This is why we ask for three levels, and look at how the order moves as well as at
where it is.

An order is only as good as the ratio of the mesh sizes. To take a line for a surface would double
every order, and turn a fault of first order into a pass. If the user gives neither the sizes nor
the meshes we must infer them from the numbers of unknowns, and then the verdict says what it
assumed.

\topic With the mesh.
If the solver is an RWG code and will show us its triangles, we know what every entry should be. The
lower path manufactures the exact matrix in factored form, and compares the two in one more scan.
The difference must be rounding, or shrink as quadrature error does. This sees what the upper path
cannot, such as a constant that is off in its fourth digit; for that gives a perfectly good matrix
of the right rank, which merely belongs to another problem.

It also allows a {\it diagnosis}. We hold a submatrix that includes the worst of the difference, and
try one explanation after another, from the most specific to the least. Some are patterns: the
difference lies in a few entries, or only between triangles that touch, or in one half of the
matrix. Some are fits: the solver's matrix is the exact one with other constants, or with some
unknowns reversed. The first that accounts for the difference is reported in the solver's own terms.
If none does, we fall back on a hint, such as that the error is in the test functions, or simply in
the integration.

\topic From findings to an outcome.
Each test has its say as a {\it finding\/} of one of three weights. A failure is evidence of a
fault. A doubt stands in the way of a pass without convicting anyone: an order that has not settled,
or data too coarse to show anything. A remark is what the user should know in any case. One failure
fails the ladder. Otherwise one doubt makes it inconclusive. A pass comes with the size of the
smallest wrong entry that it rules out, for it is worth no more than that.

\topic What is derived, and what is not.
Part~I shows how the paper's two errors behave when $h$ tends to zero. A user has three meshes,
none of them very fine, and we must decide whether an order of 1.7 is on its way to~2. No theorem
decides that. The margins in this part were set by trial, on real solvers' matrices and on the
catalogue of Part~V, and they have the weaknesses of such rules. They look mostly at the two finest
levels, so a fault that touches only a coarser one can pass. They take it on trust that the levels
are meshes of one surface, and that a junction has all the unknowns that it needs. And a fault that
resembles none of the explanations may be given the nearest one.

@i verdict/example.w
@i verdict/thresholds.w
@i verdict/findings.w
@i verdict/ladder.w
@i verdict/cut.w
@i verdict/trend.w
@i verdict/metrics.w
@i verdict/problem.w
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
@i verdict/verdict.w
