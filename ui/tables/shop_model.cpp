#include "ui/tables/shop_model.h"

#include "engine/io/input.h"
#include "engine/model/routing_edits.h"
#include "ui/text/words.h"
#include "ui/theme/theme.h"

namespace cadencia {

ShopModel::ShopModel(Document& document, QObject* parent) : QAbstractTableModel(parent), document_(document) {
    connect(&document, &Document::changed, this, [this] {
        if (document_.shop() != shop_) refresh();
    });
}

void ShopModel::refresh() {
    const Shop before = std::exchange(shop_, document_.shop());
    prepare();
    const int rows = countRows();
    QStringList titles = headers();
    const bool grew = endsInBlankRow() && rows > rows_ && rows_ > 0 && titles.size() == headers_.size();
    const bool reshaped = !grew && (rows != rows_ || titles.size() != headers_.size());
    if (grew) beginInsertRows({}, rows_, rows - 1);
    if (reshaped) {
        // Views may still read the old shape until they are told.
        shop_ = before;
        prepare();
        beginResetModel();
        shop_ = document_.shop();
        prepare();
    }
    rows_ = rows;
    headers_ = std::move(titles);
    if (grew) endInsertRows();
    faults_.clear();
    for (const Fault& fault : document_.faults()) {
        if (const QModelIndex place = cellOf(fault); place.isValid() && !isYetToType(fault, shop_))
            faults_[place] = asSentence(shown(fault.message));
    }
    if (reshaped) {
        endResetModel();
    } else if (rows_ > 0 && columnCount() > 0) {
        emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
        emit headerDataChanged(Qt::Vertical, 0, rows_ - 1);
        emit dataChanged(index(0, 0), index(rows_ - 1, columnCount() - 1));
    }
}

QString ShopModel::write(const std::vector<Entry>& entries, const QString& name) {
    const Entry* current = nullptr;
    try {
        document_.edit(name, [&](Project& project) {
            startWriting();
            const int needed = entries.empty() ? 0 : std::ranges::max(entries, {}, &Entry::row).row + 1;
            if (needed > rows_ && !grow(project, needed))
                throw InputError(Text::tr("the block has more rows than the table"));
            for (const Entry& entry : entries) {
                if (entry.column >= columnCount())
                    throw InputError(Text::tr("the block has more columns than the table"));
                current = &entry;
                if (entry.row >= rows_ || cell(entry.row, entry.column).editable)
                    set(project, entry.row, entry.column, entry.text.trimmed());
                current = nullptr;
            }
        });
        return {};
    } catch (const InputError& error) {
        const QString cause = shown(error.text());
        return asSentence(
            current == nullptr || entries.size() == 1
                ? cause
                : tr("Row %1, %2: %3")
                      .arg(shown(current->row + 1), headers_[current->column].simplified(), cause));
    }
}

QString ShopModel::objection(int row, int column, const QString& text) const {
    try {
        Project trial = document_.project();
        startWriting();
        set(trial, row, column, text.trimmed());
        requireStorable(trial.shop);
        return {};
    } catch (const InputError& error) {
        return asSentence(shown(error.text()));
    }
}

QVariant ShopModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || index.row() >= rows_ || index.column() >= columnCount()) return {};
    if (role == FaultRole) return faults_.value(index);
    if (role == Qt::FontRole || role == Qt::DecorationRole || role == Qt::SizeHintRole) return {};
    const CellView view = cell(index.row(), index.column());
    switch (role) {
        case Qt::DisplayRole:
        case Qt::EditRole: return view.text;
        case Qt::ToolTipRole: return plainTooltip(faults_.value(index));
        case Qt::TextAlignmentRole:
            return static_cast<int>(Qt::AlignVCenter | (view.number ? Qt::AlignRight : Qt::AlignLeft));
        case Qt::CheckStateRole:
            return view.checked ? QVariant(*view.checked ? Qt::Checked : Qt::Unchecked) : QVariant();
        case Qt::BackgroundRole: return view.background.isValid() ? QVariant(view.background) : QVariant();
        case Qt::ForegroundRole:
            return view.background.isValid() ? QVariant(inkOn(view.background)) : QVariant();
        case ExactRole: return view.exact.isEmpty() ? view.text : view.exact;
        case ChoicesRole: return view.choices;
        case PlaceholderRole: return view.placeholder;
        case SortRole: return view.number ? QVariant(*view.number) : QVariant(view.text);
        default: return {};
    }
}

QVariant ShopModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole || section < 0) return {};
    if (orientation == Qt::Horizontal) return headers_.value(section);
    return section < rows_ ? rowHeader(section) : QString();
}

Qt::ItemFlags ShopModel::flags(const QModelIndex& index) const {
    if (!index.isValid()) return {};
    const CellView view = cell(index.row(), index.column());
    const Qt::ItemFlags basic = Qt::ItemIsEnabled | Qt::ItemIsSelectable;
    if (!view.editable) return basic;
    return basic | (view.checked ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable);
}

bool ShopModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (!index.isValid() || (role != Qt::EditRole && role != Qt::CheckStateRole)) return false;
    QString text = value.toString();
    if (role == Qt::CheckStateRole) text = value.toInt() == Qt::Checked ? "1" : "";
    // What is shown may be rounded, so a cell that is left as it was must not be written.
    if (role == Qt::EditRole && text == cell(index.row(), index.column()).text) return true;
    const QString refusal = write({{index.row(), index.column(), text}},
                                  tr("Edit %1").arg(headers_[index.column()].simplified()));
    if (!refusal.isEmpty()) emit document_.refused(refusal);
    return refusal.isEmpty();
}

ShopModel::CellView ShopModel::durationCell(std::optional<Ticks> ticks, const QString& placeholder) const {
    if (!ticks) return {{}, HUGE_VAL, placeholder};
    return {.text = shown(toUnits(*ticks)), .number = toUnits(*ticks), .exact = shown(toUnits(*ticks), 6)};
}

ShopModel::CellView ShopModel::instantCell(std::optional<Ticks> ticks, const QString& placeholder) const {
    return {ticks ? format().instant(*ticks) : QString(), ticks ? toUnits(*ticks) : HUGE_VAL, placeholder};
}

void ShopModel::startWriting() const {
    families_.reset();
    jobNames_.reset();
    beginWrite();
}

NameBook& ShopModel::families() const {
    if (families_) return *families_;
    families_.emplace();
    for (const std::string& family : edits::statedFamilies(shop_)) families_->add(family);
    for (const auto& product : shop_.products) families_->add(product->familyOrName());
    return *families_;
}

NameBook& ShopModel::jobNames() const {
    if (jobNames_) return *jobNames_;
    jobNames_.emplace();
    for (const auto& job : shop_.jobs) jobNames_->add(job->name);
    return *jobNames_;
}

double ShopModel::readAmount(const QString& text) {
    const double amount = TimeFormat::readNumber(text);
    if (const auto fault = numberFault(amount, Quantity::Weight, TimeUnit::None)) throw InputError(*fault);
    return amount;
}

bool isYetToType(const Fault& fault, const Shop& shop) {
    if (fault.place == Fault::Place::Shop) return fault.unfinished && shop.jobs.empty();
    return fault.place == Fault::Place::JobTimes && fault.unfinished &&
           shop.routeOf(*shop.jobs[fault.index]).empty();
}

bool ShopModel::isBlank(const QString& text) {
    return text.isEmpty() || text == "-" || text == "–";
}

}  // namespace cadencia
