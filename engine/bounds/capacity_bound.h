#pragma once

#include "engine/bounds/relaxation.h"

namespace cadencia {

/// No plan has the group's operations done earlier, given its machines' hours and speeds.
Ticks earliestEndOfGroup(const Instance& instance, const MachineGroup& group);

/// The makespan is at least this, if one of the group's operations ends no earlier than `end`.
Ticks earliestEndAfter(const Instance& instance, const MachineGroup& group, Ticks end);

}  // namespace cadencia
