#pragma once

#include "engine/search/run.h"

namespace cadencia {

/// Ruiz and Stützle's iterated greedy. Returns its local-search passes: one is every job tried at every
/// position.
double iteratedGreedy(Run& run, int removed, double temperatureFactor);

}  // namespace cadencia
