#include "engine/io/sheet.h"

#include <array>
#include <charconv>
#include <cmath>
#include <xlsxwriter.h>

#include <QSet>
#include <QTemporaryDir>

#include "engine/io/tables/spelling.h"
#include "engine/io/text/files.h"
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

/// Excel allows 31 characters, not all of them, and no name twice.
std::string sheetName(const std::string& wanted, QSet<QString>& taken) {
    QString stem = QString::fromStdString(wanted);
    for (const QChar forbidden : QStringView(u"[]:*?/\\'")) stem.replace(forbidden, '_');
    QString name = stem.left(31);
    for (int number = 2; name.isEmpty() || taken.contains(name.toLower()); ++number)
        name = stem.left(25) + " " + QString::number(number);
    taken.insert(name.toLower());
    return name.toStdString();
}

struct Formats {
    lxw_format* header;
    lxw_format* moment;
};

lxw_error writeCell(lxw_worksheet* worksheet, lxw_row_t row, lxw_col_t column, const SheetCell& cell,
                    const Formats& formats) {
    if (const auto* text = std::get_if<std::string>(&cell))
        return worksheet_write_string(worksheet, row, column, text->c_str(),
                                      row == 0 ? formats.header : nullptr);
    if (const auto* number = std::get_if<double>(&cell))
        return worksheet_write_number(worksheet, row, column, *number, nullptr);
    if (const auto* moment = std::get_if<DateTime>(&cell)) {
        return worksheet_write_number(worksheet, row, column, serialOf(*moment), formats.moment);
    }
    return LXW_NO_ERROR;
}

lxw_error writeSheet(lxw_worksheet* worksheet, const Sheet& sheet, const Formats& formats) {
    if (worksheet == nullptr) return LXW_ERROR_INVALID_SHEETNAME_CHARACTER;
    std::vector<std::size_t> widths;
    for (std::size_t row = 0; row < sheet.rows.size(); ++row) {
        widths.resize(std::max(widths.size(), sheet.rows[row].size()), 8);
        for (std::size_t column = 0; column < sheet.rows[row].size(); ++column) {
            const SheetCell& cell = sheet.rows[row][column];
            if (const lxw_error error = writeCell(worksheet, row, column, cell, formats);
                error != LXW_NO_ERROR)
                return error;
            if (const auto* text = std::get_if<std::string>(&cell))
                widths[column] = std::max(widths[column], std::min<std::size_t>(40, text->size()));
            if (std::holds_alternative<DateTime>(cell))
                widths[column] = std::max<std::size_t>(widths[column], 16);
        }
    }
    for (std::size_t column = 0; column < widths.size(); ++column)
        worksheet_set_column(worksheet, column, column, static_cast<double>(widths[column] + 2), nullptr);
    worksheet_freeze_panes(worksheet, 1, 1);
    return LXW_NO_ERROR;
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

std::string workbookBytes(const std::vector<Sheet>& sheets) {
    // This version of the library writes only to a file.
    const QTemporaryDir folder;
    const std::string path = folder.filePath("workbook.xlsx").toStdString();
    lxw_workbook* workbook = folder.isValid() ? workbook_new(path.c_str()) : nullptr;
    lxw_error error = LXW_ERROR_CREATING_TMPFILE;
    if (workbook != nullptr) {
        const Formats formats{workbook_add_format(workbook), workbook_add_format(workbook)};
        format_set_bold(formats.header);
        format_set_bottom(formats.header, LXW_BORDER_THIN);
        constexpr int dateAndTimeOfLocale = 22;
        format_set_num_format_index(formats.moment, dateAndTimeOfLocale);
        QSet<QString> names;
        error = LXW_NO_ERROR;
        for (const Sheet& sheet : sheets) {
            if (error == LXW_NO_ERROR)
                error = writeSheet(workbook_add_worksheet(workbook, sheetName(sheet.name, names).c_str()),
                                   sheet, formats);
        }
        if (const lxw_error closing = workbook_close(workbook); error == LXW_NO_ERROR) error = closing;
    }
    if (error != LXW_NO_ERROR)
        throw InputError(
            Text::tr("the workbook could not be made (%1)").with(std::string(lxw_strerror(error))));
    return readFile(path);
}

}  // namespace cadencia
