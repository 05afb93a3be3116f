#include "engine/timing/frontier.h"

#include <ranges>

namespace cadencia {

Frontier::Frontier(Dispatcher dispatcher, bool byOperation)
    : dispatcher_(std::move(dispatcher)),
      instance_(dispatcher_.instance()),
      byOperation_(byOperation),
      state_(dispatcher_.start(&list_)),
      there_(instance_.jobCount(), never) {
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

void Frontier::place(Leg leg) {
    const int job = instance_.jobOf(leg.first);
    if (leg.first == dispatcher_.firstFreeOperation(job))
        ready_[job] = dispatcher_.catchUp(state_, job, &list_);
    ready_[job] = dispatcher_.appendLeg(state_, leg, ready_[job], {}, &list_);
    next_[job] = leg.last + 1;
}

std::span<const int> Frontier::advance(int job) {
    place(nextLeg(job));
    arrived_.clear();
    noteArrival(job);
    if (!isDone(job)) return arrived_;
    for (const int operation : instance_.awaiting(job)) {
        if (there_[instance_.jobOf(operation)] == never) noteArrival(instance_.jobOf(operation));
    }
    return arrived_;
}

const OperationList& Frontier::finish() {
    for (const int job : instance_.partsFirst()) {
        if (!isDone(job)) place({next_[job], instance_.lastOperation(job)});
    }
    dispatcher_.finish(state_, &list_);
    return list_;
}

}  // namespace cadencia
