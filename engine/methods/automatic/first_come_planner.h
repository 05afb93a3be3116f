#pragma once

#include "engine/model/instance.h"
#include "engine/model/plan.h"
#include "engine/support/grid.h"

namespace cadencia {

/// Turns a job order into a plan for a flow shop without changeovers: each stage after the first takes the
/// jobs as they come. A second pass, from the other end, takes each stage's jobs by their ends in the first,
/// which closes gaps.
class FirstComePlanner {
public:
    static constexpr Rules understands{
        Rule::SeveralStages, Rule::ParallelMachines, Rule::UnlikeMachines, Rule::ReleaseDates,
        Rule::Now,           Rule::OwnSetups,        Rule::AttachedSetups};

    struct Value {
        Ticks makespan = 0;
        /// With a slope for the plateaus on which only the other machines' ends change.
        double cost = 0;
    };

    /// A `mirrored` shop is seen with time and stages running backwards, and so is its order.
    FirstComePlanner(const Instance& shop, bool mirrored);

    Value price(const Order& order);
    OperationList listOf(const Order& order);

private:
    struct Stage {
        int index = 0;
        /// By job, with any setup, where the machines are alike and no setup runs ahead of its job; else
        /// empty.
        std::vector<Ticks> times;
        std::vector<int> machines;
        /// By rising end in the latest pass.
        Order ended;
    };

    /// Starts a pass over all stages.
    void releaseJobs(bool forwards);
    Ticks releaseOf(int job) const { return std::max(shop_.release(job), shop_.shop().now); }
    /// Each runs `jobs` through the stage in turn, and returns the sum of its machines' ends.
    Ticks pass(Stage& stage, const Order& jobs);

    template <int Machines>
    Ticks passAlike(Stage& stage, const Order& jobs);
    Ticks passUnlike(Stage& stage, const Order& jobs);

    const Instance& shop_;

    bool mirrored_;
    /// Of the pass under way.
    bool forwards_ = true;
    /// In a backward pass, the makespan that the machines' first setups ask for.
    Ticks setupsNeed_ = 0;
    std::vector<Stage> stages_;
    /// By job: its end at the stage before.
    std::vector<Ticks> ready_;
    /// By machine.
    std::vector<Ticks> free_;
    /// By stage and job, in the latest pass.
    Grid<int> chosen_;
    Order reversed_;
};

}  // namespace cadencia
