#pragma once

#include "engine/search/run.h"

namespace cadencia {

/// A shop that FirstComePlanner understands, with a choice of machines and of orders.
bool suitsFirstComeSearch(const Instance& shop);

/// Anneals the order of the first stage for makespan, while each later stage takes jobs as they arrive. It
/// tries the shop mirrored too, since a bottleneck is best planned from the nearer end.
void searchFirstCome(Run& run, const Instance& shop, const Order& start);

}  // namespace cadencia
