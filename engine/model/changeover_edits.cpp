#include <utility>

#include "engine/model/edits.h"
#include "engine/model/free_name.h"
#include "engine/model/validation.h"

namespace cadencia::edits {

void addChangeover(Shop& shop, const std::string& nameStem) {
    std::vector<int> machines = indices(sizeOf(shop.machines));
    std::erase_if(machines, [&](int machine) { return !shop.machines[machine].changeover.empty(); });
    addChangeover(shop, nameStem, machines);
}

void addChangeover(Shop& shop, const std::string& nameStem, const std::vector<int>& machines) {
    Names taken;
    for (const auto& table : shop.changeovers) taken.insert(table->name);
    ChangeoverTable table{freeName(nameStem + " ", sizeOf(shop.changeovers) + 1, taken)};
    std::vector<bool> uses(shop.machines.size());
    for (const int machine : machines) {
        uses[machine] = true;
        shop.machines[machine].changeover = table.name;
        shop.machines[machine].initialFamily.clear();
    }
    std::vector<std::string> families = familiesOn(shop, uses);
    // Jobs that have no times yet may come to run anywhere.
    Names listed(families.begin(), families.end());
    for (const auto& job : shop.jobs) {
        if (job->usesShorthand() && shop.routeOf(*job).empty() && listed.insert(job->familyOrName()).second)
            families.push_back(job->familyOrName());
    }
    setFamilies(table, std::move(families));
    shop.changeovers.emplace_back(std::move(table));
}

void removeChangeover(Shop& shop, int table) {
    const std::string name = takeAt(shop.changeovers, table)->name;
    for (Machine& machine : shop.machines) {
        if (machine.changeover != name) continue;
        machine.changeover.clear();
        machine.initialFamily.clear();
    }
}

void renameChangeover(Shop& shop, int table, const std::string& name) {
    const std::string old = std::exchange(shop.changeovers[table].edit().name, name);
    for (Machine& machine : shop.machines) {
        if (machine.changeover == old) machine.changeover = name;
    }
}

std::vector<std::string> missingFamilies(const Shop& shop, int table) {
    const ChangeoverTable& changeover = *shop.changeovers[table];
    Names listed(changeover.families.begin(), changeover.families.end());
    std::vector<std::string> missing;
    const auto need = [&](const std::string& family) {
        if (!family.empty() && listed.insert(family).second) missing.push_back(family);
    };
    std::vector<bool> uses;
    for (const Machine& machine : shop.machines) {
        uses.push_back(machine.changeover == changeover.name);
        if (uses.back()) need(machine.initialFamily);
    }
    std::ranges::for_each(familiesOn(shop, uses), need);
    return missing;
}

void setFamilies(ChangeoverTable& table, std::vector<std::string> families) {
    const int size = sizeOf(families);
    if (const auto fault = sizeFault(0, 0, std::int64_t{size} * size)) throw InputError(*fault);
    std::vector<int> was;
    was.reserve(size);
    for (const std::string& family : families) was.push_back(indexOf(table.families, family));
    Grid<Ticks> times(size, size);
    std::vector<Ticks> initial(size);
    for (int to = 0; to < size; ++to) {
        if (was[to] < 0) continue;
        initial[to] = table.initial[was[to]];
        for (int from = 0; from < size; ++from) {
            if (was[from] >= 0) times[from][to] = table.times[was[from]][was[to]];
        }
    }
    table.families = std::move(families);
    table.times = std::move(times);
    table.initial = std::move(initial);
}

}  // namespace cadencia::edits
