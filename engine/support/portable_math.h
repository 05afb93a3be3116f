#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>

// The C library picks its exp and log by processor, and their last bits differ. A run must repeat on any
// processor, so searches use these, which need only exactly rounded arithmetic.
namespace cadencia::portable {

inline double exp(double x) {
    x = std::clamp(x, -700.0, 700.0);
    const double twos = std::floor(x * std::numbers::log2e + 0.5);
    const double rest = x - twos * std::numbers::ln2;
    double sum = 1;
    for (int term = 10; term > 0; --term) sum = 1 + sum * rest * (1.0 / term);
    return std::ldexp(sum, static_cast<int>(twos));
}

inline double log(double x) {
    int twos = 0;
    const double mantissa = std::frexp(x, &twos) * std::numbers::sqrt2;
    const double z = (mantissa - 1) / (mantissa + 1);
    double sum = 0;
    for (int power = 13; power > 0; power -= 2) sum = 1.0 / power + sum * z * z;
    return 2 * z * sum + (twos - 0.5) * std::numbers::ln2;
}

/// From `from` to `to` by a constant factor, as `progress` goes from 0 to 1.
inline double geometric(double from, double to, double progress) {
    return from * portable::exp(progress * portable::log(to / from));
}

}  // namespace cadencia::portable
