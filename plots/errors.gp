# One panel of errors against N.  The caller sets family, variants, metric, and the reference
# lines: each of the slopes is an order, and each of the heights its value at N = last.
# Curves often coincide, so each fault has a shape, and each variant a size and a dash.
array shapes[4] = [6, 8, 4, 12]
name(k) = sprintf('%d%s', k / 4 + 1, 'abcd'[k % 4 + 1:k % 4 + 1])
reference(k, N) = word(heights, k) * (last / N) ** (word(slopes, k) / dimension)
set logscale xy
set format y '10^{%L}'
set xlabel 'N' offset 0, 0.6
unset mytics
unset mxtics
unset label
do for [k = 1:words(slopes)] {
    set label k word(slopes, k) == 1 ? 'O(h)' : 'O(h^2)' at last * 1.12, reference(k, last) \
        textcolor rgb '#555555' font ',9'
}
plot for [k = 1:words(slopes)] sample [N = first:last] '+' using 1:(reference(k, $1)) \
        with lines linecolor rgb '#999999' linewidth 0.8 notitle, \
    for [k = 0:4 * variants - 1] 'results/paper.csv' \
        using 'N':(strcol('case') eq family.'/'.name(k) ? column(metric) : NaN) \
        with linespoints linecolor rgb colours[k % 4 + 1] dashtype k / 4 + 1 linewidth 0.9 \
        pointtype shapes[k % 4 + 1] pointsize mark * (0.65 + 0.55 * (k / 4)) title name(k)
