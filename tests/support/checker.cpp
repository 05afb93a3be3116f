#include "tests/support/checker.h"

#include <cmath>
#include <map>
#include <set>

#include "tests/support/shops.h"

namespace cadencia::test {
namespace {

std::vector<Interval> shiftsAround(const Shop& shop, const Machine& machine, Ticks from, Ticks to) {
    if (machine.calendar.empty()) return {{from, to}};
    const Calendar& calendar = *std::ranges::find(shop.calendars, machine.calendar, &Calendar::name);
    std::vector<Interval> shifts;
    for (Date day = std::chrono::floor<std::chrono::days>(shop.dateTimeOf(from)) - std::chrono::days(1);
         shop.instantOf(day) <= to; day += std::chrono::days(1)) {
        if (indexOf(calendar.holidays, day) >= 0) continue;
        for (const Shift& shift : calendar.week.at((std::chrono::weekday(day).c_encoding() + 6) % 7)) {
            const Date lastDay = day + std::chrono::days(shift.closes <= shift.opens ? 1 : 0);
            shifts.push_back({shop.instantOf(day + std::chrono::minutes(shift.opens)),
                              shop.instantOf(lastDay + std::chrono::minutes(shift.closes))});
        }
    }
    return shifts;
}

Ticks openTime(const Shop& shop, const Machine& machine, Ticks from, Ticks to) {
    const std::vector<Interval> shifts = shiftsAround(shop, machine, from, to);
    std::set<Ticks> cuts{from, to};
    for (const auto* list : {&shifts, &machine.down}) {
        for (const Interval& span : *list)
            cuts.insert({std::clamp(span.begin, from, to), std::clamp(span.end, from, to)});
    }
    Ticks open = 0;
    for (auto cut = cuts.begin(); std::next(cut) != cuts.end(); ++cut) {
        const auto covers = [&](const Interval& span) { return span.begin <= *cut && *cut < span.end; };
        if (std::ranges::any_of(shifts, covers) && std::ranges::none_of(machine.down, covers))
            open += *std::next(cut) - *cut;
    }
    return open;
}

Ticks setupOf(const Shop& shop, int index, const Job* before, const Job& job) {
    const Machine& machine = shop.machines[index];
    for (const auto& table : shop.changeovers) {
        if (table->name != machine.changeover) continue;
        const std::string from = before != nullptr ? before->familyOrName() : machine.initialFamily;
        const int to = indexOf(table->families, job.familyOrName());
        return job.setups[index] +
               (from.empty() ? table->initial[to] : table->times[indexOf(table->families, from)][to]);
    }
    return job.setups[index];
}

class Checker {
public:
    Checker(const Shop& shop, const Plan& plan) : shop_(shop), plan_(plan) {
        for (int machine = 0; machine < sizeOf(shop.machines); ++machine) checkMachine(machine);
        for (int job = 0; job < sizeOf(shop.jobs) && fault.isEmpty(); ++job) checkJob(job);
        if (shop.sameOrder) checkOneOrder();
        for (const Objective objective : allObjectives) {
            require(std::abs(values_[objective] - plan.objectives[objective]) < 1e-3,
                    "wrong " + nameOf(objective));
        }
    }

    QString fault;

private:
    void require(bool holds, const std::string& otherwise) {
        if (!holds && fault.isEmpty()) fault = QString::fromStdString(otherwise);
    }

    void checkMachine(int index) {
        const Machine& machine = shop_.machines[index];
        const Job* before = nullptr;
        Ticks free = 0;
        for (const Operation& operation : plan_.byMachine[index]) {
            const Job& job = *shop_.jobs[operation.job];
            const std::string name = job.name + " on " + machine.name;
            require(job.times[index] &&
                        visits_[operation.job].try_emplace(machine.stage, index, operation).second,
                    name + " may not be there");
            require(free <= operation.setupStart && operation.setupStart <= operation.start &&
                        operation.start <= operation.end,
                    name + " overlaps");
            if (!fault.isEmpty()) return;
            const Ticks setup = setupOf(shop_, index, before, job);
            require(openTime(shop_, machine, operation.setupStart, operation.start) == setup,
                    name + " has the wrong setup");
            require(openTime(shop_, machine, operation.start, operation.end) == job.times[index],
                    name + " has the wrong length");
            const Ticks held = shop_.anticipatorySetups ? operation.end - operation.start
                                                        : operation.end - operation.setupStart - setup;
            require(!shop_.noWait || held == job.times[index], name + " pauses");
            values_[Objective::SetupTime] += static_cast<double>(setup);
            before = &job;
            free = operation.end;
        }
    }

    void checkJob(int index) {
        const Job& job = *shop_.jobs[index];
        const std::vector<int> route = shop_.routeOf(job);
        require(route.size() == visits_[index].size(), job.name + " misses a stage");
        Ticks arrival = job.release;
        for (const int stage : route) {
            const auto [machine, operation] = visits_[index][stage];
            const Ticks takes = shop_.anticipatorySetups ? operation.start : operation.setupStart;
            require(takes >= arrival, job.name + " is not there yet");
            require(!shop_.noWait || stage == route.front() || takes == arrival, job.name + " waits");
            bool startIsPinned = false;
            for (const Pin& pin : *shop_.pins) {
                if (pin.job != job.name || pin.stage != shop_.stages[stage].name) continue;
                require((pin.machine.empty() || pin.machine == shop_.machines[machine].name) &&
                            pin.start.value_or(operation.start) == operation.start,
                        job.name + " breaks its pin");
                startIsPinned = pin.start.has_value();
            }
            require(startIsPinned || operation.setupStart >= shop_.now, job.name + " begins in the past");
            arrival = operation.end;
        }
        const auto flow = static_cast<double>(arrival - job.release);
        values_[Objective::Makespan] = std::max(values_[Objective::Makespan], static_cast<double>(arrival));
        values_[Objective::FlowTime] += flow;
        values_[Objective::WeightedFlowTime] += job.weight * flow;
        if (!job.due) return;
        const auto lateness = static_cast<double>(arrival - *job.due);
        values_[Objective::MaxLateness] = values_.contains(Objective::MaxLateness)
                                              ? std::max(values_.at(Objective::MaxLateness), lateness)
                                              : lateness;
        values_[Objective::Tardiness] += std::max(0.0, lateness);
        values_[Objective::WeightedTardiness] += job.weight * std::max(0.0, lateness);
        values_[Objective::LateJobs] += lateness > 0 ? ticksPerUnit : 0;
    }

    /// Strikes out jobs that nothing comes before; all must go.
    void checkOneOrder() {
        JobLists left = jobListsOf(plan_);
        for (std::size_t round = 0; round < shop_.jobs.size(); ++round) {
            for (int job = 0; job < sizeOf(shop_.jobs); ++job) {
                if (std::ranges::any_of(left, [&](const Order& jobs) { return indexOf(jobs, job) > 0; }))
                    continue;
                for (Order& jobs : left) std::erase(jobs, job);
            }
        }
        require(std::ranges::all_of(left, &Order::empty), "there is no common order");
    }

    const Shop& shop_;
    const Plan& plan_;
    /// By job and stage: the machine and the operation.
    std::map<int, std::map<int, std::pair<int, Operation>>> visits_;
    std::map<Objective, double> values_;
};

}  // namespace

QString checkPlan(const Shop& shop, const Plan& plan) {
    return Checker(shop, plan).fault;
}

}  // namespace cadencia::test
