#include "engine/methods/automatic/ranked_dispatch.h"

#include <queue>

#include "engine/timing/frontier.h"

namespace cadencia {
namespace {

class RankedDispatch {
public:
    RankedDispatch(const Dispatcher& dispatcher, const Order& order)
        : instance_(dispatcher.instance()),
          frontier_(dispatcher, true),
          ranks_(order.size()),
          queues_(instance_.machineCount()),
          isCalled_(instance_.machineCount()) {
        for (int rank = 0; rank < sizeOf(order); ++rank) ranks_[order[rank]] = rank;
        for (const int job : order) expect(job);
    }

    OperationList build() {
        while (!events_.empty()) {
            const auto [instant, kind, subject] = events_.top();
            events_.pop();
            if (kind == Kind::Arrival) {
                enqueue(subject, instant);
            } else {
                serve(subject, instant);
            }
        }
        return frontier_.finish();
    }

private:
    /// At one instant, jobs arrive before machines choose.
    enum class Kind { Arrival, Choice };
    template <class Item>
    using LeastFirst = std::priority_queue<Item, std::vector<Item>, std::greater<>>;

    void expect(int job) {
        if (frontier_.arrival(job) != never) events_.emplace(frontier_.arrival(job), Kind::Arrival, job);
    }

    Ticks freeFrom(int machine, Ticks instant) const {
        return instance_.availability(machine).nextOpen(
            std::max({instant, instance_.shop().now, frontier_.floor().machines[machine].free}));
    }

    void call(int machine, Ticks instant) {
        if (isCalled_[machine] || queues_[machine].empty()) return;
        isCalled_[machine] = true;
        events_.emplace(freeFrom(machine, instant), Kind::Choice, machine);
    }

    void enqueue(int job, Ticks instant) {
        const int operation = frontier_.nextOperation(job);
        for (const int machine : instance_.eligibleMachines(operation)) {
            queues_[machine].emplace(ranks_[job], operation);
            call(machine, instant);
        }
    }

    /// The first of the others that wait there.
    std::vector<int> matesFor(int job, int machine) {
        constexpr int mostMates = 100;
        std::vector<int> mates;
        auto& queue = queues_[machine];
        for (const bool mayShare = frontier_.mayShareLoads(job);
             mayShare && !queue.empty() && sizeOf(mates) < mostMates; queue.pop()) {
            const int operation = queue.top().second;
            if (frontier_.nextOperation(instance_.jobOf(operation)) == operation)
                mates.push_back(instance_.jobOf(operation));
        }
        for (const int mate : mates) queue.emplace(ranks_[mate], frontier_.nextOperation(mate));
        return mates;
    }

    void serve(int machine, Ticks instant) {
        isCalled_[machine] = false;
        while (!queues_[machine].empty() && frontier_.floor().machines[machine].free <= instant) {
            const int operation = queues_[machine].top().second;
            queues_[machine].pop();
            // Another machine may have taken it.
            const int job = instance_.jobOf(operation);
            if (frontier_.nextOperation(job) != operation) continue;
            for (const int arrived : frontier_.advance(job, matesFor(job, machine))) expect(arrived);
            break;
        }
        call(machine, instant);
    }

    const Instance& instance_;
    Frontier frontier_;
    std::vector<int> ranks_;
    LeastFirst<std::tuple<Ticks, Kind, int>> events_;
    /// By machine: the rank and number of each operation that came to it, and whether it has a choice ahead.
    std::vector<LeastFirst<std::pair<int, int>>> queues_;
    std::vector<bool> isCalled_;
};

}  // namespace

OperationList dispatchByRank(const Dispatcher& dispatcher, const Order& order) {
    return RankedDispatch(dispatcher, order).build();
}

}  // namespace cadencia
