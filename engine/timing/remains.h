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
    /// By operation; its times are `never` if the plan did not have it.
    std::vector<Operation> times;
    /// By operation: a number above 0 for its load on its machine, or 0.
    std::vector<int> loads;
    int kept = 0;
};

}  // namespace cadencia
