#pragma once

#include "engine/model/plan.h"

// Moccellin and Nagano's (2007) upper bound for a flow shop with one machine a stage. A stage that a job
// skips counts as an operation of no length.
namespace cadencia {

/// p + s + UBX on the last machine: the most that `job` adds to the makespan directly after `previous`,
/// which may be noJob. In a no-wait shop it adds exactly that.
Ticks completionGap(const Instance& instance, int previous, int job);

/// What UBM understands of this shop. After a skipped stage it would take the wrong changeover.
Rules idleBoundRules(const Instance& instance);

/// UBM, the sum of those gaps.
Ticks idleTimeBound(const Instance& instance, const Order& order);

}  // namespace cadencia
