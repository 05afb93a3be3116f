#pragma once

#include <memory>

#include "engine/model/instance.h"

namespace cadencia {

/// The same shop with its closed hours cut out of the clock, so that the searches for plain shops can work on
/// it: sequences rank the same by makespan in both. That holds if no machine closes before `horizon`, or if
/// all keep the same hours and work may pause. Otherwise there is none.
std::shared_ptr<const Instance> inOpenTime(const Instance& instance, Ticks horizon);

}  // namespace cadencia
