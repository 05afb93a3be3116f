#include "engine/model/edits.h"

#include <ranges>
#include <unordered_set>
#include <utility>

#include "engine/model/free_name.h"
#include "engine/model/validation.h"

namespace cadencia::edits {
namespace {

Names jobNames(const Shop& shop) {
    Names names;
    for (const auto& job : shop.jobs) names.insert(job->name);
    return names;
}

Names stageAndMachineNames(const Shop& shop) {
    Names names;
    for (const Stage& stage : shop.stages) names.insert(stage.name);
    for (const Machine& machine : shop.machines) names.insert(machine.name);
    return names;
}

void renameInPlans(Project& project, std::string SavedOperation::* field, const std::string& from,
                   const std::string& to) {
    for (SavedPlan& plan : project.plans) {
        for (SavedOperation& operation : plan.operations.edit()) {
            if (operation.*field == from) operation.*field = to;
        }
    }
}

void renameInPins(Shop& shop, std::string Pin::* field, const std::string& from, const std::string& to) {
    for (Pin& pin : shop.pins.edit()) {
        if (pin.*field == from) pin.*field = to;
    }
}

void setStageName(Shop& shop, int stage, const std::string& name) {
    renameInPins(shop, &Pin::stage, std::exchange(shop.stages[stage].name, name), name);
}

void changeRoutes(Shop& shop, const std::function<void(Job&)>& change) {
    for (auto& job : shop.jobs) {
        if (!job->route.empty()) change(job.edit());
    }
}

bool hasAnyTime(const Job& job) {
    return std::ranges::any_of(job.times, [](const auto& time) { return time.has_value(); });
}

/// A route that only repeats the stages in which the job has times says nothing.
void dropPlainRoute(const Shop& shop, Job& job) {
    if (job.route == shop.routeOf(Job{.times = job.times})) job.route.clear();
}

/// An empty route would mean every stage with a time, so times that the route left out go with its last
/// stage.
void takeOffRoute(Job& job, int stage) {
    if (std::erase(job.route, stage) > 0 && job.route.empty()) std::ranges::fill(job.times, std::nullopt);
}

/// Applies one change to every list that is indexed by machine.
template <class Change>
void changeMachineLists(Shop& shop, Change change) {
    change(shop.machines);
    for (auto& job : shop.jobs) {
        change(job.edit().times);
        change(job.edit().setups);
    }
}

template <class Value>
void setForMachine(const Shop& shop, std::vector<Value>& values, int machine, Value value) {
    const int stage = shop.machines[machine].stage;
    if (shop.stages[stage].identical) {
        std::fill_n(values.begin() + shop.firstMachine(stage), shop.machinesIn(stage), value);
    } else {
        values[machine] = value;
    }
}

}  // namespace

Shop blankShop(const std::vector<int>& machinesByStage, int jobs) {
    Shop shop;
    for (int stage = 0; stage < sizeOf(machinesByStage); ++stage) {
        const int count = machinesByStage[stage];
        for (int i = 0; i < count; ++i) {
            shop.machines.push_back({"M" + std::to_string(shop.machines.size() + 1), stage});
        }
        shop.stages.push_back({count == 1 ? shop.machines.back().name : "S" + std::to_string(stage + 1)});
    }
    appendJobs(shop, jobs);
    return shop;
}

void appendJobs(Shop& shop, int count) {
    if (const auto fault = sizeFault(std::ssize(shop.jobs) + count, sizeOf(shop.machines)))
        throw InputError(*fault);
    const Names taken = jobNames(shop);
    for (int number = sizeOf(shop.jobs) + 1; count > 0; ++number) {
        Job job{"J" + std::to_string(number)};
        if (taken.contains(job.name)) continue;
        job.times.resize(shop.machines.size());
        job.setups.resize(shop.machines.size());
        shop.jobs.emplace_back(std::move(job));
        --count;
    }
}

void duplicateJobs(Shop& shop, const std::vector<int>& jobs) {
    Names taken = jobNames(shop);
    for (const int original : std::views::reverse(jobs)) {
        Job job = *shop.jobs[original];
        // A copy of a job that is its own family belongs to that family.
        if (!shop.changeovers.empty()) job.family = job.familyOrName();
        job.name = *taken.insert(freeName(job.name + "-", 2, taken)).first;
        insertAt(shop.jobs, original + 1, std::move(job));
    }
}

void removeJobs(Shop& shop, const std::vector<int>& jobs) {
    Names removed;
    for (const int job : jobs) removed.insert(shop.jobs[job]->name);
    std::erase_if(shop.jobs, [&](const auto& job) { return removed.contains(job->name); });
    std::erase_if(shop.pins.edit(), [&](const Pin& pin) { return removed.contains(pin.job); });
}

void renameJob(Project& project, int job, const std::string& name) {
    Shop& shop = project.shop;
    const std::string old = std::exchange(shop.jobs[job].edit().name, name);
    if (old == name) return;
    renameInPlans(project, &SavedOperation::job, old, name);
    renameInPins(shop, &Pin::job, old, name);
    const auto lists = [](const std::string& family) {
        return [&family](const auto& table) { return indexOf(table->families, family) >= 0; };
    };
    if (!shop.jobs[job]->family.empty() || std::ranges::none_of(shop.changeovers, lists(old))) return;

    // The job was its own family. Its rows follow it, unless that would disturb another job's.
    if (std::ranges::any_of(shop.jobs, [&](const auto& other) { return other->family == old; }) ||
        std::ranges::any_of(shop.changeovers, lists(name))) {
        shop.jobs[job].edit().family = old;
        return;
    }
    for (auto& table : shop.changeovers) std::ranges::replace(table.edit().families, old, name);
    for (Machine& machine : shop.machines) {
        if (machine.initialFamily == old) machine.initialFamily = name;
    }
}

void setTime(Shop& shop, int job, int machine, std::optional<Ticks> time) {
    Job& edited = shop.jobs[job].edit();
    const int stage = shop.machines[machine].stage;
    const bool hadTime = shop.hasTimeIn(edited, stage);
    std::vector<int> route = shop.routeOf(edited);
    setForMachine(shop, edited.times, machine, time);
    if (shop.hasTimeIn(edited, stage) == hadTime) return;
    if (hadTime && hasAnyTime(edited)) {
        edited.route = std::move(route);
    } else if (hadTime) {
        skipStage(shop, job, stage);
    } else if (!edited.route.empty()) {
        const auto place =
            std::ranges::is_sorted(route) ? std::ranges::upper_bound(route, stage) : route.end();
        if (indexOf(route, stage) < 0) insertAt(edited.route, static_cast<int>(place - route.begin()), stage);
        dropPlainRoute(shop, edited);
    }
}

void skipStage(Shop& shop, int job, int stage) {
    Job& edited = shop.jobs[job].edit();
    takeOffRoute(edited, stage);
    // A job that is emptied is about to be typed anew.
    if (!hasAnyTime(edited) && std::ranges::is_sorted(edited.route)) edited.route.clear();
    dropPlainRoute(shop, edited);
}

void setSetup(Shop& shop, int job, int machine, Ticks setup) {
    setForMachine(shop, shop.jobs[job].edit().setups, machine, setup);
}

void appendStage(Shop& shop) {
    const std::string name = freeName("M", sizeOf(shop.machines) + 1, stageAndMachineNames(shop));
    changeMachineLists(shop, [](auto& list) { list.emplace_back(); });
    shop.machines.back() = {name, sizeOf(shop.stages)};
    shop.stages.push_back({name});
}

void removeStage(Shop& shop, int stage) {
    const int first = shop.firstMachine(stage);
    const int end = shop.firstMachine(stage + 1);
    changeMachineLists(shop, [&](auto& list) { list.erase(list.begin() + first, list.begin() + end); });
    const std::string name = takeAt(shop.stages, stage).name;
    std::erase_if(shop.pins.edit(), [&](const Pin& pin) { return pin.stage == name; });
    for (Machine& machine : shop.machines) {
        if (machine.stage > stage) --machine.stage;
    }
    changeRoutes(shop, [&](Job& job) {
        takeOffRoute(job, stage);
        for (int& visited : job.route) visited -= visited > stage ? 1 : 0;
        dropPlainRoute(shop, job);
    });
}

void swapWithNextStage(Shop& shop, int stage) {
    const int first = shop.firstMachine(stage);
    const int count = shop.machinesIn(stage);
    const int nextCount = shop.machinesIn(stage + 1);
    changeMachineLists(shop, [&](auto& list) { moveItems(list, first, first + nextCount, count); });
    for (int i = 0; i < count + nextCount; ++i)
        shop.machines[first + i].stage = i < nextCount ? stage : stage + 1;
    std::swap(shop.stages[stage], shop.stages[stage + 1]);
    changeRoutes(shop, [&](Job& job) {
        const bool wasInStageOrder = std::ranges::is_sorted(job.route);
        for (int& visited : job.route) {
            if (visited == stage || visited == stage + 1) visited = 2 * stage + 1 - visited;
        }
        // A route that only keeps a stage until it has a time again follows the stages.
        const auto lacksTime = [&](int visited) { return !shop.hasTimeIn(job, visited); };
        if (wasInStageOrder && std::ranges::any_of(job.route, lacksTime)) std::ranges::sort(job.route);
    });
}

void renameStage(Project& project, int stage, const std::string& name) {
    const int machine = project.shop.firstMachine(stage);
    if (project.shop.machines[machine].name == project.shop.stages[stage].name) {
        renameMachine(project, machine, name);
    }
    setStageName(project.shop, stage, name);
}

void setIdentical(Shop& shop, int stage, bool identical) {
    shop.stages[stage].identical = identical;
    if (!identical) return;
    const int first = shop.firstMachine(stage);
    const int last = shop.firstMachine(stage + 1) - 1;
    for (int job = 0; job < sizeOf(shop.jobs); ++job) {
        int model = first;
        while (model < last && !shop.jobs[job]->times[model]) ++model;
        setTime(shop, job, model, shop.jobs[job]->times[model]);
        setSetup(shop, job, model, shop.jobs[job]->setups[model]);
    }
}

void addMachine(Shop& shop, int stage) {
    const int last = shop.firstMachine(stage + 1) - 1;
    const Names taken = stageAndMachineNames(shop);
    if (shop.machinesIn(stage) == 1) shop.stages[stage].identical = true;
    if (shop.stages[stage].name == shop.machines[last].name)
        setStageName(shop, stage, freeName("S", stage + 1, taken));
    changeMachineLists(shop, [&](auto& list) { insertAt(list, last + 1, list[last]); });
    shop.machines[last + 1].name = freeName("M", sizeOf(shop.machines), taken);
    shop.machines[last + 1].down.clear();
}

void removeMachine(Shop& shop, int machine) {
    const int stage = shop.machines[machine].stage;
    if (shop.machinesIn(stage) == 1) {
        if (std::ranges::any_of(shop.jobs,
                                [&](const auto& job) { return job->times[machine].has_value(); })) {
            throw InputError(Text::tr("“%1” is the last machine of a stage that jobs pass; add another "
                                      "first, or remove the whole stage")
                                 .with(shop.machines[machine].name));
        }
        removeStage(shop, stage);
        return;
    }
    for (auto& shared : shop.jobs) {
        Job& job = shared.edit();
        std::vector<int> route = shop.routeOf(job);
        if (std::exchange(job.times[machine], std::nullopt) && !shop.hasTimeIn(job, stage) &&
            shop.stages.size() > 1)
            job.route = std::move(route);
    }
    std::erase_if(shop.pins.edit(),
                  [&](const Pin& pin) { return pin.machine == shop.machines[machine].name; });
    changeMachineLists(shop, [&](auto& list) { takeAt(list, machine); });
    if (shop.machinesIn(stage) == 1) shop.stages[stage].identical = false;
}

void renameMachine(Project& project, int machine, const std::string& name) {
    const std::string old = std::exchange(project.shop.machines[machine].name, name);
    renameInPlans(project, &SavedOperation::machine, old, name);
    renameInPins(project.shop, &Pin::machine, old, name);
    const int stage = project.shop.machines[machine].stage;
    if (project.shop.stages[stage].name == old) setStageName(project.shop, stage, name);
}

}  // namespace cadencia::edits
