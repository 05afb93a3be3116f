#include "engine/io/tables/layout.h"

#include <set>

#include <QRegularExpression>

#include "engine/io/tables/spelling.h"
#include "engine/model/limits.h"
#include "engine/support/lists.h"

namespace cadencia {
namespace {

constexpr std::array<std::string_view, 7> layoutNames{
    "skip", "jobs", "jobs-transposed", "operations", "changeover-matrix", "changeover-rows", "machines"};
/// Enough to tell what a row or column is.
constexpr int sampled = 300;
/// Enough to tell what a table is: a time and a setup for every machine, and as many columns again.
constexpr int sampledColumns = 4 * limits::machines;

bool isAmount(const Cell& cell) {
    if (cell.kind != Cell::Kind::Text) return cell.kind != Cell::Kind::Moment;
    return readNumber(splitUnit(cell.text).first).any() || readClockDuration(cell.text);
}

std::vector<std::string> filledTexts(const Row& row) {
    std::vector<std::string> texts;
    for (const Cell& cell : row) {
        // A merged title fills its whole width with one text.
        if (std::string text = cleaned(cell.text);
            !text.empty() && (texts.empty() || text != texts.back() || isAmount(cell) || meansNothing(text)))
            texts.push_back(std::move(text));
    }
    return texts;
}

int countRoles(const std::vector<std::string>& texts) {
    int count = 0;
    for (int i = 0; i < std::min(sampled, sizeOf(texts)); ++i) {
        const Role role = readHeader(texts[i]).role;
        // Single letters are as likely to be the names of jobs.
        count += role != Role::Unknown && role != Role::Ignored && texts[i].size() > 1 ? 1 : 0;
    }
    return count;
}

/// The first row of two or more known words and no numbers; failing that, the first that is as wide as the
/// table.
int findHeaderRow(const Table& table) {
    std::vector<std::pair<int, std::vector<std::string>>> rows;
    std::size_t widest = 0;
    constexpr int mostTitleRows = 40;
    for (int row = 0; row < sizeOf(table.rows) && sizeOf(rows) < mostTitleRows; ++row) {
        std::vector<std::string> texts = filledTexts(table.rows[row]);
        widest = std::max(widest, texts.size());
        if (texts.size() > 1 && !texts[0].ends_with(':')) rows.emplace_back(row, std::move(texts));
    }
    const auto isWords = [&](int row) { return std::ranges::none_of(table.rows[row], isAmount); };
    for (const auto& [row, texts] : rows) {
        if (isWords(row) && countRoles(texts) >= 2) return row;
    }
    for (const auto& [row, texts] : rows) {
        if (texts.size() + 1 >= widest || (isWords(row) && countRoles({texts[0]}) == 1)) return row;
    }
    return rows.empty() ? -1 : rows[0].first;
}

int firstFilledColumn(const Table& table, int fromRow) {
    int first = table.width();
    for (int row = fromRow; row < std::min(fromRow + sampled, sizeOf(table.rows)); ++row) {
        for (int column = 0; column < std::min(first, sizeOf(table.rows[row])); ++column) {
            if (!cleaned(table.at(row, column).text).empty()) first = column;
        }
    }
    return first;
}

class Detector {
public:
    Detector(LaidOutTable& result, const ColumnChoices& choices)
        : result_(result), table_(result.table), choices_(choices) {}

    /// Leaves the columns beyond `most` unnamed.
    void readHeaders(int most) {
        first_ = firstFilledColumn(table_, result_.headerRow);
        body_ = result_.bodyRows();
        body_.resize(std::min(sizeOf(body_), 10 * sampled));
        result_.columns.clear();
        for (int column = 0, width = table_.width(); column < width; ++column)
            result_.columns.push_back(
                readHeader(column < most ? table_.at(result_.headerRow, column).text : ""));
        applyChoices();
    }

