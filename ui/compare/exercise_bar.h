#pragma once

#include <QFrame>
#include <QLabel>
#include <QPushButton>

#include "engine/methods/solve.h"
#include "ui/document/document.h"
#include "ui/run/task.h"

namespace cadencia {

/// Tells a student how far the plan on the chart is from the optimum, without showing the optimum.
class ExerciseBar : public QFrame {
    Q_OBJECT

public:
    ExerciseBar(Document& document, std::function<Objective()> objective);
    ~ExerciseBar() override { abandon(); }

    /// Adds a plan with the jobs as they are listed, for the student to improve.
    void begin();
    void refresh();

signals:
    /// The methods' answers have joined the project's plans.
    void revealed();

private:
    void abandon();
    void findAnswers();
    void reveal();
    QString verdict() const;

    Document& document_;
    std::function<Objective()> objective_;
    QLabel* verdict_;
    QPushButton* reveal_;
    /// What the answers are for.
    std::shared_ptr<const Instance> instance_;
    Goal goal_;
    /// That of `auto` is the last.
    std::vector<Result> answers_;
    Observer observer_;
    Task task_;
};

}  // namespace cadencia
