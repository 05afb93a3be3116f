#pragma once

#include <QCoreApplication>

#include "ui/tables/shop_model.h"

namespace cadencia {

/// A row for each team; rows with one name are one crew. The last row is empty, for the next.
class TeamsModel final : public ShopModel {
    Q_DECLARE_TR_FUNCTIONS(cadencia::TeamsModel)

public:
    enum Column { Name, People, Hours, Users };

    using ShopModel::ShopModel;

    /// A crew goes with its last team.
    void remove(Shop& edited, const std::vector<int>& rows) const;
    QModelIndex cellOf(const Fault& fault) const override;
    Aid aidFor(int row, int column) const override;

protected:
    void prepare() override;
    int countRows() const override { return sizeOf(places_) + 1; }
    QStringList headers() const override {
        return {tr("Crew"), tr("People"), tr("Calendar"), tr("Needed by")};
    }
    QString rowHeader(int row) const override {
        return row < sizeOf(places_) ? QString::number(row + 1) : "+";
    }
    CellView cell(int row, int column) const override;
    void beginWrite() const override { written_ = places_; }
    void set(Project& project, int row, int column, const QString& text) const override;
    bool grow(Project& /*project*/, int /*rows*/) const override { return true; }
    bool endsInBlankRow() const override { return true; }

private:
    /// A crew with no teams has a row too.
    struct Place {
        int crew;
        int team;

        auto operator<=>(const Place&) const = default;
    };

    /// In the order in which they were first seen, so that a team just typed stays in its row.
    std::vector<Place> places_;
    /// As the edit in hand has left them.
    mutable std::vector<Place> written_;
};

/// The last row is empty, for the next.
class ToolsModel final : public ShopModel {
    Q_DECLARE_TR_FUNCTIONS(cadencia::ToolsModel)

public:
    enum Column { Name, Count, Users };

    using ShopModel::ShopModel;

    QModelIndex cellOf(const Fault& fault) const override {
        return fault.place == Fault::Place::Tool ? index(fault.index, Name) : QModelIndex();
    }

protected:
    int countRows() const override { return sizeOf(shop().tools) + 1; }
    QStringList headers() const override { return {tr("Tool"), tr("How many"), tr("Needed by")}; }
    QString rowHeader(int row) const override {
        return row < sizeOf(shop().tools) ? QString::number(row + 1) : "+";
    }
    CellView cell(int row, int column) const override;
    void set(Project& project, int row, int column, const QString& text) const override;
    bool grow(Project& /*project*/, int /*rows*/) const override { return true; }
    bool endsInBlankRow() const override { return true; }
};

class MachineNeedsModel final : public ShopModel {
    Q_DECLARE_TR_FUNCTIONS(cadencia::MachineNeedsModel)

public:
    enum Column { Name, Work, Setup };

    using ShopModel::ShopModel;

    QModelIndex cellOf(const Fault& fault) const override {
        return fault.place == Fault::Place::MachineNeeds ? index(fault.index, Work) : QModelIndex();
    }
    Aid aidFor(int row, int column) const override;

protected:
    int countRows() const override { return shop().hasCrewsOrTools() ? sizeOf(shop().machines) : 0; }
    QStringList headers() const override {
        return {tr("Machine"), tr("Its work needs"), tr("Its setups need")};
    }
    CellView cell(int row, int column) const override;
    void set(Project& project, int row, int column, const QString& text) const override;
};

}  // namespace cadencia
