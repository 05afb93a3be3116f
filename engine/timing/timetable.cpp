#include "engine/timing/timetable.h"

#include "engine/timing/placement.h"

namespace cadencia {
namespace {

/// An operation waits for its job's previous operation and for its machine's previous job.
class Timetable {
public:
    Timetable(const Instance& instance, const Sequences& sequences)
        : instance_(instance),
          sequences_(sequences),
          visits_(instance.operationCount()),
          links_(instance.operationCount()),
          slots_(instance.operationCount()),
          steps_(instance.jobCount()) {}

    std::optional<Plan> build() {
        if (!link()) return std::nullopt;
        std::optional<Order> order;
        if (instance_.keepsJobsWhole()) order = commonOrder(instance_, sequences_);
        if (instance_.shop().sameOrder && !order) {
            refuse(Text::tr("the machines would not share one job order"));
            return std::nullopt;
        }
        const bool timed = instance_.shop().noWait ? placeWithoutWaits(order) : placeAll();
        return timed && keepsPins() ? std::optional(toPlan()) : std::nullopt;
    }

    const Text& reason() const { return reason_; }

private:
    /// Neighbours on the machine.
    struct Link {
        int before = noOperation;
        int after = noOperation;
    };

    bool refuse(Text reason) {
        reason_ = std::move(reason);
        return false;
    }

    bool isPlanned(int operation) const { return visits_[operation].machine != noMachine; }
    bool isFirst(int operation) const {
        return operation == instance_.firstOperation(instance_.jobOf(operation));
    }
    int previousJob(int operation) const {
        return links_[operation].before == noOperation ? noJob : instance_.jobOf(links_[operation].before);
    }
    Ticks arrivalAt(int operation) const {
        return isFirst(operation) ? instance_.release(instance_.jobOf(operation)) : slots_[operation - 1].end;
    }
    void noteMachineFree(int operation) {
        const int before = links_[operation].before;
        visits_[operation].machineFree = before == noOperation ? 0 : slots_[before].end;
    }

    bool link() {
        for (int machine = 0; machine < instance_.machineCount(); ++machine) {
            int before = noOperation;
            for (const int job : sequences_.at(machine)) {
                const int operation = instance_.operationOn(job, machine);
                if (!instance_.isEligible(job, machine) || isPlanned(operation)) {
                    return refuse(Text::tr("%1 cannot run on %2")
                                      .with(instance_.jobName(job), instance_.machineName(machine)));
                }
                links_[operation].before = before;
                visits_[operation] = {operation, machine,
                                      instance_.setup(machine, previousJob(operation), job)};
                if (before != noOperation) links_[before].after = operation;
                before = operation;
                ++steps_[job];
                ++planned_;
            }
        }
        for (int operation = 0; operation < instance_.operationCount(); ++operation) {
            if (isPlanned(operation) && !isFirst(operation) && !isPlanned(operation - 1)) {
                return refuse(
                    Text::tr("%1 misses a stage").with(instance_.jobName(instance_.jobOf(operation))));
            }
        }
        return true;
    }

    bool placeAll() {
        std::vector<int> waitsFor(visits_.size());
        std::vector<int> ready;
        ready.reserve(planned_);
        for (int operation = 0; operation < instance_.operationCount(); ++operation) {
            waitsFor[operation] =
                (isFirst(operation) ? 0 : 1) + (links_[operation].before == noOperation ? 0 : 1);
            if (isPlanned(operation) && waitsFor[operation] == 0) ready.push_back(operation);
        }
        for (int next = 0; next < sizeOf(ready); ++next) {
            const int operation = ready[next];
            noteMachineFree(operation);
            slots_[operation] = earliestSlot(instance_, visits_[operation], arrivalAt(operation));
            const bool hasNext =
                operation < instance_.lastOperation(instance_.jobOf(operation)) && isPlanned(operation + 1);
            if (hasNext && --waitsFor[operation + 1] == 0) ready.push_back(operation + 1);
            const int after = links_[operation].after;
            if (after != noOperation && --waitsFor[after] == 0) ready.push_back(after);
        }
        return sizeOf(ready) == planned_ ||
               refuse(Text::tr("jobs would wait for each other for ever (a deadlock)"));
    }

    /// Near to the order in which delays are passed on, so that few rounds settle them.
    Order byEndIfJobsCouldWait() {
        placeAll();
        Order jobs = indicesBy(instance_.jobCount(), [&](int job) {
            return slots_[instance_.firstOperation(job) + std::max(0, steps_[job] - 1)].end;
        });
        std::ranges::fill(slots_, Slot{});
        return jobs;
    }

