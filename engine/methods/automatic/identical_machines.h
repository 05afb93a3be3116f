#pragma once

#include "engine/search/run.h"

namespace cadencia {

/// One stage of alike machines, with no changeovers and nothing but release dates in the way.
bool hasIdenticalMachines(const Instance& instance);

/// Minimises the makespan of such a shop from `start`, and returns whether its best is proved optimal. `shop`
/// is the run's instance, or its twin in open time.
bool searchIdenticalMachines(Run& run, const Instance& shop, const Plan& start);

}  // namespace cadencia
