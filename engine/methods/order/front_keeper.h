#pragma once

#include <cmath>

#include "engine/search/run.h"

namespace cadencia {

/// The best job orders that a search has met. Timing each at once would cost more than finding it, so those
/// that survive are handed to the run in batches.
class FrontKeeper {
public:
    explicit FrontKeeper(Run& run) : run_(run), dispatcher_(run.dispatcher()) {}

    bool wants(Point point) const { return std::isfinite(point.first) && archive_.wants(point); }
    bool add(Point point, const Order& order) {
        return wants(point) && archive_.insert(point, {order, false});
    }

    int size() const { return sizeOf(archive_); }
    const Order& order(int index) const { return archive_[index].item.order; }
    Point point(int index) const { return archive_[index].point; }

    void handIn() {
        for (auto& [point, member] : archive_) {
            if (!std::exchange(member.handedIn, true)) run_.offer(dispatcher_.listOf(member.order));
        }
    }

private:
    struct Member {
        Order order;
        bool handedIn;
    };

    Run& run_;
    Dispatcher dispatcher_;
    ParetoArchive<Member> archive_;
};

inline Order withJobAt(Order order, int position, int job) {
    insertAt(order, position, job);
    return order;
}

}  // namespace cadencia
