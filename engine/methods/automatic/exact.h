#pragma once

#include "engine/search/run.h"

// Searches that can prove a plan optimal. Each hands in the better plans that it meets, and returns true only
// if it has ruled out every plan better than the run's best.
namespace cadencia {

/// Whether a shop is small enough for `enumeratePlans` to have a chance.
bool isSmall(const Instance& instance);
constexpr Rules enumerationRules = routingRules.with({Rule::ForbiddenChanges});

/// Whether `enumeratePlans` can list every plan. It places a job that may not wait whole, behind all others.
bool suitsEnumeration(const Instance& instance);

/// Branch and bound for any goal. With two objectives it finds the whole front.
bool enumeratePlans(Run& run);

}  // namespace cadencia
