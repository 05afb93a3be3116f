#pragma once

#include "tests/support/shops.h"

namespace cadencia::test {

/// A random shop with routings, and any mix of crews, tools, loads, greatest waits, forbidden changeovers and
/// work just in time. It has no faults and no pins, but may have no plan.
Shop randomCrewShop(std::uint64_t seed, ShopKind kind = {});

}  // namespace cadencia::test
