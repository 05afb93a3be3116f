#pragma once

#include "engine/timing/floor.h"

namespace cadencia {

/// A way to keep every pinned start: the pinned operations, with those that must come before them, in an
/// order that works. The dispatcher fits all other work around it.
struct Skeleton {
    std::vector<Leg> legs;
    Assignment assignment;
};

/// Throws InputError, naming the jobs that clash, if it finds none. Keeping pins is itself a hard problem,
/// so this is a bounded search; `hint`, a plan of the same shop, guides it and is its last resort.
Skeleton findSkeleton(const Instance& instance, const Plan* hint = nullptr);

}  // namespace cadencia
