#include "engine/methods/order/no_wait_table.h"

#include "engine/bounds/idle_bound.h"
#include "engine/model/jobs_by_machine.h"

namespace cadencia {

std::shared_ptr<const NoWaitTable> NoWaitTable::of(const Instance& instance, Run& run) {
    constexpr int mostJobs = 2000;
    const Shop& shop = instance.shop();
    // An attached changeover would make a job's own length depend on the job before it.
    const bool pairsDecide = shop.anticipatorySetups || !instance.hasChangeovers();
    if (!instance.fits(understands) || (!shop.noWait && instance.machineCount() > 1) || !pairsDecide ||
        instance.jobCount() > mostJobs) {
        return nullptr;
    }
    auto table = std::make_shared<NoWaitTable>();
    table->rules_ = instance.rules();
    table->gaps_ = Grid<Ticks>(instance.jobCount() + 1, instance.jobCount());
    for (int previous = noJob; previous < instance.jobCount(); ++previous) {
        if (run.interruptedAfter(instance.operationCount())) return nullptr;
        for (int job = 0; job < instance.jobCount(); ++job) {
            table->gaps_[previous + 1][job] =
                completionGap(instance, previous, job) + (previous == noJob ? shop.now : 0);
        }
    }
    for (int job = 0; job < instance.jobCount(); ++job) {
        Ticks& earliest = table->earliest_.emplace_back(instance.release(job));
        for (int machine = 0; machine < instance.machineCount(); ++machine) {
            const Mode mode = JobsByMachine(instance).mode(job, machine);
            earliest += mode.time + (shop.anticipatorySetups ? 0 : mode.setup);
        }
    }
    return table;
}

}  // namespace cadencia
