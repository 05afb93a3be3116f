#pragma once

#include <cmath>
#include <optional>

#include "ui/text/time_format.h"
#include "ui/text/words.h"

namespace cadencia {

/// How far above the bound a value is, in percent, where that is near enough to tell something. A wider gap
/// says more of the bound than of the plan.
inline std::optional<double> tellingGap(double value, std::optional<double> bound) {
    constexpr double widest = 10;
    if (bound && value <= *bound) return 0;
    if (!bound || *bound <= 0) return std::nullopt;
    // Rounded up, so that the claim stays true.
    const double gap = std::ceil(1000 * (value - *bound) / *bound) / 10;
    return gap <= widest ? std::optional(gap) : std::nullopt;
}

/// What a lower bound says about a value; empty if it says nothing.
inline QString describeGap(const Shop& shop, const Criterion& objective, double value,
                           std::optional<double> bound) {
    if (const std::optional<double> gap = tellingGap(value, bound))
        return shown(*gap == 0 ? Text::tr("optimal")
                               : Text::tr("within %1% of the best possible").with(*gap));
    if (!bound || *bound == 0) return {};
    return shown(Text::tr("lower bound %1").with(TimeFormat(shop).value(objective, *bound).toStdString()));
}

}  // namespace cadencia
