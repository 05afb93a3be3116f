#pragma once

#include <set>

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
    explicit ExerciseBar(Document& document);
    ~ExerciseBar() override { abandon(); }

    /// Adds a plan with the jobs as they are listed, for the student to improve.
    void begin();

signals:
    /// An exercise began or ended.
    void toggled(bool on);
    /// The methods' answers have joined the project's plans.
    void revealed();

private:
    void abandon();
    void findAnswers();
    void reveal();
    void refresh();
    QString verdict() const;
    bool isStudents(const SavedPlan& plan) const;
    /// The student's latest plan, or -1.
    int lastAnswer() const;

    Document& document_;

    QLabel* verdict_;
    QPushButton* back_;
    QPushButton* reveal_;
    /// The shop and the plans that were there before the exercise.
    Shop set_;
    std::set<std::string> given_;
    /// What the answers are for.
    std::shared_ptr<const Instance> instance_;
    Goal goal_;
    /// That of `auto` is the last.
    std::vector<Result> answers_;
    Observer observer_;
    Task task_;
};

}  // namespace cadencia
