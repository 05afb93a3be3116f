#pragma once

#include "engine/model/plan.h"

namespace cadencia::test {

/// The best plan that annealing and the order's neighbourhoods find, with no prover's help, and the best that
/// they find that is worse. A prover that starts from `runnerUp` must reach `best`, with the least room to
/// spare.
struct NearMiss {
    PlanPtr best;
    /// `best` again if all plans met are equal.
    PlanPtr runnerUp;
};

NearMiss nearMissOf(const Instance& instance, Objective objective);

}  // namespace cadencia::test
