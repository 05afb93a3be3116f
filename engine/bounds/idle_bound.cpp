#include "engine/bounds/idle_bound.h"

#include <utility>

namespace cadencia {

Ticks completionGap(const Instance& instance, int previous, int job) {
    // A setup that needs the job is, for this purpose, part of its processing.
    const bool attached = !instance.shop().anticipatorySetups;
    Ticks gap = 0;
    for (int machine = 0; machine < instance.machineCount(); ++machine) {
        const bool follows = previous != noJob && instance.isEligible(previous, machine);
        const bool visits = instance.isEligible(job, machine);
        const Ticks setup = visits ? instance.setup(machine, follows ? previous : noJob, job) : 0;
        const Ticks previousTime = !follows ? 0
                                            : instance.time(previous, machine) +
                                                  (attached ? instance.ownSetup(previous, machine) : 0);
        const Ticks idle = std::max<Ticks>(0, gap - previousTime - (attached ? 0 : setup));  // UBX
        gap = idle + setup + (visits ? instance.time(job, machine) : 0);
    }
    return gap;
}

Rules idleBoundRules(const Instance& instance) {
    constexpr Rules understood = lineRules.without({Rule::ReleaseDates, Rule::Now});
    return instance.hasChangeovers() ? understood : understood.with({Rule::SkippedStages});
}

Ticks idleTimeBound(const Instance& instance, const Order& order) {
    idleBoundRules(instance).require(instance.rules());
    Ticks bound = 0;
    int previous = noJob;
    for (const int job : order) bound += completionGap(instance, std::exchange(previous, job), job);
    return bound;
}

}  // namespace cadencia
