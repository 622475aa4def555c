@* Which rule is at fault.
When a matrix of the true kernel has been found wrong, and not as a whole, it remains to say where.
We try a few places, the narrowest first. A place is named only if the errors outside it are a wide
gap below the worst, and would not fail by themselves; we then call the rest {\it clear}.

@(places.h@>=
#ifndef SINGVER_PLACES_H
#define SINGVER_PLACES_H
#include "verdict/accuracy.h"
#include "verdict/findings.h"
double clear_level(const job *work, const entry_survey *found, double accuracy);
bool is_seen_whole(const entry_survey *found, double clear);
findings find_lone_entries(job *work, const entry_survey *found, double clear,
                           suspect_list *suspects);
findings find_place(job *work, const entry_survey *found, double clear, suspect_list *suspects);
findings blame_rule(job *work, const entry_survey *found, double clear, singver_class convicted);
#endif

@ A suspect's error is relative to the right value, unless that is zero.

@c
#include "verdict/places.h"
#include "verdict/patches.h"
@;
double clear_level(const job *work, const entry_survey *found, double accuracy)
{
    return fmin(found->largest->error / work->limit->wide_gap,
                accuracy > 0 ? accuracy : work->limit->ceiling);
}
@#
static double relative_size(const job *work, const wrong_entry *entry)
{
    return entry->error / (entry->size > work->limit->nine_digits ? entry->size : 1);
}

@ A sample (\see{patches}) can show that something is wrong, but its gaps make patterns of their
own. We can speak of a place only if all that was merely sampled is clear.

@c
bool is_seen_whole(const entry_survey *found, double clear)
{
    bool is_clear = true;
    for (size_t k = 0; k < RANGES && found->brief.compared < 1; k++) {
        is_clear &= range_start(k + 1) <= ALWAYS_COMPARED ||
                    found->brief.ranges[SINGVER_APART][k].largest <= clear;
    }
    return is_clear;
}

@ A rule acts on a pair of triangles, and a pair feeds a block of up to nine entries. So if a few
entries stand out, and no two of them are in one row or one column, no rule has made them. The
exception is a hard pair at the rim of a surface, whose triangles may have one unknown each.

@c
findings find_lone_entries(job *work, const entry_survey *found, double clear,
                           suspect_list *suspects)
{
    const wrong_entry *list = found->largest;
    findings named = {0};
    size_t count = 0;
    bool are_lone = true;
    for (; are_lone && count < found->count && list[count].error > clear; count++) {
        are_lone = count < MOST_LISTED && !is_hard(work, found, &list[count]) &&
                   (double)(count + 1) * work->limit->redundancy <=
                       (double)found->shape->mesh->count.unknowns;
        for (size_t k = 0; k < count; k++) {
            are_lone &= list[k].row != list[count].row && list[k].column != list[count].column;
        }
    }
    for (size_t k = 0; k < count && are_lone; k++) {
        const double relative = relative_size(work, &list[k]);
        accuse(suspects, SINGVER_WRONG_ENTRY, list[k].row + 1, list[k].column + 1, relative);
        if (k == 0) {
            NOTE(&named, count == 1 ? BY_ONE_ENTRY : BY_ENTRIES, SINGVER_FAULT, 0,
                 list->row + 1, list->column + 1, relative, (double)count);
        }
    }
    return named;
}

@ To find wrong lines we cover the errors greedily, always by the row or column that holds the most
of them. Any error lies in some row, so a line counts only if it holds more than two pairs of
triangles could put there.

@d FEWEST_IN_A_LINE 7

@c
static size_t fullest_line(job *work, const entry_survey *found, double clear,
                           const bool *is_covered)
{
    const size_t n = found->shape->mesh->count.unknowns;
    size_t *counts = NEW(work, size_t, 2 * n), fullest = 0; /* the rows, and then the columns */
    for (size_t k = 0; k < found->count && found->largest[k].error > clear; k++) {
        const size_t lines[] = {found->largest[k].row, n + found->largest[k].column};
        for (size_t way = 0; way < 2 && !is_covered[lines[0]] && !is_covered[lines[1]]; way++) {
            fullest = ++counts[lines[way]] > counts[fullest] ? lines[way] : fullest;
        }
    }
    return counts[fullest] == 0 ? SIZE_MAX : counts[fullest] < FEWEST_IN_A_LINE ? 2 * n : fullest;
}

@ That function gives a line, or |SIZE_MAX| if nothing is left to cover, or $2n$ if what is left
lies in no line.

@c
static findings find_lines(job *work, const entry_survey *found, double clear,
                           suspect_list *suspects)
{
    const size_t n = found->shape->mesh->count.unknowns;
    bool *is_covered = NEW(work, bool, 2 * n + 1);
    findings named = {0};
    size_t line = 0;
    for (size_t count = 0; line < 2 * n && count <= MOST_LISTED; count++) {
        line = fullest_line(work, found, clear, is_covered);
        is_covered[smaller(line, 2 * n)] = true;
    }
    if (line == SIZE_MAX && found->cut <= clear) {
        index_list lists[2] = {{0}, {0}};
        @<List the covered lines, and accuse each by its worst entry@>@;
        const finding_code code =
            lists[1].count == 0 ? BY_ROWS : lists[0].count == 0 ? BY_COLUMNS : BY_UNKNOWNS;
        finding *said = NOTE(&named, code, SINGVER_FAULT, 0, 0);
        said->lines[0] = lists[0];
        said->lines[1] = lists[1];
    }
    return named;
}

@ The list is in order, so a line's worst entry is met first.

@<List the covered lines, and accuse each by its worst entry@>=
for (size_t k = 0; k < 2 * n; k++) {
    if (is_covered[k]) {
        const wrong_entry *entry = found->largest;
        while ((k < n ? entry->row : n + entry->column) != k) {
            entry++;
        }
        add_index(&lists[k >= n], k < n ? k : k - n);
        accuse(suspects, k < n ? SINGVER_WRONG_ROW : SINGVER_WRONG_COLUMN, k < n ? k + 1 : 0,
               k < n ? 0 : k - n + 1, relative_size(work, entry));
    }
}

@ Very many rows may be wrong, as when the normals of one shell point the wrong way. No rule for a
kind of pair does that, for it would spoil about as many columns.

@c
static findings find_many_lines(job *work, const entry_survey *found, double clear)
{
    const size_t n = found->shape->mesh->count.unknowns;
    index_list lists[2] = {{0}, {0}};
    findings named = {0};
    for (size_t k = 0; k < n; k++) {
        for (size_t way = 0; way < 2; way++) {
            if (found->line_error[way * n + k] > clear) {
                add_index(&lists[way], k);
            }
        }
    }
    for (size_t way = 0; way < 2; way++) {
        if (lists[way].count > MOST_LISTED && 2 * lists[way].count <= lists[1 - way].count) {
            NOTE(&named, way == 0 ? BY_ROWS : BY_COLUMNS, SINGVER_FAULT, 0, 0)->lines[way] =
                lists[way];
        }
    }
    return named;
}

@ A few wrong entries may all lie on one side of the diagonal by chance, so to blame a half we want
as many as there are unknowns.

@c
findings find_place(job *work, const entry_survey *found, double clear, suspect_list *suspects)
{
    const size_t n = found->shape->mesh->count.unknowns;
    findings named = find_lone_entries(work, found, clear, suspects);
    named = named.count > 0 ? named : find_lines(work, found, clear, suspects);
    named = named.count > 0 ? named : find_many_lines(work, found, clear);
    if (named.count == 0 && fmax(found->above, found->below) <= clear) {
        NOTE(&named, BY_DIAGONAL, SINGVER_FAULT, 0, 0);
    } else if (named.count == 0 && fmin(found->above, found->below) <= clear && found->count > n &&
               found->largest[n].error > clear) {
        NOTE(&named, BY_HALF, SINGVER_FAULT, 0, found->above <= clear);
    }
    return named;
}

@ Entries fall with the distance, and so do their errors even if all are wrong alike. So among those
that are apart we look at the errors relative to the entries of their range. If the farthest are far
worse than the nearest, or the triangles that touch are clear and the farthest are not, the fault is
in the rule for {\it far\/} pairs. Otherwise, if the farthest are right, it is in that for
{\it near\/} ones.

@c
static findings find_distances(job *work, const entry_survey *found, double clear)
{
    const distance_range *ranges = found->brief.ranges[SINGVER_APART];
    const double wide_gap = work->limit->wide_gap;
    double relative[RANGES] = {0}, worst = 0;
    size_t used[] = {RANGES, 0}, wrong[] = {RANGES, 0}; /* the first and the last */
    @<Find the ranges that are used, and those that are wrong@>@;
    findings named = {0};
    if (relative[used[1]] > wide_gap * relative[used[0]] ||
        (wrong[1] == used[1] && found->brief.error[SINGVER_SELF] <= clear)) {
        NOTE(&named, BY_DISTANT, SINGVER_FAULT, 0, range_start(wrong[0]));
    } else if (wrong[1] < used[1]) {
        NOTE(&named, BY_NEAR, SINGVER_FAULT, 0, range_start(wrong[1] + 1));
    }
    return named;
}

@ On a flat face the MFIE's entries vanish, and such a range says nothing.

@<Find the ranges that are used, and those that are wrong@>=
for (size_t k = 0; k < RANGES; k++) {
    if (ranges[k].sizes > 0) {
        relative[k] = ranges[k].largest / sqrt(ranges[k].sizes / (double)ranges[k].count);
        worst = fmax(worst, relative[k]);
        used[0] = smaller(used[0], used[1] = k);
    }
}
for (size_t k = 0; k < RANGES; k++) {
    if (relative[k] * wide_gap > worst || ranges[k].largest > clear) {
        wrong[0] = smaller(wrong[0], wrong[1] = k);
    }
}
used[0] = smaller(used[0], used[1]);

@ A fault in one rule shows in its own class and in all that are closer, where it may be three times
as large, since more of an entry's four pairs have it. So we blame the most distant class that has
been |convicted|, or is within a gap of the worst. If the classes beyond it are not clear we cannot
tell their rules' faults from their coarseness, and can only say whether the error is in the
triangles that touch.

@c
findings blame_rule(job *work, const entry_survey *found, double clear, singver_class convicted)
{
    const double *errors = found->brief.error;
    singver_class blamed = convicted;
    double beyond = 0;
    for (singver_class kind = convicted + 1; kind < SINGVER_CLASS_COUNT; kind++) {
        const bool is_wrong = errors[kind] * work->limit->gap >= found->largest->error;
        blamed = is_wrong ? kind : blamed;
        beyond = is_wrong ? 0 : fmax(beyond, errors[kind]);
    }
    findings named = {0};
    if (blamed == SINGVER_APART) {
        named = find_distances(work, found, clear);
    } else if (beyond <= clear) {
        NOTE(&named, (finding_code)(BY_SELF_RULE + blamed), SINGVER_FAULT, 0, errors[blamed],
             beyond > 0 ? beyond : NAN);
    } else if (errors[SINGVER_APART] <= clear) {
        NOTE(&named, BY_TOUCHING, SINGVER_FAULT, 0, 0);
    }
    return named;
}
