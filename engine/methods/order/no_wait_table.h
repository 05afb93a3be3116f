#pragma once

#include <memory>

#include "engine/search/run.h"

namespace cadencia {

/// In a no-wait flow shop, and on a single machine, the gap between two consecutive jobs' completions depends
/// on that pair alone.
class NoWaitTable {
public:
    static constexpr Rules understands = lineRules;

    /// Null where that does not hold, or the table would be too large.
    static std::shared_ptr<const NoWaitTable> of(const Instance& instance, Run& run);

    /// Those of the shop that it stands for.
    Rules rules() const { return rules_; }
    /// From noJob it is the first job's completion.
    Ticks gap(int previous, int job) const { return gaps_[previous + 1][job]; }
    /// What its release date allows.
    Ticks earliestCompletion(int job) const { return earliest_[job]; }
    Ticks completionAfter(Ticks previousCompletion, int previous, int job) const {
        return std::max(previousCompletion + gap(previous, job), earliest_[job]);
    }

private:
    Rules rules_;
    Grid<Ticks> gaps_;
    std::vector<Ticks> earliest_;
};

}  // namespace cadencia
