#pragma once

#include <optional>

#include "engine/timing/floor.h"

namespace cadencia {

/// A way to keep every pinned start: the pinned operations, with those that must come before them, in an
/// order that works. The dispatcher fits all other work around it.
struct Skeleton {
    std::vector<Leg> legs;
    Assignment assignment;
    /// In place of legs, where jobs that may not wait overtake each other, which no order of whole jobs can
    /// say. All other work goes behind it.
    std::optional<Plan> settled{};
    /// In a shop that `needsList`: the same operations as `legs`, with their machines and loads.
    OperationList list{};
};

/// What becomes of a hint's operations that come before a pin and are not needed to keep it.
enum class SpareWork { Freed, Kept };

/// Keeping pins is itself a hard problem. This tries `hint`, which may be partial or out of date, a bounded
/// search, and the instance's saved plans. If all fail it throws InputError, naming the jobs that clash; that
/// says that the pins cannot be met only where there is a proof.
Skeleton findSkeleton(const Instance& instance, const Plan* hint = nullptr,
                      SpareWork spare = SpareWork::Freed);

}  // namespace cadencia
