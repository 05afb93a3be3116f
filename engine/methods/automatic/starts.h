#pragma once

#include "engine/methods/automatic/order_moves.h"

namespace cadencia {

struct Start {
    OrderPlan plan;
    Floor floor;
};

/// Hands in a first plan at once, then the plans of many quick constructions. Returns the job orders among
/// them: none in a shop that `needsList`.
std::vector<Start> offerStarts(Run& run);

}  // namespace cadencia
