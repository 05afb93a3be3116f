#pragma once

#include <optional>

#include "engine/study/statistics.h"

// Factors are coded: −1 is the low end of a range, 0 its middle and 1 its high end.
namespace cadencia {

/// Box and Behnken's (1960) design for 3 to 7 factors, with its centre points last.
std::vector<Sample> boxBehnken(int factors);

/// A full quadratic model, fitted by least squares.
struct ResponseSurface {
    struct Term {
        /// The factors that it multiplies; -1 for none.
        int first = -1;
        int second = -1;
        double coefficient = 0;
        double p = 1;
    };

    std::vector<Term> terms;
    Sample fitted;
    Sample residuals;
    double rSquared = 0;

    /// Nothing if the points do not determine the model.
    static std::optional<ResponseSurface> fit(const std::vector<Sample>& points, const Sample& responses);
    double at(const Sample& point) const;
    /// The lowest point within the ranges.
    Sample minimum() const;
};

}  // namespace cadencia
