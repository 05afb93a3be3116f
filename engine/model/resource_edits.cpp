#include "engine/model/resource_edits.h"

#include "engine/model/free_name.h"
#include "engine/model/routing_edits.h"

namespace cadencia::edits {
namespace {

Names resourceNames(const Shop& shop) {
    Names names;
    for (const Crew& crew : shop.crews) names.insert(crew.name);
    for (const Tool& tool : shop.tools) names.insert(tool.name);
    return names;
}

void changeNeeds(Shop& shop, const std::function<void(Needs&)>& change) {
    const auto apply = [&](auto& owner) {
        change(owner.needs);
        change(owner.setupNeeds);
    };
    std::ranges::for_each(shop.machines, apply);
    changeSteps(shop, apply);
}

}  // namespace

void renameResource(Shop& shop, const std::string& from, const std::string& to) {
    if (from == to) return;
    if (to.empty()) throw InputError(Text::tr("the name is empty"));
    if (resourceNames(shop).contains(to)) throw InputError(Text::tr("another crew or tool has that name"));
    const auto rename = [&, old = from](auto& records) {
        for (auto& record : records) {
            if (record.name == old) record.name = to;
        }
    };
    changeNeeds(shop, rename);
    rename(shop.crews);
    rename(shop.tools);
}

void removeResource(Shop& shop, const std::string& name) {
    const auto remove = [gone = name](auto& records) {
        std::erase_if(records, [&](const auto& record) { return record.name == gone; });
    };
    changeNeeds(shop, remove);
    remove(shop.crews);
    remove(shop.tools);
}

std::vector<std::string> usersOfResource(const Shop& shop, const std::string& name) {
    const auto needsIt = [&](const auto& owner) {
        return indexOf(owner.needs, name, &Need::name) >= 0 ||
               indexOf(owner.setupNeeds, name, &Need::name) >= 0;
    };
    std::vector<std::string> users;
    for (const Machine& machine : shop.machines) {
        if (needsIt(machine)) users.push_back(machine.name);
    }
    const auto check = [&](const auto& owner) {
        if (std::ranges::any_of(owner->steps, needsIt)) users.push_back(owner->name);
    };
    std::ranges::for_each(shop.products, check);
    std::ranges::for_each(shop.jobs, check);
    return users;
}

}  // namespace cadencia::edits
