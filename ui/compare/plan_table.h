#pragma once

#include <QTableWidget>

#include "ui/document/document.h"

namespace cadencia {

/// Every plan of the project with all its figures. The selected rows are the plans to look at.
class PlanTable : public QTableWidget {
    Q_OBJECT

public:
    explicit PlanTable(Document& document);

    /// The bound is on the project's first objective.
    void refresh(std::optional<double> bound);
    /// By their index in the project, from the top row down.
    std::vector<int> chosen() const;
    void choose(const std::vector<int>& plans);

private:
    int planAt(int row) const;
    void fillRow(int index, std::optional<double> bound);
    void markBest();
    void addCommands();

    Document& document_;
};

}  // namespace cadencia
