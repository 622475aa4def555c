@* Examples on the line (Section~{5.1}).
The paper tries two solutions on the line and three pairs of constants for the EFIE, each with no
fault~(a) and with three (b, c and~d). That makes twenty cases, which we call line/1a to efie/3d.
All that follows is computed by the program of~\see{cases}.
@^cases of the paper@>

Fault~b has a fixed row and a fixed column, and slides toward $x=0$, where the first solution
vanishes like~$x$ and the second like~$x^2$. Fault~c has a fixed row, but its column stays at
$x=1/4$. Fault~d stays in the middle of the matrix. All have $r=0$, and Table~1 lists them. Our
meshes run from $N=8$ to 4096. \papertable1{\halign{\hfil#\hfil&&\qquad\hfil#\hfil\cr\toprule
&&&\multispan4\qquad\hfil place $(i,j)$ of the fault\hfil\cr case&$u(x)$&$q$&a&b&c&d\cr\tablerule
\value{line cases}\bottomrule}}{The cases on the line, with $\delta=\value{line delta}$.}

Figure~1 bears out the table of Section~4.3. In panel~(a), faults 1b and~2b leave the truncation
error at order~2, and go unnoticed. Faults c and~d lower it to order~1: they are detected, but the
code still appears to converge. In panel~(b), the discretization error has order~1 for case~1b and
does not fall at all for c and~d. Only 2b escapes, because there $u^n_2$ is itself $O(h^2)$.

Panels (c) and~(d) test the analysis and not just its orders. They show what is left when the
predicted terms (16) and~(27) are taken away, and in every case it is $O(h^2)$.

Notice case~2c in panel~(a). It lies exactly on the sound curve up to $N=64$, and then takes its
time to settle. The fault's term is about $0.01h$ and the honest error about $-0.52h^2$, so in their
common row they cancel at first. A short ladder would have passed this code.
\paperfigure1{\plot{line}}{The analogy on a line: (a)~$\infnorm{\tau_h(u)}$, (b)~$\infnorm{e^h}$,
(c)~$\infnorm{\tilde\tau_h(u)-\tau_h(u)}$ and (d)~$\infnorm{\tilde e^h-e^h}$. Shape and colour tell
the fault; solution~2 has larger marks and dashed lines. Where curves coincide, as those of 1c
and~2d nearly do, their marks lie one inside another.}

@* Examples for the EFIE (Section~{5.2}).
The surface is the plate $[-1,1]\times[0,1]$, and the kernel has $d=1$ and $R^2=5$. In coordinates
$x$ and~$y$ the current is
$$u=\Bigl(\cos{\pi x\over2}\cos{\pi y\over4},\;\cos{\pi x\over4}\sin\pi y\Bigr).$$
Its first component vanishes at $x=\pm1$ and its second at $y=0$ and~1, so nothing leaves the plate.
\label{efie cases}

The paper leaves the mesh and its numbering open, and the numbers depend on them. Our choice is in
Figure~\ref{plate}. There are $2m\times m$ squares, each cut from lower left to upper right, so that
$N=4m^2$ and $h=2/\sqrt N=1/m$, and $N$ runs from 64 to 65536. The unknowns are the interior edges,
sorted by midpoint, $y$ first. The one that stays in the middle, $f(N)$, is the vertical edge on
$x=0$ whose lower end is at $y=1/2$.
@^choices left open by the paper@>

In Table~2, case~1 has both terms of~(5), and cases 2 and~3 have one each.
Fault~b again has fixed indices. Its column slides into the corner $(-1,0)$, and
$u^n_2=\sin{1\over2}\pi h\,\cos{1\over8}\pi h$, so $q=1$. Faults c and~d have their column $f(N)$ on
the line $x=0$, where $u^n_j$ tends to $\cos{1\over8}\pi=0.92$.
\papertable2{\halign{\hfil#\hfil&&\qquad\hfil#\hfil\cr\toprule &&\multispan4\qquad\hfil place
$(i,j)$ of the fault\hfil\cr case&$(\alpha,\beta)$&a&b&c&d\cr\tablerule \value{efie
cases}\bottomrule}}{The cases of the EFIE, with $\delta=\value{efie delta}$.}
\figure{plate}{\drawing{plate}}{The coarsest plate, $m=4$, with the numbers of its unknowns. The
three that the faults involve are drawn heavy. On the right are the places of the faults in its
matrix.}

The paper shows the results and gives the reason in brief. We shall take it in four steps: the rank,
the size of an entry, the honest error, and the fault.

