#pragma once

#include "engine/methods/order/evaluator.h"
#include "engine/methods/order/front_keeper.h"

// What the two methods of the SBPO 2010 paper share.
namespace cadencia {

/// SPT: rising total processing time.
Order shortestFirst(const Instance& instance);
/// TLB: rising due date less total processing time.
Order tightestFirst(const Instance& instance);

/// NEH on `weight` times the first objective plus the rest times the second. Each next job is drawn from the
/// first max(1, `greed` × those left) of the list.
Order randomisedNeh(Run& run, OrderEvaluator& evaluator, Order list, double weight, double greed);

/// The paper's time limit: n·m/2 times 120 ms.
double paperSeconds(const Instance& instance);

}  // namespace cadencia
