#include "engine/methods/automatic/two_ended.h"

#include <cmath>

namespace cadencia {

TwoEnded::TwoEnded(const FlowShop& shop)
    : shop_(shop),
      machines_(shop.machineCount()),
      times_(machines_, shop.jobCount()),
      bounds_(2, shop.jobCount()),
      leastLead_(2, machines_, HUGE_VALF),
      arrivals_(2, shop.jobCount()),
      ends_(shop.jobCount()),
      shares_(shop.jobCount()) {
    for (const Side side : {Front, Back}) {
        for (int job = 0; job < shop.jobCount(); ++job) {
            float lead = 0;
            for (int step = 0; step < machines_; ++step) {
                const int machine = machineAt(side, step);
                leastLead_[side][machine] = std::min(leastLead_[side][machine], lead);
                lead += static_cast<float>(shop.times(job)[machine]);
            }
        }
    }
}

TwoEnded::Node TwoEnded::root() const {
    Node node(leftIndex(machines_));
    for (int job = 0; job < shop_.jobCount(); ++job) {
        for (int machine = 0; machine < machines_; ++machine)
            node[leftIndex(machine)] += static_cast<float>(shop_.times(job)[machine]);
    }
    return node;
}

void TwoEnded::place(Node& node, Side side, int job) const {
    float end = side == Front ? static_cast<float>(shop_.release(job)) : 0;
    for (int step = 0; step < machines_; ++step) {
        const int machine = machineAt(side, step);
        const auto time = static_cast<float>(shop_.times(job)[machine]);
        float& free = node[timeIndex(side, machine)];
        node[idleIndex(side, machine)] += std::max(0.0F, end - free);
        free = end = std::max(end, free) + time;
        node[leftIndex(machine)] -= time;
    }
}

TwoEnded::Side TwoEnded::expand(const Node& node, std::span<const int> jobs, float limit) {
    const int count = sizeOf(jobs);
    for (int index = 0; index < count; ++index) {
        const FlowShop::Time* times = shop_.times(jobs[index]);
        arrivals_[Front][index] = static_cast<float>(shop_.release(jobs[index]));
        for (int machine = 0; machine < machines_; ++machine)
            times_[machine][index] = static_cast<float>(times[machine]);
    }
    std::array<std::pair<int, double>, 2> promise{};
    for (const Side side : {Front, Back}) {
        float* bounds = bounds_[side];
        float* ends = ends_.data();
        std::fill_n(bounds, count, 0);
        std::copy_n(arrivals_[side], count, ends);
        for (int step = 0; step < machines_; ++step) {
            const int machine = machineAt(side, step);
            const float* times = times_[machine];
            const float free = node[timeIndex(side, machine)];
            const float rest = node[leftIndex(machine)] +
                               std::max(node[timeIndex(1 - side, machine)], leastLead_[1 - side][machine]);
            for (int index = 0; index < count; ++index) {
                const float start = std::max(ends[index], free);
                bounds[index] = std::max(bounds[index], start + rest);
                ends[index] = start + times[index];
            }
        }
        for (int index = 0; index < count; ++index) {
            promise.at(side).first += bounds[index] < limit ? 1 : 0;
            promise.at(side).second -= bounds[index] < limit ? bounds[index] : 0;
        }
    }
    return promise[Back] < promise[Front] ? Back : Front;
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
