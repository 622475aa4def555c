// Verifies the solver of verify.c without storing its matrix: singver asks for rows as it goes.
//
//     c++ verify.cpp $(pkg-config --cflags --libs singver) -o verify
//     ./verify          passes
//     ./verify --bug    fails, and names the wrong entry
#include <singver.h>

#include <cstdlib>
#include <iostream>
#include <list>
#include <memory>
#include <string>
#include <vector>

namespace
{

void require(singver_status status, const singver_error &error)
{
    if (status != SINGVER_OK) {
        std::cerr << "verify: " << error.message << '\n';
        std::exit(2);
    }
}

class Solver
{
  public:
    Solver(size_t size, bool bug) : n(size), h(1 / static_cast<double>(size)), has_bug(bug)
    {
        for (size_t i = 1; i <= n; i++) {
            const double x = point(i);
            b.push_back(7.0 / 15 + x / 2 - x * x / 3);
            u.push_back(x * x);
        }
    }

    // The level refers to this object, which must stay where it is.
    singver_level level()
    {
        singver_matrix *matrix = nullptr;
        singver_error error;
        require(singver_matrix_from_callback(&matrix, rows, this, SINGVER_DOUBLE, n, n, &error),
                error);
        singver_level result{};
        result.matrix = own(matrix);
        result.rhs = wrap(b);
        result.exact = wrap(u);
        result.h = h;
        return result;
    }

  private:
    double point(size_t i) const
    {
        return (static_cast<double>(i) - 0.5) * h;
    }

    double entry(size_t i, size_t j) const
    {
        const double r = point(i) - point(j);
        return h * (2 - r * r) * (has_bug && i == 2 && j == n / 2 ? 1.01 : 1);
    }

    // No exception may pass through the library: return nonzero instead.
    static int rows(void *context, size_t first, size_t count, void *entries) noexcept
    {
        const Solver &solver = *static_cast<const Solver *>(context);
        double *next = static_cast<double *>(entries);
        for (size_t i = first; i < first + count; i++) {
            for (size_t j = 1; j <= solver.n; j++) {
                *next++ = solver.entry(i, j);
            }
        }
        return 0;
    }

    const singver_matrix *wrap(const std::vector<double> &entries)
    {
        singver_matrix *vector = nullptr;
        singver_error error;
        require(singver_matrix_wrap(&vector, entries.data(), SINGVER_DOUBLE, SINGVER_ROW_MAJOR, n,
                                    1, 0, &error),
                error);
        return own(vector);
    }

    const singver_matrix *own(singver_matrix *matrix)
    {
        handles.emplace_back(matrix, singver_matrix_free);
        return matrix;
    }

    size_t n;
    double h;
    bool has_bug;
    std::vector<double> b, u;
    std::vector<std::shared_ptr<singver_matrix>> handles;
};

} // namespace

int main(int count, char **arguments)
{
    std::list<Solver> solvers;
    std::vector<singver_level> levels;
    for (size_t n = 16; n <= 128; n *= 2) {
        solvers.emplace_back(n, count > 1 && std::string(arguments[1]) == "--bug");
        levels.push_back(solvers.back().level());
    }

    singver_verdict *result = nullptr;
    singver_error error;
    require(singver_verify(&result, levels.data(), levels.size(), nullptr, &error), error);
    const std::shared_ptr<singver_verdict> verdict(result, singver_verdict_free);

    const singver_measures &finest = verdict->levels[verdict->level_count - 1];
    for (size_t k = 0; k < finest.suspect_count; k++) {
        std::cout << "suspect: row " << finest.suspects[k].row << ", column "
                  << finest.suspects[k].column << '\n';
    }
    std::cout << "verdict: " << singver_outcome_name(verdict->outcome) << '\n';
    for (size_t k = 0; k < verdict->reason_count; k++) {
        std::cout << "  " << verdict->reasons[k] << '\n';
    }
    return verdict->outcome;
}
