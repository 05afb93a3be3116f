#pragma once

#include "engine/editing/plan_index.h"

namespace cadencia {

/// Where an operation goes: before the one at `gap` of the old sequence.
struct Landing {
    int operation;
    int machine;
    int gap;
    /// It joins the load that ends at the gap. Otherwise it stays with those of its old load that land beside
    /// it.
    bool joins = false;
    /// As in `Drop`.
    std::optional<Ticks> instant{};
};

/// The plan's list with these operations moved. All others keep their order, on machines and for crews and
/// tools.
OperationList withLandings(const Instance& instance, const Plan& plan, const PlanIndex& index,
                           std::vector<Landing> landings);

/// The list with the steps that greatest waits tie together next to each other: around `lead` for its job,
/// and behind the first for the others. Nothing if that would change what goes before the lead on its
/// machine.
std::optional<OperationList> withTiedStepsTogether(const Instance& instance, const OperationList& list,
                                                   int lead);

}  // namespace cadencia
