#include "engine/timing/frontier.h"

#include <ranges>

namespace cadencia {

Frontier::Frontier(Dispatcher dispatcher, bool byOperation)
    : dispatcher_(std::move(dispatcher)),
      instance_(dispatcher_.instance()),
      byOperation_(byOperation),
      state_(dispatcher_.start(&list_)),
      there_(instance_.jobCount(), never) {
    if (instance_.needsList()) builder_.emplace(instance_, dispatcher_.skeletonList());
    if (instance_.rules().has(Rule::ForbiddenChanges)) {
        deadEnds_.emplace(instance_);
        assignment_.assign(instance_.operationCount(), noMachine);
        for (const OperationOn& entry : list()) deadEnds_->notePlaced(entry.operation);
    }
    for (int job = 0; job < instance_.jobCount(); ++job) {
        next_.push_back(dispatcher_.firstFreeOperation(job));
        ready_.emplace_back(dispatcher_.notBefore(job));
    }
    for (int job = 0; job < instance_.jobCount(); ++job) noteArrival(job);
}

void Frontier::noteArrival(int job) {
    there_[job] = never;
    if (isDone(job)) return;
    const Leg leg = nextLeg(job);
    if (!std::ranges::all_of(instance_.partsOf(leg.first, leg.last) | std::views::reverse,
                             [&](int part) { return isDone(part); }))
        return;
    there_[job] = std::max(ready_[job].first, partsReadyFor(instance_, leg.first, [&](int part) {
                               // A pinned part may not be on the floor yet.
                               return floor().hasPart(instance_, part)
                                          ? floor().parts[instance_.partIndex(part)]
                                          : dispatcher_.notBefore(part);
                           }));
    arrived_.push_back(job);
}

/// Where an operation's machines differ in outlook, it can be tied to the first of the best to be free.
DeadEnds::Outlook Frontier::chooseWayOut(Leg leg, bool assigns) {
    using Outlook = DeadEnds::Outlook;
    Outlook ofLeg = Outlook::Open;
    for (int operation = leg.first; operation <= leg.last; ++operation) {
        std::tuple best(Outlook::Forbidden, never, noMachine);
        Outlook worst = Outlook::Open;
        for (const int machine : instance_.eligibleMachines(operation)) {
            const Outlook here = deadEnds_->outlook(floor(), operation, machine);
            best = std::min(best, {here, floor().machines[machine].free, machine});
            worst = std::max(worst, here);
        }
        if (assigns && worst != std::get<Outlook>(best)) assignment_[operation] = std::get<int>(best);
        ofLeg = std::max(ofLeg, std::get<Outlook>(best));
    }
    return ofLeg;
}

bool Frontier::mayShareLoads(int job) const {
    if (!instance_.rules().has(Rule::Loads)) return false;
    const Leg leg = nextLeg(job);
    return std::ranges::any_of(std::views::iota(leg.first, leg.last + 1), [&](int operation) {
        return std::ranges::any_of(instance_.eligibleMachines(operation),
                                   [&](int machine) { return instance_.runsLoads(machine); });
    });
}

void Frontier::notePlaced(Leg leg) {
    const int job = advanced_.emplace_back(instance_.jobOf(leg.first));
    next_[job] = leg.last + 1;
    if (builder_) ready_[job] = builder_->pass().arrivalAfter(leg.last);
    for (int operation = leg.first; deadEnds_ && operation <= leg.last; ++operation)
        deadEnds_->notePlaced(operation);
}

void Frontier::place(Leg leg, std::span<const int> mates) {
    advanced_.clear();
    if (deadEnds_) chooseWayOut(leg, true);
    if (builder_) {
        std::vector<Leg> legs;
        std::ranges::transform(mates, std::back_inserter(legs), [&](int mate) { return nextLeg(mate); });
        for (const Leg& joined : builder_->place(leg, legs, assignment_)) notePlaced(joined);
    } else {
        const int job = instance_.jobOf(leg.first);
        if (leg.first == dispatcher_.firstFreeOperation(job))
            ready_[job] = dispatcher_.catchUp(state_, job, &list_);
        ready_[job] = dispatcher_.appendLeg(state_, leg, ready_[job], assignment_, &list_);
    }
    notePlaced(leg);
}

std::span<const int> Frontier::advance(int job, std::span<const int> mates) {
    place(nextLeg(job), mates);
    arrived_.clear();
    for (const int placed : advanced_) noteArrival(placed);
    for (const int placed : advanced_) {
        for (const int operation : isDone(placed) ? instance_.awaiting(placed) : std::span<const int>()) {
            if (there_[instance_.jobOf(operation)] == never) noteArrival(instance_.jobOf(operation));
        }
    }
    return arrived_;
}

const OperationList& Frontier::finish() {
    for (const int job : instance_.partsFirst()) {
        while (!isDone(job))
            place(builder_ ? nextLeg(job) : Leg{next_[job], instance_.lastOperation(job)}, {});
    }
    if (builder_) return builder_->finish();
    dispatcher_.finish(state_, &list_);
    return list_;
}

}  // namespace cadencia
