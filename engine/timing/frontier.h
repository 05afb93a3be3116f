#pragma once

#include "engine/timing/dead_ends.h"
#include "engine/timing/dispatcher.h"
#include "engine/timing/list_builder.h"

namespace cadencia {

/// A plan in the making, for whoever chooses leg by leg: each job's next operation, and when it is there.
class Frontier {
public:
    /// A leg is one operation with those that are tied to it, or else all that is left of a job.
    Frontier(Dispatcher dispatcher, bool byOperation);

    bool isDone(int job) const { return next_[job] > instance_.lastOperation(job); }
    int nextOperation(int job) const { return next_[job]; }
    /// For a job that is not done.
    Leg nextLeg(int job) const {
        return byOperation_ ? tiedLegFrom(instance_, next_[job])
                            : Leg{next_[job], instance_.lastOperation(job)};
    }
    /// When that leg could take the job; `never` while one of its parts is not done.
    Ticks arrival(int job) const { return there_[job]; }
    /// The first instant from this one on at which it would find its crews and tools on that machine.
    Ticks roomFor(int job, int machine, Ticks from) const {
        return instance_.hasResources() ? builder_->pass().roomFor(next_[job], machine, from) : from;
    }
    /// That of its worst operation, on that one's best machine.
    DeadEnds::Outlook outlook(int job) {
        return deadEnds_ ? chooseWayOut(nextLeg(job), false) : DeadEnds::Outlook::Open;
    }
    const Floor& floor() const { return builder_ ? builder_->pass().floor() : state_.floor; }
    const OperationList& list() const { return builder_ ? builder_->pass().list() : list_; }

    /// Places the job's next leg. Those of `mates`, in their order, share its loads if they fit. Returns the
    /// jobs that thereby get an arrival; valid until the next call.
    std::span<const int> advance(int job, std::span<const int> mates = {});
    /// The jobs that the last `advance` placed.
    std::span<const int> advanced() const { return advanced_; }
    /// Whether the job's next leg could take mates.
    bool mayShareLoads(int job) const;
    /// Places all that is left, job by job.
    const OperationList& finish();

private:
    DeadEnds::Outlook chooseWayOut(Leg leg, bool assigns);
    void place(Leg leg, std::span<const int> mates);
    void notePlaced(Leg leg);
    void noteArrival(int job);

    Dispatcher dispatcher_;
    const Instance& instance_;
    bool byOperation_;
    OperationList list_;
    Dispatcher::State state_;
    /// In place of those two, where the shop `needsList`.
    std::optional<ListBuilder> builder_;
    /// Where changeovers are forbidden, with the machines that avoid them.
    std::optional<DeadEnds> deadEnds_;
    Assignment assignment_;
    /// By job.
    std::vector<int> next_;
    std::vector<Arrival> ready_;
    std::vector<Ticks> there_;
    std::vector<int> advanced_;
    std::vector<int> arrived_;
};

}  // namespace cadencia
