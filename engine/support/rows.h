#pragma once

#include <span>
#include <vector>

namespace cadencia {

/// Lists of different lengths in one block of memory.
template <class Item>
class Rows {
public:
    /// To the row that `endRow` will close.
    void add(const Item& item) { items_.push_back(item); }
    void endRow() { begins_.push_back(static_cast<int>(items_.size())); }

    std::span<const Item> operator[](int row) const { return between(row, row); }
    /// The rows from `first` to `last`, run together.
    std::span<const Item> between(int first, int last) const {
        return {items_.data() + begins_[first], items_.data() + begins_[last + 1]};
    }

private:
    std::vector<Item> items_;
    std::vector<int> begins_{0};
};

}  // namespace cadencia
