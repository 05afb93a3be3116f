#include "engine/bounds/idle_bound.h"
#include "engine/methods/flow_shop/job_distance.h"
#include "engine/methods/flow_shop/tour_search.h"
#include "engine/methods/registry.h"
#include "engine/search/narration.h"

namespace cadencia {
namespace {

void minimiseIdleBound(Run& run) {
    const Instance& instance = run.instance();
    TourSearch tours(run, instance.jobCount(),
                     [&](int previous, int job) { return completionGap(instance, previous, job); });
    const std::int64_t kicks =
        run.budget().isSet() ? std::numeric_limits<std::int64_t>::max() : run.settings().integer("kicks");
    Order shortest;
    tours.search(run, kicks, [&](const Order& order, Ticks length) {
        shortest = order;
        run.step([&] {
            const double makespan = run.dispatcher().floorAfter(order).objectives[Objective::Makespan];
            return StepReport{Text::tr("Found a shorter tour: its bound UBM is %1, and its makespan is %2.")
                                  .with(toUnits(length), valueText(makespan)),
                              run.listOf(order)};
        });
    });
    // The method answers with the shortest tour, even if a longer one had a better makespan.
    run.offerOrder(shortest);
}

}  // namespace

std::vector<Method> atspMethod() {
    return {{
        .name = "atsp",
        .title = Text::tr("Travelling-salesman analogy"),
        .summary =
            Text::tr("Finds the tour with the least idle-time bound UBM, and times that order normally."),
        .group = Method::Group::FlowShop,
        .run = minimiseIdleBound,
        .parameters = {Parameter::integer(
            "kicks", Text::tr("Tour restarts"), 20'000, 0, 100'000'000,
            Text::tr("How often the tour is shaken and shortened again, when no limit is given."))},
        .understands = flowRules,
        .obstacle = needsFewJobs,
    }};
}

}  // namespace cadencia
