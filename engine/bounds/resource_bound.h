#pragma once

#include "engine/bounds/relaxation.h"

namespace cadencia {

/// Over the crews, or the tools. What some operations need of one, people times time, must be there between
/// their least head and the end of the last; that one's tail follows. The sets are those of the longest
/// tails, and those of the latest heads. Minus infinity if none needs any.
double resourceBound(const Instance& instance, const std::vector<RelaxedOperation>& operations, bool ofTools);

/// Over the groups that have only batch machines. If jobs could be cut to fill loads, each family's longest
/// would share the first load, and so on; no real loads are shorter in all (Uzsoy, 1994).
double fullLoadsBound(const Instance& instance, const std::vector<MachineGroup>& groups);

}  // namespace cadencia
