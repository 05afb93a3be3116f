#include <QRegularExpression>

#include "engine/io/tables/orders.h"
#include "engine/io/tables/spelling.h"
#include "engine/model/validation.h"
#include "engine/support/lists.h"

namespace cadencia {
namespace {

/// The entry's timed operations by step, or else as listed.
std::vector<Orders::Work> workInOrder(const Orders::Entry& entry) {
    std::vector<Orders::Work> work = entry.work;
    std::erase_if(work, [](const Orders::Work& one) { return !one.time; });
    if (std::ranges::all_of(work, [](const Orders::Work& one) { return one.step.has_value(); }))
        std::ranges::stable_sort(work, {}, &Orders::Work::step);
    return work;
}

/// Each machine's stage, by name. Machines that share a step of some job are alternatives.
std::vector<std::string> stageNames(const Orders& orders) {
    std::vector<int> leader = indices(sizeOf(orders.stages));
    for (const Orders::Entry& entry : orders.entries) {
        const std::vector<Orders::Work> work = workInOrder(entry);
        for (std::size_t i = 1; i < work.size(); ++i) {
            if (!work[i].step || work[i].step != work[i - 1].step) continue;
            const int a = leader[work[i].machine];
            const int b = leader[work[i - 1].machine];
            if (a != b) std::ranges::replace(leader, std::max(a, b), std::min(a, b));
        }
    }
    std::vector<std::string> names = orders.stages;
    for (int machine = 0; machine < sizeOf(names); ++machine) {
        if (names[machine].empty()) names[machine] = orders.machines.names()[leader[machine]];
    }
    return names;
}

/// An order of the stages that as many routes as possible follow; as listed where that leaves a choice.
std::vector<int> stageOrder(const Orders& orders, const std::vector<int>& stageOfMachine, int stages) {
    Grid<int> precedes(stages, stages);
    for (const Orders::Entry& entry : orders.entries) {
        const std::vector<Orders::Work> work =
            orders.hasOperationRows ? workInOrder(entry) : std::vector<Orders::Work>();
        for (std::size_t i = 1; i < work.size(); ++i)
            ++precedes[stageOfMachine[work[i - 1].machine]][stageOfMachine[work[i].machine]];
    }
    std::vector<int> left = indices(stages);
    std::vector<int> waiting(stages);
    for (const int from : left) {
        for (const int to : left) waiting[to] += from == to ? 0 : precedes[from][to];
    }
    std::vector<int> order;
    while (!left.empty()) {
        const int next =
            order.emplace_back(std::ranges::min(left, {}, [&](int stage) { return waiting[stage]; }));
        std::erase(left, next);
        for (const int stage : left) waiting[stage] -= precedes[next][stage];
    }
    return order;
}

void makeMachines(const Orders& orders, Shop& shop) {
    NameList stages;
    std::vector<int> stageOfMachine;
    for (const std::string& name : stageNames(orders)) stageOfMachine.push_back(stages.add(name));
    for (const int stage : stageOrder(orders, stageOfMachine, sizeOf(stages.names()))) {
        std::string name = stages.names()[stage];
        for (int machine = 0; machine < sizeOf(stageOfMachine); ++machine) {
            if (stageOfMachine[machine] == stage)
                shop.machines.push_back({orders.machines.names()[machine], sizeOf(shop.stages)});
        }
        // A stage may share its name only with its one machine.
        const int namesake = orders.machines.find(name);
        if (namesake >= 0 &&
            (stageOfMachine[namesake] != stage || std::ranges::count(stageOfMachine, stage) > 1))
            name += " *";
        shop.stages.push_back({name});
    }
}

class JobWriter {
public:
    JobWriter(const Orders& orders, Shop& shop) : orders_(orders), shop_(shop) {
        for (const Machine& machine : shop.machines) machines_.add(machine.name);
        for (const Stage& stage : shop.stages) stages_.add(stage.name);
        for (const auto& table : shop.changeovers) {
            for (const std::string& family : table->families) families_.add(family);
        }
        for (const auto& job : shop.jobs) families_.add(job->family);
        for (const auto& product : shop.products) products_.add(product->name);
        for (const std::string& name : orders.machines.names()) places_.push_back(machinesNamed(name));
    }

