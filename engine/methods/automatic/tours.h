#pragma once

#include "engine/methods/order/flow_shop.h"

namespace cadencia {

constexpr Rules tourRules = lineRules.without({Rule::ReleaseDates});

/// A flow shop of one machine, which a no-wait shop becomes, is a travelling salesman's tour. Searches it for
/// makespan on a share of the budget. If `boundsTheRun`, no plan of the run's shop is shorter than the
/// shortest tour, and the assignment problem's bound on that becomes the run's.
void searchTours(Run& run, const FlowShop& shop, double share, bool boundsTheRun);

}  // namespace cadencia
