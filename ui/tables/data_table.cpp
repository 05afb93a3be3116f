#include "ui/tables/data_table.h"

#include <set>

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>

#include "engine/io/sheet.h"
#include "engine/io/tables/table.h"
#include "ui/tables/cell_delegate.h"
#include "ui/tables/frozen_column.h"
#include "ui/text/words.h"
#include "ui/theme/theme.h"
#include "ui/theme/widgets.h"

namespace cadencia {

DataTable::DataTable(Document& document, ShopModel* source, const QString& name)
    : document_(document), source_(source) {
    source->setParent(this);
    proxy_.setSourceModel(source);
    proxy_.setSortRole(ShopModel::SortRole);
    proxy_.setSortCaseSensitivity(Qt::CaseInsensitive);
    proxy_.setFilterCaseSensitivity(Qt::CaseInsensitive);
    proxy_.setFilterKeyColumn(-1);
    // A row must not jump away from under the cell that was just typed in.
    proxy_.setDynamicSortFilter(false);
    setModel(&proxy_);
    setAccessibleName(name);
    setItemDelegate(new CellDelegate(
        [this](const QModelIndex& index, const QString& text) {
            return source_->objection(proxy_.mapToSource(index).row(), index.column(), text);
        },
        [this](const QModelIndex& index) {
            return source_->aidFor(proxy_.mapToSource(index).row(), index.column());
        },
        this));
    setSelectionMode(ExtendedSelection);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed | SelectedClicked);
    setHorizontalScrollMode(ScrollPerPixel);
    // Tab goes to the next cell only while typing, or the keyboard could never leave the table.
    setTabKeyNavigation(false);
    setWordWrap(false);
    setCornerButtonEnabled(false);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 13);
    verticalHeader()->setDefaultAlignment(Qt::AlignVCenter | Qt::AlignLeft);
    horizontalHeader()->setResizeContentsPrecision(60);
    horizontalHeader()->setHighlightSections(false);

    setContextMenuPolicy(Qt::ActionsContextMenu);
    for (QAction* action :
         {makeAction(this, tr("Copy"), {}, QKeySequence::Copy, [this] { copy(); }),
          makeAction(this, tr("Paste"), {}, QKeySequence::Paste, [this] { paste(); }),
          makeAction(this, tr("Fill down"), {}, QKeySequence("Ctrl+D"), [this] { fillDown(); }),
          makeAction(this, tr("Clear cells"), {}, QKeySequence::Delete, [this] { clearCells(); })}) {
        action->setShortcutContext(Qt::WidgetShortcut);
        addAction(action);
    }
    connect(source, &QAbstractItemModel::modelAboutToBeReset, this,
            [this] { currentBeforeReset_ = {currentIndex().column(), currentIndex().row()}; });
    connect(source, &QAbstractItemModel::modelReset, this, [this] {
        fitColumns();
        goTo(proxy_.index(std::min(currentBeforeReset_.y(), proxy_.rowCount() - 1),
                          std::min(currentBeforeReset_.x(), proxy_.columnCount() - 1)));
    });
    connect(source, &QAbstractItemModel::headerDataChanged, this, [this](Qt::Orientation orientation) {
        if (orientation == Qt::Horizontal) fitColumns();
    });
    connect(&document, &Document::opened, this, [this] { sortByColumn(-1, Qt::AscendingOrder); });
}

void DataTable::fitColumns() {
    constexpr int mostMeasured = 60;
    for (int column = 0; !uniformColumns_ && column < std::min(mostMeasured, proxy_.columnCount());
         ++column) {
        setColumnWidth(column, std::clamp(std::max(sizeHintForColumn(column) + 14,
                                                   horizontalHeader()->sectionSizeHint(column) +
                                                       (isSortingEnabled() ? 0 : 24)),
                                          76, 280));
    }
}

void DataTable::setUniformColumns(int width) {
    uniformColumns_ = true;
    horizontalHeader()->setDefaultSectionSize(width);
    horizontalHeader()->setTextElideMode(Qt::ElideRight);
}

void DataTable::allowSorting() {
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    horizontalHeader()->setSortIndicatorClearable(true);
    setSortingEnabled(true);
}

void DataTable::keepFirstColumnInView() {
    frozen_ = new FrozenColumn(*this);
}

void DataTable::updateGeometries() {
    QTableView::updateGeometries();
    if (frozen_ != nullptr) frozen_->follow();
}

void DataTable::scrollTo(const QModelIndex& index, ScrollHint hint) {
    QTableView::scrollTo(index, hint);
    if (frozen_ == nullptr || index.column() <= 0) return;
    const int covered = columnWidth(0) - columnViewportPosition(index.column());
    if (covered > 0) horizontalScrollBar()->setValue(horizontalScrollBar()->value() - covered);
}

void DataTable::setFilter(const QString& text) {
    proxy_.setFilterFixedString(text);
}

std::vector<int> DataTable::selectedRows() const {
    std::set<int> rows;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) rows.insert(entry(row, 0, {}).row);
    }
    return {rows.begin(), rows.end()};
}

int DataTable::currentRow() const {
    return proxy_.mapToSource(currentIndex()).row();
}

/// Unlike `setCurrentIndex`, this does not extend the selection while a shortcut's Ctrl or Shift is still
/// down.
void DataTable::goTo(const QModelIndex& index) {
    selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect);
}

void DataTable::selectAlso(const std::vector<int>& sourceRows) {
    QItemSelection cells;
    for (const int row : sourceRows) {
        const QModelIndex cell = proxy_.mapFromSource(source_->index(row, currentIndex().column()));
        if (cell.isValid()) cells.select(cell, cell);
    }
    selectionModel()->select(cells, QItemSelectionModel::Select);
}

