#include "engine/methods/order/evaluator.h"

#include "engine/methods/order/flow_shop_evaluator.h"
#include "engine/methods/order/no_wait_evaluator.h"

namespace cadencia {
namespace {

class PlainEvaluator final : public OrderEvaluator {
public:
    explicit PlainEvaluator(Run& run)
        : OrderEvaluator(run), dispatcher_(run.dispatcher()), start_(dispatcher_.start()) {}

    Point value(const Order& order) override { return pointOf(dispatcher_.floorAfter(order)); }

    std::span<const Point> insertions(const Order& order, int job) override {
        points_.assign(order.size() + 1, {HUGE_VAL, HUGE_VAL});
        prefix_ = start_;
        for (int position = 0; position <= sizeOf(order); ++position) {
            if (run().interruptedAfter((std::ssize(order) - position + 1) * run().instance().machineCount()))
                break;
            trial_ = prefix_;
            dispatcher_.append(trial_, job);
            for (int later = position; later < sizeOf(order); ++later)
                dispatcher_.append(trial_, order[later]);
            dispatcher_.finish(trial_);
            points_[position] = pointOf(trial_.floor);
            if (position < sizeOf(order)) dispatcher_.append(prefix_, order[position]);
        }
        return points_;
    }

private:
    Point pointOf(const Floor& floor) const {
        const Point point = floor.objectives.on(run().goal());
        const double penalty = 1e6 * floor.violation;
        return {point.first + penalty, point.second + penalty};
    }

    Dispatcher dispatcher_;
    Dispatcher::State start_;
    Dispatcher::State prefix_;
    Dispatcher::State trial_;
    std::vector<Point> points_;
};

}  // namespace

OrderEvaluator::Swap OrderEvaluator::bestSwap(const Order& order, double limit) {
    Swap best{0, 0, limit};
    Order trial = order;
    for (int first = 0; first < sizeOf(order); ++first) {
        for (int second = first + 1; second < sizeOf(order); ++second) {
            if (run_.interruptedAfter(run_.instance().operationCount())) return best;
            std::swap(trial[first], trial[second]);
            if (const double swapped = value(trial).first; swapped < best.value)
                best = {first, second, swapped};
            std::swap(trial[first], trial[second]);
        }
    }
    return best;
}

OrderEvaluator::Insertion OrderEvaluator::bestInsertion(const Order& order, int job) {
    const std::span<const Point> points = insertions(order, job);
    Insertion best{sizeOf(order)};
    for (int position = 0; position < sizeOf(points); ++position) {
        if (points[position].first < best.value) best = {position, points[position].first};
    }
    return best;
}

std::unique_ptr<OrderEvaluator> makeEvaluator(Run& run) {
    if (NoWaitEvaluator::handles(run.goal())) {
        if (auto table = NoWaitTable::of(run.instance(), run))
            return std::make_unique<NoWaitEvaluator>(run, std::move(table));
    }
    if (run.goal() == Goal{Objective::Makespan}) {
        if (auto shop = FlowShop::of(run.instance(), run))
            return std::make_unique<FlowShopEvaluator>(run, std::move(shop));
    }
    return makePlainEvaluator(run);
}

std::unique_ptr<OrderEvaluator> makePlainEvaluator(Run& run) {
    return std::make_unique<PlainEvaluator>(run);
}

}  // namespace cadencia
