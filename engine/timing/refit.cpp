#include "engine/timing/refit.h"

#include <string_view>

#include "engine/timing/dispatcher.h"
#include "engine/timing/precedence.h"
#include "engine/timing/remains.h"
#include "engine/timing/timetable.h"

namespace cadencia {
namespace {

/// When a new job should begin: just in time for its due date if that falls inside the plan, else last.
Ticks wantedStart(const Instance& instance, int job) {
    if (instance.neededBy(job) == noDueDate) return never;
    constexpr double allowanceForQueues = 3;
    return std::max({instance.release(job), instance.shop().now,
                     instance.neededBy(job) - static_cast<Ticks>(allowanceForQueues * instance.work(job))});
}

/// By operation: its old start, or a guess for a new one; never falling along a route, or from a part to its
/// assembly.
std::vector<Ticks> turnsOf(const Instance& instance, const Remains& remains) {
    std::vector<Ticks> turns(instance.operationCount());
    for (const int job : instance.partsFirst()) {
        const Leg route = Leg::wholeJob(instance, job);
        Ticks turn = never;
        for (int operation = route.first; operation <= route.last; ++operation)
            turn = std::min(turn, remains.times[operation].start);
        if (turn == never) turn = wantedStart(instance, job);
        for (int operation = route.first; operation <= route.last; ++operation) {
            const bool isNew = remains.times[operation].start == never;
            turn =
                std::max({turn, isNew ? 0 : remains.times[operation].start, instance.pinnedStart(operation)});
            turns[operation] = turn = std::max(turn, partsReadyFor(instance, operation, [&](int part) {
                                                   return turns[instance.lastOperation(part)];
                                               }));
            if (isNew && turn != never)
                turn += instance.duration(operation, instance.eligibleMachines(operation).front());
        }
    }
    return turns;
}

/// By turn. Operations of no length may share one, and then keep their old order.
std::vector<int> inTurn(const Instance& instance, const Plan& old, const std::vector<Ticks>& turns) {
    std::vector<int> ranks(instance.operationCount(), instance.operationCount());
    int rank = 0;
    for (const auto [operation, machine] : operationsInOrder(instance, old)) ranks[operation] = rank++;
    std::vector<int> order;
    Precedence precedence(instance);
    for (const int operation :
         indicesBy(instance.operationCount(), [&](int each) { return std::pair(turns[each], ranks[each]); }))
        precedence.take(operation, [&](int taken) { order.push_back(taken); });
    return order;
}

/// Each new operation is tried against all that is kept, which a large plan with many new ones cannot afford.
SpareWork affordableSpareWork(const Instance& instance, const Remains& remains) {
    constexpr double mostTrials = 1e7;
    return 1.0 * remains.kept * (instance.operationCount() - remains.kept) <= mostTrials ? SpareWork::Kept
                                                                                         : SpareWork::Freed;
}

OperationList redispatch(const Instance& instance, const Remains& remains, const Plan& old,
                         Skeleton skeleton) {
    const std::vector<Ticks> turns = turnsOf(instance, remains);
    Dispatcher dispatcher(instance, std::move(skeleton));
    if (instance.keepsJobsWhole()) {
        std::vector<Ticks> priority;
        priority.reserve(instance.jobCount());
        for (int job = 0; job < instance.jobCount(); ++job)
            priority.push_back(turns[instance.firstOperation(job)]);
        Order order = commonOrder(instance, remains.sequences, priority).value_or(Order{});
        std::vector<bool> listed(instance.jobCount());
        for (const int job : order) listed[job] = true;
        Order rest = indicesBy(instance.jobCount(), [&](int job) { return priority[job]; });
        std::erase_if(rest, [&](int job) { return listed[job]; });
        Order merged;
        auto next = rest.begin();
        for (const int job : order) {
            while (next != rest.end() && priority[*next] < priority[job]) merged.push_back(*next++);
            merged.push_back(job);
        }
        merged.insert(merged.end(), next, rest.end());
        return dispatcher.listOf(merged, remains.assignment);
    }
    OperationList list;
    Dispatcher::State state = dispatcher.start(&list);
    std::vector<Arrival> ready(instance.jobCount());
    for (const int operation : inTurn(instance, old, turns)) {
        const int job = instance.jobOf(operation);
        dispatcher.advance(state, [&](Leg leg) { return turns[leg.first] <= turns[operation]; }, &list);
        if (operation < dispatcher.firstFreeOperation(job)) continue;
        if (operation == dispatcher.firstFreeOperation(job))
            ready[job] = dispatcher.catchUp(state, job, &list);
        ready[job] =
            dispatcher.appendLeg(state, {operation, operation}, ready[job], remains.assignment, &list);
    }
    dispatcher.finish(state, &list);
    return list;
}

bool isAsSaved(const Instance& instance, const Plan& plan, const Remains& remains) {
    for (int machine = 0; machine < instance.machineCount(); ++machine) {
        for (const Operation& fresh : plan.byMachine[machine]) {
            const int operation = fresh.operation;
            const Slot& old = remains.times[operation];
            if (remains.assignment[operation] != machine || fresh.start != old.start || fresh.end != old.end)
                return false;
        }
    }
    return true;
}

}  // namespace

FittedPlan refit(const Instance& instance, const SavedPlan& saved) {
    const Remains remains(instance, *saved.operations);
    std::optional<Plan> plan;
    if (remains.kept == instance.operationCount()) plan = timeSequences(instance, remains.sequences);
    Text reason;
    if (!plan) {
        const Plan old = remains.asSaved(instance);
        // Most edits leave the pins room enough, and then need no care for them.
        plan = timetable(instance, redispatch(instance, remains, old, {}), &reason);
        if (!plan && instance.hasPinnedStarts()) {
            Skeleton skeleton = findSkeleton(instance, &old, affordableSpareWork(instance, remains));
            plan = timetable(instance, redispatch(instance, remains, old, std::move(skeleton)), &reason);
        }
    }
    if (!plan) throw InputError(reason);
    const bool changed =
        saved.changed || remains.kept != sizeOf(*saved.operations) || !isAsSaved(instance, *plan, remains);
    return {std::move(*plan), changed};
}

void refitPlans(Project& project, const Instance& instance) {
    for (SavedPlan& saved : project.plans) {
        if (!saved.stale) continue;
        try {
            const FittedPlan fitted = refit(instance, saved);
            saved.retime(instance, fitted.plan);
            saved.changed = fitted.changed;
        } catch (const InputError&) {
            saved.changed = true;
        }
    }
}

}  // namespace cadencia
