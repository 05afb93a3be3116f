#include <queue>

#include "engine/timing/timetable.h"

namespace cadencia {

std::optional<Order> commonOrder(const Instance& instance, const Sequences& sequences,
                                 std::span<const Ticks> priority) {
    // A job may come next when it is at the head of every sequence that holds it.
    std::vector<int> heldBack(instance.jobCount());
    std::vector<int> follower(instance.operationCount(), noJob);
    std::vector<bool> present(instance.jobCount());
    for (int machine = 0; machine < sizeOf(sequences); ++machine) {
        int before = noJob;
        for (const int job : sequences[machine]) {
            present[job] = true;
            if (before != noJob) {
                ++heldBack[job];
                follower[instance.operationOn(before, machine)] = job;
            }
            before = job;
        }
    }
    using Entry = std::pair<Ticks, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> ready;
    const auto release = [&](int job) { ready.emplace(priority.empty() ? 0 : priority[job], job); };
    for (int job = 0; job < instance.jobCount(); ++job) {
        if (present[job] && heldBack[job] == 0) release(job);
    }
    Order order;
    while (!ready.empty()) {
        const int job = order.emplace_back(ready.top().second);
        ready.pop();
        for (int operation = instance.firstOperation(job); operation <= instance.lastOperation(job);
             ++operation) {
            if (follower[operation] != noJob && --heldBack[follower[operation]] == 0)
                release(follower[operation]);
        }
    }
    if (sizeOf(order) != std::count(present.begin(), present.end(), true)) return std::nullopt;
    return order;
}

bool hasOneOrder(const Instance& instance) {
    if (instance.shop().sameOrder || instance.stageCount() == 1) return true;
    // With no waiting, a job could overtake only on another machine, or in no time.
    if (!instance.shop().noWait || !instance.fits(flowRules.without({Rule::SkippedStages}))) return false;
    for (int job = 0; job < instance.jobCount(); ++job) {
        for (int machine = 0; machine < instance.machineCount(); ++machine) {
            if (instance.time(job, machine) == 0) return false;
        }
    }
    return true;
}

std::vector<Ticks> firstStarts(const Instance& instance, const Plan& plan) {
    std::vector<Ticks> starts(instance.jobCount(), never);
    for (const auto& operations : plan.byMachine) {
        for (const Operation& operation : operations)
            starts[operation.job] = std::min(starts[operation.job], operation.start);
    }
    return starts;
}

Order jobOrderOf(const Instance& instance, const Plan& plan) {
    const std::vector<Ticks> starts = firstStarts(instance, plan);
    if (auto order = commonOrder(instance, plan.sequences(), starts)) return std::move(*order);
    Order order = indicesBy(instance.jobCount(), [&](int job) { return starts[job]; });
    std::erase_if(order, [&](int job) { return starts[job] == never; });
    return order;
}

std::vector<OperationOn> operationsInOrder(const Instance& instance, const Plan& plan) {
    // Starts alone do not order operations of no length, so merge the machines' lists.
    std::vector<int> next(instance.machineCount());
    std::vector<int> waitingMachine(instance.operationCount() + 1, noMachine);
    std::vector<bool> done(instance.operationCount());
    using Entry = std::pair<Ticks, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> ready;
    const auto consider = [&](int machine) {
        if (next[machine] == sizeOf(plan.byMachine[machine])) return;
        const Operation& head = plan.byMachine[machine][next[machine]];
        const int operation = instance.operationOn(head.job, machine);
        if (operation == instance.firstOperation(head.job) || done[operation - 1]) {
            ready.emplace(head.start, machine);
        } else {
            waitingMachine[operation] = machine;
        }
    };
    for (int machine = 0; machine < instance.machineCount(); ++machine) consider(machine);
    std::vector<OperationOn> order;
    while (!ready.empty()) {
        const int machine = ready.top().second;
        ready.pop();
        const int operation = instance.operationOn(plan.byMachine[machine][next[machine]++].job, machine);
        order.push_back({operation, machine});
        done[operation] = true;
        if (waitingMachine[operation + 1] != noMachine) consider(waitingMachine[operation + 1]);
        consider(machine);
    }
    return order;
}

}  // namespace cadencia
