// "Take a job out and try it everywhere" is serial along positions and machines, but independent between
// jobs. So each lane takes one job, and all lanes run Taillard's heads and tails over the unchanged order.
// At any position at most two lanes differ: the job that stands there skips it, and its neighbour bridges
// the gap with another setup.

#include "engine/methods/automatic/vector_kernel.h"

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/methods/automatic/vector_kernel.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace cadencia::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

enum class Setups { None, Anticipatory, Attached };

/// One vector's worth of the block's lanes.
template <class Lane, Setups Kind>
class Kernel {
public:
    Kernel(const BlockQuery<Lane>& query, int firstLane)
        : query_(query),
          shop_(*query.shop),
          size_(sizeOf(query.order)),
          machines_(shop_.machineCount()),
          firstLane_(firstLane),
          width_(static_cast<int>(hn::Lanes(tag))) {}

    void run(BlockAnswer<Lane>& answer) const {
        for (const int position : {size_, size_ + 1}) {
            for (int k = 0; k <= machines_; ++k) store(hn::Zero(tag), tails(position), k);
        }
        for (int position = size_ - 1; position >= 0; --position) {
            const int neighbour = jobAt(Kind == Setups::Attached ? position - 1 : position + 1);
            if (isMine(jobAt(position)) || (Kind != Setups::None && isMine(neighbour))) {
                computeTails<true>(position);
            } else {
                computeTails<false>(position);
            }
        }

        for (int k = 0; k < machines_; ++k) store(splat(shop_.origin()), heads(), k);
        Vector best = splat(std::numeric_limits<Lane>::max());
        Vector bestGap = hn::Zero(tag);
        for (int gap = 0; gap <= size_; ++gap) {
            const int before = jobAt(gap - 1);
            const int after = jobAt(gap);
            Vector makespan;
            if (gap == size_) {
                makespan = priceLast(before);
            } else {
                makespan = isMine(before) || isMine(after) ? priceAndAdvance<true>(gap)
                                                           : priceAndAdvance<false>(gap);
            }
            const Mask better = hn::AndNot(hn::Or(laneOf(before), laneOf(after)), hn::Lt(makespan, best));
            best = hn::IfThenElse(better, makespan, best);
            bestGap = hn::IfThenElse(better, splat(gap), bestGap);
        }
        hn::StoreU(best, tag, answer.makespan.data() + firstLane_);
        hn::StoreU(bestGap, tag, answer.gap.data() + firstLane_);
    }

private:
    using Tag = hn::CappedTag<Lane, blockLanes>;
    using Vector = hn::Vec<Tag>;
    using Mask = hn::Mask<Tag>;
    using Word = std::uint32_t;
    static constexpr Tag tag{};

    static Vector splat(std::int64_t value) { return hn::Set(tag, static_cast<Lane>(value)); }
    static Vector broadcast(Word word) {
#if HWY_TARGET == HWY_SCALAR
        return splat(word);
#else
        return hn::BitCast(tag, hn::Set(hn::Repartition<Word, Tag>(), word));
#endif
    }
    static Vector load(const Lane* rows, int k) {
        return hn::LoadU(tag, rows + std::ptrdiff_t{k} * blockLanes);
    }
    static void store(Vector values, Lane* rows, int k) {
        hn::StoreU(values, tag, rows + std::ptrdiff_t{k} * blockLanes);
    }

    int jobAt(int position) const {
        return position >= 0 && position < size_ ? query_.order[position] : noJob;
    }
    int laneIndex(int job) const { return job - query_.firstJob - firstLane_; }
    bool isMine(int job) const { return laneIndex(job) >= 0 && laneIndex(job) < width_; }
    Mask laneOf(int job) const {
        return hn::Eq(hn::Iota(tag, 0), splat(isMine(job) ? laneIndex(job) : blockLanes));
    }

    /// A row for each machine, then one for the makespan that later release dates force.
    Lane* tails(int position) const {
        return query_.scratch + std::ptrdiff_t{position} * (machines_ + 1) * blockLanes;
    }
    Lane* heads() const { return tails(size_ + 2); }
    const Word* timesOf(int job) const { return query_.times + std::ptrdiff_t{job} * machines_; }
    /// A setup into noJob is never used, so any row will do for it.
    const Word* setupsOf(int from, int to) const {
        const int column = to == noJob ? 0 : shop_.columnOf(to);
        return query_.setups + (std::ptrdiff_t{shop_.rowOf(from)} * shop_.columnCount() + column) * machines_;
    }
    const Lane* laneRows(const Lane* table, int index) const {
        return table + std::ptrdiff_t{index} * machines_ * blockLanes + firstLane_;
    }

    template <bool Blend>
    static Vector setupAt(const Word* usual, const Word* bridge, Mask bridging, int k) {
        if constexpr (Blend) return hn::IfThenElse(bridging, broadcast(bridge[k]), broadcast(usual[k]));
        return broadcast(usual[k]);
    }

    /// One cell of the recurrence: after the machine's previous work and the job's previous operation.
    static Vector cell(Vector machine, Vector job, Vector setup, Vector time) {
        if constexpr (Kind == Setups::None) return hn::Add(hn::Max(machine, job), time);
        if constexpr (Kind == Setups::Attached) return hn::Add(hn::Max(machine, job), hn::Add(setup, time));
        return hn::Add(hn::Max(hn::Add(machine, setup), job), time);
    }

