#include "ui/plan/plan_list.h"

#include "ui/text/words.h"
#include "ui/theme/theme.h"
#include "ui/theme/widgets.h"

namespace cadencia {

PlanList::PlanList(Document& document)
    : document_(document),
      remove_(makeAction(this, tr("Delete plan"), "trash", QKeySequence::Delete,
                         [this] {
                             document_.tryEdit(tr("Delete plan"), [&](Project& project) {
                                 takeAt(project.plans, document_.currentPlanIndex());
                             });
                         })),
      duplicate_(makeAction(this, tr("Duplicate plan"), "copy", {}, [this] {
          document_.addPlan(tr("Duplicate plan"), document_.project().plans[document_.currentPlanIndex()]);
      })) {
    setAccessibleName(tr("Plans"));
    setIconSize({16, 16});
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    remove_->setShortcutContext(Qt::WidgetShortcut);
    addActions({makeAction(this, tr("Rename"), "pencil", {}, [this] { edit(currentIndex()); }), duplicate_,
                remove_});
    connect(&document, &Document::changed, this, &PlanList::refresh);
    connect(this, &QListWidget::currentRowChanged, &document, &Document::setCurrentPlan);
    connect(this, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        const std::string name = item->text().trimmed().toStdString();
        if (!name.empty())
            document_.tryEdit(tr("Rename plan"),
                              [&](Project& project) { project.plans[row(item)].name = name; });
        refresh();
    });
}

void PlanList::refresh() {
    const QSignalBlocker quiet(this);
    const std::vector<SavedPlan>& plans = document_.project().plans;
    while (count() > sizeOf(plans)) delete takeItem(count() - 1);
    while (count() < sizeOf(plans)) addItem(QString());
    for (int index = 0; index < count(); ++index) {
        const SavedPlan& plan = plans[index];
        const bool changed = plan.changed || plan.stale;
        item(index)->setText(shown(plan.name));
        item(index)->setFlags(item(index)->flags() | Qt::ItemIsEditable);
        item(index)->setIcon(changed ? icon("pencil", &Colours::warning) : icon("gantt", &Colours::muted));
        item(index)->setToolTip(plainTooltip(
            changed ? tr("%1\nChanged since it was made: by hand, or to fit new data.").arg(shown(plan.name))
                    : shown(plan.name)));
    }
    setCurrentRow(document_.currentPlanIndex());
    for (QAction* action : actions()) action->setEnabled(!plans.empty());
}

}  // namespace cadencia
