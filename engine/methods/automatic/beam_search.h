#pragma once

#include "engine/methods/order/flow_shop.h"

// Iterative beam search (Libralesso, Focke, Secardin and Jost, 2022): build the order job by job, keeping
// only the most promising partial orders, and begin again with ever more of them.
namespace cadencia {

/// For a shop that TwoEnded suits. Workers differ in their guides.
void beamSearchMakespan(Run& run, const std::shared_ptr<const FlowShop>& shop, int worker, double toBeat);

constexpr Rules flowTimeBeamRules = lineRules.without({Rule::AttachedSetups, Rule::NoWait});
void beamSearchFlowTime(Run& run, const FlowShop& shop, int worker);

}  // namespace cadencia
