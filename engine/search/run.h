#pragma once

#include <functional>

#include "engine/search/parameters.h"
#include "engine/search/run_state.h"
#include "engine/support/random.h"
#include "engine/timing/dispatcher.h"

namespace cadencia {

/// Whichever runs out first ends the run.
struct Budget {
    std::optional<double> seconds{};
    std::optional<std::int64_t> iterations{};

    bool isSet() const { return seconds || iterations; }
};

/// A step as a method describes it; the run times the operations.
struct StepReport {
    Text sentence;
    OperationList operations{};
    std::vector<int> jobs{};
};

/// All that a method is given, as one thread sees it: the shop, its budget, its random numbers, and the
/// way to hand in plans and say what it does.
class Run {
public:
    Run(RunState& state, const Dispatcher& dispatcher, const Settings& settings, Budget budget,
        std::uint64_t seed, int threads);

    const Instance& instance() const { return state_->instance(); }
    const Goal& goal() const { return state_->goal(); }
    const Settings& settings() const { return *settings_; }
    RunState& state() const { return *state_; }
    Random& random() { return random_; }
    /// A copy for the caller's own use.
    Dispatcher dispatcher() const { return *dispatcher_; }
    int threads() const { return threads_; }

    const Budget& budget() const { return budget_; }
    std::int64_t iterations() const { return iterations_; }
    /// Stopped or out of time.
    bool interrupted();
    /// The same for inner loops: looks at the clock only once enough work (about one unit an operation) is
    /// done.
    bool interruptedAfter(std::int64_t work) {
        uncheckedWork_ += work;
        return (uncheckedWork_ > workBetweenChecks || interrupted_) && interrupted();
    }
    /// Whether one of those two has told the method to stop.
    bool wasCutShort() const { return wasCutShort_; }
    /// Counts one iteration, unless the budget is spent.
    bool nextIteration();
    /// The same for an iteration too short to look at the clock each time.
    bool nextIteration(std::int64_t work);
    /// The share of the budget that is used; by iterations where they are limited, so that runs repeat.
    double progress() const;
    /// Whether the run also ends when its plan is proved optimal.
    void stopWhenSolved(bool stops) {
        stopsWhenSolved_ = stops;
        interrupted_ = false;
    }

    /// Runs `search` with a share of the budget that is left, and a progress of its own.
    void phase(double share, const std::function<void(Run&)>& search);
    /// The same on every thread, each with its own random numbers. They split the iterations.
    void parallelPhase(double share, const std::function<void(Run&, int worker)>& search);

    void offer(const OperationList& list);
    void offerOrder(const Order& order) { offer(listOf(order)); }
    OperationList listOf(const Order& order) const { return dispatcher().listOf(order); }

    /// `describe` returns a StepReport. It is called only if someone is looking, and must change nothing.
    template <class Describe>
    void step(Describe describe) {
        if (narrates_ && state_->observer().attention.load(std::memory_order_relaxed) !=
                             Observer::Attention::None) [[unlikely]] {
            deliver(describe());
        }
    }

    /// Runs a part whose steps would only confuse a watcher.
    void silently(const std::function<void()>& part) {
        const bool narrated = std::exchange(narrates_, false);
        part();
        narrates_ = narrated;
    }

private:
    static constexpr std::int64_t workBetweenChecks = 20'000;

    Run part(double share, int worker, int workers);
    bool countIteration();
    void deliver(StepReport report);

    RunState* state_;
    const Dispatcher* dispatcher_;
    const Settings* settings_;
    /// Its seconds count from the beginning of the whole run.
    Budget budget_;
    Random random_;
    int threads_;
    double began_ = 0;
    std::int64_t iterations_ = 0;
    std::int64_t uncheckedWork_ = 0;
    bool interrupted_ = false;
    bool wasCutShort_ = false;
    bool narrates_ = true;
    bool stopsWhenSolved_ = false;
    /// Other threads of the same phase are at work.
    bool hasRivals_ = false;
};

}  // namespace cadencia
