#include "engine/methods/automatic/exact.h"

#include <stdexcept>

#include "engine/search/node_budget.h"
#include "engine/timing/timetable.h"

namespace cadencia {
namespace {

/// Appends legs in every order and on every machine: whole jobs if there is one job order, else single
/// operations.
class Enumeration {
public:
    explicit Enumeration(Run& run)
        : run_(run),
          instance_(run.instance()),
          budget_(run),
          placer_(instance_),
          wholeJobs_(hasOneOrder(instance_)),
          skipsRepeats_(!wholeJobs_ || (instance_.stageCount() == 1 && instance_.machineCount() > 1)),
          floors_(instance_.operationCount() + 1, placer_.emptyFloor()),
          assignment_(instance_.operationCount()),
          lengths_(instance_.operationCount(), never),
          tails_(instance_.operationCount()),
          workLeft_(instance_.stageCount()) {
        for (const PlanPtr& plan : run.state().plans()) best_.insert(plan->objectives.on(run.goal()), true);
        for (int job = 0; job < instance_.jobCount(); ++job) {
            next_.push_back(instance_.firstOperation(job));
            ready_.push_back(instance_.release(job));
            Ticks tail = 0;
            for (int operation = instance_.lastOperation(job); operation >= next_[job]; --operation) {
                Ticks time = never;
                for (const int machine : instance_.eligibleMachines(operation)) {
                    time = std::min(time, instance_.duration(operation, machine));
                    lengths_[operation] =
                        std::min(lengths_[operation], instance_.duration(operation, machine) +
                                                          instance_.leastSetupBefore(operation, machine));
                }
                tails_[operation] = tail += time;
                workLeft_[stageOf(operation)] += lengths_[operation];
            }
        }
        left_ = instance_.operationCount();
    }

    bool run() {
        branch(0, {});
        return !budget_.isSpent();
    }

private:
    /// The leg before.
    struct Last {
        Ticks start = 0;
        int machine = noMachine;
    };

    int stageOf(int operation) const {
        return instance_.stageOf(instance_.eligibleMachines(operation).front());
    }
    Ticks tailAfter(int operation) const {
        return operation == instance_.lastOperation(instance_.jobOf(operation)) ? 0 : tails_[operation + 1];
    }

    /// No completion of this floor is better.
    Point bound(const Floor& floor) {
        ObjectiveValues values = floor.objectives;
        stageFree_.assign(instance_.stageCount(), never);
        stageTail_.assign(instance_.stageCount(), never);
        for (int machine = 0; machine < instance_.machineCount(); ++machine)
            stageFree_[instance_.stageOf(machine)] =
                std::min(stageFree_[instance_.stageOf(machine)], floor.machines[machine].free);
        for (int job = 0; job < instance_.jobCount(); ++job) {
            if (next_[job] > instance_.lastOperation(job)) continue;
            Ticks end = ready_[job];
            for (int operation = next_[job]; operation <= instance_.lastOperation(job); ++operation) {
                const int stage = stageOf(operation);
                const Ticks after = tailAfter(operation);
                end = std::max(end + tails_[operation] - after, stageFree_[stage] + lengths_[operation]);
                stageTail_[stage] = std::min(stageTail_[stage], after);
            }
            values.addJob(instance_, job, end);
        }
        Point point = values.on(run_.goal());
        for (int stage = 0; stage < instance_.stageCount() && run_.goal().first == Objective::Makespan;
             ++stage) {
            if (stageTail_[stage] == never) continue;
            const Ticks end =
                stageFree_[stage] + workLeft_[stage] / instance_.shop().machinesIn(stage) + stageTail_[stage];
            point.first = std::max(point.first, static_cast<double>(end));
        }
        return point;
    }

    void branch(int depth, Last last) {
        const Floor& floor = floors_[depth];
        if (left_ == 0) {
            if (best_.insert(floor.objectives.on(run_.goal()), true)) run_.offer(list_);
            return;
        }
        if (!budget_.allows(20 + 2 * left_) || !best_.wants(bound(floor))) return;
        for (int job = 0; job < instance_.jobCount(); ++job) {
            if (next_[job] <= instance_.lastOperation(job))
                chooseMachines(depth, {next_[job], wholeJobs_ ? instance_.lastOperation(job) : next_[job]},
                               next_[job], last);
        }
    }

    void chooseMachines(int depth, Leg leg, int operation, Last last) {
        if (budget_.isSpent()) return;
        for (; operation <= leg.last && instance_.eligibleMachines(operation).size() == 1; ++operation)
            assignment_[operation] = instance_.eligibleMachines(operation)[0];
        if (operation > leg.last) {
            place(depth, leg, last);
            return;
        }
        for (const int machine : instance_.eligibleMachines(operation)) {
            assignment_[operation] = machine;
            chooseMachines(depth, leg, operation + 1, last);
        }
    }

    void place(int depth, Leg leg, Last last) {
        const int job = instance_.jobOf(leg.first);
        Floor& floor = floors_[depth + 1] = floors_[depth];
        const Ticks end = placer_.place(floor, leg, ready_[job], assignment_);
        const int machine = assignment_[leg.first];
        const Ticks start = placer_.startOfLeg();
        // A plan can be listed in many orders; only that by start, then by machine, is followed.
        if (!budget_.allows(10 + leg.last - leg.first) || floor.violation > 0 ||
            (skipsRepeats_ && std::pair(start, machine) < std::pair(last.start, last.machine)))
            return;

        const Ticks wasReady = std::exchange(ready_[job], end);
        account(leg, -1);
        branch(depth + 1, {start, end > start ? machine : noMachine});
        account(leg, 1);
        ready_[job] = wasReady;
    }

    /// Takes the leg off the work that is left (-1), or puts it back (1).
    void account(Leg leg, int sign) {
        const int job = instance_.jobOf(leg.first);
        next_[job] = sign < 0 ? leg.last + 1 : leg.first;
        for (int operation = leg.first; operation <= leg.last; ++operation) {
            workLeft_[stageOf(operation)] += sign * lengths_[operation];
            left_ += sign;
            if (sign < 0) {
                list_.push_back({operation, assignment_[operation]});
            } else {
                list_.pop_back();
            }
        }
    }

    Run& run_;
    const Instance& instance_;
    NodeBudget budget_;
    Placer placer_;
    bool wholeJobs_;
    bool skipsRepeats_;
    std::vector<Floor> floors_;
    Assignment assignment_;
    OperationList list_;
    ParetoArchive<bool> best_;
    /// By job.
    std::vector<int> next_;
    std::vector<Ticks> ready_;
    /// By operation: its least time with setup, and the job's least processing from its start on.
    std::vector<Ticks> lengths_;
    std::vector<Ticks> tails_;
    /// By stage.
    std::vector<Ticks> workLeft_;
    std::vector<Ticks> stageFree_;
    std::vector<Ticks> stageTail_;
    int left_ = 0;
};

}  // namespace

bool isSmall(const Instance& instance) {
    if (hasOneOrder(instance))
        return instance.jobCount() <= 13 &&
               (instance.hasOneMachineAStage() || instance.operationCount() <= 20);
    return instance.operationCount() <= 24;
}

bool suitsEnumeration(const Instance& instance) {
    return instance.fits(hasOneOrder(instance) ? enumerationRules : enumerationRules.without({Rule::NoWait}));
}

bool enumeratePlans(Run& run) {
    if (!suitsEnumeration(run.instance())) throw std::logic_error("the enumeration was given the wrong shop");
    return Enumeration(run).run();
}

}  // namespace cadencia
