#pragma once

#include "engine/methods/solve.h"
#include "engine/search/front_metrics.h"
#include "engine/study/recipes.h"

namespace cadencia::bench {

/// Flow time against tardiness, on one core.
inline Front frontBy(const Instance& instance, const std::string& method, double seconds) {
    const Goal goal{Objective::FlowTime, Objective::Tardiness};
    Front front;
    for (const PlanPtr& plan : solve(instance, {method, goal, {seconds}, 1, 1}).plans)
        front.push_back(plan->objectives.on(goal));
    return front;
}

}  // namespace cadencia::bench
