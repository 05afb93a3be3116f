#pragma once

#include "engine/methods/order/evaluator.h"
#include "engine/methods/order/no_wait_table.h"

namespace cadencia {

/// Prices orders from the table of gaps, whatever the number of machines.
class NoWaitEvaluator final : public OrderEvaluator {
public:
    NoWaitEvaluator(Run& run, std::shared_ptr<const NoWaitTable> table)
        : OrderEvaluator(run), table_(std::move(table)) {}

    /// The table does not know setups, and a makespan alone is priced faster as a FlowShop.
    static bool handles(const Goal& goal);

    Point value(const Order& order) override;
    std::span<const Point> insertions(const Order& order, int job) override;

private:
    void priceByShifting(const Order& order, int job);
    void priceByRetiming(const Order& order, int job);

    std::shared_ptr<const NoWaitTable> table_;
    std::vector<Point> points_;
    std::vector<double> lateness_;
};

}  // namespace cadencia
