#pragma once

#include <array>
#include <cstdint>

#include "engine/methods/order/flow_shop.h"

namespace cadencia {

/// Jobs priced at once. It is the same on every processor, so that all find the same moves.
constexpr int blockLanes = 32;

/// Asks for the best position of each of 32 consecutive jobs in an order.
template <class Lane>
struct BlockQuery {
    const FlowShop* shop = nullptr;
    std::span<const int> order;
    int firstJob = 0;
    /// The shop's tables again. With 16-bit lanes each word holds its value twice: a word can be broadcast
    /// straight from memory, and half a word cannot.
    const std::uint32_t* times = nullptr;
    const std::uint32_t* setups = nullptr;
    /// The block's jobs, as [lane], [machine][lane], [row of the job before][machine][lane] and
    /// [column of the job after][machine][lane].
    const Lane* laneReleases = nullptr;
    const Lane* laneTimes = nullptr;
    const Lane* setupsInto = nullptr;
    const Lane* setupsOutOf = nullptr;
    /// Room for (jobs + 3) × (machines + 1) × 32 lanes, aligned to a vector.
    Lane* scratch = nullptr;
};

template <class Lane>
struct BlockAnswer {
    /// The largest Lane for a job that has no other position.
    std::array<Lane, blockLanes> makespan{};
    /// The job goes before the one that now stands here; the first of equals.
    std::array<Lane, blockLanes> gap{};
};

/// On the best instruction set that the processor has.
void priceBlock(const BlockQuery<std::uint16_t>& query, BlockAnswer<std::uint16_t>& answer);
void priceBlock(const BlockQuery<std::uint32_t>& query, BlockAnswer<std::uint32_t>& answer);

}  // namespace cadencia
