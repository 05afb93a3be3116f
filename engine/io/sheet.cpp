#include "engine/io/sheet.h"

#include <array>
#include <charconv>
#include <cmath>

#include "engine/io/tables/spelling.h"
#include "engine/support/lists.h"

namespace cadencia {
namespace {

std::string csvField(const SheetCell& cell, CsvStyle style) {
    if (const auto* moment = std::get_if<DateTime>(&cell)) return isoText(*moment).replace(10, 1, " ");
    if (const auto* number = std::get_if<double>(&cell)) {
        std::array<char, 330> digits{};
        const double rounded = std::abs(*number) < 1e9 ? std::round(*number * 1e6) / 1e6 : *number;
        std::string text(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), rounded,
                                                      std::chars_format::fixed)
                                            .ptr);
        std::ranges::replace(text, '.', style.decimalMark);
        return text;
    }
    std::string text = std::holds_alternative<std::string>(cell) ? std::get<std::string>(cell) : "";
    if (text.find_first_of("=+-@\t\r") == 0) text.insert(0, 1, '\'');
    if (text.find_first_of(style.separator == '\t' ? "\t\"\r\n" : ",;\t\"\r\n") == std::string::npos)
        return text;
    std::string quoted = "\"";
    for (const char character : text) quoted.append(character == '"' ? 2 : 1, character);
    return quoted + '"';
}

}  // namespace

std::string csvText(const Sheet& sheet, CsvStyle style) {
    std::string text = style.byteOrderMark ? "\xEF\xBB\xBF" : "";
    for (const auto& row : sheet.rows) {
        for (int column = 0; column < sizeOf(row); ++column) {
            if (column > 0) text += style.separator;
            text += csvField(row[column], style);
        }
        text += '\n';
    }
    return text;
}

}  // namespace cadencia
