#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <utility>
#include <vector>

#include "engine/support/lists.h"

namespace cadencia {

/// xoshiro256++ (Blackman and Vigna). The distributions of <random> differ between libraries; these do not.
class Random {
public:
    explicit Random(std::uint64_t seed) {
        for (std::uint64_t& word : state_) {  // splitmix64
            seed += 0x9e3779b97f4a7c15;
            word = (seed ^ (seed >> 30)) * 0xbf58476d1ce4e5b9;
            word = (word ^ (word >> 27)) * 0x94d049bb133111eb;
            word ^= word >> 31;
        }
    }

    std::uint64_t next() {
        auto& [a, b, c, d] = state_;
        const std::uint64_t result = std::rotl(a + d, 23) + a;
        const std::uint64_t shifted = b << 17;
        c ^= a;
        d ^= b;
        b ^= c;
        a ^= d;
        c ^= shifted;
        d = std::rotl(d, 45);
        return result;
    }

    /// From 0 to count - 1.
    int below(int count) {
        return static_cast<int>(((next() >> 32) * static_cast<std::uint64_t>(count)) >> 32);
    }
    /// Both ends included.
    int between(int low, int high) { return low + below(high - low + 1); }
    /// From 0 to count - 1, but not `excluded`.
    int belowExcept(int count, int excluded) {
        const int drawn = below(count - 1);
        return drawn < excluded ? drawn : drawn + 1;
    }
    /// In [0, 1).
    double uniform() { return static_cast<double>(next() >> 11) * 0x1p-53; }
    bool chance(double probability) { return uniform() < probability; }

    template <class List>
    auto pick(const List& list) {
        return list[below(sizeOf(list))];
    }

    template <class Item>
    void shuffle(std::vector<Item>& list) {
        for (int last = sizeOf(list) - 1; last > 0; --last) std::swap(list[last], list[below(last + 1)]);
    }

    std::vector<int> permutation(int count) {
        std::vector<int> order = indices(count);
        shuffle(order);
        return order;
    }

private:
    std::array<std::uint64_t, 4> state_{};
};

}  // namespace cadencia
