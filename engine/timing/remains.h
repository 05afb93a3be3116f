#pragma once

#include "engine/timing/floor.h"

namespace cadencia {

/// What still holds of a saved plan on today's data.
struct Remains {
    Remains(const Instance& instance, const std::vector<SavedOperation>& saved);

    /// At its old times, which may break today's rules, and with no objectives. A job ends before its first
    /// operation that is gone, or whose part is.
    Plan asSaved(const Instance& instance) const;

    Sequences sequences;
    Assignment assignment;
    /// By operation; `never` for one that the plan did not have.
    std::vector<Slot> times;
    int kept = 0;
};

}  // namespace cadencia
