#pragma once

#include <QElapsedTimer>
#include <QTimer>

#include "engine/model/project.h"
#include "engine/study/experiment.h"
#include "ui/run/live_feed.h"
#include "ui/run/plot.h"
#include "ui/run/task.h"

namespace cadencia {

/// Runs methods on one shop, each on one core and by its own clock, and draws them on one chart. Those for
/// which there is no core wait their turn.
class Race : public Plot {
    Q_OBJECT

public:
    Race();
    ~Race() override { discard(); }

    void start(const std::shared_ptr<const Instance>& instance, const std::vector<Variant>& variants,
               Goal goal, double seconds);
    /// Those that have begun keep their best.
    void stop();
    /// Waits for the lanes, so that `finished` comes before it returns.
    void stopAndKeep();
    void discard();
    bool isRunning() const { return task_.isRunning(); }

signals:
    /// Of a front, its middle plan.
    void finished(const cadencia::Shop& shop, const std::vector<cadencia::SavedPlan>& plans);
    void failed(const QString& reason);

private:
    struct Lane {
        Variant variant;
        std::unique_ptr<LiveFeed> feed;
        QXYSeries* series = nullptr;
        LiveState state{};
        std::optional<Result> result{};
    };

    void draw();
    void finish(const Instance& instance);

    Goal goal_;
    std::vector<Lane> lanes_;
    double seconds_ = 0;
    QElapsedTimer clock_;
    QTimer timer_;
    Task task_;
};

}  // namespace cadencia
