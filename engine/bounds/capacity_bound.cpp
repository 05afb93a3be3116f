#include "engine/bounds/capacity_bound.h"

namespace cadencia {
namespace {

/// Put a price on each machine's time. All the work costs at least what it would if each job took its
/// cheapest machine, and the open time must be worth as much. That holds for any prices.
class Capacity {
public:
    Capacity(const Instance& instance, int stage, const std::vector<RelaxedOperation>& operations,
             Ticks extraSetup)
        : instance_(instance),
          operations_(operations),
          first_(instance.shop().firstMachine(stage)),
          head_(std::ranges::min(operations, {}, &RelaxedOperation::head).head),
          extraSetup_(extraSetup) {}

    double openTime(int index, Ticks until) const {
        const Availability& hours = instance_.availability(first_ + index);
        return static_cast<double>(hours.openBefore(until) - hours.openBefore(head_));
    }

    /// Also gives each machine's load if every job takes its cheapest.
    Ticks endAt(const std::vector<double>& prices, std::vector<double>& loads) const {
        std::ranges::fill(loads, 0);
        for (const RelaxedOperation& operation : operations_) {
            const auto length = [&](int machine) {
                return static_cast<double>(instance_.duration(operation.operation, machine) +
                                           instance_.leastSetupBefore(operation.operation, machine));
            };
            const int cheapest =
                std::ranges::min(instance_.eligibleMachines(operation.operation), {},
                                 [&](int machine) { return prices[machine - first_] * length(machine); });
            loads[cheapest - first_] += length(cheapest);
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
    bool suffices(const std::vector<double>& prices, double cost, Ticks until) const {
        double sinceHead = 0;
        double sinceZero = 0;
        for (int index = 0; index < sizeOf(prices); ++index) {
            sinceHead += prices[index] * openTime(index, until);
            sinceZero +=
                prices[index] * static_cast<double>(instance_.availability(first_ + index).openBefore(until));
        }
        // The extra setup may be done before any job arrives.
        return sinceHead >= cost &&
               sinceZero >= cost + std::ranges::min(prices) * static_cast<double>(extraSetup_);
    }

    const Instance& instance_;
    const std::vector<RelaxedOperation>& operations_;
    int first_;
    Ticks head_;
    Ticks extraSetup_;
};

}  // namespace

Ticks earliestEndOfStage(const Instance& instance, int stage, const std::vector<RelaxedOperation>& operations,
                         Ticks extraSetup) {
    const Capacity capacity(instance, stage, operations, extraSetup);
    std::vector<double> prices(instance.shop().machinesIn(stage), 1);
    std::vector<double> loads(prices.size());
    Ticks best = 0;
    const int rounds =
        prices.size() == 1 ? 1 : std::clamp(200'000 / sizeOf(operations) / sizeOf(prices), 1, 30);
    for (int round = 0; round < rounds; ++round) {
        best = std::max(best, capacity.endAt(prices, loads));
        // An overloaded machine gets dearer, by ever smaller steps.
        const double step = 0.4 / (round + 2);
        for (int index = 0; index < sizeOf(prices); ++index)
            prices[index] *= loads[index] > capacity.openTime(index, best) ? 1 + step : 1 - step;
    }
    return best;
}

Ticks earliestEndAfter(const Instance& instance, int stage, Ticks end) {
    Ticks least = never;
    for (int job = 0; job < instance.jobCount(); ++job) {
        const int here = instance.operationIn(job, stage);
        if (here == noOperation) continue;
        Ticks arrival = end;
        for (int operation = here + 1; operation <= instance.lastOperation(job) && arrival < least;
             ++operation) {
            Ticks first = never;
            for (const int machine : instance.eligibleMachines(operation))
                first = std::min(first, instance.availability(machine).finish(
                                            arrival, instance.duration(operation, machine)));
            arrival = first;
        }
        least = std::min(least, arrival);
    }
    return least;
}

}  // namespace cadencia
