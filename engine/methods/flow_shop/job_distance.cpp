#include "engine/methods/flow_shop/job_distance.h"

#include "engine/model/jobs_by_machine.h"
#include "engine/search/narration.h"

namespace cadencia {

Ticks distanceBetween(const Instance& instance, Distance kind, int from, int to) {
    const JobsByMachine table(instance);
    Ticks distance = 0;
    for (int machine = 0; machine < instance.machineCount(); ++machine) {
        if (!table.isEligible(to, machine)) continue;
        distance += table.setup(machine, from, to);
        if (kind == Distance::Total) distance += table.time(to, machine);
    }
    return distance;
}

Order bestRotation(Run& run, OrderEvaluator& evaluator, Order order) {
    Order best = order;
    Point least = evaluator.value(order);
    for (int turn = 1; turn < sizeOf(order) && !run.interruptedAfter(run.instance().operationCount());
         ++turn) {
        std::ranges::rotate(order, order.begin() + 1);
        if (const Point value = evaluator.value(order); value < least) {
            least = value;
            best = order;
        }
    }
    run.step([&] {
        return StepReport{Text::tr("Tried each job as the first of the cycle; %1 is best: %2.")
                              .with(run.instance().jobName(best.front()), pointText(run.goal(), least)),
                          run.listOf(best),
                          {best.front()}};
    });
    return best;
}

std::optional<Text> needsFewJobs(const Instance& instance) {
    constexpr int mostJobs = 2000;
    if (instance.jobCount() > mostJobs) return Text::tr("it takes at most %1 jobs").with(mostJobs);
    return std::nullopt;
}

}  // namespace cadencia
