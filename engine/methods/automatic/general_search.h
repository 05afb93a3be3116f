#pragma once

#include "engine/methods/automatic/starts.h"

// The searches that suit every shop and every objective.
namespace cadencia {

constexpr Rules generalRules = factoryRules.without({Rule::JustInTime});

/// Whether machines can gain anything by running jobs in orders of their own.
bool hasFreeSequences(const Instance& instance);

/// Anneals the job order, then each machine's own sequence where the shop allows that. In a shop that
/// `needsList`, anneals the list.
void searchGenerally(Run& run, const std::vector<Start>& starts);

/// Only the first part of that, on a share of the budget.
void annealOrders(Run& run, const std::vector<Start>& starts, double share);

/// A few milliseconds of search, so that an exact search has a good plan to beat.
void warmUp(Run& run);

/// Only the last, cool part of that, from the best plan so far.
void refine(Run& run);

/// The same along many weightings of two objectives.
void searchFront(Run& run, const std::vector<Start>& starts);

/// A short search for a plan that is as good as the best, with less setup and earlier ends.
void tidyUp(Run& run);

}  // namespace cadencia
