@* Locating a fault. The paper's metrics say that something is wrong. We should like to say where,
and the singularity that made verification hard now comes to our aid. In a matrix of small rank
every row is vouched for by all the others, so it is its own error-correcting code and needs no
reference to be compared with.
@^locating a fault@>

@(locate.h@>=
#ifndef SINGVER_LOCATE_H
#define SINGVER_LOCATE_H
#include "singular/cross_approximation.h"
enum { MOST_SUSPECTS = 64, MOST_OUTLIERS = 12, MOST_LISTED = 10 };
typedef struct {
    size_t count, first[MOST_LISTED]; /* from 1 */
} index_list;
typedef struct {
    size_t count;
    singver_suspect items[MOST_SUSPECTS];
} suspect_list;
typedef struct {
    size_t count, places[MOST_OUTLIERS];
    scalar errors[MOST_OUTLIERS];
} outliers;
void add_index(index_list *list, size_t index);
void accuse(suspect_list *list, singver_suspect_kind kind, size_t row, size_t column,
            double relative_error);
const singver_suspect *find_suspect(const suspect_list *list, singver_suspect_kind kind, size_t row,
                                    size_t column);
double relative_error(scalar found, scalar error, double negligible, double largest);
outliers find_outliers(job *work, dense basis, dense v, double negligible);
void locate_entries(job *work, approximation model, double largest, suspect_list *list);
#endif

@ The list holds the worst suspects, in order, each once. In a search, a row or column of 0 matches
any.

@c
#include "singular/locate.h"
#include "singular/statistics.h"
@;
const singver_suspect *find_suspect(const suspect_list *list, singver_suspect_kind kind, size_t row,
                                    size_t column)
{
    for (const singver_suspect *item = list->items; item < list->items + list->count; item++) {
        if (item->kind == kind && (row == 0 || item->row == row) &&
            (column == 0 || item->column == column)) {
            return item;
        }
    }
    return NULL;
}
@#
void accuse(suspect_list *list, singver_suspect_kind kind, size_t row, size_t column,
            double relative_error)
{
    size_t k = list->count;
    if (find_suspect(list, kind, row, column) != NULL ||
        (k == MOST_SUSPECTS && list->items[--k].relative_error >= relative_error)) {
        return;
    }
    list->count = k + 1;
    for (; k > 0 && list->items[k - 1].relative_error < relative_error; k--) {
        list->items[k] = list->items[k - 1];
    }
    list->items[k] = @[(singver_suspect){kind, row, column, relative_error}@];
}

@ Of many wrong rows or columns the first few are kept. An error is relative to the right value,
unless that is zero.

@c
void add_index(index_list *list, size_t index)
{
    if (list->count++ < MOST_LISTED) {
        list->first[list->count - 1] = index + 1;
    }
}
@#
double relative_error(scalar found, scalar error, double negligible, double largest)
{
    const double right = cabs(found - error);
    return cabs(error) / (right > negligible ? right : largest);
}

@ The decoding problem is this: $v$ should lie in the span of an orthonormal basis~$Q$, but a few of
its components are wrong. Projecting out $Q$ leaves each error in place, less a smear of relative
size~$r/n$. So we suspect the largest component that is left, add its unit vector to the basis, and
look again, as in orthogonal matching pursuit~\cite{pati}. The true errors have all been found when
what is left drops sharply. If it never does, the whole vector is wrong.
@^outlier@>

@c
outliers find_outliers(job *work, dense basis, dense v, double negligible)
{
    const size_t mark = job_mark(work), rank = basis.columns;
    const size_t most = v.rows > rank ? smaller(MOST_OUTLIERS, (v.rows - rank) / 3) : 0;
    dense grown = dense_widened(work, dense_copy(work, basis, v.is_complex), most);
    const dense left = dense_copy(work, v, basis.is_complex);
    outliers found = {0};
    double before = 0, shown[MOST_OUTLIERS];
    grown.columns = rank;
    for (size_t k = 0; grown.columns == rank + k; k++) {
        dense_update(work, left, -1, grown, AS_IS, dense_product(work, grown, ADJOINT, left, AS_IS),
                     AS_IS);
        const double worst = dense_largest(left);
        found.count = before > work->limit->gap * fmax(worst, negligible) ? k : found.count;
        if (k == most || worst <= negligible) {
            break;
        }
        before = worst;
        @<Accuse the component that explains most of what is left@>@;
    }
    @<Fit the basis and the errors together@>@;
    job_rewind(work, mark, NULL, 0);
    return found;
}

@ An error in place $j$ loses the fraction $\ell_j=\norm{Q^H\unit j}^2$ to the projection. This is
called the {\it leverage\/} of the place~\cite{hoaglin}, and we allow for it.
@^leverage@>

@<Accuse the component that explains most of what is left@>=
const double *leverages = dense_row_norms(work, grown);
const dense scores = {left.rows, 1, false, moduli_of(work, left)};
for (size_t j = 0; j < left.rows; j++) {
    scores.data[j] /= sqrt(fmax(1 - leverages[j] * leverages[j], work->limit->five_digits));
}
found.places[k] = dense_largest_at(scores);
shown[k] = cabs(dense_get(left, found.places[k], 0));
(void)extend_basis(work, &grown, found.places[k]);

@ The errors are the coefficients of the unit vectors. A true one was plain to see before it was
fitted. If a coefficient is much larger than what showed, we have only freed a smooth basis to
extrapolate, and we discard it.

@<Fit the basis and the errors together@>=
if (found.count > 0) {
    const dense both = dense_widened(work, basis, found.count);
    for (size_t k = 0; k < found.count; k++) {
        dense_set(both, found.places[k], rank + k, 1);
    }
    const dense coefficients = least_squares(work, both, v);
    const size_t tried = found.count;
    found.count = 0;
    for (size_t k = 0; k < tried; k++) {
        found.places[found.count] = found.places[k];
        found.errors[found.count] = dense_get(coefficients, rank + k, 0);
        found.count += cabs(found.errors[found.count]) <= work->limit->gap * shown[k] &&
                       cabs(found.errors[found.count]) > negligible;
    }
}

@ It remains to find a basis for the sound rows. A row with a wrong entry is in the span of no
others, so its leverage in $U$ is~1, against an average of~$r/n$; if $k$ rows share a wrong column
they have about $1/k$ each. We set aside the rows of highest leverage, more than enough of them, and
decompose the rest. The terms that collapse were the faults.

@c
@<Report the errors of one row@>@;
static void search_rows(job *work, singular_terms terms, const approximation *model, double largest,
                        bool is_turned, suspect_list *list)
{
    const double ceiling = model->ceiling;
    const size_t rows = terms.left.rows;
    const size_t aside = smaller(MOST_OUTLIER_LINES + 8, (rows - terms.count) / 3);
    const size_t *order = largest_indices(work, dense_row_norms(work, terms.left), rows, aside);
    const dense values = {terms.count, 1, false, terms.values};
    const dense weights = dense_scaled(work, values, dense_turned(work, terms.left, TRANSPOSED));
    const dense others = dense_turned(work, weights, TRANSPOSED);
    for (size_t k = 0; k < aside * terms.count; k++) {
        dense_set(others, order[k % aside], k / aside, 0);
    }
    singular_terms rest = decompose_singular(work, others, true);
    const dense directions = rest.right;
    rest.right = dense_product(work, terms.right, AS_IS, directions, AS_IS);
    size_t sound = rest.count;
    @<Reduce |sound| by the number of terms that have collapsed@>@;
    const dense collapsed = dense_columns(directions, sound, rest.count - sound);
    for (size_t k = 0; k < aside && sound < rest.count; k++) {
        const dense own = dense_columns(weights, order[k], 1);
        if (dense_norm(dense_product(work, collapsed, ADJOINT, own, AS_IS)) > ceiling / 2) {
            report_row(work, dense_columns(rest.right, 0, sound),
                       dense_product(work, terms.right, AS_IS, own, AS_IS), order[k] + 1, model,
                       largest, is_turned, list);
        }
    }
}

@ A term has collapsed if it has lost most of its weight and what remains is negligible.

@<Reduce |sound| by the number of terms that have collapsed@>=
while (sound > 0 && term_size(rest, sound - 1) <= ceiling / 2 &&
       work->limit->gap * rest.values[sound - 1] <
           dense_norm(dense_scaled(work, values, dense_columns(directions, sound - 1, 1)))) {
    sound--;
}

@ The model is smoother than the matrix, so an outlier must also stand above what the model left
out. A row that would be zero without its outliers is no fault but a constraint, such as $u_1=u_n$.

@<Report the errors of one row@>=
static void report_row(job *work, dense basis, dense row, size_t i, const approximation *model,
                       double largest, bool is_turned, suspect_list *list)
{
    const double ceiling = model->ceiling;
    const outliers found =
        find_outliers(work, basis, row, fmax(ceiling / work->limit->gap, model->left_out));
    const dense right = dense_copy(work, row, false), misfit = dense_copy(work, row, false);
    for (size_t k = 0; k < found.count; k++) {
        dense_set(right, found.places[k], 0, dense_get(row, found.places[k], 0) - found.errors[k]);
    }
    for (size_t k = 0; k < found.count && dense_largest(right) > ceiling; k++) {
        const size_t j = found.places[k] + 1;
        accuse(list, SINGVER_WRONG_ENTRY, is_turned ? j : i, is_turned ? i : j,
               relative_error(dense_get(row, j - 1, 0), found.errors[k], ceiling, largest));
    }
    dense_update(work, misfit, -1, basis, AS_IS, dense_product(work, basis, ADJOINT, row, AS_IS),
                 AS_IS);
    if (found.count == 0 && dense_largest(misfit) > ceiling) {
        accuse(list, is_turned ? SINGVER_WRONG_COLUMN : SINGVER_WRONG_ROW, is_turned ? 0 : i,
               is_turned ? i : 0, dense_largest(misfit) / dense_largest(row));
    }
}

@ Columns are searched as the rows of the transpose. A row with too many wrong entries to decode may
yield them one by one to its columns, and is then not named as a whole. Nor is any row if the terms
fade gradually into the noise, for the last of them live near the boundary, and would collapse in a
sound matrix too.

@c
void locate_entries(job *work, approximation model, double largest, suspect_list *list)
{
    const size_t mark = job_mark(work), rank = model.rank;
    const dense u = dense_columns(model.terms.left, 0, rank),
                w = dense_columns(model.terms.right, 0, rank);
    suspect_list found = {0};
    if (rank > 0 && smaller(u.rows, w.rows) >= 2 * rank + 3) {
        search_rows(work, @[(singular_terms){u, w, model.terms.values, rank}@], &model,
                    largest, false, &found);
        job_rewind(work, mark, NULL, 0);
        search_rows(work, @[(singular_terms){w, u, model.terms.values, rank}@], &model,
                    largest, true, &found);
    }
    for (const singver_suspect *item = found.items; item < found.items + found.count; item++) {
        if (item->kind == SINGVER_WRONG_ENTRY ||
            (term_size(model.terms, rank - 1) > work->limit->wide_gap * model.ceiling &&
             find_suspect(&found, SINGVER_WRONG_ENTRY, item->row, item->column) == NULL)) {
            accuse(list, item->kind, item->row, item->column, item->relative_error);
        }
    }
    job_rewind(work, mark, NULL, 0);
}
