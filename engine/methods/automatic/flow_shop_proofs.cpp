#include "engine/methods/automatic/flow_shop_proofs.h"

#include "engine/methods/automatic/two_ended.h"
#include "engine/methods/order/flow_shop_evaluator.h"
#include "engine/search/node_budget.h"
#include "engine/timing/timetable.h"

namespace cadencia {
namespace {

/// Depth first, at whichever end leaves fewer children (Gmys, Mezmaz, Melab and Tuyttens, 2020).
class BothEnds {
public:
    BothEnds(Run& run, const FlowShop& shop, FlowShopEvaluator& evaluator, double toBeat)
        : run_(run),
          shop_(shop),
          evaluator_(evaluator),
          budget_(run),
          ends_(shop),
          order_(indices(shop.jobCount())),
          nodes_(shop.jobCount() + 1, ends_.root()),
          children_(shop.jobCount()),
          settled_(shop.jobCount() + 1, shop.jobCount()),
          limit_(static_cast<float>(toBeat / static_cast<double>(shop.unit()))) {}

    bool run() {
        branch(0, shop_.jobCount(), {});
        return !budget_.isSpent();
    }

private:
    /// For each side, how many jobs were left when its latest job was chosen; 0 while it has none.
    using Choices = std::array<int, 2>;

    /// No order below this child is better than its twin with the side's latest two jobs swapped, and the
    /// twins are all ruled out.
    bool isDominated(TwoEnded::Side side, int choice, int latest, int job) const {
        return settled_[choice][job] != 0 && ends_.swapIsNoWorse(nodes_[choice], side, latest, job);
    }

    void branch(int front, int back, Choices choices) {
        const int count = back - front;
        if (!budget_.allows(20 + count * shop_.machineCount() / 3)) return;
        const TwoEnded::Side side =
            ends_.expand(nodes_[count], std::span(order_).subspan(front, count), limit_);
        auto& children = children_[count - 1];
        children.clear();
        for (int index = 0; index < count; ++index) {
            const int job = order_[front + index];
            const bool isOpen =
                ends_.bounds(side)[index] < limit_ &&
                (choices[side] == 0 ||
                 !isDominated(side, choices[side], order_[side == TwoEnded::Front ? front - 1 : back], job));
            settled_[count][job] = isOpen ? 0 : 1;
            if (isOpen) children.emplace_back(ends_.bounds(side)[index], front + index);
        }
        choices[side] = count;
        std::ranges::sort(children);
        for (const auto& [bound, position] : children) {
            if (bound >= limit_ || budget_.isSpent()) return;
            if (count == 1) {
                // The bound leaves out the release dates of the jobs at the back.
                const auto makespan =
                    static_cast<float>(evaluator_.value(order_).first / static_cast<double>(shop_.unit()));
                if (makespan < limit_) run_.offerOrder(order_);
                limit_ = std::min(limit_, makespan);
                return;
            }
            const int place = side == TwoEnded::Front ? front : back - 1;
            std::swap(order_[position], order_[place]);
            ends_.place(nodes_[count - 1] = nodes_[count], side, order_[place]);
            side == TwoEnded::Front ? branch(front + 1, back, choices) : branch(front, back - 1, choices);
            settled_[count][order_[place]] = 1;
            std::swap(order_[position], order_[place]);
        }
    }

