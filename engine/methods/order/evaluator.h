#pragma once

#include <cmath>
#include <memory>
#include <span>

#include "engine/search/run.h"

namespace cadencia {

/// Prices job orders, whole or partial, as the dispatcher would time them. Methods that search job orders
/// are written against it once, and get the fastest pricing that the shop allows.
class OrderEvaluator {
public:
    struct Insertion {
        int position = 0;
        double value = HUGE_VAL;
    };
    struct Swap {
        int first = 0;
        int second = 0;
        double value = HUGE_VAL;
    };

    explicit OrderEvaluator(Run& run) : run_(run) {}
    OrderEvaluator(const OrderEvaluator&) = delete;
    OrderEvaluator& operator=(const OrderEvaluator&) = delete;
    virtual ~OrderEvaluator() = default;

    virtual Point value(const Order& order) = 0;

    /// The value with the job at each position from 0 to the order's size. Valid until the next call. If the
    /// run is interrupted meanwhile, the positions not yet priced are infinitely bad.
    virtual std::span<const Point> insertions(const Order& order, int job) = 0;

    /// The first of the best swaps on the first objective, if it is below `limit`; otherwise of value
    /// `limit`.
    virtual Swap bestSwap(const Order& order, double limit);

    /// The first of the best positions on the first objective.
    Insertion bestInsertion(const Order& order, int job);

protected:
    Run& run() const { return run_; }

private:
    Run& run_;
};

std::unique_ptr<OrderEvaluator> makeEvaluator(Run& run);

/// Works on any shop, with no short cuts.
std::unique_ptr<OrderEvaluator> makePlainEvaluator(Run& run);

}  // namespace cadencia
