#include "ui/run/watch_bar.h"

#include <cmath>

#include "ui/text/words.h"
#include "ui/theme/widgets.h"

namespace cadencia {

WatchBar::WatchBar(RunController& run)
    : watch(makeAction(this, tr("Watch step by step"), "eye", QKeySequence("F6"), [this] { applyPace(); })),
      pause(makeAction(this, tr("Pause"), "pause", QKeySequence("F7"),
                       [this] {
                           watch->setChecked(true);
                           applyPace();
                       })),
      step(makeAction(this, tr("Single step"), "step", QKeySequence("F8"),
                      [this] {
                          const bool wasHeld = watch->isChecked();
                          watch->setChecked(true);
                          if (!pause->isChecked() || !wasHeld) {
                              pause->setChecked(true);
                              applyPace();
                          }
                          emit stepRequested(wasHeld);
                      })),
      run_(run),
      sentence_(makeParagraph({}, "")) {
    watch->setCheckable(true);
    pause->setCheckable(true);
    speed_->setRange(0, 100);
    speed_->setValue(15);
    speed_->setFixedWidth(110);
    speed_->setAccessibleName(tr("Speed"));
    connect(speed_, &QSlider::valueChanged, this, &WatchBar::applyPace);
    sentence_->setObjectName("sentence");
    setRole(this, "watch");
    setFixedHeight(2 * fontMetrics().height() + 14);
    setLayout(row({makeToolButton(pause, false),
                   makeToolButton(step, false),
                   makeLabel(tr("Speed"), "muted"),
                   speed_,
                   {sentence_, 1}},
                  8, {8, 0, 10, 0}));
    hide();
}

void WatchBar::applyPace() {
    // From three seconds a step down to a millisecond.
    const auto interval = std::chrono::milliseconds(std::lround(std::pow(3000, 1 - speed_->value() / 100.0)));
    run_.setPace({watch->isChecked(), pause->isChecked(), interval});
    setVisible(watch->isChecked());
    refresh();
}

void WatchBar::refresh() {
    const LiveState& state = run_.state();
    if (!state.sentences.empty()) {
        sentence_->setText(
            tr("Step %1. %2").arg(QString::number(state.steps), shown(state.sentences.back())));
    } else {
        sentence_->setText(run_.isRunning()
                               ? QString()
                               : tr("Press F5 to watch the method work, or F8 to go one step at a time."));
    }
}

}  // namespace cadencia
