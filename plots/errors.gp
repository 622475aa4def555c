# One panel of errors against N.  The caller sets family, variants, metric, and heights: the
# values at N = last of the reference lines of order 2 and, if there is a second, of order 1.
# Curves often coincide, so each fault has a shape and its own place along a segment, and each
# variant a size and a dash.
array shapes[4] = [6, 8, 4, 12]
name(k) = sprintf('%d%s', k / 4 + 1, word('a b c d', k % 4 + 1))
reference(k, N) = heights[k] * (last / N) ** ((3 - k) / dimension)
error(k) = strcol('case') eq sprintf('%s/%s', family, name(k)) ? column(metric) : NaN
step(k) = (x0 = x1, y0 = y1, x1 = column('N'), y1 = error(k))
between(a, b, k) = b * (a / b) ** (k % 4 / 4.0)
x1 = y1 = NaN
set logscale xy
set format y '10^{%L}'
set xlabel 'N' offset 0, 0.6
unset mytics
unset mxtics
unset label
do for [k = 1:|heights|] {
    set label k sprintf('O(h%s)', k == 2 ? '' : '^2') at last * 1.12, reference(k, last) \
        textcolor rgb '#555555' font ',9'
}
array ends[2] = [first, last]
plot for [k = 1:|heights|] ends using (ends[$1]):(reference(k, ends[$1])) \
        with lines linecolor rgb '#999999' linewidth 0.8 notitle, \
    for [k = 0:4 * variants - 1] 'results/paper.csv' using 'N':(error(k)) \
        with lines linecolor rgb colours[k % 4 + 1] dashtype k / 4 + 1 linewidth 0.9 notitle, \
    for [k = 0:4 * variants - 1] 'results/paper.csv' using (step(k), between(x0, x1, k)):(between(y0, y1, k)) \
        with points linecolor rgb colours[k % 4 + 1] linewidth 0.8 pointtype shapes[k % 4 + 1] \
        pointsize mark * (0.8 + 0.55 * (k / 4)) title name(k)
