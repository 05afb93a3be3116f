#pragma once

#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QTableWidget>

#include "ui/report/findings.h"

namespace cadencia {

class FigureView;

/// A report's sections, one at a time, and the ways to take them elsewhere.
class FindingsView : public QWidget {
    Q_OBJECT

public:
    FindingsView();
    /// Null for none.
    void setFindings(std::shared_ptr<const Findings> findings);

signals:
    void settingChosen(const cadencia::Variant& variant);
    void failed(const QString& reason);

private:
    void showSection();
    void fillTable(const Sheet& sheet);
    void save(const QStringList& extensions, const std::function<void(const std::string&)>& write);

    std::shared_ptr<const Findings> findings_;
    QListWidget* sections_ = new QListWidget;
    QLabel* title_;
    QLabel* sentences_;
    QLabel* warnings_;
    QTableWidget* table_ = new QTableWidget;
    FigureView* figure_;
    QPushButton* use_;
    QPushButton* saveChart_;
    QPushButton* export_;
};

}  // namespace cadencia
