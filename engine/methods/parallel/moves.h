#pragma once

#include <optional>

#include "engine/model/jobs_by_machine.h"
#include "engine/support/random.h"

namespace cadencia {

/// The thesis's perturbation schemes PS1 to PS6.
enum class Scheme { AdjacentSwap, SwapWithin, MoveWithin, SwapBetween, MoveBetween, BlockBetween };

constexpr int schemeCount = 6;

struct MachineMove {
    Scheme scheme = Scheme::AdjacentSwap;
    int machine = 0;
    int position = 0;
    /// The same machine for a scheme within one.
    int otherMachine = 0;
    int otherPosition = 0;
    int length = 1;

    bool isSwap() const {
        return scheme == Scheme::AdjacentSwap || scheme == Scheme::SwapWithin ||
               scheme == Scheme::SwapBetween;
    }
    void apply(JobLists& sequences) const;
    void undo(JobLists& sequences) const;
};

/// A random move of the scheme that puts no job on a machine that it cannot use; nothing if it finds none.
std::optional<MachineMove> drawMove(const Instance& instance, const JobLists& sequences, Scheme scheme,
                                    Random& random);

}  // namespace cadencia
