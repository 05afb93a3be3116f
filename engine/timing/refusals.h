#pragma once

#include "engine/timing/forward_pass.h"

// Why a list gives no plan.
namespace cadencia {

/// Why a pinned operation cannot start on time. `previous` is the operation before it on its machine.
Text describePinClash(const Instance& instance, const Visit& visit, int previous, Arrival arrival);
Text describeNeverOpen(const Instance& instance, int job, std::span<const int> machines);
Text describeNoHours(const Instance& instance, int operation, int machine);
Text describeForbiddenChange(const Instance& instance, int operation, int machine, int previous);
/// Why the operation cannot join the others, if it cannot.
std::optional<Text> describeMisfit(const Instance& instance, std::span<const OperationOn> others,
                                   OperationOn entry);
/// For a pass that has a violation.
Text describeBreach(const Instance& instance, const ForwardPass& pass);

}  // namespace cadencia
