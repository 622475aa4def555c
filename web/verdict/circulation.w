@* Currents that carry no charge.
The scalar term of an entry is $\sum\pm\,l_il_j\,g_{st}$ over its four pairs, where $g_{st}$ is the
mean of $G$ over the triangles $s$ and~$t$. As a matrix it is $D^TgD$, where $D$ gives the charge of
each triangle. A {\it loop\/} is a current $z$ with $Dz=0$, and the scalar term does nothing to it.
That remains so whatever errors a rule makes in~$g$, as long as each pair has one value. So
$$Ez=\alpha\,({\it error\ in\ vector})\,z$$
for a sound EFIE, however large $1/k^2$ may be. The current term has the same singular integrals as
the diagonal has, and a usable rule errs in it by no more than the ceiling of~\see{marks}. That is
our bound for $\norm{Ez}/\norm{Rz}$, and likewise for~$E^Tz$. A wrong current term shows there at
its full size. An error that does not come in pairs, such as rounding or one wrong row, is magnified
by about $10/(kh)^2$, just as it is in the answer.
\label{loops of current}
@^loop@>

We take a few random loops, the {\it probes}, and multiply by them while the entries go past.

@(circulation.h@>=
#ifndef SINGVER_CIRCULATION_H
#define SINGVER_CIRCULATION_H
#include "verdict/parts.h"
enum { PROBES = 4 };
typedef struct {
    scalar error[PROBES], right[PROBES];
} probe_sums;
typedef struct {
    const reference_operator *exact;
    dense probes; /* on the scale of the diagonal; no columns if there is no loop */
    dense along, across, right; /* $E$ times the probes, each way, and $R$ times them */
} loop_products;
dense random_loops(job *work, const singver_mesh *mesh, const size_t *support, size_t count);
loop_products start_products(job *work, const reference_operator *exact, const size_t *support,
                             size_t count);
void multiply_stretch(const loop_products *products, const entry_stretch *entries,
                      probe_sums *sums);
void add_probe_sums(const loop_products *products, size_t line, const probe_sums *more);
part_error loop_error(job *work, const loop_products *products);
#endif

@ Think of the triangles as the nodes of a graph, and of the unknowns as its edges. That view needs
no orientation, and knows junctions and the loops round a hole as well as any others. We keep a
|flux| through each edge, and the net |charge| that leaves each node.

@c
#include "verdict/circulation.h"
#include "linalg/random.h"
#include <gsl/gsl_randist.h>
@;
typedef struct {
    const uint32_t *sides;
    double *flux, *charge;
} network;
@#
static size_t node_of(const network *net, size_t edge, size_t end)
{
    return net->sides[2 * edge + end] / 3;
}
@#
static void send_flux(const network *net, size_t edge, double amount)
{
    net->flux[edge] += amount;
    net->charge[node_of(net, edge, 0)] += amount;
    net->charge[node_of(net, edge, 1)] -= amount;
}

@ A spanning forest can carry any charge away. We find one among the edges of the |support|, by
merging sets of nodes, and there is a loop if some edge is left over. A node remembers only how many
edges of the forest it has, and the exclusive or of their numbers.
@^spanning forest@>

@c
typedef struct {
    size_t degree, edges;
} forest_node;
@#
static size_t root_of(size_t *parent, size_t node)
{
    while (parent[node] != node) {
        node = parent[node] = parent[parent[node]];
    }
    return node;
}
@#
static bool span(job *work, const network *net, forest_node *nodes, size_t node_count,
                 const size_t *support, size_t count)
{
    size_t *parent = NEW(work, size_t, node_count);
    bool has_loop = false;
    for (size_t t = 0; t < node_count; t++) {
        parent[t] = t;
    }
    for (const size_t *edge = support; edge < support + count; edge++) {
        const size_t one = root_of(parent, node_of(net, *edge, 0));
        const size_t other = root_of(parent, node_of(net, *edge, 1));
        has_loop |= one == other;
        parent[one] = other;
        for (size_t end = 0; end < 2 && one != other; end++) {
            nodes[node_of(net, *edge, end)].degree++;
            nodes[node_of(net, *edge, end)].edges ^= *edge;
        }
    }
    return has_loop;
}

@ A leaf has one edge, which must take all its charge. Then we pluck the leaf, and its neighbour may
become one. At the end no charge is left but rounding.

@c
static void drain(const network *net, forest_node *nodes, size_t node_count)
{
    for (size_t start = 0; start < node_count; start++) {
        for (size_t leaf = start; nodes[leaf].degree == 1;) {
            const size_t edge = nodes[leaf].edges;
            const bool is_plus = node_of(net, edge, 0) == leaf;
            send_flux(net, edge, is_plus ? -net->charge[leaf] : net->charge[leaf]);
            nodes[leaf].degree = 0;
            leaf = node_of(net, edge, is_plus);
            nodes[leaf].degree--;
            nodes[leaf].edges ^= edge;
        }
    }
}

@ We start from random fluxes. The forest alone would gather their charges into a few huge currents,
so first we let neighbours share them, in some sweeps.

@d SWEEPS 20

@c
dense random_loops(job *work, const singver_mesh *mesh, const size_t *support, size_t count)
{
    const size_t total = mesh->count.triangles;
    const dense fluxes = dense_new(work, mesh->count.unknowns, PROBES, false);
    const size_t mark = job_mark(work);
    gsl_rng *generator = seeded_generator(work, 1);
    bool has_loop = true;
    for (size_t p = 0; p < PROBES && has_loop; p++) {
        double *charge = NEW(work, double, total);
        const network net = {mesh->sides, dense_columns(fluxes, p, 1).data, charge};
        forest_node *nodes = NEW(work, forest_node, total);
        has_loop = span(work, &net, nodes, total, support, count);
        for (size_t k = 0; k < count; k++) {
            send_flux(&net, support[k], gsl_ran_ugaussian(generator));
        }
        for (size_t k = 0; k < SWEEPS * count; k++) {
            const size_t edge = support[k % count];
            send_flux(&net, edge,
                      (charge[node_of(&net, edge, 1)] - charge[node_of(&net, edge, 0)]) / 2);
        }
        drain(&net, nodes, total);
    }
    job_rewind(work, mark, NULL, 0);
    return dense_columns(fluxes, 0, has_loop ? PROBES : 0);
}

@ The entries will come divided by the scales of their two unknowns, so the probes are multiplied by
theirs.

@c
static double flux_of(const reference_operator *exact, size_t i) /* of a unit coefficient */
{
    return side_length(exact->shape.mesh, exact->shape.mesh->sides[2 * i]) * exact->units[i];
}
@#
loop_products start_products(job *work, const reference_operator *exact, const size_t *support,
                             size_t count)
{
    const size_t n = exact->matrix.rows;
    const dense probes = random_loops(work, exact->shape.mesh, support, count);
    for (size_t k = 0; k < n * probes.columns; k++) {
        probes.data[k] *= exact->scale[k % n] / flux_of(exact, k % n);
    }
    return @[(loop_products){exact, probes, dense_new(work, n, PROBES, true),
                             dense_new(work, n, PROBES, true), dense_new(work, n, PROBES, true)}@];
}

@ A stretch of a line adds to that line's element of the one product, and to its own places'
elements of the other. No two threads have the same places, but they do have the same lines; so the
first kind of sum is handed back.

@c
typedef struct {
    const loop_products *products;
    const entry_stretch *entries;
    probe_sums *sums;
} probe_task;
@#
static void probe_stretch(const probe_task *task)
{
    const entry_stretch e = *task->entries;
    const dense probes = task->products->probes;
    for (size_t p = 0; p < probes.columns; p++) {
        const double *z = probes.data + p * probes.rows + e.first;
        const double own = probes.data[p * probes.rows + e.line];
        double *across = task->products->across.data + 2 * (p * probes.rows + e.first);
        double a = 0, b = 0, c = 0, d = 0;
        _Pragma("omp simd reduction(+ : a, b, c, d)")@;
        for (size_t m = 0; m < e.count; m++) {
            a += e.error[0][m] * z[m];
            b += e.error[1][m] * z[m];
            c += e.right[0][m] * z[m];
            d += e.right[1][m] * z[m];
            across[2 * m] += e.error[0][m] * own;
            across[2 * m + 1] += e.error[1][m] * own;
        }
        task->sums->error[p] = a + I * b;
        task->sums->right[p] = c + I * d;
    }
}
@#
FOR_EACH_PROCESSOR(probe_stretch, probe_task)@;

@ The sums of a line's stretches are added up in their order.

@c
void multiply_stretch(const loop_products *products, const entry_stretch *entries, probe_sums *sums)
{
    probe_stretch_on(products->exact->shape.chosen, &@[(probe_task){products, entries, sums}@]);
}
@#
void add_probe_sums(const loop_products *products, size_t line, const probe_sums *more)
{
    for (size_t p = 0; p < products->probes.columns; p++) {
        dense_set(products->along, line, p, dense_get(products->along, line, p) + more->error[p]);
        dense_set(products->right, line, p, dense_get(products->right, line, p) + more->right[p]);
    }
}

@ On a graded mesh the large triangles would have all the say. So we divide each element of a
product by what the diagonal does to loops there, and get the flux that would cause it. The |size|
is that of $Rz$ beside what the whole diagonal would do to~$z$.

@c
part_error loop_error(job *work, const loop_products *products)
{
    const reference_operator *exact = products->exact;
    const dense weights = dense_new(work, exact->matrix.rows, 1, false);
    for (size_t i = 0; i < weights.rows; i++) {
        weights.data[i] = flux_of(exact, i) * exact->scale[i] / pow(exact->units[i], 2) /
                          size_on_loops(exact->plan.weights, &exact->diagonal[i]);
    }
    const double size = dense_norm(dense_scaled(work, weights, products->right));
    if (!isnormal(size)) {
        return unmeasured_part();
    }
    const dense along_lines = dense_scaled(work, weights, products->along);
    const dense across_lines = dense_scaled(work, weights, products->across);
    return @[(part_error){
        @[.error@] = hypot(dense_norm(along_lines), dense_norm(across_lines)) / (sqrt(2) * size),
        @[.bound@] = work->limit->ceiling,
        @[.size@] = size / dense_norm(dense_scaled(work, weights, products->probes)),
        @[.trace@] = dense_sum(work, along_lines, 1, across_lines)}@];
}
