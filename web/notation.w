@** Notation.
We keep the paper's symbols, but not its boldface. The last column says where each is explained.
@^notation@>
\def\entry#1#2#3{$#1$&#2&#3\cr}
$$\vbox{\halign to\hsize{#\hfil\tabskip1em plus1fil&#\hfil&\hfil#\tabskip0pt\cr\toprule
\entry{S,\ x,\ x'}{the surface, and two points on it}{(5)}
\entry{a(u,v),\ \alpha,\ \beta}{the form of the EFIE, and the constants of its two terms}{(5)}
\entry{G,\ d,\ R}{the manufactured Green's function, its degree and its radius}{\see{kernel}}
\entry{u,\ f}{the manufactured solution, and the source that goes with it}{(4)}
\entry{N,\ n,\ h}{the numbers of elements and of unknowns, and the mesh size}{\see{line}}
\entry{m,\ f(N)}{the plate's squares along $y$, and its unknown in the middle}{Figure~\ref{plate}}
\entry{\phi_j,\ l,\ \Delta}{a basis function, its edge's length, a triangle's area}
  {Figure~\ref{rwg}}
\entry{u_h,\ u_n}{the discrete solution, and the likeness of $u$ in the basis}{(6), (8)}
\entry{u^h,\ u^n}{their vectors of coefficients}{(9)}
\entry{A,\ b}{the matrix and the right side; row $i$ belongs to test function $i$}{(6)}
\tablerule
\entry{{\cal L},\ {\cal L}_h}{the continuous and the discrete operator}{(1)}
\entry{\tau_h}{the truncation error, over $h^2$ for the EFIE; after Part I, $\tau=Au^n-b$}{(3)}
\entry{e_h,\ e^h}{the discretization error, and its vector; after Part I, plain $e$}{(2), (9)}
\entry{\tilde\tau_h,\ \tilde e^h}{their leading terms, when there is a fault}{(16), (27)}
\entry{(i,j),\ \delta}{the place of a fault, and its relative size}{\see{original}}
\entry{q,\ r}{the orders in $h$ of $u^n_j$ and of $\delta$; in Parts III and V, $r$ is the rank}
  {(16)}
\entry{p}{an order of convergence}{\see{order}}
\entry{\xi,\ \eta,\ \zeta,\ \gamma}{$n-1$, \ $1+\delta$, \ $n+\delta$, \ $\sqrt{\xi+\eta^2}$}
  {\see{abbreviations}}
\tablerule
\entry{g,\ \Gamma}{the monomials into which $G$ separates, and their coefficients}{\see{separation}}
\entry{\mu(u),\ M,\ C}{the moments of a current and of the basis; $A=MCM^T$}{\see{small rank}}
\entry{Q_1,\ Q_2,\ R_1,\ P}{the pivoted QR factorization of $A^T$, split at the rank}{(18)}
\entry{u'}{the solution of the reduced system}{(18)}
\entry{XKY^T}{a factored form, with its core $K$}{\see{factored form}}
\entry{U\Sigma W^T,\ \sigma_k}{the singular value decomposition, and the singular values}{\see{svd}}
\tablerule
\entry{k,\ G,\ R}{in Part IV: the wavenumber; the true kernel; $\abs{x-y}$, or our matrix}
  {\see{powers}}
\entry{T,\ T',\ \lambda_a,\ \mu_b}{a test and a trial triangle, and their barycentric coordinates}
  {\see{pair moments}}
\tablerule
\entry{\ones,\ \unit j}{the vector of ones, and the unit vector of place $j$}{\see{pattern}}
\entry{\pattern xyj}{the vector with $x$ in place $j$ and $y$ elsewhere}{\see{pattern}}
\entry{A^T,\ \bar A,\ A^H,\ A^\dagger}{the transpose, the conjugate, both, and the pseudoinverse}{}
\entry{\norm v}{the Euclidean norm}{}
\entry{\infnorm v,\ \infnorm A}{the largest modulus of a component; the largest row sum}{}
\entry{\maxnorm A}{the largest modulus of an entry, of a matrix or a vector}{}
\entry{\epsilon}{the precision of the machine, $2.2\times10^{-16}$ for doubles}{}
\bottomrule}}$$
A {\it ladder\/} is a series of ever finer meshes, its {\it levels}. A {\it fault\/} is what the
paper calls a coding error; we keep the word {\it error\/} for things that are measured. A code
without a fault is {\it sound}, and the error that it has all the same is {\it honest}. In Part~I
{\it the line\/} is the interval $[0,1]$. In the other parts a {\it line\/} of a matrix is a row, or
a column if that is how it is stored.
