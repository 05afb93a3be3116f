#pragma once

#include <memory>

#include "engine/model/instance.h"

namespace cadencia {

// Twins of a shop with a rule taken out, for the searches that do not understand it. What they hand in is
// timed on the shop itself.

/// The same shop with its closed hours cut out of the clock, so that the searches for plain shops can work on
/// it: sequences rank the same by makespan in both. That holds if no machine closes before `horizon`, or if
/// all keep the same hours and work may pause. Otherwise there is none.
std::shared_ptr<const Instance> inOpenTime(const Instance& instance, Ticks horizon);

/// No plan is longer in it. Where the release dates matter, its best plan is only a good start.
std::shared_ptr<const Instance> withoutReleaseDates(const Instance& instance);

}  // namespace cadencia
