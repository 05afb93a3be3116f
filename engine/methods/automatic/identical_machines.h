#pragma once

#include "engine/search/run.h"

namespace cadencia {

constexpr Rules identicalMachineRules{Rule::ParallelMachines, Rule::ReleaseDates, Rule::Now, Rule::OwnSetups,
                                      Rule::AttachedSetups};

/// Minimises the makespan from `start`, and returns whether its best is proved optimal. `shop`
/// is the run's instance, or its twin in open time.
bool searchIdenticalMachines(Run& run, const Instance& shop, const Plan& start);

}  // namespace cadencia
