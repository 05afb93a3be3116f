#pragma once

#include "engine/methods/order/evaluator.h"

namespace cadencia {

/// Falling total processing time.
Order longestFirst(const Instance& instance);

/// Inserts the jobs of `list` one by one, each where the order is then best. If the run is interrupted, the
/// rest go last.
Order insertOneByOne(Run& run, OrderEvaluator& evaluator, const Order& list);

}  // namespace cadencia
