#pragma once

#include "engine/editing/explanation.h"
#include "engine/editing/plan_index.h"
#include "engine/editing/resource_use.h"

namespace cadencia {

/// What keeps an operation from starting once its job and machine are ready, in a shop that `needsList`.
class Holds {
public:
    Holds(const Instance& instance, const Plan& plan, const PlanIndex& index)
        : instance_(instance), plan_(plan), index_(index), use_(instance, plan) {}

    PlannedLoad loadWith(int operation) const {
        return loadAt(instance_, plan_, index_.machineOf(operation), index_.positionOf(operation));
    }

    /// With no length. Crews and tools count only from that instant on.
    std::optional<Wait> holdOn(int operation, Ticks since) const;
    /// The operation that gives it its start, if any.
    int holderOf(int operation) const;
    /// One of them that is not always large enough, or noResource.
    int crewOnShifts(const Uses& crews) const;

private:
    struct Cause {
        Ticks instant = 0;
        int operation = noOperation;

        auto operator<=>(const Cause&) const = default;
    };

    Cause arrivalOf(int operation) const;
    std::optional<Wait> shortageOf(const PlannedLoad& load, const Uses& uses, const Availability& hours,
                                   Interval wait) const;
    std::optional<Wait> shortageOf(const PlannedLoad& load, Ticks since) const;

    const Instance& instance_;
    const Plan& plan_;
    const PlanIndex& index_;
    ResourceUse use_;
};

}  // namespace cadencia
