#pragma once

#include "engine/methods/order/flow_shop.h"

namespace cadencia {

/// Builds a flow shop's order from both ends, for shops with no setups. Release dates count only at the
/// front. Beam search and branch and bound both price a partial order by the same bound: on some machine, the
/// front, all the work that is left, and the back follow one another. Times are floats, which vectorise
/// everywhere and are exact here.
class TwoEnded {
public:
    enum Side { Front, Back };

    /// For each side, a time and an idle time for each machine; then each machine's work that is left.
    using Node = std::vector<float>;

    static constexpr Rules understands{Rule::SeveralStages, Rule::ReleaseDates, Rule::SameOrder};

    static bool suits(const FlowShop& shop) {
        return understands.covers(shop.rules()) && shop.longestMakespan() < (1 << 24);
    }

    explicit TwoEnded(const FlowShop& shop);

    Node root() const;
    void place(Node& node, Side side, int job) const;

    /// Prices each of `jobs` at both ends, and returns the end with fewer children below `limit`.
    Side expand(const Node& node, std::span<const int> jobs, float limit);
    /// Of the last expansion, by index into its jobs.
    const float* bounds(Side side) const { return bounds_[side]; }
    /// The children's idle time as a share of each machine's time, summed. Only after `expand`.
    const float* idleShares(const Node& node, Side side, int count);

    /// Whether placing `second` and then `first` is no worse than the other way round, whatever the rest.
    bool swapIsNoWorse(const Node& node, Side side, int first, int second) const;

private:
    void priceChildren(const Node& node, Side side, int count);
    int machineAt(Side side, int step) const { return side == Front ? step : machines_ - 1 - step; }
    int timeIndex(int side, int machine) const { return 2 * side * machines_ + machine; }
    int idleIndex(int side, int machine) const { return (2 * side + 1) * machines_ + machine; }
    int leftIndex(int machine) const { return 4 * machines_ + machine; }

    const FlowShop& shop_;
    int machines_;
    /// [job][machine]
    Grid<float> jobTimes_;
    /// [machine][index], for the jobs of the last expansion.
    Grid<float> times_;
    Grid<float> bounds_;
    /// [side][machine]: the least that any job spends before reaching the machine from that side.
    Grid<float> leastLead_;
    /// [side][index]: when the job is there.
    Grid<float> arrivals_;
    std::vector<float> ends_;
    std::vector<float> shares_;
};

}  // namespace cadencia
