#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "engine/search/run.h"

namespace cadencia {

/// A permutation flow shop in small whole numbers (multiples of the shop's time step), laid out so that the
/// values for all machines of one job or pair lie side by side. A no-wait shop becomes one machine whose
/// setups are the gaps between completions.
class FlowShop {
public:
    using Time = std::int32_t;

    static constexpr Rules understands = lineRules;

    /// Null for a shop with other rules, or if the tables do not fit.
    static std::shared_ptr<const FlowShop> of(const Instance& instance, Run& run);

    /// Those of the shop that it stands for.
    Rules rules() const { return rules_; }
    int jobCount() const { return times_.rows(); }
    int machineCount() const { return times_.columns(); }
    Ticks unit() const { return unit_; }
    /// No order takes longer.
    Time longestMakespan() const { return longestMakespan_; }
    /// When the machines become free.
    Time origin() const { return origin_; }
    bool hasSetups() const { return hasSetups_; }
    bool hasReleaseDates() const { return hasReleaseDates_; }
    /// A setup needs the job to be there.
    bool attachesSetups() const { return attachesSetups_; }

    Time release(int job) const { return releases_[job]; }
    const Time* times(int job) const { return times_[job]; }
    const Time* setups(int previous, int job) const {
        return setups_[rowOf(previous) * columnCount_ + columnOf(job)];
    }

    /// Jobs that cause the same setups share a row, and jobs that need the same share a column. Row 0 is
    /// noJob's.
    int rowOf(int previous) const { return rows_[previous + 1]; }
    int columnOf(int job) const { return columns_[job]; }
    int rowCount() const { return setups_.rows() / columnCount_; }
    int columnCount() const { return columnCount_; }
    const Grid<Time>& timeTable() const { return times_; }
    const Grid<Time>& setupTable() const { return setups_; }

    /// Each machine's end after the job, given its ends `before` it. The two may be the same array.
    void advance(const Time* before, int previous, int job, Time* after) const {
        const Time* setup = setups(previous, job);
        const Time* time = times(job);
        const int machines = machineCount();
        Time end = release(job);
        if (attachesSetups_) {
            for (int k = 0; k < machines; ++k) after[k] = end = std::max(before[k], end) + setup[k] + time[k];
        } else {
            for (int k = 0; k < machines; ++k) after[k] = end = std::max(before[k] + setup[k], end) + time[k];
        }
    }

private:
    bool copyFlow(const Instance& instance, Run& run);
    bool copyNoWait(const Instance& instance, Run& run);
    bool boundMakespan();
    Time reduce(Ticks ticks);

    Rules rules_;
    Grid<Time> times_;
    Grid<Time> setups_;
    std::vector<Time> releases_;
    std::vector<int> rows_{0};
    std::vector<int> columns_;
    int columnCount_ = 0;
    Ticks unit_ = 1;
    Time origin_ = 0;
    Time longestMakespan_ = 0;
    bool overflowed_ = false;
    bool hasSetups_ = false;
    bool hasReleaseDates_ = false;
    bool attachesSetups_ = false;
};

}  // namespace cadencia
