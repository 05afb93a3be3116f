#pragma once

#include "engine/model/plan.h"

// Moccellin and Nagano's (2007) upper bound for a flow shop with one machine a stage. A stage that a job
// skips counts as an operation of no length.
namespace cadencia {

/// p + s + UBX on the last machine: the most that `job` adds to the makespan directly after `previous`,
/// which may be noJob. In a no-wait shop it adds exactly that.
Ticks completionGap(const Instance& instance, int previous, int job);

/// UBM, the sum of those gaps. It leaves out release dates and closed time.
Ticks idleTimeBound(const Instance& instance, const Order& order);

}  // namespace cadencia