    Layout guess() const {
        if (has(Role::From) && has(Role::To)) return Layout::ChangeoverRows;
        if (isMatrix()) return Layout::ChangeoverMatrix;
        const bool hasPlace = has(Role::Machine) || has(Role::Stage) ||
                              (has(Role::Step) && !holdsAmounts(result_.find(Role::Step)));
        const bool hasTime = has(Role::Time) || has(Role::Rate) || has(Role::TimePerPiece);
        const bool hasJob = has(Role::Job) || has(Role::Family);
        if (hasPlace && hasJob && hasTime) return Layout::RowAnOperation;
        if (has(Role::Machine) && has(Role::Stage) && !hasJob && !hasUnknownAmounts())
            return Layout::MachineList;
        if (isTransposed()) return Layout::ColumnAJob;
        return hasTime || has(Role::Due) || has(Role::Release) || has(Role::Weight) ||
                       (has(Role::Job) && has(Role::Family)) || hasUnknownAmounts()
                   ? Layout::RowAJob
                   : Layout::Skipped;
    }

    void settleRoles() {
        if (result_.layout == Layout::ChangeoverMatrix) {
            settleMatrix();
            return;
        }
        const bool isWide = result_.layout == Layout::RowAJob || result_.layout == Layout::ColumnAJob;
        if (result_.layout == Layout::ColumnAJob) change(first_, Role::Job);
        if (result_.layout == Layout::RowAnOperation) settleSteps();
        if (isWide || result_.layout == Layout::RowAnOperation) settleJobColumn();
        if (isWide) settleMachineColumns();
        for (int column = 0; column < sizeOf(result_.columns); ++column) {
            const Role role = result_.columns[column].role;
            const bool isMachineColumn = role == Role::MachineTime || role == Role::MachineSetup;
            if (role == Role::Unknown || (isMachineColumn ? !isWide : likeliest(role) != column))
                change(column, Role::Ignored);
        }
    }

private:
    bool has(Role role) const { return result_.find(role) >= 0; }
    bool isChosen(int column) const {
        return choices_.contains(folded(table_.at(result_.headerRow, column).text));
    }
    void change(int column, Role role) {
        if (column >= 0 && column < sizeOf(result_.columns) && !isChosen(column))
            result_.columns[column].role = role;
    }

    void applyChoices() {
        for (int index = 0; index < sizeOf(result_.columns) && !choices_.empty(); ++index) {
            const auto choice = choices_.find(folded(table_.at(result_.headerRow, index).text));
            if (choice == choices_.end()) continue;
            Column& column = result_.columns[index];
            column = {choice->second.role, column.name, column.unit, choice->second.stage, -1};
        }
    }

    int likeliest(Role role) const {
        int best = -1;
        for (int column = 0; column < sizeOf(result_.columns); ++column) {
            if (result_.columns[column].role == role &&
                (best < 0 || result_.columns[column].rank < result_.columns[best].rank))
                best = column;
        }
        return best;
    }

    /// Half is enough: a slip in a column of times must be reported, not make the column vanish.
    bool holdsAmounts(int column) const {
        int filled = 0;
        int amounts = 0;
        for (const int row : body_) {
            const Cell& cell = table_.at(row, column);
            if (meansNothing(cell.text)) continue;
            amounts += isAmount(cell) || cell.text.starts_with('#') ? 1 : 0;
            if (++filled == sampled) break;
        }
        return amounts > 0 && 2 * amounts >= filled;
    }

    bool hasUnknownAmounts() const {
        for (int column = first_ + 1; column < sizeOf(result_.columns); ++column) {
            const Column& header = result_.columns[column];
            if ((header.role == Role::Unknown || header.role == Role::MachineTime ||
                 header.role == Role::MachineSetup) &&
                !header.name.empty() && holdsAmounts(column))
                return true;
        }
        return false;
    }

    /// A leading column may say whose table each row belongs to.
    int labelColumn() const {
        const bool leads =
            first_ + 1 < sizeOf(result_.columns) &&
            (result_.columns[first_].role == Role::Machine || result_.columns[first_].role == Role::Stage);
        return leads && !holdsAmounts(first_ + 1) ? first_ + 1 : first_;
    }

    std::vector<std::string> rowLabels() const {
        std::vector<std::string> labels;
        labels.reserve(body_.size());
        for (const int row : body_) labels.push_back(cleaned(table_.at(row, labelColumn()).text));
        return labels;
    }

