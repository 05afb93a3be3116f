#include "engine/methods/parallel/loads.h"

namespace cadencia {

Ticks workloadOf(const Instance& instance, int job, int machine) {
    const int operation = instance.firstOperation(job);
    return instance.duration(operation, machine) + instance.leastSetupBefore(operation, machine);
}

Loads byReleaseRatio(Run& run) {
    const Instance& instance = run.instance();
    const auto ratio = [&](int job) {
        const auto machines = instance.eligibleMachines(instance.firstOperation(job));
        Ticks total = 0;
        for (const int machine : machines) total += workloadOf(instance, job, machine);
        return static_cast<double>(instance.release(job) * sizeOf(machines)) /
               static_cast<double>(std::max<Ticks>(1, total));
    };
    Loads loads(run);
    for (const int job : indicesBy(instance.jobCount(), ratio)) {
        const int machine = loads.lightestFor(job);
        const Ticks free = loads.end(machine);
        loads.append(job, machine);
        run.step([&] {
            return StepReport{
                Text::tr("%1 has the least ratio r/(p+s), %2; it goes to %3, which is free first, at %4.")
                    .with(instance.jobName(job), ratio(job), instance.machineName(machine), toUnits(free)),
                loads.list(),
                {job}};
        });
    }
    return loads;
}

}  // namespace cadencia
