@* The blind spots, and why they are there.
The plain run has \value{faults} faults. Planted on all levels, \value{caught by truncation} of them
are caught by the truncation error and \value{caught by discretization} by the discretization error;
together the two catch~\value{caught by either}. Here is what our verdict makes of them, and of the
\value{harmless} harmless changes.
$$\vbox{\halign{#\hfil&&\qquad\hfil#\cr
&\multispan2\qquad\hfil on all levels&\multispan2\qquad\hfil on one level\cr
&no mesh&with mesh&no mesh&with mesh\cr\tablerule
faults caught&\value{caught without}&\value{caught with}&
  \value{single caught without}&\value{single caught with}\cr
\quad diagnosed&&\value{diagnosed}&&\value{single diagnosed}\cr
\quad misdiagnosed&&\value{misdiagnosed}&&\value{single misdiagnosed}\cr
\quad undiagnosed&&\value{undiagnosed}&&\value{single undiagnosed}\cr
faults inconclusive&\value{doubted without}&\value{doubted with}&
  \value{single doubted without}&\value{single doubted with}\cr
false passes&\value{false passes without}&\value{false passes with}&
  \value{single false passes without}&\value{single false passes with}\cr
faults excused&\value{excused}&\value{excused}&
  \value{single excused}&\value{single excused}\cr\tablerule
false alarms&\value{harmless alarms without}&\value{harmless alarms with}\cr
harmless but inconclusive&\value{harmless doubted without}&\value{harmless doubted with}\cr}}$$
Figure~\ref{mutation} has the details, and here are the reasons for its gaps.
\label{blind spots}
@^blind spots@>

{\it The truncation error averages.} A component of $\tau$ is a sum over a whole row, of
$n\sim h^{-2}$ terms. A fault in a bounded number of them, be it an entry, a column, the diagonal or
the near terms, changes the sum by $O(h^2)$ and hides in the honest error for ever. A fault in a
whole row, or in~$b$, does change the order, but not until $h^2$ has fallen below~$\delta$.

{\it The discretization error needs a new direction.} It is sensitive because a fault raises the
rank, and $\tau$ is then divided by a tiny singular value. A row or column that is merely scaled
leaves the rank alone. And what an entry costs is $u^n_j$, whatever its size, so it costs nothing
where the solution vanishes.

{\it An order needs the fault on the finest level.} Both of the paper's metrics are read from the
finest pair. A fault on the coarsest level is not in that pair, and one on the middle level raises
the order. That is why the verdict also judges each level by itself, against a ceiling: rounding,
plus the error that the one-point rule would make.

{\it The other evidence fills most of the gaps.} The rank itself betrays a wrong entry wherever it
is. The residual sees a wrong row or entry of~$b$ against a background of rounding and not of~$h^2$.
Only the symmetry sees a scaled column, and we may not presume symmetry unless the user declares it.

@ {\it Without the mesh, a slightly wrong equation is still an equation.} A constant that is off by
$10^{-4}$ gives a perfectly good matrix of rank~8 for a neighbouring problem. Its errors level off
at about $10^{-4}$, and no ladder that stops above that can tell. A wrong quadrature weight is much
the same. On one coarse level, where the honest error is large, a far greater slip can hide in the
same way. Only the exact matrix sees these, and it sees them at once.

{\it A cheap rule is a place to hide.} A sound solver may use one point or three, so an error of
that size proves nothing by itself. With the mesh, the solver's rule is identified and allowed for,
and a fault on top of it stands out again.

{\it Some changes are not errors by our standard.} One that shrinks at the expected order does no
more harm than quadrature error. One that is smaller than rounding cannot be told from rounding.

{\it And one kind of fault is invisible in principle.} We made $G$ smooth so that every quadrature
rule of sufficient degree would be exact. So a rule that is meant to cancel a singularity, and is
aimed at the wrong corner, is exact too. It would ruin the true matrix, and it leaves the
manufactured one untouched. A pass with this kernel says nothing about the treatment of the
singularity. That takes the true kernel, to which we now turn.
@^singularity, treatment of@>
\figure{mutation}{\plot{mutation}}{What each metric detects in the plain run. The last column
is the verdict when the fault is on one level only.}
