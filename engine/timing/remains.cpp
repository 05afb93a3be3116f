#include "engine/timing/remains.h"

#include <string_view>
#include <unordered_map>

namespace cadencia {

Remains::Remains(const Instance& instance, const std::vector<SavedOperation>& saved)
    : sequences(instance.machineCount()),
      assignment(instance.operationCount(), noMachine),
      times(instance.operationCount(), {never, never, never}) {
    std::unordered_map<std::string_view, int> jobs;
    std::unordered_map<std::string_view, int> machines;
    for (int job = 0; job < instance.jobCount(); ++job) jobs[instance.jobName(job)] = job;
    for (int machine = 0; machine < instance.machineCount(); ++machine)
        machines[instance.machineName(machine)] = machine;

    for (const SavedOperation& old : saved) {
        const auto job = jobs.find(old.job);
        const auto machine = machines.find(old.machine);
        if (job == jobs.end() || machine == machines.end()) continue;
        const int operation = instance.operationIn(job->second, instance.stageOf(machine->second));
        if (operation == noOperation || assignment[operation] != noMachine) continue;
        times[operation] = old;
        if (!instance.canRun(operation, machine->second)) continue;
        assignment[operation] = machine->second;
        sequences[machine->second].push_back(operation);
        ++kept;
    }
}

Plan Remains::asSaved(const Instance& instance) const {
    Plan plan;
    std::vector<int> firstGone;
    for (int job = 0; job < instance.jobCount(); ++job) {
        const int last = instance.lastOperation(job);
        int operation = instance.firstOperation(job);
        while (operation <= last && assignment[operation] != noMachine) ++operation;
        firstGone.push_back(operation);
        plan.completion.push_back(operation > last ? times[last].end : Plan::notPlanned);
    }
    for (int machine = 0; machine < instance.machineCount(); ++machine) {
        std::vector<Operation>& operations = plan.byMachine.emplace_back();
        for (const int operation : sequences[machine]) {
            const int job = instance.jobOf(operation);
            if (operation < firstGone[job]) operations.push_back({times[operation], job, operation});
        }
    }
    return plan;
}

}  // namespace cadencia
