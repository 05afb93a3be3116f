#pragma once

#include "engine/timing/skeleton.h"

// What can be known for certain about a shop's pinned starts.
namespace cadencia {

/// Under these, work that is taken away or shortened never makes a pin harder to keep, but for changeovers.
constexpr Rules pinProofRules = sequenceRules;
/// The further rules only delay work, so a clash without them is one with them.
constexpr Rules pinClashRules = factoryRules;

/// A pin that its job cannot reach even when alone, or two that leave each other no room on their machine.
std::optional<Text> certainClash(const Instance& instance);

struct PinVerdict {
    std::optional<Skeleton> found{};
    bool impossible = false;
};

/// Tries every order and machine, in a shop that is small enough. Otherwise the verdict is empty.
PinVerdict enumerateSkeletons(const Instance& instance);

}  // namespace cadencia
