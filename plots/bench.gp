# Each measure of the benchmark against its target.
call 'plots/style.gp' ARG1 6.5 3.6
set datafile columnheaders
table = 'results/bench.csv'
stats table using 0 nooutput
margin(x) = strcol('bound') eq 'at least' ? column('value') / column('target') \
    : column('target') / column('value')
set logscale x
set xrange [0.5:40]
set xtics (0.5, 1, 2, 5, 10, 20)
unset mxtics
set xlabel 'margin by which the target is met (1 = just met)'
set yrange [STATS_records - 0.4:-0.6]
set ytics scale 0 noenhanced font ',8.5'
set lmargin at screen 0.47
set arrow from 1, graph 0 to 1, graph 1 nohead linewidth 1
plot table using (margin(0)):0:(1):(margin(0)):($0 - 0.3):($0 + 0.3):ytic(1) with boxxyerror \
        fillstyle solid 0.5 linecolor rgb colours[2] notitle, \
    table using (margin(0) > 1 ? margin(0) : 1):0:(sprintf('%g %s', column('value'), strcol('unit'))) \
        with labels left offset 0.5, 0 font ',8.5' notitle
