#pragma once

#include <QCoreApplication>

#include "ui/tables/shop_model.h"

namespace cadencia {

/// A table over one of the shop's calendars.
class CalendarModel : public ShopModel {
public:
    using ShopModel::ShopModel;

    void showCalendar(int calendar) {
        if (std::exchange(index_, calendar) != calendar) refresh();
    }

protected:
    const Calendar* calendar() const {
        return index_ >= 0 && index_ < sizeOf(shop().calendars) ? &shop().calendars[index_] : nullptr;
    }
    Calendar& calendarIn(Project& project) const { return project.shop.calendars.at(index_); }

    static QString shownShifts(const std::vector<Shift>& shifts);
    static std::vector<Shift> readShifts(const QString& text);

private:
    int index_ = -1;
};

class ShiftsModel final : public CalendarModel {
    Q_DECLARE_TR_FUNCTIONS(cadencia::ShiftsModel)

public:
    using CalendarModel::CalendarModel;

protected:
    int countRows() const override { return calendar() == nullptr ? 0 : 7; }
    QStringList headers() const override { return {tr("Shifts")}; }
    QString rowHeader(int row) const override { return QLocale().standaloneDayName(row + 1); }
    CellView cell(int row, int column) const override;
    void set(Project& project, int row, int column, const QString& text) const override;
};

/// The days that differ from their week: holidays, and those with shifts of their own. The last row is empty,
/// for the next one.
class SingleDatesModel final : public CalendarModel {
    Q_DECLARE_TR_FUNCTIONS(cadencia::SingleDatesModel)

public:
    using CalendarModel::CalendarModel;

    Aid aidFor(int /*row*/, int column) const override { return column == Day ? dateAid() : Aid(); }

protected:
    enum Column { Day, Shifts };

    void prepare() override;
    int countRows() const override { return calendar() == nullptr ? 0 : sizeOf(days_) + 1; }
    QStringList headers() const override { return {tr("Date"), tr("Shifts that day")}; }
    QString rowHeader(int row) const override;
    CellView cell(int row, int column) const override;
    void beginWrite() const override { written_.assign(days_.begin(), days_.end()); }
    void set(Project& project, int row, int column, const QString& text) const override;
    bool grow(Project& /*project*/, int /*rows*/) const override { return calendar() != nullptr; }
    bool endsInBlankRow() const override { return true; }

private:
    /// In the order in which they were first seen, so that a date just typed stays in its row.
    std::map<Date, int> ranks_;
    std::vector<Date> days_;
    /// Each row's date, as the edit in hand has left it.
    mutable std::vector<std::optional<Date>> written_;
};

}  // namespace cadencia
