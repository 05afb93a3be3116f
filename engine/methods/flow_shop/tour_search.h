#pragma once

#include <functional>

#include "engine/search/run.h"

namespace cadencia {

/// Short open paths through all jobs, as an asymmetric travelling salesman's tour through them and a depot.
/// The move exchanges two neighbouring stretches of the tour, which is the one 3-opt move that reverses none.
class TourSearch {
public:
    /// `distance(previous, job)`, with noJob before the first. The way back is free.
    TourSearch(Run& run, int jobs, const std::function<Ticks(int, int)>& distance);

    /// The assignment bound on any path's length.
    Ticks lowerBound() const { return reduction_; }

    /// Kicks and descends until the run's budget or `mostKicks` is spent. Calls `improved` for each new best.
    void search(Run& run, std::int64_t mostKicks, const std::function<void(const Order&, Ticks)>& improved);

private:
    void startFromNearest();
    void descend();
    bool improveFrom(int a);
    void exchange(int a, int b, int c);
    void kick(Random& random);
    int after(int city) const { return tour_[position_[city] + 1 == size_ ? 0 : position_[city] + 1]; }
    int before(int city) const { return tour_[(position_[city] == 0 ? size_ : position_[city]) - 1]; }
    int stepsBetween(int from, int to) const {
        const int steps = position_[to] - position_[from];
        return steps < 0 ? steps + size_ : steps;
    }
    Order path() const;

    /// The jobs, then the depot.
    int size_;
    /// Less the assignment problem's prices, which leaves every tour shorter by `reduction_`.
    Grid<Ticks> costs_;
    Ticks reduction_ = 0;
    Grid<int> nearest_;
    std::vector<int> tour_;
    std::vector<int> position_;
    Ticks cost_ = 0;
    /// Cities whose links changed since they were last examined.
    std::vector<int> restless_;
};

}  // namespace cadencia
