% The way from files to a verdict.
input drawing;
verbatimtex \font\small=cmr9 \font\title=cmbx9
\def\stage#1#2{\vbox{\small\baselineskip=10.5pt\halign{\hfil##\hfil\cr\title#1\cr#2\crcr}}} etex
width = 82; height = 50; across = 96; drop = 72;
path outline[];

def stage(expr k, column, row, ink, words) =
  outline[k] = unitsquare shifted (-0.5, -0.5) xscaled width yscaled height
    shifted (column * across, -row * drop);
  fill outline[k] withcolor tint(ink); draw outline[k] thin;
  label(words, center outline[k]);
enddef;

def leads(expr k, l) =
  drawarrow center outline[k] -- center outline[l] cutbefore outline[k] cutafter outline[l];
enddef;

beginfig(1);
stage(1, 0, 0, grey, btex \stage{Files}{$A$, $b$ and $u^n$\cr for each level} etex);
stage(2, 1, 0, sky, btex \stage{Scan and rank}{precision, one cut\cr for the ladder} etex);
stage(3, 2, 0, sky, btex \stage{Measures}{closest solution,\cr errors, suspects} etex);
stage(4, 3, 0, rust, btex \stage{Findings}{faults, doubts\cr and remarks} etex);
stage(5, 4, 0, rust, btex \stage{Outcome}{pass, fail or\cr inconclusive} etex);
stage(6, 0, 1, grey, btex \stage{Files}{mesh and basis\cr for each level} etex);
stage(7, 1, 1, leaf, btex \stage{Manufacture}{the exact matrix,\cr $b$ and $u^n$} etex);
stage(8, 2, 1, leaf, btex \stage{Comparison}{error, ceiling,\cr the solver's rule} etex);
stage(9, 3, 1, leaf, btex \stage{Diagnosis}{a hypothesis\cr with a repair} etex);
stage(10, 4, 1, grey, btex \stage{Words}{text, JSON,\cr JUnit, HTML} etex);
leads(1, 2); leads(2, 3); leads(3, 4); leads(4, 5); leads(5, 10);
leads(6, 7); leads(7, 8); leads(8, 9); leads(9, 4); leads(7, 2); leads(3, 8);
endfig;
end
