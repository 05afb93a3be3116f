#pragma once

#include <span>

#include "engine/model/plan.h"

namespace cadencia {

/// What a machine does at one time: one operation, or on a batch machine several.
struct Load {
    int machine = noMachine;
    /// The longest of its operations'.
    Ticks time = 0;
    /// The largest of their own, and the changeover to the first.
    Ticks setup = 0;
    /// Null in a shop that has no demands.
    const Demand* demand = nullptr;
};

/// `members` have an `operation` each. `previous` is the first operation of the load before.
template <class Member>
Load loadOf(const Instance& instance, int machine, std::span<const Member> members, int previous) {
    Load load{machine};
    for (const Member& member : members) {
        const Mode& mode = instance.mode(member.operation, machine);
        load.time = std::max(load.time, mode.time);
        load.setup = std::max(load.setup, mode.setup);
        if (!instance.hasDemands()) continue;
        const Demand& own = instance.demand(member.operation, machine);
        load.demand = load.demand == nullptr ? &own : &instance.resources().joint(machine, *load.demand, own);
    }
    load.setup += instance.changeover(machine, previous, members.front().operation);
    return load;
}

/// The entries from `first` on that share its load.
template <class Member>
std::span<const Member> membersFrom(const std::vector<Member>& entries, int first) {
    int end = first + 1;
    while (end < sizeOf(entries) && entries[end].joinsLoad) ++end;
    return std::span(entries).subspan(first, end - first);
}

struct PlannedLoad : Load {
    std::span<const Operation> operations;

    const Slot& slot() const { return operations.front(); }
};

/// Of the load that holds the operation at that position.
inline PlannedLoad loadAt(const Instance& instance, const Plan& plan, int machine, int position) {
    const std::vector<Operation>& line = plan.byMachine[machine];
    while (line[position].joinsLoad) --position;
    int before = position - 1;
    while (before > 0 && line[before].joinsLoad) --before;
    const std::span<const Operation> members = membersFrom(line, position);
    return {loadOf(instance, machine, members, before < 0 ? noOperation : line[before].operation), members};
}

/// In order. They point into the plan.
inline std::vector<PlannedLoad> loadsOn(const Instance& instance, const Plan& plan, int machine) {
    std::vector<PlannedLoad> loads;
    for (int position = 0; position < sizeOf(plan.byMachine[machine]);
         position += sizeOf(loads.back().operations))
        loads.push_back(loadAt(instance, plan, machine, position));
    return loads;
}

/// The sum of their jobs' sizes.
template <class Members>
Amount roomTakenBy(const Instance& instance, const Members& members) {
    Amount room = 0;
    for (const auto& member : members) room += instance.roomFor(member.operation);
    return room;
}

/// Whether the operation fits a load on that machine that has this first operation and so much in it.
inline bool fitsLoad(const Instance& instance, int operation, int machine, int first, Amount taken) {
    return instance.runsLoads(machine) && instance.canRun(operation, machine) &&
           instance.mayShareLoad(first, operation) &&
           taken + instance.roomFor(operation) <= instance.capacity(machine);
}

}  // namespace cadencia
