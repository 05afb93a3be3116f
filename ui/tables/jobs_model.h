#pragma once

#include <QCoreApplication>

#include "ui/tables/shop_model.h"

namespace cadencia {

/// The jobs: a grid of jobs by machines in a classic shop, and order lines once there are products.
class JobsModel final : public ShopModel {
    Q_DECLARE_TR_FUNCTIONS(cadencia::JobsModel)

public:
    enum class Field {
        Name,
        Product,
        Quantity,
        Size,
        Family,
        Release,
        Due,
        Weight,
        After,
        Info,
        Machine,
        Route
    };

    struct Column {
        Field field;
        /// Of the machine, or among the info columns.
        int index = 0;

        bool operator==(const Column&) const = default;
    };

    using ShopModel::ShopModel;

    void showSetups(bool setups);
    /// A classic shop has that column only if it is used, or asked for.
    void askForAfter(bool asked);

    bool showsOrders() const { return place({Field::Product}) >= 0; }
    bool showsMachines() const { return indexOf(columns_, Field::Machine, &Column::field) >= 0; }
    /// -1 for one that is not shown.
    int place(Column column) const { return indexOf(columns_, column); }
    Column columnAt(int place) const { return columns_.at(place); }

    QModelIndex cellOf(const Fault& fault) const override;
    Aid aidFor(int row, int column) const override;

protected:
    void prepare() override;
    int countRows() const override { return sizeOf(shop().jobs); }
    QStringList headers() const override;
    CellView cell(int row, int column) const override;
    void set(Project& project, int row, int column, const QString& text) const override;
    bool grow(Project& project, int rows) const override;

private:
    QString titleOf(Column column) const;
    CellView productCell(const Job& job) const;
    CellView shorthandCell(const Job& job, Column column) const;
    void setProduct(Project& project, int row, const QString& text) const;
    void setShorthand(Shop& edited, int row, Column column, const QString& text) const;
    std::vector<int> readRoute(const QString& text) const;

    std::vector<Column> columns_;
    NameBook products_;
    bool showsSetups_ = false;
    bool asksForAfter_ = false;
};

}  // namespace cadencia
