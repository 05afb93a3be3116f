#pragma once

#include <QCoreApplication>

#include "engine/io/sheet.h"
#include "engine/model/plan.h"

namespace cadencia {

/// A plan as tables. Instants are dates where the shop has a clock.
class PlanSheets {
    Q_DECLARE_TR_FUNCTIONS(cadencia::PlanSheets)

public:
    PlanSheets(const Instance& instance, const Plan& plan) : instance_(instance), plan_(plan) {}

    /// One machine's work, in order.
    Sheet dispatchList(int machine) const;
    /// All machines', one after another.
    Sheet dispatchLists() const;
    Sheet jobList() const;
    Sheet figures() const;

private:
    SheetCell instant(Ticks ticks) const;

    const Instance& instance_;
    const Plan& plan_;
};

/// As a spreadsheet in the user's locale expects it.
CsvStyle localCsvStyle();

}  // namespace cadencia
