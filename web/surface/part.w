@** Part II: Surfaces.
Part~I took several things for granted: that a surface can be cut into triangles and its edges
numbered, that an integral can be done exactly, and that a kernel can be taken apart. This part
supplies them, for any surface that a solver's author may bring. Nothing in it knows about errors or
faults. Its one duty is to be right, because a mistake here would look exactly like a bug in the
solver that we are judging.

\topic Sides, edges and unknowns.
A mesh is a list of points and a list of triangles. We assume nothing else. It may be open or
closed, flat or folded, and its triangles may face either way, since no formula of ours needs to
know which side is up. The unknowns live on edges, and the useful way to think of an edge is from
inside a triangle, as one of its three {\it sides}. A side that no other triangle shares is on the
boundary, and no current crosses it. Two sides that meet make an ordinary edge, with one unknown:
the current that leaves by the one and enters by the other. When $k$ sides meet, as where a fin
stands on a plate, the edge is a {\it junction}. What flows in must flow out, so it has $k-1$
unknowns, and there are many ways to choose them.

An unknown is therefore an ordered pair of sides, and a basis is a list of such pairs. For the
plate with $2m\times m$ squares the count is easy. There are $4m^2$ triangles and so $12m^2$ sides,
of which $6m$ are on the boundary; the rest pair off into $n=6m^2-3m$ unknowns. On any surface $n$
is close to $3N/2$. We define the size $h$ of a mesh by its average triangle, so that splitting
every triangle in four halves $h$ exactly.

\topic A ladder on one surface.
A mesh generator that is asked for a finer sphere puts its new nodes on the sphere, and so makes a
different polyhedron. That adds an error of geometry to those that we want to see. We avoid it by
never leaving the first polyhedron: each finer mesh has a node in the middle of every edge of the
one before, and four triangles like each of its triangles. The surface is then the same on every
level, facets and all, and so is the exact solution. The shapes of the triangles do not change
either, so the constants in our $O$'s stay put, and an order can be seen on quite coarse meshes.

\topic Two numberings.
The paper needs a numbering only to say where its faults are, and we sort the edges by their
midpoints. A solver has a numbering of its own, and a direction for each unknown, and we should not
ask its author to change either. So the author hands us a {\it basis table}, with the plus and the
minus triangle of each unknown, and we adopt it. If the table exchanges two unknowns, two rows and
two columns of our matrix change places; if it reverses one, a row and a column change sign. Those
are also things that bugs do. That is why the chapter that reads the table refuses one that names a
wrong pair, repeats a pair or leaves out an ordinary edge, and tries to say how it came to be wrong.
At a junction the table may join the triangles in any way, and a
later chapter sees whether it has joined them all.

\topic Two normalizations.
The functions of Rao, Wilton and Glisson are the lowest of those that Raviart and
Thomas~\cite{raviart} had devised for flow in the plane: piecewise linear fields whose normal
component is continuous, so that the divergence is an ordinary function. They can be scaled in two
natural ways. With the edge's length~$l$ as a factor, a function has unit normal {\it component},
and its coefficient is a value of the current. Without it, the function has unit {\it flux}, and its
coefficient is the current through the whole edge. Both are common. If $L$ is the diagonal matrix of
edge lengths, the two systems are
$$A\,u=b\qquad\hbox{and}\qquad(L^{-1}AL^{-1})\,(Lu)=L^{-1}b.$$
A flux shrinks with the mesh, and would lend an order of its own to every error. So we work in
components, and convert a solver's fluxes on the way in.

\topic Exact integrals.
With the kernel $G=(1-\abs{x-x'}^2/R^2)^d$, the integrand of an entry is a polynomial of degree
$2d+1$ in each of $x$ and~$x'$. A Gauss rule with $(d+1)^2$ points on each triangle integrates it
exactly, so for the paper's kernel four points are enough.

A solver need not be so careful. Suppose that its rule is exact up to degree~$k$. On a triangle of
area~$h^2$ it then misses the integral of a smooth function by $O(h^{k+3})$. But a basis function
changes by~1 over a distance~$h$, and its divergence is of size~$1/h$, so in either term of~(5) the
error of one surface integral is $O(h^{k+2})$. The integral itself, over the two triangles together,
is $O(h^2)$. Hence
$$\hbox{error of an entry}=O(h^k)\times\hbox{size of an entry}.$$
The common rule of three points has $k=2$, and does no harm to a method of order~2. The rule of one
point has $k=1$ and is not good enough, unless the two triangles of an edge form a parallelogram and
their errors cancel. Even a harmless rule makes the solver's matrix differ from ours, and if near
pairs get another rule than far ones it has full rank as well. Part~III must cope with both.

The manufactured current is no polynomial, and its integrals cannot be exact. But we need only a few
of them, the moments, and can afford rules of so high a degree that nothing is left but rounding.

\topic Why the rank is small, and how small.
The kernel is a polynomial of degree $d$ in the coordinates and the squared length of~$x$, and
likewise of~$x'$. So it is a sum of a few products, a current matters only through a few moments,
and $A=MCM^T$. The rank is at most the number of moments that are independent. In a plane there are
two components, and $(d+1)^2$ independent polynomials. In space there are three components, and 5,
14 or 30 polynomials for $d=1$, 2 or~3. A surface that is made of a few planes lies in between.
$$\vbox{\halign{#\hfil&&\qquad\hfil#\cr
rank, if $\alpha\ne0$&$d=1$&$d=2$&$d=3$\cr\tablerule
a flat plate&8&18&32\cr
the plate folded along $x=0$&13\cr
any surface, at most&15&42&90\cr}}$$
A higher degree asks more of a solver's quadrature. It also brings weaker singular values, which
are harder to tell from noise, and so $d=1$ is the default.
@^rank@>

The radius $R$ should be about the diameter of the surface. If it is much larger, $G$ is nearly
constant, and we have seen on the line that a constant kernel leaves nothing of the charge term. If
it is much smaller, $G$ is huge for distant points and the near ones hardly count.

\topic Two ways to one matrix.
A solver computes an entry from four pairs of triangles. Each contributes a charge term of
size~$h^2$, and the four cancel down to~$h^4$. We compute the same entry from moments, after
integrating by parts, and nothing cancels. So our matrix is more accurate than the one that it
judges, by a factor of about~$n$, and it costs $O(n)$ operations against the solver's~$O(n^2)$. The
solver's way is in this book too, in Part~VI, where we need something to plant bugs in; the suites
check that the two agree.

The chapters follow in that order: meshes, the plate and refinement, a solver's own mesh, the basis
functions, quadrature, the kernel, and the moments.

@i surface/mesh.w
@i surface/plate.w
@i surface/user_mesh.w
@i surface/likeness.w
@i surface/rwg.w
@i surface/quadrature.w
@i surface/monomials.w
@i surface/moments.w
