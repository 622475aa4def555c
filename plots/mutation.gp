# Which metric catches which fault.  A fault has two rows in the table: planted on all levels, which
# fills five columns here, and on one level, which fills the sixth.
call 'plots/style.gp' ARG1 6.5 8.2
set datafile columnheaders
table = 'results/mutation.csv'
columns = 'truncation discretization without_mesh with_mesh diagnosis_right with_mesh'
array marks[4] = ['caught fail yes alarm', 'inconclusive none', 'missed pass quiet', 'no']
array meanings[4] = ['alarm, or right diagnosis', 'inconclusive, or no diagnosis', 'no alarm', \
    'wrong diagnosis']
array shapes[4] = [7, 10, 6, 2]
array inks[4] = [colours[3], colours[2], 0x999999, colours[1]]
cell(k) = (k == 6) == (strcol('level') eq 'all') ? '' : \
    k == 5 && strcol('score') eq 'undiagnosed' ? 'none' : strcol(word(columns, k))
has(k, m) = cell(k) ne '' && strstrt(' '.marks[m].' ', ' '.cell(k).' ') > 0
stats table using (strcol('kind') eq 'fault' ? 0.5 : 0) nooutput
faults = STATS_sum
place(row) = strcol('kind') eq 'fault' ? floor(row / 2) : row - faults + 1.5
name(row) = strcol('name').(strcol('score') eq 'excused' ? ' *' : '')

set xrange [0.5:6.5]
set x2range [0.5:6.5]
set yrange [STATS_records - faults + 1.5:-1]
unset xtics
set x2tics ('truncation' 1, 'discretization' 2, 'no mesh' 3, 'with mesh' 4, 'diagnosis' 5, \
    'with mesh' 6) scale 0 offset 0, -0.4 font ',8'
set label "the paper's errors" at first 1.5, screen 0.99 center font ',9'
set label "singver's verdict" at first 4, screen 0.99 center font ',9'
set label 'on one level' at first 6, screen 0.99 center font ',9'
set arrow from 5.5, graph 1 to 5.5, faults - 0.5 nohead linewidth 0.6
set ytics scale 0 noenhanced font ',8'
set grid ytics linetype 1 linecolor rgb '#e8e8e8'
set lmargin at screen 0.3
set rmargin at screen 0.99
set tmargin at screen 0.962
set bmargin at screen 0.028
set key at screen 0.55, 0.022 center top vertical maxrows 1 samplen 1 width -4 \
    reverse Left font ',8'
set label '* excused' at screen 0.02, 0.016 font ',8' noenhanced
set label 'harmless changes, which must not fail' at 3.5, faults + 0.3 center font ',8' front
plot table using (-1):(place($0)):ytic(name($0)) notitle, \
    for [m = 1:4] for [k = 1:6] table using (has(k, m) ? k : NaN):(place($0)) with points \
        pointtype shapes[m] pointsize mark * 1.05 linecolor rgb inks[m] \
        title k == 1 ? meanings[m] : ''
