#pragma once

#include <QFrame>
#include <QSlider>

#include "ui/run/run_controller.h"

class QLabel;

namespace cadencia {

/// Pause, single step and speed, with the sentence of the latest step.
class WatchBar : public QFrame {
    Q_OBJECT

public:
    explicit WatchBar(RunController& run);

    QAction* const watch;
    QAction* const pause;
    QAction* const step;

    void refresh();

signals:
    /// `wasHeld` is false if this key press is the one that turned watching on.
    void stepRequested(bool wasHeld);

private:
    void applyPace();

    RunController& run_;
    QSlider* speed_ = new QSlider(Qt::Horizontal);
    QLabel* sentence_;
};

}  // namespace cadencia