    std::vector<std::string> columnLabels() const {
        const Row& header = table_.rows[result_.headerRow];
        return filledTexts({header.begin() + std::min(sizeOf(header), labelColumn() + 1), header.end()});
    }

    /// The same labels run down and across. Jobs 1, 2, 3 on machines 1, 2, 3 do too, so numbers need a
    /// further sign.
    bool isMatrix() const {
        std::set<std::string> down;
        for (const std::string& label : rowLabels()) down.insert(folded(label));
        const std::vector<std::string> across = columnLabels();
        const auto shared = std::ranges::count_if(
            across, [&](const std::string& label) { return down.contains(folded(label)); });
        if (shared == 0 || 2 * shared < std::ssize(across)) return false;
        const std::string corner = folded(table_.at(result_.headerRow, labelColumn()).text);
        const Cell& diagonal = table_.at(body_.front(), labelColumn() + 1);
        return !readNumber(across[0]).any() || mentionsSetups(table_.title()) || corner.starts_with("de") ||
               corner.starts_with("from") || meansNothing(diagonal.text) || cleaned(diagonal.text) == "0";
    }

    bool isTransposed() const {
        if (first_ >= sizeOf(result_.columns)) return false;
        const std::vector<std::string> down = rowLabels();
        const std::vector<std::string> across = columnLabels();
        if (countRoles(across) > 0 || across.empty()) return false;
        const std::string corner = table_.at(result_.headerRow, first_).text;
        const Role cornerRole = readHeader(corner.substr(0, corner.find_first_of("\\/"))).role;
        if (cornerRole == Role::Machine || cornerRole == Role::Stage || countRoles(down) > 0) return true;
        const auto mostly = [](const std::vector<std::string>& labels, const QRegularExpression& pattern) {
            return 2 * std::ranges::count_if(
                           labels,
                           [&](const std::string& label) {
                               return pattern.match(QString::fromStdString(folded(label))).hasMatch();
                           }) >
                   std::ssize(labels);
        };
        static const QRegularExpression machine(R"(^(m|maq\.?|maquina|machine) ?\w?\d*$|\((min|h|s)\)$)");
        static const QRegularExpression job(R"(^(j|t|job|tarefa|op|ordem|order|pedido)[ -]?\d+$)");
        return !mostly(across, machine) && (mostly(down, machine) || mostly(across, job));
    }

    void settleMatrix() {
        const int labels = labelColumn();
        for (int column = 0; column < sizeOf(result_.columns); ++column) {
            Role& role = result_.columns[column].role;
            const std::string& header = table_.at(result_.headerRow, column).text;
            role = column > labels && !cleaned(header).empty() && !isTotalLabel(header) ? Role::To
                                                                                        : Role::Ignored;
            if (column == first_) role = Role::Machine;
            if (column == labels) role = Role::From;
        }
    }

    /// "Operation" holds step numbers or stage names, and beside an order column "Op" is not the order.
    void settleSteps() {
        for (int column = 0; column < sizeOf(result_.columns); ++column) {
            const Column& header = result_.columns[column];
            if (header.role == Role::Job && folded(header.name).starts_with("op") &&
                column != likeliest(Role::Job) && !has(Role::Step))
                change(column, Role::Step);
            if (header.role == Role::Step && !holdsAmounts(column))
                change(column, has(Role::Stage) ? Role::Ignored : Role::Stage);
        }
    }

    void settleJobColumn() {
        if (has(Role::Job) || first_ >= sizeOf(result_.columns)) return;
        change(result_.columns[first_].role == Role::Unknown || !has(Role::Family) ? first_
                                                                                   : likeliest(Role::Family),
               Role::Job);
    }

