#pragma once

#include <string>
#include <variant>
#include <vector>

#include "engine/model/dates.h"

namespace cadencia {

/// Text is always text: no writer lets a spreadsheet take it for a formula.
using SheetCell = std::variant<std::monostate, std::string, double, DateTime>;

/// A table to be written out. Its first row is the header.
struct Sheet {
    std::string name;
    std::vector<std::vector<SheetCell>> rows{};
};

struct CsvStyle {
    char separator = ',';
    char decimalMark = '.';
    /// Excel needs it to read UTF-8.
    bool byteOrderMark = false;
};

/// Text that begins as a formula does gets an apostrophe before it, which our own reader takes off again.
std::string csvText(const Sheet& sheet, CsvStyle style = {});

/// The bytes of an xlsx workbook. Throws InputError.
std::string workbookBytes(const std::vector<Sheet>& sheets);

}  // namespace cadencia
