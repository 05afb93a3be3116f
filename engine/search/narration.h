#pragma once

#include <span>

#include "engine/search/run.h"

// Pieces of the sentences that methods say about their steps.
namespace cadencia {

/// A value in ticks, in the shop's unit, to two decimals.
Text valueText(double ticks);
Text percentText(double share);
/// "Makespan 42", or both objectives.
Text pointText(const Goal& goal, Point point);
/// "4 worse", "3 better" or "no change".
Text changeText(double ticks);
/// The names, shortened after a dozen.
Text jobsText(const Instance& instance, std::span<const int> jobs);

/// The verdict of Metropolis's rule on a move that `action` describes.
Text annealingText(const Text& action, double change, double temperature, bool accepted);

}  // namespace cadencia
