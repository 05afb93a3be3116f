#include "engine/bounds/relaxation.h"

#include "engine/timing/placement.h"

namespace cadencia {
namespace {

/// The first job of each family on a machine comes after another family or after none. That may cost more
/// than its least setup, which allows for a job of its own family before it.
Ticks familyEntries(const Instance& instance, int stage, const std::vector<RelaxedOperation>& operations) {
    constexpr int mostFamilies = 200;
    if (!instance.hasChangeovers() || instance.familyCount() > mostFamilies) return 0;
    std::vector<Ticks> extra(instance.familyCount(), never);
    const Shop& shop = instance.shop();
    for (int machine = shop.firstMachine(stage); machine < shop.firstMachine(stage + 1); ++machine) {
        std::vector<int> oneOfFamily(instance.familyCount(), noOperation);
        for (const RelaxedOperation& relaxed : operations) {
            if (instance.canRun(relaxed.operation, machine))
                oneOfFamily[instance.familyOf(relaxed.operation)] = relaxed.operation;
        }
        std::erase(oneOfFamily, noOperation);
        for (const int operation : oneOfFamily) {
            Ticks entry = instance.setupBefore(operation, machine, noOperation);
            for (const int other : oneOfFamily) {
                if (other != operation)
                    entry = std::min(entry, instance.setupBefore(operation, machine, other));
            }
            Ticks& least = extra[instance.familyOf(operation)];
            least = std::min(least, entry - instance.leastSetupBefore(operation, machine));
        }
    }
    std::erase(extra, never);
    return std::accumulate(extra.begin(), extra.end(), Ticks{0});
}

}  // namespace

Relaxation::Relaxation(const Instance& instance) : byStage(instance.stageCount()) {
    const bool attached = !instance.shop().anticipatorySetups;
    for (int job = 0; job < instance.jobCount(); ++job) {
        Ticks arrival = instance.release(job);
        // Each operation's stage, and how long it holds the job at least.
        std::vector<std::pair<int, Ticks>> route;
        for (int operation = instance.firstOperation(job); operation <= instance.lastOperation(job);
             ++operation) {
            RelaxedOperation relaxed{job, operation};
            Ticks held = never;
            Ticks setup = never;
            for (const int machine : instance.eligibleMachines(operation)) {
                const Ticks least = instance.leastSetupBefore(operation, machine);
                const Slot slot = earliestSlot(instance, {operation, machine, least, 0}, arrival);
                relaxed.head = std::min(relaxed.head, slot.setupStart);
                relaxed.end = std::min(relaxed.end, slot.end);
                relaxed.length = std::min(relaxed.length, least + instance.duration(operation, machine));
                held = std::min(held, instance.duration(operation, machine) + (attached ? least : 0));
                setup = std::min(setup, least);
            }
            const int stage = instance.stageOf(instance.eligibleMachines(operation).front());
            byStage[stage].push_back(relaxed);
            route.emplace_back(stage, held);
            leastSetupTime += setup;
            arrival = relaxed.end;
        }
        completion.push_back(arrival);
        Ticks tail = 0;
        for (int step = sizeOf(route) - 1; step >= 0; --step) {
            byStage[route[step].first].back().tail = tail;
            tail += route[step].second;
        }
    }
    for (int stage = 0; stage < instance.stageCount(); ++stage) {
        leastSetupTime += extraSetup.emplace_back(familyEntries(instance, stage, byStage[stage]));
    }
}

}  // namespace cadencia
