#pragma once

#include <string>
#include <vector>

#include "engine/model/shop.h"

namespace cadencia {

struct Slot {
    Ticks setupStart = 0;
    Ticks start = 0;
    Ticks end = 0;
    bool operator==(const Slot&) const = default;
};

/// Saved plans name their jobs and machines, so they outlive edits to the shop.
struct SavedOperation : Slot {
    std::string job;
    std::string machine;
    UnknownFields unknown{};
    /// From 1; 0 where the machine's stage tells it, as for a job in shorthand.
    int step = 0;
    /// On a machine that runs loads. Ours count from 1 on each.
    std::optional<int> load{};
    /// As in `Operation`.
    int turn = 0;
    bool setsUpEarly = false;
    bool operator==(const SavedOperation&) const = default;
};

using SavedOperations = Shared<std::vector<SavedOperation>>;

}  // namespace cadencia
