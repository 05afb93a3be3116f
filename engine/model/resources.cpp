#include "engine/model/resources.h"

#include <functional>

namespace cadencia {
namespace {

template <class Combine>
void include(Uses& uses, Use use, Combine combine) {
    const auto place = std::ranges::lower_bound(uses, use.resource, {}, &Use::resource);
    if (place != uses.end() && place->resource == use.resource) {
        place->amount = combine(place->amount, use.amount);
    } else if (use.amount > 0) {
        uses.insert(place, use);
    }
}

}  // namespace

bool Demand::has(int resource) const {
    return indexOf(workCrews, resource, &Use::resource) >= 0 ||
           indexOf(setupCrews, resource, &Use::resource) >= 0 ||
           indexOf(tools, resource, &Use::resource) >= 0;
}

bool Demand::competesWith(const Demand& other) const {
    const auto isShared = [&](const Use& use) { return other.has(use.resource); };
    return std::ranges::any_of(workCrews, isShared) || std::ranges::any_of(setupCrews, isShared) ||
           std::ranges::any_of(tools, isShared);
}

Resources::Resources(const Shop& shop)
    : shop_{.timeUnit = shop.timeUnit,
            .start = shop.start,
            .machines = shop.machines,
            .calendars = shop.calendars,
            .crews = shop.crews,
            .tools = shop.tools} {
    for (const Crew& crew : shop.crews) addCrew(crew);
    for (const Tool& tool : shop.tools) resources_.push_back({toAmount(tool.count)});
    for (int resource = 0; resource < count(); ++resource) numbers_[nameOf(resource)] = resource;
    for (int machine = 0; machine < sizeOf(shop.machines); ++machine) {
        Demand own;
        add(shop.machines[machine].needs, own.workCrews, own.tools);
        add(shop.machines[machine].setupNeeds, own.setupCrews, own.tools);
        bare_.push_back(&kept(machine, {}));
        own_.push_back(&kept(machine, std::move(own)));
    }
}

void Resources::addCrew(const Crew& crew) {
    Resource& resource = resources_.emplace_back();
    for (const Team& team : crew.teams) {
        Availability hours(shop_, Machine{.calendar = team.calendar, .down = team.down});
        if (hours.firstClosed() == never) {
            resource.least += toAmount(team.count);
        } else if (hours.hasHours()) {
            resource.teams.emplace_back(toAmount(team.count), std::move(hours));
        }
    }
    constexpr int levelsAhead = 512;
    for (Ticks instant = 0;
         !resource.teams.empty() && instant < never && sizeOf(resource.levels) < levelsAhead;)
        instant = resource.levels.emplace_back(countAt(resource, instant)).until;
}

const std::string& Resources::nameOf(int resource) const {
    return isTool(resource) ? shop_.tools[resource - sizeOf(shop_.crews)].name : shop_.crews[resource].name;
}

Resources::Level Resources::countAt(const Resource& resource, Ticks instant) {
    Level level{resource.least, never};
    for (const auto& [size, hours] : resource.teams) {
        const Ticks opens = hours.nextOpen(instant);
        if (opens == instant) level.size += size;
        level.until = std::min(level.until, opens == instant ? hours.nextClose(instant) : opens);
    }
    return level;
}

Resources::Level Resources::levelAt(int resource, Ticks instant) const {
    const std::vector<Level>& levels = resources_[resource].levels;
    const auto known = std::ranges::upper_bound(levels, instant, {}, &Level::until);
    return known != levels.end() ? *known : countAt(resources_[resource], instant);
}

Amount Resources::mostSize(int resource) const {
    const std::vector<Level>& levels = resources_[resource].levels;
    return levels.empty() ? leastSize(resource) : std::ranges::max(levels, {}, &Level::size).size;
}

double Resources::presenceBefore(int resource, Ticks instant) const {
    double presence = numberOf(leastSize(resource)) * static_cast<double>(instant);
    for (const auto& [size, hours] : resources_[resource].teams)
        presence += numberOf(size) * static_cast<double>(hours.openBefore(instant));
    return presence;
}

void Resources::add(const Needs& needs, Uses& crews, Uses& tools) const {
    for (const Need& need : needs) {
        const int resource = numbers_.at(need.name);
        include(isTool(resource) ? tools : crews, {resource, toAmount(need.amount)}, std::plus());
    }
}

const Demand& Resources::demandOf(int machine, const RoutingStep& step) const {
    if (step.needs.empty() && step.setupNeeds.empty()) return *own_[machine];
    Demand demand = *own_[machine];
    add(step.needs, demand.workCrews, demand.tools);
    add(step.setupNeeds, demand.setupCrews, demand.tools);
    return kept(machine, std::move(demand));
}

const Demand& Resources::joint(int machine, const Demand& first, const Demand& second) const {
    // Both are kept here already.
    if (const Demand* same = &first; same == &second) return *same;
    Demand demand = first;
    for (const auto part : {&Demand::workCrews, &Demand::setupCrews, &Demand::tools}) {
        for (const Use use : second.*part) include(demand.*part, use, std::ranges::max);
    }
    return kept(machine, std::move(demand));
}

const Demand& Resources::kept(int machine, Demand demand) const {
    const std::scoped_lock lock(mutex_);
    const auto [entry, isNew] =
        demands_.try_emplace({machine, demand.workCrews, demand.setupCrews, demand.tools});
    if (isNew) {
        demand.workHours = hoursWith(machine, demand.workCrews);
        demand.setupHours = hoursWith(machine, demand.setupCrews);
        entry->second = std::move(demand);
    }
    return entry->second;
}

const Availability* Resources::hoursWith(int machine, Uses crews) const {
    const std::scoped_lock lock(mutex_);
    std::erase_if(crews, [&](const Use& use) { return use.amount <= leastSize(use.resource); });
    if (const auto known = hours_.find({machine, crews}); known != hours_.end()) return &known->second;
    const std::array own{Team{1, shop_.machines[machine].calendar, shop_.machines[machine].down}};
    std::vector<Quorum> quorums{{own}};
    for (const Use& use : crews) quorums.push_back({shop_.crews[use.resource].teams, numberOf(use.amount)});
    return &hours_.try_emplace({machine, std::move(crews)}, shop_, quorums).first->second;
}

int Resources::staffings() const {
    const std::scoped_lock lock(mutex_);
    return sizeOf(hours_) - sizeOf(bare_);
}

bool Resources::allows(int machine, const Demand& demand, const Mode& mode, double size) const {
    return toAmount(size) <= toAmount(shop_.machines[machine].batch.value_or(size)) &&
           std::ranges::all_of(demand.tools, [&](const Use& use) { return hasTools(use); }) &&
           (mode.time == 0 || demand.workCrews.empty() || demand.workHours->hasHours()) &&
           (mode.setup == 0 || demand.setupCrews.empty() || demand.setupHours->hasHours());
}

Text Resources::obstacle(int machine, const Demand& demand, const Mode& mode, double size) const {
    const Machine& where = shop_.machines[machine];
    if (toAmount(size) > toAmount(where.batch.value_or(size)))
        return Text::tr("its size of %1 is above the %2 that “%3” holds")
            .with(size, *where.batch, where.name);
    for (const Use& use : demand.tools) {
        if (!hasTools(use))
            return Text::tr("it needs %1 of “%2”, and there are only %3")
                .with(numberOf(use.amount), nameOf(use.resource), numberOf(leastSize(use.resource)));
    }
    const bool lacksWorkers = mode.time > 0 && !demand.workCrews.empty() && !demand.workHours->hasHours();
    return shortageOf(machine, lacksWorkers ? demand.workCrews : demand.setupCrews);
}

Text Resources::shortageOf(int machine, const Uses& crews) const {
    const std::string& where = shop_.machines[machine].name;
    std::vector<Text> names;
    for (const Use& use : crews) {
        const std::string& name = nameOf(use.resource);
        const double need = numberOf(use.amount);
        if (!Availability(shop_, std::array{Quorum{shop_.crews[use.resource].teams, need}}).hasHours())
            return Text::tr("on “%1” it needs %2 of “%3”, and that crew is never so large")
                .with(where, need, name);
        if (!hoursWith(machine, {use})->hasHours())
            return Text::tr("it needs %1 of “%2”, and so many are never there while “%3” is open")
                .with(need, name, where);
        names.emplace_back("“" + name + "”");
    }
    return Text::tr("its crews (%1) are never there together while “%2” is open")
        .with(Text::joined(names, ", "), where);
}

}  // namespace cadencia
