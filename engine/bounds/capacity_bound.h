#pragma once

#include "engine/bounds/relaxation.h"

namespace cadencia {

/// No plan has a stage's operations done earlier, given its machines' hours and speeds. `extraSetup` is as in
/// Relaxation.
Ticks earliestEndOfStage(const Instance& instance, int stage, const std::vector<RelaxedOperation>& operations,
                         Ticks extraSetup);

/// The makespan is at least this, if some job leaves the stage no earlier than `end`.
Ticks earliestEndAfter(const Instance& instance, int stage, Ticks end);

}  // namespace cadencia
