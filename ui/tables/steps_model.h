#pragma once

#include <QCoreApplication>

#include "engine/model/routing_edits.h"
#include "ui/tables/shop_model.h"

namespace cadencia {

/// The steps of one product or job. A step has a row for each run of its machines with the same times; the
/// last row is empty, for the next step.
class StepsModel final : public ShopModel {
    Q_DECLARE_TR_FUNCTIONS(cadencia::StepsModel)

public:
    enum Column {
        Name,
        Machines,
        PerLot,
        PerPiece,
        Rate,
        Setup,
        Wait,
        Transfer,
        Family,
        After,
        MaxWait,
        WorkNeeds,
        SetupNeeds
    };

    using ShopModel::ShopModel;

    void showOwner(edits::RoutingOwner owner);
    edits::RoutingOwner owner() const { return owner_; }
    /// -1 for the empty row, and beyond.
    int stepAt(int row) const { return row >= 0 && row < sizeOf(lines_) ? lines_[row].step : -1; }
    /// The step's first row, or its last.
    int rowOf(int step, bool last = false) const;

    /// Takes the row's machines out of its step, or the step itself if it has no others.
    void removeLine(Project& project, int row) const;
    /// Gives the step a machine that it does not have yet, with no times.
    void addOtherMachine(Shop& edited, int step) const;

    QModelIndex cellOf(const Fault& fault) const override;
    Aid aidFor(int row, int column) const override;

protected:
    void prepare() override;
    int countRows() const override { return owner_.isIn(shop()) ? sizeOf(lines_) + 1 : 0; }
    QStringList headers() const override;
    QString rowHeader(int row) const override;
    CellView cell(int row, int column) const override;
    void beginWrite() const override {
        written_ = lines_;
        justSetPerPiece_ = false;
    }
    void set(Project& project, int row, int column, const QString& text) const override;
    bool grow(Project& /*project*/, int /*rows*/) const override { return owner_.isIn(shop()); }
    bool endsInBlankRow() const override { return true; }

private:
    /// Some of a step's times, one after another.
    struct Line {
        int step;
        int first = 0;
        int count = 0;
    };

    CellView timeCell(const StepTime& time, int column) const;
    void setMachines(RoutingStep& step, int row, const QString& text) const;
    void setTime(StepTime& time, int column, const QString& text) const;
    double unitsInHour() const { return 3600.0 / secondsIn(shop().timeUnit); }

    edits::RoutingOwner owner_;
    std::vector<Line> lines_;
    /// As the edit in hand has left them.
    mutable std::vector<Line> written_;
    mutable bool justSetPerPiece_ = false;
    NameBook places_;
};

}  // namespace cadencia
