#pragma once

#include <optional>
#include <string>
#include <vector>

#include "engine/model/objective.h"

namespace cadencia {

struct NamedBound {
    std::string name;
    /// In ticks, unrounded.
    double value;
};

/// The bounds hold under these rules. They use some of them, and drop the rest, which only ever delay work.
constexpr Rules boundRules = factoryRules;

/// Lower bounds on the makespan of any plan; none for a shop with other rules:
/// `job` (the longest job alone), `stage` (the busiest stage or group of machines), and for one stage the
/// thesis's `lb1` to `lb4`. Where the shop has them, also `crew`, `tool` and `load`.
std::vector<NamedBound> makespanBounds(const Instance& instance);

/// The best cheap bound, in ticks; none for a shop with other rules. That of a sum is the sum of its terms'.
std::optional<double> lowerBound(const Instance& instance, const Criterion& criterion);

}  // namespace cadencia