    Run& run_;
    const FlowShop& shop_;
    FlowShopEvaluator& evaluator_;
    NodeBudget budget_;
    TwoEnded ends_;
    Order order_;
    /// By the number of jobs that are not placed.
    std::vector<TwoEnded::Node> nodes_;
    std::vector<std::vector<std::pair<float, int>>> children_;
    /// Whether the job, as the next at that node, is known to lead to nothing better.
    Grid<char> settled_;
    float limit_;
};

/// With setups: from the front only. Each machine must still do every job that is left, with its least setup,
/// and then some job must get through the later machines.
class FromTheFront {
public:
    FromTheFront(Run& run, const FlowShop& shop, Order start, double toBeat)
        : run_(run),
          shop_(shop),
          budget_(run),
          order_(std::move(start)),
          ends_(shop.jobCount() + 1, shop.machineCount(), shop.origin()),
          left_(shop.jobCount() + 1, shop.machineCount()),
          tails_(shop.jobCount(), shop.machineCount()),
          lengths_(tails_),
          leastTails_(left_),
          limit_(static_cast<Time>(toBeat / static_cast<double>(shop.unit()))) {
        for (int job = 0; job < shop.jobCount(); ++job) {
            Time tail = 0;
            for (int k = shop.machineCount() - 1; k >= 0; --k) {
                Time setup = shop.setups(noJob, job)[k];
                // After the first position a job follows another job.
                for (int previous = 0, seen = 0; previous < shop.jobCount(); ++previous) {
                    if (previous != job)
                        setup = seen++ == 0 ? shop.setups(previous, job)[k]
                                            : std::min(setup, shop.setups(previous, job)[k]);
                }
                left_[0][k] += lengths_[job][k] = setup + shop.times(job)[k];
                tails_[job][k] = std::exchange(tail, tail + shop.times(job)[k]);
            }
        }
    }

    bool run() {
        branch(0);
        return !budget_.isSpent();
    }

private:
    using Time = FlowShop::Time;

    void branch(int depth) {
        const int jobs = shop_.jobCount();
        const int machines = shop_.machineCount();
        Time* leastTails = leastTails_[depth];
        std::copy_n(tails_[order_[depth]], machines, leastTails);
        for (int position = depth + 1; position < jobs; ++position) {
            const Time* tails = tails_[order_[position]];
            for (int k = 0; k < machines; ++k) leastTails[k] = std::min(leastTails[k], tails[k]);
        }
        for (int position = depth; position < jobs && budget_.allows(4 + machines); ++position) {
            std::swap(order_[depth], order_[position]);
            const int job = order_[depth];
            Time* ends = ends_[depth + 1];
            Time* left = left_[depth + 1];
            shop_.advance(ends_[depth], depth == 0 ? noJob : order_[depth - 1], job, ends);
            Time bound = 0;
            for (int k = 0; k < machines; ++k) {
                left[k] = left_[depth][k] - lengths_[job][k];
                bound = std::max(bound, ends[k] + left[k] + leastTails[k]);
            }
            if (bound < limit_ && depth + 1 < jobs) {
                branch(depth + 1);
            } else if (bound < limit_) {
                limit_ = bound;
                run_.offerOrder(order_);
            }
            std::swap(order_[depth], order_[position]);
        }
    }

    Run& run_;
    const FlowShop& shop_;
    NodeBudget budget_;
    Order order_;
    /// By depth and machine.
    Grid<Time> ends_;
    Grid<Time> left_;
    /// By job and machine.
    Grid<Time> tails_;
    Grid<Time> lengths_;
    Grid<Time> leastTails_;
    Time limit_;
};

}  // namespace

bool searchAllOrders(Run& run, const std::shared_ptr<const FlowShop>& shop, const Order& start) {
    orderProofRules.require(shop->rules());
    FlowShopEvaluator evaluator(run, shop);
    const double toBeat = evaluator.value(start).first;
    run.offerOrder(start);
    return TwoEnded::suits(*shop) ? BothEnds(run, *shop, evaluator, toBeat).run()
                                  : FromTheFront(run, *shop, start, toBeat).run();
}

bool ordersSuffice(const Instance& instance) {
    // Conway, Maxwell and Miller (1967): the first two machines may share an order, and so may the last two.
    constexpr Rules theirRules{Rule::SeveralStages, Rule::Now};
    return hasOneOrder(instance) || (instance.fits(theirRules) && instance.stageCount() <= 3);
}

}  // namespace cadencia
