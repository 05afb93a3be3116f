#pragma once

#include <algorithm>
#include <vector>

#include "engine/model/objective.h"

namespace cadencia {

constexpr bool dominates(Point a, Point b) {
    return a.first <= b.first && a.second <= b.second && a != b;
}

/// Items of which none dominates or equals another, by rising first objective. With one objective it holds
/// just the best.
template <class Item>
class ParetoArchive {
public:
    struct Entry {
        Point point;
        Item item;
    };

    /// Whether no member is as good on both objectives.
    bool wants(Point point) const {
        const auto after = firstAfter(point);
        return after == entries_.begin() || std::prev(after)->point.second > point.second;
    }

    /// Adds the item if it is wanted, and drops the members that it dominates.
    bool insert(Point point, Item item) {
        if (!wants(point)) return false;
        const auto from = std::ranges::partition_point(
            entries_, [&](const Entry& entry) { return entry.point.first < point.first; });
        const auto to = std::find_if(from, entries_.end(),
                                     [&](const Entry& entry) { return entry.point.second < point.second; });
        entries_.insert(entries_.erase(from, to), {point, std::move(item)});
        return true;
    }

    /// The member at exactly this point, if any.
    Item* find(Point point) {
        const auto index = firstAfter(point) - entries_.cbegin() - 1;
        return index >= 0 && entries_[index].point == point ? &entries_[index].item : nullptr;
    }

    bool empty() const { return entries_.empty(); }
    std::size_t size() const { return entries_.size(); }
    const Entry& operator[](int index) const { return entries_[index]; }
    const Entry& front() const { return entries_.front(); }
    const Entry& back() const { return entries_.back(); }
    auto begin() const { return entries_.begin(); }
    auto end() const { return entries_.end(); }
    /// For marking items; their points must stay.
    auto begin() { return entries_.begin(); }
    auto end() { return entries_.end(); }

private:
    auto firstAfter(Point point) const {
        return std::ranges::partition_point(
            entries_, [&](const Entry& entry) { return entry.point.first <= point.first; });
    }

    std::vector<Entry> entries_;
};

}  // namespace cadencia
