#pragma once

#include "engine/model/routings.h"
#include "engine/model/validation.h"

namespace cadencia {

/// In how crews, tools, needs, batches, sizes and greatest waits are written.
std::vector<Fault> findResourceFaults(const Shop& shop);

/// Steps that those, or forbidden changeovers, leave no way to run. For a shop with no other fault.
std::vector<Fault> findHopelessSteps(const Shop& shop, Routings& routings);

/// Why the list is refused for its length, if it is. Readers ask before they read it.
std::optional<Text> countFault(const Text& what, std::size_t count, int limit);

}  // namespace cadencia
