#pragma once

#include <QSortFilterProxyModel>
#include <QTableView>

#include "ui/tables/shop_model.h"

namespace cadencia {

class FrozenColumn;

/// A view that works like a spreadsheet: blocks are copied, pasted, cleared and filled down.
class DataTable : public QTableView {
    Q_OBJECT

public:
    DataTable(Document& document, ShopModel* source, const QString& name);

    ShopModel& source() const { return *source_; }
    /// Rows of the source, rising.
    std::vector<int> selectedRows() const;
    int currentRow() const;
    /// Makes it the current cell, and the only one selected.
    void show(const QModelIndex& sourceIndex);
    /// Adds these rows' cells in the current column to the selection.
    void selectAlso(const std::vector<int>& sourceRows);
    void setFilter(const QString& text);
    void allowSorting();
    void keepFirstColumnInView();
    /// Shown while there are no rows.
    void setEmptyText(const QString& text) { emptyText_ = text; }
    /// For large matrices, which would take long to measure.
    void setUniformColumns(int width);
    /// Takes in what is being typed, as before a save or a run. False if that was refused, with a message.
    bool finishEditing();

    void copy();
    void paste();
    void clearCells();
    void fillDown();

    void scrollTo(const QModelIndex& index, ScrollHint hint = EnsureVisible) override;

signals:
    /// Tab was pressed in the last cell of the last row.
    void tabbedPastEnd();

protected:
    QModelIndex moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) override;
    void commitData(QWidget* editor) override;
    void updateGeometries() override;
    void paintEvent(QPaintEvent* event) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;

private:
    void goTo(const QModelIndex& index);
    QRect selectedBlock() const;
    ShopModel::Entry entry(int row, int column, const QString& text) const;
    void write(const std::vector<ShopModel::Entry>& entries, const QString& name);
    void fitColumns();

    Document& document_;
    ShopModel* source_;
    QSortFilterProxyModel proxy_;
    FrozenColumn* frozen_ = nullptr;
    QString emptyText_;
    QPoint currentBeforeReset_{-1, -1};
    /// While cells are typed with Tab between them: the row, and the column where that began.
    QPoint tabbedFrom_{-1, -1};
    bool isCommitting_ = false;
    bool uniformColumns_ = false;
};

}  // namespace cadencia
