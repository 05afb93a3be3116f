#include "engine/methods/automatic/first_come_search.h"

#include "engine/methods/automatic/order_moves.h"
#include "engine/search/node_budget.h"
#include "engine/support/portable_math.h"

namespace cadencia {
namespace {

/// Turns an order into a plan: stage after stage, each job goes to the machine that ends it first. A second
/// pass, from the other end, takes each stage's jobs by their ends in the first, which closes gaps.
class FirstCome {
public:
    struct Value {
        Ticks makespan = 0;
        /// With a slope for the plateaus on which only the other machines' ends change.
        double cost = 0;
    };

    FirstCome(const Instance& shop, bool mirrored)
        : shop_(shop),
          mirrored_(mirrored),
          queue_(shop.jobCount()),
          ready_(shop.jobCount()),
          ended_(shop.stageCount()) {}

    Value price(const Order& order) {
        return plan(order, [](int /*job*/, int /*machine*/) {});
    }

    Sequences sequences(const Order& order) {
        Sequences all(shop_.machineCount());
        plan(order, [&](int job, int machine) { all[machine].push_back(job); });
        if (!mirrored_) std::ranges::for_each(all, std::ranges::reverse);
        return all;
    }

private:
    struct Waiting {
        Ticks ready = 0;
        int job = noJob;
    };

    int stageAt(int step) const { return mirrored_ ? shop_.stageCount() - 1 - step : step; }

    /// Returns the machine, and moves `ready` to the job's end there.
    int place(int job, int stage, Ticks& ready) {
        Ticks end = never;
        int chosen = noMachine;
        for (const int machine : shop_.eligibleMachines(shop_.firstOperation(job) + stage)) {
            const Ticks endHere = std::max(ready, free_[machine]) + shop_.time(job, machine);
            chosen = endHere < end ? machine : chosen;
            end = std::min(end, endHere);
        }
        ready = free_[chosen] = end;
        return chosen;
    }

    void passFirst(const Order& order) {
        std::ranges::transform(order, queue_.begin(),
                               [&](int job) { return Waiting{mirrored_ ? 0 : shop_.release(job), job}; });
        free_.assign(shop_.machineCount(), 0);
        for (int step = 0; step < shop_.stageCount(); ++step) {
            for (auto& [ready, job] : queue_) place(job, stageAt(step), ready);
            sortQueue();
            ended_[step] = queue_;
        }
    }

    /// `onPlacing` hears of each job and its machine in the second pass.
    template <class Listener>
    Value plan(const Order& order, Listener onPlacing) {
        passFirst(order);
        const auto firstEnds = std::accumulate(free_.begin(), free_.end(), Ticks{0});
        for (const int job : order) ready_[job] = mirrored_ ? shop_.release(job) : 0;
        free_.assign(shop_.machineCount(), 0);
        for (int step = shop_.stageCount() - 1; step >= 0; --step) {
            for (auto entry = ended_[step].rbegin(); entry != ended_[step].rend(); ++entry)
                onPlacing(entry->job, place(entry->job, stageAt(step), ready_[entry->job]));
        }
        Ticks makespan = 0;
        for (const int job : order)
            makespan = std::max(makespan, ready_[job] + (mirrored_ ? 0 : shop_.release(job)));
        constexpr double slope = 0.15;
        const auto ends = static_cast<double>(std::accumulate(free_.begin(), free_.end(), firstEnds));
        return {makespan, static_cast<double>(makespan) + slope * ends / sizeOf(free_)};
    }

    /// By insertion, since a job overtakes only a few others.
    void sortQueue() {
        for (int next = 1; next < sizeOf(queue_); ++next) {
            const Waiting moved = queue_[next];
            int gap = next;
            for (; gap > 0 && queue_[gap - 1].ready > moved.ready; --gap) queue_[gap] = queue_[gap - 1];
            queue_[gap] = moved;
        }
    }

    const Instance& shop_;
    bool mirrored_;
    std::vector<Waiting> queue_;
    std::vector<Ticks> ready_;
    /// By step of the first pass, its jobs by rising end.
    std::vector<std::vector<Waiting>> ended_;
    std::vector<Ticks> free_;
};

struct Chain {
    FirstCome planner;
    Order order;
    FirstCome::Value value = planner.price(order);
    Order best = order;
    Ticks least = value.makespan;
};

/// The first and last few jobs decide how long the bottleneck waits, so they are moved most.
void change(Order& order, Random& random) {
    const int size = sizeOf(order);
    int from = random.below(size);
    if (random.chance(0.5)) {
        const int depth = random.below(std::min(size, 10));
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
    return !shop.hasRoutes() && !shop.hasChangeovers() && !shop.hasOneMachineAStage() &&
           shop.jobCount() > 1 && shop.operationCount() == shop.jobCount() * shop.stageCount();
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
            const FirstCome::Value value = chain.planner.price(trial);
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
            run.offer(leader.planner.sequences(leader.best));
        }
    }
}

}  // namespace cadencia
