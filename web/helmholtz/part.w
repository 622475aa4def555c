@** Part IV: The true kernel.
The paper manufactures a Green's function because the true one,
$$G={e^{ikR}\over4\pi R},\qquad R=\abs{x-y},$$
cannot be integrated exactly. But the code that copes with its singularity is the hardest in any
solver, and a smooth kernel never runs it. So in this part we compute the true matrix after all, not
exactly but so accurately that the difference does not matter: to eight digits as a rule and to
twelve on request, on any triangles that a mesh generator or a careless author can make. A solver's
matrix can then be compared with it just as it is.
@^Helmholtz kernel@>

\topic Why the usual methods will not do. An entry is a sum of integrals over pairs of triangles, in
four dimensions. If the triangles touch, solvers use one of two devices. They may {\it subtract\/}
$1/R$, integrate that over one triangle in closed form, and use a Gauss rule on the other. But the
result of the inner integral is not smooth at the triangle's sides, so the outer rule converges only
like a power of its order, and five digits are hard to get. Or they may {\it cancel\/} the
singularity by a change of variables~\cite{duffy}. What is left is analytic, and Gauss's rules
converge geometrically, at a rate that depends on the shapes. For a needle of aspect 100 the nearest
singularity is a hundredth of the interval away, and a product rule would need hundreds of points in
each of several directions.

We use both devices, each for what it does well. The change of variables removes the {\it true\/}
singularity and as many dimensions as the triangles have nodes in common. The closed forms remove
the {\it near\/} singularities and two dimensions more, or one. Figure~\ref{cones figure} shows the
idea in two dimensions instead of four.
\figure{cones figure}{\drawing{cones}}{Two segments that share an end. Their pairs of points
$(x,y)$ fill a square, and the kernel is singular at one corner. The square is two cones with their
tips there, and along each ray $x-y$ is only scaled. What remains is an integral over the two bases,
each of which pairs one segment's far end with the whole of the other.}

Count what is left for quadrature.
$$\vbox{\halign{#\hfil&&\qquad\hfil#\hfil\cr
the triangles&by the cone&in closed form&by quadrature\cr\tablerule
are the same&3&1&0\cr
share an edge&2&2 or 1&0 or 1\cr
share a vertex&1&2&1\cr
are close&0&2&2\cr
are far apart&0&0&4\cr}}$$
A pair that touches needs at most one integral, along a segment, and in one dimension an adaptive
rule finds any peak at little cost. So bad shapes need no code of their own. The pairs that are far
apart are the easy ones, and take most of the time only because there are so many.

\topic An error that is known. A reference that might be wrong would accuse the innocent. So every
integral comes with an estimate of its error: from the adaptive rule where that is used, from a
bound on the Gauss rule where it is not, and from the cancellation in the closed forms. The
estimates are carried into the entries, and the verdict subtracts them from whatever it would hold
against a solver. They are cautious, and the true errors are often a thousand times smaller.

\topic How we know that it is right. The suites test it in three ways that have nothing in common.
On well-shaped triangles it agrees to twelve digits with the rules in Sauter and Schwab's
book~\cite{sauter}, taken to a high order. On bad shapes there is nothing to compare with, but there
is an identity. Split each triangle in four. A coarse basis function is a combination of fine ones,
$\phi_j=\sum_iP_{ij}\,\phi'_i$, and so
$$A_{\rm coarse}=P^TA_{\rm fine}\,P$$
for any kernel. A triangle with itself on the left is pairs of three classes on the right, so an
error in any one method breaks the identity. We require it to eight digits on needles of aspect~100,
on caps and folds of $175^\circ$, across a gap of a hundredth, between neighbours ten times apart in
size, and on random tetrahedra, from $kh=10^{-4}$ to~3. Last, each of the three equations must give
the radar cross-section of a sphere, with an error of second order. That tests the signs and the
normals, which the other two would forgive.

\topic Faster than the solver. An author will verify on every change only if that costs less than
the solve that is waited for anyway. Factoring a matrix of 3000 unknowns takes some eight thousand
operations for each entry, at the full speed of the machine, so that is our allowance. No one device
meets it, but five do together: rules with few points, a bound that lets each pair have the least of
them, a short series in place of most sines and cosines, vector instructions for everything, and
symmetry. Each fast way comes after a plain one, with which the suites compare it.

The chapters go from the inside out. After a word on vector instructions come the geometry of a
pair, the closed forms, the adaptive rule, and the moments of close pairs; then the body, the
kernel, the product rule and its error, the six terms and the equations. That is enough for any
single entry. Three chapters then make the whole matrix quickly, and the last finds the fields.

@i helmholtz/lanes.w
@i helmholtz/faces.w
@i helmholtz/powers.w
@i helmholtz/adaptive.w
@i helmholtz/close.w
@i helmholtz/economy.w
@i helmholtz/body.w
@i helmholtz/kernel.w
@i helmholtz/product.w
@i helmholtz/distant.w
@i helmholtz/terms.w
@i helmholtz/equation.w
@i helmholtz/batch.w
@i helmholtz/interaction.w
@i helmholtz/reference.w
@i helmholtz/scattering.w
