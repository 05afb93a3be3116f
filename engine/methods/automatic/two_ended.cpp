#include "engine/methods/automatic/two_ended.h"

#include <cmath>

namespace cadencia {
namespace {

constexpr int floatLanes = 4;

/// Takes each child over one more machine, which is `free` then and has `rest` to do after.
void advance(int count, const float* __restrict times, float free, float rest, float* __restrict ends,
             float* __restrict bounds) {
    for (int index = 0; index < count; ++index) {
        const float start = std::max(ends[index], free);
        bounds[index] = std::max(bounds[index], start + rest);
        ends[index] = start + times[index];
    }
}

}  // namespace

TwoEnded::TwoEnded(const FlowShop& shop)
    : shop_(shop),
      machines_(shop.machineCount()),
      jobTimes_(shop.jobCount(), machines_),
      times_(machines_, shop.jobCount() + floatLanes),
      bounds_(2, shop.jobCount() + floatLanes),
      leastLead_(2, machines_, HUGE_VALF),
      arrivals_(2, shop.jobCount() + floatLanes),
      ends_(shop.jobCount() + floatLanes),
      shares_(shop.jobCount()) {
    understands.require(shop.rules());
    for (const Side side : {Front, Back}) {
        for (int job = 0; job < shop.jobCount(); ++job) {
            float lead = 0;
            for (int step = 0; step < machines_; ++step) {
                const int machine = machineAt(side, step);
                leastLead_[side][machine] = std::min(leastLead_[side][machine], lead);
                lead += jobTimes_[job][machine] = static_cast<float>(shop.times(job)[machine]);
            }
        }
    }
}

TwoEnded::Node TwoEnded::root() const {
    Node node(leftIndex(machines_));
    for (int job = 0; job < shop_.jobCount(); ++job) {
        for (int machine = 0; machine < machines_; ++machine)
            node[leftIndex(machine)] += jobTimes_[job][machine];
    }
    return node;
}

void TwoEnded::place(Node& node, Side side, int job) const {
    float end = side == Front ? static_cast<float>(shop_.release(job)) : 0;
    for (int step = 0; step < machines_; ++step) {
        const int machine = machineAt(side, step);
        const float time = jobTimes_[job][machine];
        float& free = node[timeIndex(side, machine)];
        node[idleIndex(side, machine)] += std::max(0.0F, end - free);
        free = end = std::max(end, free) + time;
        node[leftIndex(machine)] -= time;
    }
}

TwoEnded::Side TwoEnded::expand(const Node& node, std::span<const int> jobs, float limit) {
    const int count = sizeOf(jobs);
    for (int index = 0; index < count; ++index) {
        const float* times = jobTimes_[jobs[index]];
        arrivals_[Front][index] = static_cast<float>(shop_.release(jobs[index]));
        for (int machine = 0; machine < machines_; ++machine) times_[machine][index] = times[machine];
    }
    std::array<std::pair<int, double>, 2> promise{};
    for (const Side side : {Front, Back}) {
        priceChildren(node, side, count);
        const float* bounds = bounds_[side];
        int open = 0;
        double total = 0;
        for (int index = 0; index < count; ++index) {
            const int isOpen = bounds[index] < limit ? 1 : 0;
            open += isOpen;
            total += static_cast<float>(isOpen) * bounds[index];
        }
        promise.at(side) = {open, -total};
    }
    return promise[Back] < promise[Front] ? Back : Front;
}

void TwoEnded::priceChildren(const Node& node, Side side, int count) {
    // A whole number of vectors; the spare lanes hold rubbish that nobody reads.
    const int padded = (count + floatLanes - 1) / floatLanes * floatLanes;
    std::fill_n(bounds_[side], padded, 0);
    std::copy_n(arrivals_[side], padded, ends_.data());
    for (int step = 0; step < machines_; ++step) {
        const int machine = machineAt(side, step);
        const float rest = node[leftIndex(machine)] +
                           std::max(node[timeIndex(1 - side, machine)], leastLead_[1 - side][machine]);
        advance(padded, times_[machine], node[timeIndex(side, machine)], rest, ends_.data(), bounds_[side]);
    }
}

bool TwoEnded::swapIsNoWorse(const Node& node, Side side, int first, int second) const {
    // At the back, the pair's tails say nothing of the paths that begin at their release dates. The swap puts
    // `first` ahead in time, and its path, r(first) + the new tail, is at most r(second) + the old tail only
    // if r(first) ≤ r(second).
    if (side == Back && shop_.release(first) > shop_.release(second)) return false;
    const float firstArrives = side == Front ? static_cast<float>(shop_.release(first)) : 0;
    const float secondArrives = side == Front ? static_cast<float>(shop_.release(second)) : 0;
    std::array kept{firstArrives, secondArrives};
    std::array swapped{secondArrives, firstArrives};
    for (int step = 0; step < machines_; ++step) {
        const int machine = machineAt(side, step);
        const float free = node[timeIndex(side, machine)];
        const auto run = [&](std::array<float, 2>& ends, int earlier, int later) {
            ends[0] = std::max(ends[0], free) + jobTimes_[earlier][machine];
            return ends[1] = std::max(ends[1], ends[0]) + jobTimes_[later][machine];
        };
        if (run(swapped, second, first) > run(kept, first, second)) return false;
    }
    return true;
}

const float* TwoEnded::idleShares(const Node& node, Side side, int count) {
    float otherSide = 0;
    for (int machine = 0; machine < machines_; ++machine) {
        const float time = node[timeIndex(1 - side, machine)];
        otherSide += time == 0 ? 1 : node[idleIndex(1 - side, machine)] / time;
    }
    float* shares = shares_.data();
    float* ends = ends_.data();
    std::fill_n(shares, count, otherSide);
    std::copy_n(arrivals_[side], count, ends);
    for (int step = 0; step < machines_; ++step) {
        const int machine = machineAt(side, step);
        const float* times = times_[machine];
        const float free = node[timeIndex(side, machine)];
        const float worked = free - node[idleIndex(side, machine)];
        for (int index = 0; index < count; ++index) {
            const float start = std::max(ends[index], free);
            ends[index] = start + times[index];
            shares[index] += (start - worked) / (ends[index] + 1e-3F);
        }
    }
    return shares;
}

}  // namespace cadencia
