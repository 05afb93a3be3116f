// With p′ = p + s and r′ = max(0, r − s) the setups vanish, and each machine does best to run its jobs by
// rising r′. So only the assignment is searched: for a target just below the best makespan, annealing looks
// for one that meets it, and a depth-first search tries to show that none does.

#include "engine/methods/automatic/identical_machines.h"

#include <unordered_set>

#include <boost/container_hash/hash.hpp>

#include "engine/search/narration.h"
#include "engine/search/node_budget.h"
#include "engine/support/portable_math.h"

namespace cadencia {
namespace {

/// In steps of the shop's time.
struct Task {
    int job;
    Ticks release;
    Ticks length;
};

enum class Verdict { Found, Impossible, Unknown };

/// Gives the tasks, in order, to the machines.
class Packing {
public:
    Packing(const std::vector<Task>& tasks, int machines, NodeBudget& budget)
        : tasks_(tasks), budget_(budget), ends_(machines), machineOf(tasks.size()) {}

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
                const Task& task = tasks_[indexAt(depth, backwards)];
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

        const Task& task = tasks_[indexAt(depth, backwards_)];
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
            machineOf[indexAt(depth, backwards_)] = machines[i];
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

    const std::vector<Task>& tasks_;
    NodeBudget& budget_;
    std::vector<Ticks> ends_;
    std::array<Direction, 2> directions_;
    Ticks target_ = -1;
    bool backwards_ = false;
    std::int64_t nodes_ = 0;

public:
    std::vector<int> machineOf;
};

class Search {
public:
    Search(Run& run, const Instance& shop, const Plan& start)
        : run_(run), instance_(shop), budget_(run), lists_(instance_.machineCount()) {
        const Ticks step = instance_.timeStep();
        for (int job = 0; job < instance_.jobCount(); ++job) {
            const Ticks setup = instance_.ownSetup(job, 0);
            const Ticks release =
                std::max(instance_.shop().now,
                         instance_.release(job) - (instance_.shop().anticipatorySetups ? setup : 0));
            tasks_.push_back({job, release / step, (setup + instance_.time(job, 0)) / step});
        }
        std::ranges::sort(tasks_, {},
                          [](const Task& task) { return std::tuple(task.release, -task.length, task.job); });
        std::vector<int> machineOfJob(tasks_.size());
        for (int machine = 0; machine < sizeOf(lists_); ++machine) {
            for (const Operation& operation : start.byMachine[machine]) machineOfJob[operation.job] = machine;
        }
        for (int index = 0; index < sizeOf(tasks_); ++index)
            lists_[machineOfJob[tasks_[index].job]].push_back(index);
        handIn();
    }

    bool run() {
        Packing packing(tasks_, sizeOf(lists_), budget_);
        for (std::int64_t effort = 2000; !budget_.isSpent() && !run_.interrupted();) {
            if (anneal(4 * effort)) continue;
            constexpr Ticks mostTableCells = 4'000'000;
            Verdict verdict = target_ < 0 ? Verdict::Impossible : Verdict::Unknown;
            for (const bool backwards : {false, true}) {
                if (verdict == Verdict::Unknown && (target_ + 1) * sizeOf(tasks_) < mostTableCells &&
                    sizeOf(tasks_) < 1000)
                    verdict = packing.search(target_, backwards, effort);
            }
            if (verdict == Verdict::Impossible) return true;
            if (verdict == Verdict::Unknown) {
                effort += effort / 2;
                continue;
            }
            lists_.assign(lists_.size(), {});
            for (int index = 0; index < sizeOf(tasks_); ++index)
                lists_[packing.machineOf[index]].push_back(index);
            handIn();
        }
        return false;
    }

private:
    Ticks endOf(const std::vector<int>& list) const {
        Ticks end = 0;
        for (const int index : list) end = std::max(end, tasks_[index].release) + tasks_[index].length;
        return end;
    }

    Ticks excessOf(const std::vector<int>& list) const { return std::max<Ticks>(0, endOf(list) - target_); }

    void handIn() {
        Sequences sequences = lists_;
        target_ = -1;
        for (Order& jobs : sequences) {
            target_ = std::max(target_, endOf(jobs) - 1);
            for (int& entry : jobs) entry = tasks_[entry].job;
        }
        run_.offer(sequences);
        run_.step([&] {
            return StepReport{Text::tr("Shared the jobs out so that all machines end by %1.")
                                  .with(toUnits((target_ + 1) * instance_.timeStep())),
                              sequences};
        });
    }

    /// Trades up to two tasks each way between two machines, to bring all ends within the target.
    bool anneal(std::int64_t moves) {
        Random& random = run_.random();
        const int machines = sizeOf(lists_);
        Ticks excess = 0;
        for (const auto& list : lists_) excess += excessOf(list);
        const double meanLength = instance_.meanOperationTime() / static_cast<double>(instance_.timeStep());
        std::array<std::vector<int>, 2> trial;
        for (std::int64_t move = 0;
             move < moves && machines > 1 && excess > 0 && budget_.allows(20 + 4 * sizeOf(tasks_) / machines);
             ++move) {
            const int first = random.below(machines);
            const std::array pair{first, random.belowExcept(machines, first)};
            trial[0] = lists_[pair[0]];
            trial[1] = lists_[pair[1]];
            for (int turn = random.between(1, 4); turn > 0; --turn) {
                std::vector<int>& source = trial.at(turn % 2);
                std::vector<int>& target = trial.at(1 - turn % 2);
                if (source.empty()) continue;
                const int index = takeAt(source, random.below(sizeOf(source)));
                target.insert(std::ranges::upper_bound(target, index), index);
            }
            const Ticks change = excessOf(trial[0]) + excessOf(trial[1]) - excessOf(lists_[pair[0]]) -
                                 excessOf(lists_[pair[1]]);
            const double temperature =
                meanLength * (0.004 + 0.03 * (1 - static_cast<double>(move) / static_cast<double>(moves))) +
                0.05;
            if (change > 0 && (static_cast<double>(change) > 12 * temperature ||
                               !random.chance(portable::exp(static_cast<double>(-change) / temperature))))
                continue;
            std::swap(lists_[pair[0]], trial[0]);
            std::swap(lists_[pair[1]], trial[1]);
            excess += change;
        }
        const bool met = excess == 0 && target_ >= 0;
        if (met) handIn();
        return met;
    }

    Run& run_;
    const Instance& instance_;
    NodeBudget budget_;
    std::vector<Task> tasks_;
    /// Each machine's tasks, rising.
    std::vector<std::vector<int>> lists_;
    Ticks target_ = 0;
};

}  // namespace

bool hasIdenticalMachines(const Instance& instance) {
    if (instance.stageCount() > 1 || !instance.isPlain() || instance.hasChangeovers()) return false;
    for (int job = 0; job < instance.jobCount(); ++job) {
        for (int machine = 1; machine < instance.machineCount(); ++machine) {
            if (instance.time(job, machine) != instance.time(job, 0) ||
                instance.ownSetup(job, machine) != instance.ownSetup(job, 0))
                return false;
        }
    }
    return true;
}

bool searchIdenticalMachines(Run& run, const Instance& shop, const Plan& start) {
    return Search(run, shop, start).run();
}

}  // namespace cadencia
