# Usage: awk -f agree.awk OLD.csv NEW.csv
# Succeeds if the tables have the same words, and numbers that differ by no more than rounding.
function abs(x) { return x < 0 ? -x : x }

function agree(old, new, name) {
    if (old !~ /^-?[0-9.]+(e[-+]?[0-9]+)?$/ || new !~ /^-?[0-9.]+(e[-+]?[0-9]+)?$/)
        return old "" == new ""
    return abs(old - new) <= (name ~ /order$/ ? 0.01 : 1e-5 * abs(old) + 1e-10)
}

BEGIN { FS = "," }
FILENAME == ARGV[1] { lines[++count] = $0; next }
FNR == 1 { split($0, names) }
{
    seen = FNR
    same = split(lines[FNR], old) == NF
    for (k = 1; same && k <= NF; k++)
        same = agree(old[k], $k, names[k])
    if (!same) {
        print "was: " lines[FNR] "\nnow: " $0
        differs = 1
    }
}
END { exit differs || seen != count || count == 0 }
