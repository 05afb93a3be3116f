#pragma once

#include "engine/timing/dispatcher.h"

namespace cadencia {

/// A plan in the making, for whoever chooses leg by leg: each job's next operation, and when it is there.
class Frontier {
public:
    /// A leg is one operation, or else all that is left of a job.
    Frontier(Dispatcher dispatcher, bool byOperation);

    bool isDone(int job) const { return next_[job] > instance_.lastOperation(job); }
    Leg nextLeg(int job) const {
        return {next_[job], byOperation_ ? next_[job] : instance_.lastOperation(job)};
    }
    /// When that leg could take the job; `never` while one of its parts is not done.
    Ticks arrival(int job) const { return there_[job]; }
    const Floor& floor() const { return state_.floor; }
    const OperationList& list() const { return list_; }

    /// Places the job's next leg. Returns the jobs that thereby get an arrival; valid until the next call.
    std::span<const int> advance(int job);
    /// Places all that is left, job by job.
    const OperationList& finish();

private:
    void place(Leg leg);
    void noteArrival(int job);

    Dispatcher dispatcher_;
    const Instance& instance_;
    bool byOperation_;
    OperationList list_;
    Dispatcher::State state_;
    /// By job.
    std::vector<int> next_;
    std::vector<Arrival> ready_;
    std::vector<Ticks> there_;
    std::vector<int> arrived_;
};

}  // namespace cadencia
