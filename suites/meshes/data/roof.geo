// Two unit squares that meet at a right angle, in 16 triangles.  Gmsh 4.8 wrote the files here:
//   gmsh -2 roof.geo -save_all -format msh22 -o roof-2.msh      (msh41: roof-4.msh)
// with -bin for *-binary, -save_parametric for *-parametric, -part 2 for *-parts, -order 2 for
// *-curved, and no -save_all for *-groups, which lists the first square's triangles twice.
Point(1) = {0, 0, 0}; Point(2) = {1, 0, 0}; Point(3) = {1, 1, 0}; Point(4) = {0, 1, 0};
Point(5) = {1, 0, 1}; Point(6) = {1, 1, 1};
Point(7) = {9, 9, 9}; // in no triangle
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1};
Line(5) = {2, 5}; Line(6) = {5, 6}; Line(7) = {6, 3};
Curve Loop(1) = {1, 2, 3, 4}; Plane Surface(1) = {1};
Curve Loop(2) = {2, -7, -6, -5}; Plane Surface(2) = {2}; // faces the other way
Transfinite Curve{1:7} = 3; Transfinite Surface{1, 2};
Physical Surface("whole roof") = {1, 2};
Physical Surface("first square") = {1};
