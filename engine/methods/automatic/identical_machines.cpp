// With p′ = p + s and r′ = max(0, r − s) the setups vanish, and each machine does best to run its jobs by
// rising r′. So only the assignment is searched: for a target just below the best makespan, annealing looks
// for one that meets it, and a depth-first search tries to show that none does.

#include "engine/methods/automatic/identical_machines.h"

#include "engine/methods/automatic/packing.h"
#include "engine/model/jobs_by_machine.h"
#include "engine/search/narration.h"
#include "engine/search/node_budget.h"
#include "engine/support/portable_math.h"

namespace cadencia {
namespace {

using Verdict = Packing::Verdict;

class Search {
public:
    Search(Run& run, const Instance& shop, const Plan& start)
        : run_(run), instance_(shop), budget_(run), lists_(instance_.machineCount()) {
        const Ticks step = instance_.timeStep();
        for (int job = 0; job < instance_.jobCount(); ++job) {
            const auto [time, setup] = JobsByMachine(instance_).mode(job, 0);
            const Ticks release =
                std::max(instance_.shop().now,
                         instance_.release(job) - (instance_.shop().anticipatorySetups ? setup : 0));
            tasks_.push_back({job, release / step, (setup + time) / step});
        }
        std::ranges::sort(tasks_, {}, [](const PackedJob& task) {
            return std::tuple(task.release, -task.length, task.job);
        });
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
                lists_[packing.machineOf(index)].push_back(index);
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
        JobLists lists = lists_;
        target_ = -1;
        for (Order& jobs : lists) {
            target_ = std::max(target_, endOf(jobs) - 1);
            for (int& entry : jobs) entry = tasks_[entry].job;
        }
        const OperationList list = JobsByMachine(instance_).listOf(lists);
        run_.offer(list);
        run_.step([&] {
            return StepReport{Text::tr("Shared the jobs out so that all machines end by %1.")
                                  .with(toUnits((target_ + 1) * instance_.timeStep())),
                              list};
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
    std::vector<PackedJob> tasks_;
    /// Each machine's tasks, rising.
    std::vector<std::vector<int>> lists_;
    Ticks target_ = 0;
};

}  // namespace

bool searchIdenticalMachines(Run& run, const Instance& shop, const Plan& start) {
    identicalMachineRules.require(shop.rules());
    return Search(run, shop, start).run();
}

}  // namespace cadencia
