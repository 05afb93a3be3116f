#pragma once

#include "engine/methods/solve.h"
#include "engine/search/front_metrics.h"
#include "engine/study/recipes.h"

namespace cadencia::bench {

/// The 720 of Mesquita's study, by its recipe.
inline std::vector<Instance> thesisShops() {
    std::vector<Instance> shops;
    for (const int jobs : {10, 20, 30, 50, 80, 100}) {
        for (const int machines : {2, 3, 5, 8}) {
            for (const std::string release : {"1-49", "1-99", "50-149"}) {
                for (int copy = 0; copy < 10; ++copy)
                    shops.emplace_back(
                        generate("parallel", {jobs, machines, shops.size() + 1}, {{"release", release}}));
            }
        }
    }
    return shops;
}

/// Flow time against tardiness, on one core.
inline Front frontBy(const Instance& instance, const std::string& method, double seconds) {
    const Goal goal{Objective::FlowTime, Objective::Tardiness};
    Front front;
    for (const PlanPtr& plan : solve(instance, {method, goal, {seconds}, 1, 1}).plans)
        front.push_back(plan->objectives.on(goal));
    return front;
}

}  // namespace cadencia::bench
