#include "ui/compare/race.h"

#include "engine/support/workers.h"
#include "ui/chart/colours.h"
#include "ui/text/plan_names.h"

namespace cadencia {

Race::Race() : Plot(tr("Race")) {
    connect(&timer_, &QTimer::timeout, this, &Race::draw);
}

void Race::start(const std::shared_ptr<const Instance>& instance, const std::vector<Variant>& variants,
                 Goal goal, double seconds) {
    discard();
    goal_ = goal;
    seconds_ = seconds;
    clock_.start();
    for (const Variant& variant : variants) {
        const QString name = shown(variant.name());
        const QColor colour = seriesColour(sizeOf(lanes_));
        // Later dots are smaller, so that equal points show as rings.
        const double dot = std::min(20, 7 + 4 * (sizeOf(variants) - 1 - sizeOf(lanes_)));
        lanes_.push_back(
            {variant, std::make_unique<LiveFeed>(goal.first),
             goal.second ? static_cast<QXYSeries*>(addDots(name, colour, dot)) : addLine(name, colour)});
    }
    setTitles(goal.second ? shown(titleOf(goal.first)) : tr("Seconds"),
              shown(titleOf(goal.second.value_or(goal.first))));
    const auto runLane = [=, this](int index) {
        Lane& lane = lanes_[index];
        if (lane.feed->stopRequested) return;
        lane.result = solve(*instance, {lane.variant.algorithm, goal, {seconds}, 1, 1, lane.variant.settings},
                            *lane.feed);
    };
    task_.start([this, runLane] { shareOut(sizeOf(lanes_), coreCount(), runLane); },
                [this, instance](const std::exception_ptr& failure) {
                    finish(*instance);
                    if (failure) emit failed(asSentence(describeFailure(failure)));
                });
    timer_.start(100);
}

void Race::finish(const Instance& instance) {
    timer_.stop();
    draw();
    std::vector<SavedPlan> plans;
    for (const Lane& lane : lanes_) {
        if (!lane.result) continue;
        Result result = *lane.result;
        result.algorithm = lane.variant.name();
        plans.push_back(savedResult(instance, *result.plans[result.plans.size() / 2], result));
    }
    emit finished(instance.shop(), plans);
}

void Race::draw() {
    double latest = isRunning() ? std::min(seconds_, static_cast<double>(clock_.elapsed()) / 1000) : 0;
    for (Lane& lane : lanes_) {
        lane.feed->fetch(lane.state);
        if (!lane.state.curve.samples().empty())
            latest = std::max(latest, lane.state.curve.samples().back().seconds);
        if (!isRunning() && lane.result) latest = std::max(latest, lane.result->seconds);
    }
    for (const Lane& lane : lanes_) {
        QList<QPointF> points;
        if (goal_.second) {
            for (const PlanPtr& plan : lane.state.plans)
                points << QPointF(toUnits(plan->objectives[goal_.first]),
                                  toUnits(plan->objectives[*goal_.second]));
        } else {
            for (const auto& [seconds, value] : lane.state.curve.samples()) {
                // The poor plans of the first instant would flatten the rest.
                if (seconds < latest / 500) points.clear();
                if (!points.isEmpty()) points << QPointF(seconds, points.back().y());
                points << QPointF(seconds, toUnits(value));
            }
            if (!points.isEmpty()) points << QPointF(latest, points.back().y());
        }
        lane.series->replace(points);
    }
    fit(!goal_.second);
}

void Race::stop() {
    for (const Lane& lane : lanes_) lane.feed->stop();
}

void Race::stopAndKeep() {
    stop();
    task_.finish();
}

void Race::discard() {
    stop();
    task_.abandon();
    timer_.stop();
    lanes_.clear();
    clear();
}

}  // namespace cadencia
