#pragma once

#include <memory>

#include "engine/methods/automatic/vector_kernel.h"

namespace cadencia {

/// Finds, for 32 jobs at a time, the best other position of each in an order. One for each thread.
class BlockPricer {
public:
    struct Move {
        /// The largest Time if the job has no other position.
        FlowShop::Time makespan = 0;
        /// The job goes before the one that now stands here.
        int gap = 0;
    };
    using Moves = std::array<Move, blockLanes>;

    /// Takes 16-bit lanes where no order's makespan can overflow them, and 32-bit lanes otherwise.
    static std::unique_ptr<BlockPricer> of(const FlowShop& shop);

    BlockPricer() = default;
    BlockPricer(const BlockPricer&) = delete;
    BlockPricer& operator=(const BlockPricer&) = delete;
    virtual ~BlockPricer() = default;

    /// For jobs 32 × `block` and up. One that is not in the order is priced for insertion.
    virtual void price(const Order& order, int block, Moves& moves) = 0;
    virtual int laneBits() const = 0;
};

}  // namespace cadencia
