#include "engine/methods/order/flow_shop.h"

#include <map>

#include "engine/methods/order/no_wait_table.h"
#include "engine/model/jobs_by_machine.h"

namespace cadencia {
namespace {

constexpr std::int64_t mostSetupCells = 24'000'000;
/// Half the range, so that a head plus a tail fits.
constexpr Ticks largestTime = std::numeric_limits<FlowShop::Time>::max() / 2;

}  // namespace

std::shared_ptr<const FlowShop> FlowShop::of(const Instance& instance, Run& run) {
    if (!instance.fits(understands)) return nullptr;
    auto shop = std::make_shared<FlowShop>();
    shop->rules_ = instance.rules();
    shop->unit_ = instance.timeStep();
    const bool waitsMatter = instance.rules().has(Rule::NoWait);
    const bool copied = waitsMatter ? shop->copyNoWait(instance, run) : shop->copyFlow(instance, run);
    return copied && shop->boundMakespan() ? shop : nullptr;
}

FlowShop::Time FlowShop::reduce(Ticks ticks) {
    // In doubles, which divide faster and are exact here.
    const double steps = static_cast<double>(ticks) / static_cast<double>(unit_);
    overflowed_ = overflowed_ || steps > largestTime;
    return overflowed_ ? 0 : static_cast<Time>(steps);
}

bool FlowShop::copyFlow(const Instance& instance, Run& run) {
    const JobsByMachine table(instance);
    const int machines = instance.machineCount();
    origin_ = reduce(instance.shop().now);
    hasSetups_ = instance.hasSetups();
    hasReleaseDates_ = instance.hasReleaseDates();
    attachesSetups_ = hasSetups_ && !instance.shop().anticipatorySetups;
    times_ = Grid<Time>(instance.jobCount(), machines);

    std::map<int, int> rowOfFamily;
    std::map<std::vector<Ticks>, int> columnOfNeeds;
    std::vector<int> jobOfRow{noJob};
    std::vector<int> jobOfColumn;
    for (int job = 0; job < instance.jobCount(); ++job) {
        const int family = instance.hasChangeovers() ? instance.family(job) : 0;
        std::vector<Ticks> needs{family};
        for (int machine = 0; machine < machines; ++machine) {
            times_[job][machine] = reduce(table.time(job, machine));
            needs.push_back(table.ownSetup(job, machine));
        }
        releases_.push_back(reduce(instance.release(job)));
        rows_.push_back(rowOfFamily.try_emplace(family, sizeOf(jobOfRow)).first->second);
        if (rows_.back() == sizeOf(jobOfRow)) jobOfRow.push_back(job);
        columns_.push_back(columnOfNeeds.try_emplace(std::move(needs), sizeOf(jobOfColumn)).first->second);
        if (columns_.back() == sizeOf(jobOfColumn)) jobOfColumn.push_back(job);
    }

    columnCount_ = sizeOf(jobOfColumn);
    if (std::ssize(jobOfRow) * instance.jobCount() * machines > mostSetupCells) return false;
    setups_ = Grid<Time>(sizeOf(jobOfRow) * columnCount_, machines);
    for (int row = 0; row < sizeOf(jobOfRow); ++row) {
        if (run.interruptedAfter(std::int64_t{columnCount_} * machines)) return false;
        for (int machine = 0; machine < machines; ++machine) {
            for (int column = 0; column < columnCount_; ++column) {
                setups_[row * columnCount_ + column][machine] =
                    reduce(table.setup(machine, jobOfRow[row], jobOfColumn[column]));
            }
        }
    }
    return true;
}

bool FlowShop::copyNoWait(const Instance& instance, Run& run) {
    const auto table = NoWaitTable::of(instance, run);
    if (!table) return false;
    const int jobs = instance.jobCount();
    hasSetups_ = true;
    hasReleaseDates_ = instance.hasReleaseDates();
    times_ = Grid<Time>(jobs, 1);
    rows_ = indices(jobs + 1);
    columns_ = indices(jobs);
    columnCount_ = jobs;
    setups_ = Grid<Time>((jobs + 1) * jobs, 1);
    for (int job = 0; job < jobs; ++job) releases_.push_back(reduce(table->earliestCompletion(job)));
    for (int previous = noJob; previous < jobs; ++previous) {
        for (int job = 0; job < jobs; ++job)
            *setups_[rowOf(previous) * jobs + job] = reduce(table->gap(previous, job));
    }
    return true;
}

/// A critical path takes one new job or one new machine at each step.
bool FlowShop::boundMakespan() {
    Grid<Time> longestSetup(columnCount_, machineCount());
    for (int row = 0; row < rowCount(); ++row) {
        for (int column = 0; column < columnCount_; ++column) {
            const Time* setup = setups_[row * columnCount_ + column];
            for (int k = 0; k < machineCount(); ++k)
                longestSetup[column][k] = std::max(longestSetup[column][k], setup[k]);
        }
    }
    Ticks total = std::max(origin_, std::ranges::max(releases_));
    std::vector<Ticks> longestOnMachine(machineCount());
    for (int job = 0; job < jobCount(); ++job) {
        Ticks longestOfJob = 0;
        for (int k = 0; k < machineCount(); ++k) {
            const Ticks cell = Ticks{times(job)[k]} + longestSetup[columnOf(job)][k];
            longestOfJob = std::max(longestOfJob, cell);
            longestOnMachine[k] = std::max(longestOnMachine[k], cell);
        }
        total += longestOfJob;
    }
    for (const Ticks longest : longestOnMachine) total += longest;
    longestMakespan_ = static_cast<Time>(std::min(total, largestTime));
    return !overflowed_ && total <= largestTime;
}

}  // namespace cadencia
