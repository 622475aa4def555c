# Turns the C that `gfortran -fc-prototypes` prints for the module into assertions that each of its
# types matches singver.h.  A member that only the header has leaves an initializer short.
BEGIN {
    print "#include <singver.h>"
    print "#define __GFORTRAN_DOUBLE_COMPLEX double _Complex"
    print "#define SAME(type, member) _Static_assert(\\"
    print "    offsetof(type, member) == offsetof(struct f_##type, member) &&\\"
    print "    sizeof((type *)0)->member == sizeof((struct f_##type *)0)->member, #member);"
}
/^typedef struct/ {
    type = $3
    assertions = zeros = ""
    print "struct f_" type " {"
    next
}
type != "" && /^}/ {
    print "};\n" assertions type " whole_" type " = {" zeros "};"
    type = ""
}
type != "" {
    print
    member = $NF
    gsub(/\[.*|[*();]/, "", member)
    assertions = assertions "SAME(" type ", " member ")\n"
    zeros = zeros ($0 ~ /\[|COMPLEX|singver_/ ? "{0}," : "0,")
}
