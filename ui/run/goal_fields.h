#pragma once

#include <QComboBox>

#include "engine/model/objective.h"
#include "ui/document/document.h"

namespace cadencia {

class GoalFields : public QWidget {
    Q_OBJECT

public:
    GoalFields();
    /// Shows and edits the project's goal.
    explicit GoalFields(Document& document);
    Goal goal() const;
    void setGoal(const Goal& goal);
    void offerSecond(bool offered) { second_->setVisible(offered); }

signals:
    void changed();

private:
    QComboBox* first_ = new QComboBox;
    QComboBox* second_ = new QComboBox;
};

}  // namespace cadencia
