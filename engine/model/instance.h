#pragma once

#include <span>
#include <vector>

#include "engine/model/availability.h"
#include "engine/model/rules.h"
#include "engine/model/shop.h"
#include "engine/model/slot.h"
#include "engine/support/lists.h"

namespace cadencia {

constexpr int noJob = -1;
constexpr int noMachine = -1;
constexpr int noOperation = -1;
constexpr Ticks noDueDate = never;
constexpr Ticks notPinned = -1;

/// What an operation takes on one of its machines.
struct Mode {
    /// Negative where the machine is not eligible.
    Ticks time = -1;
    /// Its own, without the changeover.
    Ticks setup = 0;

    bool operator==(const Mode&) const = default;
};

/// A checked, immutable shop, laid out for fast look-up. An operation is one step of one job; a job's
/// operations have consecutive numbers, in the order of its steps.
class Instance {
public:
    /// Throws InputError with the shop's first fault.
    explicit Instance(Shop shop, std::vector<SavedOperations> savedPlans = {});

    const Shop& shop() const { return shop_; }
    /// Plans made for this shop or an earlier state of it. Keeping pins is hard, and one of them may show
    /// how.
    const std::vector<SavedOperations>& savedPlans() const { return savedPlans_; }
    int jobCount() const { return sizeOf(jobs_); }
    int stageCount() const { return sizeOf(shop_.stages); }
    int machineCount() const { return sizeOf(shop_.machines); }
    int operationCount() const { return firstOperation_.back(); }
    const std::string& jobName(int job) const { return shop_.jobs[job]->name; }
    const std::string& machineName(int machine) const { return shop_.machines[machine].name; }

    Ticks release(int job) const { return jobs_[job].release; }
    Ticks due(int job) const { return jobs_[job].due; }
    double weight(int job) const { return jobs_[job].weight; }
    /// Families are numbered in order of first appearance.
    int family(int job) const { return jobs_[job].family; }
    int familyCount() const { return sizeOf(familyNames_); }
    const std::string& familyName(int family) const { return familyNames_[family]; }
    /// The job's processing time over its steps, taking the mean of the eligible machines for each.
    double work(int job) const { return jobs_[job].work; }
    /// The mean of `work` for one operation: the natural scale for temperatures.
    double meanOperationTime() const { return meanOperationTime_; }

    int firstOperation(int job) const { return firstOperation_[job]; }
    int lastOperation(int job) const { return firstOperation_[job + 1] - 1; }
    int jobOf(int operation) const { return jobOf_[operation]; }
    bool isFirst(int operation) const { return operation == firstOperation(jobOf(operation)); }
    bool isLast(int operation) const { return operation == lastOperation(jobOf(operation)); }
    /// From 1.
    int stepOf(int operation) const { return operation - firstOperation(jobOf(operation)) + 1; }
    /// The one that it has in changeover tables.
    int familyOf(int operation) const { return familyOf_[operation]; }
    int stageOf(int machine) const { return shop_.machines[machine].stage; }
    /// The job's first operation that can run in the stage, or noOperation.
    int operationIn(int job, int stage) const { return operationIn_[job][stage]; }
    /// Rising. A pin leaves one, and a machine that is never open is left out.
    std::span<const int> eligibleMachines(int operation) const {
        return {eligible_.data() + firstEligible_[operation],
                eligible_.data() + firstEligible_[operation + 1]};
    }

    bool canRun(int operation, int machine) const {
        const std::span<const int> machines = eligibleMachines(operation);
        return machine >= machines.front() && machine <= machines.back() && duration(operation, machine) >= 0;
    }
    /// This and the next three are for an eligible machine.
    const Mode& mode(int operation, int machine) const { return modes_[modeOffset_[operation] + machine]; }
    Ticks duration(int operation, int machine) const { return mode(operation, machine).time; }
    /// Its own setup plus the changeover from `previous`, which is noOperation for a machine's first.
    Ticks setupBefore(int operation, int machine, int previous) const {
        return mode(operation, machine).setup + changeover(machine, previous, operation);
    }
    /// No setup is shorter, whatever comes before it.
    Ticks leastSetupBefore(int operation, int machine) const;
    Ticks changeover(int machine, int from, int to) const {
        const MachineSetups& setups = machineSetups_[machine];
        if (setups.table < 0) return 0;
        const Changeover& table = changeovers_[setups.table];
        const int row = from == noOperation ? setups.firstRow : table.indexOfFamily[familyOf_[from]];
        return table.times[row][table.indexOfFamily[familyOf_[to]]];
    }

    const Availability& availability(int machine) const { return availability_[machine]; }
    /// notPinned where the start is free.
    Ticks pinnedStart(int operation) const { return pinnedStart_[operation]; }

    Rules rules() const { return rules_; }
    /// Whether the shop uses no rule but these.
    bool fits(Rules understood) const { return understood.covers(rules_); }

    bool hasClosedTime() const { return rules_.has(Rule::ClosedTime); }
    bool hasPinnedStarts() const { return rules_.has(Rule::PinnedStarts); }
    bool isPlain() const { return fits(plainRules); }
    /// Some job visits its stages in another order than the shop's.
    bool hasRoutes() const { return rules_.has(Rule::Routes); }
    /// Jobs are planned whole, one after another, and not operation by operation.
    bool keepsJobsWhole() const { return shop_.sameOrder || shop_.noWait; }
    bool hasChangeovers() const { return rules_.has(Rule::Changeovers); }
    bool hasSetups() const { return hasChangeovers() || rules_.has(Rule::OwnSetups); }
    bool hasReleaseDates() const { return rules_.has(Rule::ReleaseDates); }
    bool hasDueDates() const { return hasDueDates_; }
    bool hasOneMachineAStage() const { return machineCount() == stageCount(); }
    bool skipsStages() const { return operationCount() != jobCount() * stageCount(); }
    /// Every time of a plan is a multiple of this. One tick where machines close.
    Ticks timeStep() const { return timeStep_; }

private:
    struct JobData {
        Ticks release;
        Ticks due;
        double weight;
        double work;
        int family;
    };
    struct Changeover {
        /// One more row than families, for the initial setups.
        Grid<Ticks> times;
        std::vector<int> indexOfFamily;
        /// By column: the shortest changeover into it from another operation's family.
        std::vector<Ticks> leastInto;
    };
    struct MachineSetups {
        int table = -1;
        int firstRow = 0;
    };

    void noteRule(Rule rule, bool isUsed) {
        if (isUsed) rules_ = rules_.with({rule});
    }
    void noteShapeRules();
    void addJobs();
    double addOperation(int job, int stage, const Pin* pin);
    Changeover compile(const ChangeoverTable& table);
    void addChangeovers();

    Shop shop_;
    std::vector<SavedOperations> savedPlans_;
    std::vector<JobData> jobs_;
    std::vector<int> firstOperation_{0};
    std::vector<int> firstEligible_{0};
    std::vector<int> eligible_;
    std::vector<int> jobOf_;
    std::vector<Ticks> pinnedStart_;
    std::vector<Availability> availability_;
    Grid<int> operationIn_;
    /// Each operation's, from its first eligible machine to its last.
    std::vector<Mode> modes_;
    std::vector<int> modeOffset_;
    std::vector<int> familyOf_;
    std::vector<std::string> familyNames_;
    std::vector<Changeover> changeovers_;
    std::vector<MachineSetups> machineSetups_;
    double meanOperationTime_ = 0;
    Ticks timeStep_ = 0;
    Rules rules_;
    bool hasDueDates_ = false;
};

}  // namespace cadencia
