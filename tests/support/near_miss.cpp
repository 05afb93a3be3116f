#include "tests/support/near_miss.h"

#include <map>

#include "engine/methods/automatic/general_search.h"
#include "engine/timing/timetable.h"
#include "tests/support/shops.h"

namespace cadencia::test {

NearMiss nearMissOf(const Instance& instance, Objective objective) {
    RunHarness harness(instance, {objective}, {.iterations = 60});
    searchGenerally(harness.run, offerStarts(harness.run));
    const PlanPtr annealed = harness.state.plans().front();

    std::map<double, PlanPtr> byValue{{annealed->objectives[objective], annealed}};
    const auto meet = [&](const OperationList& list) {
        std::optional<Plan> plan = timetable(instance, list);
        if (!plan) return;
        const double value = plan->objectives[objective];
        byValue.try_emplace(value, std::make_shared<const Plan>(std::move(*plan)));
    };
    const Order order = jobOrderOf(instance, *annealed);
    for (int from = 0; from < sizeOf(order); ++from) {
        for (int to = 0; to < sizeOf(order); ++to) {
            Order moved = order;
            moveItems(moved, from, to);
            meet(harness.dispatcher.listOf(moved));
        }
    }
    for (int machine = 0; machine < instance.machineCount(); ++machine) {
        for (int position = 1; position < sizeOf(annealed->byMachine[machine]); ++position) {
            Sequences swapped = annealed->sequences();
            moveItems(swapped[machine], position, position - 1);
            meet(listOf(instance, swapped));
        }
    }
    return {byValue.begin()->second, std::next(byValue.begin(), byValue.size() > 1 ? 1 : 0)->second};
}

}  // namespace cadencia::test
