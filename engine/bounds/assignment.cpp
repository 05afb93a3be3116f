#include "engine/bounds/assignment.h"

namespace cadencia {
namespace {

class Hungarian {
public:
    explicit Hungarian(const Grid<Ticks>& costs)
        : rowPrice(costs.rows()),
          columnPrice(costs.rows() + 1),
          costs_(costs),
          size_(costs.rows()),
          rowOf_(size_ + 1, -1) {}

    /// Matches one more row along a shortest augmenting path. Returns the work done.
    std::int64_t match(int newRow) {
        std::vector<Ticks> distance(size_ + 1, never);
        std::vector<int> cameFrom(size_ + 1);
        std::vector<char> reached(size_ + 1);
        std::int64_t work = 0;
        int column = size_;  // a spare column, from which the path sets out
        for (rowOf_[column] = newRow; rowOf_[column] >= 0; work += size_) {
            reached[column] = 1;
            const int row = rowOf_[column];
            int next = size_;
            for (int other = 0; other < size_; ++other) {
                if (reached[other] != 0) continue;
                if (const Ticks cost = costs_[row][other] - rowPrice[row] - columnPrice[other];
                    cost < distance[other]) {
                    distance[other] = cost;
                    cameFrom[other] = column;
                }
                if (next == size_ || distance[other] < distance[next]) next = other;
            }
            const Ticks step = distance[next];
            for (int other = 0; other <= size_; ++other) {
                if (reached[other] != 0) rowPrice[rowOf_[other]] += step;
                (reached[other] != 0 ? columnPrice : distance)[other] -= step;
            }
            column = next;
        }
        for (; column != size_; column = cameFrom[column]) rowOf_[column] = rowOf_[cameFrom[column]];
        return work;
    }

    std::vector<Ticks> rowPrice;
    std::vector<Ticks> columnPrice;

private:
    const Grid<Ticks>& costs_;
    int size_;
    std::vector<int> rowOf_;
};

}  // namespace

Ticks reduceCosts(Grid<Ticks>& costs, const std::function<bool(std::int64_t)>& giveUp) {
    Hungarian method(costs);
    const int size = costs.rows();
    for (int row = 0; row < size; ++row) {
        if (giveUp(method.match(row))) break;
    }
    Ticks total = 0;
    for (int row = 0; row < size; ++row) {
        total += method.rowPrice[row] + method.columnPrice[row];
        for (int column = 0; column < size; ++column)
            costs[row][column] -= method.rowPrice[row] + method.columnPrice[column];
    }
    return total;
}

}  // namespace cadencia
