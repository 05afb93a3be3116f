#pragma once

#include "engine/study/response_surface.h"
#include "engine/study/results.h"

namespace cadencia {

struct ParameterRange {
    std::string name;
    double low = 0;
    double high = 0;
};

/// A variant for each point of the Box-Behnken design. Throws InputError unless there are 3 to 7 sound
/// ranges.
std::vector<Variant> calibrationVariants(const std::string& algorithm,
                                         const std::vector<ParameterRange>& ranges);

/// How one method's mean deviation depends on its numeric parameters.
struct Calibration {
    std::vector<ParameterRange> ranges;
    ResponseSurface surface;
    Variant best;
    double predicted = 0;

    /// Nothing unless all runs are of one method, at enough settings of the same three or more parameters.
    static std::optional<Calibration> of(const Results& results);
};

}  // namespace cadencia
