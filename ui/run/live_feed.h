#pragma once

#include <chrono>
#include <condition_variable>
#include <deque>
#include <mutex>

#include "engine/search/observer.h"
#include "ui/run/thinned.h"

namespace cadencia {

/// All that the window shows of a run.
struct LiveState {
    struct Best {
        double seconds;
        double value;
    };

    std::vector<PlanPtr> plans;
    std::optional<double> lowerBound;
    Thinned<Best> curve;
    Thinned<AnnealingSample> annealing;
    Thinned<GenerationSample> generations;
    Thinned<GenerationSample> restarts;
    /// The latest steps, and how many there were in all.
    std::deque<Text> sentences;
    std::int64_t steps = 0;
    PlanPtr planInHand;
    std::vector<int> jobsInHand;
    std::int64_t revision = 0;
};

/// Takes a run's reports on its threads, for the window to fetch at its own pace; and holds the run at each
/// step while someone watches.
class LiveFeed final : public Observer {
public:
    struct Pace {
        bool watching = false;
        bool paused = false;
        std::chrono::milliseconds interval{500};
    };

    explicit LiveFeed(const Criterion& objective) : objective_(objective) {}

    /// Returns whether anything was new.
    bool fetch(LiveState& copy) const;
    void setPace(Pace pace);
    void stepOnce();
    void stop();

    void improved(const std::vector<PlanPtr>& plans, double seconds) override;
    void bounded(double lowerBound) override;
    void annealed(const AnnealingSample& sample) override;
    void bred(const GenerationSample& sample) override;
    void stepped(const Step& step) override;

private:
    template <class Change>
    void update(Change change) {
        const std::scoped_lock lock(mutex_);
        change();
        ++state_.revision;
    }

    Criterion objective_;
    mutable std::mutex mutex_;
    std::condition_variable wake_;
    LiveState state_;
    Pace pace_;
    int stepsGranted_ = 0;
};

}  // namespace cadencia
