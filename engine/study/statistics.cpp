#include "engine/study/statistics.h"

#include <cmath>

#include "engine/support/lists.h"

namespace cadencia {

double mean(const Sample& sample) {
    return sample.empty() ? 0 : std::accumulate(sample.begin(), sample.end(), 0.0) / sizeOf(sample);
}

double roundingNoise(const Sample& sample) {
    double largest = 100;
    for (const double value : sample) largest = std::max(largest, std::abs(value));
    return 1e-12 * largest;
}

double squaresAround(const Sample& sample, double centre) {
    double total = 0;
    for (const double value : sample) total += (value - centre) * (value - centre);
    return total;
}

double standardDeviation(const Sample& sample) {
    return sample.size() < 2 ? 0 : std::sqrt(squaresAround(sample, mean(sample)) / (sizeOf(sample) - 1));
}

double quantile(Sample sample, double share) {
    if (sample.empty()) return 0;
    std::ranges::sort(sample);
    const double place = share * (sizeOf(sample) - 1);
    const auto below = static_cast<int>(place);
    return std::lerp(sample[below], sample[std::min(below + 1, sizeOf(sample) - 1)], place - below);
}

}  // namespace cadencia
