#pragma once

#include <vector>

#include "engine/model/instance.h"

namespace cadencia {

/// What holds for an operation in every plan, whatever its machine and neighbours. Its length counts its
/// least setup, which stands for the last part of the real one.
struct RelaxedOperation {
    int job = noJob;
    int operation = noOperation;
    /// The earliest instant at which that length can begin.
    Ticks head = never;
    Ticks length = never;
    /// The earliest end.
    Ticks end = never;
    /// The least that the job takes from this operation's end to its own.
    Ticks tail = 0;
};

struct Relaxation {
    explicit Relaxation(const Instance& instance);

    std::vector<std::vector<RelaxedOperation>> byStage;
    /// By job: its completion if it had the shop to itself.
    std::vector<Ticks> completion;
    /// By stage: setup that the least setups miss, as each family must be changed into at least once.
    std::vector<Ticks> extraSetup;
    Ticks leastSetupTime = 0;
};

}  // namespace cadencia
