#include "engine/methods/order/flow_shop_evaluator.h"

namespace cadencia {

FlowShopEvaluator::FlowShopEvaluator(Run& run, std::shared_ptr<const FlowShop> shop)
    : OrderEvaluator(run),
      shop_(std::move(shop)),
      heads_(shop_->jobCount() + 1, shop_->machineCount(), shop_->origin()),
      tails_(shop_->jobCount() + 1, shop_->machineCount()),
      releaseTails_(shop_->jobCount() + 1),
      ends_(shop_->machineCount()) {}

Point FlowShopEvaluator::value(const Order& order) {
    std::ranges::fill(ends_, shop_->origin());
    int previous = noJob;
    for (const int job : order) shop_->advance(ends_.data(), std::exchange(previous, job), job, ends_.data());
    return {order.empty() ? 0 : inTicks(ends_.back())};
}

void FlowShopEvaluator::computeHeadsAndTails(const Order& order) {
    const FlowShop& shop = *shop_;
    const int size = sizeOf(order);
    const int machines = shop.machineCount();
    for (int i = 0; i < size; ++i)
        shop.advance(heads_[i], i == 0 ? noJob : order[i - 1], order[i], heads_[i + 1]);

    std::fill_n(tails_[size], machines, 0);
    releaseTails_[size] = 0;
    for (int i = size - 1; i >= 0; --i) {
        const Time* time = shop.times(order[i]);
        const Time* later = tails_[i + 1];
        Time* tails = tails_[i];
        Time tail = 0;
        if (shop.attachesSetups()) {
            const Time* own = shop.setups(i == 0 ? noJob : order[i - 1], order[i]);
            for (int k = machines - 1; k >= 0; --k)
                tails[k] = tail = std::max(later[k], tail) + own[k] + time[k];
        } else if (i + 1 < size) {
            const Time* next = shop.setups(order[i], order[i + 1]);
            for (int k = machines - 1; k >= 0; --k)
                tails[k] = tail = std::max(later[k] + next[k], tail) + time[k];
        } else {
            for (int k = machines - 1; k >= 0; --k) tails[k] = tail += time[k];
        }
        releaseTails_[i] = std::max(releaseTails_[i + 1], shop.release(order[i]) + tail);
    }
}

/// The makespan when the order, from `position` on, follows `previous` and these ends (which it may change).
FlowShop::Time FlowShopEvaluator::makespanFrom(const Order& order, int position, int previous,
                                               Time* ends) const {
    const FlowShop& shop = *shop_;
    const int machines = shop.machineCount();
    if (position == sizeOf(order)) return ends[machines - 1];
    if (shop.attachesSetups()) {
        // This job's tails hold the setups from its old predecessor, so time it anew.
        shop.advance(ends, previous, order[position], ends);
        const Time* tails = tails_[position + 1];
        Time makespan = releaseTails_[position + 1];
        for (int k = 0; k < machines; ++k) makespan = std::max(makespan, ends[k] + tails[k]);
        return makespan;
    }
    const Time* setup = shop.setups(previous, order[position]);
    const Time* tails = tails_[position];
    Time makespan = releaseTails_[position];
    for (int k = 0; k < machines; ++k) makespan = std::max(makespan, ends[k] + setup[k] + tails[k]);
    return makespan;
}

std::span<const Point> FlowShopEvaluator::insertions(const Order& order, int job) {
    computeHeadsAndTails(order);
    points_.resize(order.size() + 1);
    for (int position = 0; position <= sizeOf(order); ++position) {
        shop_->advance(heads_[position], position == 0 ? noJob : order[position - 1], job, ends_.data());
        points_[position].first = inTicks(makespanFrom(order, position, job, ends_.data()));
    }
    return points_;
}

OrderEvaluator::Swap FlowShopEvaluator::bestSwap(const Order& order, double limit) {
    computeHeadsAndTails(order);
    const FlowShop& shop = *shop_;
    Time* ends = ends_.data();
    Swap best{0, 0, limit};
    for (int first = 0; first < sizeOf(order); ++first) {
        for (int second = first + 1; second < sizeOf(order); ++second) {
            if (run().interruptedAfter(std::int64_t{second - first} * shop.machineCount())) return best;
            int previous = order[second];
            shop.advance(heads_[first], first == 0 ? noJob : order[first - 1], previous, ends);
            for (int i = first + 1; i < second; ++i)
                shop.advance(ends, std::exchange(previous, order[i]), order[i], ends);
            shop.advance(ends, previous, order[first], ends);
            const double swapped = inTicks(makespanFrom(order, second + 1, order[first], ends));
            if (swapped < best.value) best = {first, second, swapped};
        }
    }
    return best;
}

}  // namespace cadencia
