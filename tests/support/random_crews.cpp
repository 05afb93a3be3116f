#include "tests/support/random_crews.h"

#include "engine/model/routing_edits.h"
#include "engine/model/validation.h"

namespace cadencia::test {
namespace {

void addCrews(Shop& shop, Random& random) {
    for (const char* name : {"Operators", "Setter"}) {
        Crew& crew = shop.crews.emplace_back(Crew{name});
        for (int teams = random.between(1, 3); teams > 0; --teams) {
            Team& team = crew.teams.emplace_back(Team{random.chance(0.2) ? 2.0 : 1.0});
            if (!shop.calendars.empty() && random.chance(0.7))
                team.calendar = random.pick(shop.calendars).name;
            const Ticks begin = random.below(60) * ticksPerUnit;
            if (random.chance(0.3)) team.down.push_back({begin, begin + random.below(40) * ticksPerUnit});
        }
    }
}

template <class Owner>
void addNeeds(const Shop& shop, Owner& owner, Random& random, double share) {
    for (const Crew& crew : shop.crews) {
        if (random.chance(share)) owner.needs.push_back({crew.name, random.between(1, 2) / 2.0});
        if (random.chance(share)) owner.setupNeeds.push_back({crew.name, random.between(1, 2) / 2.0});
    }
    for (const Tool& tool : shop.tools) {
        if (random.chance(0.3)) owner.needs.push_back({tool.name});
    }
}

void forbidSome(ChangeoverTable& table, Random& random) {
    for (int from = 0; from < table.times.rows(); ++from) {
        for (int to = 0; to < table.times.rows(); ++to) {
            if (from != to && random.chance(0.15)) table.times[from][to] = forbiddenChange;
        }
    }
}

void addRules(Shop& shop, Random& random) {
    if (!shop.noWait && random.chance(0.6)) addCrews(shop, random);
    if (!shop.noWait && random.chance(0.4)) shop.tools = {{"Mould", 1.0 * random.between(1, 2)}, {"Jig", 2}};
    const bool hasLoads = !shop.noWait && !shop.sameOrder && random.chance(0.5);
    for (Machine& machine : shop.machines) {
        addNeeds(shop, machine, random, 0.45);
        if (hasLoads && random.chance(0.5)) machine.batch = random.between(3, 7);
    }
    for (auto& job : shop.jobs) job.edit().size = hasLoads ? random.between(1, 8) / 2.0 : 1;
    const bool hasMaxWaits = random.chance(0.4);
    edits::changeSteps(shop, [&](RoutingStep& step) {
        addNeeds(shop, step, random, 0.12);
        if (hasMaxWaits && !step.transfer && random.chance(0.7))
            step.maxWait = step.wait + random.below(15) * ticksPerUnit;
    });
    if (!shop.changeovers.empty() && random.chance(0.4)) forbidSome(shop.changeovers[0].edit(), random);
    shop.justInTime = random.chance(0.25);
}

}  // namespace

Shop randomCrewShop(std::uint64_t seed, ShopKind kind) {
    kind.routings = true;
    Shop plain = randomShop(seed, kind);
    plain.pins = {};
    for (Random random(seed);;) {
        Shop shop = plain;
        addRules(shop, random);
        if (findFaults(shop).empty()) return shop;
    }
}

}  // namespace cadencia::test