    void write(const Orders::Entry& entry, Job& job) {
        if (given(Role::Family))
            job.family = entry.family ? families_.names()[families_.add(*entry.family)] : "";
        if (given(Role::Release)) job.release = entry.release.value_or(0);
        if (given(Role::Due)) job.due = entry.due;
        if (given(Role::Weight)) job.weight = entry.weight.value_or(1);

        if (!job.usesShorthand() || (entry.product && entry.work.empty() && job.times.empty())) {
            writeOrderLine(entry, job);
        } else {
            writeTimes(entry, job);
        }
    }

private:
    bool given(Role role) const { return orders_.roles.contains(role); }

    void writeTimes(const Orders::Entry& entry, Job& job) {
        if (job.times.empty() && entry.work.empty() && !shop_.products.empty())
            entry.refuse(Text::tr("job “%1” is new, and needs a product or times").with(job.name));
        const std::vector<Orders::Work> timed = workInOrder(entry);
        clear(job, !timed.empty(), given(Role::Setup) || given(Role::MachineSetup));
        for (const Orders::Work& work : entry.work) {
            if (places_[work.machine].empty())
                entry.refuse(Text::tr("the project has no machine or stage “%1”")
                                 .with(orders_.machines.names()[work.machine]));
            for (const int machine : places_[work.machine]) {
                if (work.time) job.times[machine] = work.time;
                if (work.setup) job.setups[machine] = *work.setup;
            }
        }
        if (std::ranges::none_of(job.times, [](const auto& time) { return time.has_value(); }))
            entry.refuse(Text::tr("job “%1” has no time on any machine").with(job.name));
        if (entry.route || (orders_.hasOperationRows && !timed.empty())) job.route = routeOf(entry, timed);
        if (std::ranges::is_sorted(job.route) &&
            ((!entry.route && orders_.hasOperationRows && !timed.empty()) ||
             job.route == shop_.routeOf(Job{.times = job.times})))
            job.route.clear();
    }

    void writeOrderLine(const Orders::Entry& entry, Job& job) const {
        if (!entry.work.empty() || entry.route)
            entry.refuse(
                Text::tr("job “%1” has a product or steps, so a table cannot give it times").with(job.name));
        const std::string product = entry.product ? products_.spelled(*entry.product) : job.product;
        if (job.usesShorthand()) {
            if (!products_.has(product))
                entry.refuse(Text::tr("there is no product “%1”; add it under Products").with(product));
            if (!entry.quantity) entry.refuse(Text::tr("the quantity is missing"));
            job.product = product;
            job.times.resize(shop_.machines.size());
            job.setups.resize(shop_.machines.size());
        }
        if (product != job.product)
            entry.refuse(Text::tr("job “%1” is not an order for “%2”; change its product under Jobs")
                             .with(job.name, product));
        job.quantity = entry.quantity.value_or(job.quantity);
    }

    /// Rows of operations give all of a job's work. Columns speak only of their own machines.
    void clear(Job& job, bool times, bool setups) const {
        if (times && orders_.hasOperationRows) job.times.clear();
        if (setups && orders_.hasOperationRows) job.setups.clear();
        job.times.resize(shop_.machines.size());
        job.setups.resize(shop_.machines.size());
        for (int named = 0; named < sizeOf(places_); ++named) {
            for (const int machine : places_[named]) {
                if (times && orders_.timeColumns.contains(named)) job.times[machine].reset();
                if (setups && orders_.setupColumns.contains(named)) job.setups[machine] = 0;
            }
        }
    }

    /// In an open project a column may name a whole stage.
    std::vector<int> machinesNamed(const std::string& name) const {
        if (const int machine = machines_.find(name); machine >= 0)
            return {shop_.findMachine(machines_.names()[machine])};
        const int stage = stageNamed(name);
        std::vector<int> all = indices(sizeOf(shop_.machines));
        std::erase_if(all, [&](int machine) { return shop_.machines[machine].stage != stage; });
        return all;
    }

    int stageNamed(const std::string& name) const {
        if (const int stage = stages_.find(name); stage >= 0) return shop_.findStage(stages_.names()[stage]);
        const int machine = machines_.find(name);
        return machine < 0 ? -1 : shop_.machines[shop_.findMachine(machines_.names()[machine])].stage;
    }

