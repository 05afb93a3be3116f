#include "ui/gantt/gantt_panel.h"

#include <QLineEdit>

#include "engine/editing/explanation.h"
#include "ui/text/order_words.h"
#include "ui/text/words.h"
#include "ui/theme/layout_memory.h"
#include "ui/theme/widgets.h"

namespace cadencia {

GanttPanel::GanttPanel(Document& document, std::function<Criterion()> objective)
    : document_(document),
      commands_(new GanttCommands(document, *view_, std::move(objective))),
      find_(new QLineEdit) {
    byJob_ = addToggle(tr("A row a job"), "rows", "Ctrl+Shift+J",
                       [this](bool on) { view_->setRowKind(on ? RowKind::Jobs : RowKind::Machines); });
    QAction* colour = addToggle(tr("Colour by job, not by family"), "palette", "Ctrl+Shift+K",
                                [this](bool on) { view_->setColourByFamily(!on); });
    critical_ = addToggle(tr("Critical path"), "path", "Ctrl+Shift+C", [this](bool) { refreshOutline(); });
    fold_ = addToggle(tr("Fold closed time away"), "fold", "Ctrl+Shift+F",
                      [this](bool on) { view_->setFolded(on); });
    QAction* out =
        makeAction(this, tr("Zoom out"), "minus", QKeySequence::ZoomOut, [this] { view_->zoom(1 / 1.5); });
    QAction* in = makeAction(this, tr("Zoom in"), "plus", QKeySequence::ZoomIn, [this] { view_->zoom(1.5); });
    in->setShortcuts({QKeySequence::ZoomIn, QKeySequence("Ctrl+=")});
    QAction* fit =
        makeAction(this, tr("Fit the whole plan"), "fit", QKeySequence("Ctrl+0"), [this] { view_->fit(); });
    QAction* find = makeAction(this, tr("Find a job"), {}, QKeySequence::Find, [this] {
        find_->setFocus();
        find_->selectAll();
    });
    viewActions_ << in << out << fit << find;

    breakdown_ = makeAction(this, tr("Breakdown"), "alert", {}, [this] {
        if (breakdown_->isChecked()) byJob_->setChecked(false);
    });
    breakdown_->setCheckable(true);
    breakdown_->setToolTip(plainTooltip(tr("Then drag along a machine’s row for as long as it is down.")));
    connect(breakdown_, &QAction::toggled, view_, &GanttView::setMarkingBreakdown);
    connect(view_, &GanttView::breakdownMarked, this, [this] { breakdown_->setChecked(false); });
    find_->setPlaceholderText(tr("Find a job"));
    find_->setAccessibleName(tr("Find a job"));
    find_->setObjectName("find");
    find_->setFixedWidth(150);
    connect(find_, &QLineEdit::returnPressed, this, &GanttPanel::findNext);

    for (const auto& [toggle, name] : {std::pair(byJob_, "rowAJob"),
                                       {colour, "colourByJob"},
                                       {critical_, "criticalPath"},
                                       {fold_, "folded"}})
        remember(*toggle, name);

    setRole(this, "card");
    auto* tools = row({makeToolButton(commands_->setNowAction()), makeToolButton(breakdown_), nullptr, find_,
                       makeToolButton(byJob_, false), makeToolButton(colour, false),
                       makeToolButton(critical_, false), makeToolButton(fold_, false),
                       makeToolButton(out, false), makeToolButton(in, false), makeToolButton(fit, false)},
                      2, {6, 4, 6, 2});
    problem_ = makeParagraph({}, "");
    problem_->setObjectName("plan problem");
    QFrame* banner = makePanel(row({problem_}, 0, {14, 6, 14, 6}), "problem");
    banner->hide();
    setLayout(column({tools, {view_, 1}, banner}, 0, {1, 1, 1, 3}));
    connect(&document, &Document::opened, this, [this] {
        view_->showPlan(nullptr, nullptr, false);
        view_->fit();
    });
}

QAction* GanttPanel::addToggle(const QString& text, const QString& iconName, const char* shortcut,
                               const std::function<void(bool)>& toggled) {
    QAction* action = makeAction(this, text, iconName, QKeySequence(shortcut), [] {});
    action->setCheckable(true);
    action->setIconVisibleInMenu(false);
    connect(action, &QAction::toggled, this, toggled);
    viewActions_ << action;
    return action;
}

void GanttPanel::showPlan(const std::shared_ptr<const Instance>& instance, const PlanPtr& plan, bool editable,
                          const QString& hint) {
    view_->showPlan(instance, plan, editable, hint);
    problem_->setText(hint);
    problem_->parentWidget()->setVisible(plan && !hint.isEmpty());
    commands_->refresh();
    breakdown_->setEnabled(view_->isEditable());
    // Only time that is closed for all can be folded away.
    fold_->setEnabled(instance && std::ranges::all_of(indices(instance->machineCount()), [&](int machine) {
                          return instance->availability(machine).firstClosed() != never;
                      }));
    refreshOutline();
}

void GanttPanel::outline(std::vector<int> operations) {
    outlined_ = std::move(operations);
    refreshOutline();
}

void GanttPanel::refreshOutline() {
    const GanttScene* scene = view_->scene();
    const bool showsPath =
        critical_->isChecked() && scene != nullptr && scene->plan() && scene->plan()->isComplete();
    view_->setOutlined(showsPath ? criticalPath(scene->instance(), *scene->plan()) : outlined_);
}

/// The job of exactly that name, or else the next operation that matches.
void GanttPanel::findNext() {
    if (view_->scene() == nullptr || !view_->scene()->plan()) return;
    const Instance& instance = view_->scene()->instance();
    const QString wanted = find_->text().trimmed();
    const int named = instance.shop().findJob(wanted.toStdString());
    int found = named < 0 ? noOperation : instance.firstOperation(named);
    for (int offset = 1; found < 0 && offset <= instance.operationCount(); ++offset) {
        const int operation = (view_->focused() + offset) % instance.operationCount();
        if (matchesSearch(instance, operation, wanted)) found = operation;
    }
    if (found < 0) {
        emit document_.refused(tr("No job matches “%1”.").arg(wanted));
        return;
    }
    view_->reveal(found);
    view_->setFocus();
}

}  // namespace cadencia
