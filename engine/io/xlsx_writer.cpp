#include <clocale>
#include <xlsxwriter.h>

#include <QRegularExpression>
#include <QSet>
#include <QTemporaryDir>

#include "engine/io/sheet.h"
#include "engine/io/tables/spelling.h"
#include "engine/io/text/files.h"

namespace cadencia {
namespace {

/// The library prints numbers by the C locale, which Qt sets to the user's, and a decimal comma corrupts the
/// file. This gives the calling thread alone a decimal point for a while.
class DecimalPoint {
public:
    DecimalPoint(const DecimalPoint&) = delete;
    DecimalPoint& operator=(const DecimalPoint&) = delete;
#ifdef Q_OS_WIN
    DecimalPoint() { std::setlocale(LC_NUMERIC, "C"); }
    ~DecimalPoint() {
        std::setlocale(LC_NUMERIC, before_.c_str());
        _configthreadlocale(mode_);
    }

private:
    int mode_ = _configthreadlocale(_ENABLE_PER_THREAD_LOCALE);
    std::string before_ = std::setlocale(LC_NUMERIC, nullptr);
#else
    DecimalPoint() = default;
    ~DecimalPoint() {
        uselocale(before_);
        freelocale(plain_);
    }

private:
    locale_t plain_ = newlocale(LC_ALL_MASK, "C", nullptr);
    locale_t before_ = uselocale(plain_);
#endif
};

/// The format spells a character as _x0041_, so text that looks like that must have its underscore spelt so.
/// The library spells the control characters, but not the two others that XML forbids.
std::string spelt(const std::string& text) {
    if (text.find("_x") == std::string::npos && text.find("\xEF\xBF") == std::string::npos) return text;
    static const QRegularExpression lookalike(R"(_(?=x[0-9A-Fa-f]{4}[_\x00-\x1F\x{FFFE}\x{FFFF}]))");
    return QString::fromStdString(text)
        .replace(lookalike, "_x005F_")
        .replace(QChar(0xFFFE), "_xFFFE_")
        .replace(QChar(0xFFFF), "_xFFFF_")
        .toStdString();
}

/// Never in the middle of a character that takes two units.
QString cutTo(const QString& text, int units) {
    return text.left(text.size() > units && text[units].isLowSurrogate() ? units - 1 : units);
}

/// Excel allows 31 characters, not all of them, and no name twice.
std::string sheetName(const std::string& wanted, QSet<QString>& taken) {
    static const QRegularExpression forbidden(R"([\[\]:*?/\\'\x00-\x1F\x{FFFE}\x{FFFF}])");
    static const QRegularExpression lookalike("_(?=x[0-9A-Fa-f]{4}_)");
    const QString stem = QString::fromStdString(wanted).replace(forbidden, "_").replace(lookalike, "-");
    QString name = cutTo(stem, 31);
    for (int number = 2; name.isEmpty() || taken.contains(name.toCaseFolded()); ++number)
        name = cutTo(stem, 25) + " " + QString::number(number);
    taken.insert(name.toCaseFolded());
    return name.toStdString();
}

struct Formats {
    lxw_format* header;
    lxw_format* moment;
};

lxw_error writeCell(lxw_worksheet* worksheet, lxw_row_t row, lxw_col_t column, const SheetCell& cell,
                    const Formats& formats) {
    if (const auto* text = std::get_if<std::string>(&cell))
        return worksheet_write_string(worksheet, row, column, spelt(*text).c_str(),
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

std::string workbookBytes(const std::vector<Sheet>& sheets) {
    const DecimalPoint whileWriting;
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
        // Excel keeps this one for itself, in its user's language.
        QSet<QString> names{"history", "histórico"};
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
