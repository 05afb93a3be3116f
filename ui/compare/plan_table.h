#pragma once

#include <QTableWidget>

#include "ui/document/document.h"

namespace cadencia {

/// Every plan of the project with all its figures. The selected rows are the plans to look at.
class PlanTable : public QTableWidget {
    Q_OBJECT

public:
    explicit PlanTable(Document& document);

    /// The gap is that of this objective.
    void refresh(Objective objective);
    /// By their index in the project, from the top row down.
    std::vector<int> chosen() const;
    void choose(const std::vector<int>& plans);
    /// On today's data; null if it does not fit them.
    PlanPtr plan(int index) const { return plans_.at(index); }

private:
    int planAt(int row) const;
    void refitPlans();
    void fillRow(int index, Objective objective, double bound);
    void markBest();
    void addCommands();

    Document& document_;
    std::shared_ptr<const Instance> instance_;
    std::vector<SavedPlan> saved_;
    std::vector<PlanPtr> plans_;
};

}  // namespace cadencia
