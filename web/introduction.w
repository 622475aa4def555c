@** Introduction.
To verify a numerical code is to show that it solves its equations correctly. For the method of
moments in electromagnetics the usual test, to manufacture a solution and watch the error converge,
meets an odd obstacle. If the Green's function is manufactured too, as it must be to make the
integrals exact, the matrix has a small rank that does not grow with the mesh: 8 on a flat plate
with the simplest kernel, and a few dozen for other surfaces and kernels. The system has no unique
solution whose error could be watched.

Brian Freno and Neil Matula studied what can still be done, in ``Code verification for practically
singular equations''~\cite{paper}, which we call {\it the paper}. They showed that the truncation
error, which needs no solution, misses coding errors, and that the error of the solution closest to
the manufactured one reveals them.
@^Freno, Brian A.@>
@^Matula, Neil R.@>

This book is that paper as a program, and then a tool that grew from it. The tool also goes where
the paper does not, through the singular integrals, and so can judge a solver as it is. Each part is
a folder of the sources.
$$\vbox{\halign{#\hfil&\quad\.{#}\hfil&\quad#\hfil\cr
Part I&web/paper&the paper, section by section, with its tables and figures\cr
Part II&web/surface&meshes, basis functions, quadrature and moments\cr
Part III&web/singular&a real solver's matrix: its precision, its rank and its suspects\cr
Part IV&web/helmholtz&the true kernel: singular integrals, operators and fields\cr
Part V&web/verdict&from a solver's matrices to one word, and the reasons for it\cr
Part VI&web/benchmark&planted faults, and what a pass is worth\cr
Appendix&web/linalg&dense matrices, factorizations and operators\cr}}$$
Part~I can be read by itself, with or without the paper beside it. A reader who wants only its point
should read its first page, look at Figure~\ref{projection}, and jump to \see{efie cases},
\see{entry size}, \see{missed} and~\see{hole}. A solver's author who wants to know what the tool
will do with a matrix should read the worked example that begins in~\see{example}. Every later part
opens with a page or two that need no code.

@ The book is written in \.{CWEB}~\cite{cweb}, so the code that you read is the code that runs. Each
chapter becomes a C file and, usually, a header. It opens with the idea and with what a caller
needs, so one can read the first section of every chapter and skip the rest. The code that reads
files and prints reports has no mathematics in it, and is not in this book. The tables, the plots
and the numbers of the worked example are computed whenever the book is made. Only the outcome of
the benchmark in Part~VI is kept on file, and a test compares that with a fresh run.

Four conventions of the code hold throughout.
\smallskip
\bulleted A matrix or vector that we hold in memory is a |dense|, real or complex. Each factor of a
|dense_product| is taken |AS_IS|, |TRANSPOSED| or |ADJOINT|, and |dense_update| adds a multiple of
such a product to a matrix that is already there. The call |dense_sum(work, a, -1, b)| gives $A-B$,
and |dense_largest| gives the largest modulus of an entry.
\bulleted A matrix that may be too large to hold is an {\it operator}, of type |singver_matrix|.
\bulleted Indices count from 0 in the code, and from~1 in the mathematics and in all that a user
sees. Where the code counts from~1 too, as for the place of a fault, it says so. \bulleted The first
argument of most functions is a |job|, which stands for one call of the library. It owns all the
memory that the call allocates, so a function that meets bad input can just call |job_fail| with a
sentence for the user, and does not return. Scratch memory is given back early by |job_mark| and
|job_rewind|.
@^job@>
\smallskip\noindent
In the typeset code $\E$, $\I$, $\W$, $\V$, $\R$, $\LL$ and $\MG$ stand for C's \.{==}, \.{!=},
\.{\&\&}, \.{\char124\char124}, \.{!}, \.{<<} and~\.{->}.
