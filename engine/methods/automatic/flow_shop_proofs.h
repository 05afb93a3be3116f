#pragma once

#include "engine/methods/order/flow_shop.h"

namespace cadencia {

constexpr Rules orderProofRules = lineRules;

/// Branch and bound over job orders. It hands in the better orders that it meets, and returns true only if it
/// has ruled out every order better than the last of them, or than `start`.
bool searchAllOrders(Run& run, const std::shared_ptr<const FlowShop>& shop, const Order& start);

/// Whether some job order is optimal for the makespan of this flow shop, so that a proof over orders is one
/// for the shop.
bool ordersSuffice(const Instance& instance);

}  // namespace cadencia
