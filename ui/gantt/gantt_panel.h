#pragma once

#include <QFrame>
#include <QLabel>

#include "ui/gantt/gantt_commands.h"

class QLineEdit;

namespace cadencia {

/// The chart with its tool bar.
class GanttPanel : public QFrame {
    Q_OBJECT

public:
    GanttPanel(Document& document, std::function<Criterion()> objective);

    GanttView& view() const { return *view_; }
    GanttCommands& commands() const { return *commands_; }
    /// For the View menu.
    const QList<QAction*>& viewActions() const { return viewActions_; }

    void showPlan(const std::shared_ptr<const Instance>& instance, const PlanPtr& plan, bool editable,
                  const QString& hint);
    /// Outlines these, unless the critical path is switched on.
    void outline(std::vector<int> operations);

private:
    QAction* addToggle(const QString& text, const QString& iconName, const char* shortcut,
                       const std::function<void(bool)>& toggled);
    void refreshOutline();
    void findNext();

    Document& document_;
    GanttView* view_ = new GanttView;
    GanttCommands* commands_;
    QLineEdit* find_;
    QList<QAction*> viewActions_;
    QAction* critical_;
    QAction* fold_;
    QAction* breakdown_;
    QAction* byJob_;
    QLabel* problem_ = nullptr;
    std::vector<int> outlined_;
};

}  // namespace cadencia