    template <bool Blend>
    void computeTails(int position) const {
        constexpr bool attached = Kind == Setups::Attached;
        const int job = jobAt(position);
        const int step = attached ? -1 : 1;
        const int neighbour = jobAt(position + step);
        const int beyond = jobAt(position + 2 * step);
        const Word* usual = attached ? setupsOf(neighbour, job) : setupsOf(job, neighbour);
        const Word* bridge = attached ? setupsOf(beyond, job) : setupsOf(job, beyond);
        // Lanes in which nothing follows this job have no setup after it.
        Mask hasSetup = hn::FirstN(tag, attached || neighbour != noJob ? width_ : 0);
        const Mask bridging = laneOf(neighbour);
        if (!attached && beyond == noJob) hasSetup = hn::AndNot(bridging, hasSetup);
        const bool nearEnd = !attached && beyond == noJob;
        const Mask skipping = laneOf(job);
        const Word* times = timesOf(job);
        const Lane* later = tails(position + 1);
        Lane* own = tails(position);

        Vector tail = hn::Zero(tag);
        for (int k = machines_ - 1; k >= 0; --k) {
            const Vector next = load(later, k);
            Vector setup = setupAt<Blend>(usual, bridge, bridging, k);
            if (nearEnd) setup = hn::IfThenElseZero(hasSetup, setup);
            tail = cell(next, tail, setup, broadcast(times[k]));
            store(Blend ? hn::IfThenElse(skipping, next, tail) : tail, own, k);
        }
        const Vector released = hn::IfThenZeroElse(skipping, hn::Add(tail, splat(shop_.release(job))));
        store(hn::Max(load(later, machines_), released), own, machines_);
    }

    /// The makespan with each lane's job in this gap; the heads then move past the job that stands there.
    template <bool Blend>
    Vector priceAndAdvance(int gap) const {
        constexpr bool attached = Kind == Setups::Attached;
        const int before = jobAt(gap - 1);
        const int after = jobAt(gap);
        const Lane* into = laneRows(query_.setupsInto, shop_.rowOf(before));
        const Lane* outOf = laneRows(query_.setupsOutOf, shop_.columnOf(after));
        const Lane* ownTimes = laneRows(query_.laneTimes, 0);
        const Word* usual = setupsOf(before, after);
        const Word* bridge = setupsOf(jobAt(gap - 2), after);
        const Word* times = timesOf(after);
        const Mask bridging = laneOf(before);
        const Mask skipping = laneOf(after);
        // An attached setup is part of a job's tails, so the job after the gap is timed anew.
        const Lane* rest = tails(attached ? gap + 1 : gap);
        Lane* ends = heads();

        Vector inserted = load(query_.laneReleases + firstLane_, 0);
        Vector follower = splat(shop_.release(after));
        Vector advanced = follower;
        Vector makespan = load(rest, machines_);
        for (int k = 0; k < machines_; ++k) {
            const Vector head = load(ends, k);
            const Vector time = broadcast(times[k]);
            inserted = cell(head, inserted, load(into, k), load(ownTimes, k));
            if constexpr (attached) {
                follower = cell(inserted, follower, load(outOf, k), time);
            } else {
                follower = Kind == Setups::None ? inserted : hn::Add(inserted, load(outOf, k));
            }
            makespan = hn::Max(makespan, hn::Add(follower, load(rest, k)));
            advanced = cell(head, advanced, setupAt<Blend>(usual, bridge, bridging, k), time);
            store(Blend ? hn::IfThenElse(skipping, head, advanced) : advanced, ends, k);
        }
        return makespan;
    }

    Vector priceLast(int before) const {
        const Lane* into = laneRows(query_.setupsInto, shop_.rowOf(before));
        const Lane* ownTimes = laneRows(query_.laneTimes, 0);
        Vector inserted = load(query_.laneReleases + firstLane_, 0);
        for (int k = 0; k < machines_; ++k)
            inserted = cell(load(heads(), k), inserted, load(into, k), load(ownTimes, k));
        return inserted;
    }

    const BlockQuery<Lane>& query_;
    const FlowShop& shop_;
    int size_;
    int machines_;
    int firstLane_;
    int width_;
};

template <class Lane>
void price(const BlockQuery<Lane>& query, BlockAnswer<Lane>& answer) {
    const auto width = static_cast<int>(hn::Lanes(hn::CappedTag<Lane, blockLanes>()));
    const int jobs = std::min(blockLanes, query.shop->jobCount() - query.firstJob);
    for (int firstLane = 0; firstLane < jobs; firstLane += width) {
        if (!query.shop->hasSetups()) {
            Kernel<Lane, Setups::None>(query, firstLane).run(answer);
        } else if (query.shop->attachesSetups()) {
            Kernel<Lane, Setups::Attached>(query, firstLane).run(answer);
        } else {
            Kernel<Lane, Setups::Anticipatory>(query, firstLane).run(answer);
        }
    }
}

void priceNarrow(const BlockQuery<std::uint16_t>& query, BlockAnswer<std::uint16_t>& answer) {
    price(query, answer);
}

void priceWide(const BlockQuery<std::uint32_t>& query, BlockAnswer<std::uint32_t>& answer) {
    price(query, answer);
}

}  // namespace
}  // namespace cadencia::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace cadencia {

HWY_EXPORT(priceNarrow);
HWY_EXPORT(priceWide);

void priceBlock(const BlockQuery<std::uint16_t>& query, BlockAnswer<std::uint16_t>& answer) {
    HWY_DYNAMIC_DISPATCH(priceNarrow)(query, answer);
}

void priceBlock(const BlockQuery<std::uint32_t>& query, BlockAnswer<std::uint32_t>& answer) {
    HWY_DYNAMIC_DISPATCH(priceWide)(query, answer);
}

}  // namespace cadencia
#endif
