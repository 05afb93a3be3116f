#pragma once

#include <atomic>
#include <vector>

#include "engine/model/plan.h"

namespace cadencia {

/// Values are in ticks, as in ObjectiveValues.
struct AnnealingSample {
    double move = 0;
    double temperature = 0;
    double current = 0;
    double best = 0;
    /// The share of recent moves that were accepted.
    double acceptance = 0;
};

struct GenerationSample {
    double generation = 0;
    double best = 0;
    double mean = 0;
    double worst = 0;
    /// The share of positions in which a member differs from the best, on average.
    double diversity = 0;
    bool restarted = false;
};

/// One thing that a method did.
struct Step {
    Text sentence;
    /// The plan in hand, which may be partial. Null if the step changed none.
    PlanPtr plan{};
    /// The jobs that the sentence is about.
    std::vector<int> jobs{};
};

/// How a caller follows and stops a run. The hooks are called from the run's threads, one call at a time.
class Observer {
public:
    enum class Attention {
        None,
        /// Wants the next step only.
        Glance,
        /// Wants every step, and may take its time over each: the run's clock stands still meanwhile.
        Watch
    };

    Observer() = default;
    Observer(const Observer&) = delete;
    Observer& operator=(const Observer&) = delete;
    virtual ~Observer() = default;

    /// The best plan so far, or the front.
    virtual void improved(const std::vector<PlanPtr>& /*plans*/, double /*seconds*/) {}
    virtual void bounded(double /*lowerBound*/) {}
    virtual void annealed(const AnnealingSample& /*sample*/) {}
    virtual void bred(const GenerationSample& /*sample*/) {}
    virtual void stepped(const Step& /*step*/) {}

    /// Both may be set from any thread, or from a signal handler.
    std::atomic<bool> stopRequested = false;
    std::atomic<Attention> attention = Attention::None;
    /// An annealing reports one move in so many. An observer that thins its samples raises it.
    std::atomic<std::int64_t> sampleStride = 1;
};

}  // namespace cadencia
