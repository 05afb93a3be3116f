#include "engine/editing/explanation.h"

#include <set>
#include <tuple>
#include <unordered_map>

#include "engine/editing/plan_index.h"
#include "engine/timing/placement.h"

namespace cadencia {
namespace {

Ticks completionOf(const Instance& instance, const PlanIndex& index, int job) {
    const int last = instance.lastOperation(job);
    return index.at(last).end + instance.arcFrom(last).wait;
}

/// Of the jobs that the operation comes after, the one that is complete last; or noJob.
int lastPartOf(const Instance& instance, const PlanIndex& index, int operation) {
    const std::span<const int> parts = instance.partsOf(operation);
    return parts.empty()
               ? noJob
               : std::ranges::max(parts, {}, [&](int part) { return completionOf(instance, index, part); });
}

Arrival arrivalFrom(const Instance& instance, const PlanIndex& index, int operation) {
    return arrivalAfter(instance, operation, index.machineOf(operation), index.at(operation));
}

Visit visitOf(const Instance& instance, const PlanIndex& index, int operation) {
    const Operation* before = index.before(operation);
    const int machine = index.machineOf(operation);
    return {operation, machine,
            instance.setupBefore(operation, machine, before != nullptr ? before->operation : noOperation),
            before != nullptr ? before->end : 0};
}

bool waitsForMachine(const Instance& instance, const PlanIndex& index, int operation) {
    if (index.before(operation) == nullptr || instance.pinnedStart(operation) != notPinned) return false;
    const Visit visit = visitOf(instance, index, operation);
    return visit.machineFree >= instance.shop().now &&
           earliestSlot(instance, visit, 0).start == index.at(operation).start;
}

/// Whether that arrival alone gives the operation its start.
bool isHeldBy(const Instance& instance, const PlanIndex& index, int operation, Arrival arrival) {
    Visit unhindered = visitOf(instance, index, operation);
    unhindered.machineFree = 0;
    const Ticks start = index.at(operation).start;
    return earliestSlot(instance, unhindered, arrival).start == start &&
           earliestSlot(instance, unhindered, 0).start < start;
}

bool waitsForPart(const Instance& instance, const PlanIndex& index, int operation) {
    const int part = lastPartOf(instance, index, operation);
    return part != noJob && isHeldBy(instance, index, operation, completionOf(instance, index, part));
}

/// The operation that holds this one back, if any.
int holderOf(const Instance& instance, const PlanIndex& index, int operation) {
    const int job = instance.jobOf(operation);
    if (waitsForMachine(instance, index, operation)) return index.before(operation)->operation;
    if (waitsForPart(instance, index, operation))
        return instance.lastOperation(lastPartOf(instance, index, operation));
    // A job that may not wait is held back as a whole, by any of its machines or parts.
    for (int later = operation + 1; instance.shop().noWait && later <= instance.lastOperation(job); ++later) {
        if (waitsForMachine(instance, index, later) || waitsForPart(instance, index, later))
            return operation + 1;
    }
    if (operation == instance.firstOperation(job)) return noOperation;
    const bool held = instance.shop().noWait ||
                      isHeldBy(instance, index, operation, arrivalFrom(instance, index, operation - 1));
    return held ? operation - 1 : noOperation;
}

}  // namespace

std::vector<int> criticalChain(const Instance& instance, const Plan& plan, int job) {
    const PlanIndex index(instance, plan);
    std::vector<bool> seen(instance.operationCount());
    std::vector<int> chain;
    for (int operation = instance.lastOperation(job); operation != noOperation && !seen[operation];
         operation = holderOf(instance, index, operation)) {
        seen[operation] = true;
        chain.push_back(operation);
    }
    std::ranges::reverse(chain);
    return chain;
}

std::vector<int> criticalPath(const Instance& instance, const Plan& plan) {
    return criticalChain(instance, plan, indexOf(plan.completion, std::ranges::max(plan.completion)));
}

std::vector<Wait> waitsOf(const Instance& instance, const Plan& plan, int job) {
    using Cause = Wait::Cause;
    const PlanIndex index(instance, plan);
    std::vector<Wait> waits;
    Ticks reached = 0;
    for (int operation = instance.firstOperation(job); operation <= instance.lastOperation(job);
         ++operation) {
        const Operation& slot = index.at(operation);
        const Operation* before = index.before(operation);
        const int machine = index.machineOf(operation);
        const Availability& hours = instance.availability(machine);
        Ticks closed = 0;
        const auto note = [&](Cause cause, Ticks length) {
            if (length > 0)
                waits.push_back(
                    {cause, length, operation, machine, before != nullptr ? before->operation : noOperation});
        };
        const auto openUntil = [&](Ticks instant) {
            instant = std::max(instant, reached);
            const Ticks open = hours.openBefore(instant) - hours.openBefore(reached);
            closed += instant - std::exchange(reached, instant) - open;
            return open;
        };
        if (operation == instance.firstOperation(job)) note(Cause::Release, reached = instance.release(job));
        if (const int part = lastPartOf(instance, index, operation);
            part != noJob && plan.completion[part] > reached) {
            waits.push_back({Cause::Part, plan.completion[part] - reached, operation, machine,
                             instance.lastOperation(part)});
            reached = plan.completion[part];
        }
        if (before != nullptr) note(Cause::Machine, openUntil(before->end));
        const bool pinned = instance.pinnedStart(operation) != notPinned;
        if (!pinned) note(Cause::Now, openUntil(std::min(instance.shop().now, slot.setupStart)));
        const Cause heldBack = instance.shop().noWait ? Cause::NoWait : Cause::Pieces;
        note(pinned ? Cause::Pin : heldBack, openUntil(slot.setupStart));
        note(Cause::Setup, openUntil(slot.start));
        openUntil(slot.end);
        note(Cause::Closed, closed);
        const Arrival next = arrivalFrom(instance, index, operation);
        note(Cause::Rest, instance.arcFrom(operation).wait);
        note(Cause::Overlap, next.last - next.first);
        reached = next.first;
    }
    return waits;
}

std::vector<MachineUse> machineUse(const Instance& instance, const Plan& plan) {
    std::vector<MachineUse> uses(instance.machineCount());
    const auto makespan = static_cast<Ticks>(plan.objectives[Objective::Makespan]);
    for (int machine = 0; machine < instance.machineCount(); ++machine) {
        MachineUse& use = uses[machine];
        int previous = noOperation;
        for (const Operation& placed : plan.byMachine[machine]) {
            use.work += instance.duration(placed.operation, machine);
            use.setup +=
                instance.setupBefore(placed.operation, machine, std::exchange(previous, placed.operation));
        }
        use.idle =
            std::max<Ticks>(0, instance.availability(machine).openBefore(makespan) - use.work - use.setup);
    }
    return uses;
}

int bottleneckOf(const std::vector<MachineUse>& uses) {
    return static_cast<int>(std::ranges::max_element(uses, {}, &MachineUse::busyShare) - uses.begin());
}

PlanChanges changesFrom(const SavedPlan& before, const Instance& instance, const Plan& plan) {
    std::set<std::tuple<std::string_view, std::string_view, Ticks>> starts;
    std::unordered_map<std::string_view, Ticks> completions;
    for (const SavedOperation& operation : *before.operations) {
        starts.emplace(operation.job, operation.machine, operation.start);
        completions[operation.job] = std::max(completions[operation.job], operation.end);
    }
    PlanChanges changes;
    for (int machine = 0; machine < instance.machineCount(); ++machine) {
        for (const Operation& operation : plan.byMachine[machine]) {
            if (!starts.contains(
                    {instance.jobName(operation.job), instance.machineName(machine), operation.start}))
                changes.moved.push_back(operation.operation);
        }
    }
    for (int job = 0; job < instance.jobCount(); ++job) {
        const auto old = completions.find(instance.jobName(job));
        if (old == completions.end()) changes.newJobs.push_back(job);
        const bool wasLate =
            old != completions.end() &&
            old->second + instance.arcFrom(instance.lastOperation(job)).wait > instance.due(job);
        const bool isLate = plan.completion[job] > instance.due(job);
        if (isLate != wasLate) (isLate ? changes.newlyLate : changes.noLongerLate).push_back(job);
    }
    return changes;
}

}  // namespace cadencia