    std::vector<int> routeOf(const Orders::Entry& entry, const std::vector<Orders::Work>& timed) const {
        std::vector<int> route;
        if (!entry.route) {
            for (const Orders::Work& work : timed) {
                const int stage = shop_.machines[places_[work.machine].front()].stage;
                if (indexOf(route, stage) < 0) route.push_back(stage);
            }
            return route;
        }
        static const QRegularExpression arrows(R"(\s*(?:-*>|→|[,;/|])\s*)");
        static const QRegularExpression dashes(R"([\s-]+)");
        const QString text = QString::fromStdString(*entry.route);
        for (const QString& name :
             stageNamed(*entry.route) >= 0
                 ? QStringList{text}
                 : text.split(text.contains(arrows) ? arrows : dashes, Qt::SkipEmptyParts)) {
            const int stage = stageNamed(name.toStdString());
            if (stage < 0)
                entry.refuse(Text::tr("the route of job “%1” names “%2”, which is no stage or machine")
                                 .with(entry.name, name.toStdString()));
            route.push_back(stage);
        }
        return route;
    }

    const Orders& orders_;
    Shop& shop_;
    NameList machines_;
    NameList stages_;
    NameList families_;
    KnownNames products_;
    /// For each of the orders' machines, the shop's.
    std::vector<std::vector<int>> places_;
};

/// A stage is identical as long as all jobs agree.
void noteIdenticalStages(Shop& shop, bool isNewShop) {
    for (int stage = 0; stage < sizeOf(shop.stages); ++stage) {
        const int first = shop.firstMachine(stage);
        const int end = shop.firstMachine(stage + 1);
        const auto agrees = [&](const Shared<Job>& job) {
            return std::equal(job->times.begin() + first + 1, job->times.begin() + end,
                              job->times.begin() + first) &&
                   std::equal(job->setups.begin() + first + 1, job->setups.begin() + end,
                              job->setups.begin() + first);
        };
        bool& identical = shop.stages[stage].identical;
        identical = (identical || (isNewShop && end - first > 1)) && std::ranges::all_of(shop.jobs, agrees);
    }
}

}  // namespace

void applyOrders(const Orders& orders, Shop& shop, Assumptions& assumptions) {
    const bool isNewShop = shop.stages.empty();
    if (isNewShop) makeMachines(orders, shop);
    std::unordered_map<std::string, int> jobs;
    for (int job = 0; job < sizeOf(shop.jobs); ++job) jobs[shop.jobs[job]->name] = job;
    const int before = sizeOf(shop.jobs);
    JobWriter writer(orders, shop);
    for (const Orders::Entry& entry : orders.entries) {
        const auto [found, isNew] = jobs.try_emplace(entry.name, sizeOf(shop.jobs));
        if (isNew) shop.jobs.emplace_back(Job{entry.name});
        if (const auto fault = sizeFault(sizeOf(shop.jobs), sizeOf(shop.machines))) entry.refuse(*fault);
        Job& job = shop.jobs[found->second].edit();
        const std::vector<int> passed = isNew ? std::vector<int>() : shop.routeOf(job);
        writer.write(entry, job);
        const std::vector<int> passes = passed.empty() ? passed : shop.routeOf(job);
        for (const int stage : passed) {
            if (indexOf(passes, stage) < 0)
                assumptions.add(
                    Text::tr("job “%1” no longer passes “%2”").with(job.name, shop.stages[stage].name));
        }
    }
    noteIdenticalStages(shop, isNewShop);
    const int added = sizeOf(shop.jobs) - before;
    if (!isNewShop)
        assumptions.add(Text::tr("%1 jobs are added and %2 updated; machines, calendars and pins stay")
                            .with(added, sizeOf(orders.entries) - added));
    if (isNewShop && shop.stages.size() > 1) {
        std::vector<Text> names;
        names.reserve(shop.stages.size());
        for (const Stage& stage : shop.stages) names.emplace_back(stage.name);
        const bool hasRoutes =
            std::ranges::any_of(shop.jobs, [](const auto& job) { return !job->route.empty(); });
        assumptions.add(
            hasRoutes ? Text::tr("jobs follow routes of their own, in the order of their rows or steps")
                      : Text::tr("jobs pass the stages in the order %1").with(Text::joined(names, " → ")));
    }
}

}  // namespace cadencia
