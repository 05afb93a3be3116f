#pragma once

#include <vector>

namespace cadencia {

using Sample = std::vector<double>;

/// A smaller difference between such values is a tie. Sums of the same values in another order differ so, and
/// a deviation in percent carries the rounding of the 100% that it was taken from.
double roundingNoise(const Sample& sample);

/// 0 for an empty sample.
double mean(const Sample& sample);
double squaresAround(const Sample& sample, double centre);
/// With n − 1; 0 for fewer than two values.
double standardDeviation(const Sample& sample);
/// Interpolated between order statistics, as spreadsheets do.
double quantile(Sample sample, double share);

}  // namespace cadencia
