#pragma once

#include <QWidget>

#include "engine/editing/explanation.h"

namespace cadencia {

/// Each machine's open time, and that of each crew and tool, as a bar of work, setup and idle time.
class UsageChart : public QWidget {
    Q_OBJECT

public:
    /// Either may be null.
    void showPlan(const Instance* instance, const Plan* plan);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::vector<MachineUse> uses_;
    QStringList names_;
};

}  // namespace cadencia
