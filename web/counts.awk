# Usage: awk -f counts.awk results/mutation.csv
# Counts the outcomes of the catalogue, as values for the book.  A count of faults is of those
# planted on all levels, unless its name begins with "single".
function field(name) { return $(column[name]) }

function count(name, is_counted) { total[group name] += is_counted }

BEGIN { FS = "," }
NR == 1 { for (k = 1; k <= NF; k++) column[$k] = k; next }

{
    with = field("score")
    without = field("score_without_mesh")
    group = field("kind") == "harmless" ? "harmless " : field("level") == "all" ? "" : "single "
    count("doubted without", without == "inconclusive")
    count("doubted with", with == "inconclusive")
}

field("kind") == "harmless" {
    total["harmless"]++
    count("alarms without", without == "false alarm")
    count("alarms with", with == "false alarm")
    next
}

{
    count("faults", 1)
    count("excused", with == "excused")
    by_truncation = field("truncation") == "caught"
    by_discretization = field("discretization") == "caught"
    count("caught by truncation", by_truncation)
    count("caught by discretization", by_discretization)
    count("caught by either", by_truncation || by_discretization)
    count("caught without", without == "caught")
    count("caught with", with ~ /diagnosed$/)
    count("false passes without", without == "false pass")
    count("false passes with", with == "false pass")
    count("diagnosed", with == "diagnosed")
    count("misdiagnosed", with == "misdiagnosed")
    count("undiagnosed", with == "undiagnosed")
}

END {
    for (name in total)
        print "\\newvalue{" name "}{" total[name] "}"
}