@(results.h@>=
#ifndef SINGVER_RESULTS_H
#define SINGVER_RESULTS_H
#include "paper/fault.h"
dense efie_truncation_term(job *work, const linear_system *sound, planted_fault fault, double h);
#endif

@*1 Why the ranks are 8, 2, 9 and 3.
We have $A=MCM^T$ from~\see{small rank}. If $Mz=0$, the polynomial field whose coefficients are~$z$
is orthogonal to every basis function. But on a fine mesh the basis functions can approximate that
very field, so $z=0$; and the coarsest plate is already fine enough. Thus the eight columns of $M$
are independent, and $A$ has the rank of~$C$, which is twice that of
$$B=\alpha\Gamma+{\textstyle{2\over5}}\beta\,\unit1\unit1^T
  ={1\over5}\pmatrix{5\alpha+2\beta&0&0&-\alpha\cr0&2\alpha&0&0\cr0&0&2\alpha&0\cr-\alpha&0&0&0\cr},
  \qquad\det B=-{4\alpha^4\over625}.$$
In cases 1 and~2, $\alpha\ne0$ and the rank is~8. In case~3 only the corner of $B$ is left, and the
rank is~2: the charge term sees nothing of a current but the two components of its integral.
\label{ranks}
@^rank@>

A fault adds $\delta A_{ij}\unit i\unit j^T$. Such a term raises the rank by one if $\unit i$ is not
a combination of the columns, nor $\unit j$ of the rows. Those combinations are polynomial fields
sampled all over the plate, and none is confined to a single edge. So the ranks become 9 and~3.

@*1 Why an entry is of fourth order.
A basis function is of size~1 on an area of size~$h^2$, so the first term of~(5) is $O(h^4)$. The
second looks larger, since each divergence is $O(1/h)$. But a basis function has as much positive
charge as negative, and once the divergences have been moved onto~$G$ it is plain that this term is
$O(h^4)$ as well. We can say more. The kernel is nearly constant over a pair of triangles, so only
the integrals $d_i=\int_S\phi_i\,dS=l_i\,(c_i^--c_i^+)$ of Figure~\ref{rwg} matter:
$$A_{ij}=\bigl(\alpha\,G(x_i,x_j)+{\textstyle{2\over5}}\beta\bigr)\,d_i\cdot d_j+O(h^5),$$
where $x_i$ is the midpoint of edge~$i$. A row has $n\approx6/h^2$ entries of this size, and no
diagonal that stands out among them.
\label{entry size}

This also settles how the truncation error should be scaled. For a smooth current~$w$ the integral
over~$S'$ is of the size of~$w$, and the one over~$S$ multiplies it by $d_i=O(h^2)$. So to keep the
derivative in~(2) from shrinking with the mesh, as we did on the line in~\see{scaling by h}, we must
divide the equations by~$h^2$:
$${\partial{\cal L}_i\over\partial v}\bigg\vert_u\cdot w={a(w,\phi_i)\over h^2}.$$
For the rest of this part $\tau_h$ is $(Au^n-b)/h^2$.
\label{scaling by h squared}
@^scaling of the truncation error@>

@*1 Why the honest error is of second order.
This should be a surprise, for the difference $w=u_n-u$ is only $O(h)$. But by~(8) the equations see
nothing of $w$ except its moments, and those are better. Let $p$ be a smooth field, such as a
monomial times a unit vector. On a triangle~$T$ with centroid~$c$ and outward normal~$\nu$, put
$\psi=p(c)\cdot(x-c)$, so that $p=\nabla\psi+O(h)$. Then
$$\int_Tw\cdot p\,dS=\oint_{\partial T}\psi\;w\cdot\nu\,ds-\int_T\psi\,\nabla\cdot w\,dS+O(h^4).$$
On each side $w\cdot\nu$ is $O(h)$ and vanishes at the midpoint, so its mean is $O(h^2)$. Hence
$\nabla\cdot w=O(h)$, and the second integral is $O(h^4)$. So is the first, but for the part of
$\psi$ that varies along a side; and the neighbour across that side cancels that part to the same
order, while on the boundary $w\cdot\nu=0$. We add up $O(h^{-2})$ triangles, and find
$\mu(w)=O(h^2)$.
\label{honest}
@^honest error@>

The entries of $M$ are $O(h^2)$, so $\tau_h=MC\mu(w)/h^2=O(h^2)$. The closest solution must undo
these moments, $M^Te^h=-\mu(w)$, and the shortest vector that does so is
$e^h=-M(M^TM)^{-1}\mu(w)$. Now $M^TM$ is a sum of $O(h^{-2})$ terms of size~$h^4$, and $M^TM/h^2$
tends to a Gram matrix of the eight polynomial fields, which is nonsingular. So $e^h=O(h^2\cdot
h^{-2}\cdot h^2)$ is of second order too. (In case~3, keep only the two columns of $M$ that matter.)

@*1 Why the truncation error misses the fault.
As on the line, the fault changes one term of one row. In row~$i$,
$$\tau_{h,i}(u)={\delta\,u^n_j\over h^2}\,a(\phi_j,\phi_i)+O(h^2),
  \numbered{28}{|efie_truncation_term|}$$
where the $O(h^2)$ is exactly the honest error of the sound code, and the other rows do not change.
But $a(\phi_j,\phi_i)$ is $O(h^4)$, so {\it the fault's term is $O(h^2)$ too}. It shrinks in step
with the honest error, and no refinement will ever bring it out. That is the law of~\see{law} with
$D=2$.

Take case efie/1c. Both of its edges are vertical, with $d_i=d_j=h^2({2\over3},{1\over3})$, and they
tend to points where $G={3\over4}$. So $A_{ij}$ tends to
$({3\over4}+{2\over5})\cdot{5\over9}h^4=0.64h^4$, and the fault's term to
$0.01\times0.92\times0.64h^2=0.0059h^2$. Table~\ref{efie/1c} sets
that beside the honest error of the same row, which is about a hundred times as large on every mesh.
In fact the norm does not move at all, because the honest error is larger still in another row. But
that is only luck. A fault a thousand times as large would take over the norm and raise the curve,
and its slope would still be~2.
\label{missed}
\table{efie/1c}{\halign{\hfil#&&\quad\enspace\hfil#\hfil\cr\toprule
&&\multispan2\quad\enspace\hfil$\tau_{h,i}/h^2$, by (28)\hfil&
  \multispan2\quad\enspace\hfil$\infnorm{\tau_h}/h^2$\hfil&
  \multispan2\quad\enspace\hfil$\infnorm{e^h}$\hfil\cr
$N$&$A_{ij}/h^4$&fault's term&honest&sound&faulty&sound&faulty\cr\tablerule
\value{fault beside honest error}\bottomrule}}{Case efie/1c beside its sound twin, efie/1a.}

@c
#include "paper/results.h"
#include "paper/line.h"
#include <assert.h>
@;
dense efie_truncation_term(job *work, const linear_system *sound, planted_fault fault, double h)
{
    assert(fault.row > 0 && sound->matrix->factored != NULL && !sound->matrix->is_complex);
    const scalar entry = factors_entry(*sound->matrix->factored, fault.row - 1, fault.column - 1);
    const double term = fault.delta * sound->exact.data[fault.column - 1] * creal(entry) / (h * h);
    return pattern(work, sound->exact.rows, fault.row, term, 0);
}

@*1 Why the discretization error does not.
The argument of~\see{delta drops out} carries over. We saw in~\see{ranks} that $\unit i$ is no
combination of the columns, which is to say that the sound row~$i$ is a combination of the other
rows. And $b_i$ is the same combination of their right sides. So a vector that satisfies the other
equations satisfies the sound equation~$i$ as well. If it also satisfies the faulty one, the
difference of the two leaves $\delta A_{ij}u^h_j=0$. Every solution has $u^h_j=0$, and so
$$e^h_j=-u^n_j,$$
exactly, whatever $\delta$, $i$, $\alpha$ and~$\beta$ may be, provided that $\delta A_{ij}\ne0$.
Since $\unit j$ is no combination of the rows, the other unknowns can make up the lost moments, and
they do it with $O(h^2)$ each. Hence the order is $q=1$ for fault~b, and 0 for c and~d.
Figure~\ref{errors} shows the hole in the solution, and Figure~2 the orders.
\label{hole}
\figure{errors}{\plot{error_map}}{The two errors on the plate with $m=8$, edge by edge, without a
fault and with that of efie/1c. The rings mark its row, near the corner, and its column.}
\paperfigure2{\plot{efie}}{The EFIE on the plate: (a)~$\infnorm{\tau_h(u)}$ and (b)~$\infnorm{e^h}$.
Shape and colour tell the fault. From case 1 to case~3 the marks grow, and the lines go from solid
to dashed to dotted. In~(a) the four curves of each pair of constants coincide.}

@* Conclusions (Section~6).
Table~\ref{orders} has all twenty cases. Of the fifteen faults, the truncation error detects the
four on the line whose column keeps its position, and none in the EFIE. The error of the closest
solution detects all but line/2b. For a singular system, then, the short cut~(3) is no substitute
for a solution, and the closest solution is the one to take.

One column of the table goes beyond the paper. Every fault raises the rank by one, even the one
that both errors miss. Parts III and~V are built on that.
\table{orders}{\halign{#\hfil&\qquad\hfil#&\qquad\hfil#&&\qquad\hfil#\cr\toprule
case&$N$&rank&\multispan3\qquad\hfil truncation\hfil&\multispan3\qquad\hfil discretization\hfil\cr
\tablerule\value{orders}\bottomrule}}{The orders that this build observes on the finest pair of
levels, with the paper's in parentheses. A bullet marks a fault that is detected.}
