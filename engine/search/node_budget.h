#pragma once

#include "engine/search/run.h"

namespace cadencia {

/// Counts many small steps against a run's budget: about a millisecond of them is one iteration.
class NodeBudget {
public:
    explicit NodeBudget(Run& run) : run_(run) {}

    /// `work` is in operations.
    bool allows(std::int64_t work) {
        credit_ -= work;
        if (credit_ < 0 && !spent_) {
            spent_ = !run_.nextIteration();
            credit_ = 200'000;
        }
        return !spent_;
    }
    bool isSpent() const { return spent_; }

private:
    Run& run_;
    std::int64_t credit_ = 0;
    bool spent_ = false;
};

}  // namespace cadencia
