#pragma once

#include <cassert>
#include <vector>

namespace cadencia {

/// A two-dimensional table in one block of memory, row after row.
template <class Cell>
class Grid {
public:
    Grid() = default;
    Grid(int rows, int columns, Cell fill = {})
        : rows_(rows), columns_(columns), cells_(static_cast<std::size_t>(rows) * columns, fill) {}

    int rows() const { return rows_; }
    int columns() const { return columns_; }
    const std::vector<Cell>& cells() const { return cells_; }

    Cell* operator[](int row) { return cells_.data() + offset(row); }
    const Cell* operator[](int row) const { return cells_.data() + offset(row); }

    bool operator==(const Grid&) const = default;

private:
    std::size_t offset(int row) const {
        assert(row >= 0 && row < rows_);
        return static_cast<std::size_t>(row) * columns_;
    }

    int rows_ = 0;
    int columns_ = 0;
    std::vector<Cell> cells_;
};

}  // namespace cadencia
