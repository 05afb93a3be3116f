#pragma once

#include <unordered_set>

#include <boost/container_hash/hash.hpp>

#include "engine/search/node_budget.h"

namespace cadencia {

/// In steps of the shop's time.
struct PackedJob {
    int job;
    Ticks release;
    Ticks length;
};

/// Decides whether identical machines can do the tasks, each in the order given, by a target time.
class Packing {
public:
    enum class Verdict { Found, Impossible, Unknown };

    Packing(const std::vector<PackedJob>& tasks, int machines, NodeBudget& budget)
        : tasks_(tasks), budget_(budget), ends_(machines), machineOf_(tasks.size()) {}

    /// `backwards` takes the tasks from last to first, and `ends_` then hold loads. Release dates rule out
    /// branches early in one direction, and long tasks in the other.
    Verdict search(Ticks target, bool backwards, std::int64_t nodes) {
        if (target != target_) prepare(target);
        backwards_ = backwards;
        nodes_ = nodes;
        std::ranges::fill(ends_, 0);
        if (assign(0)) return Verdict::Found;
        return nodes_ < 0 || budget_.isSpent() ? Verdict::Unknown : Verdict::Impossible;
    }

    /// After a search that found a packing.
    int machineOf(int task) const { return machineOf_[task]; }

private:
    int indexAt(int depth, bool backwards) const { return backwards ? sizeOf(tasks_) - 1 - depth : depth; }

    /// For each depth and room, the most work that the tasks from there on can put into that room.
    void prepare(Ticks target) {
        target_ = target;
        const int count = sizeOf(tasks_);
        for (const bool backwards : {false, true}) {
            Direction& direction = directions_.at(backwards ? 1 : 0);
            direction = {Grid<int>(count + 1, static_cast<int>(target) + 1), std::vector<Ticks>(count + 1)};
            for (int depth = count - 1; depth >= 0; --depth) {
                const PackedJob& task = tasks_[indexAt(depth, backwards)];
                direction.workLeft[depth] = direction.workLeft[depth + 1] + task.length;
                const int* without = direction.fill[depth + 1];
                for (int room = 0; room <= target; ++room) {
                    const Ticks rest =
                        (backwards ? room : std::min<Ticks>(room, target - task.release)) - task.length;
                    const bool fits = rest >= (backwards ? task.release : 0);
                    direction.fill[depth][room] =
                        std::max(without[room], fits ? static_cast<int>(task.length) + without[rest] : 0);
                }
            }
        }
    }

    bool assign(int depth) {
        if (depth == sizeOf(tasks_)) return true;
        Direction& direction = directions_.at(backwards_ ? 1 : 0);
        Ticks capacity = 0;
        for (const Ticks end : ends_) capacity += direction.fill[depth][target_ - end];
        if (capacity < direction.workLeft[depth] || --nodes_ < 0 || !budget_.allows(8 * std::ssize(ends_)))
            return false;

        const PackedJob& task = tasks_[indexAt(depth, backwards_)];
        const auto beginOn = [&](int machine) {
            return backwards_ ? ends_[machine] : std::max(ends_[machine], task.release);
        };
        const std::vector<int> machines = indicesBy(sizeOf(ends_), beginOn);
        std::vector<int> state{depth};
        for (const int machine : machines) state.push_back(static_cast<int>(beginOn(machine)));
        if (direction.failed.contains(state)) return false;
        for (int i = 0; i < sizeOf(machines); ++i) {
            const Ticks end = state[i + 1] + task.length;
            if (end + (backwards_ ? task.release : 0) > target_) break;
            if (i > 0 && state[i + 1] == state[i]) continue;
            const Ticks was = std::exchange(ends_[machines[i]], end);
            machineOf_[indexAt(depth, backwards_)] = machines[i];
            if (assign(depth + 1)) return true;
            ends_[machines[i]] = was;
        }
        constexpr std::size_t mostRemembered = 300'000;
        if (nodes_ >= 0 && !budget_.isSpent() && direction.failed.size() < mostRemembered)
            direction.failed.insert(std::move(state));
        return false;
    }

    struct Direction {
        Grid<int> fill;
        std::vector<Ticks> workLeft;
        std::unordered_set<std::vector<int>, boost::hash<std::vector<int>>> failed{};
    };

    const std::vector<PackedJob>& tasks_;
    NodeBudget& budget_;
    std::vector<Ticks> ends_;
    std::array<Direction, 2> directions_;
    Ticks target_ = -1;
    bool backwards_ = false;
    std::int64_t nodes_ = 0;
    std::vector<int> machineOf_;
};

}  // namespace cadencia
