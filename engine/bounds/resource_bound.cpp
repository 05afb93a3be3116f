#include "engine/bounds/resource_bound.h"

#include <cmath>

namespace cadencia {
namespace {

/// The least that an operation takes of one resource, whatever its machine.
struct Claim {
    Ticks head;
    Ticks tail;
    double work;
};

Claim claimOf(const Instance& instance, const RelaxedOperation& relaxed, int resource) {
    const int operation = relaxed.operation;
    Claim claim{relaxed.head, never, HUGE_VAL};
    for (const int machine : instance.eligibleMachines(operation)) {
        const Demand& demand = instance.demand(operation, machine);
        const Ticks time = instance.duration(operation, machine);
        const auto worth = [&](const Uses& uses, Ticks length) {
            return numberOf(amountIn(uses, resource)) *
                   static_cast<double>(shareOfLoad(instance, operation, machine, length));
        };
        const Ticks setup = instance.leastSetupBefore(operation, machine);
        const double setting = worth(demand.setupCrews, setup);
        const double rest = worth(demand.workCrews, time) + worth(demand.tools, setup + time);
        claim.work = std::min(claim.work, setting + rest);
        // A setup may take its crew long before the start, and the work then follows it.
        if (setting > 0)
            claim.head =
                instance.pinnedStart(operation) == notPinned ? std::min(claim.head, instance.shop().now) : 0;
        claim.tail = std::min(claim.tail, relaxed.tail + (rest == 0 ? time : 0));
    }
    return claim;
}

/// The first instant by which so much of the resource has been there since `from`.
Ticks instantWith(const Resources& resources, int resource, Ticks from, double work) {
    // A hair less, so that rounding never makes it too high.
    const double wanted = (resources.presenceBefore(resource, from) + work) * (1 - 1e-12);
    Ticks low = from;
    for (Ticks high = Availability::pastAllHours; low < high;) {
        const Ticks middle = low + (high - low) / 2;
        if (resources.presenceBefore(resource, middle) >= wanted) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    return low;
}

double boundOver(const Resources& resources, int resource, std::vector<Claim>& claims,
                 Ticks Claim::* threshold) {
    constexpr int mostSets = 64;
    std::ranges::stable_sort(claims, std::greater(), threshold);
    Claim set{never, never, 0};
    double bound = -HUGE_VAL;
    for (int left = sizeOf(claims); const Claim& claim : claims) {
        set = {std::min(set.head, claim.head), std::min(set.tail, claim.tail), set.work + claim.work};
        if (--left % (1 + sizeOf(claims) / mostSets) == 0)
            bound = std::max(
                bound, static_cast<double>(instantWith(resources, resource, set.head, set.work) + set.tail));
    }
    return bound;
}

Ticks leastTimeOf(const Instance& instance, int operation) {
    Ticks least = never;
    for (const int machine : instance.eligibleMachines(operation))
        least =
            std::min(least, instance.duration(operation, machine) + instance.mode(operation, machine).setup);
    return least;
}

/// A load takes no less than the time and own setup of any of its operations.
Ticks lengthOfFullLoads(const Instance& instance, const MachineGroup& group, Amount capacity) {
    std::vector<std::tuple<int, Ticks, int>> sorted;
    sorted.reserve(group.operations.size());
    for (const RelaxedOperation& relaxed : group.operations)
        sorted.emplace_back(instance.loadFamilyOf(relaxed.operation),
                            -leastTimeOf(instance, relaxed.operation), relaxed.operation);
    std::ranges::sort(sorted);
    Ticks total = 0;
    Amount room = 0;
    for (int before = noOperation; const auto& [family, negatedTime, operation] : sorted) {
        const bool isNewFamily = before == noOperation || !instance.mayShareLoad(before, operation);
        room = (isNewFamily ? 0 : room) - instance.roomFor(operation);
        if (isNewFamily || room < 0) {
            total -= negatedTime;
            room += capacity;
        }
        before = operation;
    }
    return total;
}

}  // namespace

double resourceBound(const Instance& instance, const std::vector<RelaxedOperation>& operations,
                     bool ofTools) {
    const Resources& resources = instance.resources();
    std::vector<std::vector<Claim>> claims(resources.count());
    for (const RelaxedOperation& relaxed : operations) {
        // Only what it needs on every machine counts, so one of them names it all.
        const Demand& demand =
            instance.demand(relaxed.operation, instance.eligibleMachines(relaxed.operation).front());
        Uses uses = ofTools ? demand.tools : demand.workCrews;
        if (!ofTools) {
            std::ranges::copy_if(demand.setupCrews, std::back_inserter(uses), [&](const Use& use) {
                return amountIn(demand.workCrews, use.resource) == 0;
            });
        }
        for (const Use& use : uses) {
            if (const Claim claim = claimOf(instance, relaxed, use.resource); claim.work > 0)
                claims[use.resource].push_back(claim);
        }
    }
    double bound = -HUGE_VAL;
    for (int resource = 0; resource < resources.count(); ++resource) {
        for (const auto threshold : {&Claim::head, &Claim::tail})
            bound = std::max(bound, boundOver(resources, resource, claims[resource], threshold));
    }
    return bound;
}

double fullLoadsBound(const Instance& instance, const std::vector<MachineGroup>& groups) {
    double bound = 0;
    for (const MachineGroup& group : groups) {
        if (group.operations.empty() ||
            !std::ranges::all_of(group.machines, [&](int machine) { return instance.runsLoads(machine); }))
            continue;
        const int largest =
            std::ranges::max(group.machines, {}, [&](int machine) { return instance.capacity(machine); });
        const Ticks share =
            lengthOfFullLoads(instance, group, instance.capacity(largest)) / sizeOf(group.machines);
        const Ticks head = std::ranges::min(group.operations, {}, &RelaxedOperation::head).head;
        Ticks end = never;
        for (const int machine : group.machines) {
            const Availability& hours = instance.availability(machine);
            if (!hours.isNeverOpen()) end = std::min(end, hours.finish(head, share));
        }
        bound = std::max(
            bound,
            static_cast<double>(end + std::ranges::min(group.operations, {}, &RelaxedOperation::tail).tail));
    }
    return bound;
}

}  // namespace cadencia
