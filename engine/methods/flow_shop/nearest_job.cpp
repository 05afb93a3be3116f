#include "engine/methods/flow_shop/nearest_job.h"

#include "engine/methods/registry.h"
#include "engine/search/narration.h"

namespace cadencia {
namespace {

Order closestPair(Run& run, Distance kind) {
    const Instance& instance = run.instance();
    Order pair{0};
    Ticks least = never;
    for (int from = 0; from < instance.jobCount() && !run.interruptedAfter(instance.operationCount());
         ++from) {
        for (int to = 0; to < instance.jobCount(); ++to) {
            const Ticks distance = from == to ? never : distanceBetween(instance, kind, from, to);
            if (distance < least) {
                least = distance;
                pair = {from, to};
            }
        }
    }
    run.step([&] {
        return StepReport{Text::tr("Started with the closest pair, %1, at distance %2.")
                              .with(jobsText(instance, pair), toUnits(sizeOf(pair) == 2 ? least : 0)),
                          run.listOf(pair), pair};
    });
    return pair;
}

void appendNearest(Run& run, Distance kind, Order& order, Order& unused) {
    const Instance& instance = run.instance();
    const int last = order.back();
    const auto distance = [&](int job) { return distanceBetween(instance, kind, last, job); };
    const auto nearest = std::ranges::min_element(unused, {}, distance);
    const int job = order.emplace_back(*nearest);
    unused.erase(nearest);
    run.step([&] {
        return StepReport{Text::tr("Appended %1, the nearest job to %2, at distance %3.")
                              .with(instance.jobName(job), instance.jobName(last), toUnits(distance(job))),
                          run.listOf(order),
                          {job}};
    });
}

void takeBestSwap(Run& run, OrderEvaluator& evaluator, Order& order) {
    const double before = evaluator.value(order).first;
    const auto [first, second, value] = evaluator.bestSwap(order, before);
    if (value >= before) return;
    std::swap(order[first], order[second]);
    run.step([&] {
        return StepReport{Text::tr("The best swap is of %1 and %2: %3.")
                              .with(run.instance().jobName(order[second]),
                                    run.instance().jobName(order[first]), changeText(value - before)),
                          run.listOf(order),
                          {order[first], order[second]}};
    });
}

void takeBestMove(Run& run, OrderEvaluator& evaluator, Order& order) {
    const double before = evaluator.value(order).first;
    OrderEvaluator::Insertion best{0, before};
    int bestFrom = -1;
    for (int from = 0; from < sizeOf(order) && !run.interruptedAfter(run.instance().operationCount());
         ++from) {
        const int job = takeAt(order, from);
        if (const auto insertion = evaluator.bestInsertion(order, job); insertion.value < best.value) {
            best = insertion;
            bestFrom = from;
        }
        insertAt(order, from, job);
    }
    if (bestFrom < 0) return;
    moveItems(order, bestFrom, best.position);
    run.step([&] {
        return StepReport{Text::tr("The best move takes %1 from position %2 to %3: %4.")
                              .with(run.instance().jobName(order[best.position]), bestFrom + 1,
                                    best.position + 1, changeText(best.value - before)),
                          run.listOf(order),
                          {order[best.position]}};
    });
}

void improve(Run& run, OrderEvaluator& evaluator, Order& order) {
    takeBestSwap(run, evaluator, order);
    takeBestMove(run, evaluator, order);
}

Method nearestJobMethod(std::string name, Text title, Distance distance, Speed speed) {
    return {
        .name = std::move(name),
        .title = std::move(title),
        .summary = speed == Speed::High ? Text::tr("Chains the nearest jobs, improves the order once by a "
                                                   "swap and a move, and takes its best rotation.")
                                        : Text::tr("Chains the nearest jobs, and improves the partial order "
                                                   "by a swap and a move after each one."),
        .group = Method::Group::FlowShop,
        .aim = Method::Aim::OneObjective,
        .run = [=](Run& run) { run.offerOrder(nearestJobOrder(run, *makeEvaluator(run), distance, speed)); },
        .understands = flowRules,
        .isConstructive = true,
    };
}

}  // namespace

Order nearestJobOrder(Run& run, OrderEvaluator& evaluator, Distance distance, Speed speed) {
    Order order = closestPair(run, distance);
    Order unused = indices(run.instance().jobCount());
    for (const int job : order) std::erase(unused, job);
    if (speed == Speed::Low && unused.empty()) improve(run, evaluator, order);
    while (!unused.empty() && !run.interruptedAfter(run.instance().operationCount())) {
        appendNearest(run, distance, order, unused);
        if (speed == Speed::Low) improve(run, evaluator, order);
    }
    order.insert(order.end(), unused.begin(), unused.end());
    if (speed == Speed::Low) return order;
    improve(run, evaluator, order);
    return bestRotation(run, evaluator, order);
}

std::vector<Method> nearestJobMethods() {
    return {nearestJobMethod("tot-hs", Text::tr("TOT-HS, fast"), Distance::Total, Speed::High),
            nearestJobMethod("set-hs", Text::tr("SET-HS, fast"), Distance::Setup, Speed::High),
            nearestJobMethod("tot-ls", Text::tr("TOT-LS, thorough"), Distance::Total, Speed::Low),
            nearestJobMethod("set-ls", Text::tr("SET-LS, thorough"), Distance::Setup, Speed::Low)};
}

}  // namespace cadencia
