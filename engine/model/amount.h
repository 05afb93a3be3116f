#pragma once

#include <cmath>
#include <cstdint>

namespace cadencia {

/// Millionths of a person, of a tool or of a unit of size, so that sums are exact.
using Amount = std::int64_t;

inline Amount toAmount(double number) {
    return std::llround(number * 1e6);
}

constexpr double numberOf(Amount amount) {
    return static_cast<double>(amount) / 1e6;
}

}  // namespace cadencia
