#pragma once

#include "engine/search/run.h"

namespace cadencia {

constexpr Rules criticalPathRules = plainRules.without({Rule::NoWait, Rule::SameOrder})
                                        .with(freeStepRules)
                                        .with({Rule::Waits, Rule::Assemblies});

/// Tabu search on the makespan of hybrid flow shops and job shops. It moves
/// operations of the critical path to any place on their machines, each priced at once from heads and tails
/// (Mastrolilli and Gambardella, 2000). `shop` is the run's instance, or its twin in open time.
void searchCriticalPath(Run& run, const Instance& shop, const Sequences& start);

}  // namespace cadencia
