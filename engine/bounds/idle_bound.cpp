#include "engine/bounds/idle_bound.h"

#include <utility>

#include "engine/model/jobs_by_machine.h"

namespace cadencia {

Ticks completionGap(const Instance& instance, int previous, int job) {
    // A setup that needs the job is, for this purpose, part of its processing.
    const bool attached = !instance.shop().anticipatorySetups;
    const JobsByMachine table(instance);
    Ticks gap = 0;
    for (int machine = 0; machine < instance.machineCount(); ++machine) {
        const Ticks setup = table.isEligible(job, machine) ? table.setup(machine, previous, job) : 0;
        const Mode before = table.mode(previous, machine);
        const Ticks previousTime = before.time + (attached ? before.setup : 0);
        const Ticks idle = std::max<Ticks>(0, gap - previousTime - (attached ? 0 : setup));  // UBX
        gap = idle + setup + table.time(job, machine);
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
