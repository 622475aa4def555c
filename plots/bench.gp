# singver's time beside its peer's, for each task of the benchmark that has one.
call 'plots/style.gp' ARG1 6.5 4.1
set datafile columnheaders
table = "< grep -v ',$' results/bench.csv"
stats table using 0 nooutput
shortest = 0.005
set logscale x
set xrange [shortest:600]
set xtics ('10 ms' 0.01, '100 ms' 0.1, '1 s' 1, '10 s' 10) nomirror
unset mxtics
set xlabel 'time (logarithmic)'
set yrange [STATS_records - 0.4:-0.6]
set ytics scale 0 noenhanced font ',9'
set lmargin at screen 0.27
unset key

array times[2] = ['seconds', 'peer_seconds']
place(row, k) = row + 0.38 * (k - 1.5)
duration(t) = t < 1 ? sprintf('%.0f ms', 1000 * t) : sprintf('%.1f s', t)
plot table using (shortest / 2):0:ytic(strcol('task')), \
    for [k = 1:2] table using (column(times[k])):(place($0, k)):(shortest):(column(times[k])): \
        (place($0, k) - 0.17):(place($0, k) + 0.17) with boxxyerror fillstyle solid 0.7 noborder \
        linecolor rgb (k == 1 ? colours[2] : 0x999999), \
    for [k = 1:2] table using (column(times[k])):(place($0, k)): \
        ((k == 1 ? 'singver' : strcol('peer')).', '.duration(column(times[k]))) \
        with labels left offset 0.3, 0 noenhanced font ',8.5'
