#include "engine/bounds/capacity_bound.h"

#include "engine/timing/placement.h"

namespace cadencia {
namespace {

/// Put a price on each machine's time. All the work costs at least what it would if each job took its
/// cheapest machine, and the open time must be worth as much. That holds for any prices.
class Capacity {
public:
    Capacity(const Instance& instance, const MachineGroup& group)
        : instance_(instance),
          group_(group),
          head_(std::ranges::min(group.operations, {}, &RelaxedOperation::head).head) {
        std::vector<int> places(instance.machineCount());
        for (int index = 0; index < sizeOf(group.machines); ++index) places[group.machines[index]] = index;
        for (const RelaxedOperation& relaxed : group.operations) {
            for (const int machine : instance.eligibleMachines(relaxed.operation)) {
                const Ticks length = instance.duration(relaxed.operation, machine) +
                                     instance.leastSetupBefore(relaxed.operation, machine);
                choices_.add({places[machine], static_cast<double>(shareOfLoad(instance, relaxed.operation,
                                                                               machine, length))});
            }
            choices_.endRow();
        }
    }

    double openTime(int index, Ticks until) const {
        const Availability& hours = instance_.availability(group_.machines[index]);
        return static_cast<double>(hours.openBefore(until) - hours.openBefore(head_));
    }

    /// Also gives each machine's load if every job takes its cheapest.
    Ticks endAt(const std::vector<double>& prices, std::vector<double>& loads) const {
        std::ranges::fill(loads, 0);
        for (int operation = 0; operation < sizeOf(group_.operations); ++operation) {
            const Choice cheapest = std::ranges::min(choices_[operation], {}, [&](const Choice& choice) {
                return prices[choice.index] * choice.length;
            });
            loads[cheapest.index] += cheapest.length;
        }
        // A hair less, so that rounding never makes it too high.
        const double cost =
            std::inner_product(prices.begin(), prices.end(), loads.begin(), 0.0) * (1 - 1e-12);
        Ticks low = head_;
        for (Ticks high = never; low < high;) {
            const Ticks middle = low + (high - low) / 2;
            if (suffices(prices, cost, middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

private:
    /// A machine, by its place in the group, and the operation's least length there.
    struct Choice {
        int index;
        double length;
    };

    bool suffices(const std::vector<double>& prices, double cost, Ticks until) const {
        double sinceHead = 0;
        double sinceZero = 0;
        for (int index = 0; index < sizeOf(prices); ++index) {
            sinceHead += prices[index] * openTime(index, until);
            sinceZero +=
                prices[index] *
                static_cast<double>(instance_.availability(group_.machines[index]).openBefore(until));
        }
        // The extra setup may be done before any job arrives.
        return sinceHead >= cost &&
               sinceZero >= cost + std::ranges::min(prices) * static_cast<double>(group_.extraSetup);
    }

    const Instance& instance_;
    const MachineGroup& group_;
    Rows<Choice> choices_;
    Ticks head_;
};

}  // namespace

Ticks earliestEndOfGroup(const Instance& instance, const MachineGroup& group) {
    const Capacity capacity(instance, group);
    std::vector<double> prices(group.machines.size(), 1);
    std::vector<double> loads(prices.size());
    Ticks best = 0;
    const int rounds =
        prices.size() == 1 ? 1 : std::clamp(200'000 / sizeOf(group.operations) / sizeOf(prices), 1, 30);
    for (int round = 0; round < rounds; ++round) {
        best = std::max(best, capacity.endAt(prices, loads));
        // An overloaded machine gets dearer, by ever smaller steps.
        const double step = 0.4 / (round + 2);
        for (int index = 0; index < sizeOf(prices); ++index)
            prices[index] *= loads[index] > capacity.openTime(index, best) ? 1 + step : 1 - step;
    }
    return best;
}

Ticks earliestEndAfter(const Instance& instance, const MachineGroup& group, Ticks end) {
    Ticks least = never;
    for (const RelaxedOperation& here : group.operations) {
        Ticks arrival = end + instance.arcFrom(here.operation).wait;
        for (int operation = here.operation + 1;
             operation <= instance.lastOperation(here.job) && arrival < least; ++operation) {
            Ticks first = never;
            for (const int machine : instance.eligibleMachines(operation)) {
                const Ticks work =
                    workOnLastPieces(instance, operation, instance.duration(operation, machine));
                first = std::min(first, instance.availability(machine).finish(arrival, work));
            }
            arrival = first + instance.arcFrom(operation).wait;
        }
        least = std::min(least, arrival);
    }
    return least;
}

}  // namespace cadencia
