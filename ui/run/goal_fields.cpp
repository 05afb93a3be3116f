#include "ui/run/goal_fields.h"

#include "ui/text/words.h"
#include "ui/theme/widgets.h"

namespace cadencia {

GoalFields::GoalFields() {
    second_->addItem(tr("No second objective"));
    for (const Objective objective : allObjectives) {
        first_->addItem(shown(titleOf(objective)));
        second_->addItem(tr("and %1").arg(shown(titleOf(objective)).toLower()));
    }
    first_->setAccessibleName(tr("Objective"));
    second_->setAccessibleName(tr("Second objective"));
    second_->setToolTip(
        plainTooltip(tr("With two objectives you get a front of plans, from which you pick one.")));
    for (QComboBox* list : {first_, second_}) {
        list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        connect(list, &QComboBox::currentIndexChanged, this, &GoalFields::changed);
    }
    setLayout(column({makeLabel(tr("Minimise"), "caption"), first_, second_}, 5));
}

GoalFields::GoalFields(Document& document) : GoalFields() {
    const auto show = [this, &document] {
        const QSignalBlocker quiet(this);
        setGoal(document.goal());
    };
    connect(&document, &Document::changed, this, show);
    connect(this, &GoalFields::changed, this, [this, &document, show] {
        document.tryEdit(tr("Objective"), [chosen = goal()](Project& project) { project.goal = chosen; });
        show();
    });
}

Goal GoalFields::goal() const {
    const int second = second_->currentIndex() - 1;
    return {allObjectives.at(first_->currentIndex()), second < 0 || second == first_->currentIndex()
                                                          ? std::nullopt
                                                          : std::optional(allObjectives.at(second))};
}

void GoalFields::setGoal(const Goal& goal) {
    first_->setCurrentIndex(static_cast<int>(goal.first));
    second_->setCurrentIndex(goal.second ? static_cast<int>(*goal.second) + 1 : 0);
}

}  // namespace cadencia
