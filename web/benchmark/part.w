@** Part VI: What a pass is worth.
A verifier needs verifying too. That it passes a sound solver proves little, for so would a program
that printed ``pass'' and stopped. What a user wants to know is which bugs a pass rules out, and the
way to find out is the paper's own: plant a fault, and see whether it is noticed. In software
testing this is called {\it mutation\/}~\cite{demillo}, and a program with one planted change is a
{\it mutant}.
@^mutant@>

\topic Where to plant.
The paper multiplies one entry by $1+\delta$. That is the hardest kind of fault to see, and the
easiest to analyse, but few real bugs look like it. A programmer forgets an edge length, takes the
wrong corner of a triangle, stops a loop one short, or conjugates what should have been transposed.
Each such slip spoils many entries at once, in a pattern that no one would think of writing down. To
get the pattern right, the slip must be made where it would really be made. So this part has an
ordinary assembler, which visits every pair of triangles as a solver does, and which can be told to
make each of these mistakes.

What such slips do to the matrix can often be written down, and it shows which of them a metric can
hope to see. Let $L$ hold the edge lengths, and let $S$ be a diagonal matrix of signs.
$$\vbox{\halign{#\hfil&&\qquad#\hfil\cr
the slip&the matrix becomes&its rank\cr\tablerule
the test functions lack the edge length&$L^{-1}A$&stays\cr
plus and minus are exchanged for some edges&$SAS$&stays\cr
the divergence is halved&$A$, with $\beta/4$ for $\beta$&stays\cr
the other sign convention for time&$\bar A$&stays\cr
the self terms are wrong&$A$ plus a sparse matrix&grows with $n$\cr
one half is copied with a conjugate&$A$ above the diagonal, $\bar A$ below&grows with $n$\cr}}$$
Where the rank stays, the closest solution has no new direction in which to go wrong, and it loses
its great advantage over the truncation error. Such a fault is seen without the mesh only if it is
large, or makes the system inconsistent, or spoils the symmetry. Where the rank grows, the paper's
argument applies, and a very small fault can be enough.

Other faults are planted in the finished system: in an entry, a row, a column, the diagonal, or the
right side. Those need no assembler, and can be injected into any matrix while it is being read.
That gives a user a measure of their own ladder, with its own precision and its own meshes: we plant
smaller and smaller faults, and report the smallest that still fails.

\topic On every level, or on one.
A bug in the solver spoils every level of the ladder. But a level may also be spoiled alone: its
file is stale, or its size is the only one that leaves a partial block. An order of convergence is a
poor witness to that, since an error on a coarse level only makes the convergence look faster. So
each fault is planted twice, once on all levels and once on a single level of a sound ladder, and
the two are counted apart.

\topic Changes that must not fail.
A test that failed everything would catch every fault. So the catalogue also has {\it harmless\/}
changes, of the kinds by which sound solvers differ: another numbering, another quadrature rule, an
irregular mesh, single precision. A mutant can thus come out in several ways, and they should not be
added up.
$$\vbox{\halign{#\hfil&&\qquad#\hfil\cr
&pass&inconclusive&fail\cr\tablerule
a fault&a false pass&not caught, but not passed&caught\cr
a harmless change&right&a nuisance&a false alarm\cr}}$$
With the mesh, a fault that is caught is {\it diagnosed\/} if the verdict's keyword is true of it,
{\it misdiagnosed\/} if the keyword is false, and {\it undiagnosed\/} if there is none. The second
is much the worst, for it sends a programmer to the wrong routine. The verdict claims a diagnosis
only if the ladder would pass once it is undone, and otherwise gives none.

\topic What counts as a fault.
The line between the two rows of that table is not where a programmer would draw it. A constant that
is right to five digits passes by definition, so a weight that is off by $10^{-5}$ is listed as
harmless. An entry that is off by $h^2/10$ is certainly a bug, but it does no more harm than a cheap
quadrature rule. An entry that is off by $10^{-13}$ is lost in rounding. So for every mutant we also
measure how far its system really is from the sound one, and how that changes with the mesh. A fault
that changes nothing, or is below rounding, or shrinks at the expected order, is {\it excused}, and
is counted neither as caught nor as a false pass. The verdict has no say in that.

\topic Faults that shrink.
Between those extremes lie the faults of size $\delta h$, such as a formula that is right only to
first order. They are the most treacherous, since the solver converges and its author has no reason
to complain. The catalogue has one for an entry, a row, a column, the diagonal, the right side and
the divergence. Several other faults come in two or more constant sizes, so that we can see where
each metric loses sight of them.

\topic The experiment.
The command \.{singver mutate} runs each mutant on three plates, with 45, 198 and 828 unknowns, and
judges it twice: once from $A$, $b$ and~$u^n$ alone, and once with the meshes. The paper's two
metrics are recorded beside the verdicts, so that we can see what each adds. The outcome of this
{\it plain run\/} is in Figure~\ref{mutation}, with the reasons for its gaps.

With \.{--seed}, every mutant meets circumstances of its own, drawn at random: the size of its
fault, the place, the single level, the surface, the coarsest mesh, the constants $\alpha$
and~$\beta$, and whether the solver integrates exactly or with three points. A seed always gives the
same table, and a range of seeds adds them up.

\topic With the true kernel.
A smooth kernel hides the treatment of the singularity, so the true kernel has a solver and a
catalogue of its own, from~\see{textbook solver} on. The command is \.{singver mutate --wavenumber},
and the scores are the same.

\topic How far to trust the score.
Not very far. The catalogue was written by the authors of the verdict, who knew what was in it. A
fresh seed guards against a verdict that fits only the sizes and places of the plain run, but it
draws no new kind of fault. A good score shows that the metrics can see these kinds, and it guards
against a change that would blind them. It does not estimate the chance of catching a bug that
nobody has thought of. What can be said about that comes from the reasons and not from the count,
and \see{blind spots} gives the reasons.

@i benchmark/assembly.w
@i benchmark/ask.w
@i benchmark/inject.w
@i benchmark/catalogue.w
@i benchmark/plan.w
@i benchmark/shapes.w
@i benchmark/mutant.w
@i benchmark/export.w
@i benchmark/equivalents.w
@i benchmark/mutation.w
@i benchmark/score.w
@i benchmark/blindspots.w
@i benchmark/textbook.w
@i benchmark/scatterers.w
@i benchmark/true_catalogue.w
@i benchmark/true_mutant.w
@i benchmark/true_score.w
