#pragma once

#include <algorithm>
#include <iterator>
#include <numeric>
#include <utility>
#include <vector>

namespace cadencia {

/// Jobs, machines and positions are ints throughout; this gives sizes the same type.
template <class List>
int sizeOf(const List& list) {
    return static_cast<int>(std::size(list));
}

/// The first index that holds the value, or -1.
template <class List, class Value, class Key = std::identity>
int indexOf(const List& list, const Value& value, Key key = {}) {
    const auto found = std::ranges::find(list, value, key);
    return found == std::end(list) ? -1 : static_cast<int>(found - std::begin(list));
}

inline std::vector<int> indices(int count) {
    std::vector<int> all(count);
    std::iota(all.begin(), all.end(), 0);
    return all;
}

/// 0 to count - 1 by rising key; equals stay in rising index.
template <class Key>
std::vector<int> indicesBy(int count, Key key) {
    std::vector<decltype(key(0))> keys;
    keys.reserve(count);
    for (int index = 0; index < count; ++index) keys.push_back(key(index));
    std::vector<int> sorted = indices(count);
    std::ranges::stable_sort(sorted, [&](int a, int b) { return keys[a] < keys[b]; });
    return sorted;
}

template <class Item>
Item takeAt(std::vector<Item>& list, int position) {
    Item item = std::move(list[position]);
    list.erase(list.begin() + position);
    return item;
}

template <class Item>
void insertAt(std::vector<Item>& list, int position, std::type_identity_t<Item> item) {
    list.insert(list.begin() + position, std::move(item));
}

/// Moves `length` items that begin at `from` so that they begin at `to`.
template <class Item>
void moveItems(std::vector<Item>& list, int from, int to, int length = 1) {
    const auto first = list.begin();
    if (from < to) {
        std::rotate(first + from, first + from + length, first + to + length);
    } else {
        std::rotate(first + to, first + from, first + from + length);
    }
}

}  // namespace cadencia
