#pragma once

#include "engine/timing/skeleton.h"

namespace cadencia {

/// `findSkeleton` for a shop that `needsList`, but for the proofs. If none is found, `clash` says what
/// clashes in the nearest.
std::optional<Skeleton> findListSkeleton(const Instance& instance, const Plan* hint, Text& clash);

}  // namespace cadencia
