#pragma once

#include <array>
#include <vector>

#include "engine/model/instance.h"
#include "engine/support/random.h"

// Moccellin and Nagano's (2007) study of how well UBM stands in for the makespan M, by DR = (UBM − M) / M.
namespace cadencia {

/// Whole numbers, both ends included.
struct Range {
    int low;
    int high;
};

struct Relation {
    Range processing;
    Range setup;
};

/// The paper's Table 1.
constexpr std::array<Relation, 6> analogyRelations{{
    {{1, 99}, {1, 99}},
    {{1, 99}, {100, 120}},
    {{10, 99}, {1, 9}},
    {{50, 99}, {1, 49}},
    {{1, 99}, {1, 120}},
    {{1, 99}, {1, 20}},
}};

/// Its expression (39): a bound on the standard deviation of DR, as a share.
double deviationBound(const Relation& relation, int machines, int jobs);

struct AnalogyFigures {
    double meanGap = 0;
    /// DR's standard deviation over uniformly random orders.
    double deviation = 0;
    /// The same within one order's insertion neighbourhood, on average.
    double neighbourhoodDeviation = 0;
    /// (M, UBM) of the random orders, in the shop's unit.
    std::vector<std::pair<double, double>> points;
};

AnalogyFigures measureAnalogy(const Instance& instance, int orders, Random& random);

}  // namespace cadencia
