#pragma once

#include "engine/model/plan.h"

namespace cadencia {

/// Each machine's jobs, in the order in which it runs them.
using JobLists = std::vector<Order>;

/// The papers' view of a shop: a table of jobs by machines. Only a classic shop has one, as a job must visit
/// a stage at most once.
class JobsByMachine {
public:
    explicit JobsByMachine(const Instance& instance) : instance_(instance) {
        classicRules.require(instance.rules());
    }

    /// noOperation for noJob, and where the job skips the machine's stage.
    int operationOn(int job, int machine) const {
        return job == noJob ? noOperation : instance_.operationIn(job, instance_.stageOf(machine));
    }

    /// No time and no setup where the machine is not eligible.
    Mode mode(int job, int machine) const {
        return isEligible(job, machine) ? instance_.mode(operationOn(job, machine), machine) : Mode{0, 0};
    }
    bool isEligible(int job, int machine) const {
        const int operation = operationOn(job, machine);
        return operation != noOperation && instance_.canRun(operation, machine);
    }
    Ticks time(int job, int machine) const { return mode(job, machine).time; }
    Ticks ownSetup(int job, int machine) const { return mode(job, machine).setup; }

    /// Of a job that is eligible. One before it that is not counts as none.
    Ticks setup(int machine, int previous, int job) const {
        return instance_.setupBefore(
            operationOn(job, machine), machine,
            isEligible(previous, machine) ? operationOn(previous, machine) : noOperation);
    }

    /// Machine after machine, which is an order that works unless jobs have routes of their own.
    OperationList listOf(const JobLists& lists) const {
        OperationList list;
        for (int machine = 0; machine < sizeOf(lists); ++machine) {
            for (const int job : lists[machine]) list.push_back({operationOn(job, machine), machine});
        }
        return list;
    }

private:
    const Instance& instance_;
};

}  // namespace cadencia
