#pragma once

#include <vector>

#include "engine/model/project.h"

// Why a plan is as it is.
namespace cadencia {

/// The chain of operations, each held back by the one before, that ends with this job; first to last.
std::vector<int> criticalChain(const Instance& instance, const Plan& plan, int job);
/// That chain for the job that ends last.
std::vector<int> criticalPath(const Instance& instance, const Plan& plan);

/// A stretch in which a job was not being worked on; or for Overlap, one that it gained.
struct Wait {
    enum class Cause {
        Release,
        Machine,
        Setup,
        Closed,
        Pin,
        Now,
        NoWait,
        Part,
        /// The step's own wait.
        Rest,
        /// Its first pieces went on so long before its last.
        Overlap,
        /// It would have run out of them.
        Pieces
    };

    Cause cause;
    Ticks length;
    /// The job's operation that waited, and its machine.
    int operation;
    int machine;
    /// For Machine and Setup: the operation before it there, if any. For Part: the last of the part that came
    /// last.
    int other = noOperation;
};

/// In order. With the job's processing times, and less the overlaps, they add up to its completion.
std::vector<Wait> waitsOf(const Instance& instance, const Plan& plan, int job);

/// From instant 0 to the makespan.
struct MachineUse {
    Ticks work = 0;
    Ticks setup = 0;
    Ticks idle = 0;

    Ticks open() const { return work + setup + idle; }
    double busyShare() const {
        return open() == 0 ? 0 : static_cast<double>(work + setup) / static_cast<double>(open());
    }
};

std::vector<MachineUse> machineUse(const Instance& instance, const Plan& plan);
/// The machine that is busy for the largest share of its open time.
int bottleneckOf(const std::vector<MachineUse>& uses);

struct PlanChanges {
    /// Operations that start at another time or on another machine, or are new.
    std::vector<int> moved;
    std::vector<int> newJobs;
    std::vector<int> newlyLate;
    std::vector<int> noLongerLate;
};

/// `before` may belong to older data.
PlanChanges changesFrom(const SavedPlan& before, const Instance& instance, const Plan& plan);

}  // namespace cadencia
