#include "engine/study/response_surface.h"

#include <array>
#include <cmath>

#include "engine/study/significance.h"
#include "engine/support/lists.h"

namespace cadencia {
namespace {

using Matrix = std::vector<Sample>;

double valueOf(const ResponseSurface::Term& term, const Sample& point) {
    return (term.first < 0 ? 1 : point[term.first]) * (term.second < 0 ? 1 : point[term.second]);
}

/// Gauss and Jordan's, in place. X'X is positive semidefinite, so it needs no pivoting.
bool invert(Matrix& matrix) {
    for (int pivot = 0; pivot < sizeOf(matrix); ++pivot) {
        const double divisor = std::exchange(matrix[pivot][pivot], 1);
        if (divisor < 1e-9) return false;
        for (double& value : matrix[pivot]) value /= divisor;
        for (int row = 0; row < sizeOf(matrix); ++row) {
            if (row == pivot) continue;
            const double factor = std::exchange(matrix[row][pivot], 0);
            for (int column = 0; column < sizeOf(matrix); ++column)
                matrix[row][column] -= factor * matrix[pivot][column];
        }
    }
    return true;
}

/// The factors that leave the centre together.
std::vector<std::vector<int>> blocksOf(int factors) {
    if (factors == 6) return {{0, 1, 3}, {1, 2, 4}, {2, 3, 5}, {0, 3, 4}, {1, 4, 5}, {0, 2, 5}};
    if (factors == 7) return {{3, 4, 5}, {0, 5, 6}, {1, 4, 6}, {0, 1, 3}, {2, 3, 6}, {0, 2, 4}, {1, 2, 5}};
    std::vector<std::vector<int>> pairs;
    for (int first = 0; first < factors; ++first) {
        for (int second = first + 1; second < factors; ++second) pairs.push_back({first, second});
    }
    return pairs;
}

}  // namespace

std::vector<Sample> boxBehnken(int factors) {
    std::vector<Sample> points;
    for (const std::vector<int>& block : blocksOf(factors)) {
        for (int signs = 0; signs < 1 << block.size(); ++signs) {
            Sample& point = points.emplace_back(factors);
            for (int index = 0; index < sizeOf(block); ++index)
                point[block[index]] = (signs >> index & 1) != 0 ? 1 : -1;
        }
    }
    points.insert(points.end(), factors < 5 ? 3 : 6, Sample(factors));
    return points;
}

std::optional<ResponseSurface> ResponseSurface::fit(const std::vector<Sample>& points,
                                                    const Sample& responses) {
    ResponseSurface surface;
    std::vector<Term>& terms = surface.terms;
    const int factors = sizeOf(points.at(0));
    for (int first = -1; first < factors; ++first) terms.push_back({first});
    for (int first = 0; first < factors; ++first) {
        for (int second = first; second < factors; ++second) terms.push_back({first, second});
    }
    const int size = sizeOf(terms);
    Matrix products(size, Sample(size));
    Sample moments(size);
    for (int index = 0; index < sizeOf(points); ++index) {
        for (int row = 0; row < size; ++row) {
            const double value = valueOf(terms[row], points[index]);
            moments[row] += value * responses[index];
            for (int column = 0; column < size; ++column)
                products[row][column] += value * valueOf(terms[column], points[index]);
        }
    }
    if (sizeOf(points) <= size || !invert(products)) return std::nullopt;
    for (int row = 0; row < size; ++row)
        terms[row].coefficient =
            std::inner_product(moments.begin(), moments.end(), products[row].begin(), 0.0);

    double squares = 0;
    for (int index = 0; index < sizeOf(points); ++index) {
        const double residual = responses[index] - surface.fitted.emplace_back(surface.at(points[index]));
        squares += surface.residuals.emplace_back(residual) * residual;
    }
    const double total = squaresAround(responses, mean(responses));
    if (total == 0) return surface;
    surface.rSquared = 1 - squares / total;
    const int degrees = sizeOf(points) - size;
    for (int row = 0; row < size; ++row)
        terms[row].p =
            studentP(terms[row].coefficient / std::sqrt(squares / degrees * products[row][row]), degrees);
    return surface;
}

double ResponseSurface::at(const Sample& point) const {
    double total = 0;
    for (const Term& term : terms) total += term.coefficient * valueOf(term, point);
    return total;
}

/// The model may be a saddle, so it descends from every corner, one factor at a time.
Sample ResponseSurface::minimum() const {
    const int factors = terms.back().first + 1;
    Sample best(factors);
    for (int corner = 0; corner < 1 << factors; ++corner) {
        Sample point(factors);
        for (int factor = 0; factor < factors; ++factor) point[factor] = (corner >> factor & 1) != 0 ? 1 : -1;
        for (int step = 0; step < 60 * factors; ++step) {
            double& level = point[step % factors];
            const auto valueAt = [&](double tried) {
                level = tried;
                return at(point);
            };
            const std::array values{valueAt(-1), valueAt(0), valueAt(1)};
            const double slope = (values[2] - values[0]) / 2;
            const double curvature = values[2] + values[0] - 2 * values[1];
            level = curvature > 0 ? std::clamp(-slope / curvature, -1.0, 1.0) : -std::copysign(1.0, slope);
        }
        if (at(point) < at(best)) best = point;
    }
    return best;
}

}  // namespace cadencia
