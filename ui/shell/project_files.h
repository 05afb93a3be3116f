#pragma once

#include "engine/io/input.h"
#include "engine/methods/solve.h"
#include "ui/document/document.h"
#include "ui/report/plan_report.h"

class QWidget;

namespace cadencia {

/// New, open, import, save, export and print, with their dialogs. A failure never touches the open project.
class ProjectFiles : public QObject {
    Q_OBJECT

public:
    ProjectFiles(Document& document, QWidget* window);

    static QStringList recent();

    /// Asks about unsaved changes. False if the user would rather stay.
    bool mayDiscard();

    void create();
    void openExample(const QString& id);
    void chooseAndOpen(bool tablesOnly);
    void open(const QStringList& paths);
    void importClipboard();
    bool save();
    bool saveAs();
    void exportShop();
    /// `extensions` are offered in that order.
    void exportPlan(ReportPart part, const QStringList& extensions);
    void exportWorkedSolution(const Request& request);
    void print();

signals:
    /// Warnings about what was just opened.
    void noted(const QString& text);
    void status(const QString& text);

private:
    void openSources(Sources sources, const QString& path);
    bool saveTo(const QString& path);
    QString askWhereToSave(const QString& title, const QStringList& extensions);
    PlanReport report() const;
    /// Shows what went wrong, if anything does.
    bool attempt(const QString& title, const std::function<void()>& work);

    Document& document_;
    QWidget* window_;
};

}  // namespace cadencia
