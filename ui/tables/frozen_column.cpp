#include "ui/tables/frozen_column.h"

#include <QCoreApplication>
#include <QHeaderView>
#include <QMouseEvent>
#include <QScrollBar>

#include "ui/theme/widgets.h"

namespace cadencia {

FrozenColumn::FrozenColumn(QTableView& table) : QTableView(&table), table_(table) {
    setModel(table.model());
    setSelectionModel(table.selectionModel());
    setRole(this, "frozen");
    setFocusPolicy(Qt::NoFocus);
    setEditTriggers(NoEditTriggers);
    setAutoScroll(false);
    setWordWrap(false);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(table.verticalHeader()->defaultSectionSize());
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    horizontalHeader()->setSectionsClickable(false);
    for (const QScrollBar* bar : {table.horizontalScrollBar(), table.verticalScrollBar()})
        connect(bar, &QScrollBar::valueChanged, this, &FrozenColumn::follow);
    hide();
}

void FrozenColumn::follow() {
    setVisible(table_.horizontalScrollBar()->value() > 0);
    if (isHidden()) return;
    const QRect cells = table_.viewport()->geometry();
    const int headerHeight = table_.horizontalHeader()->height();
    horizontalHeader()->setFixedHeight(headerHeight);
    setColumnWidth(0, table_.columnWidth(0));
    setGeometry(cells.left(), cells.top() - headerHeight, table_.columnWidth(0) + 1,
                cells.height() + headerHeight);
    verticalScrollBar()->setRange(0, table_.verticalScrollBar()->maximum());
    verticalScrollBar()->setValue(table_.verticalScrollBar()->value());
}

void FrozenColumn::mousePressEvent(QMouseEvent* event) {
    QTableView::mousePressEvent(event);
    table_.setFocus();
}

void FrozenColumn::wheelEvent(QWheelEvent* event) {
    QCoreApplication::sendEvent(table_.viewport(), event);
}

}  // namespace cadencia
