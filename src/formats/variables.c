#include "variables.h"

#include "text.h"

#include <stdio.h>
#include <string.h>

bool variable_offer(variable_choice *choice, const char *name, variable_kind kind)
{
    const text_excerpt shown = text_quote(name, "");
    const size_t used = strlen(choice->names);
    const size_t room = sizeof choice->names - used;
    if (room > sizeof shown.text + sizeof ", , ...") {
        (void)snprintf(choice->names + used, room, "%s%s", used > 0 ? ", " : "", shown.text);
    } else if (choice->names[used - 1] != '.') {
        (void)snprintf(choice->names + used, room, ", ...");
    }
    choice->count++;
    if (choice->wanted != NULL) {
        const bool matches = strcmp(name, choice->wanted) == 0;
        choice->wanted_is_other |= matches && kind == VARIABLE_OTHER;
        kind = matches && kind != VARIABLE_OTHER ? VARIABLE_WANTED : VARIABLE_OTHER;
    }
    if (kind <= choice->best) {
        choice->best_count += kind == choice->best;
        return false;
    }
    choice->best = kind;
    choice->best_count = 1;
    (void)snprintf(choice->best_name, sizeof choice->best_name, "%s", shown.text);
    return true;
}

singver_status variable_decide(const variable_choice *choice, singver_error *error)
{
    const char *names = choice->names[0] == '\0' ? "none" : choice->names;
    if (choice->best > VARIABLE_SCALAR || (choice->best == VARIABLE_SCALAR && choice->count == 1)) {
        return choice->best_count == 1
                   ? SINGVER_OK
                   : refuse(error, SINGVER_BAD_INPUT,
                            "the file holds several matrices (variables: %s); choose one by adding "
                            "its name to the path, as in file.mat:%s, or save it alone",
                            names, choice->best_name);
    }
    if (choice->wanted == NULL) {
        return refuse(error, SINGVER_BAD_INPUT, "the file holds no numeric matrix (variables: %s)",
                      names);
    }
    return refuse(error, SINGVER_BAD_INPUT, "the variable '%s' is %s (variables: %s)",
                  text_quote(choice->wanted, "").text,
                  choice->wanted_is_other ? "empty, or not a numeric matrix or vector"
                                          : "not in the file",
                  names);
}