void DataTable::show(const QModelIndex& sourceIndex) {
    goTo(proxy_.mapFromSource(sourceIndex));
    scrollTo(currentIndex());
    setFocus();
}

void DataTable::commitData(QWidget* editor) {
    const QScopedValueRollback committing(isCommitting_, true);
    QTableView::commitData(editor);
}

bool DataTable::finishEditing() {
    QWidget* editor = state() == EditingState ? indexWidget(currentIndex()) : nullptr;
    // The entry itself may have set this off, and its Tab or Enter is still to be followed.
    if (isCommitting_ || editor == nullptr) return true;
    bool isTaken = true;
    const auto listening = connect(&document_, &Document::refused, this, [&] { isTaken = false; });
    commitData(editor);
    disconnect(listening);
    QTableView::closeEditor(editor, QAbstractItemDelegate::NoHint);
    return isTaken;
}

/// Tab does not go round to the first row, where typing on would overwrite it.
QModelIndex DataTable::moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) {
    const QModelIndex next = QTableView::moveCursor(action, modifiers);
    return action != MoveNext || currentIndex() < next ? next : QModelIndex();
}

/// As in a spreadsheet, Enter goes on to the row below: under the cell, or under where a run of Tabs began.
void DataTable::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    const QPoint here(currentIndex().column(), currentIndex().row());
    const QPoint began = tabbedFrom_.y() == here.y() && tabbedFrom_.x() <= here.x() ? tabbedFrom_ : here;
    QTableView::closeEditor(editor, hint);
    tabbedFrom_ =
        hint == QAbstractItemDelegate::EditNextItem && state() == EditingState ? began : QPoint(-1, -1);
    if (hint == QAbstractItemDelegate::EditNextItem &&
        here == QPoint(currentIndex().column(), currentIndex().row()))
        emit tabbedPastEnd();
    const QModelIndex below = proxy_.index(here.y() + 1, began.x());
    if (hint == QAbstractItemDelegate::SubmitModelCache && below.isValid()) goTo(below);
}

QRect DataTable::selectedBlock() const {
    QRect block;
    for (const QItemSelectionRange& range : selectionModel()->selection())
        block |= QRect(range.left(), range.top(), range.width(), range.height());
    return block;
}

ShopModel::Entry DataTable::entry(int row, int column, const QString& text) const {
    const int beyond = row - proxy_.rowCount();
    return {beyond >= 0 ? source_->rowCount() + beyond : proxy_.mapToSource(proxy_.index(row, 0)).row(),
            column, text};
}

void DataTable::write(const std::vector<ShopModel::Entry>& entries, const QString& name) {
    if (const QString refusal = source_->write(entries, name); !refusal.isEmpty())
        emit document_.refused(refusal);
}

void DataTable::copy() {
    const QRect block = selectedBlock();
    Sheet sheet;
    for (int row = block.top(); row <= block.bottom(); ++row) {
        auto& cells = sheet.rows.emplace_back();
        for (int column = block.left(); column <= block.right(); ++column) {
            const QModelIndex index = proxy_.index(row, column);
            const QString text = index.data(ShopModel::ExactRole).toString();
            const bool isNegative =
                text.startsWith('-') && index.data(ShopModel::SortRole).typeId() == QMetaType::Double;
            cells.push_back(isNegative ? SheetCell(index.data(ShopModel::SortRole).toDouble())
                                       : SheetCell(text.toStdString()));
        }
    }
    QApplication::clipboard()->setText(
        shown(csvText(sheet, {'\t', QLocale().decimalPoint() == "," ? ',' : '.'})));
}

void DataTable::paste() {
    std::vector<Row> rows;
    try {
        rows = parseDelimited("sep=\t\n" + QApplication::clipboard()->text().toStdString(),
                              tr("Clipboard").toStdString())
                   .rows;
    } catch (const InputError& error) {
        emit document_.refused(asSentence(shown(error.text())));
        return;
    }
    rows.erase(rows.begin());
    QRect block = selectedBlock();
    if (block.isEmpty()) block = {0, proxy_.rowCount(), 1, 1};
    std::vector<ShopModel::Entry> entries;
    if (rows.size() == 1 && rows[0].size() == 1) {
        for (const QModelIndex& index : selectedIndexes())
            entries.push_back(entry(index.row(), index.column(), shown(rows[0][0].text)));
    }
    for (int row = 0; row < sizeOf(rows); ++row) {
        for (int column = 0; column < sizeOf(rows[row]); ++column)
            entries.push_back(entry(block.top() + row, block.left() + column, shown(rows[row][column].text)));
    }
    write(entries, tr("Paste"));
}

void DataTable::clearCells() {
    std::vector<ShopModel::Entry> entries;
    for (const QModelIndex& index : selectedIndexes())
        entries.push_back(entry(index.row(), index.column(), {}));
    write(entries, tr("Clear cells"));
}

/// From the block's first row; or, for a single row, from the row above it.
void DataTable::fillDown() {
    const QRect block = selectedBlock();
    const int model = block.height() == 1 ? block.top() - 1 : block.top();
    std::vector<ShopModel::Entry> entries;
    for (const QModelIndex& index : selectedIndexes()) {
        if (model >= 0 && index.row() != model)
            entries.push_back(entry(index.row(), index.column(),
                                    index.siblingAtRow(model).data(ShopModel::ExactRole).toString()));
    }
    write(entries, tr("Fill down"));
}

void DataTable::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (proxy_.rowCount() > 0) return;
    QPainter painter(viewport());
    painter.setPen(themeColours().muted);
    painter.drawText(viewport()->rect().adjusted(20, 8, -20, -8), Qt::AlignCenter | Qt::TextWordWrap,
                     source_->rowCount() > 0 ? tr("Nothing matches the filter.") : emptyText_);
}

}  // namespace cadencia
