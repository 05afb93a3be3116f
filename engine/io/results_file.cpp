#include "engine/io/results_file.h"

#include <charconv>

#include <QDir>

#include "engine/io/tables/spelling.h"
#include "engine/io/text/decoding.h"
#include "engine/io/text/files.h"
#include "engine/io/text/lines.h"

namespace cadencia {
namespace {

std::string exactText(double number) {
    return QString::number(number, 'g', 15).toStdString();
}

std::string header() {
    return csvText(resultsSheet({}));
}

class RowReader {
public:
    RowReader(const Table& table, int header) : table_(table) {
        for (int column = 0; column < table.width(); ++column)
            columns_.emplace(folded(table.at(header, column).text), column);
        for (const std::string name : {"instance", "algorithm", "value"}) {
            if (!columns_.contains(name))
                throw InputError(
                    placed(table.place(),
                           Text::tr("this is not a file of results: it has no column “%1”").with(name)));
        }
    }

    RunRecord read(int row) {
        row_ = row;
        RunRecord record{text("instance"),
                         text("algorithm"),
                         count("run", 1),
                         1,
                         text("objective"),
                         number("value", text("value")),
                         text("seconds").empty() ? 0 : number("seconds", text("seconds")),
                         text("terms"),
                         count("planned", 0)};
        const std::string seed = text("seed");
        std::from_chars(seed.data(), seed.data() + seed.size(), record.seed);
        for (const auto& [name, level] : pairs("factors", '=')) record.factors[name] = level;
        for (const auto& [name, value] : pairs("measures", '='))
            record.measures[name] = number("measures", value);
        for (const auto& [x, y] : pairs("points", '/'))
            record.points.push_back({number("points", x), number("points", y)});
        return record;
    }

private:
    std::string text(const std::string& column) const {
        return columns_.contains(column) ? std::string(trimmed(table_.at(row_, columns_.at(column)).text))
                                         : "";
    }

    double number(const std::string& column, const std::string& digits) const {
        const auto [withPoint, withComma] = readNumber(digits);
        const Text place = table_.place(row_, columns_.at(column));
        if (!withPoint && !withComma)
            throw InputError(placed(place, Text::tr("“%1” is not a number").with(digits)));
        // A spreadsheet that writes decimal commas changes the separator, and leaves lists of numbers alone.
        const bool hasPoints = table_.separator == ',' || column == "measures" || column == "points";
        if (withPoint && withComma && withPoint != withComma && !hasPoints)
            throw InputError(placed(
                place,
                Text::tr("“%1” could be thousands or decimals; save the file with commas between its cells")
                    .with(digits)));
        // Within these, no ratio or square in the statistics overflows.
        constexpr double largest = 1e30;
        const double value = withPoint ? *withPoint : *withComma;
        if (std::abs(value) > largest)
            throw InputError(placed(
                place, Text::tr("the number is too large; the limit is %1").with(std::string("1e30"))));
        return std::abs(value) < 1 / largest ? 0 : value;
    }

    int count(const std::string& column, int otherwise) const {
        return text(column).empty() ? otherwise
                                    : static_cast<int>(std::clamp(number(column, text(column)), 0.0, 1e9));
    }

    SettingTexts pairs(const std::string& column, char mark) const {
        const std::string all = text(column);
        SettingTexts found;
        for (const std::string_view word : wordsOf(all))
            found.emplace_back(word.substr(0, word.find(mark)), word.substr(word.find(mark) + 1));
        return found;
    }

    const Table& table_;
    std::map<std::string, int> columns_;
    int row_ = 0;
};

}  // namespace

std::vector<RunRecord> readResults(const std::string& path) {
    return parseResults(readFile(path), path);
}

std::vector<RunRecord> parseResults(std::string bytes, const std::string& path) {
    // Our own rows end their lines, so one that does not was cut short by a crash.
    if (bytes.starts_with(header())) bytes.resize(bytes.rfind('\n') + 1);
    const Table table = parseDelimited(inFile(path, [&] { return decodeText(bytes).utf8; }), path);
    const auto isHeader = [](const Row& cells) {
        return indexOf(cells, "instance", [](const Cell& cell) { return folded(cell.text); }) >= 0;
    };
    const auto headerRow = static_cast<int>(std::ranges::find_if(table.rows, isHeader) - table.rows.begin());
    RowReader reader(table, headerRow < sizeOf(table.rows) ? headerRow : 0);
    std::vector<RunRecord> records;
    for (int row = headerRow + 1; row < sizeOf(table.rows); ++row) {
        const bool isBlank =
            std::ranges::all_of(table.rows[row], [](const Cell& cell) { return trimmed(cell.text).empty(); });
        const bool repeatsHeader =
            std::ranges::equal(table.rows[row], table.rows[headerRow], {}, &Cell::text, &Cell::text);
        if (!isBlank && !repeatsHeader) records.push_back(reader.read(row));
    }
    return records;
}

Sheet resultsSheet(const std::vector<RunRecord>& records) {
    Sheet sheet{"runs",
                {{"instance", "algorithm", "run", "seed", "objective", "value", "seconds", "terms", "planned",
                  "factors", "measures", "points"}}};
    for (const RunRecord& record : records) {
        std::string factors;
        std::string measures;
        std::string points;
        const auto add = [](std::string& to, const std::string& first, const char* mark,
                            const std::string& second) {
            to.append(to.empty() ? "" : " ").append(first).append(mark).append(second);
        };
        for (const auto& [name, level] : record.factors) add(factors, name, "=", level);
        for (const auto& [name, value] : record.measures) add(measures, name, "=", exactText(value));
        for (const Point& point : record.points)
            add(points, exactText(point.first), "/", exactText(point.second));
        sheet.rows.push_back({record.instance, record.algorithm, 1.0 * record.run,
                              std::to_string(record.seed), record.objective, record.value, record.seconds,
                              record.terms, 1.0 * record.planned, factors, measures, points});
    }
    return sheet;
}

ResultsFile::ResultsFile(const std::string& path) : path_(path) {
    if (QFileInfo(QString::fromStdString(path)).size() > 0) records_ = readResults(path);
}

void ResultsFile::add(const RunRecord& record) {
    // A crash or a full disk may have cut the last row short.
    if (!std::exchange(isWhole_, false)) writeFileAtomically(path_, csvText(resultsSheet(records_)));
    appendToFile(path_, csvText(resultsSheet({record})).substr(header().size()));
    isWhole_ = true;
    records_.push_back(record);
}

std::vector<StudyShop> shopsInFiles(const std::vector<std::string>& paths, const ImportOptions& options) {
    std::vector<std::string> files;
    for (const std::string& path : paths) {
        const QFileInfo given(QString::fromStdString(path));
        if (!given.isDir()) {
            files.push_back(path);
            continue;
        }
        for (const QFileInfo& file :
             QDir(given.filePath())
                 .entryInfoList({"*.cadencia", "*.txt", "*.fsp", "*.job"}, QDir::Files, QDir::Name)) {
            if (!QStringList{"license", "licence", "readme"}.contains(file.baseName().toLower()))
                files.push_back(file.filePath().toStdString());
        }
    }
    std::map<std::string, int> uses;
    for (const std::string& file : files) ++uses[stemOf(file)];
    std::vector<StudyShop> shops;
    shops.reserve(files.size());
    for (const std::string& file : files)
        shops.push_back({uses[stemOf(file)] > 1 ? file : stemOf(file),
                         [file, options] { return readInput({file}, options).project; }});
    return shops;
}

}  // namespace cadencia