    /// In a common order one round is enough. Otherwise delaying a job can delay those before it, so repeat
    /// until nothing moves (Bellman-Ford over the jobs).
    bool placeWithoutWaits(const std::optional<Order>& order) {
        const Order jobs = order ? *order : byEndIfJobsCouldWait();
        constexpr int mostRounds = 200;
        for (int round = 0; round < mostRounds; ++round) {
            bool moved = false;
            for (const int job : jobs) {
                if (steps_[job] == 0) continue;
                const int first = instance_.firstOperation(job);
                const Slot was = slots_[first];
                for (int step = 0; step < steps_[job]; ++step) noteMachineFree(first + step);
                const std::span route(&visits_[first], steps_[job]);
                if (!earliestSlotsWithoutWaits(instance_, route, {&slots_[first], route.size()})) {
                    std::vector<int> machines;
                    std::ranges::transform(route, std::back_inserter(machines), &Visit::machine);
                    return refuse(describeNeverOpen(instance_, job, machines));
                }
                moved = moved || slots_[first] != was;
            }
            if (order || (!moved && round > 0)) return true;
        }
        return refuse(Text::tr("a job would have to wait between two stages"));
    }

    bool keepsPins() {
        if (!instance_.hasPinnedStarts()) return true;
        int first = noOperation;
        for (int operation = 0; operation < instance_.operationCount(); ++operation) {
            if (!isPlanned(operation) || pinOverrun(instance_, operation, slots_[operation]) == 0) continue;
            if (first == noOperation || slots_[operation].start < slots_[first].start) first = operation;
        }
        return first == noOperation || refuse(describePinClash(instance_, first, visits_[first].machine,
                                                               previousJob(first), arrivalAt(first)));
    }

    Plan toPlan() {
        Plan plan;
        plan.byMachine.resize(sequences_.size());
        for (int machine = 0; machine < instance_.machineCount(); ++machine) {
            plan.byMachine[machine].reserve(sequences_[machine].size());
            for (const int job : sequences_[machine]) {
                const int operation = instance_.operationOn(job, machine);
                plan.byMachine[machine].push_back({slots_[operation], job});
                plan.objectives.addSetup(visits_[operation].setup);
            }
        }
        plan.completion.assign(instance_.jobCount(), Plan::notPlanned);
        for (int job = 0; job < instance_.jobCount(); ++job) {
            if (!isPlanned(instance_.lastOperation(job))) continue;
            plan.completion[job] = slots_[instance_.lastOperation(job)].end;
            plan.objectives.addJob(instance_, job, plan.completion[job]);
        }
        return plan;
    }

    const Instance& instance_;
    const Sequences& sequences_;
    std::vector<Visit> visits_;
    std::vector<Link> links_;
    std::vector<Slot> slots_;
    /// By job: how many of its operations are planned.
    std::vector<int> steps_;
    int planned_ = 0;
    Text reason_;
};

}  // namespace

std::optional<Plan> timetable(const Instance& instance, const Sequences& sequences, Text* reason) {
    Timetable table(instance, sequences);
    std::optional<Plan> plan = table.build();
    if (!plan && reason != nullptr) *reason = table.reason();
    return plan;
}

Text describePinClash(const Instance& instance, int operation, int machine, int previous, Ticks arrival) {
    const int job = instance.jobOf(operation);
    const Ticks pin = instance.pinnedStart(operation);
    const Shop& shop = instance.shop();
    const Text when =
        shop.hasClock() ? Text(isoText(shop.dateTimeOf(pin)).replace(10, 1, " ")) : Text(toUnits(pin));
    const bool anyMachine = previous == noJob && instance.eligibleMachines(operation).size() > 1;
    const std::string& where =
        anyMachine ? shop.stages[instance.stageOf(machine)].name : instance.machineName(machine);
    const Text pinned =
        Text::tr("job “%1” is pinned to start on “%2” at %3").with(instance.jobName(job), where, when);
    if (instance.release(job) > pin) return Text::tr("%1, before its release date").with(pinned);
    if (previous != noJob && (arrival <= pin || shop.noWait)) {
        return Text::tr("%1, but clashes there with job “%2”").with(pinned, instance.jobName(previous));
    }
    if (arrival > pin && operation > instance.firstOperation(job)) {
        return Text::tr("%1, but cannot be through its earlier stages by then").with(pinned);
    }
    return Text::tr("%1, but its setup or the machines’ hours leave no room for that").with(pinned);
}

Text describeNeverOpen(const Instance& instance, int job, std::span<const int> machines) {
    std::vector<Text> names;
    for (const int machine : machines) {
        if (instance.availability(machine).firstClosed() != never)
            names.emplace_back(instance.machineName(machine));
    }
    return Text::tr("job “%1” may not wait or pause, and its machines (%2) are never open long enough for it")
        .with(instance.jobName(job), Text::joined(names, ", "));
}

}  // namespace cadencia
