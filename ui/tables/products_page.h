#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "engine/model/routing_edits.h"
#include "ui/document/document.h"

class QLabel;

namespace cadencia {

class DataTable;
class ProductsModel;
class StepsModel;

/// The products, with the jobs that have steps of their own, and the steps of the chosen one.
class ProductsPage final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(cadencia::ProductsPage)

public:
    explicit ProductsPage(Document& document);

    /// Chooses it, and goes to its first step.
    void showSteps(edits::RoutingOwner owner);

private:
    QLayout* makeListTools();
    QLayout* makeStepTools();
    void follow();
    void addProduct();
    void duplicateProduct();
    void removeProduct();
    /// Runs an edit of the current step, which returns the step to go to afterwards.
    void editStep(const QString& name, int column, const std::function<int(Project&, int step)>& change);

    Document& document_;
    ProductsModel* products_;
    StepsModel* steps_;
    DataTable* list_;
    DataTable* table_;
    QLabel* heading_;
    QLabel* hint_;
    QList<QAction*> onProduct_;
    QList<QAction*> onOwner_;
};

}  // namespace cadencia
