#pragma once

#include "engine/methods/order/flow_shop.h"

namespace cadencia {

/// The stretch of the cooling that one call covers, from 0 (hot) to 1 (cold).
struct Cooling {
    double from = 0;
    double to = 1;

    double at(double progress) const { return from + (to - from) * progress; }
};

constexpr Rules vectorGreedyRules = lineRules;

/// A cooling iterated greedy on the makespan, whose local search prices 32 jobs at once. Returns its
/// local-search passes: one is every job tried at every position.
double vectorGreedy(Run& run, const std::shared_ptr<const FlowShop>& shop, Order start, Cooling cooling);

}  // namespace cadencia
