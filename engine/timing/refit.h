#pragma once

#include "engine/model/project.h"

namespace cadencia {

struct FittedPlan {
    Plan plan;
    /// It differs from what was saved.
    bool changed = false;
};

/// A saved plan on today's data: removed jobs are dropped, new ones inserted, and all is retimed. Where the
/// sequences no longer keep the shop's rules, the work goes in the order of its old starts, around the pins.
/// Throws InputError if no plan is found.
FittedPlan refit(const Instance& instance, const SavedPlan& saved);

/// Brings the project's stale plans up to date with its shop, of which `instance` is the checked form.
/// A plan that cannot be fitted is kept as it is.
void refitPlans(Project& project, const Instance& instance);

}  // namespace cadencia
