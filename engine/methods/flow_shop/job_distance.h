#pragma once

#include "engine/methods/order/evaluator.h"

// Simons's (1992) view of a flow shop with setups as a travelling salesman's tour.
namespace cadencia {

enum class Distance {
    /// The setups from one job to the next, over all machines.
    Setup,
    /// The same plus the next job's processing times.
    Total
};

Ticks distanceBetween(const Instance& instance, Distance kind, int from, int to);

/// Reads the order as a cycle, and opens it where the plan is best (the first of equals).
Order bestRotation(Run& run, OrderEvaluator& evaluator, Order order);

/// An `obstacle` for methods that keep a table of all pairs of jobs.
std::optional<Text> needsFewJobs(const Instance& instance);

}  // namespace cadencia
