#include "engine/methods/automatic/first_come_search.h"

#include "engine/methods/automatic/first_come_planner.h"
#include "engine/methods/automatic/order_moves.h"
#include "engine/search/node_budget.h"
#include "engine/support/portable_math.h"

namespace cadencia {
namespace {

struct Chain {
    FirstComePlanner planner;
    Order order;
    FirstComePlanner::Value value = planner.price(order);
    Order best = order;
    Ticks least = value.makespan;
};

/// The first and last few jobs decide how long the bottleneck waits, so they are moved most.
void change(Order& order, Random& random) {
    const int size = sizeOf(order);
    int from = random.below(size);
    if (random.chance(0.65)) {
        const int depth = random.below(std::min(size, 12));
        from = random.chance(0.5) ? depth : size - 1 - depth;
    }
    const int to = random.chance(0.5) ? positionNear(random, from, size) : random.belowExcept(size, from);
    if (random.chance(0.5)) {
        std::swap(order[from], order[to]);
    } else if (random.chance(0.5)) {
        moveItems(order, from, to, 1);
    } else {
        moveItems(order, to, from, 1);
    }
}

}  // namespace

bool suitsFirstComeSearch(const Instance& shop) {
    return shop.fits(FirstComePlanner::understands) && !shop.hasOneMachineAStage() && shop.jobCount() > 1;
}

void searchFirstCome(Run& run, const Instance& shop, const Order& start) {
    std::array chains{Chain{{shop, false}, start}, Chain{{shop, true}, {start.rbegin(), start.rend()}}};
    const auto better = [&]() -> Chain& { return *std::ranges::min_element(chains, {}, &Chain::least); };
    constexpr int batch = 50;
    constexpr double trialShare = 0.4;
    NodeBudget budget(run);
    Ticks handedIn = never;
    Order trial;
    for (int round = 0; budget.allows(std::int64_t{batch} * shop.operationCount()); ++round) {
        // Both directions cool once, side by side; then the better one is warmed and cools again.
        const double progress = run.progress();
        const bool isTrial = progress < trialShare;
        Chain& chain = isTrial ? chains.at(round % 2) : better();
        const double cooled = isTrial ? progress / trialShare : (progress - trialShare) / (1 - trialShare);
        const double temperature = (1 + shop.meanOperationTime()) * portable::geometric(0.06, 0.01, cooled);
        for (int move = 0; move < batch && !run.interruptedAfter(shop.operationCount()); ++move) {
            trial = chain.order;
            change(trial, run.random());
            const FirstComePlanner::Value value = chain.planner.price(trial);
            if (value.makespan < chain.least) {
                chain.least = value.makespan;
                chain.best = trial;
            }
            if (value.cost > chain.value.cost - temperature * portable::log(1 - run.random().uniform()))
                continue;
            std::swap(chain.order, trial);
            chain.value = value;
        }
        if (Chain& leader = better(); leader.least < handedIn) {
            handedIn = leader.least;
            run.offer(leader.planner.listOf(leader.best));
        }
    }
}

}  // namespace cadencia
