@* A worked example.
Let us follow one wrong entry all the way. The solver is that of case efie/1c, and it has exported
$A$, $b$ and $u^n$ for the plates with $m=4$, 8 and~16. We are told the three values of~$h$, and
nothing of the meshes, the kernel or the fault. The finest matrix has $n=\value{n}$, and so
$\value{entries}$ million entries. Entry $(\value{row},\value{column})$ should be $\value{right
entry}$, and is one percent more. It is off by $\value{change}$ of the largest entry, which is also
the unit for the floor and the misfits below.
\label{example}
@^worked example@>

\topic The precision.
A few hundred entries, printed and read back, turn out to need all their digits, and they do not end
in the zero bits of a float. So the data are in double precision, and the rounding floor
of~\see{floor} is $200\,n\epsilon=\value{floor}$. Whatever is smaller will be ignored.

\topic The guess.
This matrix is stored by columns, and we read \value{sample} of them, spread evenly. Their singular
values show \value{guessed rank} directions above the floor, and those become the basis of a model.
The model claims that every column is a combination of them, with weights that a few of its entries
determine.

\topic The scan.
Now every entry is compared with that claim. In column \value{column} the worst misfit is
$\value{worst misfit}$. In all the other columns together it is $\value{next misfit}$. So there is
one outlier, and nothing near it. We add its misfit to the model, which then matches the whole
matrix to rounding. The same pass has computed $Au^n$, and the matrix need not be read again.

\topic The rank.
The model is a product of two thin matrices, so its singular values are cheap. There are
\value{rank}. Relative to the first, the weakest true one is $\value{last true term}$, and the
fault's is $\value{fault's term}$, about $\delta/n$ as promised. We do not know yet that it is a
fault's. We keep it because dropping it would leave out an entry far above the floor.

\topic The two errors.
The truncation error is $\value{truncation}$, after division by $\infnorm A$, which does the work
of~$h^2$ when there is no mesh. From the level before, its order is $\value{truncation order}$. It
sees nothing. The closest solution, found as in~\see{shortest}, is off by $\value{discretization}$,
and its order is $\value{discretization order}$. That is the hole of~\see{hole}: indeed
$u^n_{\value{column}}=\value{exact coefficient}$.

\topic The suspect.
Something is wrong, but where? In the basis of left singular vectors, row~\value{row} has a leverage
of $\value{highest leverage}$, and no other has more than $\value{next leverage}$. When the rows of
highest leverage are set aside the ninth term collapses, and the eight that remain span the sound
rows. Fitted with those, row~\value{row} matches everywhere but in place~\value{column}, where it is
too large by a relative $\value{relative error}$.

\topic The verdict.
The two coarser levels tell the same story. An entry that the other rows contradict, by an amount
that does not shrink, is a fault on each of them; and a discretization error that does not fall is
another. Here is what \.{singver verify} prints.
\listing{example.txt}
