#pragma once

#include <cmath>
#include <optional>

#include "engine/model/ticks.h"
#include "ui/text/words.h"

namespace cadencia {

/// What a lower bound says about a value; empty if it says nothing useful.
inline QString describeGap(double value, std::optional<double> bound) {
    if (!bound) return {};
    if (value <= *bound) return shown(Text::tr("optimal"));
    if (*bound <= 0 || value > 2 * *bound) return {};
    // Rounded up, so that the claim stays true.
    return shown(
        Text::tr("within %1% of the best possible").with(std::ceil(1000 * (value - *bound) / *bound) / 10));
}

}  // namespace cadencia
