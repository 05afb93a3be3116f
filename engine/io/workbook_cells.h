#pragma once

#include <cmath>

#include "engine/io/sheet.h"
#include "engine/io/tables/value_reader.h"
#include "engine/support/lists.h"

// What the readers and writers of a shop's workbook share.
namespace cadencia {

using SheetRow = std::vector<SheetCell>;

inline Sheet sheetWith(std::string name, const std::vector<std::string>& header) {
    return {std::move(name), {SheetRow(header.begin(), header.end())}};
}

/// A date only where a date can say it exactly.
inline SheetCell instantCell(const Shop& shop, std::optional<Ticks> instant) {
    if (!instant) return {};
    constexpr double secondsInCentury = 3e9;
    const bool isDate = shop.hasClock() && std::abs(secondsOf(*instant, shop.timeUnit)) < secondsInCentury &&
                        shop.instantOf(shop.dateTimeOf(*instant)) == *instant &&
                        shop.dateTimeOf(*instant).time_since_epoch().count() > 0;
    return isDate ? SheetCell(shop.dateTimeOf(*instant)) : SheetCell(toUnits(*instant));
}

/// In place of a changeover's time.
inline constexpr std::string_view forbiddenWord = "forbidden";

/// One row's cells, by header.
struct RowCells {
    const LaidOutTable& sheet;
    int row;

    ValueReader::Place operator()(const std::string& header) const {
        return {sheet, row, indexOf(sheet.columns, header, &Column::name)};
    }
    const std::string& text(const std::string& header) const { return (*this)(header).cell().text; }

    /// A whole number above zero; 0 for an empty cell.
    int ordinal(const std::string& header, ValueReader& values) const {
        const std::optional<double> number = values.amount((*this)(header));
        if (number && (*number < 1 || *number != static_cast<int>(*number)))
            (*this)(header).refuse(Text::tr("expected a whole number above zero"));
        return static_cast<int>(number.value_or(0));
    }
};

template <class Read>
void forRowsOf(const std::vector<LaidOutTable>& sheets, const std::string& name, Read read) {
    for (const LaidOutTable& sheet : sheets) {
        if (sheet.table.sheet != name) continue;
        for (const int row : sheet.bodyRows()) read(RowCells{sheet, row});
    }
}

}  // namespace cadencia
