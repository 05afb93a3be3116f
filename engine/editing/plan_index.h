#pragma once

#include "engine/model/plan.h"

namespace cadencia {

/// Finds an operation in a plan.
class PlanIndex {
public:
    PlanIndex(const Instance& instance, const Plan& plan) : plan_(plan), places_(instance.operationCount()) {
        for (int machine = 0; machine < instance.machineCount(); ++machine) {
            for (int position = 0; position < sizeOf(plan.byMachine[machine]); ++position) {
                places_[plan.byMachine[machine][position].operation] = {machine, position};
            }
        }
    }

    /// noMachine for an operation that a partial plan lacks.
    int machineOf(int operation) const { return places_[operation].machine; }
    int positionOf(int operation) const { return places_[operation].position; }
    const Operation& at(int operation) const {
        return plan_.byMachine[machineOf(operation)][positionOf(operation)];
    }
    /// The first operation of the load before its own on its machine, or null.
    const Operation* before(int operation) const {
        const Operation* first = &at(operation);
        while (first->joinsLoad) --first;
        if (first == plan_.byMachine[machineOf(operation)].data()) return nullptr;
        --first;
        while (first->joinsLoad) --first;
        return first;
    }

private:
    struct Place {
        int machine = noMachine;
        int position = 0;
    };

    const Plan& plan_;
    std::vector<Place> places_;
};

}  // namespace cadencia
