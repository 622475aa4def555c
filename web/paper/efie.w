@* The method of moments for the EFIE (Section~3).
A wave that strikes a conducting surface~$S$ induces a current~$u$ on it. The current is tangential,
and if $S$ has a boundary it does not cross it. The electric-field integral equation, or EFIE, finds
$u$ from the source~$f$ by asking that
$$a(u,v)=(f,v)\qquad\hbox{for all test currents $v$.}\numbered{4}{|efie_source|}$$
The right side is the inner product $(f,v)=\int_Sf\cdot\bar v\,dS$, the bar being the complex
conjugate. The left side has one term in which currents act on currents, and one in which their
charges act on charges, each through a Green's function~$G$:
$$a(u,v)=\alpha\int_S\bar v(x)\cdot\int_{S'}u(x')\,G(x,x')\,dS'\,dS
  +\beta\int_S\nabla\cdot\bar v(x)\int_{S'}\nabla'\cdot u(x')\,G(x,x')\,dS'\,dS.
  \numbered{5}{|form_of_moments|}$$
Here $\alpha$ and $\beta$ are constants, and $S'$ is $S$ again, as the domain of~$x'$.
@^EFIE@>

@(efie.h@>=
#ifndef SINGVER_EFIE_H
#define SINGVER_EFIE_H
#include "paper/errors.h"
#include "surface/moments.h"
typedef struct {
    scalar alpha, beta;
    int degree;
    double radius_squared; /* of $G$, in the next section */
} efie_constants;
typedef struct {
    monomial_set monomials;
    dense q, r; /* the QR factors of the moments of the basis functions */
} moment_basis;
@<From the EFIE to a linear system@>@;
#endif

@ The true $G$ is infinite at $x=x'$, and the error of integrating it would be mixed up with the
error that we want to see. So $G$ is manufactured~\cite{manufactured}:
$$G(x,x')=\bigl(1-\abs{x-x'}^2\!/R^2\bigr)^d.$$
The paper has $d=1$ and $R^2=5$, the squared diagonal of its plate, so that $G$ falls from 1 to~0
across it. A Gauss rule now makes every entry of the matrix exact.
\label{kernel}
@^Green's function@>

@c
#include "paper/efie.h"
@;
double green(const efie_constants *constants, vector3 x, vector3 y)
{
    const vector3 gap = minus(x, y);
    const double base = 1 - dot(gap, gap) / constants->radius_squared;
    return constants->degree == 1   ? base
           : constants->degree == 2 ? base * base
                                    : base * base * base;
}

@ But such a kernel {\it separates}. On a flat plate, multiply out the square, and collect the four
functions $g=(1,\,x_1,\,x_2,\,\abs x^2)$, which we call monomials, counting $\abs x^2$ as a variable
of its own:
$$G(x,x')=g(x)^T\,\Gamma\,g(x'),\qquad
  \Gamma={1\over5}\pmatrix{5&0&0&-1\cr0&2&0&0\cr0&0&2&0\cr-1&0&0&0\cr}.$$
Our currents cross no boundary and pile up no charge on any line, so both divergences in~(5) can be
moved onto~$G$ by parts. The two changes of sign cancel, and
$$a(u,v)=\int_S\int_{S'}\bar v(x)^T\bigl(\alpha G\,I+\beta\,\nabla\nabla'^{\,T}G\bigr)\,u(x')
  \,dS'\,dS,\qquad\hbox{where}\quad\nabla\nabla'^{\,T}G={\textstyle{2\over5}}I.$$
The double integral has become a sum of products of single ones. All that matters of a current is
its vector $\mu(u)$ of eight {\it moments}, $\int_Su_c\,g_p\,dS$, for the two components~$c$ and the
four monomials~$p$:
$$a(u,v)=\mu(\bar v)^TC\,\mu(u),\qquad C=\pmatrix{B&0\cr0&B\cr},\qquad
  B=\alpha\Gamma+{\textstyle{2\over5}}\beta\,\unit1\unit1^T.$$
The code does this for any $d$ and any surface, with the monomials of~\see{monomials}.
\label{separation}
@^moments@>

@c
static dense form_of_moments(job *work, const monomial_set *set, scalar alpha, scalar beta)
{
    const size_t k = set->count, axes = set->axis_count;
    const dense form = dense_new(work, axes * k, axes * k, cimag(alpha) != 0 || cimag(beta) != 0);
    const dense gamma = green_coefficients(work, set, 1);
    for (size_t block = 0; block < axes * axes; block++) {
        const size_t c = block / axes, c_prime = block % axes;
        const dense charges = mixed_derivative(work, set, gamma, c, c_prime);
        for (size_t p = 0; p < k * k; p++) {
            dense_set(form, c * k + p % k, c_prime * k + p / k,
                      (c == c_prime ? alpha * gamma.data[p] : 0) + beta * charges.data[p]);
        }
    }
    return form;
}

@*1 The discrete equations. Cover $S$ with triangles. Rao, Wilton and Glisson~\cite{rao} give each
interior edge a basis function that carries current from one of its triangles into the other. For an
edge of length~$l$ it is
$$\phi(x)=\pm{l\over2\Delta^\pm}\,(x-v^\pm)\qquad\hbox{on the triangle $T^\pm$,}$$
whose area is $\Delta^\pm$ and whose third corner is~$v^\pm$, and it is zero elsewhere. Since
$2\Delta/l$ is the height of the triangle, $\phi$ crosses its own edge with a normal component of
exactly~1 from either side. It runs along the other four sides without crossing them.
@^RWG functions@>
\figure{rwg}{\drawing{rwg}}{An RWG function. The current wells up evenly over $T^+$ and sinks evenly
over~$T^-$. Its integral is $l\,(c^--c^+)$, where $c^\pm$ are the centroids.}

@ The method of moments is Galerkin's method in this basis. It seeks $u_h=\sum_{j=1}^nu^h_j\phi_j$,
and asks for~(4) only when $v$ is one of the $n$ basis functions:
$$a(u_h,\phi_i)=(f,\phi_i),\qquad i=1,\ldots,n.\numbered{6}{|efie_factors|}$$
That is $Au^h=b$, with $A_{ij}=a(\phi_j,\phi_i)$ and $b_i=(f,\phi_i)$. Let row~$i$ of the
$n\times8$ matrix~$M$ hold the moments of~$\phi_i$. Then
$$A=MCM^T,$$
and however fine the mesh, the rank is at most~8. This is why the paper's equations are singular. A
solver adds rounding errors to the entries, and so its matrix is only {\it practically\/} singular.
We need never form the entries: if $M=QR$, then $A=Q\,(RCR^T)\,Q^T$ is a {\it factored form}, with
orthonormal columns outside and a small {\it core\/} inside. (This $R$ is no relation of the
radius.)
\label{small rank}
@^factored form@>

@c
moment_basis efie_basis(job *work, const singver_mesh *mesh, const efie_constants *constants,
                        singver_normalization normalization)
{
    moment_basis basis;
    basis.monomials = monomials_for(mesh, constants->degree, constants->radius_squared);
    basis.q = basis_moments(work, mesh, &basis.monomials, normalization);
    basis.r = orthonormalize(work, &basis.q);
    return basis;
}
@#
factors efie_factors(job *work, const moment_basis *basis, scalar alpha, scalar beta)
{
    const dense c = form_of_moments(work, &basis->monomials, alpha, beta);
    const dense rc = dense_product(work, basis->r, AS_IS, c, AS_IS);
    const factors form = {basis->q, dense_product(work, rc, AS_IS, basis->r, TRANSPOSED), basis->q};
    return form;
}

@ To know the error we must know the answer, so the solution is manufactured too. We choose $u$, and
read~(4) backwards as the definition of~$f$. Then (6) becomes
$$a(u_h,\phi_i)=a(u,\phi_i),\qquad i=1,\ldots,n.\numbered{7}{|efie_system|}$$
Since $a(u,v)=\mu(\bar v)^TC\mu(u)$, the source is the polynomial whose coefficients are $C\mu(u)$,
and $b=MC\mu(u)$. The columns of $M$ are independent, as we shall see in~\see{ranks}, and so this
lies in the range of~$A$. Hence the system has solutions, and being singular it has infinitely many.
@^manufactured solution@>
@^source@>

@c
dense efie_source(job *work, const monomial_set *set, const efie_constants *constants,
                  dense moments)
{
    const dense c = form_of_moments(work, set, constants->alpha, constants->beta);
    return dense_product(work, c, AS_IS, moments, AS_IS);
}
@#
linear_system efie_system(job *work, const moment_basis *basis, const efie_constants *constants,
                          dense moments, dense exact)
{
    const factors form = efie_factors(work, basis, constants->alpha, constants->beta);
    const dense source = efie_source(work, &basis->monomials, constants, moments);
    const dense reduced = dense_product(work, basis->r, AS_IS, source, AS_IS);
    const linear_system system = {operator_of_factors(work, form),
                                  dense_product(work, basis->q, AS_IS, reduced, AS_IS), exact};
    return system;
}

@ The discrete equations cannot take $u$ itself, only its likeness $u_n=\sum_ju^n_j\phi_j$. Since
$\phi_j$ alone crosses edge~$j$, the coefficient $u^n_j$ is the normal component of $u$ there, which
we take at the midpoint. By~(3) the truncation error of equation~$i$ is then
$$\tau_{h,i}(u)=a(u_n,\phi_i)-(f,\phi_i)=a(u_n,\phi_i)-a(u,\phi_i),
  \numbered{8}{|truncation_error|}$$
which is component~$i$ of $Au^n-b$. The discretization error is likewise measured between
coefficients, and not between functions:
$$e^h=u^h-u^n.\numbered{9}{|errors_of|}$$
But which $u^h$? We shall take the solution of~(7) that is closest to~$u^n$.

@c
dense rwg_coefficients(job *work, const singver_mesh *mesh, surface_current u)
{
    const dense coefficients = dense_new(work, mesh->count.unknowns, 1, false);
    for (size_t j = 0; j < coefficients.rows; j++) {
        const size_t side = mesh->sides[2 * j]; /* the edge, as a side of $T^+$ */
        coefficients.data[j] = outflow(mesh, u, side, side_midpoint(mesh, side));
    }
    return coefficients;
}

@ Only $C$ knows about $\alpha$ and~$\beta$, so one |moment_basis| serves every case on a mesh.

@<From the EFIE to a linear system@>=
double green(const efie_constants *constants, vector3 x, vector3 y);
moment_basis efie_basis(job *work, const singver_mesh *mesh, const efie_constants *constants,
                        singver_normalization normalization);
factors efie_factors(job *work, const moment_basis *basis, scalar alpha, scalar beta);
dense efie_source(job *work, const monomial_set *set, const efie_constants *constants,
                  dense moments);
linear_system efie_system(job *work, const moment_basis *basis, const efie_constants *constants,
                          dense moments, dense exact);
dense rwg_coefficients(job *work, const singver_mesh *mesh, surface_current u);
