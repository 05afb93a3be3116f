#pragma once

#include "engine/search/run.h"

namespace cadencia {

/// Ruiz and Stützle's iterated greedy. Returns its local-search passes: one is every job tried at every
/// position.
double iteratedGreedy(Run& run, int removed, double temperatureFactor);

/// Whether to go on from an order that was rebuilt without `removed`, by Metropolis's rule. Tells the
/// watcher.
bool judgeRebuilt(Run& run, const Order& order, const Order& removed, double change, double temperature);

}  // namespace cadencia
