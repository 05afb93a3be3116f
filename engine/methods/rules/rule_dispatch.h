#pragma once

#include <functional>

#include "engine/search/run.h"

namespace cadencia {

/// What a rule may know about a waiting job, in ticks.
struct Waiting {
    double now = 0;
    double arrival = 0;
    /// For a part, when its assembly needs it. Infinite for a job that has none; `dueOrLatest` then lies
    /// beyond all the others.
    double due = 0;
    double dueOrLatest = 0;
    double weight = 1;
    /// Of what is being dispatched: the whole job, or in a job shop its next operation.
    double work = 0;
    double remainingWork = 0;
    double setup = 0;
    /// Over the shop; never 0.
    double meanWork = 1;
    double meanSetup = 1;
};

struct PriorityRule {
    /// Completes "it has …".
    Text reason;
    /// The least goes first; of equals, the first listed.
    std::function<double(const Waiting&)> key;
    /// The key as a class knows it.
    std::function<double(double)> shown;
    bool readsSetup = false;
};

/// Whenever the shop can take more work, the rule picks among the jobs that are there. It picks whole jobs,
/// which then pass every stage in that order; in a job shop it picks operations, machine by machine. With
/// crews or tools it picks among all that could begin at once. A load takes along the waiting jobs that fit,
/// in the rule's order. A job whose changeover is forbidden, or would leave another family no way in, is
/// passed over.
OperationList dispatchByRule(Run& run, const PriorityRule& rule);

}  // namespace cadencia
