@** Bibliography.
\def\article#1#2#3#4{#1, ``#2,'' {\sl#3\/} #4.}\def\book#1#2#3{#1, {\sl#2\/} (#3).}%
\def\JCP{Journal of Computational Physics}\frenchspacing
The paper comes first, and then the six works that it cites.

\source{paper}\article{B. A. Freno and N. R. Matula}{Code verification for practically singular
equations}\JCP{{\bf470} (2022), 111581}
\source{manufactured}\article{B. A. Freno, N. R. Matula and W. A. Johnson}{Manufactured solutions
for the method-of-moments implementation of the electric-field integral equation}\JCP{{\bf443}
(2021), 110538}
\source{techniques}B. A. Freno, N. R. Matula, J. I. Owen and W. A. Johnson, ``Code-verification
techniques for the method-of-moments implementation of the electric-field integral equation,''
arXiv:2106.13398 (2021).
\source{ferziger}\book{J. H. Ferziger and M. Peri\'c}{Computational Methods for Fluid
Dynamics}{third edition, Springer, 2002}
\source{roy}\book{W. L. Oberkampf and C. J. Roy}{Verification and Validation in Scientific
Computing}{Cambridge University Press, 2010}
\source{rao}\article{S. M. Rao, D. R. Wilton and A. W. Glisson}{Electromagnetic scattering by
surfaces of arbitrary shape}{IEEE Transactions on Antennas and Propagation}{{\bf30} (1982),
409--418}
\source{warnick}\book{K. F. Warnick}{Numerical Analysis for Electromagnetic Integral
Equations}{Artech House, 2008}

\topic Surfaces and quadrature.
\source{raviart}P.-A. Raviart and J. M. Thomas, ``A mixed finite element method for 2nd order
elliptic problems,'' in {\sl Mathematical Aspects of Finite Element Methods}, Lecture Notes in
Mathematics {\bf606} (Springer, 1977), 292--315.
\source{stroud}\book{A. H. Stroud}{Approximate Calculation of Multiple Integrals}{Prentice-Hall,
1971}
\source{radon}\article{J. Radon}{Zur mechanischen Kubatur}{Monatshefte f\"ur Mathematik}{{\bf52}
(1948), 286--300}
\source{gatermann}\article{K. Gatermann}{The construction of symmetric cubature formulas for the
square and the triangle}{Computing}{{\bf40} (1988), 229--240}
\source{gonnet}\article{P. Gonnet}{Increasing the reliability of adaptive quadrature using explicit
interpolants}{ACM Transactions on Mathematical Software}{{\bf37} (2010), article 26}

\topic Singular integrals.
\source{duffy}\article{M. G. Duffy}{Quadrature over a pyramid or cube of integrands with a
singularity at a vertex}{SIAM Journal on Numerical Analysis}{{\bf19} (1982), 1260--1262}
\source{reid}\article{M. T. H. Reid, J. K. White and S. G. Johnson}{Generalized Taylor--Duffy method
for efficient evaluation of Galerkin integrals in boundary-element method computations}{IEEE
Transactions on Antennas and Propagation}{{\bf63} (2015), 195--209}
\source{sauter}\book{S. A. Sauter and C. Schwab}{Boundary Element Methods}{Springer, 2011}
\source{wilton}\article{D. R. Wilton and others}{Potential integrals for uniform and linear source
distributions on polygonal and polyhedral domains}{IEEE Transactions on Antennas and
Propagation}{{\bf32} (1984), 276--281}
\source{oosterom}\article{A. van Oosterom and J. Strackee}{The solid angle of a plane triangle}{IEEE
Transactions on Biomedical Engineering}{{\bf30} (1983), 125--126}

\topic Finding the rank, and the fault.
\source{goreinov}\article{S. A. Goreinov, E. E. Tyrtyshnikov and N. L. Zamarashkin}{A theory of
pseudoskeleton approximations}{Linear Algebra and its Applications}{{\bf261} (1997), 1--21}
\source{bebendorf}\article{M. Bebendorf}{Approximation of boundary element matrices}{Numerische
Mathematik}{{\bf86} (2000), 565--589}
\source{halko}\article{N. Halko, P.-G. Martinsson and J. A. Tropp}{Finding structure with
randomness: Probabilistic algorithms for constructing approximate matrix decompositions}{SIAM
Review}{{\bf53} (2011), 217--288}
\source{huber}\article{P. J. Huber}{Robust estimation of a location parameter}{Annals of
Mathematical Statistics}{{\bf35} (1964), 73--101}
\source{hoaglin}\article{D. C. Hoaglin and R. E. Welsch}{The hat matrix in regression and ANOVA}{The
American Statistician}{{\bf32} (1978), 17--22}
\source{pati}\article{Y. C. Pati, R. Rezaiifar and P. S. Krishnaprasad}{Orthogonal matching pursuit:
Recursive function approximation with applications to wavelet decomposition}{27th Asilomar
Conference on Signals, Systems and Computers}{(1993), 40--44}
\source{freivalds}\article{R. Freivalds}{Probabilistic machines can use less running
time}{Information Processing 77}{(North-Holland, 1977), 839--842}
\source{demillo}\article{R. A. DeMillo, R. J. Lipton and F. G. Sayward}{Hints on test data
selection: Help for the practicing programmer}{Computer}{{\bf11}, 4 (1978), 34--41}

\topic Linear algebra.
\source{golub}\book{G. H. Golub and C. F. Van Loan}{Matrix Computations}{fourth edition, Johns
Hopkins University Press, 2013}
\source{higham}\book{N. J. Higham}{Accuracy and Stability of Numerical Algorithms}{second edition,
SIAM, 2002}
\source{businger}\article{P. Businger and G. H. Golub}{Linear least squares solutions by Householder
transformations}{Numerische Mathematik}{{\bf7} (1965), 269--276}
\source{reinsch}\article{G. H. Golub and C. Reinsch}{Singular value decomposition and least squares
solutions}{Numerische Mathematik}{{\bf14} (1970), 403--420}
\source{chan}\article{T. F. Chan}{An improved algorithm for computing the singular value
decomposition}{ACM Transactions on Mathematical Software}{{\bf8} (1982), 72--83}
\source{gu}\article{M. Gu and S. C. Eisenstat}{A divide-and-conquer algorithm for the bidiagonal
SVD}{SIAM Journal on Matrix Analysis and Applications}{{\bf16} (1995), 79--92}
\source{daniel}\article{J. W. Daniel, W. B. Gragg, L. Kaufman and G. W. Stewart}{Reorthogonalization
and stable algorithms for updating the Gram--Schmidt QR factorization}{Mathematics of
Computation}{{\bf30} (1976), 772--795}

\topic Software.
\source{gsl}\book{M. Galassi and others}{GNU Scientific Library Reference Manual}{third edition,
Network Theory, 2009}
\source{lapack}\book{E. Anderson and others}{LAPACK Users' Guide}{third edition, SIAM, 1999}
\source{cweb}\book{D. E. Knuth and S. Levy}{The CWEB System of Structured
Documentation}{Addison-Wesley, 1993}
\nonfrenchspacing
