#pragma once

#include "engine/methods/solve.h"
#include "engine/model/project.h"
#include "ui/text/words.h"

namespace cadencia {

/// A run's plan, named after its method and what it reached.
inline SavedPlan savedResult(const Instance& instance, const Plan& plan, const Request& request,
                             double seconds) {
    const auto figure = [&](Objective objective) {
        return shown(titleOf(objective)).toLower() + ' ' + shown(toUnits(plan.objectives[objective]), 2);
    };
    QString name = shown(request.algorithm) + " · " + figure(request.goal.first);
    if (request.goal.second) name += ", " + figure(*request.goal.second);
    SavedPlan saved = toSavedPlan(instance, plan, name.toStdString());
    saved.algorithm = request.algorithm;
    saved.seconds = seconds;
    return saved;
}

}  // namespace cadencia
