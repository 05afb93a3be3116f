#include "engine/methods/automatic/vector_greedy.h"

#include "engine/methods/automatic/block_pricer.h"
#include "engine/methods/flow_shop/iterated_greedy.h"
#include "engine/methods/order/flow_shop_evaluator.h"
#include "engine/support/portable_math.h"

namespace cadencia {
namespace {

using Time = FlowShop::Time;

struct Solution {
    Order order;
    Time makespan = 0;
};

class VectorGreedy {
public:
    VectorGreedy(Run& run, const std::shared_ptr<const FlowShop>& shop)
        : run_(run),
          shop_(*shop),
          evaluator_(run, shop),
          pricer_(BlockPricer::of(*shop)),
          blocks_((shop_.jobCount() + blockLanes - 1) / blockLanes) {}

    double search(Order start, Cooling cooling) {
        const auto unit = static_cast<double>(shop_.unit());
        Solution current{std::move(start)};
        current.makespan = static_cast<Time>(evaluator_.value(current.order).first / unit);
        descend(current);
        run_.offerOrder(current.order);
        Time best = current.makespan;
        Solution trial;
        Order removed;
        while (shop_.jobCount() > 2 && run_.nextIteration()) {
            const double factor = portable::geometric(1.4, 0.3, cooling.at(run_.progress()));
            const double temperature = factor * std::max(1.0, run_.instance().meanOperationTime()) / 10;
            trial = current;
            takeOut(trial.order, removed);
            for (const int job : removed) putBack(trial, job);
            descend(trial);
            const bool accepted = judgeRebuilt(run_, trial.order, removed,
                                               (trial.makespan - current.makespan) * unit, temperature);
            if (trial.makespan < best) {
                best = trial.makespan;
                run_.offerOrder(trial.order);
            }
            if (accepted) std::swap(current, trial);
        }
        return static_cast<double>(jobsPriced_) / shop_.jobCount();
    }

private:
    /// Often as one block, since neighbours bound by cheap changeovers rarely part otherwise.
    void takeOut(Order& order, Order& removed) {
        Random& random = run_.random();
        const int count = std::min(6, sizeOf(order) - 1);
        const bool asBlock = random.chance(0.6);
        const int first = random.below(sizeOf(order) - count + 1);
        removed.clear();
        for (int i = 0; i < count; ++i)
            removed.push_back(takeAt(order, asBlock ? first : random.below(sizeOf(order))));
        if (asBlock) random.shuffle(removed);
    }

    void putBack(Solution& solution, int job) {
        pricer_->price(solution.order, job / blockLanes, moves_);
        const BlockPricer::Move move = moves_[job % blockLanes];
        insertAt(solution.order, move.gap, job);
        solution.makespan = move.makespan;
    }

    /// The first best of the block's moves; or, if that only equals `makespan`, any of those that do.
    const BlockPricer::Move* choose(int lanes, Time makespan) {
        const std::span moves(moves_.data(), lanes);
        const auto* best = &*std::ranges::min_element(moves, {}, &BlockPricer::Move::makespan);
        if (best->makespan != makespan) return best;
        int equals = 0;
        for (const BlockPricer::Move& move : moves) {
            if (move.makespan == makespan && run_.random().below(++equals) == 0) best = &move;
        }
        return best;
    }

    /// Takes each block's best move in turn, until no block gains. Long orders have wide plateaus, so there
    /// a few moves may gain nothing.
    void descend(Solution& solution) {
        int block = run_.random().below(blocks_);
        int levelMoves = std::min(15, 3 * (blocks_ - 2));
        for (int quiet = 0; quiet < blocks_ && !run_.interruptedAfter(run_.instance().operationCount());
             block = (block + 1) % blocks_) {
            pricer_->price(solution.order, block, moves_);
            const int lanes = std::min(blockLanes, shop_.jobCount() - block * blockLanes);
            jobsPriced_ += lanes;
            const auto* best = choose(lanes, solution.makespan);
            if (best->makespan < solution.makespan) {
                quiet = 0;
            } else if (best->makespan > solution.makespan || levelMoves-- <= 0) {
                ++quiet;
                continue;
            }
            const int from =
                indexOf(solution.order, block * blockLanes + static_cast<int>(best - moves_.data()));
            moveItems(solution.order, from, best->gap > from ? best->gap - 1 : best->gap);
            solution.makespan = best->makespan;
            assert(evaluator_.value(solution.order).first ==
                   static_cast<double>(solution.makespan * shop_.unit()));
        }
    }

    Run& run_;
    const FlowShop& shop_;
    FlowShopEvaluator evaluator_;
    std::unique_ptr<BlockPricer> pricer_;
    int blocks_;
    BlockPricer::Moves moves_;
    std::int64_t jobsPriced_ = 0;
};

}  // namespace

double vectorGreedy(Run& run, const std::shared_ptr<const FlowShop>& shop, Order start, Cooling cooling) {
    vectorGreedyRules.require(shop->rules());
    return VectorGreedy(run, shop).search(std::move(start), cooling);
}

}  // namespace cadencia
