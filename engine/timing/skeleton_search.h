#pragma once

#include "engine/support/random.h"
#include "engine/timing/precedence.h"
#include "engine/timing/skeleton.h"

namespace cadencia {

/// Looks for an order of legs that keeps the pins. It proves nothing when it fails.
class SkeletonSearch {
public:
    SkeletonSearch(const Instance& instance, SpareWork spare);

    /// In the plan's own order, and on its machines.
    std::optional<Skeleton> follow(const Plan& plan);
    /// A bounded local search, from the order of the pins.
    std::optional<Skeleton> search();
    /// What clashes in the best order that `search` met.
    Text nearestClash();

private:
    /// The k-th time that a job appears in `turns` stands for its k-th leg, and parts are brought forward, so
    /// every list is a valid order.
    struct Candidate {
        std::vector<int> turns;
        Assignment assignment;
    };

    int turnsOf(int job) const;
    void noteDeadlines(int job);
    Candidate byDeadline() const;
    Candidate following(const Plan& plan, bool all) const;
    void addMissingTurns(Candidate& candidate) const;
    void change(Candidate& candidate);
    Skeleton finished(Candidate candidate);
    std::vector<Leg> legsOf(const Candidate& candidate) const;
    double violationOf(const Candidate& candidate, OperationList* record = nullptr);

    const Instance& instance_;
    SpareWork spare_;
    Placer placer_;
    Random random_{1};
    /// By job: the turns that some pinned start depends on.
    std::vector<int> needed_;
    /// By operation; `never` if no pin depends on it.
    std::vector<Ticks> latestStart_;
    Candidate nearest_;
};

}  // namespace cadencia
