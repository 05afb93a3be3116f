#include "engine/methods/automatic/first_come_planner.h"

#include "engine/model/jobs_by_machine.h"

namespace cadencia {
namespace {

// An end, a job and a machine share one word, so that they sort together with no branch.
constexpr int machineBits = 3;
constexpr int jobBits = 17;
constexpr int endShift = machineBits + jobBits;
constexpr int mostAlike = 6;

bool fitsAWord(const Instance& shop) {
    const JobsByMachine table(shop);
    auto horizon = static_cast<double>(shop.shop().now);
    for (int job = 0; job < shop.jobCount(); ++job) {
        horizon += static_cast<double>(shop.release(job));
        for (int machine = 0; machine < shop.machineCount(); ++machine)
            horizon += static_cast<double>(table.time(job, machine) + table.ownSetup(job, machine) + 1);
    }
    return horizon < 0x1p62 / (1 << endShift) && shop.jobCount() < (1 << jobBits) - 1;
}

bool areAlike(const Instance& shop, const std::vector<int>& machines) {
    const JobsByMachine table(shop);
    return sizeOf(machines) <= mostAlike && std::ranges::all_of(indices(shop.jobCount()), [&](int job) {
               const int first = machines.front();
               return shop.eligibleMachines(table.operationOn(job, first)).size() == machines.size() &&
                      std::ranges::all_of(machines, [&](int machine) {
                          const Ticks setup = table.ownSetup(job, machine);
                          return table.time(job, machine) + setup ==
                                     table.time(job, first) + table.ownSetup(job, first) &&
                                 (setup == 0 || !shop.shop().anticipatorySetups);
                      });
           });
}

}  // namespace

FirstComePlanner::FirstComePlanner(const Instance& shop, bool mirrored)
    : shop_(shop),
      mirrored_(mirrored),
      stages_(shop.stageCount()),
      ready_(shop.jobCount()),
      free_(shop.machineCount()),
      chosen_(shop.stageCount(), shop.jobCount()) {
    understands.require(shop.rules());
    for (int machine = 0; machine < shop.machineCount(); ++machine) {
        stages_[shop.stageOf(machine)].index = shop.stageOf(machine);
        stages_[shop.stageOf(machine)].machines.push_back(machine);
    }
    const bool fits = fitsAWord(shop);
    for (Stage& stage : stages_) {
        stage.ended.resize(shop.jobCount());
        if (!fits || !areAlike(shop, stage.machines)) continue;
        for (int job = 0; job < shop.jobCount(); ++job) {
            const Mode mode = JobsByMachine(shop).mode(job, stage.machines.front());
            stage.times.push_back(mode.time + mode.setup);
        }
    }
    if (mirrored) std::ranges::reverse(stages_);
}

FirstComePlanner::Value FirstComePlanner::price(const Order& order) {
    const int last = sizeOf(stages_) - 1;
    releaseJobs(!mirrored_);
    Ticks ends = pass(stages_[0], order);
    for (int step = 1; step <= last; ++step) ends += pass(stages_[step], stages_[step - 1].ended);

    releaseJobs(mirrored_);
    for (int step = last; step >= 0; --step) {
        reversed_.assign(stages_[step].ended.rbegin(), stages_[step].ended.rend());
        ends += pass(stages_[step], reversed_);
    }
    Ticks makespan = setupsNeed_;
    for (const int job : order) makespan = std::max(makespan, ready_[job] + (mirrored_ ? 0 : releaseOf(job)));
    constexpr double slope = 0.2;
    return {makespan,
            static_cast<double>(makespan) + slope * static_cast<double>(ends) / shop_.machineCount()};
}

OperationList FirstComePlanner::listOf(const Order& order) {
    price(order);
    JobLists all(shop_.machineCount());
    for (const Stage& stage : stages_) {
        for (const int job : stage.ended) all[chosen_[stage.index][job]].push_back(job);
    }
    if (!mirrored_) std::ranges::for_each(all, std::ranges::reverse);
    return JobsByMachine(shop_).listOf(all);
}

void FirstComePlanner::releaseJobs(bool forwards) {
    forwards_ = forwards;
    setupsNeed_ = 0;
    for (int job = 0; job < shop_.jobCount(); ++job) ready_[job] = forwards ? releaseOf(job) : 0;
}

Ticks FirstComePlanner::pass(Stage& stage, const Order& jobs) {
    switch (stage.times.empty() ? 0 : sizeOf(stage.machines)) {
        case 1: return passAlike<1>(stage, jobs);
        case 2: return passAlike<2>(stage, jobs);
        case 3: return passAlike<3>(stage, jobs);
        case 4: return passAlike<4>(stage, jobs);
        case 5: return passAlike<5>(stage, jobs);
        case mostAlike: return passAlike<mostAlike>(stage, jobs);
        default: return passUnlike(stage, jobs);
    }
}

/// Each job takes the machine that is free first. The jobs thus relieved leave in the order of their ends, so
/// nothing has to be sorted.
template <int Machines>
Ticks FirstComePlanner::passAlike(Stage& stage, const Order& jobs) {
    constexpr Ticks machineMask = (1 << machineBits) - 1;
    const auto jobIn = [](Ticks word) {
        return static_cast<int>((word >> machineBits) & ((1 << jobBits) - 1)) - 1;
    };
    std::array<Ticks, Machines> busy{};
    std::iota(busy.begin(), busy.end(), 0);
    const int count = sizeOf(jobs);
    const int firstMachine = stage.machines.front();
    const Ticks* times = stage.times.data();
    Ticks* ready = ready_.data();
    int* chosen = chosen_[stage.index];
    int* ended = stage.ended.data();
    for (int position = 0; position < count; ++position) {
        const int job = jobs[position];
        if (position >= Machines) ended[position - Machines] = jobIn(busy[0]);
        const Ticks machine = busy[0] & machineMask;
        const Ticks end = ready[job] = std::max(ready[job], busy[0] >> endShift) + times[job];
        chosen[job] = firstMachine + static_cast<int>(machine);
        Ticks word = (end << endShift) | (Ticks{job + 1} << machineBits) | machine;
        for (int rank = 1; rank < Machines; ++rank) {
            const Ticks other = busy[rank];
            busy[rank - 1] = word < other ? word : other;
            word ^= other ^ busy[rank - 1];
        }
        busy[Machines - 1] = word;
    }
    Ticks ends = 0;
    for (int rank = std::max(0, Machines - count); rank < Machines; ++rank) {
        ended[count - Machines + rank] = jobIn(busy[rank]);
        ends += busy[rank] >> endShift;
    }
    return ends;
}

/// Each job takes the machine that is through with it first. An anticipatory setup holds only the machine:
/// before the work, or after it where time runs backwards.
Ticks FirstComePlanner::passUnlike(Stage& stage, const Order& jobs) {
    const bool anticipatory = shop_.shop().anticipatorySetups;
    for (const int machine : stage.machines) free_[machine] = forwards_ ? shop_.shop().now : 0;
    for (int position = 0; position < sizeOf(jobs); ++position) {
        const int job = jobs[position];
        Ticks through = never;
        int chosen = noMachine;
        const int operation = shop_.firstOperation(job) + stage.index;
        for (const int machine : shop_.eligibleMachines(operation)) {
            const auto [time, setup] = shop_.mode(operation, machine);
            const Ticks ahead = anticipatory && forwards_ ? setup : 0;
            const Ticks throughHere = std::max(ready_[job] - ahead, free_[machine]) + setup + time;
            chosen = throughHere < through ? machine : chosen;
            through = std::min(through, throughHere);
        }
        free_[chosen] = through;
        const Ticks end = ready_[job] =
            through - (anticipatory && !forwards_ ? shop_.mode(operation, chosen).setup : 0);
        if (!forwards_) setupsNeed_ = std::max(setupsNeed_, shop_.shop().now + through);
        chosen_[stage.index][job] = chosen;
        // Sorted by insertion, since a job overtakes only a few others.
        int gap = position;
        for (; gap > 0 && ready_[stage.ended[gap - 1]] > end; --gap) stage.ended[gap] = stage.ended[gap - 1];
        stage.ended[gap] = job;
    }
    Ticks ends = 0;
    for (const int machine : stage.machines) ends += free_[machine];
    return ends;
}

}  // namespace cadencia
