#pragma once

#include <QListWidget>

#include "ui/document/document.h"

namespace cadencia {

/// The project's plans. The chosen one is on the chart.
class PlanList : public QListWidget {
    Q_OBJECT

public:
    explicit PlanList(Document& document);

    QAction* removeAction() const { return remove_; }
    QAction* duplicateAction() const { return duplicate_; }

private:
    void refresh();

    Document& document_;
    QAction* remove_;
    QAction* duplicate_;
};

}  // namespace cadencia
