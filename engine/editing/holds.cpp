#include "engine/editing/holds.h"

#include "engine/timing/placement.h"

namespace cadencia {

/// When its job and parts are there, and which operation came last.
Holds::Cause Holds::arrivalOf(int operation) const {
    Cause last{instance_.release(instance_.jobOf(operation))};
    const auto note = [&](int before) {
        const Arrival arrival = arrivalAfter(instance_, before, index_.machineOf(before), index_.at(before));
        last = std::max(
            last, {instance_.runsLoads(index_.machineOf(operation)) ? arrival.last : arrival.first, before});
    };
    if (!instance_.isFirst(operation)) note(operation - 1);
    for (const int part : instance_.partsOf(operation)) note(instance_.lastOperation(part));
    return last;
}

/// One that had no room for the load in the last working moment of the wait.
std::optional<Wait> Holds::shortageOf(const PlannedLoad& load, const Uses& uses, const Availability& hours,
                                      Interval wait) const {
    if (uses.empty() || hours.isNeverOpen() || hours.openBefore(wait.end) <= hours.openBefore(wait.begin))
        return std::nullopt;
    const Ticks instant = hours.beginFor(wait.end, 1);
    for (const Use& use : uses) {
        std::vector<ResourceUse::Booking> others = use_.bookingsAt(use.resource, instant);
        std::erase_if(others,
                      [&](const ResourceUse::Booking& booking) { return booking.machine == load.machine; });
        Amount wanted = use.amount;
        for (const ResourceUse::Booking& booking : others) wanted += booking.amount;
        if (others.empty() || wanted <= instance_.resources().levelAt(use.resource, instant).size) continue;
        return Wait{.cause = Wait::Cause::Resource,
                    .other = others[0].operation,
                    .resource = use.resource,
                    .otherMachine = others[0].machine};
    }
    return std::nullopt;
}

std::optional<Wait> Holds::shortageOf(const PlannedLoad& load, Ticks since) const {
    const Demand& demand = *load.demand;
    const Slot& slot = load.slot();
    const Operation* before = index_.before(load.operations.front().operation);
    const Interval untilSetup{std::max(instance_.shop().now, before != nullptr ? before->end : 0),
                              slot.setupStart};
    std::optional<Wait> wait;
    // A setup that the start follows at once is what held it.
    const bool setupDecides = load.setup > 0 && demand.setupHours->openBefore(slot.start) -
                                                        demand.setupHours->openBefore(slot.setupStart) ==
                                                    load.setup;
    if (setupDecides) wait = shortageOf(load, demand.setupCrews, *demand.setupHours, untilSetup);
    if (!wait)
        wait = shortageOf(load, demand.tools, load.setup > 0 ? *demand.setupHours : *demand.workHours,
                          untilSetup);
    if (!wait) wait = shortageOf(load, demand.workCrews, *demand.workHours, {since, slot.start});
    return wait;
}

std::optional<Wait> Holds::holdOn(int operation, Ticks since) const {
    const PlannedLoad load = loadWith(operation);
    std::optional<Wait> wait = shortageOf(load, since);
    const Operation& last = *std::ranges::max_element(
        load.operations, {}, [&](const Operation& member) { return arrivalOf(member.operation).instant; });
    if (!wait && last.operation != operation && arrivalOf(last.operation).instant > since)
        wait = Wait{.cause = Wait::Cause::LoadMate, .other = last.operation};
    const auto mayNotWait = [&](const Operation& member) { return instance_.hasMaxWait(member.operation); };
    if (!wait && !instance_.shop().justInTime && std::ranges::any_of(load.operations, mayNotWait))
        wait = Wait{Wait::Cause::MaxWait};
    if (wait) std::tie(wait->operation, wait->machine) = std::pair(operation, load.machine);
    return wait;
}

int Holds::holderOf(int operation) const {
    if (instance_.pinnedStart(operation) != notPinned) return noOperation;
    const PlannedLoad load = loadWith(operation);
    Cause last{instance_.shop().now};
    for (const Operation& member : load.operations) last = std::max(last, arrivalOf(member.operation));
    if (const Operation* before = index_.before(operation)) {
        const Ticks ready = instance_.shop().anticipatorySetups
                                ? load.demand->setupHours->finish(before->end, load.setup)
                                : before->end;
        if (ready >= last.instant) last = {ready, before->operation};
    }
    const Ticks takes = takesJobAt(instance_, load.slot());
    if (takes <= last.instant) return last.operation;
    if (const std::optional<Wait> wait = shortageOf(load, last.instant)) return wait->other;
    const bool isDelayed =
        instance_.hasMaxWait(operation) && takesJobAt(instance_, index_.at(operation + 1)) ==
                                               load.slot().end + instance_.arcFrom(operation).maxWait;
    return isDelayed ? operation + 1 : last.operation;
}

int Holds::crewOnShifts(const Uses& crews) const {
    for (const Use& use : crews) {
        if (use.amount > instance_.resources().leastSize(use.resource)) return use.resource;
    }
    return noResource;
}

}  // namespace cadencia
