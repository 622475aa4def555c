@** Appendix: Linear algebra.
Everything else stands on this appendix, and it stands on three libraries: BLAS for products, and
GSL and LAPACK for factorizations. The methods are those of any textbook~\cite{golub}. What is our
own is the way in which matrices are held, so that each algorithm of the book is written once,
whether the data are real or complex, in memory or on disk.

\topic Three kinds of matrix.
They differ in what we can afford to do with them.
$$\vbox{\halign{#\hfil&&\qquad#\hfil\cr
&is&memory&we may\cr\tablerule
|dense|&a vector, a thin basis or a core&$O(nr)$&do anything\cr
|factors|&a product $XKY^T$ of those&$O(nr)$&work on the core\cr
|singver_matrix|&a source of rows or columns&a few lines&read it from end to end\cr}}$$
The last is the {\it operator}, and is the only way in which a system's matrix is ever seen. It may
be an array of the caller's, a file larger than the machine's memory, a function that computes rows
on demand, or a factored form. It may also be another operator in disguise, with its rows rescaled
or a fault injected as they go by. Since the metrics ask only for blocks of lines, none of them
needs to know.

The work of the book is to get from the third kind to the second. In Part~I the matrix is born
factored. In Part~III one pass over the entries finds its factors. After that, every question about
an $n\times n$ matrix is a question about an $r\times r$ core, with two thin products to get there
and back.

The saving is large. The paper's finest plate has 97920 unknowns, and its matrix would take 77
gigabytes; its factored form takes 6 megabytes. And nothing is lost by it. If $X$ and $Y$ have
orthonormal columns, then for any $u$ and $b$
$$\norm{XKY^Tu-b}^2=\norm{Kz-X^Hb}^2+\norm{b-XX^Hb}^2,\qquad\hbox{where}\quad z=Y^Tu.$$
The last term does not depend on~$u$, and the shortest $u$ with a given $z$ is $\bar Yz$, which has
the length of~$z$. So the shortest least-squares solution for the core gives that for the whole.

\topic Real and complex.
A solver's matrix is usually complex and the paper's are real. To treat all alike as complex would
double the memory and quadruple the arithmetic for the real ones, and to write everything twice
would double the book. So a |dense| carries a flag. An operation whose operands are of both kinds
makes a complex result, and single entries are always handed over as complex numbers. That is slow,
but it happens only to thin matrices. The one place where speed is everything, the scan of Part~III,
treats a complex line as a real one of twice the length.

An EFIE matrix is symmetric and not Hermitian, even when it is complex. That is why our factored
form has a plain transpose: the exact matrix is $QKQ^T$ with one real~$Q$ on both sides, and only
its core is complex.

\topic Which factorization for what.
Plain QR makes a basis orthonormal, and solves least-squares problems whose columns are independent.
Pivoted QR gives the closest solution, because that is the paper's method. But we do not let it
choose the rank. The diagonal of its~$R$ only estimates the singular values, and the term that a
fault adds may be $10^{-7}$ of the first, or far less; so the rank comes from the singular value
decomposition. We never form $A^TA$, which would square that ratio and lose the fault in rounding.

All three are built from orthogonal transformations, and so are backward stable~\cite{higham}: the
computed factors are exact for a matrix that differs from the given one by a small multiple of
$\epsilon\norm A$. A singular value is therefore uncertain by that much, however small it is. This
is the floor under the rank of a factored form in~\see{rank of factors}.

\topic Which library for what. GSL does the QR, the SVD and the least squares of the paper's twenty
cases, and of every small real matrix. LAPACK does the complex ones, for which GSL has no SVD and no
pivoting, and the large ones, for which it is several times faster. It also does the LU
factorizations, which choose rows for a cross approximation and solve with the true kernel, and it
steps in on the rare occasion that GSL's SVD fails. The rule is in~\see{choice of library}. Both
call BLAS for their inner loops. GSL comes with a plain BLAS of its own and uses whichever is linked
first, so we link OpenBLAS first, and a test makes sure that it has worked.

\topic Two habits.
A NaN is never skipped. The usual maximum ignores it, since every comparison with a NaN is false,
and so a matrix of garbage could have an error of zero. Ours returns it. And no result depends on
the scale of the matrix. An EFIE entry is $O(h^4)$ in whatever units the solver likes, so every
tolerance is relative, and sums of squares are scaled before they can overflow or vanish.

@i linalg/dense.w
@i linalg/threads.w
@i linalg/decompose.w
@i linalg/gsl.w
@i linalg/lapack.w
@i linalg/factors.w
@i linalg/operator.w
@i linalg/random.w
