# Usage: awk -f layers.awk SOURCE...
# Prints "MODULE MODULE" for each include, and fails if one leads to a higher layer.
function folder_of(path) { return sub(/\/[^\/]*$/, "", path) ? path : "" }

function module_of(path) {
    sub(/^(web|src)\//, "", path)
    sub(/\.[chw]$/, "", path)
    return path
}

function has_file(path,    line, status) {
    status = getline line <path
    close(path)
    return status >= 0
}

BEGIN {
    count = split("linalg surface paper singular helmholtz verdict words benchmark formats " \
                  "report cli book", names)
    for (k = 1; k <= count; k++)
        layer[names[k]] = k
    layer[""] = 0
    layer["verdict/thresholds"] = 0 # a table of numbers, which every job carries
    layer["mesh_view"] = layer["surface"]
}

function layer_of(module) { return module in layer ? layer[module] : layer[folder_of(module)] }

/^#include "/ {
    split($0, quoted, "\"")
    beside = folder_of(FILENAME) "/" quoted[2]
    user = module_of(FILENAME)
    used = module_of(has_file(beside) ? beside : quoted[2])
    print user, used
    if (layer_of(user) == "" || layer_of(used) > layer_of(user)) {
        print FILENAME ":" FNR ": " used " is not in a layer below " user >"/dev/stderr"
        is_wrong = 1
    }
}

END { exit is_wrong }
