#pragma once

#include "engine/methods/order/no_wait_table.h"

namespace cadencia {

constexpr Rules gapSearchRules = lineRules.without({Rule::ReleaseDates});

/// Flow time and tardiness, weighted or not, alone or in pairs.
bool suitsGapSearch(const Goal& goal);

/// Searches a shop in which a job ends a fixed gap after the one before it. The move exchanges two
/// neighbouring stretches of the order. That shifts three stretches by a constant each, so flow time is
/// priced at once, and tardiness, being convex, is bounded at once; only the few moves that pass are priced
/// in full.
void searchGaps(Run& run, const NoWaitTable& table, const std::vector<Order>& starts);

}  // namespace cadencia
