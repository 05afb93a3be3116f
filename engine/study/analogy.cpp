#include "engine/study/analogy.h"

#include <cmath>

#include "engine/bounds/idle_bound.h"
#include "engine/study/statistics.h"
#include "engine/timing/dispatcher.h"

namespace cadencia {

double deviationBound(const Relation& relation, int machines, int jobs) {
    double mean = 0;
    double span = 0;
    double variance = 0;
    for (const Range range : {relation.processing, relation.setup}) {
        const double values = range.high - range.low + 1;
        mean += (range.low + range.high) / 2.0;
        span += range.high - range.low;
        variance += (values * values - 1) / 12;
    }
    return (mean + (machines - 1) * span) / (mean * mean) *
           std::sqrt(2 * (2 * machines - 1) * variance / jobs);
}

AnalogyFigures measureAnalogy(const Instance& instance, int orders, Random& random) {
    if (const auto obstacle = idleBoundRules(instance).obstacleTo(instance.rules()))
        throw InputError(placed(std::string("ubm"), *obstacle));
    constexpr int ordersInNeighbourhood = 50;
    Dispatcher dispatcher(instance);
    const auto pointOf = [&](const Order& order) {
        return std::pair(toUnits(dispatcher.floorAfter(order).objectives[Objective::Makespan]),
                         toUnits(idleTimeBound(instance, order)));
    };
    const auto gapOf = [](std::pair<double, double> point) {
        return (point.second - point.first) / point.first;
    };

    AnalogyFigures figures;
    Sample gaps;
    Sample neighbourhoodDeviations;
    for (int i = 0; i < orders; ++i) {
        const Order order = random.permutation(instance.jobCount());
        gaps.push_back(gapOf(figures.points.emplace_back(pointOf(order))));
        if (i % 10 != 0 || instance.jobCount() < 2) continue;
        Sample neighbours;
        for (int j = 0; j < ordersInNeighbourhood; ++j) {
            Order neighbour = order;
            const int from = random.below(instance.jobCount());
            moveItems(neighbour, from, random.belowExcept(instance.jobCount(), from));
            neighbours.push_back(gapOf(pointOf(neighbour)));
        }
        neighbourhoodDeviations.push_back(standardDeviation(neighbours));
    }
    figures.meanGap = mean(gaps);
    figures.deviation = standardDeviation(gaps);
    figures.neighbourhoodDeviation = mean(neighbourhoodDeviations);
    return figures;
}

}  // namespace cadencia