    void settleMachineColumns() {
        std::vector<int> candidates;
        for (int column = 0; column < sizeOf(result_.columns); ++column) {
            const Column& header = result_.columns[column];
            // Machines A to D must not lose their last one to "d" for due date.
            const bool isLetterInRun =
                header.name.size() == 1 && column > 0 &&
                result_.columns[column - 1].name == std::string(1, static_cast<char>(header.name[0] - 1));
            const bool isOpen =
                header.role == Role::Unknown || header.role == Role::MachineTime || isLetterInRun;
            if (isOpen && !header.name.empty() && holdsAmounts(column)) {
                candidates.push_back(column);
            } else if (header.role == Role::MachineTime) {
                change(column, Role::Ignored);
            }
        }
        // Where the times are marked as such, other columns of numbers are something else.
        const auto isMarked = [&](int column) {
            return result_.columns[column].unit != TimeUnit::None ||
                   result_.columns[column].role == Role::MachineTime;
        };
        if (has(Role::Time) || has(Role::Rate) || has(Role::TimePerPiece) ||
            2 * std::ranges::count_if(candidates, isMarked) >= std::ssize(candidates)) {
            std::erase_if(candidates, std::not_fn(isMarked));
        }
        const bool holdsSetups = mentionsSetups(table_.title()) && !has(Role::MachineSetup) &&
                                 !has(Role::Due) && !has(Role::Family);
        for (const int column : candidates)
            change(column, holdsSetups ? Role::MachineSetup : Role::MachineTime);
        for (const Role role : {Role::Machine, Role::Stage, Role::Step, Role::From, Role::To})
            change(result_.find(role), Role::Ignored);
    }

    LaidOutTable& result_;
    const Table& table_;
    const ColumnChoices& choices_;
    int first_ = 0;
    std::vector<int> body_;
};

}  // namespace

Text titleOf(Layout layout) {
    const std::array titles{Text::tr("Not imported"),
                            Text::tr("A row a job"),
                            Text::tr("A column a job"),
                            Text::tr("A row an operation"),
                            Text::tr("Changeover matrix"),
                            Text::tr("Changeovers from and to"),
                            Text::tr("Machines and their stages")};
    return titles.at(static_cast<std::size_t>(layout));
}

std::string nameOf(Layout layout) {
    return std::string(layoutNames.at(static_cast<std::size_t>(layout)));
}

std::optional<Layout> layoutNamed(const std::string& name) {
    const int index = indexOf(layoutNames, name);
    return index < 0 ? std::nullopt : std::optional(static_cast<Layout>(index));
}

int LaidOutTable::find(Role role) const {
    return indexOf(columns, role, &Column::role);
}

std::vector<int> LaidOutTable::bodyRows() const {
    std::vector<int> rows;
    for (int row = headerRow + 1; row < sizeOf(table.rows); ++row) {
        const Row& cells = table.rows[row];
        const bool blank =
            std::ranges::all_of(cells, [](const Cell& cell) { return meansNothing(cell.text); });
        const bool repeatsHeader =
            layout != Layout::ChangeoverMatrix &&
            std::ranges::equal(cells, table.rows[headerRow], {}, &Cell::text, &Cell::text);
        if (!blank && !repeatsHeader) rows.push_back(row);
    }
    return rows;
}

LaidOutTable layOut(Table table, std::optional<Layout> layout, const ColumnChoices& choices) {
    LaidOutTable result{std::move(table)};
    result.headerRow = findHeaderRow(result.table);
    if (result.headerRow < 0) return result;
    Detector detector(result, choices);
    detector.readHeaders(sampledColumns);
    result.layout = layout ? *layout : detector.guess();
    if (result.layout == Layout::ColumnAJob) {
        // Titles would otherwise become columns.
        for (int row = 0; row < result.headerRow; ++row) result.table.rows[row].clear();
        result.headerRow = firstFilledColumn(result.table, result.headerRow);
        result.table = result.table.swapped();
        detector.readHeaders(sampledColumns);
    }
    detector.settleRoles();
    // A table with too many machines already will be refused, whatever else it holds.
    if (sizeOf(result.columns) > sampledColumns &&
        std::ranges::count(result.columns, Role::MachineTime, &Column::role) <= limits::machines) {
        detector.readHeaders(limits::tableColumns);
        if (!layout && result.layout != Layout::ColumnAJob) result.layout = detector.guess();
        detector.settleRoles();
    }
    return result;
}

}  // namespace cadencia
