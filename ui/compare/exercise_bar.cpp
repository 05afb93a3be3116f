#include "ui/compare/exercise_bar.h"

#include "engine/methods/registry.h"
#include "ui/text/plan_names.h"
#include "ui/text/time_format.h"
#include "ui/theme/widgets.h"

namespace cadencia {

ExerciseBar::ExerciseBar(Document& document)
    : document_(document),
      verdict_(makeParagraph({}, "")),
      back_(makeButton(tr("Back to my answer"), this, [this] { document_.setCurrentPlan(lastAnswer()); })),
      reveal_(makeButton(tr("Reveal the methods’ answers"), this, [this] { reveal(); })) {
    setRole(this, "watch");
    verdict_->setObjectName("verdict");
    reveal_->setObjectName("reveal");
    const auto end = [this] {
        hide();
        abandon();
        emit toggled(false);
    };
    setLayout(row({makeLabel(tr("Exercise"), "caption"),
                   {verdict_, 1},
                   back_,
                   reveal_,
                   makeButton(tr("End"), this, end)},
                  12, {16, 6, 10, 6}));
    hide();
    connect(&document, &Document::opened, this, end);
    connect(&document, &Document::changed, this, &ExerciseBar::refresh);
}

void ExerciseBar::begin() {
    constexpr int mostJobs = 30;
    const std::shared_ptr<const Instance> instance = document_.instance();
    if (!instance || instance->jobCount() > mostJobs) {
        emit document_.refused(tr("An exercise needs a complete shop of at most %1 jobs.").arg(mostJobs));
        return;
    }
    set_ = document_.shop();
    given_.clear();
    for (const SavedPlan& plan : document_.project().plans) given_.insert(plan.name);
    try {
        document_.addPlan(tr("Exercise"),
                          toSavedPlan(*instance, planOfOrder(*instance, indices(instance->jobCount())),
                                      tr("My answer").toStdString()));
    } catch (const InputError& error) {
        emit document_.refused(asSentence(shown(error.text())));
        return;
    }
    show();
    emit toggled(true);
    refresh();
}

void ExerciseBar::abandon() {
    observer_.stopRequested = true;
    task_.abandon();
    observer_.stopRequested = false;
    instance_.reset();
    answers_.clear();
}

void ExerciseBar::findAnswers() {
    abandon();
    instance_ = document_.instance();
    goal_ = {document_.goal().first};
    const auto found = std::make_shared<std::vector<Result>>();
    task_.start(
        [this, found] {
            for (const Method& method : allMethods()) {
                if (method.isConstructive && !method.obstacleFor(*instance_, goal_))
                    found->push_back(solve(*instance_, {method.name, goal_}, observer_));
            }
            found->push_back(solve(*instance_, {"auto", goal_, {5}}, observer_));
        },
        [this, found](const std::exception_ptr& failure) {
            if (failure) {
                emit document_.refused(asSentence(describeFailure(failure)));
                hide();
                abandon();
                emit toggled(false);
                return;
            }
            answers_ = *found;
            refresh();
        });
}

void ExerciseBar::refresh() {
    if (isHidden()) return;
    if (!document_.instance()) {
        abandon();
    } else if (!instance_ || instance_->shop() != document_.shop() || goal_.first != document_.goal().first) {
        findAnswers();
    }
    verdict_->setText(verdict());
    back_->setVisible(lastAnswer() >= 0 &&
                      !isStudents(document_.project().plans[document_.currentPlanIndex()]));
    reveal_->setEnabled(!answers_.empty());
}

/// A method's plan stays the method's, however it is copied or dragged about.
bool ExerciseBar::isStudents(const SavedPlan& plan) const {
    return plan.algorithm.empty() && !given_.contains(plan.name);
}

int ExerciseBar::lastAnswer() const {
    int index = sizeOf(document_.project().plans) - 1;
    while (index >= 0 && !isStudents(document_.project().plans[index])) --index;
    return index;
}

QString ExerciseBar::verdict() const {
    QString task = tr("Drag the jobs into the order that gives the least %1.")
                       .arg(shown(titleOf(document_.goal().first)).toLower());
    const PlanPtr plan = document_.currentPlan().plan;
    if (document_.shop() != set_)
        return tr("The shop has changed since the exercise began. Undo that, or start a new exercise.");
    if (!plan) return task;
    if (const SavedPlan& current = document_.project().plans[document_.currentPlanIndex()];
        !isStudents(current))
        return tr("The plan on the chart, “%1”, is not your answer.").arg(shownName(current));
    if (answers_.empty()) return task;
    const TimeFormat format(document_.shop());
    const double yours = plan->objectives[goal_.first];
    const double above = yours - answers_.back().plans.front()->objectives[goal_.first];
    const bool proved = answers_.back().optimal;
    if (above <= 0)
        return (proved ? tr("Your plan has %1, which is optimal.")
                       : tr("Your plan has %1, and we know none better."))
            .arg(format.value(goal_.first, yours));
    return task + ' ' +
           (proved ? tr("Your plan has %1, which is %2 above the optimum.")
                   : tr("Your plan has %1, which is %2 above the best that we know."))
               .arg(format.value(goal_.first, yours), format.value(goal_.first, above));
}

void ExerciseBar::reveal() {
    document_.tryEdit(tr("Reveal the methods’ answers"), [&](Project& project) {
        for (const Result& answer : answers_)
            addPlan(project, savedResult(*instance_, *answer.plans.front(), answer));
    });
    emit revealed();
}

}  // namespace cadencia
