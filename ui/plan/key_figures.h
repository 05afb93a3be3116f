#pragma once

#include <QLabel>

#include "engine/model/plan.h"

namespace cadencia {

/// A row of cards with the plan's main values.
class KeyFigures : public QWidget {
    Q_OBJECT

public:
    KeyFigures();

    /// `bound` is on the goal's first objective.
    void showPlan(const Instance* instance, const Plan* plan, const Goal& goal, std::optional<double> bound);

private:
    struct Card {
        QLabel* title;
        QLabel* value;
        QLabel* note;
    };

    std::array<Card, 5> cards_{};
};

}  // namespace cadencia
