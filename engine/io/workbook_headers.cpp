#include "engine/io/workbook_headers.h"

#include "engine/io/shop_workbook.h"
#include "engine/io/workbook_cells.h"

namespace cadencia {
namespace {

void respell(LaidOutTable& sheet, const SheetRow& known) {
    static const std::map<std::string, std::string> windowWords{
        {"priority", "weight"},  {"wait after", "wait"},        {"comes after", "after"},
        {"machines", "machine"}, {"greatest wait", "max wait"}, {"loads up to", "batch"},
        {"how many", "count"}};
    for (const SheetCell& cell : known) {
        const auto& wanted = std::get<std::string>(cell);
        if (indexOf(sheet.columns, wanted, &Column::name) >= 0) continue;
        const int column = indexOf(sheet.columns, folded(wanted), [](const Column& other) {
            const std::string name = folded(other.name);
            return windowWords.contains(name) ? windowWords.at(name) : name;
        });
        if (column >= 0) sheet.columns[column].name = wanted;
    }
}

void noteUnread(const LaidOutTable& sheet, const SheetRow& known, bool isVersion2, Assumptions& assumptions) {
    constexpr int mostNoted = 20;
    const std::vector<int> rows = sheet.bodyRows();
    for (int column = 0, noted = 0; column < sizeOf(sheet.columns) && noted < mostNoted; ++column) {
        const std::string& header = sheet.columns[column].name;
        const bool isNamedByUser = (isVersion2 && header.starts_with(infoPrefix)) ||
                                   header.starts_with("Time: ") || header.starts_with("Setup: ");
        if ((sheet.table.sheet == "Jobs" && isNamedByUser) || indexOf(known, SheetCell(header)) >= 0 ||
            std::ranges::all_of(rows, [&](int row) { return sheet.table.at(row, column).text.empty(); }))
            continue;
        assumptions.add(
            placed(sheet.table.place(0, column),
                   Text::tr("column “%1” is not one of this sheet’s, and is not read").with(header)));
        ++noted;
    }
}

}  // namespace

void matchHeaders(std::vector<LaidOutTable>& sheets, bool isVersion2, Assumptions& assumptions) {
    // An objective is enough to make a project one of version 2.
    const std::vector<Sheet> blanks =
        shopSheets({.goal = {isVersion2 ? Objective::FlowTime : Objective::Makespan}});
    for (LaidOutTable& sheet : sheets) {
        const int blank = indexOf(blanks, sheet.table.sheet, &Sheet::name);
        if (blank < 0) continue;
        if (isVersion2) respell(sheet, blanks[blank].rows[0]);
        noteUnread(sheet, blanks[blank].rows[0], isVersion2, assumptions);
    }
}

}  // namespace cadencia
