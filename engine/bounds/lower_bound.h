#pragma once

#include <string>
#include <vector>

#include "engine/model/objective.h"

namespace cadencia {

struct NamedBound {
    std::string name;
    /// In ticks, unrounded.
    double value;
};

/// Lower bounds on the makespan of any plan under the shop's rules:
/// `job` (the longest job alone), `stage` (the busiest stage), and for one stage the thesis's `lb1` to `lb4`.
std::vector<NamedBound> makespanBounds(const Instance& instance);

/// The best cheap bound on the objective, in ticks.
double lowerBound(const Instance& instance, Objective objective);

}  // namespace cadencia
