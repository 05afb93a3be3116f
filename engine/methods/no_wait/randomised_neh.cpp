#include "engine/methods/no_wait/randomised_neh.h"

namespace cadencia {

Order shortestFirst(const Instance& instance) {
    return indicesBy(instance.jobCount(), [&](int job) { return instance.work(job); });
}

Order tightestFirst(const Instance& instance) {
    return indicesBy(instance.jobCount(),
                     [&](int job) { return static_cast<double>(instance.due(job)) - instance.work(job); });
}

Order randomisedNeh(Run& run, OrderEvaluator& evaluator, Order list, double weight, double greed) {
    if (!run.goal().second) weight = 1;
    const auto weighted = [&](Point point) { return weight * point.first + (1 - weight) * point.second; };
    Order order;
    while (!list.empty() && !run.interruptedAfter(run.instance().operationCount())) {
        const int candidates = std::max(1, static_cast<int>(greed * sizeOf(list)));
        const int job = takeAt(list, run.random().below(candidates));
        const auto points = evaluator.insertions(order, job);
        insertAt(order, static_cast<int>(std::ranges::min_element(points, {}, weighted) - points.begin()),
                 job);
    }
    order.insert(order.end(), list.begin(), list.end());
    return order;
}

double paperSeconds(const Instance& instance) {
    return instance.jobCount() * instance.machineCount() / 2.0 * 0.120;
}

}  // namespace cadencia
