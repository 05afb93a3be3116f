#include "ui/run/live_feed.h"

namespace cadencia {

bool LiveFeed::fetch(LiveState& copy) const {
    const std::scoped_lock lock(mutex_);
    if (copy.revision == state_.revision) return false;
    copy = state_;
    return true;
}

void LiveFeed::setPace(Pace pace) {
    update([&] {
        pace_ = pace;
        stepsGranted_ = 0;
        attention = pace.watching && !stopRequested ? Attention::Watch : Attention::None;
    });
    wake_.notify_all();
}

void LiveFeed::stepOnce() {
    update([&] { ++stepsGranted_; });
    wake_.notify_all();
}

void LiveFeed::stop() {
    stopRequested = true;
    setPace({});
}

void LiveFeed::improved(const std::vector<PlanPtr>& plans, double seconds) {
    update([&] {
        state_.plans = plans;
        state_.curve.add({seconds, plans.front()->objectives[objective_]});
    });
}

void LiveFeed::bounded(double lowerBound) {
    update([&] { state_.lowerBound = lowerBound; });
}

void LiveFeed::annealed(const AnnealingSample& sample) {
    update([&] {
        if (!state_.annealing.add(sample)) return;
        sampleStride = 2 * sampleStride;
        state_.annealing.takeAll();
    });
}

void LiveFeed::bred(const GenerationSample& sample) {
    update([&] {
        state_.generations.add(sample);
        if (sample.restarted) state_.restarts.add(sample);
    });
}

void LiveFeed::stepped(const Step& step) {
    constexpr std::size_t mostSentences = 200;
    std::unique_lock lock(mutex_);
    if (pace_.watching) {
        state_.sentences.push_back(step.sentence);
        if (state_.sentences.size() > mostSentences) state_.sentences.pop_front();
        ++state_.steps;
    }
    if (step.plan) state_.planInHand = step.plan;
    state_.jobsInHand = step.jobs;
    ++state_.revision;

    const auto began = std::chrono::steady_clock::now();
    while (pace_.watching && !stopRequested && stepsGranted_ == 0) {
        if (pace_.paused) {
            wake_.wait(lock);
        } else if (wake_.wait_until(lock, began + pace_.interval) == std::cv_status::timeout) {
            break;
        }
    }
    stepsGranted_ = std::max(0, stepsGranted_ - 1);
}

}  // namespace cadencia
