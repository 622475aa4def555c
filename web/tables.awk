# Turns results/paper.csv into the book's table of orders, or results/mutation.csv into its counts.
function field(name) { return $(column[name]) }

function metric(name,    order) {
    order = field(name "_order")
    return sprintf("%.2f&\\omit\\enspace(%d)&\\omit\\enspace%s\\hfil", order < 0.005 ? 0 : order,
                   field("paper_" name "_order"), order < 1.8 ? "$\\bullet$" : "")
}

BEGIN { FS = "," }
NR == 1 { for (k = 1; k <= NF; k++) column[$k] = k; next }

"case" in column {
    if (!(field("case") in finest))
        cases[++count] = field("case")
    finest[field("case")] = field("N") "&" field("rank") "&" metric("truncation") "&" metric("discretization")
    next
}

field("kind") == "harmless" {
    total["harmless"]++
    total["alarm"] += field("without_mesh") == "fail" || field("with_mesh") == "fail"
    next
}

{
    total["fault"]++
    total["truncation"] += field("truncation") == "caught"
    total["discretization"] += field("discretization") == "caught"
    total["either"] += field("truncation") == "caught" || field("discretization") == "caught"
    total["without"] += field("without_mesh") == "fail"
    total["doubt"] += field("without_mesh") == "inconclusive"
    total["with"] += field("with_mesh") == "fail"
    total["diagnosed"] += field("diagnosis_right") == "yes"
}

END {
    for (k = 1; k <= count; k++)
        print cases[k] "&" finest[cases[k]] "\\cr" (k % 4 == 0 ? "\\noalign{\\smallskip}" : "")
    for (name in total)
        print "\\def\\" name "count{" total[name] "}%"
}
