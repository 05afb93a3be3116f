#pragma once

#include <QComboBox>

#include "engine/model/objective.h"

namespace cadencia {

class GoalFields : public QWidget {
    Q_OBJECT

public:
    GoalFields();
    /// Without a second objective while its list is hidden.
    Goal goal() const;
    void setGoal(const Goal& goal);
    void allowSecond(bool allowed) { second_->setVisible(allowed); }

signals:
    void changed();

private:
    QComboBox* first_ = new QComboBox;
    QComboBox* second_ = new QComboBox;
};

}  // namespace cadencia
