#include "engine/model/routings.h"

#include <cmath>
#include <unordered_set>

#include "engine/model/limits.h"
#include "engine/support/lists.h"

namespace cadencia {

bool JobStep::mayRunOn(int machine) const {
    return indexOf(choices, machine, &Choice::machine) >= 0;
}

Routings::Routings(const Shop& shop) : shop_(shop), cells_(shop.machines.size()) {
    for (const auto& product : shop.products) products_[product->name] = &*product;
    for (int stage = 0; stage < sizeOf(shop.stages); ++stage)
        places_[shop.stages[stage].name] = {shop.firstMachine(stage), shop.firstMachine(stage + 1), false};
    for (int machine = 0; machine < sizeOf(shop.machines); ++machine)
        places_[shop.machines[machine].name] = {machine, machine + 1, true};
}

const Product* Routings::productOf(const Job& job) const {
    const auto found = job.followsProduct() ? products_.find(job.product) : products_.end();
    return found == products_.end() ? nullptr : found->second;
}

const Routing& Routings::routingOf(const Job& job) const {
    const Product* product = productOf(job);
    return product != nullptr ? product->steps : job.steps;
}

const std::string& Routings::familyOf(const Job& job) const {
    const Product* product = job.family.empty() ? productOf(job) : nullptr;
    return product != nullptr ? product->familyOrName() : job.familyOrName();
}

std::pair<int, int> Routings::machinesAt(const std::string& place) const {
    const auto found = places_.find(place);
    return found == places_.end() ? std::pair(0, 0) : std::pair(found->second.first, found->second.end);
}

std::pair<int, int> Routings::reachOf(const RoutingStep& step) const {
    std::pair reach(sizeOf(shop_.machines), 0);
    for (const StepTime& time : step.times) {
        const auto [first, end] = machinesAt(time.place);
        if (first < end) reach = {std::min(reach.first, first), std::max(reach.second, end)};
    }
    return {std::min(reach.first, reach.second), reach.second};
}

JobStep& Routings::addStep(const RoutingStep& source, const std::string& jobFamily) {
    if (count_ == steps_.size()) steps_.emplace_back();
    JobStep& step = steps_[count_++];
    step.source = &source;
    step.family = source.family.empty() ? &jobFamily : &source.family;
    step.choices.clear();
    return step;
}

Rows<Routings::Rate> Routings::ratesOf(const Routing& routing) {
    Rows<Rate> rates;
    for (const RoutingStep& step : routing) {
        for (const StepTime& time : step.times) {
            const auto found = places_.find(time.place);
            if (found == places_.end()) continue;
            const Place place = found->second;
            const auto put = [&](auto& field, const auto& value) {
                if (value && (place.isMachine || !field)) field = value;
            };
            for (Cell& cell : std::span(cells_).subspan(place.first, place.end - place.first)) {
                put(cell.perLot, time.perLot);
                put(cell.perPiece, time.perPiece);
                put(cell.setup, time.setup);
            }
        }
        const auto [first, end] = reachOf(step);
        for (int machine = first; machine < end; ++machine) {
            const Cell cell = std::exchange(cells_[machine], {});
            if (cell.perLot || cell.perPiece)
                rates.add(
                    {machine, cell.perLot.value_or(0), cell.perPiece.value_or(0), cell.setup.value_or(0)});
        }
        rates.endRow();
    }
    return rates;
}

void Routings::addSteps(const Routing& routing, const Rows<Rate>& rates, const Job& job) {
    const std::string& family = familyOf(job);
    for (int index = 0; index < sizeOf(routing); ++index) {
        JobStep& step = addStep(routing[index], family);
        for (const Rate& rate : rates[index]) {
            // Beyond the limit the shop is refused; this only keeps the number from overflowing first.
            const double pieces = std::min(rate.perPiece * job.quantity, 2 * limits::totalTime);
            step.choices.push_back({rate.machine, {rate.perLot + toTicks(pieces), rate.setup}});
        }
    }
}

std::span<const JobStep> Routings::stepsOf(const Job& job) {
    static const RoutingStep blank;
    count_ = 0;
    if (const Product* product = productOf(job)) {
        auto rates = rates_.find(product);
        if (rates == rates_.end()) rates = rates_.emplace(product, ratesOf(product->steps)).first;
        addSteps(product->steps, rates->second, job);
    } else if (!job.steps.empty()) {
        addSteps(job.steps, ratesOf(job.steps), job);
    }
    const std::string& family = job.familyOrName();
    for (const int stage : job.usesShorthand() ? shop_.routeOf(job) : std::vector<int>()) {
        JobStep& step = addStep(blank, family);
        for (int machine = shop_.firstMachine(stage);
             machine < sizeOf(shop_.machines) && shop_.machines[machine].stage == stage; ++machine) {
            if (job.times[machine])
                step.choices.push_back({machine, {*job.times[machine], job.setups[machine]}});
        }
    }
    return {steps_.data(), count_};
}

int Routings::pinnedStep(const Pin& pin, std::span<const JobStep> steps) const {
    if (pin.step > 0) return pin.step <= sizeOf(steps) ? pin.step - 1 : -1;
    const auto [first, end] = machinesAt(pin.stage);
    const auto isThere = [&](const JobStep::Choice& choice) {
        return choice.machine >= first && choice.machine < end;
    };
    return indexOf(steps, true,
                   [&](const JobStep& step) { return std::ranges::any_of(step.choices, isThere); });
}

std::vector<std::string> familiesOn(const Shop& shop, const std::vector<bool>& counts) {
    Routings routings(shop);
    std::unordered_set<std::string_view> listed;
    std::vector<std::string> families;
    for (const auto& job : shop.jobs) {
        for (const JobStep& step : routings.stepsOf(*job)) {
            const bool mayRun =
                std::ranges::any_of(step.choices, [&](const auto& choice) { return counts[choice.machine]; });
            if (mayRun && listed.insert(*step.family).second) families.push_back(*step.family);
        }
    }
    return families;
}

}  // namespace cadencia
