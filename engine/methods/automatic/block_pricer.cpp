#include "engine/methods/automatic/block_pricer.h"

#include <hwy/aligned_allocator.h>

namespace cadencia {
namespace {

template <class Lane>
class LanePricer final : public BlockPricer {
public:
    explicit LanePricer(const FlowShop& shop)
        : shop_(shop),
          times_(wordsOf(shop.timeTable())),
          setups_(wordsOf(shop.setupTable())),
          blocks_((shop.jobCount() + blockLanes - 1) / blockLanes),
          scratch_(allocate((shop.jobCount() + 3) * (shop.machineCount() + 1))) {}

    void price(const Order& order, int block, Moves& moves) override {
        if (!blocks_[block]) fill(block);
        const Lane* rows = blocks_[block].get();
        const auto at = [&](int row) { return rows + std::ptrdiff_t{row} * blockLanes; };
        priceBlock({&shop_, order, block * blockLanes, times_.data(), setups_.data(), rows, at(1),
                    at(intoRow(0)), at(outOfRow(0)), scratch_.get()},
                   answer_);
        for (int lane = 0; lane < blockLanes; ++lane) {
            const bool none = answer_.makespan[lane] == std::numeric_limits<Lane>::max();
            moves[lane] = {none ? std::numeric_limits<FlowShop::Time>::max()
                                : static_cast<FlowShop::Time>(answer_.makespan[lane]),
                           static_cast<int>(answer_.gap[lane])};
        }
    }

    int laneBits() const override { return std::numeric_limits<Lane>::digits; }

private:
    using Lanes = decltype(hwy::AllocateAligned<Lane>(1));

    static Lanes allocate(int rows) {
        const std::size_t size = static_cast<std::size_t>(rows) * blockLanes;
        Lanes lanes = hwy::AllocateAligned<Lane>(size);
        if (!lanes) throw std::bad_alloc();
        std::fill_n(lanes.get(), size, 0);
        return lanes;
    }

    static std::vector<std::uint32_t> wordsOf(const Grid<FlowShop::Time>& table) {
        std::vector<std::uint32_t> words(table.cells().begin(), table.cells().end());
        if constexpr (sizeof(Lane) == 2) {
            for (std::uint32_t& word : words) word |= word << 16;
        }
        return words;
    }

    int intoRow(int row) const { return 1 + (1 + row) * shop_.machineCount(); }
    int outOfRow(int column) const { return intoRow(shop_.rowCount() + column); }

    /// On first use, so that a large shop does not keep a stop waiting.
    void fill(int block) {
        blocks_[block] = allocate(outOfRow(shop_.columnCount()));
        const auto& setups = shop_.setupTable();
        for (int lane = 0; lane < std::min(blockLanes, shop_.jobCount() - block * blockLanes); ++lane) {
            const int job = block * blockLanes + lane;
            const auto put = [&](int row, const FlowShop::Time* values) {
                for (int k = 0; k < shop_.machineCount(); ++k)
                    blocks_[block][std::ptrdiff_t{row + k} * blockLanes + lane] =
                        static_cast<Lane>(values[k]);
            };
            blocks_[block][lane] = static_cast<Lane>(shop_.release(job));
            put(1, shop_.times(job));
            for (int row = 0; row < shop_.rowCount(); ++row)
                put(intoRow(row), setups[row * shop_.columnCount() + shop_.columnOf(job)]);
            for (int column = 0; column < shop_.columnCount(); ++column)
                put(outOfRow(column), setups[shop_.rowOf(job) * shop_.columnCount() + column]);
        }
    }

    const FlowShop& shop_;
    std::vector<std::uint32_t> times_;
    std::vector<std::uint32_t> setups_;
    /// Each block's releases, times, setups into and setups out of, a row of lanes after another.
    std::vector<Lanes> blocks_;
    Lanes scratch_;
    BlockAnswer<Lane> answer_;
};

}  // namespace

std::unique_ptr<BlockPricer> BlockPricer::of(const FlowShop& shop) {
    if (std::in_range<std::uint16_t>(std::max(shop.longestMakespan(), shop.jobCount()) + 1)) {
        return std::make_unique<LanePricer<std::uint16_t>>(shop);
    }
    return std::make_unique<LanePricer<std::uint32_t>>(shop);
}

}  // namespace cadencia
