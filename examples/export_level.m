function export_level(folder, A, plus, minus)
% Saves one level of a ladder for `singver verify`, from MATLAB or Octave.
% Unknown k flows from the triangle whose Gmsh tag is plus(k) to the one tagged minus(k).
if ~isfolder(folder), mkdir(folder); end
save(fullfile(folder, 'A.mat'), 'A', '-v7');  % past 2 GB, use '-v7.3'
file = fopen(fullfile(folder, 'basis.txt'), 'w');
fprintf(file, '%d %d\n', [plus(:), minus(:)].');
fclose(file);
end
