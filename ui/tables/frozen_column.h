#pragma once

#include <QTableView>

namespace cadencia {

/// Lies over a table's left edge and shows its first column, once that has scrolled away.
class FrozenColumn final : public QTableView {
public:
    explicit FrozenColumn(QTableView& table);

    /// After the table has changed its size, its columns or its place.
    void follow();

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    QTableView& table_;
};

}  // namespace cadencia
