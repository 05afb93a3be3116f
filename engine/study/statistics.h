#pragma once

#include <vector>

namespace cadencia {

using Sample = std::vector<double>;

/// Sums of the same values in another order differ by less than this, so such a difference is a tie.
double roundingNoise(const Sample& sample);

/// 0 for an empty sample.
double mean(const Sample& sample);
double squaresAround(const Sample& sample, double centre);
/// With n − 1; 0 for fewer than two values.
double standardDeviation(const Sample& sample);
/// Interpolated between order statistics, as spreadsheets do.
double quantile(Sample sample, double share);

}  // namespace cadencia
