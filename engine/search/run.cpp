#include "engine/search/run.h"

#include <cmath>
#include <future>

#include "engine/timing/timetable.h"

namespace cadencia {

Run::Run(RunState& state, const Dispatcher& dispatcher, const Settings& settings, Budget budget,
         std::uint64_t seed, int threads)
    : state_(&state),
      dispatcher_(&dispatcher),
      settings_(&settings),
      budget_(budget),
      random_(seed),
      threads_(threads) {}

bool Run::interrupted() {
    uncheckedWork_ = 0;
    // A run by iterations must not depend on when another thread happens to succeed.
    const bool heedsProof = stopsWhenSolved_ && !(hasRivals_ && budget_.iterations);
    interrupted_ = interrupted_ || state_->observer().stopRequested.load(std::memory_order_relaxed) ||
                   (heedsProof && state_->isSolved()) ||
                   state_->seconds() >= budget_.seconds.value_or(HUGE_VAL);
    wasCutShort_ = wasCutShort_ || interrupted_;
    return interrupted_;
}

bool Run::countIteration() {
    if (budget_.iterations && iterations_ >= *budget_.iterations) return false;
    ++iterations_;
    return true;
}

bool Run::nextIteration() {
    return !interrupted() && countIteration();
}

bool Run::nextIteration(std::int64_t work) {
    return !interruptedAfter(work) && countIteration();
}

double Run::progress() const {
    if (budget_.iterations)
        return static_cast<double>(iterations_) /
               static_cast<double>(std::max<std::int64_t>(1, *budget_.iterations));
    if (!budget_.seconds) return 0;
    return std::clamp((state_->seconds() - began_) / std::max(1e-9, *budget_.seconds - began_), 0.0, 1.0);
}

Run Run::part(double share, int worker, int workers) {
    Run child = *this;
    child.random_ = Random(random_.next());
    child.began_ = state_->seconds();
    child.iterations_ = 0;
    child.narrates_ = narrates_ && worker == 0;
    child.hasRivals_ = hasRivals_ || workers > 1;
    child.threads_ = workers > 1 ? 1 : threads_;
    if (budget_.iterations) {
        const auto total = static_cast<std::int64_t>(
            std::ceil(share * static_cast<double>(*budget_.iterations - iterations_)));
        child.budget_.iterations = (total + workers - 1 - worker) / workers;
    } else if (budget_.seconds) {
        child.budget_.seconds = child.began_ + share * (*budget_.seconds - child.began_);
    }
    return child;
}

void Run::phase(double share, const std::function<void(Run&)>& search) {
    if (interrupted()) return;
    Run child = part(share, 0, 1);
    search(child);
    iterations_ += child.iterations_;
}

void Run::parallelPhase(double share, const std::function<void(Run&, int)>& search) {
    if (interrupted()) return;
    std::vector<Run> workers;
    workers.reserve(threads_);
    for (int worker = 0; worker < threads_; ++worker) workers.push_back(part(share, worker, threads_));
    const auto work = [&](int worker) {
        Run own = workers[worker];  // on its thread's stack, so that no cache line is shared
        search(own, worker);
        return own.iterations_;
    };
    std::vector<std::future<std::int64_t>> others;
    for (int worker = 1; worker < threads_; ++worker)
        others.push_back(std::async(std::launch::async, work, worker));
    iterations_ += work(0);
    for (auto& other : others) iterations_ += other.get();
}

void Run::offer(const OperationList& list) {
    const std::optional<Point> point = state_->offer(list);
    if (stopsWhenSolved_ && point && state_->meetsBound(*point)) interrupted_ = true;
}

void Run::deliver(StepReport report) {
    Step step{std::move(report.sentence), nullptr, std::move(report.jobs)};
    if (!report.operations.empty()) {
        if (auto plan = timetable(instance(), report.operations))
            step.plan = std::make_shared<const Plan>(std::move(*plan));
    }
    state_->deliver(step);
    if (state_->observer().stopRequested) interrupted_ = true;
}

}  // namespace cadencia
