#pragma once

#include <functional>

#include "engine/model/ticks.h"
#include "engine/support/grid.h"

namespace cadencia {

constexpr Ticks forbiddenCost = never / 16;

/// Solves the assignment problem by the Hungarian method, subtracts its row and column prices from the
/// square table, and returns their sum. Costs must not be negative, and do not become so. If `giveUp`,
/// which is told the work done, says so, the sum is still a lower bound on any assignment.
Ticks reduceCosts(Grid<Ticks>& costs, const std::function<bool(std::int64_t)>& giveUp);

}  // namespace cadencia
