#pragma once

#include "engine/methods/order/evaluator.h"
#include "engine/methods/order/flow_shop.h"

namespace cadencia {

/// Makespans by Taillard's heads and tails: all insertions of a job cost as much as three plain timings.
class FlowShopEvaluator final : public OrderEvaluator {
public:
    FlowShopEvaluator(Run& run, std::shared_ptr<const FlowShop> shop);

    Point value(const Order& order) override;
    std::span<const Point> insertions(const Order& order, int job) override;
    Swap bestSwap(const Order& order, double limit) override;

private:
    using Time = FlowShop::Time;

    void computeHeadsAndTails(const Order& order);
    Time makespanFrom(const Order& order, int position, int previous, Time* ends) const;
    double inTicks(Time time) const { return static_cast<double>(time * shop_->unit()); }

    std::shared_ptr<const FlowShop> shop_;
    /// Row i: each machine's end after the first i jobs.
    Grid<Time> heads_;
    /// Row i: from the moment at which each machine takes job i to the end of all.
    Grid<Time> tails_;
    /// The makespan that the release dates of jobs i and later force.
    std::vector<Time> releaseTails_;
    std::vector<Time> ends_;
    std::vector<Point> points_;
};

}  // namespace cadencia
