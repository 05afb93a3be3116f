#include "engine/model/instance.h"

#include <map>
#include <numeric>
#include <string_view>
#include <unordered_map>

#include "engine/model/validation.h"

namespace cadencia {
namespace {

void includeInStep(Ticks& step, Ticks time) {
    if (step == 0 || time % step != 0) step = std::gcd(step, time);
}

}  // namespace

Instance::Instance(Shop shop, std::vector<SavedOperations> savedPlans)
    : shop_(std::move(shop)), savedPlans_(std::move(savedPlans)) {
    if (const auto faults = findFaults(shop_); !faults.empty()) throw InputError(faults.front().message);
    for (const Machine& machine : shop_.machines) {
        const Availability& hours = availability_.emplace_back(shop_, machine);
        noteRule(Rule::ClosedTime, hours.firstClosed() != never && !hours.isNeverOpen());
    }
    addJobs();
    addChangeovers();
    noteShapeRules();
    includeInStep(timeStep_, hasClosedTime() ? 1 : shop_.now);
    if (timeStep_ == 0) timeStep_ = ticksPerUnit;
}

void Instance::noteShapeRules() {
    const bool severalStages = stageCount() > 1;
    noteRule(Rule::SeveralStages, severalStages);
    noteRule(Rule::ParallelMachines, !hasOneMachineAStage());
    noteRule(Rule::SkippedStages, skipsStages());
    noteRule(Rule::Now, shop_.now > 0);
    noteRule(Rule::AttachedSetups, !shop_.anticipatorySetups && hasSetups());
    noteRule(Rule::NoWait, shop_.noWait && (severalStages || hasClosedTime()));
    noteRule(Rule::SameOrder, shop_.sameOrder && severalStages);
    for (int operation = 0; operation < operationCount() && !rules_.has(Rule::UnlikeMachines); ++operation) {
        const std::span<const int> machines = eligibleMachines(operation);
        const auto differs = [&](int machine) {
            return mode(operation, machine) != mode(operation, machines[0]);
        };
        noteRule(Rule::UnlikeMachines, sizeOf(machines) != shop_.machinesIn(stageOf(machines[0])) ||
                                           std::ranges::any_of(machines, differs));
    }
}

Ticks Instance::leastSetupBefore(int operation, int machine) const {
    const Ticks own = mode(operation, machine).setup;
    const int index = machineSetups_[machine].table;
    if (index < 0) return own;
    const Changeover& table = changeovers_[index];
    return own + std::min(changeover(machine, noOperation, operation),
                          table.leastInto[table.indexOfFamily[familyOf(operation)]]);
}

void Instance::addJobs() {
    operationIn_ = Grid<int>(sizeOf(shop_.jobs), stageCount(), noOperation);
    std::unordered_map<std::string_view, int> families;
    std::map<std::pair<std::string_view, std::string_view>, const Pin*> pins;
    for (const Pin& pin : *shop_.pins) pins[{pin.job, pin.stage}] = &pin;
    double totalWork = 0;
    for (int index = 0; index < sizeOf(shop_.jobs); ++index) {
        const Job& job = *shop_.jobs[index];
        double work = 0;
        const std::vector<int> route = shop_.routeOf(job);
        for (const int stage : route) {
            const auto pin = pins.find({job.name, shop_.stages[stage].name});
            work += addOperation(index, stage, pin == pins.end() ? nullptr : pin->second);
        }
        noteRule(Rule::Routes, !std::ranges::is_sorted(route));
        firstOperation_.push_back(sizeOf(firstEligible_) - 1);
        const int family = families.try_emplace(job.familyOrName(), sizeOf(families)).first->second;
        if (family == familyCount()) familyNames_.push_back(job.familyOrName());
        familyOf_.resize(jobOf_.size(), family);
        jobs_.push_back({job.release, job.due.value_or(noDueDate), job.weight, work, family});
        totalWork += work;
        includeInStep(timeStep_, job.release);
        noteRule(Rule::ReleaseDates, job.release > 0);
        hasDueDates_ = hasDueDates_ || job.due.has_value();
    }
    meanOperationTime_ = totalWork / operationCount();
}

/// Returns the operation's mean time.
double Instance::addOperation(int job, int stage, const Pin* pin) {
    const Job& source = *shop_.jobs[job];
    Ticks total = 0;
    for (int machine = shop_.firstMachine(stage); machine < machineCount() && stageOf(machine) == stage;
         ++machine) {
        if (!source.times[machine] || availability_[machine].isNeverOpen()) continue;
        if (pin != nullptr && !pin->machine.empty() && pin->machine != machineName(machine)) continue;
        const Mode mode{*source.times[machine], source.setups[machine]};
        if (modeOffset_.size() == jobOf_.size()) modeOffset_.push_back(sizeOf(modes_) - machine);
        modes_.resize(modeOffset_.back() + machine);
        modes_.push_back(mode);
        eligible_.push_back(machine);
        total += mode.time;
        includeInStep(timeStep_, mode.time);
        includeInStep(timeStep_, mode.setup);
        noteRule(Rule::OwnSetups, mode.setup > 0);
    }
    const int choices = sizeOf(eligible_) - firstEligible_.back();
    jobOf_.push_back(job);
    pinnedStart_.push_back(pin != nullptr ? pin->start.value_or(notPinned) : notPinned);
    if (pinnedStart_.back() != notPinned) {
        noteRule(Rule::PinnedStarts, true);
        includeInStep(timeStep_, pinnedStart_.back());
    }
    operationIn_[job][stage] = sizeOf(firstEligible_) - 1;
    firstEligible_.push_back(sizeOf(eligible_));
    return static_cast<double>(total) / choices;
}

Instance::Changeover Instance::compile(const ChangeoverTable& table) {
    const int size = sizeOf(table.families);
    std::unordered_map<std::string_view, int> indexOfFamily;
    for (int family = 0; family < size; ++family) indexOfFamily[table.families[family]] = family;

    Changeover compiled{Grid<Ticks>(size + 1, size), {}, std::vector<Ticks>(size, never)};
    std::vector<int> members(size);
    std::vector<int> visits(familyCount());
    for (const JobData& job : jobs_) ++visits[job.family];
    for (int family = 0; family < familyCount(); ++family) {
        // A family that is missing never runs on this table's machines, so its index is never read.
        const auto found = indexOfFamily.find(familyName(family));
        compiled.indexOfFamily.push_back(found == indexOfFamily.end() ? 0 : found->second);
        if (found != indexOfFamily.end()) members[found->second] = visits[family];
    }
    for (int from = 0; from <= size; ++from) {
        for (int to = 0; to < size; ++to) {
            const Ticks time = from < size ? table.times[from][to] : table.initial[to];
            compiled.times[from][to] = time;
            includeInStep(timeStep_, time);
            noteRule(Rule::Changeovers, time > 0);
            if (from < size && members[from] > (from == to ? 1 : 0)) {
                compiled.leastInto[to] = std::min(compiled.leastInto[to], time);
            }
        }
    }
    return compiled;
}

void Instance::addChangeovers() {
    std::vector<int> compiledIndex(shop_.changeovers.size(), -1);
    for (const Machine& machine : shop_.machines) {
        MachineSetups& setups = machineSetups_.emplace_back();
        const int index = shop_.findChangeover(machine.changeover);
        if (index < 0) continue;
        const ChangeoverTable& table = *shop_.changeovers[index];
        if (compiledIndex[index] < 0) {
            compiledIndex[index] = sizeOf(changeovers_);
            changeovers_.push_back(compile(table));
        }
        setups.table = compiledIndex[index];
        setups.firstRow = machine.initialFamily.empty() ? sizeOf(table.families)
                                                        : indexOf(table.families, machine.initialFamily);
    }
}

}  // namespace cadencia
