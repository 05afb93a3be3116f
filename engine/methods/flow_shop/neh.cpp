#include "engine/methods/flow_shop/neh.h"

#include "engine/methods/registry.h"
#include "engine/search/narration.h"

namespace cadencia {

Order longestFirst(const Instance& instance) {
    return indicesBy(instance.jobCount(), [&](int job) { return -instance.work(job); });
}

Order insertOneByOne(Run& run, OrderEvaluator& evaluator, const Order& list) {
    Order order;
    for (const int job : list) {
        if (run.interruptedAfter(std::ssize(order) * run.instance().machineCount())) {
            order.push_back(job);
            continue;
        }
        const auto [position, value] = evaluator.bestInsertion(order, job);
        insertAt(order, position, job);
        run.step([&] {
            return StepReport{Text::tr("Inserted %1 at position %2 of %3, where it does best: %4.")
                                  .with(run.instance().jobName(job), position + 1, order.size(),
                                        pointText({run.goal().first}, {value})),
                              run.listOf(order),
                              {job}};
        });
    }
    return order;
}

std::vector<Method> nehMethod() {
    return {{
        .name = "neh",
        .title = Text::tr("NEH with setups"),
        .summary = Text::tr("Takes the jobs by falling total processing time, and inserts each where the "
                            "partial plan is best."),
        .group = Method::Group::FlowShop,
        .aim = Method::Aim::OneObjective,
        .run =
            [](Run& run) {
                run.offerOrder(insertOneByOne(run, *makeEvaluator(run), longestFirst(run.instance())));
            },
        .understands = jobOrderRules,
        .isConstructive = true,
    }};
}

}  // namespace cadencia
