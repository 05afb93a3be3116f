#pragma once

#include "engine/timing/dispatcher.h"

namespace cadencia {

/// Whenever a machine is free, takes the waiting operation whose job is first in the order. Its time grows
/// only as n log n, so it gives a large job shop a sound first plan. The shop must not keep jobs whole.
OperationList dispatchByRank(const Dispatcher& dispatcher, const Order& order);

}  // namespace cadencia
